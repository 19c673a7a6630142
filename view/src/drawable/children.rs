//! The drawables inside a drawable.

use std::ops::{Deref, DerefMut};

use viewloom_graphics::{BlendMode, PointF};
use viewloom_resources::ColorStateList;

use super::Drawable;

/// Passes a change on to every child, shown or not, so that none is stale when its turn comes.
#[derive(Debug, Default)]
pub(super) struct Children(Vec<Box<dyn Drawable>>);

impl Children {
    pub(super) fn push(&mut self, child: Box<dyn Drawable>) {
        self.0.push(child);
    }

    /// Applies `change` to all, and returns whether it said yes to any that is `shown`.
    pub(super) fn change(
        &mut self,
        shown: impl Fn(usize) -> bool,
        mut change: impl FnMut(&mut dyn Drawable) -> bool,
    ) -> bool {
        self.iter_mut()
            .enumerate()
            .fold(false, |any, (index, child)| (change(&mut **child) && shown(index)) | any)
    }

    pub(super) fn set_alpha(&mut self, alpha: u8) {
        self.iter_mut().for_each(|child| child.set_alpha(alpha));
    }

    pub(super) fn set_tint(&mut self, tint: Option<ColorStateList>, mode: BlendMode) {
        self.iter_mut().for_each(|child| child.set_tint(tint.clone(), mode));
    }

    pub(super) fn set_hotspot(&mut self, at: PointF) {
        self.iter_mut().for_each(|child| child.set_hotspot(at));
    }
}

impl Deref for Children {
    type Target = [Box<dyn Drawable>];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl DerefMut for Children {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
