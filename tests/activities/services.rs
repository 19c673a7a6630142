use std::thread::ThreadId;
use std::time::Duration;

use viewloom::input::Rotation;
use viewloom::prelude::*;

use crate::support::*;

const SECOND: Duration = Duration::from_secs(1);

#[derive(Default)]
struct S {
    thread: Option<ThreadId>,
}

impl Service for S {
    type Command = Restart;

    fn on_start_command(&mut self, _: &mut Cx<Self>, command: Option<Restart>, id: u64) -> Restart {
        self.thread = Some(std::thread::current().id());
        note(format!("{id} {command:?}"));
        command.unwrap_or(Restart::Sticky)
    }

    fn on_unbind(&mut self, _: &mut Cx<Self>) -> bool {
        true
    }
}

fn bind<T: Activity>(app: &mut Run, bind: Bind) {
    assert!(app.from::<T, _>(|cx| cx.bind_service::<S>(bind, |_, _, connected| note(connected))));
}

fn with_service<R>(app: &mut Run, call: impl FnOnce(&mut S, &mut Cx<S>) -> R) -> Option<R> {
    app.from::<A, _>(|cx| cx.with_service(call))
}

fn crash(app: &mut Run) {
    with_service(app, |_, cx| cx.post(|_, _| fail())).unwrap();
}

#[test]
fn a_started_service_is_created_once_and_stopped_once() {
    // CTX-36, CTX-37, CTX-38, CTX-42, CTX-45
    let mut app = run(app::<A>());
    app.calls();
    app.update(|_: &mut A, cx| {
        (cx.start_service::<S>(Restart::Never), cx.start_service::<S>(Restart::Never))
    });
    assert_eq!(app.calls(), "");
    app.flush();
    assert_eq!(app.calls(), "S.create S.start_command S.start_command");
    assert_eq!(notes(), ["1 Some(Never)", "2 Some(Never)"]);
    assert_eq!(app.act(|cx| [cx.stop_service::<S>(), cx.stop_service::<S>()]), [true, false]);
    assert_eq!(app.calls(), "S.destroy");

    app.act(|cx| (cx.start_service::<S>(Restart::Never), cx.start_service::<S>(Restart::Never)));
    bind::<A>(&mut app, Bind::WhileRunning);
    assert_eq!(with_service(&mut app, |service, _| service.thread), Some(Some(std::thread::current().id())));
    assert_eq!(
        with_service(&mut app, |_, cx| [cx.stop_self_after(3), cx.stop_self_after(4)]),
        Some([false, true])
    );
    assert!(app.calls().ends_with("S.destroy"));
}

#[test]
fn bindings_share_a_service_and_keep_it_alive() {
    // CTX-32, CTX-39, CTX-40, CTX-41, CTX-42, CTX-43
    let mut app = run(app::<A>());
    app.push::<A, B>();
    app.calls();
    bind::<A>(&mut app, Bind::WhileRunning);
    assert_eq!((app.calls().as_str(), with_service(&mut app, |_, _| ())), ("", None));
    bind::<B>(&mut app, Bind::AutoCreate);
    assert_eq!((app.calls().as_str(), notes()), ("S.create S.bind", vec!["true".to_owned(); 2]));
    app.finish::<B>();
    assert!(app.calls().ends_with("B.destroy S.unbind S.destroy"));
    assert_eq!(notes(), ["false"]);

    app.act(|cx| cx.start_service::<S>(Restart::Never));
    assert_eq!(notes(), ["1 Some(Never)", "true"]);
    app.calls();
    assert_eq!(app.from::<A, _>(|cx| [cx.unbind_service::<S>(), cx.unbind_service::<S>()]), [true, false]);
    assert_eq!((app.calls().as_str(), notes().len()), ("S.unbind", 0));
    bind::<A>(&mut app, Bind::AutoCreate);
    assert_eq!(app.calls(), "S.rebind");
}

#[test]
fn a_binding_made_in_on_create_keeps_the_service_through_a_rotation() {
    #[derive(Default)]
    struct Client;
    impl Activity for Client {
        fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
            cx.bind_service::<S>(Bind::AutoCreate, |_, _, connected| note(connected));
            Ok(())
        }
    }
    let mut app = run(app::<Client>());
    app.calls();
    app.rotate(Rotation::Deg90);
    assert!(!app.calls().contains("S.destroy"));
    assert_eq!(notes(), ["true", "true"]);
    app.finish::<Client>();
    assert!(app.outcome().is_some() && app.calls().ends_with("S.destroy"));
}

#[test]
fn a_crashed_service_restarts_as_it_last_asked() {
    // CTX-43, CTX-44, ACT-48
    for (restart, expected) in [
        (Restart::Never, &[][..]),
        (Restart::Sticky, &["3 None", "true"]),
        (Restart::Redeliver, &["2 Some(Redeliver)", "true"]),
    ] {
        let mut app = run(app::<A>());
        bind::<A>(&mut app, Bind::WhileRunning);
        app.act(|cx| (cx.start_service::<S>(restart), cx.start_service::<S>(restart)));
        with_service(&mut app, |_, cx| cx.stop_self_after(1));
        notes();
        crash(&mut app);
        assert_eq!((notes(), app.stack().as_str()), (vec!["false".to_owned()], "A"));
        app.advance(2 * SECOND);
        assert_eq!(notes(), expected);
        if restart != Restart::Never {
            crash(&mut app);
            app.advance(100 * SECOND);
            assert_eq!(notes(), ["false"]);
        }
        assert!(app.is_idle());
    }
}

#[test]
fn the_manifest_can_disable_a_service() {
    // CTX-37, CTX-39
    let manifest = r#"<application><service android:name=".S" android:enabled="false" /></application>"#;
    let mut app = run(App::new(package(manifest, &[])).activity::<A>());
    assert!(
        app.act(|cx| !cx.start_service::<S>(Restart::Never)
            && !cx.bind_service::<S>(Bind::AutoCreate, |_, _, _| ()))
    );
}

#[test]
fn alarms_outlive_their_activity_and_can_be_replaced() {
    let mut app = run(app::<A>());
    app.push::<A, B>();
    app.from::<B, _>(|cx| {
        cx.set_alarm("ring", Alarm::after(SECOND), PendingIntent::activity(Launch::of::<C>(0)));
        let soon = std::time::SystemTime::now() + 200 * SECOND;
        cx.set_alarm("ring", Alarm::at(soon), PendingIntent::activity(Launch::of::<D>(0)));
        cx.set_alarm(
            "tick",
            Alarm::after(SECOND).repeating(50 * SECOND),
            PendingIntent::service::<S>(Restart::Never),
        );
        cx.finish();
    });
    app.advance(190 * SECOND);
    assert_eq!((app.stack().as_str(), notes().len()), ("A", 4));
    assert!(app.act(|cx| cx.cancel_alarm("tick")));
    app.advance(100 * SECOND);
    assert_eq!((app.stack().as_str(), notes().len()), ("A D", 0));
    assert!(!app.act(|cx| cx.cancel_alarm("ring")) && app.is_idle());
}
