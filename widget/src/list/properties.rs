//! What app code can read and set on a list.

use std::ops::Range;

use viewloom_resources::LayoutId;
use viewloom_view::drawable::Drawable;
use viewloom_view::{Handle, MAX_SIZE, OverScrollMode};

use super::changes::Splice;
use super::entries::Entries;
use super::keys::Entry;
use super::source::RowSource;
use super::{ListView, Target, TranscriptMode};

/// Items. A position is an item's place in the adapter: headers and footers have none.
impl ListView {
    pub(super) fn row_of(&self, position: usize) -> usize {
        position.saturating_add(self.recycler.headers.len())
    }

    pub(super) fn position_of(&self, row: usize) -> Option<usize> {
        row.checked_sub(self.recycler.headers.len())
    }

    /// Puts a view that has no parent before the items and after any other header. It scrolls with them, cannot
    /// be selected, and in a grid takes one cell. Remove it as any view, or take it back with `detach_view`.
    #[doc(alias = "addHeaderView")]
    pub fn add_header_view<T>(&mut self, view: Handle<T>) {
        self.splice(Splice { at: self.recycler.headers.len(), removed: 0, inserted: 1 });
        self.recycler.headers.push(view.any());
        self.count += 1;
    }

    /// As [`add_header_view`](Self::add_header_view), after the items.
    #[doc(alias = "addFooterView")]
    pub fn add_footer_view<T>(&mut self, view: Handle<T>) {
        self.recycler.footers.push(view.any());
        self.count += 1;
        self.notify_data_set_changed();
    }

    /// Shows a row of `layout` for each text, from the start and with none selected or checked. The text goes
    /// into the row's `@android:id/text1`, or into the row itself if that is a text view.
    #[doc(alias = "ArrayAdapter")]
    pub fn set_entries<B>(
        &mut self,
        layout: LayoutId<B>,
        texts: impl IntoIterator<Item = impl Into<String>>,
    ) {
        let texts = texts.into_iter().map(Into::into).collect();
        self.set_source(Box::new(Entries { layout: layout.untyped(), texts }));
    }

    pub(super) fn set_source(&mut self, source: Box<dyn RowSource>) {
        self.recycler.set_source(source);
        self.notify_data_set_changed();
        self.clear_choices();
        self.stop();
        self.spliced_anchor = None;
        (self.count, self.visible, self.target, self.pending_scroll) = (0, 0..0, None, 0);
        (self.selected, self.press) = (None, None);
    }

    /// Reads the count again and binds the rows that show again, in the next frame. The scroll position stays.
    #[doc(alias = "notifyDataSetChanged")]
    pub fn notify_data_set_changed(&mut self) {
        self.recycler.mark_outdated();
        self.sizes.clear();
        (self.needs_layout, self.data_changed) = (true, true);
    }

    /// How many rows it had in the last frame.
    #[doc(alias = "getCount")]
    pub fn count(&self) -> usize {
        self.count.saturating_sub(self.recycler.headers.len() + self.recycler.footers.len())
    }

    /// The positions that showed in the last frame, in whole or in part.
    #[doc(alias("getFirstVisiblePosition", "getLastVisiblePosition"))]
    pub fn visible_positions(&self) -> Range<usize> {
        let position = |row: usize| self.position_of(row).unwrap_or(0).min(self.count());
        position(self.visible.start)..position(self.visible.end)
    }

    /// The outermost view of the row at `position`, if it shows. After a scroll it may show another item.
    pub fn row_at(&self, position: usize) -> Option<Handle> {
        self.recycler.row(self.row_of(position)).filter(|slot| !slot.is_fixed()).map(|slot| slot.holder.root)
    }

    /// Shows `view` in place of the list while there are no rows: whichever is not needed is made gone.
    #[doc(alias = "setEmptyView")]
    pub fn set_empty_view<T>(&mut self, view: Handle<T>) {
        self.empty_view = Some(view.any());
        self.needs_layout = true;
    }
}

/// Scrolling and selection.
impl ListView {
    /// The row that keys act on. It is highlighted while the list has the focus.
    #[doc(alias = "getSelectedItemPosition")]
    pub fn selected_item_position(&self) -> Option<usize> {
        self.position_of(self.selected?)
            .filter(|position| self.recycler.footers.is_empty() || *position < self.count())
    }

    /// Selects a row and scrolls it to the top, or as near as the list's end allows. A position past the end
    /// means the last row.
    #[doc(alias = "setSelection")]
    pub fn set_selection(&mut self, position: usize) {
        self.set_selection_from_top(position, 0);
    }

    /// As [`set_selection`](Self::set_selection), with the row `offset` pixels below the top padding, and at
    /// most the list's height from it.
    #[doc(alias = "setSelectionFromTop")]
    pub fn set_selection_from_top(&mut self, position: usize, offset: i32) {
        let position = self.row_of(position);
        self.stop();
        (self.selected, self.entry) = (Some(position), self.entry.map(|_| Entry::Resume));
        (self.target, self.pending_scroll, self.needs_layout) =
            (Some(Target::Top(position, offset)), 0, true);
    }

