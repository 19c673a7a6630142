//! Why something could not be shown.

use viewloom_view::{InflateError, ViewError};
use viewloom_wm::WindowError;

use crate::Feature;

/// Logs a failure that the caller has chosen not to handle.
pub(crate) fn logged<T>(attempt: &str, result: Result<T, ShowError>) -> Option<T> {
    result.inspect_err(|error| log::error!("cannot {attempt}: {error}")).ok()
}

/// Why views could not be put in a window, or the window on screen.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ShowError {
    /// The layout is at fault.
    #[error(transparent)]
    Inflate(#[from] InflateError),
    /// Another resource is at fault.
    #[error(transparent)]
    Resource(#[from] viewloom_resources::Diagnostic),
    /// The view cannot be added.
    #[error(transparent)]
    View(#[from] ViewError),
    /// The window manager refused.
    #[error(transparent)]
    Refused(#[from] WindowError),
    /// The context is not that of an activity.
    #[error("this context has no window; use the context of an activity")]
    NoWindow,
    /// The decor had been built when a feature was requested.
    #[error("the feature {0:?} was requested too late; request it before the content or a menu is set")]
    FeatureTooLate(Feature),
    /// A custom title was combined with another title feature.
    #[error("a custom title cannot be combined with {0:?}; put what is wanted in the title's layout")]
    FeatureConflict(Feature),
    /// Something was set that needs a feature.
    #[error("the window lacks the feature {0:?}; request it before the content is set")]
    FeatureMissing(Feature),
    /// The window has no title bar that could serve as an action bar.
    #[error("the window has no action bar; use a theme that has a title, and no other title feature")]
    NoActionBar,
    /// A popup was placed by a view that is in no window.
    #[error("{0} is not in a window; show the popup from a listener, or post it from `on_resume`")]
    NotAttached(String),
    /// The dialog or popup has been freed.
    #[error("the dialog or popup has gone; `keep` one that is to be shown again after it is dismissed")]
    Gone,
    /// A menu has more than [`Menu::MAX_ITEMS`](crate::Menu::MAX_ITEMS) items.
    #[error("a menu holds at most {} items; use a list dialog for more", crate::Menu::MAX_ITEMS)]
    TooManyItems,
}
