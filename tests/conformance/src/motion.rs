//! Interpolators and scrollers.

use std::time::Duration;

use serde::Deserialize;
use serde_json::{Value, json};
use viewloom_graphics::motion::{Interpolator, OverScroller, Scroller};
use viewloom_graphics::{Point, Rect};

use crate::Result;

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Input {
    Interpolator { interpolator: Curve, inputs: Vec<f32> },
    Scroller(Scroll),
    OverScroller(Scroll),
}

#[derive(Clone, Copy, Deserialize)]
#[serde(tag = "name", rename_all = "snake_case")]
enum Curve {
    Linear,
    AccelerateDecelerate,
    Bounce,
    Accelerate { factor: f32 },
    Decelerate { factor: f32 },
    Anticipate { tension: f32 },
    Overshoot { tension: f32 },
    AnticipateOvershoot { tension: f32, extra_tension: f32 },
    Cycle { cycles: f32 },
}

impl From<Curve> for Interpolator {
    fn from(curve: Curve) -> Self {
        match curve {
            Curve::Linear => Self::Linear,
            Curve::AccelerateDecelerate => Self::AccelerateDecelerate,
            Curve::Bounce => Self::Bounce,
            Curve::Accelerate { factor } => Self::Accelerate { factor },
            Curve::Decelerate { factor } => Self::Decelerate { factor },
            Curve::Anticipate { tension } => Self::Anticipate { tension },
            Curve::Overshoot { tension } => Self::Overshoot { tension },
            Curve::AnticipateOvershoot { tension, extra_tension } => {
                Self::AnticipateOvershoot { tension: tension * extra_tension }
            }
            Curve::Cycle { cycles } => Self::Cycle { cycles },
        }
    }
}

type Pair = [i32; 2];

#[derive(Deserialize)]
struct Scroll {
    density: f32,
    friction: f32,
    interpolator: Option<Curve>,
    call: Call,
    times: Vec<u64>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
enum Call {
    StartScroll { start: Pair, delta: Pair, duration: u64 },
    Fling { start: Pair, velocity: Pair, min: Pair, max: Pair, over: Option<Pair> },
    SpringBack { start: Pair, min: Pair, max: Pair },
}

const START: Duration = Duration::ZERO;

fn point([x, y]: Pair) -> Point {
    Point::new(x, y)
}

fn limits(min: Pair, max: Pair) -> Rect {
    Rect::new(min[0], min[1], max[0], max[1])
}

pub(crate) fn answer(input: Value) -> Result<Value> {
    match serde_json::from_value(input)? {
        Input::Interpolator { interpolator, inputs } => {
            let values = inputs.into_iter().map(|t| Interpolator::from(interpolator).interpolate(t));
            Ok(json!({ "values": values.collect::<Vec<_>>() }))
        }
        Input::Scroller(scroll) => scroll.with_scroller(),
        Input::OverScroller(scroll) => Ok(scroll.with_over_scroller()),
    }
}

impl Scroll {
    fn interpolator(&self) -> Interpolator {
        self.interpolator.map_or(Interpolator::ViscousFluid, Into::into)
    }

    fn with_scroller(&self) -> Result<Value> {
        let mut scroller = Scroller::new(self.density).with_interpolator(self.interpolator());
        scroller.set_friction(self.friction);
        match self.call {
            Call::StartScroll { start, delta, duration } => {
                scroller.start_scroll(point(start), point(delta), Duration::from_millis(duration), START);
            }
            Call::Fling { start, velocity, min, max, .. } => {
                scroller.fling(point(start), point(velocity), limits(min, max), START);
            }
            Call::SpringBack { .. } => return Err("only an over_scroller springs back".into()),
        }
        Ok(self.sample(scroller.final_position(), |now| {
            scroller.compute_scroll_offset(now);
            (scroller.position(), scroller.is_finished())
        }))
    }

    fn with_over_scroller(&self) -> Value {
        let mut scroller = OverScroller::new(self.density).with_interpolator(self.interpolator());
        scroller.set_friction(self.friction);
        match self.call {
            Call::StartScroll { start, delta, duration } => {
                scroller.start_scroll(point(start), point(delta), Duration::from_millis(duration), START);
            }
            Call::Fling { start, velocity, min, max, over } => {
                let over = point(over.unwrap_or_default());
                scroller.fling(point(start), point(velocity), limits(min, max), over, START);
            }
            Call::SpringBack { start, min, max } => {
                _ = scroller.spring_back(point(start), limits(min, max), START)
            }
        }
        self.sample(scroller.final_position(), |now| {
            scroller.compute_scroll_offset(now);
            (scroller.position(), scroller.is_finished())
        })
    }

    fn sample(&self, end: Point, step: impl FnMut(Duration) -> (Point, bool)) -> Value {
        let frames = self.times.iter().copied().map(Duration::from_millis).map(step);
        let frames: Vec<_> = frames.map(|(at, finished)| (at.x, at.y, finished)).collect();
        json!({ "final": [end.x, end.y], "frames": frames })
    }
}
