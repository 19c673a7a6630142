//! The thread that owns the desktop window.

use std::error::Error;
use std::num::NonZeroU32;
use std::rc::Rc;
use std::sync::{Arc, Mutex, mpsc};

use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::{KeyEvent, MouseButton, MouseScrollDelta, WindowEvent};
use winit::event_loop::{ActiveEventLoop, DeviceEvents, EventLoop, EventLoopProxy};
use winit::platform::scancode::PhysicalKeyExtScancode;
use winit::platform::x11::EventLoopBuilderExtX11;
use winit::window::{Window, WindowId};

use super::{DesktopEvent, Request, Staging};
use crate::lock;

/// How far a touchpad scrolls for one notch of a wheel.
const PIXELS_PER_NOTCH: f32 = 40.0;

type Surface = softbuffer::Surface<Rc<Window>, Rc<Window>>;

pub(super) struct Setup {
    pub(super) title: String,
    pub(super) size: (u32, u32),
    pub(super) staging: Arc<Mutex<Staging>>,
    pub(super) opened: mpsc::Sender<Result<EventLoopProxy<Request>, String>>,
}

struct Host {
    setup: Setup,
    requests: EventLoopProxy<Request>,
    on_event: Box<dyn FnMut(DesktopEvent)>,
    surface: Option<Surface>,
    /// A tiling desktop may give the window another size than it asked for.
    size: PhysicalSize<u32>,
    button_held: bool,
    /// Scrolling that does not yet make a whole notch.
    wheel: (f32, f32),
}

pub(super) fn run(setup: Setup, on_event: Box<dyn FnMut(DesktopEvent)>) {
    let event_loop = match EventLoop::with_user_event().with_any_thread(true).build() {
        Ok(event_loop) => event_loop,
        Err(error) => return drop(setup.opened.send(Err(describe(&error)))),
    };
    event_loop.listen_device_events(DeviceEvents::Never);
    let requests = event_loop.create_proxy();
    let size = setup.size.into();
    let mut host =
        Host { setup, requests, on_event, surface: None, size, button_held: false, wheel: (0.0, 0.0) };
    if let Err(error) = event_loop.run_app(&mut host) {
        log::error!("the desktop went away: {}", describe(&error));
        (host.on_event)(DesktopEvent::CloseRequested);
    }
}

/// The error without the source location that winit puts before it.
fn describe(error: &dyn Error) -> String {
    let text = error.to_string();
    text.strip_prefix("os error at ")
        .and_then(|rest| rest.split_once(": "))
        .map_or(&*text, |parts| parts.1)
        .into()
}

impl Host {
    fn create_window(&self, event_loop: &ActiveEventLoop) -> Result<Surface, Box<dyn Error>> {
        let attributes = Window::default_attributes()
            .with_title(&self.setup.title)
            .with_inner_size(PhysicalSize::<u32>::from(self.setup.size))
            .with_resizable(false);
        let window = Rc::new(event_loop.create_window(attributes)?);
        Ok(Surface::new(&softbuffer::Context::new(window.clone())?, window)?)
    }

    /// Shows the rows that changed, or all of them.
    fn show(&mut self, everything: bool) {
        if let Some(surface) = &mut self.surface
            && let Err(error) = show(surface, self.size, &self.setup, everything)
        {
            log::warn!("the window could not be updated: {error}");
        }
    }

    fn translate(&mut self, event: WindowEvent) -> Option<DesktopEvent> {
        Some(match event {
            WindowEvent::CloseRequested => DesktopEvent::CloseRequested,
            WindowEvent::Destroyed => self.surface.take().map(|_| DesktopEvent::CloseRequested)?,
            WindowEvent::Focused(false) => DesktopEvent::InputLost,
            WindowEvent::CursorLeft { .. } if !self.button_held => DesktopEvent::InputLost,
            WindowEvent::CursorMoved { position, .. } => {
                DesktopEvent::MouseMoved(position.x as i32, position.y as i32)
            }
            WindowEvent::MouseInput { state, button: MouseButton::Left, .. } => {
                self.button_held = state.is_pressed();
                DesktopEvent::MouseButton(self.button_held)
            }
            WindowEvent::MouseWheel { delta, .. } => {
                let (left, away) = match delta {
                    MouseScrollDelta::LineDelta(x, y) => (x, y),
                    MouseScrollDelta::PixelDelta(by) => {
                        (by.x as f32 / PIXELS_PER_NOTCH, by.y as f32 / PIXELS_PER_NOTCH)
                    }
                };
                let (right, away) = (self.wheel.0 - left, self.wheel.1 + away);
                self.wheel = (right.fract(), away.fract());
                DesktopEvent::Wheel(right as i32, away as i32)
            }
            WindowEvent::KeyboardInput {
                event: key @ KeyEvent { repeat: false, .. },
                is_synthetic: false,
                ..
            } => DesktopEvent::Key {
                scan_code: key.physical_key.to_scancode()?.try_into().ok()?,
                pressed: key.state.is_pressed(),
                character: key.logical_key.to_text().and_then(|text| text.chars().find(|c| !c.is_control())),
            },
            _ => return None,
        })
    }
}

fn show(
    surface: &mut Surface,
    size: PhysicalSize<u32>,
    setup: &Setup,
    everything: bool,
) -> Result<(), softbuffer::SoftBufferError> {
    let mut staging = lock(&setup.staging);
    let changed = staging.changed.take();
    let (Some(width), Some(height)) = (NonZeroU32::new(size.width), NonZeroU32::new(size.height)) else {
        return Ok(());
    };
    surface.resize(width, height)?;
    let mut buffer = surface.buffer_mut()?;
    let (top, bottom) =
        if everything || buffer.age() != 1 { (0, size.height) } else { changed.unwrap_or_default() };
    let Some(rows) = NonZeroU32::new(bottom.min(size.height).saturating_sub(top)) else { return Ok(()) };
    let sources = staging.pixels.as_chunks::<4>().0.chunks(setup.size.0 as usize);
    for (target, source) in
        buffer.chunks_mut(size.width as usize).zip(sources).take(bottom as usize).skip(top as usize)
    {
        target
            .iter_mut()
            .zip(source)
            .for_each(|(target, source)| *target = u32::from_le_bytes(*source) & 0xff_ffff);
    }
    drop(staging);
    buffer.present_with_damage(&[softbuffer::Rect { x: 0, y: top, width, height: rows }])
}

impl ApplicationHandler<Request> for Host {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.surface.is_some() {
            return;
        }
        let outcome = self.create_window(event_loop).map_err(|error| describe(&*error)).map(|surface| {
            self.surface = Some(surface);
            self.requests.clone()
        });
        if outcome.is_err() | self.setup.opened.send(outcome).is_err() {
            event_loop.exit();
        }
    }

    fn user_event(&mut self, event_loop: &ActiveEventLoop, request: Request) {
        match request {
            Request::Show => self.show(false),
            Request::Close => {
                self.surface = None;
                event_loop.exit();
            }
        }
    }

    fn window_event(&mut self, _: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match event {
            WindowEvent::RedrawRequested => self.show(true),
            WindowEvent::Resized(size) => self.size = size,
            event => self.translate(event).into_iter().for_each(&mut self.on_event),
        }
    }
}
