//! Naming and opening displays.

use viewloom_input::Rotation;

use super::*;

#[test]
fn specs_are_read_from_text() {
    for (text, meaning) in [
        ("fbdev", "fbdev"),
        ("fbdev:/dev/fb1", "fbdev:/dev/fb1"),
        ("drm:/dev/dri/by-path/pci-0000:00:02.0-card", "drm:/dev/dri/by-path/pci-0000:00:02.0-card"),
        ("desktop", "desktop:800x480"),
        (" Headless:320X240\n", "headless:320x240"),
    ] {
        assert_eq!(text.parse::<DisplaySpec>().unwrap().to_string(), meaning);
    }
    for text in ["", "x11", "headless:800", "desktop:axb", "headless:99999999999x1"] {
        assert!(matches!(text.parse::<DisplaySpec>(), Err(DisplayError::InvalidSpec(_))), "{text}");
    }
    for text in ["headless:0x480", "headless:-1x1", "desktop:8193x1"] {
        assert!(matches!(text.parse::<DisplaySpec>(), Err(DisplayError::InvalidSize(_))), "{text}");
    }
}

#[test]
fn a_turned_display_swaps_its_sides() {
    let mut options = DisplayOptions::headless(Size::new(8, 4), PixelFormat::Rgb565);
    options.rotation = Rotation::Deg270;
    let server = WindowServer::open(&options).unwrap();
    assert_eq!((server.display().size, server.display().dpi), (Size::new(4, 8), 160));
    assert_eq!(server.with_pixels(|bytes| bytes.len()), Ok(4 * 8 * 2));
    options.dpi = Some(0);
    assert!(matches!(WindowServer::open(&options), Err(DisplayError::InvalidDensity(_))));
}

fn second() -> DisplayOptions {
    let mut options = DisplayOptions::headless(Size::new(30, 20), PixelFormat::Rgb565);
    options.dpi = Some(320);
    options
}

fn on(display: DisplayId, window_type: WindowType) -> WindowParams {
    let mut params = WindowParams::new(window_type);
    params.display = display;
    params
}

// WM-60, WM-61
#[test]
fn a_second_display_has_its_own_windows_and_gets_the_keys_when_touched() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let id = desk.server.add_display(&second()).unwrap();
    assert_eq!(desk.session.displays().iter().map(|display| display.dpi).collect::<Vec<_>>(), [160, 320]);
    let slides = desk.show(on(id, WindowType::PRESENTATION), BLUE);
    assert_eq!((slides.frame.rect, desk.focus()), (Rect::new(0, 0, 30, 20), Some(main.id())));
    assert_eq!((desk.pixel(0, 0), desk.server.screenshot_of(id).unwrap().pixel(0, 0)), (RED, Some(BLUE)));
    for display in [DisplayId::default(), id] {
        desk.lay_out(
            placed(on(display, WindowType::STATUS_BAR), Rect::EMPTY).with_flags(WindowFlags::NOT_FOCUSABLE),
        );
    }

    desk.key(KeyAction::Down, KeyCode::A);
    desk.server.inject_on(
        id,
        MotionEvent::new(MotionAction::Down, millis(0), millis(0), &[Pointer::new(0, 2.0, 2.0)]),
    );
    desk.key(KeyAction::Down, KeyCode::B);
    assert_eq!(main.input(), ["Down A 0", "Up A 0 CANCELED"]);
    assert_eq!(slides.input(), ["Down 2,2", "Down B 0"]);

    assert!(desk.server.remove_display(id) && !desk.server.remove_display(DisplayId::default()));
    assert_eq!((slides.events(), desk.focus()), (vec!["Removed".into()], Some(main.id())));
    assert_eq!(slides.surface.draw(&SCREEN.into(), |_, _| {}), Err(SurfaceError::Lost));
    assert_eq!(desk.server.screenshot_of(id).err(), Some(SurfaceError::Lost));
    assert_eq!(
        *desk.system_events.lock().unwrap(),
        [SystemEvent::DisplayAdded(id), SystemEvent::DisplayRemoved(id)]
    );
}

// WM-6, WM-60
#[test]
fn a_private_display_admits_its_owner_the_system_and_those_who_are_there() {
    let desk = Desk::new();
    let [owner, guest] = [(); 2].map(|()| desk.server.open_session(Permissions::empty()));
    let id = desk.server.add_private_display(&second(), &owner).unwrap();
    let present =
        |session: &Session| session.add(&channel(), &on(id, WindowType::PRIVATE_PRESENTATION)).err();
    assert_eq!(
        [&owner, &desk.session, &guest].map(present),
        [None, None, Some(WindowError::InvalidDisplay(id))]
    );
    assert_eq!(guest.displays().len(), 1);
    guest
        .add(&channel(), &WindowParams::default().with_token(desk.server.add_activity_on(id).unwrap()))
        .unwrap();
    assert_eq!((present(&guest), guest.displays().len()), (None, 2));
}

// WM-61
#[test]
fn activities_move_off_a_public_display_and_go_with_a_private_one() {
    let desk = Desk::new();
    let ids = [desk.server.add_display(&second()), desk.server.add_private_display(&second(), &desk.session)]
        .map(Result::unwrap);
    let tokens = ids.map(|id| desk.server.add_activity_on(id).unwrap());
    let [mut mover, evicted] = tokens.map(|token| {
        desk.show(WindowParams::default().with_token(token).with_flags(WindowFlags::NOT_FOCUSABLE), BLUE)
    });
    assert_eq!(
        (desk.info(&mover).display, ids.map(|id| desk.server.remove_display(id))),
        (ids[0], [true; 2])
    );
    assert_eq!(mover.events(), ["AppVisibility(false)", "AppVisibility(true)", "Resized 100x80"]);
    assert_eq!(evicted.events(), ["Removed"]);
    assert!(desk.system_events.lock().unwrap().contains(&SystemEvent::ActivityEvicted(tokens[1])));
    mover.surface = desk.session.relayout(mover.id(), Size::default(), true).unwrap().surface.unwrap();
    mover.fill(SCREEN, BLUE);
    assert_eq!(
        (desk.pixel(99, 79), desk.server.add_activity_on(ids[0])),
        (BLUE, Err(WindowError::InvalidDisplay(ids[0])))
    );
}
