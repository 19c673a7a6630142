//! What holds for any tree, however it is edited and touched.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use viewloom_graphics::{Color, Gravity, Insets, LayoutDirection};
use viewloom_input::{KeyCode, MotionAction, MotionEvent, Pointer};
use viewloom_view::drawable::ShapeDrawable;
use viewloom_view::*;

use crate::support::*;

fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// One of the kinds in [`apply`], the view that it is done to, and its numbers.
type Op = (u8, usize, [i32; 4]);

fn ops(kinds: std::ops::Range<u8>, most: usize) -> impl Strategy<Value = Vec<Op>> {
    prop::collection::vec(
        (kinds, any::<u16>().prop_map(usize::from), [0..100, 0..100, 0..100, 0..100]),
        0..most,
    )
}

/// The kinds that add views, those that also restructure and move focus, and all.
const ADDING: std::ops::Range<u8> = 0..4;
const STRUCTURAL: std::ops::Range<u8> = 0..14;
const ALL: std::ops::Range<u8> = 0..32;

/// Every view that there has been, the root first.
type Views = Rc<RefCell<Vec<Handle>>>;

fn apply(cx: &mut Cx<'_, Log>, views: &Views, (kind, index, [a, b, c, d]): Op) {
    let pick = |index: usize| views.borrow()[index % views.borrow().len()];
    let (view, other, frame) = (pick(index), pick(a as usize), [a - 20, b - 20, c, d]);
    let is_root = view == pick(0);
    let color = Color::rgb((a as u32 * 0x02_0507 + b as u32 * 0x01_0201) & 0xff_ffff)
        .with_alpha(if c % 3 == 0 { 0x90 } else { 0xff });
    if ADDING.contains(&kind) {
        let new = match kind {
            0 => cx.create::<PlainView>().any(),
            1 => cx.create::<FrameLayout>().any(),
            2 => {
                cx.adopt(LinearLayout::new(if a % 2 == 0 { Axis::Vertical } else { Axis::Horizontal })).any()
            }
            _ => cx.create::<ScrollView>().any(),
        };
        let mut edit = cx.edit(new);
        edit.set_layout_params(at([a / 2 - 10, b / 2 - 10, c + 10, d + 10]));
        edit.set_background(
            ShapeDrawable::rectangle().with_color(color).with_corner_radius((d % 3 * 5) as f32),
        );
        edit.set_clickable(b % 2 == 0);
        drop(edit);
        let _ = cx.add_view(view, new).or_else(|_| cx.add_view(pick(0), new));
        return views.borrow_mut().push(new);
    }
    match kind {
        4 if !is_root => return cx.remove_view(view),
        5 if !is_root => return cx.detach_view(view),
        6 => return drop(cx.insert_view(other, b as usize % 3, view)),
        7 => return cx.bring_to_front(view),
        8 => _ = cx.request_focus(view),
        9 => return cx.set_touch_mode(a % 3 == 0),
        _ => {}
    }
    let Ok(mut edit) = cx.try_edit(view) else { return };
    match kind {
        10 if !is_root => edit
            .set_visibility([Visibility::Visible, Visibility::Invisible, Visibility::Gone][a as usize % 3]),
        11 => edit.set_focusable_in_touch_mode(a % 3 != 0),
        12 => edit.set_focusable(a % 2 == 0),
        13 => edit.set_descendant_focusability(
            [DescendantFocusability::Before, DescendantFocusability::After][a as usize % 2],
        ),
        14 => edit.set_layout_params(at(frame).with_weight((a % 2) as f32)),
        15 => edit.set_background_color(color),
        16 if !is_root => edit.clear_background(),
        17 => edit.set_alpha(a as f32 / 70.0),
        18 if !is_root => edit.set_translation(a as f32 / 2.0 - 25.0, (b - 50) as f32),
        19 if !is_root => edit.set_scale(a as f32 / 25.0 - 1.0, b as f32 / 50.0),
        20 if !is_root => edit.set_rotation((a * 15) as f32),
        21 => edit.set_elevation((a % 12) as f32),
        22 => edit.scroll_to(a - 50, b - 50),
        23 => edit.set_padding(Insets::new(a / 8, b / 8, c / 8, d / 8)),
        24 => edit.set_clip_children(a % 3 == 0),
        25 => edit.set_clip_to_padding(a % 2 == 0),
        26 => edit.set_clip_to_outline(a % 2 == 0),
        27 => edit.set_layer(a % 4 != 0),
        28 => edit.set_foreground(color.with_alpha(0x40), Gravity::FILL),
        29 => edit.set_scrollbars(Scrollbars::new(4).with_bar(Axis::Vertical, RED, None)),
        30 => edit.set_fading_edges(FadingEdges::new(Axis::Vertical, 12).on_both_axes()),
        31 => edit.set_layout_direction(if a % 2 == 0 { LayoutDirection::Rtl } else { LayoutDirection::Ltr }),
        _ => {}
    }
}

fn grown(ops: &[Op]) -> (Stage, Views) {
    let mut stage = Stage::new();
    let views = Rc::new(RefCell::new(vec![stage.root]));
    stage.with(|cx| ops.iter().for_each(|op| apply(cx, &views, *op)));
    (stage, views)
}

