//! Random sequences of requests, judged against a naive model.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use viewloom_graphics::{Bitmap, Canvas, Paint};

use super::*;

#[derive(Clone, Debug)]
struct Look {
    rect: Option<Rect>,
    flags: WindowFlags,
    translucent: bool,
    alpha: f32,
}

#[derive(Clone, Debug)]
enum Step {
    Add {
        session: usize,
        window_type: u16,
        owner: usize,
        look: Look,
    },
    Update(usize, Look),
    Relayout(usize, bool),
    Draw(usize, Rect, u32),
    /// Takes another step in the middle of a draw.
    DrawAround(usize, Box<Step>),
    Remove(usize),
    Kill(usize),
    Raise(usize),
}

fn rect() -> impl Strategy<Value = Rect> {
    (-20..100, -20..80, 0..90, 0..70).prop_map(|(x, y, width, height)| Rect::from_xywh(x, y, width, height))
}

fn look() -> impl Strategy<Value = Look> {
    let flags = [WindowFlags::NOT_FOCUSABLE, WindowFlags::DIM_BEHIND, WindowFlags::LAYOUT_NO_LIMITS];
    let flags = prop::sample::subsequence(flags.to_vec(), 0..=2).prop_map(WindowFlags::from_iter);
    let alpha = prop_oneof![6 => Just(1.0), 1 => Just(0.0), 2 => Just(0.4)];
    (prop::option::of(rect()), flags, prop::bool::weighted(0.3), alpha)
        .prop_map(|(rect, flags, translucent, alpha)| Look { rect, flags, translucent, alpha })
}

fn plain_step() -> impl Strategy<Value = Step> {
    let (index, types) =
        (|| 0..16usize, prop::sample::select(vec![1, 2, 2, 1000, 1001, 2008, 2038, 2005, 7000]));
    prop_oneof![
        5 => (0..2usize, types, index(), look())
            .prop_map(|(session, window_type, owner, look)| Step::Add { session, window_type, owner, look }),
        4 => (index(), look()).prop_map(|(window, look)| Step::Update(window, look)),
        2 => (index(), any::<bool>()).prop_map(|(window, visible)| Step::Relayout(window, visible)),
        12 => (index(), rect(), any::<u32>()).prop_map(|(window, area, color)| Step::Draw(window, area, color)),
        3 => index().prop_map(Step::Remove),
        1 => (0..2usize).prop_map(Step::Kill),
        2 => (0..2usize).prop_map(Step::Raise),
    ]
}

fn step() -> impl Strategy<Value = Step> {
    let around =
        (0..16usize, plain_step()).prop_map(|(window, step)| Step::DrawAround(window, Box::new(step)));
    prop_oneof![5 => plain_step(), 1 => around]
}

struct Client {
    channel: WindowChannel,
    session: usize,
    params: WindowParams,
    parent: Option<WindowId>,
    surface: Option<Surface>,
    /// The client's own record of what it drew on that surface.
    copy: Arc<Mutex<Option<Bitmap>>>,
}

struct World {
    server: WindowServer,
    sessions: [Session; 2],
    activities: [Token; 2],
    clients: Vec<Client>,
    /// Held by every channel's waker, so its count tells how many are alive.
    witness: Arc<()>,
}

fn dressed(mut params: WindowParams, look: Look) -> WindowParams {
    (params.flags, params.translucent, params.alpha, params.dim_amount) =
        (look.flags, look.translucent, look.alpha, 0.2);
    (params.width, params.height, params.x, params.y) = (Extent::MatchParent, Extent::MatchParent, 0, 0);
    match look.rect {
        Some(rect) => placed(params, rect),
        None => params,
    }
}

impl World {
    fn take(&mut self, step: Step) {
        let count = self.clients.len();
        match step {
            Step::Add { session, window_type, owner, look } => {
                self.add(session, WindowType(window_type), owner, look)
            }
            Step::Kill(session) => self.sessions[session] = self.server.open_session(Permissions::all()),
            Step::Raise(activity) => {
                self.server.move_activities_to_top(&self.activities[activity..=activity])
            }
            _ if count == 0 => {}
            Step::Update(index, look) => {
                let client = &mut self.clients[index % count];
                client.params = dressed(client.params.clone(), look);
                self.sessions[client.session].update(client.channel.id(), &client.params).unwrap();
            }
            Step::Relayout(index, visible) => self.relayout(index % count, visible),
            Step::Draw(index, area, color) => self.draw(index % count, area, Color::from_argb(color), None),
            Step::DrawAround(index, step) => self.draw(index % count, SCREEN, RED, Some(*step)),
            Step::Remove(index) => {
                let client = &self.clients[index % count];
                self.sessions[client.session].remove(client.channel.id());
            }
        }
        let is_removed = |event| matches!(event, WindowEvent::Removed);
        self.clients.retain(|client| !std::iter::from_fn(|| client.channel.receive()).any(is_removed));
    }

