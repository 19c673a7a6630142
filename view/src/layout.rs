//! The layout pass, and requests for one.

use std::ops::{Deref, DerefMut};

use viewloom_graphics::{Point, Rect};

use crate::events::LayoutChanged;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::spec::clamp_offset;
use crate::{Change, Handle, MeasureCx, Ui, ViewError};

#[derive(Default)]
pub(crate) struct LayoutPass {
    pub(crate) pass: u16,
    running: bool,
    /// Requests made while the pass runs, which it would otherwise wipe out on its way.
    late_requests: Vec<ViewKey>,
    /// Childless views whose content has changed, but perhaps not their size.
    pub(crate) suspects: Vec<ViewKey>,
    /// The container that is filling its children, and will measure them next.
    pub(crate) binding: Option<ViewKey>,
    /// Views whose answers depend on what they were asked before in this pass, once for each such change.
    pub(crate) revised: Vec<ViewKey>,
    /// Counts the passes, also those that only measure.
    pub(crate) serial: u32,
    /// An ancestor's whole area is already due for drawing.
    redrawing: bool,
    pub(crate) error: Option<ViewError>,
}

impl LayoutPass {
    /// Forgets a pass that a panic has cut short.
    pub(crate) fn abandon(&mut self) {
        let (suspects, revised) = (std::mem::take(&mut self.suspects), std::mem::take(&mut self.revised));
        *self = Self { pass: self.pass, serial: self.serial, suspects, revised, ..Self::default() };
    }
}

impl Ui {
    pub(crate) fn request_layout(&mut self, key: ViewKey) {
        let mut next = Some(key);
        while let Some(current) = next {
            if self.layout.binding == next {
                return;
            }
            let node = &mut self.nodes[current];
            node.flags.insert(Flags::NEEDS_LAYOUT);
            node.measure.forget();
            next = node.parent;
        }
        if self.layout.running && self.nodes[key].is_attached() {
            self.layout.late_requests.push(key);
        }
    }

    /// As [`request_layout`](Self::request_layout), when only the view's content has changed. If it turns out
    /// to measure the same, its ancestors are left alone.
    pub(crate) fn request_content_layout(&mut self, key: ViewKey) {
        let node = &mut self.nodes[key];
        if node.group.is_some() || node.has(Flags::NEEDS_LAYOUT) || !node.is_attached() || self.layout.running
        {
            self.request_layout(key);
        } else if !node.has(Flags::SUSPECT) {
            node.flags.insert(Flags::SUSPECT);
            self.layout.suspects.push(key);
        }
    }

    /// Lays out in place each suspect that measures the same, and requests layout for the others.
    pub(crate) fn examine_suspects(&mut self) -> Result<(), ViewError> {
        let mut outcome = Ok(());
        while let Some(key) = self.layout.suspects.pop() {
            let Some(node) = self.nodes.get_mut(key) else { continue };
            node.flags.remove(Flags::SUSPECT);
            let (frame, placed) = (node.frame, node.has(Flags::LAID_OUT) && !node.has(Flags::NEEDS_LAYOUT));
            let settled = self.layout_pass(|ui| {
                let same = placed && ui.answers_stand(key);
                if same {
                    ui.place(key, frame);
                }
                same
            });
            if settled != Ok(true) {
                self.request_layout(key);
            }
            outcome = outcome.and(settled.map(drop));
        }
        outcome
    }

    /// Runs `steps`, which measure or place views, as one pass.
    pub(crate) fn layout_pass<R>(&mut self, steps: impl FnOnce(&mut Ui) -> R) -> Result<R, ViewError> {
        let outer = std::mem::replace(&mut self.layout.running, true);
        if !outer {
            self.layout.serial = self.layout.serial.wrapping_add(1);
            while let Some(key) = self.layout.revised.pop() {
                self.forget_lineage(key);
            }
        }
        let result = steps(self);
        self.layout.running = outer;
        if !outer {
            while let Some(key) = self.layout.late_requests.pop() {
                self.request_layout(key);
            }
        }
        self.layout.error.take().map_or(Ok(result), Err)
    }

