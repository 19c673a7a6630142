use viewloom_graphics::*;

use crate::scene::{FORMATS, pattern};

const RED: Color = Color::rgb(0xFF0000);
const BLUE: Color = Color::rgb(0x0000FF);
const AREA: RectF = RectF::new(0.0, 0.0, 120.0, 120.0);

fn drawn(draw: impl FnOnce(&mut Canvas<'_>)) -> Bitmap {
    let mut bitmap = Bitmap::new(AREA.round().size(), PixelFormat::Argb8888).unwrap();
    draw(&mut Canvas::new(&mut bitmap));
    bitmap
}

#[track_caller]
fn assert_covers(expected: f32, draw: impl FnOnce(&mut Canvas<'_>)) {
    let area = drawn(draw).bytes().chunks(4).map(|pixel| f32::from(pixel[3]) / 255.0).sum::<f32>();
    assert!((area - expected).abs() <= expected * 0.005, "{area} pixels instead of {expected}");
}

#[test]
fn borrowed_rows_are_drawn_like_a_bitmap_and_blend_source_over() {
    // VIEW-53
    let size = Size::new(5, 3);
    for format in FORMATS {
        let draw = |canvas: &mut Canvas<'_>| {
            canvas.clear(Color::WHITE);
            canvas.scale(2.0, 2.0);
            canvas.clip_rect(Rect::new(0, 0, 1, 1));
            canvas.draw_color(Color::from_argb(0x80FF_0000));
            assert_eq!(canvas.size(), size);
        };
        let (mut bitmap, mut bytes) = (Bitmap::new(size, format).unwrap(), [7; 70]);
        draw(&mut Canvas::new(&mut bitmap));
        draw(&mut Canvas::from_bytes(&mut bytes[1..], size, 23, format).unwrap());
        for (padded, row) in bytes[1..].chunks(23).zip(bitmap.bytes().chunks(bitmap.stride())) {
            assert_eq!(padded.split_at(row.len()), (row, &[7; 23][row.len()..]));
        }
        let pink = bitmap.pixel(1, 1).unwrap();
        assert!(pink.is_opaque() && pink.red() == 255 && pink.green().abs_diff(127) <= 3, "{pink:?}");
        assert_eq!(bitmap.pixel(2, 1), Some(Color::WHITE));
    }
}

#[test]
fn a_short_buffer_or_stride_is_refused() {
    let open = |stride| Canvas::from_bytes(&mut [0; 30], Size::new(4, 4), stride, PixelFormat::Rgb565).err();
    assert_eq!(open(4), Some(ImageError::BadStride { stride: 4, row: 8 }));
    assert_eq!(open(8), Some(ImageError::BadBuffer { needed: 32, given: 30 }));
}

#[test]
fn transforms_apply_to_later_clips_and_clips_only_shrink() {
    // VIEW-54, VIEW-56
    assert_covers(100.0 * 40.0, |canvas| {
        canvas.scale(1.0, 2.0);
        canvas.clip_rect(Rect::new(0, 0, 100, 20));
        canvas.clip_rect(AREA);
        canvas.translate(10.0, 5.0);
        assert_eq!(canvas.clip_bounds(), Rect::new(-10, -5, 90, 15));
        assert!(
            canvas.quick_reject(Rect::new(0, 15, 9, 30)) && !canvas.quick_reject(Rect::new(0, 14, 9, 30))
        );
        canvas.draw_color(RED);
    });
}

#[test]
fn restoring_goes_back_to_a_save_and_no_further() {
    // VIEW-55
    assert_covers(120.0 * 120.0, |canvas| {
        let count = canvas.save();
        canvas.rotate(30.0);
        canvas.clip_rect(Rect::new(0, 0, 9, 9));
        assert_eq!(canvas.save(), count + 1);
        canvas.restore_to_count(count);
        assert!(canvas.matrix().is_identity() && canvas.restore().is_err());
        canvas.draw_color(RED);
    });
}

#[test]
fn shapes_and_clips_cover_their_geometric_area() {
    let (fill, disc) = (Paint::default(), std::f32::consts::PI * 2500.0);
    assert_covers(disc, |canvas| canvas.draw_circle(AREA.center(), 50.0, &fill));
    assert_covers(disc, |canvas| canvas.draw_circle(PointF::new(60.3, 59.6), 50.0, &fill));
    assert_covers(disc / 3.0, |canvas| canvas.draw_arc(AREA.inset(10.0, 10.0), 10.0, -120.0, true, &fill));
    assert_covers(disc * 0.16, |canvas| canvas.draw_circle(AREA.center(), 50.0, &Paint::stroke(RED, 4.0)));
    assert_covers(disc * 0.12, |canvas| canvas.draw_circle(AREA.center(), 50.0, &Paint::stroke(RED, 3.0)));
    assert_covers(disc / 2.0, |canvas| {
        canvas.clip_round_rect(AREA.inset(10.0, 10.0), 50.0);
        canvas.clip_path(&Path::parse("M0 0H120V120z").unwrap());
        canvas.draw_color(RED);
    });
    assert_covers(7200.0, |canvas| canvas.draw_path(&Path::parse("M-1e7-1e7H1e7V1e7z").unwrap(), &fill));
    assert_covers(14400.0, |canvas| canvas.draw_rect(AREA.inset(-f32::INFINITY, -1e30), &fill));
}

#[test]
fn strokes_have_their_caps_joins_and_dashes() {
    let thick = || Paint::stroke(RED, 10.0);
    let line = |paint: Paint| {
        move |canvas: &mut Canvas<'_>| {
            canvas.draw_line(PointF::new(10.0, 60.0), PointF::new(110.0, 60.0), &paint)
        }
    };
    assert_covers(1000.0, line(thick()));
    assert_covers(1100.0, line(thick().with_cap(Cap::Square)));
    assert_covers(1078.5, line(thick().with_cap(Cap::Round)));
    assert_covers(100.0, line(Paint::fill(RED)));
    assert_covers(700.0, line(thick().with_dash(&[14.0, 6.0], 3.0)));
    assert_covers(500.0, line(thick().with_dash(&[10.0], 0.0)));
    assert_covers(1000.0, line(thick().with_dash(&[1e-6, 1e-6], 0.0)));
    let corner = Path::parse("M10 20H60V70").unwrap();
    assert_covers(1000.0, |canvas| canvas.draw_path(&corner, &thick()));
    assert_covers(987.5, |canvas| canvas.draw_path(&corner, &thick().with_join(Join::Bevel)));
}

