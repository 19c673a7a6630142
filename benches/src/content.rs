//! The colours, words and icons that the scenes are specified with, and placing views by coordinates.

use viewloom::graphics::{Bitmap, Rect, Size};
use viewloom::prelude::*;
use viewloom::view::FromAttributes;
use viewloom::view::drawable::Drawable;

pub(crate) const BACKGROUND: Color = Color::rgb(0x10_1820);
pub(crate) const BAR: Color = Color::rgb(0x1c_2836);
pub(crate) const CARD: Color = Color::rgb(0x24_3447);
pub(crate) const LINE: Color = Color::rgb(0x3e_5670);
pub(crate) const MUTED: Color = Color::rgb(0xa8_b8c8);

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

fn put<T: FromAttributes, A: 'static>(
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

/// Adds unkerned, whole-pixel text, as the other toolkits draw it.
pub(crate) fn label<A: 'static>(
    cx: &mut Cx<A>,
    parent: Handle<FrameLayout>,
    (x, y): (i32, i32),
    (pixels, color): (f32, Color),
    text: &str,
) -> Result<Handle<TextView>> {
    // Android rounds the ascent up, where the scenes' baselines have it rounded down.
    let view = put::<TextView, A>(cx, parent, x, y - 1, LayoutParams::wrap_content())?;
    let mut label = cx.edit(view);
    label.set_text(text);
    label.set_text_size_px(pixels);
    label.set_text_color(color);
    label.set_include_font_padding(false);
    label.set_kerning(false);
    label.set_subpixel_text(false);
    Ok(view)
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
