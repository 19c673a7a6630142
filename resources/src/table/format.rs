//! The compiled table's binary format, which the compiler writes and the run time reads in place.
//!
//! Numbers are little-endian and unaligned. `at` is a u32 offset from the start, with 0 for none.
//!
//! ```text
//! header    "VLRT", version u16, package u8, 0 u8, length u32, package name at, manifest at,
//!           qualifiers at, assets at, then a directory for each ResourceType
//! directory first index u16, count u16, entries at ([at; count]), names at (list of u16, sorted by name)
//! list      count u32, then the items
//! string    length as LEB128, UTF-8
//! entry     name at, list of (qualifiers index u16, value, place)
//! value     Kind u8, data u32
//! place     file at, line u32, column u16
//! style     place, parent value, list of (attr u32, value, line u32, column u16)
//! element   end at, name at, text at, place, list of (attr u32, value, line u32, column u16, name at),
//!           then its children up to `end`; a name is (namespace at, local name at)
//! array     list of value            plurals  six values, from `zero` to `other`
//! styled    text at, list of (tag at, start u32, end u32, list of (name at, value at))
//! file      path at, length u32, bytes
//! fault     place, is error u8, cause at, hint at
//! ```
//!
//! The qualifiers are a list of strings, and the assets a list of files sorted by path.

pub(crate) const MAGIC: &[u8; 4] = b"VLRT";
pub(crate) const VERSION: u16 = 1;

pub(crate) const LENGTH_AT: u32 = 8;
pub(crate) const PACKAGE_NAME_AT: u32 = 12;
pub(crate) const MANIFEST_AT: u32 = 16;
pub(crate) const QUALIFIERS_AT: u32 = 20;
pub(crate) const ASSETS_AT: u32 = 24;
pub(crate) const DIRECTORIES_AT: u32 = 28;
pub(crate) const DIRECTORY_SIZE: u32 = 12;

pub(crate) const VALUE_SIZE: usize = 5;
pub(crate) const VARIANT_SIZE: usize = 17;
pub(crate) const ITEM_SIZE: usize = 15;
pub(crate) const ATTRIBUTE_SIZE: usize = 19;
pub(crate) const MAX_ATTRIBUTES: usize = 256;

macro_rules! kinds {
    ($($(#[$doc:meta])* $variant:ident)*) => {
        /// What a value's data means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Kind {
            $($(#[$doc])* $variant,)*
            /// A byte that the compiler never writes.
            Damaged,
        }

        impl Kind {
            pub(crate) fn from_byte(byte: u8) -> Self {
                [$(Self::$variant),*].get(usize::from(byte)).copied().unwrap_or(Self::Damaged)
            }
        }
    };
}

kinds! {
    Null Reference ThemeReference Bool Int Float Color Px Dp Sp Pt In Mm Fraction ParentFraction
    String Styled Style Array Plurals Xml File Fault
    /// An id or an attr, which is only a name.
    Name
    /// The name of a style to map onto the framework's.
    FrameworkStyle
}

/// A value as it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Raw {
    pub(crate) kind: Kind,
    pub(crate) data: u32,
}

impl Raw {
    pub(crate) const NULL: Self = Self::new(Kind::Null, 0);

    pub(crate) const fn new(kind: Kind, data: u32) -> Self {
        Self { kind, data }
    }
}

/// A stored source location.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub(crate) file: u32,
    pub(crate) line: u32,
    pub(crate) column: u16,
}
