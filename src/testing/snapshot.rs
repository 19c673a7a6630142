//! Comparing the screen with a picture that is kept with the tests.

use std::path::Path;

use viewloom_activity::{Error, Result};
use viewloom_graphics::{Bitmap, Rect};

use super::TestApp;

const UPDATE: &str = "VIEWLOOM_UPDATE_SNAPSHOTS";

impl TestApp {
    /// What is on the screen.
    pub fn screenshot(&self) -> Result<Bitmap> {
        Ok(self.server().screenshot()?)
    }

    /// Writes what is on the screen to a PNG file.
    pub fn save_screenshot(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        std::fs::write(path, self.screenshot()?.encode_png()?)
            .map_err(|error| Error::msg(format_args!("cannot write {path:?}: {error}")))
    }

    /// [Settles](Self::settle), and fails unless the screen equals the PNG file at `path`, pixel for pixel. What it
    /// shows instead is then written beside that file, with the ending `.new.png`.
    ///
    /// With `VIEWLOOM_UPDATE_SNAPSHOTS=1` in the environment, the file is written instead.
    pub fn check_snapshot(&mut self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        self.settle();
        if std::env::var_os(UPDATE).is_some_and(|value| value == "1") {
            return self.save_screenshot(path);
        }
        // Through the same encoding as the file, so that the display's format does not matter.
        let shown = Bitmap::decode(&self.screenshot()?.encode_png()?)?;
        let kept = std::fs::read(path).map_err(Error::from).and_then(|bytes| Ok(Bitmap::decode(&bytes)?));
        let fault = match kept {
            Ok(kept) => difference(&kept, &shown),
            Err(error) => Some(format!("it cannot be read: {error}")),
        };
        let Some(fault) = fault else { return Ok(()) };
        let new = path.with_extension("new.png");
        self.save_screenshot(&new)?;
        Err(Error::msg(format_args!(
            "the screen is not as in {path:?}: {fault}; see {new:?}, and set {UPDATE}=1 to accept it"
        )))
    }
}

fn difference(kept: &Bitmap, shown: &Bitmap) -> Option<String> {
    let (size, now) = (kept.size(), shown.size());
    if size != now {
        return Some(format!(
            "that is {}x{} and the screen {}x{}",
            size.width, size.height, now.width, now.height
        ));
    }
    let points = (0..size.height).flat_map(|y| (0..size.width).map(move |x| (x, y)));
    let (count, area) = points
        .filter(|&(x, y)| kept.pixel(x, y) != shown.pixel(x, y))
        .fold((0, Rect::EMPTY), |(count, area), (x, y)| (count + 1, area.union(Rect::from_xywh(x, y, 1, 1))));
    (count > 0).then(|| {
        format!("{count} pixels differ within [{}, {}, {}, {}]", area.left, area.top, area.right, area.bottom)
    })
}
