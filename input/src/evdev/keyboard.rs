//! Keys, their modifiers and the driver's repeats.

use std::collections::BTreeSet;
use std::time::Duration;

use super::{Emit, Record};
use crate::key_layout::Symbol;
use crate::{KeyAction, KeyCode, KeyEvent, KeyLayout, Modifiers};

#[derive(Debug, Default)]
pub(super) struct Keyboard {
    pub(super) layout: KeyLayout,
    /// The latest down of each held key.
    held: Vec<KeyEvent>,
    /// Keys found held without their press having been seen, such as the Enter that started the program.
    muted: BTreeSet<u16>,
    caps_lock: Modifiers,
    /// That of the dead key which was pressed last.
    accent: Option<char>,
}

impl Keyboard {
    pub(super) fn read(&mut self, record: Record, emit: Emit<'_>) {
        const DRIVER_REPEAT: i32 = 2;
        if record.value == DRIVER_REPEAT && self.muted.contains(&record.code) {
            return;
        }
        self.muted.remove(&record.code);
        let earlier = self.held.iter().position(|key| key.scan_code() == record.code);
        let event = match (earlier.map(|index| self.held.remove(index)), record.value) {
            (None, 0) => return,
            (Some(down), 0) => down.with_action(KeyAction::Up).with_repeat_count(0),
            (Some(down), _) => down.with_repeat_count(down.repeat_count().saturating_add(1)),
            (None, _) => {
                let code = self.layout.key_code(record.code);
                if code == KeyCode::CapsLock {
                    self.caps_lock.toggle(Modifiers::CAPS_LOCK);
                }
                KeyEvent::new(KeyAction::Down, code, record.time).with_scan_code(record.code)
            }
        };
        let is_down = event.action() == KeyAction::Down;
        let modifiers =
            self.modifiers() | if is_down { self.layout.modifier(event.code()) } else { Modifiers::empty() };
        let character = self.layout.character(event.code(), modifiers);
        let mut event =
            event.with_event_time(record.time).with_modifiers(modifiers).with_character(character);
        if is_down && event.repeat_count() == 0 {
            event = self.apply_accent(event, emit);
        }
        if is_down {
            self.held.push(event);
        }
        emit(event.into());
    }

    /// Notes a dead key, or joins the one before to this press.
    fn apply_accent(&mut self, press: KeyEvent, emit: Emit<'_>) -> KeyEvent {
        let (code, time) = (press.code(), press.event_time());
        if code.is_modifier() || code == KeyCode::CapsLock {
            return press;
        }
        let (earlier, symbol) = (self.accent.take(), self.layout.symbol(code, press.modifiers()));
        let bare = KeyEvent::new(KeyAction::Down, KeyCode::Unknown, time);
        match (earlier, symbol) {
            (Some(earlier), Some(Symbol::Dead(accent))) if earlier == accent => {
                return press.with_character(accent);
            }
            (_, Some(Symbol::Dead(accent))) => self.accent = Some(accent),
            (Some(accent), Some(Symbol::Typed(next))) => {
                if let Some(both) = self.layout.compose(accent, next) {
                    return press.with_character(both);
                }
            }
            // These take back the accent, and do nothing more.
            (Some(_), None) if matches!(code, KeyCode::Del | KeyCode::Escape) => {
                return bare.with_scan_code(press.scan_code());
            }
            _ => {}
        }
        if let Some(accent) = earlier.filter(|_| symbol.is_some()) {
            for action in [KeyAction::Down, KeyAction::Up] {
                emit(bare.with_action(action).with_character(accent).into());
            }
        }
        press
    }

    pub(super) fn restore(&mut self, record: Record) {
        if record.value != 0 && self.held.iter().all(|key| key.scan_code() != record.code) {
            self.muted.insert(record.code);
        }
    }

    pub(super) fn cancel(&mut self, time: Duration, emit: Emit<'_>) {
        self.muted.clear();
        self.accent = None;
        for key in self.held.drain(..) {
            emit(key.to_canceled(time).into());
        }
    }

    fn modifiers(&self) -> Modifiers {
        let muted = self.muted.iter().map(|&scan_code| self.layout.key_code(scan_code));
        self.held
            .iter()
            .map(KeyEvent::code)
            .chain(muted)
            .fold(self.caps_lock, |all, code| all | self.layout.modifier(code))
    }
}
