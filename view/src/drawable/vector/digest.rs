//! A fingerprint of everything that decides a vector's pixels, by which equal ones share a raster.

use std::hash::{DefaultHasher, Hash, Hasher};

use viewloom_resources::AttrId;

use crate::drawable::attrs::Attrs;

#[derive(Default)]
pub(super) struct Digest(DefaultHasher);

impl Digest {
    /// Takes `value` in, and hands it back.
    pub(super) fn note<T: Hash>(&mut self, value: T) -> T {
        value.hash(&mut self.0);
        value
    }

    pub(super) fn float(&mut self, attrs: &Attrs, attr: AttrId, default: f32) -> f32 {
        f32::from_bits(self.note(attrs.float(attr).unwrap_or(default).to_bits()))
    }

    pub(super) fn finish(&self) -> u64 {
        self.0.finish()
    }
}
