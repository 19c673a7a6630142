//! Random touches, keys and rotations, at a speed that overlaps the window animations.

use std::time::Duration;

use viewloom::input::Rotation;
use viewloom::prelude::*;
use viewloom::testing::TestApp;
use viewloom::view::ViewDump;

const KEYS: [KeyCode; 7] = [
    KeyCode::DpadUp,
    KeyCode::DpadDown,
    KeyCode::DpadLeft,
    KeyCode::DpadRight,
    KeyCode::Tab,
    KeyCode::Enter,
    KeyCode::Menu,
];

struct Monkey(u64);

impl Monkey {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % limit
    }

    fn point(&mut self, app: &TestApp) -> [f32; 2] {
        let screen = app.server().windows()[0].frame.rect;
        [screen.width(), screen.height()].map(|side| self.below(side.max(1) as usize) as f32)
    }

    fn act(&mut self, app: &mut TestApp) {
        let (at, to) = (self.point(app), self.point(app));
        match self.below(20) {
            0..=7 => app.tap(at[0], at[1]),
            8 => (0..2).for_each(|_| app.tap(at[0], at[1])),
            9 => app.swipe(at, to, Duration::from_millis(50)),
            10 => app.swipe(at, at, Duration::from_millis(600)),
            11..=15 => app.press(KEYS[self.below(KEYS.len())]),
            16 => app.rotate([Rotation::Deg0, Rotation::Deg90, Rotation::Deg180][self.below(3)]),
            _ if is_covered(app) => app.press(KeyCode::Back),
            _ if has_focus(app) => app.click("tab_windows"),
            _ => {}
        }
        app.advance(Duration::from_millis([0, 0, 20, 100][self.below(4)]));
    }
}

fn has_focus(app: &TestApp) -> bool {
    app.server().windows().iter().any(|window| window.focused)
}

/// Whether Back would close something other than the gallery itself.
fn is_covered(app: &TestApp) -> bool {
    has_focus(app) && app.try_find("tab_windows").is_none()
}

fn is_pressed(app: &TestApp, view: &ViewDump) -> bool {
    app.ui().view(view.handle).is_pressed() || view.children.iter().any(|child| is_pressed(app, child))
}

fn run(seed: u64, steps: usize) -> Result<()> {
    let (mut app, mut monkey) = (crate::app().test()?, Monkey(seed));
    app.settle();
    app.click("tab_windows");
    for step in 0..steps {
        monkey.act(&mut app);
        assert!(app.outcome().is_none(), "seed {seed} ended the app at step {step}");
    }
    for _ in 0..5 {
        app.settle();
        app.advance(Duration::from_millis(200));
        assert!(has_focus(&app) && !is_pressed(&app, &app.views()), "seed {seed}");
        if is_covered(&app) {
            app.press(KeyCode::Back);
        }
    }
    // Long enough for a full queue of toasts.
    app.advance(Duration::from_secs(12));
    assert_eq!(app.server().windows().len(), 1, "seed {seed}: {:#?}", app.server().windows());
    assert!(app.is_idle(), "seed {seed}");
    Ok(())
}

#[test]
fn random_input_leaves_no_press_window_or_timer_behind() -> Result<()> {
    run(1, 150)
}
