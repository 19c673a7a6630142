//! Driving an app in memory, for tests, tours and benchmarks.

mod journal;
mod snapshot;
mod soft_keys;

use std::time::{Duration, Instant};

use viewloom_activity::{Activity, ActivityInfo, Launch, Result, StartError};
use viewloom_context::Clock;
use viewloom_input::{InputEvent, KeyCode, MotionAction, Rotation, ViewConfiguration};
use viewloom_system::System;
use viewloom_system::control::{key_events, key_of, touch_event};
use viewloom_view::{Cx, Ui, ViewDump, Visibility};
use viewloom_wm::WindowServer;

pub use self::journal::Journal;

const FRAME: Duration = Duration::from_millis(16);

/// An app that still changes after this long is taken to animate for ever.
const SETTLING_LIMIT: Duration = Duration::from_secs(10);

/// How long, in real time, another thread is waited for.
const PATIENCE: Duration = Duration::from_secs(20);

/// An app started by [`App::test`](crate::App::test).
///
/// Input takes the same way through the window manager as a device's does. Methods that look for something
/// panic, with the view tree in the message, if it is not there.
#[derive(Debug)]
pub struct TestApp {
    system: System,
    clock: Clock,
}

impl TestApp {
    pub(crate) fn new(mut system: System, clock: Clock) -> Result<Self> {
        system.thread_mut().flush();
        system.thread_mut().outcome().transpose()?;
        Ok(Self { system, clock })
    }

    /// Lets `time` pass, running every timer and frame at its own moment.
    pub fn advance(&mut self, time: Duration) {
        let end = self.clock.now() + time;
        let mut turns_at_once = 0;
        while let Some(due) = self.system.thread().next_deadline().filter(|due| *due <= end) {
            // Work that keeps posting itself takes time on a real device too.
            turns_at_once = if due > self.clock.now() { 0 } else { turns_at_once + 1 };
            self.clock.advance_to(if turns_at_once > 100 {
                (self.clock.now() + FRAME).min(end)
            } else {
                due
            });
            self.system.thread_mut().turn();
            if turns_at_once > 100 && self.clock.now() == end {
                break;
            }
        }
        self.clock.advance_to(end);
    }

    /// Moves the clock on by one frame, and does what is then due.
    pub fn frame(&mut self) {
        self.clock.advance_to(self.clock.now() + FRAME);
        self.system.thread_mut().turn();
    }

    /// Lets time pass until nothing is animating, or for ten seconds at most.
    pub fn settle(&mut self) {
        let limit = self.clock.now() + SETTLING_LIMIT;
        self.system.thread_mut().flush();
        while let Some(due) = self.system.thread().next_frame().filter(|_| self.clock.now() < limit) {
            self.advance(due.min(limit).saturating_sub(self.clock.now()).max(FRAME));
        }
    }

    /// Does what is due now, and puts its effect on screen. The clock stays where it is.
    pub fn flush(&mut self) {
        self.system.thread_mut().flush();
    }

    /// Serves other threads and watched descriptors until `is_done`, for 20 real seconds at most. The app's own
    /// clock stays where it is.
    #[track_caller]
    pub fn wait_until(&mut self, mut is_done: impl FnMut(&mut Self) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        self.flush();
        while !is_done(self) {
            assert!(
                Instant::now() < deadline,
                "that did not happen in {PATIENCE:?}; there is:\n{}",
                self.describe()
            );
            std::thread::sleep(Duration::from_millis(1));
            self.flush();
        }
    }

    /// Starts an activity from outside the app, and puts its effect on screen.
    pub fn start(&mut self, launch: impl Into<Launch>) -> Result<(), StartError> {
        self.system.thread_mut().start(launch).inspect(|()| self.flush())
    }

    /// Does what a tap on the app's icon in a launcher would.
    pub fn open(&mut self) -> Result<(), StartError> {
        self.system.thread_mut().start_by_name(None).inspect(|()| self.flush())
    }

    /// Turns the display as a user would, unless the activity in front asks for an orientation.
    pub fn rotate(&mut self, rotation: Rotation) {
        self.system.thread_mut().rotate(rotation);
        self.flush();
    }

