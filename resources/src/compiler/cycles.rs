//! Finds resources that need themselves.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::writer::Linked;
use crate::ResourceId;

/// Each cycle, as positions in `variants`.
///
/// A layout may include another in portrait and be included by it in landscape, so each set of qualifiers is
/// searched on its own, with a resource standing for its variant in that set or else its default one.
pub(super) fn find_cycles(variants: &[Linked]) -> BTreeSet<Vec<usize>> {
    let suspects = suspects(variants);
    let all_qualifiers: BTreeSet<u16> =
        suspects.values().flatten().map(|&at| variants[at].qualifiers).collect();
    let mut cycles = BTreeSet::new();
    for qualifiers in all_qualifiers {
        let choose = |id: &ResourceId| {
            let own = suspects.get(id)?;
            let with = |wanted| own.iter().copied().find(|&at| variants[at].qualifiers == wanted);
            with(qualifiers).or_else(|| with(0)).or_else(|| own.first().copied())
        };
        // For each variant seen: its depth while it is on the path.
        let mut seen: HashMap<usize, Option<usize>> = HashMap::new();
        for start in suspects.keys().filter_map(choose) {
            if seen.contains_key(&start) {
                continue;
            }
            seen.insert(start, Some(0));
            let mut path = vec![(start, variants[start].needs.iter())];
            while let Some((current, needs)) = path.last_mut() {
                let Some(next) = needs.find_map(choose) else {
                    seen.insert(*current, None);
                    path.pop();
                    continue;
                };
                match seen.get(&next) {
                    None => {
                        seen.insert(next, Some(path.len()));
                        path.push((next, variants[next].needs.iter()));
                    }
                    Some(&Some(depth)) => {
                        // Its members all become faults, which breaks every other cycle through them too.
                        let mut cycle: Vec<usize> = path.drain(depth..).map(|step| step.0).collect();
                        seen.extend(cycle.iter().map(|&member| (member, None)));
                        let least = (0..cycle.len()).min_by_key(|&at| cycle[at]).unwrap_or(0);
                        cycle.rotate_left(least);
                        cycles.insert(cycle);
                    }
                    Some(None) => {}
                }
            }
        }
    }
    cycles
}

/// The resources from which a cycle can be reached through any of their variants, with those variants.
fn suspects(variants: &[Linked]) -> BTreeMap<ResourceId, Vec<usize>> {
    let mut open_needs: HashMap<ResourceId, usize> = HashMap::new();
    let mut users: HashMap<ResourceId, Vec<ResourceId>> = HashMap::new();
    for variant in variants {
        for &need in &variant.needs {
            *open_needs.entry(variant.id).or_default() += 1;
            users.entry(need).or_default().push(variant.id);
        }
    }
    let mut cleared: Vec<ResourceId> =
        users.keys().copied().filter(|id| !open_needs.contains_key(id)).collect();
    while let Some(id) = cleared.pop() {
        for user in users.remove(&id).unwrap_or_default() {
            let open = open_needs.entry(user).or_default();
            *open -= 1;
            cleared.extend((*open == 0).then_some(user));
        }
    }
    let mut suspects: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (at, variant) in variants.iter().enumerate() {
        if open_needs.get(&variant.id).is_some_and(|&open| open > 0) {
            suspects.entry(variant.id).or_default().push(at);
        }
    }
    suspects
}
