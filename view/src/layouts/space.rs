//! A gap between views.

use crate::{Attributes, Edit, FromAttributes, MeasureCx, MeasureSpec, Measured, View, Visibility};

/// An invisible gap. Unlike a plain view, it wraps to its minimum size and not to all the room.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Space;

impl FromAttributes for Space {
    fn from_attributes(_: &Attributes) -> Self {
        Self
    }
}

impl View for Space {
    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_visibility(Visibility::Invisible);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let minimum = cx.minimum_size();
        Measured::new(width.resolve(minimum.width), height.resolve(minimum.height))
    }
}
