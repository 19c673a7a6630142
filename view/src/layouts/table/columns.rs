//! The sets of columns that a table stretches, shrinks or collapses.

use std::collections::BTreeSet;
use std::ops::Range;

use viewloom_resources::AttrId;

use crate::Attributes;

#[derive(Debug, Default)]
pub(super) struct ColumnSet {
    pub(super) all: bool,
    listed: BTreeSet<usize>,
}

impl ColumnSet {
    /// Reads a list such as `0, 2`, or `*` if that is allowed.
    pub(super) fn from_attribute(attrs: &Attributes, attr: AttrId, allow_all: bool) -> Self {
        let mut set = Self::default();
        let text = attrs.string(attr).unwrap_or_default();
        for word in text.split(',').map(str::trim).filter(|word| !word.is_empty()) {
            match word.parse() {
                Ok(column) => set.set(column, true),
                Err(_) if allow_all && word == "*" => set.all = true,
                Err(_) => attrs.warn(attr, format!("{word:?} is not a column's number, so it has no effect")),
            }
        }
        set
    }

    pub(super) fn set(&mut self, column: usize, member: bool) {
        if member {
            self.listed.insert(column);
        } else {
            self.listed.remove(&column);
        }
    }

    pub(super) fn lists_any(&self, columns: Range<usize>) -> bool {
        self.listed.range(columns).next().is_some()
    }

    /// Adds an equal part of `extra`, which may be negative, to the width of each column in the set.
    pub(super) fn share(&self, widths: &mut [i32], extra: i32) {
        if self.all {
            let part = extra / widths.len().max(1) as i32;
            return widths.iter_mut().for_each(|width| *width += part);
        }
        let present = self.listed.range(..widths.len());
        let (listed, found) = (self.listed.len() as i64, present.clone().count() as i64);
        if found == 0 {
            return;
        }
        // Columns that do not exist are given their part too, and hand it on.
        let part = i64::from(extra) / listed;
        let handed_on = ((listed - found) * part / found) as i32;
        for &column in present {
            let width = widths[column] + part as i32;
            widths[column] = if found < listed && handed_on > width { 0 } else { width + handed_on };
        }
    }
}
