//! An activity that shows a layout given as text.

use std::time::Duration;

pub(crate) use viewloom::graphics::Rect;
pub(crate) use viewloom::input::{KeyAction, Modifiers};
pub(crate) use viewloom::prelude::*;
use viewloom::resources::LayoutId;
use viewloom::resources::compiler::Compiler;
pub(crate) use viewloom::testing::TestApp;
use viewloom::view::Package;
pub(crate) use viewloom::widget::Key;
pub(crate) use viewloom::wm::WindowType;

pub(crate) const PAUSE: Duration = Duration::from_millis(600);

#[derive(Default)]
pub(crate) struct Form {
    pub(crate) heard: Vec<String>,
}

impl Activity for Form {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        let layout: LayoutId = cx.context().resources().find("main").unwrap();
        cx.set_content_view(layout)?;
        Ok(())
    }
}

/// An app whose layout is `xml`, in which `ROW` stands for the usual sizes. `manifest` goes inside `<application>`.
pub(crate) fn app_of(xml: &str, manifest: &str) -> App {
    let namespace = r#" xmlns:a="http://schemas.android.com/apk/res/android""#;
    let mut xml = xml.replace("ROW", r#"a:layout_width="match_parent" a:layout_height="wrap_content""#);
    xml.insert_str(xml.find(' ').unwrap(), namespace);
    let manifest = format!(
        r#"<manifest{namespace} package="test"><application a:supportsRtl="true">{manifest}</application></manifest>"#
    );
    let compiled =
        Compiler::in_memory().file("layout/main.xml", xml).file("AndroidManifest.xml", manifest).compile();
    assert!(!compiled.has_errors(), "{:?}", compiled.diagnostics());
    let table = compiled.table().as_bytes().to_vec().leak();
    App::new(Package::new("test", table, viewloom::widget::framework::ALL_CLASSES))
        .activity::<Form>()
        .configure(|options| options.animation_scale = 0.0)
}

/// A column of fields `f0`, `f1` and so on, with these attributes.
pub(crate) fn column(fields: &[&str]) -> String {
    let fields = fields
        .iter()
        .enumerate()
        .map(|(index, own)| format!(r#"<EditText a:id="@+id/f{index}" ROW {own} />"#));
    format!(r#"<LinearLayout ROW a:orientation="vertical">{}</LinearLayout>"#, fields.collect::<String>())
}

pub(crate) fn started(app: App) -> TestApp {
    let mut app = app.test().unwrap();
    app.settle();
    app
}

/// The first field has been tapped.
pub(crate) fn form(fields: &[&str]) -> TestApp {
    let mut app = started(app_of(&column(fields), ""));
    app.click("f0");
    app.advance(PAUSE);
    app
}

pub(crate) fn field(app: &TestApp, id: &str) -> Handle<EditText> {
    app.ui().cast(app.find(id).handle).unwrap()
}

/// The text of `f0`, with `|` at the caret or `[` and `]` around the selection.
pub(crate) fn marked(app: &TestApp) -> String {
    let field = app.ui().get(field(app, "f0"));
    let (text, selection) = (field.text(), field.selection());
    let middle = if selection.is_empty() { "|".into() } else { format!("[{}]", &text[selection.clone()]) };
    format!("{}{middle}{}", &text[..selection.start], &text[selection.end..])
}

pub(crate) fn edit(app: &mut TestApp, id: &str, change: impl FnOnce(&mut EditText)) {
    let field = field(app, id);
    app.act(|cx| change(&mut cx.edit(field)));
}

pub(crate) fn chord(app: &mut TestApp, modifiers: Modifiers, code: KeyCode) {
    for action in [KeyAction::Down, KeyAction::Up] {
        app.inject(KeyEvent::new(action, code, app.ui().now()).with_modifiers(modifiers));
    }
}

pub(crate) fn heard(app: &mut TestApp) -> Vec<String> {
    app.update(|form: &mut Form, _| std::mem::take(&mut form.heard))
}

/// The frames of the handles, the toolbar and the error, from left to right.
pub(crate) fn floating(app: &mut TestApp) -> Vec<Rect> {
    app.settle();
    let windows = app
        .server()
        .windows()
        .into_iter()
        .filter(|window| window.window_type == WindowType::APPLICATION_SUB_PANEL);
    let mut frames: Vec<Rect> = windows.map(|window| window.frame.rect).collect();
    frames.sort_by_key(|frame| (frame.width() > 50, frame.left));
    frames
}

pub(crate) fn middle(area: Rect) -> [f32; 2] {
    [(area.left + area.right) as f32 / 2.0, (area.top + area.bottom) as f32 / 2.0]
}

/// Saves a picture if `TEXT_PICTURES` names a folder, to look at.
pub(crate) fn picture(app: &mut TestApp, name: &str) {
    if let Some(folder) = std::env::var_os("TEXT_PICTURES") {
        app.flush();
        app.save_screenshot(std::path::Path::new(&folder).join(format!("{name}.png"))).unwrap();
    }
}
