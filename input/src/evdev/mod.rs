//! Turns the records of a Linux input device into key and motion events.
//!
//! ```
//! use std::time::Duration;
//! use viewloom_input::evdev::{Decoder, DeviceInfo, Record, codes::*};
//! use viewloom_input::{InputEvent, MotionAction, Viewport};
//!
//! let panel = DeviceInfo::default().with_keys([BTN_TOUCH]).with_axis(ABS_X, 0, 4095).with_axis(ABS_Y, 0, 4095);
//! let mut decoder = Decoder::new(&panel, Viewport::new(800, 480));
//! let mut events = Vec::new();
//! for (kind, code, value) in [(EV_ABS, ABS_X, 2048), (EV_ABS, ABS_Y, 1024), (EV_KEY, BTN_TOUCH, 1), (EV_SYN, 0, 0)] {
//!     decoder.decode(Record { time: Duration::ZERO, kind, code, value }, |event| events.push(event));
//! }
//! let [InputEvent::Motion(down)] = &events[..] else { panic!("one touch was expected") };
//! assert_eq!((down.action(), down.x().floor(), down.y().floor()), (MotionAction::Down, 400.0, 120.0));
//! ```

pub mod codes;
mod device;
mod fingers;
mod keyboard;
mod mouse;
mod record;
mod rotary;
mod spike;
mod touch;

use std::time::Duration;

pub use device::DeviceInfo;
pub use record::{Record, RecordSize};

use crate::{InputEvent, KeyLayout, Rotation, Viewport};
use codes::{EV_KEY, EV_SYN, SYN_DROPPED, SYN_REPORT, is_pointer_button};
use device::Pointing;
use keyboard::Keyboard;
use mouse::Mouse;
use rotary::Rotary;
use touch::TouchPanel;

/// The highest key code that the kernel defines.
const KEY_MAX: u16 = 0x2ff;
/// The value that ends a report which the kernel made up. It releases every key and button that way when a device
/// is unplugged or suspended, and that must not count as a click.
const MADE_BY_KERNEL: i32 = 1;

type Emit<'a> = &'a mut dyn FnMut(InputEvent);

#[derive(Debug)]
enum PointingDevice {
    None,
    Touch(TouchPanel),
    Mouse(Mouse),
    Rotary(Rotary),
}

/// Decodes one device. Whatever the records say, gestures and key presses come out well formed and times never
/// run backwards.
#[derive(Debug)]
#[doc(alias = "InputReader")]
pub struct Decoder {
    keyboard: Keyboard,
    pointer: PointingDevice,
    time: Duration,
    /// The keys of this report, held back until its end shows whether a user released them.
    pending_keys: Vec<Record>,
    /// Whether this report releases a key or button.
    releases: bool,
    /// Within the report that an overflow cut short.
    skipping: bool,
    needs_state: bool,
}

impl Decoder {
    /// A decoder for `device`, pointing at `viewport`, with the default key layout.
    pub fn new(device: &DeviceInfo, viewport: Viewport) -> Self {
        let pointer = match device.pointing() {
            Pointing::None => PointingDevice::None,
            Pointing::Rotary => PointingDevice::Rotary(Rotary::new(device)),
            Pointing::AbsoluteMouse | Pointing::RelativeMouse => {
                PointingDevice::Mouse(Mouse::new(device, viewport))
            }
            _ => PointingDevice::Touch(TouchPanel::new(device, viewport)),
        };
        Self {
            keyboard: Keyboard::default(),
            pointer,
            time: Duration::ZERO,
            pending_keys: Vec::new(),
            releases: false,
            skipping: false,
            needs_state: true,
        }
    }

    /// The same decoder with another key layout.
    #[must_use]
    pub fn with_key_layout(mut self, layout: KeyLayout) -> Self {
        self.keyboard.layout = layout;
        self
    }

