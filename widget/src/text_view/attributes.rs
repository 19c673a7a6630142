//! A text view's XML attributes.

use viewloom_graphics::{Ellipsize, Gravity, TextLayout, TextStyle};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, FromAttributes};

use super::geometry::{Limit, Limits};
use super::{Side, TextAlignment, TextView};
use crate::font::FontChoice;
use crate::stale::Stale;

impl FromAttributes for TextView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::textViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut view = Self {
            context: attrs.context().clone(),
            text: attrs.string(attr::text).unwrap_or_default(),
            hint: attrs.string(attr::hint).unwrap_or_default(),
            scratch: String::new(),
            layout: TextLayout::default(),
            needs_shaping: true,
            style: TextStyle::new(attrs.context().dp(14.0) as f32),
            color: 0xff00_0000.into(),
            hint_color: 0xff80_8080.into(),
            gravity: attrs.gravity(attr::gravity).unwrap_or(Gravity::TOP | Gravity::START),
            alignment: alignment(attrs),
            limits: limits(attrs),
            single_line: false,
            scrolls_horizontally: attrs.bool(attr::scrollHorizontally).unwrap_or(false),
            all_caps: false,
            freezes_text: attrs.bool(attr::freezesText).unwrap_or(false),
            ellipsize: None,
            line_spacing: (
                attrs.pixel_size(attr::lineSpacingExtra).unwrap_or(0) as f32,
                attrs.float(attr::lineSpacingMultiplier).unwrap_or(1.0),
            ),
            include_font_padding: attrs.bool(attr::includeFontPadding).unwrap_or(true),
            compound: None,
            gutters: (0, 0),
            stale: Stale::Nothing,
        };
        let mut font = FontChoice::default();
        if let Some(appearance) = attrs.style(attr::textAppearance) {
            attrs.with_style(appearance, |appearance| view.read_appearance(appearance, &mut font));
        }
        view.read_appearance(attrs, &mut font);
        view.style.typeface = font.typeface(attrs);
        if attrs.bool(attr::singleLine) == Some(true) {
            view.set_single_line(true);
        }
        view.ellipsize = ellipsize(attrs, view.single_line);
        view.read_drawables(attrs);
        view.stale = Stale::Nothing;
        view
    }
}

impl TextView {
    /// The attributes that a `textAppearance` may give and the element may override.
    fn read_appearance(&mut self, attrs: &Attributes, font: &mut FontChoice) {
        if let Some(color) = attrs.color_state_list(attr::textColor) {
            self.color = color;
        }
        if let Some(color) = attrs.color_state_list(attr::textColorHint) {
            self.hint_color = color;
        }
        self.style.size = attrs.pixel_size(attr::textSize).map_or(self.style.size, |size| size as f32);
        self.style.letter_spacing = attrs.float(attr::letterSpacing).unwrap_or(self.style.letter_spacing);
        self.all_caps = attrs.bool(attr::textAllCaps).unwrap_or(self.all_caps);
        font.read(attrs);
    }

    fn read_drawables(&mut self, attrs: &Attributes) {
        for (attr, side) in [
            (attr::drawableLeft, Side::Left),
            (attr::drawableTop, Side::Top),
            (attr::drawableRight, Side::Right),
            (attr::drawableBottom, Side::Bottom),
            (attr::drawableStart, Side::Start),
            (attr::drawableEnd, Side::End),
        ] {
            if let Some(drawable) = attrs.tinted_drawable(attr, attr::drawableTint, attr::drawableTintMode) {
                self.set_compound_drawable(side, Some(drawable));
            }
        }
        attrs.pixel_size(attr::drawablePadding).inspect(|gap| self.set_compound_drawable_padding(*gap));
    }
}

fn alignment(attrs: &Attributes) -> TextAlignment {
    match attrs.int(attr::textAlignment) {
        Some(2) => TextAlignment::TextStart,
        Some(3) => TextAlignment::TextEnd,
        Some(4) => TextAlignment::Center,
        Some(5) => TextAlignment::ViewStart,
        Some(6) => TextAlignment::ViewEnd,
        _ => TextAlignment::Gravity,
    }
}

fn limits(attrs: &Attributes) -> Limits {
    let units = |attr: AttrId| attrs.int(attr).and_then(|count| count.try_into().ok()).map(Limit::Units);
    let pixels = |attr: AttrId| attrs.pixel_size(attr).filter(|size| *size >= 0).map(Limit::Pixels);
    let width = units(attr::ems).or(pixels(attr::width));
    let height = units(attr::lines).or(pixels(attr::height));
    Limits {
        min_width: units(attr::minEms).or(width),
        max_width: units(attr::maxEms).or(pixels(attr::maxWidth)).or(width),
        min_height: units(attr::minLines).or(height),
        max_height: units(attr::maxLines).or(pixels(attr::maxHeight)).or(height),
    }
}

fn ellipsize(attrs: &Attributes, single_line: bool) -> Option<Ellipsize> {
    match attrs.int(attr::ellipsize) {
        Some(0) => None,
        Some(1) => Some(Ellipsize::Start),
        Some(2) => Some(Ellipsize::Middle),
        Some(3) => Some(Ellipsize::End),
        Some(_) => {
            attrs.warn(attr::ellipsize, "a marquee does not move; the text ends in an ellipsis instead");
            Some(Ellipsize::End)
        }
        None => single_line.then_some(Ellipsize::End),
    }
}
