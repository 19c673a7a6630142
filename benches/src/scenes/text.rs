//! Six paragraphs, wrapped again in each frame.

use viewloom::graphics::Size;
use viewloom::prelude::*;

use super::Scene;
use crate::content::{put, resize, screen, sentences, triangle, write};

pub(super) struct Paragraphs {
    size: Size,
    column: Option<Handle<LinearLayout>>,
}

impl Activity for Paragraphs {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let page = screen(cx)?;
        let column = *self.column.insert(put(cx, page, 16, 15, LayoutParams::wrap_content())?);
        cx.edit(column).set_orientation(Axis::Vertical);
        for first in 0..6 {
            let paragraph = cx.create::<TextView>();
            write(&mut cx.edit(paragraph), (16.0, Color::WHITE), &sentences(first, 5));
            // Line spacing does not apply after the last line, which is therefore a pixel taller.
            let params = LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent);
            cx.edit(paragraph).set_layout_params(params.with_margins(Insets::new(
                0,
                if first > 0 { 7 } else { 0 },
                0,
                0,
            )));
            cx.add_view(column, paragraph)?;
        }
        self.change(cx, 0);
        Ok(())
    }
}

impl Scene for Paragraphs {
    fn new(size: Size) -> Self {
        Self { size, column: None }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        if let Some(column) = self.column {
            resize(cx, column, self.size.width - 32 - 4 * triangle(frame, 60), LayoutSize::WrapContent);
        }
    }
}
