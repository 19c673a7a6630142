//! A view that shows text.

mod attributes;
mod auto_size;
mod compound;
mod draw;
mod effects;
mod geometry;
mod links;
mod rich;
pub(crate) mod selection;
mod setters;

use std::fmt;

use viewloom_context::{Bundle, Context};
use viewloom_graphics::{
    Canvas, Color, Ellipsize, Gravity, LayoutDirection, Rect, TextDirection, TextLayout, TextStyle,
};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::ColorStateList;
use viewloom_view::text_input::Editor;
use viewloom_view::{
    Axis, Change, Description, DrawCx, Edit, EventCx, KeyResponse, LayoutCx, MeasureCx, MeasureSpec,
    Measured, ScrollMetrics, View, ViewNode,
};

use self::compound::CompoundDrawables;
pub use self::compound::Side;
use self::effects::Effects;
use self::geometry::Limits;
pub use self::geometry::TextAlignment;
pub use self::links::AutoLink;
use self::rich::Rich;
use self::selection::Selection;
use crate::stale::Stale;

/// Shows text, wrapped to its width, with Android's metrics.
pub struct TextView {
    context: Context,
    text: String,
    hint: Option<Box<(String, TextLayout)>>,
    /// Where new text is put together, so that a setter allocates nothing.
    scratch: String,
    /// The text as it is shown.
    layout: TextLayout,
    needs_shaping: bool,
    style: TextStyle,
    color: ColorStateList,
    hint_color: ColorStateList,
    link_color: Option<Color>,
    highlight: Color,
    gravity: Gravity,
    alignment: TextAlignment,
    direction: Option<TextDirection>,
    limits: Limits,
    single_line: bool,
    scrolls_horizontally: bool,
    all_caps: bool,
    freezes_text: bool,
    ellipsize: Option<Ellipsize>,
    line_spacing: (f32, f32),
    line_height: Option<i32>,
    /// From the top to the first baseline, and from the last to the bottom.
    baseline_padding: [Option<i32>; 2],
    include_font_padding: bool,
    fallback_line_spacing: bool,
    compound: Option<Box<CompoundDrawables>>,
    rich: Option<Box<Rich>>,
    effects: Option<Box<Effects>>,
    selection: Option<Box<Selection>>,
    /// Room at the start and at the end for what a class that extends this one draws.
    gutters: (i32, i32),
    stale: Stale,
}

impl TextView {
    /// The text, as it was set.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What shows while the text is empty.
    pub fn hint(&self) -> &str {
        self.hint.as_ref().map_or("", |hint| &hint.0)
    }

    /// The size of the text, in pixels.
    pub fn text_size(&self) -> f32 {
        self.fitted_size().unwrap_or(self.style.size)
    }

    /// How many lines it took at the last layout.
    pub fn line_count(&self) -> usize {
        self.layout.line_count()
    }

