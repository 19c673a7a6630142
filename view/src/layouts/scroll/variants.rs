//! The classes that are a [`ScrollView`] with other defaults.

use std::ops::{Deref, DerefMut};

use viewloom_resources::{AttrId, android::attr};

use super::ScrollView;
use crate::{Attributes, Axis, FromAttributes, View};

macro_rules! variant {
    ($(#[$doc:meta])* $name:ident: $style:ident, $axis:ident, nested: $nested:literal) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name(ScrollView);

        impl FromAttributes for $name {
            const DEFAULT_STYLE: Option<AttrId> = Some(attr::$style);

            fn from_attributes(attrs: &Attributes) -> Self {
                let mut view = ScrollView::new(Axis::$axis, attrs);
                view.set_nested_scrolling_enabled(attrs.bool(attr::nestedScrollingEnabled).unwrap_or($nested));
                Self(view)
            }
        }

        impl View for $name {
            fn base(&self) -> Option<&dyn View> {
                Some(&self.0)
            }

            fn base_mut(&mut self) -> Option<&mut dyn View> {
                Some(&mut self.0)
            }
        }

        impl Deref for $name {
            type Target = ScrollView;

            fn deref(&self) -> &ScrollView {
                &self.0
            }
        }

        impl DerefMut for $name {
            fn deref_mut(&mut self) -> &mut ScrollView {
                &mut self.0
            }
        }
    };
}

variant! {
    /// Scrolls its one child left and right. It derefs to a [`ScrollView`], whose methods it shares.
    HorizontalScrollView: horizontalScrollViewStyle, Horizontal, nested: false
}

variant! {
    /// A [`ScrollView`] that scrolls before an ancestor does, and hands on what is left at its ends.
    NestedScrollView: scrollViewStyle, Vertical, nested: true
}
