//! The places where a table departs from a LinearLayout's algorithm. It is generic over them, so a plain
//! layout pays nothing.

use crate::{Handle, LayoutParams, LayoutSize, MeasureCx, MeasureSpec, Measured};

/// How a child sits among a table's columns.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placing {
    /// The width of the empty columns before it.
    pub(crate) gap: i32,
    /// Android's rounds for weights and for the largest child visit a cell once for each of its columns.
    pub(crate) span: usize,
    /// How much of its columns it leaves empty, and how much of that is on its left.
    pub(crate) slack: i32,
    pub(crate) offset: i32,
}

impl Placing {
    pub(crate) const PLAIN: Self = Self { gap: 0, span: 1, slack: 0, offset: 0 };
}

pub(crate) trait Variant {
    /// The width and height that a child is taken to ask for.
    #[inline]
    fn wishes(&self, _cx: &MeasureCx<'_>, _child: Handle, params: &LayoutParams) -> (LayoutSize, LayoutSize) {
        (params.width(), params.height())
    }

    #[inline]
    fn placing(&self, _index: usize) -> Placing {
        Placing::PLAIN
    }

    /// Takes over a child's first measurement, given its spec across the axis.
    #[inline]
    fn measure_first(
        &mut self,
        _cx: &mut MeasureCx<'_>,
        _index: usize,
        _child: Handle,
        _across: MeasureSpec,
    ) -> Option<Measured> {
        None
    }
}

/// No departures.
pub(super) struct Plain;

impl Variant for Plain {}
