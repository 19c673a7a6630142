//! `<selector>`.

use viewloom_resources::{Diagnostic, StateSet, StateSpec};

use super::Drawable;
use super::attrs::Attrs;
use super::forward::forward;
use super::loader::Loader;
use super::switcher::Switcher;

/// Shows the first of its items that fits the state, or nothing if none does.
#[doc(alias = "selector")]
#[derive(Debug, Default)]
pub struct StateListDrawable {
    specs: Vec<StateSpec>,
    items: Switcher,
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
        self.push(StateSpec::new(required, excluded), item.into());
        self
    }

    /// Adds an item that fits every state. Add it last.
    #[must_use]
    pub fn with_default(self, item: impl Into<Box<dyn Drawable>>) -> Self {
        self.with_state(StateSet::empty(), StateSet::empty(), item)
    }

    fn push(&mut self, spec: StateSpec, item: Box<dyn Drawable>) {
        self.items.push(item);
        if self.items.selected().is_none() && spec.matches(StateSet::ENABLED) {
            self.items.select(Some(self.specs.len()));
        }
        self.specs.push(spec);
    }

    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let mut list = Self { specs: Vec::new(), items: Switcher::read(attrs) };
        loader.each(attrs, &["item"], |loader, item| {
            let spec = StateSpec::from_attributes(item);
            loader.content(item).map(|content| list.push(spec, content))
        })?;
        Ok(list)
    }
}

impl Drawable for StateListDrawable {
    forward!(items: draw, intrinsic_size, padding, opaque_rect, outline, animate);
    forward!(items: set_level, set_layout_direction, set_alpha, set_tint, set_hotspot);

    fn set_state(&mut self, state: StateSet) -> bool {
        self.items.select(self.specs.iter().position(|spec| spec.matches(state)))
            | self.items.set_state(state)
    }
}
