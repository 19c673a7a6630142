//! The view tree of viewloom: Android's measure, layout, drawing, touch and focus, its layouts, drawables and
//! layout inflater. It needs no window, and draws on any [`Canvas`](viewloom_graphics::Canvas).
//!
//! Views live in a [`Ui`] and are named by [`Handle`]s. Each belongs to an owner: a value of the app's own
//! type, which its listeners get as `&mut`.
//!
//! ```
//! use viewloom_context::{Clock, Context};
//! use viewloom_graphics::{Bitmap, Canvas, Color, Gravity, PixelFormat, Size};
//! use viewloom_view::{FrameLayout, LayoutParams, PlainView, Ui, ViewTree};
//!
//! let mut ui = Ui::new(Clock::system());
//! let clicks = ui.add_owner(0_u32, Context::default());
//! let root = ui.update(clicks, |_, cx| {
//!     let (root, square) = (cx.create::<FrameLayout>(), cx.create::<PlainView>());
//!     cx.edit(square).set_background_color(Color::WHITE);
//!     cx.edit(square).set_layout_params(LayoutParams::new(20, 20).with_gravity(Gravity::CENTER));
//!     cx.on_click(square, |clicks, _| *clicks += 1);
//!     cx.add_view(root, square).map(|()| root)
//! });
//! let tree = ViewTree::attach(&mut ui, root.expect("the owner exists")?)?;
//!
//! let mut screen = Bitmap::new(Size::new(64, 64), PixelFormat::Rgb565)?;
//! tree.render(&mut ui, &mut Canvas::new(&mut screen))?;
//! assert_eq!(screen.pixel(32, 32), Some(Color::WHITE));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

pub mod animation;
mod context_menu;
mod coordinates;
mod draw;
pub mod drawable;
mod dump;
mod edit;
mod error;
mod event_cx;
pub mod events;
mod extras;
mod focus;
mod handle;
mod hierarchy;
mod inflate;
mod invalidate;
mod keys;
mod layout;
mod layouts;
mod listeners;
mod measure;
mod named_click;
mod node;
mod owner;
mod params;
mod poster;
mod saved_state;
mod scrolling;
mod spec;
mod state;
mod tasks;
pub mod text_input;
mod touch;
mod tree;
mod ui;
mod view;

pub use context_menu::ContextMenuRequest;
pub use draw::{DrawCx, FadingEdges, ScrollMetrics, Scrollbars};
pub use dump::{Description, ViewDump};
pub use edit::{Class, Edit};
pub use error::ViewError;
pub use event_cx::EventCx;
pub use extras::Transform;
pub use focus::{DescendantFocusability, FocusDirection};
pub use handle::{AnyView, Children, Handle};
pub use hierarchy::MAX_DEPTH;
pub use inflate::{
    Attributes, Binding, FromAttributes, InflateError, Inflated, Layout, LayoutInflater, Package, ViewClass,
    ViewStub,
};
pub use keys::{KeyHandler, KeyResponse};
pub use layout::LayoutCx;
pub use layouts::*;
pub use measure::MeasureCx;
pub use node::{ViewNode, Visibility};
pub use owner::{Cx, Owner};
pub use params::{LayoutParams, LayoutSize};
pub use poster::Poster;
pub use scrolling::{EdgeEffect, OverScrollMode, ScrollGesture};
pub use spec::{Axis, MAX_SIZE, MeasureSpec, Measured};
pub use tasks::TaskId;
pub use tree::ViewTree;
pub use ui::Ui;
pub use view::{Change, PlainView, View};
