//! Watched file descriptors.

use std::cell::Cell;
use std::fs::File;
use std::io::{Read, Write, pipe};
use std::net::Shutdown;
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::rc::Rc;

use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};
use viewloom_context::{Clock, FdEvents, Looper, WatchId};

use crate::{Log, manual_looper, ms};

/// Reads one byte for each call, and never asks to stop. The end, or a failure, is logged as `$`.
fn watch_bytes(looper: &Looper, source: impl AsFd + Read + 'static, log: &Log) -> WatchId {
    let log = Rc::new(log.clone());
    let watch = looper.watch_fd(source, FdEvents::INPUT, move |source, _| {
        let mut byte = *b"$";
        _ = source.read(&mut byte);
        log.add(char::from(byte[0]));
        true
    });
    watch.unwrap()
}

fn turn(looper: &Looper, times: usize) {
    (0..times).for_each(|_| _ = looper.run_due());
}

#[test]
fn a_terminal_wakes_a_sleeping_looper_and_unplugging_it_ends_the_watch() {
    // CTX-7
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let device = openpt(flags).unwrap();
    unlockpt(&device).unwrap();
    let port = File::from(ioctl_tiocgptpeer(&device, flags).unwrap());
    let (looper, log) = (Looper::new(Clock::system()).unwrap(), Log::default());
    let watch = watch_bytes(&looper, port, &log);
    let writer = std::thread::spawn(move || {
        std::thread::sleep(ms(20));
        let mut device = File::from(device);
        device.write_all(b"7\n").unwrap();
        device
    });
    looper.wait(None);
    turn(&looper, 5);
    assert_eq!(log.take(), "7 \n");
    drop(writer.join().unwrap());
    looper.wait(None);
    turn(&looper, 5);
    assert_eq!(log.take(), "$");
    assert!(!looper.unwatch_fd(watch));
}

#[test]
fn a_looper_that_never_sleeps_still_serves_its_descriptors() {
    fn stay_busy() {
        Looper::my_looper().unwrap().handler().post(stay_busy);
    }
    let looper = Looper::prepare(Clock::manual()).unwrap();
    let ((port, mut device), served) = (pipe().unwrap(), Rc::new(Cell::new(false)));
    let (handler, seen) = (looper.handler().clone(), Rc::clone(&served));
    let callback = move |_: &mut _, events| {
        seen.set(events == FdEvents::INPUT);
        handler.quit().is_err()
    };
    looper.watch_fd(port, FdEvents::INPUT, callback).unwrap();
    stay_busy();
    turn(&looper, 3);
    assert!(!served.get());
    device.write_all(b"x").unwrap();
    looper.run();
    assert!(served.get());
}

#[test]
fn after_a_hang_up_the_rest_is_read_and_then_nothing_spins() {
    let (looper, log) = (manual_looper(), Log::default());
    let (socket, mut peer) = UnixStream::pair().unwrap();
    let watch = watch_bytes(&looper, socket, &log);
    peer.write_all(b"abc").unwrap();
    peer.shutdown(Shutdown::Write).unwrap();
    turn(&looper, 10);
    assert_eq!(log.take(), "a b c $");
    assert!(!looper.unwatch_fd(watch));
    assert_eq!(peer.read(&mut [0]).unwrap(), 0, "the source has been closed");
}

#[test]
fn a_callback_that_ignores_a_hang_up_hears_of_it_once() {
    let (looper, log) = (manual_looper(), Log::default());
    let (socket, mut peer) = UnixStream::pair().unwrap();
    let heard = log.clone();
    let callback = move |_: &mut _, events: FdEvents| {
        heard.add(events.contains(FdEvents::HANG_UP));
        true
    };
    looper.watch_fd(socket, FdEvents::INPUT, callback).unwrap();
    peer.write_all(b"unread").unwrap();
    peer.shutdown(Shutdown::Both).unwrap();
    turn(&looper, 10);
    assert_eq!(log.take(), "true");
}

#[test]
fn a_callback_may_change_and_end_watches() {
    let (looper, log) = (manual_looper(), Log::default());
    let (first, second) = UnixStream::pair().unwrap();
    (&first).write_all(b"x").unwrap();
    let (doomed, inner, heard) = (Rc::new(Cell::new(None)), looper.clone(), log.clone());
    let victim = Rc::clone(&doomed);
    let callback = move |_: &mut _, events| {
        heard.add(events == FdEvents::OUTPUT && inner.unwatch_fd(victim.get().unwrap()));
        false
    };
    let watch = looper.watch_fd(first, FdEvents::INPUT, callback).unwrap();
    turn(&looper, 1);
    doomed.set(Some(watch_bytes(&looper, second, &log)));
    assert!(looper.set_fd_events(watch, FdEvents::OUTPUT));
    turn(&looper, 3);
    assert_eq!(log.take(), "true");
    assert!(!looper.set_fd_events(watch, FdEvents::INPUT));
}
