//! The built-in keyboard.

use std::time::Duration;

use viewloom::input::Pointer;

use crate::support::*;

fn labels(app: &mut TestApp) -> String {
    app.settle();
    let views = app.soft_keyboard().unwrap().0;
    views
        .find(&|view| view.class == "KeyboardView")
        .unwrap()
        .description
        .text
        .clone()
        .unwrap()
        .replace(' ', "")
}

fn touch(app: &mut TestApp, action: MotionAction, codes: &[i32]) {
    let places: Vec<_> = codes.iter().map(|code| middle(app.key_frame(*code).unwrap())).collect();
    let pointers: Vec<_> = (0..).zip(places).map(|(id, [x, y])| Pointer::new(id, x, y)).collect();
    app.inject(MotionEvent::new(action, app.ui().now(), app.ui().now(), &pointers));
}

// IME-26
#[test]
fn the_input_type_chooses_the_keys() {
    for (kind, start, end) in [
        ("text", "qwerty", "?123,."),
        ("textCapSentences", "QWERTY", "?123,."),
        ("textEmailAddress", "qwerty", "?123@."),
        ("textUri", "qwerty", "?123/."),
        ("number", "123456789", "90"),
        ("numberSigned|numberDecimal", "123456-789", "0."),
        ("time", "123456789", "0:"),
        ("phone", "123456+789", "*0#"),
    ] {
        let mut app = form(&[&format!(r#"a:inputType="{kind}""#)]);
        let labels = labels(&mut app);
        picture(&mut app, &kind.replace('|', "-"));
        assert!(labels.starts_with(start) && labels.ends_with(end), "{kind}: {labels}");
    }
}

#[test]
fn every_printable_ascii_character_and_accents_can_be_typed() {
    let mut app = form(&[""]);
    let text: String = (' '..='~').chain("€ñÖç\n".chars()).collect();
    app.tap_keys(&text);
    assert_eq!(app.text("f0"), text);
}

#[test]
fn the_locale_chooses_the_letters_and_the_globe_changes_them() {
    for (locale, word, night) in [
        ("de-DE", "Größe", true),
        ("fr-FR", "où l'été", false),
        ("ru-RU", "Ёж съел", true),
        ("ar-EG", "أهلا بك", false),
    ] {
        let app = app_of(&column(&["", r#"a:inputType="textEmailAddress""#]), "");
        let mut app =
            started(app.configure(|options| (options.locale, options.night) = (locale.parse().ok(), night)));
        app.click("f0");
        app.tap_keys(word);
        picture(&mut app, locale);
        assert_eq!(app.text("f0"), word);
        if app.tap_key(Key::LANGUAGE) {
            assert!(labels(&mut app).starts_with("qwerty"));
            app.tap_key(Key::LANGUAGE);
        }
        app.click("f1");
        assert!(labels(&mut app).starts_with(['q', 'a']), "an address needs Latin letters");
    }
    let wrong =
        app_of(&column(&[""]), "").configure(|options| options.soft_keyboard_languages = vec!["xx".into()]);
    assert!(wrong.test().unwrap_err().to_string().contains("no language \"xx\""));
}

#[test]
fn shift_is_for_one_letter_or_a_sentence_or_locked() {
    let mut app = form(&[r#"a:inputType="textCapSentences""#]);
    let shift = Key::SHIFT;
    for code in ['a', 'b', '.', ' ', 'c', ' ']
        .map(|key| key as i32)
        .into_iter()
        .chain([shift, 100, 100, shift, shift, 101, 101, shift, 102])
    {
        assert!(app.tap_key(code));
    }
    assert_eq!(app.text("f0"), "Ab. C DdEEf");
}

#[test]
fn delete_repeats_a_finger_slides_and_two_fingers_roll_over() {
    let mut app = form(&[r#"a:text="0123456789""#]);
    touch(&mut app, MotionAction::Down, &[Key::DELETE]);
    app.advance(Duration::from_millis(520));
    touch(&mut app, MotionAction::Up, &[Key::DELETE]);
    assert_eq!(app.text("f0"), "012345");
    let [e, r, o] = ['e', 'r', 'o'].map(|key| key as i32);
    let before = app.screenshot().unwrap();
    touch(&mut app, MotionAction::Down, &[e]);
    picture(&mut app, "preview");
    let [x, y] = middle(app.key_frame(e).unwrap()).map(|at| at as i32);
    assert!(
        app.screenshot().unwrap().pixel(x - 20, y - 50) != before.pixel(x - 20, y - 50),
        "the preview is above the keyboard"
    );
    touch(&mut app, MotionAction::Move, &[r]);
    touch(&mut app, MotionAction::PointerDown(1), &[r, o]);
    touch(&mut app, MotionAction::PointerUp(1), &[r, o]);
    touch(&mut app, MotionAction::Up, &[r]);
    assert_eq!(app.text("f0"), "012345ro");
    touch(&mut app, MotionAction::Down, &[o]);
    app.advance(PAUSE);
    picture(&mut app, "accents");
    touch(&mut app, MotionAction::Up, &[o]);
    assert_eq!(app.text("f0"), "012345ro9");
}

#[test]
fn it_works_from_a_keypad() {
    use KeyCode::{DpadCenter, DpadDown, DpadLeft, DpadRight, DpadUp};
    let mut app = started(app_of(&column(&[r#"a:inputType="text""#]), ""));
    for key in [DpadDown, DpadCenter, DpadCenter, DpadRight, DpadRight, DpadCenter, DpadDown, DpadCenter] {
        app.press(key);
        app.settle();
    }
    picture(&mut app, "keypad");
    assert_eq!(app.text("f0"), "qed");
    [DpadUp, DpadLeft, DpadLeft, DpadLeft, DpadLeft, DpadCenter].into_iter().for_each(|key| app.press(key));
    assert!(app.soft_keyboard().is_none(), "the last key is Done");
}

#[test]
fn the_caret_of_the_last_field_stays_above_the_keyboard() {
    let fields = column(&[""; 8]);
    for layout in [
        format!(
            r#"<ScrollView a:layout_width="match_parent" a:layout_height="match_parent">{fields}</ScrollView>"#
        ),
        fields,
    ] {
        let mut app = started(app_of(&layout, ""));
        app.click("f7");
        for text in ["a", "\n\n\nb"] {
            app.tap_keys(text);
            let (view, top) = (field(&app, "f7"), app.key_frame('q' as i32).unwrap().top);
            let bottom = app.ui().bounds_in_window(view).bottom;
            assert!((top - 30..=top).contains(&bottom), "{bottom} against {top}");
        }
        picture(&mut app, if layout.starts_with("<Scroll") { "resized" } else { "panned" });
        app.tap_key(Key::CANCEL);
        app.settle();
        assert!(app.soft_keyboard().is_none() && app.views().frame.height() == 480);
    }
}

#[test]
fn it_serves_a_dialog_and_goes_with_it_and_leaves_nothing_behind() {
    let mut app = started(
        app_of(&column(&[""]), "")
            .configure(|options| options.display.spec = "headless:480x272".parse().ok()),
    );
    let mut counts = Vec::new();
    for _ in 0..3 {
        app.update(|_: &mut Form, cx| {
            let name = cx.create::<EditText>();
            cx.edit(name).set_content_description("name");
            AlertDialog::new(cx).title("Name").view(name).positive("OK", |_, _| {}).show(cx);
        });
        app.advance(PAUSE);
        app.click("name");
        app.tap_keys("hi");
        picture(&mut app, "dialog");
        assert_eq!(app.text("name"), "hi");
        (0..2).for_each(|_| app.press(KeyCode::Back));
        app.advance(PAUSE);
        counts.push((app.ui().view_count(), app.ui().owner_count(), app.server().windows().len()));
    }
    assert!(counts[0] == counts[2] && app.is_idle(), "{counts:?}");
}

#[test]
fn enter_after_digits_from_a_pad_runs_the_action() {
    let mut app = form(&[r#"a:inputType="number""#; 2]);
    for (code, character, scan_code) in [(KeyCode::Digit1, '1', 2), (KeyCode::Enter, '\n', 28)] {
        for action in [KeyAction::Down, KeyAction::Up] {
            let event = KeyEvent::new(action, code, app.ui().now());
            app.inject(event.with_character(character).with_scan_code(scan_code));
        }
    }
    let second = field(&app, "f1");
    assert!(app.ui().view(second).is_focused());
    assert_eq!(app.text("f0"), "1");
}
