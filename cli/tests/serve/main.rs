//! `viewloom serve` with real processes, driven through its control socket.

mod components;
mod packages;
mod processes;
mod support;
mod system_ui;
