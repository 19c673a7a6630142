//! What the common dead keys make of the letter that follows.

/// Each accent, the small letters that take it, and what they become.
const ACCENTS: [(char, &str, &str); 8] = [
    ('´', "aceilnorsuyz", "áćéíĺńóŕśúýź"),
    ('`', "aeinouwy", "àèìǹòùẁỳ"),
    ('^', "aceghijosuwy", "âĉêĝĥîĵôŝûŵŷ"),
    ('¨', "aeiouwy", "äëïöüẅÿ"),
    ('~', "aeinouy", "ãẽĩñõũỹ"),
    ('¸', "cgklnrst", "çģķļņŗşţ"),
    ('ˇ', "cdelnrstz", "čďěľňřšťž"),
    ('˚', "au", "åů"),
];

pub(super) fn combine(accent: char, letter: char) -> Option<char> {
    let (_, plain, accented) = ACCENTS.iter().find(|row| row.0 == accent)?;
    let small = accented.chars().nth(plain.find(letter.to_ascii_lowercase())?)?;
    if letter.is_ascii_uppercase() { small.to_uppercase().next() } else { Some(small) }
}
