//! Locales, with the facts from Unicode's CLDR that choosing a translation needs.

use std::fmt;
use std::str::FromStr;

use crate::ConfigError;

/// A language, with an optional script, region and variant. The default is `en-US`.
///
/// It parses from BCP 47 (`sr-Latn-RS`) and from POSIX (`de_DE.UTF-8`, `sr_RS@latin`, `C`).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Locale {
    // ASCII, padded with zeros.
    language: [u8; 3],
    script: [u8; 4],
    region: [u8; 3],
    variant: [u8; 8],
}

/// The usual script of each language that is not written in Latin letters.
const SCRIPTS: &[(&str, &str)] = &[
    ("Arab", "ar ckb fa ks lrc mzn ps sd ug ur"),
    ("Cyrl", "ba be bg ce cv kk ky mk mn os ru sah sr tg tt uk"),
    ("Deva", "brx doi hi kok mai mr ne sa"),
    ("Beng", "as bn mni"),
    ("Hebr", "he yi"),
    ("Ethi", "am ti"),
    ("Tibt", "bo dz"),
    ("Hans", "zh"),
    ("Hant", "yue"),
    ("Jpan", "ja"),
    ("Kore", "ko"),
    ("Grek", "el"),
    ("Armn", "hy"),
    ("Geor", "ka"),
    ("Gujr", "gu"),
    ("Guru", "pa"),
    ("Khmr", "km"),
    ("Knda", "kn"),
    ("Laoo", "lo"),
    ("Mlym", "ml"),
    ("Mymr", "my"),
    ("Orya", "or"),
    ("Sinh", "si"),
    ("Taml", "ta"),
    ("Telu", "te"),
    ("Thaa", "dv"),
    ("Thai", "th"),
];

/// Language, parent region, and the regions whose translations fall back on it.
const PARENTS: &[(&str, &str, &str)] = &[
    ("en", "150", "AT BE CH DE DK FI NL SE SI"),
    (
        "en",
        "001",
        "150 AG AI AU BB BM BS BW BZ CA CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GY HK IE IL IM IN IO \
         JE JM KE KI KN KY LC LR LS MG MO MS MT MU MW MY NA NF NG NR NU NZ PG PH PK PN PW RW SB SC SD SG SH SL \
         SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW",
    ),
    ("es", "419", "AR BO BR BZ CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE"),
    ("pt", "PT", "AO CH CV GQ GW LU MO MZ ST TL"),
    ("zh", "HK", "MO"),
    ("ar", "015", "DZ EH LY MA TN"),
];

/// Regions that stand for their language, besides those spelt like it, as in de-DE.
const REPRESENTATIVE: &str = "ar-EG bn-BD cs-CZ da-DK el-GR en-GB en-US es-MX es-US fa-IR he-IL hi-IN ja-JP \
    ko-KR ms-MY nb-NO pt-BR sr-RS sv-SE sw-TZ ta-IN uk-UA ur-PK vi-VN zh-CN zh-TW";

fn listed(list: &str, word: &str) -> bool {
    list.split(' ').any(|candidate| candidate == word)
}

fn padded<const N: usize>(text: &str) -> [u8; N] {
    std::array::from_fn(|at| text.as_bytes().get(at).copied().unwrap_or(0))
}

fn unpadded(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap_or_default().trim_end_matches('\0')
}

impl Locale {
    /// The language, such as `pt`.
    pub fn language(&self) -> &str {
        unpadded(&self.language)
    }

    /// The region, such as `BR` or `419`; empty if there is none.
    pub fn region(&self) -> &str {
        unpadded(&self.region)
    }

    /// The script, such as `Latn`: the one given, or else the usual one.
    pub fn script(&self) -> &str {
        match (unpadded(&self.script), self.language(), self.region()) {
            ("", "zh", "TW" | "HK" | "MO") => "Hant",
            ("", "sr", "ME") => "Latn",
            ("", "pa", "PK") | ("", "uz", "AF") | ("", "az", "IR") => "Arab",
            ("", language, _) => {
                SCRIPTS.iter().find(|(_, languages)| listed(languages, language)).map_or("Latn", |row| row.0)
            }
            (given, ..) => given,
        }
    }

