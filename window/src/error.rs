//! Why something could not be shown.

use viewloom_view::{InflateError, ViewError};
use viewloom_wm::WindowError;

/// Why views could not be put in a window, or the window on screen.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ShowError {
    /// The layout is at fault.
    #[error(transparent)]
    Inflate(#[from] InflateError),
    /// The view cannot be added.
    #[error(transparent)]
    View(#[from] ViewError),
    /// The window manager refused.
    #[error(transparent)]
    Refused(#[from] WindowError),
    /// The context is not that of an activity.
    #[error("this context has no window; use the context of an activity")]
    NoWindow,
}
