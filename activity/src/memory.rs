//! Giving memory back.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::ActivityState;
use crate::runtime::Event;
use crate::stage::Stage;

const LOW_MEMORY_INTERVAL: Duration = Duration::from_secs(60);

/// Why memory should be given back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum TrimLevel {
    /// The device is beginning to run short.
    #[doc(alias = "TRIM_MEMORY_RUNNING_MODERATE")]
    Moderate,
    /// The device is short. The framework empties its caches.
    #[doc(alias = "TRIM_MEMORY_RUNNING_LOW")]
    Low,
    /// The device has all but run out. Hidden activities are also destroyed, to be created again from their
    /// saved state when they are next shown.
    #[doc(alias = "TRIM_MEMORY_RUNNING_CRITICAL")]
    Critical,
    /// Nothing of the app can be seen any more.
    #[doc(alias = "TRIM_MEMORY_UI_HIDDEN")]
    UiHidden,
}

impl Stage {
    pub(crate) fn trim_memory(&mut self, level: TrimLevel) {
        let now = self.ui.now();
        let is_news = level == TrimLevel::Critical
            && self.last_low_memory.is_none_or(|last| now >= last + LOW_MEMORY_INTERVAL);
        if is_news {
            self.last_low_memory = Some(now);
        }
        self.announce(Event::Trim(level));
        if is_news {
            self.announce(Event::LowMemory);
        }
        for record in self.runtime.records() {
            self.call(&record, crate::instance::Step::Trim(level));
            if is_news {
                self.call(&record, crate::instance::Step::LowMemory);
            }
            if level == TrimLevel::Critical && record.state.get() == ActivityState::Stopped {
                self.destroy(&record);
            }
        }
        self.discard_destroyed();
        if matches!(level, TrimLevel::Low | TrimLevel::Critical) {
            viewloom_graphics::trim_caches();
            viewloom_view::drawable::trim();
            self.runtime.resources().trim_caches();
        }
    }
}
