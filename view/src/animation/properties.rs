//! The properties of a view that an animation moves.

use smallvec::SmallVec;

use super::Animatable;
use crate::{Edit, ViewNode};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Property {
    Alpha,
    Translation,
    Scale,
    Rotation,
}

/// A property with one number has 0 for the second.
type Pair = [f32; 2];

impl Property {
    fn read(self, view: &ViewNode) -> Pair {
        let transform = view.transform();
        match self {
            Self::Alpha => [view.alpha(), 0.0],
            Self::Translation => [transform.translation.x, transform.translation.y],
            Self::Scale => [transform.scale.x, transform.scale.y],
            Self::Rotation => [transform.rotation, 0.0],
        }
    }

    fn write(self, view: &mut Edit<'_>, [x, y]: Pair) {
        match self {
            Self::Alpha => view.set_alpha(x),
            Self::Translation => view.set_translation(x, y),
            Self::Scale => view.set_scale(x, y),
            Self::Rotation => view.set_rotation(x),
        }
    }
}

#[derive(Clone, Copy)]
struct Track {
    property: Property,
    /// Read when the animation begins.
    from: Option<Pair>,
    to: Pair,
}

#[derive(Default)]
pub(super) struct Properties(SmallVec<[Track; 4]>);

impl Properties {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn aim(&mut self, property: Property, to: Pair) {
        self.0.retain(|track| track.property != property);
        self.0.push(Track { property, from: None, to });
    }

    /// Gives up the properties that `newer` moves, and returns whether those were the last.
    pub(super) fn yield_to(&mut self, newer: &Self) -> bool {
        let had_some = !self.is_empty();
        self.0.retain(|track| newer.0.iter().all(|other| other.property != track.property));
        had_some && self.is_empty()
    }

    /// Whether a bitmap of the view at its own size would be stretched, and so blurred.
    pub(super) fn enlarges(&self, view: &ViewNode) -> bool {
        let aims = self.0.iter().filter(|track| track.property == Property::Scale).map(|track| track.to);
        aims.chain([Property::Scale.read(view)]).flatten().any(|scale| scale.abs() > 1.0)
    }

    pub(super) fn apply(&mut self, view: &mut Edit<'_>, fraction: f32) {
        for Track { property, from, to } in &mut self.0 {
            let from = from.get_or_insert_with(|| property.read(view.view()));
            property.write(view, [0, 1].map(|index| from[index].between(to[index], fraction)));
        }
    }
}
