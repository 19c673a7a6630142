//! Asking for a view's context menu. The menu itself is the business of whoever listens.

use std::any::TypeId;

use viewloom_graphics::Point;

use crate::handle::ViewKey;
use crate::{Cx, Handle, Ui};

/// What a context menu is wanted for.
#[doc(alias("ContextMenuInfo", "AdapterContextMenuInfo"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ContextMenuRequest {
    /// The view that was held.
    pub view: Handle,
    /// The position of the item that was held, if the view is a list.
    pub position: Option<usize>,
    /// The point of the window that was touched, unless a key or app code asked.
    pub at: Option<Point>,
}

impl ContextMenuRequest {
    /// A request that concerns all of `view`, and no point.
    pub fn new<T>(view: Handle<T>) -> Self {
        Self { view: view.any(), position: None, at: None }
    }

    /// A request for a long press on `view`, by touch or key, that is going on now.
    pub fn of_long_press<T>(ui: &Ui, view: Handle<T>) -> Self {
        Self { at: ui.touch_mode.then_some(ui.touched_at), ..Self::new(view) }
    }

    /// The same, for one item of a list.
    #[must_use]
    pub fn with_position(self, position: usize) -> Self {
        Self { position: Some(position), ..self }
    }
}

impl<A: 'static> Cx<'_, A> {
    /// Makes the view long-clickable, and has `listener` answer the requests for a context menu of the view
    /// and its descendants. It returns whether it has opened one.
    #[track_caller]
    pub fn on_context_menu_request<T>(
        &mut self,
        view: Handle<T>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &ContextMenuRequest) -> bool + 'static,
    ) {
        self.edit(view.any()).set_long_clickable(true);
        self.listen(view, listener);
    }
}

impl Ui {
    /// Passes the request to the nearest of its view and that view's ancestors that
    /// [listens](Cx::on_context_menu_request), and returns whether a menu has opened. A request that app code
    /// makes is queued, so the answer is then false.
    #[doc(alias = "showContextMenu")]
    pub fn request_context_menu(&mut self, request: ContextMenuRequest) -> bool {
        let mut next = self.contains(request.view).then_some(request.view.key);
        while let Some(key) = next {
            if self.listener_mut(key, TypeId::of::<ContextMenuRequest>()).is_some() {
                return self.enter(|ui| ui.ask(key, &request));
            }
            next = self.nodes[key].parent;
        }
        false
    }

    pub(crate) fn long_press_for_menu(&mut self, key: ViewKey) -> bool {
        self.request_context_menu(ContextMenuRequest::of_long_press(self, Handle::<()>::new(key)))
    }
}
