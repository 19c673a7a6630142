//! The kinds of window.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The kind of a window, by Android's numbers: 1 to 99 for applications, 1000 to 1999 for sub-windows and 2000 to
/// 2999 for the system. It decides the window's layer and the token and permission that it needs.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct WindowType(pub u16);

macro_rules! window_types {
    ($($name:ident = $number:literal, $meaning:literal;)*) => {
        impl WindowType {
            $(#[doc = $meaning] pub const $name: Self = Self($number);)*
        }

        /// The constant's name, or the number if it has none.
        impl fmt::Display for WindowType {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.0 {
                    $($number => f.pad(stringify!($name)),)*
                    other => fmt::Display::fmt(&other, f),
                }
            }
        }
    };
}

window_types! {
    BASE_APPLICATION = 1, "An activity's main window, the lowest of its group.";
    APPLICATION = 2, "Any other window of an activity, such as a dialog.";
    APPLICATION_STARTING = 3, "A placeholder that is shown until the activity has drawn.";
    APPLICATION_PANEL = 1000, "A popup above its parent.";
    APPLICATION_MEDIA = 1001, "A picture behind its parent.";
    APPLICATION_SUB_PANEL = 1002, "A popup above its parent's panels.";
    APPLICATION_ATTACHED_DIALOG = 1003, "Like a panel, but placed on the screen rather than in its parent.";
    APPLICATION_MEDIA_OVERLAY = 1004, "Between a media window and its parent.";
    APPLICATION_ABOVE_SUB_PANEL = 1005, "A popup above its parent's sub-panels.";
    STATUS_BAR = 2000, "The bar along the top edge.";
    SEARCH_BAR = 2001, "The system's search field.";
    PHONE = 2002, "An incoming call.";
    SYSTEM_ALERT = 2003, "An alert from the system, such as low power.";
    TOAST = 2005, "A brief message that takes no input.";
    SYSTEM_OVERLAY = 2006, "A system picture over everything, which takes no input.";
    SYSTEM_DIALOG = 2008, "A dialog of the system.";
    KEYGUARD_DIALOG = 2009, "A dialog of the lock screen.";
    SYSTEM_ERROR = 2010, "A report of an internal error.";
    INPUT_METHOD = 2011, "The soft keyboard.";
    INPUT_METHOD_DIALOG = 2012, "A dialog of the soft keyboard.";
    WALLPAPER = 2013, "The picture behind windows that ask for it.";
    STATUS_BAR_PANEL = 2014, "A panel that slides out of the status bar.";
    SECURE_SYSTEM_OVERLAY = 2015, "A system overlay above all others.";
    DRAG = 2016, "What is being dragged.";
    POINTER = 2018, "The mouse pointer.";
    NAVIGATION_BAR = 2019, "The bar with Back and Home.";
    VOLUME_OVERLAY = 2020, "The volume control.";
    BOOT_PROGRESS = 2021, "Progress while the system starts.";
    DREAM = 2023, "A screen saver.";
    PRIVATE_PRESENTATION = 2030, "Content for a private second display.";
    ACCESSIBILITY_OVERLAY = 2032, "A window of an accessibility service.";
    PRESENTATION = 2037, "Content for a second display.";
    APPLICATION_OVERLAY = 2038, "An application's window above all activities.";
}

impl WindowType {
    /// Whether windows of this type belong to an activity.
    pub fn is_application(self) -> bool {
        (1..=99).contains(&self.0)
    }

    /// Whether windows of this type belong to another window.
    pub fn is_sub_window(self) -> bool {
        (1000..=1999).contains(&self.0)
    }

    /// Whether windows of this type belong to no activity or window.
    pub fn is_system(self) -> bool {
        (2000..=2999).contains(&self.0)
    }

    /// Whether the window's token must have been registered beforehand.
    pub(crate) fn needs_token(self) -> bool {
        self.is_application()
            || [Self::INPUT_METHOD, Self::WALLPAPER, Self::TOAST, Self::DREAM, Self::ACCESSIBILITY_OVERLAY]
                .contains(&self)
    }

    pub(crate) fn is_bar(self) -> bool {
        matches!(self, Self::STATUS_BAR | Self::NAVIGATION_BAR)
    }
}

impl fmt::Debug for WindowType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
