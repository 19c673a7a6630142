//! Changing a part of the text, and no more of the layout than that needs.

use std::ops::Range;

use super::boundaries;
use crate::TextView;

impl TextView {
    /// The whole text is another, and the old one is in `scratch`.
    pub(in crate::text_view) fn text_was_set(&mut self) {
        let (old_length, end) = (self.scratch.len(), self.text.len());
        if let Some(own) = &mut self.selection {
            own.revision += 1;
            own.replaced_length.get_or_insert(old_length);
            (own.has_handles, own.has_toolbar) = (false, false);
            let caret = if own.is_editable { end } else { 0 };
            self.select(caret, caret);
        }
    }

    /// Replaces `range` with `text`, and puts the caret after that.
    pub(crate) fn splice(&mut self, range: Range<usize>, text: &str) {
        let had_hint = self.text.is_empty();
        self.text.replace_range(range.clone(), text);
        if let Some(rich) = &mut self.rich {
            rich.follow_edit(range.clone(), text.len());
            rich.flatten(self.text.len(), &self.style, |part| part.end);
        }
        if let Some(effects) = &mut self.effects {
            effects.forget_lines();
        }
        let caret = range.start + text.len();
        self.select(caret, caret);
        let own = self.selection_mut();
        (own.revision, own.has_handles, own.has_toolbar) = (own.revision + 1, false, false);
        if self.needs_shaping || self.is_masked() {
            return self.reshape();
        }

        let size =
            |view: &Self| (view.layout.height(), view.layout.line_baseline(0), view.layout.natural_width());
        let (before, mut shown) = (size(self), std::mem::take(&mut self.scratch));
        shown.clear();
        self.transform(text, &mut shown);
        let mut rows = self.layout.replace(range, &shown, self.rich.as_ref().map_or(&[], |rich| &rich.runs));
        if self.rich.is_some() {
            // A span's background reaches above the ink.
            rows.start = rows.start.saturating_sub(self.layout.line_height());
        }
        self.scratch = shown;
        let (after, has_hint, has_effects) = (size(self), self.text.is_empty(), self.effects.is_some());
        let own = self.selection_mut();
        own.changed_rows =
            Some(own.changed_rows.take().map_or(rows.clone(), |old| super::caret::span(&old, &rows)));
        if (before.0, before.1) != (after.0, after.1)
            || (own.hugs_text && before != after)
            || had_hint
            || has_hint
            || has_effects
        {
            self.relayout();
        }
    }

    /// As `select`, but with a region that is being composed.
    pub(crate) fn set_composing(&mut self, selection: Range<usize>, composing: Option<Range<usize>>) {
        let selection = match (
            boundaries::floor(&self.text, selection.start),
            boundaries::ceil(&self.text, selection.end),
        ) {
            (_, end) if selection.is_empty() => end..end,
            (start, end) => start..end,
        };
        if selection != self.selection() {
            self.select(selection.start, selection.end);
        }
        let own = self.selection_mut();
        (own.composing, own.needs_publishing) = (composing.filter(|range| !range.is_empty()), true);
    }

    /// Whether the text is shown as dots, and whether it is kept from dumps, the clipboard and saved state.
    pub(crate) fn set_secrecy(&mut self, is_secret: bool, is_masked: bool) {
        let own = self.selection_mut();
        (own.is_secret, own.is_masked) = (is_secret, is_masked);
        self.reshape();
    }

    /// As `set_single_line`, but any limit on the lines stays for text that has several.
    pub(crate) fn allow_line_breaks(&mut self, allow: bool) {
        if self.single_line == allow {
            self.set_single_line(!allow);
        }
    }
}
