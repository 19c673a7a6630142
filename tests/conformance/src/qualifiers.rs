//! Which resource folder a device gets.

use serde::Deserialize;
use serde_json::{Value, json};
use viewloom_resources::{Configuration, Qualifiers};

use crate::Result;

#[derive(Deserialize)]
struct Input {
    device: Device,
    folders: Vec<String>,
}

#[derive(Deserialize)]
struct Device {
    locale: String,
    layout_direction: String,
    smallest_width_dp: u32,
    width_dp: u32,
    height_dp: u32,
    size: String,
    aspect: String,
    round: String,
    orientation: String,
    ui_mode: String,
    night: String,
    density: u32,
    touchscreen: String,
    keys_hidden: String,
    keyboard: String,
    nav_hidden: String,
    navigation: String,
    width_px: u32,
    height_px: u32,
    version: u32,
}

impl Device {
    fn configuration(self) -> Result<Configuration> {
        let words = [
            self.layout_direction,
            format!("sw{}dp-w{}dp-h{}dp", self.smallest_width_dp, self.width_dp, self.height_dp),
            self.size,
            self.aspect,
            self.round,
            self.orientation,
            // The normal mode is the one that has no qualifier.
            if self.ui_mode == "normal" { self.night } else { format!("{}-{}", self.ui_mode, self.night) },
            self.touchscreen,
            self.keys_hidden,
            self.keyboard,
            self.nav_hidden,
            self.navigation,
            format!("v{}", self.version),
        ];
        let screen = Configuration::for_screen(self.width_px, self.height_px, self.density);
        Ok(screen.with_locale(self.locale.parse()?).with_qualifiers(&words.join("-"))?)
    }
}

pub(crate) fn answer(input: Value) -> Result<Value> {
    let Input { device, folders } = serde_json::from_value(input)?;
    let variants =
        folders.iter().map(|folder| Ok(folder.split_once('-').map_or("", |parts| parts.1).parse()?));
    let variants: Vec<Qualifiers> = variants.collect::<Result<_>>()?;
    Ok(json!({ "folder": device.configuration()?.best_match(&variants).map(|index| &folders[index]) }))
}
