//! Dimming, turning off and waking.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use viewloom_graphics::{Color, Damage, PixelFormat, Size};
use viewloom_input::{KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent, Pointer};
use viewloom_wm::*;

const fn seconds(count: u64) -> Duration {
    Duration::from_secs(count)
}

#[test]
fn the_screen_dims_and_goes_off_unless_held_and_what_wakes_it_reaches_no_window() {
    // INP-25
    let light = tempfile::tempdir().unwrap();
    for file in ["max_brightness", "brightness"] {
        std::fs::write(light.path().join(file), "9\n").unwrap();
    }
    let level = || std::fs::read_to_string(light.path().join("brightness")).unwrap().trim().to_owned();
    let mut options = DisplayOptions::headless(Size::new(40, 40), PixelFormat::Rgb565);
    options.backlight = Some(light.path().into());
    options.timeouts = ScreenTimeouts { dim: Some(seconds(10)), off: Some(seconds(15)) };
    let server = WindowServer::open(&options).unwrap();
    let heard = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&heard);
    server.set_listener(move |event| log.lock().unwrap().push(event));
    let (session, window) = (server.open_session(Permissions::all()), WindowChannel::new(Arc::new(|| {})));
    let params = WindowParams::new(WindowType::APPLICATION_OVERLAY);
    session.add(&window, &params).unwrap();
    let surface = session.relayout(window.id(), Size::default(), true).unwrap().surface.unwrap();
    surface.draw(&Damage::default(), |canvas, _| canvas.clear(Color::WHITE)).unwrap();
    let received =
        || std::iter::from_fn(|| window.receive()).filter(|it| matches!(it, WindowEvent::Input(_))).count();
    let tap = |at| {
        for action in [MotionAction::Down, MotionAction::Move, MotionAction::Up] {
            server.inject(MotionEvent::new(action, seconds(at), seconds(at), &[Pointer::new(0, 5.0, 5.0)]));
        }
        received()
    };
    let pass_to = |at| {
        server.run_timers(seconds(at));
        (server.screen_state(), level(), server.next_timer())
    };

    assert_eq!(pass_to(10), (ScreenState::Dim, "2".into(), Some(seconds(15))));
    assert_eq!((tap(12), level()), (3, "9".into()));
    assert_eq!(pass_to(27), (ScreenState::Off, "0".into(), None));
    assert_eq!((tap(30), level(), tap(31)), (0, "9".into(), 3));
    pass_to(50);
    for action in [KeyAction::Down, KeyAction::Up] {
        server.inject(KeyEvent::new(action, KeyCode::Enter, seconds(60)));
    }
    assert_eq!((received(), server.screen_state()), (0, ScreenState::On));
    assert_eq!(*heard.lock().unwrap(), [false, true, false, true].map(|on| SystemEvent::Screen { on }));

    let lock = server.wake_lock();
    assert_eq!(pass_to(100), (ScreenState::On, "9".into(), None));
    session.update(window.id(), &params.clone().with_flags(WindowFlags::KEEP_SCREEN_ON)).unwrap();
    drop(lock);
    assert_eq!(pass_to(200).0, ScreenState::On);
    session.update(window.id(), &params).unwrap();
    server.set_brightness(0.0);
    assert_eq!(pass_to(201), (ScreenState::On, "1".into(), Some(seconds(210))));
    drop((session, server));
    assert_eq!(level(), "9");
}
