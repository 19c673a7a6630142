//! The view tree through its public API.

mod arena;
mod drawing;
mod focus;
mod inflation;
mod keys;
mod properties;
mod scrolling;
mod state;
mod support;
mod touch;
mod traversal;
