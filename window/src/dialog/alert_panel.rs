//! The two layouts of an alert: the column, and its row of buttons.

use viewloom_graphics::LayoutDirection;
use viewloom_view::{Handle, LayoutCx, MeasureCx, MeasureSpec, Measured, View};

fn shown(cx: &MeasureCx<'_>) -> Vec<Handle> {
    cx.children().filter(|child| !cx.child(*child).is_gone()).collect()
}

/// A column in which the heading and the buttons keep their height, and the rest share what is left.
pub(super) struct AlertPanel {
    pub(super) fixed: Vec<Handle>,
    /// The only child that may make the panel wider than `widest`.
    pub(super) custom: Option<Handle>,
    pub(super) widest: i32,
}

impl View for AlertPanel {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (mut children, tallest) = (shown(cx), MeasureSpec::AtMost(height.size()));
        let mut across = width.size();
        if !width.is_exact() {
            let wishes = children.iter().map(|child| {
                let mut room = self.widest;
                if Some(*child) == self.custom {
                    // The app's view gets more only if it needs it, and not just because it fills any room.
                    room = room.max(cx.measure(*child, MeasureSpec::Unspecified(room), tallest).width());
                }
                let room = room.min(across);
                cx.measure(*child, MeasureSpec::AtMost(room), tallest).width()
            });
            across = wishes.max().unwrap_or(0);
            across = width.resolve(across.max(cx.minimum_size().width));
        }
        let exact = MeasureSpec::Exactly(across);
        // The shortest are served first, so that what they leave goes to those that scroll.
        children.sort_by_cached_key(|child| {
            (!self.fixed.contains(child), cx.measure(*child, exact, tallest).height())
        });
        let mut used = cx.padding().vertical();
        for (index, child) in children.iter().enumerate() {
            let sharers = if self.fixed.contains(child) { 1 } else { children.len() - index };
            let share = (height.size() - used).max(0) / sharers as i32;
            used += cx.measure(*child, exact, MeasureSpec::AtMost(share)).height();
        }
        Measured::new(across, height.resolve(used))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let mut top = cx.padding().top;
        for child in shown(cx) {
            cx.place(child, 0, top);
            top += cx.child(child).measured().height();
        }
    }
}

/// Buttons in a row at the end, with the neutral one at the start; or, if they do not fit, one above another.
#[derive(Default)]
pub(super) struct ButtonBar {
    stacked: bool,
}

impl View for ButtonBar {
    fn child_limit(&self) -> usize {
        3
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let padding = cx.padding();
        let room = (width.size() - padding.horizontal()).max(0);
        let (mut row, mut column) = ((0, 0), (0, 0));
        for button in shown(cx) {
            let size = cx.measure(button, MeasureSpec::AtMost(room), MeasureSpec::Unspecified(0));
            row = (row.0 + size.width(), size.height().max(row.1));
            column = (size.width().max(column.0), column.1 + size.height());
        }
        self.stacked = row.0 > room;
        // A stack asks for all the room, or it might be given so little that its labels wrap.
        let (across, down) = if self.stacked { (room, column.1) } else { row };
        Measured::new(width.resolve(across + padding.horizontal()), height.resolve(down + padding.vertical()))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let (room, neutral) = (cx.content_bounds(), cx.children().next());
        let (mut from_end, mut top) = (0, room.top);
        for button in shown(cx).into_iter().rev() {
            let size = cx.child(button).measured();
            if !self.stacked && Some(button) == neutral {
                from_end = room.width() - size.width();
            }
            let left = match cx.layout_direction() {
                LayoutDirection::Ltr => room.right - from_end - size.width(),
                LayoutDirection::Rtl => room.left + from_end,
            };
            cx.place(button, left, top);
            if self.stacked { top += size.height() } else { from_end += size.width() }
        }
    }
}
