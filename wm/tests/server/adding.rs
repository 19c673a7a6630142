//! Adding and removing windows.

use std::sync::atomic::{AtomicUsize, Ordering};

use WindowError::*;

use super::*;

fn of(window_type: WindowType, token: impl Into<Token>) -> WindowParams {
    WindowParams::new(window_type).with_token(token)
}

/// Why `session` may not add such a window, having checked that the attempt left nothing behind.
fn refusal(desk: &Desk, session: &Session, params: WindowParams) -> WindowError {
    let before = desk.server.windows();
    let error = session.add(&channel(), &params).unwrap_err();
    assert_eq!(desk.server.windows(), before);
    error
}

// WM-2, WM-3, WM-4, WM-6, WM-8, WIN-1, WIN-10
#[test]
fn each_check_has_its_own_error() {
    let desk = Desk::new();
    let refused = |params| refusal(&desk, &desk.session, params);
    let (toast, starting) = (WindowType::TOAST, WindowType::APPLICATION_STARTING);
    let toasts = desk.server.add_token(toast);
    let main = desk.lay_out(desk.app());
    let panel = desk.lay_out(of(WindowType::APPLICATION_PANEL, main.id()));
    desk.lay_out(of(starting, desk.activity));
    desk.lay_out(of(toast, toasts));
    desk.lay_out(WindowParams::new(WindowType::STATUS_BAR));

    for number in [0, 100, 999, 3000] {
        assert_eq!(refused(WindowParams::new(WindowType(number))), InvalidType(WindowType(number)));
    }
    let mut elsewhere = WindowParams::default();
    elsewhere.display = DisplayId(1);
    assert_eq!(refused(elsewhere), InvalidDisplay(DisplayId(1)));
    assert_eq!(desk.session.add(&main.channel, &WindowParams::default()), Err(AlreadyAdded));
    assert_eq!(refused(of(WindowType::APPLICATION_PANEL, desk.activity)), ParentMissing);
    assert_eq!(refused(of(WindowType::APPLICATION_PANEL, panel.id())), ParentIsSubWindow);
    assert_eq!(
        refused(WindowParams::new(WindowType::PRIVATE_PRESENTATION)),
        PrivatePresentationOnPublicDisplay
    );
    assert_eq!(refused(WindowParams::default()), UnknownToken(WindowType::APPLICATION));
    assert_eq!(refused(of(toast, Token::unique())), UnknownToken(toast));
    assert_eq!(refused(of(WindowType::APPLICATION, toasts)), NotAppToken);
    assert_eq!(refused(of(starting, desk.activity)), DuplicateStartingWindow);
    assert_eq!(refused(of(WindowType::WALLPAPER, toasts)), WrongTokenType(WindowType::WALLPAPER));
    assert_eq!(refused(WindowParams::new(WindowType::STATUS_BAR)), MultipleSingleton(WindowType::STATUS_BAR));
    assert_eq!(refused(of(toast, toasts)), DuplicateToast);
    main.fill(SCREEN, RED);
    panel.fill(SCREEN, RED);
    assert_eq!(refused(of(starting, desk.activity)), StartingNotNeeded);
    desk.server.set_activity_exiting(desk.activity);
    assert_eq!(refused(desk.app()), AppExiting);
    assert_eq!(refused(of(WindowType::APPLICATION_PANEL, main.id())), AppExiting);
    desk.session.close();
    assert_eq!(refused(of(toast, toasts)), SessionClosed);
}

// WM-7, WIN-9
#[test]
fn system_windows_need_permission() {
    let desk = Desk::new();
    let plain = desk.server.open_session(Permissions::empty());
    let message = refusal(&desk, &plain, WindowParams::new(WindowType::APPLICATION_OVERLAY)).to_string();
    assert!(
        message.contains("APPLICATION_OVERLAY window needs the permission SYSTEM_ALERT_WINDOW"),
        "{message}"
    );
    let bar = WindowType::STATUS_BAR;
    assert_eq!(
        refusal(&desk, &plain, WindowParams::new(bar)),
        PermissionDenied(bar, Permissions::INTERNAL_SYSTEM_WINDOW)
    );
    plain.add(&channel(), &of(WindowType::TOAST, desk.server.add_token(WindowType::TOAST))).unwrap();
    plain.add(&channel(), &WindowParams::new(WindowType::PRESENTATION)).unwrap();
}

