//! One app with a display of its own.

use std::io::IsTerminal;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use viewloom_activity::{ActivityThread, Components, Error, Result, Setup};
use viewloom_context::Clock;
use viewloom_resources::Configuration;
use viewloom_view::Package;
use viewloom_wm::{DisplaySpec, WindowServer};

use crate::Options;
use crate::control::Listener;
use crate::watchdog::Supervisor;

/// A display, its window server and the thread of the one app that runs on it.
#[derive(Debug)]
pub struct System {
    // Dropped in this order, so that the display is given back last.
    control: Option<Listener>,
    thread: ActivityThread,
    server: WindowServer,
}

impl System {
    /// Opens the display and the control socket, and readies the app's thread.
    pub fn start(
        mut options: Options,
        package: Option<Package>,
        mut components: Components,
        clock: Clock,
    ) -> Result<Self> {
        let name = package.map_or("app", |package| package.name());
        if matches!(name, "" | "." | "..") || name.contains(['/', '\0']) {
            return Err(Error::msg(format_args!(
                "the package name {name:?} cannot name a data folder; give the manifest one like \"org.example.app\""
            )));
        }
        crate::use_font_folders(std::mem::take(&mut options.font_folders));
        components.set_input_methods(crate::keyboard::input_methods(&options.soft_keyboard_languages)?);
        options.display.title.get_or_insert_with(|| name.to_owned());
        let server = WindowServer::open(&options.display)?;
        server.set_animation_scales(options.animation_scale, options.animation_scale);
        let display = server.display();
        let is_uncalibrated = display.spec.is_device() && options.display.calibration.is_none();
        if options.calibrates
            && is_uncalibrated
            && server.has_touch_device()
            && let Some(Err(error)) =
                crate::calibrate(&server)?.map(|measured| options.store_calibration(measured))
        {
            log::warn!("the calibration lasts only until the app ends: {error}");
        }
        let configuration =
            Configuration::for_screen(display.size.width as u32, display.size.height as u32, display.dpi)
                .with_locale(options.locale.unwrap_or_default())
                .with_night(options.night)
                .with_font_scale(options.font_scale);
        let mut setup = Setup::new(clock, configuration);
        setup.package = package;
        setup.components = components;
        setup.overlays = options.overlays;
        setup.data_dir = options.data_root.map(|root| root.join(name));
        setup.back_quits = matches!(display.spec, DisplaySpec::Desktop(..));
        // The terminal no longer sees the keyboard, so it cannot send the signal.
        setup.ctrl_c_quits =
            display.spec.is_device() && !options.display.locks_console && is_run_from_terminal();
        let thread = ActivityThread::new(server.clone(), setup)?;
        let control =
            options.control_socket.map(|path| Listener::bind(path, server.clone(), thread.handler().clone()));
        Ok(Self { control: control.transpose()?, thread, server })
    }

    /// The window server.
    pub fn server(&self) -> &WindowServer {
        &self.server
    }

    /// The app's thread.
    pub fn thread(&self) -> &ActivityThread {
        &self.thread
    }

    /// The app's thread, to start activities or take turns.
    pub fn thread_mut(&mut self) -> &mut ActivityThread {
        &mut self.thread
    }

    /// Runs the app until its last activity has closed. SIGINT, SIGTERM and closing the desktop window finish
    /// every activity.
    pub fn run(mut self) -> Result<()> {
        let ending = Arc::new(AtomicBool::new(false));
        let (flag, handler) = (Arc::clone(&ending), self.thread.handler().clone());
        viewloom_wm::on_termination(move || {
            flag.store(true, Ordering::Relaxed);
            handler.wake();
        })?;
        self.thread.run_server_in_real_time()?;
        let mut supervisor = Supervisor::from_env();
        loop {
            if ending.load(Ordering::Relaxed) {
                self.thread.quit();
            }
            self.thread.turn();
            if let Some(control) = &self.control {
                control.answer(&mut self.thread);
            }
            if let Some(outcome) = self.thread.outcome() {
                return outcome;
            }
            if let Some(supervisor) = supervisor.take() {
                supervisor.report_ready(self.thread.handler());
            }
            self.thread.wait();
        }
    }
}

/// An init process or a service has no terminal of its own, or is told of by systemd.
fn is_run_from_terminal() -> bool {
    std::io::stdin().is_terminal()
        && std::fs::File::open("/dev/tty").is_ok()
        && std::env::var_os("INVOCATION_ID").is_none()
}
