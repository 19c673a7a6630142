//! A text view's setters. Each notes what it has made out of date.

use viewloom_graphics::{Color, Ellipsize, Gravity, Language, TextDirection, Typeface};
use viewloom_resources::ColorStateList;
use viewloom_view::MAX_SIZE;
use viewloom_view::drawable::Drawable;

use super::geometry::Limit;
use super::{Side, TextAlignment, TextView};
use crate::Text;
use crate::stale::Stale;

impl TextView {
    pub(super) fn reshape(&mut self) {
        self.needs_shaping = true;
        self.relayout();
    }

    pub(crate) fn relayout(&mut self) {
        self.stale.raise(Stale::Layout);
    }

    /// Sets the text. Setting what it already shows costs no layout and no drawing.
    pub fn set_text<'a>(&mut self, text: impl Into<Text<'a>>) {
        self.scratch.clear();
        let mut spans = text.into().append_to(&mut self.scratch, &self.context);
        if let Some(rich) = &self.rich {
            rich.auto_link.add_links(&self.scratch, &mut spans);
        }
        let differs = self.scratch != self.text;
        if differs {
            std::mem::swap(&mut self.scratch, &mut self.text);
            self.text_was_set();
        }
        if differs || spans != self.spans() {
            self.set_spans(spans);
            self.reshape();
        }
    }

    /// Whether its text is part of its saved state. By default it is not, so that it follows the locale.
    pub fn set_freezes_text(&mut self, freezes: bool) {
        self.freezes_text = freezes;
    }

    /// Sets what shows while the text is empty.
    pub fn set_hint<'a>(&mut self, hint: impl Into<Text<'a>>) {
        let hint = hint.into().resolve(&self.context);
        self.hint = (!hint.is_empty()).then(|| Box::new((hint, Default::default())));
        self.reshape();
    }

    /// Gives the text one colour in every state.
    pub fn set_text_color(&mut self, color: Color) {
        self.set_text_colors(color.to_argb().into());
    }

    /// Gives the text a colour for each state.
    pub fn set_text_colors(&mut self, colors: ColorStateList) {
        self.color = colors;
        self.stale.raise(Stale::Pixels);
    }

    /// Sets the colour of the hint.
    pub fn set_hint_color(&mut self, color: Color) {
        self.hint_color = color.to_argb().into();
        self.stale.raise(Stale::Pixels);
    }

    /// Sets the size of the text in scaled pixels, which follow the density and the user's font scale.
    pub fn set_text_size(&mut self, sp: f32) {
        self.set_text_size_px(
            sp * self.context.density() * self.context.resources().configuration().font_scale(),
        );
    }

    /// Sets the size of the text in pixels.
    pub fn set_text_size_px(&mut self, pixels: f32) {
        self.style.size = pixels;
        self.reshape();
    }

    /// Sets the font, with its weight and slant.
    pub fn set_typeface(&mut self, typeface: Typeface) {
        self.style.typeface = typeface;
        self.reshape();
    }

    /// Adds space between letters, in ems.
    pub fn set_letter_spacing(&mut self, ems: f32) {
        self.style.letter_spacing = ems;
        self.reshape();
    }

    /// Stretches the letters across.
    pub fn set_text_scale_x(&mut self, scale: f32) {
        self.style.scale_x = scale;
        self.reshape();
    }

    /// Turns OpenType features on or off, in the syntax of CSS: `tnum, 'liga' off`.
    pub fn set_font_feature_settings(&mut self, settings: &str) {
        self.style.features = (!settings.is_empty()).then(|| settings.into());
        self.reshape();
    }

    /// Says what language the text is in, as a BCP 47 tag. By default it is the app's.
    pub fn set_text_locale(&mut self, tag: &str) {
        self.style.language = Language::new(tag);
        self.reshape();
    }

    /// Sets which way paragraphs run. With `None` their first letter decides, or else the layout's direction.
    pub fn set_text_direction(&mut self, direction: impl Into<Option<TextDirection>>) {
        self.direction = direction.into();
        self.reshape();
    }

    /// Whether pairs such as "AV" are moved closer, as by default.
    pub fn set_kerning(&mut self, kerning: bool) {
        self.style.kerning = kerning;
        self.reshape();
    }

    /// Whether glyphs may sit between pixels, as by default. Otherwise each advance is rounded, which is
    /// sharper on a coarse screen and less evenly spaced.
    #[doc(alias = "setSubpixelText")]
    pub fn set_subpixel_text(&mut self, subpixel: bool) {
        self.style.subpixel = subpixel;
        self.reshape();
    }

    /// Whether the text is shown in capitals.
    pub fn set_all_caps(&mut self, all_caps: bool) {
        self.all_caps = all_caps;
        self.reshape();
    }

    /// Sets where the text sits when the view is larger than it.
    pub fn set_gravity(&mut self, gravity: Gravity) {
        self.gravity = gravity;
        self.relayout();
    }

    /// Aligns the lines, in place of the horizontal gravity.
    pub fn set_text_alignment(&mut self, alignment: TextAlignment) {
        self.alignment = alignment;
        self.relayout();
    }

    /// Whether the text is kept on one line, with line breaks shown as spaces.
    pub fn set_single_line(&mut self, single_line: bool) {
        self.single_line = single_line;
        let one = single_line.then_some(Limit::Units(1));
        (self.limits.min_height, self.limits.max_height) = (one, one);
        self.reshape();
    }

    /// Makes the view at least this many lines tall.
    pub fn set_min_lines(&mut self, lines: u32) {
        self.limits.min_height = Some(Limit::Units(lines));
        self.relayout();
    }

    /// Shows at most this many lines, or with `None` all.
    pub fn set_max_lines(&mut self, lines: impl Into<Option<u32>>) {
        self.limits.max_height = lines.into().map(Limit::Units);
        self.relayout();
    }

    /// Makes the view at most this many pixels wide, or with `None` as wide as it likes.
    pub fn set_max_width(&mut self, pixels: impl Into<Option<i32>>) {
        self.limits.max_width = pixels.into().map(Limit::Pixels);
        self.relayout();
    }

    /// Makes the view exactly this many ems wide, where an em is the height of a line.
    pub fn set_ems(&mut self, ems: u32) {
        (self.limits.min_width, self.limits.max_width) = (Some(Limit::Units(ems)), Some(Limit::Units(ems)));
        self.relayout();
    }

    /// Sets where text that does not fit is cut and marked with an ellipsis.
    pub fn set_ellipsize(&mut self, ellipsize: impl Into<Option<Ellipsize>>) {
        self.ellipsize = ellipsize.into();
        if let Some(effects) = &mut self.effects {
            effects.marquee = None;
        }
        self.relayout();
    }

    /// Multiplies the distance between lines, and then adds `extra` pixels.
    pub fn set_line_spacing(&mut self, extra: f32, multiplier: f32) {
        (self.line_spacing, self.line_height) = ((extra, multiplier), None);
        self.relayout();
    }

    /// Sets the distance between baselines, in pixels, in place of the line spacing.
    pub fn set_line_height(&mut self, pixels: i32) {
        self.line_height = Some(pixels.clamp(0, MAX_SIZE));
        self.relayout();
    }

    /// Whether there is room above and below for the font's tallest accents, as by default.
    pub fn set_include_font_padding(&mut self, include: bool) {
        self.include_font_padding = include;
        self.relayout();
    }

    /// Puts a drawable next to the text at its own size, or takes it away.
    #[doc(alias = "setCompoundDrawablesWithIntrinsicBounds")]
    pub fn set_compound_drawable(&mut self, side: Side, drawable: Option<Box<dyn Drawable>>) {
        self.compound.get_or_insert_default().set(side, drawable);
        self.relayout();
    }

    /// Sets the gap between the text and its drawables, in pixels.
    pub fn set_compound_drawable_padding(&mut self, gap: i32) {
        self.compound.get_or_insert_default().gap = gap.clamp(-MAX_SIZE, MAX_SIZE);
        self.relayout();
    }
}
