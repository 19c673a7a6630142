//! The message loop.

use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

use viewloom_context::{Clock, HandlerThread, Looper};

fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

#[test]
fn messages_run_by_due_time_then_sending_order_and_never_early() {
    // CTX-3, CTX-4, CTX-16
    let clock = Clock::manual();
    let looper = Looper::new(clock.clone()).unwrap();
    let (sender, heard) = mpsc::channel();
    let post = |delay, name: &'static str| {
        let sender = sender.clone();
        looper.handler().post_delayed(ms(delay), move || sender.send(name).unwrap()).unwrap()
    };
    post(20, "late");
    post(0, "first");
    let withdrawn = post(0, "withdrawn");
    post(0, "second");
    assert!(looper.handler().remove(withdrawn));
    assert_eq!(heard.try_iter().count(), 0);

    clock.advance_to(ms(19));
    looper.run_due();
    assert_eq!(heard.try_iter().collect::<Vec<_>>(), ["first", "second"]);
    assert_eq!(looper.next_deadline(), Some(ms(20)));
    clock.advance_to(ms(20));
    looper.run_due();
    assert_eq!(heard.try_iter().collect::<Vec<_>>(), ["late"]);
}

#[test]
fn quitting_runs_what_is_due_and_refuses_the_rest() {
    // CTX-10
    let looper = Looper::new(Clock::manual()).unwrap();
    let (sender, heard) = mpsc::channel();
    for delay in [0, 5] {
        let sender = sender.clone();
        looper.handler().post_delayed(ms(delay), move || sender.send(delay).unwrap());
    }
    looper.handler().quit();
    assert_eq!(looper.handler().post(|| ()), None);
    looper.run();
    assert_eq!(heard.try_iter().collect::<Vec<_>>(), [0]);
}

#[test]
fn nothing_is_lost_or_reordered_when_threads_post_at_once() {
    // CTX-7, CTX-13, CTX-17
    const EACH: usize = 20_000;
    let worker = HandlerThread::start("worker").unwrap();
    let received = Arc::new(Mutex::new([0; 4]));
    std::thread::scope(|scope| {
        for thread in 0..4 {
            let (handler, received) = (worker.handler(), &received);
            scope.spawn(move || {
                for number in 0..EACH {
                    let received = Arc::clone(received);
                    handler.post(move || {
                        let next = &mut received.lock().unwrap()[thread];
                        *next += usize::from(*next == number);
                    });
                }
            });
        }
    });
    drop(worker);
    assert_eq!(*received.lock().unwrap(), [EACH; 4]);
}