    pub(crate) fn place(&mut self, key: ViewKey, frame: Rect) {
        self.finish_measuring(key);
        let node = &mut self.nodes[key];
        let old = node.frame;
        if old == frame && !node.has(Flags::NEEDS_LAYOUT) {
            return;
        }
        node.flags.remove(Flags::NEEDS_LAYOUT);
        if node.has(Flags::LAID_OUT) {
            self.animate_move(key, old, frame);
        }
        self.nodes[key].flags.insert(Flags::LAID_OUT);
        let outer = self.layout.redrawing;
        let repainted = old != frame && self.move_frame(key, frame);
        // A layer keeps its pixels when it moves, so what happens inside it must still be tracked.
        self.layout.redrawing = (outer || repainted) && !self.nodes[key].has_layer();
        self.lift(key, |widget, ui| widget.on_layout(&mut LayoutCx(MeasureCx { ui, key })));
        self.layout.redrawing = outer;
        self.emit(key, LayoutChanged { old, new: frame });
    }

    /// Returns whether everything that the view and its descendants can draw is now due for drawing.
    fn move_frame(&mut self, key: ViewKey, frame: Rect) -> bool {
        let track = !self.layout.redrawing;
        if track {
            self.invalidate_in_parent(key);
        }
        let node = &mut self.nodes[key];
        let old = std::mem::replace(&mut node.frame, frame).size();
        if track {
            self.invalidate_in_parent(key);
        }
        if old != frame.size() {
            self.free_layer(key);
            self.notify(key, Change::SizeWas(old));
        }
        track
    }
}

/// What a view may do while it places its children. It derefs to a [`MeasureCx`], since a layout may still
/// measure them.
#[derive(Debug)]
pub struct LayoutCx<'a>(MeasureCx<'a>);

impl LayoutCx<'_> {
    /// Puts a child's top left at (`x`, `y`) in this view, at its measured size.
    #[doc(alias = "layout")]
    #[inline]
    pub fn place<T>(&mut self, child: Handle<T>, x: i32, y: i32) {
        let (size, x, y) = (self.child(child).measured().size(), clamp_offset(x), clamp_offset(y));
        self.0.ui.place(child.key, Rect::new(x, y, x + size.width, y + size.height));
    }

    /// Gives a child a frame, whatever it measured.
    pub fn set_frame<T>(&mut self, child: Handle<T>, frame: Rect) {
        let [left, top, right, bottom] = [frame.left, frame.top, frame.right, frame.bottom].map(clamp_offset);
        self.0.ui.place(child.key, Rect::new(left, top, right, bottom));
    }

    /// Scrolls this view's content.
    pub fn scroll_to(&mut self, position: Point) {
        self.0.ui.scroll_to(self.0.key, position);
    }

    /// Moves every child by `by`. The view promises that what its [`on_draw`](crate::View::on_draw) paints has moved
    /// with them, so that the pixels can be moved instead of drawn again.
    #[doc(alias("offsetChildrenTopAndBottom", "offsetChildrenLeftAndRight"))]
    pub fn offset_children(&mut self, by: Point) {
        let (ui, key, by) = (&mut *self.0.ui, self.0.key, Point::new(clamp_offset(by.x), clamp_offset(by.y)));
        if by == Point::ZERO {
            return;
        }
        for child in ui.nodes[key].children() {
            let old = ui.nodes[child.key].frame;
            let new = Rect::from_size(old.size())
                .offset(clamp_offset(old.left + by.x), clamp_offset(old.top + by.y));
            ui.nodes[child.key].frame = new;
            ui.emit(child.key, LayoutChanged { old, new });
        }
        if !ui.layout.redrawing {
            ui.slide(key, by);
        }
    }

    /// Draws this view again, for content that moves although its frame does not.
    pub fn invalidate(&mut self) {
        if !self.0.ui.layout.redrawing {
            self.0.ui.invalidate(self.0.key);
        }
    }
}

impl<'a> Deref for LayoutCx<'a> {
    type Target = MeasureCx<'a>;

    #[inline]
    fn deref(&self) -> &MeasureCx<'a> {
        &self.0
    }
}

impl DerefMut for LayoutCx<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
