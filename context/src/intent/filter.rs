//! Which intents a component accepts.

use crate::{Intent, Pattern, Uri};

/// The most specific part of an intent's data that a filter matched. Greater is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum MatchQuality {
    /// There was no data.
    Empty,
    /// The scheme.
    Scheme,
    /// The host.
    Host,
    /// The host and port.
    Port,
    /// The path.
    Path,
    /// The scheme-specific part.
    SchemeSpecificPart,
    /// The MIME type.
    Type,
}

/// The first test that an intent failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Mismatch {
    /// The action.
    #[error("the filter does not list the intent's action")]
    Action,
    /// The URI, or any data at all for a filter that declares none.
    #[error("the filter does not accept the intent's data")]
    Data,
    /// The MIME type.
    #[error("the filter does not accept the intent's MIME type")]
    Type,
    /// A category.
    #[error("the filter does not list all the intent's categories")]
    Category,
}

/// A filter was given something that is no MIME type.
#[derive(Debug, thiserror::Error)]
#[error("{0:?} is not a MIME type; write it like text/plain, image/* or */*")]
#[doc(alias = "MalformedMimeTypeException")]
pub struct MimeTypeError(String);

/// The actions, categories and data that a component accepts, matched by Android's rules.
///
/// Hosts count only if there is a scheme, and paths only if there is a host too. Everything but a host is
/// case-sensitive.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct IntentFilter {
    actions: Vec<String>,
    categories: Vec<String>,
    types: Vec<String>,
    schemes: Vec<String>,
    specific_parts: Vec<Pattern>,
    authorities: Vec<(String, Option<u16>)>,
    paths: Vec<Pattern>,
    priority: i32,
}

impl IntentFilter {
    /// A filter for one action.
    pub fn new(action: impl Into<String>) -> Self {
        Self::default().with_action(action)
    }

    /// Accepts one more action.
    #[doc(alias = "addAction")]
    pub fn with_action(mut self, action: impl Into<String>) -> Self {
        self.actions.push(action.into());
        self
    }

    /// Allows one more category.
    #[doc(alias = "addCategory")]
    pub fn with_category(mut self, category: impl Into<String>) -> Self {
        self.categories.push(category.into());
        self
    }

    /// Accepts one more MIME type, which may be like `image/*` or `*/*`.
    #[doc(alias = "addDataType")]
    pub fn with_type(mut self, mime_type: impl Into<String>) -> Result<Self, MimeTypeError> {
        let mime_type = mime_type.into();
        if mime_type.split_once('/').is_none_or(|(major, minor)| major.is_empty() || minor.is_empty()) {
            return Err(MimeTypeError(mime_type));
        }
        self.types.push(mime_type);
        Ok(self)
    }

    /// Accepts one more URI scheme.
    #[doc(alias = "addDataScheme")]
    pub fn with_scheme(mut self, scheme: impl Into<String>) -> Self {
        self.schemes.push(scheme.into());
        self
    }

    /// Accepts URIs whose scheme-specific part passes `pattern`, whatever their host and path.
    #[doc(alias("addDataSchemeSpecificPart", "ssp"))]
    pub fn with_scheme_specific_part(mut self, pattern: Pattern) -> Self {
        self.specific_parts.push(pattern);
        self
    }

    /// Accepts one more host, on one port or on any. A leading `*` stands for any start.
    #[doc(alias = "addDataAuthority")]
    pub fn with_authority(mut self, host: &str, port: Option<u16>) -> Self {
        self.authorities.push((fold_case(host), port));
        self
    }

    /// Accepts one more path.
    #[doc(alias = "addDataPath")]
    pub fn with_path(mut self, pattern: Pattern) -> Self {
        self.paths.push(pattern);
        self
    }

    /// Sets the priority: higher comes first, and the default is 0.
    #[doc(alias = "setPriority")]
    pub fn with_priority(self, priority: i32) -> Self {
        Self { priority, ..self }
    }

    /// The priority.
    pub fn priority(&self) -> i32 {
        self.priority
    }

    /// The actions, in the order added.
    pub fn actions(&self) -> impl Iterator<Item = &str> {
        self.actions.iter().map(String::as_str)
    }

    /// Whether `action` is listed.
    pub fn has_action(&self, action: &str) -> bool {
        self.actions().any(|listed| listed == action)
    }

    /// Whether `category` is listed.
    pub fn has_category(&self, category: &str) -> bool {
        self.categories.iter().any(|listed| listed == category)
    }

    /// Tests the intent's action, data, type and categories, in that order.
    #[doc(alias = "match")]
    pub fn matches(&self, intent: &Intent) -> Result<MatchQuality, Mismatch> {
        if intent.action().is_some_and(|action| !self.has_action(action)) {
            return Err(Mismatch::Action);
        }
        let located = self.match_uri(intent.data()).ok_or(Mismatch::Data)?;
        let quality = match intent.mime_type() {
            None if self.types.is_empty() => located,
            Some(_) if self.types.is_empty() && self.schemes.is_empty() => return Err(Mismatch::Data),
            Some(asked) if self.types.iter().any(|listed| type_fits(listed, asked)) => MatchQuality::Type,
            _ => return Err(Mismatch::Type),
        };
        let categorised = intent.categories().all(|category| self.has_category(category));
        categorised.then_some(quality).ok_or(Mismatch::Category)
    }

    fn match_uri(&self, uri: Option<&Uri>) -> Option<MatchQuality> {
        let scheme = uri.and_then(Uri::scheme).unwrap_or_default();
        if self.schemes.is_empty() {
            let typed_and_local = !self.types.is_empty() && matches!(scheme, "" | "content" | "file");
            return (uri.is_none() || typed_and_local).then_some(MatchQuality::Empty);
        }
        self.schemes.iter().find(|listed| *listed == scheme)?;
        let specific = uri.filter(|_| !self.specific_parts.is_empty()).map(Uri::scheme_specific_part);
        if specific.as_ref().is_some_and(|text| any_matches(&self.specific_parts, text)) {
            return Some(MatchQuality::SchemeSpecificPart);
        }
        if self.authorities.is_empty() {
            return specific.is_none().then_some(MatchQuality::Scheme);
        }
        let by_authority = self.match_authority(uri?)?;
        if self.paths.is_empty() {
            return Some(by_authority);
        }
        any_matches(&self.paths, &uri?.path()?).then_some(MatchQuality::Path)
    }

    fn match_authority(&self, uri: &Uri) -> Option<MatchQuality> {
        let (host, port) = (fold_case(&uri.host()?), uri.port());
        let (_, listed_port) = self.authorities.iter().find(|(listed, listed_port)| {
            listed.strip_prefix('*').map_or(*listed == host, |end| host.ends_with(end))
                && (listed_port.is_none() || *listed_port == port)
        })?;
        Some(if listed_port.is_some() { MatchQuality::Port } else { MatchQuality::Host })
    }
}

fn any_matches(patterns: &[Pattern], text: &str) -> bool {
    patterns.iter().any(|pattern| pattern.matches(text))
}

/// One character at a time, so that a suffix folds as it does within the whole.
fn fold_case(host: &str) -> String {
    host.chars().flat_map(char::to_lowercase).collect()
}

/// Either side may be a wildcard.
fn type_fits(listed: &str, asked: &str) -> bool {
    let [listed_major, asked_major] = [listed, asked].map(|mime_type| mime_type.split('/').next());
    let is_open = |mime_type: &str| mime_type.split_once('/').is_some_and(|(_, minor)| minor == "*");
    [listed, asked].contains(&"*/*")
        || listed == asked
        || (listed_major == asked_major && (is_open(listed) || is_open(asked)))
}
