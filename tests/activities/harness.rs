use std::panic::{AssertUnwindSafe, catch_unwind};

use viewloom::prelude::*;

use crate::support::*;

#[derive(Default)]
struct Typist(String);

impl Activity for Typist {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        let button = cx.create::<Button>();
        cx.edit(button).set_text("Hold");
        cx.edit(button).set_content_description("the button");
        cx.on_long_click(button, |this, _| {
            this.0.clear();
            true
        });
        Ok(cx.set_content(button)?)
    }

    fn on_key_down(&mut self, _: &mut Cx<Self>, event: &KeyEvent) -> KeyResponse {
        self.0.extend(event.character());
        KeyResponse::Ignored
    }
}

#[test]
fn text_is_typed_and_a_view_is_held() {
    let mut app = run(app::<Typist>());
    app.type_text("Añ7!");
    assert_eq!(app.update(|typist: &mut Typist, _| typist.0.clone()), "Añ7!");
    app.long_click("the button");
    assert!(app.update(|typist: &mut Typist, _| typist.0.is_empty()));
}

#[test]
fn a_failed_look_up_prints_the_tree() {
    let app = run(app::<Typist>());
    assert!(app.try_find("Held").is_none());
    let panic = catch_unwind(AssertUnwindSafe(|| app.find("Held"))).unwrap_err();
    let message = panic.downcast_ref::<String>().unwrap();
    assert!(
        message.contains("\"Held\"") && message.contains("Button [") && message.contains("\"Hold\""),
        "{message}"
    );
}

#[test]
fn a_snapshot_passes_only_if_it_is_the_same() {
    let folder = tempfile::tempdir().unwrap();
    let (kept, new) = (folder.path().join("a.png"), folder.path().join("a.new.png"));
    let mut app = run(app::<A>());
    assert!(app.check_snapshot(&kept).unwrap_err().to_string().contains("cannot be read"));
    std::fs::rename(&new, &kept).unwrap();
    app.check_snapshot(&kept).unwrap();
    app.push::<A, B>();
    assert!(app.check_snapshot(&kept).unwrap_err().to_string().contains("pixels differ within"));
    assert!(new.exists());
}
