//! References to data.

use std::borrow::Cow;
use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::{Deserialize, Serialize};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~');

/// A URI reference, split as leniently as Android does: any text is one, and nothing is normalised.
///
/// All parts but the scheme are percent-decoded, and bytes that are not UTF-8 become U+FFFD.
///
/// ```
/// use viewloom_context::Uri;
///
/// let uri = Uri::parse("content://notes/folders").with_appended_path("to do").with_query_parameter("by", "date");
/// assert_eq!(uri.as_str(), "content://notes/folders/to%20do?by=date");
/// assert_eq!(uri.path_segments(), ["folders", "to do"]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Uri(String);

/// The parts as they are written.
struct Parts<'a> {
    specific: &'a str,
    authority: Option<&'a str>,
    path: Option<&'a str>,
    query: Option<&'a str>,
    fragment: Option<&'a str>,
}

fn decode(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

fn cut(text: &str, at: char) -> (&str, Option<&str>) {
    text.split_once(at).map_or((text, None), |(before, after)| (before, Some(after)))
}

impl Uri {
    /// The URI that `text` spells.
    pub fn parse(text: &str) -> Self {
        Self(text.to_owned())
    }

    /// The URI as it is written.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn parts(&self) -> Parts<'_> {
        let after_scheme = cut(&self.0, ':').1;
        let (specific, fragment) = cut(after_scheme.unwrap_or(&self.0), '#');
        let (hierarchy, query) = cut(specific, '?');
        let (authority, path) = match hierarchy.strip_prefix("//") {
            Some(rest) => {
                // Browsers end the authority at a backslash, and a filter must agree with them on the host.
                let (authority, path) = rest.split_at(rest.find(['/', '\\']).unwrap_or(rest.len()));
                (Some(authority), path)
            }
            None => (None, hierarchy),
        };
        let is_opaque = after_scheme.is_some() && !specific.starts_with('/');
        Parts { specific, authority, path: (!is_opaque).then_some(path), query, fragment }
    }

    /// What comes before the first colon.
    pub fn scheme(&self) -> Option<&str> {
        self.0.split_once(':').map(|(scheme, _)| scheme)
    }

    /// All between the scheme and the fragment, such as the number of `tel:5550100`.
    pub fn scheme_specific_part(&self) -> Cow<'_, str> {
        decode(self.parts().specific)
    }

    /// The user, host and port.
    pub fn authority(&self) -> Option<Cow<'_, str>> {
        self.parts().authority.map(decode)
    }

    fn host_and_port(&self) -> Option<(&str, Option<&str>)> {
        let server = self.parts().authority?.rsplit('@').next()?;
        Some(match server.rsplit_once(':') {
            Some((host, port)) if port.bytes().all(|byte| byte.is_ascii_digit()) => (host, Some(port)),
            _ => (server, None),
        })
    }

    /// The host. An IPv6 address keeps its brackets.
    pub fn host(&self) -> Option<Cow<'_, str>> {
        Some(decode(self.host_and_port()?.0))
    }

    /// The port, if one is written and it is valid.
    pub fn port(&self) -> Option<u16> {
        self.host_and_port()?.1?.parse().ok()
    }

    /// The path, which may be empty. An opaque URI, such as `tel:5550100`, has none.
    pub fn path(&self) -> Option<Cow<'_, str>> {
        self.parts().path.map(decode)
    }

    /// The parts of the path that are not empty.
    pub fn path_segments(&self) -> Vec<String> {
        let segments = self.parts().path.unwrap_or_default().split('/');
        segments.filter(|segment| !segment.is_empty()).map(|segment| decode(segment).into_owned()).collect()
    }

    /// The last of the [`path_segments`](Self::path_segments).
    pub fn last_path_segment(&self) -> Option<String> {
        self.path_segments().pop()
    }

    /// The first value for `key` in the query, with `+` read as a space.
    pub fn query_parameter(&self, key: &str) -> Option<String> {
        let read = |text: &str| decode(&text.replace('+', " ")).into_owned();
        let mut pairs = self.parts().query?.split('&').map(|pair| cut(pair, '='));
        pairs.find(|pair| read(pair.0) == key).map(|pair| read(pair.1.unwrap_or_default()))
    }

    /// What follows the `#`.
    pub fn fragment(&self) -> Option<Cow<'_, str>> {
        self.parts().fragment.map(decode)
    }

    /// The URI up to its last `parts`, each of which follows a one-byte separator, and the rest.
    fn split_before(&self, parts: &[Option<&str>]) -> (&str, &str) {
        self.0.split_at(self.0.len() - parts.iter().flatten().map(|part| part.len() + 1).sum::<usize>())
    }

    /// This URI with one more path segment. `segment` is escaped, so it stays one.
    #[doc(alias("withAppendedPath", "appendPath", "withAppendedId"))]
    pub fn with_appended_path(&self, segment: &str) -> Self {
        let parts = self.parts();
        let (head, tail) = self.split_before(&[parts.query, parts.fragment]);
        let slash = if parts.path.is_some_and(|path| path.ends_with('/')) { "" } else { "/" };
        Self(format!("{head}{slash}{}{tail}", utf8_percent_encode(segment, ESCAPED)))
    }

    /// This URI with one more query parameter, whose key and value are escaped.
    #[doc(alias = "appendQueryParameter")]
    pub fn with_query_parameter(&self, key: &str, value: &str) -> Self {
        let parts = self.parts();
        let (head, tail) = self.split_before(&[parts.fragment]);
        let joint = parts.query.map_or("?", |query| if query.is_empty() { "" } else { "&" });
        let [key, value] = [key, value].map(|text| utf8_percent_encode(text, ESCAPED));
        Self(format!("{head}{joint}{key}={value}{tail}"))
    }
}

impl From<&str> for Uri {
    fn from(text: &str) -> Self {
        Self::parse(text)
    }
}

impl From<String> for Uri {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl fmt::Display for Uri {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
