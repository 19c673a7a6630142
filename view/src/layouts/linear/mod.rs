//! Children in a row or a column.

mod dividers;
mod measure;
mod place;
mod variant;

use viewloom_graphics::{Canvas, Gravity};
use viewloom_resources::android::attr;

use self::dividers::Dividers;
pub use self::dividers::ShowDividers;
use self::measure::Baselines;
pub(super) use self::measure::add;
use self::variant::Plain;
pub(super) use self::variant::{Placing, Variant};
use crate::drawable::Drawable;
use crate::{
    Attributes, Axis, DrawCx, FromAttributes, LayoutCx, LayoutParams, LayoutSize, MeasureCx, MeasureSpec,
    Measured, View,
};

/// Puts its children one after another, and shares what room is left by their weights.
#[derive(Debug)]
pub struct LinearLayout {
    axis: Axis,
    gravity: Gravity,
    weight_sum: f32,
    baseline_aligned: bool,
    baseline_child: Option<usize>,
    use_largest_child: bool,
    dividers: Option<Box<Dividers>>,
    /// From the last measurement: the children's length with padding, and their baselines.
    content_length: i32,
    baselines: Baselines,
    /// The pass of that measurement.
    measured_in: Option<u32>,
    /// The narrowest remembered answer that a wider measurement would change.
    narrowest_wrap: Option<i32>,
}

impl Default for LinearLayout {
    fn default() -> Self {
        Self::new(Axis::Horizontal)
    }
}

impl LinearLayout {
    /// A row or a column.
    pub fn new(orientation: Axis) -> Self {
        Self {
            axis: orientation,
            gravity: Gravity::START | Gravity::TOP,
            weight_sum: 0.0,
            baseline_aligned: true,
            baseline_child: None,
            use_largest_child: false,
            dividers: None,
            content_length: 0,
            baselines: Baselines::default(),
            measured_in: None,
            narrowest_wrap: None,
        }
    }

    /// Whether it is a row or a column.
    pub fn orientation(&self) -> Axis {
        self.axis
    }

    /// Makes it a row or a column.
    pub fn set_orientation(&mut self, orientation: Axis) {
        self.axis = orientation;
    }

    /// Places the children as a block along the axis, and each of them across it.
    pub fn set_gravity(&mut self, gravity: Gravity) {
        self.gravity = super::align::with_defaults(gravity);
    }

    /// The weight that would take all the leftover room; 0 means the children's total.
    pub fn set_weight_sum(&mut self, sum: f32) {
        self.weight_sum = sum;
    }

    /// Whether a row lines up its children's baselines, as it does by default.
    pub fn set_baseline_aligned(&mut self, aligned: bool) {
        self.baseline_aligned = aligned;
    }

    /// The child whose baseline is this layout's own.
    pub fn set_baseline_aligned_child_index(&mut self, index: Option<usize>) {
        self.baseline_child = index;
    }

    /// Whether, when it wraps its content, each weighted child is as long as the longest child.
    pub fn set_measure_with_largest_child(&mut self, largest: bool) {
        self.use_largest_child = largest;
    }

    /// Draws `divider` at the places that `show` names, `padding` pixels short at each end.
    #[doc(alias("setDividerDrawable", "setShowDividers", "setDividerPadding"))]
    pub fn set_dividers(&mut self, divider: impl Into<Box<dyn Drawable>>, show: ShowDividers, padding: i32) {
        self.dividers = (!show.is_empty()).then(|| Box::new(Dividers::new(divider.into(), show, padding)));
    }

    pub(super) fn read_gravity_and_weight(params: LayoutParams, attrs: &Attributes) -> LayoutParams {
        params
            .with_gravity(attrs.gravity(attr::layout_gravity))
            .with_weight(attrs.float(attr::layout_weight).unwrap_or(0.0))
    }

    /// The room that the divider at `place` takes.
    fn divider_length(&self, place: ShowDividers) -> i32 {
        self.dividers.as_ref().map_or(0, |dividers| dividers.length(self.axis, place))
    }
}

impl FromAttributes for LinearLayout {
    fn from_attributes(attrs: &Attributes) -> Self {
        let vertical = attrs.int(attr::orientation) == Some(1);
        let mut layout = Self::new(if vertical { Axis::Vertical } else { Axis::Horizontal });
        layout.set_gravity(attrs.gravity(attr::gravity).unwrap_or(Gravity::NONE));
        layout.weight_sum = attrs.float(attr::weightSum).unwrap_or(0.0);
        layout.baseline_aligned = attrs.bool(attr::baselineAligned).unwrap_or(true);
        layout.baseline_child = super::read_index(attrs, attr::baselineAlignedChildIndex);
        layout.use_largest_child = attrs.bool(attr::measureWithLargestChild).unwrap_or(false);
        let show = ShowDividers::from_bits_truncate(attrs.int(attr::showDividers).unwrap_or(0) as u8);
        let padding = attrs.pixel_size(attr::dividerPadding).unwrap_or(0);
        if let Some(divider) = attrs.drawable(attr::divider) {
            layout.set_dividers(divider, show, padding);
        }
        layout
    }
}

impl View for LinearLayout {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn default_layout_params(&self) -> LayoutParams {
        let width = self.axis.pick(LayoutSize::WrapContent, LayoutSize::MatchParent);
        LayoutParams::new(width, LayoutSize::WrapContent)
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        Self::read_gravity_and_weight(LayoutParams::from_attributes(attrs), attrs)
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.measure(cx, &mut Plain, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.place(cx, &Plain);
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        if let Some(dividers) = &mut self.dividers {
            dividers.draw(self.axis, cx, canvas);
        }
    }
}
