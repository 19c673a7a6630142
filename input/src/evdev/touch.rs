//! Touch panels: single touch, and multi-touch protocols A and B.

use std::time::Duration;

use super::codes::*;
use super::device::{AxisRange, DeviceInfo, Pointing};
use super::fingers::{Contact, Fingers, MAX_FINGERS};
use super::spike::SpikeFilter;
use super::{Emit, Record};
use crate::motion::distance;
use crate::{Pointer, Viewport};

const SINGLE_AXES: [u16; 4] = [ABS_X, ABS_Y, ABS_PRESSURE, ABS_TOOL_WIDTH];
const MULTI_AXES: [u16; 4] = [ABS_MT_POSITION_X, ABS_MT_POSITION_Y, ABS_MT_PRESSURE, ABS_MT_TOUCH_MAJOR];

/// One contact's raw values. Drivers declare axes that they never report, so a value counts only once it is seen.
#[derive(Clone, Copy, Debug, Default)]
struct Slot {
    x: Option<i32>,
    y: Option<i32>,
    pressure: Option<i32>,
    size: Option<i32>,
    tracking_id: Option<u32>,
}

#[derive(Debug)]
pub(super) struct TouchPanel {
    protocol: Pointing,
    pub(super) viewport: Viewport,
    /// The codes and ranges of x, y, pressure and size.
    axes: [u16; 4],
    ranges: [AxisRange; 4],
    slots: Vec<Slot>,
    /// May lie beyond `slots`, and records for it are then ignored.
    current: usize,
    button: Option<bool>,
    spikes: SpikeFilter,
    next_key: u64,
    contacts: Vec<Contact>,
    fingers: Fingers,
}

impl TouchPanel {
    pub(super) fn new(device: &DeviceInfo, viewport: Viewport) -> Self {
        let protocol = device.pointing();
        let (axes, slots) =
            if protocol == Pointing::SingleTouch { (SINGLE_AXES, 1) } else { (MULTI_AXES, MAX_FINGERS) };
        Self {
            protocol,
            viewport,
            axes,
            ranges: axes.map(|code| device.range(code)),
            slots: vec![Slot::default(); slots],
            current: 0,
            button: None,
            spikes: SpikeFilter::default(),
            next_key: 0,
            contacts: Vec::new(),
            fingers: Fingers::default(),
        }
    }

    pub(super) fn read(&mut self, record: Record, emit: Emit<'_>) {
        match (record.kind, record.code) {
            (EV_SYN, SYN_REPORT) => self.commit(record.time, emit),
            (EV_SYN, SYN_MT_REPORT) if self.protocol == Pointing::ProtocolA => {
                self.current = self.current.saturating_add(1);
            }
            (EV_KEY, BTN_TOUCH) => self.button = Some(record.value != 0),
            (EV_ABS, ABS_MT_SLOT) if self.protocol == Pointing::ProtocolB => {
                self.current = usize::try_from(record.value).unwrap_or(usize::MAX);
            }
            (EV_ABS, code) => self.set_axis(code, record.value),
            _ => {}
        }
    }

    /// Takes in one record of the device's present state. That can end a contact, but never begins one.
    pub(super) fn restore(&mut self, record: Record, emit: Emit<'_>) {
        match (record.kind, record.code) {
            _ if self.protocol == Pointing::ProtocolA => {}
            (EV_ABS, ABS_MT_TRACKING_ID) => {
                if let Some(slot) = self.slots.get_mut(self.current) {
                    slot.tracking_id.take_if(|id| i64::from(*id) != i64::from(record.value));
                }
            }
            (EV_ABS, code) if code == ABS_MT_SLOT || self.axes[..2].contains(&code) => {
                self.read(record, emit)
            }
            (EV_SYN, SYN_REPORT) => self.read(record, emit),
            _ => {}
        }
    }

    pub(super) fn cancel(&mut self, time: Duration, emit: Emit<'_>) {
        self.fingers.cancel(time, emit);
        self.spikes = SpikeFilter::default();
        // A single-touch panel that has shown its button must press it again before pressure counts.
        self.button = self.button.filter(|_| self.protocol == Pointing::SingleTouch).map(|_| false);
        for slot in &mut self.slots {
            (slot.tracking_id, slot.pressure) = (None, None);
        }
        self.start_report();
    }

