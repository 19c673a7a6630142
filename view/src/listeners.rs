//! App code's listeners: one per view and type of event.

use std::any::{Any, TypeId};

use smallvec::SmallVec;
use viewloom_input::{KeyEvent, MotionEvent};

use crate::events::{
    Clicked, GlobalFocusChanged, GlobalLayout, Hover, LongClicked, PreDraw, TouchModeChanged,
};
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::owner::OwnerKey;
use crate::tasks::Callback;
use crate::{Change, Cx, Handle, Owner, Ui};

/// Takes the owner and the event, and returns whether it consumed the event.
type Erased = Box<dyn FnMut(&mut dyn Any, &mut Ui, &dyn Any) -> bool>;

pub(crate) struct Listener {
    event: TypeId,
    owner: OwnerKey,
    /// Empty while it runs.
    run: Option<Erased>,
}

fn is_tree_wide(event: TypeId) -> bool {
    [
        TypeId::of::<GlobalLayout>(),
        TypeId::of::<GlobalFocusChanged>(),
        TypeId::of::<TouchModeChanged>(),
        TypeId::of::<PreDraw>(),
    ]
    .contains(&event)
}

/// Each of these replaces the view's previous listener of that kind, and panics if the view has been removed.
impl<A: 'static> Cx<'_, A> {
    /// Makes the view clickable and calls `listener` after each click.
    #[doc(alias = "setOnClickListener")]
    #[track_caller]
    pub fn on_click<T>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) {
        self.edit(view.any()).set_clickable(true);
        self.on_event(view, move |this, cx, _: &Clicked| listener(this, cx));
    }

    /// Makes the view long-clickable. If `listener` returns true, the release does not click as well.
    #[doc(alias = "setOnLongClickListener")]
    #[track_caller]
    pub fn on_long_click<T>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) -> bool + 'static,
    ) {
        self.edit(view.any()).set_long_clickable(true);
        self.listen(view, move |this, cx, _: &LongClicked| listener(this, cx));
    }

    /// Offers each touch to `listener` before the view handles it; true consumes it.
    ///
    /// The listener may change or remove any view, this one included.
    #[doc(alias = "setOnTouchListener")]
    #[track_caller]
    pub fn on_touch<T>(
        &mut self,
        view: Handle<T>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MotionEvent) -> bool + 'static,
    ) {
        self.listen(view, listener);
    }

    /// Offers each hover event to `listener` before the view handles it; true consumes it.
    #[doc(alias = "setOnHoverListener")]
    #[track_caller]
    pub fn on_hover<T>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MotionEvent) -> bool + 'static,
    ) {
        self.listen(view, move |this, cx, hover: &Hover| listener(this, cx, &hover.0));
    }

    /// Offers each key to `listener` before the focused view handles it; true consumes it.
    #[doc(alias = "setOnKeyListener")]
    #[track_caller]
    pub fn on_key<T>(
        &mut self,
        view: Handle<T>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &KeyEvent) -> bool + 'static,
    ) {
        self.listen(view, listener);
    }

    /// Calls `listener` between layout and drawing of the view's tree. Returning false puts the drawing
    /// off to the next frame.
    #[doc(alias = "addOnPreDrawListener")]
    #[track_caller]
    pub fn on_pre_draw<T>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) -> bool + 'static,
    ) {
        self.listen(view, move |this, cx, _: &PreDraw| !listener(this, cx));
    }

    /// Calls `listener` with each `E` that the view reports: one of [`events`](crate::events), or a type of
    /// the view's own. Calls are queued, and run in order before the next input or frame.
    #[track_caller]
    pub fn on_event<E: Any>(
        &mut self,
        view: Handle<impl Sized>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &E) + 'static,
    ) {
        self.listen(view, move |this, cx, event: &E| {
            listener(this, cx, event);
            false
        });
    }

    #[track_caller]
    pub(crate) fn listen<E: Any>(
        &mut self,
        view: Handle<impl Sized>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &E) -> bool + 'static,
    ) {
        let owner = self.owner.key;
        let run: Erased =
            Box::new(move |state, ui, event| match (state.downcast_mut(), event.downcast_ref()) {
                (Some(state), Some(event)) => {
                    listener(state, &mut Cx { ui, owner: Owner::new(owner) }, event)
                }
                _ => false,
            });
        self.ui.set_listener(view.any(), Listener { event: TypeId::of::<E>(), owner, run: Some(run) });
    }
}

