//! Toasts and their queue.

use std::time::Duration;

use viewloom::resources::LayoutId;

use crate::support::*;

/// A toast that is told from others by its width.
fn toast(cx: &Cx<Screen>, letters: usize) -> Toast {
    Toast::text(cx, "m".repeat(letters))
}

/// Lets time pass, and gives the frame of the newest toast on screen.
fn after(app: &mut TestApp, milliseconds: u64) -> Option<Rect> {
    app.advance(Duration::from_millis(milliseconds));
    let toasts = app.server().windows().into_iter().filter(|window| window.window_type == WindowType::TOAST);
    toasts.map(|window| window.frame.rect).next_back()
}

fn letters(frame: Option<Rect>) -> Option<i32> {
    frame.map(|frame| (frame.width() - 64 + 6) / 13)
}

/// Runs app code without letting time pass.
fn now<R>(app: &mut TestApp, code: impl FnOnce(&mut Cx<Screen>) -> R) -> R {
    app.update(|_: &mut Screen, cx| code(cx))
}

#[test]
fn it_takes_no_input_and_sits_at_the_bottom_unless_it_is_placed() {
    // WIN-56
    let mut app = start(anchor);
    now(&mut app, |cx| toast(cx, 3).show(cx));
    let frame = after(&mut app, 500).unwrap();
    assert_eq!(((frame.left + frame.right + 1) / 2, frame.bottom), (400, 432));
    assert!(app.pixel(400, frame.top + 3) & 0xff < 0x60);
    assert_eq!(after(&mut app, 2000), None);

    now(&mut app, |cx| {
        let custom = Toast::custom(cx, named::<LayoutId>(cx, "note"), |_, ()| {});
        custom.gravity(Gravity::TOP | Gravity::START, 230, 170).show(cx);
    });
    assert!(after(&mut app, 500).unwrap().contains(250, 180));
    app.click("Anchor");
    assert_eq!(app.heard(), ["Anchor"]);
}

struct Brief;

impl Activity for Brief {
    fn on_create(&mut self, _: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        Ok(())
    }
}

impl Start for Brief {
    type Args = ();

    fn new((): ()) -> Self {
        Self
    }
}

#[test]
fn it_outlives_its_activity() {
    // WIN-57
    let mut app = start(anchor);
    app.run(|cx| cx.start::<Brief>(()));
    app.update(|_: &mut Brief, cx| {
        (2..4).for_each(|letters| Toast::text(cx, "m".repeat(letters)).show(cx));
        cx.finish();
    });
    assert_eq!(letters(after(&mut app, 1000)), Some(2));
    assert_eq!(app.activities().len(), 1);
    assert_eq!(letters(after(&mut app, 2000)), Some(3));
    assert_eq!(logged(), NOTHING);
}

#[test]
fn each_has_its_time_in_turn() {
    // WIN-58
    let mut app = start(anchor);
    now(&mut app, |cx| {
        toast(cx, 1).show(cx);
        toast(cx, 2).length(ToastLength::Long).show(cx);
        toast(cx, 3).show(cx);
    });
    let seen = [1950, 100, 3400, 100, 2500].map(|wait| letters(after(&mut app, wait)));
    assert_eq!(seen, [Some(1), Some(2), Some(2), Some(3), None]);
    assert!(app.is_idle());
}

#[test]
fn showing_one_again_changes_its_length_and_cancelling_removes_it() {
    // WIN-59
    let mut app = start(anchor);
    let [first, second, third, _] = now(&mut app, |cx| {
        let toasts = [1, 2, 3, 4].map(|letters| toast(cx, letters));
        toasts.iter().for_each(|toast| toast.show(cx));
        toasts
    });
    now(&mut app, |cx| {
        second.length(ToastLength::Long).show(cx);
        third.cancel(cx);
        first.cancel(cx);
    });
    let seen = [3400, 200, 2500].map(|wait| letters(after(&mut app, wait)));
    assert_eq!(seen, [Some(2), Some(4), None]);
}

#[test]
fn a_sixth_is_dropped_and_so_is_a_custom_one_from_the_background() {
    // WIN-60
    let mut app = start(anchor);
    now(&mut app, |cx| (1..=6).for_each(|letters| toast(cx, letters).show(cx)));
    assert_eq!(logged().len(), 1);
    assert_eq!([9000, 1500].map(|wait| letters(after(&mut app, wait))), [Some(5), None]);

    let token = app.run(|cx| cx.window().unwrap().params().token.unwrap());
    app.server().set_activity_visible(token, false);
    app.settle();
    now(&mut app, |cx| Toast::custom(cx, named::<LayoutId>(cx, "note"), |_, ()| {}).show(cx));
    assert_eq!(after(&mut app, 100), None);
    assert!(logged()[0].contains("background"));
}
