//! From Latin letters to Cyrillic ones.

/// Longer spellings come first.
const LETTERS: &str = "shch=щ yo=ё zh=ж kh=х ts=ц ch=ч sh=ш yu=ю ya=я a=а b=б v=в g=г d=д e=е z=з i=и j=й k=к l=л m=м \
                       n=н o=о p=п r=р s=с t=т u=у f=ф h=х c=ц y=ы w=в q=ь x=э";

pub(crate) fn cyrillic(mut latin: &str) -> String {
    let mut word = String::new();
    while let Some(first) = latin.chars().next() {
        let mut spellings = LETTERS.split(' ').filter_map(|pair| pair.split_once('='));
        let alone = &latin[..first.len_utf8()];
        let (spelling, letter) =
            spellings.find(|(spelling, _)| latin.starts_with(spelling)).unwrap_or((alone, alone));
        word.push_str(letter);
        latin = &latin[spelling.len()..];
    }
    word
}
