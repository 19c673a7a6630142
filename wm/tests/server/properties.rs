//! Random sequences of requests, judged against a naive model.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use viewloom_graphics::motion::{Length, Pose};
use viewloom_graphics::{Bitmap, Canvas};
use viewloom_input::Rotation;

use super::naive::{Name, Picture};
use super::*;

#[derive(Clone, Debug)]
struct Look {
    rect: Option<Rect>,
    flags: WindowFlags,
    translucent: bool,
    alpha: f32,
    /// Played as it enters and as it leaves.
    tween: Option<Tween>,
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
    Rotate(Rotation),
    Wait(u64),
}

fn rect() -> impl Strategy<Value = Rect> {
    (-20..100, -20..80, 0..90, 0..70).prop_map(|(x, y, width, height)| Rect::from_xywh(x, y, width, height))
}

fn tween() -> impl Strategy<Value = Tween> {
    let tweens = vec![
        Tween::alpha(0.1, 0.9),
        Tween::translate([Length::OfSelf(0.7), Length::Pixels(-9.0)], [Length::ZERO; 2]),
        Tween::scale([0.5, 1.5], [1.2, 0.3], [Length::CENTER; 2]),
        Tween::rotate(10.0, 80.0, [Length::CENTER; 2]),
    ];
    prop::sample::subsequence(tweens, 1..=2).prop_map(|parts| linear(Tween::set(parts)))
}

fn look() -> impl Strategy<Value = Look> {
    let flags = [WindowFlags::NOT_FOCUSABLE, WindowFlags::DIM_BEHIND, WindowFlags::LAYOUT_NO_LIMITS];
    let flags = prop::sample::subsequence(flags.to_vec(), 0..=2).prop_map(WindowFlags::from_iter);
    let alpha = prop_oneof![6 => Just(1.0), 1 => Just(0.0), 2 => Just(0.4)];
    (prop::option::of(rect()), flags, prop::bool::weighted(0.3), alpha, prop::option::of(tween()))
        .prop_map(|(rect, flags, translucent, alpha, tween)| Look { rect, flags, translucent, alpha, tween })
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
        1 => prop::sample::select(vec![Rotation::Deg0, Rotation::Deg90, Rotation::Deg180]).prop_map(Step::Rotate),
        5 => prop_oneof![3 => 1..70u64, 1 => Just(2000)].prop_map(Step::Wait),
    ]
}

fn step() -> impl Strategy<Value = Step> {
    let around =
        (0..16usize, plain_step()).prop_map(|(window, step)| Step::DrawAround(window, Box::new(step)));
    prop_oneof![5 => plain_step(), 1 => around]
}

struct Client {
    channel: WindowChannel,
    surface: Option<Surface>,
    picture: Picture,
    is_shown: bool,
    /// Whether it has yet to appear since it was added or hidden.
    enters: bool,
}

struct World {
    server: WindowServer,
    sessions: [Session; 2],
    /// From bottom to top.
    activities: [Token; 2],
    clients: Vec<Client>,
    /// What departed windows have left behind.
    leavers: Vec<Picture>,
    /// With animations there is no dim, whose fading has tests of its own.
    is_animated: bool,
    now: Duration,
    added: usize,
    /// Held by every channel's waker, so its count tells how many are alive.
    witness: Arc<()>,
}

impl World {
    fn dressed(&self, mut params: WindowParams, look: Look) -> WindowParams {
        (params.flags, params.translucent, params.alpha, params.dim_amount) =
            (look.flags, look.translucent, look.alpha, 0.2);
        if self.is_animated {
            params.flags -= WindowFlags::DIM_BEHIND;
            (params.animations.enter, params.animations.exit) = (look.tween.clone(), look.tween);
        }
        (params.width, params.height, params.x, params.y) = (Extent::MatchParent, Extent::MatchParent, 0, 0);
        match look.rect {
            Some(rect) => placed(params, rect),
            None => params,
        }
    }

