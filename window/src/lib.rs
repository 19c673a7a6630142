//! Puts view trees in windows.
//!
//! [`Windows`] holds a thread's windows. Each is a [`ViewRoot`], which connects one tree to a
//! [`WindowManager`](viewloom_wm::WindowManager): it passes input in, and lays out and draws what has changed.
//! A [`Window`] adds the decor that a theme asks for, and is what an activity has. Over it go a [`Dialog`]
//! or an [`AlertDialog`], a [`PopupWindow`], a [`Menu`] and a [`Toast`].
//!
//! ```
//! use std::sync::Arc;
//! use viewloom_context::{Clock, Context};
//! use viewloom_graphics::{Color, PixelFormat, Size};
//! use viewloom_view::{PlainView, Ui};
//! use viewloom_window::Windows;
//! use viewloom_wm::*;
//!
//! let server = WindowServer::open(&DisplayOptions::headless(Size::new(64, 48), PixelFormat::Rgb565))?;
//! let windows = Windows::new(Arc::new(server.open_session(Permissions::SYSTEM_ALERT_WINDOW)), Arc::new(|| ()));
//!
//! let mut ui = Ui::new(Clock::system());
//! let owner = ui.add_owner((), Context::default());
//! let view = ui.update(owner, |_, cx| cx.create::<PlainView>()).expect("the owner exists");
//! ui.edit(view).set_background_color(Color::WHITE);
//! windows.add(&mut ui, view, WindowParams::new(WindowType::APPLICATION_OVERLAY))?;
//!
//! windows.dispatch_events(&mut ui);
//! windows.draw_due(&mut ui);
//! assert_eq!(server.screenshot()?.pixel(10, 10), Some(Color::WHITE));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod adornments;
pub mod animations;
mod callback;
mod card;
mod decor;
mod dialog;
mod drop_downs;
mod error;
pub mod ime;
mod keeper;
mod menu;
mod popup;
mod preference;
mod surface_view;
mod toast;
mod view_root;
mod window;
mod window_cx;
mod windows;

pub use callback::WindowCallback;
pub use decor::{Feature, TitleCx};
pub use dialog::{AlertDialog, Dialog};
pub use error::ShowError;
pub use menu::{Checkable, Menu, MenuCx, MenuItem, MenuKind, MenuSource, PopupMenu, ShowAsAction};
pub use popup::{Placement, Popup, PopupOptions, PopupWindow};
pub use preference::PreferenceScreen;
pub use surface_view::{SurfaceEvent, SurfaceView};
pub use toast::{Toast, ToastLength};
pub use view_root::ViewRoot;
pub use window::Window;
pub use window_cx::WindowCx;
pub use windows::Windows;
