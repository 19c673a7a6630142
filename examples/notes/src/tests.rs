use std::path::Path;
use std::time::Duration;

use viewloom::input::Rotation;
use viewloom::prelude::*;
use viewloom::testing::TestApp;

fn boot(data: &Path) -> Result<TestApp> {
    crate::app().configure(|options| options.data_root = Some(data.into())).test()
}

fn write(app: &mut TestApp, text: &str) {
    app.click("New note");
    app.type_text(text);
    app.click("save");
}

#[test]
fn notes_are_written_changed_and_deleted() -> Result<()> {
    let data = tempfile::tempdir()?;
    let mut app = boot(data.path())?;
    write(&mut app, "Shopping\nTea");
    write(&mut app, "Buy");
    app.click("Buy");
    app.tap_keys(" milk");
    app.rotate(Rotation::Deg90);
    app.click("save");
    assert_eq!([app.text("title"), app.text("status")], ["Buy milk", "2 notes"]);
    app.click("Shopping");
    app.click("delete");
    drop(app);
    assert_eq!(boot(data.path())?.text("status"), "1 note");
    Ok(())
}

#[test]
fn a_half_written_note_survives_a_power_cut() -> Result<()> {
    let data = tempfile::tempdir()?;
    let mut app = boot(data.path())?;
    app.click("New note");
    app.type_text("Half a thought");
    app.advance(Duration::from_secs(2));
    drop(app);
    let mut app = boot(data.path())?;
    app.click("save");
    assert_eq!(app.text("title"), "Half a thought");
    Ok(())
}

#[test]
fn settings_darken_the_app_and_export_in_the_background() -> Result<()> {
    let data = tempfile::tempdir()?;
    let mut app = boot(data.path())?;
    write(&mut app, "One");
    app.click("settings");
    app.click("dark");
    app.click("export");
    app.wait_until(|app| app.text("status") == "Written to notes.txt");
    assert_eq!(std::fs::read_to_string(data.path().join("org.viewloom.notes/files/notes.txt"))?, "One\n\n");
    app.press(KeyCode::Back);
    app.settle();
    assert_eq!(app.screenshot()?.pixel(4, 479), Some(Color::rgb(0x16191b)));
    Ok(())
}
