//! Removes the wild samples that a resistive panel gives as pressure fades.

use crate::Pointer;
use crate::motion::distance;

/// Steps of up to this many pixels are ordinary jitter.
const JITTER: f32 = 6.0;

/// Holds back a sudden jump until the next sample bears it out. Steady movement is not delayed.
#[derive(Debug, Default)]
pub(super) struct SpikeFilter {
    accepted: Option<Pointer>,
    /// The length of the last step, if it was more than jitter.
    stride: f32,
    in_doubt: bool,
}

impl SpikeFilter {
    /// Where the finger is taken to be, given its latest sample.
    pub(super) fn filter(&mut self, sample: Pointer) -> Pointer {
        let last = *self.accepted.get_or_insert(sample);
        let step = distance((last.x, last.y), (sample.x, sample.y));
        self.in_doubt = !self.in_doubt && step > JITTER + 2.0 * self.stride;
        if self.in_doubt {
            return last;
        }
        self.stride = if step > JITTER { step } else { 0.0 };
        *self.accepted.insert(sample)
    }
}
