//! The arena that holds a thread's views, and looking them up.

use std::collections::VecDeque;
use std::fmt;
use std::iter::successors;
use std::time::Duration;

use slotmap::SlotMap;
use viewloom_context::{Clock, Context};
use viewloom_graphics::Point;
use viewloom_resources::Id;

use crate::animation::Animations;
use crate::events::Clicked;
use crate::handle::{ViewKey, short_type_name};
use crate::layout::LayoutPass;
use crate::node::Flags;
use crate::owner::{OwnerKey, OwnerSlot};
use crate::tasks::Tasks;
use crate::tree::Tree;
use crate::{Change, EventCx, Handle, View, ViewError, ViewNode};

/// All the views of one thread, their owners, and the work that they have queued.
///
/// App code meets it as the [`Cx`](crate::Cx) that its callbacks get.
pub struct Ui {
    pub(crate) nodes: SlotMap<ViewKey, ViewNode>,
    pub(crate) owners: SlotMap<OwnerKey, OwnerSlot>,
    pub(crate) trees: Vec<Tree>,
    pub(crate) tasks: Tasks,
    pub(crate) layout: LayoutPass,
    pub(crate) animations: Animations,
    /// Where a drawing order is worked out, so that a scrolling list allocates nothing.
    pub(crate) order_scratch: Vec<Handle>,
    pub(crate) clock: Clock,
    pub(crate) text_input: crate::text_input::TextInput,
    pub(crate) touch_mode: bool,
    /// Where the latest gesture began, in its window.
    pub(crate) touched_at: Point,
    /// When the frame being drawn began.
    pub(crate) frame_time: Duration,
    /// The views that listen to their whole tree.
    pub(crate) observers: Vec<ViewKey>,
    /// Roots of removed subtrees that are yet to be freed.
    pub(crate) removed: Vec<ViewKey>,
    /// The names of the last few views with an id to be freed, for errors about stale handles.
    pub(crate) epitaphs: VecDeque<(ViewKey, String)>,
    /// Changes to views that were running at the time.
    pub(crate) unheard: Vec<(ViewKey, Change)>,
    /// How many passes, view methods and callbacks are on the stack. Nothing is freed until it is 0.
    pub(crate) depth: u32,
    /// A removed view's last callback is running, so removed views can still be reached.
    pub(crate) in_farewell: bool,
    pub(crate) hosts: Vec<std::rc::Rc<dyn std::any::Any>>,
}

impl Ui {
    /// An empty arena in touch mode, whose timers follow `clock`.
    pub fn new(clock: Clock) -> Self {
        Self {
            nodes: SlotMap::default(),
            owners: SlotMap::default(),
            trees: Vec::new(),
            tasks: Tasks::default(),
            layout: LayoutPass::default(),
            animations: Animations::default(),
            order_scratch: Vec::new(),
            clock,
            text_input: Default::default(),
            touch_mode: true,
            touched_at: Point::ZERO,
            frame_time: Duration::ZERO,
            observers: Vec::new(),
            removed: Vec::new(),
            epitaphs: VecDeque::new(),
            unheard: Vec::new(),
            depth: 0,
            in_farewell: false,
            hosts: Vec::new(),
        }
    }

    /// The time on its clock.
    #[doc(alias = "uptimeMillis")]
    pub fn now(&self) -> Duration {
        self.clock.now()
    }

