//! The thread that reads input devices and runs the server's timers.

use std::io;
use std::path::Path;
use std::thread::{self, JoinHandle};

use viewloom_input::evdev::{Decoder, DeviceInfo, RecordSize};
use viewloom_input::{InputEvent, KeyAction, KeyCode, Modifiers, Viewport};
use viewloom_ui_sys::{Alarm, InputDevice, InputHandler, InputMonitor, monotonic_now};

use super::{DisplayInfo, DisplayOptions, DisplaySpec};
use crate::SystemEvent;
use crate::dispatch::DeviceId;
use crate::server::Inlet;

/// Stops the thread when dropped.
#[derive(Debug)]
pub(crate) struct Reader {
    pub(crate) alarm: Alarm,
    thread: Option<JoinHandle<()>>,
}

impl Reader {
    /// The devices that are plugged in now have been opened when this returns.
    pub(crate) fn start(display: &DisplayInfo, options: &DisplayOptions, inlet: Inlet) -> io::Result<Self> {
        let viewport = display.viewport().with_calibration(options.calibration);
        let mut handler = Handler { inlet, viewport, options: options.clone() };
        let mut monitor = InputMonitor::new()?;
        if matches!(display.spec, DisplaySpec::Fbdev(_)) {
            monitor.watch(Path::new("/dev/input"), &mut handler);
        }
        let alarm = monitor.alarm();
        let thread = thread::Builder::new().name("input".into()).spawn(move || {
            if let Err(error) = monitor.run(&mut handler) {
                log::error!("input is no longer read: {error}");
            }
        })?;
        Ok(Self { alarm, thread: Some(thread) })
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.alarm.stop();
        // A callback that runs on the thread may be what dropped the server.
        if let Some(thread) =
            self.thread.take().filter(|thread| thread.thread().id() != thread::current().id())
        {
            let _ = thread.join();
        }
    }
}

struct Handler {
    inlet: Inlet,
    viewport: Viewport,
    options: DisplayOptions,
}

struct Device {
    id: DeviceId,
    info: DeviceInfo,
    decoder: Decoder,
}

impl Handler {
    fn send(&self, device: DeviceId, event: InputEvent) {
        match event {
            // The console no longer sees the keyboard, so Ctrl+C cannot be the way out.
            InputEvent::Key(key)
                if (key.action(), key.code()) == (KeyAction::Down, KeyCode::Del)
                    && key.modifiers().contains(Modifiers::CTRL | Modifiers::ALT) =>
            {
                self.inlet.report(SystemEvent::CloseRequested);
            }
            event => self.inlet.send(device, event),
        }
    }
}

impl InputHandler for Handler {
    type Device = Device;

    fn added(&mut self, device: &InputDevice) -> Option<Device> {
        let declared = DeviceInfo::default()
            .with_direct(device.is_direct())
            .with_keys(device.keys())
            .with_relative_axes(device.relative_axes());
        let info =
            device.absolute_axes().fold(declared, |info, (code, min, max)| info.with_axis(code, min, max));
        // A sensor would wake this thread for nothing.
        if !info.is_pointer() && !info.has_keys() {
            return None;
        }
        log::info!("reading {} ({:?})", device.path().display(), device.name());
        if let Err(error) = device.keep_keys_from_console() {
            log::warn!("another program holds {}: {error}", device.path().display());
        }
        let mut decoder =
            Decoder::new(&info, self.viewport).with_key_layout(self.options.key_layout_of(&device.name()));
        let id = DeviceId::unique();
        decoder.restore(device.state(), |event| self.send(id, event));
        self.inlet.count_device(&info, 1);
        Some(Device { id, info, decoder })
    }

    fn data(&mut self, state: &mut Device, device: &InputDevice, bytes: &[u8]) {
        let id = state.id;
        self.inlet.align(&mut state.decoder);
        for record in RecordSize::NATIVE.parse(bytes) {
            state.decoder.decode(record, |event| self.send(id, event));
        }
        if state.decoder.needs_state() {
            state.decoder.restore(device.state(), |event| self.send(id, event));
        }
    }

    fn removed(&mut self, mut state: Device) {
        state.decoder.cancel(monotonic_now(), |event| self.send(state.id, event));
        self.inlet.count_device(&state.info, -1);
    }

    fn alarm(&mut self) {
        self.inlet.run_timers(monotonic_now());
    }
}
