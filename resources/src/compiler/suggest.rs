//! Finding the name that a misspelt one was meant to be.

use crate::Diagnostic;

/// The candidate within a few edits of `name`.
pub(super) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const MAX_LENGTH: usize = 100;
    let reach = (name.len() / 3).clamp(1, 3);
    let lower = Some(name.to_lowercase()).filter(|name| name.len() <= MAX_LENGTH)?;
    let letters = |text: &str| text.bytes().fold(0_u32, |set, byte| set | 1 << (byte & 31));
    let wanted = letters(name);
    // An edit changes the length by at most one, and the set of letters by at most two.
    let plausible = candidates.into_iter().filter(|candidate| {
        candidate.len().abs_diff(name.len()) <= reach
            && (letters(candidate) ^ wanted).count_ones() as usize <= reach * 2
    });
    let distances =
        plausible.map(|candidate| (strsim::osa_distance(&lower, &candidate.to_lowercase()), candidate));
    distances
        .filter(|&(distance, candidate)| distance <= reach && candidate != name)
        .min()
        .map(|found| found.1)
}

pub(super) fn with_nearest<'a>(
    fault: Diagnostic,
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Diagnostic {
    match nearest(name, candidates) {
        Some(meant) => fault.with_hint(format!("did you mean {meant}?")),
        None => fault,
    }
}

/// Enough of a user's text to recognise it in a message.
pub(super) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
