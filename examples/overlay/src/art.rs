//! What is drawn.

use viewloom_graphics::{
    Canvas, Cap, Color, CornerRadii, LineOptions, Paint, Path, PointF, RectF, Shader, Size, TextAlign,
    TextLayout, TextStyle, TileMode,
};

use crate::status::Status;

/// The card's size at a scale of 1.
pub(crate) const CARD: Size = Size::new(280, 196);

const FAINT: Color = Color::from_argb(0xb3ff_ffff);

/// Hills at dusk, for the card to float over.
pub(crate) fn landscape(canvas: &mut Canvas<'_>) {
    let size = canvas.size();
    let (width, height) = (size.width as f32, size.height as f32);
    let dusk = [0x24_2a6b, 0x8d_4a9b, 0xff_9a6b].map(Color::rgb);
    let sky =
        Shader::linear(PointF::new(0.0, 0.0), PointF::new(0.0, height * 0.75), &dusk, None, TileMode::Clamp);
    canvas.draw_rect(RectF::new(0.0, 0.0, width, height), &Paint::default().with_shader(sky));
    canvas.draw_circle(
        PointF::new(width * 0.64, height * 0.46),
        height * 0.17,
        &Paint::fill(Color::rgb(0xff_d9a0)),
    );
    for (color, [left, first, second, right]) in [
        (0x6b_3d87, [0.66, 0.35, 0.85, 0.55]),
        (0x40_2a6b, [0.72, 0.95, 0.55, 0.76]),
        (0x1d_1840, [0.88, 0.68, 1.05, 0.86]),
    ] {
        let mut hill = Path::new();
        hill.move_to(0.0, height * left);
        hill.cubic_to(width * 0.3, height * first, width * 0.6, height * second, width, height * right);
        hill.line_to(width, height);
        hill.line_to(0.0, height);
        hill.close();
        canvas.draw_path(&hill, &Paint::fill(Color::rgb(color)));
    }
}

pub(crate) fn card(canvas: &mut Canvas<'_>, scale: f32, status: &Status) {
    canvas.clear(Color::TRANSPARENT);
    canvas.scale(scale, scale);
    let whole = RectF::new(0.0, 0.0, CARD.width as f32, CARD.height as f32);
    let (glass, rim) = (Color::from_argb(0x9910_1428), Color::from_argb(0x55ff_ffff));
    canvas.draw_bordered_round_rect(whole, CornerRadii::all(20.0), glass, 1.0, rim);
    canvas.draw_text("System", PointF::new(22.0, 38.0), &TextStyle::new(20.0), Color::WHITE);
    if let Some(seconds) = status.uptime_seconds {
        let uptime = format!("up {}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
        write(canvas, &uptime, 14.0, [130, 23], TextAlign::Right, FAINT);
    }
    gauge(canvas, 78, "Load", status.load, Color::rgb(0x5e_e6c8));
    gauge(canvas, 202, "Memory", status.memory, Color::rgb(0xff_c46b));
}

fn gauge(canvas: &mut Canvas<'_>, middle: i32, label: &str, share: Option<f32>, color: Color) {
    let ring = RectF::from_xywh(middle as f32 - 46.0, 66.0, 92.0, 92.0);
    for (share, color) in [(1.0, Color::WHITE.with_alpha(0x30)), (share.unwrap_or(0.0).min(1.0), color)] {
        canvas.draw_arc(ring, 135.0, 270.0 * share, false, &Paint::stroke(color, 9.0).with_cap(Cap::Round));
    }
    let value = share.map_or_else(|| "?".into(), |share| format!("{:.0}%", share * 100.0));
    write(canvas, &value, 24.0, [middle - 64, 96], TextAlign::Center, Color::WHITE);
    write(canvas, label, 14.0, [middle - 64, 158], TextAlign::Center, FAINT);
}

/// Writes in a box that is 128 wide.
fn write(
    canvas: &mut Canvas<'_>,
    text: &str,
    size: f32,
    [left, top]: [i32; 2],
    align: TextAlign,
    color: Color,
) {
    let (mut layout, mut options) = (TextLayout::default(), LineOptions::default());
    (options.width, options.align) = (128, align);
    layout.set_text(text, &TextStyle::new(size));
    layout.break_lines(&options);
    canvas.draw_text_layout(&layout, left, top, color);
}
