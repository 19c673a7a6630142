//! Showing a tree of views: what a window, or any other host, calls.

use std::time::Duration;

use viewloom_graphics::{Canvas, Damage, Insets, Rect, Size};
use viewloom_input::{KeyEvent, MotionAction, MotionEvent};

use crate::events::{GlobalLayout, PreDraw};
use crate::handle::ViewKey;
use crate::invalidate::Redraw;
use crate::keys::{MenuKey, TrackedKey};
use crate::node::Flags;
use crate::{Change, Edit, Handle, KeyHandler, LayoutSize, MeasureSpec, Ui, View, ViewError, ViewNode};

/// What is kept for each attached root.
#[derive(Default)]
pub(crate) struct Tree {
    pub(crate) root: ViewKey,
    pub(crate) damage: Damage,
    pub(crate) slides: crate::draw::Slides,
    pub(crate) redraws: Vec<Redraw>,
    pub(crate) window_focused: bool,
    pub(crate) hovered: Option<ViewKey>,
    pub(crate) tracked_key: Option<TrackedKey>,
    pub(crate) menu_key: MenuKey,
    /// If nothing has the focus after the next layout, something should take it.
    pub(crate) seeks_focus: bool,
    /// The focused view should be scrolled to after the next layout.
    pub(crate) focus_unrevealed: bool,
    frame_requests: Vec<ViewKey>,
    specs: Option<(MeasureSpec, MeasureSpec)>,
    pub(crate) hidden: bool,
    insets: Insets,
    insets_undelivered: bool,
    insets_taker: Option<ViewKey>,
}

/// A tree of views that is being shown.
///
/// A frame is [`begin_frame`](Self::begin_frame), [`layout`](Self::layout),
/// [`take_damage`](Self::take_damage) and [`draw_damage`](Self::draw_damage); [`render`](Self::render) does all four.
/// Once the root is detached or removed, every method does nothing.
#[doc(alias = "AttachInfo")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ViewTree {
    root: ViewKey,
}

impl ViewTree {
    /// Starts showing `root`, which must have no parent, as if in a focused window.
    pub fn attach<T>(ui: &mut Ui, root: Handle<T>) -> Result<Self, ViewError> {
        Self::attach_to_window(ui, root.any(), true)
    }

    /// As [`attach`](Self::attach), for a window that has yet to [get the focus](Self::set_window_focused).
    pub fn attach_unfocused<T>(ui: &mut Ui, root: Handle<T>) -> Result<Self, ViewError> {
        Self::attach_to_window(ui, root.any(), false)
    }

    fn attach_to_window(ui: &mut Ui, root: Handle, window_focused: bool) -> Result<Self, ViewError> {
        let node = ui.try_view(root)?;
        if node.parent.is_some() || node.is_attached() {
            return Err(ViewError::AlreadyAdded { view: ui.name_of(root) });
        }
        let root = root.key;
        ui.trees.push(Tree {
            root,
            window_focused,
            seeks_focus: true,
            focus_unrevealed: true,
            ..Tree::default()
        });
        ui.enter(|ui| {
            ui.resolve_direction(root);
            ui.attach_subtree(root);
            ui.request_layout(root);
            ui.for_subtree(root, &mut |ui, key| ui.notify(key, Change::WindowVisibility(true)));
        });
        Ok(Self { root })
    }

    /// The root view.
    pub fn root(self) -> Handle {
        Handle::new(self.root)
    }

    /// Whether the tree is still being shown.
    pub fn is_attached(self, ui: &Ui) -> bool {
        ui.trees.iter().any(|tree| tree.root == self.root)
    }

    /// Stops showing the tree, and keeps its views.
    pub fn detach(self, ui: &mut Ui) {
        self.enter(ui, |ui| ui.close_tree(self.root));
    }

    fn state(self, ui: &mut Ui) -> Option<&mut Tree> {
        ui.trees.iter_mut().find(|tree| tree.root == self.root)
    }

    fn enter<R: Default>(self, ui: &mut Ui, run: impl FnOnce(&mut Ui) -> R) -> R {
        if self.state(ui).is_some() { ui.enter(run) } else { R::default() }
    }

