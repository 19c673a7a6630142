//! A service that writes the notes to a text file, whichever screen is showing by the time that it is done.

use viewloom::prelude::*;

use crate::R;
use crate::notebook::{Note, all_notes};

/// Broadcast when an export has ended, with a message for the user.
pub(crate) const EXPORTED: &str = "org.viewloom.notes.EXPORTED";
const FILE: &str = "notes.txt";

#[derive(Default)]
pub(crate) struct Exporter;

fn begin(cx: &mut Cx<Exporter>, id: u64) -> Result<()> {
    let (notes, folder, poster) = (cx.query::<Note>(&all_notes())?, cx.files_dir()?, cx.poster());
    std::thread::spawn(move || {
        let written =
            folder.write(FILE, notes.into_iter().map(|note| note.text + "\n\n").collect::<String>());
        poster.post(move |_, cx| end(cx, id, written.map_err(Into::into)));
    });
    Ok(())
}

fn end(cx: &mut Cx<Exporter>, id: u64, outcome: Result<()>) {
    let message =
        outcome.and_then(|()| Ok(cx.context().resources().format(R::string::exported, &[FILE.into()])?));
    let message = message.unwrap_or_else(|error| error.to_string());
    cx.send_broadcast(Intent::new(EXPORTED).with_extra(Intent::EXTRA_TEXT, message));
    cx.stop_self_after(id);
}

impl Service for Exporter {
    type Command = ();

    fn on_start_command(&mut self, cx: &mut Cx<Self>, _: Option<()>, id: u64) -> Restart {
        begin(cx, id).unwrap_or_else(|error| end(cx, id, Err(error)));
        Restart::Redeliver
    }
}
