//! Moving the caret and selecting with keys.

use viewloom_input::{KeyAction, KeyCode, KeyEvent, Modifiers};
use viewloom_view::EventCx;
use viewloom_view::text_input::{Editor, TextAction};

use super::boundaries;
use crate::TextView;

impl TextView {
    /// Returns false for any other key, and for an arrow that would leave the text, so that the focus moves on.
    pub(in crate::text_view) fn move_by_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let (extends, by_much) =
            (event.modifiers().contains(Modifiers::SHIFT), event.modifiers().contains(Modifiers::CTRL));
        let action = match event.code() {
            KeyCode::A if by_much => Some(TextAction::SelectAll),
            KeyCode::C | KeyCode::Insert if by_much => Some(TextAction::Copy),
            _ => None,
        };
        if let Some(action) = action {
            // The selection stays, as on any desktop.
            if action == TextAction::Copy {
                _ = self.copy(cx)
            } else {
                self.perform(cx, action)
            }
            self.publish_selection(cx);
            return true;
        }
        self.refresh_layout();
        let (before, own) = (self.selection(), self.selection_mut());
        let (anchor, caret, column) = (own.anchor, own.caret, own.column);
        let shown = self.shown(caret);
        let line = self.layout.line_at_offset(shown);
        let mut next_column = None;
        let mut vertically = |target: usize| {
            let x = *next_column.insert(column.unwrap_or_else(|| self.layout.caret_x(shown)));
            match target {
                _ if target != line => self.unshown(self.layout.offset_at(target, x)),
                _ => caret,
            }
        };
        let page = self.text_box(cx).0.height().max(self.layout.line_height());
        let target = match event.code() {
            code @ (KeyCode::DpadLeft | KeyCode::DpadRight) => {
                let forwards = (code == KeyCode::DpadRight) != self.layout.line_is_rtl(line);
                match (by_much, forwards) {
                    // Words would give away where a password has spaces.
                    (true, true) if self.is_masked() => self.text.len(),
                    (true, false) if self.is_masked() => 0,
                    (true, _) => boundaries::past_word(&self.text, caret, forwards),
                    (false, true) if !extends && !before.is_empty() => before.end,
                    (false, false) if !extends && !before.is_empty() => before.start,
                    _ => self.unshown(self.layout.offset_beside(shown, code == KeyCode::DpadRight)),
                }
            }
            KeyCode::DpadUp if extends && line == 0 => 0,
            KeyCode::DpadUp => vertically(line.saturating_sub(1)),
            KeyCode::DpadDown if extends && line + 1 == self.layout.line_count() => self.text.len(),
            KeyCode::DpadDown => vertically((line + 1).min(self.layout.line_count() - 1)),
            KeyCode::PageUp => vertically(self.layout.line_at_y(self.layout.line_baseline(line) - page)),
            KeyCode::PageDown => {
                vertically(self.layout.line_at_y(self.layout.line_baseline(line).saturating_add(page)))
            }
            KeyCode::MoveHome if by_much => 0,
            KeyCode::MoveEnd if by_much => self.text.len(),
            KeyCode::MoveHome => self.unshown(self.layout.line_carets(line).0),
            KeyCode::MoveEnd => self.unshown(self.layout.line_carets(line).1),
            _ => return false,
        };
        let is_vertical = next_column.is_some();
        if is_vertical && target == caret && !extends {
            return false;
        }
        self.select(if extends { anchor } else { target }, target);
        let own = self.selection_mut();
        (own.column, own.has_handles, own.has_toolbar) = (next_column, false, false);
        self.publish_selection(cx);
        // A held arrow stops at the end instead of running on through the form.
        let is_arrow = matches!(event.code(), KeyCode::DpadLeft | KeyCode::DpadRight);
        self.selection() != before || !is_arrow || extends || by_much || event.repeat_count() > 0
    }

    /// Back or Escape closes the toolbar before it does anything else.
    pub(in crate::text_view) fn dismiss_selection(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let has_toolbar = self.selection.as_ref().is_some_and(|own| own.has_toolbar);
        if !has_toolbar || !matches!(event.code(), KeyCode::Back | KeyCode::Escape) {
            return false;
        }
        if event.action() == KeyAction::Up {
            self.collapse();
            self.publish_selection(cx);
        }
        true
    }
}
