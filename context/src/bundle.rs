//! Named values that outlive the activity that saved them.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::encoding::{self, nested};
use crate::{BundleValue, Value};

/// A value could not be put in a bundle.
#[derive(Debug, thiserror::Error)]
#[error("cannot store the value for {key:?}: {}", encoding::REFUSAL)]
pub struct BundleError {
    key: String,
}

/// Named values: an activity's saved state, or an intent's extras.
///
/// ```
/// use viewloom_context::Bundle;
///
/// let mut state = Bundle::new().with("title", "Shopping").with("checked", vec![1, 4]);
/// state.put_serde("cursor", &(3_u32, Some(7_u32)))?;
/// assert_eq!(state.get::<Vec<usize>>("checked"), Some(vec![1, 4]));
/// assert_eq!(state.get_serde("cursor"), Some((3_u32, Some(7_u32))));
/// # Ok::<(), viewloom_context::BundleError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Bundle(#[serde(with = "nested")] BTreeMap<String, Value>);

impl Bundle {
    /// How deeply bundles and lists may nest, the outermost included, and still be serialized or deserialized.
    pub const MAX_DEPTH: usize = 32;

    /// An empty bundle.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stores `value`, in place of any other under `key`.
    pub fn put(&mut self, key: &str, value: impl Into<Value>) {
        self.0.insert(key.to_owned(), value.into());
    }

    /// This bundle with one more value.
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.put(key, value);
        self
    }

    /// Stores all of `other`'s values, in place of any under the same keys.
    #[doc(alias = "putAll")]
    pub fn put_all(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// The value under `key`, if there is one and it fits in a `T`.
    pub fn get<T: BundleValue>(&self, key: &str) -> Option<T> {
        T::from_value(self.value(key)?)
    }

    /// The value under `key`, whatever its type.
    pub fn value(&self, key: &str) -> Option<&Value> {
        self.0.get(key)
    }

    /// Stores a value of any serde type.
    ///
    /// The encoding has no field names, so the type must be read back with the same fields in the same order,
    /// and cannot use serde's `flatten`, `untagged`, `tag` or `skip_serializing_if`.
    #[doc(alias("putParcelable", "putSerializable"))]
    pub fn put_serde<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) -> Result<(), BundleError> {
        let bytes = encoding::encode(value).ok_or_else(|| BundleError { key: key.to_owned() })?;
        self.put(key, bytes);
        Ok(())
    }

    /// What [`put_serde`](Self::put_serde) stored under `key`, if it reads as a `T`.
    #[doc(alias("getParcelable", "getSerializable"))]
    pub fn get_serde<T: DeserializeOwned>(&self, key: &str) -> Option<T> {
        let Value::Bytes(bytes) = self.value(key)? else { return None };
        encoding::decode(bytes)
    }

    /// Takes out the value under `key`.
    pub fn remove(&mut self, key: &str) -> Option<Value> {
        self.0.remove(key)
    }

    /// Removes every value.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Whether there is a value under `key`.
    #[doc(alias = "containsKey")]
    pub fn contains(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }

    /// The number of values.
    #[doc(alias = "size")]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The keys and values, in the order of the keys.
    #[doc(alias = "keySet")]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Value)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value))
    }
}
