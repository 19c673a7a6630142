//! Placing and dismissing a popup.

use viewloom::view::drawable::ShapeDrawable;

use crate::support::*;

const RED: u32 = 0xff_0000;

/// A red popup of 120 by 80, with no shadow.
fn red(cx: &mut Cx<Screen>) -> PopupWindow<Screen> {
    let view = cx.create::<PlainView>();
    cx.edit(view).set_background_color(Color::rgb(RED));
    cx.on_click(view, says("popup"));
    PopupWindow::new(cx, view).size(120, 80).without_background().on_dismiss(says("dismiss"))
}

fn panels(app: &mut TestApp) -> Vec<Rect> {
    let is_panel = |window: &WindowInfo| window.window_type == WindowType::APPLICATION_PANEL;
    app.windows().into_iter().filter(is_panel).map(|window| window.frame.rect).collect()
}

fn anchored() -> (TestApp, Handle) {
    let app = start(anchor);
    let anchor = app.find("Anchor").handle;
    (app, anchor)
}

#[test]
fn by_default_it_takes_touches_and_lets_the_rest_through() {
    // WIN-36, WIN-41
    let (mut app, anchor) = anchored();
    app.run(|cx| red(cx).show(cx, Placement::below(anchor)));
    app.tap(250.0, 240.0);
    app.choose("Anchor");
    app.keys(&[KeyCode::Back]);
    assert_eq!(app.heard(), ["popup", "Anchor", "back"]);
    assert_eq!(panels(&mut app).len(), 1);
}

#[test]
fn it_is_placed_by_gravity_and_kept_on_the_screen() {
    // WIN-36, WIN-37
    let (mut app, anchor) = anchored();
    let corner = Placement::at(anchor, Gravity::BOTTOM | Gravity::END);
    let popup = app.run(|cx| red(cx).show(cx, corner.offset(10, 20))).unwrap();
    assert_eq!(panels(&mut app), [Rect::new(670, 380, 790, 460)]);
    app.run(|cx| popup.move_to(cx, corner.offset(i32::MIN, -50))).unwrap();
    assert_eq!(panels(&mut app), [Rect::new(680, 400, 800, 480)]);
    app.run(|cx| {
        popup.update(cx, |options| options.clipped = false);
        popup.move_to(cx, corner.offset(0, -50))
    })
    .unwrap();
    assert_eq!(panels(&mut app), [Rect::new(680, 450, 800, 530)]);
}

#[test]
fn it_drops_below_its_anchor_and_follows_it_or_goes_above() {
    // WIN-38
    let (mut app, anchor) = anchored();
    app.run(|cx| red(cx).show(cx, Placement::below(anchor).offset(5, 6)));
    assert_eq!(panels(&mut app), [Rect::from_xywh(205, 210, 120, 80)]);
    assert_eq!(app.pixel(205, 210), RED);
    app.run(|cx| cx.edit(anchor).set_translation(0.0, 250.0));
    assert_eq!(panels(&mut app), [Rect::from_xywh(205, 320, 120, 80)]);
    app.run(|cx| cx.remove_view(anchor));
    assert_eq!((app.heard(), panels(&mut app)), (vec!["dismiss".to_owned()], vec![]));
}

#[test]
fn it_scrolls_its_anchor_to_make_room() {
    // WIN-38
    let mut app = start(|cx| {
        let (scroll, page, anchor) =
            (cx.create::<ScrollView>(), cx.create::<FrameLayout>(), button(cx, "Anchor"));
        cx.edit(anchor)
            .set_layout_params(LayoutParams::new(100, 48).with_margins(Insets::new(0, 360, 0, 900)));
        cx.add_view(page, anchor)?;
        cx.add_view(scroll, page)?;
        Ok(cx.set_content(scroll)?)
    });
    let anchor = app.find("Anchor").handle;
    app.run(|cx| red(cx).show(cx, Placement::below(anchor)));
    assert_eq!((app.rect("Anchor").bottom, panels(&mut app)), (400, vec![Rect::new(0, 400, 120, 480)]));
    app.run(|cx| {
        let scroll = cx.view(cx.view(anchor).parent().unwrap()).parent().unwrap();
        cx.edit(scroll).scroll_by(0, 100);
    });
    assert_eq!(panels(&mut app), [Rect::new(0, 300, 120, 380)]);
}

