//! The dashboard sliding out as the list slides in.

use viewloom::graphics::{Rect, Size};
use viewloom::prelude::*;

use super::{Scene, dashboard, list};
use crate::content::{put, screen, triangle};

pub(super) struct Slide {
    size: Size,
    pages: Vec<Handle<FrameLayout>>,
}

impl Activity for Slide {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let (screen, whole) = (screen(cx)?, Rect::from_size(self.size));
        for x in [0, whole.right] {
            self.pages.push(put(cx, screen, x, 0, LayoutParams::new(whole.right, whole.bottom))?);
        }
        dashboard::build(cx, self.pages[0], self.size)?;
        list::build(cx, self.pages[1], self.size).map(drop)
    }
}

impl Scene for Slide {
    fn new(size: Size) -> Self {
        Self { size, pages: Vec::new() }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        let shift = self.size.width * triangle(frame, 40) / 40;
        for page in &self.pages {
            cx.edit(*page).set_translation(-shift as f32, 0.0);
        }
    }
}
