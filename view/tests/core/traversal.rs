//! What a frame does, and in which order.

use std::time::Duration;

use viewloom_graphics::{Canvas, Insets, Rect};
use viewloom_view::events::{GlobalLayout, LayoutChanged};
use viewloom_view::*;

use crate::support::*;

/// Logs each pass, and is as wide as it is told to be.
struct Passes {
    log: Log,
    width: i32,
}

impl View for Passes {
    fn on_frame(&mut self, _: &mut EventCx<'_>) {
        self.log.push("frame");
    }
    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Attached {
            cx.request_frame();
        }
    }
    fn on_measure(&mut self, _: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.log.push("measure");
        Measured::new(width.resolve(self.width), height.resolve(10))
    }
    fn on_layout(&mut self, _: &mut LayoutCx<'_>) {
        self.log.push("layout");
    }
    fn on_draw(&mut self, _: &mut DrawCx<'_>, _: &mut Canvas<'_>) {
        self.log.push("draw");
    }
}

fn passes(stage: &mut Stage) -> Handle<Passes> {
    let view = stage.add(stage.root, Passes { log: stage.log.clone(), width: 10 }, [0; 4]);
    stage.ui.edit(view).set_layout_params(LayoutParams::wrap_content());
    view
}

#[test]
fn requests_merge_into_one_frame_and_then_the_tree_rests() {
    // VIEW-17, VIEW-20, VIEW-21
    let mut stage = Stage::new();
    let view = passes(&mut stage);
    stage.with(|cx| {
        cx.on_event(view, |log, _, _: &LayoutChanged| log.push("laid out"));
        cx.on_event(view, |log, _, _: &GlobalLayout| log.push("global"));
        cx.on_pre_draw(view, |log, _| {
            log.push("pre-draw");
            true
        });
        cx.edit(view).request_layout();
        cx.edit(view).invalidate();
    });
    assert!(stage.log.take().is_empty());
    stage.frame();
    assert_eq!(stage.log.take(), ["frame", "measure", "layout", "laid out", "global", "pre-draw", "draw"]);
    assert_eq!(stage.tree.next_frame(&stage.ui), None);

    stage.ui.edit(view).invalidate();
    assert_eq!(stage.frame().rects(), [Rect::new(0, 0, 10, 10)]);
    assert_eq!(stage.log.take(), ["pre-draw", "draw"]);
}

#[test]
fn a_hidden_or_detached_view_damages_nothing() {
    // VIEW-17
    let mut stage = Stage::new();
    let (hidden, detached) =
        (stage.block(stage.root, [0, 0, 9, 9], RED), stage.block(stage.root, [0, 0, 9, 9], RED));
    stage.ui.edit(hidden).set_visibility(Visibility::Invisible);
    stage.ui.detach_view(detached);
    stage.frame();
    [hidden, detached].into_iter().for_each(|view| stage.ui.edit(view).invalidate());
    assert_eq!(stage.tree.next_frame(&stage.ui), None);
}

#[test]
fn distant_changes_stay_separate_rectangles_mapped_through_their_ancestors() {
    // VIEW-18
    let mut stage = Stage::new();
    let group = stage.group(stage.root, [60, 60, 30, 30]);
    let (near, far) = (stage.leaf(stage.root, [0, 0, 5, 5]), stage.leaf(group, [20, 20, 20, 20]));
    stage.ui.edit(group).scroll_to(5, 0);
    stage.frame();
    [near, far].into_iter().for_each(|view| stage.ui.edit(view).invalidate());
    let mut rects = stage.frame().rects().to_vec();
    rects.sort_by_key(|rect| rect.left);
    assert_eq!(rects, [Rect::new(0, 0, 5, 5), Rect::new(75, 80, 90, 90)]);
}

#[test]
fn a_leaf_that_measures_the_same_is_laid_out_alone() {
    let mut stage = Stage::new();
    let view = passes(&mut stage);
    stage.with(|cx| cx.on_event(view, |log, _, _: &GlobalLayout| log.push("global")));
    stage.frame();
    for (width, reaches_the_root) in [(10, false), (20, true)] {
        stage.log.take();
        stage.ui.edit(view).width = width;
        stage.frame();
        assert_eq!(stage.log.take().contains(&"global".to_owned()), reaches_the_root);
        assert_eq!(stage.ui.view(view).size().width, width);
    }
}

/// Requests layout of another view whenever it is laid out.
struct Restless(Handle, Log);

impl View for Restless {
    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.1.push("layout");
        cx.with_owner(|_: &mut Log, cx| cx.edit(self.0).request_layout());
    }
}

#[test]
fn a_request_during_layout_gets_one_more_pass_and_then_waits() {
    // VIEW-19
    let mut stage = Stage::new();
    let first = stage.add(stage.root, Restless(stage.root, stage.log.clone()), [0, 0, 10, 10]);
    let second = stage.add(stage.root, Restless(first.any(), stage.log.clone()), [0, 0, 10, 10]);
    stage.ui.edit(first).0 = second.any();
    stage.frame();
    assert_eq!(stage.log.take().len(), 4);
    assert_eq!(stage.tree.next_frame(&stage.ui), Some(Duration::ZERO));
}

#[test]
fn a_pre_draw_listener_can_put_the_drawing_off() {
    // VIEW-22
    let mut stage = Stage::new();
    let (view, mut allowed) = (stage.block(stage.root, [0, 0, 10, 10], RED), false);
    stage.with(|cx| cx.on_pre_draw(view, move |_, _| std::mem::replace(&mut allowed, true)));
    assert!(stage.frame().is_empty() && stage.tree.next_frame(&stage.ui).is_some());
    assert_eq!(stage.pixel(5, 5), RED);
}

#[test]
fn parents_attach_first_and_detach_last() {
    // VIEW-21, VIEW-23
    let mut stage = Stage::new();
    let hears = |change| matches!(change, Change::Attached | Change::Detached);
    let outer = stage.spy(stage.root, "outer", hears);
    stage.spy(outer, "inner", hears);
    stage.log.take();
    stage.ui.detach_view(outer);
    stage.ui.add_view(stage.root, outer).unwrap();
    assert_eq!(stage.log.take(), ["inner Detached", "outer Detached", "outer Attached", "inner Attached"]);
}

#[test]
fn only_the_first_view_that_fits_system_windows_takes_the_insets() {
    // VIEW-21
    let mut stage = Stage::new();
    let views = [(); 2].map(|()| stage.leaf(stage.root, [0, 0, 50, 50]));
    views.iter().for_each(|view| stage.ui.edit(*view).set_fits_system_windows(true));
    stage.tree.set_insets(&mut stage.ui, Insets::new(0, 24, 0, 0));
    stage.frame();
    assert_eq!(views.map(|view| stage.ui.view(view).padding().top), [24, 0]);
}
