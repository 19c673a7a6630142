//! Input methods: what turns touches and keys into text for the focused editor.
//!
//! Implement [`InputMethod`] to write one. It types through an [`InputConnection`], and the thread's
//! [`InputMethodManager`] decides when it starts, shows and hides.

mod connection;
mod extract;
mod manager;
mod method;
mod panel;
mod registry;
mod serving;
mod showing;
mod switching;
mod utf16;

pub use connection::{InputConnection, SelectionUpdate};
pub use manager::{InputMethodHost, InputMethodManager};
pub use method::{InputMethod, InputMethodCx};
pub use registry::{InputMethodInfo, InputMethods};
pub use showing::SoftInputState;
pub use switching::UnknownInputMethod;
