//! Refusing a layout that is too large, before any of it is built.

use std::collections::HashMap;

use viewloom_context::Context;
use viewloom_resources::{Diagnostic, Element, LayoutId};

use super::inflation::themed;
use crate::MAX_DEPTH;

/// Includes multiply, so a few small files can describe more views than any memory holds.
const MAX_ELEMENTS: usize = 100_000;

pub(super) fn check(root: &Element, context: &Context) -> Result<(), Diagnostic> {
    if count(root, context, &mut HashMap::new(), 0) <= MAX_ELEMENTS {
        return Ok(());
    }
    let cause = format!("with its includes, the layout has over {MAX_ELEMENTS} elements; use a list");
    Err(Diagnostic::error(root.location(), cause))
}

/// Faults, such as nesting too deep or a missing layout, count for nothing: building reports them.
fn count(element: &Element, context: &Context, known: &mut HashMap<LayoutId, usize>, depth: usize) -> usize {
    if depth == MAX_DEPTH {
        return 0;
    }
    let context = &themed(element, context);
    if element.name() != "include" {
        return element
            .children()
            .fold(1, |total, child| total.saturating_add(count(&child, context, known, depth + 1)));
    }
    let Ok(layout) = context.theme().included_layout(element) else { return 0 };
    if let Some(size) = known.get(&layout) {
        return *size;
    }
    known.insert(layout, 0);
    let size = context.resources().layout(layout).map_or(0, |root| count(&root, context, known, depth + 1));
    known.insert(layout, size);
    size
}
