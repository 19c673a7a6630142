//! Writes the records that `table::format` describes.

use std::collections::HashMap;

use super::names::Names;
use super::strings::Text;
use super::xml::Position;
use crate::table::Reader;
use crate::table::format::{self, Kind, Place, Raw};
use crate::{Diagnostic, Location, ResourceId, ResourceType};

/// Bytes being put together.
#[derive(Default)]
pub(super) struct Record(pub(super) Vec<u8>);

impl Record {
    pub(super) fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.0.extend_from_slice(bytes);
        self
    }

    pub(super) fn u16(&mut self, value: u16) -> &mut Self {
        self.bytes(&value.to_le_bytes())
    }

    pub(super) fn u32(&mut self, value: u32) -> &mut Self {
        self.bytes(&value.to_le_bytes())
    }

    pub(super) fn count(&mut self, count: usize) -> &mut Self {
        self.u32(count as u32)
    }

    pub(super) fn raw(&mut self, raw: Raw) -> &mut Self {
        self.bytes(&[raw.kind as u8]).u32(raw.data)
    }

    pub(super) fn position(&mut self, position: Position) -> &mut Self {
        self.u32(position.line).u16(position.column.try_into().unwrap_or(u16::MAX))
    }

    pub(super) fn place(&mut self, place: Place) -> &mut Self {
        self.u32(place.file).u32(place.line).u16(place.column)
    }

    pub(super) fn patch(&mut self, at: usize, value: u32) {
        self.0[at..at + 4].copy_from_slice(&value.to_le_bytes());
    }
}

/// A variant whose value is written.
pub(super) struct Linked {
    pub(super) id: ResourceId,
    pub(super) qualifiers: u16,
    pub(super) raw: Raw,
    pub(super) place: Place,
    /// The resources that must be read in order to read this one.
    pub(super) needs: Vec<ResourceId>,
}

pub(super) struct Writer {
    pub(super) table: Record,
    strings: HashMap<String, u32>,
    names: HashMap<(u32, u32), u32>,
}

impl Writer {
    pub(super) fn new(package: u8) -> Self {
        let mut table = Record::default();
        table.bytes(format::MAGIC).u16(format::VERSION).u16(package.into());
        table.0.resize(
            format::DIRECTORIES_AT as usize + ResourceType::ALL.len() * format::DIRECTORY_SIZE as usize,
            0,
        );
        Self { table, strings: HashMap::new(), names: HashMap::new() }
    }

    pub(super) fn end(&self) -> u32 {
        self.table.0.len() as u32
    }

    pub(super) fn push(&mut self, record: &Record) -> u32 {
        let at = self.end();
        self.table.bytes(&record.0);
        at
    }

    pub(super) fn string(&mut self, text: &str) -> u32 {
        if let Some(&at) = self.strings.get(text) {
            return at;
        }
        let (at, mut length) = (self.end(), text.len());
        while length >= 0x80 {
            self.table.0.push(length as u8 | 0x80);
            length >>= 7;
        }
        self.table.bytes(&[length as u8]).bytes(text.as_bytes());
        self.strings.insert(text.to_owned(), at);
        at
    }

    /// An attribute's namespace and local name.
    pub(super) fn name(&mut self, namespace: &str, name: &str) -> u32 {
        let (pair, end) = ((self.string(namespace), self.string(name)), self.end());
        *self.names.entry(pair).or_insert_with(|| {
            self.table.u32(pair.0).u32(pair.1);
            end
        })
    }

    pub(super) fn place(&mut self, file: &str, position: Position) -> Place {
        Place {
            file: self.string(file),
            line: position.line,
            column: position.column.try_into().unwrap_or(u16::MAX),
        }
    }

    pub(super) fn text(&mut self, text: &Text) -> Raw {
        let plain = self.string(&text.text);
        if text.spans.is_empty() {
            return Raw::new(Kind::String, plain);
        }
        let mut record = Record::default();
        record.u32(plain).count(text.spans.len());
        for span in &text.spans {
            record
                .u32(self.string(&span.tag))
                .count(span.range.start)
                .count(span.range.end)
                .count(span.attributes.len());
            for (name, value) in &span.attributes {
                record.u32(self.string(name)).u32(self.string(value));
            }
        }
        Raw::new(Kind::Styled, self.push(&record))
    }

    pub(super) fn file(&mut self, path: &str, bytes: &[u8]) -> Raw {
        let (path, at) = (self.string(path), self.end());
        self.table.u32(path).count(bytes.len()).bytes(bytes);
        Raw::new(Kind::File, at)
    }

    pub(super) fn fault(&mut self, fault: &Diagnostic) -> Raw {
        let location = fault.location();
        let position = Position { line: location.line(), column: location.column() };
        let mut record = Record::default();
        record
            .place(self.place(location.file().unwrap_or_default(), position))
            .bytes(&[fault.is_error().into()]);
        record.u32(self.string(fault.cause())).u32(fault.hint().map_or(0, |hint| self.string(hint)));
        Raw::new(Kind::Fault, self.push(&record))
    }

    /// Writes a list of offsets.
    pub(super) fn list(&mut self, items: &[u32]) -> u32 {
        let at = self.end();
        items.iter().fold(self.table.count(items.len()), |table, &item| table.u32(item));
        at
    }

    pub(super) fn set_header_field(&mut self, field: u32, value: u32) {
        self.table.patch(field as usize, value);
    }

    /// Writes every entry and the directories.
    pub(super) fn entries(&mut self, names: &Names, mut variants: Vec<Linked>) {
        variants.sort_by_key(|variant| variant.id);
        for &resource_type in ResourceType::ALL {
            let sorted = names.sorted(resource_type);
            let indices = || sorted.iter().map(|entry| entry.1);
            let Some((first, last)) = indices().min().zip(indices().max()) else { continue };
            let mut entries = vec![0; usize::from(last - first) + 1];
            for &(name, index) in &sorted {
                let id = ResourceId::new(names.package, resource_type, index);
                let own = &variants[variants.partition_point(|variant| variant.id < id)..];
                let own = &own[..own.partition_point(|variant| variant.id == id)];
                let name = self.string(name);
                entries[usize::from(index - first)] = self.end();
                self.table.u32(name).count(own.len());
                for variant in own {
                    self.table.u16(variant.qualifiers).raw(variant.raw).place(variant.place);
                }
            }
            let (entries_at, names_at) = (self.list(&entries) + 4, self.end());
            indices().fold(self.table.count(sorted.len()), Record::u16);
            let directory = format::DIRECTORIES_AT + resource_type as u32 * format::DIRECTORY_SIZE;
            self.set_header_field(directory, u32::from(first) | (entries.len() as u32) << 16);
            self.set_header_field(directory + 4, entries_at);
            self.set_header_field(directory + 8, names_at);
        }
    }

    pub(super) fn location(&self, place: Place) -> Location {
        let file = Reader(&self.table.0[place.file as usize..]).string();
        Location::new(file.unwrap_or_default(), place.line, place.column.into())
    }
}
