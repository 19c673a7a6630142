//! A visitors' form. The soft keyboard needs no code: each field's `inputType` chooses its keys.

use viewloom::prelude::*;
use viewloom::widget::events::LinkClicked;

viewloom::include_resources!();

#[derive(Default)]
struct Visit;

impl Activity for Visit {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::visit)?;
        cx.on_event(ui.terms, |_, cx, _: &LinkClicked| Toast::text(cx, R::string::rules).show(cx));
        cx.on_click(ui.submit, move |_, cx| {
            let text = |field: Handle<EditText>| cx.get(field).text().trim().to_owned();
            let (name, email) = (text(ui.name), text(ui.email));
            let checks = [
                (ui.name, !name.is_empty(), R::string::needs_name),
                (ui.email, email.contains('@'), R::string::needs_email),
                (ui.pin, text(ui.pin).len() == 4, R::string::needs_pin),
            ];
            if let Some((field, _, error)) = checks.into_iter().find(|(_, is_right, _)| !is_right) {
                cx.edit(field).set_error(error);
                cx.request_focus(field);
                return;
            }
            let say = |message, about: &str| {
                cx.context().resources().format(message, &[about.into()]).unwrap_or_default()
            };
            println!("signed in: {name:?} {email:?}");
            AlertDialog::new(cx)
                .title(say(R::string::welcome, &name))
                .message(say(R::string::sent, &email))
                .positive(viewloom::android::string::ok, |_, _| {})
                .show(cx);
            [ui.name, ui.email, ui.phone, ui.pin, ui.purpose]
                .into_iter()
                .for_each(|field| cx.edit(field).set_text(""));
        });
        Ok(())
    }
}

fn app() -> App {
    App::new(R::PACKAGE).activity::<Visit>()
}

fn main() -> Result<()> {
    app().run()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_form_is_filled_in_by_touch_alone() -> Result<()> {
        let mut app = app().test()?;
        app.click("submit");
        app.click("name");
        app.tap_keys("Zoë\nzoe@example.org\n\n1234");
        assert_eq!((app.text("name"), app.text("pin")), ("Zoë".into(), "••••".into()));
        app.press(KeyCode::Back);
        app.settle();
        app.click("submit");
        app.settle();
        app.find("Welcome, Zoë");
        Ok(())
    }
}
