//! View states, and colours that depend on them.

use std::sync::Arc;

use crate::android::attr;
use crate::{AttrId, TypedArray};

macro_rules! states {
    ($($name:ident $attr:ident $bit:literal)*) => {
        bitflags::bitflags! {
            /// The states that a view is in, which choose among the items of a `<selector>`.
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            pub struct StateSet: u32 {
                $(#[doc = concat!("`android:", stringify!($attr), "`")] const $name = 1 << $bit;)*
            }
        }

        const STATE_ATTRS: &[(AttrId, StateSet)] = &[$((attr::$attr, StateSet::$name)),*];
    };
}

states! {
    ENABLED state_enabled 0
    FOCUSED state_focused 1
    PRESSED state_pressed 2
    SELECTED state_selected 3
    ACTIVATED state_activated 4
    WINDOW_FOCUSED state_window_focused 5
    HOVERED state_hovered 6
    CHECKED state_checked 7
    CHECKABLE state_checkable 8
    ACTIVE state_active 9
    EXPANDED state_expanded 10
    EMPTY state_empty 11
    SINGLE state_single 12
    FIRST state_first 13
    MIDDLE state_middle 14
    LAST state_last 15
    MULTILINE state_multiline 16
    ABOVE_ANCHOR state_above_anchor 17
    LONG_PRESSABLE state_long_pressable 18
    ACCELERATED state_accelerated 19
    DRAG_CAN_ACCEPT state_drag_can_accept 20
    DRAG_HOVERED state_drag_hovered 21
}

/// The states that an `<item>` requires and those that it excludes. The default matches everything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StateSpec {
    required: StateSet,
    excluded: StateSet,
}

impl StateSpec {
    /// Matches when all of `required` and none of `excluded` are set.
    pub const fn new(required: StateSet, excluded: StateSet) -> Self {
        Self { required, excluded }
    }

    /// Reads the `android:state_*` attributes written on an item.
    ///
    /// No view is ever in a state that an app defines, so an item that requires one never matches.
    pub fn from_attributes(item: &TypedArray) -> Self {
        let mut spec = Self::default();
        for attribute in item.element().into_iter().flat_map(|element| element.attributes()) {
            let Some(id) = attribute.id() else { continue };
            if let Some(&(_, state)) = STATE_ATTRS.iter().find(|(attr, _)| *attr == id) {
                match item.bool(id) {
                    Some(true) => spec.required |= state,
                    Some(false) => spec.excluded |= state,
                    None => {}
                }
            } else if !id.0.is_framework() && attribute.value() == Ok(crate::Value::Bool(true)) {
                spec = Self::new(StateSet::all(), StateSet::all());
            }
        }
        spec
    }

    /// Whether a view in `state` gets this item.
    pub fn matches(self, state: StateSet) -> bool {
        state.contains(self.required) && !state.intersects(self.excluded)
    }

    /// The states that must be set.
    pub fn required(self) -> StateSet {
        self.required
    }

    /// The states that must not be set.
    pub fn excluded(self) -> StateSet {
        self.excluded
    }
}

/// An ARGB colour for each state. Cloning is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ColorStateList {
    default: u32,
    /// `None` when the state makes no difference.
    items: Option<Arc<[(StateSpec, u32)]>>,
}

impl ColorStateList {
    /// The first item that matches a state gives its colour.
    pub fn new(items: impl IntoIterator<Item = (StateSpec, u32)>) -> Self {
        let items: Arc<[_]> = items.into_iter().collect();
        let unconditional = items.iter().rfind(|(spec, _)| *spec == StateSpec::default());
        let default = unconditional.or(items.first()).map_or(0, |item| item.1);
        Self { default, items: (items.len() > 1).then_some(items) }
    }

    /// The colour for `state`, or the default colour if no item matches.
    #[doc(alias = "getColorForState")]
    pub fn color_for(&self, state: StateSet) -> u32 {
        let items = self.items.as_deref().unwrap_or_default();
        items.iter().find(|(spec, _)| spec.matches(state)).map_or(self.default, |item| item.1)
    }

    /// The colour of the item that names no state, or else of the first.
    pub fn default_color(&self) -> u32 {
        self.default
    }

    /// Whether the colour can depend on the state.
    pub fn is_stateful(&self) -> bool {
        self.items.is_some()
    }
}

impl From<u32> for ColorStateList {
    fn from(argb: u32) -> Self {
        Self { default: argb, items: None }
    }
}
