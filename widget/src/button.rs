//! Text and images that are there to be clicked.

use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Edit, FromAttributes, View};

use crate::{ImageView, TextView};

/// Declares a clickable class that is its base with another default style.
macro_rules! button {
    ($(#[$doc:meta])* $name:ident: $base:ident, $style:ident) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name($base);

        impl FromAttributes for $name {
            const DEFAULT_STYLE: Option<AttrId> = Some(attr::$style);

            fn from_attributes(attrs: &Attributes) -> Self {
                Self($base::from_attributes(attrs))
            }
        }

        impl View for $name {
            fn base(&self) -> Option<&dyn View> {
                Some(&self.0)
            }

            fn base_mut(&mut self) -> Option<&mut dyn View> {
                Some(&mut self.0)
            }

            fn on_create(&mut self, view: &mut Edit<'_>) {
                view.set_clickable(true);
            }
        }

        impl std::ops::Deref for $name {
            type Target = $base;

            fn deref(&self) -> &$base {
                &self.0
            }
        }

        impl std::ops::DerefMut for $name {
            fn deref_mut(&mut self) -> &mut $base {
                &mut self.0
            }
        }
    };
}

button! {
    /// A push button with a label. It derefs to a [`TextView`].
    Button: TextView, buttonStyle
}

button! {
    /// A push button with a picture. It derefs to an [`ImageView`].
    ImageButton: ImageView, imageButtonStyle
}
