//! Coverage masks that are kept between frames.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::Rect;
use crate::simd::{PADDING, Plane};

/// Frees the calling thread's glyphs, corner and shadow masks, font look-ups and drawing buffers.
///
/// Call it when memory is short. They are made again as they are needed.
#[doc(alias = "onTrimMemory")]
pub fn trim_caches() {
    crate::canvas::trim();
    crate::text::trim();
}

/// Masks packed into one buffer. Past `BUDGET` bytes it starts again, so a steady frame neither sorts nor allocates.
pub(crate) struct MaskCache<K, const BUDGET: usize> {
    index: FxHashMap<K, (usize, Rect)>,
    /// The masks and then the padding.
    bytes: Vec<u8>,
}

impl<K, const BUDGET: usize> Default for MaskCache<K, BUDGET> {
    fn default() -> Self {
        Self { index: FxHashMap::default(), bytes: Vec::new() }
    }
}

impl<K: Hash + Eq, const BUDGET: usize> MaskCache<K, BUDGET> {
    /// The bounds and coverage for `key`. If they are not known, `make` appends the rows and returns their bounds.
    #[inline]
    pub(crate) fn get(&mut self, key: K, make: impl FnOnce(&mut Vec<u8>) -> Rect) -> (Rect, Plane<'_>) {
        let (start, bounds) = match self.index.get(&key) {
            Some(&entry) => entry,
            None => self.insert(key, make),
        };
        (bounds, Plane { bytes: &self.bytes[start..], stride: bounds.width() as usize })
    }

    #[cold]
    fn insert(&mut self, key: K, make: impl FnOnce(&mut Vec<u8>) -> Rect) -> (usize, Rect) {
        if self.bytes.len() + self.index.len() * size_of::<(K, usize, Rect)>() > BUDGET {
            self.index.clear();
            self.bytes.clear();
        }
        let start = self.bytes.len().saturating_sub(PADDING);
        self.bytes.truncate(start);
        let entry = (start, make(&mut self.bytes));
        self.bytes.extend([0; PADDING]);
        self.index.insert(key, entry);
        entry
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn masks_are_made_once_and_stay_within_the_budget() {
        let mut cache = MaskCache::<u8, 1000>::default();
        for key in 0..200 {
            cache.get(key, |bytes| {
                bytes.extend([key; 100]);
                Rect::new(0, 0, 10, 10)
            });
            assert_eq!(cache.get(key, |_| panic!("made twice")).1.bytes[..100], [key; 100]);
            assert!(cache.bytes.len() <= 1000 + 100);
        }
    }
}
