use std::cell::RefCell;
use std::sync::mpsc;
use std::time::Duration;

use viewloom::input::KeyAction;
use viewloom::prelude::*;
use viewloom::widget::framework::R;
use viewloom::wm::{TransitionState, WindowServer, WindowType};

use crate::support::*;

const BLUE: Color = Color::rgb(0x0000ff);

thread_local!(static SERVER: RefCell<Option<WindowServer>> = const { RefCell::new(None) });

/// Notes the starting windows that are showing while it is created.
#[derive(Default)]
struct Blue;

impl Start for Blue {
    type Args = u32;

    fn new(_: u32) -> Self {
        Self
    }
}

impl Activity for Blue {
    fn declare(declaration: &mut Declaration) {
        (declaration.task_affinity, declaration.label) = ("blue".into(), Some("Sky".into()));
    }

    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        let windows = SERVER.take().map(|server| server.windows()).unwrap_or_default();
        let starting =
            windows.iter().filter(|it| it.window_type == WindowType::APPLICATION_STARTING && it.shown);
        starting.for_each(|window| note(&window.title));
        let fill = cx.create::<PlainView>();
        cx.edit(fill).set_background_color(BLUE);
        Ok(cx.set_content(fill)?)
    }
}

fn is_blue(app: &Run, x: i32) -> bool {
    app.screenshot().unwrap().pixel(x, 200) == Some(BLUE)
}

#[test]
fn activities_change_by_a_transition_that_the_harness_plays() {
    // WM-43, WM-45, WM-46
    let mut app = run(app::<A>());
    app.push::<A, Blue>();
    assert_eq!(app.server().transition_state(), TransitionState::Running);
    assert!(!is_blue(&app, 2) && !app.is_idle());
    app.settle();
    assert!(is_blue(&app, 2) && app.is_idle());
    app.press(KeyCode::Back);
    assert!(app.stack() == "A" && is_blue(&app, 160));
    app.settle();
    assert!(!is_blue(&app, 160) && app.is_idle());

    app.go::<A, Blue>(IntentFlags::NO_ANIMATION);
    assert!(is_blue(&app, 2));
}

#[test]
fn an_activity_can_choose_the_animations() {
    // WM-44
    let mut app = run(app::<A>());
    app.from::<A, _>(|cx| {
        cx.start::<Blue>(0);
        cx.override_pending_transition(None, None);
    });
    assert!(is_blue(&app, 2));
    app.from::<Blue, _>(|cx| {
        cx.finish();
        cx.override_pending_transition(None, Some(R::anim::slide_out_right));
    });
    app.advance(Duration::from_millis(150));
    let screen = app.screenshot().unwrap();
    assert_ne!(screen.pixel(2, 200), screen.pixel(318, 200));
}

#[test]
fn only_a_new_task_gets_a_starting_window() {
    // WM-47, WM-49
    let mut app = run(app::<A>());
    for (flags, expected) in [(IntentFlags::empty(), &[][..]), (IntentFlags::NEW_TASK, &["Sky"][..])] {
        SERVER.set(Some(app.server().clone()));
        app.go::<A, Blue>(flags);
        assert_eq!(notes(), expected);
        app.settle();
        assert!(is_blue(&app, 160) && app.server().windows().len() == 2);
        app.finish::<Blue>();
    }
}

#[test]
fn input_that_waits_five_seconds_is_reported() {
    // CTX-22
    let (report, reports) = mpsc::channel();
    let mut app = run(app::<A>().on_not_responding(move |name| report.send(name.to_owned()).unwrap()));
    // No turn is taken, as if the thread were stuck.
    app.server().inject(KeyEvent::new(KeyAction::Down, KeyCode::A, Duration::ZERO));
    app.server().run_timers(Duration::from_millis(4900));
    assert!(reports.try_recv().is_err());
    app.server().run_timers(Duration::from_millis(5100));
    assert_eq!(reports.recv_timeout(Duration::from_secs(20)).unwrap(), "app");
    app.flush();
    assert_eq!(app.stack(), "A");
}
