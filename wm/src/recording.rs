//! An animation as a table of poses, which is how one goes to another process.
//!
//! However many parts its tween had, it costs the server the same to keep and to play.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use viewloom_graphics::motion::{Pose, Tween};
use viewloom_graphics::{Matrix, Size};

use crate::animation::LONGEST;

const STEPS: usize = 32;
/// The size at which the effect of each side is measured.
const PROBE: i32 = 1024;

/// Alpha and the matrix for a thing and a parent of no size; then what each pixel of their four sides adds to the
/// translation, on which alone they bear.
type Row = [f32; 15];

/// A tween, or the recording of one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Motion {
    Tween(Tween),
    Recorded(Duration, Arc<[Row]>),
}

impl Motion {
    pub(crate) fn duration(&self) -> Duration {
        match self {
            Self::Tween(tween) => tween.duration(),
            Self::Recorded(duration, _) => *duration,
        }
    }

    pub(crate) fn pose_at(&self, elapsed: Duration, size: Size, parent: Size) -> Pose {
        let (duration, rows) = match self {
            Self::Tween(tween) => return tween.pose_at(elapsed, size, parent),
            Self::Recorded(duration, rows) => (duration, rows),
        };
        let place = elapsed.div_duration_f32(*duration).min(1.0) * STEPS as f32;
        let index = (place as usize).min(STEPS - 1);
        let (before, after, share) = (rows[index], rows[index + 1], place - index as f32);
        let row: Row =
            std::array::from_fn(|column| before[column] + (after[column] - before[column]) * share);
        let [alpha, sx, ky, kx, sy, mut tx, mut ty, gains @ ..] = row;
        for (side, [x, y]) in
            [size.width, size.height, parent.width, parent.height].into_iter().zip(gains.as_chunks().0)
        {
            (tx, ty) = (tx + side as f32 * x, ty + side as f32 * y);
        }
        Pose { matrix: Matrix { sx, ky, kx, sy, tx, ty }, alpha: alpha.clamp(0.0, 1.0) }
    }

    fn row(&self, elapsed: Duration) -> Row {
        let pose = |[a, b, c, d]: [i32; 4]| self.pose_at(elapsed, Size::new(a, b), Size::new(c, d));
        let Pose { matrix: Matrix { sx, ky, kx, sy, tx, ty }, alpha } = pose([0; 4]);
        let [[a, b], [c, d], [e, f], [g, h]] = std::array::from_fn(|side| {
            let moved = pose(std::array::from_fn(|index| if index == side { PROBE } else { 0 })).matrix;
            [(moved.tx - tx) / PROBE as f32, (moved.ty - ty) / PROBE as f32]
        });
        [alpha, sx, ky, kx, sy, tx, ty, a, b, c, d, e, f, g, h]
    }
}

impl Serialize for Motion {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let duration = self.duration().min(LONGEST);
        let rows: Vec<_> = (0..=STEPS as u32).map(|step| self.row(duration * step / STEPS as u32)).collect();
        (duration, rows).serialize(to)
    }
}

impl<'de> Deserialize<'de> for Motion {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let (duration, rows) = <(Duration, Vec<Row>)>::deserialize(from)?;
        let is_sound = rows.len() == STEPS + 1 && rows.as_flattened().iter().all(|value| value.is_finite());
        is_sound
            .then(|| Self::Recorded(duration, rows.into()))
            .ok_or_else(|| de::Error::custom("not an animation"))
    }
}

#[cfg(test)]
mod tests {
    use viewloom_graphics::motion::Length;

    use super::*;

    #[test]
    fn a_recording_plays_like_its_tween_at_any_size() {
        let slide = Tween::translate([Length::OfParent(1.0), Length::OfSelf(0.5)], [Length::Pixels(3.0); 2]);
        let grow = Tween::scale([0.8; 2], [1.0; 2], [Length::CENTER; 2]);
        let tween = Motion::Tween(
            Tween::set([slide, grow, Tween::alpha(0.0, 1.0)]).with_duration(Duration::from_millis(300)),
        );
        let recorded: Motion = postcard::from_bytes(&postcard::to_allocvec(&tween).unwrap()).unwrap();
        for millis in (0..=320).step_by(7) {
            let [a, b] = [&tween, &recorded].map(|it| {
                it.pose_at(Duration::from_millis(millis), Size::new(300, 200), Size::new(800, 480))
            });
            assert!(
                (a.matrix.tx - b.matrix.tx).abs() + (a.matrix.ty - b.matrix.ty).abs() < 1.0,
                "{a:?} {b:?}"
            );
            assert!((a.alpha - b.alpha).abs() + (a.matrix.sx - b.matrix.sx).abs() < 0.002, "{a:?} {b:?}");
        }
    }
}