    /// Points at a screen that has been turned, resized or calibrated. It applies from the next report.
    pub fn set_viewport(&mut self, new: Viewport) {
        if let PointingDevice::Touch(TouchPanel { viewport, .. })
        | PointingDevice::Mouse(Mouse { viewport, .. }) = &mut self.pointer
        {
            *viewport = new;
        }
    }

    /// Follows a picture that has been turned on its panel. It applies from the next report.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        if let PointingDevice::Touch(TouchPanel { viewport, .. })
        | PointingDevice::Mouse(Mouse { viewport, .. }) = &mut self.pointer
        {
            *viewport = viewport.with_rotation(rotation);
        }
    }

    /// Takes in one record, and passes the events that it completes to `emit`.
    pub fn decode(&mut self, record: Record, mut emit: impl FnMut(InputEvent)) {
        self.time = self.time.max(record.time);
        let record = Record { time: self.time, ..record };
        let ends_report = (record.kind, record.code) == (EV_SYN, SYN_REPORT);
        if (record.kind, record.code) == (EV_SYN, SYN_DROPPED) {
            (self.skipping, self.needs_state) = (true, true);
            return self.cancel(record.time, emit);
        }
        if self.skipping {
            self.skipping = !ends_report;
            return;
        }
        if ends_report && std::mem::take(&mut self.releases) && record.value == MADE_BY_KERNEL {
            return self.cancel(record.time, emit);
        }
        self.releases |= (record.kind, record.value) == (EV_KEY, 0);
        if ends_report || self.pending_keys.len() > usize::from(KEY_MAX) {
            for key in self.pending_keys.drain(..) {
                self.keyboard.read(Record { time: record.time, ..key }, &mut emit);
            }
        }
        match &mut self.pointer {
            _ if is_key(record) => self.pending_keys.push(record),
            PointingDevice::Touch(panel) => panel.read(record, &mut emit),
            PointingDevice::Mouse(mouse) => mouse.read(record, &mut emit),
            PointingDevice::Rotary(rotary) => rotary.read(record, &mut emit),
            PointingDevice::None => {}
        }
    }

    /// Whether to call [`restore`](Self::restore): at the start, and after the kernel dropped records.
    pub fn needs_state(&self) -> bool {
        self.needs_state
    }

    /// Takes in the device's present state, as `(kind, code, value)` of the records that would lead to it.
    ///
    /// The kernel reports only changes, so without this a touch could lack a coordinate. A finger or key that is
    /// already down is ignored until it has been lifted.
    pub fn restore(
        &mut self,
        state: impl IntoIterator<Item = (u16, u16, i32)>,
        mut emit: impl FnMut(InputEvent),
    ) {
        self.needs_state = false;
        for (kind, code, value) in state.into_iter().chain([(EV_SYN, SYN_REPORT, 0)]) {
            let record = Record { time: self.time, kind, code, value };
            match &mut self.pointer {
                _ if is_key(record) => self.keyboard.restore(record),
                PointingDevice::Touch(panel) => panel.restore(record, &mut emit),
                PointingDevice::Mouse(mouse) => mouse.restore(record),
                PointingDevice::Rotary(rotary) => rotary.restore(record),
                PointingDevice::None => {}
            }
        }
    }

    /// Withdraws whatever is pressed, as when the device is unplugged: a cancel for the gesture, and a cancelled
    /// release for each key.
    pub fn cancel(&mut self, time: Duration, mut emit: impl FnMut(InputEvent)) {
        self.time = self.time.max(time);
        self.pending_keys.clear();
        self.releases = false;
        self.keyboard.cancel(self.time, &mut emit);
        match &mut self.pointer {
            PointingDevice::Touch(panel) => panel.cancel(self.time, &mut emit),
            PointingDevice::Mouse(mouse) => mouse.cancel(self.time, &mut emit),
            PointingDevice::Rotary(_) | PointingDevice::None => {}
        }
    }
}

fn is_key(record: Record) -> bool {
    record.kind == EV_KEY && record.code <= KEY_MAX && !is_pointer_button(record.code)
}
