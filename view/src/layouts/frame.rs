//! Children stacked on top of each other.

use viewloom_graphics::{Gravity, Size};
use viewloom_resources::android::attr;

use super::align::Align;
use crate::{
    Attributes, FromAttributes, Handle, LayoutCx, LayoutParams, LayoutSize, MeasureCx, MeasureSpec, Measured,
    View,
};

/// Stacks its children, each placed by its `layout_gravity`, and is as large as the largest.
#[derive(Debug, Default)]
pub struct FrameLayout {
    measure_all_children: bool,
}

impl FrameLayout {
    /// Whether gone children count towards its size too.
    pub fn set_measure_all_children(&mut self, all: bool) {
        self.measure_all_children = all;
    }

    /// Measures as a frame does, with `measure_child` for each child's first measurement.
    pub(crate) fn measure_with(
        &self,
        cx: &mut MeasureCx<'_>,
        width: MeasureSpec,
        height: MeasureSpec,
        measure_child: impl Fn(&mut MeasureCx<'_>, Handle) -> Measured,
    ) -> Measured {
        let mut largest = Size::default();
        let mut stretching = 0;
        for child in cx.children() {
            if self.counts(cx, child) {
                let (size, margins) = (measure_child(cx, child), cx.child(child).margins());
                largest.width = largest.width.max(size.width() + margins.horizontal());
                largest.height = largest.height.max(size.height() + margins.vertical());
                stretching += usize::from(stretches(cx, child));
            }
        }
        let (padding, minimum) = (cx.padding(), cx.minimum_size());
        let own = Measured::new(
            width.resolve((largest.width + padding.horizontal()).max(minimum.width)),
            height.resolve((largest.height + padding.vertical()).max(minimum.height)),
        );
        // As on Android, a lone `match_parent` child of a wrapping frame keeps its first size.
        if stretching > 1 && !(width.is_exact() && height.is_exact()) {
            for child in cx.children() {
                if self.counts(cx, child) && stretches(cx, child) {
                    let params = cx.child(child).layout_params();
                    let settled = |wish: LayoutSize, size: i32, spec: MeasureSpec| match wish {
                        LayoutSize::MatchParent => MeasureSpec::Exactly(size),
                        _ => spec,
                    };
                    let width = settled(params.width(), own.width(), width);
                    let height = settled(params.height(), own.height(), height);
                    cx.measure_within(child, width, height, Size::default());
                }
            }
        }
        own
    }

    fn counts(&self, cx: &MeasureCx<'_>, child: Handle) -> bool {
        self.measure_all_children || !cx.child(child).is_gone()
    }

    /// Places each child by its gravity, or at the left if `pin_left`.
    pub(crate) fn place_children(cx: &mut LayoutCx<'_>, pin_left: bool) {
        let (room, direction) = (cx.content_bounds(), cx.layout_direction());
        for child in cx.children() {
            let node = cx.child(child);
            if node.is_gone() {
                continue;
            }
            let (size, margins) = (node.measured(), node.margins());
            let gravity = node.layout_params().gravity().unwrap_or(Gravity::TOP | Gravity::START);
            let across = match Align::horizontal(gravity, direction) {
                Align::End if pin_left => Align::Start,
                other => other,
            };
            let x = across.place((room.left, room.right), size.width(), (margins.left, margins.right));
            let down = Align::vertical(gravity);
            let y = down.place((room.top, room.bottom), size.height(), (margins.top, margins.bottom));
            cx.place(child, x, y);
        }
    }
}

fn stretches(cx: &MeasureCx<'_>, child: Handle) -> bool {
    let params = cx.child(child).layout_params();
    [params.width(), params.height()].contains(&LayoutSize::MatchParent)
}

impl FromAttributes for FrameLayout {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self { measure_all_children: attrs.bool(attr::measureAllChildren).unwrap_or(false) }
    }
}

impl View for FrameLayout {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn default_layout_params(&self) -> LayoutParams {
        LayoutParams::match_parent()
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        LayoutParams::from_attributes(attrs).with_gravity(attrs.gravity(attr::layout_gravity))
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.measure_with(cx, width, height, |cx, child| {
            cx.measure_within(child, width, height, Size::default())
        })
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        Self::place_children(cx, false);
    }
}
