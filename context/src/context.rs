//! Access to an app's resources, theme and services.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use viewloom_resources::{Configuration, Resources, StyleId, Theme};

/// An app's resources and services, seen through a theme. It is cheap to clone.
///
/// A context never changes. Each `with_` method gives a new one that differs in one way, which is what
/// Android's context wrappers do.
#[doc(alias("ContextWrapper", "ContextThemeWrapper"))]
#[derive(Clone)]
pub struct Context(Rc<Parts>);

#[derive(Clone)]
struct Parts {
    theme: Theme,
    density: f32,
    supports_rtl: bool,
    services: Vec<Rc<dyn Any>>,
}

impl Context {
    /// A context for `theme` and its resources, with no services.
    pub fn new(theme: Theme) -> Self {
        let density = theme.resources().configuration().density();
        Self(Rc::new(Parts { theme, density, supports_rtl: true, services: Vec::new() }))
    }

    fn with(&self, change: impl FnOnce(&mut Parts)) -> Self {
        let mut parts = Parts::clone(&self.0);
        change(&mut parts);
        Self(Rc::new(parts))
    }

    /// This context with `style` laid over its theme.
    #[doc(alias = "setTheme")]
    pub fn with_theme(&self, style: StyleId) -> Self {
        self.with(|parts| parts.theme.apply_style(style, true))
    }

    /// This context with one more service, which hides any other of its type.
    pub fn with_service<S: Any>(&self, service: Rc<S>) -> Self {
        self.with(|parts| parts.services.push(service))
    }

    /// This context for an app whose layouts are, or are not, mirrored in right-to-left locales.
    #[doc(alias = "supportsRtl")]
    pub fn with_rtl_support(&self, supported: bool) -> Self {
        self.with(|parts| parts.supports_rtl = supported)
    }

    /// The service of type `S`, if there is one.
    #[doc(alias = "getSystemService")]
    pub fn service<S: Any>(&self) -> Option<Rc<S>> {
        self.0
            .services
            .iter()
            .rfind(|service| service.is::<S>())
            .and_then(|service| Rc::clone(service).downcast().ok())
    }

    /// The theme.
    pub fn theme(&self) -> &Theme {
        &self.0.theme
    }

    /// The app's and the framework's resources.
    pub fn resources(&self) -> &Resources {
        self.0.theme.resources()
    }

    /// Pixels per density-independent pixel.
    pub fn density(&self) -> f32 {
        self.0.density
    }

    /// Converts density-independent pixels to whole pixels. As in a layout file, only 0 gives 0.
    pub fn dp(&self, dp: f32) -> i32 {
        match (dp * self.density()).round() as i32 {
            0 => i32::from(dp > 0.0) - i32::from(dp < 0.0),
            pixels => pixels,
        }
    }

    /// Whether layouts run from right to left.
    pub fn is_rtl(&self) -> bool {
        self.0.supports_rtl && self.resources().configuration().is_rtl()
    }
}

/// No resources and no theme, at 160 dpi.
impl Default for Context {
    fn default() -> Self {
        Self::new(Theme::new(&Resources::new(None, None, Configuration::default())))
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("configuration", self.resources().configuration())
            .finish_non_exhaustive()
    }
}
