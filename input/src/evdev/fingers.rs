//! From the contacts of each report to well-formed gestures.

use std::time::Duration;

use smallvec::SmallVec;

use super::Emit;
use crate::{MotionAction, MotionEvent, Pointer, Source};

/// The most fingers that are followed at once.
pub(super) const MAX_FINGERS: usize = 32;

/// Something on the panel. Its pointer's id is not yet chosen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    /// The same from report to report for as long as the contact lasts.
    pub(super) key: u64,
    pub(super) pointer: Pointer,
}

/// The fingers that have been reported as down, in order of pointer id.
#[derive(Debug, Default)]
pub(super) struct Fingers {
    down: Vec<Contact>,
    down_time: Duration,
    source: Source,
}

impl Fingers {
    pub(super) fn new(source: Source) -> Self {
        Self { source, ..Self::default() }
    }

    pub(super) fn down(&self) -> &[Contact] {
        &self.down
    }

    /// Reports the difference to `contacts` as lifts, then one move, then landings.
    pub(super) fn update(&mut self, contacts: &[Contact], time: Duration, emit: Emit<'_>) {
        let find = |key| contacts.iter().find(|contact| contact.key == key);
        while let Some(index) = self.down.iter().position(|finger| find(finger.key).is_none()) {
            self.send(
                if self.down.len() == 1 { MotionAction::Up } else { MotionAction::PointerUp(index) },
                time,
                emit,
            );
            self.down.remove(index);
        }
        let mut moved = false;
        for finger in &mut self.down {
            if let Some(contact) = find(finger.key) {
                let pointer = Pointer { id: finger.pointer.id, ..contact.pointer };
                moved |= std::mem::replace(&mut finger.pointer, pointer) != pointer;
            }
        }
        if moved {
            self.send(MotionAction::Move, time, emit);
        }
        for contact in contacts {
            if self.down.len() < MAX_FINGERS && self.down.iter().all(|finger| finger.key != contact.key) {
                self.land(*contact, time, emit);
            }
        }
    }

    pub(super) fn cancel(&mut self, time: Duration, emit: Emit<'_>) {
        if !self.down.is_empty() {
            self.send(MotionAction::Cancel, time, emit);
            self.down.clear();
        }
    }

    fn land(&mut self, mut contact: Contact, time: Duration, emit: Emit<'_>) {
        // The lowest free id is also the index at which it belongs.
        let index = self.down.iter().zip(0..).take_while(|(finger, id)| finger.pointer.id == *id).count();
        contact.pointer.id = index as u8;
        self.down.insert(index, contact);
        if self.down.len() == 1 {
            self.down_time = time;
            self.send(MotionAction::Down, time, emit);
        } else {
            self.send(MotionAction::PointerDown(index), time, emit);
        }
    }

    fn send(&self, action: MotionAction, time: Duration, emit: Emit<'_>) {
        let pointers: SmallVec<[Pointer; 10]> = self.down.iter().map(|finger| finger.pointer).collect();
        emit(MotionEvent::new(action, self.down_time, time, &pointers).with_source(self.source).into());
    }
}
