//! The plainest way to stack, animate and blend windows, to judge the server by.

use viewloom_graphics::motion::Pose;
use viewloom_graphics::{Bitmap, Canvas, Matrix, Paint, PointF};

use super::*;

/// A window, by the order of adding, and whether this is only what it left behind.
pub(crate) type Name = (usize, bool);

/// A window's pixels and how they are shown.
#[derive(Clone)]
pub(crate) struct Picture {
    pub(crate) name: Name,
    pub(crate) parent: Option<Name>,
    pub(crate) session: usize,
    /// The type and token of its parent, or its own.
    pub(crate) root: (WindowType, Option<Token>),
    pub(crate) params: WindowParams,
    pub(crate) frame: Rect,
    /// The client's own record of what it drew.
    pub(crate) copy: Arc<Mutex<Option<Bitmap>>>,
    pub(crate) rest: Pose,
    pub(crate) playing: Option<(Tween, Duration)>,
}

impl Picture {
    /// `activities` run from bottom to top.
    pub(crate) fn height(&self, activities: &[Token]) -> impl Ord + use<> {
        let (root_type, token) = self.root;
        let activity =
            activities.iter().position(|known| Some(*known) == token && root_type.is_application());
        let side =
            self.parent.map_or(0, |_| i64::from(DefaultPolicy.sub_layer(self.params.window_type)).signum());
        let root = self.parent.unwrap_or(self.name).0;
        let is_base = root_type == WindowType::BASE_APPLICATION;
        (DefaultPolicy.layer(root_type), activity, !is_base, root, side * (self.name.0 as i64), !self.name.1)
    }

    pub(crate) fn is_playing(&self, now: Duration) -> bool {
        self.playing.as_ref().is_some_and(|(tween, start)| now < *start + tween.duration())
    }

    pub(crate) fn pose(&self, now: Duration, screen: Size) -> Pose {
        let Some((tween, start)) = self.playing.as_ref().filter(|_| self.is_playing(now)) else {
            return self.rest;
        };
        let pose = tween.pose_at(now - *start, self.frame.size(), screen);
        let corner = PointF::new(self.frame.left as f32, self.frame.top as f32);
        self.rest.then(Pose { matrix: pose.matrix.about(corner), ..pose })
    }

    pub(crate) fn blend(&self, screen: &mut Bitmap, Pose { matrix, alpha }: Pose) {
        let (copy, frame, mut canvas) = (self.copy.lock().unwrap(), self.frame, Canvas::new(screen));
        let bitmap = copy.as_ref().unwrap();
        let whole_pixels = Matrix::translate(matrix.tx.round(), matrix.ty.round());
        canvas.concat(if matrix.is_translation() { whole_pixels } else { matrix });
        let place = Rect::from_size(bitmap.size()).offset(frame.left, frame.top);
        if !frame.contains_rect(place) {
            canvas.clip_rect(frame.intersect(place));
        }
        let paint = Paint::default().with_alpha((self.params.alpha * alpha * 255.0).round() as u8);
        canvas.draw_bitmap(bitmap, frame.left, frame.top, &paint);
    }
}
