//! An app with an input method of its own: type `privet` and it composes `привет`.

mod spelling;
mod translit;

use viewloom::prelude::*;

#[derive(Default)]
struct Letter;

impl Activity for Letter {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let field = cx.create::<EditText>();
        cx.edit(field).set_hint("Type privet");
        cx.edit(field).set_gravity(Gravity::TOP);
        cx.edit(field).set_content_description("letter");
        cx.set_content(field)?;
        cx.request_focus(field);
        cx.show_soft_input(field, ShowMode::Explicit);
        Ok(())
    }
}

fn app() -> App {
    App::without_resources().activity::<Letter>().input_method::<translit::Translit>()
}

fn main() -> Result<()> {
    app().run()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_compose_and_a_candidate_or_a_space_commits() -> Result<()> {
        let mut app = app().test()?;
        app.tap_keys("privet mis");
        assert_eq!(app.text("letter"), "привет мис");
        app.tap_keys("h");
        assert_eq!(app.text("letter"), "привет миш", "the next letter changes what was composed");
        let keyboard = app.soft_keyboard().expect("it shows").1;
        app.tap(600.0, keyboard.top as f32 + 90.0);
        app.type_text("da.");
        assert_eq!(app.text("letter"), "привет mish да.");
        Ok(())
    }
}
