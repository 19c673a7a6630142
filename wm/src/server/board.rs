//! What happens to a board as a whole: its console is switched, and displays and mice come and go.

use std::sync::{Arc, Mutex};

use viewloom_graphics::{Point, Rect};
use viewloom_input::{Calibration, InputEvent, KeyAction, KeyCode, KeyEvent, Modifiers, Source, Viewport};
use viewloom_ui_sys::monotonic_now;

use super::WindowServer;
use super::shared::{Inlet, State};
use super::timing::Timing;
use crate::display::{self, News};
use crate::{DisplayId, DisplayInfo, DisplayOptions, DisplaySpec, SystemEvent, lock};

pub(super) struct Board {
    /// Where the devices point. The thread that reads them takes this lock, and never the server's.
    pub(super) viewport: Arc<Mutex<Viewport>>,
    options: DisplayOptions,
    /// Another console has the screen.
    is_away: bool,
    /// The displays that were added because a monitor was plugged in.
    monitors: Vec<DisplayId>,
}

impl Board {
    pub(super) fn new(display: &DisplayInfo, options: &DisplayOptions) -> Self {
        let viewport = Arc::new(Mutex::new(display.viewport()));
        let board = Self { viewport, options: options.clone(), is_away: false, monitors: Vec::new() };
        board.aim_at(display);
        board
    }

    pub(super) fn aim_at(&self, display: &DisplayInfo) {
        *lock(&self.viewport) =
            display.viewport().with_calibration(self.options.calibration.unwrap_or_default());
    }
}

/// Touch calibration.
impl WindowServer {
    /// Corrects the board's touch panels from their next report on.
    pub fn set_calibration(&self, calibration: Calibration) {
        self.0.shared.transact(|state| {
            state.board.options.calibration = Some(calibration);
            state.board.aim_at(&state.stack.screens[0].info);
        });
    }

    /// The correction that is in use.
    pub fn calibration(&self) -> Calibration {
        lock(&self.0.shared.state).board.options.calibration.unwrap_or_default()
    }
}

impl Inlet {
    /// Acts on what the input thread has found.
    pub(crate) fn take_in(&self, batch: impl IntoIterator<Item = News>) {
        let (mut tip, mut has_new_displays) = (None, false);
        for news in batch {
            match news {
                News::Input(device, event) => self.transact(|state| {
                    match &event {
                        _ if state.board.is_away => return,
                        InputEvent::Key(key) if state.take_console_key(key) => return,
                        InputEvent::Key(_) => {}
                        InputEvent::Motion(motion) => {
                            let is_seen =
                                motion.source() == Source::Mouse && !state.board.options.hides_cursor;
                            tip = Some(is_seen.then(|| Point::new(motion.x() as i32, motion.y() as i32)));
                        }
                    }
                    state.take_input(device, self.display, event);
                }),
                News::Device(device, change) => self.transact(|state| {
                    state.pointing_devices += change * isize::from(device.is_pointer());
                    state.keyboards += change * isize::from(device.has_letters());
                    state.key_devices += change * isize::from(device.has_keys());
                    tip = if change < 0 && device.is_pointer() { Some(None) } else { tip };
                }),
                News::Displays => has_new_displays = true,
                News::Alarm => self.run_timers(monotonic_now()),
            }
        }
        if let Some(tip) = tip {
            self.transact(|state| state.move_cursor(tip));
        }
        if has_new_displays {
            self.follow_displays();
        }
    }

    /// Leaves the screen and the keyboards to another console, or takes them again.
    pub(crate) fn set_away(&self, away: bool) {
        self.transact(|state| {
            state.board.is_away = away;
            state.dispatcher.cancel_all(&mut state.stack);
            if let Timing::Real { alarm, .. } = &state.timing {
                alarm.share_keyboards(away);
            }
            state
                .compositors
                .iter_mut()
                .filter_map(|each| each.output.device())
                .for_each(|it| it.set_away(away));
            state.set_away_from_user(away);
        });
        if !away {
            self.follow_displays();
        }
    }

    /// Brings the displays into line with what is plugged in. The default one stays, even with no panel.
    pub(super) fn follow_displays(&self) {
        let (mut wanted, mut removed) = (None, Vec::new());
        self.transact(|state| {
            for index in (0..state.compositors.len()).rev().filter(|_| !state.board.is_away) {
                let (compositor, info) =
                    (&mut state.compositors[index], &mut state.stack.screens[index].info);
                let is_monitor = state.board.monitors.contains(&info.id);
                let Some(device) = compositor.output.device() else { continue };
                let (was_there, panel) = (device.is_plugged_in(), device.probe(!is_monitor));
                compositor.present_again(Rect::from_size(info.size));
                match panel {
                    Some(panel) => state.stack.resize_screen(index, panel),
                    None if is_monitor => {
                        state.board.monitors.retain(|id| *id != info.id);
                        state.stack.remove_screen(index);
                        removed.push(state.compositors.remove(index));
                    }
                    None if was_there => log::warn!("the display has gone; the picture returns when it does"),
                    None => {}
                }
            }
            state.settle();
            let (spec, options) = (&state.stack.screens[0].info.spec, &state.board.options);
            if matches!(spec, DisplaySpec::Drm(_)) && options.connector.is_none() && !state.board.is_away {
                wanted = Some(DisplayOptions { spec: Some(spec.clone()), ..DisplayOptions::default() });
            }
        });
        drop(removed);
        while let Some(Ok(id)) = wanted.as_ref().map(|options| self.add_screen(options, None)) {
            self.transact(|state| state.board.monitors.push(id));
        }
    }

    pub(super) fn add_screen(
        &self,
        options: &DisplayOptions,
        owner: Option<u64>,
    ) -> Result<DisplayId, crate::DisplayError> {
        let (info, compositor) = display::open_composed(options, &self.of(DisplayId::unique()))?;
        let id = info.id;
        self.transact(|state| {
            state
                .stack
                .screens
                .push(super::Screen::new(DisplayInfo { is_private: owner.is_some(), ..info }, owner));
            state.compositors.push(compositor);
            state.stack.outbox.system.push(SystemEvent::DisplayAdded(id));
            state.settle();
        });
        Ok(id)
    }
}

impl State {
    /// The console no longer sees the keyboards, so its own keys are served here. Returns whether this was one.
    fn take_console_key(&mut self, key: &KeyEvent) -> bool {
        let is_chord =
            key.action() == KeyAction::Down && key.modifiers().contains(Modifiers::CTRL | Modifiers::ALT);
        match key.code() {
            _ if !is_chord || self.board.options.locks_console => return false,
            KeyCode::Del => self.stack.outbox.system.push(SystemEvent::CloseRequested),
            code if (KeyCode::F1..=KeyCode::F12).contains(&code) => {
                let console = self.compositors[0].output.device().and_then(|device| device.console.as_ref());
                if let Some(Err(error)) = console.map(|it| it.switch_to(code as u8 - KeyCode::F1 as u8 + 1)) {
                    log::warn!("the console was not switched: {error}");
                }
            }
            _ => return false,
        }
        true
    }

    fn move_cursor(&mut self, tip: Option<Point>) {
        let compositor = &mut self.compositors[0];
        let Some(device) = compositor.output.device() else { return };
        device.cursor.move_to(tip).into_iter().for_each(|area| compositor.present_again(area));
        compositor.flush();
    }
}