/// A gesture of up to three fingers: at each step a finger lands, moves or lifts.
fn gesture(steps: &[(u8, i32, i32)], stage: &Stage) -> Vec<MotionEvent> {
    let mut down: Vec<Pointer> = Vec::new();
    let mut events = Vec::new();
    let mut emit = |action, down: &[Pointer]| {
        events.push(MotionEvent::new(action, stage.clock.now(), stage.clock.now(), down))
    };
    let lifts = (0..3).map(|finger| (finger, 0, 0));
    for (position, (finger, x, y)) in steps.iter().copied().chain(lifts).enumerate() {
        let pointer = Pointer::new(finger, x as f32, y as f32);
        match down.iter().position(|held| held.id == finger) {
            None if position >= steps.len() => {}
            None => {
                down.push(pointer);
                emit(
                    if down.len() == 1 {
                        MotionAction::Down
                    } else {
                        MotionAction::PointerDown(down.len() - 1)
                    },
                    &down,
                );
            }
            Some(index) if x % 3 != 0 => {
                down[index] = pointer;
                emit(MotionAction::Move, &down);
            }
            Some(index) => {
                emit(if down.len() == 1 { MotionAction::Up } else { MotionAction::PointerUp(index) }, &down);
                down.remove(index);
            }
        }
    }
    events
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_partial_redraw_equals_a_full_one(tree in ops(ADDING, 10), frames in prop::collection::vec(ops(ALL, 4), 1..12)) {
        // VIEW-18, VIEW-32
        let (mut stage, views) = grown(&tree);
        stage.frame();
        for (number, edits) in frames.into_iter().enumerate() {
            stage.with(|cx| edits.into_iter().for_each(|op| apply(cx, &views, op)));
            stage.wait(150);
            stage.frame();
            // Without its layers, so that a stale one cannot agree with itself.
            stage.ui.trim_memory();
            prop_assert!(stage.redrawn() == stage.screen, "frame {number} of\n{}", stage.ui.dump(stage.root));
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_down_that_is_taken_ends_exactly_once(
        tree in ops(ADDING, 14),
        mischief in ops(STRUCTURAL, 30),
        steps in prop::collection::vec((0..3_u8, 0..70, 0..70), 1..20),
    ) {
        let (mut stage, views) = grown(&tree);
        let open: Rc<RefCell<HashMap<Handle, bool>>> = Rc::default();
        let mischief = Rc::new(RefCell::new(mischief));
        for (index, view) in views.borrow().iter().copied().enumerate().skip(1) {
            let (open, views, mischief) = (open.clone(), views.clone(), mischief.clone());
            stage.with(|cx| cx.on_touch(view, move |log, cx, event| {
                let is_group = cx.view(view).class_name() != "View";
                let takes = index % 4 != 0;
                let was_open = match event.action() {
                    MotionAction::Down => open.borrow_mut().insert(view, takes).filter(|open| *open).map(|_| false),
                    MotionAction::Up | MotionAction::Cancel => Some(open.borrow_mut().insert(view, false) == Some(true)),
                    _ => Some(open.borrow().get(&view) == Some(&true)),
                };
                // A group that takes a gesture over from a child hears it from the middle.
                if was_open == Some(false) && !is_group && takes {
                    log.push(format!("{view:?} got {:?} out of turn", event.action()));
                }
                let op = mischief.borrow_mut().pop();
                op.into_iter().for_each(|op| apply(cx, &views, op));
                takes
            }));
        }
        for event in gesture(&steps, &stage) {
            stage.send(&event);
            stage.wait(60);
        }
        stage.wait(1000);
        prop_assert_eq!(stage.log.take(), Vec::<String>::new());
        prop_assert!(open.borrow().values().all(|open| !open), "{open:?}");
        let pressed = views.borrow().iter().any(|view| stage.ui.try_view(*view).is_ok_and(|view| view.is_attached() && view.is_pressed()));
        prop_assert!(!pressed, "a view is still pressed");
    }

    #[test]
    fn one_view_has_focus_its_ancestors_agree_and_stale_handles_reach_nothing(tree in ops(ADDING, 10), edits in ops(STRUCTURAL, 40)) {
        let (mut stage, views) = grown(&tree);
        let mut dead = Vec::new();
        for op in edits {
            stage.with(|cx| apply(cx, &views, op));
            let keys = [KeyCode::Tab, KeyCode::DpadDown, KeyCode::DpadLeft];
            keys.get(op.2[3] as usize % 8).map(|key| stage.press(*key));

            prop_assert!(dead.iter().all(|view| !stage.ui.contains(*view)));
            let (live, gone): (Vec<Handle>, Vec<Handle>) = views.borrow().iter().partition(|view| stage.ui.contains(**view));
            dead = gone;
            prop_assert_eq!(live.len(), stage.ui.view_count());
            for view in live {
                let node = stage.ui.view(view);
                let holders: Vec<Handle> = node.children().filter(|child| stage.ui.view(*child).has_focus()).collect();
                prop_assert_eq!(&holders, &Vec::from_iter(node.focused_child()));
                prop_assert!(!node.is_focused() || (holders.is_empty() && node.is_focusable() && node.is_visible()));
            }
        }
    }
}
