//! Strings: spans, format arguments and plurals.

mod format;
mod plurals;

use std::ops::Range;

pub use format::FormatArg;
pub(crate) use format::format_java;
pub(crate) use plurals::plural_category;

use crate::Table;

/// A string with the markup that it was written with.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[doc(alias = "Spanned")]
pub struct StyledText {
    text: String,
    spans: Vec<Span>,
}

/// A tag such as `<b>` or `<font color="red">`, and the text inside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub(crate) tag: String,
    pub(crate) attributes: Vec<(String, String)>,
    pub(crate) range: Range<usize>,
}

impl StyledText {
    pub(crate) fn read(table: &Table, at: u32) -> Option<Self> {
        let string = |at: Option<u32>| table.string(at?).map(str::to_owned);
        let mut reader = table.at(at);
        let text = string(reader.u32())?;
        let spans = (0..reader.u32()?).map(|_| {
            let (tag, range) = (string(reader.u32())?, reader.u32()? as usize..reader.u32()? as usize);
            text.get(range.clone())?;
            let attributes = reader.list(8)?.map(|mut pair| Some((string(pair.u32())?, string(pair.u32())?)));
            Some(Span { tag, range, attributes: attributes.collect::<Option<_>>()? })
        });
        Some(Self { spans: spans.collect::<Option<_>>()?, text })
    }

    /// The text alone.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The spans, in the order that their tags open.
    pub fn spans(&self) -> &[Span] {
        &self.spans
    }
}

impl From<String> for StyledText {
    fn from(text: String) -> Self {
        Self { text, spans: Vec::new() }
    }
}

impl From<StyledText> for String {
    fn from(styled: StyledText) -> Self {
        styled.text
    }
}

impl Span {
    /// The tag's name.
    pub fn tag(&self) -> &str {
        &self.tag
    }

    /// The value of one of the tag's attributes.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().find(|attribute| attribute.0 == name).map(|attribute| attribute.1)
    }

    /// The tag's attributes, as names and values.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// The bytes of the text that it covers.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }
}
