//! Values, dates, containers and animation, through their public API.

mod animators;
mod attributes;
mod containers;
#[path = "../screen/mod.rs"]
mod screen;
mod scrolling;
mod snapshots;
mod time;
mod tweens;
mod values;

use std::fmt::Debug;
use std::time::Duration;

use viewloom_view::Handle;

/// Its owner is what has been heard.
type Screen = screen::Screen<Vec<String>>;

fn show(views: &str) -> Screen {
    Screen::new(Vec::new(), views)
}

fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// Whether what is kept with the tests is to be written instead of checked.
fn updates() -> bool {
    std::env::var_os("VIEWLOOM_UPDATE_SNAPSHOTS").is_some_and(|value| value == "1")
}

impl Screen {
    fn listen<E: 'static, V: Debug + 'static>(&mut self, view: Handle<impl Sized>, what: fn(&E) -> V) {
        self.run(|_, cx| {
            cx.on_event(view, move |heard, _, event: &E| heard.push(format!("{:?}", what(event))))
        });
    }

    fn heard(&mut self) -> Vec<String> {
        self.run(|heard, _| std::mem::take(heard))
    }

    /// The same `views` in a new screen, with the state that these have saved.
    fn recreated(&self, views: &str) -> Self {
        let (saved, mut screen) = (self.ui.save_hierarchy_state(self.tree.root()), show(views));
        screen.ui.restore_hierarchy_state(screen.tree.root(), &saved);
        screen.frames(30);
        screen
    }
}
