//! One font file, read in place.

use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, OnceLock};

pub(super) type FontData = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// Why data cannot be used as a font.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FontError {
    /// The data is a compressed web font.
    #[error("WOFF fonts are not supported; convert the font to TTF or OTF")]
    WebFont,
    /// The data is damaged, or is no font.
    #[error(
        "the data is not a readable TrueType or OpenType font ({0}); check that the whole file was copied"
    )]
    Unreadable(String),
    /// The font has only bitmaps, or no map from characters to glyphs.
    #[error("the font has no outlines for Unicode characters; use a scalable font, not a bitmap one")]
    NoOutlines,
}

pub(super) struct Face {
    /// Unique in the process, for cache keys.
    pub(super) id: u32,
    data: FontData,
    /// A font small enough for fontdue to load at once, with the same outlines for ASCII.
    pub(super) ascii: Option<&'static [u8]>,
    pub(super) units_per_em: f32,
    /// In font units upwards from the baseline: the highest ink, ascent, descent and lowest ink.
    pub(super) heights: [i16; 4],
    pub(super) weight: u16,
    pub(super) italic: bool,
}

impl Face {
    pub(super) fn new(data: FontData) -> Result<Self, FontError> {
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        let bytes = (*data).as_ref();
        if bytes.starts_with(b"wOF") {
            return Err(FontError::WebFont);
        }
        let parsed =
            ttf_parser::Face::parse(bytes, 0).map_err(|error| FontError::Unreadable(error.to_string()))?;
        let (tables, ink) = (parsed.tables(), parsed.global_bounding_box());
        if tables.cmap.is_none() || (tables.glyf.is_none() && tables.cff.is_none()) {
            return Err(FontError::NoOutlines);
        }
        Ok(Self {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            ascii: None,
            units_per_em: parsed.units_per_em().into(),
            heights: [ink.y_max, parsed.ascender(), parsed.descender(), ink.y_min],
            weight: parsed.weight().to_number(),
            italic: parsed.is_italic(),
            data,
        })
    }

    /// The bundled Roboto nearest to `weight`.
    pub(super) fn bundled(weight: u16) -> &'static Arc<Self> {
        macro_rules! roboto {
            ($name:literal) => {{
                static FACE: OnceLock<Arc<Face>> = OnceLock::new();
                static WHOLE: &[u8] = include_bytes!(concat!("../../fonts/Roboto-", $name, ".ttf"));
                static ASCII: &[u8] = include_bytes!(concat!("../../fonts/Roboto-", $name, "-ascii.ttf"));
                FACE.get_or_init(|| {
                    let face = Self::new(Arc::new(WHOLE)).expect("the bundled fonts are valid");
                    Arc::new(Self { ascii: Some(ASCII), ..face })
                })
            }};
        }
        match weight {
            ..350 => roboto!("Light"),
            350..450 => roboto!("Regular"),
            450..600 => roboto!("Medium"),
            600.. => roboto!("Bold"),
        }
    }

    /// Finds the tables. That takes about a microsecond whatever the size of the font.
    pub(super) fn tables(&self) -> Option<ttf_parser::Face<'_>> {
        ttf_parser::Face::parse((*self.data).as_ref(), 0).ok()
    }
}

impl PartialEq for Face {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl std::fmt::Debug for Face {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Face").field("id", &self.id).field("weight", &self.weight).finish_non_exhaustive()
    }
}
