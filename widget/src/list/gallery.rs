//! Rows side by side, with the selected one in the middle.

use viewloom_graphics::Gravity;
use viewloom_resources::android::attr;
use viewloom_view::{Attributes, Axis, FromAttributes, View};

use super::arrangement::{Arrangement, Fit};
use super::{ListView, Snap};

/// A strip of rows that comes to rest with one in its middle, which is the selected one. It derefs to a
/// [`ListView`], and is filled in the same way.
#[derive(Debug)]
pub struct Gallery(ListView);

deref!(Gallery.0: ListView);

impl Gallery {
    /// Sets the room between rows.
    pub fn set_spacing(&mut self, spacing: i32) {
        self.0.set_divider_height(spacing);
    }
}

impl FromAttributes for Gallery {
    fn from_attributes(attrs: &Attributes) -> Self {
        let down = attrs.gravity(attr::gravity).map(Gravity::vertical).filter(|down| *down != Gravity::NONE);
        let arrangement = Arrangement {
            axis: Axis::Horizontal,
            fit: Fit::Size,
            gravity: Gravity::START | down.unwrap_or(Gravity::CENTER_VERTICAL),
            snap: Snap::Center,
            ..Arrangement::COLUMN
        };
        let mut gallery = Self(ListView::arranged(arrangement, attrs));
        gallery.0.fits_widest_row = true;
        gallery.0.unselected_alpha = attrs.float(attr::unselectedAlpha).unwrap_or(0.6).clamp(0.0, 1.0);
        gallery.set_spacing(attrs.pixel_size(attr::spacing).unwrap_or(0));
        gallery
    }
}

impl View for Gallery {
    base!(0);
}
