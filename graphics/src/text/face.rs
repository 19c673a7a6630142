//! One font file, read in place.

use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use smallvec::SmallVec;
use ttf_parser::Tag;

/// The bytes of a font file, in memory or mapped.
pub type FontData = Arc<dyn AsRef<[u8]> + Send + Sync>;
/// Places on the axes of a variable font.
pub(super) type Variations = SmallVec<[([u8; 4], f32); 2]>;

/// How many instances of one variable font are kept for reuse.
const KEPT_INSTANCES: usize = 16;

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
    /// The font has only plain bitmaps, or no map from characters to glyphs.
    #[error("the font has no outlines for Unicode characters; use a scalable font, not a bitmap one")]
    NoOutlines,
}

pub(super) struct Face {
    /// Unique in the process, for cache keys.
    pub(super) id: u32,
    pub(super) data: FontData,
    /// Its place in a collection.
    pub(super) index: u32,
    pub(super) variations: Variations,
    /// A font small enough for fontdue to load at once, with the same outlines for ASCII.
    pub(super) ascii: Option<&'static [u8]>,
    pub(super) units_per_em: f32,
    /// In font units upwards from the baseline: the highest ink, ascent, descent and lowest ink.
    pub(super) heights: [i16; 4],
    pub(super) weight: u16,
    pub(super) italic: bool,
    pub(super) has_color: bool,
    /// It substitutes no glyphs and does not vary, so simple text needs no shaper.
    pub(super) is_plain: bool,
    is_variable: bool,
    instances: Mutex<Vec<Arc<Face>>>,
}

impl Face {
    pub(super) fn new(data: FontData, index: u32) -> Result<Self, FontError> {
        Self::varied(data, index, Variations::new())
    }

    fn varied(data: FontData, index: u32, variations: Variations) -> Result<Self, FontError> {
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        let bytes = (*data).as_ref();
        if bytes.starts_with(b"wOF") {
            return Err(FontError::WebFont);
        }
        let parsed =
            parse(bytes, index, &variations).map_err(|error| FontError::Unreadable(error.to_string()))?;
        let (tables, ink) = (parsed.tables(), parsed.global_bounding_box());
        let has_color = tables.colr.is_some() || tables.cbdt.is_some() || tables.sbix.is_some();
        let has_outlines = tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some();
        if tables.cmap.is_none() || !(has_outlines || has_color) {
            return Err(FontError::NoOutlines);
        }
        let on_axis = |tag: &[u8; 4]| {
            let axis = parsed.variation_axes().into_iter().find(|axis| axis.tag == Tag::from_bytes(tag))?;
            let (_, value) = variations.iter().rfind(|(name, _)| name == tag)?;
            Some(value.max(axis.min_value).min(axis.max_value))
        };
        let leans = [b"ital", b"slnt"].into_iter().filter_map(on_axis).any(|value| value != 0.0);
        Ok(Self {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            index,
            ascii: None,
            units_per_em: parsed.units_per_em().into(),
            heights: [ink.y_max, parsed.ascender(), parsed.descender(), ink.y_min],
            weight: on_axis(b"wght").map_or(parsed.weight().to_number(), |weight| weight as u16),
            italic: parsed.is_italic() || leans,
            has_color,
            is_plain: tables.gsub.is_none() && !parsed.is_variable() && !has_color,
            is_variable: parsed.is_variable(),
            instances: Mutex::default(),
            variations,
            data,
        })
    }

    /// The same font, taken to have this weight and slant whatever it says of itself.
    pub(super) fn declared(&self, weight: u16, italic: bool) -> Option<Self> {
        let face = Self::varied(self.data.clone(), self.index, self.variations.clone()).ok()?;
        Some(Self { weight, italic, ..face })
    }

    /// A variable font at this weight and slant, and then at `chosen`. Any other is itself.
    pub(super) fn instance(
        self: &Arc<Self>,
        weight: u16,
        italic: bool,
        chosen: &[([u8; 4], f32)],
    ) -> Arc<Self> {
        if !self.is_variable {
            return self.clone();
        }
        let mut variations = Variations::from_slice(&[(*b"wght", weight.into())]);
        if italic {
            variations.extend([(*b"ital", 1.0), (*b"slnt", -12.0)]);
        }
        variations.extend(self.variations.iter().chain(chosen).copied());
        let mut instances = self.instances.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = instances.iter().find(|known| known.variations == variations) {
            return known.clone();
        }
        let Ok(made) = Self::varied(self.data.clone(), self.index, variations) else { return self.clone() };
        instances.truncate(KEPT_INSTANCES - 1);
        instances.insert(0, Arc::new(made));
        instances[0].clone()
    }

    /// `heights` in whole pixels downwards, rounded as Android does.
    pub(super) fn pixel_heights(&self, size: f32) -> [i32; 4] {
        let scale = size / self.units_per_em;
        let [top, ascent, descent, bottom] = self.heights.map(|height| -f32::from(height) * scale);
        [top.floor(), (ascent + 0.5).floor(), (descent + 0.5).floor(), bottom.ceil()].map(|y| y as i32)
    }

    /// The bundled Roboto nearest to `weight`.
    pub(super) fn bundled(weight: u16) -> &'static Arc<Self> {
        macro_rules! roboto {
            ($name:literal) => {{
                static FACE: OnceLock<Arc<Face>> = OnceLock::new();
                static WHOLE: &[u8] = include_bytes!(concat!("../../fonts/Roboto-", $name, ".ttf"));
                static ASCII: &[u8] = include_bytes!(concat!("../../fonts/Roboto-", $name, "-ascii.ttf"));
                FACE.get_or_init(|| {
                    let face = Self::new(Arc::new(WHOLE), 0).expect("the bundled fonts are valid");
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
        parse((*self.data).as_ref(), self.index, &self.variations).ok()
    }
}

fn parse<'a>(
    bytes: &'a [u8],
    index: u32,
    variations: &Variations,
) -> Result<ttf_parser::Face<'a>, ttf_parser::FaceParsingError> {
    let mut face = ttf_parser::Face::parse(bytes, index)?;
    for (axis, value) in variations {
        face.set_variation(Tag::from_bytes(axis), *value);
    }
    Ok(face)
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
