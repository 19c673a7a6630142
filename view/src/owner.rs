//! The app's state that listeners act on, and the context that they get with it.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use viewloom_context::Context;

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Handle, Ui, View};

slotmap::new_key_type! {
    pub(crate) struct OwnerKey;
}

pub(crate) struct OwnerSlot {
    /// Empty while one of its callbacks runs.
    pub(crate) state: Option<Box<dyn Any>>,
    pub(crate) context: Context,
    pub(crate) removed: bool,
    /// Lets posters on other threads see that the owner has gone.
    pub(crate) alive: Arc<()>,
    /// For each `android:onClick` name, a view that is never shown and keeps its listener.
    pub(crate) named_clicks: Vec<(Box<str>, Handle)>,
}

/// Names a value of type `A`, such as an activity, that owns some views and their listeners.
pub struct Owner<A> {
    pub(crate) key: OwnerKey,
    state: PhantomData<fn(A) -> A>,
}

impl<A> Owner<A> {
    pub(crate) fn new(key: OwnerKey) -> Self {
        Self { key, state: PhantomData }
    }
}

impl<A> Clone for Owner<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A> Copy for Owner<A> {}

impl<A> fmt::Debug for Owner<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Owner").field(&self.key).finish()
    }
}

/// What a callback of owner `A` works with: every view, through [`Ui`], and the owner's context.
pub struct Cx<'a, A> {
    pub(crate) ui: &'a mut Ui,
    pub(crate) owner: Owner<A>,
}

impl<A: 'static> Cx<'_, A> {
    /// The owner's resources, theme and services.
    #[doc(alias = "getContext")]
    pub fn context(&self) -> &Context {
        &self.ui.owners[self.owner.key].context
    }

    /// The owner, for code that must reach it later with only a [`Ui`] at hand.
    pub fn owner(&self) -> Owner<A> {
        self.owner
    }

    /// Replaces the context, and with it the theme, of the views that the owner makes from now on.
    pub fn set_context(&mut self, context: Context) {
        self.ui.owners[self.owner.key].context = context;
    }

    /// Converts density-independent pixels to whole pixels, rounding as a layout file does.
    pub fn dp(&self, dp: f32) -> i32 {
        self.context().dp(dp)
    }

    /// Puts a view that the app has built itself into the arena, with no parent and no style.
    pub fn adopt<T: View>(&mut self, view: T) -> Handle<T> {
        Handle::new(self.ui.insert(Box::new(view), self.owner.key))
    }
}

impl<A> Deref for Cx<'_, A> {
    type Target = Ui;

    fn deref(&self) -> &Ui {
        self.ui
    }
}

impl<A> DerefMut for Cx<'_, A> {
    fn deref_mut(&mut self) -> &mut Ui {
        self.ui
    }
}

impl<A> fmt::Debug for Cx<'_, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cx").field("owner", &self.owner).finish_non_exhaustive()
    }
}

impl Ui {
    /// Adds a value that will own views made with `context`.
    pub fn add_owner<A: 'static>(&mut self, state: A, context: Context) -> Owner<A> {
        Owner::new(self.owners.insert(OwnerSlot {
            state: Some(Box::new(state)),
            context,
            removed: false,
            alive: Arc::default(),
            named_clicks: Vec::new(),
        }))
    }

    /// Runs `change` on the owner, and then the callbacks that it caused.
    ///
    /// Gives `None` if the owner has been removed or is already running.
    pub fn update<A: 'static, R>(
        &mut self,
        owner: Owner<A>,
        change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R,
    ) -> Option<R> {
        self.enter(|ui| ui.with_owner(owner.key, change))
    }

    /// Removes the owner with all its views, attached or not, and what it has posted.
    pub fn remove_owner<A>(&mut self, owner: Owner<A>) {
        self.enter(|ui| {
            let owned: Vec<ViewKey> =
                ui.nodes.iter().filter(|(_, node)| node.owner == owner.key).map(|(key, _)| key).collect();
            for key in owned {
                // A view goes with its parent, unless the parent is someone else's.
                let node = &ui.nodes[key];
                if !node.has(Flags::REMOVED) && node.parent.is_none_or(|up| ui.nodes[up].owner != owner.key) {
                    ui.remove(key);
                }
            }
        });
        // Only now, so that the owner has heard its views' last callbacks.
        self.enter(|ui| {
            if let Some(slot) = ui.owners.get_mut(owner.key) {
                slot.removed = true;
                ui.tasks.removed_owners.push(owner.key);
            }
        });
    }

    /// The view's owner, to read from. Gives `None` if it is not an `A`, or is running.
    pub fn owner_of<A: 'static>(&self, view: Handle) -> Option<&A> {
        self.owners[self.live(view.key)?.owner].state.as_deref()?.downcast_ref()
    }

    /// Whether the owner's state was lost to a panic in one of its callbacks.
    pub fn has_crashed<A>(&self, owner: Owner<A>) -> bool {
        self.depth == 0 && self.owners.get(owner.key).is_some_and(|slot| slot.state.is_none())
    }

    /// Makes the arena usable again after a panic has been caught. The owner and views that were running
    /// are lost: find them with [`has_crashed`](Self::has_crashed) and remove the owner.
    pub fn recover_from_panic(&mut self) {
        self.depth = 0;
        self.in_farewell = false;
        self.unheard.clear();
        self.text_input.is_sending_enter = false;
        self.layout.abandon();
        for node in self.nodes.values_mut().filter(|node| node.widget.is_none()) {
            node.widget = Some(Box::new(crate::PlainView));
            self.owners[node.owner].state = None;
        }
    }

    /// Lifts the owner out of its slot for the length of `run`.
    pub(crate) fn lift_owner<R>(
        &mut self,
        owner: OwnerKey,
        run: impl FnOnce(&mut dyn Any, &mut Ui) -> R,
    ) -> Option<R> {
        let mut state = self.owners.get_mut(owner).filter(|slot| !slot.removed)?.state.take()?;
        self.depth += 1;
        let result = run(&mut *state, self);
        self.depth -= 1;
        self.owners[owner].state = Some(state);
        Some(result)
    }

    /// Gives `None` if the owner is gone, running, or not an `A`.
    pub(crate) fn with_owner<A: 'static, R>(
        &mut self,
        owner: OwnerKey,
        run: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R,
    ) -> Option<R> {
        self.lift_owner(owner, |state, ui| {
            Some(run(state.downcast_mut()?, &mut Cx { ui, owner: Owner::new(owner) }))
        })?
    }
}
