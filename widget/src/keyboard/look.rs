//! The colours of a keyboard, and what is on each key.

use viewloom_context::Context;
use viewloom_graphics::{BlendMode, Color, Language, Rect, TextLayout, TextStyle, Typeface};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::{self, Drawable};

use super::{Key, KeyboardView};

pub(super) struct Look {
    pub(super) board: Color,
    pub(super) letter_key: Color,
    pub(super) modifier_key: Color,
    pub(super) pressed_key: Color,
    pub(super) bubble: Color,
    pub(super) accent: Color,
    pub(super) on_accent: Color,
    pub(super) text: Color,
    pub(super) letter_size: f32,
    pub(super) word_size: f32,
    /// In place of the keys' own faces.
    pub(super) background: Option<Box<dyn Drawable>>,
}

pub(super) struct Cap {
    pub(super) label: TextLayout,
    /// The digit that holding the key gives.
    pub(super) hint: Option<TextLayout>,
    pub(super) icon: Option<Box<dyn Drawable>>,
}

fn mix(from: Color, to: Color, share: f32) -> Color {
    let channel =
        |of: fn(Color) -> u8| (f32::from(of(from)) * (1.0 - share) + f32::from(of(to)) * share) as u8;
    Color::from_argb(u32::from_be_bytes([
        u8::MAX,
        channel(Color::red),
        channel(Color::green),
        channel(Color::blue),
    ]))
}

fn is_light(color: Color) -> bool {
    2 * u32::from(color.red()) + 5 * u32::from(color.green()) + u32::from(color.blue()) > 8 * 140
}

impl Look {
    pub(super) fn of_theme(context: &Context) -> Self {
        let theme = context.theme().obtain(None, None, None);
        let color = |attr: AttrId, default: Color| theme.color(attr).map_or(default, Color::from_argb);
        let (paper, accent) =
            (color(attr::colorBackground, Color::BLACK), color(attr::colorAccent, Color::WHITE));
        let ink = |on: Color| if is_light(on) { Color::rgb(0x151920) } else { Color::rgb(0xF4F6FA) };
        let shade = |share: f32| mix(paper, mix(ink(paper), accent, 0.25), share);
        let [board, letter_key, modifier_key, pressed_key, bubble] = if is_light(paper) {
            [shade(0.09), Color::WHITE, shade(0.2), shade(0.32), Color::WHITE]
        } else {
            [shade(0.05), shade(0.2), shade(0.12), shade(0.36), shade(0.3)]
        };
        Self {
            board,
            letter_key,
            modifier_key,
            pressed_key,
            bubble,
            accent,
            on_accent: ink(accent),
            text: ink(paper),
            letter_size: 24.0 * context.density(),
            word_size: 15.0 * context.density(),
            background: None,
        }
    }

    pub(super) fn ink_of(&self, key: &Key) -> Color {
        if key.code == Key::DONE && self.background.is_none() { self.on_accent } else { self.text }
    }
}

impl KeyboardView {
    pub(super) fn label(&self, text: &str, size: f32) -> TextLayout {
        let (mut layout, mut style) = (TextLayout::default(), TextStyle::new(size.round()));
        style.language = Language::new(self.context.resources().configuration().locale().language());
        if text.chars().nth(1).is_some() {
            style.typeface = Typeface::default().with_weight(500);
        }
        layout.set_text(text, &style);
        layout
    }

    pub(super) fn make_cap(&self, key: &Key, face: Rect) -> Cap {
        let (text, height) = (self.shifted(&key.label), face.height() as f32);
        let size = if text.chars().nth(1).is_some() {
            self.look.word_size.min(height * 0.45)
        } else {
            self.look.letter_size.min(height * 0.62)
        };
        let mut label = self.label(&text, size);
        let room = face.width() as f32 * 0.86;
        if label.width() as f32 > room {
            label = self.label(&text, size * room / label.width() as f32 - 0.5);
        }
        let is_roomy = face.width().min(face.height()) >= self.context.dp(30.0);
        let digit = key.alternatives.chars().next().filter(|first| first.is_numeric() || *first == '+');
        let hint = digit
            .filter(|_| is_roomy)
            .map(|digit| self.label(&digit.to_string(), 10.0 * self.context.density()));
        let icon = key.icon.map(|icon| {
            let mut faults = Vec::new();
            let mut icon =
                drawable::load(self.context.theme(), self.context.theme().drawable(icon), &mut faults);
            faults.iter().for_each(|fault| log::warn!("{fault}"));
            if self.look.background.is_none() {
                icon.set_tint(Some(self.look.ink_of(key).to_argb().into()), BlendMode::SrcIn);
            }
            icon
        });
        Cap { label, hint, icon }
    }
}
