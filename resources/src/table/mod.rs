//! One package's compiled resources.

pub(crate) mod format;
mod reader;

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use format::{Kind, Place, Raw};
pub(crate) use reader::Reader;

use crate::{Diagnostic, Dimension, Location, ResourceId, ResourceType, TableError, Unit, Value};

#[derive(Clone)]
enum Bytes {
    Static(&'static [u8]),
    Shared(Arc<Vec<u8>>),
}

/// One package's compiled resources, read in place. Cloning is cheap.
#[derive(Clone)]
pub struct Table {
    bytes: Bytes,
    package: u8,
    /// For an overlay: its own id numbers to those that everyone else uses.
    id_map: Option<Arc<HashMap<u32, ResourceId>>>,
}

/// A resource's name and variants.
pub(crate) struct Entry<'a> {
    name: u32,
    variants: &'a [u8],
}

/// One variant of an [`Entry`].
#[derive(Clone, Copy)]
pub(crate) struct StoredVariant {
    pub(crate) qualifiers: u16,
    pub(crate) raw: Raw,
    pub(crate) place: Place,
}

impl<'a> Entry<'a> {
    pub(crate) fn variants(&self) -> impl Iterator<Item = StoredVariant> + use<'a> {
        self.variants.chunks_exact(format::VARIANT_SIZE).map(Reader).filter_map(|mut variant| {
            Some(StoredVariant { qualifiers: variant.u16()?, raw: variant.raw()?, place: variant.place()? })
        })
    }
}

impl Table {
    /// Opens a table embedded in the program. Only its header is read.
    pub fn from_static(bytes: &'static [u8]) -> Result<Self, TableError> {
        Self::open(Bytes::Static(bytes))
    }

    /// Opens a table that was saved from [`Table::as_bytes`].
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, TableError> {
        Self::open(Bytes::Shared(Arc::new(bytes)))
    }

    #[cfg(feature = "compiler")]
    pub(crate) fn from_compiled(bytes: Vec<u8>, package: u8) -> Self {
        Self { bytes: Bytes::Shared(Arc::new(bytes)), package, id_map: None }
    }

    fn open(bytes: Bytes) -> Result<Self, TableError> {
        let mut table = Self { bytes, package: 0, id_map: None };
        let mut header = Reader(table.as_bytes().strip_prefix(format::MAGIC).ok_or(TableError::NotATable)?);
        match (header.u16(), header.u16(), table.header_field(format::LENGTH_AT)) {
            (Some(version), ..) if version != format::VERSION => return Err(TableError::Version(version)),
            (_, Some(package), Some(length)) if length as usize == table.as_bytes().len() => {
                table.package = package as u8;
            }
            _ => return Err(TableError::Length),
        }
        Ok(table)
    }

    /// The table's bytes.
    pub fn as_bytes(&self) -> &[u8] {
        match &self.bytes {
            Bytes::Static(bytes) => bytes,
            Bytes::Shared(bytes) => bytes,
        }
    }

    /// The package's name, such as `com.example.app`.
    pub fn package_name(&self) -> &str {
        self.header_field(format::PACKAGE_NAME_AT).and_then(|at| self.string(at)).unwrap_or_default()
    }

    pub(crate) fn package(&self) -> u8 {
        self.package
    }

    pub(crate) fn with_id_map(self, id_map: HashMap<u32, ResourceId>) -> Self {
        Self { id_map: Some(Arc::new(id_map)), ..self }
    }

    /// The id that a number stored in this table stands for.
    pub(crate) fn id(&self, number: u32) -> ResourceId {
        let mapped = self.id_map.as_ref().and_then(|map| map.get(&number).copied());
        mapped.unwrap_or(ResourceId::from_number(number))
    }

