//! Typing in a field with a hardware keyboard.

use viewloom::input::Rotation;
use viewloom::widget::events::TextChanged;

use crate::support::*;

const ONE_LINE: &str = r#"a:inputType="text""#;

fn with_text(text: &str) -> TestApp {
    let mut app = form(&[""]);
    edit(&mut app, "f0", |field| field.set_text(text));
    app
}

#[test]
fn backspace_takes_an_emoji_whole_and_a_letters_marks_one_by_one() {
    let mut app = with_text("");
    for (text, presses) in [
        ("👨\u{200D}👩\u{200D}👧", 1),
        ("🇫🇷", 1),
        ("❤\u{FE0F}", 1),
        ("👍🏽", 1),
        ("1\u{FE0F}\u{20E3}", 1),
        ("ที่", 3),
    ] {
        edit(&mut app, "f0", |field| field.set_text(format!("🇩🇪{text}")));
        for left in (0..presses).rev() {
            app.press(KeyCode::Del);
            assert_eq!(marked(&app), format!("🇩🇪{}|", text.chars().take(left).collect::<String>()));
        }
    }
}

#[test]
fn arrows_move_by_character_word_and_line_and_shift_selects() {
    let mut app = with_text("one e\u{301}e two\nthree");
    let (none, shift, ctrl) = (Modifiers::empty(), Modifiers::SHIFT, Modifiers::CTRL);
    for (modifiers, code, expected) in [
        (none, KeyCode::MoveHome, "one e\u{301}e two\n|three"),
        (none, KeyCode::DpadUp, "|one e\u{301}e two\nthree"),
        (ctrl, KeyCode::DpadRight, "one| e\u{301}e two\nthree"),
        (none, KeyCode::DpadRight, "one |e\u{301}e two\nthree"),
        (shift, KeyCode::DpadRight, "one [e\u{301}]e two\nthree"),
        (shift, KeyCode::MoveEnd, "one [e\u{301}e two]\nthree"),
        (none, KeyCode::DpadLeft, "one |e\u{301}e two\nthree"),
        (none, KeyCode::ForwardDel, "one |e two\nthree"),
        (ctrl, KeyCode::Del, "|e two\nthree"),
        (ctrl, KeyCode::A, "[e two\nthree]"),
        (none, KeyCode::Enter, "\n|"),
    ] {
        chord(&mut app, modifiers, code);
        assert_eq!(marked(&app), expected, "{code}");
    }
}

#[test]
fn the_left_arrow_goes_left_in_arabic_and_an_arrow_at_the_end_moves_the_focus() {
    let mut app = form(&[ONE_LINE, ONE_LINE]);
    edit(&mut app, "f0", |field| field.set_text("سلم"));
    app.press(KeyCode::MoveHome);
    app.press(KeyCode::DpadLeft);
    assert_eq!(marked(&app), "س|لم");
    app.press(KeyCode::DpadDown);
    assert!(app.find("f1").focused);
}

#[test]
fn the_clipboard_and_undo_work_from_the_keys() {
    let mut app = with_text("");
    app.type_text("red green");
    let mut ctrl = |code| {
        chord(&mut app, Modifiers::CTRL, code);
        marked(&app)
    };
    assert_eq!(
        [KeyCode::Z, KeyCode::Z, KeyCode::Z, KeyCode::Y, KeyCode::Y].map(&mut ctrl),
        ["red |", "|", "|", "red |", "red green|"]
    );
    assert_eq!(
        [KeyCode::A, KeyCode::X, KeyCode::V, KeyCode::V, KeyCode::Z].map(&mut ctrl)[1..],
        ["|", "red green|", "red greenred green|", "red green|"]
    );
}

