//! Where finished frames go.

use viewloom_graphics::{Bitmap, Damage, PixelFormat};
use viewloom_ui_sys::{Console, Framebuffer, Picture, PictureFormat, Region};

#[derive(Debug)]
#[expect(clippy::large_enum_variant, reason = "a display has one, and it never moves")]
pub(crate) enum Output {
    /// The frame in memory is all there is.
    Nowhere,
    Framebuffer {
        device: Framebuffer,
        /// Dropped after the device, so that the last frame is out before text returns.
        _console: Option<Console>,
    },
    #[cfg(feature = "desktop")]
    Desktop(Box<viewloom_ui_sys::DesktopWindow>),
}

impl Output {
    /// Shows the damaged part of `frame`. The damage lies within it.
    pub(crate) fn present(&mut self, frame: &Bitmap, damage: &Damage, quarter_turns: u8) {
        let changed = damage.rects().iter().map(|rect| {
            let [x, y, width, height] =
                [rect.left, rect.top, rect.width(), rect.height()].map(i32::unsigned_abs);
            Region { x, y, width, height }
        });
        let format = if frame.format() == PixelFormat::Rgb565 {
            PictureFormat::Rgb565
        } else {
            PictureFormat::Xrgb8888
        };
        let size = frame.size();
        let Some(picture) =
            Picture::new(frame.bytes(), size.width.unsigned_abs(), size.height.unsigned_abs(), format)
        else {
            return;
        };
        match self {
            Self::Nowhere => {}
            Self::Framebuffer { device, .. } => device.present(&picture.turned(quarter_turns), changed),
            #[cfg(feature = "desktop")]
            Self::Desktop(window) => window.present(&picture.turned(quarter_turns), changed),
        }
    }
}