    /// Protocol A describes every contact afresh in each report.
    fn start_report(&mut self) {
        if self.protocol == Pointing::ProtocolA {
            self.slots.fill(Slot::default());
            self.current = 0;
        }
    }

    fn set_axis(&mut self, code: u16, value: i32) {
        let Some(slot) = self.slots.get_mut(self.current) else { return };
        if code == ABS_MT_TRACKING_ID {
            slot.tracking_id = u32::try_from(value).ok();
        } else if let Some(axis) = self.axes.iter().position(|&axis| axis == code) {
            *[&mut slot.x, &mut slot.y, &mut slot.pressure, &mut slot.size][axis] = Some(value);
        }
    }

    fn commit(&mut self, time: Duration, emit: Emit<'_>) {
        let mut contacts = std::mem::take(&mut self.contacts);
        contacts.clear();
        for index in 0..self.slots.len() {
            let slot = self.slots[index];
            if !self.is_touching(slot) {
                continue;
            }
            let pointer = self.pointer(slot);
            contacts.push(match (self.protocol, slot.tracking_id) {
                (Pointing::SingleTouch, _) => Contact { key: 0, pointer: self.spikes.filter(pointer) },
                (Pointing::ProtocolB, Some(id)) => {
                    Contact { key: (index as u64) << 32 | u64::from(id), pointer }
                }
                (_, Some(id)) => Contact { key: 1 << 63 | u64::from(id), pointer },
                (_, None) => {
                    self.next_key += 1;
                    Contact { key: self.next_key, pointer }
                }
            });
        }
        if contacts.is_empty() {
            self.spikes = SpikeFilter::default();
        }
        if self.protocol == Pointing::ProtocolA && self.slots.iter().all(|slot| slot.tracking_id.is_none()) {
            match_nearest(self.fingers.down(), &mut contacts);
        }
        self.fingers.update(&contacts, time, emit);
        self.contacts = contacts;
        self.start_report();
    }

    fn is_touching(&self, slot: Slot) -> bool {
        let denied = self.button == Some(false) || slot.pressure.is_some_and(|pressure| pressure <= 0);
        !denied
            && match self.protocol {
                Pointing::ProtocolB => slot.tracking_id.is_some(),
                Pointing::ProtocolA => slot.x.is_some() && slot.y.is_some(),
                _ => self.button.is_some() || slot.pressure.is_some(),
            }
    }

    fn pointer(&self, slot: Slot) -> Pointer {
        let [x, y, pressure, size] = self.ranges;
        let (width, height) = self.viewport.panel_size();
        let raw = (slot.x.unwrap_or(0), slot.y.unwrap_or(0));
        let (x, y) = self.viewport.locate_touch(raw, (x.position(raw.0, width), y.position(raw.1, height)));
        Pointer {
            pressure: slot.pressure.and_then(|value| pressure.share(value)).unwrap_or(1.0),
            size: slot.size.and_then(|value| size.share(value)).map_or(0.0, |share| share.min(1.0)),
            ..Pointer::new(0, x, y)
        }
    }
}

/// Gives nameless contacts the keys of the fingers that they continue, closest pairs first.
fn match_nearest(fingers: &[Contact], contacts: &mut [Contact]) {
    let (mut used_fingers, mut used_contacts) = (0u32, 0u32);
    let position = |contact: &Contact| (contact.pointer.x, contact.pointer.y);
    for _ in 0..fingers.len().min(contacts.len()) {
        let closest = (0..fingers.len())
            .flat_map(|finger| (0..contacts.len()).map(move |contact| (finger, contact)))
            .filter(|&(finger, contact)| (used_fingers >> finger | used_contacts >> contact) & 1 == 0)
            .min_by_key(|&(finger, contact)| {
                distance(position(&fingers[finger]), position(&contacts[contact])) as u32
            });
        let Some((finger, contact)) = closest else { return };
        contacts[contact].key = fingers[finger].key;
        used_fingers |= 1 << finger;
        used_contacts |= 1 << contact;
    }
}
