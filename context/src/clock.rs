//! The time that messages, timers, input and frames share.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};

/// A monotonic clock: the system's, or one that a test moves by hand. Clones share their time.
#[doc(alias = "SystemClock")]
#[derive(Clone, Debug)]
pub struct Clock {
    manual_nanos: Option<Arc<AtomicU64>>,
}

impl Clock {
    /// The time since boot, not counting suspend. Input events are stamped with it too.
    pub fn system() -> Self {
        Self { manual_nanos: None }
    }

    /// A clock that starts at zero and moves only when it is [advanced](Self::advance_to).
    pub fn manual() -> Self {
        Self { manual_nanos: Some(Arc::default()) }
    }

    /// The time now.
    #[doc(alias = "uptimeMillis")]
    #[inline]
    pub fn now(&self) -> Duration {
        match &self.manual_nanos {
            Some(nanos) => Duration::from_nanos(nanos.load(Ordering::Relaxed)),
            None => clock_gettime(ClockId::Monotonic).try_into().unwrap_or_default(),
        }
    }

    /// Moves a manual clock on to `time`; it never goes back. On the system's clock, sleeps until then.
    pub fn advance_to(&self, time: Duration) {
        match &self.manual_nanos {
            Some(nanos) => {
                _ = nanos.fetch_max(time.as_nanos().try_into().unwrap_or(u64::MAX), Ordering::Relaxed)
            }
            None => std::thread::sleep(time.saturating_sub(self.now())),
        }
    }
}
