//! Looking at a board, and calibrating its touch panel.

use viewloom::wm::WindowServer;
use viewloom::{Error, Options, Result};

use crate::output::print;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Board {
    /// Lists each display and input device, what an app would choose and why, and the cure for each fault
    Doctor,
    /// Asks for five touches, and stores the calibration for every app
    Calibrate,
}

impl Board {
    pub(crate) fn run(self) -> Result<()> {
        let options = Options::default().with_env()?;
        match self {
            Self::Doctor => {
                let diagnosis = options.display.diagnose();
                print(diagnosis.report)?;
                diagnosis.has_display.then_some(()).ok_or_else(|| Error::msg("no display can be used"))
            }
            Self::Calibrate => {
                let file = options
                    .calibration_file()
                    .ok_or_else(|| Error::msg("there is no data folder; set VIEWLOOM_DATA"))?;
                let server = WindowServer::open(&options.display)?;
                if !server.display().spec.is_device() || !server.has_touch_device() {
                    return Err(Error::msg("there is no touch panel to calibrate; see `viewloom doctor`"));
                }
                let measured =
                    viewloom_system::calibrate(&server)?.ok_or_else(|| Error::msg("nothing was stored"))?;
                options.store_calibration(measured)?;
                print(format!("{measured}\nstored in {}\n", file.display()))
            }
        }
    }
}
