//! Requests to end the process.

use std::io;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;

/// Runs `callback`, on a thread of its own, at the first SIGINT or SIGTERM, so that the program can end in order.
///
/// A second signal ends the process at once, so a program that is stuck can still be
/// stopped. This lasts for the life of the process, and the thread sleeps until a signal comes.
pub fn on_termination(callback: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM])?;
    std::thread::Builder::new().name("signals".into()).spawn(move || {
        let mut signals = signals.forever();
        signals.next();
        callback();
        if let Some(signal) = signals.next() {
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}
