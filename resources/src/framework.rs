//! The framework's public names, and the mapping of Android's style families onto viewloom's one.

use crate::ResourceType;

/// Visits a type's public names in id order until `visit` returns something.
pub(crate) fn find_public<T>(
    resource_type: ResourceType,
    mut visit: impl FnMut(u16, &str) -> Option<T>,
) -> Option<T> {
    let coded: &str = include!(concat!(env!("OUT_DIR"), "/public_names.rs"));
    let mut name = String::new();
    coded.lines().zip(0..).find_map(|(line, index)| {
        name.truncate(usize::from(line.as_bytes()[0] - b' '));
        name.push_str(&line[1..]);
        visit(index, &name)
    })
}

pub(crate) fn public_name(resource_type: ResourceType, index: u16) -> Option<String> {
    find_public(resource_type, |candidate, name| (candidate == index).then(|| name.to_owned()))
}

pub(crate) fn public_index(resource_type: ResourceType, name: &str) -> Option<u16> {
    find_public(resource_type, |index, candidate| (candidate == name).then_some(index))
}

/// Whether a part of a style's name says only which look it belongs to.
pub(crate) fn is_family_word(part: &str) -> bool {
    matches!(
        part,
        "Holo" | "Material" | "DeviceDefault" | "AppCompat" | "MaterialComponents" | "Material3" | "Design"
    )
}

/// The style whose items go over the framework's theme where `name` is a Material 2 or 3 theme.
pub(crate) fn material_layer(name: &str) -> Option<&'static str> {
    let mut parts = name.split('.').skip_while(|part| *part == "Base");
    match (parts.next()?, parts.next()?) {
        ("Theme", "Material3") => Some("Library.Material3"),
        ("Theme", "MaterialComponents") => Some("Library.Material2"),
        _ => None,
    }
}

/// The defined style that is nearest to `name`.
pub(crate) fn nearest_style<T>(name: &str, night: bool, defined: impl Fn(&str) -> Option<T>) -> Option<T> {
    const MAX_PARTS: usize = 7;
    let mut parts: Vec<&str> = name
        .split('.')
        .filter(|part| !is_family_word(part) && !matches!(*part, "Base" | "Platform"))
        .map(|part| match part {
            "NoActionBar" => "NoTitleBar",
            "TextButton" => "Borderless",
            "SegmentedButton" => "ButtonBar",
            other => other,
        })
        .take(MAX_PARTS)
        .collect();
    // Where Material 2 and 3 mean something else by a name than Android does, `Library.` has their meaning.
    if name.split('.').any(|part| matches!(part, "Material3" | "MaterialComponents"))
        && let Some(found) = (1..=parts.len())
            .rev()
            .find_map(|length| defined(&format!("Library.{}", parts[..length].join("."))))
    {
        return Some(found);
    }
    if let Some(found) = defined(&parts.join(".")) {
        return Some(found);
    }
    if let Some(part) = parts.iter_mut().find(|part| **part == "DayNight") {
        *part = if night { "Dark" } else { "Light" };
    }
    if !matches!(parts.first(), Some(&("Theme" | "ThemeOverlay" | "TextAppearance"))) {
        // Widgets take their colours from the theme, and each part narrows the one before.
        parts.retain(|part| *part != "Light");
        let prefix = |length| parts[..length].join(".");
        return (1..=parts.len()).rev().find_map(|length| {
            defined(&prefix(length)).or_else(|| defined(&format!("Widget.{}", prefix(length))))
        });
    }
    // These names are sets of traits: try each subset, giving up later traits before earlier ones.
    let traits = &parts[1..];
    (0..1_u32 << traits.len()).rev().find_map(|subset| {
        let kept = traits.iter().enumerate().filter(|(at, _)| subset >> (traits.len() - 1 - at) & 1 == 1);
        defined(&kept.fold(parts[0].to_owned(), |name, (_, part)| name + "." + part))
    })
}
