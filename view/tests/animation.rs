//! Animators of values and of a view's properties.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::{Clock, Context};
use viewloom_graphics::motion::Interpolator;
use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, PointF, Rect, Size};
use viewloom_view::animation::{Animatable, AnimationId, Animator, OfValue};
use viewloom_view::{Cx, DrawCx, FrameLayout, Handle, LayoutParams, Owner, Ui, View, ViewTree};

/// What the end closure adds to the values heard.
const END: i32 = -1;

type Heard = Vec<i32>;

fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// A white square that counts how often it is drawn.
struct Square(Rc<Cell<u32>>);

impl View for Square {
    fn on_draw(&mut self, _: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.0.set(self.0.get() + 1);
        canvas.fill_rect(Rect::new(0, 0, 10, 10), Color::WHITE);
    }
}

struct Stage {
    ui: Ui,
    clock: Clock,
    owner: Owner<Heard>,
    tree: ViewTree,
    square: Handle<Square>,
    draws: Rc<Cell<u32>>,
    pixels: Bitmap,
}

impl Stage {
    fn new() -> Self {
        let (clock, draws) = (Clock::manual(), Rc::new(Cell::new(0)));
        let mut ui = Ui::new(clock.clone());
        let owner = ui.add_owner(Heard::new(), Context::default());
        let (root, square) =
            ui.update(owner, |_, cx| (cx.create::<FrameLayout>(), cx.adopt(Square(draws.clone())))).unwrap();
        ui.edit(square).set_layout_params(LayoutParams::new(10, 10));
        ui.add_view(root, square).unwrap();
        let tree = ViewTree::attach(&mut ui, root).unwrap();
        let pixels = Bitmap::new(Size::new(64, 64), PixelFormat::Xrgb8888).unwrap();
        let mut stage = Self { ui, clock, owner, tree, square, draws, pixels };
        stage.frames(&[0]);
        stage
    }

