//! Descriptions of what should be done, and the finding of who can do it.

mod component;
mod filter;
mod flags;
mod manifest;
mod pattern;
mod resolver;
mod uri;

use std::collections::BTreeSet;

pub use component::{Component, ComponentName};
pub use filter::{IntentFilter, MatchQuality, MimeTypeError, Mismatch};
pub use flags::IntentFlags;
pub use pattern::Pattern;
pub use resolver::{ImplicitIntentError, IntentResolver, Resolution, ResolveInfo};
use serde::{Deserialize, Serialize};
pub use uri::Uri;

use crate::{Bundle, BundleValue, Value};

/// A request to a component: either to one that is named, or to whichever has a matching [`IntentFilter`].
///
/// ```
/// use viewloom_context::{Intent, IntentFilter};
///
/// let intent = Intent::new(Intent::ACTION_VIEW).with_data("note://inbox/7").with_extra("edit", true);
/// assert!(IntentFilter::new(Intent::ACTION_VIEW).with_scheme("note").matches(&intent).is_ok());
/// ```
// The order of the fields is part of the stored formats.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Intent {
    action: Option<String>,
    data: Option<Uri>,
    mime_type: Option<String>,
    categories: BTreeSet<String>,
    component: Option<ComponentName>,
    package: Option<String>,
    flags: IntentFlags,
    extras: Bundle,
}

impl Intent {
    /// Start at the entry point.
    pub const ACTION_MAIN: &str = "android.intent.action.MAIN";
    /// Broadcast when another input method has been chosen. The extra `input_method_id` names it.
    pub const ACTION_INPUT_METHOD_CHANGED: &'static str = "android.intent.action.INPUT_METHOD_CHANGED";
    /// Show the data.
    pub const ACTION_VIEW: &str = "android.intent.action.VIEW";
    /// Let the user change the data.
    pub const ACTION_EDIT: &str = "android.intent.action.EDIT";
    /// Add an item to the data.
    pub const ACTION_INSERT: &str = "android.intent.action.INSERT";
    /// Let the user choose an item of the data, and return it.
    pub const ACTION_PICK: &str = "android.intent.action.PICK";
    /// Let the user choose something of the type, and return it.
    pub const ACTION_GET_CONTENT: &str = "android.intent.action.GET_CONTENT";
    /// Deliver the extras to someone.
    pub const ACTION_SEND: &str = "android.intent.action.SEND";
    /// Broadcast once the system has started.
    pub const ACTION_BOOT_COMPLETED: &str = "android.intent.action.BOOT_COMPLETED";
    /// Marks the filters by which an activity can be started without being named.
    pub const CATEGORY_DEFAULT: &str = "android.intent.category.DEFAULT";
    /// An activity that a launcher lists.
    pub const CATEGORY_LAUNCHER: &str = "android.intent.category.LAUNCHER";
    /// The home screen.
    pub const CATEGORY_HOME: &str = "android.intent.category.HOME";
    /// An activity that a link may open.
    pub const CATEGORY_BROWSABLE: &str = "android.intent.category.BROWSABLE";
    /// The extra that holds the text for [`ACTION_SEND`](Self::ACTION_SEND).
    pub const EXTRA_TEXT: &str = "android.intent.extra.TEXT";

    /// An intent for whoever handles `action`.
    pub fn new(action: impl Into<String>) -> Self {
        Self::default().with_action(action)
    }

    /// An intent for one component, whatever its filters.
    pub fn for_component(component: ComponentName) -> Self {
        Self::default().with_component(component)
    }

    /// Sets the action.
    #[doc(alias = "setAction")]
    pub fn with_action(self, action: impl Into<String>) -> Self {
        Self { action: Some(action.into()), ..self }
    }

    /// Sets what to act on. Unlike Android's `setData`, it keeps the type.
    #[doc(alias("setData", "setDataAndType"))]
    pub fn with_data(self, data: impl Into<Uri>) -> Self {
        Self { data: Some(data.into()), ..self }
    }

    /// Sets the MIME type. Unlike Android's `setType`, it keeps the data.
    #[doc(alias = "setType")]
    pub fn with_type(self, mime_type: impl Into<String>) -> Self {
        Self { mime_type: Some(mime_type.into()), ..self }
    }

    /// Adds a category.
    #[doc(alias = "addCategory")]
    pub fn with_category(mut self, category: impl Into<String>) -> Self {
        self.categories.insert(category.into());
        self
    }

    /// Names the component, so that no filter is consulted.
    #[doc(alias("setComponent", "setClassName"))]
    pub fn with_component(self, component: ComponentName) -> Self {
        Self { component: Some(component), ..self }
    }

    /// Allows only the components of one package.
    #[doc(alias = "setPackage")]
    pub fn with_package(self, package: impl Into<String>) -> Self {
        Self { package: Some(package.into()), ..self }
    }

    /// Adds flags.
    #[doc(alias = "addFlags")]
    pub fn with_flags(self, flags: IntentFlags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }

    /// Removes flags.
    #[doc(alias = "removeFlags")]
    pub fn without_flags(self, flags: IntentFlags) -> Self {
        Self { flags: self.flags - flags, ..self }
    }

    /// Adds an extra.
    #[doc(alias = "putExtra")]
    pub fn with_extra(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.extras.put(key, value);
        self
    }

    /// Adds extras.
    #[doc(alias = "putExtras")]
    pub fn with_extras(mut self, extras: Bundle) -> Self {
        self.extras.put_all(extras);
        self
    }

    /// The action.
    pub fn action(&self) -> Option<&str> {
        self.action.as_deref()
    }

    /// What to act on.
    pub fn data(&self) -> Option<&Uri> {
        self.data.as_ref()
    }

    /// The MIME type.
    #[doc(alias = "getType")]
    pub fn mime_type(&self) -> Option<&str> {
        self.mime_type.as_deref()
    }

    /// The categories, sorted.
    pub fn categories(&self) -> impl Iterator<Item = &str> {
        self.categories.iter().map(String::as_str)
    }

    /// Whether the intent has this category.
    pub fn has_category(&self, category: &str) -> bool {
        self.categories.contains(category)
    }

    /// The component that is named.
    pub fn component(&self) -> Option<&ComponentName> {
        self.component.as_ref()
    }

    /// The only package that may answer.
    pub fn package(&self) -> Option<&str> {
        self.package.as_deref()
    }

    /// The flags.
    pub fn flags(&self) -> IntentFlags {
        self.flags
    }

    /// The extra under `key`, if it fits in a `T`.
    pub fn extra<T: BundleValue>(&self, key: &str) -> Option<T> {
        self.extras.get(key)
    }

    /// The extras.
    pub fn extras(&self) -> &Bundle {
        &self.extras
    }

    /// The extras, to be changed.
    pub fn extras_mut(&mut self) -> &mut Bundle {
        &mut self.extras
    }

    /// Whether the two differ in nothing but flags and extras.
    #[doc(alias = "filterEquals")]
    pub fn filter_equals(&self, other: &Self) -> bool {
        (&self.action, &self.data, &self.mime_type) == (&other.action, &other.data, &other.mime_type)
            && (&self.component, &self.package) == (&other.component, &other.package)
            && self.categories == other.categories
    }
}