    /// The text as it was last laid out: in capitals, or as dots, if it is shown so.
    #[doc(alias = "getLayout")]
    pub fn layout(&self) -> &TextLayout {
        &self.layout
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

    fn shape_for(&mut self, view: &ViewNode) {
        let direction = self.direction.unwrap_or(match view.layout_direction() {
            LayoutDirection::Ltr => TextDirection::FirstStrongLtr,
            LayoutDirection::Rtl => TextDirection::FirstStrongRtl,
        });
        self.needs_shaping |= std::mem::replace(&mut self.style.direction, direction) != direction;
        if self.needs_shaping {
            self.shape(self.style.size);
        }
    }

    fn shape(&mut self, size: f32) {
        let set_size = std::mem::replace(&mut self.style.size, size);
        let (mut scratch, mut hint) = (std::mem::take(&mut self.scratch), self.hint.take());
        if let Some((text, layout)) = hint.as_deref_mut() {
            scratch.clear();
            self.transform(text, &mut scratch);
            layout.set_text(&scratch, &self.style);
        }
        scratch.clear();
        if self.is_masked() {
            selection::mask(&self.text, &mut scratch);
            self.layout.set_text(&scratch, &self.style);
        } else if !self.spans().is_empty() {
            self.shape_with_spans(&mut scratch);
        } else if self.all_caps || self.single_line {
            self.transform(&self.text, &mut scratch);
            self.layout.set_text(&scratch, &self.style);
        } else {
            self.layout.set_text(&self.text, &self.style);
        }
        (self.scratch, self.hint, self.style.size, self.needs_shaping) = (scratch, hint, set_size, false);
        if let Some(effects) = &mut self.effects {
            effects.forget_text();
        }
    }

    /// Appends `text` as it is shown. Text with a caret keeps its offsets, so it is never put in capitals.
    fn transform(&self, text: &str, shown: &mut String) {
        let all_caps = self.all_caps && self.selection.is_none();
        let dots_its_i = all_caps && matches!(self.style.language.as_str(), "tr" | "az");
        for character in text.chars() {
            match character {
                '\n' | '\r' if self.single_line => shown.push(' '),
                // These blanks are as long as what they stand for, which keeps the offsets.
                '\u{85}' if self.single_line => shown.push('\u{A0}'),
                '\u{2028}' | '\u{2029}' if self.single_line => shown.push('\u{202F}'),
                'i' if dots_its_i => shown.push('İ'),
                _ if all_caps => shown.extend(character.to_uppercase()),
                _ => shown.push(character),
            }
        }
    }

    fn line(&self, index: usize) -> String {
        let (text, range) = (self.layout.text(), self.layout.line_range(index));
        match self.layout.line_ellipsis(index) {
            Some(gap) => format!(
                "{}…{}",
                &text[range.start.min(gap.start)..gap.start],
                &text[gap.end..range.end.max(gap.end)]
            ),
            None => text[range].to_owned(),
        }
    }
}

impl View for TextView {
    fn describe(&self) -> Description {
        if self.is_secret() {
            let mut dots = String::new();
            selection::mask(&self.text, &mut dots);
            return Description::of_text(
                dots.clone(),
                Vec::from_iter(Some(dots).filter(|dots| !dots.is_empty())),
            );
        }
        let count = if self.text.is_empty() || self.needs_shaping { 0 } else { self.layout.line_count() };
        Description::of_text(&self.text, (0..count).map(|index| self.line(index)).collect())
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        if let Some(own) = &mut self.selection {
            own.needs_view_flags = false;
            selection::make_interactive(view, true);
        }
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if let Some(compound) = &mut self.compound {
            compound.follow(cx);
        }
        if self.selection.is_some() {
            self.publish_selection(cx);
        }
        self.stale.request(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if let Change::State | Change::Attached | Change::LayoutDirection = change {
            let drawables_differ = self.compound.as_mut().is_some_and(|compound| compound.follow(cx));
            let colors = if self.text.is_empty() { &self.hint_color } else { &self.color };
            let marquee_differs = self.effects.as_mut().is_some_and(|effects| effects.follow(cx));
            if drawables_differ || marquee_differs || colors.is_stateful() {
                cx.invalidate();
            }
        }
        if self.selection.is_some() {
            self.selection_follows(cx, change);
        }
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        if self.is_secret() {
            return;
        }
        if self.freezes_text {
            state.put("text", self.text.clone());
        }
        if self.selection.is_some() {
            state.put("selection_start", self.selection().start as i64);
            state.put("selection_end", self.selection().end as i64);
        }
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        if let Some(text) = state.get::<String>("text").filter(|text| *text != self.text) {
            self.set_text(text);
        }
        let offset = |key: &str| usize::try_from(state.get::<i64>(key)?).ok();
        if let Some((start, end)) = offset("selection_start").zip(offset("selection_end")) {
            self.set_selection(start..end);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let is_fixed = matches!((width, height), (MeasureSpec::Exactly(_), MeasureSpec::Exactly(_)));
        self.needs_shaping |= !is_fixed && self.fitted_size().is_some_and(|size| size != self.style.size);
        self.shape_for(cx);
        if let Some(selection) = &mut self.selection {
            selection.hugs_text |= !matches!(width, MeasureSpec::Exactly(_));
        }
        self.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.shape_for(cx);
        if self.effects.is_some() && self.fit_size(cx) {
            cx.invalidate();
        }
        self.break_lines(cx, cx.size().width);
        if self.selection.is_some() {
            cx.edit_children(|cx| self.follow_caret(cx));
        }
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.draw(cx, canvas);
    }

    fn scroll_metrics(&self, view: &ViewNode, axis: Axis) -> ScrollMetrics {
        let (room, scroll) = (self.text_box(view).0, view.scroll());
        let extent = axis.pick(room.width(), room.height());
        let range = axis.pick(self.layout.width(), self.layout.height()).max(extent);
        ScrollMetrics::new(range, extent, axis.pick(scroll.x.abs(), scroll.y))
    }

    fn focused_rect(&self, view: &ViewNode) -> Rect {
        self.caret_surroundings(view).unwrap_or(view.bounds())
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.touch_link(cx, event)
            || if self.selection.is_some() && cx.is_enabled() {
                self.touch_text(cx, event)
            } else {
                cx.default_touch_event(event)
            }
    }

    fn on_long_press(&mut self, cx: &mut EventCx<'_>) -> bool {
        self.select_under_finger(cx)
    }

    fn on_wheel_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let lines = (-3.0 * event.scroll().1 * self.layout.line_height() as f32) as i32;
        self.selection.is_some() && self.scroll_text_by(cx, 0, lines)
    }

    fn on_key_pre_ime(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        self.dismiss_selection(cx, event)
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        if self.selection.is_some() && self.move_by_key(cx, event) {
            KeyResponse::Consumed
        } else {
            cx.default_key_down(event)
        }
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.blink(cx);
    }

    fn as_editor(&self) -> Option<&dyn Editor> {
        self.selection.as_ref().map(|_| self as &dyn Editor)
    }

    fn as_editor_mut(&mut self) -> Option<&mut dyn Editor> {
        self.selection.is_some().then_some(self)
    }
}

/// A password is left out.
impl fmt::Debug for TextView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TextView")
            .field("text", &self.describe().text.unwrap_or_default())
            .finish_non_exhaustive()
    }
}
