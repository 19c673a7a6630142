//! What holds for any tree.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use viewloom_graphics::{Gravity, LayoutDirection};
use viewloom_view::{Handle, LayoutSize, MAX_SIZE, MeasureSpec, Rule, Visibility};

use crate::model::{Kind, Look, Node, Params, Scale, Settings, visibility};
use crate::stage::Stage;

#[derive(Clone, Debug)]
enum Change {
    Params(Params),
    Look(Look),
    Settings(Settings),
    Visibility(Visibility),
    Add(Index, Node),
    Remove(Index),
    Resize(MeasureSpec, MeasureSpec),
}

fn change(scale: Scale) -> impl Strategy<Value = Change> {
    prop_oneof![
        scale.params().prop_map(Change::Params),
        scale.look().prop_map(Change::Look),
        scale.settings().prop_map(Change::Settings),
        visibility().prop_map(Change::Visibility),
        (any::<Index>(), scale.tree(1)).prop_map(|(at, node)| Change::Add(at, node)),
        any::<Index>().prop_map(Change::Remove),
        (scale.spec(), scale.spec()).prop_map(|(width, height)| Change::Resize(width, height)),
    ]
}

/// Makes the same change to the description and to the view that `path` leads to.
fn apply(stage: &mut Stage, (node, view, parent): (&mut Node, Handle, Kind), path: &[Index], change: Change) {
    let children = stage.ui.view(view).children();
    let children = children.as_slice();
    if let [step, rest @ ..] = path
        && !children.is_empty()
    {
        let index = step.index(children.len());
        return apply(stage, (&mut node.children[index], children[index], node.kind), rest, change);
    }
    match change {
        Change::Params(params) => {
            params.apply(stage, view, parent);
            node.params = params;
        }
        Change::Look(look) => {
            look.apply(stage, view);
            node.look = look;
        }
        Change::Settings(settings) => {
            node.settings = settings;
            node.configure(stage, view);
        }
        // While a table has collapsed a cell, the table owns its visibility.
        Change::Visibility(visibility) if stage.ui.view(view).visibility() == node.visibility => {
            stage.ui.edit(view).set_visibility(visibility);
            node.visibility = visibility;
        }
        Change::Add(at, child) if children.len() < node.kind.child_limit() => {
            let (index, built) = (at.index(children.len() + 1), child.build(stage, node.kind));
            stage.ui.insert_view(view, index, built).unwrap();
            node.children.insert(index, child);
        }
        Change::Remove(at) if !children.is_empty() => {
            stage.ui.remove_view(children[at.index(children.len())]);
            node.children.remove(at.index(children.len()));
        }
        _ => {}
    }
}

fn lay_out(node: &Node, width: MeasureSpec, height: MeasureSpec) -> (Stage, Handle) {
    let mut stage = Stage::new();
    let root = node.build(&mut stage, Kind::Frame);
    stage.show(root);
    stage.try_lay_out(width, height).unwrap();
    (stage, root)
}

/// Each shown view's frame, with its parent's width.
fn frames(stage: &Stage, view: Handle) -> Vec<([i32; 4], i32)> {
    let node = stage.ui.view(view);
    let shown = node.children().filter(|child| !stage.ui.view(*child).is_gone());
    let own = |child| [(stage.frame(child), node.size().width)];
    shown.flat_map(|child| own(child).into_iter().chain(frames(stage, child))).collect()
}

/// Takes out what Android does not mirror: absolute sides and positions, halves that round to the left, and
/// the sums in which it counts one side only.
fn make_symmetric(node: &mut Node, parent: Kind) {
    let sided = |gravity: Gravity| {
        gravity.vertical() | if gravity.contains(Gravity::END) { Gravity::END } else { Gravity::START }
    };
    if matches!(node.kind, Kind::Absolute | Kind::HorizontalScroll) {
        node.kind = Kind::Frame;
    }
    node.look.direction = None;
    node.look.padding = [2, 1, 2, 3].map(|side| side * i32::from(node.look.padding[0] > 0));
    node.settings.gravity =
        if node.kind == Kind::Relative { Gravity::NONE } else { sided(node.settings.gravity) };
    node.settings.text.baseline = node.settings.text.baseline.filter(|_| parent != Kind::Relative);
    let params = &mut node.params;
    params.margins = params.margins.map(i32::abs);
    params.gravity =
        params.gravity.map(|gravity| if parent == Kind::Grid { gravity.vertical() } else { sided(gravity) });
    let mut rules = params.rules.clone();
    rules.retain(|rule| !matches!(params.rule(*rule), Some(Rule::LeftOf(_) | Rule::CenterInParent)));
    params.rules = rules;
    if parent == Kind::Row {
        (params.size[0], params.weights[0]) = (LayoutSize::Pixels(30), 0.0);
    }
    match node.kind {
        // Measuring with the largest child, and shrinking.
        Kind::Linear | Kind::Row | Kind::Table => node.settings.switches[2] = false,
        // Aligning bounds.
        Kind::Grid => node.settings.switches[4] = false,
        _ => {}
    }
    if node.kind == Kind::Relative {
        (params.size[0], params.weights[0]) = (LayoutSize::Pixels(200), 0.0);
    }
    node.children.iter_mut().for_each(|child| make_symmetric(child, node.kind));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn incremental_layout_equals_layout_from_scratch(
        mut tree in Scale::Everyday.tree(4),
        mut specs in (Scale::Everyday.spec(), Scale::Everyday.spec()),
        changes in vec((vec(any::<Index>(), 0..5), change(Scale::Everyday)), 1..10),
    ) {
        let (mut stage, root) = lay_out(&tree, specs.0, specs.1);
        for (path, change) in changes {
            if let Change::Resize(width, height) = change {
                specs = (width, height);
            }
            apply(&mut stage, (&mut tree, root, Kind::Frame), &path, change);
            stage.try_lay_out(specs.0, specs.1).unwrap();
            let (fresh, fresh_root) = lay_out(&tree, specs.0, specs.1);
            prop_assert_eq!(stage.frame(root), fresh.frame(fresh_root));
            prop_assert_eq!(frames(&stage, root), frames(&fresh, fresh_root));
        }
    }

    #[test]
    fn a_right_to_left_tree_mirrors_its_twin(
        mut tree in Scale::Everyday.tree(3),
        width in 300..600,
        height in Scale::Everyday.spec(),
    ) {
        make_symmetric(&mut tree, Kind::Frame);
        let (ltr, ltr_root) = lay_out(&tree, MeasureSpec::Exactly(width), height);
        tree.look.direction = Some(LayoutDirection::Rtl);
        let (rtl, rtl_root) = lay_out(&tree, MeasureSpec::Exactly(width), height);
        // Contradictory rules can turn a view inside out, and then its content has no side to start from.
        prop_assume!(frames(&ltr, ltr_root).iter().all(|(_, width)| *width >= 0));
        let mirror = |([left, top, right, bottom], width): ([i32; 4], i32)| ([width - right, top, width - left, bottom], width);
        prop_assert_eq!(frames(&ltr, ltr_root).into_iter().map(mirror).collect::<Vec<_>>(), frames(&rtl, rtl_root));
    }

    #[test]
    fn extreme_sizes_give_frames_within_the_limit(
        tree in Scale::Extreme.tree(4),
        specs in (Scale::Extreme.spec(), Scale::Extreme.spec()),
    ) {
        let (stage, root) = lay_out(&tree, specs.0, specs.1);
        for (frame, _) in frames(&stage, root) {
            prop_assert!(frame.iter().all(|edge| edge.abs() <= 2 * MAX_SIZE), "{frame:?}");
        }
    }
}
