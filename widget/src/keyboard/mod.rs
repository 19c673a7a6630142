//! A view that shows the keys of an on-screen keyboard.

mod draw;
mod layout;
mod look;
mod press;

use std::fmt;

use viewloom_context::Context;
use viewloom_graphics::{Canvas, Insets, Rect};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::android::attr;
use viewloom_view::{
    Attributes, Change, Description, DrawCx, EventCx, FromAttributes, KeyResponse, LayoutCx, MeasureCx,
    MeasureSpec, Measured, View,
};

pub use self::layout::{Key, Keyboard};
use self::look::{Cap, Look};
use self::press::Press;
use crate::stale::Stale;

/// Shows a [`Keyboard`], and reports [`KeyTyped`](crate::events::KeyTyped).
///
/// A key types when it is let go, so a finger can slide to the right one. Its preview and its alternatives are drawn
/// above it, which for the top row is outside the view: its ancestors must not clip their children.
pub struct KeyboardView {
    context: Context,
    keyboard: Keyboard,
    /// For each key, once it has been laid out.
    frames: Vec<Rect>,
    caps: Vec<Cap>,
    look: Look,
    is_shifted: bool,
    has_preview: bool,
    press: Option<Press>,
    /// The key that arrow keys have reached.
    cursor: Option<usize>,
    stale: Stale,
}

impl KeyboardView {
    /// Its keys.
    pub fn keyboard(&self) -> &Keyboard {
        &self.keyboard
    }

    /// Shows other keys. A press goes on only if the key under it is still the same.
    pub fn set_keyboard(&mut self, keyboard: Keyboard) {
        if keyboard == self.keyboard {
            return;
        }
        let code_at = |keyboard: &Keyboard, index: usize| keyboard.keys().get(index).map(|key| key.code);
        self.press.take_if(|press| code_at(&keyboard, press.key) != code_at(&self.keyboard, press.key));
        let under_cursor = self.cursor.and_then(|index| code_at(&self.keyboard, index));
        self.cursor = self.cursor.filter(|_| !keyboard.keys().is_empty()).map(|index| {
            let same = keyboard.keys().iter().position(|key| Some(key.code) == under_cursor);
            same.unwrap_or(index.min(keyboard.keys().len() - 1))
        });
        self.keyboard = keyboard;
        self.frames.clear();
        self.stale.raise(Stale::Layout);
    }

    /// Whether letters show and type as capitals.
    pub fn set_shifted(&mut self, shifted: bool) {
        if std::mem::replace(&mut self.is_shifted, shifted) != shifted {
            self.caps.clear();
            self.stale.raise(Stale::Pixels);
        }
    }

    /// Whether letters type as capitals.
    pub fn is_shifted(&self) -> bool {
        self.is_shifted
    }

    /// Whether a letter that is pressed is shown again above the finger, as by default.
    pub fn set_preview_enabled(&mut self, enabled: bool) {
        self.has_preview = enabled;
    }

    /// Where the first key with `code` is, in the view's coordinates, once it has been laid out.
    pub fn key_bounds(&self, code: i32) -> Option<Rect> {
        self.frames.get(self.keyboard.keys().iter().position(|key| key.code == code)?).copied()
    }

    /// Lets the arrows and the confirm keys of a keypad work `view`, although it does not have the focus. Returns
    /// whether `event` was one of those.
    pub fn steer(ui: &mut viewloom_view::Ui, view: viewloom_view::Handle<Self>, event: &KeyEvent) -> bool {
        ui.with_view(view, |keyboard, cx| keyboard.follow_key(cx, event)).unwrap_or(false)
    }

    /// Whether a keypad has marked one of the keys.
    pub fn has_cursor(&self) -> bool {
        self.cursor.is_some()
    }

    /// Marks the first key for a keypad to move on from, or takes the mark away.
    pub fn set_cursor_shown(&mut self, shown: bool) {
        if shown != self.cursor.is_some() {
            self.cursor = (shown && !self.keyboard.keys().is_empty()).then_some(0);
            self.stale.raise(Stale::Pixels);
        }
    }

    fn shifted(&self, text: &str) -> String {
        let capital = |letter: char| {
            if letter == 'ß' { 'ẞ' } else { letter.to_uppercase().next().unwrap_or(letter) }
        };
        if self.is_shifted && text.chars().count() == 1 {
            text.chars().map(capital).collect()
        } else {
            text.to_owned()
        }
    }

    fn place_keys(&mut self, area: Rect) {
        self.frames = self.keyboard.frames(area);
        self.caps.clear();
    }

    /// A key's face lies within its frame.
    fn face(&self, frame: Rect) -> Rect {
        let [across, down] =
            [frame.width() / 12, frame.height() / 10].map(|gap| gap.clamp(1, self.context.dp(3.0).max(1)));
        frame.inset(Insets::new(across.min(down), down, across.min(down), down))
    }
}

impl FromAttributes for KeyboardView {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut look = Look::of_theme(attrs.context());
        look.background = attrs.drawable(attr::keyBackground);
        look.text = attrs.color(attr::keyTextColor).unwrap_or(look.text);
        look.letter_size = attrs.dimension(attr::keyTextSize).unwrap_or(look.letter_size);
        look.word_size = attrs.dimension(attr::labelTextSize).unwrap_or(look.word_size);
        Self {
            context: attrs.context().clone(),
            keyboard: Keyboard::default(),
            frames: Vec::new(),
            caps: Vec::new(),
            look,
            is_shifted: false,
            has_preview: true,
            press: None,
            cursor: None,
            stale: Stale::Nothing,
        }
    }
}

impl View for KeyboardView {
    fn describe(&self) -> Description {
        let labels =
            self.keyboard.keys().iter().map(|key| self.shifted(&key.label)).filter(|label| !label.is_empty());
        Description::of_text(labels.collect::<Vec<_>>().join(" "), Vec::new())
    }

    fn on_create(&mut self, view: &mut viewloom_view::Edit<'_>) {
        view.set_background_color(self.look.board);
        view.set_default_focus_highlight_enabled(false);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        // The next touch may come before the next frame.
        if self.frames.is_empty() {
            self.place_keys(cx.content_bounds());
        }
        self.stale.request(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Detached {
            self.set_press(cx, None);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let wanted =
            self.keyboard.height().saturating_add(cx.padding().vertical()).max(cx.minimum_size().height);
        Measured::new(width.fill(cx.minimum_size().width), height.resolve(wanted))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.place_keys(cx.content_bounds());
        cx.invalidate();
    }

    fn on_draw(&mut self, _: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.draw(canvas);
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if cx.is_enabled() {
            self.follow_touch(cx, event);
        }
        true
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.hold(cx);
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        if self.follow_key(cx, event) { KeyResponse::Consumed } else { KeyResponse::Ignored }
    }

    fn on_key_up(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        self.follow_key(cx, event)
    }
}

/// It leaves out the key that is pressed, which may be part of a password.
impl fmt::Debug for KeyboardView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeyboardView").field("keys", &self.keyboard.keys().len()).finish_non_exhaustive()
    }
}
