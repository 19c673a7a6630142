use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, PoisonError, RwLock};

use super::face::{Face, FontError};

static FALLBACKS: RwLock<Vec<Arc<Face>>> = RwLock::new(Vec::new());
static FALLBACK_COUNT: AtomicUsize = AtomicUsize::new(0);

/// Adds the fonts of `typeface` to those that every text tries, last, for characters that it cannot show.
///
/// It applies to text that is set from now on.
pub fn add_fallback_font(typeface: Typeface) {
    let mut fallbacks = FALLBACKS.write().unwrap_or_else(PoisonError::into_inner);
    for face in typeface.members().iter().flatten() {
        if !fallbacks.contains(face) {
            fallbacks.push(face.clone());
        }
    }
    FALLBACK_COUNT.store(fallbacks.len(), Ordering::Release);
}

/// Changes whenever a fallback font is added.
pub(super) fn fallback_count() -> usize {
    FALLBACK_COUNT.load(Ordering::Acquire)
}

/// A list of fonts with a weight and a slant. The default is the bundled Roboto. Clones share the fonts.
///
/// Each character comes from the first font that has it: the typeface's own, then Roboto, then those given to
/// [`add_fallback_font`]. The first font sets the height of lines.
#[derive(Clone, Debug, PartialEq)]
pub struct Typeface {
    /// A member that is `None` is Roboto, and so is having no list.
    members: Option<Arc<[Option<Arc<Face>>]>>,
    weight: u16,
    italic: bool,
}

impl Default for Typeface {
    fn default() -> Self {
        Self { members: None, weight: 400, italic: false }
    }
}

impl Typeface {
    /// A TrueType or OpenType font, or the first of a collection. Glyphs are read when needed, so size costs no time.
    #[doc(alias = "createFromFile", alias = "createFromAsset")]
    pub fn from_data(data: Arc<dyn AsRef<[u8]> + Send + Sync>) -> Result<Self, FontError> {
        let face = Face::new(data)?;
        Ok(Self { weight: face.weight, italic: face.italic, members: Some(Arc::new([Some(Arc::new(face))])) })
    }

    /// This typeface, with the fonts of `fallback` for the characters that it lacks.
    #[must_use]
    pub fn with_fallback(&self, fallback: &Self) -> Self {
        Self { members: Some(self.members().iter().chain(fallback.members()).cloned().collect()), ..*self }
    }

    /// The same fonts at another weight, from 1 to 1000.
    ///
    /// Roboto has 300, 400, 500 and 700. Any other font is thickened if `weight` is 600 or more and 200 above its own.
    #[must_use]
    pub fn with_weight(&self, weight: u16) -> Self {
        Self { weight: weight.clamp(1, 1000), ..self.clone() }
    }

    /// The same fonts, slanted or not. A font that is italic already is left as it is.
    #[must_use]
    pub fn with_italic(&self, italic: bool) -> Self {
        Self { italic, ..self.clone() }
    }

    /// The weight: 400 is regular and 700 bold.
    pub fn weight(&self) -> u16 {
        self.weight
    }

    /// Whether it is slanted.
    pub fn is_italic(&self) -> bool {
        self.italic
    }

    fn members(&self) -> &[Option<Arc<Face>>] {
        self.members.as_deref().unwrap_or(&[None])
    }

    pub(super) fn primary(&self) -> &Arc<Face> {
        self.members()[0].as_ref().unwrap_or_else(|| Face::bundled(self.weight))
    }

    /// The first answer that `search` gives for the fonts after the primary one.
    pub(super) fn find_in_fallbacks<T>(&self, search: impl FnMut(&Arc<Face>) -> Option<T>) -> Option<T> {
        let own = self.members()[1..].iter().chain([&None]);
        let own = own.map(|member| member.as_ref().unwrap_or_else(|| Face::bundled(self.weight)));
        own.chain(FALLBACKS.read().unwrap_or_else(PoisonError::into_inner).iter()).find_map(search)
    }
}
