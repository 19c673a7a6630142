//! What a view may do outside the layout and draw passes.

use std::any::Any;
use std::fmt;
use std::ops::Deref;
use std::time::Duration;

use viewloom_context::Context;
use viewloom_graphics::Rect;
use viewloom_input::ViewConfiguration;
use viewloom_resources::StateSet;

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::tasks::Alarm;
use crate::{Edit, Handle, Ui, ViewNode};

/// What a view may do while it handles input or a change. It derefs to the view's own [`ViewNode`].
pub struct EventCx<'a> {
    pub(crate) ui: &'a mut Ui,
    pub(crate) key: ViewKey,
}

impl<'a> EventCx<'a> {
    pub(crate) fn new(ui: &'a mut Ui, key: ViewKey) -> Self {
        Self { ui, key }
    }

    /// This view.
    pub fn handle(&self) -> Handle {
        Handle::new(self.key)
    }

    /// This view as class `T`, which it should be. While a view runs, [`Ui::cast`] cannot tell its class; using a
    /// handle of the wrong class is an error later.
    pub fn typed_handle<T>(&self) -> Handle<T> {
        Handle::new(self.key)
    }

    /// Every view, for working with this one's children.
    pub fn ui(&mut self) -> &mut Ui {
        self.ui
    }

    /// Changes this view's common properties.
    pub fn edit(&mut self) -> Edit<'_> {
        Edit::new(self.ui, self.key)
    }

    /// The resources and services of this view's owner.
    pub fn context(&self) -> &Context {
        self.ui.context_of(self.key)
    }

    /// Touch slop and fling speeds for this view's screen.
    pub fn view_configuration(&self) -> ViewConfiguration {
        self.ui.view_configuration(self.key)
    }

    /// The time now.
    pub fn now(&self) -> Duration {
        self.ui.now()
    }

    /// Measures and places this view again in the next frame, and its ancestors if they may be affected.
    pub fn request_layout(&mut self) {
        self.ui.request_content_layout(self.key);
    }

    /// Draws this view again in the next frame.
    pub fn invalidate(&mut self) {
        if let Some(group) = &mut self.ui.nodes[self.key].group {
            group.drawing_order = None;
        }
        self.ui.invalidate(self.key);
    }

    /// Draws a part of this view again, given in the coordinates that `on_draw` uses.
    pub fn invalidate_rect(&mut self, area: Rect) {
        let scroll = self.scroll();
        self.ui.invalidate_rect(self.key, area.offset(-scroll.x, -scroll.y));
    }

    /// Has [`View::on_frame`](crate::View::on_frame) called once, before the next frame.
    pub fn request_frame(&mut self) {
        if !self.has(Flags::WANTS_FRAME) {
            self.ui.nodes[self.key].flags.insert(Flags::WANTS_FRAME);
            self.ui.resume_frames(self.key);
        }
    }

    /// Has [`View::on_timer`](crate::View::on_timer) called after `delay`, in place of any earlier request.
    /// `None`, or being detached, cancels it.
    pub fn set_timer(&mut self, delay: impl Into<Option<Duration>>) {
        self.ui.clear_alarms(self.key, |alarm| alarm == Alarm::Widget);
        if let Some(delay) = delay.into() {
            self.ui.set_alarm(self.key, Alarm::Widget, delay);
        }
    }

    /// Queues `event` for this view's [listener](crate::Cx::on_event), and returns whether it has one.
    pub fn emit<E: Any>(&mut self, event: E) -> bool {
        self.ui.emit(self.key, event)
    }

    /// Turns on or off drawable states that this class looks after itself, such as checked.
    #[doc(alias = "onCreateDrawableState")]
    pub fn set_own_state(&mut self, states: StateSet, on: bool) {
        let common = StateSet::ENABLED | StateSet::FOCUSED | StateSet::PRESSED | StateSet::WINDOW_FOCUSED;
        self.ui.set_state(self.key, states - common, on);
    }
}

impl Ui {
    /// Runs a method of the view that needs an [`EventCx`], and then the callbacks that it caused. Gives `None` if
    /// the view has been removed or is running.
    pub fn with_view<T: crate::View, R>(
        &mut self,
        view: Handle<T>,
        run: impl FnOnce(&mut T, &mut EventCx<'_>) -> R,
    ) -> Option<R> {
        self.live(view.key)?;
        self.enter(|ui| ui.call(view.key, |widget, cx| Some(run(widget.as_class_mut()?, cx))))
    }

    /// The context of the view's owner, unless the view has been removed.
    #[doc(alias = "getContext")]
    pub fn context_for<T>(&self, view: Handle<T>) -> Option<&Context> {
        self.live(view.key).map(|_| self.context_of(view.key))
    }
}

impl Deref for EventCx<'_> {
    type Target = ViewNode;

    fn deref(&self) -> &ViewNode {
        &self.ui.nodes[self.key]
    }
}

impl fmt::Debug for EventCx<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("EventCx").field(&**self).finish()
    }
}
