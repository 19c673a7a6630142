//! A window server's clients, of which one misbehaves.

use std::os::fd::AsFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use viewloom::activity::{Change, Host};
use viewloom::context::binder::{Connection, Error, Parcel};
use viewloom::graphics::motion::Tween;
use viewloom::graphics::{Color, Damage, PixelFormat, Rect, Size};
use viewloom::input::{KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent, Pointer};
use viewloom::remote::protocol::{Pixels, Windows, WindowsProxy};
use viewloom::remote::{DisplayClient, RemoteWindows, Rights, SurfaceBudget};
use viewloom::wm::*;

const SCREEN: Size = Size::new(64, 48);

struct Screen {
    server: WindowServer,
    budget: Arc<SurfaceBudget>,
    exhaustions: Arc<AtomicU32>,
}

struct Client {
    raw: WindowsProxy,
    manager: RemoteWindows,
    share: DisplayClient,
    _ends: (Connection, Connection),
}

impl Screen {
    fn new() -> Self {
        let (exhaustions, options) =
            (Arc::new(AtomicU32::new(0)), DisplayOptions::headless(SCREEN, PixelFormat::Xrgb8888));
        let count = Arc::clone(&exhaustions);
        let budget = SurfaceBudget::new(SCREEN, move || _ = count.fetch_add(1, Ordering::SeqCst));
        Self { server: WindowServer::open(&options).unwrap(), budget, exhaustions }
    }

    fn client(&self, in_front: bool) -> Client {
        let share = DisplayClient::new(&self.server, Rights::default(), Arc::clone(&self.budget));
        share.set_in_front(in_front);
        let _ends = Connection::pair(share.proxy().into()).unwrap();
        let raw = WindowsProxy::from(_ends.0.root());
        Client { manager: RemoteWindows::new(raw.clone()).unwrap(), raw, share, _ends }
    }

    fn color(&self) -> Option<Color> {
        self.server.screenshot().unwrap().pixel(32, 24)
    }
}

impl Client {
    /// A window of a new activity, of this many pixels each way.
    fn add(&self, side: i32) -> (WindowChannel, WindowParams) {
        let mut params = WindowParams::default()
            .with_token(self.manager.add_activity())
            .with_flags(WindowFlags::LAYOUT_NO_LIMITS);
        (params.width, params.height) = (Extent::Pixels(side), Extent::Pixels(side));
        let window = WindowChannel::new(Arc::new(|| {}));
        self.manager.add(&window, &params).unwrap();
        (window, params)
    }

    fn paint(&self, window: &WindowChannel, color: Color) -> Result<(), WindowError> {
        let surface = self.manager.relayout(window.id(), Size::default(), true)?.surface.unwrap();
        surface.draw(&Damage::from(Rect::new(0, 0, 64, 64)), |canvas, _| canvas.clear(color)).unwrap();
        Ok(())
    }

    fn input(&self, window: &WindowChannel) -> usize {
        self.manager.catch_up();
        std::iter::from_fn(|| window.receive()).filter(|event| matches!(event, WindowEvent::Input(_))).count()
    }
}