    fn take(&mut self, step: Step) {
        let count = self.clients.len();
        match step {
            Step::Add { session, window_type, owner, look } => {
                self.add(session, WindowType(window_type), owner, look)
            }
            Step::Kill(session) => {
                self.sessions[session] = self.server.open_session(Permissions::all());
                self.leavers.retain(|leaver| leaver.session != session);
            }
            Step::Raise(activity) => {
                self.server.move_activities_to_top(&self.activities[activity..=activity]);
                self.activities.swap(activity, 1);
            }
            Step::Rotate(rotation) => {
                self.server.set_user_rotation(rotation);
                self.take(Step::Wait(2000));
            }
            Step::Wait(time) => {
                self.now += millis(time);
                self.server.run_timers(self.now);
            }
            _ if count == 0 => {}
            Step::Update(index, look) => {
                let params = self.dressed(self.clients[index % count].picture.params.clone(), look);
                let client = &mut self.clients[index % count];
                self.sessions[client.picture.session].update(client.channel.id(), &params).unwrap();
                client.picture.params = params;
            }
            Step::Relayout(index, visible) => self.relayout(index % count, visible),
            Step::Draw(index, area, color) => self.draw(index % count, area, Color::from_argb(color), None),
            Step::DrawAround(index, step) => self.draw(index % count, SCREEN, RED, Some(*step)),
            Step::Remove(index) => {
                self.leave(index % count, true);
                let client = &self.clients[index % count];
                self.sessions[client.picture.session].remove(client.channel.id());
            }
        }
        self.observe();
    }

    fn observe(&mut self) {
        let is_removed = |event| matches!(event, WindowEvent::Removed);
        self.clients.retain(|client| !std::iter::from_fn(|| client.channel.receive()).any(is_removed));
        for window in self.server.windows() {
            let client = self.clients.iter_mut().find(|client| client.channel.id() == window.id).unwrap();
            (client.picture.frame, client.is_shown) = (window.frame.rect, window.shown);
            if window.shown && std::mem::take(&mut client.enters) {
                client.picture.playing = client.picture.params.animations.enter.clone().zip(Some(self.now));
            }
        }
        let stays = |leaver: &&Picture| match leaver.parent.map(|name| self.picture(name)) {
            Some(None) => false,
            Some(Some(parent)) if parent.name.1 => parent.is_playing(self.now),
            _ => leaver.is_playing(self.now),
        };
        self.leavers = self.leavers.iter().filter(stays).cloned().collect();
    }

    /// Notes what a window leaves behind as it is hidden or removed.
    fn leave(&mut self, index: usize, with_children: bool) {
        let Client { picture, is_shown, .. } = &self.clients[index];
        let Some(exit) = picture.params.animations.exit.clone().filter(|_| *is_shown) else { return };
        let (name, screen) = ((picture.name.0, true), self.server.display().size);
        let left_by = |live: &Picture| Picture {
            name: (live.name.0, true),
            rest: live.pose(self.now, screen),
            playing: None,
            ..live.clone()
        };
        self.leavers.retain(|earlier| earlier.name != name);
        self.leavers.push(Picture { playing: Some((exit, self.now)), ..left_by(picture) });
        for child in self.clients.iter().filter(|child| child.is_shown && with_children) {
            if child.picture.parent == Some(picture.name) {
                self.leavers.push(Picture { parent: Some(name), ..left_by(&child.picture) });
            }
        }
    }

    fn add(&mut self, session: usize, window_type: WindowType, owner: usize, look: Look) {
        let parent = self.clients.get(owner % 4).filter(|_| window_type.is_sub_window());
        let token = parent.map_or(self.activities[owner % 2], |parent| parent.channel.id().into());
        let params = self.dressed(WindowParams::new(window_type).with_token(token), look);
        let witness = self.witness.clone();
        let channel = WindowChannel::new(Arc::new(move || drop(witness.clone())));
        let before = self.server.windows();
        if self.sessions[session].add(&channel, &params).is_err() {
            return assert_eq!(self.server.windows(), before);
        }
        self.added += 1;
        let picture = Picture {
            name: (self.added, false),
            parent: parent.map(|parent| parent.picture.name),
            session,
            root: parent.map_or((window_type, Some(token)), |parent| parent.picture.root),
            params,
            frame: Rect::EMPTY,
            copy: Arc::default(),
            rest: Pose::REST,
            playing: None,
        };
        self.clients.push(Client { channel, surface: None, picture, is_shown: false, enters: true });
        self.relayout(self.clients.len() - 1, true);
    }

