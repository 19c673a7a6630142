//! Resources that are files: images, fonts, raw files and assets.

use std::fmt;
use std::ops::Range;

use crate::config::{DENSITY_ANY, DENSITY_NONE};
use crate::{ColorStateList, Diagnostic, DrawableId, Element, Table};

/// A file inside a [`Table`]. Cloning is cheap, and the bytes are never copied.
#[derive(Clone)]
pub struct ResourceFile {
    table: Table,
    path: u32,
    range: Range<usize>,
}

impl ResourceFile {
    pub(crate) fn read(table: &Table, at: u32) -> Option<Self> {
        let mut reader = table.at(at);
        let (path, length) = (reader.u32()?, reader.list_bytes(1)?.len());
        let end = table.offset_of(reader) as usize;
        Some(Self { table: table.clone(), path, range: end - length..end })
    }

    /// The contents.
    pub fn bytes(&self) -> &[u8] {
        &self.table.as_bytes()[self.range.clone()]
    }

    /// The source's path, such as `res/raw/beep.wav`. An asset's is relative to `assets/`.
    pub fn path(&self) -> &str {
        self.table.string(self.path).unwrap_or_default()
    }
}

impl AsRef<[u8]> for ResourceFile {
    fn as_ref(&self) -> &[u8] {
        self.bytes()
    }
}

impl fmt::Debug for ResourceFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ResourceFile({:?}, {} bytes)", self.path(), self.range.len())
    }
}

/// The chosen variant of a bitmap drawable, still encoded.
#[derive(Clone, Debug)]
pub struct ImageFile {
    pub(crate) id: DrawableId,
    pub(crate) file: ResourceFile,
    pub(crate) density: u16,
}

impl ImageFile {
    /// The resource that the file is a variant of.
    pub fn id(&self) -> DrawableId {
        self.id
    }

    /// The PNG, JPEG, WebP or GIF data.
    pub fn bytes(&self) -> &[u8] {
        self.file.bytes()
    }

    /// The source's path, such as `res/drawable-hdpi/icon.png`.
    pub fn path(&self) -> &str {
        self.file.path()
    }

    /// The dots per inch that it was drawn for, or `None` if it is never scaled (`nodpi` and `anydpi`).
    pub fn density(&self) -> Option<u32> {
        match self.density {
            DENSITY_ANY | DENSITY_NONE => None,
            0 => Some(160),
            dpi => Some(dpi.into()),
        }
    }

    /// Whether it is a `.9.png`. Its one-pixel border is still in place.
    pub fn is_nine_patch(&self) -> bool {
        is_nine_patch(self.path())
    }
}

pub(crate) fn is_nine_patch(path: &str) -> bool {
    path.as_bytes().last_chunk::<6>().is_some_and(|ending| ending.eq_ignore_ascii_case(b".9.png"))
}

/// What a drawable is made from.
#[derive(Clone, Debug)]
pub enum DrawableSource {
    /// A colour, or one for each state.
    Color(ColorStateList),
    /// A `<shape>`, `<selector>`, `<vector>` or the like.
    Xml(Element),
    /// A bitmap or a nine-patch.
    Image(ImageFile),
    /// Nothing, for this reason.
    Missing(Diagnostic),
}

/// What a typeface is made from.
#[derive(Clone, Debug)]
pub enum FontSource {
    /// A family's name, such as `sans-serif-medium`.
    Name(String),
    /// A TrueType or OpenType file.
    File(ResourceFile),
    /// A `<font-family>`, whose `<font>` children name files.
    Family(Element),
}