impl Ui {
    /// Removes the view's listener for `E`: one of [`events`](crate::events), `MotionEvent` or `KeyEvent`.
    pub fn remove_listener<E: Any>(&mut self, view: Handle<impl Sized>) {
        if let Some(extras) = self.nodes.get_mut(view.key).and_then(|node| node.extras.as_mut()) {
            extras.listeners.retain(|listener| listener.event != TypeId::of::<E>());
        }
    }

    /// Queues `event` for the view's [listener](Cx::on_event), and returns whether it has one.
    pub fn send<E: Any>(&mut self, view: Handle<impl Sized>, event: E) -> bool {
        self.contains(view) && self.enter(|ui| ui.emit(view.key, event))
    }

    /// Clicks the view as a tap would, and returns whether it has a click listener, whose call is queued.
    pub fn perform_click<T>(&mut self, view: Handle<T>) -> bool {
        self.contains(view) && self.enter(|ui| ui.click(view.key))
    }

    pub(crate) fn click(&mut self, key: ViewKey) -> bool {
        self.notify(key, Change::Clicked);
        self.listener_mut(key, TypeId::of::<Clicked>()).is_some()
    }

    #[track_caller]
    fn set_listener(&mut self, view: Handle, listener: Listener) {
        crate::ui::expect(self.try_view(view));
        if is_tree_wide(listener.event) && !self.observers.contains(&view.key) {
            self.observers.push(view.key);
        }
        match self.listener_mut(view.key, listener.event) {
            Some(previous) => *previous = listener,
            None => self.nodes[view.key].extras_mut().listeners.push(listener),
        }
    }

    #[inline]
    pub(crate) fn listener_mut(&mut self, key: ViewKey, event: TypeId) -> Option<&mut Listener> {
        self.nodes
            .get_mut(key)?
            .extras
            .as_mut()?
            .listeners
            .iter_mut()
            .find(|listener| listener.event == event)
    }

    /// Queues `event` for the view's listener, and returns whether there is one.
    #[inline]
    pub(crate) fn emit<E: Any>(&mut self, key: ViewKey, event: E) -> bool {
        let listening = self.listener_mut(key, TypeId::of::<E>()).is_some();
        if listening {
            self.tasks.callbacks.push_back(Callback::Event(key, Box::new(event)));
        }
        listening
    }

    /// Runs the view's listener at once and returns its answer. If app code is already running, it caused
    /// the event, so the call is queued instead.
    pub(crate) fn ask<E: Any + Clone>(&mut self, key: ViewKey, event: &E) -> bool {
        self.run_listener(key, event).unwrap_or_else(|| {
            self.emit(key, event.clone());
            false
        })
    }

    /// Gives `None` if the listener or its owner is already running.
    pub(crate) fn run_listener(&mut self, key: ViewKey, event: &dyn Any) -> Option<bool> {
        let Some(listener) = self.listener_mut(key, event.type_id()) else { return Some(false) };
        let (owner, mut run) = (listener.owner, listener.run.take()?);
        let outer = std::mem::replace(&mut self.in_farewell, self.nodes[key].has(Flags::REMOVED));
        let answer = self.lift_owner(owner, |state, ui| run(state, ui, event));
        self.in_farewell = outer;
        // Unless it has replaced or removed itself.
        if let Some(listener) = self.listener_mut(key, event.type_id()) {
            listener.run.get_or_insert(run);
        }
        answer
    }

    /// The views under `root` that may have a tree-wide listener.
    pub(crate) fn observers_of(&self, root: ViewKey) -> SmallVec<[ViewKey; 4]> {
        self.observers.iter().copied().filter(|key| self.root_of(*key) == root).collect()
    }

    pub(crate) fn broadcast<E: Any + Copy>(&mut self, root: ViewKey, event: E) {
        for observer in self.observers_of(root) {
            self.emit(observer, event);
        }
    }
}
