//! What ends up in the pixels.

use viewloom_graphics::{Canvas, Color, Gravity, Insets, Rect};
use viewloom_view::drawable::ShapeDrawable;
use viewloom_view::*;

use crate::support::*;

/// Paints a square of its content, counts that, and may draw its children in reverse.
#[derive(Default)]
struct Painter {
    frame: FrameLayout,
    log: Log,
    reversed: bool,
}

impl View for Painter {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }
    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }
    fn order_children(&self, children: &mut [Handle]) {
        if self.reversed {
            children.reverse();
        }
    }
    fn on_draw(&mut self, _: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.log.push("draw");
        canvas.fill_rect(Rect::new(0, 0, 30, 30), GREEN);
        // Left as it is, for the framework to put right.
        canvas.save();
        canvas.translate(500.0, 500.0);
    }
}

fn painter(stage: &mut Stage) -> Handle<Painter> {
    stage.add(stage.root, Painter { log: stage.log.clone(), ..Painter::default() }, [0, 0, 50, 50])
}

#[test]
fn background_content_children_and_foreground_lie_in_that_order_and_only_the_middle_two_scroll() {
    // VIEW-36, VIEW-38, VIEW-40
    let mut stage = Stage::new();
    let view = painter(&mut stage);
    stage.block(view.any(), [0, 0, 20, 20], BLUE);
    stage.ui.edit(view).set_background_color(RED);
    let corner =
        ShapeDrawable::rectangle().with_color(Color::BLACK).with_size(viewloom_graphics::Size::new(5, 5));
    stage.ui.edit(view).set_foreground(corner, Gravity::TOP | Gravity::LEFT);
    let diagonal = |stage: &mut Stage| [2, 15, 25, 45].map(|at| stage.pixel(at, at));
    assert_eq!(diagonal(&mut stage), [Color::BLACK, BLUE, GREEN, RED]);
    stage.ui.edit(view).scroll_to(10, 10);
    assert!(!stage.ui.view(view).is_layout_requested());
    assert_eq!(diagonal(&mut stage), [Color::BLACK, GREEN, RED, RED]);
}

#[test]
fn children_are_drawn_in_the_views_own_order_sorted_by_z() {
    // VIEW-37
    let mut stage = Stage::new();
    let view = painter(&mut stage);
    let [_, blue] = [RED, BLUE].map(|color| stage.block(view.any(), [0, 0, 20, 20], color));
    assert_eq!(stage.pixel(5, 5), BLUE);
    stage.ui.edit(view).reversed = true;
    assert_eq!(stage.pixel(5, 5), RED);
    stage.ui.edit(blue).set_translation_z(1.0);
    assert_eq!(stage.pixel(5, 5), BLUE);
}

#[test]
fn children_are_clipped_to_their_bounds_and_their_parents_padding() {
    // VIEW-39
    let mut stage = Stage::new();
    let small = stage.group(stage.root, [0, 0, 20, 20]);
    stage.block(small, [-5, -5, 50, 50], RED);
    stage.ui.edit(small).set_padding(Insets::all(5));
    let diagonal = |stage: &mut Stage| [2, 10, 40].map(|at| stage.pixel(at, at) == RED);
    assert_eq!(diagonal(&mut stage), [false, true, false]);
    stage.ui.edit(small).set_clip_to_padding(false);
    assert_eq!(diagonal(&mut stage), [true, true, false]);
    stage.ui.edit(stage.root).set_clip_children(false);
    assert_eq!(diagonal(&mut stage), [true; 3]);
}

#[test]
fn transforms_move_the_picture_and_alpha_fades_it_as_one() {
    // VIEW-41
    let mut stage = Stage::new();
    let view = stage.block(stage.root, [40, 40, 20, 20], RED);
    stage.block(view, [0, 0, 20, 20], BLUE);
    stage.ui.edit(view).set_scale(2.0, 1.0);
    stage.ui.edit(view).set_translation(0.0, 30.0);
    assert_eq!([stage.pixel(50, 50), stage.pixel(32, 80)], [Color::WHITE, BLUE]);
    assert_eq!(stage.ui.view(view).frame(), Rect::new(40, 40, 60, 60));
    stage.ui.edit(view).set_alpha(0.5);
    let faded = stage.pixel(50, 80).to_argb();
    assert!(faded & 0xff == 0xff && (faded >> 16 & 0xff).abs_diff(0x80) <= 1, "{faded:x}");
}

#[test]
fn a_layer_is_drawn_again_only_when_its_content_changes() {
    // VIEW-42, VIEW-43
    let mut stage = Stage::new();
    let view = painter(&mut stage).any();
    let child = stage.leaf(view, [0, 0, 5, 5]);
    stage.ui.edit(view).set_layer(true);
    let mut draws_after = |change: &dyn Fn(&mut Ui)| {
        change(&mut stage.ui);
        stage.frame();
        stage.log.take().len()
    };
    assert_eq!(draws_after(&|_| ()), 1);
    assert_eq!(draws_after(&|ui| ui.edit(view).set_translation(10.0, 0.0)), 0);
    assert_eq!(draws_after(&|ui| ui.edit(view).set_alpha(0.5)), 0);
    assert_eq!(draws_after(&|ui| ui.edit(child).invalidate()), 1);
    assert_eq!(draws_after(&|ui| ui.edit(view).set_visibility(Visibility::Gone)), 0);
    assert_eq!(draws_after(&|ui| ui.edit(view).set_visibility(Visibility::Visible)), 1);
    // Larger than the window, it has none.
    assert_eq!(draws_after(&|ui| ui.edit(view).set_layout_params(at([0, 0, 200, 200]))), 1);
    assert_eq!(draws_after(&|ui| ui.edit(view).set_alpha(0.6)), 1);
}

#[test]
fn what_an_opaque_view_covers_is_not_drawn() {
    let mut stage = Stage::new();
    painter(&mut stage);
    let cover = stage.block(stage.root, [0, 0, 40, 40], RED);
    let tick = stage.leaf(cover, [5, 5, 10, 10]);
    stage.frame();
    stage.log.take();
    stage.ui.edit(tick).invalidate();
    assert_eq!((stage.pixel(8, 8), stage.log.take().len()), (RED, 0));
}

#[test]
fn a_raised_view_casts_a_shadow_and_can_clip_to_its_corners() {
    let mut stage = Stage::new();
    let card = stage.group(stage.root, [20, 20, 40, 40]);
    stage.block(card, [0, 0, 40, 40], BLUE);
    stage.ui.edit(card).set_background(ShapeDrawable::rectangle().with_color(RED).with_corner_radius(12.0));
    stage.ui.edit(card).set_clip_to_outline(true);
    assert_eq!(
        [stage.pixel(20, 20), stage.pixel(40, 40), stage.pixel(40, 62)],
        [Color::WHITE, BLUE, Color::WHITE]
    );
    stage.ui.edit(card).set_elevation(6.0);
    assert_ne!(stage.pixel(40, 62), Color::WHITE);
}