    /// Whether its script runs from right to left.
    pub fn is_rtl(&self) -> bool {
        listed("Adlm Arab Hebr Nkoo Rohg Syrc Thaa", self.script())
    }

    /// Its region, that region's parents, and lastly no region.
    fn lineage(&self) -> impl Iterator<Item = &str> {
        std::iter::successors(Some(self.region()), |region| {
            let row = PARENTS.iter().find(|row| row.0 == self.language() && listed(row.2, region));
            (!region.is_empty()).then(|| row.map_or("", |row| row.1))
        })
    }

    fn is_representative(&self) -> bool {
        let (language, region) = (self.language(), self.region());
        (language.eq_ignore_ascii_case(region) && language != "pt")
            || REPRESENTATIVE.split(' ').any(|tag| tag.split_once('-') == Some((language, region)))
    }

    /// How well a variant's locale serves a user of this one; `None` if not at all.
    pub(super) fn closeness(&self, variant: Option<Self>) -> Option<u64> {
        const TIER: u64 = 1 << 40;
        // Untranslated resources are taken to be American, so in America they beat other Englishes.
        let is_american = (self.language(), self.region()) == ("en", "US");
        let Some(variant) = variant else { return Some(if is_american { 2 * TIER } else { 0 }) };
        if variant.language != self.language || variant.script() != self.script() {
            return None;
        }
        let (down, up) = variant
            .lineage()
            .zip(0_u64..)
            .find_map(|(region, down)| Some((down, self.lineage().position(|own| own == region)? as u64)))?;
        let [a, b, c] = variant.region;
        // Alphabetical order puts numbered regions last.
        let alphabetical = u32::from_be_bytes([0, if a.is_ascii_digit() { a | 0x80 } else { a }, b, c]);
        let score = (if down == 0 { 3 * TIER } else { TIER })
            | (15 - down - up) << 32
            | u64::from(variant.is_representative()) << 25
            | u64::from(0x00ff_ffff - alphabetical) << 1
            | u64::from(variant.variant == self.variant);
        Some(score)
    }
}

impl Default for Locale {
    fn default() -> Self {
        Self { language: *b"en\0", script: [0; 4], region: *b"US\0", variant: [0; 8] }
    }
}

impl FromStr for Locale {
    type Err = ConfigError;

    fn from_str(text: &str) -> Result<Self, ConfigError> {
        let invalid = || ConfigError::Locale(text.to_owned());
        let lower = text.trim().to_ascii_lowercase();
        let (tag, modifier) = lower.split_once('@').unwrap_or((&lower, ""));
        let tag = tag.split('.').next().unwrap_or_default();
        if matches!(tag, "c" | "posix") {
            return Ok(Self::default());
        }
        let is_letters = |part: &str| part.bytes().all(|byte| byte.is_ascii_lowercase());
        // A part of one letter opens the extensions, which choose no resources.
        let mut parts = tag.split(['-', '_']).take_while(|part| part.len() != 1).peekable();
        let language = match parts.next_if(|part| matches!(part.len(), 2 | 3) && is_letters(part)) {
            Some("iw") => "he",
            Some("in") => "id",
            Some("ji") => "yi",
            Some("tl") => "fil",
            Some("no") => "nb",
            other => other.ok_or_else(invalid)?,
        };
        let script = parts.next_if(|part| part.len() == 4 && is_letters(part)).unwrap_or(match modifier {
            "latin" => "latn",
            "cyrillic" => "cyrl",
            _ => "",
        });
        let region = parts.next_if(|part| match part.len() {
            2 => is_letters(part),
            length => length == 3 && part.bytes().all(|byte| byte.is_ascii_digit()),
        });
        let variant = parts.next_if(|part| {
            matches!(part.len(), 4..=8) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
        });
        if parts.next().is_some() {
            return Err(invalid());
        }
        let mut locale = Self {
            language: padded(language),
            script: padded(script),
            region: padded(region.unwrap_or_default()),
            variant: padded(variant.unwrap_or_default()),
        };
        locale.script[0].make_ascii_uppercase();
        locale.region.make_ascii_uppercase();
        Ok(locale)
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.language())?;
        let parts = [unpadded(&self.script), self.region(), unpadded(&self.variant)];
        parts.iter().filter(|part| !part.is_empty()).try_for_each(|part| write!(f, "-{part}"))
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Locale({self})")
    }
}
