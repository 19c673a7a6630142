//! A walk through the gallery that takes a picture at each stop.

use std::path::Path;
use std::time::Duration;

use tempfile::TempDir;
use viewloom::Error;
use viewloom::prelude::*;
use viewloom::testing::TestApp;

/// Names a picture, and does what leads to it from the one before.
type Stop = (&'static str, fn(&mut TestApp));

const STOPS: &[Stop] = &[
    ("overview", |_| ()),
    ("buttons", |app| {
        app.click("tab_buttons");
        app.click("probe");
    }),
    ("choices", |app| app.click("tab_choices")),
    ("values", |app| app.click("tab_values")),
    ("spinner", |app| app.click("speed")),
    ("pickers", |app| back_and_click(app, "tab_pickers")),
    ("date-dialog", |app| app.click("ask_date")),
    ("time-dialog", |app| back_and_click(app, "ask_time")),
    ("list", |app| {
        app.press(KeyCode::Back);
        app.settle();
        app.click("tab_lists");
        app.swipe([500.0, 400.0], [500.0, 150.0], Duration::from_millis(80));
    }),
    ("grid", |app| app.click("Grid")),
    ("groups", |app| app.click("Groups")),
    ("changes", |app| {
        app.click("Changes");
        app.settle();
        app.click("Zone 3");
    }),
    ("containers", |app| app.click("tab_containers")),
    ("strip", |app| app.click("Gallery")),
    ("drawer", |app| app.click("Rooms")),
    ("motion", |app| app.click("tab_motion")),
    ("text", |app| open(app, "tab_text")),
    ("suggestions", |app| {
        app.click("room");
        app.advance(Duration::from_millis(500));
        app.type_text("b");
    }),
    ("languages", |app| {
        // The first closes the suggestions, and the second the keyboard.
        for _ in 0..2 {
            app.press(KeyCode::Back);
            app.advance(Duration::from_millis(500));
        }
        open(app, "tab_languages");
    }),
    ("pictures", |app| open(app, "tab_pictures")),
    ("layouts", |app| open(app, "tab_layouts")),
    ("settings", |app| open(app, "tab_settings")),
    ("windows", |app| open(app, "tab_windows")),
    ("dialog", |app| app.click("question")),
    ("list-dialog", |app| back_and_click(app, "one_choice")),
    ("popup", |app| back_and_click(app, "popup")),
    ("menu", |app| back_and_click(app, "popup_menu")),
    ("action-bar", |app| {
        back_and_click(app, "action_bar");
        app.settle();
        app.click("More options");
    }),
    ("toast", |app| {
        app.press(KeyCode::Back);
        back_and_click(app, "toast");
        app.advance(Duration::from_millis(500));
    }),
    ("overview-dark", |app| {
        app.advance(Duration::from_secs(3));
        open(app, "tab_overview");
        app.click("night");
    }),
    ("keypad-dark", |app| {
        app.click("tab_buttons");
        [KeyCode::DpadDown, KeyCode::DpadDown, KeyCode::DpadRight].into_iter().for_each(|key| app.press(key));
    }),
    ("dialog-dark", |app| {
        open(app, "tab_windows");
        app.click("many_choices");
    }),
    ("own-view-dark", |app| back_and_click(app, "own_view")),
    ("context-menu-dark", |app| {
        back_and_click(app, "toast");
        let button = app.center_of("held_menu");
        app.swipe(button, button, Duration::from_millis(600));
    }),
    ("rotated-dark", |app| {
        app.press(KeyCode::Back);
        app.advance(Duration::from_secs(3));
        app.click("rotate");
    }),
];

/// Closes what is open, and opens the next window.
fn back_and_click(app: &mut TestApp, label: &str) {
    app.press(KeyCode::Back);
    app.settle();
    app.click(label);
}

/// Scrolls to a tab, and clicks it.
pub(crate) fn open(app: &mut TestApp, tab: &str) {
    let view = app.find(tab).handle;
    app.act(|cx| {
        let whole = cx.view(view).bounds();
        cx.reveal(view, whole);
    });
    app.click(tab);
}

/// The gallery in memory, and the folder for its settings.
pub(crate) fn in_memory() -> Result<(TestApp, TempDir)> {
    let data = tempfile::tempdir()?;
    Ok((crate::app().configure(|options| options.data_root = Some(data.path().into())).test()?, data))
}

/// The pictures are stills, so windows come and go at once.
fn start() -> Result<(TestApp, TempDir)> {
    let (app, data) = in_memory()?;
    app.server().set_animation_scales(0.0, 0.0);
    Ok((app, data))
}

pub(crate) fn play(folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)
        .map_err(|error| Error::msg(format_args!("cannot create {folder:?}: {error}")))?;
    let (mut app, _data) = start()?;
    for (number, (name, go)) in (1..).zip(STOPS) {
        go(&mut app);
        app.settle();
        app.save_screenshot(folder.join(format!("{number:02}-{name}.png")))?;
    }
    println!("Wrote {} pictures to {}", STOPS.len(), std::path::absolute(folder)?.display());
    Ok(())
}

#[test]
fn every_stop_shows_something_new_and_comes_to_rest() -> Result<()> {
    let (mut app, _data) = start()?;
    let mut seen = Vec::new();
    for (name, go) in STOPS {
        go(&mut app);
        app.settle();
        let picture = app.screenshot()?;
        assert!(app.outcome().is_none() && !seen.contains(&picture), "{name}");
        seen.push(picture);
    }
    app.advance(Duration::from_secs(3));
    assert!(app.is_idle());
    Ok(())
}
