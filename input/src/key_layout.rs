//! From scan codes to keys, and from keys to characters.

use std::collections::BTreeMap;

use crate::{KeyCode, Modifiers};

/// Maps the kernel's scan codes to [`KeyCode`]s, and those to characters. The default is a US keyboard.
///
/// ```
/// use viewloom_input::{KeyCode, KeyLayout, Modifiers};
///
/// // A board whose Back button is wired as F1.
/// let layout = KeyLayout::default().with_key(59, KeyCode::Back);
/// assert_eq!(layout.key_code(59), KeyCode::Back);
/// assert_eq!(layout.character(KeyCode::Digit2, Modifiers::SHIFT), Some('@'));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[doc(alias = "KeyCharacterMap")]
pub struct KeyLayout {
    keys: BTreeMap<u16, KeyCode>,
    characters: BTreeMap<KeyCode, (char, char)>,
}

impl KeyLayout {
    /// Gives a scan code another meaning.
    #[must_use]
    pub fn with_key(mut self, scan_code: u16, code: KeyCode) -> Self {
        self.keys.insert(scan_code, code);
        self
    }

    /// Sets what a key types without and with Shift.
    #[must_use]
    pub fn with_characters(mut self, code: KeyCode, plain: char, shifted: char) -> Self {
        self.characters.insert(code, (plain, shifted));
        self
    }

    /// What a scan code means; [`KeyCode::Unknown`] if it is not mapped.
    pub fn key_code(&self, scan_code: u16) -> KeyCode {
        self.keys.get(&scan_code).copied().unwrap_or_else(|| KeyCode::from_scan_code(scan_code))
    }

    /// What a key types. With Control, Alt or Meta it is a shortcut and types nothing.
    pub fn character(&self, code: KeyCode, modifiers: Modifiers) -> Option<char> {
        if modifiers.intersects(Modifiers::CTRL | Modifiers::ALT | Modifiers::META) {
            return None;
        }
        let mut us = code.us_characters().chars();
        let (plain, shifted) = self.characters.get(&code).copied().or_else(|| us.next().zip(us.next()))?;
        let locked = modifiers.contains(Modifiers::CAPS_LOCK) && plain.is_lowercase();
        Some(if modifiers.contains(Modifiers::SHIFT) != locked { shifted } else { plain })
    }

    /// A key and the modifiers that type `character`, if there are any.
    #[doc(alias = "getEvents")]
    pub fn key_for(&self, character: char) -> Option<(KeyCode, Modifiers)> {
        KeyCode::ALL
            .iter()
            .flat_map(|&code| [(code, Modifiers::empty()), (code, Modifiers::SHIFT)])
            .find(|&(code, modifiers)| self.character(code, modifiers) == Some(character))
    }
}
