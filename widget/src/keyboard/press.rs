//! Pressing keys, with fingers or from a keypad.

use std::time::Duration;

use viewloom_graphics::Rect;
use viewloom_input::{
    KeyAction, KeyCode, KeyEvent, Modifiers, MotionAction, MotionEvent, Pointer, ViewConfiguration,
};
use viewloom_view::EventCx;

use super::{Key, KeyboardView};
use crate::events::{KeyHeld, KeyTyped};

/// How long a key is held before it repeats or offers its alternatives.
const HOLD: Duration = Duration::from_millis(400);

#[derive(Clone, PartialEq)]
pub(super) struct Press {
    pub(super) key: usize,
    /// The finger, unless it is a keypad's.
    pub(super) pointer: Option<u8>,
    /// Which of the alternatives is chosen, once they show.
    pub(super) choice: Option<usize>,
    /// It has had its effect, so letting go does nothing.
    is_spent: bool,
}

fn distance(area: Rect, x: i32, y: i32) -> u64 {
    let [across, down] = [
        x.abs_diff(x.clamp(area.left, (area.right - 1).max(area.left))),
        y.abs_diff(y.clamp(area.top, (area.bottom - 1).max(area.top))),
    ];
    u64::from(across) + 2 * u64::from(down)
}

fn nearest(areas: &[Rect], x: i32, y: i32) -> Option<usize> {
    (0..areas.len()).min_by_key(|index| distance(areas[*index], x, y))
}

impl KeyboardView {
    pub(super) fn set_press(&mut self, cx: &mut EventCx<'_>, press: Option<Press>) {
        if press.is_none() {
            cx.set_timer(None);
        }
        self.invalidate_press(cx);
        self.press = press;
        self.invalidate_press(cx);
    }

    fn invalidate_press(&self, cx: &mut EventCx<'_>) {
        if let Some(frame) = self.press.as_ref().and_then(|press| self.frames.get(press.key)) {
            cx.invalidate_rect(*frame);
            cx.invalidate_rect(self.bubble_bounds());
        }
    }

    fn begin(&mut self, cx: &mut EventCx<'_>, key: usize, pointer: Option<u8>, may_repeat: bool) {
        let is_spent = may_repeat && self.keyboard.keys()[key].repeats;
        self.set_press(cx, Some(Press { key, pointer, choice: None, is_spent }));
        cx.set_timer(HOLD);
        if is_spent {
            self.report(cx, key, None);
        }
    }

    fn finish(&mut self, cx: &mut EventCx<'_>) {
        if let Some(press) = self.press.clone().filter(|press| !press.is_spent) {
            self.report(cx, press.key, press.choice);
        }
        self.set_press(cx, None);
    }

    fn report(&self, cx: &mut EventCx<'_>, key: usize, choice: Option<usize>) {
        let key = &self.keyboard.keys()[key];
        let alternative = choice.and_then(|choice| key.alternatives.chars().nth(choice));
        let text = match (alternative, &key.text) {
            (None, Some(text)) => text.clone(),
            _ => self.shifted(&String::from_iter(alternative.or(key.character()))),
        };
        cx.emit(KeyTyped { code: alternative.map_or(key.code, |character| character as i32), text });
    }

    pub(super) fn hold(&mut self, cx: &mut EventCx<'_>) {
        let Some(press) = self.press.clone() else { return };
        let key = &self.keyboard.keys()[press.key];
        if key.repeats {
            self.report(cx, press.key, None);
            self.press = Some(Press { is_spent: true, ..press });
            cx.set_timer(ViewConfiguration::KEY_REPEAT_DELAY);
        } else if !key.alternatives.is_empty() {
            self.set_press(cx, Some(Press { choice: Some(0), ..press }));
        } else if key.code == Key::SHIFT || key.code < Key::ALT {
            let is_spent = cx.emit(KeyHeld { code: key.code });
            self.press = Some(Press { is_spent, ..press });
        }
    }

