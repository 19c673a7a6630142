//! Showing one of several drawables: what selectors, level lists and animation lists have in common.

use std::time::Duration;

use viewloom_graphics::{Canvas, Insets, LayoutDirection, Rect, RectF, Size};
use viewloom_resources::StateSet;
use viewloom_resources::android::attr;

use super::Drawable;
use super::attrs::Attrs;
use super::children::Children;
use super::fade::{Fade, draw_faded, sooner};
use super::forward::forward;
use super::metrics::{self, NO_SIZE};

/// One child on the screen.
#[derive(Clone, Copy, Debug)]
struct Shown {
    index: usize,
    opacity: Fade,
}

#[derive(Debug, Default)]
pub(super) struct Switcher {
    children: Children,
    current: Option<Shown>,
    leaving: Option<Shown>,
    constant_size: bool,
    variable_padding: bool,
    enter_fade: Duration,
    exit_fade: Duration,
    /// Until it has been seen, there is nothing to fade from.
    was_drawn: bool,
}

impl Switcher {
    pub(super) fn read(attrs: &Attrs) -> Self {
        Self {
            constant_size: attrs.bool(attr::constantSize).unwrap_or(false),
            variable_padding: attrs.bool(attr::variablePadding).unwrap_or(false),
            enter_fade: attrs.millis(attr::enterFadeDuration).unwrap_or_default(),
            exit_fade: attrs.millis(attr::exitFadeDuration).unwrap_or_default(),
            ..Self::default()
        }
    }

    pub(super) fn push(&mut self, child: Box<dyn Drawable>) {
        self.children.push(child);
    }

    pub(super) fn selected(&self) -> Option<usize> {
        self.current.map(|shown| shown.index)
    }

    /// Shows the child at `index`, and returns whether that is another one.
    pub(super) fn select(&mut self, index: Option<usize>) -> bool {
        if index == self.selected() {
            return false;
        }
        let [enter, exit] =
            if self.was_drawn { [self.enter_fade, self.exit_fade] } else { [Duration::ZERO; 2] };
        let leaving = self.current.filter(|_| !exit.is_zero());
        self.leaving = leaving.map(|shown| Shown { opacity: shown.opacity.towards(0.0, exit), ..shown });
        self.current = index.map(|index| Shown { index, opacity: Fade::at(0.0).towards(1.0, enter) });
        true
    }

    pub(super) fn was_drawn(&self) -> bool {
        self.was_drawn
    }

    pub(super) fn child_mut(&mut self, index: usize) -> &mut dyn Drawable {
        &mut *self.children[index]
    }

    fn child(&self) -> Option<&dyn Drawable> {
        self.selected().map(|index| &*self.children[index])
    }

    fn change(&mut self, change: impl FnMut(&mut dyn Drawable) -> bool) -> bool {
        let shown = [self.current, self.leaving].map(|shown| shown.map(|shown| shown.index));
        self.children.change(|index| shown.contains(&Some(index)), change)
    }
}

impl Drawable for Switcher {
    forward!(children: set_alpha, set_tint, set_hotspot);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        self.was_drawn = true;
        for Shown { index, opacity } in self.current.into_iter().chain(self.leaving) {
            draw_faded(canvas, bounds, opacity.value(), |canvas| self.children[index].draw(canvas, bounds));
        }
    }

    fn intrinsic_size(&self) -> Option<Size> {
        if !self.constant_size {
            return self.child()?.intrinsic_size();
        }
        metrics::if_any(
            self.children.iter().filter_map(|child| child.intrinsic_size()).fold(NO_SIZE, metrics::larger),
        )
    }

    fn padding(&self) -> Option<Insets> {
        if self.variable_padding {
            return self.child()?.padding();
        }
        self.children
            .iter()
            .filter_map(|child| child.padding())
            .reduce(|a, b| metrics::combine(a, b, i32::max))
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        let solid = self.current.filter(|shown| shown.opacity.value() >= 1.0);
        solid.map_or(Rect::EMPTY, |shown| self.children[shown.index].opaque_rect(bounds))
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        self.child()?.outline(bounds)
    }

    fn set_state(&mut self, state: StateSet) -> bool {
        self.change(|child| child.set_state(state))
    }

    fn set_level(&mut self, level: u16) -> bool {
        self.change(|child| child.set_level(level))
    }

    fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        self.change(|child| child.set_layout_direction(direction))
    }

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        let mut next = None;
        for shown in self.current.iter_mut().chain(&mut self.leaving) {
            next = sooner(next, sooner(shown.opacity.animate(now), self.children[shown.index].animate(now)));
        }
        self.leaving = self.leaving.filter(|shown| shown.opacity.value() > 0.0);
        next
    }
}
