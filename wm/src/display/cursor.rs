//! The mouse pointer. It is in the frame only while that is being presented, so a lone window still draws straight
//! into the frame, and screenshots lack it.

use viewloom_graphics::{Bitmap, Canvas, Color, Paint, Point, Rect};

/// The arrow at 160 dpi: `#` is its outline and `.` its body.
const ARROW: [&str; 19] = [
    "#",
    "##",
    "#.#",
    "#..#",
    "#...#",
    "#....#",
    "#.....#",
    "#......#",
    "#.......#",
    "#........#",
    "#.........#",
    "#..........#",
    "#......#####",
    "#...#..#",
    "#..# #..#",
    "#.#  #..#",
    "##    #..#",
    "      #..#",
    "       ##",
];
const WIDTH: i32 = 12;

#[derive(Debug)]
pub(crate) struct Cursor {
    tip: Option<Point>,
    scale: i32,
    beneath: Option<Bitmap>,
}

impl Cursor {
    pub(super) fn new(dpi: u32) -> Self {
        Self { tip: None, scale: ((dpi + 40) / 160).max(1) as i32, beneath: None }
    }

    /// Moves or hides it, and returns what must be presented again.
    pub(crate) fn move_to(&mut self, tip: Option<Point>) -> [Rect; 2] {
        let before = self.area();
        if std::mem::replace(&mut self.tip, tip) == tip { [Rect::EMPTY; 2] } else { [before, self.area()] }
    }

    fn area(&self) -> Rect {
        let (width, height) = (WIDTH * self.scale, ARROW.len() as i32 * self.scale);
        self.tip.map_or(Rect::EMPTY, |tip| Rect::from_xywh(tip.x, tip.y, width, height))
    }

    /// Runs `show` with the arrow in `frame`.
    pub(super) fn over(&mut self, frame: &mut Bitmap, show: impl FnOnce(&Bitmap)) {
        let (area, paint) = (self.area(), Paint::default());
        if self.tip.is_some() && self.beneath.is_none() {
            self.beneath = Bitmap::new(area.size(), frame.format()).ok();
        }
        let Some(beneath) = self.beneath.as_mut().filter(|_| self.tip.is_some()) else { return show(frame) };
        Canvas::new(beneath).draw_bitmap(frame, -area.left, -area.top, &paint);
        let mut canvas = Canvas::new(frame);
        for (y, row) in (0..).zip(ARROW) {
            for (x, mark) in (0..).zip(row.bytes()).filter(|&(_, mark)| mark != b' ') {
                let dot = Rect::from_xywh(
                    area.left + x * self.scale,
                    area.top + y * self.scale,
                    self.scale,
                    self.scale,
                );
                canvas.fill_rect(dot, if mark == b'#' { Color::WHITE } else { Color::BLACK });
            }
        }
        drop(canvas);
        show(frame);
        Canvas::new(frame).draw_bitmap(beneath, area.left, area.top, &paint);
    }
}

#[cfg(test)]
mod tests {
    use viewloom_graphics::{PixelFormat, Size};

    use super::*;

    #[test]
    fn the_arrow_is_shown_at_the_edge_too_and_leaves_no_trace() {
        let mut frame = Bitmap::new(Size::new(20, 20), PixelFormat::Rgb565).unwrap();
        Canvas::new(&mut frame).clear(Color::from_argb(0xff_20_80_c0));
        let (before, mut cursor) = (frame.clone(), Cursor::new(160));
        assert_eq!(cursor.move_to(Some(Point::new(15, 16)))[1], Rect::from_xywh(15, 16, 12, 19));
        cursor.over(&mut frame, |shown| {
            assert_eq!([shown.pixel(15, 16), shown.pixel(16, 18)], [Some(Color::WHITE), Some(Color::BLACK)]);
        });
        assert_eq!(frame, before);
    }
}
