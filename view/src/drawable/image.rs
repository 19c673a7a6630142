//! Image files, decoded and scaled to the screen once.

use std::rc::Rc;

use viewloom_graphics::{Bitmap, Size};
use viewloom_resources::{Configuration, ImageFile};

use super::cache::{self, Key};
use super::nine_patch::Patches;

#[derive(Clone, Debug)]
pub(super) enum Image {
    Plain(Bitmap),
    NinePatch(Rc<Patches>),
}

impl Image {
    /// The error is the cause alone.
    pub(super) fn load(file: &ImageFile, screen: &Configuration) -> Result<Self, String> {
        let scale = file.density().map_or(1.0, |dpi| screen.dpi() as f32 / dpi as f32);
        let key = Key::File { address: file.bytes().as_ptr().addr(), scale: scale.to_bits() };
        let make = || {
            Self::decode(file, scale).map(|image| {
                let bytes = image.bytes();
                ((image, file.clone()), bytes)
            })
        };
        cache::shared(key, make).map(|(image, _)| image)
    }

    fn decode(file: &ImageFile, scale: f32) -> Result<Self, String> {
        let bitmap = Bitmap::decode(file.bytes()).map_err(|error| error.to_string())?;
        if file.is_nine_patch() {
            let patches = Patches::new(&bitmap, scale).map_err(|error| error.to_string())?;
            return Ok(Self::NinePatch(Rc::new(patches)));
        }
        let size = Size::new(scaled(bitmap.size().width, scale), scaled(bitmap.size().height, scale));
        bitmap.scaled(size).map(Self::Plain).map_err(|error| error.to_string())
    }

    pub(super) fn bytes(&self) -> usize {
        match self {
            Self::Plain(bitmap) => bitmap.bytes().len(),
            Self::NinePatch(patches) => patches.bytes(),
        }
    }
}

/// A length of pixels at another density. It does not vanish.
pub(super) fn scaled(length: i32, scale: f32) -> i32 {
    ((length as f32 * scale + 0.5) as i32).max(length.min(1))
}
