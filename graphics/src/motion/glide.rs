//! How far, how long and along what curve a fling glides.

use std::sync::LazyLock;

use super::interpolator::unit_cubic;

const SAMPLES: usize = 100;
const INFLEXION: f32 = 0.35;
/// The control values of the two cubics, in one parameter, that give a glide's time and its distance.
const TIME: (f32, f32) = (0.5 * INFLEXION, 1.0 - (1.0 - INFLEXION));
const DISTANCE: (f32, f32) = (0.5, 1.0);

type Table = [f32; SAMPLES + 1];

static DISTANCE_BY_TIME: LazyLock<Table> = LazyLock::new(|| tabulate(TIME, DISTANCE));
static TIME_BY_DISTANCE: LazyLock<Table> = LazyLock::new(|| tabulate(DISTANCE, TIME));

/// The search stops at Android's tolerance, because a closer answer would move some positions by a pixel.
fn tabulate(input: (f32, f32), output: (f32, f32)) -> Table {
    let mut table = [1.0; SAMPLES + 1];
    let mut low = 0.0;
    for (index, entry) in table[..SAMPLES].iter_mut().enumerate() {
        let mut high = 1.0;
        *entry = loop {
            let middle = low + (high - low) / 2.0;
            let error = unit_cubic(input.0, input.1, middle) - index as f32 / SAMPLES as f32;
            if error.abs() < 1e-5 {
                break unit_cubic(output.0, output.1, middle);
            }
            *(if error > 0.0 { &mut high } else { &mut low }) = middle;
        };
    }
    table
}

/// The table's step that holds `fraction`: how far into it that is, its width, its first value and its rise.
fn step(table: &Table, fraction: f32) -> Option<[f32; 4]> {
    let index = (SAMPLES as f32 * fraction) as usize;
    let &[first, second, ..] = table.get(index..)? else { return None };
    let [from, to] = [index, index + 1].map(|index| index as f32 / SAMPLES as f32);
    Some([fraction - from, to - from, first, second - first])
}

/// The fraction of its distance that a glide has covered at a fraction of its time, and the slope there.
pub(super) fn progress(time: f32) -> (f32, f32) {
    step(&DISTANCE_BY_TIME, time)
        .map_or((1.0, 0.0), |[into, width, first, rise]| (first + into * (rise / width), rise / width))
}

/// The fraction of its time that a glide takes to cover a fraction of its distance.
pub(super) fn time_to_cover(distance: f32) -> f32 {
    step(&TIME_BY_DISTANCE, distance).map_or(1.0, |[into, width, first, rise]| first + into / width * rise)
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Friction {
    pub(super) coefficient: f32,
    /// In pixels per second squared.
    gravity: f32,
}

impl Friction {
    pub(super) fn new(density: f32) -> Self {
        const INCHES_PER_METRE: f32 = 39.37;
        const FEEL: f32 = 0.84;
        Self { coefficient: 0.015, gravity: 9.806_65 * INCHES_PER_METRE * (density * 160.0) * FEEL }
    }

    /// The milliseconds and pixels that a glide takes to stop from `speed`.
    pub(super) fn glide(self, speed: f32) -> (i32, f64) {
        let rate = f64::from((0.78f64.ln() / 0.9f64.ln()) as f32);
        let drag = self.coefficient * self.gravity;
        let log_speed = f64::from(INFLEXION * speed.abs() / drag).ln();
        let duration = 1000.0 * (log_speed / (rate - 1.0)).exp();
        (duration as i32, f64::from(drag) * (rate / (rate - 1.0) * log_speed).exp())
    }
}
