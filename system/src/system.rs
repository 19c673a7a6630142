//! One app with a display of its own.

use std::fmt::Debug;
use std::io::IsTerminal;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use viewloom_activity::{ActivityThread, Components, Error, Result, Setup};
use viewloom_context::Clock;
use viewloom_context::binder::Connection;
use viewloom_resources::Configuration;
use viewloom_view::Package;
use viewloom_wm::{DefaultPolicy, DisplayInfo, DisplaySpec, Permissions, WindowPolicy, WindowServer};

use crate::Options;
use crate::control::AppListener;
use crate::remote::{DisplayClient, RemoteWindows, Rights, SurfaceBudget};
use crate::watchdog::Supervisor;

/// Makes the app's thread, and whatever ties it to the server.
type Connect = fn(&WindowServer, Setup) -> Result<(ActivityThread, Option<Box<dyn Debug>>)>;

/// A display, its window server and the thread of the one app that runs on it.
#[derive(Debug)]
pub struct System {
    // Dropped in this order, so that the display is given back last.
    control: Option<AppListener>,
    thread: ActivityThread,
    _tie: Option<Box<dyn Debug>>,
    server: WindowServer,
}

impl System {
    /// Opens the display and the control socket, and readies the app's thread.
    pub fn start(
        options: Options,
        package: Option<Package>,
        components: Components,
        clock: Clock,
    ) -> Result<Self> {
        Self::start_with(options, package, components, clock, |server, setup| {
            Ok((ActivityThread::new(server.clone(), setup)?, None))
        })
    }

    /// As [`start`](Self::start), but the app reaches its window server as it would under `viewloom serve`: over a
    /// socket, with its surfaces in shared memory and every request checked. For tests and benchmarks.
    pub fn start_remote(
        options: Options,
        package: Option<Package>,
        components: Components,
        clock: Clock,
    ) -> Result<Self> {
        Self::start_with(options, package, components, clock, |server, setup| {
            let rights =
                Rights { windows: Permissions::SYSTEM_ALERT_WINDOW, settings: true, wake_lock: true };
            let client = DisplayClient::new(server, rights, SurfaceBudget::new(server.display().size, || {}));
            client.set_in_front(true);
            server.set_listener(client.teller());
            let ends = Connection::pair(client.proxy().into())?;
            let mut thread =
                ActivityThread::with_host(Rc::new(RemoteWindows::new(ends.0.root().into())?), setup)?;
            thread.drive(server.clone());
            Ok((thread, Some(Box::new((ends, client)))))
        })
    }

    fn start_with(
        mut options: Options,
        package: Option<Package>,
        components: Components,
        clock: Clock,
        connect: Connect,
    ) -> Result<Self> {
        let name = package.map_or("app", |package| package.name());
        if matches!(name, "" | "." | "..") || name.contains(['/', '\0']) {
            return Err(Error::msg(format_args!(
                "the package name {name:?} cannot name a data folder; give the manifest one like \"org.example.app\""
            )));
        }
        options.display.title.get_or_insert_with(|| name.to_owned());
        let server = options.open_display(DefaultPolicy)?;
        let (display, control, locks_console) =
            (server.display(), options.control_socket.take(), options.display.locks_console);
        let data_dir = options.data_root.as_ref().map(|root| root.join(name));
        let mut setup = setup(options, &display, package, components, clock)?;
        setup.data_dir = data_dir;
        setup.back_quits = matches!(display.spec, DisplaySpec::Desktop(..));
        // The terminal no longer sees the keyboard, so it cannot send the signal.
        setup.ctrl_c_quits = display.spec.is_device() && !locks_console && is_run_from_terminal();
        let (thread, _tie) = connect(&server, setup)?;
        let control = control.map(|path| AppListener::bind(path, server.clone(), thread.handler().clone()));
        Ok(Self { control: control.transpose()?, thread, _tie, server })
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

impl Options {
    /// Opens the display, and asks for a touch calibration if these options say so.
    pub fn open_display(&self, policy: impl WindowPolicy + 'static) -> Result<WindowServer> {
        let server = WindowServer::with_policy(&self.display, policy)?;
        server.set_animation_scales(self.animation_scale, self.animation_scale);
        let is_uncalibrated = server.display().spec.is_device() && self.display.calibration.is_none();
        if self.calibrates
            && is_uncalibrated
            && server.has_touch_device()
            && let Some(Err(error)) =
                crate::calibrate(&server)?.map(|measured| self.store_calibration(measured))
        {
            log::warn!("the calibration lasts only until the app ends: {error}");
        }
        Ok(server)
    }

    /// The configuration in which apps start on `display`.
    pub fn configuration(&self, display: &DisplayInfo) -> Configuration {
        Configuration::for_screen(display.size.width as u32, display.size.height as u32, display.dpi)
            .with_locale(self.locale.unwrap_or_default())
            .with_night(self.night)
            .with_font_scale(self.font_scale)
    }
}

pub(crate) fn setup(
    options: Options,
    display: &DisplayInfo,
    package: Option<Package>,
    mut components: Components,
    clock: Clock,
) -> Result<Setup> {
    crate::use_font_folders(options.font_folders.clone());
    components.set_input_methods(crate::keyboard::input_methods(&options.soft_keyboard_languages)?);
    let mut setup = Setup::new(clock, options.configuration(display));
    (setup.package, setup.components, setup.overlays) = (package, components, options.overlays);
    Ok(setup)
}
