//! The system's fonts.

use std::path::PathBuf;
use std::sync::Arc;

use viewloom_ui_sys::MappedFile;

/// Where Linux systems keep their fonts.
pub fn system_font_folders() -> Vec<PathBuf> {
    let own = std::env::home_dir()
        .into_iter()
        .flat_map(|home| [home.join(".local/share/fonts"), home.join(".fonts")]);
    ["/usr/share/fonts", "/usr/local/share/fonts"].map(PathBuf::from).into_iter().chain(own).collect()
}

/// Lets all text use the fonts in `folders`. Nothing is read until a font is needed, and then it is mapped.
pub fn use_font_folders(folders: Vec<PathBuf>) {
    viewloom_graphics::set_font_folders(folders, |path| Ok(Arc::new(MappedFile::open(path)?)));
}
