//! Whole apps, driven through the public harness.

mod broadcasts;
mod components;
mod configuration;
mod harness;
mod intents;
mod lifecycle;
mod persistence;
mod properties;
mod remote;
mod results;
mod services;
mod support;
mod tasks;
mod transitions;