    fn relayout(&mut self, index: usize, visible: bool) {
        if !visible {
            self.leave(index, false);
        }
        let Client { channel, surface, picture, enters, .. } = &mut self.clients[index];
        *surface =
            self.sessions[picture.session].relayout(channel.id(), Size::default(), visible).unwrap().surface;
        if !visible {
            (picture.copy, picture.playing, *enters) = (Arc::default(), None, true);
        }
    }

    fn draw(&mut self, index: usize, area: Rect, color: Color, meanwhile: Option<Step>) {
        let client = &self.clients[index];
        let (Some(surface), copy) = (client.surface.clone(), client.picture.copy.clone()) else { return };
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

    fn picture(&self, name: Name) -> Option<&Picture> {
        self.clients
            .iter()
            .map(|client| &client.picture)
            .chain(&self.leavers)
            .find(|picture| picture.name == name)
    }

    fn check(&self) {
        let (windows, mut clients) = (self.server.windows(), Vec::from_iter(&self.clients));
        assert_eq!(Arc::strong_count(&self.witness) - 1, clients.len());
        clients.sort_by_key(|client| client.picture.height(&self.activities));
        assert!(windows.iter().map(|window| window.id).eq(clients.iter().map(|client| client.channel.id())));

        let is_visible =
            |name| clients.iter().any(|client| client.picture.name == name && client.surface.is_some());
        let focus = clients.iter().rfind(|Client { picture, .. }| {
            is_visible(picture.name)
                && picture.parent.is_none_or(is_visible)
                && !picture.params.flags.contains(WindowFlags::NOT_FOCUSABLE)
        });
        let focused = windows.iter().filter(|window| window.focused).map(|window| window.id);
        assert!(focused.eq(focus.map(|client| client.channel.id())));
        assert!(
            self.server.screenshot().unwrap() == self.blend_naively(),
            "the picture is wrong: {windows:#?}"
        );
    }

    fn blend_naively(&self) -> Bitmap {
        let live = self.clients.iter().filter(|client| client.is_shown).map(|client| &client.picture);
        let mut shown: Vec<_> = live.chain(&self.leavers).collect();
        shown.sort_by_key(|picture| picture.height(&self.activities));
        let dimmer = shown.iter().rposition(|picture| picture.params.flags.contains(WindowFlags::DIM_BEHIND));
        let DisplayInfo { size, format, .. } = self.server.display();
        let mut screen = Bitmap::new(size, format).unwrap();
        for (index, picture) in shown.into_iter().enumerate() {
            if dimmer == Some(index) {
                Canvas::new(&mut screen).draw_color(Color::BLACK.with_alpha(51));
            }
            let parent = picture.parent.and_then(|name| self.picture(name));
            let carried = parent.map_or(Pose::REST, |parent| parent.pose(self.now, size));
            picture.blend(&mut screen, picture.pose(self.now, size).then(carried));
        }
        screen
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 160,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    // WM-11, WM-12, WM-13, WM-14, WM-17, WM-20, WM-32, WM-40, WM-41, WM-54, WM-58
    #[test]
    fn order_focus_and_picture_hold_and_nothing_leaks(steps in prop::collection::vec(step(), 1..60), deep: bool, is_animated: bool) {
        let format = if deep { PixelFormat::Xrgb8888 } else { PixelFormat::Rgb565 };
        let server = WindowServer::open(&DisplayOptions::headless(SCREEN.size(), format)).unwrap();
        server.set_animation_scales(f32::from(u8::from(is_animated)), 1.0);
        let mut world = World {
            sessions: [(); 2].map(|()| server.open_session(Permissions::all())),
            activities: [(); 2].map(|()| server.add_activity()),
            server,
            clients: Vec::new(),
            leavers: Vec::new(),
            is_animated,
            now: Duration::ZERO,
            added: 0,
            witness: Arc::new(()),
        };
        for step in steps {
            world.take(step);
            world.check();
        }
        world.take(Step::Wait(100));
        assert_eq!(world.server.next_timer(), None);
    }
}
