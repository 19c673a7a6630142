//! Rows in columns.

use viewloom_graphics::Gravity;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, FromAttributes, MAX_SIZE, View};

use super::arrangement::{Arrangement, Fit};
use super::{ListView, StretchMode};

/// A scrolling grid of equally wide cells. It derefs to a [`ListView`], and is filled in the same way.
#[derive(Debug)]
pub struct GridView(ListView);

deref!(GridView.0: ListView);

impl ListView {
    pub(super) fn rearrange(&mut self, change: impl FnOnce(&mut Arrangement)) {
        change(&mut self.arrangement);
        self.gesture.set_axis(self.arrangement.axis);
        self.sizes.clear();
        self.needs_layout = true;
    }
}

impl GridView {
    /// Sets how many columns there are, at most 256. With `None` there are as many as fit, or two if they have no
    /// width.
    #[doc(alias = "setNumColumns")]
    pub fn set_num_columns(&mut self, count: impl Into<Option<usize>>) {
        self.0.rearrange(|grid| grid.lanes = count.into());
    }

    /// How many columns there were in the last frame.
    #[doc(alias = "getNumColumns")]
    pub fn num_columns(&self) -> usize {
        self.0.lanes.count
    }

    /// Sets the width of a column before any stretching.
    #[doc(alias = "setColumnWidth")]
    pub fn set_column_width(&mut self, width: impl Into<Option<i32>>) {
        self.0.rearrange(|grid| {
            grid.lane_width = width.into().filter(|width| *width > 0).map(|width| width.min(MAX_SIZE))
        });
    }

    /// Sets the room between columns, and between lines.
    #[doc(alias("setHorizontalSpacing", "setVerticalSpacing"))]
    pub fn set_spacing(&mut self, horizontal: i32, vertical: i32) {
        self.0.rearrange(|grid| grid.lane_spacing = horizontal.clamp(0, MAX_SIZE));
        self.0.set_divider_height(vertical);
    }

    /// Sets what becomes of the width that the columns leave over.
    #[doc(alias = "setStretchMode")]
    pub fn set_stretch_mode(&mut self, mode: StretchMode) {
        self.0.rearrange(|grid| grid.stretch = mode);
    }

    /// Sets where a row that is narrower than its column goes.
    pub fn set_gravity(&mut self, gravity: Gravity) {
        let side = if gravity.horizontal() == Gravity::NONE { Gravity::START } else { gravity.horizontal() };
        self.0.rearrange(|grid| grid.gravity = side | Gravity::TOP);
    }
}

impl FromAttributes for GridView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::gridViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut grid = Self(ListView::arranged(Arrangement { fit: Fit::Size, ..Arrangement::COLUMN }, attrs));
        grid.set_num_columns(usize::try_from(attrs.int(attr::numColumns).unwrap_or(1)).ok());
        grid.set_column_width(attrs.pixel_size(attr::columnWidth));
        let [across, down] =
            [attr::horizontalSpacing, attr::verticalSpacing].map(|attr| attrs.pixel_size(attr).unwrap_or(0));
        grid.set_spacing(across, down);
        grid.set_gravity(attrs.gravity(attr::gravity).unwrap_or(Gravity::START));
        grid.set_stretch_mode(match attrs.int(attr::stretchMode) {
            Some(0) => StretchMode::None,
            Some(1) => StretchMode::Spacing,
            Some(3) => StretchMode::SpacingUniform,
            _ => StretchMode::ColumnWidth,
        });
        grid
    }
}

impl View for GridView {
    base!(0);
}