    fn run<R>(&mut self, change: impl FnOnce(&mut Cx<'_, Heard>, Handle<Square>) -> R) -> R {
        self.ui.update(self.owner, |_, cx| change(cx, self.square)).unwrap()
    }

    /// Starts counting evenly from 0 to 100 in 100 ms.
    fn count(
        &mut self,
        adjust: impl FnOnce(Animator<'_, Heard, OfValue>) -> Animator<'_, Heard, OfValue>,
    ) -> AnimationId {
        self.run(|cx, _| {
            let animator = cx.animate_value(0, 100, |heard, _, value| heard.push(value));
            adjust(
                animator
                    .duration(ms(100))
                    .interpolator(Interpolator::Linear)
                    .on_end(|heard, _| heard.push(END)),
            )
            .start()
        })
    }

    /// Draws a frame after each of these numbers of milliseconds, and returns what the owner heard.
    fn frames(&mut self, gaps: &[u64]) -> Heard {
        for gap in gaps {
            self.clock.advance_to(self.clock.now() + ms(*gap));
            self.tree.render(&mut self.ui, &mut Canvas::new(&mut self.pixels)).unwrap();
        }
        self.ui.update(self.owner, |heard, _| std::mem::take(heard)).unwrap()
    }

    fn rests(&self) -> bool {
        self.tree.next_frame(&self.ui).or(self.ui.next_deadline()).is_none()
    }
}

#[test]
fn a_value_follows_the_frame_time_and_then_the_clock_rests() {
    let mut stage = Stage::new();
    let id = stage.count(|animator| animator);
    assert!(stage.ui.is_animating(id) && !stage.rests());
    // VIEW-59: slow frames skip ahead.
    assert_eq!(stage.frames(&[500, 25, 60, 999, 16]), [0, 25, 85, 100, END]);
    assert!(!stage.ui.is_animating(id) && stage.rests());
}

#[test]
fn the_default_curve_is_slow_at_both_ends_and_no_duration_jumps() {
    let mut stage = Stage::new();
    // VIEW-59
    stage.run(|cx, _| cx.animate_value(0, 100, |heard, _, value| heard.push(value)).start());
    assert_eq!(stage.frames(&[0, 75, 75, 150]), [0, 15, 50, 100]);
    stage.count(|animator| animator.duration(Duration::ZERO).repeat_forever());
    assert_eq!(stage.frames(&[0, 0]), [100, END]);
}

#[test]
fn a_delay_needs_no_frames() {
    let mut stage = Stage::new();
    stage.count(|animator| animator.delay(ms(1000)));
    assert_eq!(stage.frames(&[0]), []);
    assert_eq!(stage.tree.next_frame(&stage.ui), Some(stage.clock.now() + ms(1000)));
    assert_eq!(stage.frames(&[1010]), [10]);
}

#[test]
fn repeats_restart_or_reverse() {
    let mut stage = Stage::new();
    // VIEW-61
    stage.count(|animator| animator.repeat(1));
    assert_eq!(stage.frames(&[0, 70, 70, 70]), [0, 70, 40, 100, END]);
    stage.count(|animator| animator.repeat(1).reversing());
    assert_eq!(stage.frames(&[0, 70, 70, 70]), [0, 70, 60, 0, END]);
    stage.count(|animator| animator.repeat_forever().reversing());
    assert_eq!(stage.frames(&[0, 1_000_000_000_130]), [0, 70]);
}

#[test]
fn extreme_times_are_safe() {
    let mut stage = Stage::new();
    stage.count(|animator| animator.delay(Duration::MAX));
    stage.count(|animator| animator.duration(Duration::MAX).repeat(u32::MAX));
    assert_eq!(stage.frames(&[1, 1000]), [0, 0]);
}

#[test]
fn a_cancelled_animation_stops_without_its_end() {
    let mut stage = Stage::new();
    let id = stage.count(|animator| animator);
    stage.frames(&[0, 10]);
    assert_eq!(
        [stage.ui.cancel_animation(id), stage.ui.cancel_animation(id), stage.rests()],
        [true, false, true]
    );
    assert_eq!(stage.frames(&[200]), []);
}

#[test]
fn closures_may_cancel_and_start_animations() {
    let mut stage = Stage::new();
    let square = stage.square;
    stage.run(|cx, _| {
        let update = move |_: &mut Heard, cx: &mut Cx<'_, Heard>, _| {
            cx.cancel_animations_of(square);
            cx.animate_value(7, 7, |heard, _, value| heard.push(value)).duration(Duration::ZERO).start();
        };
        cx.animate_value(0, 1, update).for_view(square).start()
    });
    stage.count(|animator| animator.for_view(square));
    assert_eq!([stage.frames(&[0]), stage.frames(&[16, 16])], [vec![], vec![7]]);
}

#[test]
fn animations_end_with_their_view_or_owner() {
    let mut stage = Stage::new();
    let square = stage.square;
    let (tied, free) = (stage.count(|animator| animator.for_view(square)), stage.count(|animator| animator));
    stage.run(|cx, square| cx.animate(square).alpha(0.0).on_end(|heard, _| heard.push(END)).start());
    stage.ui.remove_view(square);
    assert_eq!((stage.frames(&[0]), stage.ui.is_animating(tied)), (vec![0], false));
    let held = Rc::new(());
    let captured = Rc::clone(&held);
    stage.count(|animator| animator.on_end(move |_, _| drop(captured)));
    stage.ui.remove_owner(stage.owner);
    assert_eq!((stage.ui.is_animating(free), Rc::strong_count(&held)), (false, 1));
}

#[test]
fn a_hidden_window_is_not_woken() {
    let mut stage = Stage::new();
    stage.count(|animator| animator.repeat_forever());
    stage.tree.set_window_visible(&mut stage.ui, false);
    assert!(stage.rests());
    stage.tree.set_window_visible(&mut stage.ui, true);
    assert!(!stage.rests());
}

#[test]
fn a_view_moves_from_a_layer_that_it_then_gives_up() {
    let mut stage = Stage::new();
    stage.run(|cx, square| {
        cx.animate(square).translation(40.0, 20.0).interpolator(Interpolator::Linear).start()
    });
    stage.frames(&[0]);
    stage.draws.take();
    // VIEW-42
    stage.frames(&[50, 50, 50]);
    assert_eq!(stage.draws.take(), 0);
    assert_eq!(
        [(5, 5), (25, 15)].map(|(x, y)| stage.pixels.pixel(x, y) == Some(Color::WHITE)),
        [false, true]
    );
    stage.frames(&[150]);
    assert!(stage.rests() && stage.draws.take() > 0);
    assert_eq!(stage.ui.bounds_in_window(stage.square), Rect::new(40, 20, 50, 30));
}

#[test]
fn a_later_animation_takes_over_only_its_own_properties() {
    let mut stage = Stage::new();
    let fade = stage.run(|cx, square| cx.animate(square).alpha(0.0).on_end(|heard, _| heard.push(1)).start());
    stage.run(|cx, square| {
        cx.animate(square).scale(3.0, 2.0).rotation(90.0).on_end(|heard, _| heard.push(2)).start()
    });
    stage.frames(&[0, 150]);
    stage.run(|cx, square| {
        cx.animate(square).alpha(1.0).rotation(10.0).interpolator(Interpolator::Bounce).start()
    });
    stage.frames(&[0]);
    assert!(!stage.ui.is_animating(fade) && (stage.ui.view(stage.square).alpha() - 0.5).abs() < 0.01);
    assert_eq!(stage.frames(&[300]), [2]);
    let view = stage.ui.view(stage.square);
    assert_eq!(
        (view.alpha(), view.transform().scale, view.transform().rotation),
        (1.0, PointF::new(3.0, 2.0), 10.0)
    );
}

#[test]
fn values_stay_in_range_when_a_curve_overshoots() {
    assert_eq!(Color::BLACK.between(Color::rgb(0xFF6400), 1.5), Color::rgb(0xFF9600));
    assert_eq!(i32::MIN.between(i32::MAX, 2.0), i32::MAX);
}
