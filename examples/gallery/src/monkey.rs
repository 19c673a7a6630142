//! Random touches, keys and rotations, at a speed that overlaps the window animations.

use std::time::Duration;

use viewloom::input::Rotation;
use viewloom::prelude::*;
use viewloom::testing::TestApp;
use viewloom::view::ViewDump;

use crate::tour;

const PAGES: &str = "overview buttons choices values pickers lists containers motion windows text languages pictures \
    layouts settings";

const KEYS: [KeyCode; 9] = [
    KeyCode::PageDown,
    KeyCode::Digit1,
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
            0..=5 => app.tap(at[0], at[1]),
            6 | 7 => app.swipe(at, to, Duration::from_millis(120)),
            8 => (0..2).for_each(|_| app.tap(at[0], at[1])),
            9 => app.swipe(at, to, Duration::from_millis(50)),
            10 => app.swipe(at, at, Duration::from_millis(600)),
            11..=15 => app.press(KEYS[self.below(KEYS.len())]),
            16 => app.rotate([Rotation::Deg0, Rotation::Deg90, Rotation::Deg180][self.below(3)]),
            _ if is_covered(app) => app.press(KeyCode::Back),
            _ if has_focus(app) && self.below(3) == 0 => {
                let pages: Vec<_> = PAGES.split(' ').collect();
                tour::open(app, &format!("tab_{}", pages[self.below(pages.len())]));
            }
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

/// Closes whatever is open and goes to the first page, where everything must then be at rest.
fn calm_down(app: &mut TestApp, round: usize) {
    for _ in 0..6 {
        app.advance(Duration::from_secs(1));
        assert!(has_focus(app) && !is_pressed(app, &app.views()), "round {round}:\n{}", app.views());
        if is_covered(app) {
            app.press(KeyCode::Back);
        }
    }
    app.rotate(Rotation::Deg0);
    app.advance(Duration::from_secs(1));
    tour::open(app, "tab_overview");
    // Long enough for a full queue of toasts.
    app.advance(Duration::from_secs(12));
    assert_eq!(app.server().windows().len(), 1, "round {round}: {:#?}", app.server().windows());
    assert!(app.is_idle(), "round {round}");
}

fn resident_kb() -> Result<u64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let figure =
        status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.trim().strip_suffix(" kB")?.parse().ok());
    figure.ok_or_else(|| viewloom::Error::msg("the kernel does not report resident memory"))
}

/// Returns the number of views and the resident memory after each round.
fn run(rounds: usize, steps: usize) -> Result<Vec<(usize, u64)>> {
    let seed = std::env::var("MONKEY_SEED").map_or(Ok(1), |seed| seed.parse())?;
    let ((mut app, _data), mut monkey) = (tour::in_memory()?, Monkey(seed));
    let mut round = |round| {
        for step in 0..steps {
            monkey.act(&mut app);
            assert!(app.outcome().is_none(), "step {step} of round {round} ended the app");
        }
        calm_down(&mut app, round);
        // A new activity has nothing that the old one made when it was first needed.
        app.update(|_: &mut crate::Gallery, cx| cx.recreate());
        app.advance(Duration::from_secs(2));
        Ok((app.ui().view_count(), resident_kb()?))
    };
    (0..rounds).map(&mut round).collect()
}

#[test]
fn random_input_leaves_no_press_window_timer_or_view_behind() -> Result<()> {
    let rounds = run(2, 120)?;
    assert_eq!(rounds[0].0, rounds[1].0);
    Ok(())
}

#[test]
#[ignore = "takes minutes; run it with --release"]
fn a_hundred_thousand_random_inputs_leave_memory_flat() -> Result<()> {
    let rounds = run(20, 5000)?;
    println!("views and resident kB after each 5,000 inputs: {rounds:?}");
    assert!(rounds.iter().all(|round| round.0 == rounds[0].0));
    let peak = |rounds: &[(usize, u64)]| rounds.iter().map(|round| round.1).max().unwrap_or(0);
    assert!(peak(&rounds[10..]) <= peak(&rounds[..10]) * 11 / 10);
    Ok(())
}
