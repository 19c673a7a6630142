//! Starting in order, following the window server, and ending.

use std::sync::{Arc, Weak};
use std::time::Duration;

use viewloom_activity::{Error, Result};
use viewloom_context::HandlerThread;
use viewloom_context::binder::{self, Server};
use viewloom_input::{KeyAction, KeyCode, KeyEvent};
use viewloom_system::Supervisor;
use viewloom_system::control::Listener;
use viewloom_system::remote::lifecycle::Order;
use viewloom_system::remote::{MAX_VOLUME, Question, SurfaceBudget};
use viewloom_widget::framework;
use viewloom_wm::{SystemEvent, WindowParams, WindowPolicy, WindowType};

use crate::packages::Packages;
use crate::state::{Core, State, post};
use crate::{ServerOptions, apps, control};

/// How long apps get to save their state when the server ends.
const QUIT_PATIENCE: Duration = Duration::from_secs(3);

struct Policy;

impl WindowPolicy for Policy {
    fn is_lock_screen(&self, params: &WindowParams) -> bool {
        params.window_type == WindowType::KEYGUARD_DIALOG
    }

    fn intercepts_before_queueing(&self, key: &KeyEvent) -> bool {
        use KeyCode::{AppSwitch, BrightnessDown, BrightnessUp, Power, VolumeDown, VolumeUp};
        matches!(key.code(), Power | AppSwitch | VolumeUp | VolumeDown | BrightnessUp | BrightnessDown)
    }

    /// Home closes the system's dialogs.
    fn blocks_home(&self, focused: &WindowParams) -> bool {
        self.is_lock_screen(focused)
    }
}

/// Owns the display and runs the installed apps, until SIGTERM, SIGINT or a request to close.
///
/// Packages and their data are kept in `viewloom-system`, in the data folder. Run as root, each app has its own user.
pub fn serve(mut options: ServerOptions) -> Result<()> {
    let root = options
        .system
        .data_root
        .as_ref()
        .ok_or_else(|| Error::msg("there is no data folder; set VIEWLOOM_DATA"))?;
    let root = root.join("viewloom-system");
    // The name is not secret, but is hard to take beforehand.
    let name = format!("viewloom-{}-{:x}", std::process::id(), viewloom_wm::monotonic_now().as_nanos());
    let (socket, timers) = (Arc::new(Server::bind(&name)?), HandlerThread::start("timers")?);
    options.system.display.title.get_or_insert_with(|| "viewloom".into());
    let windows = options.system.open_display(Policy)?;
    windows.run_in_real_time()?;
    let (control_socket, configuration) =
        (options.system.control_socket.clone(), options.system.configuration(&windows.display()));
    let packages =
        Packages::open(&root, &options.system_ui, options.system_packages.as_deref(), configuration.clone())?;
    let context = framework::context(
        &framework::resources(None, configuration)?,
        None,
        framework::inflater(&[]).into(),
    );
    let core = Arc::new_cyclic(|core: &Weak<Core>| {
        let (weak, handler) = (core.clone(), timers.handler().clone());
        Core::new(State {
            core: core.clone(),
            options,
            name,
            budget: SurfaceBudget::new(windows.display().size, move || {
                post(&weak, &handler, Duration::ZERO, State::reclaim_surfaces)
            }),
            windows: windows.clone(),
            style: viewloom_window::animations::transition_style(context.theme()),
            timers: timers.handler().clone(),
            packages,
            processes: Vec::new(),
            children: Vec::new(),
            history: Default::default(),
            tasks: Vec::new(),
            front: None,
            previous: None,
            switch: None,
            awaited: Vec::new(),
            bindings: Vec::new(),
            services: Vec::new(),
            board: Default::default(),
            clipboard: Default::default(),
            last_serial: 0,
            has_booted: false,
            is_quitting: false,
        })
    });
    let (weak, handler) = (Arc::downgrade(&core), timers.handler().clone());
    let report =
        move |event| post(&weak, &handler, Duration::ZERO, move |state| state.on_system_event(event));
    windows.set_listener(report.clone());
    viewloom_wm::on_termination(move || report(SystemEvent::CloseRequested))?;
    let (weak, door) = (Arc::downgrade(&core), Arc::clone(&socket));
    let doorman = std::thread::Builder::new().name("door".into()).spawn(move || let_in(&door, &weak))?;
    apps::watch_pressure(Arc::downgrade(&core));

    let weak = Arc::downgrade(&core);
    let ask = move |ask| {
        weak.upgrade()
            .map(|core| control::answer(&core, ask).map(String::into_bytes))
            .transpose()
            .map_err(|error| error.to_string())
    };
    let listener = control_socket.map(|path| Listener::bind(path, windows, Box::new(ask))).transpose()?;
    core.with(|state| {
        state.board.status.volume = MAX_VOLUME * 2 / 3;
        state.start_persistent();
        state.go_home();
    });
    core.wait_for(Duration::from_secs(30), |state| (state.has_booted || state.is_quitting).then_some(()));
    Supervisor::from_env().into_iter().for_each(|supervisor| supervisor.report_ready(timers.handler()));

    while core.wait_for(Duration::MAX, |state| state.is_quitting.then_some(())).is_none() {}
    let have_ended = |state: &State| state.children.is_empty().then_some(());
    core.wait_for(QUIT_PATIENCE, have_ended);
    core.with(|state| state.children.iter().for_each(|child| state.signal(child.0)));
    core.wait_for(QUIT_PATIENCE, have_ended);
    socket.close();
    drop((doorman.join(), listener, timers));
    Ok(())
}

