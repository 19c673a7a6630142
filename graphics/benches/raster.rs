//! The drawing calls that frames are made of, with the vector loops and with the scalar ones.
#![allow(missing_docs)]

use criterion::{Criterion, criterion_group, criterion_main};
use viewloom_graphics::*;

const SENTENCE: &str =
    "The pump restarts by itself once the pressure in the second tank has fallen far enough. ";
const SLATE: Color = Color::rgb(0x243447);
const CARD: RectF = RectF::new(12.0, 60.0, 197.0, 188.0);

fn paragraph() -> (TextLayout, LineOptions) {
    let (mut layout, mut style, mut options) =
        (TextLayout::default(), TextStyle::new(16.0), LineOptions::default());
    (style.kerning, style.subpixel, options.width, options.wrap) = (false, false, 760, true);
    layout.set_text(&SENTENCE.repeat(14), &style);
    layout.break_lines(&options);
    (layout, options)
}

fn drawing(criterion: &mut Criterion) {
    let samples: Vec<u8> = (0..32 * 32 * 4).map(|index| (index * 7) as u8).collect();
    let icon = Bitmap::from_rgba(Size::new(32, 32), &samples).unwrap();
    let (text, _) = paragraph();
    let ramp = Shader::linear(
        PointF::ZERO,
        PointF::new(200.0, 200.0),
        &[SLATE, Color::WHITE],
        None,
        TileMode::Clamp,
    );
    let (plain, gradient) = (Paint::default(), Paint::default().with_shader(ramp));
    type Case<'a> = (&'a str, &'a dyn Fn(&mut Canvas<'_>));
    let cases: [Case<'_>; 10] = [
        ("fill_screen", &|canvas| canvas.draw_color(SLATE)),
        ("dim_screen", &|canvas| canvas.draw_color(Color::BLACK.with_alpha(128))),
        ("1000_boxes", &|canvas| {
            for index in 0..1000 {
                let saved = canvas.save();
                canvas.translate((index % 40 * 20) as f32, (index / 40 * 19) as f32);
                canvas.clip_rect(Rect::new(0, 0, 19, 18));
                canvas.fill_rect(Rect::new(0, 0, 19, 18), SLATE);
                canvas.restore_to_count(saved);
            }
        }),
        ("card", &|canvas| canvas.draw_bordered_round_rect(CARD, 12.0, SLATE, 1.0, Color::WHITE)),
        ("1000_glyphs", &|canvas| canvas.draw_text_layout(&text, 16, 16, Color::WHITE)),
        ("icon", &|canvas| canvas.draw_bitmap(&icon, 21, 20, &plain)),
        ("shadow", &|canvas| canvas.draw_shadow(CARD, 12.0, 8.0)),
        ("gradient_card", &|canvas| canvas.draw_round_rect(CARD, 12.0, &gradient)),
        ("scaled_image", &|canvas| {
            canvas.draw_bitmap_rect(&icon, Rect::from_size(icon.size()), CARD, &plain)
        }),
        ("arc", &|canvas| canvas.draw_arc(CARD, 135.0, 270.0, false, &Paint::stroke(SLATE, 12.0))),
    ];
    for (name, draw) in cases {
        for format in [PixelFormat::Rgb565, PixelFormat::Xrgb8888] {
            let mut screen = Bitmap::new(Size::new(800, 480), format).unwrap();
            for (loops, simd) in [("simd", true), ("scalar", false)] {
                set_simd_enabled(simd);
                criterion.bench_function(&format!("{name}/{format:?}/{loops}"), |bencher| {
                    let mut canvas = Canvas::new(&mut screen);
                    bencher.iter(|| draw(&mut canvas));
                });
            }
        }
    }
}

fn preparing(criterion: &mut Criterion) {
    let mut screen = Bitmap::new(Size::new(800, 480), PixelFormat::Rgb565).unwrap();
    criterion.bench_function("new_canvas", |bencher| bencher.iter(|| Canvas::new(&mut screen).size()));
    let (mut layout, mut options) = paragraph();
    criterion.bench_function("rewrap_1000_glyphs", |bencher| {
        bencher.iter(|| {
            options.width ^= 4;
            layout.break_lines(&options);
        });
    });
    let mut style = TextStyle::new(16.0);
    criterion.bench_function("shape_sentence", |bencher| {
        bencher.iter(|| {
            style.subpixel ^= true;
            layout.set_text(SENTENCE, &style);
        });
    });
    criterion.bench_function("first_sentence", |bencher| {
        bencher.iter(|| {
            trim_caches();
            Canvas::new(&mut screen).draw_text(SENTENCE, PointF::new(8.0, 30.0), &style, Color::WHITE);
        });
    });
}

criterion_group!(benches, drawing, preparing);
criterion_main!(benches);
