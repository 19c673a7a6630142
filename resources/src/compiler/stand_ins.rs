//! What Material's theme attributes mean in a theme that does not set them.

use super::compat::listed;

pub(super) enum StandIn {
    /// The name of one of the framework's attrs.
    Attr(&'static str),
    /// The name of a style, which is mapped onto the framework's.
    Style(String),
}

pub(super) fn stand_in(attr: &str) -> Option<StandIn> {
    if let Some(role) = attr.strip_prefix("color") {
        return color_role(role).map(StandIn::Attr);
    }
    let style = match attr.strip_prefix("textAppearance") {
        Some(step) => is_type_step(step).then(|| format!("TextAppearance.Material3.{step}"))?,
        None => format!("Widget.Material3.Button.{}", button(attr)?),
    };
    Some(StandIn::Style(style))
}

fn color_role(role: &str) -> Option<&'static str> {
    let (is_content, role) = role.strip_prefix("On").map_or((false, role), |rest| (true, rest));
    let (group, tone) = ["Primary", "Secondary", "Tertiary", "Error", "Surface", "Outline", "Background", ""]
        .into_iter()
        .find_map(|group| Some((group, role.strip_prefix(group)?)))?;
    let is_accent = matches!(group, "Primary" | "Secondary" | "Tertiary");
    // A fill, and the text that is legible on it.
    let (fill, content) = match (group, tone) {
        ("Primary", "" | "Surface") => ("colorPrimary", "textColorPrimaryInverse"),
        ("Primary", "Inverse") => ("textColorLinkInverse", "textColorPrimary"),
        (_, "" | "Variant") if is_accent => ("colorAccent", "textColorPrimaryInverse"),
        (_, "Container" | "Fixed") if is_accent => ("colorActivatedHighlight", "textColorPrimary"),
        (_, "FixedDim" | "FixedVariant") if is_accent => ("colorFocusedHighlight", "textColorSecondary"),
        ("", "Container") => ("colorActivatedHighlight", "textColorPrimary"),
        ("Error", "") => ("colorError", "textColorPrimaryInverse"),
        ("Error", "Container") => ("colorControlHighlight", "colorError"),
        ("Background", "") | ("Surface", "Dim") => ("colorBackground", "textColorPrimary"),
        ("Surface", "Inverse") => ("colorForeground", "textColorPrimaryInverse"),
        ("Surface", "Variant") => ("colorBackgroundFloating", "textColorSecondary"),
        ("Surface", "" | "Bright" | "Container") => ("colorBackgroundFloating", "textColorPrimary"),
        ("Surface", _) if listed("Lowest Low High Highest", tone.strip_prefix("Container")?) => {
            ("colorBackgroundFloating", "textColorPrimary")
        }
        ("Outline", "") if !is_content => return Some("textColorHint"),
        ("Outline", "Variant") if !is_content => return Some("colorControlHighlight"),
        _ => return None,
    };
    Some(if is_content { content } else { fill })
}

/// Whether `step` is on the type scale of Material 2 or 3.
pub(super) fn is_type_step(step: &str) -> bool {
    const MATERIAL_2: &str = "Headline1 Headline2 Headline3 Headline4 Headline5 Headline6 Subtitle1 Subtitle2 \
        Body1 Body2 Caption Overline";
    let role = ["Large", "Medium", "Small"].iter().find_map(|size| step.strip_suffix(size));
    listed(MATERIAL_2, step) || role.is_some_and(|role| listed("Display Headline Title Body Label", role))
}

fn button(attr: &str) -> Option<&'static str> {
    Some(match attr.strip_prefix("material")?.strip_suffix("Style")? {
        "ButtonOutlined" | "IconButtonOutlined" => "OutlinedButton",
        "ButtonTonal" | "ButtonElevated" | "IconButtonFilledTonal" => "TonalButton",
        "IconButton" => "IconButton",
        "IconButtonFilled" => "IconButton.Filled",
        _ => return None,
    })
}
