//! Spinners, picker dialogs, toolbar menus and preference screens.

use std::time::Duration;

use viewloom::context::SharedPreferences;
use viewloom::resources::{MenuId, XmlId};

use crate::support::*;

fn with_spinner(gravity: Gravity) -> TestApp {
    start(move |cx| {
        let spinner = cx.create::<Spinner>();
        cx.edit(spinner).set_entries(["Low", "Medium", "High"]);
        assert_eq!(cx.get(spinner).selected_item_position(), Some(0));
        cx.edit(spinner).set_layout_params(LayoutParams::wrap_content().with_gravity(gravity));
        cx.on_item_selected(spinner, |this, _, position| this.hear(position));
        Ok(cx.set_content(spinner)?)
    })
}

#[test]
fn a_spinner_opens_by_itself_and_closes_on_a_choice_a_miss_or_back() {
    for (gravity, below) in [(Gravity::TOP, true), (Gravity::BOTTOM, false)] {
        let mut app = with_spinner(gravity);
        let (closed, views) = (app.rect("Low"), app.ui().view_count());
        app.choose("Low");
        assert_eq!(app.texts(), ["Low", "Medium", "High"]);
        assert!(if below {
            app.rect("Low").top > closed.bottom
        } else {
            app.rect("High").bottom < closed.top
        });
        app.choose("High");
        assert_eq!((app.heard(), app.windows().len()), (vec!["0".into(), "2".into()], 1));
        app.choose("High");
        app.tap(700.0, 240.0);
        app.settle();
        app.choose("High");
        app.keys(&[KeyCode::Back]);
        assert_eq!((app.heard().len(), app.windows().len(), app.ui().view_count()), (0, 1, views));
        app.keys(&[KeyCode::DpadDown, KeyCode::Enter, KeyCode::DpadUp, KeyCode::Enter]);
        assert_eq!((app.heard(), logged()), (vec!["1".to_owned()], vec![]));
    }
}

#[test]
fn suggestions_follow_the_typing_and_are_taken_by_touch_or_keys() {
    let mut app = start(|cx| {
        let field = cx.create::<viewloom::widget::MultiAutoCompleteTextView>();
        cx.edit(field).set_id(android::id::edit);
        cx.edit(field).set_suggestions(["Kitchen", "Living room", "Éveil", "Roof"]);
        cx.edit(field).set_layout_params(LayoutParams::new(400, LayoutSize::WrapContent));
        cx.on_item_click(field, |this, _, position| this.hear(position));
        Ok(cx.set_content(field)?)
    });
    let offer = |app: &mut TestApp, typed: &str| {
        app.type_text(typed);
        app.advance(Duration::from_millis(300));
        app.windows().into_iter().find(|window| &*window.title == "DropDown").map(|window| window.frame.rect)
    };
    app.click("edit");
    assert_eq!(offer(&mut app, "r"), None);
    let list = offer(&mut app, "O").unwrap();
    app.tap((list.left + 100) as f32, (list.top + list.height() / 2 - 24) as f32);
    assert_eq!((offer(&mut app, ""), app.text("edit")), (None, "Living room, ".into()));
    assert!(offer(&mut app, "év").is_some());
    [KeyCode::DpadDown, KeyCode::DpadDown, KeyCode::Enter].into_iter().for_each(|key| app.press(key));
    assert!(offer(&mut app, "ki").is_some() && offer(&mut app, "x").is_none());
    app.press(KeyCode::Del);
    assert!(offer(&mut app, "").is_some());
    app.press(KeyCode::Back);
    assert_eq!((offer(&mut app, ""), app.text("edit")), (None, "Living room, Éveil, ki".into()));
    assert_eq!(app.heard(), ["1", "2"]);
    app.tap_keys("t");
    assert!(offer(&mut app, "").is_some());
    app.tap_keys("c");
    assert!(offer(&mut app, "").is_some(), "a tap on the soft keyboard is not one outside the list");
}

#[test]
fn picker_dialogs_report_only_on_ok() {
    let mut app = start(anchor);
    for (button, heard) in [("Cancel", vec![]), ("OK", vec!["2031-05-25", "08:30"])] {
        app.run(|cx| {
            AlertDialog::date_picker(cx, Date::new(2031, 5, 24).unwrap(), |this, _, date| this.hear(date))
                .0
                .show(cx)
        });
        app.keys(&[KeyCode::DpadRight; 2][..if button == "OK" { 2 } else { 1 }]);
        app.choose(button);
        app.run(|cx| {
            AlertDialog::time_picker(cx, TimeOfDay::new(7, 30), |this, _, time| this.hear(time)).0.show(cx)
        });
        app.keys(&[KeyCode::DpadDown; 2]);
        app.choose(button);
        assert_eq!(app.heard(), heard);
    }
}

