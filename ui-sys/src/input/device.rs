//! One `/dev/input/eventN`, and the requests of the kernel's `linux/input.h`.

use std::cell::Cell;
use std::ffi::{c_int, c_ulong};
use std::ops::RangeInclusive;
use std::os::fd::OwnedFd;
use std::path::{Path, PathBuf};

use rustix::fs::OFlags;
use rustix::ioctl::opcode;

use crate::DeviceError;
use crate::ioctl::{open_device, with_data, with_number};

const GROUP: u8 = b'E';
const EVIOCGNAME: u8 = 0x06;
const EVIOCGPROP: u8 = 0x09;
const EVIOCGMTSLOTS: u8 = 0x0a;
const EVIOCGKEY: u8 = 0x18;
const EVIOCGBIT: u8 = 0x20;
const EVIOCGABS: u8 = 0x40;
const EVIOCGRAB: u8 = 0x90;
const EVIOCSMASK: u8 = 0x93;
const EVIOCSCLOCKID: u8 = 0xa0;

const EV_KEY: u16 = 1;
const EV_REL: u16 = 2;
const EV_ABS: u16 = 3;
const EV_MSC: u16 = 4;
const ABS_MT_SLOT: u16 = 0x2f;
const ABS_MAX: u16 = 0x3f;
const INPUT_PROP_DIRECT: u16 = 1;
const CLOCK_MONOTONIC: c_int = 1;
/// From Escape to Delete: the keys that the console turns into text.
const TYPING_KEYS: RangeInclusive<u16> = 1..=111;
const KEY_COUNT: usize = 0x300;
const MAX_SLOTS: usize = 32;

/// An open input device, whose records are stamped with `CLOCK_MONOTONIC`.
#[derive(Debug)]
pub struct InputDevice {
    pub(super) node: OwnedFd,
    path: PathBuf,
    can_type: bool,
    is_grabbed: Cell<bool>,
}

impl InputDevice {
    /// Opens a node such as `/dev/input/event0`.
    pub fn open(path: &Path) -> Result<Self, DeviceError> {
        let failed = |cause| DeviceError::new(path, "an input device", cause);
        let node = open_device(path, OFlags::RDONLY).map_err(failed)?;
        // SAFETY: the request reads one `int`.
        unsafe { with_data(&node, opcode::write::<c_int>(GROUP, EVIOCSCLOCKID), &mut { CLOCK_MONOTONIC }) }
            .map_err(failed)?;
        // An `input_mask` with no codes: raw scan codes would fill a third of the kernel's small buffer.
        let mut no_misc = [u32::from(EV_MSC), 0, 0, 0];
        // SAFETY: the request reads the 16 bytes of the mask, and follows no pointer when its size is 0.
        let _ = unsafe { with_data(&node, opcode::write::<[u32; 4]>(GROUP, EVIOCSMASK), &mut no_misc) };
        let mut device = Self { node, path: path.to_owned(), can_type: false, is_grabbed: Cell::new(false) };
        device.can_type = device.keys().any(|key| TYPING_KEYS.contains(&key));
        Ok(device)
    }

    /// The device's node.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What the driver calls the device.
    pub fn name(&self) -> String {
        let name = self.query(EVIOCGNAME, [0u8; 128]);
        String::from_utf8_lossy(name.split(|&byte| byte == 0).next().unwrap_or_default()).into_owned()
    }

    /// Whether the device says that it lies on the screen.
    pub fn is_direct(&self) -> bool {
        self.bits(EVIOCGPROP).any(|property| property == INPUT_PROP_DIRECT)
    }

    /// The codes of its keys and buttons.
    pub fn keys(&self) -> impl Iterator<Item = u16> + use<> {
        self.bits(EVIOCGBIT + EV_KEY as u8)
    }

    /// The codes of its relative axes.
    pub fn relative_axes(&self) -> impl Iterator<Item = u16> + use<> {
        self.bits(EVIOCGBIT + EV_REL as u8)
    }

    /// The code, minimum and maximum of each absolute axis.
    pub fn absolute_axes(&self) -> impl Iterator<Item = (u16, i32, i32)> + '_ {
        self.axes().map(|(code, [_, min, max, ..])| (code, min, max))
    }

    /// The device's present state, as the kind, code and value of the records that would lead to it.
    pub fn state(&self) -> Vec<(u16, u16, i32)> {
        let mut state: Vec<_> = self.bits(EVIOCGKEY).map(|key| (EV_KEY, key, 1)).collect();
        let mut slots = None;
        for (code, [value, _, max, ..]) in self.axes() {
            match slots {
                _ if code == ABS_MT_SLOT => slots = Some((value, max)),
                Some((current, last)) => {
                    let values = self.query(EVIOCGMTSLOTS, [i32::from(code); 1 + MAX_SLOTS]);
                    for (slot, &value) in (0..=last).zip(&values[1..]) {
                        state.extend([(EV_ABS, ABS_MT_SLOT, slot), (EV_ABS, code, value)]);
                    }
                    state.push((EV_ABS, ABS_MT_SLOT, current));
                }
                None => state.push((EV_ABS, code, value)),
            }
        }
        state
    }

    /// If the device can type, takes it away from the console and all other readers, or gives it back. The kernel
    /// does that however the process ends.
    pub(super) fn set_grabbed(&self, grabbed: bool) {
        if !self.can_type || self.is_grabbed.replace(grabbed) == grabbed {
            return;
        }
        // SAFETY: the argument is a flag.
        let done =
            unsafe { with_number(&self.node, opcode::write::<c_int>(GROUP, EVIOCGRAB), grabbed.into()) };
        if let Err(error) = done {
            log::warn!("another program holds {}: {error}", self.path.display());
        }
    }

    /// As `set_grabbed`, but not while a key is down, or the console would take that for held ever after.
    pub(super) fn grab_when_released(&self) {
        // Asking which keys are down drops the key records that the asker has not read, so another file asks.
        let is_released = || Self::open(&self.path).is_ok_and(|twin| twin.bits(EVIOCGKEY).next().is_none());
        if self.can_type && !self.is_grabbed.get() && is_released() {
            self.set_grabbed(true);
        }
    }

    /// Each absolute axis in rising order, with its `input_absinfo`.
    fn axes(&self) -> impl Iterator<Item = (u16, [i32; 6])> + '_ {
        let codes = self.bits(EVIOCGBIT + EV_ABS as u8).filter(|&code| code <= ABS_MAX);
        codes.map(|code| (code, self.query(EVIOCGABS + code as u8, [0; 6])))
    }

    fn bits(&self, request: u8) -> impl Iterator<Item = u16> + use<> {
        const WORD: usize = c_ulong::BITS as usize;
        let words: [c_ulong; KEY_COUNT / WORD] = self.query(request, [0; KEY_COUNT / WORD]);
        (0..KEY_COUNT).filter(move |bit| words[bit / WORD] >> (bit % WORD) & 1 != 0).map(|bit| bit as u16)
    }

    /// Lets a request fill `buffer`. A device that has just gone leaves it as it is, and the next read finds that out.
    fn query<T: Integer, const N: usize>(&self, request: u8, mut buffer: [T; N]) -> [T; N] {
        // SAFETY: the opcode carries the buffer's size, to which these requests keep, and any bits make an integer.
        let _ = unsafe { with_data(&self.node, opcode::read::<[T; N]>(GROUP, request), &mut buffer) };
        buffer
    }
}

trait Integer {}
impl Integer for u8 {}
impl Integer for i32 {}
impl Integer for c_ulong {}
