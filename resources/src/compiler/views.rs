//! The framework's view tags.

use std::collections::HashMap;
use std::sync::LazyLock;

/// Each of Android's tags, and viewloom's type for it.
static TAGS: LazyLock<HashMap<&str, Option<&str>>> = LazyLock::new(|| {
    let lines = include_str!("../../data/views.txt").lines().filter(|line| !line.starts_with('#'));
    lines
        .map(|line| line.split_once(' ').map_or((line, None), |(tag, rust_type)| (tag, Some(rust_type))))
        .collect()
});

/// The name that generated code has for the tag's view class, if viewloom has one.
pub(crate) fn rust_type(tag: &str) -> Option<&'static str> {
    *TAGS.get(tag)?
}

pub(super) fn is_android_tag(tag: &str) -> bool {
    TAGS.contains_key(tag)
}

pub(super) fn android_tags<'a>() -> impl Iterator<Item = &'a str> {
    TAGS.keys().copied().chain(INSTRUCTIONS)
}

/// Tags of a layout that instruct the inflater instead of making a view.
pub(crate) const INSTRUCTIONS: [&str; 4] = ["include", "merge", "requestFocus", "tag"];

/// The short tag of a framework class, or of a support library's twin of one; otherwise `class` itself.
pub(super) fn short_tag(class: &str) -> &str {
    // It adds nothing that a layout can use to the class that it extends.
    if class.strip_prefix("android.widget.").unwrap_or(class) == "TwoLineListItem" {
        return "RelativeLayout";
    }
    let Some((package, name)) = class.rsplit_once('.') else { return class };
    let short = match (package, name) {
        ("android.view" | "android.widget" | "android.webkit" | "android.inputmethodservice", _) => name,
        _ if !super::compat::is_library_tag(class) => return class,
        (_, "SwitchMaterial") => "Switch",
        (_, "TextInputEditText") => "EditText",
        _ => name.trim_start_matches("AppCompat").trim_start_matches("Material").trim_end_matches("Compat"),
    };
    if is_android_tag(short) { short } else { class }
}
