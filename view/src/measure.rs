//! The measure pass.

use std::fmt;
use std::ops::Deref;

use smallvec::SmallVec;
use viewloom_graphics::Size;

use crate::handle::{ViewKey, short_type_name};
use crate::node::Flags;
use crate::ui::expect;
use crate::{Cx, EventCx, Handle, MeasureSpec, Measured, Ui, View, ViewError, ViewNode, Visibility};

/// A packed width and height spec.
type Question = [u32; 2];

/// No spec packs to this.
const NEVER_ASKED: Question = [u32::MAX; 2];

/// Bounds the memory of a view that is asked ever new questions within one pass. It is room for every width
/// of a large screen in every mode, several times over.
const MAX_ANSWERS: usize = 1 << 15;

/// Memory for more answers than this is given back when they are forgotten.
const KEPT_CAPACITY: usize = 32;

/// A view's answers since it last changed. Remembering all of them, not only the last, is what keeps nested
/// weights from taking exponential time.
pub(crate) struct MeasureCache {
    /// Sorted by question.
    answers: SmallVec<[(Question, Measured); 2]>,
    /// The pass that last added an answer. A later pass that needs a new one forgets the old ones.
    pass: u16,
    /// What the parent asked last.
    asked: Question,
    /// What the widget and its children were last really measured for.
    worked_out: Question,
    pub(crate) result: Measured,
    /// No answer has been dropped since the view last changed, so these are all that its ancestors rely on.
    complete: bool,
}

impl MeasureCache {
    pub(crate) fn new() -> Self {
        Self {
            answers: SmallVec::new(),
            pass: 0,
            asked: NEVER_ASKED,
            worked_out: NEVER_ASKED,
            result: Measured::new(0, 0),
            complete: true,
        }
    }

    #[inline]
    pub(crate) fn forget(&mut self) {
        self.clear();
        self.complete = true;
    }

    #[inline]
    fn clear(&mut self) {
        self.answers.clear();
        if self.answers.capacity() > KEPT_CAPACITY {
            self.answers.shrink_to_fit();
        }
    }

    #[inline]
    fn find(&self, question: Question) -> Result<usize, usize> {
        self.answers.binary_search_by_key(&question, |(asked, _)| *asked)
    }

    #[inline]
    fn recall(&mut self, question: Question) -> Option<Measured> {
        self.asked = question;
        self.result = self.answers[self.find(question).ok()?].1;
        Some(self.result)
    }

    #[inline]
    fn remember(&mut self, question: Question, pass: u16) {
        if self.pass != pass || self.answers.len() == MAX_ANSWERS {
            self.complete &= self.answers.is_empty();
            self.clear();
            self.pass = pass;
        }
        if let Err(index) = self.find(question) {
            self.answers.insert(index, (question, self.result));
        }
    }
}

impl Ui {
    #[inline]
    pub(crate) fn measure(&mut self, key: ViewKey, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let question = [width.pack(), height.pack()];
        if let Some(known) = self.nodes[key].measure.recall(question) {
            return known;
        }
        let (pass, revisions) = (self.layout.pass, self.layout.revised.len());
        self.run_measure(key, question);
        let cache = &mut self.nodes[key].measure;
        if self.layout.revised.len() == revisions {
            cache.remember(question, pass);
        }
        cache.result
    }

    /// Forgets the answers of the view and its ancestors, without asking for a layout.
    pub(crate) fn forget_lineage(&mut self, key: ViewKey) {
        let mut next = Some(key);
        while let Some(node) = next.and_then(|key| self.nodes.get_mut(key)) {
            node.measure.forget();
            next = node.parent;
        }
    }

    /// If the last answer came from memory, the children are still measured for another question.
    #[inline]
    pub(crate) fn finish_measuring(&mut self, key: ViewKey) {
        let cache = &self.nodes[key].measure;
        if cache.asked != cache.worked_out {
            self.run_measure(key, cache.asked);
        }
    }

    /// Asks the view again everything that it has been asked, and returns whether no answer differs.
    pub(crate) fn answers_stand(&mut self, key: ViewKey) -> bool {
        let cache = &self.nodes[key].measure;
        let (count, last) = (cache.answers.len(), cache.result);
        let same = cache.complete
            && count > 0
            && (0..count).all(|index| {
                let known = self.nodes[key].measure.answers.get(index).copied();
                known.is_some_and(|(question, answer)| self.run_measure(key, question).result == answer)
            });
        self.nodes[key].measure.result = last;
        same
    }

    fn run_measure(&mut self, key: ViewKey, question: Question) -> &mut MeasureCache {
        let [width, height] = question.map(MeasureSpec::unpack);
        let result =
            self.lift(key, |widget, ui| widget.on_measure(&mut MeasureCx { ui, key }, width, height));
        let node = &mut self.nodes[key];
        node.flags.insert(Flags::NEEDS_LAYOUT);
        node.measure.worked_out = question;
        node.measure.result = result.unwrap_or(node.measure.result);
        &mut node.measure
    }
}

/// What a view may do while it is measured. It derefs to the view's own [`ViewNode`].
///
/// Methods that take a child panic if that view has been removed.
pub struct MeasureCx<'a> {
    pub(crate) ui: &'a mut Ui,
    pub(crate) key: ViewKey,
}