#[test]
fn it_lines_up_with_the_right_edge_from_right_to_left() {
    let mut app = start_with(in_arabic, anchor);
    let anchor = app.find("Anchor").handle;
    app.run(|cx| red(cx).show(cx, Placement::below(anchor).offset(5, 0)));
    assert_eq!(panels(&mut app)[0].right, app.rect("Anchor").right - 5);
}

#[test]
fn it_is_shown_once_and_only_from_a_view_in_a_window() {
    // WIN-39
    let (mut app, anchor) = anchored();
    app.run(|cx| {
        let (popup, loose) = (red(cx).create(cx).unwrap(), cx.create::<PlainView>());
        assert!(matches!(popup.show(cx, Placement::below(loose)), Err(ShowError::NotAttached(_))));
        popup.show(cx, Placement::below(anchor)).unwrap();
        popup.show(cx, Placement::at(anchor, Gravity::CENTER)).unwrap();
    });
    assert_eq!(panels(&mut app), [Rect::from_xywh(200, 204, 120, 80)]);
}

#[test]
fn a_background_pads_the_content_and_none_leaves_it_clear() {
    // WIN-40
    let (mut app, anchor) = anchored();
    let behind = app.pixel(202, 206);
    app.run(|cx| {
        let clear = cx.create::<PlainView>();
        PopupWindow::new(cx, clear).size(50, 50).without_background().show(cx, Placement::below(anchor))
    });
    assert_eq!(app.pixel(202, 206), behind);
    let frame = ShapeDrawable::rectangle().with_color(Color::rgb(0xff)).with_padding(Insets::all(10));
    app.run(|cx| red(cx).background(frame).show(cx, Placement::below(anchor)));
    assert_eq!([app.pixel(200, 204), app.pixel(209, 213), app.pixel(210, 214)], [0xff, 0xff, RED]);
}

#[test]
fn back_or_a_touch_outside_dismisses_one_that_asks_for_them() {
    // WIN-41
    let (mut app, anchor) = anchored();
    app.run(|cx| red(cx).focusable(true).show(cx, Placement::below(anchor)));
    app.keys(&[KeyCode::Back]);
    app.run(|cx| red(cx).focusable(true).show(cx, Placement::below(anchor)));
    app.tap(250.0, 180.0);
    assert_eq!(app.heard(), ["dismiss", "dismiss"]);

    app.run(|cx| {
        red(cx).configure(|options| options.outside_touchable = true).show(cx, Placement::below(anchor))
    });
    app.choose("Anchor");
    let mut heard = app.heard();
    heard.sort();
    assert_eq!(heard, ["Anchor", "dismiss"]);
}

#[test]
fn it_can_be_changed_while_it_shows_and_is_dismissed_once() {
    // WIN-42
    let (mut app, anchor) = anchored();
    let popup = app.run(|cx| red(cx).show(cx, Placement::below(anchor))).unwrap();
    app.run(|cx| {
        popup.update(cx, |options| (options.width, options.focusable) = (LayoutSize::MatchParent, true))
    });
    assert_eq!(app.focused().frame.rect, Rect::new(0, 204, 800, 284));
    app.run(|cx| (0..2).for_each(|_| popup.dismiss(cx)));
    assert_eq!((app.heard(), panels(&mut app)), (vec!["dismiss".to_owned()], vec![]));
}

#[test]
fn it_can_reach_beyond_a_dialog_and_another_popup_and_goes_with_them() {
    let mut app = start(anchor);
    let (dialog, outer, inner) = app.run(|cx| {
        let (dialog, outer, inner) = (Dialog::new(cx).unwrap(), button(cx, "Outer"), button(cx, "Inner"));
        dialog.set_content(cx, outer).and_then(|()| dialog.show(cx)).unwrap();
        (dialog, outer, inner)
    });
    app.run(|cx| PopupWindow::new(cx, inner).focusable(true).show(cx, Placement::below(outer)));
    let button = app.rect("Inner");
    app.run(|cx| red(cx).show(cx, Placement::below(inner)));
    assert!(panels(&mut app).contains(&Rect::from_xywh(button.left, button.bottom, 120, 80)));
    app.run(|cx| dialog.dismiss(cx));
    assert_eq!((app.heard(), app.windows().len()), (vec!["dismiss".to_owned()], 1));
    assert!(!app.ui().contains(inner));
}
