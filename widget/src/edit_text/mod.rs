//! A text view that the user can type in.

mod attributes;
mod filter;
mod history;
mod keys;
mod setters;

use std::fmt;
use std::ops::{Deref, DerefMut, Range};

use viewloom_graphics::{Canvas, LayoutDirection, Point, Rect};
use viewloom_input::KeyEvent;
use viewloom_view::drawable::Drawable;
use viewloom_view::text_input::{
    Adornments, Editor, EditorInfo, EditorState, InputClass, InputRequest, SelectionEnd, TextAction,
};
use viewloom_view::{
    Cx, DrawCx, EventCx, Handle, KeyResponse, MeasureCx, MeasureSpec, Measured, View, ViewNode,
};

use self::filter::Filters;
use self::history::History;
use crate::TextView;
use crate::events::TextChanged;

/// The side of the error mark, and the gap between it and the text, in dp.
const ERROR_MARK: (f32, f32) = (20.0, 8.0);

/// A text field. It derefs to a [`TextView`], whose `set_text` puts the caret at the end.
///
/// ```
/// # use viewloom_view::{Cx, Handle};
/// # use viewloom_widget::{EditText, EditTextCx};
/// # struct Form { name: String }
/// # fn set_up(cx: &mut Cx<Form>, name: Handle<EditText>) {
/// cx.edit(name).set_max_length(40);
/// cx.on_text_changed(name, |this, _, text| this.name = text.to_owned());
/// # }
/// ```
pub struct EditText {
    base: TextView,
    info: EditorInfo,
    filters: Filters,
    history: History,
    error: Option<String>,
    error_mark: Option<Box<dyn Drawable>>,
    /// What listeners have yet to hear of.
    changes: Vec<TextChanged>,
    /// The input method has to start again.
    needs_restart: bool,
    /// The key that will perform the action when it comes up.
    is_enter_down: bool,
}

impl EditText {
    /// Replaces `range` with what the filters leave of `text`, and returns the length of that.
    fn type_over(&mut self, range: Range<usize>, text: &str) -> usize {
        self.absorb_set_text();
        let whole = self.base.text();
        let text = self.filters.apply(self.info.input_type, &whole[..range.start], text, &whole[range.end..]);
        if whole[range.clone()] == text {
            self.base.select(range.end, range.end);
            return text.len();
        }
        if !self.base.is_secret() {
            self.history.record(range.start, &whole[range.clone()], &text, self.base.composing().is_some());
        }
        self.change(range, &text);
        text.len()
    }

    fn change(&mut self, range: Range<usize>, text: &str) {
        self.changes
            .push(TextChanged { removed: range.clone(), inserted: range.start..range.start + text.len() });
        self.base.splice(range, text);
        self.clear_error();
    }

    /// Catches up with a call of the base's `set_text`.
    fn absorb_set_text(&mut self) {
        let Some(old_length) = self.base.selection_mut().replaced_length.take() else { return };
        if !self.filters.own.is_empty() {
            let mut filtered = self.base.text().to_owned();
            self.filters.own.iter().for_each(|filter| filter("", &mut filtered, ""));
            if filtered != self.base.text() {
                self.base.splice(0..self.base.text().len(), &filtered);
            }
        }
        let (length, kept) = (self.base.text().len(), self.filters.fitting("", self.base.text(), ""));
        if kept < length {
            self.base.splice(kept..length, "");
        }
        self.changes.push(TextChanged { removed: 0..old_length, inserted: 0..kept });
        self.history.clear();
        self.needs_restart = true;
    }

    fn is_typable(&self) -> bool {
        self.info.input_type.class() != InputClass::Null
    }
}

