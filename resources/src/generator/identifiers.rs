//! Rust identifiers for resources' names.

use std::collections::HashSet;

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return static struct \
    trait true try type typeof unsafe unsized use virtual where while yield";

/// Words that cannot be raw identifiers either.
const RESERVED: [&str; 5] = ["_", "crate", "self", "Self", "super"];

/// Dots and the like become underscores, as on Android. Other scripts' letters are spelt as code points.
pub(super) fn plain(name: &str) -> String {
    let mut plain = String::with_capacity(name.len());
    for c in name.chars() {
        match c {
            _ if c.is_ascii_alphanumeric() => plain.push(c),
            _ if c.is_ascii() => plain.push('_'),
            _ => plain.push_str(&format!("u{:04x}", u32::from(c))),
        }
    }
    plain
}

/// `ListItem` for `list_item`.
pub(super) fn camel_case(name: &str) -> String {
    let capitalised = |word: &str| {
        word.get(..1).unwrap_or_default().to_ascii_uppercase() + word.get(1..).unwrap_or_default()
    };
    plain(name).split('_').map(capitalised).collect()
}

/// A distinct identifier for each name, in the same order.
///
/// A name that needs no change keeps its spelling. Others get underscores added until they are free.
pub(super) fn distinct<S: AsRef<str>>(names: &[S]) -> Vec<String> {
    let mut identifiers: Vec<String> = names.iter().map(|name| plain(name.as_ref())).collect();
    let mut order: Vec<usize> = (0..names.len()).collect();
    order.sort_by_key(|&at| identifiers[at] != names[at].as_ref() || RESERVED.contains(&&*identifiers[at]));
    let mut taken: HashSet<String> = RESERVED.map(String::from).into();
    let keywords: HashSet<&str> = KEYWORDS.split(' ').collect();
    for at in order {
        let identifier = &mut identifiers[at];
        if identifier.chars().next().is_none_or(|first| first.is_ascii_digit()) {
            identifier.insert(0, '_');
        }
        while !taken.insert(identifier.clone()) {
            identifier.push('_');
        }
        if keywords.contains(&**identifier) {
            identifier.insert_str(0, "r#");
        }
    }
    identifiers
}
