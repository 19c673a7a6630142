//! App transitions and starting windows.

use TransitionKind::{ActivityClose, ActivityOpen, TaskOpen, WallpaperOpen};
use TransitionState::{Idle, Prepared, Ready, Running};
use viewloom_graphics::motion::Length;

use super::*;

/// Moves between two shares of the screen's width.
fn slide(from: f32, to: f32) -> Option<Tween> {
    let at = |share| [Length::OfParent(share), Length::ZERO];
    Some(linear(Tween::translate(at(from), at(to))))
}

fn style() -> TransitionStyle {
    TransitionStyle::default().with(ActivityOpen, slide(1.0, 0.0), slide(0.0, -1.0)).with(
        ActivityClose,
        None,
        slide(0.0, 1.0),
    )
}

fn main_window(token: Token) -> WindowParams {
    WindowParams::new(WindowType::BASE_APPLICATION).with_token(token)
}

/// The first column that is blue.
fn edge(desk: &Desk) -> Option<i32> {
    let picture = desk.server.screenshot().unwrap();
    (0..SCREEN.right).find(|&x| picture.pixel(x, 40) == Some(BLUE))
}

/// Prepares to replace the desk's activity, which is red, with a new one.
fn launch(desk: &Desk, kind: TransitionKind, style: &TransitionStyle) -> (Pane, Token) {
    let old = desk.show(main_window(desk.activity), RED);
    desk.server.prepare_transition(kind, style);
    let token = desk.server.add_activity();
    desk.server.set_activity_visible(desk.activity, false);
    (old, token)
}

// WM-43, WM-45, WM-46
#[test]
fn both_activities_move_together_once_the_new_one_has_drawn() {
    let desk = Desk::animated();
    let (old, token) = launch(&desk, ActivityOpen, &style());
    let new = desk.lay_out(main_window(token));
    assert_eq!(desk.server.transition_state(), Prepared);
    desk.server.execute_transition();
    assert_eq!(
        (desk.at(900).server.transition_state(), desk.pixel(0, 0), desk.focus()),
        (Ready, RED, Some(new.id()))
    );
    new.fill(SCREEN, BLUE);
    assert_eq!(
        (desk.server.transition_state(), edge(desk.at(930)), desk.pixel(69, 40)),
        (Running, Some(70), RED)
    );
    assert_eq!(old.events(), ["Focus(true)", "Focus(false)"]);
    assert_eq!((desk.at(1000).server.transition_state(), edge(&desk)), (Idle, Some(0)));
    assert_eq!(
        (old.events(), desk.info(&old).draw_state),
        (vec!["AppVisibility(false)".into()], DrawState::NoSurface)
    );
    assert_eq!(desk.server.next_timer(), None);
}

// WM-43, WM-54
#[test]
fn a_destroyed_activity_slides_off_the_one_that_returns() {
    let desk = Desk::animated();
    let mut lower = desk.show(main_window(desk.activity), RED);
    let token = desk.server.add_activity();
    let upper = desk.show(main_window(token), BLUE);
    desk.server.set_activity_visible(desk.activity, false);
    lower.events();

    desk.server.prepare_transition(ActivityClose, &style());
    desk.server.set_activity_visible(desk.activity, true);
    assert_eq!(lower.events(), ["AppVisibility(true)"]);
    desk.session.remove(upper.id());
    desk.server.remove_token(token);
    desk.server.move_activities_to_top(&[desk.activity]);
    lower.surface = desk.session.relayout(lower.id(), Size::default(), true).unwrap().surface.unwrap();
    lower.fill(SCREEN, RED);
    assert_eq!(edge(&desk), Some(0));
    assert_eq!(
        desk.session.add(&channel(), &main_window(token)),
        Err(WindowError::UnknownToken(WindowType::BASE_APPLICATION))
    );
    desk.server.execute_transition();
    assert_eq!((edge(desk.at(25)), desk.pixel(24, 40), edge(desk.at(100))), (Some(25), RED, None));
}

// WM-45
#[test]
fn a_transition_waits_five_seconds_at_most() {
    let desk = Desk::animated();
    launch(&desk, ActivityOpen, &style());
    desk.server.execute_transition();
    assert_eq!(
        (desk.at(4999).server.transition_state(), desk.server.next_timer()),
        (Ready, Some(millis(5000)))
    );
    assert_eq!(desk.at(5000).server.transition_state(), Running);
}

