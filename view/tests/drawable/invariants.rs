//! What holds for every drawable, checked on `samples.txt` and on mutations of it.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use viewloom_graphics::{Bitmap, Canvas, Color, LayoutDirection, PixelFormat, PointF, Rect, Size};
use viewloom_resources::{StateSet, Theme};
use viewloom_view::drawable::Drawable;

use crate::support::*;

const SAMPLES: &str = include_str!("samples.txt");
const SIDE: i32 = 48;
const BOUNDS: Rect = Rect::new(5, 7, 44, 38);
const ODD_VALUES: &[&str] = &[
    "",
    "0",
    "-1",
    "1e38",
    "-1e38",
    "1e-40",
    "2147483647",
    "-2147483648",
    "8000000",
    "NaN",
    "@null",
    "@drawable/it",
    "true",
];

fn app_with(source: &str) -> Theme {
    let images = [
        ("drawable/pixels.png", png("rgb bwr")),
        ("drawable/frame.9.png", png("..##.. ..rr.. #rgbr. .?rr?. ......")),
    ];
    app(160, &[&images[..], &[("drawable/it.xml", xml(source))]].concat())
}

/// Leaves a drawable in the middle of whatever it animates.
fn stir(drawable: &mut dyn Drawable) {
    paint(drawable, 9, 9);
    drawable.set_hotspot(PointF::new(12.0, 20.0));
    drawable.set_state(StateSet::ENABLED | StateSet::PRESSED | StateSet::FOCUSED);
    drawable.set_level(6000);
    drawable.set_layout_direction(LayoutDirection::Rtl);
    drawable.animate(ms(0));
    drawable.animate(ms(130));
}

/// Every sample, as loaded and stirred.
fn samples() -> impl Iterator<Item = (&'static str, Box<dyn Drawable>)> {
    SAMPLES.lines().flat_map(|source| {
        let theme = app_with(source);
        let (fresh, mut stirred) = (load(&theme, "it"), load(&theme, "it"));
        stir(&mut *stirred);
        [(source, fresh), (source, stirred)]
    })
}

fn pixels() -> impl Iterator<Item = (i32, i32)> {
    (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y)))
}

#[test]
fn drawing_in_pieces_equals_drawing_at_once() {
    let pieces = [
        Rect::new(0, 0, 17, 21),
        Rect::new(17, 0, SIDE, 21),
        Rect::new(0, 21, SIDE, 22),
        Rect::new(0, 22, SIDE, SIDE),
    ];
    for (source, mut drawable) in samples() {
        let pieced = paint_with(SIDE, SIDE, |canvas| {
            for piece in pieces {
                let count = canvas.save();
                canvas.clip_rect(piece);
                drawable.draw(canvas, BOUNDS);
                assert_eq!(canvas.save_count(), count + 1, "{source}");
                canvas.restore_to_count(count);
            }
        });
        assert_eq!(pieced, paint_with(SIDE, SIDE, |canvas| drawable.draw(canvas, BOUNDS)), "{source}");
    }
}

#[test]
fn it_paints_only_its_bounds_and_all_that_it_calls_opaque() {
    // VIEW-53
    for (source, mut drawable) in samples() {
        for bounds in [BOUNDS, Rect::new(20, 20, 24, 22), Rect::new(30, 30, 10, 10)] {
            let (opaque, bitmap) = (
                drawable.opaque_rect(bounds),
                paint_with(SIDE, SIDE, |canvas| drawable.draw(canvas, bounds)),
            );
            for (x, y) in pixels() {
                assert!(
                    bounds.contains(x, y) || at(&bitmap, x, y) == Color::TRANSPARENT,
                    "({x}, {y}) of {source}"
                );
                assert!(!opaque.contains(x, y) || at(&bitmap, x, y).is_opaque(), "({x}, {y}) of {source}");
            }
        }
    }
}

#[test]
fn a_steady_frame_allocates_nothing() {
    let mut screen = Bitmap::new(Size::new(SIDE, SIDE), PixelFormat::Rgb565).unwrap();
    for (source, mut drawable) in samples() {
        let mut frame = || {
            drawable.animate(ms(130));
            drawable.opaque_rect(BOUNDS);
            drawable.draw(&mut Canvas::new(&mut screen), BOUNDS);
        };
        frame();
        frame();
        assert_eq!(allocation_counter::measure(frame).count_total, 0, "{source}");
    }
}

/// A faulty drawable must still be safe to measure and draw, in any bounds.
fn exercise(theme: &Theme) {
    let (mut drawable, _) = try_load(theme, "it");
    stir(&mut *drawable);
    drawable.intrinsic_size();
    drawable.padding();
    for bounds in [
        BOUNDS,
        Rect::new(9, 9, -9, 3),
        Rect::new(i32::MIN, -9, i32::MAX, 3),
        Rect::new(0, i32::MAX - 5, 9, i32::MAX),
    ] {
        let opaque = drawable.opaque_rect(bounds);
        assert!(opaque.is_empty() || bounds.contains_rect(opaque));
        drawable.outline(bounds);
        paint_with(SIDE, SIDE, |canvas| drawable.draw(canvas, bounds));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn mutated_xml_never_panics(
        sample in select(SAMPLES.lines().collect::<Vec<_>>()),
        edits in prop::collection::vec((any::<Index>(), select(ODD_VALUES), select(&["", "dp", "%"][..])), 1..4),
    ) {
        // Every other piece is an attribute's value.
        let mut pieces: Vec<String> = sample.split('"').map(str::to_owned).collect();
        for (place, value, unit) in edits {
            let index = place.index(pieces.len() / 2) * 2 + 1;
            let unit = ["dp", "%"].into_iter().find(|&own| pieces[index].ends_with(own)).unwrap_or(unit);
            pieces[index] = format!("{value}{unit}");
        }
        exercise(&app_with(&pieces.join("\"")));
    }

    #[test]
    fn mutated_nine_patches_never_panic(
        edits in prop::collection::vec((0..7_usize, 0..6_usize, select(&b".#wr?"[..])), 0..10),
        damage in prop::option::weighted(0.2, (any::<Index>(), any::<u8>())),
        dpi in 20..700_u32,
    ) {
        let mut words = *b"..#.#.. .rrrrr. #rg?gr# .rbbbr# .rrrrr. ..###..";
        for (x, y, letter) in edits {
            words[y * 8 + x] = letter;
        }
        let mut file = png(str::from_utf8(&words).unwrap());
        if let Some((place, byte)) = damage {
            *place.get_mut(&mut file) = byte;
        }
        exercise(&app(dpi, &[("drawable-mdpi/it.9.png", file)]));
    }
}
