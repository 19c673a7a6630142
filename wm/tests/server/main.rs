//! The default window manager, driven through its public API on a headless display.

mod adding;
mod animations;
mod compositing;
mod displays;
mod frames;
mod keyboard;
mod keys;
mod naive;
mod policy;
mod power;
mod properties;
mod rotation;
mod stacking;
mod touch;
mod transitions;

use std::sync::{Arc, Mutex};
use std::time::Duration;

use viewloom_graphics::motion::{Interpolator, Tween};
use viewloom_graphics::{Color, Damage, Gravity, PixelFormat, Rect, Size};
use viewloom_input::{InputEvent, KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent, Pointer};
use viewloom_wm::*;

const SCREEN: Rect = Rect::new(0, 0, 100, 80);
const RED: Color = Color::rgb(0xff0000);
const BLUE: Color = Color::rgb(0x0000ff);

/// A server with one all-powerful session and one activity.
struct Desk {
    server: WindowServer,
    session: Session,
    activity: Token,
    system_events: Arc<Mutex<Vec<SystemEvent>>>,
}

/// A window that has been laid out as visible.
struct Pane {
    channel: WindowChannel,
    params: WindowParams,
    frame: WindowFrame,
    surface: Surface,
}

fn channel() -> WindowChannel {
    WindowChannel::new(Arc::new(|| {}))
}

fn placed(mut params: WindowParams, rect: Rect) -> WindowParams {
    (params.gravity, params.x, params.y) = (Gravity::LEFT | Gravity::TOP, rect.left, rect.top);
    (params.width, params.height) = (Extent::Pixels(rect.width()), Extent::Pixels(rect.height()));
    params
}

fn millis(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// The same, taking 100 ms at a steady rate.
fn linear(tween: Tween) -> Tween {
    tween.with_duration(millis(100)).with_interpolator(Interpolator::Linear)
}

impl Desk {
    /// Other desks have animations turned off.
    fn animated() -> Self {
        let desk = Self::new();
        desk.server.set_animation_scales(1.0, 1.0);
        desk
    }

    /// Moves the time on to this many milliseconds.
    fn at(&self, time: u64) -> &Self {
        self.server.run_timers(millis(time));
        self
    }

    fn new() -> Self {
        Self::with_policy(DefaultPolicy)
    }

    fn with_policy(policy: impl WindowPolicy + 'static) -> Self {
        let options = DisplayOptions::headless(SCREEN.size(), PixelFormat::Xrgb8888);
        let server = WindowServer::with_policy(&options, policy).unwrap();
        server.set_animation_scales(0.0, 0.0);
        let system_events = Arc::<Mutex<Vec<_>>>::default();
        let heard = system_events.clone();
        server.set_listener(move |event| heard.lock().unwrap().push(event));
        Self {
            session: server.open_session(Permissions::all()),
            activity: server.add_activity(),
            server,
            system_events,
        }
    }

    /// A window of the activity.
    fn app(&self) -> WindowParams {
        WindowParams::default().with_token(self.activity)
    }

    fn lay_out(&self, params: WindowParams) -> Pane {
        let channel = channel();
        self.session.add(&channel, &params).unwrap();
        let layout = self.session.relayout(channel.id(), Size::new(30, 20), true).unwrap();
        Pane { channel, params, frame: layout.frame, surface: layout.surface.unwrap() }
    }

    fn show(&self, params: WindowParams, color: Color) -> Pane {
        let pane = self.lay_out(params);
        pane.fill(SCREEN, color);
        pane
    }

    fn update(&self, pane: &mut Pane, change: impl FnOnce(&mut WindowParams)) {
        change(&mut pane.params);
        self.session.update(pane.id(), &pane.params).unwrap();
    }

    fn ids(&self) -> Vec<WindowId> {
        self.server.windows().iter().map(|window| window.id).collect()
    }

    fn info(&self, pane: &Pane) -> WindowInfo {
        self.server.windows().into_iter().find(|window| window.id == pane.id()).unwrap()
    }

    fn focus(&self) -> Option<WindowId> {
        self.server.windows().iter().find(|window| window.focused).map(|window| window.id)
    }

    fn pixel(&self, x: i32, y: i32) -> Color {
        self.server.screenshot().unwrap().pixel(x, y).unwrap()
    }

    fn touch(&self, action: MotionAction, positions: &[(i32, i32)]) {
        let pointers: Vec<_> =
            positions.iter().zip(0..).map(|(&(x, y), id)| Pointer::new(id, x as f32, y as f32)).collect();
        self.server.inject(MotionEvent::new(action, millis(0), millis(0), &pointers));
    }

    fn key(&self, action: KeyAction, code: KeyCode) {
        self.server.inject(KeyEvent::new(action, code, millis(0)));
    }
}

impl Pane {
    fn id(&self) -> WindowId {
        self.channel.id()
    }

    /// Paints whatever damage comes back for `area`, and returns its bounds.
    fn fill(&self, area: Rect, color: Color) -> Rect {
        let mut painted = Rect::EMPTY;
        let result = self.surface.draw(&Damage::from(area), |canvas, damage| {
            painted = damage.bounds();
            canvas.clip_rect(painted);
            canvas.clear(color);
        });
        result.map(|()| painted).unwrap()
    }

    /// Receives and acknowledges everything.
    fn events(&self) -> Vec<String> {
        std::iter::from_fn(|| self.channel.receive()).map(describe).collect()
    }

    /// The same, leaving out all but input.
    fn input(&self) -> Vec<String> {
        let events = std::iter::from_fn(|| self.channel.receive());
        events.filter(|event| matches!(event, WindowEvent::Input(_))).map(describe).collect()
    }
}

fn describe(event: WindowEvent) -> String {
    match &event {
        WindowEvent::Input(input) => match input.event() {
            InputEvent::Motion(motion) => format!("{:?} {},{}", motion.action(), motion.x(), motion.y()),
            InputEvent::Key(key) => {
                let flags: String = key.flags().iter_names().map(|(name, _)| format!(" {name}")).collect();
                format!("{:?} {} {}{flags}", key.action(), key.code(), key.repeat_count())
            }
        },
        WindowEvent::Resized(frame) => format!("Resized {}x{}", frame.rect.width(), frame.rect.height()),
        WindowEvent::Moved(to) => format!("Moved {},{}", to.x, to.y),
        other => format!("{other:?}"),
    }
}