#[test]
fn limits_refuse_one_client_and_the_rest_carry_on() {
    let desk = Desk::new();
    let huge = placed(desk.app(), Rect::new(0, 0, MAX_WINDOW_SIDE + 1, 1));
    assert_eq!(refusal(&desk, &desk.session, huge.clone()), TooLarge(MAX_WINDOW_SIDE + 1));
    let mut pane = desk.show(desk.app(), RED);
    assert_eq!(desk.session.update(pane.id(), &huge), Err(TooLarge(MAX_WINDOW_SIDE + 1)));
    assert_eq!(desk.session.update(pane.id(), &WindowParams::default()), Err(IdentityChanged));
    desk.update(&mut pane, |params| params.height = Extent::WrapContent);
    assert_eq!(
        desk.session.relayout(pane.id(), Size::new(1, i32::MAX), true).unwrap_err(),
        TooLarge(i32::MAX)
    );

    let greedy = desk.server.open_session(Permissions::empty());
    let added =
        std::iter::repeat_with(|| greedy.add(&channel(), &desk.app())).take_while(Result::is_ok).count();
    assert_eq!(added, MAX_WINDOWS_PER_SESSION);
    assert_eq!(refusal(&desk, &greedy, desk.app()), TooManyWindows(MAX_WINDOWS_PER_SESSION));
    desk.show(desk.app(), BLUE);
    assert_eq!(desk.pixel(0, 0), BLUE);
}

// WM-1, WM-9
#[test]
fn adding_answers_and_wakes_the_client_with_the_server_unlocked() {
    let desk = Desk::new();
    let (server, seen) = (desk.server.clone(), Arc::new(AtomicUsize::new(0)));
    let count = seen.clone();
    let window = WindowChannel::new(Arc::new(move || count.store(server.windows().len(), Ordering::Relaxed)));
    let mut params = desk.app();
    params.width = Extent::WrapContent;
    let added = desk.session.add(&window, &params).unwrap();
    assert_eq!((added.frame.rect, added.touch_mode, added.app_visible), (SCREEN, true, true));
    assert_eq!(
        (seen.load(Ordering::Relaxed), desk.server.windows()[0].draw_state),
        (1, DrawState::NoSurface)
    );
    desk.server.set_activity_visible(desk.activity, false);
    assert!(!desk.session.add(&channel(), &params).unwrap().app_visible);
}

// WM-16, WM-17, WM-18
#[test]
fn removal_takes_sub_windows_surface_and_waiting_input() {
    let desk = Desk::new();
    let below = desk.show(desk.app(), RED);
    let above = desk.show(desk.app(), BLUE);
    let panel = desk.show(of(WindowType::APPLICATION_PANEL, above.id()), BLUE);
    desk.touch(MotionAction::Down, &[(1, 1)]);
    desk.server.open_session(Permissions::all()).remove(above.id());
    desk.session.remove(channel().id());
    assert_eq!(desk.ids().len(), 3);

    desk.session.remove(above.id());
    assert_eq!((desk.ids(), desk.focus(), desk.pixel(1, 1)), (vec![below.id()], Some(below.id()), RED));
    assert_eq!(panel.events(), ["Removed"]);
    assert_eq!(panel.surface.draw(&SCREEN.into(), |_, _| {}), Err(SurfaceError::Lost));
    assert_eq!(desk.session.update(above.id(), &above.params), Err(UnknownWindow));
    assert!(desk.server.is_input_idle());
}

// WM-19, WM-20
#[test]
fn windows_go_with_their_client_or_their_token() {
    let desk = Desk::new();
    let survivor = desk.show(desk.app(), RED);
    let mortal = desk.server.open_session(Permissions::empty());
    mortal.add(&channel(), &desk.app()).unwrap();
    assert_ne!(desk.focus(), Some(survivor.id()));
    drop(mortal);
    assert_eq!((desk.ids(), desk.focus()), (vec![survivor.id()], Some(survivor.id())));
    desk.server.remove_token(desk.activity);
    assert_eq!((desk.ids(), desk.pixel(0, 0)), (vec![], Color::BLACK));
    assert_eq!(refusal(&desk, &desk.session, desk.app()), UnknownToken(WindowType::APPLICATION));
}
