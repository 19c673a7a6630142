//! Showing, hiding and closing a dialog.

use viewloom::wm::WindowError;

use crate::support::*;

/// A kept dialog with one button, all of whose listeners are heard.
fn dialog(cx: &mut Cx<Screen>) -> Dialog {
    let (dialog, inside) = (Dialog::new(cx).unwrap().keep(cx), button(cx, "Inside"));
    dialog.set_content(cx, inside).unwrap();
    dialog.on_show(cx, says("show"));
    dialog.on_cancel(cx, says("cancel"));
    dialog.on_dismiss(cx, says("dismiss"));
    dialog
}

fn shown() -> (TestApp, Dialog) {
    let mut app = start(anchor);
    let dialog = app.run(dialog);
    app.run(|cx| dialog.show(cx)).unwrap();
    assert_eq!(app.heard(), ["show"]);
    (app, dialog)
}

#[test]
fn it_floats_in_the_middle_over_a_dimmed_activity() {
    // WIN-17, WIN-27
    let bright = start(anchor).pixel(700, 400);
    let (mut app, dialog) = shown();
    let window = app.focused();
    assert_eq!(window.window_type, WindowType::APPLICATION);
    assert_eq!((window.frame.rect.left + window.frame.rect.right) / 2, 400);
    assert_eq!(app.card().size(), Size::new(88, 48));
    assert!((app.pixel(700, 400) & 0xff).abs_diff((bright & 0xff) / 2) < 10);
    app.run(|cx| dialog.set_title(cx, "Titled"));
    assert_eq!(app.texts(), ["Titled", "Inside"]);

    // It has round corners, and a shadow.
    let card = app.card();
    assert_eq!(app.pixel(card.left + 30, card.top + 2), 0xff_ffff);
    assert_ne!(app.pixel(card.left + 1, card.top + 1), 0xff_ffff);
    assert!(app.pixel(400, card.bottom + 3) < app.pixel(700, 400));
}

#[test]
fn it_needs_an_activity_or_a_system_type() {
    // WIN-28
    let mut app = start(anchor);
    let dialog = app.run(dialog);
    assert_eq!(app.windows().len(), 1);
    let window = app.run(|cx| dialog.window(cx)).unwrap();
    window.update(|params| params.token = None).unwrap();
    let refused = app.run(|cx| dialog.show(cx));
    assert!(matches!(refused, Err(ShowError::Refused(WindowError::UnknownToken(_)))));
    window.update(|params| params.window_type = WindowType::APPLICATION_OVERLAY).unwrap();
    app.run(|cx| dialog.show(cx)).unwrap();
    assert_eq!(app.focused().window_type, WindowType::APPLICATION_OVERLAY);
}

#[test]
fn showing_does_not_wait_and_queues_the_listener() {
    // WIN-29
    let mut app = start(anchor);
    app.update(|this: &mut Screen, cx| {
        dialog(cx).show(cx).unwrap();
        this.hear("returned");
    });
    assert_eq!(app.heard(), ["returned", "show"]);
}

#[test]
fn one_shown_while_the_activity_is_created_is_on_top() {
    let mut app = start(|cx| {
        anchor(cx)?;
        Ok(dialog(cx).show(cx)?)
    });
    app.choose("Inside");
    assert_eq!(app.heard(), ["show", "Inside"]);
}

#[test]
fn hiding_and_showing_again_call_no_listener() {
    // WIN-30
    let (mut app, dialog) = shown();
    app.run(|cx| dialog.hide(cx));
    assert!(!dialog.is_showing(app.ui()));
    app.choose("Anchor");
    app.run(|cx| dialog.show(cx).and_then(|()| dialog.show(cx))).unwrap();
    app.choose("Inside");
    assert_eq!((app.heard(), app.windows().len()), (vec!["Anchor".to_owned(), "Inside".to_owned()], 2));
}

#[test]
fn it_is_dismissed_once_from_any_thread_and_a_kept_one_shows_again() {
    // WIN-31
    let (mut app, dialog) = shown();
    let poster = app.run(|cx| cx.poster());
    std::thread::spawn(move || poster.post(move |_, cx| (0..2).for_each(|_| dialog.dismiss(cx))))
        .join()
        .unwrap();
    assert_eq!(app.heard(), ["dismiss"]);
    assert_eq!(app.windows().len(), 1);
    app.run(|cx| dialog.show(cx)).unwrap();
    app.choose("Inside");
    app.run(|cx| dialog.remove(cx));
    assert_eq!(app.heard(), ["show", "Inside", "dismiss"]);
    assert!(matches!(app.run(|cx| dialog.show(cx)), Err(ShowError::Gone)));
}

