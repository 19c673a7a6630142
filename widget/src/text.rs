//! What a text setter takes.

use std::borrow::Cow;
use std::fmt::{self, Write};

use viewloom_context::Context;
use viewloom_resources::StringId;

/// Text for a view: a string, a string resource, or `format_args!`, which allocates nothing.
#[doc(alias = "CharSequence")]
#[derive(Clone, Debug)]
pub struct Text<'a>(Source<'a>);

#[derive(Clone, Debug)]
enum Source<'a> {
    Plain(Cow<'a, str>),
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

    pub(crate) fn append_to(&self, out: &mut String, context: &Context) {
        match &self.0 {
            Source::Plain(text) => out.push_str(text),
            // Only a `Display` that fails of its own accord can fail here, and what it wrote is kept.
            Source::Formatted(arguments) => _ = out.write_fmt(*arguments),
            Source::Resource(id) => match context.resources().string(*id) {
                Ok(text) => out.push_str(&text),
                Err(error) => log::error!("{error}"),
            },
        }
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
