//! Editing a layout in place.

use proptest::prelude::*;
use viewloom_graphics::*;

use crate::text::{lines, shaped, wrapped};

fn drawn(layout: &TextLayout) -> Bitmap {
    let mut bitmap = Bitmap::new(Size::new(200, 400), PixelFormat::Argb8888).unwrap();
    Canvas::new(&mut bitmap).draw_text_layout(layout, 20, 20, Color::BLACK);
    bitmap
}

fn boundary(text: &str, share: f32) -> usize {
    (0..=(text.len() as f32 * share) as usize).rfind(|at| text.is_char_boundary(*at)).unwrap()
}

fn assert_as_if_new(layout: &TextLayout, style: &TextStyle, options: &LineOptions) -> TextLayout {
    let mut fresh = shaped(layout.text(), style);
    fresh.break_lines(options);
    let bounds = |layout: &TextLayout| {
        (0..layout.line_count()).map(|line| layout.line_bounds(line)).collect::<Vec<_>>()
    };
    assert_eq!(lines(layout), lines(&fresh));
    assert_eq!((bounds(layout), layout.natural_width()), (bounds(&fresh), fresh.natural_width()));
    fresh
}

#[test]
fn typing_shapes_one_paragraph_or_a_part_of_a_long_one() {
    let mut layout = wrapped("one\ntwo words\nthree", 200, |_| {});
    let before = layout.shaped_bytes();
    layout.replace(7..7, "!", &[]);
    assert_eq!(layout.shaped_bytes() - before, "two! words\n".len() as u64);

    let mut layout = wrapped(&"lorem ipsum ".repeat(2000), 200, |_| {});
    let before = layout.shaped_bytes();
    let rows = layout.replace(12_000..12_000, "i", &[]);
    assert!(layout.shaped_bytes() - before < 1000 && rows.len() < 60, "{rows:?}");
}

#[test]
fn a_range_outside_the_text_changes_nothing() {
    let mut layout = wrapped("é", 200, |_| {});
    assert!(layout.replace(1..2, "x", &[]).is_empty() && layout.replace(0..9, "x", &[]).is_empty());
    assert_eq!(layout.text(), "é");
}

proptest! {
    #![proptest_config(crate::config(120))]

    #[test]
    #[cfg(feature = "complex-text")]
    fn an_edited_layout_equals_a_new_one_and_reports_what_changed(
        start in "[abjÅ  \n]{0,30}", width in 20..150, wrap in any::<bool>(),
        edits in prop::collection::vec((0.0f32..1.1, 0usize..4, "[AVj1  \r\n\t\u{301}א(بل]{0,4}|[aj ]{0,3}"), 1..8),
    ) {
        let (style, mut options) = (crate::scripts::worldly(), LineOptions::default());
        (options.width, options.wrap, options.fallback_line_spacing) = (width, wrap, true);
        let mut layout = shaped(&start, &style);
        layout.break_lines(&options);
        for (share, count, text) in edits {
            let at = boundary(layout.text(), share.min(1.0));
            let removed: usize = layout.text()[at..].chars().take(count).map(char::len_utf8).sum();
            let before = drawn(&layout);
            let rows = layout.replace(at..at + removed, &text, &[]);
            let after = drawn(&layout);
            prop_assert!(after == drawn(&assert_as_if_new(&layout, &style, &options)));
            for (y, (old, new)) in (-20..).zip(before.bytes().chunks(800).zip(after.bytes().chunks(800))) {
                prop_assert!(old == new || rows.contains(&y), "row {y} is not in {rows:?}");
            }
        }
    }

    #[test]
    fn edits_inside_a_long_paragraph_keep_the_lines_right(
        words in "([a-fT]{1,9} ){30}", edits in prop::collection::vec((0.0f32..1.0, 0usize..40, "[abV \n]{0,12}"), 1..5),
    ) {
        let (style, mut options) = (TextStyle::new(16.0), LineOptions::default());
        (options.width, options.wrap) = (170, true);
        let mut layout = shaped(&words.repeat(14), &style);
        layout.break_lines(&options);
        for (share, count, text) in edits {
            let at = boundary(layout.text(), share);
            layout.replace(at..(at + count).min(layout.text().len()), &text, &[]);
            assert_as_if_new(&layout, &style, &options);
        }
    }
}
