//! Unicode CLDR's plural rules, for the whole numbers that `<plurals>` are chosen by.

use crate::Locale;

/// In the order that the table stores the forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Category {
    Zero,
    One,
    Two,
    Few,
    Many,
    Other,
}

pub(crate) fn plural_category(locale: Locale, n: u64) -> Category {
    use Category::{Few, Many, One, Other, Two, Zero};
    let among = |languages: &str| languages.split(' ').any(|language| language == locale.language());
    let (last, last_two) = (n % 10, n % 100);
    let is_teen = (11..=19).contains(&last_two);
    let like_one = last == 1 && !is_teen;
    let like_few = (2..=4).contains(&last) && !is_teen;
    let is_millions = n != 0 && n.is_multiple_of(1_000_000);
    // Whether the number is of each category from zero to many; the first that holds wins.
    let rules = match locale.language() {
        "ar" | "ars" => [n == 0, n == 1, n == 2, (3..=10).contains(&last_two), last_two >= 11],
        "be" | "ru" | "uk" => [false, like_one, false, like_few, true],
        "bs" | "hr" | "sh" | "sr" => [false, like_one, false, like_few, false],
        "pl" => [false, n == 1, false, like_few, true],
        "cs" | "sk" => [false, n == 1, false, (2..=4).contains(&n), false],
        "sl" | "dsb" | "hsb" => [false, last_two == 1, last_two == 2, matches!(last_two, 3 | 4), false],
        "lt" => [false, like_one, false, last >= 2 && !is_teen, false],
        "lv" | "prg" => [last == 0 || is_teen, like_one, false, false, false],
        "is" | "mk" => [false, like_one, false, false, false],
        "ro" | "mo" => [false, n == 1, false, n == 0 || (1..=19).contains(&last_two), false],
        "mt" => [false, n == 1, n == 2, n == 0 || (3..=10).contains(&last_two), is_teen],
        "sgs" => [false, like_one, n == 2, last >= 2 && !is_teen, false],
        "kw" => {
            let is_round =
                matches!(n % 100_000, 1000..=20_000 | 40_000 | 60_000 | 80_000) && n.is_multiple_of(1000);
            let two = n % 20 == 2 || is_round || n % 1_000_000 == 100_000;
            [n == 0, n == 1, two, n % 20 == 3, n % 20 == 1]
        }
        "ga" => [false, n == 1, n == 2, (3..=6).contains(&n), (7..=10).contains(&n)],
        "gd" => [false, matches!(n, 1 | 11), matches!(n, 2 | 12), (3..=19).contains(&n), false],
        "gv" => [false, last == 1, last == 2, last_two % 20 == 0, false],
        "cy" => [n == 0, n == 1, n == 2, n == 3, n == 6],
        "br" => {
            let is_regular = !matches!(last_two / 10, 1 | 7 | 9);
            let few = matches!(last, 3 | 4 | 9) && is_regular;
            [false, last == 1 && is_regular, last == 2 && is_regular, few, is_millions]
        }
        "fil" | "ceb" => [false, !matches!(last, 4 | 6 | 9), false, false, false],
        "blo" | "cv" | "ksh" | "lag" => [n == 0, n == 1, false, false, false],
        "shi" => [false, n <= 1, false, (2..=10).contains(&n), false],
        "tzm" => [false, n <= 1 || (11..=99).contains(&n), false, false, false],
        "pt" => [false, n == 1 || (n == 0 && locale.region() != "PT"), false, false, is_millions],
        "fr" => [false, n <= 1, false, false, is_millions],
        "ca" | "es" | "it" => [false, n == 1, false, false, is_millions],
        _ if among("he iu naq sat se sma smi smj smn sms") => [false, n == 1, n == 2, false, false],
        _ if among(
            "ak am as bho bn csw doi fa ff gu guw hi hy kab kn kok ln mg nso pa pcm si tg ti vi wa zu",
        ) =>
        {
            [false, n <= 1, false, false, false]
        }
        _ if among(NO_PLURAL) => [false; 5],
        _ => [false, n == 1, false, false, false],
    };
    rules.into_iter().zip([Zero, One, Two, Few, Many]).find(|rule| rule.0).map_or(Other, |rule| rule.1)
}

const NO_PLURAL: &str =
    "bm bo dz id ig ii ja jbo jv jw kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi wo yo yue zh";
