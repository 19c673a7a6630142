use std::sync::mpsc;
use std::time::Duration;

use viewloom::activity::Subscription;
use viewloom::context::Looper;
use viewloom::prelude::*;

use crate::support::*;

#[derive(Default)]
struct Ear;

impl Receiver for Ear {
    fn filters() -> Vec<IntentFilter> {
        vec![
            IntentFilter::new("ping")
                .with_action(Intent::ACTION_BOOT_COMPLETED)
                .with_action(Broadcast::ACTION_SCREEN_OFF),
        ]
    }

    fn on_receive(&mut self, _: &mut Cx<Self>, broadcast: &mut Broadcast) {
        let intent = broadcast.intent();
        note(format!("Ear {}", intent.action().unwrap().rsplit('.').next().unwrap()));
        if let Some(seconds) = intent.extra::<u32>("dawdle") {
            let clock = Looper::my_looper().unwrap().clock().clone();
            clock.advance_to(clock.now() + Duration::from_secs(seconds.into()));
        }
        if intent.extra("panic") == Some(true) {
            fail();
        }
    }
}

fn listen<T: Activity>(app: &mut Run, priority: i32, aborts: bool) -> Subscription {
    app.from::<T, _>(|cx| {
        cx.register_receiver(IntentFilter::new("ping").with_priority(priority), move |_, _, broadcast| {
            let so_far: String = broadcast.result().get("trail").unwrap_or_default();
            note(format!("{priority} after [{so_far}]"));
            broadcast.result().put("trail", format!("{so_far}{priority}"));
            if aborts {
                broadcast.abort();
            }
        })
    })
}

#[test]
fn boot_is_announced_once_after_the_first_activity() {
    // CTX-58
    let mut app = run(app::<A>().receiver::<Ear>());
    assert_eq!(app.calls(), "A.create A.start A.resume Ear.receive");
    app.push::<A, B>();
    app.press(KeyCode::Power);
    assert_eq!(notes(), ["Ear BOOT_COMPLETED", "Ear SCREEN_OFF"]);
}

#[test]
fn only_an_ordered_broadcast_carries_a_result_and_can_be_aborted() {
    let mut app = run(app::<A>().receiver::<Ear>());
    notes();
    listen::<A>(&mut app, 1, true);
    listen::<A>(&mut app, 2, false);
    app.act(|cx| (cx.send_broadcast(Intent::new("ping")), cx.send_broadcast(Intent::new("pong"))));
    assert_eq!(notes(), ["2 after []", "1 after []", "Ear ping"]);
    app.act(|cx| {
        cx.send_ordered_broadcast(Intent::new("ping"), |_, _, result| {
            note(result.get::<String>("trail").unwrap())
        })
    });
    assert_eq!(notes(), ["2 after []", "1 after [2]", "21"]);
    app.act(|cx| cx.send_broadcast(Intent::new("ping").with_package("another")));
    app.act(|cx| cx.send_broadcast(Intent::new("ping").with_flags(IntentFlags::RECEIVER_REGISTERED_ONLY)));
    assert_eq!(notes().len(), 2);
}

#[test]
fn a_receiver_goes_with_its_activity_or_when_withdrawn() {
    // CTX-32
    let mut app = run(app::<A>());
    app.push::<A, B>();
    let first = listen::<A>(&mut app, 1, false);
    let second = listen::<B>(&mut app, 2, false);
    app.finish::<B>();
    app.act(|cx| {
        cx.send_broadcast(Intent::new("ping"));
        assert!(cx.unsubscribe(first) && !cx.unsubscribe(second));
    });
    assert!(notes().is_empty());
}

#[test]
fn one_receivers_panic_costs_no_other_the_broadcast() {
    let mut app = run(app::<A>().receiver::<Ear>());
    app.push::<A, B>();
    app.from::<B, _>(|cx| cx.register_receiver(IntentFilter::new("ping").with_priority(5), |_, _, _| fail()));
    listen::<A>(&mut app, -1, false);
    notes();
    app.act(|cx| cx.send_broadcast(Intent::new("ping").with_extra("panic", true)));
    assert_eq!((notes(), app.stack().as_str()), (vec!["Ear ping".to_owned(), "-1 after []".to_owned()], "A"));
}

#[test]
fn a_slow_receiver_is_reported_and_the_manifest_adds_filters() {
    // CTX-22
    let manifest = r#"<application><receiver android:name=".Ear">
        <intent-filter><action android:name="slow" /></intent-filter>
    </receiver></application>"#;
    let (report, reports) = mpsc::channel();
    let app = App::new(package(manifest, &[])).activity::<A>().receiver::<Ear>();
    let mut app = run(app.on_not_responding(move |name| report.send(name.to_owned()).unwrap()));
    let slow = Intent::new("slow").with_extra("dawdle", 11);
    app.act(|cx| cx.send_broadcast(slow.clone()));
    assert!(reports.try_recv().is_err());
    app.act(|cx| cx.send_broadcast(slow.with_flags(IntentFlags::RECEIVER_FOREGROUND)));
    assert_eq!(reports.try_recv().unwrap(), "Ear");
}