    fn add(&mut self, session: usize, window_type: WindowType, owner: usize, look: Look) {
        let parent = self
            .clients
            .get(owner % 4)
            .map(|client| client.channel.id())
            .filter(|_| window_type.is_sub_window());
        let token = parent.map_or(self.activities[owner % 2], Token::from);
        let params = dressed(WindowParams::new(window_type).with_token(token), look);
        let witness = self.witness.clone();
        let channel = WindowChannel::new(Arc::new(move || drop(witness.clone())));
        let before = self.server.windows();
        if self.sessions[session].add(&channel, &params).is_err() {
            return assert_eq!(self.server.windows(), before);
        }
        self.clients.push(Client { channel, session, params, parent, surface: None, copy: Arc::default() });
        self.relayout(self.clients.len() - 1, true);
    }

    fn relayout(&mut self, index: usize, visible: bool) {
        let client = &mut self.clients[index];
        client.surface = self.sessions[client.session]
            .relayout(client.channel.id(), Size::default(), visible)
            .unwrap()
            .surface;
        if !visible {
            client.copy = Arc::default();
        }
    }

    fn draw(&mut self, index: usize, area: Rect, color: Color, meanwhile: Option<Step>) {
        let client = &self.clients[index];
        let (Some(surface), copy) = (client.surface.clone(), client.copy.clone()) else { return };
        let outcome = surface.draw(&area.into(), |canvas, damage| {
            let (size, format) = (canvas.size(), canvas.format());
            let color = if format == PixelFormat::Argb8888 { color } else { color.with_alpha(0xff) };
            meanwhile.into_iter().for_each(|step| self.take(step));
            let mut copy = copy.lock().unwrap();
            if copy.take_if(|bitmap| (bitmap.size(), bitmap.format()) != (size, format)).is_some() {
                assert_eq!(damage.bounds(), Rect::from_size(size));
            }
            let paint = |canvas: &mut Canvas<'_>| {
                canvas.clip_rect(damage.bounds());
                canvas.clear(color);
            };
            paint(canvas);
            paint(&mut Canvas::new(copy.get_or_insert_with(|| Bitmap::new(size, format).unwrap())));
        });
        assert!(matches!(outcome, Ok(()) | Err(SurfaceError::Busy)), "{outcome:?}");
    }

    fn client(&self, id: WindowId) -> &Client {
        self.clients.iter().find(|client| client.channel.id() == id).unwrap()
    }

    fn check(&self) {
        let windows = self.server.windows();
        assert_eq!(
            (windows.len(), Arc::strong_count(&self.witness) - 1),
            (self.clients.len(), self.clients.len())
        );
        let root = |window: &WindowInfo| self.client(self.client(window.id).parent.unwrap_or(window.id));
        assert!(
            windows.iter().map(|window| DefaultPolicy.layer(root(window).params.window_type)).is_sorted()
        );

        let can_focus = |window: &&WindowInfo| {
            let client = self.client(window.id);
            client.surface.is_some()
                && root(window).surface.is_some()
                && !client.params.flags.contains(WindowFlags::NOT_FOCUSABLE)
        };
        assert!(windows.iter().filter(|window| window.focused).eq(windows.iter().rfind(can_focus)));
        assert!(
            self.server.screenshot().unwrap() == self.blend_naively(&windows),
            "the picture is wrong: {windows:#?}"
        );
    }

    fn blend_naively(&self, windows: &[WindowInfo]) -> Bitmap {
        let shown = || windows.iter().filter(|window| window.shown);
        let dimmer =
            shown().rfind(|window| self.client(window.id).params.flags.contains(WindowFlags::DIM_BEHIND));
        let mut picture = Bitmap::new(SCREEN.size(), self.server.display().format).unwrap();
        for window in shown() {
            let (client, frame, mut canvas) =
                (self.client(window.id), window.frame.rect, Canvas::new(&mut picture));
            if dimmer == Some(window) {
                canvas.draw_color(Color::BLACK.with_alpha(51));
            }
            canvas.clip_rect(frame);
            let paint = Paint::default().with_alpha((client.params.alpha * 255.0).round() as u8);
            canvas.draw_bitmap(client.copy.lock().unwrap().as_ref().unwrap(), frame.left, frame.top, &paint);
        }
        picture
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    // WM-11, WM-20, WM-32, WM-40, WM-41
    #[test]
    fn order_focus_and_picture_hold_and_nothing_leaks(steps in prop::collection::vec(step(), 1..60), deep: bool) {
        let format = if deep { PixelFormat::Xrgb8888 } else { PixelFormat::Rgb565 };
        let server = WindowServer::open(&DisplayOptions::headless(SCREEN.size(), format)).unwrap();
        let mut world = World {
            sessions: [(); 2].map(|()| server.open_session(Permissions::all())),
            activities: [(); 2].map(|()| server.add_activity()),
            server,
            clients: Vec::new(),
            witness: Arc::new(()),
        };
        for step in steps {
            world.take(step);
            world.check();
        }
    }
}
