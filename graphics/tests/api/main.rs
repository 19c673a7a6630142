//! The crate, as its users see it.

mod bitmap;
mod drawing;
mod geometry;
mod motion;
mod path;
mod properties;
mod scene;
mod scripts;
mod text;
mod text_editing;

use proptest::test_runner::{Config, RngSeed};

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}
