//! What every part of a viewloom app stands on: a [`Context`] for resources, theme and services, and a
//! [`Looper`] that runs a thread's work one message at a time and sleeps when there is none.
//!
//! ```
//! use std::sync::mpsc;
//! use viewloom_context::HandlerThread;
//!
//! let worker = HandlerThread::start("worker")?;
//! let (done, result) = mpsc::channel();
//! worker.handler().post(move || _ = done.send(6 * 7));
//! assert_eq!(result.recv()?, 42);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod bundle;
mod clock;
mod context;
mod handler;
mod handler_thread;
mod looper;
mod queue;

pub use bundle::{Bundle, BundleValue};
pub use clock::Clock;
pub use context::Context;
pub use handler::{Handler, MessageId};
pub use handler_thread::HandlerThread;
pub use looper::{Looper, LooperError};
