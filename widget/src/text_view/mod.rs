//! A view that shows text.

mod attributes;
mod compound;
mod geometry;
mod setters;

use viewloom_context::{Bundle, Context};
use viewloom_graphics::{Canvas, Color, Ellipsize, Gravity, Rect, TextLayout, TextStyle};
use viewloom_resources::ColorStateList;
use viewloom_view::{
    Change, Description, DrawCx, EventCx, LayoutCx, MeasureCx, MeasureSpec, Measured, View, ViewNode,
};

use self::compound::CompoundDrawables;
pub use self::compound::Side;
use self::geometry::Limits;
pub use self::geometry::TextAlignment;
use crate::stale::Stale;

/// Shows text, wrapped to its width, with Android's metrics.
#[derive(Debug)]
pub struct TextView {
    context: Context,
    text: String,
    hint: String,
    /// Where new text is put together, so that a setter allocates nothing.
    scratch: String,
    /// The text or hint as it is shown.
    layout: TextLayout,
    needs_shaping: bool,
    style: TextStyle,
    color: ColorStateList,
    hint_color: ColorStateList,
    gravity: Gravity,
    alignment: TextAlignment,
    limits: Limits,
    single_line: bool,
    scrolls_horizontally: bool,
    all_caps: bool,
    freezes_text: bool,
    ellipsize: Option<Ellipsize>,
    line_spacing: (f32, f32),
    include_font_padding: bool,
    compound: Option<Box<CompoundDrawables>>,
    /// Room at the start and at the end for what a class that extends this one draws.
    gutters: (i32, i32),
    stale: Stale,
}

impl TextView {
    /// The text, as it was set.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The size of the text, in pixels.
    pub fn text_size(&self) -> f32 {
        self.style.size
    }

    /// How many lines it took at the last layout.
    pub fn line_count(&self) -> usize {
        self.layout.line_count()
    }

    /// Where the text sits when the view is larger than it.
    pub fn gravity(&self) -> Gravity {
        self.gravity
    }

    pub(crate) fn context(&self) -> &Context {
        &self.context
    }

    /// Only for a view that is about to measure this one.
    pub(crate) fn set_gutters(&mut self, start: i32, end: i32) {
        self.gutters = (start, end);
    }

    fn shape(&mut self) {
        if !std::mem::take(&mut self.needs_shaping) {
            return;
        }
        let source = if self.text.is_empty() { &self.hint } else { &self.text };
        if !self.all_caps && !self.single_line {
            return self.layout.set_text(source, &self.style);
        }
        self.scratch.clear();
        for character in source.chars() {
            match character {
                '\n' | '\r' if self.single_line => self.scratch.push(' '),
                _ if self.all_caps => self.scratch.extend(character.to_uppercase()),
                _ => self.scratch.push(character),
            }
        }
        self.layout.set_text(&self.scratch, &self.style);
    }

    fn colors(&self) -> &ColorStateList {
        if self.text.is_empty() { &self.hint_color } else { &self.color }
    }

    fn line(&self, index: usize) -> String {
        let shown = self.layout.text()[self.layout.line_range(index)].trim_end_matches(['\n', '\r']);
        match self.ellipsize.filter(|_| self.layout.line_is_ellipsized(index)) {
            Some(Ellipsize::Start) => format!("\u{2026}{shown}"),
            Some(Ellipsize::End) => format!("{shown}\u{2026}"),
            _ => shown.to_owned(),
        }
    }
}

impl View for TextView {
    fn describe(&self) -> Description {
        let count = if self.text.is_empty() || self.needs_shaping { 0 } else { self.layout.line_count() };
        Description::of_text(&self.text, (0..count).map(|index| self.line(index)).collect())
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if let Some(compound) = &mut self.compound {
            compound.follow(cx);
        }
        self.stale.request(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if let Change::State | Change::Attached | Change::LayoutDirection = change {
            let drawables_differ = self.compound.as_mut().is_some_and(|compound| compound.follow(cx));
            if drawables_differ || self.colors().is_stateful() {
                cx.invalidate();
            }
        }
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        if self.freezes_text {
            state.put("text", self.text.clone());
        }
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        if let Some(text) = state.get::<String>("text") {
            self.set_text(text);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.shape();
        self.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.shape();
        self.break_lines(cx, cx.size().width);
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (padding, insets) = (self.padding(cx), self.text_insets(cx));
        if let Some(compound) = &mut self.compound {
            compound.draw(cx, canvas, padding);
        }
        let size = cx.size();
        let top = self.text_top(insets, size.height);
        // Glyphs may reach into the padding above and below, unless there are more lines than fit.
        let overflows = top.saturating_add(self.layout.height()) > size.height - insets.bottom;
        let bottom =
            if overflows && self.layout.line_count() > 1 { size.height - insets.bottom } else { size.height };
        canvas.clip_rect(
            Rect::new(insets.left, 0, size.width - insets.right, bottom).offset(cx.scroll().x, cx.scroll().y),
        );
        canvas.draw_text_layout(
            &self.layout,
            insets.left,
            top,
            Color::from_argb(self.colors().color_for(cx.state())),
        );
    }
}
