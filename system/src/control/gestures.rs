//! Input as a finger or a keyboard would give it.

use std::time::Duration;

use viewloom_input::{KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent, Pointer};

/// One finger at `at`, in a gesture that began at `down_time`.
pub fn touch_event(action: MotionAction, at: [f32; 2], down_time: Duration, now: Duration) -> MotionEvent {
    MotionEvent::new(action, down_time, now, &[Pointer::new(0, at[0], at[1])])
}

/// The press and release of a key, which types `character` if there is one.
pub fn key_events(code: KeyCode, character: Option<char>, now: Duration) -> [KeyEvent; 2] {
    [KeyAction::Down, KeyAction::Up].map(|action| {
        let event = KeyEvent::new(action, code, now);
        character.map_or(event, |character| event.with_character(character))
    })
}

/// The key that bears `character`, where a US keyboard has one without a modifier or with Shift alone.
pub fn key_of(character: char) -> KeyCode {
    match character {
        ' ' => KeyCode::Space,
        '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        _ if character.is_ascii_alphanumeric() => {
            format!("KEYCODE_{}", character.to_ascii_uppercase()).parse().unwrap_or(KeyCode::Unknown)
        }
        _ => KeyCode::Unknown,
    }
}