#[test]
fn a_point_with_a_round_cap_is_a_dot() {
    let paint = Paint::stroke(RED, 100.0).with_cap(Cap::Round);
    assert_covers(7854.0, |canvas| canvas.draw_line(AREA.center(), AREA.center(), &paint));
}

#[test]
fn gradients_run_from_their_first_colour_to_their_last() {
    let (colors, center) = ([RED, BLUE], AREA.center());
    let along = |tile| Shader::linear(PointF::new(20.0, 0.0), PointF::new(60.0, 0.0), &colors, None, tile);
    for (shader, x, y, share) in [
        (along(TileMode::Clamp), 0, 9, 0.0),
        (along(TileMode::Clamp), 30, 9, 0.26),
        (along(TileMode::Repeat), 70, 9, 0.26),
        (along(TileMode::Mirror), 70, 9, 0.74),
        (Shader::radial(center, 40.0, &colors, Some(&[0.5, 1.0]), TileMode::Clamp), 60, 90, 0.525),
        (Shader::sweep(center, &colors, None), 20, 99, 0.375),
    ] {
        let color = drawn(|canvas| canvas.draw_rect(AREA, &Paint::default().with_shader(shader)))
            .pixel(x, y)
            .unwrap();
        assert!((f32::from(color.blue()) - share * 255.0).abs() < 2.5, "{color:?} for {share}");
    }
}

#[test]
fn a_layer_fades_as_a_group_and_confines_blend_modes() {
    let bitmap = drawn(|canvas| {
        canvas.clear(Color::BLACK);
        canvas.save_layer(Rect::new(0, 0, 20, 20), 51);
        canvas.draw_color(RED);
        canvas.draw_color(BLUE);
        canvas.draw_rect(RectF::new(0.0, 0.0, 5.0, 5.0), &Paint::default().with_blend_mode(BlendMode::Clear));
        canvas.restore().unwrap();
    });
    assert_eq!(
        [2, 10, 20].map(|at| bitmap.pixel(at, at).unwrap()),
        [Color::BLACK, Color::rgb(51), Color::BLACK]
    );
}

