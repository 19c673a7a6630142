//! What a bundle holds.

use serde::{Deserialize, Serialize};

use crate::Bundle;
use crate::encoding::nested;

/// One value of a [`Bundle`].
// The order of the variants is part of the stored formats: add only at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Value {
    /// A `bool`.
    Bool(bool),
    /// An integer of any width up to 64 bits.
    Integer(i128),
    /// An `f32` or `f64`.
    Float(f64),
    /// A string.
    Text(String),
    /// A `Vec<u8>`, or what [`Bundle::put_serde`] made of a value.
    Bytes(Vec<u8>),
    /// Another bundle.
    Bundle(Bundle),
    /// Any other `Vec`.
    List(#[serde(with = "nested")] Vec<Value>),
}

/// A type that a [`Bundle`] gives back: `bool`, a number, `String`, another bundle, or a `Vec` of one of these.
pub trait BundleValue: sealed::Convert {}

impl<T: sealed::Convert> BundleValue for T {}

pub(crate) mod sealed {
    use super::Value;

    pub trait Convert: Into<Value> {
        fn from_value(value: &Value) -> Option<Self>;

        fn list_into_value(list: Vec<Self>) -> Value {
            Value::List(list.into_iter().map(Into::into).collect())
        }

        fn list_from_value(value: &Value) -> Option<Vec<Self>> {
            let Value::List(list) = value else { return None };
            list.iter().map(Self::from_value).collect()
        }
    }
}

use sealed::Convert;

macro_rules! convert {
    ($variant:ident, $value:ident, $into:expr, $from:expr; $($type:ty),*) => {$(
        impl From<$type> for Value {
            fn from($value: $type) -> Self {
                Self::$variant($into)
            }
        }

        impl Convert for $type {
            fn from_value(value: &Value) -> Option<Self> {
                let Value::$variant($value) = value else { return None };
                $from
            }
        }
    )*};
}

convert!(Bool, value, value, Some(*value); bool);
convert!(Integer, value, value as i128, (*value).try_into().ok(); u16, u32, u64, usize, i8, i16, i32, i64, isize);
convert!(Float, value, value.into(), Some(*value as f32); f32);
convert!(Float, value, value, Some(*value); f64);
convert!(Text, value, value, Some(value.clone()); String);
convert!(Bundle, value, value, Some(value.clone()); Bundle);

impl From<u8> for Value {
    fn from(value: u8) -> Self {
        Self::Integer(value.into())
    }
}

/// A list of bytes is kept as bytes.
impl Convert for u8 {
    fn from_value(value: &Value) -> Option<Self> {
        u16::from_value(value)?.try_into().ok()
    }

    fn list_into_value(list: Vec<Self>) -> Value {
        Value::Bytes(list)
    }

    fn list_from_value(value: &Value) -> Option<Vec<Self>> {
        let Value::Bytes(bytes) = value else { return None };
        Some(bytes.clone())
    }
}

impl<T: BundleValue> From<Vec<T>> for Value {
    fn from(list: Vec<T>) -> Self {
        T::list_into_value(list)
    }
}

impl<T: BundleValue> Convert for Vec<T> {
    fn from_value(value: &Value) -> Option<Self> {
        T::list_from_value(value)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}
