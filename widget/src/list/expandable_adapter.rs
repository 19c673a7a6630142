//! Groups and their children, as one run of rows.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fmt;
use std::rc::Rc;

use viewloom_context::Context;
use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, EventCx, Handle, InflateError, MeasureCx, Ui};

use super::Row;
use super::adapter::RowType;
use super::changes::Splice;
use super::source::{Holder, Item, RowSource};
use crate::events::{ChildClicked, GroupToggled};

/// The types of row.
pub(super) const CLOSED: usize = 0;
pub(super) const OPEN: usize = 1;
pub(super) const EMPTY: usize = 2;
const CHILD: usize = 3;

/// The groups that are open.
pub(super) type Expanded = Rc<RefCell<BTreeSet<usize>>>;

type Lend<A, T> = Box<dyn Fn(&A) -> &[T]>;

/// Groups of type `G` that an owner `A` holds, their children of type `C`, and the rows that show them. A row's
/// `position` is its group's place in the list, or its child's place in the group.
///
/// Finding a row takes a step for each open group before it.
#[doc(alias("ExpandableListAdapter", "BaseExpandableListAdapter"))]
#[must_use = "an adapter shows nothing until it is given to `set_expandable_adapter`"]
pub struct ExpandableAdapter<A, G, C> {
    groups: Lend<A, G>,
    children: Lend<G, C>,
    group_row: Option<RowType<A, G>>,
    child_row: Option<RowType<A, C>>,
    pub(super) expanded: Expanded,
}

impl<A: 'static, G: 'static, C: 'static> ExpandableAdapter<A, G, C> {
    /// It needs a [group row](Self::with_group_row) and a [child row](Self::with_child_row) too.
    pub fn new(groups: impl Fn(&A) -> &[G] + 'static, children: impl Fn(&G) -> &[C] + 'static) -> Self {
        let (groups, children) = (Box::new(groups), Box::new(children));
        Self { groups, children, group_row: None, child_row: None, expanded: Rc::default() }
    }

    /// Sets the row of a group, which should leave room at its start for the indicator.
    #[doc(alias = "getGroupView")]
    pub fn with_group_row<B: Binding + 'static>(
        self,
        layout: LayoutId<B>,
        bind: impl FnMut(&G, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        Self { group_row: Some(RowType::of_layout(layout, bind)), ..self }
    }

    /// Sets the row of a child.
    #[doc(alias = "getChildView")]
    pub fn with_child_row<B: Binding + 'static>(
        self,
        layout: LayoutId<B>,
        bind: impl FnMut(&C, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        Self { child_row: Some(RowType::of_layout(layout, bind)), ..self }
    }

    fn child_count(&self, groups: &[G], group: usize) -> usize {
        groups.get(group).filter(|_| self.child_row.is_some()).map_or(0, |group| (self.children)(group).len())
    }

    /// The group of the row at `position`, and which of its children the row is.
    fn locate(&self, groups: &[G], position: usize) -> Option<(usize, Option<usize>)> {
        let mut rest = position;
        for &open in self.expanded.borrow().iter() {
            let Some(past) = rest.checked_sub(open.saturating_add(1)) else { break };
            let children = self.child_count(groups, open);
            if past < children {
                return Some((open, Some(past)));
            }
            rest -= children;
        }
        (rest < groups.len()).then_some((rest, None))
    }
}

impl<A: 'static, G: 'static, C: 'static> RowSource for ExpandableAdapter<A, G, C> {
    fn is_ready(&self, cx: &mut MeasureCx<'_>) -> bool {
        cx.with_owner(|_: &mut A, _| ()).is_some()
    }

    fn count(&self, ui: &Ui, list: Handle) -> Option<usize> {
        let groups = if self.group_row.is_some() { (self.groups)(ui.owner_of(list)?) } else { &[] };
        Some(
            groups.len()
                + self.expanded.borrow().iter().map(|open| self.child_count(groups, *open)).sum::<usize>(),
        )
    }

    fn item(&self, ui: &Ui, list: Handle, position: usize) -> Option<Item> {
        let groups = (self.groups)(ui.owner_of(list)?);
        let row_type = match self.locate(groups, position)? {
            (_, Some(_)) => CHILD,
            (group, None) if self.child_count(groups, group) == 0 => EMPTY,
            (group, None) if self.expanded.borrow().contains(&group) => OPEN,
            _ => CLOSED,
        };
        Some(Item { row_type, enabled: true })
    }

    fn create(
        &mut self,
        cx: &mut MeasureCx<'_>,
        context: &Context,
        row_type: usize,
    ) -> Option<Result<Holder, InflateError>> {
        let create = if row_type == CHILD {
            &mut self.child_row.as_mut()?.create
        } else {
            &mut self.group_row.as_mut()?.create
        };
        let list = cx.handle();
        cx.with_owner(|_: &mut A, cx| create(cx, list, context))
    }

    fn bind(&mut self, cx: &mut MeasureCx<'_>, _: usize, position: usize, holder: &Holder) {
        cx.with_owner(|owner: &mut A, cx| {
            let groups = (self.groups)(owner);
            match self.locate(groups, position)? {
                (group, None) => (self.group_row.as_mut()?.bind)(&groups[group], group, holder, cx),
                (group, Some(child)) => {
                    (self.child_row.as_mut()?.bind)(
                        (self.children)(&groups[group]).get(child)?,
                        child,
                        holder,
                        cx,
                    );
                }
            }
            Some(())
        });
    }

    fn click(&mut self, cx: &mut EventCx<'_>, position: usize) -> Option<Splice> {
        let list = cx.handle();
        let groups = (self.groups)(cx.ui().owner_of(list)?);
        let (group, child) = self.locate(groups, position)?;
        let children = self.child_count(groups, group);
        if let Some(child) = child {
            cx.emit(ChildClicked { group, child });
            return None;
        }
        let mut open = self.expanded.borrow_mut();
        let expanded = !open.remove(&group) && open.insert(group);
        cx.emit(GroupToggled { group, expanded });
        let (removed, inserted) = if expanded { (0, children) } else { (children, 0) };
        Some(Splice { at: position + 1, removed, inserted })
    }
}

impl<A, G, C> fmt::Debug for ExpandableAdapter<A, G, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExpandableAdapter").field("expanded", &self.expanded).finish_non_exhaustive()
    }
}
