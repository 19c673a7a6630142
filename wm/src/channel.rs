//! How events reach a window's client.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::{fmt, mem};

use viewloom_graphics::Point;
use viewloom_input::{InputEvent, MotionEvent};

use crate::ids::next_serial;
use crate::{WindowFrame, WindowId, lock};

/// Beyond this many waiting events, only the latest of each kind but input is kept.
const MAX_NEWS: usize = 256;

/// A quick callback that any thread may run.
pub type Waker = Arc<dyn Fn() + Send + Sync>;

/// Something that happened to a window.
#[derive(Debug)]
#[non_exhaustive]
pub enum WindowEvent {
    /// Its size or insets changed: lay it out and draw it again.
    Resized(WindowFrame),
    /// Its top left corner moved here. It need not be drawn again.
    Moved(Point),
    /// It gained or lost the keys.
    Focus(bool),
    /// The screen entered or left touch mode.
    TouchMode(bool),
    /// Its activity was shown, or was hidden and the surface with it. A wallpaper hears whether a window shows it.
    AppVisibility(bool),
    /// A key, or a touch in the window's coordinates.
    Input(ReceivedInput),
    /// It was removed. Nothing follows, and what had not been received is gone.
    Removed,
}

/// An input event that is acknowledged when this is dropped, so hold it until the event is dealt with.
///
/// A key is sent only once all earlier input is acknowledged, so that it goes to the window which that input opened.
pub struct ReceivedInput {
    event: InputEvent,
    acknowledge: Waker,
}

impl ReceivedInput {
    /// Input that runs `acknowledge` when it is dropped.
    pub fn new(event: InputEvent, acknowledge: Waker) -> Self {
        Self { event, acknowledge }
    }

    /// What the user did.
    pub fn event(&self) -> &InputEvent {
        &self.event
    }
}

impl Drop for ReceivedInput {
    fn drop(&mut self) {
        (self.acknowledge)();
    }
}

impl fmt::Debug for ReceivedInput {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.event.fmt(f)
    }
}

struct Queue {
    id: WindowId,
    waker: Waker,
    events: Mutex<VecDeque<WindowEvent>>,
}

/// A window's identity and its queue of events. Clones name the same window.
#[derive(Clone)]
#[doc(alias = "IWindow", alias = "InputChannel")]
pub struct WindowChannel(Arc<Queue>);

impl WindowChannel {
    /// A new window. `waker` runs after events were queued, on whichever thread queued them.
    pub fn new(waker: Waker) -> Self {
        Self(Arc::new(Queue { id: WindowId(next_serial()), waker, events: Mutex::default() }))
    }

    /// The window's name in requests.
    pub fn id(&self) -> WindowId {
        self.0.id
    }

    /// The oldest event that is waiting. It never blocks.
    pub fn receive(&self) -> Option<WindowEvent> {
        lock(&self.0.events).pop_front()
    }

    /// Queues an event and wakes the client. For those who implement [`WindowManager`](crate::WindowManager).
    pub fn send(&self, event: WindowEvent) {
        self.push(event);
        self.wake();
    }

    /// Only the latest frame and position are worth a client's time.
    pub(crate) fn push(&self, event: WindowEvent) {
        let mut events = lock(&self.0.events);
        let is_excess = events.len() > MAX_NEWS && !matches!(event, WindowEvent::Input(_));
        if is_excess || matches!(event, WindowEvent::Resized(_) | WindowEvent::Moved(_)) {
            events.retain(|queued| mem::discriminant(queued) != mem::discriminant(&event));
        }
        events.push_back(event);
    }

    /// Drops news of frames that the client has since been given a newer one for. For those who implement
    /// [`WindowManager`](crate::WindowManager).
    pub fn forget_frames(&self) {
        lock(&self.0.events)
            .retain(|event| !matches!(event, WindowEvent::Resized(_) | WindowEvent::Moved(_)));
    }

    /// Joins a move to one that has not been received yet, if that is the last event in the queue.
    pub(crate) fn merge(&self, later: &MotionEvent) -> bool {
        match lock(&self.0.events).back_mut() {
            Some(WindowEvent::Input(ReceivedInput { event: InputEvent::Motion(queued), .. })) => {
                queued.merge(later)
            }
            _ => false,
        }
    }

    pub(crate) fn take_all(&self) -> VecDeque<WindowEvent> {
        mem::take(&mut *lock(&self.0.events))
    }

    pub(crate) fn wake(&self) {
        (self.0.waker)();
    }
}

impl fmt::Debug for WindowChannel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("WindowChannel").field(&self.0.id).finish()
    }
}
