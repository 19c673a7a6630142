//! Names for windows, their groups and displays.

use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use serde::{Deserialize, Serialize};

/// A number that this process has not used before. Later ones are greater.
pub(crate) fn next_serial() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// Names a window. It comes from the window's [`WindowChannel`](crate::WindowChannel).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct WindowId(pub(crate) u64);

/// What a window belongs to: an activity, a system service or, for a sub-window, its parent window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[doc(alias = "WindowToken")]
pub struct Token(u64);

impl Token {
    /// A token unlike any other, which no window manager knows yet.
    pub fn unique() -> Self {
        Self(next_serial())
    }
}

/// The token for sub-windows of this window.
impl From<WindowId> for Token {
    fn from(window: WindowId) -> Self {
        Self(window.0)
    }
}

/// Names a display. The default one has 0, and no number is used twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct DisplayId(pub u32);

impl DisplayId {
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}
