//! The message loop.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use viewloom_context::{Clock, Handler, HandlerThread, Looper, LooperError, Message};

use crate::{Log, manual_looper, ms};

#[test]
fn a_thread_has_one_looper_from_prepare_until_it_is_dropped() {
    // CTX-1, CTX-2, CTX-12
    assert!(Looper::my_looper().is_none());
    assert!(matches!(Handler::for_current_thread(), Err(LooperError::NotPrepared)));
    let (looper, log) = (Looper::prepare(Clock::manual()).unwrap(), Log::default());
    assert!(matches!(Looper::prepare(Clock::manual()), Err(LooperError::AlreadyPrepared)));
    let handler = Handler::for_current_thread().unwrap();
    handler.post(log.noting("ran"));
    Looper::my_looper().unwrap().run_due();
    assert_eq!(log.take(), "ran");
    assert!(handler.is_current_thread());
    std::thread::scope(|scope| {
        scope.spawn(|| assert!(Looper::my_looper().is_none() && !handler.is_current_thread()));
    });
    drop(looper);
    assert!(Looper::my_looper().is_none());
    assert_eq!(handler.post(|| ()), None);
}

#[test]
fn every_thread_reaches_the_main_looper_and_none_can_quit_it() {
    // CTX-2, CTX-10
    let (main, log) = (Looper::prepare_main(Clock::manual()).unwrap(), Log::default());
    let found = std::thread::spawn(Looper::main_handler).join().unwrap().unwrap();
    assert!(matches!(found.quit(), Err(LooperError::MainCannotQuit)));
    assert!(matches!(found.quit_safely(), Err(LooperError::MainCannotQuit)));
    found.post(log.noting("ran"));
    assert!(main.run_due());
    assert_eq!(log.take(), "ran");

    let second = Looper::prepare_main(Clock::manual()).unwrap();
    assert!(second.handler().is_current_thread());
    drop(second);
    assert!(found.is_current_thread());
    drop(main);
    assert!(Looper::main_handler().is_none());
}

#[test]
fn messages_run_by_due_time_then_sending_order_and_never_early() {
    // CTX-4, CTX-5
    let (looper, log) = (manual_looper(), Log::default());
    let handler = looper.handler();
    looper.clock().advance_to(ms(10));
    handler.post_delayed(Duration::MAX, log.noting("never"));
    handler.post_delayed(ms(10), log.noting("late"));
    handler.post(log.noting("first"));
    handler.post_at(ms(10), log.noting("second"));
    handler.post_at(ms(3), log.noting("overdue"));

    looper.clock().advance_to(ms(19));
    looper.clock().advance_to(ms(1));
    looper.run_due();
    assert_eq!(log.take(), "overdue first second");
    assert_eq!(looper.next_deadline(), Some(ms(20)));
    looper.clock().advance_to(ms(20));
    looper.run_due();
    assert_eq!(log.take(), "late");
}

#[test]
fn nothing_is_dispatched_within_a_send_or_within_another_message() {
    // CTX-3
    let (looper, log) = (manual_looper(), Log::default());
    let (inner, inner_log) = (looper.clone(), log.clone());
    looper.post_local(move || {
        inner.handler().post_at_front(inner_log.noting("posted"));
        inner.run_due();
        inner.run();
        inner_log.add("done");
    });
    assert_eq!(log.take(), "");
    looper.run_due();
    assert_eq!(log.take(), "done");
    looper.run_due();
    assert_eq!(log.take(), "posted");
}

#[test]
fn the_front_of_the_queue_is_before_everything_queued() {
    // CTX-6
    let (looper, log) = (manual_looper(), Log::default());
    looper.handler().post(log.noting("c"));
    let _barrier = looper.handler().post_sync_barrier();
    looper.handler().post_at_front(log.noting("b"));
    looper.handler().post_at_front(log.noting("a"));
    looper.run_due();
    assert_eq!(log.take(), "a b c");
}

#[test]
fn a_looper_sleeps_until_an_earlier_message_is_due_without_polling() {
    // CTX-7
    let looper = Looper::new(Clock::system()).unwrap();
    let handler = looper.handler().clone();
    handler.post_delayed(Duration::from_secs(3600), || ());
    let sender = std::thread::spawn(move || {
        std::thread::sleep(ms(30));
        handler.clone().post_delayed(ms(30), move || handler.quit().unwrap());
    });
    let mut turns = 0;
    while looper.run_due() {
        looper.wait(None);
        turns += 1;
    }
    sender.join().unwrap();
    assert!(turns <= 4, "{turns} turns");
}

#[test]
fn idle_handlers_run_in_order_once_between_dispatches() {
    // CTX-8
    let (looper, log) = (manual_looper(), Log::default());
    let [stays, _] = [("stays", true), ("once", false)].map(|(name, keep)| {
        let note = log.noting(name);
        looper.add_idle_handler(move || {
            note();
            keep
        })
    });
    assert_eq!(looper.next_deadline(), Some(Duration::ZERO), "the looper must not sleep first");
    looper.handler().post_delayed(ms(5), log.noting("later"));
    let (handler, chained) = (looper.handler().clone(), log.noting("chained"));
    looper.handler().post(move || _ = handler.post(chained));
    looper.run_due();
    assert_eq!(log.take(), "", "a message is still due");
    looper.run_due();
    looper.run_due();
    assert_eq!(log.take(), "chained stays once");
    assert_eq!(looper.next_deadline(), Some(ms(5)));

    let barrier = looper.handler().post_sync_barrier();
    looper.handler().post_at_front(log.noting("front"));
    looper.run_due();
    assert_eq!((log.take().as_str(), looper.next_deadline()), ("front", None));
    drop(barrier);
    looper.clock().advance_to(ms(5));
    looper.run_due();
    assert_eq!(log.take(), "later stays");
    assert!(looper.remove_idle_handler(stays) && !looper.remove_idle_handler(stays));
}

