//! How one configuration differs from another.

use viewloom_resources::Configuration;

bitflags::bitflags! {
    /// Aspects of the configuration, with the values of the manifest's `configChanges`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct ConfigChanges: u32 {
        /// The language or region.
        const LOCALE = 1 << 2;
        /// Landscape or portrait.
        const ORIENTATION = 1 << 7;
        /// Day or night.
        const UI_MODE = 1 << 9;
        /// The width or height. A quarter turn changes this as well as the orientation.
        const SCREEN_SIZE = 1 << 10;
        /// The shorter side.
        const SMALLEST_SCREEN_SIZE = 1 << 11;
        /// Dots per inch.
        const DENSITY = 1 << 12;
        /// Left to right, or right to left.
        const LAYOUT_DIRECTION = 1 << 13;
        /// The factor of text sizes.
        const FONT_SCALE = 1 << 30;
        /// Any other qualifier, such as the input devices. Only code can declare it.
        const OTHER = 1 << 31;
    }
}

impl ConfigChanges {
    /// The aspects in which two configurations differ.
    #[doc(alias = "diff")]
    pub fn between(old: &Configuration, new: &Configuration) -> Self {
        if old == new {
            return Self::empty();
        }
        let size = |of: &Configuration| (of.width_px(), of.height_px());
        let shorter = |of: &Configuration| of.width_px().min(of.height_px());
        let with_known_aspects_of_new = old
            .clone()
            .with_screen(new.width_px(), new.height_px(), new.dpi())
            .with_locale(new.locale())
            .with_rtl(new.is_rtl())
            .with_night(new.is_night())
            .with_font_scale(new.font_scale());
        [
            (Self::LOCALE, old.locale() != new.locale()),
            (Self::ORIENTATION, old.is_landscape() != new.is_landscape()),
            (Self::UI_MODE, old.is_night() != new.is_night()),
            (Self::SCREEN_SIZE, size(old) != size(new)),
            (Self::SMALLEST_SCREEN_SIZE, shorter(old) != shorter(new)),
            (Self::DENSITY, old.dpi() != new.dpi()),
            (Self::LAYOUT_DIRECTION, old.is_rtl() != new.is_rtl()),
            (Self::FONT_SCALE, old.font_scale() != new.font_scale()),
            (Self::OTHER, with_known_aspects_of_new != *new),
        ]
        .into_iter()
        .filter_map(|(aspect, differs)| differs.then_some(aspect))
        .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_difference_has_its_aspect() {
        let old = Configuration::default();
        let to = |new: Configuration| ConfigChanges::between(&old, &new);
        assert_eq!(to(old.clone()), ConfigChanges::empty());
        assert_eq!(
            to(old.clone().with_screen(480, 800, 160)),
            ConfigChanges::ORIENTATION | ConfigChanges::SCREEN_SIZE
        );
        assert_eq!(
            to(old.clone().with_locale("ar".parse().unwrap())),
            ConfigChanges::LOCALE | ConfigChanges::LAYOUT_DIRECTION
        );
        assert_eq!(to(old.clone().with_night(true)), ConfigChanges::UI_MODE);
        assert_eq!(to(old.clone().with_qualifiers("dpad").unwrap()), ConfigChanges::OTHER);
    }
}
