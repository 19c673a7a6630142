//! What a child of a RelativeLayout may ask for.

use viewloom_graphics::LayoutDirection;
use viewloom_resources::{AttrId, Id, android::attr};

use crate::{Attributes, Axis};

/// One constraint on a child of a [`RelativeLayout`](super::RelativeLayout). An [`Id`] names a sibling.
///
/// A rule about start or end cancels the left and right rules of the same kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Its right edge is at the sibling's left.
    LeftOf(Id),
    /// Its left edge is at the sibling's right.
    RightOf(Id),
    /// Its end is at the sibling's start.
    StartOf(Id),
    /// Its start is at the sibling's end.
    EndOf(Id),
    /// Its bottom is at the sibling's top.
    Above(Id),
    /// Its top is at the sibling's bottom.
    Below(Id),
    /// Its left edge is at the sibling's.
    AlignLeft(Id),
    /// Its right edge is at the sibling's.
    AlignRight(Id),
    /// Its start is at the sibling's.
    AlignStart(Id),
    /// Its end is at the sibling's.
    AlignEnd(Id),
    /// Its top is at the sibling's.
    AlignTop(Id),
    /// Its bottom is at the sibling's.
    AlignBottom(Id),
    /// Its baseline is at the sibling's. If the sibling has one, no other vertical rule applies.
    AlignBaseline(Id),
    /// Its left edge is at the layout's.
    AlignParentLeft,
    /// Its right edge is at the layout's.
    AlignParentRight,
    /// Its start is at the layout's.
    AlignParentStart,
    /// Its end is at the layout's.
    AlignParentEnd,
    /// Its top is at the layout's.
    AlignParentTop,
    /// Its bottom is at the layout's.
    AlignParentBottom,
    /// It is centred from left to right, unless another rule fixes one of those edges.
    CenterHorizontal,
    /// It is centred from top to bottom, unless another rule fixes one of those edges.
    CenterVertical,
    /// It is centred both ways.
    CenterInParent,
    /// The layout's edge stands in for a sibling that is absent or gone.
    AlignWithParentIfMissing,
}

/// The ways to follow a sibling along an axis, whose low end is the left or top. They index
/// [`AxisRules::siblings`].
pub(super) const BEFORE: usize = 0;
pub(super) const AFTER: usize = 1;
pub(super) const ALIGN_LOW: usize = 2;
pub(super) const ALIGN_HIGH: usize = 3;
pub(super) const BASELINE: usize = 4;
pub(super) const RELATIONS: usize = 5;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct AxisRules {
    pub(super) siblings: [Option<Id>; RELATIONS],
    /// Whether it sticks to the layout's low and high edges.
    pub(super) parent: [bool; 2],
    pub(super) centered: bool,
}

/// The rules of a child of a [`RelativeLayout`](super::RelativeLayout): the
/// [extra](crate::LayoutParams::with_extra) of its parameters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RelativeRules {
    left_right: AxisRules,
    start_end: AxisRules,
    vertical: AxisRules,
    pub(super) parent_if_missing: bool,
}

impl RelativeRules {
    /// Collects rules. Of two of the same kind, the later counts.
    pub fn new(rules: impl IntoIterator<Item = Rule>) -> Self {
        rules.into_iter().fold(Self::default(), Self::with)
    }

