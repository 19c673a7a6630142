//! Lists that keep views only for the rows that show.
//!
//! [`ListView`] is the core, and the other lists extend it with another `arrangement`.

mod adapter;
mod appearance;
mod arrangement;
mod attributes;
mod auto_complete;
mod changes;
mod choice;
mod column;
mod drop_down;
mod entries;
mod expandable;
mod expandable_adapter;
mod extension;
mod fast_scroller;
mod gallery;
mod grid;
mod keys;
mod layout;
mod look;
mod press;
mod properties;
mod recycler;
mod recycler_view;
mod saved_state;
mod scrolling;
mod selector;
mod shared;
mod source;
mod spinner;

use std::ops::Range;

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, Rect, Size};
use viewloom_input::{KeyEvent, MotionAction, MotionEvent};
use viewloom_resources::StateSet;
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Axis, Change, DrawCx, Edit, EventCx, FocusDirection, Handle, KeyResponse, LayoutCx, MeasureCx,
    MeasureSpec, Measured, ScrollGesture, ScrollMetrics, View, ViewNode,
};

pub use self::adapter::{Adapter, Row};
use self::arrangement::{Arrangement, Fit, Flow, Lanes};
pub use self::arrangement::{Snap, StretchMode};
pub use self::auto_complete::{AutoCompleteTextView, MultiAutoCompleteTextView};
pub use self::choice::ChoiceMode;
use self::choice::Choices;
use self::column::Anchor;
pub use self::drop_down::{DropDownHost, DropDownWindows, Site};
pub use self::expandable::ExpandableListView;
pub use self::expandable_adapter::ExpandableAdapter;
pub use self::extension::{AdapterView, ListCx};
use self::fast_scroller::FastScroller;
pub use self::gallery::Gallery;
pub use self::grid::GridView;
use self::keys::Entry;
use self::press::Press;
use self::recycler::Recycler;
pub use self::recycler_view::{RecyclerView, ViewPager2};
use self::scrolling::Seek;
use self::selector::Selector;
pub use self::spinner::Spinner;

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
    arrangement: Arrangement,
    /// These two are as at the last layout.
    flow: Flow,
    lanes: Lanes,
    /// Like every position in here, it counts the headers and footers too.
    count: usize,
    visible: Range<usize>,
    /// What showed at the last layout, and the count then.
    reported: (Range<usize>, usize),
    /// Its bounds less its padding at the last layout, in flow coordinates.
    content: Rect,
    /// The size of its first rows, by their width and the most height.
    sizes: Vec<(MeasureSpec, i32, Size)>,
    /// Rows are bound in layout, so that is where scrolling happens.
    pending_scroll: i32,
    target: Option<Target>,
    /// What keeps its place, where a notice has renumbered the rows since the last layout.
    spliced_anchor: Option<Anchor>,
    /// The rows that such notices have inserted.
    fresh: Vec<Range<usize>>,
    animates: bool,
    needs_layout: bool,
    data_changed: bool,
    /// What the count will be, by the notices of insertions and removals.
    announced_count: Option<usize>,
    gesture: ScrollGesture,
    touched: bool,
    seek: Option<Seek>,
    fast_scroller: FastScroller,
    press: Option<Press>,
    selected: Option<usize>,
    reported_selection: Option<usize>,
    entry: Option<Entry>,
    choices: Choices,
    selector: Selector,
    divider: Option<Box<dyn Drawable>>,
    /// The room between lines.
    divider_height: i32,
    /// Whether the headers have dividers, and the footers.
    fixed_dividers: [bool; 2],
    unselected_alpha: f32,
    empty_view: Option<Handle>,
    stack_from_bottom: bool,
    fits_widest_row: bool,
    transcript_mode: TranscriptMode,
}

impl View for ListView {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.recycler.tidy(cx);
        if std::mem::take(&mut self.needs_layout) {
            cx.request_layout();
            // While its empty view stands in for it, it gets frames but no layout.
            cx.request_frame();
            cx.invalidate();
        } else if self.pending_scroll != 0 {
            cx.request_layout();
        }
        self.show_states(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::FocusGained { direction, from, .. } => {
                self.entry = Some(match self.in_flow(direction) {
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
                self.stop();
                self.cancel_press(cx);
                self.recycler.trim_spares(cx.ui(), 0);
            }
            Change::ChildClicked(root) if self.arrangement.fit == Fit::Params => {
                let row = self.recycler.rows.iter().find(|slot| slot.holder.root == root);
                row.map(|slot| slot.position).into_iter().for_each(|row| self.click(cx, row));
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
        self.draw_under_rows(cx, canvas);
    }

    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.draw_over_rows(cx, canvas);
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        self.refresh_count(cx);
        self.swap_with_empty_view(cx);
        self.move_on(cx);
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.advance_press(cx);
    }

    fn scroll_metrics(&self, _: &ViewNode, axis: Axis) -> ScrollMetrics {
        let (rows, backwards) = (&self.recycler.rows, self.flow.is_backwards());
        let leads = |row: Option<&recycler::Slot>| {
            self.arrangement.leads(self.content, row.map_or(0, |row| row.cell.height()))
        };
        let reach = self.content.inset(viewloom_graphics::Insets::new(
            0,
            leads(rows.first()).0,
            0,
            leads(rows.last()).1,
        ));
        match axis == self.arrangement.axis {
            true => {
                column::metrics(rows, self.count, self.lanes.count, reach, self.divider_height, backwards)
            }
            false => ScrollMetrics::new(0, 0, 0),
        }
    }

    fn on_nested_scroll(&mut self, cx: &mut EventCx<'_>, axis: Axis, distance: i32) -> i32 {
        if axis == self.flow.axis && self.scroll(cx, self.flow.along(distance)) { distance } else { 0 }
    }

    fn on_reveal(&mut self, cx: &mut EventCx<'_>, area: Rect) {
        self.pending_scroll = 0;
        self.scroll(cx, column::distance_to(self.content, self.flow.to_flow(area)));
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
        if event.action() == MotionAction::Down && self.drag_thumb(cx, event) {
            return true;
        }
        self.drag(cx, event, true);
        self.gesture.is_dragging()
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        // The first event has been seen already, on its way to the rows.
        let is_first = event.action() == MotionAction::Down;
        if self.fast_scroller.is_held() {
            return is_first || self.drag_thumb(cx, event);
        } else if !is_first {
            self.drag(cx, event, false);
        }
        if cx.is_enabled() {
            self.press_by_touch(cx, event);
        }
        true
    }

    fn on_wheel_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.stop();
        let (right, away) = event.scroll();
        let distance = self.flow.axis.pick(right, -away) * cx.context().dp(WHEEL_STEP_DP) as f32;
        cx.is_enabled() && self.scroll(cx, self.flow.along(distance as i32))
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
