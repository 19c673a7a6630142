//! The outline of `shape="ring"`.

use viewloom_graphics::{FillRule, Path, RectF};
use viewloom_resources::android::attr;

use crate::drawable::attrs::{Attrs, Length};
use crate::drawable::metrics::update;

#[derive(Clone, Debug)]
pub(super) struct Ring {
    inner_radius: Length,
    thickness: Length,
    uses_level: bool,
    /// The part of a turn that is drawn, clockwise from 3 o'clock.
    turn: f32,
    /// Kept for its memory.
    path: Path,
}

impl Ring {
    pub(super) fn read(attrs: &Attrs) -> Self {
        let length = |exact, ratio, default| {
            let of_width =
                Length::Fraction(1.0 / attrs.float(ratio).filter(|&ratio| ratio > 0.0).unwrap_or(default));
            attrs.pixel_size(exact).map_or(of_width, |pixels| Length::Pixels(pixels as f32))
        };
        let uses_level = attrs.bool(attr::useLevel).unwrap_or(true);
        Self {
            inner_radius: length(attr::innerRadius, attr::innerRadiusRatio, 3.0),
            thickness: length(attr::thickness, attr::thicknessRatio, 9.0),
            uses_level,
            turn: if uses_level { 0.0 } else { 1.0 },
            path: Path::new(),
        }
    }

    pub(super) fn set_level(&mut self, share: f32) -> bool {
        self.uses_level && update(&mut self.turn, share)
    }

    pub(super) fn path(&mut self, area: RectF) -> &Path {
        let circle = |radius: f32| RectF::around([area.center()]).inset(-radius, -radius);
        let radius = self.inner_radius.of(area.width());
        let (inner, outer) = (circle(radius), circle(radius + self.thickness.of(area.width())));
        let (path, sweep) = (self.path.clear().set_fill_rule(FillRule::EvenOdd), 360.0 * self.turn);
        if self.turn >= 1.0 {
            path.add_oval(outer).add_oval(inner);
        } else if self.turn > 0.0 {
            path.add_arc(outer, 0.0, sweep).arc_to(inner, sweep, -sweep).close();
        }
        path
    }
}
