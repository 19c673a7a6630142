//! `<rotate>` and `<animated-rotate>`.

use std::time::Duration;

use viewloom_graphics::{Canvas, Matrix, PointF, Rect, RectF};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::attrs::{Attrs, Length};
use super::fade::sooner;
use super::forward::forward;
use super::loader::Loader;
use super::{Drawable, metrics};

/// Pictures that spin are drawn for twelve steps to a turn.
const STEPS: u32 = 12;
const STEP: Duration = Duration::from_millis(100);

#[derive(Debug)]
enum Drive {
    /// The angles at the lowest and the highest level.
    Level { from: f32, to: f32 },
    /// When the first frame was shown.
    Clock(Option<Duration>),
}

/// Turns its content with the level, or for ever.
#[derive(Debug)]
pub(super) struct RotateDrawable {
    content: Box<dyn Drawable>,
    pivot: [Length; 2],
    drive: Drive,
    degrees: f32,
    /// Within a layer list only the list's own edge cuts it, which triangles and diamonds rely on.
    clips: bool,
}

impl RotateDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let (drive, degrees) = if attrs.tag() == "rotate" {
            let from = attrs.float(attr::fromDegrees).unwrap_or(0.0);
            (Drive::Level { from, to: attrs.float(attr::toDegrees).unwrap_or(360.0) }, from)
        } else {
            (Drive::Clock(None), 0.0)
        };
        let pivot =
            [attr::pivotX, attr::pivotY].map(|axis| attrs.length(axis).unwrap_or(Length::Fraction(0.5)));
        let clips = loader.open_elements("layer-list") == 0;
        Ok(Self { content: loader.content(attrs)?, pivot, drive, degrees, clips })
    }
}

impl Drawable for RotateDrawable {
    forward!(content: intrinsic_size, padding, set_state, set_layout_direction, set_alpha, set_tint, set_hotspot);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let (area, [x, y], count) = (RectF::from(bounds), self.pivot, canvas.save());
        if self.clips {
            canvas.clip_rect(bounds);
        }
        let pivot = PointF::new(area.left + x.of(area.width()), area.top + y.of(area.height()));
        canvas.concat(Matrix::rotate(self.degrees).about(pivot));
        self.content.draw(canvas, bounds);
        canvas.restore_to_count(count);
    }

    fn set_level(&mut self, level: u16) -> bool {
        let turned = match self.drive {
            Drive::Level { from, to } => {
                metrics::update(&mut self.degrees, from + (to - from) * metrics::share(level))
            }
            Drive::Clock(_) => false,
        };
        self.content.set_level(level) | turned
    }

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        let inner = self.content.animate(now);
        let Drive::Clock(started) = &mut self.drive else { return inner };
        let elapsed = now.saturating_sub(*started.get_or_insert(now)).as_nanos();
        self.degrees = (elapsed / STEP.as_nanos() % u128::from(STEPS)) as f32 * (360 / STEPS) as f32;
        let into_step = Duration::from_nanos((elapsed % STEP.as_nanos()) as u64);
        sooner(inner, Some(now.saturating_add(STEP - into_step)))
    }
}
