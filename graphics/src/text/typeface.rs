use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, PoisonError, RwLock};

use super::face::{Face, FontData, FontError, Variations};
use super::installed;

/// The weights and slants of one design. With none, it is the bundled Roboto.
type Family = Box<[Arc<Face>]>;

static FALLBACKS: RwLock<Vec<Family>> = RwLock::new(Vec::new());
static GENERATION: AtomicUsize = AtomicUsize::new(0);

/// Adds the fonts of `typeface` to those that every text tries for characters that it cannot show, before the
/// installed ones.
///
/// It applies to text that is set from now on.
pub fn add_fallback_font(typeface: Typeface) {
    let mut fallbacks = FALLBACKS.write().unwrap_or_else(PoisonError::into_inner);
    for family in typeface.families() {
        if !fallbacks.contains(family) {
            fallbacks.push(family.clone());
        }
    }
    next_generation();
}

/// Changes whenever the fallback fonts do.
pub(super) fn generation() -> usize {
    GENERATION.load(Ordering::Acquire)
}

pub(super) fn next_generation() {
    GENERATION.fetch_add(1, Ordering::Release);
}

/// A list of font families with a weight and a slant. The default is the bundled Roboto. Clones share the fonts.
///
/// Each character comes from the first font that has it: the typeface's own, then Roboto, then those given to
/// [`add_fallback_font`], then those in the [font folders](crate::set_font_folders).
#[derive(Clone, Debug, PartialEq)]
pub struct Typeface {
    fonts: Option<Arc<Fonts>>,
    weight: u16,
    italic: bool,
}

#[derive(Debug, PartialEq)]
struct Fonts {
    families: Vec<Family>,
    variations: Variations,
}

impl Default for Typeface {
    fn default() -> Self {
        Self { fonts: None, weight: 400, italic: false }
    }
}

impl Typeface {
    /// A TrueType or OpenType font, or the first of a collection. Glyphs are read when needed, so size costs no time.
    #[doc(alias = "createFromFile", alias = "createFromAsset")]
    pub fn from_data(data: FontData) -> Result<Self, FontError> {
        Self::from_collection(data, 0)
    }

    /// As [`from_data`](Self::from_data), for the font at `index` in a collection.
    #[doc(alias = "ttcIndex")]
    pub fn from_collection(data: FontData, index: u32) -> Result<Self, FontError> {
        let face = Face::new(data, index)?;
        Ok(Self { weight: face.weight, italic: face.italic, ..Self::of_faces([Arc::new(face)].into()) })
    }

    /// One family, in which each of `members` stands for its own weight and slant.
    #[doc(alias = "FontFamily")]
    pub fn family(members: impl IntoIterator<Item = Self>) -> Self {
        let declared = |member: Self| member.primary().declared(member.weight, member.italic).map(Arc::new);
        Self::of_faces(members.into_iter().filter_map(declared).collect())
    }

    /// A family by one of Android's names, such as `sans-serif-medium`, `serif` or `monospace`, or by the name of one
    /// in the [font folders](crate::set_font_folders). Only `sans-serif` and its weights are always there.
    #[doc(alias = "create")]
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_lowercase();
        let weights = [("-thin", 100), ("-light", 300), ("-medium", 500), ("-black", 900), ("", 400)];
        let (family, weight) =
            weights.into_iter().find_map(|(suffix, weight)| Some((name.strip_suffix(suffix)?, weight)))?;
        let fonts = match family {
            "sans-serif" | "roboto" | "" => Self::default(),
            _ => Self::of_faces(installed::family(family)?),
        };
        Some(Self { weight, ..fonts })
    }

    fn of_faces(family: Family) -> Self {
        Self::default().with_fonts(vec![family], Variations::new())
    }

    fn with_fonts(&self, families: Vec<Family>, variations: Variations) -> Self {
        Self { fonts: Some(Arc::new(Fonts { families, variations })), ..*self }
    }

    /// This typeface, with the fonts of `fallback` for the characters that it lacks.
    #[must_use]
    pub fn with_fallback(&self, fallback: &Self) -> Self {
        let own = if self.fonts.is_none() { &[Family::default()] } else { self.families() };
        self.with_fonts([own, fallback.families()].concat(), self.variations().into())
    }

    /// The same fonts at another weight, from 1 to 1000.
    ///
    /// A family gives its nearest member, and a variable font that very weight. Roboto has 300, 400, 500 and 700. A
    /// font is thickened if `weight` is 600 or more and 200 above its own.
    #[must_use]
    pub fn with_weight(&self, weight: u16) -> Self {
        Self { weight: weight.clamp(1, 1000), ..self.clone() }
    }

    /// The same fonts, slanted or not. A font that is italic already is left as it is.
    #[must_use]
    pub fn with_italic(&self, italic: bool) -> Self {
        Self { italic, ..self.clone() }
    }

    /// The same fonts at `value` on an axis such as `b"wdth"`. A font that lacks the axis is left as it is.
    #[must_use]
    #[doc(alias = "setFontVariationSettings")]
    pub fn with_variation(&self, axis: &[u8; 4], value: f32) -> Self {
        if self.fonts.is_none() || !value.is_finite() {
            return self.clone();
        }
        let others = self.variations().iter().copied().filter(|(other, _)| other != axis);
        self.with_fonts(self.families().to_vec(), others.chain([(*axis, value)]).collect())
    }

    /// The weight: 400 is regular and 700 bold.
    pub fn weight(&self) -> u16 {
        self.weight
    }

    /// Whether it is slanted.
    pub fn is_italic(&self) -> bool {
        self.italic
    }

    fn families(&self) -> &[Family] {
        self.fonts.as_ref().map_or(&[], |fonts| &fonts.families)
    }

    fn variations(&self) -> &[([u8; 4], f32)] {
        self.fonts.as_ref().map_or(&[], |fonts| &fonts.variations)
    }

    /// The member that is nearest in slant, and then in weight.
    fn choose(&self, family: &[Arc<Face>]) -> Arc<Face> {
        let distance = |face: &&Arc<Face>| (face.italic != self.italic, face.weight.abs_diff(self.weight));
        match family.iter().min_by_key(distance) {
            Some(face) => face.instance(self.weight, self.italic, self.variations()),
            None => Face::bundled(self.weight).clone(),
        }
    }

    pub(super) fn primary(&self) -> Arc<Face> {
        self.choose(self.families().first().map_or(&[], |family| family))
    }

    /// The first of the fonts after the primary one that is `wanted`. Installed fonts are not among them.
    pub(super) fn find_fallback(&self, wanted: impl FnMut(&Arc<Face>) -> bool) -> Option<Arc<Face>> {
        let (roboto, shared) = (Family::default(), FALLBACKS.read().unwrap_or_else(PoisonError::into_inner));
        let families = self.families().iter().skip(1).chain([&roboto]).chain(shared.iter());
        families.map(|family| self.choose(family)).find(wanted)
    }
}
