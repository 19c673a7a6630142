//! Handles, owners and listeners.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use viewloom_context::{Clock, Context};
use viewloom_graphics::{Rect, Size};
use viewloom_input::MotionAction::{Cancel, Down, Move, Up};
use viewloom_view::events::PressChanged;
use viewloom_view::*;

use crate::support::*;

#[test]
fn a_touch_listener_may_remove_its_own_view_at_any_event() {
    for (removes_at, expected) in [
        (Down, vec!["Down", "Cancel"]),
        (Move, vec!["Down", "Move", "Cancel"]),
        (Up, vec!["Down", "Move", "Up"]),
    ] {
        let mut stage = Stage::new();
        stage.button(stage.root, [0, 0, 50, 50], "the view beneath");
        let view = stage.block(stage.root, [0, 0, 50, 50], RED);
        stage.with(|cx| {
            cx.on_touch(view, move |log, cx, event| {
                log.push(format!("{:?}", event.action()));
                if event.action() == removes_at {
                    cx.remove_view(view);
                    assert!(cx.try_edit(view).is_err());
                } else {
                    // Even the cancel that follows the removal can still tidy the view up.
                    cx.edit(view).set_alpha(if event.action() == Cancel { 1.0 } else { 0.5 });
                }
                true
            });
        });
        for action in [Down, Move, Up] {
            stage.touch(action, 10, 10);
        }
        stage.wait(1000);
        assert_eq!(stage.log.take(), expected);
        assert_eq!(stage.ui.view_count(), 2);
        assert_eq!(stage.pixel(10, 10), viewloom_graphics::Color::WHITE);
    }
}

struct Shelf {
    widths: Vec<i32>,
    bound: usize,
}

/// Makes a row for each of the shelf's widths that fits, as a list does.
struct Rows;

impl View for Rows {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let (list, fitting) = (cx.handle(), cx.size().height as usize / 10);
        cx.with_owner(|shelf: &mut Shelf, cx| {
            cx.remove_children(list);
            for width in shelf.widths.iter().take(fitting) {
                let row = cx.create::<PlainView>();
                cx.edit(row).set_layout_params(LayoutParams::new(*width, 10));
                cx.add_view(list, row).unwrap();
                shelf.bound += 1;
            }
        });
        for (row, top) in cx.children().zip((0..).step_by(10)) {
            cx.measure_within(row, MeasureSpec::AtMost(100), MeasureSpec::AtMost(100), Size::default());
            cx.place(row, 0, top);
        }
    }
}

#[test]
fn a_container_binds_its_children_from_its_owner_during_layout() {
    let mut ui = Ui::new(Clock::manual());
    let shelf = ui.add_owner(Shelf { widths: vec![5, 6, 7, 8], bound: 0 }, Context::default());
    let list = ui.update(shelf, |_, cx| cx.adopt(Rows)).unwrap();
    let tree = ViewTree::attach(&mut ui, list).unwrap();
    let rows = |ui: &mut Ui| {
        tree.layout(ui, MeasureSpec::Exactly(100), MeasureSpec::Exactly(30)).unwrap();
        ui.view(list).children().map(|row| ui.view(row).frame()).collect::<Vec<_>>()
    };
    assert_eq!(rows(&mut ui), [Rect::new(0, 0, 5, 10), Rect::new(0, 10, 6, 20), Rect::new(0, 20, 7, 30)]);

    ui.update(shelf, |shelf, cx| {
        shelf.widths = vec![40];
        cx.edit(list).request_layout();
    });
    assert_eq!(rows(&mut ui), [Rect::new(0, 0, 40, 10)]);
    // Binding asked for no second pass, and the old rows are gone.
    assert!(!ui.view(list).is_layout_requested());
    assert_eq!((ui.update(shelf, |shelf, _| shelf.bound), ui.view_count()), (Some(4), 2));
}

#[test]
fn a_callback_that_app_code_causes_waits_until_it_has_returned() {
    // INP-60
    let mut stage = Stage::new();
    let inner = stage.button(stage.root, [0, 0, 10, 10], "inner");
    let silent = stage.leaf(stage.root, [0, 0, 10, 10]);
    stage.ui.update(stage.owner, |log, cx| {
        assert!(cx.perform_click(inner));
        assert!(!cx.perform_click(silent));
        log.push("outer");
    });
    assert_eq!(stage.log.take(), ["outer", "inner"]);
}

#[test]
fn listeners_that_set_each_other_off_do_not_hang_the_loop() {
    let mut stage = Stage::new();
    let view = stage.leaf(stage.root, [0, 0, 10, 10]);
    stage.with(|cx| cx.on_click(view, move |_, cx| _ = cx.perform_click(view)));
    stage.ui.perform_click(view);
    assert_eq!(stage.ui.next_deadline(), Some(Duration::ZERO));
}

