//! What a product's own policy can change.

use std::sync::atomic::{AtomicUsize, Ordering};

use viewloom_graphics::Canvas;
use viewloom_input::Rotation;

use super::*;

struct Kiosk;

impl WindowPolicy for Kiosk {
    fn adjust_bounds(&self, _: &WindowParams, bounds: &mut LayoutBounds) {
        bounds.display.left += 4;
    }
    fn shows_bar(&self, _: WindowType, _: WindowFlags) -> bool {
        false
    }
    fn animation(&self, params: &WindowParams, occasion: Occasion) -> Option<Tween> {
        (occasion == Occasion::Exit && params.window_type.is_application())
            .then(|| linear(Tween::alpha(1.0, 0.0)))
    }
    fn wants_starting_window(&self, _: &StartingWindow, _: bool) -> bool {
        true
    }
    fn draw_starting_window(&self, _: &StartingWindow, canvas: &mut Canvas<'_>, _: Rect, _: f32) {
        canvas.clear(RED);
    }
    fn rotation(&self, _: ScreenOrientation, state: &RotationState) -> Rotation {
        state.natural
    }
}

// WM-62
#[test]
fn a_policy_decides_rectangles_bars_placeholders_animations_and_rotation() {
    let desk = Desk::with_policy(Kiosk);
    desk.server.set_animation_scales(1.0, 1.0);
    desk.server.set_user_rotation(Rotation::Deg90);
    desk.show(placed(WindowParams::new(WindowType::NAVIGATION_BAR), Rect::new(0, 0, 9, 9)), BLUE);
    let mut look = StartingWindow::default();
    look.disable_preview = true;
    assert_eq!(desk.server.show_starting_window(desk.activity, look), Ok(true));
    assert_eq!([desk.pixel(3, 79), desk.pixel(4, 79), desk.pixel(99, 79)], [Color::BLACK, RED, RED]);
    desk.session.remove(desk.show(desk.app(), BLUE).id());
    assert_eq!(desk.at(50).pixel(50, 40), Color::rgb(0x80));
}

// WM-64
#[test]
fn layout_is_repeated_four_times_at_most() {
    struct Restless(Arc<AtomicUsize>);
    impl WindowPolicy for Restless {
        fn repeats_layout(&mut self, placed: &mut dyn Iterator<Item = (&WindowParams, WindowFrame)>) -> bool {
            self.0.fetch_add(placed.count(), Ordering::Relaxed);
            true
        }
    }
    let layouts = Arc::<AtomicUsize>::default();
    let desk = Desk::with_policy(Restless(layouts.clone()));
    desk.session.add(&channel(), &desk.app()).unwrap();
    assert_eq!(layouts.load(Ordering::Relaxed), 4);
}

// WM-64, INP-26
#[test]
fn a_lock_screen_hides_what_is_behind_it_and_blocks_home() {
    struct Locking;
    impl WindowPolicy for Locking {
        fn is_lock_screen(&self, params: &WindowParams) -> bool {
            params.window_type == WindowType::KEYGUARD_DIALOG
        }
    }
    let desk = Desk::with_policy(Locking);
    desk.show(desk.app(), RED);
    desk.show(placed(desk.app(), Rect::new(0, 0, 5, 5)).with_flags(WindowFlags::SHOW_WHEN_LOCKED), BLUE);
    let lock =
        desk.show(placed(WindowParams::new(WindowType::KEYGUARD_DIALOG), Rect::new(9, 9, 20, 20)), BLUE);
    assert_eq!([desk.pixel(0, 0), desk.pixel(50, 40)], [BLUE, Color::BLACK]);
    [KeyAction::Down, KeyAction::Up].into_iter().for_each(|action| desk.key(action, KeyCode::Home));
    assert!(!desk.system_events.lock().unwrap().contains(&SystemEvent::GoHome));
    desk.session.remove(lock.id());
    assert_eq!(desk.pixel(50, 40), RED);
}

// INP-23
#[test]
fn the_policy_may_extend_a_wait() {
    struct Patient;
    impl WindowPolicy for Patient {
        fn not_responding(&mut self, _: Option<&WindowParams>, waited: Duration) -> Duration {
            millis(7000).saturating_sub(waited)
        }
    }
    let desk = Desk::with_policy(Patient);
    let heard = |time| desk.at(time).system_events.lock().unwrap().pop();
    desk.server.set_focused_activity(Some(desk.activity));
    desk.key(KeyAction::Down, KeyCode::A);
    assert_eq!([5000, 6999, 7000].map(heard), [None, None, Some(SystemEvent::NoWindow(desk.activity))]);
    let main = desk.show(desk.app(), RED);
    desk.touch(MotionAction::Down, &[(1, 1)]);
    assert_eq!(
        [12_000, 13_999, 14_000].map(heard),
        [None, None, Some(SystemEvent::NotResponding(main.id()))]
    );
}
