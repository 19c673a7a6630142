//! The lists of the support libraries.

use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Axis, FromAttributes, MAX_SIZE, View};

use super::arrangement::{Arrangement, Fit};
use super::{ListView, Snap};

/// A list or grid along either axis, whose rows keep their sizes and margins. It derefs to a [`ListView`], and is
/// filled in the same way.
#[doc(alias("LinearLayoutManager", "GridLayoutManager"))]
#[derive(Debug)]
pub struct RecyclerView(ListView);

deref!(RecyclerView.0: ListView);

impl RecyclerView {
    /// Sets the axis along which it scrolls.
    pub fn set_orientation(&mut self, axis: Axis) {
        self.0.rearrange(|list| list.axis = axis);
    }

    /// Sets how many rows are side by side, from 1 to 256.
    #[doc(alias = "setSpanCount")]
    pub fn set_span_count(&mut self, count: usize) {
        self.0.rearrange(|list| list.lanes = Some(count));
    }

    /// Whether the first item is at the bottom, or at the end side.
    #[doc(alias = "setReverseLayout")]
    pub fn set_reverse_layout(&mut self, reversed: bool) {
        self.0.rearrange(|list| list.reversed = reversed);
    }

    /// Sets the room between rows, both ways.
    #[doc(alias = "ItemDecoration")]
    pub fn set_spacing(&mut self, spacing: i32) {
        self.0.rearrange(|list| list.lane_spacing = spacing.clamp(0, MAX_SIZE));
        self.0.set_divider_height(spacing);
    }

    /// Sets where it comes to rest.
    pub fn set_snap(&mut self, snap: Snap) {
        self.0.rearrange(|list| list.snap = snap);
    }
}

fn axis(attrs: &Attributes, default: Axis) -> Axis {
    attrs
        .int(attr::orientation)
        .map_or(default, |value| if value == 0 { Axis::Horizontal } else { Axis::Vertical })
}

impl FromAttributes for RecyclerView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::recyclerViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let manager = attrs.string(attr::layoutManager).unwrap_or_default();
        let spans = match manager.rsplit('.').next().unwrap_or_default() {
            "LinearLayoutManager" => None,
            "" | "GridLayoutManager" => attrs.int(attr::spanCount),
            _ => {
                attrs.warn(
                    attr::layoutManager,
                    "there are only linear and grid layouts, so the rows are in even lines",
                );
                attrs.int(attr::spanCount)
            }
        };
        let arrangement = Arrangement {
            axis: axis(attrs, Axis::Vertical),
            reversed: attrs.bool(attr::reverseLayout).unwrap_or(false),
            lanes: Some(spans.map_or(1, |spans| spans.max(1) as usize)),
            fit: Fit::Params,
            ..Arrangement::COLUMN
        };
        let mut list = ListView::arranged(arrangement, attrs);
        list.read_divider(attrs);
        list.fits_widest_row = true;
        list.stack_from_bottom |= attrs.bool(attr::stackFromEnd).unwrap_or(false);
        let mut view = Self(list);
        attrs.pixel_size(attr::spacing).inspect(|spacing| view.set_spacing(*spacing));
        view
    }
}

impl View for RecyclerView {
    base!(0);
}

/// A page for each of an adapter's items. It derefs to a [`ListView`], whose selected row is the page that shows.
#[derive(Debug)]
pub struct ViewPager2(ListView);

deref!(ViewPager2.0: ListView);

impl FromAttributes for ViewPager2 {
    fn from_attributes(attrs: &Attributes) -> Self {
        let axis = axis(attrs, Axis::Horizontal);
        Self(ListView::arranged(
            Arrangement { axis, fit: Fit::Page, snap: Snap::Page, ..Arrangement::COLUMN },
            attrs,
        ))
    }
}

impl View for ViewPager2 {
    base!(0);
}
