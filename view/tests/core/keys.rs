//! The way of a key.

use viewloom_input::KeyAction::{Down, Up};
use viewloom_input::{KeyCode, KeyEvent, KeyFlags};
use viewloom_view::*;

use crate::support::*;

/// Logs each key method, and consumes at the one named.
struct Stages {
    log: Log,
    consumes: &'static str,
    frame: FrameLayout,
}

impl Stages {
    fn hear(&self, stage: &str) -> bool {
        self.log.push(stage);
        stage == self.consumes
    }
}

impl View for Stages {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }
    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }
    fn on_key_pre_ime(&mut self, _: &mut EventCx<'_>, _: &KeyEvent) -> bool {
        self.hear("pre-ime")
    }
    fn on_key_shortcut(&mut self, _: &mut EventCx<'_>, _: &KeyEvent) -> bool {
        self.hear("shortcut")
    }
    fn on_intercept_key(&mut self, _: &mut EventCx<'_>, _: &KeyEvent) -> bool {
        self.hear("intercept")
    }
    fn on_key_down(&mut self, _: &mut EventCx<'_>, _: &KeyEvent) -> KeyResponse {
        if self.hear("view") { KeyResponse::Tracked } else { KeyResponse::Ignored }
    }
    fn on_key_long_press(&mut self, _: &mut EventCx<'_>, _: &KeyEvent) -> bool {
        self.log.push("long");
        true
    }
    fn on_key_up(&mut self, _: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        self.hear(&format!("up tracked={} cancelled={}", event.is_tracking(), event.is_canceled()))
    }
    fn on_unhandled_move(&mut self, _: &mut EventCx<'_>, _: FocusDirection) -> bool {
        self.hear("move")
    }
}

impl KeyHandler for Stages {
    fn on_key_down(&mut self, _: &mut Ui, _: &KeyEvent) -> KeyResponse {
        if self.hear("owner") { KeyResponse::Consumed } else { KeyResponse::Ignored }
    }
    fn on_key_long_press(&mut self, _: &mut Ui, _: &KeyEvent) -> bool {
        false
    }
    fn on_key_up(&mut self, _: &mut Ui, _: &KeyEvent) -> bool {
        false
    }
}

fn staged(consumes: &'static str) -> (Stage, Stages) {
    let mut stage = Stage::new();
    stage.ui.set_touch_mode(false);
    let log = stage.log.clone();
    let stages = || Stages { log: log.clone(), consumes, frame: FrameLayout::default() };
    let outer = stage.add(stage.root, stages(), [0, 0, 50, 50]).any();
    let inner = stage.add(outer, stages(), [0, 0, 50, 50]);
    stage.ui.edit(inner).set_focusable(true);
    stage.with(|cx| {
        cx.on_key(inner, move |log, _, _| {
            log.push("listener");
            consumes == "listener"
        });
    });
    stage.frame();
    (stage, stages())
}

#[test]
fn a_key_visits_each_stage_in_order_until_one_consumes_it() {
    // INP-31, INP-32, INP-34
    let order = ["pre-ime", "intercept", "listener", "view", "owner", "move"];
    for (index, consumes) in order.into_iter().enumerate() {
        let (mut stage, mut owner) = staged(consumes);
        assert!(stage.tree.dispatch_key(
            &mut stage.ui,
            KeyEvent::new(Down, KeyCode::DpadDown, stage.clock.now()),
            &mut owner
        ));
        assert_eq!(stage.log.take(), order[..=index]);
    }
}

#[test]
fn only_a_tracked_key_is_long_pressed_and_its_release_is_then_cancelled() {
    // INP-35, INP-36
    for (consumes, held, last) in [
        ("view", false, "up tracked=true cancelled=false"),
        ("view", true, "up tracked=true cancelled=true"),
        ("nothing", true, "up tracked=false cancelled=false"),
    ] {
        let (mut stage, _) = staged(consumes);
        stage.key(Down, KeyCode::A);
        if held {
            let repeat = KeyEvent::new(Down, KeyCode::A, stage.clock.now())
                .with_repeat_count(1)
                .with_flags(KeyFlags::LONG_PRESS);
            stage.tree.dispatch_key(&mut stage.ui, repeat, &mut ());
        }
        stage.key(Up, KeyCode::A);
        let log = stage.log.take();
        assert_eq!(
            (log.contains(&"long".to_owned()), log.last().unwrap().as_str()),
            (held && consumes == "view", last)
        );
    }
}

#[test]
fn a_key_pressed_with_menu_is_a_shortcut_for_the_focused_view() {
    // INP-33
    for (consumes, heard, release) in [
        ("shortcut", &["pre-ime", "shortcut"][..], "up tracked=false cancelled=true"),
        (
            "view",
            &["pre-ime", "shortcut", "intercept", "listener", "view"],
            "up tracked=false cancelled=false",
        ),
    ] {
        let (mut stage, _) = staged(consumes);
        stage.key(Down, KeyCode::Menu);
        stage.log.take();
        assert!(stage.key(Down, KeyCode::A));
        assert_eq!(stage.log.take(), heard);
        stage.key(Up, KeyCode::A);
        stage.key(Up, KeyCode::Menu);
        assert_eq!(stage.log.take().last().unwrap(), release);
        stage.key(Down, KeyCode::A);
        assert!(!stage.log.take().contains(&"shortcut".to_owned()));
    }
}

fn focused_button() -> (Stage, Handle) {
    let mut stage = Stage::new();
    stage.ui.set_touch_mode(false);
    let button = stage.button(stage.root, [0, 0, 50, 50], "click");
    (stage, button)
}

#[test]
fn a_confirm_key_presses_and_then_clicks() {
    // INP-37, INP-38, INP-39
    let (mut stage, button) = focused_button();
    assert!(!stage.press(KeyCode::A));
    for code in [KeyCode::Enter, KeyCode::DpadCenter] {
        assert!(stage.key(Down, code) && stage.ui.view(button).is_pressed());
        assert!(stage.log.take().is_empty());
        stage.key(Up, code);
        assert_eq!((stage.log.take(), stage.ui.view(button).is_pressed()), (vec!["click".to_owned()], false));
    }
}

#[test]
fn a_held_confirm_key_long_clicks_and_a_cancelled_one_does_nothing() {
    // INP-38, INP-39
    let (mut stage, button) = focused_button();
    stage.with(|cx| {
        cx.on_long_click(button, |log, _| {
            log.push("long");
            true
        });
    });
    stage.key(Down, KeyCode::Enter);
    stage.wait(500);
    stage.key(Up, KeyCode::Enter);
    assert_eq!(stage.log.take(), ["long"]);

    stage.key(Down, KeyCode::Enter);
    let cancelled = KeyEvent::new(Up, KeyCode::Enter, stage.clock.now()).with_flags(KeyFlags::CANCELED);
    stage.tree.dispatch_key(&mut stage.ui, cancelled, &mut ());
    stage.wait(1000);
    assert!(stage.log.take().is_empty() && !stage.ui.view(button).is_pressed());
}
