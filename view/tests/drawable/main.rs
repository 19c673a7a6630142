//! The pixels, metrics and diagnostics of every kind of drawable.

mod composites;
mod faults;
mod images;
mod invariants;
mod motion;
mod shapes;
mod support;
mod vectors;
