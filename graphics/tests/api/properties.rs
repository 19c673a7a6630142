use proptest::prelude::*;
use proptest::sample::select;
use viewloom_graphics::*;

use crate::config;
use crate::scene::{FORMATS, SIZE, Step, extreme_numbers, ordinary_numbers, pattern, play, steps};

fn clips() -> impl Strategy<Value = Rect> {
    (0..45, 0..35, 1..45, 1..35).prop_map(|(x, y, width, height)| Rect::from_xywh(x, y, width, height))
}

/// The bytes of a pixel, without the one that XRGB leaves unspecified.
fn stored(bitmap: &Bitmap, x: i32, y: i32) -> &[u8] {
    let size = bitmap.format().bytes_per_pixel();
    let meaningful = if bitmap.format() == PixelFormat::Xrgb8888 { 3 } else { size };
    &bitmap.bytes()[y as usize * bitmap.stride() + x as usize * size..][..meaningful]
}

fn positions() -> impl Iterator<Item = (i32, i32)> {
    (0..SIZE.height).flat_map(|y| (0..SIZE.width).map(move |x| (x, y)))
}

fn assert_clip_changes_nothing(format: PixelFormat, clip: Rect, steps: &[Step]) {
    let before = pattern(SIZE, format);
    let (mut full, mut partial) = (before.clone(), before.clone());
    play(&mut Canvas::new(&mut full), steps);
    let mut canvas = Canvas::new(&mut partial);
    canvas.clip_rect(clip);
    play(&mut canvas, steps);
    for (x, y) in positions() {
        let expected = if clip.contains(x, y) { &full } else { &before };
        assert_eq!(stored(&partial, x, y), stored(expected, x, y), "at ({x}, {y})");
    }
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn a_clipped_draw_equals_the_full_one_inside_and_touches_nothing_outside(
        format in select(&FORMATS[..]), clip in clips(), steps in steps(ordinary_numbers()),
    ) {
        assert_clip_changes_nothing(format, clip, &steps);
    }

    #[test]
    fn extreme_numbers_neither_panic_nor_leave_the_clip(
        format in select(&FORMATS[..]), clip in clips(), steps in steps(extreme_numbers()),
    ) {
        let before = pattern(SIZE, format);
        let mut after = before.clone();
        let mut canvas = Canvas::new(&mut after);
        canvas.clip_rect(clip);
        play(&mut canvas, &steps);
        prop_assert!(positions().all(|(x, y)| clip.contains(x, y) || stored(&after, x, y) == stored(&before, x, y)));
    }
}

proptest! {
    #![proptest_config(config(300))]

    // Scrolling by moving pixels relies on this.
    #[test]
    fn a_whole_pixel_translation_moves_the_picture_exactly(
        format in select(&FORMATS[..]), (dx, dy) in (0..70, 0..70), steps in steps(ordinary_numbers()),
    ) {
        let draw = |dx: i32, dy: i32| {
            let mut bitmap = Bitmap::new(Size::new(SIZE.width + dx, SIZE.height + dy), format).unwrap();
            let mut canvas = Canvas::new(&mut bitmap);
            canvas.translate(dx as f32, dy as f32);
            play(&mut canvas, &steps);
            bitmap
        };
        let (still, moved) = (draw(0, 0), draw(dx, dy));
        prop_assert_eq!(positions().find(|&(x, y)| stored(&still, x, y) != stored(&moved, x + dx, y + dy)), None);
    }

    #[test]
    fn a_translucent_round_rect_paints_each_pixel_once_and_matches_its_path(
        (width, height, border) in (1..40, 1..40, 0..5), radii in prop::array::uniform4(0..50),
    ) {
        let (rect, half) = (RectF::from(Rect::from_xywh(2, 2, width, height)), Color::WHITE.with_alpha(128));
        let radii = CornerRadii::from(radii.map(|radius| radius as f32 / 2.0));
        let mut fast = Bitmap::new(SIZE, PixelFormat::Argb8888).unwrap();
        let mut exact = fast.clone();
        Canvas::new(&mut fast).draw_bordered_round_rect(rect, radii, half, border as f32, half);
        Canvas::new(&mut exact).draw_path(Path::new().add_round_rect(rect, radii), &Paint::fill(half));
        for (x, y) in positions() {
            let [fast, exact] = [&fast, &exact].map(|bitmap| stored(bitmap, x, y)[3]);
            prop_assert!(fast.abs_diff(exact) <= 32, "{} against {} at ({}, {})", fast, exact, x, y);
        }
    }
}
