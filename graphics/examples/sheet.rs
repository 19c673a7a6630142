//! Draws a sheet of the canvas's features in RGB565 and in XRGB8888, and writes both as PNG files.
//!
//! `cargo run -p viewloom-graphics --example sheet -- FOLDER`

use viewloom_graphics::*;

const BLUE: Color = Color::rgb(0x1E88E5);
const AMBER: Color = Color::rgb(0xFFB300);
const RED: Color = Color::rgb(0xE53935);
const INK: Color = Color::rgb(0x243447);
const HEART: &str = "M12 21l-7.6-7.8A5.2 5.2 0 1112 6.1a5.2 5.2 0 117.6 7.1z";

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    let folder = std::env::args_os().nth(1).map_or_else(std::env::temp_dir, Into::into);
    for (format, name) in
        [(PixelFormat::Rgb565, "sheet-rgb565.png"), (PixelFormat::Xrgb8888, "sheet-xrgb8888.png")]
    {
        let mut bitmap = Bitmap::new(Size::new(960, 760), format)?;
        let mut canvas = Canvas::new(&mut bitmap);
        canvas.clear(Color::rgb(0xF4F6F8));
        canvas.translate(20.0, 20.0);
        for row in [shapes, strokes, shaders, images, blends, text] {
            let saved = canvas.save();
            row(&mut canvas)?;
            canvas.restore_to_count(saved);
            canvas.translate(0.0, 110.0);
        }
        std::fs::write(folder.join(name), bitmap.encode_png()?)?;
        println!("{}", folder.join(name).display());
    }
    Ok(())
}

fn cell(column: u8) -> RectF {
    RectF::from_xywh(f32::from(column) * 116.0, 0.0, 96.0, 84.0)
}

fn shapes(canvas: &mut Canvas<'_>) -> Outcome {
    canvas.draw_bordered_round_rect(cell(0), 12.0, Color::WHITE, 1.0, INK);
    canvas.draw_bordered_round_rect(cell(1), CornerRadii::new(36.0, 0.0, 20.0, 4.0), AMBER, 6.0, INK);
    canvas.draw_round_rect(cell(2).inset(0.0, 30.0), 99.0, &Paint::fill(BLUE));
    canvas.draw_oval(cell(3).inset(0.0, 12.0), &Paint::stroke(RED, 3.0));
    canvas.draw_circle(cell(3).center(), 16.0, &Paint::fill(RED));
    canvas.draw_arc(cell(4), 30.0, 300.0, true, &Paint::fill(AMBER));
    for (column, elevation) in [(5, 2.0), (6, 12.0)] {
        canvas.draw_shadow(cell(column), 8.0, elevation);
        canvas.draw_round_rect(cell(column), 8.0, &Paint::fill(Color::WHITE));
    }
    canvas.concat(Matrix::rotate(15.0).about(cell(7).center()));
    canvas.draw_shadow(cell(7).inset(8.0, 8.0), 12.0, 8.0);
    canvas.draw_bordered_round_rect(cell(7).inset(8.0, 8.0), 12.0, Color::WHITE, 2.0, BLUE);
    Ok(())
}

fn strokes(canvas: &mut Canvas<'_>) -> Outcome {
    let thick = Paint::stroke(BLUE, 12.0);
    let mut zigzag = Path::parse("M8 72l24-54 24 54 30-40")?;
    for (cap, join) in [(Cap::Butt, Join::Miter), (Cap::Round, Join::Round), (Cap::Square, Join::Bevel)] {
        canvas.draw_path(&zigzag, &thick.clone().with_cap(cap).with_join(join));
        zigzag.transform(Matrix::translate(116.0, 0.0));
    }
    canvas.draw_round_rect(cell(3), 16.0, &Paint::stroke(INK, 2.0).with_dash(&[10.0, 5.0], 0.0));
    let dots = Paint::stroke(RED, 6.0).with_cap(Cap::Round).with_dash(&[0.0, 12.0], 0.0);
    canvas.draw_circle(cell(4).center(), 38.2, &dots);
    canvas.draw_arc(cell(5).inset(12.0, 6.0), 135.0, 270.0, false, &thick.with_cap(Cap::Round));
    canvas.translate(cell(6).left, -8.0);
    canvas.scale(4.0, 4.0);
    let heart = Path::parse(HEART)?;
    canvas.draw_path(&heart, &Paint::fill(RED));
    canvas.translate(29.0, 0.0);
    canvas.draw_path(&heart.trim(0.0, 0.8), &Paint::stroke(RED, 1.5).with_cap(Cap::Round));
    Ok(())
}

fn shaders(canvas: &mut Canvas<'_>) -> Outcome {
    let along = |column, length, tile| {
        let from = cell(column).corners()[0];
        Shader::linear(from, PointF::new(from.x + length, length), &[BLUE, AMBER], None, tile)
    };
    let shaders = [
        along(0, 90.0, TileMode::Clamp),
        along(1, 20.0, TileMode::Repeat),
        along(2, 20.0, TileMode::Mirror),
        Shader::radial(
            cell(3).center(),
            50.0,
            &[Color::WHITE, RED, INK],
            Some(&[0.0, 0.3, 1.0]),
            TileMode::Clamp,
        ),
        Shader::sweep(cell(4).center(), &[RED, AMBER, BLUE, RED], None),
        Shader::radial(cell(5).center(), 48.0, &[BLUE, BLUE.with_alpha(0)], None, TileMode::Clamp),
        Shader::bitmap(&icon()?, TileMode::Repeat, TileMode::Mirror),
        Shader::bitmap(&icon()?, TileMode::Repeat, TileMode::Repeat).with_matrix(Matrix::rotate(30.0)),
    ];
    for (column, shader) in (0..).zip(shaders) {
        canvas.draw_round_rect(cell(column), 12.0, &Paint::default().with_shader(shader));
    }
    Ok(())
}

