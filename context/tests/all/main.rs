//! The crate's behaviour, through its public API.

mod binder;
mod bundle;
mod context;
mod durability;
mod folder;
mod handler;
mod intent;
mod looper;
mod preferences;
mod resolver;
mod store;
mod watch;

use std::sync::{Arc, Mutex};
use std::time::Duration;

use proptest::test_runner::{Config, RngSeed};
use viewloom_context::{Clock, Looper};

fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

fn manual_looper() -> Looper {
    Looper::new(Clock::manual()).unwrap()
}

fn fixed_seed() -> Config {
    Config { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}

/// What has happened, in order.
#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<String>>>);

impl Log {
    fn add(&self, entry: impl ToString) {
        self.0.lock().unwrap().push(entry.to_string());
    }

    fn noting(&self, entry: &'static str) -> impl Fn() + Send + use<> {
        let log = self.clone();
        move || log.add(entry)
    }

    fn take(&self) -> String {
        std::mem::take(&mut *self.0.lock().unwrap()).join(" ")
    }
}
