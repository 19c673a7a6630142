//! The order in which Tab visits views.

use std::collections::HashMap;

use viewloom_graphics::{LayoutDirection, Rect};

use crate::handle::ViewKey;

/// Sorts siblings into rows from the top, each in reading order. Views that overlap vertically share a row.
pub(super) fn sort_by_position(views: &mut [(ViewKey, Rect)], direction: LayoutDirection) {
    views.sort_by_key(|(_, frame)| (frame.top, frame.bottom));
    let sign = if direction == LayoutDirection::Rtl { -1 } else { 1 };
    let mut rest = views;
    while let Some((_, first)) = rest.first() {
        let mut bottom = first.bottom;
        let overlapping = rest[1..].iter().take_while(|(_, frame)| {
            let overlaps = frame.top < bottom;
            bottom = bottom.max(frame.bottom);
            overlaps
        });
        let length = 1 + overlapping.count();
        let (row, below) = rest.split_at_mut(length);
        row.sort_by_key(|(_, frame)| (sign * frame.left, frame.right));
        rest = below;
    }
}

/// The neighbour of `from` among `views`, wrapping round at the ends.
pub(super) fn step(
    views: Vec<ViewKey>,
    link: impl Fn(ViewKey) -> Option<ViewKey>,
    from: ViewKey,
    forward: bool,
) -> Option<ViewKey> {
    let mut order = gather_chains(&views, link);
    if !forward {
        order.reverse();
    }
    let next = order.iter().position(|key| *key == from).map_or(0, |index| index + 1);
    order.get(next).or(order.first()).copied()
}

/// Moves the views of each chain of forward links up to the chain's first view. Where chains merge, the
/// one that starts last takes in the others.
fn gather_chains(views: &[ViewKey], link: impl Fn(ViewKey) -> Option<ViewKey>) -> Vec<ViewKey> {
    let index_of: HashMap<ViewKey, usize> = views.iter().copied().zip(0..).collect();
    let next: Vec<Option<usize>> = views.iter().map(|key| index_of.get(&link(*key)?).copied()).collect();
    let mut is_linked_to = vec![false; views.len()];
    next.iter().flatten().for_each(|index| is_linked_to[*index] = true);

    let mut head_of: Vec<Option<usize>> = vec![None; views.len()];
    for head in (0..views.len()).rev().filter(|index| next[*index].is_some() && !is_linked_to[*index]) {
        let mut members = Vec::new();
        let mut cursor = Some(head);
        while let Some(index) = cursor.filter(|index| head_of[*index].is_none()) {
            head_of[index] = Some(head);
            members.push(index);
            cursor = next[index];
        }
        if let Some(joined) = cursor.and_then(|index| head_of[index]) {
            members.into_iter().for_each(|index| head_of[index] = Some(joined));
        }
    }

    let mut order: Vec<usize> = (0..views.len()).collect();
    order.sort_by_key(|&index| {
        let head = head_of[index].unwrap_or(index);
        (head, index != head, next[index].is_none())
    });
    order.into_iter().map(|index| views[index]).collect()
}
