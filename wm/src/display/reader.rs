//! The threads that read input devices and run the server's timers.
//!
//! The kernel keeps only 64 records of a keyboard, which a barcode scanner fills in less time than a frame takes.
//! So the thread that reads never waits for the server: a second one delivers what it has read.

use std::io;
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

use viewloom_input::evdev::{Decoder, DeviceInfo, RecordSize};
use viewloom_input::{InputEvent, Viewport};
use viewloom_ui_sys::{Alarm, InputDevice, InputHandler, InputMonitor, monotonic_now};

use super::DisplayOptions;
use crate::dispatch::DeviceId;
use crate::lock;
use crate::server::Inlet;

pub(super) const DEVICES: &str = "/dev/input";

/// What the reading thread has found.
pub(crate) enum News {
    Input(DeviceId, InputEvent),
    /// A device came (1) or went (-1).
    Device(DeviceInfo, isize),
    Displays,
    Alarm,
}

/// Stops the threads when dropped.
#[derive(Debug)]
pub(crate) struct Reader {
    pub(crate) alarm: Alarm,
    threads: Vec<JoinHandle<()>>,
}

impl Reader {
    /// With a `viewport`, a board's devices are read too. Those that are plugged in now have been counted when this
    /// returns.
    pub(crate) fn start(
        viewport: Option<Arc<Mutex<Viewport>>>,
        options: &DisplayOptions,
        inlet: Inlet,
    ) -> io::Result<Self> {
        let mut monitor = InputMonitor::new()?;
        let mut reader = Self { alarm: monitor.alarm(), threads: Vec::new() };
        let mut handler = match viewport {
            None => {
                let post = Box::new(move |news| inlet.take_in([news]));
                Handler {
                    post,
                    viewport: Arc::new(Mutex::new(Viewport::new(1, 1))),
                    options: options.clone(),
                }
            }
            Some(viewport) => {
                let (sender, receiver) = mpsc::channel();
                let post = Box::new(move |news| _ = sender.send(news));
                let mut handler = Handler { post, viewport, options: options.clone() };
                monitor.watch(Path::new(DEVICES), &mut handler);
                monitor.watch_displays();
                inlet.take_in(receiver.try_iter());
                reader.threads.push(
                    thread::Builder::new()
                        .name("dispatch".into())
                        .spawn(move || deliver(&receiver, &inlet))?,
                );
                handler
            }
        };
        reader.threads.push(thread::Builder::new().name("input".into()).spawn(move || {
            if let Err(error) = monitor.run(&mut handler) {
                log::error!("input is no longer read: {error}");
            }
        })?);
        Ok(reader)
    }
}

/// What gathers while one batch is dealt with makes the next, so a fast mouse costs one repaint for each.
fn deliver(receiver: &Receiver<News>, inlet: &Inlet) {
    while let Ok(first) = receiver.recv() {
        inlet.take_in([first].into_iter().chain(receiver.try_iter().take(256)));
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.alarm.stop();
        // A callback that runs on one of them may be what dropped the server.
        for thread in self.threads.drain(..).filter(|thread| thread.thread().id() != thread::current().id()) {
            let _ = thread.join();
        }
    }
}

struct Handler {
    post: Box<dyn Fn(News) + Send>,
    viewport: Arc<Mutex<Viewport>>,
    options: DisplayOptions,
}

struct Device {
    id: DeviceId,
    info: DeviceInfo,
    decoder: Decoder,
}

pub(super) fn declared(device: &InputDevice) -> DeviceInfo {
    let info = DeviceInfo::default()
        .with_name(&device.name())
        .with_direct(device.is_direct())
        .with_keys(device.keys())
        .with_relative_axes(device.relative_axes());
    device.absolute_axes().fold(info, |info, (code, min, max)| info.with_axis(code, min, max))
}

impl InputHandler for Handler {
    type Device = Device;

    fn added(&mut self, device: &InputDevice) -> Option<Device> {
        let info = declared(device);
        // A sensor would wake this thread for nothing.
        if !info.is_pointer() && !info.has_keys() {
            return None;
        }
        log::info!("reading {} ({:?})", device.path().display(), device.name());
        let (id, layout) = (DeviceId::unique(), self.options.key_layout_of(&device.name()));
        let mut decoder = Decoder::new(&info, *lock(&self.viewport)).with_key_layout(layout);
        decoder.restore(device.state(), |event| (self.post)(News::Input(id, event)));
        (self.post)(News::Device(info.clone(), 1));
        Some(Device { id, info, decoder })
    }

    fn data(&mut self, state: &mut Device, device: &InputDevice, bytes: &[u8]) {
        let post = |event| (self.post)(News::Input(state.id, event));
        state.decoder.set_viewport(*lock(&self.viewport));
        for record in RecordSize::NATIVE.parse(bytes) {
            state.decoder.decode(record, post);
        }
        if state.decoder.needs_state() {
            log::warn!("{} sent input faster than it was read, and some was lost", device.path().display());
            state.decoder.restore(device.state(), post);
        }
    }

    fn removed(&mut self, mut state: Device) {
        state.decoder.cancel(monotonic_now(), |event| (self.post)(News::Input(state.id, event)));
        (self.post)(News::Device(state.info, -1));
    }

    fn displays_changed(&mut self) {
        (self.post)(News::Displays);
    }

    fn alarm(&mut self) {
        (self.post)(News::Alarm);
    }
}
