//! Typed resource ids.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::num::NonZeroU32;
use std::sync::atomic::{AtomicU32, Ordering};

pub(crate) const FRAMEWORK_PACKAGE: u8 = 0x01;
pub(crate) const APP_PACKAGE: u8 = 0x7f;

macro_rules! resource_types {
    ($($variant:ident $name:literal)*) => {
        /// The kind of a resource: the word after `@` in a reference.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum ResourceType {
            $(#[doc = concat!("`@", $name, "/`")] $variant,)*
        }

        impl ResourceType {
            /// Every type.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The type's name in XML.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

// The order is part of the table format.
resource_types! {
    Attr "attr" Id "id" Style "style" String "string" Dimen "dimen" Color "color" Array "array"
    Drawable "drawable" Layout "layout" Anim "anim" Animator "animator" Interpolator "interpolator"
    Mipmap "mipmap" Integer "integer" Transition "transition" Raw "raw" Bool "bool" Fraction "fraction"
    Menu "menu" Plurals "plurals" Font "font" Xml "xml" Navigation "navigation"
}

impl ResourceType {
    /// The type with this name in XML.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|candidate| candidate.name() == name)
    }
}

impl fmt::Display for ResourceType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

const fn number(package: u8, resource_type: ResourceType, index: u16) -> u32 {
    (package as u32) << 24 | (resource_type as u32 + 1) << 16 | index as u32
}

pub(crate) const fn framework_number(resource_type: ResourceType, index: u16) -> u32 {
    number(FRAMEWORK_PACKAGE, resource_type, index)
}

/// The id of a resource of any type.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ResourceId(NonZeroU32);

impl ResourceId {
    /// Zero, which no resource has, becomes another number that none has.
    pub(crate) const fn from_number(number: u32) -> Self {
        Self(match NonZeroU32::new(number) {
            Some(number) => number,
            None => NonZeroU32::MAX,
        })
    }

    pub(crate) const fn new(package: u8, resource_type: ResourceType, index: u16) -> Self {
        Self::from_number(number(package, resource_type, index))
    }

    pub(crate) const fn number(self) -> u32 {
        self.0.get()
    }

    pub(crate) const fn package(self) -> u8 {
        (self.number() >> 24) as u8
    }

    pub(crate) const fn index(self) -> u16 {
        self.number() as u16
    }

    /// The resource's type.
    pub fn resource_type(self) -> ResourceType {
        let index = usize::from((self.number() >> 16) as u8).wrapping_sub(1);
        match ResourceType::ALL.get(index) {
            Some(&resource_type) if self.package() != 0 => resource_type,
            _ => ResourceType::Id,
        }
    }

    /// Whether the resource is the framework's (`@android:`).
    pub fn is_framework(self) -> bool {
        self.package() == FRAMEWORK_PACKAGE
    }

    /// The typed id, if the resource is of that type.
    pub fn typed<T: TypedId>(self) -> Option<T> {
        T::TYPES.contains(&self.resource_type()).then(|| T::wrap(self))
    }
}

impl fmt::Debug for ResourceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#010x}", self.number())
    }
}

pub(crate) mod sealed {
    #[allow(unreachable_pub)]
    pub trait Sealed {
        const TYPES: &'static [super::ResourceType];
        fn wrap(id: super::ResourceId) -> Self;
    }
}

/// An id that knows its resource's type, such as [`StringId`].
pub trait TypedId: sealed::Sealed + Copy + Into<ResourceId> {}

