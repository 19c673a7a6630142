//! All the windows of one thread.

use std::cell::{OnceCell, RefCell};
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use viewloom_view::{Handle, Ui};
use viewloom_widget::DropDownHost;
use viewloom_wm::{DisplayInfo, Token, Waker, WindowId, WindowManager, WindowParams};

use crate::adornments::Adorner;
use crate::ime::InputMethodManager;
use crate::surface_view::SurfaceViews;
use crate::{ShowError, ViewRoot, WindowCallback};

/// A thread's connection to a window manager, and the windows that it has there.
///
/// The thread's loop calls [`dispatch_events`](Self::dispatch_events) and [`draw_due`](Self::draw_due), and
/// sleeps until [`next_frame`](Self::next_frame) or until it is woken.
#[doc(alias = "WindowManagerGlobal")]
pub struct Windows {
    manager: Arc<dyn WindowManager>,
    waker: Waker,
    /// Copied if it changes while it is being walked, since a listener may add or remove a window.
    roots: RefCell<Rc<Vec<ViewRoot>>>,
    surface_views: SurfaceViews,
    input_methods: OnceCell<Rc<InputMethodManager>>,
    adorner: Adorner,
}

impl Windows {
    /// `waker` is called, on any thread, when a window has events.
    pub fn new(manager: Arc<dyn WindowManager>, waker: Waker) -> Self {
        Self {
            manager,
            waker,
            roots: RefCell::default(),
            surface_views: Rc::default(),
            input_methods: OnceCell::new(),
            adorner: Adorner::default(),
        }
    }

    /// Shows `view` in a window of its own, from the next frame. It has no default Back behaviour.
    #[doc(alias = "addView")]
    pub fn add<T>(&self, ui: &mut Ui, view: Handle<T>, params: WindowParams) -> Result<ViewRoot, ShowError> {
        self.add_with_callback(ui, view, params, Rc::new(()))
    }

    /// As [`add`](Self::add), with a callback for the input that the views leave.
    pub fn add_with_callback<T>(
        &self,
        ui: &mut Ui,
        view: Handle<T>,
        params: WindowParams,
        callback: Rc<dyn WindowCallback>,
    ) -> Result<ViewRoot, ShowError> {
        if ui.host::<DropDownHost>().is_none() {
            ui.set_host(DropDownHost(Box::new(crate::drop_downs::DropDowns)));
        }
        let root = ViewRoot::add(
            ui,
            view.any(),
            params,
            callback,
            Arc::clone(&self.manager),
            Arc::clone(&self.waker),
            self.surface_views(),
        )?;
        Rc::make_mut(&mut self.roots.borrow_mut()).push(root.clone());
        Ok(root)
    }

    /// The window with this id, if it is one of these.
    pub fn find(&self, id: WindowId) -> Option<ViewRoot> {
        self.roots.borrow().iter().find(|root| root.id() == id).cloned()
    }

    /// The window that shows `view`, if it is one of these.
    #[doc(alias = "getWindowToken")]
    pub fn root_of<T>(&self, ui: &Ui, view: Handle<T>) -> Option<ViewRoot> {
        let top = std::iter::successors(Some(view.any()), |view| ui.try_view(*view).ok()?.parent()).last()?;
        self.roots
            .borrow()
            .iter()
            .find(|root| root.view() == top && !root.is_removed() && ui.contains(top))
            .cloned()
    }

    /// The parent of a sub-window, if that is one of these; any other window itself.
    #[doc(alias = "getApplicationWindowToken")]
    pub fn top_level_of(&self, window: &ViewRoot) -> Option<ViewRoot> {
        let params = window.params();
        if !params.window_type.is_sub_window() {
            return Some(window.clone());
        }
        self.roots.borrow().iter().find(|root| params.token == Some(root.id().into())).cloned()
    }

    /// Gives the editors in these windows an input method. Only the first call counts.
    pub fn set_input_method_manager(&self, manager: Rc<InputMethodManager>) {
        self.input_methods.get_or_init(|| manager);
    }

    pub(crate) fn input_method_manager(&self) -> Option<Rc<InputMethodManager>> {
        self.input_methods.get().cloned()
    }

    pub(crate) fn focused(&self) -> Option<ViewRoot> {
        self.roots.borrow().iter().rfind(|root| root.has_focus()).cloned()
    }

    /// Runs the frames of the windows that are `due`. Layout can move the focus and the caret, so what follows
    /// those is brought up to date on both sides.
    fn draw(&self, ui: &mut Ui, due: impl Fn(Duration, &Ui) -> bool) {
        let manager = self.input_methods.get().inspect(|manager| manager.update(ui, self));
        for root in self.snapshot().iter() {
            if root.next_frame(ui).is_some_and(|next| due(next, ui)) {
                root.draw_frame(ui);
            }
        }
        manager.inspect(|manager| manager.update(ui, self));
        self.adorner.update(ui, self);
    }

    pub(crate) fn toast_token(&self) -> Option<Token> {
        self.manager.toast_token()
    }

    pub(crate) fn has_visible_activity(&self) -> bool {
        self.roots.borrow().iter().any(ViewRoot::is_of_visible_activity)
    }

    /// The displays on which this thread may put windows, the default one first.
    #[doc(alias = "getDisplays")]
    pub fn displays(&self) -> Vec<DisplayInfo> {
        self.manager.displays()
    }

    pub(crate) fn surface_views(&self) -> SurfaceViews {
        Rc::clone(&self.surface_views)
    }

    fn snapshot(&self) -> Rc<Vec<ViewRoot>> {
        Rc::clone(&self.roots.borrow())
    }

    /// Delivers each window's waiting input and news, and closes the windows whose views have gone.
    pub fn dispatch_events(&self, ui: &mut Ui) {
        for root in self.snapshot().iter() {
            root.dispatch_events(ui, self);
        }
        if self.roots.borrow().iter().any(ViewRoot::is_removed) {
            Rc::make_mut(&mut self.roots.borrow_mut()).retain(|root| !root.is_removed());
        }
    }

    /// When a window next needs a frame. A window gets at most 60 a second.
    pub fn next_frame(&self, ui: &Ui) -> Option<Duration> {
        if self.input_methods.get().is_some_and(|manager| manager.has_work(ui)) {
            return Some(Duration::ZERO);
        }
        self.roots.borrow().iter().filter_map(|root| root.next_frame(ui)).min()
    }

    /// Lays out and draws each window whose frame is due.
    pub fn draw_due(&self, ui: &mut Ui) {
        self.draw(ui, |next, ui| next <= ui.now());
    }

    /// Lays out and draws what has changed in every window, without waiting for its turn.
    pub fn draw_now(&self, ui: &mut Ui) {
        self.draw(ui, |_, _| true);
    }
}

impl fmt::Debug for Windows {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.roots.borrow().iter()).finish()
    }
}
