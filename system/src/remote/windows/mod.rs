//! The window manager of an app whose window server is another process.

mod host;
pub mod protocol;
mod surface;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, Weak};

use viewloom_context::binder;
use viewloom_graphics::{Point, Size};
use viewloom_ui_sys::SharedWriter;
use viewloom_wm::{
    Added, DisplayInfo, ReceivedInput, Relayout, Surface, SystemEvent, Token, Waker, WindowChannel,
    WindowError, WindowEvent, WindowId, WindowManager, WindowParams, WindowType,
};

use crate::lock;
use protocol::{Bell, BellProxy, Event, News, Pixels, Windows, WindowsProxy};
use surface::{Buffer, RemoteSurface, Slot};

type Listener = Box<dyn Fn(SystemEvent) + Send + Sync>;

struct Window {
    channel: WindowChannel,
    acknowledge: Waker,
    slot: Option<Arc<Slot>>,
}

struct Link {
    server: WindowsProxy,
    /// Held from a request until its answer has been noted, so that news cannot overtake that.
    windows: Mutex<HashMap<WindowId, Window>>,
    listener: OnceLock<Listener>,
    toast_token: OnceLock<Token>,
    /// The last that the server told of.
    display: Mutex<DisplayInfo>,
    wake_locks: Mutex<usize>,
}

impl Link {
    fn fetch(&self, done: Vec<WindowId>) {
        // Dropping input acknowledges it, which takes the lock. So this is declared first, to be dropped last.
        let (mut unread, mut windows) = (Vec::new(), lock(&self.windows));
        for news in self.server.news(done).unwrap_or_default() {
            let (id, event) = match news {
                News::Window(id, event) => (id, event),
                News::System(event) => {
                    self.listener.get().inspect(|listener| listener(event));
                    continue;
                }
            };
            let Some(window) = windows.get(&id) else { continue };
            let channel = window.channel.clone();
            channel.send(match event {
                Event::Resized(frame) => WindowEvent::Resized(frame),
                Event::Moved(x, y) => WindowEvent::Moved(Point::new(x, y)),
                Event::Focus(focused) => WindowEvent::Focus(focused),
                Event::TouchMode(touch_mode) => WindowEvent::TouchMode(touch_mode),
                Event::AppVisibility(visible) => WindowEvent::AppVisibility(visible),
                Event::Input(event) => {
                    WindowEvent::Input(ReceivedInput::new(event, window.acknowledge.clone()))
                }
                Event::Removed => {
                    windows.remove(&id).and_then(|window| window.slot).inspect(|slot| slot.lose());
                    unread.extend(std::iter::from_fn(|| channel.receive()));
                    WindowEvent::Removed
                }
            });
        }
        drop(windows);
    }

    /// What a request causes has arrived when this returns, as it has with a server in this process.
    fn then_fetch<T>(&self, answer: T) -> T {
        self.fetch(Vec::new());
        answer
    }
}

impl Bell for Weak<Link> {
    fn ring(&self) -> binder::Result<()> {
        self.upgrade().inspect(|link| link.fetch(Vec::new()));
        Ok(())
    }
}

/// A [`WindowManager`], and the [`Host`](viewloom_activity::Host) of activities, that talks to a server.
///
/// Its surfaces are sealed shared memory, so no pixel crosses the socket. Once the server has gone, every request is
/// refused as that of a closed session.
#[derive(Clone)]
pub struct RemoteWindows(Arc<Link>);

impl RemoteWindows {
    /// Begins to listen to `server`.
    pub fn new(server: WindowsProxy) -> binder::Result<Self> {
        let display = Mutex::new(server.displays()?.into_iter().next().ok_or(binder::Error::Malformed)?);
        let (windows, listener, toast_token, wake_locks) = Default::default();
        let link = Arc::new(Link { server, windows, listener, toast_token, display, wake_locks });
        link.server.listen(BellProxy::new(Arc::downgrade(&link)))?;
        Ok(Self(link))
    }

    fn new_token(&self, window_type: Option<WindowType>) -> Token {
        let token = Token::unique();
        if let Err(error) = self.0.then_fetch(self.0.server.add_token(token, window_type)) {
            log::warn!("no token was registered: {error}");
        }
        token
    }
}

fn flat<T>(answer: binder::Result<Result<T, WindowError>>) -> Result<T, WindowError> {
    answer.unwrap_or(Err(WindowError::SessionClosed))
}

impl WindowManager for RemoteWindows {
    fn add(&self, channel: &WindowChannel, params: &WindowParams) -> Result<Added, WindowError> {
        let (id, link) = (channel.id(), Arc::downgrade(&self.0));
        let mut windows = lock(&self.0.windows);
        let added = flat(self.0.server.add(id, params.clone()))?;
        let unread: Vec<_> = std::iter::from_fn(|| channel.receive()).collect();
        let acknowledge = Arc::new(move || _ = link.upgrade().inspect(|link| link.fetch(vec![id])));
        windows.insert(id, Window { channel: channel.clone(), acknowledge, slot: None });
        drop(windows);
        drop(unread);
        Ok(self.0.then_fetch(added))
    }

    fn update(&self, window: WindowId, params: &WindowParams) -> Result<(), WindowError> {
        flat(self.0.then_fetch(self.0.server.update(window, params.clone())))
    }

    fn relayout(&self, id: WindowId, measured: Size, visible: bool) -> Result<Relayout, WindowError> {
        let mut windows = lock(&self.0.windows);
        let (frame, pixels) = flat(self.0.server.relayout(id, [measured.width, measured.height], visible))?;
        let window = windows.get_mut(&id).ok_or(WindowError::UnknownWindow)?;
        window.channel.forget_frames();
        match pixels {
            Pixels::None => _ = window.slot.take().inspect(|slot| slot.lose()),
            Pixels::Same => {}
            Pixels::New(shape, memory) => {
                let memory = SharedWriter::map(memory).map_err(|_| WindowError::OutOfMemory)?;
                *lock(&window.slot.get_or_insert_default().next) =
                    Some(Buffer { memory, shape, is_whole: false });
            }
        }
        let surface = window
            .slot
            .clone()
            .map(|slot| Surface::new(RemoteSurface { link: Arc::clone(&self.0), window: id, slot }));
        drop(windows);
        Ok(self.0.then_fetch(Relayout::new(frame, surface)))
    }

    fn remove(&self, window: WindowId) {
        // A server that has gone has no windows.
        let _ = self.0.then_fetch(self.0.server.remove(window));
    }

    fn set_touch_mode(&self, touch_mode: bool) {
        let _ = self.0.then_fetch(self.0.server.touch_mode(Some(touch_mode)));
    }

    fn displays(&self) -> Vec<DisplayInfo> {
        self.0.server.displays().unwrap_or_default()
    }

    fn toast_token(&self) -> Option<Token> {
        Some(*self.0.toast_token.get_or_init(|| self.new_token(Some(WindowType::TOAST))))
    }
}

impl std::fmt::Debug for RemoteWindows {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("RemoteWindows").field(&self.0.server).finish()
    }
}
