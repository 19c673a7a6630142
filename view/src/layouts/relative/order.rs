//! Ordering a RelativeLayout's children so that each comes after the siblings that it follows.

use super::rules::RELATIONS;

/// What one of a child's rules refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    NoRule,
    Missing,
    /// The child at this index.
    Sibling(usize),
}

impl Anchor {
    pub(super) fn sibling(self) -> Option<usize> {
        match self {
            Self::Sibling(index) => Some(index),
            _ => None,
        }
    }
}

#[derive(Debug)]
struct Entry {
    anchors: [Anchor; RELATIONS],
    /// How many of its anchors have no place in the order yet.
    waiting_for: usize,
    /// The rules that name this child are a linked list of (child, relation).
    first_follower: Option<(usize, usize)>,
    next_follower: [Option<(usize, usize)>; RELATIONS],
}

/// Who follows whom along one axis.
#[derive(Debug, Default)]
pub(super) struct Dependencies {
    entries: Vec<Entry>,
    ready: Vec<usize>,
    order: Vec<usize>,
}

impl Dependencies {
    /// Sorts the children, given each one's anchors. If some form a cycle, returns those; they and their
    /// followers then lose their anchors, so that they can still be placed.
    pub(super) fn sort(
        &mut self,
        anchors: impl Iterator<Item = [Anchor; RELATIONS]>,
    ) -> Result<(), Vec<usize>> {
        self.link(anchors);
        self.order.clear();
        self.ready.extend((0..self.entries.len()).filter(|index| self.entries[*index].waiting_for == 0));
        while let Some(index) = self.ready.pop() {
            self.order.push(index);
            let mut rule = self.entries[index].first_follower;
            while let Some((follower, relation)) = rule {
                let entry = &mut self.entries[follower];
                entry.waiting_for -= 1;
                if entry.waiting_for == 0 {
                    self.ready.push(follower);
                }
                rule = entry.next_follower[relation];
            }
        }
        let Some(stuck) = self.entries.iter().position(|entry| entry.waiting_for > 0) else { return Ok(()) };
        let cycle = self.cycle_behind(stuck);
        for (index, entry) in self.entries.iter_mut().enumerate().filter(|(_, entry)| entry.waiting_for > 0) {
            entry.anchors = [Anchor::NoRule; RELATIONS];
            self.order.push(index);
        }
        Err(cycle)
    }

    fn link(&mut self, anchors: impl Iterator<Item = [Anchor; RELATIONS]>) {
        self.entries.clear();
        self.entries.extend(anchors.map(|anchors| Entry {
            anchors,
            waiting_for: 0,
            first_follower: None,
            next_follower: [None; RELATIONS],
        }));
        for index in 0..self.entries.len() {
            for relation in 0..RELATIONS {
                if let Anchor::Sibling(anchor) = self.entries[index].anchors[relation] {
                    let next = self.entries[anchor].first_follower.replace((index, relation));
                    self.entries[index].next_follower[relation] = next;
                    self.entries[index].waiting_for += 1;
                }
            }
        }
    }

    /// Every stuck child waits for another, so following them long enough ends up going round a cycle.
    fn cycle_behind(&self, stuck: usize) -> Vec<usize> {
        let step = |index: usize| {
            let mut anchors = self.entries[index].anchors.into_iter().filter_map(Anchor::sibling);
            anchors.find(|anchor| self.entries[*anchor].waiting_for > 0).unwrap_or(index)
        };
        let start = self.entries.iter().fold(stuck, |index, _| step(index));
        let next = |index: &usize| Some(step(*index)).filter(|next| *next != start);
        let mut cycle: Vec<usize> = std::iter::successors(Some(start), next).collect();
        cycle.sort_unstable();
        cycle
    }

    /// Makes each rule that names a gone child name what that child's rule of the same kind does.
    pub(super) fn bypass(&mut self, is_gone: impl Fn(usize) -> bool) {
        for &index in &self.order {
            for relation in 0..RELATIONS {
                if let Some(gone) = self.entries[index].anchors[relation].sibling().filter(|at| is_gone(*at))
                {
                    let next = self.entries[gone].anchors[relation].sibling();
                    self.entries[index].anchors[relation] = next.map_or(Anchor::Missing, Anchor::Sibling);
                }
            }
        }
    }

    pub(super) fn order(&self) -> &[usize] {
        &self.order
    }

    pub(super) fn anchors(&self, index: usize) -> &[Anchor; RELATIONS] {
        &self.entries[index].anchors
    }
}
