//! Linking single values, and the resources of values files.

use std::collections::HashSet;

use super::attrs::{AttrFormat, Formats};
use super::link::Linker;
use super::literal::{Reference, parse_literal};
use super::strings::{Text, is_space};
use super::suggest::{excerpt, nearest, with_nearest};
use super::writer::Record;
use super::xml::{Node, Position};
use crate::table::format::{Kind, Raw};
use crate::{Diagnostic, ResourceId, ResourceType};

type Linked = Result<Raw, Diagnostic>;

const QUANTITIES: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

/// A value as it is written. Strings follow other rules in an element than in an attribute.
#[derive(Clone, Copy)]
pub(super) enum Written<'a> {
    Attribute(&'a str, Position),
    Element(&'a Node),
}

impl Linker<'_> {
    /// Links a value of the attr `id`, which messages call `name`.
    pub(super) fn attr_value(&mut self, id: ResourceId, name: &str, written: Written<'_>) -> Linked {
        let own = self.formats.get(&id).map(|(format, _)| format.clone());
        let public = id.is_framework().then(|| AttrFormat::public(id.index())).flatten();
        self.single(name, written, public.or(own.as_deref()).unwrap_or(&Formats::ANY.into()))
    }

    pub(super) fn single(&mut self, name: &str, written: Written<'_>, format: &AttrFormat) -> Linked {
        let content;
        let (text, at) = match written {
            Written::Attribute(text, at) => (text, at),
            Written::Element(node) => {
                content = node.text();
                (&*content, node.position)
            }
        };
        let trimmed = text.trim_matches(is_space);
        let has_markup =
            matches!(written, Written::Element(node) if node.children().any(|tag| tag.namespace.is_empty()));
        if !has_markup {
            if let Some(linked) = self.indirect(trimmed, at) {
                return linked;
            } else if let Some(literal) = parse_literal(trimmed, format) {
                return Ok(literal);
            }
        }
        if !format.formats.contains(Formats::STRING) {
            return Err(self.mismatch(name, trimmed, at, format));
        }
        let built = match written {
            Written::Attribute(text, _) => Text::of_attribute(text),
            Written::Element(node) => Text::of_element(node),
        };
        built
            .map(|text| self.writer.text(&text))
            .map_err(|cause| self.error(at, format!("{}: {cause}", excerpt(name))))
    }

    /// Links `text` if it is a reference or `@null`.
    fn indirect(&mut self, text: &str, at: Position) -> Option<Linked> {
        if matches!(text, "@null" | "@empty") {
            return Some(Ok(Raw::NULL));
        }
        let reference = Reference::parse(text)?;
        Some(match reference.resource_type {
            Ok(resource_type) if reference.is_themed && resource_type != ResourceType::Attr => {
                Err(self.error(at, format!("{} names no attr; start it with @ instead of ?", excerpt(text))))
            }
            Ok(resource_type) => {
                let kind = if reference.is_themed { Kind::ThemeReference } else { Kind::Reference };
                self.reference(reference, resource_type, at).map(|id| Raw::new(kind, id.number()))
            }
            // Other text that happens to start with @ is a string.
            Err(word) => {
                let meant = nearest(word, ResourceType::ALL.iter().map(|known| known.name()))?;
                Err(self
                    .error(at, format!("{word:?} is not a type of resource"))
                    .with_hint(format!("did you mean {meant}?")))
            }
        })
    }

    fn mismatch(&self, name: &str, text: &str, at: Position, format: &AttrFormat) -> Diagnostic {
        let cause =
            format!("{}: expected {}, but found {:?}", excerpt(name), format.expected(), excerpt(text));
        let mut fault = self.error(at, cause);
        if self.scope.is_for_later_android && !format.symbols.is_empty() {
            fault = fault.into_warning();
        }
        let is_dimension = format.formats.contains(Formats::DIMENSION);
        let unknown = text.split('|').map(str::trim).find(|word| !format.symbols.contains_key(*word));
        match text.trim_end_matches(char::is_alphabetic).parse::<f32>() {
            Ok(8_388_608.0.. | ..=-8_388_608.0) if is_dimension => {
                fault.with_hint("a dimension must be below 8388608")
            }
            Ok(number) if is_dimension => fault.with_hint(format!("give a unit, as in {number}dp")),
            Ok(_) if format.range != (i32::MIN..=i32::MAX) => {
                fault.with_hint(format!("the range is {:?}", format.range))
            }
            _ => match self
                .names
                .effort
                .nearest(unknown.unwrap_or_default(), format.symbols.keys().map(String::as_str))
            {
                Some(meant) => fault.with_hint(format!("did you mean {meant}?")),
                None => fault,
            },
        }
    }

    /// Links an element of a values file.
    pub(super) fn value(&mut self, resource_type: ResourceType, node: &Node) -> Linked {
        let name = node.get("name").unwrap_or_default();
        let usual = match (resource_type, &*node.name) {
            (ResourceType::Style, "style") => return Ok(self.style(name, node)),
            (ResourceType::Plurals, "plurals") => return Ok(self.plurals(name, node)),
            (ResourceType::String, _) | (_, "string-array") => Formats::STRING,
            (ResourceType::Integer, _) | (_, "integer-array") => Formats::INTEGER,
            (ResourceType::Color | ResourceType::Drawable, _) => Formats::COLOR,
            (ResourceType::Dimen | ResourceType::Fraction, _) => {
                Formats::DIMENSION | Formats::FRACTION | Formats::FLOAT
            }
            (ResourceType::Bool, _) => Formats::BOOLEAN,
            (_, "array") => Formats::ANY,
            _ => Formats::REFERENCE,
        };
        let format = Formats::of(node, &self.scope.file)?.unwrap_or(usual).into();
        if !node.name.ends_with("array") {
            return self.single(name, Written::Element(node), &format);
        }
        let items = self.items(node);
        let mut record = Record::default();
        record.count(items.len());
        for item in items {
            let value = self.single(name, Written::Element(item), &format);
            record.raw(self.settle(value));
        }
        Ok(Raw::new(Kind::Array, self.writer.push(&record)))
    }

    fn items<'n>(&mut self, node: &'n Node) -> Vec<&'n Node> {
        let (items, others): (Vec<_>, _) = node.children().partition(|child| child.name == "item");
        for other in others.into_iter().filter(|other| !matches!(&*other.name, "skip" | "eat-comment")) {
            self.report
                .push(self.error(other.position, format!("<{}> holds only <item> elements", node.name)));
        }
        items
    }

    fn plurals(&mut self, name: &str, node: &Node) -> Raw {
        let mut forms = [None; 6];
        for item in self.items(node) {
            let quantity = item.get("quantity").unwrap_or_default();
            match QUANTITIES.iter().position(|known| *known == quantity) {
                Some(slot) if forms[slot].is_none() => {
                    let form = self.single(name, Written::Element(item), &Formats::STRING.into());
                    forms[slot] = Some(self.settle(form));
                }
                Some(_) => self
                    .report
                    .push(self.error(item.position, format!("the quantity {quantity} is given twice"))),
                None => {
                    let fault =
                        self.error(item.position, "the quantity must be zero, one, two, few, many or other");
                    self.report.push(with_nearest(fault, quantity, QUANTITIES));
                }
            }
        }
        let mut record = Record::default();
        forms.iter().fold(&mut record, |record, form| record.raw(form.unwrap_or(Raw::NULL)));
        Raw::new(Kind::Plurals, self.writer.push(&record))
    }

    fn style(&mut self, name: &str, node: &Node) -> Raw {
        let parent = self.parent(name, node);
        let items = self.items(node);
        let mut record = Record::default();
        record
            .place(self.writer.place(&self.scope.file, node.position))
            .raw(self.settle(parent))
            .count(items.len());
        let mut seen = HashSet::new();
        // The first item for an attr wins at run time, and the last one written must.
        for item in items.into_iter().rev() {
            let name = item.get("name").unwrap_or_default();
            if !seen.insert(name) {
                self.warn(
                    item.position,
                    format!("{} has no effect, as the style sets it again below", excerpt(name)),
                );
            }
            let (attr, value) = match self.named_attr(name, item.position) {
                Ok(attr) => (attr.number(), self.attr_value(attr, name, Written::Element(item))),
                Err(fault) => (0, Err(fault)),
            };
            record.u32(attr).raw(self.settle(value)).position(item.position);
        }
        Raw::new(Kind::Style, self.writer.push(&record))
    }

    fn parent(&mut self, name: &str, node: &Node) -> Linked {
        let (written, at) = (node.get("parent"), node.position);
        let parent = match written.or_else(|| name.rsplit_once('.').map(|split| split.0)) {
            None | Some("" | "@null") => return Ok(Raw::NULL),
            Some(parent) => parent,
        };
        let reference =
            Reference::parse_unsigned(parent.trim_start_matches(['@', '?']), Some(ResourceType::Style))
                .filter(|reference| reference.resource_type == Ok(ResourceType::Style))
                .ok_or_else(|| self.error(at, format!("the parent {:?} is not a style", excerpt(parent))))?;
        let id = self.reference(reference, ResourceType::Style, at).map_err(|fault| match written {
            None => fault.with_hint("a dotted name implies a parent; write parent=\"\" for none"),
            Some(_) => fault,
        })?;
        self.scope.needs.push(id);
        Ok(Raw::new(Kind::Reference, id.number()))
    }
}