    /// Glides until a row shows. Of a long way only the last screens pass by.
    #[doc(alias = "smoothScrollToPosition")]
    pub fn smooth_scroll_to_position(&mut self, position: usize) {
        self.seek(self.row_of(position));
        self.needs_layout = true;
    }

    /// Whether a list of over four screens shows a thumb, while it scrolls, that drags it to any place.
    #[doc(alias = "setFastScrollEnabled")]
    pub fn set_fast_scroll_enabled(&mut self, enabled: bool) {
        (self.fast_scroller.enabled, self.needs_layout) = (enabled, true);
    }

    /// Whether that thumb shows all the time.
    #[doc(alias = "setFastScrollAlwaysVisible")]
    pub fn set_fast_scroll_always_visible(&mut self, always: bool) {
        self.fast_scroller.always_visible = always;
        self.set_fast_scroll_enabled(always || self.fast_scroller.enabled);
    }

    /// Whether it scrolls before an ancestor does, and hands on what is left at its ends.
    #[doc(alias = "setNestedScrollingEnabled")]
    pub fn set_nested_scrolling_enabled(&mut self, enabled: bool) {
        self.gesture.set_nested(enabled);
    }

    /// Sets when it glows at its ends.
    #[doc(alias = "setOverScrollMode")]
    pub fn set_over_scroll_mode(&mut self, mode: OverScrollMode) {
        self.gesture.edges().set_mode(mode);
    }

    /// Scrolls towards the end by `distance` pixels, or back if it is negative. Beyond two screens the
    /// distance is estimated from the rows that show.
    #[doc(alias = "scrollListBy")]
    pub fn scroll_list_by(&mut self, distance: i32) {
        self.stop();
        self.pending_scroll = self.pending_scroll.saturating_add(distance);
    }

    /// Whether there was more to see in the last frame: below for a positive `direction`, else above.
    #[doc(alias = "canScrollList")]
    pub fn can_scroll(&self, direction: i32) -> bool {
        let rows = &self.recycler.rows;
        let leads = |height: i32| self.arrangement.leads(self.content, height);
        if direction > 0 {
            rows.last().is_some_and(|last| {
                last.position + 1 < self.count
                    || last.cell.bottom > self.content.bottom - leads(last.cell.height()).1
            })
        } else {
            rows.first().is_some_and(|first| {
                first.position > 0 || first.cell.top < self.content.top + leads(first.cell.height()).0
            })
        }
    }

    /// Whether the list starts at its end, and rows that do not fill it sit at its bottom.
    #[doc(alias = "setStackFromBottom")]
    pub fn set_stack_from_bottom(&mut self, stack: bool) {
        if std::mem::replace(&mut self.stack_from_bottom, stack) != stack {
            self.target = Some(if stack { Target::End } else { Target::Top(0, 0) });
            self.needs_layout = true;
        }
    }

    /// Sets when a change of data scrolls to the end.
    #[doc(alias = "setTranscriptMode")]
    pub fn set_transcript_mode(&mut self, mode: TranscriptMode) {
        self.transcript_mode = mode;
    }
}

/// Appearance.
impl ListView {
    /// Sets what is drawn between rows, at its own height, or takes it away.
    #[doc(alias = "setDivider")]
    pub fn set_divider(&mut self, divider: Option<Box<dyn Drawable>>) {
        self.set_divider_height(
            divider.as_ref().and_then(|divider| divider.intrinsic_size()).map_or(0, |size| size.height),
        );
        self.divider = divider;
    }

    /// Sets the room between rows, in pixels.
    #[doc(alias = "setDividerHeight")]
    pub fn set_divider_height(&mut self, height: i32) {
        (self.divider_height, self.needs_layout) = (height.clamp(0, MAX_SIZE), true);
        self.sizes.clear();
    }

    /// Sets what highlights the pressed or selected row, or takes it away.
    #[doc(alias("setSelector", "listSelector"))]
    pub fn set_selector(&mut self, selector: Option<Box<dyn Drawable>>) {
        (self.selector.drawable, self.needs_layout) = (selector, true);
    }

    /// Whether the selector is drawn over its row, and not behind it.
    #[doc(alias = "setDrawSelectorOnTop")]
    pub fn set_draw_selector_on_top(&mut self, on_top: bool) {
        (self.selector.on_top, self.needs_layout) = (on_top, true);
    }

    /// Whether a list whose width wraps its content is as wide as the widest row of its first screenful, as a
    /// menu is. By default it takes all the width that there is.
    pub fn set_fits_widest_row(&mut self, fits: bool) {
        (self.fits_widest_row, self.needs_layout) = (fits, true);
    }
}