    /// Offers the views something that only the layers above them can do, such as opening a window.
    pub fn set_host<H: 'static>(&mut self, host: H) {
        self.hosts.retain(|other| !other.is::<H>());
        self.hosts.push(std::rc::Rc::new(host));
    }

    /// What [`set_host`](Self::set_host) was given of this type.
    pub fn host<H: 'static>(&self) -> Option<std::rc::Rc<H>> {
        self.hosts.iter().find_map(|host| std::rc::Rc::clone(host).downcast().ok())
    }

    /// How many views it holds.
    pub fn view_count(&self) -> usize {
        self.nodes.len()
    }

    /// How many owners it holds.
    pub fn owner_count(&self) -> usize {
        self.owners.len()
    }

    /// Whether the handle's view still exists.
    pub fn contains<T>(&self, view: Handle<T>) -> bool {
        self.live(view.key).is_some()
    }

    /// The properties that the view shares with all others.
    ///
    /// # Panics
    /// If the view has been removed; see [`try_view`](Self::try_view).
    #[track_caller]
    pub fn view<T>(&self, view: Handle<T>) -> &ViewNode {
        expect(self.try_view(view))
    }

    /// As [`view`](Self::view), but a stale handle is an error.
    pub fn try_view<T>(&self, view: Handle<T>) -> Result<&ViewNode, ViewError> {
        self.live(view.key).ok_or_else(|| self.stale(view))
    }

    /// The view as its class, to read from it.
    ///
    /// # Panics
    /// If the view has been removed or is running; see [`try_get`](Self::try_get).
    #[track_caller]
    pub fn get<T: View>(&self, view: Handle<T>) -> &T {
        expect(self.try_get(view))
    }

    /// As [`get`](Self::get), but a stale handle is an error.
    pub fn try_get<T: View>(&self, view: Handle<T>) -> Result<&T, ViewError> {
        let widget = self.try_view(view)?.widget.as_deref();
        let widget =
            widget.ok_or_else(|| ViewError::Busy { view: self.label(view.key, short_type_name::<T>()) })?;
        widget.as_class().ok_or_else(|| ViewError::WrongClass {
            view: self.name_of(view),
            expected: short_type_name::<T>(),
        })
    }

    /// A handle to the same view as class `T`, if it is one or extends one.
    pub fn cast<T: View>(&self, view: Handle<impl Sized>) -> Option<Handle<T>> {
        self.live(view.key)?.widget.as_deref()?.as_class::<T>().map(|_| Handle::new(view.key))
    }

    /// The first view with `id` at or below `root`.
    #[doc(alias = "findViewById")]
    pub fn find_view<T>(&self, root: Handle<T>, id: Id) -> Option<Handle> {
        self.live(root.key)?;
        self.find_below(root.key, None, &|node| node.id == Some(id)).map(Handle::new)
    }

    /// The view's class and id, as in `Button "add"`, for messages.
    pub fn name_of<T>(&self, view: Handle<T>) -> String {
        match self.nodes.get(view.key) {
            Some(node) => self.label(view.key, node.class_name()),
            None => match self.epitaphs.iter().rfind(|(key, _)| *key == view.key) {
                Some((_, name)) => name.clone(),
                None => format!("the view of {view:?}"),
            },
        }
    }

    pub(crate) fn label(&self, key: ViewKey, class: &str) -> String {
        match self.id_name(key) {
            Some(id) => format!("{class} \"{id}\""),
            None => class.to_owned(),
        }
    }

    pub(crate) fn id_name(&self, key: ViewKey) -> Option<String> {
        let name = self.context_of(key).resources().name(self.nodes[key].id?)?;
        Some(name.entry().to_owned())
    }

    pub(crate) fn stale<T>(&self, view: Handle<T>) -> ViewError {
        ViewError::Stale { view: self.name_of(view) }
    }

    #[inline]
    pub(crate) fn live(&self, key: ViewKey) -> Option<&ViewNode> {
        self.nodes.get(key).filter(|node| !node.has(Flags::REMOVED) || self.in_farewell)
    }

    /// An owner outlives its views, so every view has a context.
    pub(crate) fn context_of(&self, key: ViewKey) -> &Context {
        &self.owners[self.nodes[key].owner].context
    }

    /// The view and then its ancestors.
    pub(crate) fn lineage(&self, key: ViewKey) -> impl Iterator<Item = ViewKey> {
        successors(Some(key), |key| self.nodes[*key].parent)
    }

    pub(crate) fn root_of(&self, key: ViewKey) -> ViewKey {
        self.lineage(key).last().unwrap_or(key)
    }

    /// Searches in document order, leaving out the child `skip`.
    pub(crate) fn find_below(
        &self,
        key: ViewKey,
        skip: Option<ViewKey>,
        wanted: &dyn Fn(&ViewNode) -> bool,
    ) -> Option<ViewKey> {
        let node = &self.nodes[key];
        if wanted(node) {
            return Some(key);
        }
        node.children()
            .filter(|child| Some(child.key) != skip)
            .find_map(|child| self.find_below(child.key, None, wanted))
    }

    /// Visits a subtree, parents first. Views that a visit moves elsewhere are left out.
    pub(crate) fn for_subtree(&mut self, key: ViewKey, visit: &mut dyn FnMut(&mut Ui, ViewKey)) {
        visit(self, key);
        for child in self.nodes[key].children() {
            if self.nodes[child.key].parent == Some(key) {
                self.for_subtree(child.key, visit);
            }
        }
    }

    /// Lifts the widget out of its slot, so that it and the arena can both be borrowed. Gives `None` if
    /// it is already out.
    #[inline]
    pub(crate) fn lift<R>(
        &mut self,
        key: ViewKey,
        run: impl FnOnce(&mut dyn View, &mut Ui) -> R,
    ) -> Option<R> {
        let mut widget = self.nodes[key].widget.take()?;
        self.depth += 1;
        let result = run(&mut *widget, self);
        if !self.unheard.is_empty() {
            self.catch_up(key, &mut *widget);
        }
        self.depth -= 1;
        self.nodes[key].widget = Some(widget);
        Some(result)
    }

    #[cold]
    fn catch_up(&mut self, key: ViewKey, widget: &mut dyn View) {
        while let Some(index) = self.unheard.iter().position(|(view, _)| *view == key) {
            let (_, change) = self.unheard.remove(index);
            self.tell(key, widget, change);
        }
    }

    fn tell(&mut self, key: ViewKey, widget: &mut dyn View, change: Change) {
        widget.on_change(&mut EventCx::new(self, key), change);
        // Only now, so that the listener finds a check box already toggled.
        if change == Change::Clicked {
            if let Some(parent) = self.nodes[key].parent {
                self.notify(parent, Change::ChildClicked(Handle::new(key)));
            }
            if !self.emit(key, Clicked) {
                self.click_by_name(key);
            }
        }
    }

    /// Calls one of the widget's event methods; the default stands in for a widget that is already running.
    pub(crate) fn call<R: Default>(
        &mut self,
        key: ViewKey,
        method: impl FnOnce(&mut dyn View, &mut EventCx<'_>) -> R,
    ) -> R {
        self.lift(key, |widget, ui| method(widget, &mut EventCx::new(ui, key))).unwrap_or_default()
    }

    /// Tells the widget of a change: now, or as soon as the method that it is running returns.
    pub(crate) fn notify(&mut self, key: ViewKey, change: Change) {
        if self.lift(key, |widget, ui| ui.tell(key, widget, change)).is_none() {
            self.unheard.push((key, change));
        }
    }
}

impl fmt::Debug for Ui {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui")
            .field("views", &self.nodes.len())
            .field("trees", &self.trees.len())
            .finish_non_exhaustive()
    }
}

/// Turns a programming error into a panic that reads well and points at the caller.
#[track_caller]
#[inline]
pub(crate) fn expect<T>(result: Result<T, ViewError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