fn let_in(socket: &Server, core: &Weak<Core>) {
    loop {
        match (socket.accept(), core.upgrade()) {
            (Err(binder::Error::DeadObject), _) | (_, None) => return,
            (Ok(peer), Some(core)) => apps::admit(&core, peer),
            (Err(error), _) => {
                // Descriptors have run out, which trying again at once would not mend.
                log::warn!("a connection was not accepted: {error}");
                std::thread::sleep(Duration::from_millis(100));
            }
        }
    }
}

impl State {
    fn on_system_event(&mut self, event: SystemEvent) {
        let status = &mut self.board.status;
        match event {
            SystemEvent::CloseRequested => {
                self.is_quitting = true;
                self.processes.iter_mut().for_each(|process| process.order(Order::Quit));
            }
            SystemEvent::GoHome => {
                self.dismiss_questions();
                self.go_home();
            }
            SystemEvent::HomeHeld => status.recents_requests = status.recents_requests.wrapping_add(1),
            SystemEvent::Key(key) => self.on_key(key),
            SystemEvent::NotResponding(window) => self.on_not_responding(window.into()),
            SystemEvent::NoWindow(token) => self.on_not_responding(token),
            _ => {
                status.is_locked |= event == SystemEvent::Screen { on: false };
                self.processes.iter().for_each(|process| process.display.teller()(event));
            }
        }
    }

    fn on_key(&mut self, key: KeyEvent) {
        let (status, is_down) = (&mut self.board.status, key.action() == KeyAction::Down);
        let step = if matches!(key.code(), KeyCode::VolumeUp | KeyCode::BrightnessUp) { 1 } else { -1 };
        match key.code() {
            _ if key.is_canceled() => {}
            KeyCode::Power if !is_down => {
                self.windows.set_screen_on(self.windows.screen_state() == viewloom_wm::ScreenState::Off)
            }
            KeyCode::AppSwitch if !is_down && !status.is_locked => {
                status.recents_requests = status.recents_requests.wrapping_add(1)
            }
            KeyCode::VolumeUp | KeyCode::VolumeDown if is_down => {
                status.panel_requests = status.panel_requests.wrapping_add(1);
                self.set_volume(self.board.status.volume.saturating_add_signed(step));
            }
            KeyCode::BrightnessUp | KeyCode::BrightnessDown if is_down => {
                status.panel_requests = status.panel_requests.wrapping_add(1);
                self.windows
                    .brightness()
                    .inspect(|now| self.windows.set_brightness(now + 0.1 * f32::from(step)));
            }
            _ => {}
        }
    }

    /// The system UI cannot ask about itself, so it is killed and starts again.
    fn on_not_responding(&mut self, token: viewloom_wm::Token) {
        let Some(package) = self.owner(token).map(|process| process.package.clone()) else { return };
        log::warn!("{package} is not responding");
        if self.packages.get(&package).is_some_and(|package| package.is_system_ui) {
            self.kill(&package);
        } else if self.is_front(&package) {
            self.ask(&package, Question::NotResponding, None);
        }
    }
}
