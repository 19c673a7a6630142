//! A shelf label, drawn into a buffer that the program owns, as it would be for an e-paper panel.
//!
//! `views-only [FILE.png]` draws it, changes the price, and reports which pixels that changed.

use std::error::Error;

use viewloom_context::Clock;
use viewloom_graphics::{Bitmap, Canvas, PixelFormat, Size};
use viewloom_resources::Configuration;
use viewloom_view::{Ui, ViewTree};
use viewloom_widget::framework;

viewloom_widget::include_resources!();

const PANEL: Size = Size::new(296, 128);

fn main() -> Result<(), Box<dyn Error>> {
    let configuration = Configuration::for_screen(PANEL.width as u32, PANEL.height as u32, 160);
    let resources = framework::resources(Some(R::PACKAGE.table()?), configuration)?;
    let context = framework::context(&resources, None, framework::inflater(R::PACKAGE.classes()).into());

    let mut ui = Ui::new(Clock::system());
    let owner = ui.add_owner((), context);
    let label = ui
        .update(owner, |(), cx| cx.inflate_detached(R::layout::label, None))
        .ok_or("the owner has gone")??;
    let tree = ViewTree::attach(&mut ui, label.root())?;

    let mut panel = Bitmap::new(PANEL, PixelFormat::Rgb565)?;
    for price in ["2.49", "1.99"] {
        ui.edit(label.price).set_text(price);
        let changed = tree.render(&mut ui, &mut Canvas::new(&mut panel))?;
        println!("{price}: send {:?} to the panel", changed.rects());
    }
    if let Some(path) = std::env::args_os().nth(1) {
        std::fs::write(&path, panel.encode_png()?)
            .map_err(|error| format!("cannot write {path:?}: {error}"))?;
    }
    Ok(())
}
