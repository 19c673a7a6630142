//! A panel's backlight, through sysfs.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};

use crate::DeviceError;

/// `FB_BLANK_POWERDOWN`
const POWER_OFF: u32 = 4;

/// A folder of `/sys/class/backlight`. The brightness that was found comes back when this is dropped.
#[derive(Debug)]
pub struct Backlight {
    folder: PathBuf,
    brightness: File,
    max: u32,
    found: u32,
    current: u32,
}

impl Backlight {
    /// The backlight in `class` that most likely lights the panel: the firmware's, the platform's, then any.
    pub fn find(class: &Path) -> Option<PathBuf> {
        let rank = |folder: &PathBuf| match fs::read_to_string(folder.join("type")).unwrap_or_default().trim()
        {
            "firmware" => 0,
            "platform" => 1,
            _ => 2,
        };
        let folders = fs::read_dir(class).ok()?.flatten().map(|entry| entry.path());
        folders.min_by_key(|folder| (rank(folder), folder.clone()))
    }

    /// Opens a backlight's folder.
    pub fn open(folder: &Path) -> Result<Self, DeviceError> {
        let number = |name| {
            let path = folder.join(name);
            let text =
                fs::read_to_string(&path).map_err(|cause| DeviceError::new(&path, "a backlight", cause))?;
            text.trim().parse::<u32>().map_err(|_| DeviceError::WrongKind { path, expected: "a number" })
        };
        let (max, found, path) =
            (number("max_brightness")?.max(1), number("brightness")?, folder.join("brightness"));
        let brightness = File::options()
            .write(true)
            .open(&path)
            .map_err(|cause| DeviceError::new(&path, "a backlight", cause))?;
        Ok(Self { folder: folder.into(), brightness, max, found, current: found })
    }

    /// From 0 to 1.
    pub fn level(&self) -> f32 {
        (self.current as f32 / self.max as f32).min(1.0)
    }

    /// Sets the brightness, from 0 to 1. Only 0 turns the light off.
    pub fn set_level(&mut self, level: f32) -> io::Result<()> {
        self.write(if level > 0.0 {
            ((level * self.max as f32).round() as u32).clamp(1, self.max)
        } else {
            0
        })
    }

    fn write(&mut self, steps: u32) -> io::Result<()> {
        let earlier = std::mem::replace(&mut self.current, steps);
        if (earlier == 0) != (steps == 0) {
            // Some lights still glow at 0, and not all have this file.
            let power = if steps == 0 { POWER_OFF } else { 0 };
            let _ = fs::write(self.folder.join("bl_power"), format!("{power}\n"));
        }
        if earlier == steps {
            Ok(())
        } else {
            self.brightness.write_all_at(format!("{steps}\n").as_bytes(), 0)
        }
    }
}

impl Drop for Backlight {
    fn drop(&mut self) {
        let _ = self.write(self.found);
    }
}
