//! Opening a board's display.

use std::path::PathBuf;

use viewloom_graphics::{PixelFormat, Size};
use viewloom_ui_sys::{Console, DeviceError, DrmOutput, Framebuffer, Panel, PanelOptions, PictureFormat};

use super::cursor::Cursor;
use super::output::{Device, Output};
use super::{DEFAULT_DPI, DisplayError, DisplayInfo, DisplayOptions, DisplaySpec, Opened};
use crate::server::Inlet;

/// The devices that a spec with no path stands for: the first, whose absence is worth reporting, and any others
/// that exist. Any other spec stands for itself.
pub(super) fn candidates(spec: &DisplaySpec) -> Vec<DisplaySpec> {
    let nodes = |stem: &str, spec: fn(Option<PathBuf>) -> DisplaySpec| {
        let paths = (0..32).map(|number| (number, PathBuf::from(format!("{stem}{number}"))));
        paths
            .filter(|(number, path)| *number == 0 || path.exists())
            .map(|(_, path)| spec(Some(path)))
            .collect()
    };
    match spec {
        DisplaySpec::Fbdev(None) => nodes("/dev/fb", DisplaySpec::Fbdev),
        DisplaySpec::Drm(None) => nodes("/dev/dri/card", DisplaySpec::Drm),
        _ => vec![spec.clone()],
    }
}

pub(super) fn open_panel(spec: &DisplaySpec, options: &PanelOptions) -> Result<Box<dyn Panel>, DisplayError> {
    match spec {
        DisplaySpec::Drm(Some(path)) => Ok(Box::new(DrmOutput::open(path, options)?)),
        DisplaySpec::Fbdev(Some(path)) => {
            let device = Framebuffer::open(path, options)?;
            if device.depth_is_doubtful() {
                log::warn!(
                    "{} claims 16 bits per pixel but its rows fit 32; if the picture is garbled, set \
                     VIEWLOOM_FBDEV_BPP=32",
                    path.display()
                );
            }
            Ok(Box::new(device))
        }
        _ => Err(DisplayError::InvalidSpec(spec.to_string())),
    }
}

pub(super) fn reopen(wanted: &DisplaySpec, options: &PanelOptions) -> Option<Box<dyn Panel>> {
    let fits = |panel: &dyn Panel| super::spec::checked_size(size(panel)).is_ok();
    candidates(wanted).iter().find_map(|spec| open_panel(spec, options).ok().filter(|panel| fits(&**panel)))
}

pub(super) fn size(panel: &dyn Panel) -> Size {
    let (width, height) = panel.size();
    Size::new(width as i32, height as i32)
}

pub(super) fn describe(
    spec: &DisplaySpec,
    panel: &dyn Panel,
    options: &DisplayOptions,
) -> Result<DisplayInfo, DisplayError> {
    Ok(DisplayInfo {
        dpi: options
            .dpi
            .or_else(|| plausible_dpi(panel.size(), panel.physical_size()?))
            .unwrap_or(DEFAULT_DPI),
        format: match panel.preferred_format() {
            PictureFormat::Rgb565 => PixelFormat::Rgb565,
            PictureFormat::Xrgb8888 => PixelFormat::Xrgb8888,
        },
        refresh_interval: panel.refresh_interval(),
        ..DisplayInfo::new(spec.clone(), size(panel), options)?
    })
}

pub(super) fn open(spec: &DisplaySpec, options: &DisplayOptions, inlet: &Inlet) -> Opened {
    let panel_options = options.panel_options(spec);
    let panel = open_panel(spec, &panel_options)?;
    let (info, inlet) = (describe(spec, &*panel, options)?, inlet.clone());
    let console = match Console::enter_graphics_mode(move |returning| inlet.set_away(!returning)) {
        Ok(console) => Some(console),
        Err(DeviceError::Missing(_)) => None,
        Err(error) => {
            log::warn!(
                "the console may draw over the picture; start from a text console or as root ({error})"
            );
            None
        }
    };
    // A device that is plugged in again may get another number.
    let wanted = match (&options.spec, spec) {
        (Some(chosen), _) => chosen.clone(),
        (None, DisplaySpec::Drm(_)) => DisplaySpec::Drm(None),
        (None, _) => DisplaySpec::Fbdev(None),
    };
    let (wanted, cursor) = ((wanted, panel_options), Cursor::new(info.dpi));
    let device = Device { panel: Some(panel), wanted, cursor, is_away: false, is_off: false, console };
    Ok((info, Output::Device(Box::new(device))))
}

/// Drivers report made-up sizes, so the density must be that of some real panel, and much the same both ways.
fn plausible_dpi(pixels: (u32, u32), millimetres: (u32, u32)) -> Option<u32> {
    let dpi = |pixels: u32, millimetres: u32| f64::from(pixels) * 25.4 / f64::from(millimetres);
    let (across, down) = (dpi(pixels.0, millimetres.0), dpi(pixels.1, millimetres.1));
    let mean = (across + down) / 2.0;
    ((70.0..=640.0).contains(&mean) && (across - down).abs() < mean / 5.0).then(|| mean.round() as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_believable_panel_size_gives_the_density() {
        assert_eq!(plausible_dpi((800, 480), (154, 86)), Some(137));
        assert_eq!(plausible_dpi((800, 480), (16, 9)), None);
        assert_eq!(plausible_dpi((800, 480), (800, 480)), None);
        assert_eq!(plausible_dpi((800, 480), (86, 154)), None);
    }
}