    pub(super) fn follow_touch(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        let place = |pointer: &Pointer| (pointer.x as i32, pointer.y as i32);
        let own = self.press.as_ref().and_then(|press| press.pointer);
        match (event.action(), event.action_pointer()) {
            (MotionAction::Down | MotionAction::PointerDown(_), Some(pointer)) => {
                // In quick typing the next finger lands before the last has lifted.
                if own.is_some() {
                    self.finish(cx);
                }
                if self.cursor.take().is_some() {
                    cx.invalidate();
                }
                let (x, y) = place(pointer);
                if let Some(key) = nearest(&self.frames, x, y) {
                    self.begin(cx, key, Some(pointer.id), true);
                }
            }
            (MotionAction::Up | MotionAction::PointerUp(_), Some(pointer)) if own == Some(pointer.id) => {
                self.finish(cx)
            }
            (MotionAction::Move, _) => {
                if let Some((x, y)) = own.and_then(|id| event.pointer(id)).map(place) {
                    self.slide(cx, x, y);
                }
            }
            (MotionAction::Cancel, _) => self.set_press(cx, None),
            _ => {}
        }
    }

    fn slide(&mut self, cx: &mut EventCx<'_>, x: i32, y: i32) {
        let Some(press) = self.press.clone() else { return };
        let slop = u64::from(cx.view_configuration().touch_slop().unsigned_abs());
        if press.choice.is_some() {
            let choice = nearest(&self.bubble_cells(), x, y).or(press.choice);
            if choice != press.choice {
                self.set_press(cx, Some(Press { choice, ..press }));
            }
        } else if self.frames.get(press.key).is_some_and(|frame| distance(*frame, x, y) > slop) {
            // A finger that leaves the keyboard, or a key that has already repeated, types nothing more.
            match nearest(&self.frames, x, y)
                .filter(|key| !press.is_spent && distance(self.frames[*key], x, y) < 8 * slop)
            {
                Some(key) if key != press.key => self.begin(cx, key, press.pointer, false),
                Some(_) => {}
                None => self.set_press(cx, None),
            }
        }
    }

    pub(super) fn follow_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let (is_down, count) = (event.action() == KeyAction::Down, self.frames.len());
        let backwards = event.modifiers().contains(Modifiers::SHIFT);
        let (across, down) = match event.code() {
            _ if count == 0 => return false,
            KeyCode::DpadLeft => (-1, 0),
            KeyCode::DpadRight => (1, 0),
            KeyCode::Tab => (if backwards { -1 } else { 1 }, 0),
            KeyCode::DpadUp => (0, -1),
            KeyCode::DpadDown => (0, 1),
            KeyCode::DpadCenter | KeyCode::Enter | KeyCode::NumpadEnter => (0, 0),
            _ => return false,
        };
        let choosing = self.press.clone().filter(|press| press.choice.is_some());
        match (self.cursor, choosing) {
            (None, _) if is_down => self.move_cursor(cx, 0),
            // Alternatives stay open when the key is let go, since a keypad cannot hold one key and move.
            (Some(_), Some(press)) if is_down && event.repeat_count() == 0 => match (across, down) {
                (0, 0) => self.finish(cx),
                (_, 0) => {
                    let cells = self.bubble_cells();
                    let cell = cells[press.choice.unwrap_or(0)];
                    let choice =
                        nearest(&cells, cell.left + cell.width() / 2 + across * cell.width(), cell.top);
                    self.set_press(cx, Some(Press { choice, ..press }));
                }
                _ => self.set_press(cx, None),
            },
            (Some(key), None) if (across, down) == (0, 0) => match event.action() {
                KeyAction::Down if event.repeat_count() == 0 => self.begin(cx, key, None, true),
                KeyAction::Up if event.is_canceled() => self.set_press(cx, None),
                KeyAction::Up => self.finish(cx),
                KeyAction::Down => {}
            },
            (Some(key), None) if is_down && down == 0 => {
                self.move_cursor(cx, (key + count).wrapping_add_signed(across as isize) % count)
            }
            (Some(key), None) if is_down => {
                let (from, whole) =
                    (self.frames[key], self.frames.iter().copied().fold(Rect::EMPTY, Rect::union));
                let y = from.top + from.height() / 2 + down * from.height() - whole.top;
                let y = whole.top + y.rem_euclid(whole.height().max(1));
                self.move_cursor(cx, nearest(&self.frames, from.left + from.width() / 2, y).unwrap_or(key));
            }
            _ => {}
        }
        true
    }

    fn move_cursor(&mut self, cx: &mut EventCx<'_>, to: usize) {
        self.set_press(cx, None);
        for key in self.cursor.replace(to).into_iter().chain([to]) {
            cx.invalidate_rect(self.frames[key]);
        }
    }
}
