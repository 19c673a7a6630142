//! `<selector>` and `<animated-selector>`.

use std::time::Duration;

use viewloom_resources::{Diagnostic, Id, StateSet, StateSpec, android::attr};

use super::Drawable;
use super::attrs::Attrs;
use super::forward::forward;
use super::loader::Loader;
use super::switcher::Switcher;

/// Shows the first of its items that fits the state, or nothing if none does.
#[doc(alias = "selector")]
#[derive(Debug, Default)]
pub struct StateListDrawable {
    roles: Vec<Role>,
    items: Switcher,
    /// The item that fits the state. A transition may be showing on the way to it.
    wanted: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Role {
    Item(StateSpec, Option<Id>),
    Transition(Id, Id),
}

impl StateListDrawable {
    /// A list with no items.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an item for when all `required` states are present and all `excluded` ones are absent.
    #[must_use]
    #[doc(alias = "addState")]
    pub fn with_state(
        mut self,
        required: StateSet,
        excluded: StateSet,
        item: impl Into<Box<dyn Drawable>>,
    ) -> Self {
        self.push(Role::Item(StateSpec::new(required, excluded), None), item.into());
        self
    }

    /// Adds an item that fits every state. Add it last.
    #[must_use]
    pub fn with_default(self, item: impl Into<Box<dyn Drawable>>) -> Self {
        self.with_state(StateSet::empty(), StateSet::empty(), item)
    }

    fn push(&mut self, role: Role, item: Box<dyn Drawable>) {
        self.items.push(item);
        if self.wanted.is_none() && matches!(role, Role::Item(spec, _) if spec.matches(StateSet::ENABLED)) {
            self.wanted = Some(self.roles.len());
            self.items.select(self.wanted);
        }
        self.roles.push(role);
    }

    fn transition(&self, from: Option<usize>, to: Option<usize>) -> Option<usize> {
        let (Role::Item(_, Some(from)), Role::Item(_, Some(to))) = (self.roles[from?], self.roles[to?])
        else {
            return None;
        };
        self.roles.iter().position(|role| *role == Role::Transition(from, to))
    }

    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let mut list = Self { items: Switcher::read(attrs), ..Self::default() };
        let is_animated = attrs.tag() == "animated-selector";
        loader.each(attrs, &["item", "transition"][..1 + usize::from(is_animated)], |loader, item| {
            let role = if item.tag() == "item" {
                Role::Item(StateSpec::from_attributes(item), is_animated.then(|| item.id(attr::id)).flatten())
            } else {
                let ends = item.id(attr::fromId).zip(item.id(attr::toId));
                ends.map(|(from, to)| Role::Transition(from, to))
                    .ok_or_else(|| item.lacks("android:fromId and android:toId"))?
            };
            loader.content(item).map(|content| list.push(role, content))
        })?;
        Ok(list)
    }
}

impl Drawable for StateListDrawable {
    forward!(items: draw, intrinsic_size, padding, opaque_rect, outline);
    forward!(items: set_level, set_layout_direction, set_alpha, set_tint, set_hotspot);

    fn set_state(&mut self, state: StateSet) -> bool {
        let fitting =
            self.roles.iter().position(|role| matches!(role, Role::Item(spec, _) if spec.matches(state)));
        let before = std::mem::replace(&mut self.wanted, fitting);
        let mut switched = false;
        if before != fitting {
            let transition = self.transition(before, fitting).filter(|index| {
                let animation = self.items.child_mut(*index);
                animation.set_running(false) && animation.set_running(true) && self.items.was_drawn()
            });
            switched = self.items.select(transition.or(fitting));
        }
        switched | self.items.set_state(state)
    }

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        let next = self.items.animate(now);
        if next.is_none() && self.items.select(self.wanted) { self.items.animate(now) } else { next }
    }
}
