//! Where finished frames go.

use viewloom_graphics::{Bitmap, Damage, PixelFormat, Size};
use viewloom_ui_sys::{Console, Panel, PanelOptions, Picture, PictureFormat, Region};

use super::cursor::Cursor;
use super::{DisplaySpec, device};

#[derive(Debug)]
pub(crate) enum Output {
    /// The frame in memory is all there is.
    Nowhere,
    Device(Box<Device>),
    #[cfg(feature = "desktop")]
    Desktop(Box<viewloom_ui_sys::DesktopWindow>),
}

/// A board's display.
#[derive(Debug)]
pub(crate) struct Device {
    /// `None` while it is unplugged.
    pub(super) panel: Option<Box<dyn Panel>>,
    /// What to open when it is plugged in again.
    pub(super) wanted: (DisplaySpec, PanelOptions),
    pub(crate) cursor: Cursor,
    /// Another console has the screen.
    pub(super) is_away: bool,
    pub(super) is_off: bool,
    /// Dropped after the panel, so that the last frame is out before text returns.
    pub(crate) console: Option<Console>,
}

impl Output {
    pub(crate) fn device(&mut self) -> Option<&mut Device> {
        if let Self::Device(device) = self { Some(device) } else { None }
    }

    /// Shows the damaged part of `frame`, which is left as it was. The damage lies within it.
    pub(crate) fn present(&mut self, frame: &mut Bitmap, damage: &Damage, quarter_turns: u8) {
        match self {
            Self::Nowhere => {}
            Self::Device(device) => {
                if let Some(panel) = device.panel.as_mut().filter(|_| !device.is_away && !device.is_off) {
                    device.cursor.over(frame, |frame| {
                        send(frame, damage, quarter_turns, |picture, changed| {
                            panel.present(picture, changed)
                        });
                    });
                }
            }
            #[cfg(feature = "desktop")]
            Self::Desktop(window) => {
                send(frame, damage, quarter_turns, |picture, changed| window.present(picture, changed))
            }
        }
    }
}

/// After each change, all of the picture has to be presented.
impl Device {
    pub(crate) fn is_plugged_in(&self) -> bool {
        self.panel.is_some()
    }

    pub(crate) fn set_away(&mut self, away: bool) {
        self.is_away = away;
        if let Some(panel) = &mut self.panel {
            // The other console must be seen, even if this one had gone dark.
            if away && self.is_off {
                panel.set_power(true);
            }
            panel.set_active(!away);
        }
    }

    pub(crate) fn set_off(&mut self, off: bool) {
        if std::mem::replace(&mut self.is_off, off) != off && !self.is_away {
            self.panel.iter_mut().for_each(|panel| panel.set_power(!off));
        }
    }

    /// Looks at what is plugged in now, and returns the panel's size, if there is one.
    pub(crate) fn probe(&mut self, reopens: bool) -> Option<Size> {
        if !self.is_away {
            self.panel.take_if(|panel| !panel.probe());
            if self.panel.is_none() && reopens {
                self.panel = device::reopen(&self.wanted.0, &self.wanted.1);
            }
        }
        self.panel.as_deref().map(device::size)
    }
}

fn send(frame: &Bitmap, damage: &Damage, quarter_turns: u8, present: impl FnOnce(&Picture<'_>, &[Region])) {
    let regions = damage.rects().iter().map(|rect| {
        let [x, y, width, height] = [rect.left, rect.top, rect.width(), rect.height()].map(i32::unsigned_abs);
        Region { x, y, width, height }
    });
    let format =
        if frame.format() == PixelFormat::Rgb565 { PictureFormat::Rgb565 } else { PictureFormat::Xrgb8888 };
    let size = frame.size();
    if let Some(picture) =
        Picture::new(frame.bytes(), size.width.unsigned_abs(), size.height.unsigned_abs(), format)
    {
        present(&picture.turned(quarter_turns), &regions.collect::<smallvec::SmallVec<[_; 32]>>());
    }
}