#[test]
fn cancelling_comes_before_dismissal_and_only_once() {
    // WIN-32
    let (mut app, dialog) = shown();
    app.run(|cx| (0..2).for_each(|_| dialog.cancel(cx)));
    assert_eq!(app.heard(), ["cancel", "dismiss"]);
}

#[test]
fn back_cancels_it_unless_it_is_not_cancelable() {
    // WIN-33
    let (mut app, dialog) = shown();
    dialog.set_cancelable(app.ui(), false);
    app.keys(&[KeyCode::Back]);
    assert_eq!(app.heard(), NOTHING);
    dialog.set_cancelable(app.ui(), true);
    let down = KeyEvent::new(KeyAction::Down, KeyCode::Back, app.ui().now());
    app.inject(down);
    assert_eq!(app.heard(), NOTHING);
    app.inject(down.with_action(KeyAction::Up));
    assert_eq!(app.heard(), ["cancel", "dismiss"]);
}

#[test]
fn a_tap_outside_cancels_it_and_goes_no_further() {
    // WIN-34
    let (mut app, dialog) = shown();
    dialog.set_canceled_on_touch_outside(app.ui(), false);
    app.tap(250.0, 180.0);
    dialog.set_cancelable(app.ui(), false);
    assert_eq!(app.heard(), NOTHING);
    dialog.set_canceled_on_touch_outside(app.ui(), true);
    app.tap(250.0, 180.0);
    assert_eq!(app.heard(), ["cancel", "dismiss"]);

    let (mut app, _) = shown();
    let card = app.card();
    app.tap(400.0, card.bottom as f32 + 3.0);
    assert_eq!(app.heard(), ["cancel", "dismiss"], "the shadow is outside, and the theme says to close");
}

#[test]
fn its_key_listener_comes_first() {
    // WIN-25
    let (mut app, dialog) = shown();
    app.run(|cx| dialog.on_key(cx, |_, _, key| key.code() != KeyCode::DpadDown));
    app.keys(&[KeyCode::DpadDown, KeyCode::Enter, KeyCode::Back]);
    assert_eq!(app.heard(), NOTHING);
    assert!(app.find("Inside").focused);
}

#[test]
fn it_fades_in_as_its_theme_says() {
    let mut app = start(anchor);
    app.server().set_animation_scales(1.0, 1.0);
    let mut after = |milliseconds, code: fn(&mut Cx<Screen>)| {
        app.update(|_: &mut Screen, cx| code(cx));
        app.advance(std::time::Duration::from_millis(milliseconds));
        app.server().run_timers(app.ui().now());
        app.pixel(400, 240)
    };
    let behind = after(0, |_| {});
    let early = after(60, |cx| _ = AlertDialog::new(cx).message("Fading").show(cx));
    assert!(![behind, 0xff_ffff].contains(&early));
    assert_eq!(after(1000, |_| {}), 0xff_ffff);
}

#[test]
fn a_presentation_fills_another_display_and_goes_with_it() {
    // WM-61
    let mut app = start(anchor);
    let mut options = viewloom::wm::DisplayOptions::headless(Size::new(300, 200), PixelFormat::Rgb565);
    options.dpi = Some(320);
    let second = app.server().add_display(&options).unwrap();
    app.run(|cx| {
        let displays = cx.context().service::<viewloom::window::Windows>().unwrap().displays();
        let sign = Dialog::presentation(cx, &displays[1])?;
        sign.on_dismiss(cx, says("dismiss"));
        sign.within(cx, |cx| {
            let (square, side) = (cx.create::<PlainView>(), cx.dp(50.0));
            cx.edit(square).set_background_color(Color::BLACK);
            cx.edit(square).set_layout_params(LayoutParams::new(side, side));
            cx.set_content(square)
        })?;
        sign.show(cx)
    })
    .unwrap();
    let picture = app.server().screenshot_of(second).unwrap();
    assert_eq!([99, 101].map(|at| picture.pixel(at, at) == Some(Color::BLACK)), [true, false]);
    app.tap(250.0, 180.0);
    app.server().remove_display(second);
    assert_eq!(app.heard(), ["Anchor", "dismiss"]);
}
