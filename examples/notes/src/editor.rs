//! Edits a copy of one note, and returns it.

use viewloom::input::KeyAction;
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
    fn change(&mut self, cx: &mut Cx<Self>, ui: R::views::Editor, change: impl FnOnce(&mut Note)) {
        change(&mut self.note);
        let mark = self.note.mark(cx.dp(11.0));
        cx.edit(ui.mark).set_background(mark);
        cx.edit(ui.text).set_text(&self.note.text);
        cx.edit(ui.sheet).smooth_scroll_to(i32::MAX);
    }
}

fn add_word(text: &mut String, word: &str) {
    if text.ends_with(|last: char| !last.is_whitespace()) {
        text.push(' ');
    }
    text.push_str(word);
}

fn erase_word(text: &mut String) {
    text.truncate(text.trim_end().trim_end_matches(|last: char| !last.is_whitespace()).trim_end().len());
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
        for word in cx.context().resources().string_array(R::array::words)? {
            let button = cx.create::<Button>();
            cx.edit(button).set_text(&word);
            cx.add_view(ui.words, button)?;
            cx.on_click(button, move |this, cx| this.change(cx, ui, |note| add_word(&mut note.text, &word)));
        }
        cx.on_key(ui.text, move |this, cx, key| {
            let erases = key.code() == KeyCode::Del;
            let typed = key.character().filter(|typed| *typed == '\n' || !typed.is_control());
            if key.action() == KeyAction::Down && (erases || typed.is_some()) {
                this.change(
                    cx,
                    ui,
                    |note| if erases { _ = note.text.pop() } else { note.text.extend(typed) },
                );
            }
            erases || typed.is_some()
        });
        cx.on_click(ui.erase, move |this, cx| this.change(cx, ui, |note| erase_word(&mut note.text)));
        cx.on_click(ui.recolor, move |this, cx| {
            this.change(cx, ui, |note| note.color = note.color.wrapping_add(1))
        });
        cx.on_click(ui.back, |_, cx| cx.finish());
        cx.on_click(ui.save, |this, cx| cx.finish_with(this.note.clone()));
        cx.on_click(ui.delete, |this, cx| cx.finish_with(Note { id: this.note.id, ..Note::default() }));
        cx.request_focus(ui.text);
        self.change(cx, ui, |_| ());
        Ok(())
    }

    fn on_save_instance_state(&mut self, _: &mut Cx<Self>, state: &mut Bundle) {
        state.put("id", self.note.id);
        state.put("text", &self.note.text);
        state.put("color", self.note.color);
    }
}