// WM-44, WM-55
#[test]
fn an_open_replaces_a_close_and_an_override_replaces_the_animations() {
    let edge_after = |first, change: &dyn Fn(&WindowServer)| {
        let desk = Desk::animated();
        let (_, token) = launch(&desk, first, &style());
        desk.show(main_window(token), BLUE);
        change(&desk.server);
        desk.server.execute_transition();
        edge(desk.at(50))
    };
    assert_eq!(
        edge_after(ActivityClose, &|server| server.prepare_transition(ActivityOpen, &style())),
        Some(50)
    );
    assert_eq!(
        edge_after(ActivityOpen, &|server| server.prepare_transition(ActivityClose, &style())),
        Some(50)
    );
    assert_eq!(edge_after(TaskOpen, &|_| ()), Some(0));
    assert_eq!(
        edge_after(TaskOpen, &|server| server.override_pending_transition(slide(0.2, 0.0), None)),
        Some(10)
    );
    assert_eq!(edge_after(ActivityOpen, &|server| server.set_animation_scales(1.0, 5.0)), Some(90));
}

// WM-44, WM-51
#[test]
fn the_wallpaper_has_its_own_transition_is_briefly_waited_for_and_stays_still() {
    let desk = Desk::animated();
    let wallpaper =
        WindowParams::new(WindowType::WALLPAPER).with_token(desk.server.add_token(WindowType::WALLPAPER));
    let wallpaper = desk.lay_out(wallpaper);
    let (_, token) =
        launch(&desk, ActivityOpen, &style().with(WallpaperOpen, slide(0.4, 0.0), slide(0.0, -9.0)));
    desk.show(main_window(token).with_flags(WindowFlags::SHOW_WALLPAPER), BLUE);
    desk.server.execute_transition();
    assert_eq!([499, 500].map(|time| desk.at(time).server.transition_state()), [Ready, Running]);
    wallpaper.fill(SCREEN, Color::WHITE);
    assert_eq!((edge(desk.at(550)), desk.pixel(0, 40)), (Some(20), Color::WHITE));
}

fn blue_look() -> StartingWindow {
    let mut look = StartingWindow::default();
    (look.background, look.label, look.label_color) = (BLUE, "Hi".into(), Color::WHITE);
    look
}

// WM-45, WM-47, WM-49, WIN-5
#[test]
fn a_starting_window_lets_the_transition_run_and_gives_way_to_the_real_one() {
    let desk = Desk::animated();
    let (_, token) = launch(&desk, ActivityOpen, &style());
    assert_eq!(desk.server.show_starting_window(token, blue_look()), Ok(true));
    assert_eq!(
        desk.server.show_starting_window(token, blue_look()),
        Err(WindowError::DuplicateStartingWindow)
    );
    desk.server.execute_transition();
    assert_eq!((edge(desk.at(50)), desk.at(100).focus()), (Some(50), None));
    let picture = desk.server.screenshot().unwrap();
    assert!((40..60).any(|x| picture.pixel(x, 40) == Some(Color::WHITE)), "the label is in the middle");

    let heir = desk.server.add_activity();
    assert!(desk.server.transfer_starting_window(token, heir));
    desk.server.remove_token(token);
    assert_eq!((edge(&desk), desk.ids().len()), (Some(0), 2));
    desk.show(main_window(heir), RED);
    assert_eq!((edge(&desk), desk.ids().len()), (None, 2));
    assert_eq!(desk.server.show_starting_window(heir, blue_look()), Ok(false));
}

// WM-48, WM-49
#[test]
fn some_themes_get_no_starting_window() {
    let desk = Desk::new();
    let gets_one = |change: fn(&mut StartingWindow)| {
        let (token, mut look, before) = (desk.server.add_activity(), blue_look(), desk.ids());
        change(&mut look);
        let shown = desk.server.show_starting_window(token, look).unwrap();
        desk.server.remove_token(token);
        assert_eq!(desk.ids(), before);
        shown
    };
    let wallpaper: fn(&mut StartingWindow) = |look| look.flags = WindowFlags::SHOW_WALLPAPER;
    assert!(gets_one(wallpaper));
    assert!(!gets_one(|look| look.translucent = true) && !gets_one(|look| look.floating = true));
    assert!(!gets_one(|look| look.disable_preview = true));
    desk.show(
        WindowParams::new(WindowType::WALLPAPER).with_token(desk.server.add_token(WindowType::WALLPAPER)),
        RED,
    );
    desk.show(desk.app().with_flags(WindowFlags::SHOW_WALLPAPER), RED);
    assert!(!gets_one(wallpaper));
}
