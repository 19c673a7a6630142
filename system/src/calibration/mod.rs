//! Finding, measuring and storing the touch calibration.

mod screen;

use std::io::Write;
use std::path::{Path, PathBuf};

use viewloom_activity::{Error, Result};
use viewloom_input::Calibration;

pub use screen::calibrate;

use crate::Options;

impl Options {
    /// Where [`store_calibration`](Self::store_calibration) writes: beside the apps' data folders.
    pub fn calibration_file(&self) -> Option<PathBuf> {
        Some(self.data_root.as_ref()?.join("viewloom-calibration"))
    }

    /// Keeps a calibration for every app with this data folder. A power cut leaves the old one or the new.
    pub fn store_calibration(&self, calibration: Calibration) -> Result<()> {
        let path = self
            .calibration_file()
            .ok_or_else(|| Error::msg("there is no data folder; set VIEWLOOM_DATA"))?;
        let write = |draft: &Path| {
            std::fs::create_dir_all(path.parent().unwrap_or(&path))?;
            let mut file = std::fs::File::create(draft)?;
            writeln!(file, "{calibration}")?;
            file.sync_all()?;
            std::fs::rename(draft, &path)
        };
        write(&path.with_extension("new"))
            .map_err(|error| Error::msg(format_args!("cannot write {path:?}: {error}")))
    }

    /// The stored calibration, or else one that libinput or tslib would use. A file that is damaged is passed over.
    pub(crate) fn find_calibration(
        &self,
        lookup: impl Fn(&str) -> Option<std::ffi::OsString>,
    ) -> Option<Calibration> {
        let load = |path: PathBuf| {
            let loaded = path.exists().then(|| viewloom_wm::load_calibration(&path))?;
            loaded.inspect_err(|error| log::warn!("{error}")).ok()
        };
        let libinput = || lookup("LIBINPUT_CALIBRATION_MATRIX")?.to_str()?.parse().ok();
        let tslib = || load(lookup("TSLIB_CALIBFILE").map_or("/etc/pointercal".into(), PathBuf::from));
        self.calibration_file().and_then(load).or_else(libinput).or_else(tslib)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stored_calibration_outranks_tslibs_unless_it_is_damaged() {
        let folder = tempfile::tempdir().unwrap();
        let options = Options { data_root: Some(folder.path().join("data")), ..Options::default() };
        let (pointercal, text) =
            (folder.path().join("pointercal"), "0 14170 -2834000 8502 0 -1700400 65536 800 480");
        std::fs::write(&pointercal, text).unwrap();
        let found = || {
            options.find_calibration(|name| (name == "TSLIB_CALIBFILE").then(|| pointercal.clone().into()))
        };
        assert_eq!(found(), text.parse().ok());
        let mirrored = Calibration::new([-1.0, 0.0, 1.0, 0.0, 1.0, 0.0]).unwrap();
        options.store_calibration(mirrored).unwrap();
        let stored = options.calibration_file().unwrap();
        assert_eq!(std::fs::read_to_string(&stored).unwrap(), "viewloom-calibration 1\n-1 0 1 0 1 0\n");
        assert_eq!(found(), Some(mirrored));
        std::fs::write(stored, "viewloom-calibration 1\n-1 0").unwrap();
        assert_eq!(found(), text.parse().ok());
    }
}
