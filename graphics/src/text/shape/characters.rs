//! What kind of character each is.

use crate::TextDirection;
use crate::text::Role;

pub(in crate::text) fn is_newline(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(super) fn role_of(character: char) -> Role {
    match character {
        '!'..='~' => Role::Ink,
        ' ' | '\t' | '\u{2000}'..='\u{2006}' | '\u{2008}'..='\u{200A}' | '\u{3000}' => Role::Space,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{FEFF}' => Role::Hidden,
        '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' => Role::Hidden,
        '\u{FE00}'..='\u{FE0F}' | '\u{E0000}'..='\u{E0FFF}' => Role::Hidden,
        _ if character.is_control() => Role::Hidden,
        _ => Role::Ink,
    }
}

/// Whether it stands alone, joins nothing and runs from left to right.
pub(super) fn is_simple(character: char) -> bool {
    matches!(character, '\0'..='\u{2FF}' | '\u{370}'..='\u{482}' | '\u{48A}'..='\u{52F}' | '\u{1E00}'..='\u{1FFF}')
        || matches!(character, '\u{2010}'..='\u{2027}' | '\u{2030}'..='\u{205E}' | '\u{20A0}'..='\u{20CF}')
        || matches!(character, '\u{2100}'..='\u{22FF}')
}

/// Whether a cluster asks to be a colour picture rather than a symbol in the text's colour.
pub(super) fn is_emoji(cluster: &str) -> bool {
    let by_default = |character: char| {
        matches!(
            u32::from(character),
            0x231A..=0x231B | 0x23E9..=0x23EC | 0x23F0 | 0x23F3 | 0x25FD..=0x25FE | 0x2614..=0x2615
                | 0x2648..=0x2653 | 0x267F | 0x2693 | 0x26A1 | 0x26AA..=0x26AB | 0x26BD..=0x26BE | 0x26C4..=0x26C5
                | 0x26CE | 0x26D4 | 0x26EA | 0x26F2..=0x26F3 | 0x26F5 | 0x26FA | 0x26FD | 0x2705 | 0x270A..=0x270B
                | 0x2728 | 0x274C | 0x274E | 0x2753..=0x2755 | 0x2757 | 0x2795..=0x2797 | 0x27B0 | 0x27BF
                | 0x2B1B..=0x2B1C | 0x2B50 | 0x2B55 | 0xFE0F | 0x1F1E6..=0x1F1FF | 0x1F300..=0x1F64F
                | 0x1F680..=0x1F6FF | 0x1F7E0..=0x1F7F0 | 0x1F90C..=0x1F9FF | 0x1FA70..=0x1FAFF
        )
    };
    cluster.chars().any(by_default) && !cluster.contains('\u{FE0E}')
}

/// Whether the paragraph with which `text` starts runs from right to left.
pub(in crate::text) fn runs_right_to_left(text: &str, direction: TextDirection) -> bool {
    let first_strong = || {
        // What an isolate encloses has no say.
        let mut isolates = 0u32;
        text.chars().take_while(|character| !is_newline(*character)).find_map(|character| {
            match character {
                '\u{2066}'..='\u{2068}' => isolates += 1,
                '\u{2069}' => isolates = isolates.saturating_sub(1),
                _ => {}
            }
            strong_direction(character).filter(|_| isolates == 0)
        })
    };
    match direction {
        TextDirection::Ltr => false,
        TextDirection::Rtl => true,
        TextDirection::FirstStrongLtr => first_strong().unwrap_or(false),
        TextDirection::FirstStrongRtl => first_strong().unwrap_or(true),
    }
}

#[cfg(feature = "complex-text")]
fn strong_direction(character: char) -> Option<bool> {
    use unicode_bidi::BidiClass::{AL, L, R};
    if character.is_ascii() {
        return character.is_ascii_alphabetic().then_some(false);
    }
    let class = unicode_bidi::bidi_class(character);
    matches!(class, L | R | AL).then_some(class != L)
}

#[cfg(not(feature = "complex-text"))]
fn strong_direction(character: char) -> Option<bool> {
    let is_rtl =
        matches!(character, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFF}');
    character.is_alphabetic().then_some(is_rtl)
}
