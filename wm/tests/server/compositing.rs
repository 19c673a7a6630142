//! Surfaces, draw states and the picture.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::*;

const DIALOG: Rect = Rect::new(40, 30, 60, 50);
const DOT: Rect = Rect::new(2, 2, 4, 4);

/// Spoils the whole buffer, runs `draw`, and counts the pixels that it left alone.
fn untouched_by(desk: &Desk, draw: impl FnOnce()) -> u64 {
    desk.server.with_pixels(|bytes| bytes.fill(0x55)).unwrap();
    draw();
    desk.server
        .with_pixels(|bytes| bytes.chunks(4).filter(|pixel| pixel[..3] == [0x55; 3]).count() as u64)
        .unwrap()
}

// WM-22, WM-38, WM-39, VIEW-51
#[test]
fn a_surface_is_shown_only_once_drawn_and_is_lost_when_hidden() {
    let desk = Desk::new();
    desk.show(desk.app(), RED);
    let pane = desk.lay_out(placed(desk.app(), DIALOG));
    assert_eq!((desk.info(&pane).draw_state, desk.pixel(50, 40)), (DrawState::DrawPending, RED));
    assert_eq!(pane.fill(Rect::EMPTY, BLUE), Rect::from_size(DIALOG.size()));
    assert_eq!((desk.info(&pane).draw_state, desk.pixel(50, 40)), (DrawState::HasDrawn, BLUE));
    assert_eq!(
        (pane.fill(Rect::EMPTY, RED), pane.fill(Rect::new(-9, -9, 1, 1), RED)),
        (Rect::EMPTY, Rect::new(0, 0, 1, 1))
    );

    assert!(desk.session.relayout(pane.id(), Size::default(), false).unwrap().surface.is_none());
    assert_eq!((desk.info(&pane).draw_state, desk.pixel(50, 40)), (DrawState::NoSurface, RED));
    assert_eq!(pane.surface.draw(&SCREEN.into(), |_, _| {}), Err(SurfaceError::Lost));
}

// WM-39, WM-40, WM-47, WM-49
#[test]
fn an_activitys_windows_appear_together_in_place_of_its_starting_window() {
    let desk = Desk::new();
    let main = desk.lay_out(desk.app());
    let dialog = desk.lay_out(placed(desk.app(), DIALOG));
    let starting = desk
        .show(WindowParams::new(WindowType::APPLICATION_STARTING).with_token(desk.activity), Color::WHITE);
    main.fill(SCREEN, RED);
    assert_eq!((desk.info(&main).draw_state, desk.pixel(0, 0)), (DrawState::ReadyToShow, Color::WHITE));
    assert_eq!(desk.focus(), Some(dialog.id()));
    dialog.fill(SCREEN, BLUE);
    assert_eq!(
        (desk.pixel(0, 0), desk.pixel(50, 40), starting.events()),
        (RED, BLUE, vec!["Removed".into()])
    );
}

// WM-46
#[test]
fn a_hidden_activity_keeps_its_windows_but_not_their_surfaces() {
    let desk = Desk::new();
    let main = desk.show(desk.app().with_flags(WindowFlags::NOT_FOCUSABLE), RED);
    desk.server.set_activity_visible(desk.activity, false);
    assert_eq!((desk.info(&main).draw_state, desk.pixel(0, 0)), (DrawState::NoSurface, Color::BLACK));
    desk.server.set_activity_visible(desk.activity, true);
    assert_eq!(main.events(), ["AppVisibility(false)", "AppVisibility(true)"]);
}

#[test]
fn a_lone_window_draws_into_the_displays_buffer_and_leaves_it_without_redrawing() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let holds_the_buffer = || {
        // Whatever is put in the display's buffer shows through a direct window, and is composed over otherwise.
        untouched_by(&desk, || main.surface.draw(&SCREEN.into(), |_, _| {}).unwrap()) == SCREEN.area()
    };
    let dialog = desk.show(placed(desk.app(), DIALOG), BLUE);
    assert!(!holds_the_buffer());
    desk.session.remove(dialog.id());
    assert_eq!((desk.pixel(0, 0), desk.pixel(50, 40)), (RED, RED));
    assert!(holds_the_buffer());
}

// WM-41, VIEW-50
#[test]
fn only_damage_that_can_be_seen_is_composed() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    desk.show(placed(desk.app(), DIALOG), BLUE);
    assert_eq!(untouched_by(&desk, || assert_eq!(main.fill(DOT, BLUE), DOT)), SCREEN.area() - DOT.area());
    assert_eq!(untouched_by(&desk, || assert_eq!(main.fill(DIALOG, RED), DIALOG)), SCREEN.area());
}

#[test]
fn a_steady_frame_allocates_nothing_alone_or_composed() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let allocations =
        || allocation_counter::measure(|| assert_eq!(main.fill(SCREEN, BLUE), SCREEN)).count_total;
    assert_eq!(allocations(), 0);
    let mut dialog = placed(desk.app(), DIALOG).with_flags(WindowFlags::DIM_BEHIND);
    (dialog.translucent, dialog.dim_amount) = (true, 0.5);
    desk.show(dialog, BLUE.with_alpha(100));
    main.fill(SCREEN, RED);
    assert_eq!(allocations(), 0);
}

#[test]
fn ten_thousand_dialogs_leave_memory_flat() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let open_and_close = || {
        desk.session.remove(desk.show(placed(desk.app(), DOT), BLUE).id());
        main.events();
    };
    open_and_close();
    assert_eq!(allocation_counter::measure(|| (0..10_000).for_each(|_| open_and_close())).bytes_current, 0);
}

