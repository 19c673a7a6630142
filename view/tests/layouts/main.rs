//! The layouts: their rules, their limits, and properties of random trees.

mod cost;
mod dividers;
mod limits;
mod model;
mod properties;
mod rules;
mod stage;
mod tables_and_grids;
