//! How a LinearLayout measures: a first round for what the children want, and a second that shares out the
//! rest by weight. Where rows and columns differ here, they differ on Android.

use viewloom_graphics::Gravity;

use super::{LinearLayout, ShowDividers, Variant};
use crate::layouts::align::Align;
use crate::{Axis, Handle, LayoutSize, MAX_SIZE, MeasureCx, MeasureSpec, Measured};

/// Sums of lengths stop here, which leaves room to add a few more without overflow.
const MAX_TOTAL: i32 = 1 << 29;

#[inline]
pub(crate) fn add(total: i32, length: i32) -> i32 {
    (total + length).clamp(-MAX_TOTAL, MAX_TOTAL)
}

/// A child's parameters, in terms of the layout's axis.
#[derive(Clone, Copy)]
struct Item {
    index: usize,
    child: Handle,
    along: LayoutSize,
    across: LayoutSize,
    margins_along: i32,
    margins_across: i32,
    weight: f32,
    gravity: Gravity,
}

impl Item {
    /// It asks for nothing but its share.
    fn is_share_only(&self) -> bool {
        self.along == LayoutSize::Pixels(0) && self.weight > 0.0
    }
}

/// How far the children of a row reach above and below their baselines; -1 where there is none.
#[derive(Clone, Copy, Debug)]
pub(super) struct Baselines {
    pub(super) ascent_at_top: i32,
    pub(super) descent_at_bottom: i32,
    ascent: i32,
    descent: i32,
}

impl Default for Baselines {
    fn default() -> Self {
        Self { ascent_at_top: -1, descent_at_bottom: -1, ascent: -1, descent: -1 }
    }
}

impl Baselines {
    fn include(&mut self, gravity: Gravity, ascent: i32, descent: i32) {
        self.ascent = self.ascent.max(ascent);
        self.descent = self.descent.max(descent);
        match gravity.vertical() {
            Gravity::TOP => self.ascent_at_top = self.ascent_at_top.max(ascent),
            Gravity::BOTTOM => self.descent_at_bottom = self.descent_at_bottom.max(descent),
            _ => {}
        }
    }
}

/// One measurement in progress.
struct Run<'a, 'b, V> {
    layout: &'a LinearLayout,
    variant: &'a mut V,
    cx: &'a mut MeasureCx<'b>,
    along: MeasureSpec,
    across: MeasureSpec,
    padding_along: i32,
    padding_across: i32,
    /// The children's length so far, without padding.
    length: i32,
    total_weight: f32,
    /// What share-only children took in the first round, and give back for the second.
    returned: i32,
    longest: i32,
    thickest: i32,
    /// As `thickest`, but a child that will be stretched to match counts only with its margins.
    thickest_rigid: i32,
    thickest_weighted: i32,
    all_stretch: bool,
    any_stretch: bool,
    baselines: Baselines,
    baseline_child_start: i32,
}

impl LinearLayout {
    pub(in crate::layouts) fn measure(
        &mut self,
        cx: &mut MeasureCx<'_>,
        variant: &mut impl Variant,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let (axis, padding, minimum) = (self.axis, cx.padding(), cx.minimum_size());
        let (along, across) = axis.orient(width, height);
        let (padding_along, padding_across) = axis.orient(padding.horizontal(), padding.vertical());
        let (least_length, least_thickness) = axis.orient(minimum.width, minimum.height);
        let mut run = Run {
            layout: self,
            variant,
            cx,
            along,
            across,
            padding_along,
            padding_across,
            length: 0,
            total_weight: 0.0,
            returned: 0,
            longest: 0,
            thickest: 0,
            thickest_rigid: 0,
            thickest_weighted: 0,
            all_stretch: true,
            any_stretch: false,
            baselines: Baselines::default(),
            baseline_child_start: 0,
        };
        let earlier_width = run.earlier_width();
        let needs_shares = run.measure_wishes();
        // It wraps around here as it will in the answer.
        let length = along.resolve((run.length + padding_along).max(least_length)) & MAX_SIZE;
        if needs_shares {
            run.share_out(length);
        } else {
            run.thickest_rigid = run.thickest_rigid.max(run.thickest_weighted);
        }
        if run.all_stretch && earlier_width > run.thickest {
            run.thickest = earlier_width;
            run.cx.revise_answers();
        }
        let thickness = across.resolve((run.thickness() + padding_across).max(least_thickness));
        let open_to_widening = run.wraps_width() && run.all_stretch && needs_shares;
        if run.any_stretch && !across.is_exact() {
            run.stretch_across(thickness);
        }
        let baseline = run.baseline();
        (self.content_length, self.baselines) = (run.length + padding_along, run.baselines);
        self.measured_in = Some(cx.pass_serial());
        if self.narrowest_wrap.take_if(|narrowest| *narrowest < thickness && !cx.is_repeating()).is_some() {
            // Asked that again, it would now answer with this width.
            cx.forget_measurements();
        }
        if open_to_widening {
            self.narrowest_wrap =
                Some(self.narrowest_wrap.map_or(thickness, |narrowest| narrowest.min(thickness)));
        }
        let (width, height) = axis.orient(length, thickness);
        Measured::new(width, height).with_baseline(baseline)
    }
}

