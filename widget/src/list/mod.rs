//! Lists that keep views only for the rows that show.
//!
//! The adapters, `recycler`, `choice`, `selector` and `motion` serve any arrangement of rows; `column` is
//! the arrangement of a [`ListView`].

mod adapter;
mod attributes;
mod choice;
mod column;
mod entries;
mod extension;
mod keys;
mod layout;
mod look;
mod motion;
mod press;
mod properties;
mod recycler;
mod saved_state;
mod selector;

use std::ops::Range;

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, Rect, Size};
use viewloom_input::{KeyEvent, MotionAction, MotionEvent};
use viewloom_resources::StateSet;
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Axis, Change, DrawCx, Edit, EventCx, FocusDirection, Handle, KeyResponse, LayoutCx, MeasureCx,
    MeasureSpec, Measured, ScrollMetrics, View, ViewNode,
};

pub use self::adapter::{Adapter, Row};
pub use self::choice::ChoiceMode;
use self::choice::Choices;
pub use self::extension::ListCx;
use self::keys::Entry;
use self::look::Look;
use self::motion::Motion;
use self::press::Press;
use self::recycler::Recycler;
use self::selector::Selector;
use crate::events::ItemSelected;

const WHEEL_STEP_DP: f32 = 64.0;

/// When a change of data scrolls a list to its end, as in a log or a chat.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TranscriptMode {
    /// Never.
    #[default]
    Disabled,
    /// If it was at its end before.
    Normal,
    /// Always.
    AlwaysScroll,
}

/// Where the next layout scrolls to.
#[derive(Clone, Copy, Debug)]
enum Target {
    /// This row, this far below the top.
    Top(usize, i32),
    /// Just far enough for this row to show.
    Reveal(usize),
    End,
}

/// A scrolling column of rows, which costs the same however many there are.
///
/// Fill it through [`ListCx`], or with [`set_entries`](Self::set_entries).
///
/// ```
/// use viewloom_view::{Cx, Handle};
/// use viewloom_widget::framework::R;
/// use viewloom_widget::{ListCx, ListView};
///
/// struct Notes {
///     notes: Vec<String>,
/// }
///
/// fn show(cx: &mut Cx<Notes>, list: Handle<ListView>) {
///     cx.set_list_items(list, R::layout::simple_list_item_1, |this| &this.notes, |note, row, cx| {
///         cx.edit(row.text1).set_text(note);
///     });
///     cx.on_item_click(list, move |this, cx, position| {
///         this.notes.remove(position);
///         cx.edit(list).notify_data_set_changed();
///     });
/// }
/// ```
#[doc(alias("AbsListView", "AdapterView"))]
#[derive(Debug)]
pub struct ListView {
    recycler: Recycler,
    count: usize,
    visible: Range<usize>,
    /// What showed at the last layout, and the count then.
    reported: (Range<usize>, usize),
    /// Its bounds less its padding at the last layout.
    content: Rect,
    /// The size of its first rows, by their width and the most height.
    sizes: Vec<(MeasureSpec, i32, Size)>,
    /// Rows are bound in layout, so that is where scrolling happens.
    pending_scroll: i32,
    target: Option<Target>,
    needs_layout: bool,
    data_changed: bool,
    motion: Motion,
    press: Option<Press>,
    selected: Option<usize>,
    reported_selection: Option<usize>,
    entry: Option<Entry>,
    choices: Choices,
    selector: Selector,
    divider: Option<Box<dyn Drawable>>,
    divider_height: i32,
    empty_view: Option<Handle>,
    stack_from_bottom: bool,
    fits_widest_row: bool,
    transcript_mode: TranscriptMode,
}

impl ListView {
    /// Scrolls in the next layout, and returns whether there is anywhere to go.
    fn scroll(&mut self, cx: &mut EventCx<'_>, distance: i32) -> bool {
        let moves = distance != 0 && (self.pending_scroll != 0 || self.can_scroll(distance));
        if moves {
            self.pending_scroll = self.pending_scroll.saturating_add(distance);
            cx.request_layout();
        }
        moves
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        let scrollable = cx.is_enabled() && (self.can_scroll(1) || self.can_scroll(-1));
        let distance = self.motion.follow(cx, event, scrollable);
        self.scroll(cx, distance);
    }

