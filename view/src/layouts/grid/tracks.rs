//! Sizing a grid's rows, or its columns.

use std::cmp::Reverse;
use std::ops::Range;

use super::group::{Alignment, Group};
use super::lines::{Constraint, Lines};
use crate::spec::clamp_offset;

/// Android's stand-in for "no limit" on a stretching cell or an unconstrained grid.
pub(super) const STRETCH_LIMIT: i32 = 100_000;

/// A child along one axis.
#[derive(Clone, Debug)]
pub(super) struct Member {
    pub(super) cells: Range<usize>,
    pub(super) weight: f32,
    pub(super) stated: Option<Alignment>,
    pub(super) alignment: Alignment,
    pub(super) margins: (i32, i32),
    pub(super) gone: bool,
    /// From its latest measurement.
    pub(super) length: i32,
    pub(super) baseline: Option<i32>,
}

impl Member {
    pub(super) fn total_margin(&self) -> i32 {
        self.margins.0 + self.margins.1
    }

    fn weight_if_shown(&self) -> f32 {
        if self.gone { 0.0 } else { self.weight }
    }
}

/// A run of rows or columns that some child takes.
#[derive(Debug)]
struct Span {
    cells: Range<usize>,
    first_member: usize,
    least: i32,
    greatest: i32,
}

#[derive(Debug, Default)]
pub(super) struct Tracks {
    pub(super) stated_count: Option<usize>,
    pub(super) may_reorder: bool,
    pub(super) members: Vec<Member>,
    count: usize,
    /// For each member: its group, and what its weight has earned it.
    memberships: Vec<(usize, i32)>,
    groups: Vec<Group>,
    /// In the order of their cells.
    spans: Vec<Span>,
    /// The span behind each need and limit that has one.
    need_spans: Vec<(usize, usize)>,
    limit_spans: Vec<usize>,
    pub(super) lines: Lines,
    sorted: Vec<usize>,
    line_margins: Vec<(i32, i32)>,
}

impl Tracks {
    /// Works out the groups and constraints for `members`.
    pub(super) fn prepare(&mut self, align_bounds: bool) {
        self.count = self
            .members
            .iter()
            .map(|member| member.cells.end)
            .fold(self.stated_count.unwrap_or(0), usize::max);
        self.lines.set_count(self.count);
        self.form_groups();
        self.list_constraints();
        if align_bounds {
            self.equalise_margins();
        }
    }

    fn form_groups(&mut self) {
        let members = &self.members;
        self.sorted.clear();
        self.sorted.extend(0..members.len());
        self.sorted.sort_unstable_by_key(|&at| {
            (members[at].cells.start, members[at].cells.end, members[at].stated, at)
        });
        self.memberships.resize(members.len(), (0, 0));
        self.groups.clear();
        self.spans.clear();
        for sharing in self.sorted.chunk_by(|a, b| members[*a].cells == members[*b].cells) {
            for alike in sharing.chunk_by(|a, b| members[*a].stated == members[*b].stated) {
                let mut group = Group::new(self.spans.len());
                for &index in alike {
                    let member = &members[index];
                    group.stretches &= member.stated.is_some() || member.weight != 0.0;
                    group.by_baseline = member.alignment == Alignment::Baseline;
                    self.memberships[index] = (self.groups.len(), 0);
                }
                self.groups.push(group);
            }
            let first_member = sharing.iter().copied().fold(usize::MAX, usize::min);
            self.spans.push(Span {
                cells: members[first_member].cells.clone(),
                first_member,
                least: 0,
                greatest: 0,
            });
        }
    }

    fn list_constraints(&mut self) {
        let (spans, Lines { needs, limits, waived, .. }) = (&self.spans, &mut self.lines);
        let between = |from, to| Constraint { from, to, distance: 0 };
        let real = || spans.iter().enumerate().filter(|(_, span)| !span.cells.is_empty());
        needs.clear();
        self.need_spans.clear();
        needs.push(between(0, self.count));
        let mut next = real().peekable();
        for line in 0..self.count {
            let mut sized = false;
            while let Some((index, span)) = next.next_if(|(_, span)| span.cells.start == line) {
                sized |= span.cells.len() == 1;
                self.need_spans.push((needs.len(), index));
                needs.push(between(line, span.cells.end));
            }
            if !sized && !self.may_reorder {
                needs.push(between(line, line + 1));
            }
        }
        self.limit_spans.clear();
        self.limit_spans.extend(real().map(|(index, _)| index));
        self.limit_spans.sort_unstable_by_key(|&at| Reverse((spans[at].cells.end, spans[at].first_member)));
        limits.clear();
        limits.push(between(self.count, 0));
        limits.extend(self.limit_spans.iter().map(|&at| between(spans[at].cells.end, spans[at].cells.start)));
        waived.resize(limits.len(), false);
    }

    /// Gives the children that touch the same side of a line the largest of their margins there.
    fn equalise_margins(&mut self) {
        self.line_margins.clear();
        self.line_margins.resize(self.count + 1, (0, 0));
        let lines = &mut self.line_margins;
        for Member { cells, margins, .. } in self.members.iter().filter(|member| !member.gone) {
            lines[cells.start].0 = margins.0.max(lines[cells.start].0);
            lines[cells.end].1 = margins.1.max(lines[cells.end].1);
        }
        for member in &mut self.members {
            member.margins = (lines[member.cells.start].0, lines[member.cells.end].1);
        }
    }

