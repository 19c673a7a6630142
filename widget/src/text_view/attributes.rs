//! A text view's XML attributes.

use viewloom_graphics::{Color, Ellipsize, Gravity, Language, PointF, TextDirection, TextLayout, TextStyle};
use viewloom_resources::{AttrId, Value, android::attr};
use viewloom_view::{Attributes, FromAttributes};

use super::geometry::{Limit, Limits};
use super::{AutoLink, Side, TextAlignment, TextView};
use crate::font::FontChoice;
use crate::stale::Stale;

const MARQUEE: i32 = 4;

/// What a text appearance and the element say together, of what is applied afterwards.
#[derive(Default)]
struct Appearance {
    font: FontChoice,
    shadow_color: Option<Color>,
    shadow_radius: f32,
    shadow_offset: PointF,
}

impl FromAttributes for TextView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::textViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut view = Self {
            context: attrs.context().clone(),
            text: String::new(),
            hint: None,
            scratch: String::new(),
            layout: TextLayout::default(),
            needs_shaping: true,
            style: TextStyle::new(attrs.context().dp(14.0) as f32),
            color: 0xff00_0000.into(),
            hint_color: 0xff80_8080.into(),
            link_color: None,
            highlight: Color::from_argb(0x6633_b5e5),
            gravity: attrs.gravity(attr::gravity).unwrap_or(Gravity::TOP | Gravity::START),
            alignment: alignment(attrs),
            direction: direction(attrs),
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
            line_height: attrs.pixel_size(attr::lineHeight),
            baseline_padding: [attr::firstBaselineToTopHeight, attr::lastBaselineToBottomHeight]
                .map(|attr| attrs.pixel_size(attr)),
            include_font_padding: attrs.bool(attr::includeFontPadding).unwrap_or(true),
            fallback_line_spacing: true,
            compound: None,
            rich: None,
            effects: None,
            selection: None,
            gutters: (0, 0),
            stale: Stale::Nothing,
        };
        view.style.language = language(attrs);
        view.style.scale_x = attrs.float(attr::textScaleX).unwrap_or(1.0);
        let mut appearance = Appearance::default();
        if let Some(style) = attrs.style(attr::textAppearance) {
            attrs.with_style(style, |attrs| view.read_appearance(attrs, &mut appearance));
        }
        view.read_appearance(attrs, &mut appearance);
        view.style.typeface = appearance.font.typeface(attrs);
        if let Some(color) = appearance.shadow_color {
            view.set_shadow(appearance.shadow_radius, appearance.shadow_offset, color);
        }
        if attrs.bool(attr::singleLine) == Some(true) {
            view.set_single_line(true);
        }
        view.ellipsize = ellipsize(attrs, view.single_line);
        let repeats = attrs.int(attr::marqueeRepeatLimit).map_or(Some(3), |limit| limit.try_into().ok());
        if attrs.int(attr::ellipsize) == Some(MARQUEE) {
            view.set_marquee(repeats);
        }
        view.read_drawables(attrs);
        view.read_auto_size(attrs);
        view.read_text(attrs);
        view.stale = Stale::Nothing;
        view
    }
}

impl TextView {
    /// The attributes that a `textAppearance` may give and the element may override.
    fn read_appearance(&mut self, attrs: &Attributes, appearance: &mut Appearance) {
        if let Some(color) = attrs.color_state_list(attr::textColor) {
            self.color = color;
        }
        if let Some(color) = attrs.color_state_list(attr::textColorHint) {
            self.hint_color = color;
        }
        self.link_color = attrs.color(attr::textColorLink).or(self.link_color);
        self.highlight = attrs.color(attr::textColorHighlight).unwrap_or(self.highlight);
        self.style.size = attrs.pixel_size(attr::textSize).map_or(self.style.size, |size| size as f32);
        self.style.letter_spacing = attrs.float(attr::letterSpacing).unwrap_or(self.style.letter_spacing);
        self.all_caps = attrs.bool(attr::textAllCaps).unwrap_or(self.all_caps);
        self.fallback_line_spacing =
            attrs.bool(attr::fallbackLineSpacing).unwrap_or(self.fallback_line_spacing);
        attrs.string(attr::fontFeatureSettings).inspect(|list| self.set_font_feature_settings(list));
        attrs.string(attr::textLocale).inspect(|tag| self.set_text_locale(tag));
        appearance.shadow_color = attrs.color(attr::shadowColor).or(appearance.shadow_color);
        appearance.shadow_radius = attrs.float(attr::shadowRadius).unwrap_or(appearance.shadow_radius);
        appearance.shadow_offset.x = attrs.float(attr::shadowDx).unwrap_or(appearance.shadow_offset.x);
        appearance.shadow_offset.y = attrs.float(attr::shadowDy).unwrap_or(appearance.shadow_offset.y);
        appearance.font.read(attrs);
    }

