//! Animations from styles and `res/anim`.

use std::time::Duration;

use viewloom_graphics::motion::{Interpolator, Length, Tween};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Theme};
use viewloom_widget::framework;
use viewloom_window::animations::{load, transition_style, window_animations};

use super::*;

const STYLES: &str = r#"<resources>
    <style name="Moves" parent="">
        <item name="android:windowEnterAnimation">@anim/own</item>
        <item name="android:windowExitAnimation">@null</item>
        <item name="android:windowHideAnimation">@android:anim/fade_out</item>
        <item name="android:taskOpenExitAnimation">@anim/own</item>
    </style>
    <style name="Look" parent=""><item name="android:windowAnimationStyle">@style/Moves</item></style>
</resources>"#;

/// A theme whose `anim/own` has this root element, with `body` in it.
fn theme(root: &str, body: &str) -> Theme {
    let tag = root.split(' ').next().unwrap();
    let file = format!(r#"<{root} xmlns:a="http://schemas.android.com/apk/res/android">{body}</{tag}>"#);
    let table =
        Compiler::in_memory().file("anim/own.xml", file).file("values/styles.xml", STYLES).compile().table();
    let resources = framework::resources(Some(table), Configuration::default()).unwrap();
    let mut theme = Theme::new(&resources);
    theme.apply_style(resources.find("Look").unwrap(), true);
    theme
}

fn own(theme: &Theme) -> Result<Tween, String> {
    load(theme, theme.resources().find("own").unwrap()).map_err(|fault| fault.to_string())
}

// WM-53
#[test]
fn a_themes_style_names_window_animations_and_transitions() {
    let theme = theme(
        r#"alpha a:fromAlpha="0" a:duration="90" a:interpolator="@android:anim/linear_interpolator""#,
        "",
    );
    let fade = Tween::alpha(0.0, 1.0)
        .with_duration(Duration::from_millis(90))
        .with_interpolator(Interpolator::Linear);
    let animations = window_animations(&theme, None);
    assert_eq!(
        (&animations.enter, &animations.exit, animations.hide.is_some()),
        (&Some(fade.clone()), &None, true)
    );
    assert_eq!(
        transition_style(&theme),
        TransitionStyle::default().with(TransitionKind::TaskOpen, None, Some(fade))
    );
    assert_eq!(
        window_animations(&theme, theme.resources().find("android:Animation")),
        WindowAnimations::default()
    );
}

#[test]
fn a_set_passes_its_timing_to_its_parts() {
    let parts = r#"<translate a:fromXDelta="50%" a:fromYDelta="-25%p" a:toXDelta="3" a:duration="1"/>
        <scale a:fromXScale="0.5" a:fromYScale="50%" a:toXScale="1" a:toYScale="1" a:pivotX="50%" a:startOffset="5"
            a:interpolator="@android:interpolator/fast_out_slow_in"/>
        <rotate a:toDegrees="90" a:repeatCount="2" a:repeatMode="reverse"/>"#;
    let expected = Tween::set([
        Tween::translate([Length::CENTER, Length::OfParent(-0.25)], [Length::Pixels(3.0), Length::ZERO]),
        Tween::scale([0.5; 2], [1.0; 2], [Length::CENTER, Length::ZERO])
            .with_start_offset(Duration::from_millis(5))
            .with_interpolator(Interpolator::FAST_OUT_SLOW_IN),
        Tween::rotate(0.0, 90.0, [Length::ZERO; 2]).with_repeat(2, true),
    ]);
    let expected =
        expected.with_duration(Duration::from_millis(70)).with_start_offset(Duration::from_millis(10));
    let set = |share| {
        own(&theme(
            &format!(r#"set a:duration="70" a:startOffset="10" a:shareInterpolator="{share}""#),
            parts,
        ))
    };
    assert_eq!(set(false), Ok(expected.clone()));
    assert_eq!(set(true), Ok(expected.with_interpolator(Interpolator::AccelerateDecelerate)));
}

#[test]
fn a_fault_names_its_place_and_cause_and_costs_only_that_animation() {
    for (root, body, cause) in [
        ("set", "<wobble/>", "<wobble> is no animation"),
        ("set", &"<alpha/>".repeat(64), "at most 64 elements"),
        (r#"scale a:toXScale="4dp""#, "", "a scale cannot be 4.0dp"),
        (r#"alpha a:duration="soon""#, "", "soon"),
        (r#"alpha a:interpolator="@android:anim/fade_in""#, "", "<alpha> is no interpolator"),
    ] {
        let theme = theme(root, body);
        let message = own(&theme).unwrap_err();
        assert!(message.contains(".xml:1:") && message.contains(cause), "{message}");
        let animations = window_animations(&theme, None);
        assert!(animations.enter.is_none() && animations.hide.is_some());
    }
}
