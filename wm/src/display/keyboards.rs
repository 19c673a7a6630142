//! Which layout each keyboard has.

use viewloom_input::KeyLayout;

use super::DisplayOptions;
use super::text_file::read_small_file;

impl DisplayOptions {
    /// The layout of the input device with this name.
    pub fn key_layout_of(&self, device_name: &str) -> KeyLayout {
        let name = device_name.to_lowercase();
        let own = self.device_key_layouts.iter().find(|(part, _)| name.contains(&part.to_lowercase()));
        own.map(|(_, layout)| layout).or(self.key_layout.as_ref()).cloned().unwrap_or_default()
    }

    /// Takes in a list such as `de,Scanner=us,gpio-keys=/etc/panel.keys`.
    pub(super) fn choose_keyboards(&mut self, list: &str) -> Result<(), String> {
        let mut own = Vec::new();
        for entry in list.split(',').map(str::trim).filter(|entry| !entry.is_empty()) {
            match entry.split_once('=') {
                Some((device, layout)) => own.push((device.trim().to_owned(), load(layout.trim())?)),
                None => self.key_layout = Some(load(entry)?),
            }
        }
        self.device_key_layouts.splice(..0, own);
        Ok(())
    }
}

fn load(name: &str) -> Result<KeyLayout, String> {
    if let Some(layout) = KeyLayout::built_in(name) {
        return Ok(layout);
    }
    let text = read_small_file(name)
        .map_err(|cause| format!("{name:?} is not us, uk, de, fr or a layout file ({cause})"))?;
    text.parse().map_err(|cause| format!("{name:?}, {cause}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_device_named_in_the_list_has_a_layout_of_its_own() {
        // INP-7
        let mut options = DisplayOptions::default();
        options.choose_keyboards("DE, scanner = fr").unwrap();
        assert_eq!(Some(options.key_layout_of("USB Keyboard")), KeyLayout::built_in("de"));
        assert_eq!(Some(options.key_layout_of("Barcode Scanner 2")), KeyLayout::built_in("fr"));
        assert!(options.choose_keyboards("/dev/zero").unwrap_err().contains("not a regular file"));
    }
}
