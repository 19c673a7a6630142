use super::Canvas;
use crate::{Bitmap, Color, Insets, PixelFormat, Point, Rect, TextLayout};

/// The widest blur, in pixels.
const MAX_RADIUS: f32 = 25.0;

impl TextLayout {
    /// A blurred silhouette of the text within `area`, and where its top left corner goes. Keep it while the
    /// layout is unchanged. `radius` is held within 0 to 25 pixels.
    #[doc(alias = "setShadowLayer")]
    pub fn shadow(&self, area: Rect, radius: f32, color: Color) -> Option<(Bitmap, Point)> {
        let sigma = 0.57735 * radius.clamp(0.0, MAX_RADIUS) + 0.5;
        let reach = (3.0 * sigma).ceil() as i32;
        let area = self.ink_bounds().intersect(area.inset(Insets::all(-reach)));
        let area = Some(area).filter(|area| !area.is_empty())?.inset(Insets::all(-reach));
        let mut bitmap = Bitmap::new(area.size(), PixelFormat::Argb8888).ok()?;
        Canvas::new(&mut bitmap).draw_text_layout(self, -area.left, -area.top, Color::BLACK);

        let mut kernel: Vec<f32> =
            (-reach..=reach).map(|at| (-0.5 * (at as f32 / sigma).powi(2)).exp()).collect();
        let total: f32 = kernel.iter().sum();
        kernel.iter_mut().for_each(|weight| *weight /= total);
        let (width, height) = (area.width() as usize, area.height() as usize);
        let coverage: Vec<f32> = bitmap.bytes().chunks_exact(4).map(|pixel| pixel[3].into()).collect();
        let coverage = blur_and_transpose(&blur_and_transpose(&coverage, width, &kernel), height, &kernel);
        for (pixel, covered) in bitmap.bytes_mut().chunks_exact_mut(4).zip(coverage) {
            pixel.copy_from_slice(&color.scale_alpha(covered / 255.0).premultiplied().to_le_bytes());
        }
        Some((bitmap, area.origin()))
    }
}

fn blur_and_transpose(values: &[f32], width: usize, kernel: &[f32]) -> Vec<f32> {
    let (height, reach, mut blurred) = (values.len() / width, kernel.len() / 2, vec![0.0; values.len()]);
    for (y, row) in values.chunks_exact(width).enumerate() {
        for x in 0..width {
            let near = row[x.saturating_sub(reach)..].iter().zip(&kernel[reach.saturating_sub(x)..]);
            blurred[x * height + y] = near.map(|(value, weight)| value * weight).sum();
        }
    }
    blurred
}
