//! Edits a copy of one note, and returns it.

use viewloom::prelude::*;

use crate::R;
use crate::notebook::Note;

#[derive(Default)]
pub(crate) struct Editor {
    note: Note,
}

impl Start for Editor {
    type Args = Note;

    fn new(note: Note) -> Self {
        Self { note }
    }
}

impl Returns for Editor {
    type Output = Note;
}

impl Editor {
    fn show_color(&self, cx: &mut Cx<Self>, ui: R::views::Editor) {
        let mark = self.note.mark(cx.dp(11.0));
        cx.edit(ui.mark).set_background(mark);
    }
}

impl Activity for Editor {
    fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()> {
        let restore = |saved: &Bundle| {
            Some(Note { id: saved.get("id")?, text: saved.get("text")?, color: saved.get("color")? })
        };
        if let Some(note) = saved.and_then(restore) {
            self.note = note;
        }
        let ui = cx.set_content_view(R::layout::editor)?;
        cx.edit(ui.text).set_text(&self.note.text);
        cx.on_text_changed(ui.text, |this, _, text| text.clone_into(&mut this.note.text));
        cx.on_click(ui.recolor, move |this, cx| {
            this.note.color = this.note.color.wrapping_add(1);
            this.show_color(cx, ui);
        });
        cx.on_click(ui.back, |_, cx| cx.finish());
        cx.on_click(ui.save, |this, cx| cx.finish_with(this.note.clone()));
        cx.on_click(ui.delete, |this, cx| cx.finish_with(Note { id: this.note.id, ..Note::default() }));
        cx.request_focus(ui.text);
        self.show_color(cx, ui);
        Ok(())
    }

    fn on_save_instance_state(&mut self, _: &mut Cx<Self>, state: &mut Bundle) {
        state.put("id", self.note.id);
        state.put("text", &self.note.text);
        state.put("color", self.note.color);
    }
}
