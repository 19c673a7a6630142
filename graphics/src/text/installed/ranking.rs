//! What a font file's name says of it. A wrong guess costs time or looks, but never a character.

use crate::TextStyle;

/// What a fallback font should be like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::text) struct Wish {
    /// A word in the names of fonts for the script.
    script: &'static str,
    /// For Han characters, the region whose forms are wanted.
    region: &'static str,
    bold: bool,
}

impl Wish {
    pub(in crate::text) fn new(character: char, as_emoji: bool, style: &TextStyle) -> Self {
        let script = if as_emoji { "emoji" } else { script_word(character) };
        let region = if script == "cjk" { style.language.han().1 } else { "" };
        Self { script, region, bold: style.typeface.weight() >= 600 }
    }

    /// Lower is better.
    pub(super) fn rank(self, name: &str) -> (u8, usize) {
        let (family, has) = (family_part(name), |word: &str| name.contains(word));
        let regional =
            |region: &str| family.starts_with("noto") && family.ends_with(region) && !has("italic");
        let is_east_asian = || ["cjk", "sourcehan", "wqy", "fallback"].into_iter().any(has);
        let suitability = match self.script {
            "cjk" if regional(self.region) && (is_east_asian() || family.len() == "notosanssc".len()) => 0,
            "cjk" if has("cjk") => 1,
            "cjk" if is_east_asian() => 2,
            "emoji" if has("emoji") => u8::from(!has("color")),
            script if !script.is_empty() && has(script) => 0,
            _ if ["notosans", "dejavusans", "notosansmath"].contains(&family) || has("symbols") => 3,
            _ => 4,
        };
        let oddities =
            ["serif", "mono", "looped", "condensed", "italic", "oblique", "thin", "light", "medium", "black"];
        let faults = 4 * oddities.into_iter().filter(|word| has(word)).count()
            + 2 * usize::from(has("bold") != self.bold)
            + 2 * usize::from(!has("sans"))
            // A user-interface variant is drawn to fit the lines of Latin text.
            + usize::from(!family.ends_with("ui"));
        (suitability, faults)
    }
}

pub(super) fn family_part(name: &str) -> &str {
    name.split(['-', '[']).next().unwrap_or(name)
}

/// What the files of a family may be called, best first.
pub(super) fn file_names_of(family: &str) -> Vec<String> {
    let known: &[&str] = match family {
        "serif" => &["notoserif", "droidserif", "dejavuserif", "liberationserif"],
        "monospace" | "sans-serif-monospace" | "serif-monospace" => {
            &["robotomono", "droidsansmono", "notosansmono", "notomono", "dejavusansmono", "liberationmono"]
        }
        "sans-serif-condensed" => &["robotocondensed", "dejavusanscondensed", "liberationsansnarrow"],
        _ => return vec![family.replace([' ', '-'], "")],
    };
    known.iter().map(|name| (*name).to_owned()).collect()
}

fn script_word(character: char) -> &'static str {
    match u32::from(character) {
        0x530..=0x58F => "armenian",
        0x590..=0x5FF | 0xFB1D..=0xFB4F => "hebrew",
        0x600..=0x6FF | 0x750..=0x77F | 0x870..=0x8FF | 0xFB50..=0xFDFF | 0xFE70..=0xFEFC => "arabic",
        0x900..=0x97F => "devanagari",
        0x980..=0x9FF => "bengali",
        0xA00..=0xA7F => "gurmukhi",
        0xA80..=0xAFF => "gujarati",
        0xB00..=0xB7F => "oriya",
        0xB80..=0xBFF => "tamil",
        0xC00..=0xC7F => "telugu",
        0xC80..=0xCFF => "kannada",
        0xD00..=0xD7F => "malayalam",
        0xD80..=0xDFF => "sinhala",
        0xE00..=0xE7F => "thai",
        0xE80..=0xEFF => "lao",
        0xF00..=0xFFF => "tibetan",
        0x1000..=0x109F => "myanmar",
        0x10A0..=0x10FF => "georgian",
        0x1200..=0x139F => "ethiopic",
        0x1780..=0x17FF => "khmer",
        0x1100..=0x11FF | 0x2E80..=0x9FFF | 0xAC00..=0xD7FF | 0xF900..=0xFAFF | 0xFF00..=0xFFEF => "cjk",
        0x2_0000..=0x3_FFFF => "cjk",
        _ => "",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Language, Typeface};

    #[test]
    fn the_script_locale_and_weight_choose_the_file() {
        let files = [
            "dejavusans",
            "notocoloremoji",
            "notosansarabic-bold",
            "notosansarabic-regular",
            "notosansjp-regular",
            "notosanssc-regular",
            "notosanstc-regular",
            "notoserifthai-regular",
            "notosansthai-regular",
        ];
        for (character, language, weight, expected) in [
            ('ب', "", 400, "notosansarabic-regular"),
            ('ب', "", 700, "notosansarabic-bold"),
            ('ก', "", 400, "notosansthai-regular"),
            ('骨', "en", 400, "notosanssc-regular"),
            ('骨', "ja_JP", 400, "notosansjp-regular"),
            ('骨', "zh-TW", 400, "notosanstc-regular"),
            ('✓', "", 400, "dejavusans"),
        ] {
            let mut style = TextStyle::default();
            (style.language, style.typeface) =
                (Language::new(language), Typeface::default().with_weight(weight));
            let wish = Wish::new(character, false, &style);
            assert_eq!(files.into_iter().min_by_key(|name| wish.rank(name)), Some(expected));
        }
    }
}
