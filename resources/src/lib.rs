//! Compiles Android `res/` folders and resolves their resources, styles and themes.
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
