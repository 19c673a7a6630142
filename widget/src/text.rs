//! What a text setter takes.

use std::borrow::Cow;
use std::fmt::{self, Write};

use viewloom_context::Context;
use viewloom_resources::{StringId, StyledText};

use crate::SpannedString;
use crate::span::{Spans, read_markup};

/// Text for a view: a string, a [`SpannedString`], a string resource with its markup, or `format_args!`, which allocates nothing.
#[doc(alias = "CharSequence")]
#[derive(Clone, Debug)]
pub struct Text<'a>(Source<'a>);

#[derive(Clone, Debug)]
enum Source<'a> {
    Plain(Cow<'a, str>),
    Spanned(Cow<'a, SpannedString>),
    Styled(StyledText),
    Resource(StringId),
    Formatted(fmt::Arguments<'a>),
}

impl Text<'_> {
    /// The text in `context`'s language. A resource that cannot be loaded is logged, and is empty.
    pub fn resolve(&self, context: &Context) -> String {
        let mut text = String::new();
        self.append_to(&mut text, context);
        text
    }

    /// Returns the spans, which count from where the text starts.
    pub(crate) fn append_to(&self, out: &mut String, context: &Context) -> Spans {
        match &self.0 {
            Source::Plain(text) => out.push_str(text),
            Source::Spanned(text) => {
                out.push_str(text.as_str());
                return text.spans().to_vec();
            }
            Source::Styled(text) => {
                out.push_str(text.as_str());
                return read_markup(text, context);
            }
            // Only a `Display` that fails of its own accord can fail here, and what it wrote is kept.
            Source::Formatted(arguments) => _ = out.write_fmt(*arguments),
            Source::Resource(id) => match context.resources().text(*id) {
                Ok(text) => return Text::from(text).append_to(out, context),
                Err(error) => log::error!("{error}"),
            },
        }
        Spans::new()
    }
}

impl<'a> From<&'a str> for Text<'a> {
    fn from(text: &'a str) -> Self {
        Self(Source::Plain(text.into()))
    }
}

impl<'a> From<&'a String> for Text<'a> {
    fn from(text: &'a String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Text<'_> {
    fn from(text: String) -> Self {
        Self(Source::Plain(text.into()))
    }
}

impl From<SpannedString> for Text<'_> {
    fn from(text: SpannedString) -> Self {
        Self(Source::Spanned(Cow::Owned(text)))
    }
}

impl<'a> From<&'a SpannedString> for Text<'a> {
    fn from(text: &'a SpannedString) -> Self {
        Self(Source::Spanned(Cow::Borrowed(text)))
    }
}

impl From<StyledText> for Text<'_> {
    fn from(text: StyledText) -> Self {
        Self(Source::Styled(text))
    }
}

impl From<StringId> for Text<'_> {
    fn from(id: StringId) -> Self {
        Self(Source::Resource(id))
    }
}

impl<'a> From<fmt::Arguments<'a>> for Text<'a> {
    fn from(arguments: fmt::Arguments<'a>) -> Self {
        Self(Source::Formatted(arguments))
    }
}
