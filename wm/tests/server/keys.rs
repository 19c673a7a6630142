//! Dispatching keys.

use KeyAction::{Down, Up};
use KeyCode::{A, B, Home, Power};

use super::*;

const NOTHING: [&str; 0] = [];

/// Runs the server's timers up to `end`, and returns each input with the time at which it came.
fn run_until(desk: &Desk, pane: &Pane, end: u64) -> Vec<String> {
    let mut seen = Vec::new();
    while let Some(time) = desk.server.next_timer().filter(|time| *time <= millis(end)) {
        desk.server.run_timers(time);
        seen.extend(pane.input().iter().map(|event| format!("{}: {event}", time.as_millis())));
    }
    seen
}

// INP-16, INP-18, INP-22, WM-34
#[test]
fn a_key_waits_for_earlier_input_and_goes_to_the_window_that_it_opened() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    main.events();
    [(Down, A), (Up, A), (Down, B)].into_iter().for_each(|(action, code)| desk.key(action, code));
    let first = main.channel.receive();
    assert!(main.channel.receive().is_none() && !desk.server.is_input_idle());
    let dialog = desk.show(desk.app(), BLUE);
    drop(first);
    assert_eq!(main.input(), ["Up A 0 CANCELED"]);
    assert_eq!(dialog.input(), ["Down B 0"]);
    assert!(desk.server.is_input_idle());
}

// INP-5, INP-28, INP-29, INP-30
#[test]
fn the_latest_key_repeats_until_any_key_comes_up() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    desk.key(Down, A);
    desk.key(Down, B);
    assert_eq!(main.input(), ["Down A 0", "Down B 0"]);
    assert_eq!(run_until(&desk, &main, 600), ["500: Down B 1 LONG_PRESS", "550: Down B 2", "600: Down B 3"]);
    desk.key(Up, A);
    assert_eq!((main.input(), desk.server.next_timer()), (vec!["Up A 0".into()], None));
}

// INP-29
#[test]
fn a_drivers_repeats_are_counted_from_the_long_press_timeout() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let mut seen = Vec::new();
    for (time, count) in [0, 250, 400, 510, 540].into_iter().zip(0..) {
        desk.server
            .inject(KeyEvent::new(Down, A, millis(0)).with_event_time(millis(time)).with_repeat_count(count));
        seen.extend(main.input());
    }
    assert_eq!(seen, ["Down A 0", "Down A 1 LONG_PRESS", "Down A 2"]);
    assert_eq!(desk.server.next_timer(), None);
}

// INP-25, INP-26, WM-63
#[test]
fn the_policy_keeps_home_and_power_for_the_system() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    [A, B, Home, Power].into_iter().for_each(|code| desk.key(Down, code));
    let heard = |code| SystemEvent::Key(KeyEvent::new(Down, code, millis(0)));
    assert_eq!(*desk.system_events.lock().unwrap(), [heard(Power)]);
    assert_eq!(main.input(), ["Down A 0", "Down B 0"]);
    assert_eq!(*desk.system_events.lock().unwrap(), [heard(Power), heard(Home)]);
}

#[test]
fn a_late_listener_hears_what_it_missed() {
    let server = WindowServer::open(&DisplayOptions::headless(SCREEN.size(), PixelFormat::Rgb565)).unwrap();
    (0..100).for_each(|_| server.inject(KeyEvent::new(Up, Home, millis(0))));
    let (sender, heard) = std::sync::mpsc::channel();
    server.set_listener(move |event| sender.send(event).unwrap());
    assert_eq!(heard.try_iter().count(), 64);
}

// INP-23
#[test]
fn a_stuck_window_is_reported_once_and_recovers() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    assert_eq!(desk.server.next_timer(), None);
    desk.touch(MotionAction::Down, &[(1, 1)]);
    desk.key(Down, A);
    desk.key(Up, A);
    assert_eq!(desk.server.next_timer(), Some(millis(5000)));
    [4999, 5000, 20_000].into_iter().for_each(|time| desk.server.run_timers(millis(time)));
    assert_eq!(*desk.system_events.lock().unwrap(), [SystemEvent::NotResponding(main.id())]);
    assert_eq!(main.input(), ["Down 1,1", "Cancel 1,1"]);
    desk.key(Down, B);
    assert_eq!(main.input(), ["Down B 0"]);
}