    /// Makes the rows and the selector show what is selected, pressed and checked.
    fn show_states(&mut self, cx: &mut EventCx<'_>) {
        let focused = cx.is_focused();
        if focused && !cx.is_layout_requested() && (self.entry.is_some() || self.selected.is_none()) {
            let entry = self.entry.take().unwrap_or(Entry::Resume);
            self.selected = self.selection_on_entry(entry);
        }
        let selected = self.selected.filter(|_| focused && !cx.ui().is_in_touch_mode());
        let pressed = self.pressed_position();
        for slot in &mut self.recycler.rows {
            let (here, checked) = (Some(slot.position), self.choices.state_of(slot.position));
            let look = Look { selected: here == selected, pressed: here == pressed, checked };
            slot.look.change(cx.ui(), slot.holder.root, look);
        }
        let mut state = cx.state() & (StateSet::ENABLED | StateSet::WINDOW_FOCUSED);
        state.set(StateSet::FOCUSED, selected.is_some());
        state.set(StateSet::PRESSED, pressed.is_some());
        self.selector.show(cx, &self.recycler, pressed.or(selected), state);
        // With no row to highlight, a ring around the whole list shows where the focus is.
        cx.edit().set_default_focus_highlight_enabled(focused && selected.is_none());
        if !cx.is_layout_requested()
            && std::mem::replace(&mut self.reported_selection, self.selected) != self.selected
        {
            cx.emit(ItemSelected { position: self.selected });
        }
    }

    fn draw_dividers(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let Some(divider) = self.divider.as_deref_mut().filter(|_| self.divider_height > 0) else { return };
        divider.set_layout_direction(cx.layout_direction());
        for slot in &self.recycler.rows {
            let Rect { left, right, bottom, .. } = slot.cell;
            if slot.position + 1 < self.count || bottom < self.content.bottom {
                cx.draw_drawable(
                    canvas,
                    divider,
                    Rect::new(left, bottom, right, bottom + self.divider_height),
                );
            }
        }
    }
}

impl View for ListView {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.recycler.remove_retired(cx.ui());
        if std::mem::take(&mut self.needs_layout) {
            cx.request_layout();
            // While its empty view stands in for it, it gets frames but no layout.
            cx.request_frame();
        }
        self.show_states(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::FocusGained { direction, from, .. } => {
                self.entry = Some(match direction {
                    FocusDirection::Down if from.is_some() => Entry::Top,
                    FocusDirection::Up if from.is_some() => Entry::Bottom,
                    _ => Entry::Resume,
                });
                self.show_states(cx);
            }
            Change::State => {
                let lost_keys = !cx.state().contains(StateSet::FOCUSED | StateSet::WINDOW_FOCUSED);
                if !cx.is_enabled() || (lost_keys && self.press.is_some_and(|press| press.by_key)) {
                    self.cancel_press(cx);
                }
                // A list that has gained the focus hears where from next.
                if !cx.is_focused() || self.selected.is_some() {
                    self.show_states(cx);
                }
            }
            Change::Detached => {
                self.motion.stop();
                self.cancel_press(cx);
                self.recycler.trim_spares(cx.ui(), 0);
            }
            _ => {}
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.lay_out(cx);
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.clip_rect(column::window_of(cx));
        self.draw_dividers(cx, canvas);
        if !self.selector.on_top {
            self.selector.draw(cx, canvas, &self.recycler);
        }
    }

    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        if self.selector.on_top {
            canvas.clip_rect(column::window_of(cx));
            self.selector.draw(cx, canvas, &self.recycler);
        }
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        self.refresh_count(cx);
        self.swap_with_empty_view(cx);
        if self.motion.is_flinging() {
            let distance = self.motion.glide(cx.now());
            if distance == 0 || self.scroll(cx, distance) { cx.request_frame() } else { self.motion.stop() }
        }
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.advance_press(cx);
    }

    fn scroll_metrics(&self, _: &ViewNode, axis: Axis) -> ScrollMetrics {
        match axis {
            Axis::Vertical => {
                column::metrics(&self.recycler.rows, self.count, self.content, self.divider_height)
            }
            Axis::Horizontal => ScrollMetrics::new(0, 0, 0),
        }
    }

    fn on_reveal(&mut self, cx: &mut EventCx<'_>, area: Rect) {
        self.pending_scroll = 0;
        self.scroll(cx, column::distance_to(self.content, area));
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        self.save(state);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.restore(state);
    }

    fn delays_child_press(&self) -> bool {
        true
    }

    fn on_intercept_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.drag(cx, event);
        self.motion.is_dragging()
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        // The first event has been seen already, on its way to the rows.
        if event.action() != MotionAction::Down {
            self.drag(cx, event);
        }
        if cx.is_enabled() {
            self.press_by_touch(cx, event);
        }
        true
    }

    fn on_wheel_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.motion.stop();
        let distance = -event.scroll().1 * cx.context().dp(WHEEL_STEP_DP) as f32;
        cx.is_enabled() && self.scroll(cx, distance as i32)
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        self.press_by_key(cx, event)
    }

    fn on_key_up(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        self.release_by_key(cx, event)
    }

    fn on_unhandled_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        cx.is_enabled() && self.navigate(cx, event)
    }

    fn on_unhandled_move(&mut self, cx: &mut EventCx<'_>, _: FocusDirection) -> bool {
        self.leave_row(cx)
    }
}
