//! What a board has, and what would be made of it.

use std::fmt::Write;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use viewloom_input::{Calibration, KeyLayout};
use viewloom_ui_sys::{Backlight, Console, DeviceError, InputDevice};

use super::{DisplayError, DisplayOptions, DisplaySpec, device, reader};

/// The findings of [`DisplayOptions::diagnose`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnosis {
    /// Each display and input device, what would be chosen and why, and the cure for each fault. For people.
    pub report: String,
    /// Whether an app would get a display.
    pub has_display: bool,
}

impl DisplayOptions {
    /// Looks at every display and input device, without changing the picture or taking the keyboards.
    pub fn diagnose(&self) -> Diagnosis {
        let mut report = String::from("Displays\n");
        let has_display = self.list_displays(&mut report);
        report.push_str("Input\n");
        self.list_input(&mut report);
        let console = match Console::check() {
            Ok(()) => "can be put into graphics mode".into(),
            Err(DeviceError::Missing(_)) => "there is none, so nothing draws over the picture".into(),
            Err(DeviceError::Permission(_)) => {
                "may draw over the picture; start from a text console, or give the service TTYPath=/dev/tty1"
                    .into()
            }
            Err(error) => error.to_string(),
        };
        let backlight = match self.backlight_folder().map(|folder| (Backlight::open(&folder), folder)) {
            None => "none, so the screen can go off but cannot dim".into(),
            Some((Ok(light), folder)) => format!("{}, at {:.0}%", folder.display(), light.level() * 100.0),
            Some((Err(error), _)) => with_cure(&error),
        };
        let _ = write!(report, "Console\n  {console}\nBacklight\n  {backlight}\n");
        Diagnosis { report, has_display }
    }

    fn list_displays(&self, report: &mut String) -> bool {
        let on_board =
            [DisplaySpec::Fbdev(None), DisplaySpec::Drm(None)].map(|spec| device::candidates(&spec)).concat();
        let wanted = self.spec.as_ref().map_or(on_board.clone(), device::candidates);
        let has_desktop = ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .any(|name| std::env::var_os(name).is_some_and(|it| !it.is_empty()));
        let elsewhere = match &self.spec {
            None if has_desktop => {
                Some("desktop: chosen by an app with the `desktop` feature, since there is a desktop".into())
            }
            Some(spec) if !spec.is_device() => Some(format!("{spec}: chosen, as VIEWLOOM_DISPLAY asks")),
            _ => None,
        };
        elsewhere.iter().for_each(|line| _ = writeln!(report, "  {line}"));
        let mut is_chosen = false;
        let others = on_board.iter().filter(|spec| !wanted.contains(spec));
        for spec in wanted.iter().filter(|spec| spec.is_device()).chain(others) {
            // Each that stays open makes the next open of a DRM device take another connector.
            let mut panels = Vec::new();
            while panels.is_empty() || matches!(spec, DisplaySpec::Drm(_)) {
                let opened = device::open_panel(spec, &self.panel_options(spec))
                    .and_then(|panel| Ok((device::describe(spec, &*panel, self)?, panel)));
                let (info, panel) = match opened {
                    Ok(opened) => opened,
                    Err(_) if !panels.is_empty() => break,
                    Err(error) => {
                        let cause = if let DisplayError::Device(error) = &error {
                            with_cure(error)
                        } else {
                            error.to_string()
                        };
                        let _ = writeln!(report, "  {spec}: {cause}");
                        break;
                    }
                };
                let verdict = match (wanted.contains(spec), is_chosen, self.spec.is_some()) {
                    (false, ..) => "usable, but VIEWLOOM_DISPLAY names another",
                    (true, true, _) if !panels.is_empty() => "usable as a further display",
                    (true, true, _) => "usable, but an earlier one works; VIEWLOOM_DISPLAY can name it",
                    (true, false, true) => "chosen, as VIEWLOOM_DISPLAY asks",
                    (true, false, false) => "chosen, as the first that works",
                };
                is_chosen |= wanted.contains(spec);
                let ((width, height), hertz) = (panel.size(), 1.0 / info.refresh_interval.as_secs_f32());
                let (dpi, details) = (info.dpi, panel.describe());
                let _ = writeln!(
                    report,
                    "  {spec}: {verdict}\n    {width}x{height} at {hertz:.0} Hz, {dpi} dpi, {details}"
                );
                panels.push(panel);
            }
        }
        is_chosen || elsewhere.is_some()
    }

    fn list_input(&self, report: &mut String) {
        let entries = std::fs::read_dir(reader::DEVICES).into_iter().flatten().flatten();
        let events = entries.filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b"event"));
        let mut paths: Vec<_> = events.map(|entry| entry.path()).collect();
        paths.sort_by_key(|path| (path.as_os_str().len(), path.clone()));
        if paths.is_empty() {
            report.push_str("  none in /dev/input; the kernel needs evdev and the device's driver\n");
        }
        for path in paths {
            let line = InputDevice::open(&path).map(|device| {
                let (info, name) = (reader::declared(&device), device.name());
                let layout = self.key_layout_of(&name);
                let known = ["us", "uk", "de", "fr"]
                    .into_iter()
                    .find(|name| KeyLayout::built_in(name).as_ref() == Some(&layout));
                let keys = if info.has_keys() {
                    format!("; layout {}", known.unwrap_or("from a file"))
                } else {
                    String::new()
                };
                format!("{} {name:?}: {info}{keys}", path.display())
            });
            let _ = writeln!(report, "  {}", line.unwrap_or_else(|error| with_cure(&error)));
        }
        let matrix = self
            .calibration
            .filter(|calibration| *calibration != Calibration::IDENTITY)
            .map(|it| it.to_string());
        let matrix = matrix.as_deref().and_then(|text| text.lines().last());
        let _ = writeln!(
            report,
            "  calibration: {}",
            matrix.unwrap_or("none; if taps miss, run `viewloom calibrate`")
        );
    }
}

fn with_cure(error: &DeviceError) -> String {
    let DeviceError::Permission(path) = error else { return error.to_string() };
    let groups = std::fs::read_to_string("/etc/group").unwrap_or_default();
    let access = std::fs::metadata(path).map_or((0, 0), |metadata| (metadata.gid(), metadata.mode()));
    format!("no permission to open {}\n    {}", path.display(), cure(path, access, &groups))
}

fn cure(path: &Path, (group, mode): (u32, u32), groups: &str) -> String {
    let name = groups.lines().find_map(|line| {
        let mut fields = line.split(':');
        fields.next().filter(|_| fields.nth(1).and_then(|id| id.parse().ok()) == Some(group))
    });
    let (usual, needed) = if path.starts_with(reader::DEVICES) { ("input", 0o040) } else { ("video", 0o060) };
    match name {
        Some(name) if group != 0 && mode & needed == needed => {
            format!(
                "cure: `sudo usermod -aG {name} $USER`, and log in again; in a unit, SupplementaryGroups={name}"
            )
        }
        _ => format!(
            "cure: as root at each boot, `chgrp {usual} {0}; chmod g+rw {0}`, and join the group {usual}",
            path.display()
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cure_names_the_group_that_has_access_or_makes_one() {
        let cure = |path, access| cure(Path::new(path), access, "root:x:0:\ngfx:x:44:pi\n");
        assert!(cure("/dev/fb0", (44, 0o660)).contains("usermod -aG gfx"));
        assert!(cure("/dev/fb0", (44, 0o640)).contains("chgrp video /dev/fb0"));
        assert!(cure("/dev/input/event0", (0, 0o660)).contains("chgrp input /dev/input/event0"));
    }
}
