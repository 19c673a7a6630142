//! From scan codes to keys, and from keys to characters.

mod accents;
mod file;

use std::collections::BTreeMap;

use crate::{KeyCode, Modifiers};

/// What a key gives at one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Typed(char),
    /// An accent for the next character.
    Dead(char),
}

/// Maps the kernel's scan codes to [`KeyCode`]s, and those to characters. The default is a US keyboard; others are
/// [built in](Self::built_in) or parsed from text.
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
    /// Plain, with Shift, with AltGr, and with both.
    symbols: BTreeMap<KeyCode, [Option<Symbol>; 4]>,
    compositions: BTreeMap<(char, char), char>,
}

impl KeyLayout {
    /// The layout named `us`, `uk` (or `gb`), `de` or `fr`.
    pub fn built_in(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "us" => Some(Self::default()),
            "uk" | "gb" => include_str!("../../layouts/uk.keys").parse().ok(),
            "de" => include_str!("../../layouts/de.keys").parse().ok(),
            "fr" => include_str!("../../layouts/fr.keys").parse().ok(),
            _ => None,
        }
    }

    /// The built-in layout nearest to the one that is usual for a locale such as `de-AT`, or else the US one.
    pub fn for_locale(tag: &str) -> Self {
        let tag = tag.to_ascii_lowercase();
        let has = |region| tag.split(['-', '_', '.']).skip(1).any(|part| part == region);
        let name = match tag.split(['-', '_', '.']).next() {
            Some("de") => "de",
            // Canadian French is typed on QWERTY, and Swiss French on QWERTZ.
            Some("fr") if has("ca") => "us",
            Some("fr") if has("ch") => "de",
            Some("fr") => "fr",
            _ if has("gb") || has("ie") => "uk",
            _ => "us",
        };
        Self::built_in(name).unwrap_or_default()
    }

    /// Gives a scan code another meaning.
    #[must_use]
    pub fn with_key(mut self, scan_code: u16, code: KeyCode) -> Self {
        self.keys.insert(scan_code, code);
        self
    }

    /// Sets what a key types without and with Shift.
    #[must_use]
    pub fn with_characters(mut self, code: KeyCode, plain: char, shifted: char) -> Self {
        self.symbols.insert(code, [Some(Symbol::Typed(plain)), Some(Symbol::Typed(shifted)), None, None]);
        self
    }

    /// What a scan code means; [`KeyCode::Unknown`] if it is not mapped.
    pub fn key_code(&self, scan_code: u16) -> KeyCode {
        self.keys.get(&scan_code).copied().unwrap_or_else(|| KeyCode::from_scan_code(scan_code))
    }

    /// What a key types by itself. A dead key types nothing, nor does a shortcut with Control, Alt or Meta.
    pub fn character(&self, code: KeyCode, modifiers: Modifiers) -> Option<char> {
        match self.symbol(code, modifiers)? {
            Symbol::Typed(character) => Some(character),
            Symbol::Dead(_) => None,
        }
    }

    /// A key and the modifiers that type `character`, if there are any.
    #[doc(alias = "getEvents")]
    pub fn key_for(&self, character: char) -> Option<(KeyCode, Modifiers)> {
        let (shift, alt_gr) = (Modifiers::SHIFT, Modifiers::ALT_GR);
        KeyCode::ALL
            .iter()
            .flat_map(|&code| [Modifiers::empty(), shift, alt_gr, shift | alt_gr].map(|held| (code, held)))
            .find(|&(code, modifiers)| self.character(code, modifiers) == Some(character))
    }

    pub(crate) fn symbol(&self, code: KeyCode, modifiers: Modifiers) -> Option<Symbol> {
        if modifiers.intersects(Modifiers::CTRL | Modifiers::ALT | Modifiers::META) {
            return None;
        }
        let mut us = code.us_characters().chars().map(Symbol::Typed);
        let levels = self.symbols.get(&code).copied().unwrap_or_else(|| [us.next(), us.next(), None, None]);
        let first = if modifiers.contains(Modifiers::ALT_GR) { 2 } else { 0 };
        let (plain, shifted) = (levels[first], levels[first + 1]);
        // Caps Lock leaves alone a letter such as ß, whose key has a sign above it.
        let is_letter = matches!((plain, shifted), (Some(Symbol::Typed(small)), Some(Symbol::Typed(capital)))
            if small.is_lowercase() && capital.is_uppercase());
        let locked = is_letter && modifiers.contains(Modifiers::CAPS_LOCK);
        if modifiers.contains(Modifiers::SHIFT) != locked { shifted } else { plain }
    }

    /// What a dead key makes of the next character, if the two combine.
    pub(crate) fn compose(&self, accent: char, next: char) -> Option<char> {
        let own = self.compositions.get(&(accent, next)).copied();
        own.or_else(|| accents::combine(accent, next)).or((next == ' ').then_some(accent))
    }

    /// The right Alt key is AltGr in a layout that has a use for one.
    pub(crate) fn modifier(&self, code: KeyCode) -> Modifiers {
        let has_third_level = || self.symbols.values().any(|levels| levels[2].or(levels[3]).is_some());
        if code == KeyCode::AltRight && has_third_level() { Modifiers::ALT_GR } else { code.modifier() }
    }
}
