//! The handles and the toolbar, which the host shows.

use std::ops::Range;

use viewloom_graphics::{Point, Rect};
use viewloom_view::text_input::{Adornments, Editor, EditorInfo, EditorState, SelectionEnd, TextAction};
use viewloom_view::{EventCx, ViewNode};

use super::touch::Kind;
use crate::TextView;

impl TextView {
    /// Returns whether there was anything that may be copied.
    pub(crate) fn copy(&self, cx: &mut EventCx<'_>) -> bool {
        let may_copy = !self.selection().is_empty() && !self.is_secret();
        if may_copy {
            cx.ui().set_clipboard(&self.text[self.selection()]);
        }
        may_copy
    }

    pub(crate) fn collapse(&mut self) {
        let end = self.selection().end;
        self.select(end, end);
        let own = self.selection_mut();
        (own.has_handles, own.has_toolbar) = (false, false);
    }

    /// The handles for the start and the end of the selection.
    fn ends(&self) -> [SelectionEnd; 2] {
        let is_rtl = self.layout.line_is_rtl(self.layout.line_at_offset(self.shown(self.selection().start)));
        if is_rtl {
            [SelectionEnd::Right, SelectionEnd::Left]
        } else {
            [SelectionEnd::Left, SelectionEnd::Right]
        }
    }
}

impl Editor for TextView {
    fn editor_info(&self) -> Option<EditorInfo> {
        None
    }

    fn editor_state(&self) -> EditorState<'_> {
        let revision = self.selection.as_ref().map_or(0, |own| own.revision);
        EditorState::new(&self.text, self.selection(), self.composing(), revision)
    }

    fn replace_text(&mut self, _: Range<usize>, _: &str) -> usize {
        0
    }

    fn set_marks(&mut self, selection: Range<usize>, _: Option<Range<usize>>) {
        self.set_selection(selection);
    }

    fn adornments(&self, view: &ViewNode) -> Adornments {
        let mut adornments = Adornments::default();
        let Some(own) =
            self.selection.as_ref().filter(|own| (own.has_handles || own.has_toolbar) && !self.needs_shaping)
        else {
            return adornments;
        };
        let ((room, origin), scroll, range) = (self.text_box(view), view.scroll(), self.selection());
        let [start, end] = [range.start, range.end]
            .map(|at| self.caret_at(at).offset(origin.x - scroll.x, origin.y - scroll.y));
        let is_in_sight = |caret: &Rect| {
            (room.left..=room.right).contains(&caret.left)
                && caret.bottom > room.top
                && caret.top < room.bottom
        };
        if own.has_handles && range.is_empty() && !self.text.is_empty() {
            adornments.handles.push((SelectionEnd::Caret, start));
        } else if own.has_handles && !range.is_empty() {
            adornments.handles.extend(self.ends().into_iter().zip([start, end]));
        }
        adornments.handles.retain(|(_, caret)| is_in_sight(caret) || own.gesture.holds_handle());
        let (left, right) = if start.top == end.top {
            (start.left.min(end.left), start.left.max(end.left))
        } else {
            (room.left, room.right)
        };
        adornments.selection = Rect::new(
            left.max(room.left),
            start.top.max(0),
            right.min(room.right),
            end.bottom.min(view.size().height),
        );
        if own.has_toolbar && matches!(own.gesture.kind, Kind::None | Kind::Handle(false)) {
            let may_copy = !range.is_empty() && !own.is_secret;
            let offered = [
                (TextAction::Cut, may_copy && own.is_editable),
                (TextAction::Copy, may_copy),
                (TextAction::Paste, own.is_editable),
                (TextAction::SelectAll, range.len() < self.text.len()),
            ];
            adornments
                .actions
                .extend(offered.into_iter().filter(|(_, is_offered)| *is_offered).map(|(action, _)| action));
        }
        adornments
    }

    fn drag_handle(&mut self, cx: &mut EventCx<'_>, end: SelectionEnd, to: Option<Point>) {
        self.refresh_layout();
        let (range, own) = (self.selection(), self.selection_mut());
        let has_moved = std::mem::take(&mut own.gesture.kind) == Kind::Handle(true);
        let Some(to) = to else {
            // A tap on a caret's handle opens or closes the toolbar.
            own.has_toolbar = end != SelectionEnd::Caret || !(has_moved || own.has_toolbar);
            own.needs_publishing = true;
            return;
        };
        let offset = self.offset_at(self.in_layout(cx, to.x as f32, to.y as f32));
        match end {
            SelectionEnd::Caret => self.select(offset, offset),
            _ if end == self.ends()[0] && offset < range.end => self.select(range.end, offset),
            _ if end == self.ends()[1] && offset > range.start => self.select(range.start, offset),
            _ => {}
        }
        self.selection_mut().gesture.kind = Kind::Handle(has_moved || self.selection() != range);
    }

    fn perform(&mut self, cx: &mut EventCx<'_>, action: TextAction) {
        match action {
            TextAction::SelectAll => self.select_all(),
            TextAction::Copy if self.copy(cx) => self.collapse(),
            _ => {}
        }
    }
}