fn icon() -> Result<Bitmap, Box<dyn std::error::Error>> {
    let mut icon = Bitmap::new(Size::new(24, 24), PixelFormat::Argb8888)?;
    Canvas::new(&mut icon).draw_path(&Path::parse(HEART)?, &Paint::fill(RED));
    Ok(icon)
}

fn images(canvas: &mut Canvas<'_>) -> Outcome {
    let (icon, plain) = (icon()?, Paint::default());
    let whole = Rect::from_size(icon.size());
    canvas.draw_bitmap(&icon, 0, 30, &plain);
    canvas.draw_bitmap(&icon, 32, 30, &Paint::default().with_alpha(100));
    canvas.draw_bitmap(&icon, 64, 30, &Paint::default().with_tint(BLUE, BlendMode::SrcIn));
    canvas.draw_bitmap_rect(&icon, whole, cell(1), &plain);
    canvas.draw_bitmap_rect(&icon, whole, cell(2), &Paint::default().with_filter(false));
    canvas.draw_bitmap(&icon.scaled(Size::new(96, 84))?, 348, 0, &plain);
    let saved = canvas.save_layer(cell(4).round_out(), 128);
    canvas.draw_rect(cell(4).inset(18.0, 0.0), &Paint::fill(BLUE));
    canvas.draw_rect(cell(4).inset(0.0, 18.0), &Paint::fill(RED));
    canvas.restore_to_count(saved);
    canvas.save();
    canvas.clip_round_rect(cell(5), 32.0);
    canvas.draw_color(INK);
    canvas.draw_text("Clipped", PointF::new(570.0, 24.0), &TextStyle::new(32.0), AMBER);
    canvas.restore()?;
    canvas.concat(Matrix::rotate(-20.0).about(cell(6).center()));
    canvas.draw_bitmap(&icon, 700, 24, &plain);
    canvas.draw_text("Turned text", PointF::new(730.0, 46.0), &TextStyle::new(24.0), INK);
    Ok(())
}

fn blends(canvas: &mut Canvas<'_>) -> Outcome {
    use BlendMode::*;
    for mode in
        [SrcOver, DstOver, SrcIn, DstOut, SrcAtop, Xor, Add, Multiply, Screen, Overlay, Darken, Lighten]
    {
        canvas.save_layer(Rect::new(0, 0, 64, 64), u8::MAX);
        canvas.draw_circle(PointF::new(24.0, 24.0), 24.0, &Paint::fill(AMBER));
        canvas.draw_rect(RectF::new(20.0, 20.0, 60.0, 60.0), &Paint::fill(BLUE).with_blend_mode(mode));
        canvas.restore()?;
        canvas.draw_text(&format!("{mode:?}"), PointF::new(0.0, 80.0), &TextStyle::new(13.0), INK);
        canvas.translate(77.0, 0.0);
    }
    Ok(())
}

fn text(canvas: &mut Canvas<'_>) -> Outcome {
    let mut style = TextStyle::new(20.0);
    for (row, weight) in [300, 400, 500, 700].into_iter().enumerate() {
        style.typeface = Typeface::default().with_weight(weight);
        let y = 16.0 + 26.0 * row as f32;
        canvas.draw_text("AVATAR Ty. Größe Привет Ωμέγα 21.5 °C €", PointF::new(0.0, y), &style, INK);
        style.typeface = style.typeface.with_italic(true);
        canvas.draw_text("Slanted, and quick", PointF::new(430.0, y), &style, BLUE);
    }
    canvas.draw_text("12:45", PointF::new(650.0, 86.0), &TextStyle::new(100.0), INK);
    let mut layout = TextLayout::default();
    layout.set_text(
        "The pump will restart in a well-planned way once the pressure has fallen.",
        &TextStyle::new(14.0),
    );
    let mut options = LineOptions::default();
    (options.width, options.wrap) = (140, true);
    let cases = [
        (TextAlign::Left, None, 9),
        (TextAlign::Center, None, 9),
        (TextAlign::Right, None, 9),
        (TextAlign::Left, Some(Ellipsize::End), 2),
        (TextAlign::Left, Some(Ellipsize::Middle), 1),
        (TextAlign::Left, Some(Ellipsize::Start), 1),
    ];
    for (x, (align, ellipsize, lines)) in (0..).step_by(156).zip(cases) {
        (options.align, options.ellipsize, options.max_lines) = (align, ellipsize, Some(lines));
        layout.break_lines(&options);
        canvas.fill_rect(Rect::from_xywh(x, 110, options.width, layout.height()), Color::WHITE);
        canvas.draw_text_layout(&layout, x, 110, Color::BLACK);
    }
    Ok(())
}
