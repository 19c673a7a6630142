//! The notes, behind a content provider that keeps them in a file.

use viewloom::context::Store;
use viewloom::prelude::*;
use viewloom::view::drawable::ShapeDrawable;

const COLORS: [u32; 5] = [0x14b8a6, 0xf59e0b, 0xf43f5e, 0x6366f1, 0x84cc16];

#[derive(Clone, Default)]
pub(crate) struct Note {
    /// 0 until it has been saved.
    pub(crate) id: u32,
    pub(crate) text: String,
    pub(crate) color: u8,
}

impl Note {
    pub(crate) fn uri(&self) -> Uri {
        all_notes().with_appended_path(&self.id.to_string())
    }

    pub(crate) fn mark(&self, radius: i32) -> ShapeDrawable {
        let color = Color::rgb(COLORS[usize::from(self.color) % COLORS.len()]);
        ShapeDrawable::rectangle().with_color(color).with_corner_radius(radius as f32)
    }
}

pub(crate) fn all_notes() -> Uri {
    Uri::parse("content://org.viewloom.notes/notes")
}

/// The most recently changed note is first.
#[derive(Default)]
pub(crate) struct Notebook(Vec<Note>);

impl Notebook {
    fn store(cx: &Cx<Self>) -> Result<Store> {
        Ok(Store::new(cx.files_dir()?, "notes", 1)?)
    }

    /// Takes out the note that `uri` names and puts in `note`. Memory changes only once the disk has.
    fn replace(&mut self, cx: &Cx<Self>, uri: &Uri, note: Option<Note>) -> Result<usize> {
        let (replaced, others): (Vec<_>, Vec<_>) =
            self.0.iter().cloned().partition(|note| note.uri() == *uri);
        let notes: Vec<_> = note.into_iter().chain(others).collect();
        Self::store(cx)?.save(&Vec::from_iter(notes.iter().map(|note| (note.id, &note.text, note.color))))?;
        self.0 = notes;
        Ok(replaced.len())
    }
}

impl ContentProvider for Notebook {
    type Row = Note;
    const AUTHORITY: &str = "org.viewloom.notes";

    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let stored: Vec<(u32, String, u8)> = Self::store(cx)?.load()?.found().unwrap_or_default();
        self.0 = stored.into_iter().map(|(id, text, color)| Note { id, text, color }).collect();
        Ok(())
    }

    fn query(&mut self, _: &mut Cx<Self>, uri: &Uri) -> Result<Vec<Note>> {
        Ok(self.0.iter().filter(|note| *uri == all_notes() || *uri == note.uri()).cloned().collect())
    }

    fn insert(&mut self, cx: &mut Cx<Self>, _: &Uri, note: Note) -> Result<Uri> {
        let note = Note { id: self.0.iter().map(|note| note.id).max().unwrap_or(0) + 1, ..note };
        let uri = note.uri();
        self.replace(cx, &uri, Some(note)).map(|_| uri)
    }

    fn update(&mut self, cx: &mut Cx<Self>, uri: &Uri, note: Note) -> Result<usize> {
        self.replace(cx, uri, Some(note))
    }

    fn delete(&mut self, cx: &mut Cx<Self>, uri: &Uri) -> Result<usize> {
        self.replace(cx, uri, None)
    }
}
