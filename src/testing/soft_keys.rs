//! Typing on the keys that an input method shows.

use std::time::Duration;

use viewloom_graphics::Rect;
use viewloom_input::MotionAction;
use viewloom_system::control::touch_event;
use viewloom_view::{Handle, ViewDump};
use viewloom_widget::{Key, KeyboardView};
use viewloom_window::ime::InputMethodManager;
use viewloom_wm::WindowType;

use super::TestApp;

/// Longer than it takes a held key to offer its alternatives, and than a double tap.
const PAUSE: Duration = Duration::from_millis(450);

impl TestApp {
    /// The views of the input method and its window's frame, while it is on the screen.
    pub fn soft_keyboard(&self) -> Option<(ViewDump, Rect)> {
        let context = self.ui().context_for(self.system.thread().focused_root()?)?;
        let views = self.ui().dump(InputMethodManager::of(context)?.view()?);
        let window = self
            .server()
            .windows()
            .into_iter()
            .rfind(|window| window.window_type == WindowType::INPUT_METHOD)?;
        Some((views, window.frame.rect))
    }

    /// Types `text` by touch on the input method's [`KeyboardView`], with Shift, the pages of symbols and long
    /// presses as they are needed. `\n` is the action key and `\u{8}` Backspace.
    #[track_caller]
    pub fn tap_keys(&mut self, text: &str) {
        for character in text.chars() {
            let turns = [Key::MODE_CHANGE, Key::ALT, Key::MODE_CHANGE, Key::ALT];
            let is_typed = self.try_key(character)
                || turns.into_iter().any(|turn| self.tap_key(turn) && self.try_key(character));
            assert!(is_typed, "the soft keyboard has no key for {character:?}");
        }
    }

    /// Taps the soft key with `code`, and returns whether there is one.
    #[track_caller]
    pub fn tap_key(&mut self, code: i32) -> bool {
        self.key_frame(code).map(center).map(|[x, y]| self.tap(x, y)).is_some()
    }

    /// Where on the screen the soft key with `code` is, once the keyboard has come to rest.
    #[track_caller]
    pub fn key_frame(&mut self, code: i32) -> Option<Rect> {
        let (view, corner) = self.keyboard_view();
        Some(self.ui().get(view).key_bounds(code)?.offset(corner.left, corner.top))
    }

    #[track_caller]
    fn keyboard_view(&mut self) -> (Handle<KeyboardView>, Rect) {
        self.settle();
        let (views, window) = self.soft_keyboard().expect("no soft keyboard is shown");
        let view = views.find(&|view| self.ui().cast::<KeyboardView>(view.handle).is_some());
        let view =
            view.and_then(|view| self.ui().cast(view.handle)).expect("the input method has no KeyboardView");
        (view, self.ui().bounds_in_window(view).offset(window.left, window.top))
    }

    #[track_caller]
    fn try_key(&mut self, character: char) -> bool {
        let small = character.to_lowercase().next().unwrap_or(character);
        let code = match character {
            '\n' => Key::DONE,
            '\u{8}' => Key::DELETE,
            _ => small as i32,
        };
        let view = self.keyboard_view().0;
        let keys = self.ui().get(view).keyboard().keys();
        let holder = || {
            keys.iter()
                .find_map(|key| Some((key.code, key.alternatives.chars().position(|other| other == small)?)))
        };
        let held = if keys.iter().any(|key| key.code == code) {
            None
        } else {
            holder().filter(|_| small.is_alphabetic())
        };
        let Some(frame) = self.key_frame(held.map_or(code, |(holder, _)| holder)) else { return false };
        if (character.is_uppercase() || character.is_lowercase())
            && character.is_uppercase() != self.ui().get(view).is_shifted()
        {
            self.advance(PAUSE);
            self.tap_key(Key::SHIFT);
        }
        let (start, mut at) = (self.clock.now(), center(frame));
        self.inject(touch_event(MotionAction::Down, at, start, start));
        if let Some((_, index)) = held {
            self.advance(PAUSE);
            let corner = self.keyboard_view().1;
            at = center(self.ui().get(view).bubble_cells()[index].offset(corner.left, corner.top));
            self.inject(touch_event(MotionAction::Move, at, start, self.clock.now()));
        }
        self.inject(touch_event(MotionAction::Up, at, start, self.clock.now()));
        true
    }
}

fn center(area: Rect) -> [f32; 2] {
    [(area.left + area.right) as f32 / 2.0, (area.top + area.bottom) as f32 / 2.0]
}
