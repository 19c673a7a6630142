//! Decoded images and rasters, shared by all drawables of a thread.

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;

use viewloom_graphics::Size;

const BUDGET: usize = 8 << 20;
/// What an entry costs beyond its pixels, roughly.
const OVERHEAD: usize = 256;

/// An entry that is found by an address must keep what lies there alive, so that the address is not reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Key {
    /// An image file, scaled for a screen by the `f32` with these bits.
    File { address: usize, scale: u32 },
    /// A bitmap's pixels at another size.
    Scaled { address: usize, size: Size },
    /// A vector drawable, by a digest of its shapes and colours.
    Vector { digest: u64, size: Size },
}

struct Entry {
    value: Box<dyn Any>,
    bytes: usize,
    last_use: u64,
}

#[derive(Default)]
struct Cache {
    entries: HashMap<Key, Entry>,
    bytes: usize,
    clock: u64,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// Empties the calling thread's cache of decoded images and rasters. Drawables keep the pixels that they use.
#[doc(alias = "onTrimMemory")]
pub fn trim() {
    CACHE.take();
}

/// The value for `key`. If it is not kept, `make` gives it with its size in bytes.
pub(super) fn shared<T: Clone + 'static, E>(
    key: Key,
    make: impl FnOnce() -> Result<(T, usize), E>,
) -> Result<T, E> {
    if let Some(value) = CACHE.with_borrow_mut(|cache| cache.get(key)?.downcast_ref::<T>().cloned()) {
        return Ok(value);
    }
    let (value, bytes) = make()?;
    CACHE.with_borrow_mut(|cache| cache.insert(key, Box::new(value.clone()), bytes.saturating_add(OVERHEAD)));
    Ok(value)
}

impl Cache {
    fn get(&mut self, key: Key) -> Option<&dyn Any> {
        let entry = self.entries.get_mut(&key)?;
        self.clock += 1;
        entry.last_use = self.clock;
        Some(&*entry.value)
    }

    fn insert(&mut self, key: Key, value: Box<dyn Any>, bytes: usize) {
        if bytes > BUDGET {
            return;
        }
        if self.bytes + bytes > BUDGET {
            // Freeing more than is needed spreads the cost of sorting over many insertions.
            self.shrink_to((BUDGET / 4 * 3).saturating_sub(bytes));
        }
        self.clock += 1;
        let replaced = self.entries.insert(key, Entry { value, bytes, last_use: self.clock });
        self.bytes = self.bytes + bytes - replaced.map_or(0, |entry| entry.bytes);
    }

    fn shrink_to(&mut self, limit: usize) {
        let mut by_age: Vec<_> = self.entries.iter().map(|(&key, entry)| (entry.last_use, key)).collect();
        by_age.sort_unstable_by_key(|&(last_use, _)| last_use);
        for (_, key) in by_age {
            if self.bytes <= limit {
                break;
            }
            self.bytes -= self.entries.remove(&key).map_or(0, |entry| entry.bytes);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_recently_used_entries_make_room() {
        let key = |address| Key::File { address, scale: 0 };
        let mut cache = Cache::default();
        for address in 0..100 {
            cache.insert(key(address), Box::new(()), BUDGET / 10);
            assert!(cache.get(key(0)).is_some() && cache.get(key(address)).is_some());
            assert!(cache.bytes <= BUDGET);
            assert_eq!(cache.bytes, cache.entries.len() * (BUDGET / 10));
        }
        cache.insert(key(100), Box::new(()), BUDGET + 1);
        assert!(cache.get(key(1)).is_none() && cache.get(key(100)).is_none());
    }
}
