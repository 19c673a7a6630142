//! Selecting by touch and with a mouse.

use std::time::Duration;

use viewloom::input::{Pointer, Source};

use crate::support::*;

/// Where on the screen the caret of `f0` would be at `offset`, in the first line.
fn at(app: &TestApp, offset: usize) -> [f32; 2] {
    let view = app.ui().cast::<TextView>(app.find("f0").handle).unwrap();
    let bounds = app.ui().bounds_in_window(view);
    [
        (bounds.left + app.ui().view(view).padding().left + app.ui().get(view).layout().caret_x(offset))
            as f32,
        middle(bounds)[1],
    ]
}

fn drag_by(app: &mut TestApp, handle: Rect, across: f32) {
    let [x, y] = middle(handle);
    app.swipe([x, y], [x + across, y], Duration::from_millis(100));
}

fn choose(app: &mut TestApp, index: i32, of: i32) {
    let bar = *floating(app).last().unwrap();
    app.tap((bar.left + bar.width() * (2 * index + 1) / (2 * of)) as f32, middle(bar)[1]);
    app.advance(PAUSE);
}

#[test]
fn a_tap_places_the_caret_and_its_handle_moves_it() {
    let mut app = form(&[r#"a:text="alpha beta gamma""#]);
    let [x, y] = at(&app, 2);
    app.tap(x, y);
    assert_eq!(marked(&app), "al|pha beta gamma");
    let (handle, distance) = (floating(&mut app)[0], at(&app, 8)[0] - x);
    picture(&mut app, "caret");
    drag_by(&mut app, handle, distance);
    assert_eq!(marked(&app), "alpha be|ta gamma");
    app.advance(8 * PAUSE);
    assert!(floating(&mut app).is_empty(), "the handle goes by itself");
}

#[test]
fn a_long_press_selects_a_word_and_the_handles_and_toolbar_act_on_it() {
    let mut app = form(&[r#"a:text="alpha beta gamma" a:layout_marginTop="40dp""#]);
    let word = at(&app, 8);
    app.swipe(word, word, PAUSE);
    assert_eq!(marked(&app), "alpha [beta] gamma");
    let shown = floating(&mut app);
    picture(&mut app, "selection");
    assert!(shown.len() == 3 && shown[2].bottom <= word[1] as i32, "{shown:?}");
    drag_by(&mut app, shown[1], 300.0);
    assert_eq!(marked(&app), "alpha [beta gamma]");
    let start = floating(&mut app)[0];
    drag_by(&mut app, start, 400.0);
    assert_eq!(marked(&app).matches(['[', ']']).count(), 2, "the ends never cross");
    edit(&mut app, "f0", |field| field.set_selection(5..16));
    choose(&mut app, 0, 3);
    assert_eq!((marked(&app).as_str(), app.ui().clipboard()), ("alpha|", " beta gamma"));
    app.swipe([600.0, word[1]], [600.0, word[1]], PAUSE);
    choose(&mut app, 2, 3);
    assert_eq!(marked(&app), " beta gamma|");
}

#[test]
fn a_double_tap_selects_a_word_and_back_lets_it_go() {
    let mut app = form(&[r#"a:text="alpha beta""#]);
    let [x, y] = at(&app, 2);
    app.tap(x, y);
    app.tap(x, y);
    assert_eq!(marked(&app), "[alpha] beta");
    app.press(KeyCode::Back);
    assert!(marked(&app) == "alpha| beta" && app.soft_keyboard().is_some() && floating(&mut app).is_empty());
}

#[test]
fn a_mouse_selects_by_dragging() {
    let mut app = form(&[r#"a:text="alpha beta gamma""#]);
    for (action, offset) in [(MotionAction::Down, 9), (MotionAction::Move, 3), (MotionAction::Up, 3)] {
        let ([x, y], now) = (at(&app, offset), app.ui().now());
        app.inject(MotionEvent::new(action, now, now, &[Pointer::new(0, x, y)]).with_source(Source::Mouse));
    }
    assert!(marked(&app) == "alp[ha bet]a gamma" && floating(&mut app).is_empty());
}

#[test]
fn selectable_text_is_copied_but_not_edited_and_brings_no_keyboard() {
    let mut app = started(app_of(
        r#"<TextView a:id="@+id/f0" ROW a:padding="30dp" a:text="serial 4711" a:textIsSelectable="true" />"#,
        "",
    ));
    let word = at(&app, 9);
    app.swipe(word, word, PAUSE);
    app.type_text("x");
    choose(&mut app, 0, 2);
    assert_eq!((app.ui().clipboard(), app.text("f0").as_str()), ("4711", "serial 4711"));
    assert!(app.soft_keyboard().is_none());
}