    /// Tells the views whether their window is the one that gets keys.
    #[doc(alias = "onWindowFocusChanged")]
    pub fn set_window_focused(self, ui: &mut Ui, focused: bool) {
        if let Some(tree) = self.state(ui).filter(|tree| tree.window_focused != focused) {
            (tree.window_focused, tree.tracked_key, tree.menu_key) = (focused, None, MenuKey::Up);
            ui.enter(|ui| ui.for_subtree(self.root, &mut |ui, key| ui.set_window_focused(key, focused)));
        }
    }

    /// Tells the views whether their window can be seen. A hidden tree asks for no frames.
    pub fn set_window_visible(self, ui: &mut Ui, visible: bool) {
        if let Some(tree) = self.state(ui).filter(|tree| tree.hidden == visible) {
            tree.hidden = !visible;
            ui.enter(|ui| {
                ui.for_subtree(self.root, &mut |ui, key| ui.notify(key, Change::WindowVisibility(visible)))
            });
        }
    }

    /// Says how much of each edge the system bars cover. The first view that fits system windows takes
    /// that as its padding.
    pub fn set_insets(self, ui: &mut Ui, insets: Insets) {
        if let Some(tree) = self.state(ui).filter(|tree| tree.insets != insets) {
            (tree.insets, tree.insets_undelivered) = (insets, true);
        }
    }

    /// Whether any view that is shown scrolls its children, or is an editor that fills its room, so that the tree can do with less room.
    #[doc(alias = "isScrollContainer")]
    pub fn shows_scroll_container(self, ui: &Ui) -> bool {
        fn is_text_area(node: &ViewNode, widget: &dyn View) -> bool {
            let params = node.layout_params();
            widget.as_editor().is_some()
                && (params.height() == LayoutSize::MatchParent || params.height() == LayoutSize::Pixels(0))
        }
        fn search(ui: &Ui, key: ViewKey) -> bool {
            ui.nodes.get(key).filter(|node| node.is_visible()).is_some_and(|node| {
                node.widget
                    .as_ref()
                    .is_some_and(|widget| widget.delays_child_press() || is_text_area(node, &**widget))
                    || node.children().any(|child| search(ui, child.key))
            })
        }
        search(ui, self.root)
    }

    /// When the tree next needs a frame: a time in the past means now, and `None` that it is at rest.
    pub fn next_frame(self, ui: &Ui) -> Option<Duration> {
        let tree = ui.trees.iter().find(|tree| tree.root == self.root && !tree.hidden)?;
        let busy = !tree.damage.is_empty()
            || !tree.frame_requests.is_empty()
            || tree.insets_undelivered
            || tree.seeks_focus
            || tree.focus_unrevealed
            || !ui.layout.suspects.is_empty()
            || ui.nodes[self.root].has(Flags::NEEDS_LAYOUT);
        let later = tree.redraws.iter().map(|redraw| redraw.due);
        if busy { Some(Duration::ZERO) } else { later.chain(ui.next_animation_frame(self.root)).min() }
    }

    /// Starts a frame: fixes its time, and moves on whatever is animating.
    pub fn begin_frame(self, ui: &mut Ui) {
        ui.frame_time = ui.now();
        ui.advance_animations(self.root);
        let Some(tree) = self.state(ui).filter(|tree| tree.frame_requests.len() + tree.redraws.len() > 0)
        else {
            return;
        };
        let (requests, redraws) = (tree.frame_requests.len(), tree.redraws.len());
        ui.enter(|ui| {
            for index in (0..redraws).rev() {
                let now = ui.frame_time;
                let Some(tree) = self.state(ui).filter(|tree| tree.redraws[index].due <= now) else {
                    continue;
                };
                let Redraw { key, area, .. } = tree.redraws.swap_remove(index);
                if ui.nodes.contains_key(key) {
                    ui.invalidate_rect(key, area);
                }
            }
            for index in 0..requests {
                let Some(key) = self.state(ui).and_then(|tree| tree.frame_requests.get(index).copied())
                else {
                    break;
                };
                if let Some(node) = ui
                    .nodes
                    .get_mut(key)
                    .filter(|node| node.flags.contains(Flags::WANTS_FRAME | Flags::ATTACHED))
                {
                    node.flags.remove(Flags::WANTS_FRAME);
                    ui.call(key, |widget, cx| widget.on_frame(cx));
                }
            }
            if let Some(tree) = self.state(ui) {
                tree.frame_requests.drain(..requests.min(tree.frame_requests.len()));
            }
        });
    }

