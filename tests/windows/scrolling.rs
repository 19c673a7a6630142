//! Scrolling moves pixels, and gives the picture that drawing everything would.

use std::cell::Cell;
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use viewloom::graphics::Canvas;
use viewloom::view::drawable::ShapeDrawable;
use viewloom::view::{DrawCx, View};

use crate::support::*;

thread_local! {
    static DRAWN_ROWS: Cell<i32> = const { Cell::new(0) };
}

/// Stripes, which count the rows of pixels that they are asked to draw.
struct Stripes;

impl View for Stripes {
    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let seen = canvas.clip_bounds();
        DRAWN_ROWS.set(DRAWN_ROWS.get() + (seen.area() / cx.size().width as u64) as i32);
        for top in (0..cx.size().height).step_by(13) {
            canvas.fill_rect(Rect::from_xywh(top % 50, top, 90, 5), Color::rgb(top as u32 * 997));
        }
    }
}

#[derive(Clone, Copy, Debug)]
struct Scene {
    /// A scroll view, a list or a grid.
    kind: u8,
    padding: i32,
    clips_to_padding: bool,
    /// None, flat, rounded or see-through.
    background: u8,
    has_button_above: bool,
    has_panel_below: bool,
}

fn show(scene: Scene) -> TestApp {
    let display = |options: &mut Options| options.display.spec = "headless:200x220".parse().ok();
    start_with(display, move |cx| {
        let frame = cx.create::<FrameLayout>();
        let add_box = |cx: &mut Cx<Screen>, gravity| {
            let view = cx.create::<Button>();
            cx.edit(view).set_text("Box");
            cx.edit(view).set_elevation(4.0);
            cx.edit(view).set_layout_params(LayoutParams::new(60, 40).with_gravity(gravity));
            cx.add_view(frame, view).map(|()| view)
        };
        if scene.has_panel_below {
            let below = add_box(cx, Gravity::CENTER)?;
            cx.edit(below).set_elevation(0.0);
        }
        let scroller = if scene.kind == 0 {
            let (scroller, stripes) = (cx.create::<ScrollView>(), cx.adopt(Stripes));
            cx.edit(stripes.any()).set_minimum_size(Size::new(0, 900));
            cx.add_view(scroller, stripes)?;
            scroller.any()
        } else {
            let view =
                if scene.kind == 1 { cx.create::<ListView>().any() } else { cx.create::<GridView>().any() };
            let rows = Adapter::from_fn(|_| 40, |_, position| position);
            let rows = rows.with_row(Framework::layout::simple_list_item_1, |number, row, cx| {
                cx.edit(row.text1).set_text(number.to_string())
            });
            let list = cx.cast::<ListView>(view).unwrap();
            cx.set_adapter(list, rows);
            view
        };
        let mut edit = cx.edit(scroller);
        edit.set_layout_params(LayoutParams::match_parent());
        edit.set_padding(Insets::all(scene.padding));
        edit.set_clip_to_padding(scene.clips_to_padding);
        match scene.background {
            1 => edit.set_background_color(Color::WHITE),
            2 => edit
                .set_background(ShapeDrawable::rectangle().with_color(Color::WHITE).with_corner_radius(14.0)),
            3 => edit.set_background_color(Color::BLACK.with_alpha(40)),
            _ => {}
        }
        drop(edit);
        cx.add_view(frame, scroller)?;
        if scene.has_button_above {
            add_box(cx, Gravity::BOTTOM | Gravity::END)?;
        }
        Ok(cx.set_content(frame)?)
    })
}

#[test]
fn a_small_scroll_draws_little_more_than_what_comes_into_sight() {
    let mut app = show(Scene {
        kind: 0,
        padding: 4,
        clips_to_padding: true,
        background: 0,
        has_button_above: false,
        has_panel_below: false,
    });
    let scroller = app.views().find(&|view| view.class == "ScrollView").unwrap().handle;
    DRAWN_ROWS.set(0);
    app.act(|cx| cx.edit(scroller).scroll_by(0, 7));
    assert!((7..16).contains(&DRAWN_ROWS.get()), "{}", DRAWN_ROWS.get());
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn moved_pixels_equal_drawn_ones(
        (kind, padding, clips_to_padding, background) in (0..3u8, prop::sample::select(vec![0, 9]), any::<bool>(), 0..4u8),
        (has_button_above, has_panel_below) in (any::<bool>(), prop::bool::weighted(0.2)),
        drags in prop::collection::vec((-70..40, 0..3u32), 1..8),
    ) {
        let mut app = show(Scene { kind, padding, clips_to_padding, background, has_button_above, has_panel_below });
        let root = app.views().handle;
        for (distance, frames_after) in drags {
            app.swipe([40.0, 150.0], [40.0, 150.0 + distance as f32], Duration::from_millis(64));
            (0..frames_after).for_each(|_| app.frame());
            app.flush();
            let moved = app.screenshot().unwrap();
            app.act(|cx| cx.edit(root).invalidate());
            prop_assert!(app.screenshot().unwrap() == moved);
        }
    }
}