impl<V: Variant> Run<'_, '_, V> {
    #[inline]
    fn item(&self, (index, child): (usize, Handle)) -> Option<Item> {
        let (axis, node) = (self.layout.axis, self.cx.child(child));
        if node.is_gone() {
            return None;
        }
        let (params, margins) = (node.layout_params(), node.margins());
        let (width, height) = self.variant.wishes(self.cx, child, params);
        let (along, across) = axis.orient(width, height);
        let (margins_along, margins_across) = axis.orient(margins.horizontal(), margins.vertical());
        let gravity = params.gravity().unwrap_or(self.layout.gravity);
        Some(Item {
            index,
            child,
            along,
            across,
            margins_along,
            margins_across,
            weight: params.weight(),
            gravity,
        })
    }

    fn is_row(&self) -> bool {
        self.layout.axis == Axis::Horizontal
    }

    fn aligns_baselines(&self) -> bool {
        self.is_row() && self.layout.baseline_aligned
    }

    fn equalises(&self) -> bool {
        self.layout.use_largest_child && !self.along.is_exact()
    }

    #[inline]
    fn measure(&mut self, item: &Item, along: MeasureSpec, across: MeasureSpec) -> Measured {
        let (width, height) = self.layout.axis.orient(along, across);
        self.cx.measure(item.child, width, height)
    }

    fn spec_across(&self, item: &Item) -> MeasureSpec {
        self.across.for_child(self.padding_across + item.margins_across, item.across)
    }

    fn length_of(&self, size: Measured) -> i32 {
        self.layout.axis.pick(size.width(), size.height())
    }

    /// Negative margins shorten the total only in a row of known width.
    #[inline]
    fn extend(&mut self, by: i32) {
        self.length = add(self.length, if self.is_row() && self.along.is_exact() { by } else { by.max(0) });
    }

    /// Notes how thick a child is, and returns how much of that will not be stretched later.
    #[inline]
    fn include_thickness(&mut self, item: &Item, size: Measured) -> i32 {
        let thickness = self.layout.axis.pick(size.height(), size.width()) + item.margins_across;
        self.thickest = self.thickest.max(thickness);
        if let Some(baseline) = size.baseline().filter(|_| self.aligns_baselines()) {
            self.baselines.include(item.gravity, baseline, thickness - baseline);
        }
        let stretches = item.across == LayoutSize::MatchParent;
        self.all_stretch &= stretches;
        self.any_stretch |= stretches;
        if stretches && !self.across.is_exact() { item.margins_across } else { thickness }
    }

    /// Whether this is a column that is told its height but not its width.
    fn wraps_width(&self) -> bool {
        !self.is_row() && self.along.is_exact() && !self.across.is_exact()
    }

    /// On Android, the children of a column that wait for their share still count with the width that they
    /// had when it was last measured. Only a measurement in the same pass counts here, so that a layout
    /// does not depend on those before it.
    fn earlier_width(&self) -> i32 {
        if !self.wraps_width()
            || self.layout.measured_in != Some(self.cx.pass_serial())
            || self.cx.is_repeating()
        {
            return 0;
        }
        let waiting =
            self.cx.children().enumerate().filter_map(|child| self.item(child)).filter(Item::is_share_only);
        waiting
            .map(|item| self.cx.child(item.child).measured().width() + item.margins_across)
            .max()
            .unwrap_or(0)
    }

    /// The first round. Returns whether a second is needed.
    fn measure_wishes(&mut self) -> bool {
        let mut shown = 0;
        let mut put_off = false;
        for (index, child) in self.cx.children().enumerate() {
            self.pass_gap(index);
            let Some(item) = self.item((index, child)) else { continue };
            self.length = add(self.length, self.layout.divider_length(ShowDividers::before(shown)));
            shown += 1;
            self.total_weight += item.weight;
            let size = if self.along.is_exact() && item.is_share_only() {
                self.extend(item.margins_along);
                put_off |= !self.aligns_baselines();
                self.preview(&item)
            } else {
                self.measure_wish(&item)
            };
            if !self.is_row() && self.layout.baseline_child == Some(index + 1) {
                self.baseline_child_start = self.length;
            }
            let rigid = self.include_thickness(&item, size);
            let thickest =
                if item.weight > 0.0 { &mut self.thickest_weighted } else { &mut self.thickest_rigid };
            *thickest = rigid.max(*thickest);
        }
        if shown > 0 {
            self.length = add(self.length, self.layout.divider_length(ShowDividers::END));
        }
        if self.equalises() {
            self.assume_longest();
        }
        put_off || self.total_weight > 0.0
    }