    fn read_text(&mut self, attrs: &Attributes) {
        if let Some(kinds) = attrs.int(attr::autoLink).filter(|kinds| *kinds != 0) {
            self.set_auto_link(AutoLink::from_bits_truncate(kinds as u8));
            if kinds == 8 {
                attrs.warn(attr::autoLink, "street addresses are not recognised");
            }
        }
        if attrs.bool(attr::linksClickable) == Some(false) {
            self.set_links_clickable(false);
        }
        // An id in place of text is passed over with a warning.
        if let Some(text) = attrs.string(attr::text).and_then(|_| attrs.text(attr::text)) {
            self.set_text(text);
        }
        attrs.string(attr::hint).inspect(|hint| self.set_hint(hint));
        if attrs.bool(attr::textIsSelectable) == Some(true) {
            self.set_text_is_selectable(true);
        }
    }

    fn read_auto_size(&mut self, attrs: &Attributes) {
        if attrs.int(attr::autoSizeTextType) != Some(1) {
            return;
        }
        let resources = attrs.context().resources();
        let presets = attrs.resource(attr::autoSizePresetSizes).and_then(|sizes| resources.array(sizes).ok());
        let pixels = |value: Value| match value {
            Value::Dimension(size) => Some(size.pixels(resources.configuration()).round()),
            _ => None,
        };
        if let Some(presets) = presets {
            return self.set_auto_sizes(presets.into_iter().filter_map(pixels));
        }
        let sp = |size: f32| size * attrs.context().density() * resources.configuration().font_scale();
        let least = attrs.dimension(attr::autoSizeMinTextSize).unwrap_or(sp(12.0));
        let most = attrs.dimension(attr::autoSizeMaxTextSize).unwrap_or(sp(112.0));
        let step = attrs.dimension(attr::autoSizeStepGranularity).unwrap_or(1.0).max(1.0);
        if least > most {
            attrs.warn(attr::autoSizeMinTextSize, "it is above the largest size, so the text keeps its size");
        }
        let sizes = (0..).map(|count| least + count as f32 * step).take_while(|size| *size <= most);
        self.set_auto_sizes(sizes.map(f32::round));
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

fn direction(attrs: &Attributes) -> Option<TextDirection> {
    let locale_is_rtl = || attrs.context().resources().configuration().is_rtl();
    Some(match attrs.int(attr::textDirection)? {
        2 => {
            attrs.warn(attr::textDirection, "anyRtl is treated as firstStrong");
            return None;
        }
        4 => TextDirection::Rtl,
        5 if locale_is_rtl() => TextDirection::Rtl,
        3 | 5 => TextDirection::Ltr,
        6 => TextDirection::FirstStrongLtr,
        7 => TextDirection::FirstStrongRtl,
        _ => return None,
    })
}

fn language(attrs: &Attributes) -> Language {
    let locale = attrs.context().resources().configuration().locale();
    match (locale.script(), locale.region()) {
        // Only Chinese is written differently by region.
        (script, region) if locale.language() == "zh" => {
            Language::new(&format!("zh-{script}-{region}").replace("--", "-"))
        }
        _ => Language::new(locale.language()),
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
        Some(1) => Some(Ellipsize::Start),
        Some(2) => Some(Ellipsize::Middle),
        Some(3) => Some(Ellipsize::End),
        Some(_) => None,
        None => single_line.then_some(Ellipsize::End),
    }
}
