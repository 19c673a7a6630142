//! A button that adds one.

use viewloom::prelude::*;

viewloom::include_resources!();

#[derive(Default)]
struct Counter {
    count: u32,
}

impl Activity for Counter {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::counter)?;
        cx.on_click(ui.add, move |this, cx| {
            this.count += 1;
            cx.edit(ui.total).set_text(this.count.to_string());
        });
        Ok(())
    }
}

fn main() -> Result<()> {
    App::new(R::PACKAGE).activity::<Counter>().run()
}

#[test]
fn a_tap_in_the_middle_or_a_key_adds_one() -> Result<()> {
    let mut app = App::new(R::PACKAGE).activity::<Counter>().test()?;
    assert_eq!(app.text("total"), "0");
    app.tap(400.0, 240.0);
    assert_eq!(app.text("total"), "1");
    // The first key only brings the focus back.
    app.press(KeyCode::DpadDown);
    app.press(KeyCode::Enter);
    assert_eq!(app.text("total"), "2");
    app.settle();
    assert!(app.is_idle());
    Ok(())
}