#[test]
fn a_client_cannot_use_anothers_tokens_or_windows_or_be_seen_or_hear_from_behind() {
    let screen = Screen::new();
    let (front, behind) = (screen.client(true), screen.client(false));
    let (window, params) = front.add(64);
    front.paint(&window, Color::WHITE).unwrap();
    let (spy, servers_name) = (WindowChannel::new(Arc::new(|| {})), screen.server.windows()[0].id);
    assert_eq!(behind.manager.add(&spy, &params), Err(WindowError::UnknownToken(WindowType::APPLICATION)));
    for parent in [window.id(), servers_name] {
        let panel = WindowParams::new(WindowType::APPLICATION_PANEL).with_token(parent);
        assert_eq!(behind.manager.add(&spy, &panel), Err(WindowError::ParentMissing));
        assert_eq!(behind.manager.relayout(parent, SCREEN, true).unwrap_err(), WindowError::UnknownWindow);
        behind.manager.remove(parent);
    }
    assert!(matches!(behind.raw.change(Change::Remove(params.token.unwrap())), Err(Error::Denied(_))));
    assert!(matches!(behind.raw.change(Change::ScreenOn(false)), Err(Error::Denied(_))));

    let (own, own_params) = behind.add(64);
    behind.manager.change(Change::Visible(own_params.token.unwrap(), true));
    behind.manager.change(Change::Focus(own_params.token));
    behind.paint(&own, Color::BLACK).unwrap();
    let keyboard = WindowParams::new(WindowType::INPUT_METHOD)
        .with_token(behind.manager.add_token(WindowType::INPUT_METHOD));
    behind.manager.add(&spy, &keyboard).unwrap();
    assert!(behind.manager.relayout(spy.id(), SCREEN, true).unwrap().surface.is_none());
    screen.server.inject(KeyEvent::new(KeyAction::Down, KeyCode::A, Default::default()));
    screen.server.inject(MotionEvent::new(
        MotionAction::Down,
        Default::default(),
        Default::default(),
        &[Pointer::new(0, 9.0, 9.0)],
    ));
    assert_eq!(
        (front.input(&window), behind.input(&own), behind.input(&spy), screen.color()),
        (2, 0, 0, Some(Color::WHITE))
    );
    drop(front.share);
    assert_eq!(front.manager.update(window.id(), &params), Err(WindowError::SessionClosed));
    assert_eq!(screen.server.windows().len(), 2);
}

#[test]
fn a_buffer_cannot_be_shrunk_and_damage_beyond_it_is_cut_off() {
    let screen = Screen::new();
    let client = screen.client(true);
    let window = client.add(64).0.id();
    let Ok(Ok((_, Pixels::New(shape, memory)))) = client.raw.relayout(window, [0, 0], true) else {
        panic!("no memory")
    };
    let file = std::fs::File::from(memory.as_fd().try_clone_to_owned().unwrap());
    assert_eq!(file.set_len(1).unwrap_err().kind(), std::io::ErrorKind::PermissionDenied);
    std::os::unix::fs::FileExt::write_all_at(&file, &vec![0xff; shape.length()], 0).unwrap();
    for _ in 0..2 {
        assert!(
            client
                .raw
                .post(window, shape, vec![[i32::MIN, -5, i32::MAX, 9999], [9, 9, 0, 0]])
                .unwrap()
                .is_some()
        );
    }
    assert_eq!(screen.color(), Some(Color::WHITE));
    let mut larger = shape;
    larger.size.height *= 2;
    assert_eq!(client.raw.post(window, larger, Vec::new()), Ok(None));
}

#[test]
fn when_surfaces_run_out_leaked_ones_are_freed_and_then_a_kill_is_asked_for() {
    // WM-42
    let screen = Screen::new();
    let [a, b, c, d, e] = [(); 5].map(|()| screen.client(true));
    let place = |client: &Client, side| {
        client.manager.relayout(client.add(side).0.id(), Size::default(), true).map(drop)
    };
    assert_eq!(place(&a, 2000), Err(WindowError::OutOfMemory));
    assert_eq!([&a, &b, &c].map(|client| place(client, 1400)), [Ok(()), Ok(()), Ok(())]);
    // It is hidden, and never lets go.
    a.share.set_in_front(false);
    a.manager.catch_up();
    assert_eq!(
        (place(&d, 1400), a.share.surface_bytes(), screen.exhaustions.load(Ordering::SeqCst)),
        (Ok(()), 0, 0)
    );
    assert_eq!(
        (place(&e, 1400), screen.exhaustions.load(Ordering::SeqCst)),
        (Err(WindowError::OutOfMemory), 1)
    );
    drop(b);
    assert_eq!(place(&e, 1400), Ok(()));
}

