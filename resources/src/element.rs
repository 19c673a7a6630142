//! Compiled XML.

use std::fmt;

use crate::table::format::{ATTRIBUTE_SIZE, Kind, MAX_ATTRIBUTES, Place, Raw};
use crate::table::{Reader, Table};
use crate::{AttrId, Diagnostic, LayoutId, Location, ResourceError, Value};

pub(crate) const ANDROID_NAMESPACE: &str = "http://schemas.android.com/apk/res/android";

/// An element of a compiled XML file. Cloning is cheap.
#[derive(Clone)]
#[doc(alias = "AttributeSet", alias = "XmlResourceParser")]
pub struct Element {
    table: Table,
    name: u32,
    text: u32,
    place: Place,
    /// The attributes lie between these two offsets, and the children from there to `end`.
    attributes: u32,
    children: u32,
    end: u32,
}

impl Element {
    pub(crate) fn read(table: &Table, at: u32) -> Option<Self> {
        let mut reader = table.at(at);
        let (end, name, text, place) = (reader.u32()?, reader.u32()?, reader.u32()?, reader.place()?);
        let length = reader.list_bytes(ATTRIBUTE_SIZE)?.len();
        let children = table.offset_of(reader);
        let attributes = children - length as u32;
        (children <= end && length <= MAX_ATTRIBUTES * ATTRIBUTE_SIZE).then(|| Self {
            table: table.clone(),
            name,
            text,
            place,
            attributes,
            children,
            end,
        })
    }

    pub(crate) fn table(&self) -> &Table {
        &self.table
    }

    /// The tag. In a layout, `<view class="X">` and the qualified name of a framework view are plain `X`.
    pub fn name(&self) -> &str {
        self.table.string(self.name).unwrap_or_default()
    }

    /// The text directly inside the element, trimmed.
    pub fn text(&self) -> &str {
        self.table.string(self.text).unwrap_or_default()
    }

    /// Where the element starts.
    pub fn location(&self) -> Location {
        self.table.location(self.place)
    }

    /// The elements directly inside this one.
    pub fn children(&self) -> impl Iterator<Item = Element> + use<> {
        let (table, mut at, end) = (self.table.clone(), self.children, self.end);
        std::iter::from_fn(move || {
            // Each child must lie inside its parent, so that even a damaged table holds a tree.
            let child = (at < end).then(|| Self::read(&table, at))?.filter(|child| child.end <= end)?;
            at = child.end;
            Some(child)
        })
    }

    /// The attributes as written, in order, with no styles applied and no references followed.
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = Attribute<'_>> {
        let bytes = self.table.as_bytes().get(self.attributes as usize..self.children as usize);
        bytes.unwrap_or_default().as_chunks().0.iter().map(|record| Attribute { element: self, record })
    }

    /// The attribute with this namespace URI (empty for none) and local name.
    #[doc(alias = "getAttributeValue")]
    pub fn attribute(&self, namespace: &str, name: &str) -> Option<Attribute<'_>> {
        self.attributes().find(|attribute| attribute.name() == name && attribute.namespace() == namespace)
    }

    /// The layout that `<include layout="@layout/…">` names.
    ///
    /// [`Theme::included_layout`](crate::Theme::included_layout) also follows `?attr` and says what is wrong.
    pub fn included_layout(&self) -> Option<LayoutId> {
        match self.attribute("", "layout")?.value().ok()? {
            Value::Reference(id) => id.typed(),
            _ => None,
        }
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}> at {}", self.name(), self.location())
    }
}

/// An attribute as it is written on an [`Element`].
#[derive(Clone, Copy)]
pub struct Attribute<'a> {
    element: &'a Element,
    record: &'a [u8; ATTRIBUTE_SIZE],
}

impl<'a> Attribute<'a> {
    fn field(&self, offset: usize) -> Reader<'a> {
        Reader(&self.record[offset..])
    }

    fn name_part(&self, part: u32) -> Option<&'a str> {
        let table = &self.element.table;
        table.string(table.at(self.field(15).u32()?.checked_add(part * 4)?).u32()?)
    }

    pub(crate) fn raw(&self) -> Raw {
        self.field(4).raw().unwrap_or(Raw::NULL)
    }

    /// What the compiler found wrong with the attribute.
    pub(crate) fn fault(&self) -> Option<Diagnostic> {
        let raw = self.raw();
        (raw.kind == Kind::Fault).then(|| self.element.table.fault(raw.data))?
    }

    /// The namespace's URI; empty if there is none.
    pub fn namespace(&self) -> &'a str {
        self.name_part(0).unwrap_or_default()
    }

    /// The local name, such as `layout_width`.
    pub fn name(&self) -> &'a str {
        self.name_part(1).unwrap_or_default()
    }

    /// The attr resource that it sets. Attributes without a namespace, such as `style`, set none.
    #[doc(alias = "getAttributeNameResource")]
    pub fn id(&self) -> Option<AttrId> {
        self.field(0).u32().filter(|&number| number != 0).map(|number| AttrId(self.element.table.id(number)))
    }

    /// The value, or the fault that the compiler found in it.
    pub fn value(&self) -> Result<Value, ResourceError> {
        self.element.table.value(self.raw()).ok_or_else(|| match (self.raw().kind, self.fault()) {
            (Kind::Xml, _) => {
                ResourceError::WrongType { expected: "a single value", found: "inline XML".into() }
            }
            (_, fault) => fault.map_or(ResourceError::Damaged, ResourceError::Faulty),
        })
    }

    /// Where the attribute starts.
    pub fn location(&self) -> Location {
        self.element.table.location(self.field(9).place_in(self.element.place.file).unwrap_or_default())
    }
}

/// Shows the name with its usual prefix, such as `android:text`.
impl fmt::Display for Attribute<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let prefix = match self.namespace() {
            "" => "",
            ANDROID_NAMESPACE => "android:",
            _ => "app:",
        };
        write!(f, "{prefix}{}", self.name())
    }
}

impl fmt::Debug for Attribute<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}={:?}", self.value())
    }
}
