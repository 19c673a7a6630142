//! Twelve cards under a title bar: drawn in full, or with one number changing.

use viewloom::graphics::{Rect, Size};
use viewloom::prelude::*;

use super::Scene;
use crate::content::{
    BACKGROUND, CARD, LINE, MUTED, NAMES, accent, icons, label, panel, picture, resize, rounded, screen,
    title_bar,
};

/// Fills `page` with the dashboard, and returns each card's number.
pub(super) fn build<A: 'static>(
    cx: &mut Cx<A>,
    page: Handle<FrameLayout>,
    size: Size,
) -> Result<Vec<Handle<TextView>>> {
    title_bar(cx, page, size.width, "Dashboard")?;
    let (width, height, icons) = ((size.width - 60) / 4, (size.height - 96) / 3, icons()?);
    let mut numbers = Vec::new();
    for ((index, name), icon) in (0..).zip(NAMES).zip(icons.iter().cycle()) {
        let frame =
            Rect::from_xywh(12 + index % 4 * (width + 12), 60 + index / 4 * (height + 12), width, height);
        let card = panel(cx, page, frame, rounded(CARD, 12.0).with_stroke(1, LINE))?;
        label(cx, card, (12, 18), (16.0, MUTED), name)?;
        picture(cx, card, width - 44, 12, icon)?;

        let number = label(cx, card, (12, 52), (28.0, Color::WHITE), &(1000 + 731 * index).to_string())?;
        resize(cx, number, 64, 32);
        numbers.push(number);

        let track =
            panel(cx, card, Rect::from_xywh(12, height - 20, width - 24, 8), rounded(BACKGROUND, 4.0))?;
        let level = Rect::new(0, 0, (width - 24) * (15 + 7 * index) / 100, 8);
        panel::<PlainView, A>(cx, track, level, rounded(accent(index), 4.0))?;
    }
    Ok(numbers)
}

pub(super) struct Dashboard {
    size: Size,
    page: Option<Handle<FrameLayout>>,
}

impl Activity for Dashboard {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let page = *self.page.insert(screen(cx)?);
        build(cx, page, self.size).map(drop)
    }
}

impl Scene for Dashboard {
    const REDRAWS_ALL: bool = true;

    fn new(size: Size) -> Self {
        Self { size, page: None }
    }

    fn change(&mut self, cx: &mut Cx<Self>, _frame: i32) {
        if let Some(page) = self.page {
            cx.edit(page).invalidate();
        }
    }
}

pub(super) struct Tick {
    size: Size,
    numbers: Vec<Handle<TextView>>,
}

impl Activity for Tick {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let page = screen(cx)?;
        self.numbers = build(cx, page, self.size)?;
        self.change(cx, 0);
        Ok(())
    }
}

impl Scene for Tick {
    fn new(size: Size) -> Self {
        Self { size, numbers: Vec::new() }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        cx.edit(self.numbers[5]).set_text(format_args!("{}", 1000 + 37 * frame % 9000));
    }
}
