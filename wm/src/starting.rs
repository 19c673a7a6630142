//! The placeholder that is shown while an activity starts.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use viewloom_graphics::{
    Bitmap, Canvas, Color, Ellipsize, LineOptions, Paint, Rect, RectF, TextAlign, TextLayout, TextStyle,
};

use crate::WindowFlags;

/// What an activity's theme and manifest say about its placeholder. The policy decides whether to show one, and
/// draws it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "StartingData", alias = "SplashScreen")]
pub struct StartingWindow {
    /// The colour that fills it.
    #[serde(with = "crate::wire::color")]
    pub background: Color,
    /// A picture that is stretched over the background. It does not go to another process.
    #[serde(skip)]
    pub picture: Option<Bitmap>,
    /// Drawn in the middle, 72 dp across. It does not go to another process.
    #[serde(skip)]
    pub icon: Option<Bitmap>,
    /// Written beneath the icon, on one line.
    pub label: Arc<str>,
    /// The colour of the label.
    #[serde(with = "crate::wire::color")]
    pub label_color: Color,
    /// The flags of the activity's own window, such as `FULLSCREEN` and `SHOW_WALLPAPER`.
    pub flags: WindowFlags,
    /// `windowIsTranslucent`.
    pub translucent: bool,
    /// `windowIsFloating`.
    pub floating: bool,
    /// `windowDisablePreview`.
    pub disable_preview: bool,
}

/// Plain white.
impl Default for StartingWindow {
    fn default() -> Self {
        Self {
            background: Color::WHITE,
            picture: None,
            icon: None,
            label: Arc::default(),
            label_color: Color::BLACK,
            flags: WindowFlags::empty(),
            translucent: false,
            floating: false,
            disable_preview: false,
        }
    }
}

impl StartingWindow {
    pub(crate) fn draw(&self, canvas: &mut Canvas<'_>, content: Rect, density: f32) {
        let stretch = |canvas: &mut Canvas<'_>, bitmap: &Bitmap, place: RectF| {
            canvas.draw_bitmap_rect(bitmap, Rect::from_size(bitmap.size()), place, &Paint::default());
        };
        canvas.clear(self.background.with_alpha(u8::MAX));
        if let Some(picture) = &self.picture {
            let whole = Rect::from_size(canvas.size());
            stretch(canvas, picture, whole.into());
        }
        let (margin, middle) = ((16.0 * density) as i32, RectF::from(content).center());
        let mut options = LineOptions::default();
        (options.width, options.align) = ((content.width() - 2 * margin).max(0), TextAlign::Center);
        (options.max_lines, options.ellipsize) = (Some(1), Some(Ellipsize::End));
        let mut label = TextLayout::default();
        label.set_text(&self.label, &TextStyle::new(20.0 * density));
        label.break_lines(&options);

        let side = (72.0 * density) as i32;
        let above = if self.icon.is_some() { side + margin } else { 0 };
        let top = middle.y as i32 - (above + label.height()) / 2;
        if let Some(icon) = &self.icon {
            stretch(canvas, icon, Rect::from_xywh(middle.x as i32 - side / 2, top, side, side).into());
        }
        canvas.draw_text_layout(&label, content.left + margin, top + above, self.label_color);
    }
}
