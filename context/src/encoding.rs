//! The one binary form of stored values: postcard.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Why [`encode`] fails; postcard itself does not keep the cause.
pub(crate) const REFUSAL: &str = "it has bundles nested too deeply, a sequence of unknown length or a flattened \
    field, or its Serialize failed";

pub(crate) fn encode<T: Serialize + ?Sized>(value: &T) -> Option<Vec<u8>> {
    postcard::to_allocvec(value).ok()
}

/// Bytes that are left over show that they were written for another type.
pub(crate) fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    let (value, rest) = postcard::take_from_bytes(bytes).ok()?;
    rest.is_empty().then_some(value)
}

/// For `#[serde(with)]` on whatever can hold its own kind: refuses nesting that could overflow the stack.
pub(crate) mod nested {
    use std::cell::Cell;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

    use crate::{Bundle, Finally};

    thread_local!(static DEPTH: Cell<usize> = const { Cell::new(0) });

    fn deeper<T, E>(error: fn(String) -> E, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        let depth = DEPTH.get();
        if depth == Bundle::MAX_DEPTH {
            return Err(error(format!("bundles and lists are nested more than {depth} deep")));
        }
        DEPTH.set(depth + 1);
        let _back = Finally(|| DEPTH.set(depth));
        work()
    }

    pub(crate) fn serialize<T: Serialize, S: Serializer>(value: &T, to: S) -> Result<S::Ok, S::Error> {
        deeper(ser::Error::custom, || value.serialize(to))
    }

    pub(crate) fn deserialize<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
        from: D,
    ) -> Result<T, D::Error> {
        deeper(de::Error::custom, || T::deserialize(from))
    }
}
