//! The surface views of a window.

use viewloom_view::{Handle, Ui};

use super::ViewRoot;
use crate::SurfaceView;

impl ViewRoot {
    /// The thread's surface view at `index`, if it is in this window.
    fn surface_view(&self, ui: &Ui, index: usize) -> Option<Handle<SurfaceView>> {
        let view = *self.0.surface_views.borrow().get(index)?;
        let root = std::iter::successors(Some(view), |&view| ui.try_view(view).ok()?.parent()).last();
        ui.cast(view).filter(|_| root == Some(self.view()))
    }

    pub(super) fn has_holes(&self, ui: &Ui) -> bool {
        let count = self.0.surface_views.borrow().len();
        let mut views = (0..count).filter_map(|index| self.surface_view(ui, index));
        views.any(|view| ui.try_get(view).is_ok_and(SurfaceView::needs_hole))
    }

    /// Their listeners run meanwhile, and may attach or detach some.
    pub(super) fn place_surfaces(&self, ui: &mut Ui, visible: bool) {
        let count = self.0.surface_views.borrow().len();
        for index in (0..count).rev() {
            if let Some(view) = self.surface_view(ui, index) {
                SurfaceView::follow(ui, view, visible.then(|| self.id()), &self.0.manager);
            }
        }
    }
}