    /// The size that the root wants. Nothing is placed.
    pub fn measure(self, ui: &mut Ui, width: MeasureSpec, height: MeasureSpec) -> Result<Size, ViewError> {
        let size = self.enter(ui, |ui| {
            self.deliver_insets(ui);
            let examined = ui.examine_suspects();
            Some(examined.and(ui.layout_pass(|ui| ui.measure(self.root, width, height).size())))
        });
        size.unwrap_or(Ok(Size::default()))
    }

    /// Measures and places what has changed, with the root at (0, 0), and returns the root's size.
    ///
    /// A request for layout made meanwhile causes one more pass; further ones wait for the next frame. After
    /// an error the rest of the tree is still laid out.
    pub fn layout(self, ui: &mut Ui, width: MeasureSpec, height: MeasureSpec) -> Result<Size, ViewError> {
        let Some(tree) = self.state(ui) else { return Ok(Size::default()) };
        let resized = tree.specs.replace((width, height)) != Some((width, height));
        let mut outcome = Ok(());
        ui.enter(|ui| {
            self.deliver_insets(ui);
            outcome = ui.examine_suspects();
            let dirty = |ui: &Ui| ui.nodes[self.root].has(Flags::NEEDS_LAYOUT);
            if resized || dirty(ui) {
                outcome = outcome.clone().and(self.lay_out_once(ui, width, height));
                if dirty(ui) {
                    outcome = outcome.clone().and(self.lay_out_once(ui, width, height));
                }
                ui.broadcast(self.root, GlobalLayout);
            }
            self.settle_focus(ui);
        });
        outcome.map(|()| ui.nodes.get(self.root).map(|node| node.size()).unwrap_or_default())
    }

    fn lay_out_once(self, ui: &mut Ui, width: MeasureSpec, height: MeasureSpec) -> Result<(), ViewError> {
        let outcome = ui.layout_pass(|ui| {
            let size = ui.measure(self.root, width, height).size();
            ui.place(self.root, Rect::from_size(size));
        });
        ui.layout.pass = ui.layout.pass.wrapping_add(1);
        outcome
    }

    fn deliver_insets(self, ui: &mut Ui) {
        let Some(tree) = self.state(ui).filter(|tree| tree.insets_undelivered) else { return };
        tree.insets_undelivered = false;
        let (insets, previous) = (tree.insets, tree.insets_taker.take());
        let taker = match insets {
            Insets::ZERO => None,
            _ => ui.find_below(self.root, None, &|node| node.has(Flags::FITS_SYSTEM_WINDOWS)),
        };
        if let Some(previous) = previous.filter(|key| Some(*key) != taker && ui.nodes.contains_key(*key)) {
            Edit::<()>::new(ui, previous).set_padding(Insets::ZERO);
        }
        if let Some(taker) = taker {
            Edit::<()>::new(ui, taker).set_padding(insets);
        }
        if let Some(tree) = self.state(ui) {
            tree.insets_taker = taker;
        }
    }

    fn settle_focus(self, ui: &mut Ui) {
        let Some(tree) = self.state(ui) else { return };
        let (seeks, reveals) =
            (std::mem::take(&mut tree.seeks_focus), std::mem::take(&mut tree.focus_unrevealed));
        match ui.focused_in(self.root) {
            Some(focused) if reveals => {
                ui.reveal(Handle::<()>::new(focused), ui.focused_rect(Handle::<()>::new(focused)))
            }
            None if seeks && !ui.touch_mode => _ = ui.focus_default(self.root),
            _ => {}
        }
    }

    /// Runs the pre-draw listeners, and hands over the areas that have changed since the last call. It is
    /// `None` if a listener has put the drawing off.
    pub fn take_damage(self, ui: &mut Ui) -> Option<Damage> {
        self.enter(ui, |ui| {
            let observers = ui.observers_of(self.root);
            if observers.into_iter().fold(false, |put_off, key| ui.ask(key, &PreDraw) | put_off) {
                ui.redraw_at(self.root, Some(Rect::EMPTY), Duration::ZERO);
                return None;
            }
            ui.advance_poses(self.root);
            self.state(ui).map(|tree| {
                let mut damage = std::mem::take(&mut tree.damage);
                tree.slides.take_into(&mut damage);
                damage
            })
        })
    }

