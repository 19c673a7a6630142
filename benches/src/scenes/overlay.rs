//! A dialog that moves and fades over the dimmed dashboard.

use viewloom::graphics::{Rect, Size};
use viewloom::prelude::*;
use viewloom::view::drawable::{Drawable, ShapeDrawable};

use super::{Scene, dashboard};
use crate::content::{
    BACKGROUND, LINE, PAPER, accent, label, panel, resize, rounded, screen, sentences, triangle,
};

pub(super) struct Overlay {
    size: Size,
    /// The dialog, and then its buttons.
    shapes: Vec<Handle<FrameLayout>>,
    labels: Vec<(Handle<TextView>, Color)>,
}

impl Activity for Overlay {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let (page, Size { width, height }) = (screen(cx)?, self.size);
        dashboard::build(cx, page, self.size)?;
        panel::<PlainView, Self>(cx, page, Rect::from_size(self.size), Color::BLACK.with_alpha(128))?;
        let dialog = panel(
            cx,
            page,
            Rect::from_xywh((width - 400) / 2, (height - 240) / 2, 400, 240),
            rounded(PAPER, 16.0),
        )?;
        let title = label(cx, dialog, (24, 24), (20.0, BACKGROUND), "Restart the system?")?;
        let message = label(cx, dialog, (24, 64), (16.0, LINE), &sentences(2, 2))?;
        resize(cx, message, 352, LayoutSize::WrapContent);
        (self.shapes, self.labels) = (vec![dialog], vec![(title, BACKGROUND), (message, LINE)]);
        for (x, color, text) in [(144, LINE, "Cancel"), (266, accent(5), "Restart")] {
            let button = panel(cx, dialog, Rect::from_xywh(x, 176, 110, 40), rounded(color, 8.0))?;
            self.shapes.push(button);
            self.labels.push((label(cx, button, (30, 11), (16.0, Color::WHITE), text)?, Color::WHITE));
        }
        self.change(cx, 0);
        Ok(())
    }
}

impl Scene for Overlay {
    fn new(size: Size) -> Self {
        Self { size, shapes: Vec::new(), labels: Vec::new() }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        let step = triangle(frame, 30);
        let alpha = (75 + 6 * step) as u8;
        cx.edit(self.shapes[0]).set_translation(0.0, (60 - 2 * step) as f32);
        for shape in &self.shapes {
            cx.edit(*shape).edit_background(|background: &mut ShapeDrawable| background.set_alpha(alpha));
        }
        for (label, color) in &self.labels {
            cx.edit(*label).set_text_color(color.with_alpha(alpha));
        }
    }
}
