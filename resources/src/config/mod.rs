//! The device's configuration, and which variant of a resource suits it best.

mod locale;
mod qualifiers;
mod rank;

pub use locale::Locale;
pub use qualifiers::Qualifiers;
pub(crate) use qualifiers::{API_LEVEL, DENSITY_ANY, DENSITY_NONE, Field};
pub(crate) use rank::Rank;

use crate::ConfigError;

/// Everything about a device and its user that chooses between variants of a resource.
///
/// The default is an 800×480 touch screen of 160 dpi, in American English, by day.
#[derive(Clone, Debug, PartialEq)]
pub struct Configuration {
    /// The qualifiers that describe the device exactly.
    device: Qualifiers,
    width_px: u32,
    height_px: u32,
    font_scale: f32,
}

impl Default for Configuration {
    fn default() -> Self {
        Self::for_screen(800, 480, 160)
    }
}

impl Configuration {
    /// A touch screen of this size and density, with no keys.
    pub fn for_screen(width_px: u32, height_px: u32, dpi: u32) -> Self {
        let mut device = Qualifiers::default();
        let words = "notround nowidecg lowdr notnight finger keyssoft nokeys navhidden nonav";
        words.split(' ').for_each(|word| device.set_word(word));
        device.set(Field::Version, API_LEVEL);
        Self { device, width_px, height_px, font_scale: 1.0 }
            .with_screen(width_px, height_px, dpi)
            .with_locale(Locale::default())
    }

    /// The same user and input devices on another screen, or on a rotated one.
    #[must_use]
    pub fn with_screen(mut self, width_px: u32, height_px: u32, dpi: u32) -> Self {
        let narrow = |value: u64| u16::try_from(value).unwrap_or(u16::MAX);
        let dpi = dpi.clamp(1, u32::from(DENSITY_ANY) - 1);
        let [width, height] = [width_px, height_px].map(|px| narrow(u64::from(px) * 160 / u64::from(dpi)));
        let (short, long) = (width.min(height), width.max(height));
        (self.width_px, self.height_px) = (width_px, height_px);
        let device = &mut self.device;
        device.set(Field::Density, narrow(dpi.into()));
        device.set(Field::Width, width);
        device.set(Field::Height, height);
        device.set(Field::SmallestWidth, short);
        device.set(Field::LongSide, narrow(width_px.max(height_px).into()));
        device.set(Field::ShortSide, narrow(width_px.min(height_px).into()));
        device.set_word(if width_px > height_px { "land" } else { "port" });
        device.set_word(match (long, short) {
            (960.., 720..) => "xlarge",
            (640.., 480..) => "large",
            (470.., _) => "normal",
            _ => "small",
        });
        let is_long = long >= 470 && u32::from(long) * 3 / 5 + 1 >= u32::from(short);
        device.set_word(if is_long { "long" } else { "notlong" });
        self
    }

    /// Sets the locale, and the layout direction of its script.
    #[must_use]
    pub fn with_locale(mut self, locale: Locale) -> Self {
        self.device.locale = Some(locale);
        self.with_rtl(locale.is_rtl())
    }

    /// Forces the layout direction.
    #[must_use]
    pub fn with_rtl(mut self, rtl: bool) -> Self {
        self.device.set_word(if rtl { "ldrtl" } else { "ldltr" });
        self
    }

    /// Turns night mode on or off.
    #[must_use]
    pub fn with_night(mut self, night: bool) -> Self {
        self.device.set_word(if night { "night" } else { "notnight" });
        self
    }

    /// Sets the factor of `sp` units, kept within 0.1 to 10.
    #[must_use]
    pub fn with_font_scale(mut self, scale: f32) -> Self {
        self.font_scale = if scale.is_nan() { 1.0 } else { scale.clamp(0.1, 10.0) };
        self
    }

    /// Makes the device exactly what a folder's qualifiers name, such as `round-appliance-notouch-dpad`.
    ///
    /// Nothing is derived from them, except the layout direction from a locale.
    pub fn with_qualifiers(mut self, qualifiers: &str) -> Result<Self, ConfigError> {
        let given = Qualifiers::parse_exactly(qualifiers)?;
        if let Some(locale) = given.locale {
            self = self.with_locale(locale);
        }
        for (value, given) in self.device.fields.iter_mut().zip(given.fields) {
            if given != 0 {
                *value = given;
            }
        }
        Ok(self)
    }

    /// The position of the variant that this device gets, or `None` if every one contradicts it.
    ///
    /// ```
    /// use viewloom_resources::{Configuration, Qualifiers};
    ///
    /// let variants: [Qualifiers; 3] = ["".parse()?, "land".parse()?, "fr-land".parse()?];
    /// assert_eq!(Configuration::default().best_match(&variants), Some(1));
    /// # Ok::<(), viewloom_resources::ConfigError>(())
    /// ```
    pub fn best_match<'a>(&self, variants: impl IntoIterator<Item = &'a Qualifiers>) -> Option<usize> {
        let ranked =
            variants.into_iter().enumerate().filter_map(|(at, variant)| Some((self.rank(variant)?, at)));
        ranked.max().map(|(_, at)| at)
    }

    /// The screen's width in pixels.
    pub fn width_px(&self) -> u32 {
        self.width_px
    }

    /// The screen's height in pixels.
    pub fn height_px(&self) -> u32 {
        self.height_px
    }

    /// Dots per inch.
    #[doc(alias = "densityDpi")]
    pub fn dpi(&self) -> u32 {
        self.device.get(Field::Density).into()
    }

    /// Pixels per dp: 1.0 at 160 dpi.
    pub fn density(&self) -> f32 {
        self.dpi() as f32 * (1.0 / 160.0)
    }

    /// The factor of `sp` units.
    pub fn font_scale(&self) -> f32 {
        self.font_scale
    }

    /// The user's locale.
    pub fn locale(&self) -> Locale {
        self.device.locale.unwrap_or_default()
    }

    /// Whether layouts run from right to left.
    pub fn is_rtl(&self) -> bool {
        self.device.has_word("ldrtl")
    }

    /// Whether night mode is on.
    pub fn is_night(&self) -> bool {
        self.device.has_word("night")
    }

    /// Whether the screen is wider than it is high.
    pub fn is_landscape(&self) -> bool {
        self.device.has_word("land")
    }
}
