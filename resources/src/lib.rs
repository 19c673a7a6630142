//! Compiles Android `res/` folders and resolves their resources, styles and themes.
//!
//! An app calls `build()` from its build script, which embeds a [`Table`] and generates `R`. At run time
//! [`Resources`] chooses each resource's variant for a [`Configuration`], and a [`Theme`] resolves a view's
//! attributes into a [`TypedArray`]. Only the `compiler` feature reads XML.
//!
//! ```
//! # #[cfg(feature = "compiler")] {
//! use viewloom_resources::compiler::Compiler;
//! use viewloom_resources::{Configuration, Resources, Theme, android};
//!
//! let layout = r#"<View xmlns:android="http://schemas.android.com/apk/res/android"
//!     android:padding="@dimen/gap" />"#;
//! let compiled = Compiler::in_memory()
//!     .file("layout/main.xml", layout)
//!     .file("values/dimens.xml", r#"<resources><dimen name="gap">8dp</dimen></resources>"#)
//!     .file("values-land/dimens.xml", r#"<resources><dimen name="gap">16dp</dimen></resources>"#)
//!     .compile();
//!
//! let resources = Resources::new(None, Some(compiled.table()), Configuration::for_screen(800, 480, 240));
//! let root = resources.layout(resources.find("main").ok_or("no such layout")?)?;
//! let attributes = Theme::new(&resources).obtain(Some(&root), None, None);
//! assert_eq!(attributes.pixel_size(android::attr::padding), Some(24));
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

#[cfg(feature = "compiler")]
pub mod compiler;
mod config;
mod diagnostic;
mod element;
mod error;
mod file;
mod framework;
#[cfg(feature = "compiler")]
mod generator;
mod id;
mod manifest;
mod resources;
mod state;
mod table;
mod text;
mod theme;
mod value;

/// The framework's public resources, in Android's spelling with dots as underscores.
#[allow(non_upper_case_globals)]
pub mod android {
    include!(concat!(env!("OUT_DIR"), "/android.rs"));
}

pub use config::{Configuration, Locale, Qualifiers};
pub use diagnostic::{Diagnostic, Location};
pub use element::{Attribute, Element};
pub use error::{ConfigError, ResourceError, TableError};
pub use file::{DrawableSource, FontSource, ImageFile, ResourceFile};
#[cfg(feature = "compiler")]
pub use generator::{Build, build};
pub use id::{
    AnimId, AnimatorId, ArrayId, AttrId, BoolId, ColorId, DimenId, DrawableId, FontId, FractionId, Id,
    IntegerId, InterpolatorId, LayoutId, MenuId, PluralsId, RawId, ResourceId, ResourceName, ResourceType,
    StringId, StyleId, TypedId, XmlId,
};
pub use manifest::{ActivityInfo, Manifest};
pub use resources::{Resources, Variant};
pub use state::{ColorStateList, StateSet, StateSpec};
pub use table::Table;
pub use text::{FormatArg, Span, StyledText};
pub use theme::{Theme, TypedArray};
pub use value::{Dimension, Unit, Value};
