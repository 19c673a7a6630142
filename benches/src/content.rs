//! The colours, words and icons that the scenes are specified with, and placing views by coordinates.

use viewloom::graphics::{Bitmap, Rect, Size};
use viewloom::prelude::*;
use viewloom::view::drawable::{Drawable, ShapeDrawable};
use viewloom::view::{FromAttributes, Ui};

pub(crate) const BACKGROUND: Color = Color::rgb(0x10_1820);
pub(crate) const BAR: Color = Color::rgb(0x1c_2836);
pub(crate) const CARD: Color = Color::rgb(0x24_3447);
pub(crate) const LINE: Color = Color::rgb(0x3e_5670);
pub(crate) const MUTED: Color = Color::rgb(0xa8_b8c8);

pub(crate) const PAPER: Color = Color::rgb(0xf4_f6f8);

const ACCENTS: [u32; 8] =
    [0xef_5350, 0xff_a726, 0xff_ee58, 0x66_bb6a, 0x26_c6da, 0x42_a5f5, 0x7e_57c2, 0xec_407a];

pub(crate) const NAMES: [&str; 12] = [
    "Temperature",
    "Humidity",
    "Pressure",
    "Voltage",
    "Current",
    "Power",
    "Fan speed",
    "Flow",
    "Level",
    "Battery",
    "Signal",
    "Load",
];

const SENTENCES: [&str; 8] = [
    "The controller samples every sensor ten times a second and keeps a rolling average.",
    "When a reading leaves its allowed range, the pump slows down and a warning appears.",
    "Check the filter and the inlet valve before you restart the system after a long pause.",
    "Firmware updates are verified first, then installed while the unit is standing idle.",
    "A quick calibration takes about five minutes and requires no special equipment.",
    "Keep the ventilation slots free of dust, and never cover the housing during operation.",
    "Logs are stored for thirty days and can be exported from the maintenance menu.",
    "If the display stays dark, hold the power key for eight seconds and try again.",
];

pub(crate) fn sentences(first: usize, count: usize) -> String {
    SENTENCES.into_iter().cycle().skip(first).take(count).collect::<Vec<_>>().join(" ")
}

/// Rises from 0 to `peak` and falls again, one step a frame.
pub(crate) fn triangle(frame: i32, peak: i32) -> i32 {
    ((frame + peak) % (2 * peak) - peak).abs()
}

pub(crate) fn rounded(color: Color, radius: f32) -> ShapeDrawable {
    ShapeDrawable::rectangle().with_color(color).with_corner_radius(radius)
}

pub(crate) fn resize<T>(ui: &mut Ui, view: Handle<T>, width: i32, height: impl Into<LayoutSize>) {
    let params = ui.view(view).layout_params().clone().with_size(width, height);
    ui.edit(view.any()).set_layout_params(params);
}

pub(crate) fn accent(index: i32) -> Color {
    Color::rgb(ACCENTS[index as usize % ACCENTS.len()])
}

/// A shaded disc with a white diamond, in each accent.
pub(crate) fn icons() -> Result<Vec<Bitmap>> {
    let icon = |accent: u32| {
        let pixel = |index: i32| {
            let (x, y) = (index % 32, index / 32);
            let (dx, dy) = (2 * x - 31, 2 * y - 31);
            let shade = |shift: u32| {
                if dx.abs() + dy.abs() < 16 {
                    255
                } else {
                    (accent >> shift & 0xff) as i32 * (128 + 2 * (x + y)) / 255
                }
            };
            [shade(16), shade(8), shade(0), 2 * (1024 - dx * dx - dy * dy)]
                .map(|channel| channel.clamp(0, 255) as u8)
        };
        Ok(Bitmap::from_rgba(Size::new(32, 32), &(0..32 * 32).flat_map(pixel).collect::<Vec<u8>>())?)
    };
    ACCENTS.into_iter().map(icon).collect()
}

pub(crate) fn put<T: FromAttributes, A: 'static>(
    cx: &mut Cx<A>,
    parent: Handle<FrameLayout>,
    x: i32,
    y: i32,
    size: LayoutParams,
) -> Result<Handle<T>> {
    let view = cx.create::<T>();
    cx.edit(view).set_layout_params(size.with_margins(Insets::new(x, y, 0, 0)));
    cx.add_view(parent, view)?;
    Ok(view)
}

/// Adds a view with this frame and background.
pub(crate) fn panel<T: FromAttributes, A: 'static>(
    cx: &mut Cx<A>,
    parent: Handle<FrameLayout>,
    frame: Rect,
    background: impl Into<Box<dyn Drawable>>,
) -> Result<Handle<T>> {
    let view =
        put::<T, A>(cx, parent, frame.left, frame.top, LayoutParams::new(frame.width(), frame.height()))?;
    cx.edit(view).set_background(background);
    Ok(view)
}

pub(crate) fn picture<A: 'static>(
    cx: &mut Cx<A>,
    parent: Handle<FrameLayout>,
    x: i32,
    y: i32,
    bitmap: &Bitmap,
) -> Result<()> {
    let view = put::<ImageView, A>(cx, parent, x, y, LayoutParams::wrap_content())?;
    cx.edit(view).set_image(bitmap.clone());
    Ok(())
}

pub(crate) fn label<A: 'static>(
    cx: &mut Cx<A>,
    parent: Handle<FrameLayout>,
    (x, y): (i32, i32),
    (pixels, color): (f32, Color),
    text: &str,
) -> Result<Handle<TextView>> {
    // Android rounds the ascent up, where the scenes' baselines have it rounded down.
    let view = put::<TextView, A>(cx, parent, x, y - 1, LayoutParams::wrap_content())?;
    write(&mut cx.edit(view), (pixels, color), text);
    Ok(view)
}

/// Sets unkerned, whole-pixel text, as the other toolkits draw it.
pub(crate) fn write(view: &mut TextView, (pixels, color): (f32, Color), text: &str) {
    view.set_text(text);
    view.set_text_size_px(pixels);
    view.set_text_color(color);
    view.set_include_font_padding(false);
    view.set_line_spacing(-1.0, 1.0);
    view.set_kerning(false);
    view.set_subpixel_text(false);
}

/// Fills the window with an empty frame of the screen's colour.
pub(crate) fn screen<A: Activity>(cx: &mut Cx<A>) -> Result<Handle<FrameLayout>> {
    cx.set_theme(viewloom::android::style::Theme_NoTitleBar);
    let screen = cx.create::<FrameLayout>();
    cx.edit(screen).set_background_color(BACKGROUND);
    cx.set_content(screen)?;
    Ok(screen)
}

pub(crate) fn title_bar<A: 'static>(
    cx: &mut Cx<A>,
    parent: Handle<FrameLayout>,
    width: i32,
    title: &str,
) -> Result<()> {
    let bar = panel(cx, parent, Rect::new(0, 0, width, 48), BAR)?;
    label(cx, bar, (16, 12), (20.0, Color::WHITE), title).map(drop)
}