#[test]
fn the_input_type_and_the_filters_decide_what_gets_in() {
    for (attributes, typed, kept) in [
        (r#"a:inputType="number""#, "-1.5x2", "152"),
        (r#"a:inputType="numberSigned|numberDecimal""#, "-1,5.-2", "-1.52"),
        (r#"a:inputType="phone""#, "+49 (0)x1", "+49 (0)1"),
        (r#"a:inputType="time""#, "9:30/pm", "9:30pm"),
        (r#"a:digits="abc""#, "cadb", "cab"),
        (r#"a:maxLength="3""#, "a👍🏽bcd", "a👍"),
        (r#"a:editable="false""#, "no", ""),
    ] {
        let mut app = form(&[attributes]);
        app.type_text(typed);
        assert_eq!(app.text("f0"), kept, "{attributes}");
    }
    let mut app = form(&[r#"a:inputType="text" a:maxLength="6""#]);
    edit(&mut app, "f0", |field| {
        field.add_filter(|_, new, _| *new = new.to_uppercase());
        field.replace(0..0, "a\r\nb 👍🏽\n");
    });
    assert_eq!(app.text("f0"), "A B ", "one line, and no half of a character");
}

#[test]
fn listeners_hear_each_change_and_may_change_the_text_themselves() {
    let mut app = form(&["", ""]);
    let (first, second) = (field(&app, "f0"), field(&app, "f1"));
    app.update(|_: &mut Form, cx| {
        cx.on_text_changed(first, move |_, cx, text| {
            cx.edit(first).set_text(text.to_uppercase());
            cx.edit(second).set_text(text);
        });
        cx.on_event(second, |form, _, change: &TextChanged| {
            form.heard.push(format!("{:?} {:?}", change.removed, change.inserted))
        });
    });
    app.type_text("aB");
    assert_eq!((marked(&app), app.text("f1")), ("AB|".into(), "AB".into()));
    assert_eq!(heard(&mut app), ["0..0 0..1", "0..1 0..1", "0..1 0..2"]);
}

#[test]
fn a_password_is_in_no_dump_log_clipboard_or_saved_state() {
    for kind in ["textPassword", "textVisiblePassword", "textWebPassword", "numberPassword"] {
        let mut app = form(&[&format!(r#"a:inputType="{kind}""#), r#"a:text="kept""#]);
        app.type_text("8675");
        for code in [KeyCode::A, KeyCode::C, KeyCode::X, KeyCode::Z] {
            chord(&mut app, Modifiers::CTRL, code);
        }
        let (ui, secret) = (app.ui(), field(&app, "f0"));
        assert_eq!(ui.get(secret).text(), "8675");
        let told = format!(
            "{} {:?} {:?} {:?} {}",
            app.views(),
            app.views(),
            ui.get(secret),
            ui.editor(secret).unwrap().editor_state(),
            ui.clipboard()
        );
        assert!(!told.contains("8675"), "{told}");
        edit(&mut app, "f1", |field| field.replace(4..4, "!"));
        app.rotate(Rotation::Deg90);
        app.settle();
        assert_eq!((app.ui().get(field(&app, "f0")).text(), app.text("f1").as_str()), ("", "kept!"));
    }
}

#[test]
fn a_scanner_that_sends_a_burst_of_keys_loses_none_as_the_focus_moves() {
    let mut app = form(&[ONE_LINE, ONE_LINE]);
    let code: String = "0123456789".repeat(100);
    for character in format!("{code}\n{code}").chars() {
        let key = if character == '\n' { KeyCode::Enter } else { KeyCode::Digit0 };
        for action in [KeyAction::Down, KeyAction::Up] {
            app.server().inject(
                KeyEvent::new(action, key, app.ui().now())
                    .with_character(Some(character).filter(|it| *it != '\n')),
            );
        }
    }
    app.wait_until(|app| app.server().is_input_idle());
    assert!(app.text("f0") == code && app.text("f1") == code);
}

#[test]
fn the_caret_shapes_nothing_repaints_little_and_comes_to_rest() {
    let mut app = with_text("first paragraph\nsecond\nthird paragraph");
    let shaped = |app: &TestApp| app.ui().get(field(app, "f0")).layout().shaped_bytes();
    let (before, lit) = (shaped(&app), app.screenshot().unwrap());
    app.advance(PAUSE);
    assert!(app.screenshot().unwrap() != lit, "it blinks");
    app.press(KeyCode::DpadUp);
    app.advance(20 * PAUSE);
    assert!(app.is_idle() && shaped(&app) == before);
    app.type_text("!");
    assert_eq!(shaped(&app) - before, "second!\n".len() as u64);
}

#[test]
fn text_that_does_not_fit_scrolls_to_the_caret_and_is_drawn_as_if_anew() {
    for attributes in [ONE_LINE, r#"a:maxLines="2""#] {
        let mut app = form(&[attributes]);
        let text = "wide words ".repeat(24);
        app.type_text(&text);
        app.press(KeyCode::Del);
        assert!(app.find("f0").scroll != Default::default() && app.find("f0").frame.height() < 70);
        let (typed, view) = (app.screenshot().unwrap(), field(&app, "f0"));
        app.act(|cx| cx.edit(view.any()).invalidate());
        assert!(app.screenshot().unwrap() == typed);
        chord(&mut app, Modifiers::CTRL, KeyCode::MoveHome);
        assert_eq!(app.find("f0").scroll, Default::default());
    }
}

#[test]
fn an_error_shows_under_the_focused_field_until_it_is_edited() {
    let mut app = form(&[ONE_LINE]);
    edit(&mut app, "f0", |field| field.set_error("Enter your name"));
    assert_eq!(floating(&mut app)[0].top, app.ui().bounds_in_window(field(&app, "f0")).bottom);
    picture(&mut app, "error");
    app.type_text("A");
    assert!(floating(&mut app).is_empty() && app.ui().get(field(&app, "f0")).error().is_none());
}

#[test]
fn the_password_attribute_masks_whatever_the_input_type() {
    for other in [r#"a:inputType="number""#, r#"a:inputType="text""#, r#"a:inputType="phone""#] {
        let mut app = form(&[&format!(r#"a:password="true" {other}"#)]);
        edit(&mut app, "f0", |field| {
            assert!(field.input_type().is_password(), "{other}");
        });
    }
}

#[test]
fn a_field_made_single_line_takes_no_line_break_of_any_kind() {
    let mut app = with_text("");
    edit(&mut app, "f0", |field| {
        field.set_single_line(true);
        field.replace(0..0, "a\nb\u{2028}c\u{85}d");
    });
    assert_eq!(marked(&app), "a b c d|");
}

#[test]
fn set_text_runs_the_apps_filters() {
    let mut app = with_text("");
    edit(&mut app, "f0", |field| {
        field.add_filter(|_, text, _| *text = text.to_uppercase());
        field.set_text("abc");
    });
    assert_eq!(marked(&app), "ABC|");
}

#[test]
fn tabs_keep_their_stops_through_an_edit_in_a_long_paragraph() {
    let text = "word\tand more ".repeat(200);
    let mut app = with_text(&text);
    edit(&mut app, "f0", |field| field.replace(1400..1400, "x"));
    let view = field(&app, "f0");
    let (edited, text) = (app.ui().get(view).layout().natural_width(), app.text("f0"));
    let fresh = with_text(&text);
    assert_eq!(edited, fresh.ui().get(field(&fresh, "f0")).layout().natural_width());
}
