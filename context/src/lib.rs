//! What every part of a viewloom app stands on.
//!
//! - A [`Looper`] runs a thread's work one message at a time, and sleeps when there is none. [`Handler`]s send
//!   it work from any thread.
//! - A [`Context`] gives resources, a theme and services.
//! - An [`Intent`] says what should be done, and an [`IntentResolver`] finds who can do it.
//! - [`binder`] makes calls between processes.
//! - [`Storage`] keeps files and [`SharedPreferences`] through a power cut.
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

pub mod binder;
mod bundle;
mod clock;
mod context;
mod encoding;
mod intent;
mod looper;
mod registry;
mod storage;
mod value;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use bundle::{Bundle, BundleError};
pub use clock::Clock;
pub use context::Context;
pub use intent::{
    Component, ComponentName, ImplicitIntentError, Intent, IntentFilter, IntentFlags, IntentResolver,
    MatchQuality, MimeTypeError, Mismatch, Pattern, Resolution, ResolveInfo, Uri,
};
pub use looper::{
    Dispatch, FdEvents, Handler, HandlerBuilder, HandlerThread, IdleId, Looper, LooperError, Message,
    MessageId, SyncBarrier, WatchId,
};
pub use registry::{ServiceError, ServiceRegistry};
pub use storage::{
    Damage, Editor, Folder, Loaded, SetAside, SharedPreferences, Storage, StorageError, Store, Stored,
    Subscription,
};
pub use value::{BundleValue, Value};

/// A panic in an app's callback must not take the queue or the preferences with it.
fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs its closure when dropped, so also when a callback panics.
struct Finally<F: FnMut()>(F);

impl<F: FnMut()> Drop for Finally<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}
