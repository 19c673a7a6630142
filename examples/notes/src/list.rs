//! The first screen: every note.

use viewloom::prelude::*;

use crate::R;
use crate::editor::Editor;
use crate::notebook::{Note, all_notes};
use crate::settings::Settings;

#[derive(Default)]
pub(crate) struct NoteList {
    notes: Vec<Note>,
}

impl NoteList {
    fn refresh(&mut self, cx: &mut Cx<Self>, ui: R::views::NoteList) -> Result<()> {
        self.notes = cx.query(&all_notes())?;
        let count = self.notes.len() as i64;
        let status = cx.context().resources().quantity_string(R::plurals::count, count, &[count.into()])?;
        cx.edit(ui.status).set_text(status);
        cx.edit(ui.list).notify_data_set_changed();
        Ok(())
    }
}

/// A note with nothing in it is deleted.
fn keep(cx: &mut Cx<NoteList>, note: Note) -> Result<()> {
    match (note.text.trim().is_empty(), note.id) {
        (true, _) => cx.delete_rows(&note.uri()).map(drop),
        (false, 0) => cx.insert_row(&all_notes(), note).map(drop),
        (false, _) => cx.update_rows(&note.uri(), note).map(drop),
    }
}

impl Activity for NoteList {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::note_list)?;
        cx.set_list_items(
            ui.list,
            R::layout::note_row,
            |this| &this.notes,
            |note, row, cx| {
                let (title, rest) = note.text.trim().split_once('\n').unwrap_or((note.text.trim(), ""));
                let mark = note.mark(cx.dp(3.0));
                cx.edit(row.mark).set_background(mark);
                cx.edit(row.title).set_text(title);
                cx.edit(row.rest).set_text(rest.trim());
                cx.edit(row.rest).set_visibility(if rest.is_empty() {
                    Visibility::Gone
                } else {
                    Visibility::Visible
                });
            },
        );
        cx.edit(ui.list).set_empty_view(ui.empty);

        cx.on_click(ui.settings, |_, cx| cx.start::<Settings>(()));
        cx.on_click(ui.add, |this, cx| {
            cx.start_for_result::<Editor>(Note { color: this.notes.len() as u8, ..Note::default() });
        });
        cx.on_item_click(ui.list, |this, cx, position| {
            cx.start_for_result::<Editor>(this.notes[position].clone())
        });
        cx.on_result::<Editor>(|_, cx, note| {
            if let Some(note) = note
                && let Err(error) = keep(cx, note.clone())
            {
                // Nothing typed is lost: the editor opens again.
                let message = cx
                    .context()
                    .resources()
                    .format(R::string::not_saved, &[error.to_string().as_str().into()]);
                viewloom::window::Toast::text(cx, message.unwrap_or_default()).show(cx);
                cx.start_for_result::<Editor>(note);
            }
        });
        cx.observe(&all_notes(), move |this, cx| {
            this.refresh(cx, ui).unwrap_or_else(|error| cx.edit(ui.status).set_text(error.to_string()));
        });
        self.refresh(cx, ui)
    }
}
