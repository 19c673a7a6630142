use std::f64::consts::PI;

use crate::{Path, PointF};

const SAMPLES: usize = 33;
/// What 1 is in a [`SampledCurve`].
const UNIT: f32 = 8192.0;

/// A curve's heights at equal steps of time; see [`Interpolator::along`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SampledCurve([i16; SAMPLES]);

impl SampledCurve {
    fn at(&self, t: f32) -> f32 {
        let place = t.clamp(0.0, 1.0) * (SAMPLES - 1) as f32;
        let index = (place as usize).min(SAMPLES - 2);
        let (from, to) = (f32::from(self.0[index]), f32::from(self.0[index + 1]));
        (from + (to - from) * (place - index as f32)) / UNIT
    }
}

/// Maps the elapsed fraction of an animation to the fraction of its change.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Interpolator {
    /// At a steady rate.
    Linear,
    /// Slow at both ends.
    #[default]
    AccelerateDecelerate,
    /// Slow at the start.
    Accelerate {
        /// How pronounced; 1 is a parabola.
        factor: f32,
    },
    /// Slow at the end.
    Decelerate {
        /// How pronounced; 1 is a parabola.
        factor: f32,
    },
    /// Draws back before it starts.
    Anticipate {
        /// How far; 2 is usual.
        tension: f32,
    },
    /// Passes the end and returns.
    Overshoot {
        /// How far; 2 is usual.
        tension: f32,
    },
    /// Draws back, then passes the end and returns.
    AnticipateOvershoot {
        /// How far: Android's `tension` times its `extraTension`. 3 is usual.
        tension: f32,
    },
    /// Bounces at the end.
    Bounce,
    /// A sine wave.
    Cycle {
        /// How many whole waves.
        cycles: f32,
    },
    /// A cubic curve from (0, 0) to (1, 1), with control points `[x1, y1, x2, y2]`.
    #[doc(alias = "PathInterpolator")]
    CubicBezier([f32; 4]),
    /// A push through a thick fluid, which scrollers use unless told otherwise.
    ViscousFluid,
    /// Any curve, made by [`along`](Self::along).
    Sampled(SampledCurve),
}

impl Interpolator {
    /// Material Design's standard curve.
    pub const FAST_OUT_SLOW_IN: Self = Self::CubicBezier([0.4, 0.0, 0.2, 1.0]);

    /// Follows `path`, if that leads from (0, 0) to (1, 1) and never turns back in time.
    #[doc(alias = "PathInterpolator")]
    pub fn along(path: &Path) -> Option<Self> {
        const CLOSE: f32 = 1e-3;
        let points = path.sample(8 * SAMPLES);
        let spans = points.first()?.distance(PointF::ZERO) < CLOSE
            && points.last()?.distance(PointF::new(1.0, 1.0)) < CLOSE;
        let height = |step: usize| {
            let x = step as f32 / (SAMPLES - 1) as f32;
            let next = points.partition_point(|point| point.x < x).clamp(1, points.len() - 1);
            let (from, to) = (points[next - 1], points[next]);
            let share = if to.x > from.x && x < 1.0 { (x - from.x) / (to.x - from.x) } else { x.ceil() };
            (from.lerp(to, share).y * UNIT).round() as i16
        };
        (spans && points.windows(2).all(|pair| pair[1].x >= pair[0].x - CLOSE))
            .then(|| Self::Sampled(SampledCurve(std::array::from_fn(height))))
    }

    /// The fraction of the change at `t`, which runs from 0 to 1.
    #[doc(alias = "getInterpolation")]
    pub fn interpolate(self, t: f32) -> f32 {
        let pull_back = |t: f32, tension: f32| t * t * ((tension + 1.0) * t - tension);
        let power = |base: f32, factor: f32| f64::from(base).powf((2.0 * factor).into());
        match self {
            Self::Linear => t,
            Self::AccelerateDecelerate => ((f64::from(t + 1.0) * PI).cos() / 2.0) as f32 + 0.5,
            Self::Accelerate { factor } => power(t, factor) as f32,
            Self::Decelerate { factor: 1.0 } => 1.0 - (1.0 - t) * (1.0 - t),
            Self::Decelerate { factor } => (1.0 - power(1.0 - t, factor)) as f32,
            Self::Anticipate { tension } => pull_back(t, tension),
            Self::Overshoot { tension } => 1.0 - pull_back(1.0 - t, tension),
            Self::AnticipateOvershoot { tension } if t < 0.5 => 0.5 * pull_back(2.0 * t, tension),
            Self::AnticipateOvershoot { tension } => 0.5 * (2.0 - pull_back(2.0 - 2.0 * t, tension)),
            Self::Bounce => bounce(t),
            Self::Cycle { cycles } => (f64::from(2.0 * cycles) * PI * f64::from(t)).sin() as f32,
            Self::CubicBezier(controls) => bezier(controls, t),
            Self::Sampled(curve) => curve.at(t),
            Self::ViscousFluid => viscous(t) * viscous(1.0).recip(),
        }
    }
}

/// Four parabolas, each with the time at which it ends, the time of its apex and the height there.
fn bounce(t: f32) -> f32 {
    const ARCS: [[f32; 3]; 4] =
        [[0.3535, 0.0, 0.0], [0.7408, 0.54719, 0.7], [0.9644, 0.8526, 0.9], [f32::MAX, 1.0435, 0.95]];
    let t = t * 1.1226;
    let [_, apex, height] = ARCS.into_iter().find(|arc| t < arc[0]).unwrap_or(ARCS[3]);
    (t - apex) * (t - apex) * 8.0 + height
}

fn bezier([x1, y1, x2, y2]: [f32; 4], x: f32) -> f32 {
    if x <= 0.0 || x >= 1.0 {
        return x.clamp(0.0, 1.0);
    }
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..f32::MANTISSA_DIGITS {
        let middle = (low + high) / 2.0;
        *(if unit_cubic(x1, x2, middle) < x { &mut low } else { &mut high }) = middle;
    }
    unit_cubic(y1, y2, low)
}

/// A cubic from 0 to 1 with two control values.
pub(super) fn unit_cubic(first: f32, second: f32, t: f32) -> f32 {
    3.0 * t * (1.0 - t) * ((1.0 - t) * first + t * second) + t * t * t
}

/// A force acts for the first eighth of the time, and then drag alone.
fn viscous(t: f32) -> f32 {
    const AT_RELEASE: f32 = 0.367_879_45;
    let rise = |time: f32| 1.0 - f64::from(-time).exp() as f32;
    let time = t * 8.0;
    if time < 1.0 { time - rise(time) } else { AT_RELEASE + rise(time - 1.0) * (1.0 - AT_RELEASE) }
}