/// Sound requests, with their codes, that set up and use a window.
fn requests(client: &Client) -> Vec<(u32, Vec<u8>)> {
    fn bytes(value: &impl serde::Serialize) -> Vec<u8> {
        let mut parcel = Parcel::default().with(value).unwrap();
        std::iter::from_fn(|| parcel.read::<u8>().ok()).collect()
    }
    let (window, mut params) = client.add(20);
    let (id, token, fade) = (
        window.id(),
        params.token.unwrap(),
        Tween::alpha(0.0, 1.0).with_duration(std::time::Duration::from_millis(50)),
    );
    let Ok(Ok((_, Pixels::New(shape, _)))) = client.raw.relayout(id, [0, 0], true) else {
        panic!("no memory")
    };
    (params.crop, params.x, params.y) = (Some(Rect::new(1, 1, 1 << 30, 9)), 1 << 29, -(1 << 29));
    let plain = bytes(&(id, &params));
    params.animations = WindowAnimations::new(fade.clone(), fade.clone());
    let style = TransitionStyle::default().with(TransitionKind::TaskOpen, Some(fade), None);
    vec![
        (3, bytes(&(WindowChannel::new(Arc::new(|| {})).id(), &params))),
        (4, plain),
        (4, bytes(&(id, &params))),
        (5, bytes(&(id, [i32::MAX, 30], true))),
        (5, bytes(&(id, [30, 30], true))),
        (6, bytes(&(id, shape, vec![[0, 0, 1 << 30, 9]]))),
        (7, bytes(&id)),
        (12, bytes(&Change::PrepareTransition(TransitionKind::TaskOpen, style))),
        (12, bytes(&Change::Visible(token, true))),
        (13, bytes(&(token, StartingWindow::default()))),
    ]
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn mutated_requests_get_an_answer_or_an_error_and_leave_other_clients_alone(
        calls in prop::collection::vec((0..10usize, prop::collection::vec((any::<usize>(), any::<u8>()), 0..4)), 1..12),
    ) {
        let screen = Screen::new();
        let (good, bad) = (screen.client(true), screen.client(true));
        let (window, sound) = (good.add(64).0, requests(&bad));
        for (step, (index, changes)) in (1..).zip(calls) {
            let (code, mut bytes) = sound[index].clone();
            let length = bytes.len();
            changes.into_iter().for_each(|(at, byte)| bytes[at % length] = byte);
            let request = bytes.iter().try_fold(Parcel::request("viewloom.Windows").unwrap(), Parcel::with).unwrap();
            let outcome = bad.raw.as_ref().transact(code, request).map(drop);
            prop_assert!(matches!(outcome, Ok(()) | Err(Error::Malformed | Error::Denied(_) | Error::TooLarge)), "{outcome:?}");
            screen.server.run_timers(std::time::Duration::from_millis(20 * step));
        }
        drop(bad);
        screen.server.run_timers(std::time::Duration::from_secs(60));
        good.paint(&window, Color::WHITE).unwrap();
        screen.server.run_timers(std::time::Duration::from_secs(120));
        prop_assert_eq!((screen.server.windows().len(), screen.color()), (1, Some(Color::WHITE)));
    }
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() })]

    #[test]
    fn remote_windows_that_are_drawn_and_moved_look_as_local_ones_do(
        steps in prop::collection::vec((0..3usize, 0..5u8, -8..40i32, -8..40i32, any::<u32>()), 1..60),
    ) {
        let (remote, local) = (Screen::new(), Screen::new());
        let client = remote.client(true);
        let mut sides = [&client.manager as &dyn Host, &local.server].map(|host| {
            let (manager, mut params) = (host.window_manager(), WindowParams::default().with_token(host.add_activity()));
            let windows = [50, 30, 10].map(|side| {
                (params.width, params.height, params.translucent) = (Extent::Pixels(side), Extent::Pixels(side), side == 10);
                let window = WindowChannel::new(Arc::new(|| {}));
                manager.add(&window, &params.clone().with_flags(WindowFlags::LAYOUT_NO_LIMITS)).unwrap();
                let surface = manager.relayout(window.id(), Size::default(), true).unwrap().surface.unwrap();
                surface.draw(&Damage::default(), |canvas, _| canvas.clear(Color::WHITE)).unwrap();
                (window, surface, params.clone().with_flags(WindowFlags::LAYOUT_NO_LIMITS))
            });
            (manager, windows)
        });
        for (index, action, x, y, color) in steps {
            for (manager, windows) in &mut sides {
                let ((window, surface, params), area) = (&mut windows[index], Rect::from_xywh(x, y, 6, 4));
                if action == 0 {
                    (params.x, params.y) = (x / 2, y / 2);
                    manager.update(window.id(), params).unwrap();
                } else {
                    surface.draw(&area.into(), |canvas, _| canvas.fill_rect(area, Color::rgb(color & 0xff_ffff))).unwrap();
                }
            }
            prop_assert!(remote.server.screenshot() == local.server.screenshot());
        }
    }
}