#[test]
fn a_removed_view_is_released_first() {
    let mut stage = Stage::new();
    let jog = stage.button(stage.root, [0, 0, 50, 50], "click");
    stage
        .with(|cx| cx.on_event(jog, |log, _, change: &PressChanged| log.push(format!("{}", change.pressed))));
    stage.touch(Down, 5, 5);
    stage.with(|cx| cx.remove_view(jog));
    stage.touch(Up, 5, 5);
    stage.wait(100);
    assert_eq!(stage.log.take(), ["true", "false"]);
}

#[test]
fn the_tree_refuses_what_would_break_it() {
    let mut stage = Stage::new();
    let (outer, leaf) = (stage.group(stage.root, [0; 4]), stage.leaf(stage.root, [0; 4]));
    let inner = stage.group(outer, [0; 4]);
    assert!(matches!(stage.ui.add_view(outer, leaf), Err(ViewError::AlreadyAdded { .. })));
    stage.ui.detach_view(outer);
    assert!(matches!(stage.ui.add_view(inner, outer), Err(ViewError::OwnAncestor { .. })));
    assert!(matches!(stage.ui.add_view(leaf, outer), Err(ViewError::TooManyChildren { limit: 0, .. })));
    stage.ui.remove_view(outer);
    assert!(matches!(stage.ui.add_view(stage.root, inner), Err(ViewError::Stale { .. })));
}

#[test]
fn the_deepest_tree_is_laid_out_drawn_and_touched_and_a_deeper_one_refused() {
    let mut stage = Stage::new();
    let parent = (2..MAX_DEPTH).fold(stage.root, |parent, _| stage.group(parent, [0, 0, 50, 50]));
    let deepest = stage.block(parent, [0, 0, 50, 50], RED);
    stage.with(|cx| cx.on_click(deepest, |log, _| log.push("click")));
    let extra = stage.with(|cx| cx.create::<PlainView>());
    assert!(matches!(stage.ui.add_view(deepest, extra), Err(ViewError::TooDeep { .. })));
    stage.tap(5, 5);
    assert_eq!((stage.pixel(5, 5), stage.log.take()), (RED, vec!["click".to_owned()]));
}

#[test]
fn removing_an_owner_takes_its_views_and_posts_with_it() {
    let mut stage = Stage::new();
    let guest = stage.ui.add_owner(stage.log.clone(), Context::default());
    let root = stage.root;
    let poster = stage.ui.update(guest, |_, cx| {
        let shown = cx.create::<PlainView>();
        cx.add_view(root, shown).unwrap();
        cx.create::<PlainView>();
        cx.post(|log, _| log.push("posted"));
        cx.poster()
    });
    stage.ui.remove_owner(guest);
    assert_eq!((stage.ui.view_count(), stage.ui.next_deadline()), (1, None));
    assert!(!poster.unwrap().post(|log, _| log.push("sent")));
}

#[test]
fn other_threads_post_in_order_and_wake_the_loop() {
    // VIEW-16
    let mut stage = Stage::new();
    let (wake, woken) = std::sync::mpsc::channel();
    stage.ui.set_waker(move || wake.send(()).unwrap());
    let poster = stage.with(|cx| cx.poster());
    std::thread::spawn(move || ["a", "b"].map(|name| poster.post(move |log, _| log.push(name))))
        .join()
        .unwrap();
    assert_eq!(woken.try_iter().count(), 1);
    stage.ui.run_due();
    assert_eq!(stage.log.take(), ["a", "b"]);
}

#[test]
fn delayed_work_runs_on_time_unless_cancelled() {
    let mut stage = Stage::new();
    let [_, dropped] = [30, 20].map(|ms| {
        stage.with(|cx| cx.post_delayed(Duration::from_millis(ms), move |log, _| log.push(format!("{ms}"))))
    });
    assert!(stage.ui.cancel(dropped));
    stage.wait(29);
    assert!(stage.log.take().is_empty());
    stage.wait(1);
    assert_eq!(stage.log.take(), ["30"]);
}

#[test]
fn after_a_panic_only_its_owner_is_lost() {
    let mut stage = Stage::new();
    stage.button(stage.root, [0, 0, 50, 50], "survivor");
    let faulty = stage.ui.add_owner((), Context::default());
    assert!(catch_unwind(AssertUnwindSafe(|| stage.ui.update(faulty, |(), _| panic!("expected")))).is_err());
    stage.ui.recover_from_panic();
    assert!(stage.ui.has_crashed(faulty) && !stage.ui.has_crashed(stage.owner));
    stage.ui.remove_owner(faulty);
    stage.tap(5, 5);
    assert_eq!(stage.log.take(), ["survivor"]);
}