macro_rules! typed_ids {
    ($($(#[$doc:meta])* $name:ident: $($resource_type:ident)|+;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub(crate) ResourceId);

        impl $name {
            #[doc(hidden)]
            pub const fn from_raw(number: u32) -> Self {
                Self(ResourceId::from_number(number))
            }
        }

        impl From<$name> for ResourceId {
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl sealed::Sealed for $name {
            const TYPES: &'static [ResourceType] = &[$(ResourceType::$resource_type),+];
            fn wrap(id: ResourceId) -> Self {
                Self(id)
            }
        }

        impl TypedId for $name {}
    )*};
}

typed_ids! {
    /// Names a view or a menu item.
    Id: Id;
    /// An attribute of views, styles and themes.
    AttrId: Attr;
    /// A string.
    StringId: String;
    /// A string with a form for each grammatical number.
    PluralsId: Plurals;
    /// An array of values.
    ArrayId: Array;
    /// A boolean.
    BoolId: Bool;
    /// An integer.
    IntegerId: Integer;
    /// A fraction.
    FractionId: Fraction;
    /// A colour or a colour state list.
    ColorId: Color;
    /// A dimension.
    DimenId: Dimen;
    /// A style or a theme.
    StyleId: Style;
    /// A drawable or a mipmap. A [`ColorId`] converts to one.
    DrawableId: Drawable | Mipmap | Color;
    /// A view animation.
    AnimId: Anim;
    /// A property animation.
    AnimatorId: Animator;
    /// An interpolator.
    InterpolatorId: Interpolator;
    /// A menu.
    MenuId: Menu;
    /// A font file or family.
    FontId: Font;
    /// An XML file in `xml/`, `transition/` or `navigation/`.
    XmlId: Xml | Transition | Navigation;
    /// A file in `raw/`.
    RawId: Raw;
}

impl From<ColorId> for DrawableId {
    fn from(id: ColorId) -> Self {
        Self(id.0)
    }
}

impl Id {
    /// A fresh id for a view made in code. It equals no resource's, and repeats only after 16 million calls.
    #[doc(alias = "generateViewId")]
    pub fn generate() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self::from_raw(NEXT.fetch_add(1, Ordering::Relaxed) % 0x00ff_ffff + 1)
    }
}

/// A layout. `B` is the generated struct of its views' handles.
pub struct LayoutId<B = ()>(pub(crate) ResourceId, PhantomData<fn() -> B>);

impl<B> LayoutId<B> {
    #[doc(hidden)]
    pub const fn from_raw(number: u32) -> Self {
        Self(ResourceId::from_number(number), PhantomData)
    }

    /// The same layout, without its struct of handles.
    pub const fn untyped(self) -> LayoutId {
        LayoutId(self.0, PhantomData)
    }
}

// Derives would ask the same traits of `B`.
impl<B> Clone for LayoutId<B> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<B> Copy for LayoutId<B> {}

impl<B> PartialEq for LayoutId<B> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<B> Eq for LayoutId<B> {}

impl<B> Hash for LayoutId<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<B> fmt::Debug for LayoutId<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LayoutId").field(&self.0).finish()
    }
}

impl<B> From<LayoutId<B>> for ResourceId {
    fn from(id: LayoutId<B>) -> Self {
        id.0
    }
}

impl sealed::Sealed for LayoutId {
    const TYPES: &'static [ResourceType] = &[ResourceType::Layout];
    fn wrap(id: ResourceId) -> Self {
        Self(id, PhantomData)
    }
}

impl TypedId for LayoutId {}

/// A resource's name. It displays as `id/add`, or `android:id/content` for the framework's.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ResourceName {
    pub(crate) id: ResourceId,
    pub(crate) entry: String,
}

impl ResourceName {
    /// The part after the slash.
    #[doc(alias = "getResourceEntryName")]
    pub fn entry(&self) -> &str {
        &self.entry
    }

    /// The resource's type.
    #[doc(alias = "getResourceTypeName")]
    pub fn resource_type(&self) -> ResourceType {
        self.id.resource_type()
    }

    /// Whether the resource is the framework's.
    pub fn is_framework(&self) -> bool {
        self.id.is_framework()
    }
}

impl fmt::Display for ResourceName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let package = if self.is_framework() { "android:" } else { "" };
        write!(f, "{package}{}/{}", self.resource_type(), self.entry)
    }
}