// INP-17, WM-36
#[test]
fn paused_input_waits_and_disabled_input_is_dropped() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    desk.server.set_activity_input_paused(desk.activity, true);
    desk.touch(MotionAction::Down, &[(1, 1)]);
    desk.key(Down, A);
    assert_eq!(main.input(), NOTHING);
    desk.server.set_activity_input_paused(desk.activity, false);
    assert_eq!(main.input(), ["Down 1,1", "Down A 0"]);
    desk.server.set_input_enabled(false);
    desk.key(Down, B);
    desk.server.set_input_enabled(true);
    assert_eq!(main.input(), ["Up A 0 CANCELED", "Cancel 1,1"]);
}

// INP-23
#[test]
fn a_key_waits_for_the_focused_activity_to_add_its_window() {
    let desk = Desk::new();
    desk.server.set_focused_activity(Some(desk.activity));
    desk.key(Down, A);
    desk.key(Up, A);
    let main = desk.at(4999).lay_out(desk.app());
    assert_eq!((main.input(), desk.server.next_timer()), (vec!["Down A 0".into(), "Up A 0".into()], None));
}

// INP-22
#[test]
fn touches_run_half_a_second_ahead_at_most() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    main.events();
    desk.touch(MotionAction::Down, &[(1, 1)]);
    let unfinished = main.channel.receive();
    desk.at(499).touch(MotionAction::Move, &[(2, 2)]);
    let ahead = main.channel.receive();
    desk.at(500).touch(MotionAction::Up, &[(3, 3)]);
    assert!(ahead.is_some() && main.channel.receive().is_none());
    drop(unfinished);
    assert_eq!(main.input(), ["Up 3,3"]);
}

// INP-24
#[test]
fn stale_input_is_dropped_and_so_is_what_keeps_home_waiting() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let pause = |paused| desk.server.set_activity_input_paused(desk.activity, paused);
    let press = |code| [Down, Up].into_iter().for_each(|action| desk.key(action, code));
    pause(true);
    press(A);
    desk.at(1);
    press(B);
    desk.at(10_000);
    pause(false);
    assert_eq!(main.input(), ["Down B 0", "Up B 0"]);

    pause(true);
    press(A);
    press(Home);
    let went_home = |time| desk.at(time).system_events.lock().unwrap().contains(&SystemEvent::GoHome);
    assert_eq!([10_499, 10_500].map(went_home), [false, true]);
    pause(false);
    assert_eq!((main.input(), desk.server.next_timer()), (vec![], None));
}

// INP-26
#[test]
fn home_goes_home_unless_it_is_held_cancelled_or_under_an_alert() {
    let desk = Desk::new();
    let meanings = |between: &dyn Fn(), release: KeyEvent| {
        desk.key(Down, Home);
        between();
        desk.server.inject(release);
        let events = std::mem::take(&mut *desk.system_events.lock().unwrap());
        events.into_iter().filter(|event| !matches!(event, SystemEvent::Key(_))).collect::<Vec<_>>()
    };
    let up = KeyEvent::new(Up, Home, millis(0));
    assert_eq!(meanings(&|| (), up), [SystemEvent::GoHome]);
    assert_eq!(meanings(&|| _ = desk.at(500).at(550), up), [SystemEvent::HomeHeld]);
    assert_eq!(meanings(&|| (), up.to_canceled(millis(0))), []);
    assert_eq!(meanings(&|| _ = desk.lay_out(WindowParams::new(WindowType::SYSTEM_ALERT)), up), []);
}

// INP-6
#[test]
fn input_is_taken_in_order_while_the_client_is_busy_drawing() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let read =
        || [(Down, A), (Up, A), (Down, B)].into_iter().for_each(|(action, code)| desk.key(action, code));
    let while_reading =
        main.surface.draw(&SCREEN.into(), |_, _| std::thread::scope(|scope| _ = scope.spawn(read)));
    assert_eq!(
        (while_reading, main.input()),
        (Ok(()), ["Down A 0", "Up A 0", "Down B 0"].map(String::from).to_vec())
    );
}