    /// A reader from offset `at`, which has nothing to read if that is none or out of range.
    pub(crate) fn at(&self, at: u32) -> Reader<'_> {
        Reader(self.as_bytes().get(at as usize..).filter(|_| at != 0).unwrap_or_default())
    }

    /// The offset that `reader`, made by [`Table::at`], has reached.
    pub(crate) fn offset_of(&self, reader: Reader<'_>) -> u32 {
        (self.as_bytes().len() - reader.0.len()) as u32
    }

    pub(crate) fn header_field(&self, at: u32) -> Option<u32> {
        self.at(at).u32().filter(|&value| value != 0)
    }

    pub(crate) fn string(&self, at: u32) -> Option<&str> {
        self.at(at).string()
    }

    fn directory(&self, resource_type: ResourceType) -> Reader<'_> {
        self.at(format::DIRECTORIES_AT + resource_type as u32 * format::DIRECTORY_SIZE)
    }

    pub(crate) fn entry(&self, resource_type: ResourceType, index: u16) -> Option<Entry<'_>> {
        let mut directory = self.directory(resource_type);
        let slot = index.checked_sub(directory.u16()?)?;
        directory.u16().filter(|&count| slot < count)?;
        let mut entry = self.at(self.at(directory.u32()?.checked_add(u32::from(slot) * 4)?).u32()?);
        Some(Entry { name: entry.u32()?, variants: entry.list_bytes(format::VARIANT_SIZE)? })
    }

    pub(crate) fn entry_name(&self, resource_type: ResourceType, index: u16) -> Option<&str> {
        self.string(self.entry(resource_type, index)?.name)
    }

    /// The indices of a type's entries, in the order of their names.
    pub(crate) fn sorted_indices(&self, resource_type: ResourceType) -> &[[u8; 2]] {
        let mut directory = self.directory(resource_type);
        let list = directory.bytes(8).and_then(|_| self.at(directory.u32()?).list_bytes(2));
        list.unwrap_or_default().as_chunks().0
    }

    /// The index of the entry with this name.
    pub(crate) fn find(&self, resource_type: ResourceType, name: &str) -> Option<u16> {
        let indices = self.sorted_indices(resource_type);
        let name_of = |index: &[u8; 2]| self.entry_name(resource_type, u16::from_le_bytes(*index));
        let found = indices.binary_search_by_key(&Some(name), name_of).ok()?;
        Some(u16::from_le_bytes(indices[found]))
    }

    /// The qualifiers that variants refer to by position, as they were written.
    pub(crate) fn qualifiers(&self) -> impl Iterator<Item = Option<&str>> {
        let list = self.header_field(format::QUALIFIERS_AT).and_then(|at| self.at(at).list(4));
        list.into_iter().flatten().map(|mut item| self.string(item.u32()?))
    }

    pub(crate) fn location(&self, place: Place) -> Location {
        let file = self.string(place.file);
        file.map(|file| Location::new(file, place.line, place.column.into())).unwrap_or_default()
    }

    /// The diagnostic that a [`Kind::Fault`] value holds.
    pub(crate) fn fault(&self, at: u32) -> Option<Diagnostic> {
        let mut fault = self.at(at);
        let location = self.location(fault.place()?);
        let is_error = fault.u8()? != 0;
        let mut diagnostic = Diagnostic::error(location, self.string(fault.u32()?)?);
        if let Some(hint) = self.string(fault.u32()?) {
            diagnostic = diagnostic.with_hint(hint);
        }
        Some(if is_error { diagnostic } else { diagnostic.into_warning() })
    }

    /// The text of a plain or a styled string.
    pub(crate) fn text(&self, raw: Raw) -> Option<&str> {
        match raw.kind {
            Kind::String => self.string(raw.data),
            Kind::Styled => self.string(self.at(raw.data).u32()?),
            _ => None,
        }
    }

    /// `None` for what is no single value.
    pub(crate) fn value(&self, raw: Raw) -> Option<Value> {
        let float = f32::from_bits(raw.data);
        let dimension = |unit| Value::Dimension(Dimension::new(float, unit));
        Some(match raw.kind {
            Kind::Null => Value::Null,
            Kind::Reference => Value::Reference(self.id(raw.data)),
            Kind::ThemeReference => Value::Attribute(crate::AttrId(self.id(raw.data))),
            Kind::Bool => Value::Bool(raw.data != 0),
            Kind::Int => Value::Int(raw.data.cast_signed()),
            Kind::Float => Value::Float(float),
            Kind::Color => Value::Color(raw.data),
            Kind::Px => dimension(Unit::Px),
            Kind::Dp => dimension(Unit::Dp),
            Kind::Sp => dimension(Unit::Sp),
            Kind::Pt => dimension(Unit::Pt),
            Kind::In => dimension(Unit::In),
            Kind::Mm => dimension(Unit::Mm),
            Kind::Fraction => Value::Fraction(float),
            Kind::ParentFraction => Value::ParentFraction(float),
            _ => Value::String(self.text(raw)?.to_owned()),
        })
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Table({:?}, {} bytes)", self.package_name(), self.as_bytes().len())
    }
}
