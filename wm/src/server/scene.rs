//! What the compositor is to show at this moment.

use viewloom_graphics::motion::Pose;
use viewloom_graphics::{Matrix, PointF, Rect, Size};

use super::stack::Stack;
use super::window::Window;
use crate::WindowFlags;
use crate::compositor::{Placement, SurfaceId};

/// Off any screen, and near enough for a frame's size to survive the addition.
const FAR: f32 = (1 << 20) as f32;

fn to_byte(share: f32) -> u8 {
    (share * 255.0).round() as u8
}

impl Stack {
    /// Lists a screen's layers from bottom to top.
    pub(super) fn scene(&self, screen: usize, layers: &mut Vec<(SurfaceId, Placement)>) {
        let screen = &self.screens[screen];
        let level = to_byte(screen.dim.level(self.now));
        let mut dim =
            (level > 0).then(|| (screen.dim.layer, Placement { dim: level, ..Placement::default() }));
        layers.clear();
        for window in self.windows_on(screen.info.id) {
            layers.extend(dim.take_if(|_| window.order >= screen.dim.order));
            layers.extend(window.surface.map(|surface| (surface, self.placement(window, screen.info.size))));
        }
        layers.extend(dim);
    }

    /// What the window's own animation does to it, in the screen's coordinates.
    pub(super) fn own_pose(&self, window: &Window) -> Pose {
        let Some(animation) = &window.animation else { return window.rest };
        let (frame, screen) = (window.frame.rect, self.screen_index(window.display()).unwrap_or(0));
        let pose = animation.pose(self.now, frame.size(), self.screens[screen].info.size);
        let corner = PointF::new(frame.left as f32, frame.top as f32);
        window.rest.then(Pose { matrix: pose.matrix.about(corner), ..pose })
    }

    fn placement(&self, window: &Window, screen: Size) -> Placement {
        let Pose { mut matrix, alpha } = self
            .own_pose(window)
            .then(self.parent(window).map_or(Pose::REST, |parent| self.own_pose(parent)))
            .then(self.transition.pose(self.phase(window), self.now, screen));
        let Matrix { sx, ky, kx, sy, tx, ty } = matrix;
        let is_in_reach = [sx, ky, kx, sy, tx, ty].iter().all(|value| value.abs() < FAR);
        let mut frame = window.frame.rect;
        if !is_in_reach {
            matrix = Matrix::IDENTITY;
        } else if matrix.is_translation() {
            // Whole pixels are copied rather than filtered, and still hide what is beneath.
            (frame, matrix) = (frame.offset(tx.round() as i32, ty.round() as i32), Matrix::IDENTITY);
        }
        let is_leaving = window.is_ghost || (window.is_banned && window.animation.is_some());
        let crop = |crop: Rect| crop.offset(frame.left, frame.top).intersect(frame);
        Placement {
            frame,
            crop: window.params.crop.map_or(frame, crop),
            stretched: Some(window.measured)
                .filter(|size| window.has(WindowFlags::SCALED) && !size.is_empty() && *size != frame.size()),
            matrix,
            visible: (window.may_show || is_leaving) && is_in_reach,
            alpha: to_byte(window.params.alpha.clamp(0.0, 1.0) * alpha),
            dim: 0,
            translucent: window.params.translucent,
            secure: window.has(WindowFlags::SECURE),
            sealed: window.is_ghost,
        }
    }
}