#[test]
fn bitmaps_keep_their_pixels_through_quarter_turns_and_take_tints() {
    for format in FORMATS {
        let image = pattern(Size::new(9, 7), format);
        let turned = drawn(|canvas| {
            canvas.translate(7.0, 0.0);
            canvas.rotate(90.0);
            canvas.draw_bitmap(&image, 0, 0, &Paint::default());
        });
        let tinted = drawn(|canvas| {
            canvas.draw_bitmap(&image, 0, 0, &Paint::default().with_tint(RED, BlendMode::SrcIn))
        });
        for (x, y) in (0..63).map(|index| (index % 9, index / 9)) {
            assert_eq!(turned.pixel(6 - y, x), image.pixel(x, y));
            assert_eq!(
                tinted.pixel(x, y).map(|color| (color.alpha(), color.green())),
                image.pixel(x, y).map(|color| (color.alpha(), 0))
            );
        }
    }
}

#[test]
fn a_shadow_is_darker_below_stays_in_reach_and_is_the_same_uncached() {
    let caster = Rect::new(20, 20, 101, 90);
    let cached = drawn(|canvas| canvas.draw_shadow(caster.into(), 8.0, 10.0));
    let computed = drawn(|canvas| canvas.draw_shadow(RectF::from(caster).offset(1e-4, 0.0), 8.0, 10.0));
    let alpha = |bitmap: &Bitmap, x, y| bitmap.pixel(x, y).unwrap().alpha();
    assert!(alpha(&cached, 60, 92) > 2 * alpha(&cached, 60, 17) && alpha(&cached, 60, 50) == 0);
    for (x, y) in (0..14400).map(|index| (index % 120, index / 120)) {
        assert!(alpha(&cached, x, y).abs_diff(alpha(&computed, x, y)) <= 1, "at ({x}, {y})");
        assert!(alpha(&cached, x, y) == 0 || Rect::new(10, 14, 111, 105).contains(x, y));
    }
    assert_eq!(Canvas::shadow_reach(10.0), Insets::new(10, 6, 10, 15));
}

#[test]
fn a_sharp_corner_is_mitred_up_to_the_limit() {
    let corner = Path::parse("M30 100L60 40L90 100").unwrap();
    let tip = |limit| {
        drawn(|canvas| canvas.draw_path(&corner, &Paint::stroke(RED, 10.0).with_miter(limit))).pixel(60, 33)
    };
    assert_eq!((tip(2.3), tip(2.2)), (Some(RED), Some(Color::TRANSPARENT)));
}

#[test]
fn a_steady_frame_allocates_nothing() {
    let mut screen = Bitmap::new(Size::new(120, 120), PixelFormat::Rgb565).unwrap();
    let (icon, style) = (pattern(Size::new(9, 9), PixelFormat::Argb8888), TextStyle::new(16.0));
    let sweep = Paint::stroke(RED, 6.0).with_shader(Shader::sweep(AREA.center(), &[RED, BLUE], None));
    let mut frame = || {
        let (mut canvas, card) = (Canvas::new(&mut screen), AREA.inset(10.0, 10.0));
        canvas.draw_shadow(card, 8.0, 4.0);
        canvas.draw_bordered_round_rect(card, 8.0, RED, 1.0, BLUE);
        canvas.clip_round_rect(card, 8.0);
        canvas.save_layer(card.round(), 200);
        for text in ["12 °C", "21 °C"] {
            canvas.draw_text(text, AREA.center(), &style, BLUE);
            canvas.draw_bitmap(&icon, 40, 20, &Paint::default());
            canvas.draw_arc(
                card,
                0.0,
                200.0,
                false,
                &sweep.clone().with_dash(&[8.0, 4.0], 0.0).with_cap(Cap::Round),
            );
            canvas.rotate(10.0);
        }
        canvas.restore().unwrap();
    };
    frame();
    assert_eq!(allocation_counter::measure(&mut frame).count_total, 0);
    trim_caches();
    assert!(allocation_counter::measure(&mut frame).count_total > 0);
}
