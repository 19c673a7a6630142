//! A picture with which to check a new board: the colours' order, the rotation, touch and the key layout.
//!
//! It prints what happens to it. Typing `panic` and Enter shows what a crash leaves behind.

use viewloom::input::KeyEvent;
use viewloom::prelude::*;
use viewloom::view::KeyResponse;

viewloom::include_resources!();

#[derive(Default)]
struct TestCard {
    status: Option<Handle<TextView>>,
    line: String,
}

impl TestCard {
    fn report(&self, cx: &mut Cx<Self>, news: String) {
        println!("{news}");
        self.status.inspect(|status| cx.edit(*status).set_text(news));
    }
}

impl Activity for TestCard {
    fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::card)?;
        self.status = Some(ui.status);
        for (corner, name) in [(ui.red, "red"), (ui.green, "green"), (ui.blue, "blue"), (ui.white, "white")] {
            cx.on_click(corner, move |this, cx| this.report(cx, format!("tapped {name}")));
            cx.edit(corner).set_focusable(false);
        }
        println!("{}", if saved.is_some() { "restored" } else { "created" });
        Ok(())
    }

    fn on_key_down(&mut self, cx: &mut Cx<Self>, key: &KeyEvent) -> KeyResponse {
        self.line.extend(key.character());
        if key.code() == KeyCode::Enter {
            let line = std::mem::take(&mut self.line);
            assert!(line != "panic", "as asked");
            self.report(cx, format!("typed {line}"));
        }
        KeyResponse::Ignored
    }

    fn on_resume(&mut self, _: &mut Cx<Self>) {
        println!("resumed");
    }

    fn on_stop(&mut self, _: &mut Cx<Self>) {
        println!("stopped");
    }
}

fn main() -> Result<()> {
    App::new(R::PACKAGE).activity::<TestCard>().persist_tasks().run()
}
