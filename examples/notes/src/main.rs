//! A notebook of three screens. It comes back from a power cut where it was, with the half-written note.

mod editor;
mod exporter;
mod list;
mod notebook;
mod settings;
#[cfg(test)]
mod tests;

use viewloom::prelude::*;

viewloom::include_resources!();

fn app() -> App {
    App::new(R::PACKAGE)
        .provider(notebook::Notebook::default())
        .application(settings::Appearance)
        .activity::<list::NoteList>()
        .declare::<editor::Editor>()
        .declare::<settings::Settings>()
        .persist_tasks()
}

fn main() -> Result<()> {
    app().run()
}
