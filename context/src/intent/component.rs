//! The activities, services and receivers that intents go to.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::IntentFilter;

/// A component's package and full class name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ComponentName {
    package: String,
    class: String,
}

impl ComponentName {
    /// As in a manifest, a `class` that starts with a dot, or has none, is relative to `package`.
    pub fn new(package: impl Into<String>, class: impl Into<String>) -> Self {
        let (package, class) = (package.into(), class.into());
        let relative = class.strip_prefix('.').or((!class.contains('.')).then_some(class.as_str()));
        Self { class: relative.map(|name| format!("{package}.{name}")).unwrap_or(class), package }
    }

    /// Reads `package/class`, as it is displayed.
    #[doc(alias = "unflattenFromString")]
    pub fn parse(text: &str) -> Option<Self> {
        let (package, class) = text.split_once('/')?;
        (!package.is_empty() && !class.is_empty()).then(|| Self::new(package, class))
    }

    /// The package's name.
    pub fn package(&self) -> &str {
        &self.package
    }

    /// The full class name, such as `com.example.app.Main`.
    pub fn class(&self) -> &str {
        &self.class
    }

    /// The class name after its last dot, such as `Main`.
    pub fn short_class(&self) -> &str {
        self.class.rsplit('.').next().unwrap_or_default()
    }
}

/// Shows `com.example.app/.Main`.
impl fmt::Display for ComponentName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let relative = self.class.strip_prefix(&self.package).filter(|rest| rest.starts_with('.'));
        write!(f, "{}/{}", self.package, relative.unwrap_or(&self.class))
    }
}

/// What an [`IntentResolver`](crate::IntentResolver) knows of an activity, a service or a receiver.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "ComponentInfo")]
pub struct Component {
    name: ComponentName,
    filters: Vec<IntentFilter>,
    enabled: bool,
    exported: Option<bool>,
    pub(super) system: bool,
}

impl Component {
    /// An enabled component with no filters.
    pub fn new(name: ComponentName) -> Self {
        Self { name, filters: Vec::new(), enabled: true, exported: None, system: false }
    }

    /// Adds a filter.
    pub fn with_filter(mut self, filter: IntentFilter) -> Self {
        self.filters.push(filter);
        self
    }

    /// Sets whether any intent resolves to it.
    pub fn with_enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    /// Sets whether it is meant for other apps too.
    pub fn with_exported(self, exported: bool) -> Self {
        Self { exported: Some(exported), ..self }
    }

    /// Sets whether it belongs to the system, which puts it first among equals.
    pub fn with_system(self, system: bool) -> Self {
        Self { system, ..self }
    }

    /// The name.
    pub fn name(&self) -> &ComponentName {
        &self.name
    }

    /// The filters.
    pub fn filters(&self) -> &[IntentFilter] {
        &self.filters
    }

    /// Whether any intent resolves to it.
    pub fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Whether it is meant for other apps too: by default, if it has a filter. Resolving does not check this.
    pub fn is_exported(&self) -> bool {
        self.exported.unwrap_or(!self.filters.is_empty())
    }
}
