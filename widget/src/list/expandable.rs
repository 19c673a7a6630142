//! A list of groups that open and close.

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, Gravity, Rect, Size};
use viewloom_resources::{AttrId, StateSet, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{Attributes, DrawCx, EventCx, FromAttributes, View, ViewNode};

use super::expandable_adapter::{CLOSED, EMPTY, Expanded, OPEN};
use super::{ExpandableAdapter, ListView};

/// A list of groups, each of which shows its children when it is clicked. Fill it with
/// [`set_expandable_adapter`](crate::ListCx::set_expandable_adapter).
///
/// It derefs to a [`ListView`], whose positions count the groups and the children that are not hidden.
#[derive(Debug)]
pub struct ExpandableListView {
    list: ListView,
    expanded: Expanded,
    indicator: Option<Box<dyn Drawable>>,
    /// From the list's start side to the indicator's two sides.
    indicator_bounds: (i32, i32),
}

deref!(ExpandableListView.list: ListView);

impl ExpandableListView {
    pub(super) fn set_adapter<A: 'static, G: 'static, C: 'static>(
        &mut self,
        adapter: ExpandableAdapter<A, G, C>,
    ) {
        self.expanded = adapter.expanded.clone();
        self.list.set_source(Box::new(adapter));
    }

    /// Opens or closes a group.
    #[doc(alias("expandGroup", "collapseGroup"))]
    pub fn set_group_expanded(&mut self, group: usize, expanded: bool) {
        let mut open = self.expanded.borrow_mut();
        if if expanded { open.insert(group) } else { open.remove(&group) } {
            self.list.notify_data_set_changed();
        }
    }

    /// Whether a group is open.
    #[doc(alias = "isGroupExpanded")]
    pub fn is_group_expanded(&self, group: usize) -> bool {
        self.expanded.borrow().contains(&group)
    }

    /// Sets what shows beside each group, in the states expanded and empty, or takes it away.
    #[doc(alias = "setGroupIndicator")]
    pub fn set_group_indicator(&mut self, indicator: Option<Box<dyn Drawable>>) {
        (self.indicator, self.list.needs_layout) = (indicator, true);
    }
}

impl FromAttributes for ExpandableListView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::expandableListViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let side = |relative, absolute| attrs.pixel_size(relative).or(attrs.pixel_size(absolute));
        let start = side(attr::indicatorStart, attr::indicatorLeft).unwrap_or(0);
        let end = side(attr::indicatorEnd, attr::indicatorRight)
            .unwrap_or(start.saturating_add(attrs.context().dp(48.0)));
        Self {
            list: ListView::from_attributes(attrs),
            expanded: Expanded::default(),
            indicator: attrs.drawable(attr::groupIndicator),
            indicator_bounds: (start, end),
        }
    }
}

impl View for ExpandableListView {
    base!(list);

    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (saved, (start, end)) = (canvas.save(), self.indicator_bounds);
        canvas.clip_rect(self.list.flow.to_view(self.list.flow.window(cx)));
        for slot in &self.list.recycler.rows {
            let state = match slot.item.row_type {
                CLOSED => StateSet::empty(),
                OPEN => StateSet::EXPANDED,
                EMPTY => StateSet::EMPTY,
                _ => continue,
            };
            let Some(indicator) = self.indicator.as_deref_mut() else { break };
            indicator.set_state(state | StateSet::ENABLED);
            indicator.set_layout_direction(cx.layout_direction());
            let Rect { left, top, bottom, .. } = slot.cell;
            let room = self.list.flow.to_view(Rect::new(
                left.saturating_add(start),
                top,
                left.saturating_add(end),
                bottom,
            ));
            let size = indicator
                .intrinsic_size()
                .filter(|size| !size.is_empty())
                .unwrap_or(Size::new(room.width(), room.height()));
            let glide = cx.child(slot.holder.root).pose().map_or(0, |pose| pose.matrix.ty as i32);
            cx.draw_drawable(
                canvas,
                indicator,
                Gravity::CENTER.apply(size, room, cx.layout_direction()).offset(0, glide),
            );
        }
        canvas.restore_to_count(saved);
        self.list.on_draw_over(cx, canvas);
    }

    fn on_save_state(&self, view: &ViewNode, state: &mut Bundle) {
        self.list.on_save_state(view, state);
        state.put("expanded", Vec::from_iter(self.expanded.borrow().iter().copied()));
    }

    fn on_restore_state(&mut self, cx: &mut EventCx<'_>, state: &Bundle) {
        self.expanded.replace(state.get::<Vec<usize>>("expanded").unwrap_or_default().into_iter().collect());
        self.list.notify_data_set_changed();
        self.list.on_restore_state(cx, state);
    }
}
