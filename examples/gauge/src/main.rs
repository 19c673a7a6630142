//! Three instruments, drawn by a custom view and arranged by a custom layout.

mod gauge;
mod tiles;

use gauge::Turned;
use viewloom::prelude::*;

viewloom::include_resources!();

#[derive(Default)]
struct Panel;

impl Activity for Panel {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::panel)?;
        for gauge in [ui.pressure, ui.speed, ui.heat] {
            cx.on_event(gauge, move |_, cx, Turned(reading): &Turned| {
                let name = cx.view(gauge).content_description().unwrap_or_default();
                let text =
                    cx.context().resources().format(R::string::reading, &[name.into(), (*reading).into()]);
                cx.edit(ui.status).set_text(text.unwrap_or_else(|error| error.to_string()));
            });
        }
        Ok(())
    }
}

fn main() -> Result<()> {
    App::new(R::PACKAGE).activity::<Panel>().run()
}

#[test]
fn touch_and_keys_turn_a_needle() -> Result<()> {
    let mut app = App::new(R::PACKAGE).activity::<Panel>().test()?;
    let [x, y] = app.center_of("speed");
    app.tap(x, y - 80.0);
    assert_eq!(app.text("status"), "Speed is now 1500");
    app.press(KeyCode::Tab);
    app.press(KeyCode::DpadRight);
    assert_eq!(app.text("status"), "Pressure is now 135");
    Ok(())
}