#[test]
fn a_toolbar_has_buttons_and_an_overflow_menu() {
    let mut app = start(|cx| {
        cx.request_feature(Feature::NoTitle)?;
        let toolbar = cx.create::<Toolbar>();
        cx.edit(toolbar)
            .set_layout_params(LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent));
        cx.set_content(toolbar)?;
        Ok(cx.set_toolbar_menu(toolbar, named::<MenuId>(cx, "main"), says_title)?)
    });
    ["Search", "More options", "Save"].into_iter().for_each(|label| app.choose(label));
    assert_eq!((app.heard(), app.rect("More options").right), (vec!["Search".into(), "Save".into()], 796));
}

#[test]
fn an_open_menu_follows_its_edits() {
    let mut app = start(|cx| {
        anchor(cx)?;
        Ok(cx.set_options_menu(named::<MenuId>(cx, "main"), says_title)?)
    });
    app.choose("More options");
    app.run(|cx| {
        let grid = named(cx, "grid");
        cx.edit_options_menu(|menu| menu.find_mut(grid).unwrap().title = "Lines".into());
    });
    assert_eq!(app.texts(), ["Lines", "Save", "Sort", "Print", "About"]);
}

fn store(cx: &Cx<Screen>) -> SharedPreferences {
    cx.context().shared_preferences("settings").unwrap()
}

#[test]
fn preferences_are_stored_depend_on_each_other_and_can_be_refused() {
    let folder = tempfile::tempdir().unwrap();
    let mut app = start_with(
        |options| options.data_root = Some(folder.path().into()),
        |cx| {
            let frame = cx.create::<FrameLayout>();
            cx.set_content(frame)?;
            let faulty = PreferenceScreen::show(cx, named::<XmlId>(cx, "faulty_settings"), store(cx), frame);
            assert!(faulty.is_err_and(|error| error.to_string().contains("2 entries but 0 entryValues")));
            let screen = PreferenceScreen::show(cx, named::<XmlId>(cx, "settings"), store(cx), frame)?;
            screen.on_change(|this, _, key, value| {
                this.hear(key);
                *value != 5.into()
            });
            Ok(())
        },
    );
    assert_eq!(app.run(|cx| (store(cx).get("eco"), store(cx).get("light"))), (Some(true), Some(3)));
    ["Fan", "High", "Eco", "Fan"].into_iter().for_each(|label| app.choose(label));
    assert!(
        app.windows().len() == 1
            && ["Spending", "Speed: High"].iter().all(|text| app.try_find(text).is_some())
    );
    let bar = app.rect("progress");
    for (x, kept) in [(bar.right - 2, 10), ((bar.left + bar.right) / 2, 10)] {
        app.tap(x as f32, (bar.top + 10) as f32);
        app.settle();
        assert_eq!(
            (app.run(|cx| store(cx).get("light")), app.text("progress")),
            (Some(kept), kept.to_string())
        );
    }
    app.choose("PIN");
    app.type_text("12x3");
    app.choose("OK");
    assert!(app.try_find("•••").is_some() && app.run(|cx| store(cx).get("pin")) == Some("123".to_owned()));
    ["More", "Allowed", "Low", "High", "OK"].into_iter().for_each(|label| app.choose(label));
    assert!(app.try_find("Low, High").is_some());
    assert_eq!(app.run(|cx| store(cx).get("allowed")), Some(vec!["l".to_owned(), "h".to_owned()]));
    assert_eq!((app.heard().join(" "), logged()), ("fan eco light light pin allowed".into(), vec![]));
}

#[test]
fn a_tap_on_a_wheel_brings_up_the_soft_keyboard() {
    let mut app = start(|cx| {
        let picker = cx.create::<TimePicker>();
        cx.edit(picker).set_is_24_hour_view(true);
        cx.edit(picker).set_time(TimeOfDay::new(7, 30));
        cx.edit(picker).set_id(android::id::input);
        cx.edit(picker).set_layout_params(LayoutParams::new(200, 132));
        Ok(cx.set_content(picker)?)
    });
    let wheels = app.rect("input");
    app.tap((wheels.left + 50) as f32, (wheels.top + 66) as f32);
    app.advance(Duration::from_millis(500));
    app.tap_keys("1905");
    assert_eq!(app.text("input"), "19 05");
}
