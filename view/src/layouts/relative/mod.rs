//! Children placed against each other and their parent.

mod edges;
mod order;
mod rules;

use std::collections::HashMap;

use viewloom_graphics::{Gravity, LayoutDirection, Rect, Size};
use viewloom_resources::{Id, android::attr};

use self::edges::{Extent, Pins, Room};
use self::order::{Anchor, Dependencies};
use self::rules::BASELINE;
pub use self::rules::{RelativeRules, Rule};
use crate::{
    Attributes, Axis, FromAttributes, Handle, LayoutCx, LayoutParams, LayoutSize, MeasureCx, MeasureSpec,
    Measured, View, ViewError,
};

/// Right-to-left children start from the right, so an unlimited width needs a stand-in. This is Android's.
const STAND_IN_WIDTH: i32 = 1 << 16;

/// Places each child by its [`RelativeRules`].
///
/// Rules that form a cycle make the layout pass fail with [`ViewError::CircularRules`].
///
/// ```
/// # use viewloom_resources::Id;
/// # use viewloom_view::{LayoutParams, RelativeRules, Rule};
/// # let title = Id::generate();
/// let rules = RelativeRules::new([Rule::Below(title), Rule::AlignParentEnd]);
/// let params = LayoutParams::wrap_content().with_extra(rules);
/// ```
#[derive(Debug, Default)]
pub struct RelativeLayout {
    gravity: Gravity,
    ignore_gravity: Option<Id>,
    /// From the last measurement.
    indices: HashMap<Id, usize>,
    columns: Arrangement,
    rows: Arrangement,
}

/// All the children along one axis.
#[derive(Debug, Default)]
struct Arrangement {
    extents: Vec<Extent>,
    dependencies: Dependencies,
    /// Some child's place depends on the layout's own size.
    provisional: bool,
}

impl Arrangement {
    fn read(
        &mut self,
        cx: &mut MeasureCx<'_>,
        children: &[Handle],
        axis: Axis,
        indices: &HashMap<Id, usize>,
    ) {
        self.provisional = false;
        self.extents.clear();
        self.extents.extend(children.iter().map(|child| {
            let node = cx.child(*child);
            // Android never tells a gone child the layout's direction.
            let direction = if node.is_gone() { node.layout_direction() } else { cx.layout_direction() };
            let params = node.layout_params();
            let (rules, margins) = (params.extra::<RelativeRules>(), params.margins(direction));
            Extent {
                wish: axis.pick(params.width(), params.height()),
                margins: axis.pick((margins.left, margins.right), (margins.top, margins.bottom)),
                rules: rules.map(|rules| rules.along(axis, direction)).unwrap_or_default(),
                parent_if_missing: rules.is_some_and(|rules| rules.parent_if_missing),
                low: 0,
                high: 0,
            }
        }));
        let anchors = self.extents.iter().enumerate().map(|(index, extent)| {
            extent.rules.siblings.map(|id| match id.map(|id| indices.get(&id)) {
                Some(Some(&sibling)) if sibling != index => Anchor::Sibling(sibling),
                Some(None) => Anchor::Missing,
                _ => Anchor::NoRule,
            })
        });
        if let Err(cycle) = self.dependencies.sort(anchors) {
            let views = cycle.into_iter().map(|index| cx.name_of(children[index])).collect();
            cx.fail(ViewError::CircularRules { views });
        }
        self.dependencies.bypass(|index| cx.child(children[index]).is_gone());
    }

    /// The layout's own size along `axis`.
    fn finish(
        &mut self,
        cx: &MeasureCx<'_>,
        children: &[Handle],
        axis: Axis,
        room: Room,
        spec: MeasureSpec,
    ) -> i32 {
        if !room.wraps {
            return spec.size();
        }
        let reach = shown(cx, children).map(|index| room.reach(&self.extents[index])).fold(0, i32::max);
        let (params, minimum) = (cx.layout_params(), cx.minimum_size());
        let mut least = axis.pick(minimum.width, minimum.height);
        if let LayoutSize::Pixels(asked) = axis.pick(params.width(), params.height()) {
            least = least.max(asked);
        }
        let size = spec.resolve(least.max(reach + room.padding.1));
        if self.provisional {
            for index in shown(cx, children) {
                let measured = cx.child(children[index]).measured();
                room.readjust(&mut self.extents[index], axis.pick(measured.width(), measured.height()), size);
            }
        }
        size
    }
}

/// The indices of the children that are not gone.
fn shown(cx: &MeasureCx<'_>, children: &[Handle]) -> impl Iterator<Item = usize> {
    (0..children.len()).filter(move |index| !cx.child(children[*index]).is_gone())
}

impl RelativeLayout {
    /// Moves the children as one block, once their rules have placed them.
    pub fn set_gravity(&mut self, gravity: Gravity) {
        self.gravity = gravity;
    }

    /// Names the one child that gravity does not move.
    pub fn set_ignore_gravity(&mut self, child: impl Into<Option<Id>>) {
        self.ignore_gravity = child.into();
    }

    fn arrange_columns(&mut self, cx: &mut MeasureCx<'_>, children: &[Handle], across: Room, down: Room) {
        let Arrangement { extents, dependencies, provisional } = &mut self.columns;
        for &index in dependencies.order() {
            if !cx.child(children[index]).is_gone() {
                let pins = across.pins(index, dependencies.anchors(index), extents);
                let height = down.provisional_spec(&self.rows.extents[index]);
                let size = cx.measure(children[index], across.spec(&extents[index], pins), height);
                *provisional |= across.settle(&mut extents[index], pins, size.width());
            }
        }
    }