    /// Draws everything that shows in `area`, replacing what the canvas has there.
    pub fn draw(self, ui: &mut Ui, canvas: &mut Canvas<'_>, area: Rect) {
        self.enter(ui, |ui| ui.draw_tree(self.root, canvas, area));
    }

    /// Draws what [`take_damage`](Self::take_damage) gave, or what a surface has made of that. If the canvas still
    /// holds the last frame, what has scrolled is moved instead of drawn.
    pub fn draw_damage(self, ui: &mut Ui, canvas: &mut Canvas<'_>, damage: &Damage) {
        let rest = self.state(ui).and_then(|tree| tree.slides.apply(canvas, damage));
        rest.as_ref().unwrap_or(damage).rects().iter().for_each(|area| self.draw(ui, canvas, *area));
    }

    /// Runs a whole frame onto a canvas that still holds the previous one, with the root filling it.
    /// Returns the areas that were drawn.
    pub fn render(self, ui: &mut Ui, canvas: &mut Canvas<'_>) -> Result<Damage, ViewError> {
        let size = canvas.size();
        self.begin_frame(ui);
        self.layout(ui, MeasureSpec::Exactly(size.width), MeasureSpec::Exactly(size.height))?;
        let damage = self.take_damage(ui).unwrap_or_default();
        self.draw_damage(ui, canvas, &damage);
        Ok(damage)
    }

    /// Delivers a touch, hover or wheel event in the window's coordinates, and returns whether it was consumed.
    #[doc(alias = "dispatchTouchEvent")]
    pub fn dispatch_motion(self, ui: &mut Ui, event: &MotionEvent) -> bool {
        if event.action() == MotionAction::Down {
            ui.touched_at = viewloom_graphics::Point::new(event.x() as i32, event.y() as i32);
            ui.set_touch_mode(true);
        }
        self.enter(ui, |ui| {
            let root = &ui.nodes[self.root];
            let transformed =
                root.matrix().and_then(|_| Some(event.mapped(root.mapping_from_parent(Default::default())?)));
            let event = transformed.as_ref().unwrap_or(event);
            match event.action() {
                MotionAction::HoverEnter | MotionAction::HoverMove | MotionAction::HoverExit => {
                    ui.hover(self.root, event)
                }
                MotionAction::Scroll => ui.wheel(self.root, event),
                MotionAction::Outside => ui.touch_own(self.root, event),
                _ => ui.touch(self.root, event),
            }
        })
    }

    /// Delivers a key to the focused view, then to `fallback` (pass `&mut ()` for none), and then uses it
    /// to move the focus. Returns whether any of them consumed it.
    #[doc(alias = "dispatchKeyEvent")]
    pub fn dispatch_key(self, ui: &mut Ui, event: KeyEvent, fallback: &mut dyn KeyHandler) -> bool {
        self.enter(ui, |ui| ui.key(self.root, event, fallback))
    }
}

impl Ui {
    pub(crate) fn tree_of(&self, key: ViewKey) -> Option<&Tree> {
        let root = self.root_of(key);
        self.trees.iter().find(|tree| tree.root == root)
    }

    pub(crate) fn tree_of_mut(&mut self, key: ViewKey) -> Option<&mut Tree> {
        let root = self.root_of(key);
        self.trees.iter_mut().find(|tree| tree.root == root)
    }

    /// Stops showing the tree, if `root` is the root of one.
    pub(crate) fn close_tree(&mut self, root: ViewKey) {
        self.detach_subtree(root);
        self.trees.retain(|tree| tree.root != root);
    }

    /// Lists the view for the next frame if it has asked for one, perhaps while it was detached.
    pub(crate) fn resume_frames(&mut self, key: ViewKey) {
        if self.nodes[key].has(Flags::WANTS_FRAME)
            && let Some(tree) = self.tree_of_mut(key)
        {
            tree.frame_requests.push(key);
        }
    }

    pub(crate) fn redeliver_insets(&mut self, key: ViewKey) {
        if let Some(tree) = self.tree_of_mut(key) {
            tree.insets_undelivered |= tree.insets != Insets::ZERO;
        }
    }
}
