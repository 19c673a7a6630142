//! The text console that shares the screen.

mod guardian;
mod terminal;

use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex, Weak};

use rustix::fs::OFlags;
use signal_hook::iterator::{Handle, Signals};

use crate::ioctl::open_device;
use crate::{DeviceError, lock};
use guardian::Guardian;
use terminal::{LEAVING, RETURNING, Terminal};

/// A process has one console, however many displays it opens.
static TAKEN: Mutex<Weak<Taken>> = Mutex::new(Weak::new());

#[derive(Debug)]
struct Taken {
    terminal: Arc<Terminal>,
    signals: Handle,
    _guardian: Option<Guardian>,
}

/// While one of these lives, the console draws no cursor or kernel text over the picture.
///
/// The console comes back however the process ends, SIGKILL included: a small process waits to see to that.
#[derive(Clone, Debug)]
pub struct Console(Arc<Taken>);

impl Console {
    /// Puts the console that is on screen into graphics mode.
    ///
    /// `on_switch` runs on a thread of its own, with `false` before another console gets the screen and `true` when
    /// this one has it back. If the console is taken already, only the first taker hears of that.
    pub fn enter_graphics_mode(on_switch: impl FnMut(bool) + Send + 'static) -> Result<Self, DeviceError> {
        let mut shared = lock(&TAKEN);
        if let Some(taken) = shared.upgrade() {
            return Ok(Self(taken));
        }
        let taken = take(find()?, Box::new(on_switch)).map_err(failure)?;
        let taken = Arc::new(taken);
        *shared = Arc::downgrade(&taken);
        Ok(Self(taken))
    }

    /// Whether the console could be taken. It is left as it is.
    pub fn check() -> Result<(), DeviceError> {
        find().map(drop)
    }

    /// Asks for the console with this number, from 1, as Ctrl+Alt+F*n* does.
    pub fn switch_to(&self, number: u8) -> io::Result<()> {
        self.0.terminal.activate(number)
    }
}

const ON_SCREEN: &str = "/dev/tty0";

fn failure(cause: io::Error) -> DeviceError {
    DeviceError::new(Path::new(ON_SCREEN), "a console", cause)
}

/// Only root may open the first; a user who logged in on the console may open the second.
fn find() -> Result<Terminal, DeviceError> {
    let open = |path| Terminal::new(open_device(Path::new(path), OFlags::WRONLY)?);
    open(ON_SCREEN).or_else(|error| open("/dev/tty").map_err(|_| failure(error)))
}

fn take(terminal: Terminal, mut on_switch: Box<dyn FnMut(bool) + Send>) -> io::Result<Taken> {
    let mut signals = Signals::new([LEAVING, RETURNING])?;
    let _guardian = Guardian::start(&terminal)
        .inspect_err(|error| log::warn!("the console will not come back after a crash: {error}"))
        .ok();
    let taken = Taken { terminal: Arc::new(terminal), signals: signals.handle(), _guardian };
    let terminal = Arc::clone(&taken.terminal);
    std::thread::Builder::new().name("console".into()).spawn(move || {
        for signal in signals.forever() {
            on_switch(signal == RETURNING);
            if let Err(error) = terminal.acknowledge(signal == RETURNING) {
                log::debug!("the switch of consoles was not acknowledged: {error}");
            }
        }
    })?;
    taken.terminal.take()?;
    Ok(taken)
}

impl Drop for Taken {
    fn drop(&mut self) {
        if let Err(error) = self.terminal.restore() {
            log::warn!("the console could not be put back into text mode: {error}");
        }
        self.signals.close();
    }
}