#[test]
fn a_barrier_lets_only_asynchronous_messages_pass() {
    // CTX-9
    let (looper, log) = (manual_looper(), Log::default());
    let handler = looper.handler();
    handler.post(log.noting("ahead"));
    let barrier = handler.post_sync_barrier();
    handler.post(log.noting("held"));
    handler.send(Message::from_fn(log.noting("marked")).asynchronous());
    handler.builder().asynchronous().build().post(log.noting("urgent"));
    looper.run_due();
    assert_eq!((log.take().as_str(), looper.next_deadline()), ("ahead marked urgent", None));
    drop(barrier);
    looper.run_due();
    assert_eq!(log.take(), "held");
}

#[test]
fn removing_a_barrier_wakes_the_looper() {
    // CTX-7, CTX-9
    let worker = HandlerThread::start("worker").unwrap();
    let (sender, heard) = mpsc::channel();
    let barrier = worker.handler().post_sync_barrier();
    worker.handler().post(move || sender.send(()).unwrap());
    assert!(heard.recv_timeout(ms(20)).is_err());
    drop(barrier);
    assert!(heard.recv_timeout(ms(60_000)).is_ok());
}

#[test]
fn quitting_safely_runs_what_is_due_and_quitting_does_not() {
    // CTX-10
    for (safely, expected) in [(true, "due"), (false, "")] {
        let (looper, log) = (manual_looper(), Log::default());
        let handler = looper.handler();
        let _barrier = handler.post_sync_barrier();
        handler.post(log.noting("due"));
        handler.post_delayed(ms(5), log.noting("late"));
        if safely { handler.quit_safely() } else { handler.quit() }.unwrap();
        assert_eq!(handler.post(log.noting("refused")), None);
        assert_eq!(looper.post_local(log.noting("refused")), None);
        looper.clock().advance_to(ms(5));
        looper.run();
        assert_eq!(log.take(), expected);
    }
}

#[test]
fn the_logger_hears_of_each_message_before_and_after() {
    // CTX-11
    let (looper, log) = (manual_looper(), Log::default());
    let (logged, note) = (log.clone(), log.noting("|"));
    looper.set_logger(move |dispatch| logged.add(dispatch));
    let handler = looper.handler().builder().name("scale").handle_message(move |_| note()).build();
    handler.send(Message::new(7));
    looper.run_due();
    assert_eq!(log.take(), r#""scale" starts message 1 (code 7) | "scale" finished message 1 (code 7)"#);
    looper.clear_logger();
    handler.send(Message::new(7));
    looper.run_due();
    assert_eq!(log.take(), "|");
}

#[test]
fn a_million_messages_from_four_threads_keep_each_threads_order() {
    // CTX-13
    const EACH: i64 = 250_000;
    let worker = HandlerThread::start("worker").unwrap();
    let (in_order, mut next) = (Arc::new(AtomicUsize::new(0)), [0; 4]);
    let counted = Arc::clone(&in_order);
    let handler = worker.handler().builder().handle_message(move |message| {
        let next = &mut next[message.what() as usize];
        assert_eq!(message.arg1(), *next);
        *next += 1;
        counted.fetch_add(1, Ordering::Relaxed);
    });
    let handler = &handler.build();
    std::thread::scope(|scope| {
        for thread in 0..4 {
            scope.spawn(move || {
                (0..EACH).for_each(|n| _ = handler.send(Message::new(thread).with_args(n, 0)))
            });
        }
    });
    drop(worker);
    assert_eq!(in_order.load(Ordering::Relaxed), 1_000_000);
}

#[test]
fn a_handler_thread_runs_its_own_looper() {
    // CTX-17
    let worker = HandlerThread::start("sensor").unwrap();
    let (sender, heard) = mpsc::channel();
    let handler = worker.handler().clone();
    worker.handler().post(move || {
        sender.send((std::thread::current().name().map(str::to_owned), handler.is_current_thread())).unwrap();
    });
    assert_eq!(heard.recv().unwrap(), (Some("sensor".into()), true));
}

#[test]
fn local_work_keeps_its_place_and_is_freed_on_its_own_thread() {
    let (looper, log) = (manual_looper(), Log::default());
    let local = Rc::new(log.clone());
    let post = |name| {
        let local = Rc::clone(&local);
        looper.post_local(move || local.add(name)).unwrap()
    };
    post("a");
    looper.handler().post(log.noting("b"));
    let withdrawn = post("withdrawn");
    post("c");
    let handler = looper.handler().clone();
    assert!(std::thread::spawn(move || handler.remove(withdrawn)).join().unwrap());
    looper.run_due();
    assert_eq!((log.take().as_str(), Rc::strong_count(&local)), ("a b c", 1));
}

#[test]
fn a_panic_loses_no_other_message_and_is_not_repeated() {
    let (looper, log) = (manual_looper(), Log::default());
    looper.handler().post(|| panic!("in a message"));
    looper.handler().post(log.noting("after"));
    looper.add_idle_handler(|| panic!("when idle"));
    for _ in 0..2 {
        assert!(catch_unwind(AssertUnwindSafe(|| looper.run_due())).is_err());
    }
    looper.handler().post(log.noting("again"));
    looper.run_due();
    assert_eq!(log.take(), "after again");
}
