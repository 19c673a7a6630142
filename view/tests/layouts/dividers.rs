//! The lines between a LinearLayout's children.

use viewloom_graphics::{Bitmap, Canvas, Color, LayoutDirection, PixelFormat, Size};
use viewloom_view::{Axis, LayoutParams, LinearLayout, PlainView, ShowDividers, Visibility};

use crate::stage::Stage;

const COLORS: [(char, Color); 3] =
    [('|', Color::WHITE), ('a', Color::rgb(0xFF_0000)), ('b', Color::rgb(0xFF))];

/// Draws children `a` and `b`, with a gone one before each, and spells out the pixels along the axis at
/// `across`.
fn picture(axis: Axis, direction: LayoutDirection, show: ShowDividers, across: i32) -> String {
    let mut divider = Bitmap::new(Size::new(1, 1), PixelFormat::Xrgb8888).unwrap();
    Canvas::new(&mut divider).clear(COLORS[0].1);
    let (mut stage, root) = Stage::of(LinearLayout::new(axis));
    stage.ui.edit(root).set_dividers(divider, show, 1);
    stage.ui.edit(root).set_layout_direction(direction);
    for (_, color) in &COLORS[1..] {
        let (width, height) = axis.orient(2, 3);
        let [gone, shown] =
            [(); 2].map(|()| stage.add(root, PlainView::default(), LayoutParams::new(width, height)));
        stage.ui.edit(gone).set_visibility(Visibility::Gone);
        stage.ui.edit(shown).set_background_color(*color);
    }
    let (width, height) = axis.orient(9, 3);
    let mut screen = Bitmap::new(Size::new(width, height), PixelFormat::Xrgb8888).unwrap();
    stage.tree().render(&mut stage.ui, &mut Canvas::new(&mut screen)).unwrap();
    let pixels = (0..9).map(|along| axis.orient(along, across)).map(|(x, y)| screen.pixel(x, y));
    pixels
        .map(|pixel| COLORS.iter().find(|entry| Some(entry.1) == pixel).map_or('.', |entry| entry.0))
        .collect()
}

#[test]
fn dividers_take_room_where_they_are_shown() {
    for (show, expected) in [
        (ShowDividers::BEGINNING, "|aabb...."),
        (ShowDividers::MIDDLE, "aa|bb...."),
        (ShowDividers::END, "aabb|...."),
        (ShowDividers::all(), "|aa|bb|.."),
    ] {
        assert_eq!(picture(Axis::Horizontal, LayoutDirection::Ltr, show, 1), expected);
        assert_eq!(picture(Axis::Vertical, LayoutDirection::Rtl, show, 1), expected);
        let mirrored: String = expected.chars().rev().collect();
        assert_eq!(picture(Axis::Horizontal, LayoutDirection::Rtl, show, 1), mirrored);
    }
}

#[test]
fn padding_shortens_a_divider_at_both_ends() {
    for across in [0, 2] {
        assert_eq!(
            picture(Axis::Horizontal, LayoutDirection::Ltr, ShowDividers::MIDDLE, across),
            "aa.bb...."
        );
    }
}