impl MeasureCx<'_> {
    /// A child's parameters, visibility and latest measurement.
    #[track_caller]
    #[inline]
    pub fn child<T>(&self, child: Handle<T>) -> &ViewNode {
        expect(self.ui.nodes.get(child.key).ok_or_else(|| self.ui.stale(child)))
    }

    /// Asks a child how large it wants to be.
    #[inline]
    pub fn measure<T>(&mut self, child: Handle<T>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.ui.measure(child.key, width, height)
    }

    /// Measures a child by its layout parameters, given this view's own specs. This view's padding, the
    /// child's margins and `used` are taken off the room.
    #[doc(alias("measureChild", "measureChildWithMargins"))]
    #[inline]
    pub fn measure_within<T>(
        &mut self,
        child: Handle<T>,
        width: MeasureSpec,
        height: MeasureSpec,
        used: Size,
    ) -> Measured {
        let (padding, node) = (self.padding(), self.child(child));
        let (params, margins) = (node.layout_params(), node.margins());
        let across = used.width.saturating_add(padding.horizontal() + margins.horizontal());
        let down = used.height.saturating_add(padding.vertical() + margins.vertical());
        let specs = (width.for_child(across, params.width()), height.for_child(down, params.height()));
        self.measure(child, specs.0, specs.1)
    }

    /// Works with a child of class `T` from the inside, as a table does with its rows. Gives `None` if it
    /// is of another class.
    ///
    /// If that changes what the child would answer, call [`forget_measurements`](Self::forget_measurements)
    /// on its context.
    pub fn with_child<T: View, R>(
        &mut self,
        child: Handle,
        work: impl FnOnce(&mut T, &mut MeasureCx<'_>) -> R,
    ) -> Option<R> {
        let key = self.ui.nodes.contains_key(child.key).then_some(child.key)?;
        self.ui.lift(key, |widget, ui| Some(work(widget.as_class_mut()?, &mut MeasureCx { ui, key })))?
    }

    /// Makes the next measurement of this view call `on_measure`, whatever the specs.
    #[doc(alias = "forceLayout")]
    pub fn forget_measurements(&mut self) {
        let cache = &mut self.ui.nodes[self.key].measure;
        cache.forget();
        cache.complete = false;
    }

    /// Runs `bind` with the view's owner, so that a container can make and fill its children from the app's
    /// state just before it measures them. Gives `None` if the owner is not an `A`, or itself asked for this
    /// layout; in that case another pass follows.
    ///
    /// Changes below this view ask for no further layout. Changes elsewhere cause one more pass.
    pub fn with_owner<A: 'static, R>(&mut self, bind: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> Option<R> {
        let owner = self.owner;
        if self.ui.owners[owner].state.is_none() {
            self.ui.request_layout(self.key);
        }
        self.edit_children(|cx| cx.ui.with_owner(owner, bind))
    }

    /// As [`with_owner`](Self::with_owner), for a container that needs nothing of its owner.
    pub fn edit_children<R>(&mut self, change: impl FnOnce(&mut EventCx<'_>) -> R) -> R {
        let outer = self.ui.layout.binding.replace(self.key);
        let result = change(&mut EventCx::new(self.ui, self.key));
        self.ui.layout.binding = outer;
        result
    }

    /// This view.
    pub fn handle(&self) -> Handle {
        Handle::new(self.key)
    }

    /// A view's class and id, for an error.
    pub fn name_of<T>(&self, view: Handle<T>) -> String {
        self.ui.name_of(view)
    }

    /// Makes the pass report `error` when it ends. Only the first is kept.
    pub fn fail(&mut self, error: ViewError) {
        self.ui.layout.error.get_or_insert(error);
    }
}

/// What tables and grids need besides.
impl MeasureCx<'_> {
    pub(crate) fn is_child(&self, view: Handle) -> bool {
        self.ui.nodes.get(view.key).is_some_and(|node| node.parent == Some(self.key))
    }

    pub(crate) fn child_is<T: View>(&self, child: Handle) -> bool {
        self.ui.cast::<T>(child).is_some()
    }

    /// The name of this view as a `T`, for an error. Its class cannot be looked up while it runs.
    pub fn own_name<T>(&self) -> String {
        self.ui.label(self.key, short_type_name::<T>())
    }

    pub(crate) fn density(&self) -> f32 {
        self.ui.context_of(self.key).density()
    }

    /// Whether nothing at or below this view has changed since it was placed.
    pub(crate) fn is_unchanged(&self) -> bool {
        !self.has(Flags::NEEDS_LAYOUT) && !self.measure.answers.is_empty()
    }

    /// Changes a child that is about to be measured, which takes no further pass.
    pub(crate) fn set_child_visibility(&mut self, child: Handle, visibility: Visibility) {
        let outer = self.ui.layout.binding.replace(self.key);
        self.ui.set_visibility(child.key, visibility);
        self.ui.layout.binding = outer;
    }

    /// Differs from one pass to the next.
    pub(crate) fn pass_serial(&self) -> u32 {
        self.ui.layout.serial
    }

    /// Whether the parent has had the answer already, and only the children are being measured for it.
    pub(crate) fn is_repeating(&self) -> bool {
        self.measure.find(self.measure.asked).is_ok()
    }

    /// Says that from now until the pass ends, this view may answer differently. Its ancestors ask it
    /// again, now and in the next pass, so it meets the same questions as if nothing were remembered.
    pub(crate) fn revise_answers(&mut self) {
        self.ui.forget_lineage(self.key);
        self.ui.layout.revised.push(self.key);
    }
}

impl Deref for MeasureCx<'_> {
    type Target = ViewNode;

    #[inline]
    fn deref(&self) -> &ViewNode {
        &self.ui.nodes[self.key]
    }
}

impl fmt::Debug for MeasureCx<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MeasureCx").field(&**self).finish()
    }
}
