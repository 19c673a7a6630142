//! Drawables that change with time.

use viewloom_graphics::{Color, PointF};
use viewloom_resources::StateSet;
use viewloom_view::drawable::{AnimationDrawable, Drawable, TransitionDrawable};

use crate::support::*;

const PRESSED: StateSet = StateSet::ENABLED.union(StateSet::PRESSED);

#[test]
fn an_animation_list_waits_to_be_started_and_then_loops() {
    let mut loaded = parse(
        r#"<animation-list><item a:drawable="@color/r" a:duration="50"/><item a:drawable="@color/g" a:duration="30"/></animation-list>"#,
    );
    let animation = loaded.downcast_mut::<AnimationDrawable>().unwrap();
    assert_eq!(animation.animate(ms(900)), None);
    animation.start();
    for (now, next, expected) in [(1000, 1050, "r"), (1050, 1080, "g"), (1090, 1130, "r"), (1860, 1880, "g")]
    {
        assert_eq!(animation.animate(ms(now)), Some(ms(next)));
        shows(animation, expected);
    }
    animation.stop();
    assert_eq!(animation.animate(ms(1890)), None);
    shows(animation, "g");
}

#[test]
fn a_one_shot_animation_rests_on_its_last_frame() {
    let mut animation =
        AnimationDrawable::new().with_frame(RED, ms(10)).with_frame(GREEN, ms(10)).with_one_shot(true);
    animation.start();
    assert_eq!([0, 45].map(|now| animation.animate(ms(now))), [Some(ms(10)), None]);
    assert!(!animation.is_running());
    shows(&mut animation, "g");
}

#[test]
fn a_transition_fades_and_turns_back_from_where_it_is() {
    let mut loaded =
        parse(r#"<transition><item a:drawable="@color/r"/><item a:drawable="@color/b"/></transition>"#);
    let transition = loaded.downcast_mut::<TransitionDrawable>().unwrap();
    shows(transition, "r");
    transition.start_transition(ms(100));
    assert_eq!([0, 50].map(|now| transition.animate(ms(now))), [Some(ms(0)), Some(ms(50))]);
    assert_eq!(at(&paint(transition, 1, 1), 0, 0), Color::rgb(0x7F0080));
    transition.reverse_transition(ms(100));
    assert_eq!([50, 100].map(|now| transition.animate(ms(now))), [Some(ms(50)), None]);
    shows(transition, "r");
    transition.start_transition(ms(0));
    shows(transition, "b");
}

#[test]
fn a_selector_fades_only_once_it_has_been_seen() {
    let mut selector = parse(
        r#"<selector a:exitFadeDuration="100"><item a:state_pressed="true" a:drawable="@color/r"/></selector>"#,
    );
    selector.set_state(PRESSED);
    selector.set_state(StateSet::ENABLED);
    shows(&mut *selector, ".");
    selector.set_state(PRESSED);
    selector.set_state(StateSet::ENABLED);
    assert!(selector.animate(ms(0)).is_some() && selector.animate(ms(50)).is_some());
    assert_eq!(at(&paint(&mut *selector, 1, 1), 0, 0), RED.with_alpha(128));
    assert_eq!(selector.animate(ms(100)), None);
    shows(&mut *selector, ".");
}

#[test]
fn a_ripple_spreads_from_the_touch_and_comes_to_rest() {
    let mut ripple =
        parse(r##"<ripple a:color="#00F"><item a:id="@android:id/mask" a:drawable="@color/r"/></ripple>"##);
    let mut step = |state, now| {
        ripple.set_hotspot(PointF::new(-300.0, 10.0));
        ripple.set_state(state);
        let moving = ripple.animate(ms(now)).is_some();
        let bitmap = paint(&mut *ripple, 100, 20);
        (moving, at(&bitmap, 5, 10).alpha(), at(&bitmap, 95, 10).alpha())
    };
    assert_eq!(step(StateSet::ENABLED, 0), (false, 0, 0));
    assert_eq!(step(PRESSED, 100), (true, 128, 0));
    assert_eq!(step(PRESSED, 1000), (false, 128, 128));
    assert_eq!(step(StateSet::ENABLED, 2000), (true, 128, 128));
    assert_eq!(step(StateSet::ENABLED, 2090), (true, 64, 64));
    assert_eq!(step(StateSet::ENABLED, 3000), (false, 0, 0));
    assert_eq!(step(StateSet::ENABLED | StateSet::FOCUSED, 4000), (false, 77, 77));
    assert_eq!(step(StateSet::PRESSED, 5000), (false, 0, 0));
}

#[test]
fn a_ripple_stays_within_its_mask_or_else_its_content() {
    let content = r#"<item a:drawable="@color/r" a:right="2px"/>"#;
    let mask = r#"<item a:id="@android:id/mask" a:drawable="@color/g" a:left="1px" a:right="1px"/>"#;
    for (items, expected) in [(content.to_owned(), "??.."), (format!("{content}{mask}"), "r??.")] {
        let mut ripple = parse(&format!(r##"<ripple a:color="#00F">{items}</ripple>"##));
        ripple.set_state(PRESSED);
        ripple.animate(ms(0));
        ripple.animate(ms(1000));
        shows(&mut *ripple, expected);
    }
}

#[test]
fn an_animated_rotate_turns_in_steps() {
    let mut spinner =
        parse(r#"<animated-rotate><inset a:drawable="@color/r" a:insetRight="1px"/></animated-rotate>"#);
    assert_eq!([0, 630].map(|now| spinner.animate(ms(now))), [Some(ms(100)), Some(ms(700))]);
    shows(&mut *spinner, ".r .r");
}
