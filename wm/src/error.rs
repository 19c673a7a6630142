//! Why a request about a window was refused.

use serde::{Deserialize, Serialize};

use crate::{DisplayId, Permissions, WindowType};

/// The greatest width or height of a window, in pixels.
pub const MAX_WINDOW_SIDE: i32 = 8192;
/// The most windows that one [`Session`](crate::Session) may have at once.
pub const MAX_WINDOWS_PER_SESSION: usize = 256;
/// The most windows that a [`WindowServer`](crate::WindowServer) holds at once.
pub const MAX_WINDOWS: usize = 1024;

/// Why a request about a window was refused. A refused request changes nothing.
///
/// The checks on adding run in the order of these variants.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "BadTokenException")]
pub enum WindowError {
    /// The type is in none of the three ranges.
    #[error("{0} is not a window type; use one of the constants of WindowType")]
    InvalidType(WindowType),
    /// The session lacks the permission for this type.
    #[error("a {0} window needs the permission {1}; open the session with it, or use an application type")]
    PermissionDenied(WindowType, Permissions),
    /// There is no such display, or it is private to another client.
    #[error("display {} does not exist or is private; choose one that `displays` lists", .0.0)]
    InvalidDisplay(DisplayId),
    /// The window has been added already.
    #[error("the window has been added already; update it, or remove it first")]
    AlreadyAdded,
    /// A sub-window's token names no window.
    #[error("the sub-window's token is not a window; add the parent first and use its id as the token")]
    ParentMissing,
    /// A sub-window's parent is a sub-window.
    #[error("the parent is itself a sub-window; use the id of its own parent as the token")]
    ParentIsSubWindow,
    /// A private presentation was put on a public display.
    #[error("a PRIVATE_PRESENTATION cannot go on a public display; use PRESENTATION")]
    PrivatePresentationOnPublicDisplay,
    /// The type needs a registered token.
    #[error(
        "a {0} window needs a registered token; show it from a running activity, or register a token first"
    )]
    UnknownToken(WindowType),
    /// An application window was given a service's token.
    #[error("the token is not an activity's; give an application window the token of its activity")]
    NotAppToken,
    /// The activity is being removed.
    #[error("the activity is finishing; show the window from one that is running")]
    AppExiting,
    /// The activity has a starting window already.
    #[error("the activity has a starting window already; update that one")]
    DuplicateStartingWindow,
    /// The activity has drawn, so a starting window would only cover it.
    #[error("the activity has drawn and needs no starting window; carry on without one")]
    StartingNotNeeded,
    /// The token was registered for another type.
    #[error("the token was not registered for {0} windows; register one for that type")]
    WrongTokenType(WindowType),
    /// The session was closed.
    #[error("the session is closed; open a new one")]
    SessionClosed,
    /// The display has such a window already, and can have only one.
    #[error("the display has a {0} already; remove that one first")]
    MultipleSingleton(WindowType),
    /// The session shows a toast already.
    #[error("this client shows a toast already; remove it before showing the next")]
    DuplicateToast,
    /// A side is above [`MAX_WINDOW_SIDE`].
    #[error("a window cannot be {0} pixels across; keep it to {MAX_WINDOW_SIDE} and scroll its content")]
    TooLarge(i32),
    /// The session has [`MAX_WINDOWS_PER_SESSION`] windows, or the server [`MAX_WINDOWS`].
    #[error("the limit of {0} windows is reached; remove those that are no longer shown")]
    TooManyWindows(usize),
    /// This session has no such window.
    #[error("the window is not added, or was removed with its parent or activity; add it first")]
    UnknownWindow,
    /// The server has no memory for another surface, or none for this client.
    #[error("there is no memory for the window's pixels; hide other windows, or make it smaller")]
    OutOfMemory,
    /// An update tried to change what is fixed.
    #[error("a window's type, token and display are fixed once it is added; remove it and add it again")]
    IdentityChanged,
}
