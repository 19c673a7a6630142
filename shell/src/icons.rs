//! Apps' icons.

use std::collections::HashMap;

use viewloom::graphics::{
    Bitmap, Canvas, LineOptions, Paint, PixelFormat, PointF, Size, TextAlign, TextLayout, TextStyle,
};
use viewloom::prelude::*;
use viewloom::remote::{Packages, SystemCx};
use viewloom::view::drawable::BitmapDrawable;

const TINTS: [u32; 6] = [0x0f_9d8a, 0x7e_57c2, 0xd8_5a7f, 0x3f_8f4f, 0x2f_80c9, 0xc7_6a2b];

#[derive(Default)]
pub(crate) struct Icons(HashMap<String, Option<Bitmap>>);

impl Icons {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    pub(crate) fn show<A: 'static>(
        &mut self,
        cx: &mut Cx<A>,
        view: Handle<ImageView>,
        package: &str,
        label: &str,
    ) {
        let icon = self.0.entry(package.into()).or_insert_with(|| load(cx, package, label));
        icon.iter().for_each(|icon| cx.edit(view).set_image(BitmapDrawable::new(icon.clone())));
    }
}

/// The app's own icon, or else its initial on a disc.
pub(crate) fn load<A: 'static>(cx: &Cx<A>, package: &str, label: &str) -> Option<Bitmap> {
    let icon = cx.system().and_then(|system| system.packages()?.icon(package.into())).ok().flatten();
    let side = icon.as_ref().map_or(cx.dp(56.0), |icon| icon.side.into());
    let mut bitmap = Bitmap::new(Size::new(side, side), PixelFormat::Argb8888).ok()?;
    match icon.filter(|icon| icon.pixels.len() == bitmap.bytes().len()) {
        Some(icon) => bitmap.bytes_mut().copy_from_slice(&icon.pixels),
        None => draw_initial(&mut Canvas::new(&mut bitmap), package, label),
    }
    Some(bitmap)
}

fn draw_initial(canvas: &mut Canvas<'_>, package: &str, label: &str) {
    let (side, tint) =
        (canvas.size().width, TINTS[package.bytes().map(usize::from).sum::<usize>() % TINTS.len()]);
    let radius = side as f32 / 2.0;
    canvas.draw_circle(PointF::new(radius, radius), radius, &Paint::fill(Color::rgb(tint)));
    let (mut text, mut options) = (TextLayout::default(), LineOptions::default());
    (options.width, options.align) = (side, TextAlign::Center);
    text.set_text(
        &label.chars().take(1).flat_map(char::to_uppercase).collect::<String>(),
        &TextStyle::new(radius),
    );
    text.break_lines(&options);
    canvas.draw_text_layout(&text, 0, (side - text.height()) / 2, Color::WHITE);
}
