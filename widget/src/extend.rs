//! How one class extends another.

/// Gives a class the two methods by which it extends the view in one of its fields.
macro_rules! base {
    ($field:tt) => {
        fn base(&self) -> Option<&dyn View> {
            Some(&self.$field)
        }

        fn base_mut(&mut self) -> Option<&mut dyn View> {
            Some(&mut self.$field)
        }
    };
}

/// Lets a class be used as the one that it extends.
macro_rules! deref {
    ($class:ident.$field:tt: $base:ty) => {
        impl std::ops::Deref for $class {
            type Target = $base;

            fn deref(&self) -> &$base {
                &self.$field
            }
        }

        impl std::ops::DerefMut for $class {
            fn deref_mut(&mut self) -> &mut $base {
                &mut self.$field
            }
        }
    };
}