impl View for EditText {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.base)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.base)
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.absorb_set_text();
        self.base.on_edited(cx);
        if std::mem::take(&mut self.needs_restart) && cx.is_focused() {
            let view = cx.handle();
            cx.ui().request_input(view, InputRequest::Restart);
        }
        if !self.changes.is_empty() {
            self.changes.drain(..).for_each(|change| _ = cx.emit(change));
            cx.report_text_change();
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let gutter =
            if self.error.is_some() { self.base.context().dp(ERROR_MARK.0 + ERROR_MARK.1) } else { 0 };
        self.base.set_gutters(0, gutter);
        self.base.on_measure(cx, width, height)
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        if let Some(mark) = self.error_mark.as_mut().filter(|_| self.error.is_some()) {
            let (side, room) = (self.base.context().dp(ERROR_MARK.0), cx.bounds().inset(cx.padding()));
            let left =
                if cx.layout_direction() == LayoutDirection::Rtl { room.left } else { room.right - side };
            let bounds = Rect::from_xywh(left, (room.top + room.bottom - side) / 2, side, side);
            cx.draw_drawable(canvas, &mut **mark, bounds.offset(cx.scroll().x, cx.scroll().y));
        }
        self.base.on_draw(cx, canvas);
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        if !cx.is_enabled() || !self.is_typable() || !self.edit_by_key(cx, event) {
            return self.base.on_key_down(cx, event);
        }
        self.on_edited(cx);
        KeyResponse::Consumed
    }

    fn on_key_up(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        self.finish_key(cx, event) || self.base.on_key_up(cx, event)
    }

    fn as_editor(&self) -> Option<&dyn Editor> {
        Some(self)
    }

    fn as_editor_mut(&mut self) -> Option<&mut dyn Editor> {
        Some(self)
    }
}

impl Editor for EditText {
    fn editor_info(&self) -> Option<EditorInfo> {
        let mut info = self.is_typable().then(|| self.info.clone())?;
        self.base.hint().clone_into(&mut info.hint);
        Some(info)
    }

    fn editor_state(&self) -> EditorState<'_> {
        self.base.editor_state()
    }

    fn replace_text(&mut self, range: Range<usize>, text: &str) -> usize {
        self.type_over(range, text)
    }

    fn set_marks(&mut self, selection: Range<usize>, composing: Option<Range<usize>>) {
        self.base.set_composing(selection, composing);
    }

    fn adornments(&self, view: &ViewNode) -> Adornments {
        let mut adornments = self.base.adornments(view);
        adornments.error.clone_from(&self.error);
        adornments
    }

    fn drag_handle(&mut self, cx: &mut EventCx<'_>, end: SelectionEnd, to: Option<Point>) {
        self.base.drag_handle(cx, end, to);
    }

    fn perform(&mut self, cx: &mut EventCx<'_>, action: TextAction) {
        let replacement = match action {
            TextAction::Cut if self.base.copy(cx) => String::new(),
            TextAction::Paste if !cx.ui().clipboard().is_empty() => cx.ui().clipboard().to_owned(),
            _ => return self.base.perform(cx, action),
        };
        self.history.close_step();
        self.type_over(self.base.selection(), &replacement);
        self.history.close_step();
        self.base.collapse();
    }
}

impl Deref for EditText {
    type Target = TextView;

    fn deref(&self) -> &TextView {
        &self.base
    }
}

impl DerefMut for EditText {
    fn deref_mut(&mut self) -> &mut TextView {
        &mut self.base
    }
}

impl fmt::Debug for EditText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EditText").field("base", &self.base).field("info", &self.info).finish_non_exhaustive()
    }
}

/// Listening to text fields.
pub trait EditTextCx<A: 'static>: sealed::Sealed {
    /// Calls `listener` with the whole text after each change, by the user or by code. It takes the place of a
    /// listener for [`TextChanged`], which tells what changed and copies nothing.
    #[doc(alias("addTextChangedListener", "afterTextChanged"))]
    fn on_text_changed<T>(
        &mut self,
        field: Handle<T>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &str) + 'static,
    );
}

mod sealed {
    pub trait Sealed {}
}

impl<A> sealed::Sealed for Cx<'_, A> {}

impl<A: 'static> EditTextCx<A> for Cx<'_, A> {
    #[track_caller]
    fn on_text_changed<T>(
        &mut self,
        field: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &str) + 'static,
    ) {
        let field = field.any();
        self.on_event(field, move |this, cx, _: &TextChanged| {
            if let Some(text) = cx.editor(field).map(|editor| editor.editor_state().text.to_owned()) {
                listener(this, cx, &text);
            }
        });
    }
}
