//! Android's best match, as one sort key for each variant.

use super::{Configuration, DENSITY_ANY, Field, Qualifiers};

/// How well a variant fits a device: a score for each qualifier, in order of precedence. Greater is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank([u64; 23]);

const SIZE_NORMAL: u16 = 2;
const KEYS_EXPOSED: u16 = 1;
const KEYS_SOFT: u16 = 3;

impl Configuration {
    /// `None` if the variant contradicts the device.
    pub(crate) fn rank(&self, variant: &Qualifiers) -> Option<Rank> {
        let values = |field| (variant.get(field), self.device.get(field));
        let same = |field| match values(field) {
            (0, _) => Some(0),
            (wanted, actual) => (wanted == actual).then_some(1),
        };
        let at_most =
            |field| Some(values(field)).filter(|(wanted, actual)| wanted <= actual).map(|v| u64::from(v.0));
        let size = match values(Field::Size) {
            // No size counts as just below normal, so that it beats small on larger screens.
            (0, SIZE_NORMAL..) => u64::from(SIZE_NORMAL) * 2 - 1,
            _ => at_most(Field::Size)? * 2,
        };
        let keys_hidden = match values(Field::KeysHidden) {
            (KEYS_EXPOSED, KEYS_SOFT) => 1,
            _ => same(Field::KeysHidden)? * 2,
        };
        let (density, device_density) = values(Field::Density);
        Some(Rank([
            same(Field::Mcc)?,
            same(Field::Mnc)?,
            self.locale().closeness(variant.locale)?,
            same(Field::Direction)?,
            at_most(Field::SmallestWidth)?,
            at_most(Field::Width)? + at_most(Field::Height)?,
            size,
            same(Field::Aspect)?,
            same(Field::Round)?,
            same(Field::Gamut)?,
            same(Field::Hdr)?,
            same(Field::Orientation)?,
            same(Field::UiMode)?,
            same(Field::Night)?,
            density_score(if density == 0 { 160 } else { density }, device_density),
            // Settles mdpi against no density.
            u64::from((density == 0) == (device_density < 160)),
            same(Field::Touchscreen)?,
            keys_hidden,
            same(Field::NavHidden)?,
            same(Field::Keyboard)?,
            same(Field::Navigation)?,
            at_most(Field::LongSide)? + at_most(Field::ShortSide)?,
            at_most(Field::Version)?,
        ]))
    }
}

/// Scaling down by a factor costs about half of what scaling up by it does; a tie goes to scaling down.
fn density_score(variant: u16, device: u16) -> u64 {
    if variant == DENSITY_ANY {
        return u64::MAX;
    }
    // Fixed point, with enough bits that distinct fractions of 16-bit numbers stay distinct.
    const ONE: u64 = 1 << 40;
    let (variant, device) = (u64::from(variant), u64::from(device));
    if variant >= device { (ONE + ONE * device / variant) * 2 + 1 } else { ONE * 2 * variant / device * 2 }
}
