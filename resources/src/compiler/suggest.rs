//! Finding the name that a misspelt one was meant to be.

use std::cell::Cell;

use crate::Diagnostic;

/// The candidate within a few edits of `name`, from a short and fixed list.
pub(super) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    Effort::default().nearest(name, candidates)
}

/// How many more letters may be compared. Once it is spent, nothing is suggested.
pub(super) struct Effort(Cell<usize>);

impl Default for Effort {
    fn default() -> Self {
        Self(Cell::new(20_000_000))
    }
}

impl Effort {
    fn spend(&self, letters: usize) -> Option<()> {
        let left = self.0.get().checked_sub(letters);
        self.0.set(left.unwrap_or(0));
        left.map(drop)
    }

    /// The candidate within a few edits of `name`. The order of the candidates makes no difference.
    pub(super) fn nearest<'a>(
        &self,
        name: &str,
        candidates: impl IntoIterator<Item = &'a str>,
    ) -> Option<&'a str> {
        const MAX_LENGTH: usize = 100;
        let reach = (name.len() / 3).clamp(1, 3);
        let lower = Some(name.to_lowercase()).filter(|name| name.len() <= MAX_LENGTH)?;
        let letters = |text: &str| text.bytes().fold(0_u32, |set, byte| set | 1 << (byte & 31));
        let (wanted, mut best) = (letters(name), None);
        for candidate in candidates {
            self.spend(1)?;
            // An edit changes the length by at most one, and the set of letters by at most two.
            if candidate.len().abs_diff(name.len()) > reach || candidate == name {
                continue;
            }
            self.spend(candidate.len())?;
            if (letters(candidate) ^ wanted).count_ones() as usize <= reach * 2 {
                self.spend(candidate.len() * name.len())?;
                let found = (strsim::osa_distance(&lower, &candidate.to_lowercase()), candidate);
                if found.0 <= reach && best.is_none_or(|best| found < best) {
                    best = Some(found);
                }
            }
        }
        best.map(|found| found.1)
    }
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
