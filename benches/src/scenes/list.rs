//! A thousand rows under a title bar, scrolled a little in each frame.

use viewloom::graphics::{Rect, Size};
use viewloom::prelude::*;

use super::Scene;
use crate::content::{LINE, MUTED, NAMES, icons, label, panel, put, screen, title_bar};

const ROWS: i32 = 1000;
const ROW_HEIGHT: i32 = 56;

struct Row {
    icon: Handle<ImageView>,
    title: Handle<TextView>,
    detail: Handle<TextView>,
}

fn build_row<A: 'static>(cx: &mut Cx<A>, width: i32) -> Result<(Handle<FrameLayout>, Row)> {
    let row = cx.create::<FrameLayout>();
    cx.edit(row).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, ROW_HEIGHT));
    let icon = put(cx, row, 16, 12, LayoutParams::new(32, 32))?;
    let title = label(cx, row, (64, 9), (16.0, Color::WHITE), "")?;
    let detail = label(cx, row, (64, 31), (14.0, MUTED), "")?;
    panel::<PlainView, A>(cx, row, Rect::new(64, ROW_HEIGHT - 1, width, ROW_HEIGHT), LINE)?;
    Ok((row, Row { icon, title, detail }))
}

/// Fills `page` with the list.
pub(super) fn build<A: 'static>(
    cx: &mut Cx<A>,
    page: Handle<FrameLayout>,
    size: Size,
) -> Result<Handle<ListView>> {
    title_bar(cx, page, size.width, "Sensors")?;
    let list = put::<ListView, A>(cx, page, 0, 48, LayoutParams::new(size.width, size.height - 48))?;
    cx.edit(list).set_divider(None);
    cx.edit(list).set_scrollbars(None);
    let icons = icons()?;
    let adapter = Adapter::from_fn(|_| ROWS as usize, |_, position| position).with_built_row(
        move |cx| build_row(cx, size.width).expect("a new row takes children"),
        move |&number, row, cx| {
            cx.edit(row.icon).set_image(icons[number % icons.len()].clone());
            cx.edit(row.title).set_text(format_args!("{} sensor {number}", NAMES[number % NAMES.len()]));
            let (reading, age) = (37 * number % 1000, number % 60);
            cx.edit(row.detail)
                .set_text(format_args!("Last reading {reading} units, updated {age} minutes ago"));
        },
    );
    cx.set_adapter(list, adapter);
    Ok(list)
}

pub(super) struct Scroll {
    size: Size,
    list: Option<Handle<ListView>>,
}

impl Activity for Scroll {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let page = screen(cx)?;
        self.list = Some(build(cx, page, self.size)?);
        Ok(())
    }
}

impl Scene for Scroll {
    fn new(size: Size) -> Self {
        Self { size, list: None }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        let position = |frame: i32| 7 * frame % (ROWS * ROW_HEIGHT - (self.size.height - 48));
        if let Some(list) = self.list {
            cx.edit(list).scroll_list_by(position(frame) - position(frame - 1));
        }
    }
}
