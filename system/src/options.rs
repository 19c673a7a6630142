//! Where and how an app runs.

use std::ffi::OsString;
use std::path::PathBuf;

use viewloom_activity::{Error, Result};
use viewloom_input::KeyLayout;
use viewloom_resources::{Locale, Table};
use viewloom_wm::DisplayOptions;

/// Where and how an app runs. Each variable named here overrides its field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The display and its input: `VIEWLOOM_DISPLAY`, `VIEWLOOM_ROTATION` and `VIEWLOOM_DENSITY`.
    pub display: DisplayOptions,
    /// `VIEWLOOM_LOCALE`. With none: that of `LC_ALL` or `LANG`, else American English.
    pub locale: Option<Locale>,
    /// Whether the app starts in night mode.
    pub night: bool,
    /// What text sizes are multiplied by.
    pub font_scale: f32,
    /// What the lengths of transitions and window animations are multiplied by. 0 turns them off.
    pub animation_scale: f32,
    /// `VIEWLOOM_DATA`: the folder in which each app has one of its own. With none: the XDG data folder.
    pub data_root: Option<PathBuf>,
    /// `VIEWLOOM_CONTROL`: the path of a socket on which to accept commands.
    pub control_socket: Option<PathBuf>,
    /// `VIEWLOOM_CALIBRATE`: on a board with touch and no calibration, asks for one before the app starts.
    pub calibrates: bool,
    /// `VIEWLOOM_FONTS`, with colons between them: where to find fonts by name, and those for other scripts. By
    /// default they are the system's.
    pub font_folders: Vec<PathBuf>,
    /// `VIEWLOOM_SOFT_KEYBOARD`, with commas between them: the languages of the soft keyboard, of `en`, `de`, `fr`,
    /// `ru` and `ar`. With none: the locale's.
    pub soft_keyboard_languages: Vec<String>,
    /// Compiled resources that replace the app's by type and name. A later one wins.
    pub overlays: Vec<Table>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            display: DisplayOptions::default(),
            locale: None,
            night: false,
            font_scale: 1.0,
            animation_scale: 1.0,
            data_root: None,
            control_socket: None,
            calibrates: false,
            font_folders: crate::system_font_folders(),
            soft_keyboard_languages: Vec::new(),
            overlays: Vec::new(),
        }
    }
}

impl Options {
    /// These options, overridden or completed by the environment.
    pub fn with_env(mut self) -> Result<Self> {
        self.display = self.display.with_env()?;
        self.with_variables(|name| std::env::var_os(name))
    }

    fn with_variables(mut self, lookup: impl Fn(&str) -> Option<OsString>) -> Result<Self> {
        let set = |name: &str| lookup(name).filter(|value| !value.is_empty());
        let locale = |value: OsString| value.to_string_lossy().trim().parse::<Locale>();
        let chosen = set("VIEWLOOM_LOCALE").map(locale).transpose();
        let chosen = chosen.map_err(|error| Error::msg(format_args!("VIEWLOOM_LOCALE: {error}")))?;
        // The system's locale is not ours to refuse.
        self.locale = chosen.or(self.locale).or_else(|| locale(set("LC_ALL").or_else(|| set("LANG"))?).ok());

        if let Some(other) = set("VIEWLOOM_SIMD")
            .filter(|value| !["off", "on"].iter().any(|known| value.eq_ignore_ascii_case(known)))
        {
            return Err(Error::msg(format_args!("VIEWLOOM_SIMD: {other:?} is neither off nor on")));
        }

        let absolute = |name: &str| set(name).map(PathBuf::from).filter(|path| path.is_absolute());
        let xdg = || absolute("XDG_DATA_HOME").or_else(|| Some(absolute("HOME")?.join(".local/share")));
        self.data_root = set("VIEWLOOM_DATA").map(PathBuf::from).or(self.data_root).or_else(xdg);
        self.control_socket = set("VIEWLOOM_CONTROL").map(PathBuf::from).or(self.control_socket);
        if let Some(folders) = set("VIEWLOOM_FONTS") {
            self.font_folders = std::env::split_paths(&folders).collect();
        }
        if let Some(list) = set("VIEWLOOM_SOFT_KEYBOARD").map(|list| list.to_string_lossy().to_lowercase()) {
            self.soft_keyboard_languages =
                list.split(',').map(str::trim).filter(|code| !code.is_empty()).map(String::from).collect();
        }
        self.calibrates = match set("VIEWLOOM_CALIBRATE") {
            None => self.calibrates,
            Some(value) if value.eq_ignore_ascii_case("on") || value == "1" => true,
            Some(value) if value.eq_ignore_ascii_case("off") || value == "0" => false,
            Some(other) => {
                return Err(Error::msg(format_args!("VIEWLOOM_CALIBRATE: {other:?} is not on or off")));
            }
        };
        self.display.calibration = self.display.calibration.or_else(|| self.find_calibration(set));
        let keys = || KeyLayout::for_locale(&self.locale.unwrap_or_default().to_string());
        self.display.key_layout.get_or_insert_with(keys);
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(variables: &[(&str, &str)]) -> Result<Options> {
        Options::default().with_variables(|name| {
            variables.iter().find(|(set, _)| *set == name).map(|(_, value)| value.into())
        })
    }

    #[test]
    fn the_locale_comes_from_the_first_variable_that_is_set() {
        let locale = |variables| with(variables).unwrap().locale.map(|locale| locale.to_string());
        assert_eq!(locale(&[("VIEWLOOM_LOCALE", "fr-FR"), ("LC_ALL", "de_DE.UTF-8")]).unwrap(), "fr-FR");
        assert_eq!(
            locale(&[("VIEWLOOM_LOCALE", ""), ("LC_ALL", "de_DE.UTF-8"), ("LANG", "ja_JP")]).unwrap(),
            "de-DE"
        );
        assert_eq!(locale(&[("LANG", "!!")]), None);
        assert!(with(&[("VIEWLOOM_LOCALE", "!!")]).unwrap_err().to_string().starts_with("VIEWLOOM_LOCALE: "));
    }

    #[test]
    fn data_goes_to_the_xdg_folder_unless_told_otherwise() {
        let root = |variables| with(variables).unwrap().data_root;
        assert_eq!(root(&[("VIEWLOOM_DATA", "here"), ("HOME", "/h")]), Some("here".into()));
        assert_eq!(root(&[("XDG_DATA_HOME", "/x"), ("HOME", "/h")]), Some("/x".into()));
        assert_eq!(root(&[("XDG_DATA_HOME", "relative"), ("HOME", "/h")]), Some("/h/.local/share".into()));
    }
}