    /// Runs `act` with a context that belongs to no component, and puts its effect on screen. From there a test
    /// can send broadcasts, query providers, trim memory or turn the screen off.
    pub fn act<R>(&mut self, act: impl FnOnce(&mut Cx<'_, ()>) -> R) -> R {
        let result = self.system.thread_mut().with_cx(act).expect("an earlier `act` panicked");
        self.flush();
        result
    }

    /// Whether the app would sleep for ever if nothing woke it.
    pub fn is_idle(&self) -> bool {
        self.system.thread().next_deadline().is_none()
    }

    /// Sends one event, and puts its effect on screen.
    pub fn inject(&mut self, event: impl Into<InputEvent>) {
        self.system.server().inject(event);
        self.system.thread_mut().flush();
    }

    /// Touches a point of the screen and lets go.
    pub fn tap(&mut self, x: f32, y: f32) {
        self.swipe([x, y], [x, y], Duration::ZERO);
    }

    /// Drags a finger at an even speed. With the same two points, this is a long press.
    pub fn swipe(&mut self, from: [f32; 2], to: [f32; 2], duration: Duration) {
        let start = self.clock.now();
        self.inject(touch_event(MotionAction::Down, from, start, start));
        while self.clock.now() < start + duration {
            self.advance(FRAME.min(start + duration - self.clock.now()));
            let done = (self.clock.now() - start).div_duration_f32(duration);
            let at = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * done);
            self.inject(touch_event(MotionAction::Move, at, start, self.clock.now()));
        }
        self.inject(touch_event(MotionAction::Up, to, start, self.clock.now()));
    }

    /// Taps the middle of the view that [`find`](Self::find) gives.
    #[track_caller]
    pub fn click(&mut self, label: &str) {
        let [x, y] = self.center_of(label);
        self.tap(x, y);
    }

    /// Holds a finger on the view that [`find`](Self::find) gives, for long enough to make a long click.
    #[track_caller]
    pub fn long_click(&mut self, label: &str) {
        let at = self.center_of(label);
        self.swipe(at, at, ViewConfiguration::LONG_PRESS_TIMEOUT + 2 * FRAME);
    }

    /// Where on the screen the middle of the view that [`find`](Self::find) gives is.
    #[track_caller]
    pub fn center_of(&self, label: &str) -> [f32; 2] {
        let bounds = self.ui().bounds_in_window(self.find(label).handle);
        let window =
            self.server().windows().into_iter().find(|window| window.focused).map(|window| window.frame.rect);
        let bounds = window.map_or(bounds, |window| bounds.offset(window.left, window.top));
        [(bounds.left + bounds.right) as f32 / 2.0, (bounds.top + bounds.bottom) as f32 / 2.0]
    }

    /// Presses and releases a key.
    pub fn press(&mut self, key: KeyCode) {
        for event in key_events(key, None, self.clock.now()) {
            self.inject(event);
        }
    }

    /// Types each character, as a keyboard would.
    pub fn type_text(&mut self, text: &str) {
        for character in text.chars() {
            for event in key_events(key_of(character), Some(character), self.clock.now()) {
                self.inject(event);
            }
        }
    }

    /// The views of the focused window.
    #[track_caller]
    pub fn views(&self) -> ViewDump {
        match self.system.thread().focused_root() {
            Some(root) => self.ui().dump(root),
            None => panic!("no window has the focus; the activities are {:?}", self.activities()),
        }
    }

    /// The first visible view of the focused window whose id, text or content description is `label`.
    #[track_caller]
    pub fn find(&self, label: &str) -> ViewDump {
        match self.try_find(label) {
            Some(found) => found,
            None => {
                panic!("no visible view has the id, text or description {label:?} in:\n{}", self.describe())
            }
        }
    }

    /// As [`find`](Self::find), for a view that may not be there.
    pub fn try_find(&self, label: &str) -> Option<ViewDump> {
        self.find_in(&self.ui().dump(self.system.thread().focused_root()?), label).cloned()
    }

    fn describe(&self) -> String {
        match self.system.thread().focused_root() {
            Some(root) => self.ui().dump(root).to_string(),
            None => format!("no focused window, and the activities {:?}", self.activities()),
        }
    }

    fn find_in<'a>(&self, view: &'a ViewDump, label: &str) -> Option<&'a ViewDump> {
        let labels = [
            view.id.as_deref(),
            view.description.text.as_deref(),
            self.ui().view(view.handle).content_description(),
        ];
        match view.visibility {
            Visibility::Visible if labels.contains(&Some(label)) => Some(view),
            Visibility::Visible => view.children.iter().find_map(|child| self.find_in(child, label)),
            _ => None,
        }
    }

    /// The text of the view that [`find`](Self::find) gives; empty if it has none.
    #[track_caller]
    pub fn text(&self, label: &str) -> String {
        self.find(label).description.text.unwrap_or_default()
    }

    /// Runs `change` on the topmost activity of type `A`. Its effect shows in the next frame.
    #[track_caller]
    pub fn update<A: Activity, R>(&mut self, change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> R {
        match self.system.thread_mut().update(change) {
            Some(result) => result,
            None => panic!("no {} is among {:?}", std::any::type_name::<A>(), self.activities()),
        }
    }

    /// The activities, from bottom to top.
    pub fn activities(&self) -> Vec<ActivityInfo> {
        self.system.thread().activities()
    }

    /// How the app ended, if it has.
    pub fn outcome(&mut self) -> Option<Result<()>> {
        self.system.thread_mut().outcome()
    }

    /// Every view.
    pub fn ui(&self) -> &Ui {
        self.system.thread().ui()
    }

    /// The window server.
    pub fn server(&self) -> &WindowServer {
        self.system.server()
    }
}