    #[inline]
    fn pass_gap(&mut self, index: usize) {
        match self.variant.placing(index).gap {
            0 => {}
            gap => self.length = add(self.length, gap),
        }
    }

    /// Adds up the length again as if every child were as long as the longest.
    fn assume_longest(&mut self) {
        self.length = 0;
        for (index, child) in self.cx.children().enumerate() {
            self.pass_gap(index);
            if let Some(item) = self.item((index, child)) {
                let placing = self.variant.placing(index);
                (0..placing.span)
                    .for_each(|_| self.extend(self.longest + item.margins_along + placing.slack));
            }
        }
    }

    /// Stands in for a child that waits for its share. Android measures such a child of a row freely, to
    /// learn its baseline, but uses the answer only when negative weights cancel the second round.
    fn preview(&mut self, item: &Item) -> Measured {
        let cancelled = self.aligns_baselines() && self.total_weight < item.weight;
        if !cancelled {
            return Measured::new(0, 0);
        }
        self.measure(
            item,
            MeasureSpec::Unspecified(self.along.size()),
            MeasureSpec::Unspecified(self.across.size()),
        )
    }

    fn measure_wish(&mut self, item: &Item) -> Measured {
        // Once a weight has appeared, anything may still shrink, so each child is offered all the room.
        let used = if self.total_weight == 0.0 { self.length } else { 0 };
        let wish = if item.is_share_only() { LayoutSize::WrapContent } else { item.along };
        let along = self.along.for_child(self.padding_along + item.margins_along + used, wish);
        let across = self.spec_across(item);
        let size = match self.variant.measure_first(self.cx, item.index, item.child, across) {
            Some(size) => size,
            None => self.measure(item, along, across),
        };
        let length = self.length_of(size);
        if item.is_share_only() {
            self.returned = add(self.returned, length);
        }
        self.extend(length + item.margins_along + self.variant.placing(item.index).slack);
        self.longest = self.longest.max(length);
        size
    }

    /// The second round. Like Android's, the total that it leaves for gravity does not count dividers.
    fn share_out(&mut self, own_length: i32) {
        let mut room = own_length - (self.length + self.padding_along) + self.returned;
        let mut weight_left =
            if self.layout.weight_sum > 0.0 { self.layout.weight_sum } else { self.total_weight };
        self.length = 0;
        if self.is_row() {
            (self.thickest, self.baselines) = (-1, Baselines::default());
        }
        for child in self.cx.children().enumerate() {
            let Some(item) = self.item(child) else { continue };
            let (mut size, placing) =
                (self.cx.child(item.child).measured(), self.variant.placing(item.index));
            for _ in 0..placing.span {
                if item.weight > 0.0 {
                    let share = (item.weight * room as f32 / weight_left) as i32;
                    room = room.saturating_sub(share);
                    weight_left -= item.weight;
                    let length = match item.is_share_only() {
                        _ if self.equalises() => self.longest,
                        true => share,
                        false => self.length_of(size).saturating_add(share),
                    };
                    size = self.measure(&item, MeasureSpec::Exactly(length), self.spec_across(&item));
                }
                self.extend(self.length_of(size) + item.margins_along + placing.slack);
                let rigid = self.include_thickness(&item, size);
                self.thickest_rigid = self.thickest_rigid.max(rigid);
            }
        }
    }

    fn thickness(&self) -> i32 {
        match self.baselines {
            _ if !self.all_stretch => self.thickest_rigid,
            Baselines { ascent: -1, .. } => self.thickest,
            Baselines { ascent, descent, .. } => self.thickest.max(ascent + descent),
        }
    }

    /// Measures the `match_parent` children again, now that this layout's thickness is known.
    fn stretch_across(&mut self, thickness: i32) {
        self.across = MeasureSpec::Exactly(thickness);
        for child in self.cx.children().enumerate() {
            if let Some(item) = self.item(child).filter(|item| item.across == LayoutSize::MatchParent) {
                let length = self.length_of(self.cx.child(item.child).measured());
                self.measure(&item, MeasureSpec::Exactly(length), self.spec_across(&item));
            }
        }
    }

    /// Android works this out from the layout's frame, which is still empty when a parent first asks. So a
    /// column that is not top-aligned reports the baseline that it would have at no height.
    fn baseline(&self) -> Option<i32> {
        let index = self.layout.baseline_child?;
        let child = Some(self.cx.child(*self.cx.children().as_slice().get(index)?))
            .filter(|child| !child.is_gone())?;
        let (padding, content) = (self.cx.padding(), self.length + self.padding_along);
        let start = match Align::vertical(self.layout.gravity) {
            Align::End if !self.is_row() => -padding.bottom - content,
            Align::Center if !self.is_row() => {
                self.baseline_child_start + (-padding.vertical() - content) / 2
            }
            _ => self.baseline_child_start,
        };
        Some(start + child.margins().top + child.measured().baseline()?)
    }
}
