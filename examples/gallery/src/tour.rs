//! A walk through the gallery that takes a picture at each stop.

use std::path::Path;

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
    ("text", |app| app.click("tab_text")),
    ("pictures", |app| app.click("tab_pictures")),
    ("layouts", |app| app.click("tab_layouts")),
    ("overview-dark", |app| {
        app.click("tab_overview");
        app.click("night");
    }),
    ("keypad-dark", |app| {
        app.click("tab_buttons");
        [KeyCode::DpadDown, KeyCode::DpadDown, KeyCode::DpadRight].into_iter().for_each(|key| app.press(key));
    }),
];

pub(crate) fn play(folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)
        .map_err(|error| Error::msg(format_args!("cannot create {folder:?}: {error}")))?;
    let mut app = crate::app().test()?;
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
    let mut app = crate::app().test()?;
    let mut seen = Vec::new();
    for (name, go) in STOPS {
        go(&mut app);
        app.settle();
        let picture = app.screenshot()?;
        assert!(app.outcome().is_none() && !seen.contains(&picture), "{name}");
        seen.push(picture);
    }
    assert!(app.is_idle());
    Ok(())
}
