//! Key events.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::KeyCode;

/// What a [`KeyEvent`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum KeyAction {
    /// The key was pressed, or is repeating.
    Down,
    /// The key was released.
    Up,
}

bitflags::bitflags! {
    /// The modifier keys in effect.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
    #[doc(alias = "metaState")]
    pub struct Modifiers: u8 {
        /// Either Shift key is held.
        const SHIFT = 1;
        /// Either Control key is held.
        const CTRL = 1 << 1;
        /// Either Alt key is held.
        const ALT = 1 << 2;
        /// Either Meta key is held.
        const META = 1 << 3;
        /// Caps Lock is on.
        const CAPS_LOCK = 1 << 4;
        /// The right Alt key is held, on a layout where it types further characters. It is not [`ALT`](Self::ALT).
        const ALT_GR = 1 << 5;
    }

    /// Marks that a key event picks up on its way to a view.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
    pub struct KeyFlags: u8 {
        /// The first repeat of a held key.
        const LONG_PRESS = 1;
        /// The release must have no effect.
        const CANCELED = 1 << 1;
        /// The release was cancelled because its long press was consumed.
        const CANCELED_LONG_PRESS = 1 << 2;
        /// The receiver asked to track this key when it went down.
        const TRACKING = 1 << 3;
    }
}

/// A press, repeat or release of one key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct KeyEvent {
    action: KeyAction,
    code: KeyCode,
    scan_code: u16,
    repeat_count: u32,
    modifiers: Modifiers,
    flags: KeyFlags,
    character: Option<char>,
    down_time: Duration,
    event_time: Duration,
}

impl KeyEvent {
    /// An event with no modifiers, flags, scan code or character, whose key went down at `time`.
    pub const fn new(action: KeyAction, code: KeyCode, time: Duration) -> Self {
        Self {
            action,
            code,
            scan_code: 0,
            repeat_count: 0,
            modifiers: Modifiers::empty(),
            flags: KeyFlags::empty(),
            character: None,
            down_time: time,
            event_time: time,
        }
    }

    /// Down or up.
    pub fn action(&self) -> KeyAction {
        self.action
    }

    /// What the key means.
    #[doc(alias = "getKeyCode")]
    pub fn code(&self) -> KeyCode {
        self.code
    }

    /// The kernel's number for the key, or 0 if the event came from no device.
    pub fn scan_code(&self) -> u16 {
        self.scan_code
    }

    /// 0 for the press and the release; repeats count from 1.
    pub fn repeat_count(&self) -> u32 {
        self.repeat_count
    }

    /// The modifiers in effect.
    pub fn modifiers(&self) -> Modifiers {
        self.modifiers
    }

    /// The event's marks.
    pub fn flags(&self) -> KeyFlags {
        self.flags
    }

    /// When the key was pressed.
    pub fn down_time(&self) -> Duration {
        self.down_time
    }

    /// When this event happened.
    pub fn event_time(&self) -> Duration {
        self.event_time
    }

    /// The printable character that the key types, if any, with the accent of a dead key before it.
    ///
    /// A dead key types nothing. An accent that does not combine comes as a press of [`KeyCode::Unknown`].
    #[doc(alias = "getUnicodeChar")]
    pub fn character(&self) -> Option<char> {
        self.character
    }

    /// Whether the release must have no effect.
    pub fn is_canceled(&self) -> bool {
        self.flags.contains(KeyFlags::CANCELED)
    }

    /// Whether the receiver asked to track this key.
    pub fn is_tracking(&self) -> bool {
        self.flags.contains(KeyFlags::TRACKING)
    }

    /// Whether this is the first repeat of a held key.
    pub fn is_long_press(&self) -> bool {
        self.flags.contains(KeyFlags::LONG_PRESS)
    }

    /// The same event with another action.
    #[must_use]
    #[doc(alias = "changeAction")]
    pub fn with_action(self, action: KeyAction) -> Self {
        Self { action, ..self }
    }

    /// The same event with exactly these flags.
    #[must_use]
    #[doc(alias = "changeFlags")]
    pub fn with_flags(self, flags: KeyFlags) -> Self {
        Self { flags, ..self }
    }

    /// The same event with another repeat count.
    #[must_use]
    pub fn with_repeat_count(self, repeat_count: u32) -> Self {
        Self { repeat_count, ..self }
    }

    /// The same event with exactly these modifiers.
    #[must_use]
    pub fn with_modifiers(self, modifiers: Modifiers) -> Self {
        Self { modifiers, ..self }
    }

    /// The same event typing another character, or none.
    #[must_use]
    pub fn with_character(self, character: impl Into<Option<char>>) -> Self {
        Self { character: character.into(), ..self }
    }

    /// The same event with another scan code.
    #[must_use]
    pub fn with_scan_code(self, scan_code: u16) -> Self {
        Self { scan_code, ..self }
    }

    /// The same event at another time; the down time stays.
    #[must_use]
    pub fn with_event_time(self, event_time: Duration) -> Self {
        Self { event_time, ..self }
    }

    /// The release that withdraws this press.
    #[must_use]
    pub fn to_canceled(self, time: Duration) -> Self {
        Self { action: KeyAction::Up, flags: KeyFlags::CANCELED, repeat_count: 0, event_time: time, ..self }
    }
}
