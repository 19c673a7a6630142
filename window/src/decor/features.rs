//! What a window's decor is asked to have.

use viewloom_resources::{TypedArray, android::attr};

use crate::ShowError;

/// Something that a [`Window`](crate::Window) can be asked to have, before its content is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Feature {
    /// An options menu. It is always on.
    OptionsPanel = 0,
    /// No title bar.
    NoTitle = 1,
    /// A [progress bar](crate::TitleCx::set_title_progress) in the title bar.
    Progress = 2,
    /// An [icon](crate::TitleCx::set_title_icon) at the start of the title bar.
    LeftIcon = 3,
    /// An [icon](crate::TitleCx::set_title_icon) at the end of the title bar.
    RightIcon = 4,
    /// A [spinner](crate::TitleCx::set_title_busy) in the title bar.
    IndeterminateProgress = 5,
    /// Context menus. It is always on.
    ContextMenu = 6,
    /// A [layout of the app's own](crate::TitleCx::set_custom_title) in place of the title.
    CustomTitle = 7,
    /// A title bar in the theme's `actionBarStyle`.
    ActionBar = 8,
}

/// The features that decorate the ordinary title.
const ORNAMENTS: [Feature; 4] =
    [Feature::LeftIcon, Feature::RightIcon, Feature::Progress, Feature::IndeterminateProgress];

/// What is above the content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decoration {
    /// A title with icons or progress.
    Ornamented,
    Custom,
    /// A title, which can take on a subtitle and actions.
    Ordinary,
    Bare,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Features(u16);

impl Default for Features {
    fn default() -> Self {
        Self(0).plus(Feature::OptionsPanel).plus(Feature::ContextMenu)
    }
}

impl Features {
    fn plus(self, feature: Feature) -> Self {
        Self(self.0 | 1 << feature as u16)
    }

    pub(crate) fn has(self, feature: Feature) -> bool {
        self.0 & 1 << feature as u16 != 0
    }

    pub(crate) fn with(self, feature: Feature) -> Result<Self, ShowError> {
        let all = self.plus(feature);
        let mut rivals = ORNAMENTS.into_iter().chain([Feature::NoTitle, Feature::ActionBar]);
        match rivals.find(|rival| all.has(Feature::CustomTitle) && all.has(*rival)) {
            Some(rival) => Err(ShowError::FeatureConflict(rival)),
            None => Ok(all),
        }
    }

    /// Adds what the theme asks for, unless the app has chosen otherwise.
    pub(crate) fn with_theme(self, theme: &TypedArray) -> Self {
        let is = |attr| theme.bool(attr) == Some(true);
        if [Feature::CustomTitle, Feature::NoTitle, Feature::ActionBar].into_iter().any(|own| self.has(own)) {
            self
        } else if is(attr::windowNoTitle) {
            self.plus(Feature::NoTitle)
        } else if is(attr::windowActionBar) && !is(attr::windowIsFloating) {
            self.plus(Feature::ActionBar)
        } else {
            self
        }
    }

    pub(crate) fn decoration(self) -> Decoration {
        if ORNAMENTS.into_iter().any(|ornament| self.has(ornament)) {
            Decoration::Ornamented
        } else if self.has(Feature::CustomTitle) {
            Decoration::Custom
        } else if self.has(Feature::NoTitle) {
            Decoration::Bare
        } else {
            Decoration::Ordinary
        }
    }
}
