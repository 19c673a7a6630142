//! The dashboard sliding out as the list slides in.

use viewloom::graphics::Size;
use viewloom::prelude::*;

use super::{Scene, dashboard, list};
use crate::content::{put, screen, triangle};

pub(super) struct Slide {
    size: Size,
    screen: Option<Handle<FrameLayout>>,
}

impl Activity for Slide {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let (screen, Size { width, height }) = (*self.screen.insert(screen(cx)?), self.size);
        let first = put(cx, screen, 0, 0, LayoutParams::new(width, height))?;
        let second = put(cx, screen, width, 0, LayoutParams::new(width, height))?;
        dashboard::build(cx, first, self.size)?;
        list::build(cx, second, self.size).map(drop)
    }
}

impl Scene for Slide {
    fn new(size: Size) -> Self {
        Self { size, screen: None }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        let shift = self.size.width * triangle(frame, 40) / 40;
        if let Some(screen) = self.screen {
            cx.edit(screen).scroll_to(shift, 0);
        }
    }
}
