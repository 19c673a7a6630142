//! Frames that the scenes leave out: windows that animate, costly drawables, and a touch from start to finish.

use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};
use viewloom::graphics::{Bitmap, PixelFormat, Size};
use viewloom::input::{Pointer, Rotation};
use viewloom::prelude::*;
use viewloom::testing::TestApp;
use viewloom::view::drawable::ShapeDrawable;
use viewloom::wm::DisplayOptions;

const ROUNDS: usize = 7;
const SLATE: Color = Color::rgb(0x24_3447);

type Dress = fn(&mut Cx<Cards>, Handle<ImageView>, i32);

/// Twelve cards of 176 by 112 pixels.
#[derive(Default)]
struct Cards {
    cards: Vec<Handle<ImageView>>,
    page: Option<Handle<FrameLayout>>,
}

impl Activity for Cards {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let page = *self.page.insert(cx.create());
        for index in 0..12 {
            let (card, corner) =
                (cx.create::<ImageView>(), Insets::new(20 + index % 4 * 194, 16 + index / 4 * 134, 0, 0));
            cx.edit(card).set_layout_params(LayoutParams::new(176, 112).with_margins(corner));
            cx.edit(card).set_background(rounded());
            cx.add_view(page, card)?;
            self.cards.push(card);
        }
        let button = cx.create::<Button>();
        cx.edit(button).set_text("Start");
        cx.edit(button).set_layout_params(LayoutParams::new(160, 56).with_gravity(Gravity::CENTER));
        cx.on_click(button, |_, _| {});
        cx.add_view(page, button)?;
        Ok(cx.set_content(page)?)
    }
}

impl Start for Cards {
    type Args = ();

    fn new((): ()) -> Self {
        Self::default()
    }
}

fn rounded() -> ShapeDrawable {
    ShapeDrawable::rectangle().with_color(SLATE).with_corner_radius(12.0)
}

fn photo(cx: &mut Cx<Cards>, card: Handle<ImageView>) {
    let noise: Vec<u8> =
        (0..176 * 112 * 4).map(|at: u32| if at % 4 == 3 { 255 } else { (at * 31 / 7) as u8 }).collect();
    Bitmap::from_rgba(Size::new(176, 112), &noise)
        .into_iter()
        .for_each(|bitmap| cx.edit(card).set_image(bitmap));
}

fn timed(work: impl FnOnce()) -> Duration {
    let now = || Duration::try_from(clock_gettime(ClockId::ProcessCPUTime)).unwrap_or_default();
    let start = now();
    work();
    now() - start
}

/// The median of the frames that follow, until the picture is at rest.
fn while_moving(app: &mut TestApp) -> Duration {
    app.flush();
    let mut frames: Vec<_> =
        std::iter::from_fn(|| app.server().is_animating().then(|| timed(|| app.frame()))).take(60).collect();
    frames.sort_unstable();
    frames.get(frames.len() / 2).copied().unwrap_or_default()
}

fn redrawn(app: &mut TestApp, dress: Dress) -> Duration {
    app.update(|this: &mut Cards, cx| {
        (0..).zip(&this.cards).for_each(|(index, card)| dress(cx, *card, index))
    });
    app.settle();
    app.update(|this: &mut Cards, cx| this.page.map(|page| cx.edit(page).invalidate()));
    timed(|| app.frame())
}

fn main() -> Result<()> {
    type Case = (&'static str, fn(&mut TestApp) -> Duration);
    let cases: [Case; 11] = [
        ("Twelve plain cards", |app| redrawn(app, |_, _, _| {})),
        ("with shadows", |app| redrawn(app, |cx, card, _| cx.edit(card).set_elevation(6.0))),
        ("with diagonal gradients", |app| {
            redrawn(app, |cx, card, _| {
                cx.edit(card).set_background(rounded().with_linear_gradient(45.0, &[SLATE, Color::WHITE]));
            })
        }),
        ("with vector drawables", |app| {
            redrawn(app, |cx, card, _| {
                cx.edit(card).set_image_resource(viewloom::android::drawable::ic_menu_camera)
            })
        }),
        ("with photos, scaled by 1.05", |app| {
            redrawn(app, |cx, card, _| {
                photo(cx, card);
                cx.edit(card).set_scale(1.05, 1.05);
            })
        }),
        ("with photos, turned by 3 degrees", |app| {
            redrawn(app, |cx, card, _| {
                photo(cx, card);
                cx.edit(card).set_rotation(3.0);
            })
        }),
        ("with photos, clipped to round corners", |app| {
            redrawn(app, |cx, card, _| {
                photo(cx, card);
                cx.edit(card).set_clip_to_outline(true);
            })
        }),
        ("A dialog fading in over a dim", |app| {
            app.update(|_: &mut Cards, cx| {
                AlertDialog::new(cx)
                    .title("Restart?")
                    .message("The pump stops for a minute.")
                    .positive("OK", |_, _| {})
                    .show(cx)
            });
            while_moving(app)
        }),
        ("An activity sliding in", |app| {
            app.update(|_: &mut Cards, cx| cx.start::<Cards>(()));
            while_moving(app)
        }),
        ("The plain cards on a rotated display", |app| {
            app.rotate(Rotation::Deg90);
            redrawn(app, |_, _, _| {})
        }),
        ("From a touch to the pressed button", |app| {
            let ([x, y], now) = (app.center_of("Start"), app.ui().now());
            timed(|| {
                app.server().inject(MotionEvent::new(MotionAction::Down, now, now, &[Pointer::new(0, x, y)]));
                app.frame();
            })
        }),
    ];
    println!("| Frame | RGB565 | XRGB8888 |\n| --- | --- | --- |");
    for (name, case) in cases {
        print!("| {name} |");
        for format in [PixelFormat::Rgb565, PixelFormat::Xrgb8888] {
            let mut best = Duration::MAX;
            for _ in 0..ROUNDS {
                let app = App::without_resources().activity::<Cards>();
                let mut app = app
                    .configure(|options| {
                        options.display = DisplayOptions::headless(Size::new(800, 480), format)
                    })
                    .test()?;
                app.settle();
                best = best.min(case(&mut app));
            }
            print!(" {} |", best.as_micros());
        }
        println!();
    }
    Ok(())
}
