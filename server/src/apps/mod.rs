//! The apps' processes, tasks and components.

mod bindings;
mod broadcasts;
mod endings;
mod front;
mod memory;
mod processes;
mod ranking;
mod starts;
mod tasks;

pub(crate) use bindings::Binding;
pub(crate) use front::{Goal, Switch};
pub(crate) use memory::watch_pressure;
pub(crate) use processes::{Process, admit};
pub(crate) use starts::Awaited;
pub(crate) use tasks::Task;
