//! Source XML as an owned tree that knows its lines and columns.

use std::sync::Arc;

use super::decode::{check_entities, decode};
use super::source::{MAX_XML_BYTES, SourceFile};
use super::suggest::excerpt;
use crate::table::format::MAX_ATTRIBUTES;
use crate::{Diagnostic, Location};

const MAX_DEPTH: usize = 320;
const MAX_NODES: u32 = 1 << 20;
const MAX_NAMESPACE_BYTES: usize = 256;
const TOOLS_NAMESPACE: &str = "http://schemas.android.com/tools";

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Position {
    pub(super) line: u32,
    pub(super) column: u32,
}

impl Position {
    pub(super) fn in_file(self, file: &Arc<str>) -> Location {
        Location::new(file.clone(), self.line, self.column)
    }
}

pub(super) struct Node {
    pub(super) namespace: String,
    pub(super) name: String,
    pub(super) position: Position,
    pub(super) attributes: Vec<NodeAttribute>,
    pub(super) content: Vec<Child>,
}

pub(super) enum Child {
    Text(String),
    Element(Node),
}

pub(super) struct NodeAttribute {
    pub(super) namespace: String,
    pub(super) name: String,
    pub(super) value: String,
    pub(super) position: Position,
}

impl Node {
    /// The trimmed value of an attribute that has no namespace.
    pub(super) fn get(&self, name: &str) -> Option<&str> {
        let found =
            self.attributes.iter().find(|attribute| attribute.name == name && attribute.namespace.is_empty());
        found.map(|attribute| attribute.value.trim())
    }

    pub(super) fn children(&self) -> impl Iterator<Item = &Node> {
        self.content.iter().filter_map(|child| match child {
            Child::Element(node) => Some(node),
            Child::Text(_) => None,
        })
    }

    /// All the text inside, at any depth.
    pub(super) fn text(&self) -> String {
        self.content.iter().fold(String::new(), |text, child| match child {
            Child::Text(part) => text + part,
            Child::Element(node) => text + &node.text(),
        })
    }
}

/// Turns rising byte offsets into positions, in one pass over the text.
struct Cursor<'a> {
    bytes: &'a [u8],
    offset: usize,
    position: Position,
}

impl<'a> Cursor<'a> {
    fn new(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), offset: 0, position: Position { line: 1, column: 1 } }
    }

    /// An earlier offset lies in an entity's declaration, and gets the position last reached.
    fn advance(&mut self, offset: usize) -> Position {
        let (bytes, end) = (self.bytes, offset.min(self.bytes.len()));
        while self.offset < end {
            let byte = bytes[self.offset];
            self.offset += 1;
            if byte == b'\n' || (byte == b'\r' && bytes.get(self.offset) != Some(&b'\n')) {
                self.position = Position { line: self.position.line + 1, column: 1 };
            } else if byte & 0xc0 != 0x80 {
                self.position.column += 1;
            }
        }
        self.position
    }
}

pub(super) fn parse(file: &SourceFile) -> Result<Node, Diagnostic> {
    let fault = |position: Position, cause: String| Diagnostic::error(position.in_file(&file.path), cause);
    let end_of = |text: &str| Cursor::new(text).advance(text.len());
    let whole =
        decode(&file.read(MAX_XML_BYTES)?).map_err(|error| fault(end_of(&error.before), error.cause))?;
    // Editors leave blank lines before the declaration, and padding or an end-of-file mark after the root.
    let text = whole.trim_start_matches(['\u{feff}', ' ', '\t', '\r', '\n']);
    let skipped = end_of(&whole[..whole.len() - text.len()]);
    let text = text.trim_end_matches(['\0', '\u{1a}', ' ', '\t', '\r', '\n']);
    let mut cursor = Cursor { position: skipped, ..Cursor::new(text) };
    check_entities(text).map_err(|cause| fault(cursor.position, cause))?;
    let options = roxmltree::ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES, ..Default::default() };
    match roxmltree::Document::parse_with_options(text, options) {
        Ok(document) => {
            convert(document.root_element(), &mut cursor, 1).map_err(|cause| fault(cursor.position, cause))
        }
        Err(error) => {
            use roxmltree::Error;
            let at = error.pos();
            let position = match error {
                Error::UnclosedRootNode | Error::UnexpectedEndOfStream => cursor.advance(text.len()),
                _ if at.row == 1 => Position { line: skipped.line, column: skipped.column + at.col - 1 },
                _ => Position { line: skipped.line + at.row - 1, column: at.col },
            };
            let cause = excerpt(&error.to_string().replace(&format!(" at {at}"), ""));
            let malformed = fault(position, format!("malformed XML: {cause}"));
            Err(match error {
                Error::NodesLimitReached => {
                    fault(position, format!("the XML has more than {MAX_NODES} nodes"))
                }
                Error::UnknownNamespace(prefix, _) if prefix == "android" => malformed
                    .with_hint(format!("add xmlns:android=\"{}\"", crate::element::ANDROID_NAMESPACE)),
                Error::MalformedEntityReference(_) => malformed.with_hint("write & as &amp;"),
                Error::UnknownEntityReference(..) => {
                    malformed.with_hint("write the character itself, or its &#number;")
                }
                _ => malformed,
            })
        }
    }
}

fn convert(source: roxmltree::Node<'_, '_>, cursor: &mut Cursor<'_>, depth: usize) -> Result<Node, String> {
    let mut node = start_tag(source, cursor, depth)?;
    for child in source.children() {
        if child.is_text() {
            let text = child.text().unwrap_or_default();
            // A comment does not divide the text around it.
            match node.content.last_mut() {
                Some(Child::Text(before)) => before.push_str(text),
                _ => node.content.push(Child::Text(text.to_owned())),
            }
        } else if child.is_element() && child.tag_name().namespace() != Some(TOOLS_NAMESPACE) {
            node.content.push(Child::Element(convert(child, cursor, depth + 1)?));
        }
    }
    Ok(node)
}

fn start_tag(source: roxmltree::Node<'_, '_>, cursor: &mut Cursor<'_>, depth: usize) -> Result<Node, String> {
    let position = cursor.advance(source.range().start);
    if depth > MAX_DEPTH {
        return Err(format!("elements are nested deeper than the limit of {MAX_DEPTH} levels"));
    } else if source.attributes().len() > MAX_ATTRIBUTES {
        return Err(format!("the element has more than {MAX_ATTRIBUTES} attributes"));
    }
    // Each use gets a copy of its namespace, so a long one would multiply.
    let namespace = |uri: Option<&str>| match uri.unwrap_or_default() {
        uri if uri.len() > MAX_NAMESPACE_BYTES => {
            Err(format!("a namespace is longer than {MAX_NAMESPACE_BYTES} bytes"))
        }
        uri => Ok(uri.to_owned()),
    };
    let mut attributes = Vec::new();
    for attribute in source.attributes().filter(|attribute| attribute.namespace() != Some(TOOLS_NAMESPACE)) {
        attributes.push(NodeAttribute {
            position: cursor.advance(attribute.range().start),
            namespace: namespace(attribute.namespace())?,
            name: attribute.name().to_owned(),
            value: attribute.value().to_owned(),
        });
    }
    let tag = source.tag_name();
    Ok(Node {
        namespace: namespace(tag.namespace())?,
        name: tag.name().to_owned(),
        position,
        attributes,
        content: Vec::new(),
    })
}
