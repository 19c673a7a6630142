//! Text whose parts differ in style.

use std::ops::Range;

use viewloom_context::Context;
use viewloom_graphics::{Color, Typeface};
use viewloom_resources::StyledText;

/// Ranges of bytes and their styles. Of two that disagree, the later wins.
pub(crate) type Spans = Vec<(Range<usize>, Span)>;

/// A style for a part of a text.
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("CharacterStyle", "StyleSpan"))]
#[non_exhaustive]
pub enum Span {
    /// Bold.
    Bold,
    /// Italic.
    Italic,
    /// Underlined.
    Underline,
    /// Struck through.
    Strikethrough,
    /// Raised by half the height of its letters.
    Superscript,
    /// Lowered by as much.
    Subscript,
    /// In this colour.
    #[doc(alias = "ForegroundColorSpan")]
    Color(Color),
    /// On this colour.
    #[doc(alias = "BackgroundColorSpan")]
    Background(Color),
    /// This many pixels high.
    #[doc(alias = "AbsoluteSizeSpan")]
    Size(f32),
    /// This many times the size of the text around it.
    RelativeSize(f32),
    /// In another font.
    Typeface(Typeface),
    /// Underlined in the colour of links. A tap reports [`LinkClicked`](crate::events::LinkClicked) with this text.
    #[doc(alias("URLSpan", "ClickableSpan"))]
    Link(String),
}

/// A string with [`Span`]s.
///
/// ```
/// use viewloom_widget::{Span, SpannedString};
///
/// let reading = SpannedString::from("Tank: ").with("82", [Span::Bold, Span::RelativeSize(1.5)]).with(" %", []);
/// assert_eq!(reading.spans()[0], (6..8, Span::Bold));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[doc(alias("SpannableString", "SpannableStringBuilder"))]
pub struct SpannedString {
    text: String,
    spans: Spans,
}

impl SpannedString {
    /// This text followed by `text` in the given styles.
    #[must_use]
    #[doc(alias = "append")]
    pub fn with(mut self, text: &str, spans: impl IntoIterator<Item = Span>) -> Self {
        let start = self.text.len();
        self.text.push_str(text);
        spans.into_iter().for_each(|span| self.set_span(start..start + text.len(), span));
        self
    }

    /// Styles a range of bytes. It is widened to whole `char`s, and cut off at the end of the text.
    pub fn set_span(&mut self, range: Range<usize>, span: Span) {
        let (text, is_boundary) = (&self.text, |at: &usize| self.text.is_char_boundary(*at));
        let start = (0..=range.start.min(text.len())).rfind(is_boundary).unwrap_or(0);
        let end = (range.end..text.len()).find(is_boundary).unwrap_or(text.len());
        if start < end && !range.is_empty() {
            self.spans.push((start..end, span));
        }
    }

    /// The text alone.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The spans, in the order that they were set.
    pub fn spans(&self) -> &[(Range<usize>, Span)] {
        &self.spans
    }
}

impl<S: Into<String>> From<S> for SpannedString {
    fn from(text: S) -> Self {
        Self { text: text.into(), spans: Vec::new() }
    }
}

/// What the tags of a string resource stand for. Others, such as `annotation`, are for the app to read.
pub(crate) fn read_markup(text: &StyledText, context: &Context) -> Spans {
    let mut spans = Spans::new();
    for tag in text.spans().iter().filter(|tag| !tag.range().is_empty()) {
        let color = |name: &str| parse_color(tag.attribute(name)?, context);
        let found: &[Option<Span>] = match tag.tag() {
            "b" | "strong" => &[Some(Span::Bold)],
            "i" | "em" | "cite" | "dfn" => &[Some(Span::Italic)],
            "u" => &[Some(Span::Underline)],
            "s" | "strike" | "del" => &[Some(Span::Strikethrough)],
            "sup" => &[Some(Span::Superscript)],
            "sub" => &[Some(Span::Subscript)],
            "big" => &[Some(Span::RelativeSize(1.25))],
            "small" => &[Some(Span::RelativeSize(0.8))],
            "tt" => &[Typeface::named("monospace").map(Span::Typeface)],
            "a" => &[tag.attribute("href").map(|url| Span::Link(url.into()))],
            "font" => &[
                color("color").or_else(|| color("fgcolor")).map(Span::Color),
                color("bgcolor").map(Span::Background),
                tag.attribute("size")
                    .and_then(|dp| dp.parse().ok())
                    .map(|dp| Span::Size(context.dp(dp) as f32)),
                tag.attribute("face").and_then(Typeface::named).map(Span::Typeface),
            ],
            _ => &[],
        };
        spans.extend(found.iter().flatten().map(|span| (tag.range(), span.clone())));
    }
    spans
}

fn parse_color(text: &str, context: &Context) -> Option<Color> {
    const NAMED: [(&str, u32); 16] = [
        ("black", 0),
        ("white", 0xffffff),
        ("red", 0xff0000),
        ("green", 0x00ff00),
        ("blue", 0x0000ff),
        ("yellow", 0xffff00),
        ("cyan", 0x00ffff),
        ("magenta", 0xff00ff),
        ("gray", 0x888888),
        ("grey", 0x888888),
        ("maroon", 0x800000),
        ("navy", 0x000080),
        ("olive", 0x808000),
        ("purple", 0x800080),
        ("silver", 0xc0c0c0),
        ("teal", 0x008080),
    ];
    match text.split_at_checked(1)? {
        ("#", digits) if digits.len() == 3 => {
            let short = u32::from_str_radix(digits, 16).ok()?;
            Some(Color::rgb(((short & 0xf00) << 8 | (short & 0xf0) << 4 | short & 0xf) * 0x11))
        }
        ("#", digits) if digits.len() == 6 => u32::from_str_radix(digits, 16).ok().map(Color::rgb),
        ("#", digits) if digits.len() == 8 => u32::from_str_radix(digits, 16).ok().map(Color::from_argb),
        ("@", name) => {
            let id = context.resources().find(&name.replace("color/", ""))?;
            context.resources().color(id).ok().map(Color::from_argb)
        }
        _ => NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|(_, rgb)| Color::rgb(*rgb)),
    }
}
