//! A text view's caret and selection. Offsets are those of the text, not of the dots that may stand for it.

mod adornments;
pub(crate) mod boundaries;
mod caret;
mod editing;
mod keys;
mod touch;

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use viewloom_graphics::{LineOptions, Point, Rect};
use viewloom_view::drawable::Drawable;
use viewloom_view::{Edit, ViewNode};

use self::touch::Gesture;
use super::TextView;

const DOT: &str = "•";

#[derive(Default)]
pub(crate) struct Selection {
    /// The end that stays while the selection is extended.
    anchor: usize,
    caret: usize,
    composing: Option<Range<usize>>,
    /// Where moving up and down tries to stay.
    column: Option<i32>,
    pub(crate) is_editable: bool,
    /// The text must not leave the view, and may have to be shown as dots.
    pub(crate) is_secret: bool,
    pub(crate) is_masked: bool,
    pub(crate) selects_all_on_focus: bool,
    pub(crate) hides_caret: bool,
    pub(crate) shuns_keyboard: bool,
    pub(crate) caret_drawable: Option<Box<dyn Drawable>>,
    pub(crate) caret_color: Option<viewloom_graphics::Color>,
    /// Counts the changes of the text.
    pub(crate) revision: u64,
    /// How long the text was, if `set_text` has replaced it since this was last taken.
    pub(crate) replaced_length: Option<usize>,
    /// How the lines were last broken.
    pub(super) options: LineOptions,
    /// The view has been measured with a width that depends on its text.
    pub(super) hugs_text: bool,
    is_withdrawn: bool,
    /// The view has yet to be made focusable and clickable, or no longer so.
    pub(super) needs_view_flags: bool,
    gesture: Gesture,
    has_handles: bool,
    has_toolbar: bool,
    /// How often the caret has gone on or off since it last moved.
    blinks: u32,
    /// What listeners last heard of, and the rows of the layout in which that was drawn.
    published: (Range<usize>, Range<i32>),
    /// The rows of the layout that edits have changed since then.
    changed_rows: Option<Range<i32>>,
    needs_publishing: bool,
    /// The caret has moved, and is yet to be scrolled to.
    needs_revealing: bool,
}

pub(super) fn mask(text: &str, dots: &mut String) {
    dots.extend(text.graphemes(true).map(|_| DOT));
}

pub(super) fn make_interactive(view: &mut Edit<'_>, on: bool) {
    view.set_focusable(on);
    view.set_focusable_in_touch_mode(on);
    view.set_clickable(on);
    view.set_long_clickable(on);
    view.set_default_focus_highlight_enabled(!on);
}

impl TextView {
    /// Whether the user can select and copy the text. That also makes the view focusable and clickable.
    pub fn set_text_is_selectable(&mut self, selectable: bool) {
        if selectable || self.selection.is_some() {
            let selection = self.selection.get_or_insert_default();
            selection.is_withdrawn = !selectable && !selection.is_editable;
            (selection.needs_publishing, selection.needs_view_flags) = (true, true);
            self.reshape();
        }
    }

    /// The selected bytes. For a caret, the range is empty.
    #[doc(alias("getSelectionStart", "getSelectionEnd"))]
    pub fn selection(&self) -> Range<usize> {
        self.selection.as_ref().map_or(0..0, |own| own.anchor.min(own.caret)..own.anchor.max(own.caret))
    }

    /// Selects a range of bytes, widened to whole characters and cut off at the end of the text. It does nothing
    /// unless the text is editable or selectable.
    pub fn set_selection(&mut self, range: Range<usize>) {
        let start = boundaries::floor(&self.text, range.start.min(range.end));
        let end = if range.start == range.end {
            start
        } else {
            boundaries::ceil(&self.text, range.start.max(range.end))
        };
        self.select(start, end);
    }

    /// Selects the whole text.
    pub fn select_all(&mut self) {
        self.select(0, self.text.len());
    }

    pub(crate) fn selection_mut(&mut self) -> &mut Selection {
        self.selection.get_or_insert_default()
    }

    /// Moves the selection, which ends whatever was being composed.
    pub(crate) fn select(&mut self, anchor: usize, caret: usize) {
        if let Some(own) = &mut self.selection {
            (own.anchor, own.caret, own.composing, own.column) = (anchor, caret, None, None);
            (own.needs_publishing, own.needs_revealing) = (true, true);
        }
    }

    pub(crate) fn composing(&self) -> Option<Range<usize>> {
        self.selection.as_ref()?.composing.clone()
    }

    pub(super) fn is_editable(&self) -> bool {
        self.selection.as_ref().is_some_and(|own| own.is_editable)
    }

    pub(crate) fn is_secret(&self) -> bool {
        self.selection.as_ref().is_some_and(|own| own.is_secret)
    }

    pub(super) fn is_masked(&self) -> bool {
        self.selection.as_ref().is_some_and(|own| own.is_masked)
    }

    /// From an offset in the text to one in the layout.
    fn shown(&self, offset: usize) -> usize {
        if self.is_masked() { self.text[..offset].graphemes(true).count() * DOT.len() } else { offset }
    }

    pub(super) fn shown_range(&self, range: Range<usize>) -> Range<usize> {
        self.shown(range.start)..self.shown(range.end)
    }

    /// From an offset in the layout to one in the text.
    fn unshown(&self, offset: usize) -> usize {
        if !self.is_masked() {
            return offset;
        }
        self.text.grapheme_indices(true).nth(offset / DOT.len()).map_or(self.text.len(), |(at, _)| at)
    }

    /// Brings the layout up to date between passes, for the width that it last had.
    fn refresh_layout(&mut self) {
        if self.needs_shaping {
            self.shape(self.style.size);
            let options = self.selection_mut().options;
            self.layout.break_lines(&options);
        }
    }

    /// From the view's coordinates to the layout's.
    pub(super) fn in_layout(&self, view: &ViewNode, x: f32, y: f32) -> Point {
        let (origin, scroll) = (self.text_box(view).1, view.scroll());
        Rect::EMPTY.offset(x as i32, y as i32).offset(scroll.x - origin.x, scroll.y - origin.y).origin()
    }

    fn offset_at(&self, at: Point) -> usize {
        self.unshown(self.layout.offset_at(self.layout.line_at_y(at.y), at.x))
    }

    /// The caret at `offset`, with no width, in the layout's coordinates.
    fn caret_at(&self, offset: usize) -> Rect {
        let layout = self.shown_layout();
        let offset = if self.text.is_empty() { 0 } else { self.shown(offset) };
        let line = layout.line_at_offset(offset);
        let mut x = layout.caret_x(offset);
        // Spaces can hang past the edge of wrapped text.
        if let Some(own) = self.selection.as_ref().filter(|own| own.options.wrap) {
            x = x.clamp(0, own.options.width.max(0));
        }
        Rect { left: x, right: x, ..layout.line_bounds(line) }
    }
}
