//! Named values that outlive the activity that saved them.

use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Bool(bool),
    Integer(i64),
    Float(f64),
    Text(String),
    Bytes(Vec<u8>),
    Bundle(Bundle),
}

/// A type that a [`Bundle`] holds: `bool`, a number, `String`, `Vec<u8>` or another bundle.
pub trait BundleValue: sealed::Convert {}

impl<T: sealed::Convert> BundleValue for T {}

mod sealed {
    pub trait Convert: Sized {
        fn into_value(self) -> super::Value;
        fn from_value(value: &super::Value) -> Option<Self>;
    }
}

macro_rules! convert {
    ($($variant:ident: $($type:ty),*;)*) => {$($(
        impl sealed::Convert for $type {
            fn into_value(self) -> Value {
                Value::$variant(self.into())
            }

            fn from_value(value: &Value) -> Option<Self> {
                match value {
                    Value::$variant(value) => value.to_owned().try_into().ok(),
                    _ => None,
                }
            }
        }
    )*)*};
}

convert! {
    Bool: bool;
    Integer: u8, u16, u32, i8, i16, i32, i64;
    Float: f64;
    Text: String;
    Bytes: Vec<u8>;
    Bundle: Bundle;
}

impl sealed::Convert for f32 {
    fn into_value(self) -> Value {
        Value::Float(self.into())
    }

    fn from_value(value: &Value) -> Option<Self> {
        f64::from_value(value).map(|wide| wide as f32)
    }
}

/// Named values: what an activity saves before it is destroyed, and gets back when it is made again.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bundle(BTreeMap<String, Value>);

impl Bundle {
    /// Stores `value`, in place of any other under `key`.
    pub fn put(&mut self, key: &str, value: impl BundleValue) {
        self.0.insert(key.to_owned(), value.into_value());
    }

    /// The value under `key`, if there is one and it fits in a `T`.
    pub fn get<T: BundleValue>(&self, key: &str) -> Option<T> {
        T::from_value(self.0.get(key)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_comes_back_as_any_type_that_holds_it() {
        let mut bundle = Bundle::default();
        bundle.put("count", 300_u32);
        assert_eq!(bundle.get::<i64>("count"), Some(300));
        assert_eq!(bundle.get::<u8>("count"), None);
        assert_eq!(bundle.get::<String>("count"), None);
        assert_eq!(bundle.get::<u32>("other"), None);
    }
}