    fn arrange_rows(&mut self, cx: &mut MeasureCx<'_>, children: &[Handle], down: Room) {
        let Arrangement { extents, dependencies, provisional } = &mut self.rows;
        for &index in dependencies.order() {
            if cx.child(children[index]).is_gone() {
                continue;
            }
            let baseline = |index: usize| cx.child(children[index]).measured().baseline();
            let anchors = dependencies.anchors(index);
            let line = anchors[BASELINE].sibling().and_then(|at| Some(extents[at].low + baseline(at)?));
            let pins = match line {
                Some(line) => Pins { low: Some(line - baseline(index).unwrap_or(0)), high: None },
                None => down.pins(index, anchors, extents),
            };
            let (column, row) = (&self.columns.extents[index], &mut extents[index]);
            let width = MeasureSpec::Exactly(column.high - column.low);
            let size = cx.measure(children[index], width, down.spec(row, pins));
            *provisional |= down.settle(row, pins, size.height()) || row.rules.parent[1];
        }
    }

    /// That of the top left child, measured from that child's own top, as on Android.
    fn baseline(&self, cx: &MeasureCx<'_>, children: &[Handle]) -> Option<i32> {
        let order = self.rows.dependencies.order().iter();
        let first = order
            .filter(|index| !cx.child(children[**index]).is_gone())
            .min_by_key(|index| (self.rows.extents[**index].low, self.columns.extents[**index].low))?;
        cx.child(children[*first]).measured().baseline()
    }

    /// Whether gravity moves anything horizontally, and vertically.
    fn gravity_axes(&self) -> (bool, bool) {
        let (across, down) = (self.gravity.horizontal(), self.gravity.vertical());
        (!across.is_empty() && across != Gravity::START, !down.is_empty() && down != Gravity::TOP)
    }

    fn ignored(&self) -> Option<usize> {
        self.indices.get(&self.ignore_gravity?).copied()
    }

    /// What gravity places. As on Android, the ignored child still counts towards its top left under a
    /// vertical gravity, and towards its bottom right under a horizontal one.
    fn block(&self, cx: &MeasureCx<'_>, children: &[Handle]) -> Option<Rect> {
        let ((across, down), ignored) = (self.gravity_axes(), self.ignored());
        if !across && !down {
            return None;
        }
        let mut block = Rect::new(i32::MAX, i32::MAX, i32::MIN, i32::MIN);
        for index in shown(cx, children) {
            let (column, row) = (&self.columns.extents[index], &self.rows.extents[index]);
            if down || Some(index) != ignored {
                (block.left, block.top) =
                    (block.left.min(column.outer_low()), block.top.min(row.outer_low()));
            }
            if across || Some(index) != ignored {
                block.right = block.right.max(column.outer_high());
                block.bottom = block.bottom.max(row.outer_high());
            }
        }
        (block.left != i32::MAX && block.right != i32::MIN).then_some(block)
    }

    fn apply_gravity(&mut self, cx: &MeasureCx<'_>, block: Rect, size: Size) {
        let ((across, down), ignored, padding) = (self.gravity_axes(), self.ignored(), cx.padding());
        let room =
            Rect::new(padding.left, padding.top, size.width - padding.right, size.height - padding.bottom);
        let block_size = Size::new(block.right - block.left, block.bottom - block.top);
        let target = self.gravity.apply(block_size, room, cx.layout_direction());
        for index in (0..self.rows.extents.len()).filter(|index| Some(*index) != ignored) {
            self.columns.extents[index].shift(if across { target.left - block.left } else { 0 });
            self.rows.extents[index].shift(if down { target.top - block.top } else { 0 });
        }
    }
}

impl FromAttributes for RelativeLayout {
    fn from_attributes(attrs: &Attributes) -> Self {
        let gravity = attrs.gravity(attr::gravity).unwrap_or(Gravity::NONE);
        Self { gravity, ignore_gravity: attrs.id(attr::ignoreGravity), ..Self::default() }
    }
}

impl View for RelativeLayout {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        LayoutParams::from_attributes(attrs).with_extra(RelativeRules::from_attributes(attrs))
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (children, padding) = (cx.children(), cx.padding());
        let (children, rtl) = (children.as_slice(), cx.layout_direction() == LayoutDirection::Rtl);
        let room = |spec: MeasureSpec, padding: (i32, i32), reversed: bool| {
            let size = match spec {
                MeasureSpec::Unspecified(_) => reversed.then_some(STAND_IN_WIDTH),
                _ => Some(spec.size()),
            };
            Room { size, padding, wraps: !spec.is_exact(), reversed }
        };
        let across = room(width, (padding.left, padding.right), rtl);
        let down = room(height, (padding.top, padding.bottom), false);

        self.indices.clear();
        self.indices
            .extend((0..children.len()).filter_map(|index| Some((cx.child(children[index]).id()?, index))));
        self.rows.read(cx, children, Axis::Vertical, &self.indices);
        self.columns.read(cx, children, Axis::Horizontal, &self.indices);
        self.arrange_columns(cx, children, across, down);
        self.arrange_rows(cx, children, down);

        let (baseline, block) = (self.baseline(cx, children), self.block(cx, children));
        let size = Size::new(
            self.columns.finish(cx, children, Axis::Horizontal, across, width),
            self.rows.finish(cx, children, Axis::Vertical, down, height),
        );
        if let Some(block) = block {
            self.apply_gravity(cx, block, size);
        }
        if let Some(assumed) = across.size.filter(|_| rtl) {
            self.columns.extents.iter_mut().for_each(|extent| extent.shift(size.width - assumed));
        }
        Measured::new(size.width, size.height).with_baseline(baseline)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        for (child, (column, row)) in cx.children().zip(self.columns.extents.iter().zip(&self.rows.extents)) {
            if !cx.child(child).is_gone() {
                cx.set_frame(child, Rect::new(column.low, row.low, column.high, row.high));
            }
        }
    }
}
