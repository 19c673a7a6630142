//! Events wait in the server, where their number is bounded, until the client fetches them.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use viewloom_input::{InputEvent, MotionAction, MotionEvent, Pointer};
use viewloom_wm::{SystemEvent, WindowEvent};

use super::State;
use crate::lock;
use crate::remote::windows::protocol::{Bell, BellProxy, Event, News};

const MAX_SYSTEM_EVENTS: usize = 64;
/// So that an answer fits a transaction.
const MAX_NEWS: usize = 256;

/// Rung from within the window server's callbacks, so it has locks of its own.
#[derive(Default)]
pub(super) struct Doorbell {
    pub(super) bell: Mutex<Option<BellProxy>>,
    pub(super) has_rung: AtomicBool,
    system: Mutex<VecDeque<SystemEvent>>,
}

impl Doorbell {
    pub(super) fn ring(&self) {
        if !self.has_rung.swap(true, Ordering::SeqCst) {
            // A client that cannot be reached is dealt with by whoever watches its connection.
            let _ = lock(&self.bell).as_ref().map(Bell::ring);
        }
    }

    pub(super) fn tell(&self, event: SystemEvent) {
        let mut system = lock(&self.system);
        if system.len() == MAX_SYSTEM_EVENTS {
            system.pop_front();
        }
        system.push_back(event);
        drop(system);
        self.ring();
    }
}

impl State {
    pub(super) fn gather_news(&mut self, bell: &Doorbell) -> Vec<News> {
        bell.has_rung.store(false, Ordering::SeqCst);
        let mut news: Vec<_> = lock(&bell.system).drain(..).map(News::System).collect();
        self.windows.retain_mut(|window| {
            while let Some(event) = (news.len() < MAX_NEWS).then(|| window.channel.receive()).flatten() {
                let event = match event {
                    WindowEvent::Resized(frame) => Event::Resized(frame),
                    WindowEvent::Moved(to) => Event::Moved(to.x, to.y),
                    WindowEvent::Focus(focused) => Event::Focus(focused),
                    WindowEvent::TouchMode(touch_mode) => Event::TouchMode(touch_mode),
                    WindowEvent::AppVisibility(visible) => Event::AppVisibility(visible),
                    WindowEvent::Input(input) => {
                        let event = without_secrets(input.event());
                        window.input.push_back(input);
                        Event::Input(event)
                    }
                    WindowEvent::Removed => {
                        news.push(News::Window(window.name, Event::Removed));
                        return false;
                    }
                    _ => continue,
                };
                news.push(News::Window(window.name, event));
            }
            true
        });
        if news.len() >= MAX_NEWS {
            bell.ring();
        }
        news
    }
}

/// A window hears that a touch passed it by, but not where: that was on another window, perhaps a keyboard.
fn without_secrets(event: &InputEvent) -> InputEvent {
    match event {
        InputEvent::Motion(motion) if motion.action() == MotionAction::Outside => MotionEvent::new(
            MotionAction::Outside,
            motion.down_time(),
            motion.event_time(),
            &[Pointer::new(0, -1.0, -1.0)],
        )
        .into(),
        _ => event.clone(),
    }
}
