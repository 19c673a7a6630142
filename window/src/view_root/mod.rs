//! The link between one view tree and the window manager.

mod events;
mod frame;
mod keyboard;
mod surfaces;

use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use viewloom_graphics::{Rect, Size};
use viewloom_view::{Handle, Ui, ViewError, ViewTree};
use viewloom_wm::{
    SoftInputAdjust, Surface, Waker, WindowChannel, WindowError, WindowFrame, WindowId, WindowManager,
    WindowParams,
};

use crate::ime::SoftInputState;
use crate::surface_view::SurfaceViews;
use crate::{ShowError, WindowCallback};

/// A view tree that is shown in a window. Clones name the same window.
#[doc(alias = "ViewRootImpl")]
#[derive(Clone)]
pub struct ViewRoot(Rc<State>);

/// Listeners run while a window is being dispatched to or drawn, and may change it, so nothing here stays
/// borrowed across a call into the views.
struct State {
    manager: Arc<dyn WindowManager>,
    channel: WindowChannel,
    tree: ViewTree,
    callback: Rc<dyn WindowCallback>,
    params: RefCell<WindowParams>,
    surface: RefCell<Option<Surface>>,
    frame: Cell<WindowFrame>,
    /// The most that a window which wraps its content can get.
    room: Cell<Size>,
    /// The size and visibility that the manager last heard of, unless it must be asked again.
    agreed: Cell<Option<(Size, bool)>>,
    overrides: Cell<Overrides>,
    /// How far the tree is shifted up for the keyboard.
    pan: Cell<i32>,
    surface_views: SurfaceViews,
    has_focus: Cell<bool>,
    /// What becomes of the keyboard when the window gets the keys, and whether it has had them before.
    soft_input_state: Cell<(SoftInputState, bool)>,
    app_visible: Cell<bool>,
    removed: Cell<bool>,
    last_frame: Cell<Option<Duration>>,
    last_error: RefCell<Option<String>>,
}

/// What the views need of the window, beyond the parameters that it was given.
#[derive(Clone, Copy, Default, PartialEq)]
struct Overrides {
    has_holes: bool,
    resizes: bool,
}

impl Overrides {
    fn applied_to(self, mut params: WindowParams) -> WindowParams {
        params.translucent |= self.has_holes;
        if self.resizes && params.soft_input == SoftInputAdjust::Unspecified {
            params.soft_input = SoftInputAdjust::Resize;
        }
        params
    }
}

impl ViewRoot {
    pub(crate) fn add(
        ui: &mut Ui,
        view: Handle,
        params: WindowParams,
        callback: Rc<dyn WindowCallback>,
        manager: Arc<dyn WindowManager>,
        waker: Waker,
        surface_views: SurfaceViews,
    ) -> Result<Self, ShowError> {
        let node = ui.try_view(view)?;
        if node.is_attached() || node.parent().is_some() {
            return Err(ViewError::AlreadyAdded { view: ui.name_of(view) }.into());
        }
        let channel = WindowChannel::new(waker);
        let added = manager.add(&channel, &params)?;
        ui.set_touch_mode(added.touch_mode);
        let tree = ViewTree::attach_unfocused(ui, view).inspect_err(|_| manager.remove(channel.id()))?;
        Ok(Self(Rc::new(State {
            manager,
            channel,
            tree,
            callback,
            params: RefCell::new(params),
            surface: RefCell::default(),
            frame: Cell::new(added.frame),
            room: Cell::new(added.frame.rect.size()),
            agreed: Cell::default(),
            overrides: Cell::default(),
            pan: Cell::default(),
            surface_views,
            has_focus: Cell::default(),
            soft_input_state: Cell::default(),
            app_visible: Cell::new(added.app_visible),
            removed: Cell::default(),
            last_frame: Cell::default(),
            last_error: RefCell::default(),
        })))
    }

    /// The window's name at the window manager, which is also the token for its sub-windows.
    #[doc(alias = "getWindowToken")]
    pub fn id(&self) -> WindowId {
        self.0.channel.id()
    }

    /// The root view.
    pub fn view(&self) -> Handle {
        self.0.tree.root()
    }

    /// Where the window is on the screen.
    pub fn frame(&self) -> Rect {
        self.0.frame.get().rect
    }

    /// The part of the window that no bar or keyboard covers, on the screen.
    #[doc(alias = "getWindowVisibleDisplayFrame")]
    pub fn visible_frame(&self) -> Rect {
        self.frame().inset(self.0.frame.get().visible_insets)
    }

    /// A copy of the window's parameters.
    pub fn params(&self) -> WindowParams {
        self.0.params.borrow().clone()
    }

    pub(crate) fn is_of_visible_activity(&self) -> bool {
        self.0.params.borrow().window_type.is_application() && self.0.app_visible.get() && !self.is_removed()
    }

    /// Changes the window's parameters. If the window manager refuses, they stay as they were.
    #[doc(alias = "updateViewLayout")]
    pub fn update(&self, change: impl FnOnce(&mut WindowParams)) -> Result<(), WindowError> {
        let mut params = self.0.params.borrow().clone();
        change(&mut params);
        self.0.manager.update(self.id(), &self.0.overrides.get().applied_to(params.clone()))?;
        self.0.params.replace(params);
        self.0.agreed.set(None);
        Ok(())
    }

    /// Closes the window. Its views are detached, and can be shown again.
    #[doc(alias("removeView", "removeViewImmediate"))]
    pub fn remove(&self, ui: &mut Ui) {
        if !self.0.removed.replace(true) {
            self.0.surface.take();
            self.0.manager.remove(self.id());
            self.0.frame.set(WindowFrame::new(self.frame()));
            self.pan(ui);
            self.0.tree.detach(ui);
        }
    }

    /// Whether the window has been closed.
    pub fn is_removed(&self) -> bool {
        self.0.removed.get()
    }
}

impl fmt::Debug for ViewRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ViewRoot")
            .field("id", &self.id())
            .field("frame", &self.frame())
            .finish_non_exhaustive()
    }
}
