//! Access to an app's resources, theme and services.

use std::any::Any;
use std::fmt;
use std::path::PathBuf;
use std::rc::Rc;

use viewloom_resources::{Configuration, Resources, StyleId, Theme};

use crate::{Folder, ServiceRegistry, SharedPreferences, Storage, StorageError, registry};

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
    package: Rc<str>,
    services: Vec<Rc<dyn Any>>,
    registry: ServiceRegistry,
    application: Option<Context>,
}

struct DataDir(PathBuf);

struct OpenStorage(Storage);

/// Another thread may still hold a clone when the app ends.
impl Drop for OpenStorage {
    fn drop(&mut self) {
        self.0.flush().unwrap_or_else(|error| log::error!("{error}"));
    }
}

impl Context {
    /// A context for `theme` and its resources, with no services.
    pub fn new(theme: Theme) -> Self {
        Self(Rc::new(Parts {
            density: theme.resources().configuration().density(),
            package: theme.resources().manifest().package().into(),
            theme,
            supports_rtl: true,
            services: Vec::new(),
            registry: ServiceRegistry::default(),
            application: None,
        }))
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

    /// This context with another theme altogether, and that theme's resources and configuration.
    #[doc(alias = "createConfigurationContext")]
    pub fn with_base_theme(&self, theme: Theme) -> Self {
        self.with(|parts| (parts.density, parts.theme) = (theme.resources().configuration().density(), theme))
    }

    /// This context for a package of another name than its resources give.
    pub fn with_package_name(&self, name: &str) -> Self {
        self.with(|parts| parts.package = name.into())
    }

    /// This context as that of a component of `application`, whose package name and services it shares.
    #[doc(alias = "attachBaseContext")]
    pub fn with_application(&self, application: &Self) -> Self {
        self.with(|parts| {
            parts.package = Rc::clone(&application.0.package);
            parts.registry = application.0.registry.clone();
            parts.application = Some(application.clone());
        })
    }

    /// This context with the services of `registry` in place of its own registry's.
    pub fn with_registry(&self, registry: ServiceRegistry) -> Self {
        self.with(|parts| parts.registry = registry)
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

    /// The service of type `S`: this context's own, else the application's, else the registry's.
    #[doc(alias = "getSystemService")]
    pub fn service<S: Any>(&self) -> Option<Rc<S>> {
        let application = self.application();
        registry::find(&self.0.services)
            .or_else(|| registry::find(&application.0.services))
            .or_else(|| self.0.registry.get(application))
    }

    /// Where an app registers services of its own.
    pub fn registry(&self) -> &ServiceRegistry {
        &self.0.registry
    }

    fn application(&self) -> &Self {
        self.0.application.as_ref().unwrap_or(self)
    }

    /// The context of the app as a whole, which holds on to no activity. One that belongs to no application
    /// gives itself.
    #[doc(alias = "getApplicationContext")]
    pub fn application_context(&self) -> Self {
        self.application().clone()
    }

    /// The app's package name, such as `com.example.app`.
    #[doc(alias = "getPackageName")]
    pub fn package_name(&self) -> &str {
        &self.0.package
    }

    /// This context with a [`Storage`] under `path`. That is made when it is first asked for, so an app that
    /// stores nothing does not link it, and is flushed when the [registry](Self::registry) is cleared.
    pub fn with_data_dir(&self, path: impl Into<PathBuf>) -> Self {
        self.with_service(Rc::new(DataDir(path.into())))
    }

    /// The app's [`Storage`] service, which can be sent to other threads.
    pub fn storage(&self) -> Result<Storage, StorageError> {
        if let Some(storage) = self.service() {
            return Ok(Rc::unwrap_or_clone(storage));
        }
        let folder = self.service::<DataDir>().ok_or(StorageError::NoDataFolder)?;
        // It fails if this has been done before.
        _ = self.registry().register(move |_| OpenStorage(Storage::new(&folder.0)));
        self.service::<OpenStorage>().map(|open| open.0.clone()).ok_or(StorageError::NoDataFolder)
    }

    /// The folder for the app's files.
    #[doc(alias = "getFilesDir")]
    pub fn files_dir(&self) -> Result<Folder, StorageError> {
        self.storage()?.files()
    }

    /// The folder for files that the app can make again.
    #[doc(alias = "getCacheDir")]
    pub fn cache_dir(&self) -> Result<Folder, StorageError> {
        self.storage()?.cache()
    }

    /// The app's preferences of this name.
    #[doc(alias = "getSharedPreferences")]
    pub fn shared_preferences(&self, name: &str) -> Result<SharedPreferences, StorageError> {
        self.storage()?.preferences(name)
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
            .field("package", &self.package_name())
            .field("configuration", self.resources().configuration())
            .finish_non_exhaustive()
    }
}