    /// Adds a rule, in place of any of the same kind.
    #[doc(alias = "addRule")]
    pub fn with(mut self, rule: Rule) -> Self {
        match rule {
            Rule::LeftOf(id) => self.left_right.siblings[BEFORE] = Some(id),
            Rule::RightOf(id) => self.left_right.siblings[AFTER] = Some(id),
            Rule::StartOf(id) => self.start_end.siblings[BEFORE] = Some(id),
            Rule::EndOf(id) => self.start_end.siblings[AFTER] = Some(id),
            Rule::Above(id) => self.vertical.siblings[BEFORE] = Some(id),
            Rule::Below(id) => self.vertical.siblings[AFTER] = Some(id),
            Rule::AlignLeft(id) => self.left_right.siblings[ALIGN_LOW] = Some(id),
            Rule::AlignRight(id) => self.left_right.siblings[ALIGN_HIGH] = Some(id),
            Rule::AlignStart(id) => self.start_end.siblings[ALIGN_LOW] = Some(id),
            Rule::AlignEnd(id) => self.start_end.siblings[ALIGN_HIGH] = Some(id),
            Rule::AlignTop(id) => self.vertical.siblings[ALIGN_LOW] = Some(id),
            Rule::AlignBottom(id) => self.vertical.siblings[ALIGN_HIGH] = Some(id),
            Rule::AlignBaseline(id) => self.vertical.siblings[BASELINE] = Some(id),
            Rule::AlignParentLeft => self.left_right.parent[0] = true,
            Rule::AlignParentRight => self.left_right.parent[1] = true,
            Rule::AlignParentStart => self.start_end.parent[0] = true,
            Rule::AlignParentEnd => self.start_end.parent[1] = true,
            Rule::AlignParentTop => self.vertical.parent[0] = true,
            Rule::AlignParentBottom => self.vertical.parent[1] = true,
            Rule::CenterHorizontal => self.left_right.centered = true,
            Rule::CenterVertical => self.vertical.centered = true,
            Rule::CenterInParent => (self.left_right.centered, self.vertical.centered) = (true, true),
            Rule::AlignWithParentIfMissing => self.parent_if_missing = true,
        }
        self
    }

    pub(super) fn from_attributes(attrs: &Attributes) -> Self {
        let siblings = SIBLING_ATTRIBUTES.iter().filter_map(|(attr, rule)| attrs.id(*attr).map(rule));
        let flags = FLAG_ATTRIBUTES.iter().filter(|(attr, _)| attrs.bool(*attr) == Some(true));
        Self::new(siblings.chain(flags.map(|(_, rule)| *rule)))
    }

    /// The rules for `axis`, with start and end turned into left and right.
    pub(super) fn along(&self, axis: Axis, direction: LayoutDirection) -> AxisRules {
        if axis == Axis::Vertical {
            return self.vertical;
        }
        let (mut rules, mut relative) = (self.left_right, self.start_end);
        if direction == LayoutDirection::Rtl {
            relative.siblings.swap(BEFORE, AFTER);
            relative.siblings.swap(ALIGN_LOW, ALIGN_HIGH);
            relative.parent.reverse();
        }
        for pair in [BEFORE..AFTER + 1, ALIGN_LOW..ALIGN_HIGH + 1] {
            if relative.siblings[pair.clone()] != [None; 2] {
                rules.siblings[pair.clone()].copy_from_slice(&relative.siblings[pair]);
            }
        }
        if relative.parent != [false; 2] {
            rules.parent = relative.parent;
        }
        rules
    }
}

type SiblingRule = fn(Id) -> Rule;

const SIBLING_ATTRIBUTES: [(AttrId, SiblingRule); 13] = [
    (attr::layout_toLeftOf, Rule::LeftOf),
    (attr::layout_toRightOf, Rule::RightOf),
    (attr::layout_toStartOf, Rule::StartOf),
    (attr::layout_toEndOf, Rule::EndOf),
    (attr::layout_above, Rule::Above),
    (attr::layout_below, Rule::Below),
    (attr::layout_alignLeft, Rule::AlignLeft),
    (attr::layout_alignRight, Rule::AlignRight),
    (attr::layout_alignStart, Rule::AlignStart),
    (attr::layout_alignEnd, Rule::AlignEnd),
    (attr::layout_alignTop, Rule::AlignTop),
    (attr::layout_alignBottom, Rule::AlignBottom),
    (attr::layout_alignBaseline, Rule::AlignBaseline),
];

const FLAG_ATTRIBUTES: [(AttrId, Rule); 10] = [
    (attr::layout_alignParentLeft, Rule::AlignParentLeft),
    (attr::layout_alignParentRight, Rule::AlignParentRight),
    (attr::layout_alignParentStart, Rule::AlignParentStart),
    (attr::layout_alignParentEnd, Rule::AlignParentEnd),
    (attr::layout_alignParentTop, Rule::AlignParentTop),
    (attr::layout_alignParentBottom, Rule::AlignParentBottom),
    (attr::layout_centerHorizontal, Rule::CenterHorizontal),
    (attr::layout_centerVertical, Rule::CenterVertical),
    (attr::layout_centerInParent, Rule::CenterInParent),
    (attr::layout_alignWithParentIfMissing, Rule::AlignWithParentIfMissing),
];
