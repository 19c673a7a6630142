//! Lending part of a view's area to a smaller view.

use viewloom_graphics::{Insets, Rect};
use viewloom_input::{MotionAction, MotionEvent};

use crate::Ui;
use crate::handle::ViewKey;

pub(crate) struct TouchDelegate {
    area: Rect,
    target: ViewKey,
    /// The current gesture started in the area.
    engaged: bool,
}

impl TouchDelegate {
    pub(crate) fn new(area: Rect, target: ViewKey) -> Self {
        Self { area, target, engaged: false }
    }
}

impl Ui {
    /// Offers an event to the view's delegate, and returns whether that consumed it.
    pub(super) fn touch_delegate(&mut self, key: ViewKey, event: &MotionEvent) -> bool {
        let slop = self.view_configuration(key).touch_slop();
        let Some(delegate) =
            self.nodes[key].extras.as_mut().and_then(|extras| extras.touch_delegate.as_mut())
        else {
            return false;
        };
        let (x, y) = (event.x() as i32, event.y() as i32);
        if event.action() == MotionAction::Down {
            delegate.engaged = delegate.area.contains(x, y);
        }
        let (engaged, target) = (delegate.engaged, delegate.target);
        let near = delegate.area.inset(Insets::all(-slop)).contains(x, y);
        if matches!(event.action(), MotionAction::Up | MotionAction::Cancel) {
            delegate.engaged = false;
        }
        // A running target is this view or one that delegates to it, and would send the event round again.
        let Some(node) = self.live(target).filter(|node| engaged && node.widget.is_some()) else {
            return false;
        };
        // The target sees the finger at its centre, or well outside once it has strayed.
        let (to_x, to_y) =
            if near { (node.size().width / 2, node.size().height / 2) } else { (-2 * slop, -2 * slop) };
        let (dx, dy) = (to_x as f32 - event.x(), to_y as f32 - event.y());
        self.touch(target, &event.mapped(|x, y| (x + dx, y + dy)))
    }
}
