//! Rotation and the soft keyboard.

use viewloom_graphics::{Gravity, Rect};
use viewloom_input::Rotation;
use viewloom_view::{FrameLayout, PlainView, ScrollView};

use super::*;

/// Covers the rows from 50 until it is dropped.
fn keyboard(server: &WindowServer) -> Session {
    let (session, channel) = (server.open_session(Permissions::empty()), WindowChannel::new(Arc::new(|| ())));
    let mut params =
        WindowParams::new(WindowType::INPUT_METHOD).with_token(server.add_token(WindowType::INPUT_METHOD));
    params.height = Extent::Pixels(30);
    session.add(&channel, &params).unwrap();
    session.relayout(channel.id(), Size::default(), true).unwrap();
    session
}

// WM-27, WM-58
#[test]
fn a_window_that_wraps_its_content_is_measured_against_the_turned_screen() {
    let mut stage = Stage::<()>::new();
    let fills = stage.add::<PlainView>(None, RED, LayoutParams::wrap_content());
    let root = stage.show(fills.any(), |params| {
        (params.width, params.height) = (Extent::WrapContent, Extent::WrapContent)
    });
    assert_eq!(root.frame(), Rect::new(0, 0, 100, 80));
    stage.server.set_user_rotation(Rotation::Deg90);
    stage.draw();
    assert_eq!(
        (root.frame(), stage.pixel(79, 99), stage.server.is_animating()),
        (Rect::new(0, 0, 80, 100), RED, false)
    );
}

// WM-31
#[test]
fn a_tree_pans_to_its_focused_view_unless_it_scrolls() {
    let mut stage = Stage::<()>::new();
    let frame = stage.add::<FrameLayout>(None, RED, LayoutParams::wrap_content()).any();
    let field =
        stage.add::<PlainView>(Some(frame), BLUE, LayoutParams::new(20, 40).with_gravity(Gravity::CENTER));
    stage.change(|_, cx| {
        cx.edit(frame).set_fits_system_windows(true);
        cx.edit(field).set_focusable_in_touch_mode(true);
    });
    stage.show(frame, |_| ());
    stage.change(|_, cx| cx.request_focus(field));
    let top_and_padding = |stage: &mut Stage<()>| {
        stage.draw();
        let top = (0..80).find(|&y| stage.pixel(50, y) == BLUE);
        (top, stage.ui.view(frame).padding().bottom)
    };

    let keys = keyboard(&stage.server);
    assert_eq!(top_and_padding(&mut stage), (Some(10), 0));
    drop(keys);
    assert_eq!(top_and_padding(&mut stage), (Some(20), 0));
    stage.add::<ScrollView>(Some(frame), RED, LayoutParams::new(5, 5));
    let _keys = keyboard(&stage.server);
    assert_eq!(top_and_padding(&mut stage), (Some(5), 30));
}