// WM-37, WM-50
#[test]
fn the_topmost_dimming_window_darkens_all_beneath_it_once() {
    let desk = Desk::new();
    desk.show(desk.app(), Color::WHITE);
    let mut dimming = desk.app().with_flags(WindowFlags::DIM_BEHIND);
    dimming.dim_amount = 0.6;
    desk.show(placed(dimming.clone(), DOT), Color::WHITE);
    let mut top = desk.show(placed(dimming, DIALOG), Color::WHITE);
    let grey = Color::rgb(0x666666);
    assert_eq!([desk.pixel(0, 0), desk.pixel(2, 2), desk.pixel(50, 40)], [grey, grey, Color::WHITE]);
    desk.update(&mut top, |params| params.alpha = 0.0);
    assert_eq!(desk.pixel(50, 40), grey);
    desk.session.remove(top.id());
    assert_eq!([desk.pixel(0, 0), desk.pixel(2, 2)], [grey, Color::WHITE]);
}

// WM-51
#[test]
fn the_wallpaper_shows_only_behind_a_window_that_asks_for_it() {
    let desk = Desk::new();
    let token = desk.server.add_token(WindowType::WALLPAPER);
    let wallpaper = desk.show(WindowParams::new(WindowType::WALLPAPER).with_token(token), RED);
    assert_eq!(desk.pixel(0, 0), Color::BLACK);
    let home = desk.show(placed(desk.app(), DIALOG).with_flags(WindowFlags::SHOW_WALLPAPER), BLUE);
    assert_eq!((desk.pixel(0, 0), desk.pixel(50, 40)), (RED, BLUE));
    desk.session.remove(home.id());
    assert_eq!(wallpaper.events(), ["AppVisibility(true)", "AppVisibility(false)"]);
}

// WM-38
#[test]
fn a_secure_window_is_on_the_screen_but_not_in_screenshots() {
    let desk = Desk::new();
    desk.show(desk.app().with_flags(WindowFlags::SECURE), BLUE);
    assert_eq!((desk.pixel(0, 0), desk.server.with_pixels(|bytes| bytes[0])), (Color::BLACK, Ok(0xff)));
    desk.show(placed(desk.app(), DIALOG), RED);
    assert_eq!((desk.pixel(0, 0), desk.pixel(50, 40)), (Color::BLACK, RED));
}

// VIEW-52
#[test]
fn a_client_may_call_the_server_or_panic_while_it_draws() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let outcome = main.surface.draw(&SCREEN.into(), |canvas, _| {
        assert_eq!(main.surface.draw(&DOT.into(), |_, _| {}), Err(SurfaceError::Busy));
        desk.show(placed(desk.app(), DIALOG), BLUE);
        canvas.clear(Color::WHITE);
    });
    assert_eq!((outcome, desk.pixel(0, 0), desk.pixel(50, 40)), (Ok(()), Color::WHITE, BLUE));

    let cover = desk.lay_out(desk.app());
    for pane in [&cover, &main] {
        let paint = |canvas: &mut viewloom_graphics::Canvas<'_>, _: &Damage| {
            canvas.fill_rect(DOT, RED);
            std::panic::resume_unwind(Box::new("a client's fault"));
        };
        assert!(catch_unwind(AssertUnwindSafe(|| pane.surface.draw(&DOT.into(), paint))).is_err());
        assert_eq!((desk.pixel(0, 0), desk.pixel(50, 40)), (Color::WHITE, BLUE));
    }
    assert_eq!(main.fill(DOT, RED), SCREEN);
}

#[test]
fn a_screenshot_waits_for_another_threads_draw() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    let (started, is_drawing) = std::sync::mpsc::channel();
    let drawer = std::thread::spawn(move || {
        main.surface.draw(&SCREEN.into(), |canvas, _| {
            started.send(()).unwrap();
            std::thread::sleep(millis(20));
            canvas.clear(BLUE);
        })
    });
    is_drawing.recv().unwrap();
    assert_eq!(desk.pixel(0, 0), BLUE);
    drawer.join().unwrap().unwrap();
}

// WM-52
#[test]
fn the_targets_offset_slides_a_larger_wallpaper() {
    let desk = Desk::new();
    let params =
        WindowParams::new(WindowType::WALLPAPER).with_token(desk.server.add_token(WindowType::WALLPAPER));
    let wallpaper = desk.show(placed(params, Rect::new(0, 0, 300, 80)), RED);
    wallpaper.fill(Rect::new(60, 0, 61, 80), BLUE);
    let mut home = desk.show(placed(desk.app(), DOT).with_flags(WindowFlags::SHOW_WALLPAPER), RED);
    assert_eq!(desk.info(&wallpaper).frame.rect, Rect::new(-100, 0, 200, 80));
    desk.update(&mut home, |params| params.wallpaper_offset.x = 0.25);
    assert_eq!((desk.pixel(10, 40), wallpaper.events().pop()), (BLUE, Some("Moved -50,0".into())));
}

// WM-37, WM-38
#[test]
fn a_scaled_surface_is_stretched_over_its_frame_and_cropped() {
    let desk = Desk::new();
    let mut pane = desk.lay_out(desk.app().with_flags(WindowFlags::SCALED));
    assert_eq!(pane.fill(SCREEN, RED), Rect::new(0, 0, 30, 20));
    pane.fill(Rect::new(15, 0, 30, 20), BLUE);
    assert_eq!([desk.pixel(45, 79), desk.pixel(55, 79), desk.pixel(99, 0)], [RED, BLUE, BLUE]);
    desk.update(&mut pane, |params| params.crop = Some(Rect::new(0, 0, 60, 80)));
    assert_eq!([desk.pixel(59, 0), desk.pixel(60, 0)], [BLUE, Color::BLACK]);
    let too_large = desk.session.relayout(pane.id(), Size::new(1, 9000), true);
    assert_eq!(too_large.err(), Some(WindowError::TooLarge(9000)));
}