    /// Whether the limits given up for one size could make a difference at another.
    pub(super) fn is_intricate(&self) -> bool {
        let odd =
            |member: &Member| member.weight != 0.0 || member.cells.len() != 1 || member.total_margin() < 0;
        let clash =
            |pair: &[Group]| pair[0].span == pair[1].span && !(pair[0].stretches && pair[1].stretches);
        self.may_reorder || self.members.iter().any(odd) || self.groups.windows(2).any(clash)
    }

    /// Takes the members' latest lengths into the constraints.
    pub(super) fn refresh(&mut self) {
        self.groups.iter_mut().for_each(Group::empty);
        for (member, &(group, earned)) in self.members.iter().zip(&self.memberships) {
            let (length, baseline) = match member.gone {
                true => (0, Some(0)),
                false => ((member.length + member.total_margin()).wrapping_add(earned), member.baseline),
            };
            self.groups[group].include(length, member.alignment.point(length, baseline));
        }
        for span in &mut self.spans {
            (span.least, span.greatest) = (i32::MIN, i32::MAX);
        }
        for group in &self.groups {
            let (span, size) = (&mut self.spans[group.span], group.size());
            span.least = span.least.max(size);
            span.greatest = span.greatest.min(if group.stretches { STRETCH_LIMIT } else { size });
        }
        for &(need, span) in &self.need_spans {
            self.lines.needs[need].distance = self.spans[span].least;
        }
        for (limit, &span) in self.lines.limits[1..].iter_mut().zip(&self.limit_spans) {
            limit.distance = self.spans[span].greatest.wrapping_neg();
        }
    }

    /// Positions the lines so that the whole is between `least` and `greatest` long, and returns its length.
    pub(super) fn fit(&mut self, least: i32, greatest: i32) -> i32 {
        if self.count == 0 {
            self.lines.needs[0].distance = 0;
            self.lines.limits[0].distance = 0;
        } else {
            self.lines.needs[0].distance = least;
            self.lines.limits[0].distance = -greatest;
        }
        if !self.lines.is_thorough() {
            // Each of these is certain to go, and finding them one by one would take quadratic time.
            for (waived, &span) in self.lines.waived[1..].iter_mut().zip(&self.limit_spans) {
                *waived |= self.spans[span].least > self.spans[span].greatest;
            }
        }
        self.lines.solve();
        if self.members.iter().any(|member| member.weight_if_shown() != 0.0) {
            self.spend_weights(least);
        }
        self.position(self.count)
    }

    /// Bisects for the most that the weighted members can grow by in total.
    fn spend_weights(&mut self, length: i32) {
        // Android's bound, which lets every child grow by the whole length.
        let mut range = 0..length.wrapping_mul(self.members.len() as i32).wrapping_add(1);
        if range.end < 2 {
            return;
        }
        let (mut best, mut solved) = (0, true);
        while !range.is_empty() {
            let total = range.start.midpoint(range.end);
            self.share(total);
            solved = self.lines.try_solve(total == 0 && self.lines.is_thorough());
            if solved {
                (best, range.start) = (total, total + 1);
            } else {
                range.end = total;
            }
        }
        if !solved && (best > 0 || !self.lines.is_thorough()) {
            self.share(best);
            self.lines.solve();
        }
    }

    fn share(&mut self, mut total: i32) {
        let mut weight_left: f32 = self.members.iter().map(Member::weight_if_shown).sum();
        for (member, (_, earned)) in self.members.iter().zip(&mut self.memberships) {
            let weight = member.weight_if_shown();
            if weight != 0.0 {
                let part = (f64::from(weight * total as f32 / weight_left) + 0.5).floor() as i32;
                *earned = part;
                total = total.saturating_sub(part);
                weight_left -= weight;
            }
        }
        self.refresh();
    }

    fn position(&self, line: usize) -> i32 {
        self.lines.position(line, self.may_reorder)
    }

    /// The length of a member's cells, less its margins.
    pub(super) fn room(&self, index: usize) -> i32 {
        let member = &self.members[index];
        self.lines.exact_length(&member.cells).wrapping_sub(member.total_margin())
    }

    /// Where a member's leading margin starts, and the member's length.
    pub(super) fn place(&self, index: usize) -> (i32, i32) {
        let (member, group) = (&self.members[index], &self.groups[self.memberships[index].0]);
        let (alignment, start) = (member.alignment, self.position(member.cells.start));
        let spare = self.lines.exact_length(&member.cells).wrapping_sub(group.size());
        let in_cell = alignment.point(spare, None).unwrap_or(0);
        let in_group = group.offset(alignment.point(member.length + member.total_margin(), member.baseline));
        let length = if alignment == Alignment::Fill { self.room(index) } else { member.length };
        (clamp_offset(start.wrapping_add(in_cell).wrapping_add(in_group)), clamp_offset(length))
    }
}
