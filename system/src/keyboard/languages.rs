//! The languages that the soft keyboard has keys for.

use viewloom_resources::XmlId;
use viewloom_widget::framework::R;

#[derive(Debug)]
pub(super) struct Language {
    pub(super) code: &'static str,
    /// In the language itself.
    pub(super) name: &'static str,
    pub(super) letters: XmlId,
    /// What the key that goes back to the letters says.
    pub(super) alphabet: &'static str,
    pub(super) is_latin: bool,
}

pub(super) static ALL: [Language; 5] = [
    Language { code: "en", name: "English", letters: R::xml::keyboard_en, alphabet: "ABC", is_latin: true },
    Language { code: "de", name: "Deutsch", letters: R::xml::keyboard_de, alphabet: "ABC", is_latin: true },
    Language { code: "fr", name: "Français", letters: R::xml::keyboard_fr, alphabet: "ABC", is_latin: true },
    Language {
        code: "ru", name: "Русский", letters: R::xml::keyboard_ru, alphabet: "АБВ", is_latin: false
    },
    Language {
        code: "ar",
        name: "العربية",
        letters: R::xml::keyboard_ar,
        alphabet: "أ\u{200C}ب\u{200C}ج",
        is_latin: false,
    },
];

/// Those that are named, or with none the locale's. One of them always has Latin letters.
pub(super) fn chosen(codes: &[String], locale: &str) -> Vec<&'static Language> {
    let find = |code: &str| ALL.iter().find(|language| language.code == code);
    let mut languages: Vec<_> = if codes.is_empty() {
        Vec::from_iter(find(locale))
    } else {
        codes.iter().filter_map(|code| find(code)).collect()
    };
    if !languages.iter().any(|language| language.is_latin) {
        languages.push(&ALL[0]);
    }
    languages
}

/// Fails on a code for which there are no keys.
pub(super) fn check(codes: &[String]) -> Result<(), String> {
    match codes.iter().find(|code| ALL.iter().all(|language| language.code != *code)) {
        Some(code) => Err(format!(
            "the soft keyboard has no language {code:?}; it has {}",
            ALL.each_ref().map(|it| it.code).join(", ")
        )),
        None => Ok(()),
    }
}
