//! Buttons that are on or off.

/// Lets a class be used as the one that it extends, and be listened to for a value of type `$checked`.
macro_rules! checkable {
    ($class:ident.$field:tt: $base:ty, $checked:ty) => {
        impl super::Checkable for $class {
            type Checked = $checked;
        }

        deref!($class.$field: $base);
    };
}

mod checked_text;
mod compound;
mod mark;
mod radio;
mod state;
mod switch;
mod toggle;

use viewloom_view::{Cx, Handle, View};

pub use self::checked_text::CheckedTextView;
pub use self::compound::{CheckBox, CompoundButton};
pub use self::radio::{RadioButton, RadioGroup};
pub use self::switch::Switch;
pub use self::toggle::ToggleButton;
use crate::events::CheckedChanged;

/// A class of view that reports [`CheckedChanged`].
pub trait Checkable: View {
    /// What it reports: a `bool`, or for a [`RadioGroup`] its checked button.
    type Checked: Copy + 'static;
}

/// Listens to checkable views.
pub trait CheckableCx<A: 'static> {
    /// Calls `listener` after each change, by the user or by code, in place of any earlier listener.
    ///
    /// # Panics
    /// If the view has been removed.
    #[doc(alias = "setOnCheckedChangeListener")]
    fn on_checked_change<T: Checkable>(
        &mut self,
        view: Handle<T>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, T::Checked) + 'static,
    );
}

impl<A: 'static> CheckableCx<A> for Cx<'_, A> {
    #[track_caller]
    fn on_checked_change<T: Checkable>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, T::Checked) + 'static,
    ) {
        self.on_event(view, move |this, cx, change: &CheckedChanged<T::Checked>| {
            listener(this, cx, change.checked)
        });
    }
}
