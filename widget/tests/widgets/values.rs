//! Progress bars, seek bars, rating bars and number pickers.

use proptest::prelude::*;
use viewloom_input::{KeyAction, KeyCode, KeyEvent, MotionAction};
use viewloom_widget::events::{TrackingChanged, ValueChanged};
use viewloom_widget::{NumberPicker, ProgressBar, RatingBar, SeekBar};

use crate::{Screen, show};

const BAR: &str = r#"style="?android:attr/progressBarStyleHorizontal""#;

pub(crate) fn type_digits(screen: &mut Screen, digits: &str) {
    for digit in digits.chars() {
        let event = KeyEvent::new(KeyAction::Down, KeyCode::Digit0, screen.ui.now()).with_character(digit);
        screen.tree.dispatch_key(&mut screen.ui, event, &mut ());
    }
    screen.frame();
}

#[test]
fn a_bar_fills_from_the_start_side_and_can_glide() {
    for (direction, start, end) in [("ltr", 40, 280), ("rtl", 280, 40)] {
        let views = format!(
            r##"<ProgressBar a:id="@+id/it" {BAR} MxW a:min="100" a:max="200" a:progress="125" a:progressTint="#F00" />"##
        );
        let mut screen =
            Screen::with_root(Vec::new(), &format!(r#"a:layoutDirection="{direction}""#), &views);
        let bar = screen.view::<ProgressBar>("it");
        let filled = |screen: &Screen| [start, 160, end].map(|x| screen.pixel(x, 3).to_argb() == 0xFFFF_0000);
        assert_eq!(filled(&screen), [true, false, false]);
        screen.update(|_, cx| cx.edit(bar).animate_progress(999));
        screen.frames(4);
        assert_eq!((filled(&screen), screen.ui.get(bar).progress()), ([true, true, false], 200));
        screen.settle();
        assert_eq!(filled(&screen), [true; 3]);
    }
}

#[test]
fn a_spinner_asks_for_frames_only_while_it_shows() {
    let mut screen = show(r#"<ProgressBar a:id="@+id/it" WxW />"#);
    let (bar, before) = (screen.view::<ProgressBar>("it"), screen.pixels.clone());
    screen.frames(5);
    assert!(screen.pixels != before && screen.frame().width() <= 48);
    screen.update(|_, cx| cx.edit(bar).set_visibility(viewloom_view::Visibility::Gone));
    screen.settle();
}

#[test]
fn a_seek_bar_follows_touch_keys_and_code() {
    let views = r#"<SeekBar a:id="@+id/it" MxW a:max="288" />"#;
    let mut screen = show(views);
    let bar = screen.view::<SeekBar>("it");
    screen.listen(bar, |change: &ValueChanged<i32>| (change.value, change.from_user));
    screen.listen(bar, |change: &TrackingChanged| change.tracking);
    screen.touch(MotionAction::Down, 116, 16);
    screen.touch(MotionAction::Move, 999, 200);
    screen.touch(MotionAction::Up, 999, 200);
    assert_eq!(screen.heard(), ["true", "(100, true)", "(288, true)", "false"]);
    [KeyCode::DpadDown, KeyCode::DpadLeft].into_iter().for_each(|key| screen.press(key));
    screen.update(|_, cx| cx.edit(bar).set_range(0, 50));
    assert_eq!(screen.heard(), ["(274, true)", "(50, false)"]);
    screen.update(|_, cx| cx.edit(bar).set_enabled(false));
    screen.tap(20, 16);
    assert!(screen.heard().is_empty() && !screen.ui.view(bar).is_pressed());
    let mut again = screen.recreated(views);
    let bar = again.view::<SeekBar>("it");
    assert_eq!(again.text(bar), "50");
}

#[test]
fn a_seek_bar_lets_its_page_scroll() {
    let mut screen = show(
        r#"<ScrollView MxM ><FrameLayout MxW a:minHeight="900dp"><SeekBar a:id="@+id/it" MxW a:layout_marginTop="200dp" /></FrameLayout></ScrollView>"#,
    );
    let bar = screen.view::<SeekBar>("it");
    screen.drag((160, 216), (162, 116), 12);
    assert_eq!((screen.ui.get(bar).progress(), screen.ui.bounds_in_window(bar).top < 150), (0, true));
    screen.click(bar);
    assert_eq!(screen.ui.get(bar).progress(), 50);
}

#[test]
fn a_rating_takes_the_step_that_is_touched_unless_it_only_shows() {
    let mut screen = show(r#"<RatingBar a:id="@+id/it" WxW a:numStars="4" a:rating="9" />"#);
    let bar = screen.view::<RatingBar>("it");
    assert_eq!((screen.ui.view(bar).size().width, screen.ui.get(bar).rating()), (160, 4.0));
    screen.listen(bar, |change: &ValueChanged<f32>| change.value);
    screen.tap(45, 20);
    [KeyCode::DpadDown, KeyCode::DpadRight].into_iter().for_each(|key| screen.press(key));
    screen.update(|_, cx| cx.edit(bar).set_is_indicator(true));
    screen.tap(150, 20);
    assert_eq!(screen.heard(), ["1.5", "2.0"]);
}

#[test]
fn a_number_picker_is_tapped_dragged_flung_and_typed_into() {
    let mut screen = show(r#"<NumberPicker a:id="@+id/it" WxW a:min="1" a:max="60" />"#);
    let picker = screen.view::<NumberPicker>("it");
    let mut after = |act: fn(&mut Screen)| {
        act(&mut screen);
        screen.settle();
        assert!(screen.equals_full_redraw());
        screen.ui.get(picker).value()
    };
    assert_eq!(after(|screen| screen.tap(30, 10)), 60);
    assert_eq!(after(|screen| screen.drag((30, 120), (30, 24), 12)), 2);
    assert!(after(|screen| screen.drag((30, 130), (30, 0), 0)) > 6);
    after(|screen| screen.press(KeyCode::DpadLeft));
    assert_eq!(after(|screen| type_digits(screen, "42")), 42);
    assert_eq!(after(|screen| type_digits(screen, "7")), 7);
    assert_eq!(after(|screen| screen.press(KeyCode::DpadUp)), 6);
    screen.update(|_, cx| cx.edit(picker).set_displayed_values(["Low", "High"]));
    screen.press(KeyCode::DpadDown);
    assert_eq!(screen.text(picker), "High");
}

fn extreme() -> impl Strategy<Value = i32> {
    prop_oneof![Just(i32::MIN), Just(i32::MAX), -3..3, any::<i32>()]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: proptest::test_runner::RngSeed::Fixed(8), ..ProptestConfig::default() })]

    #[test]
    fn any_range_and_value_is_made_sound(min in extreme(), max in extreme(), value in extreme(), stars in any::<f32>()) {
        let mut screen = show(
            r#"<SeekBar a:id="@+id/seek" style="@android:style/Widget.Material.SeekBar.Discrete" MxW />
            <RatingBar a:id="@+id/stars" WxW /><NumberPicker a:id="@+id/wheel" WxW />"#,
        );
        let (seek, rating, wheel) = (screen.view::<SeekBar>("seek"), screen.view::<RatingBar>("stars"), screen.view::<NumberPicker>("wheel"));
        screen.update(|_, cx| {
            cx.edit(seek).set_range(min, max);
            cx.edit(seek).set_progress(value);
            cx.edit(seek).set_key_progress_increment(value);
            cx.edit(rating).set_num_stars(max as u32);
            cx.edit(rating).set_step_size(stars);
            cx.edit(rating).set_rating(if value % 2 == 0 { f32::NAN } else { stars });
            cx.edit(wheel).set_range(min, max);
            cx.edit(wheel).set_value(value);
        });
        [10, 50, 80, 190].into_iter().for_each(|y| screen.drag((30, y), (300, y + 40), 0));
        [KeyCode::DpadDown, KeyCode::DpadRight, KeyCode::DpadDown, KeyCode::DpadDown].into_iter().for_each(|key| screen.press(key));
        type_digits(&mut screen, "99999999999");
        screen.settle();
        prop_assert!((min..=max.max(min)).contains(&screen.ui.get(seek).progress()));
        prop_assert!((min..=max.max(min)).contains(&screen.ui.get(wheel).value()));
        prop_assert!((0.0..=1000.0).contains(&screen.ui.get(rating).rating()));
    }
}

#[test]
fn the_cross_of_a_search_view_clears_it() {
    let mut screen = show(r#"<SearchView a:id="@+id/it" MxW a:queryHint="Find" />"#);
    let search = screen.view::<viewloom_widget::SearchView>("it");
    screen.tap(300, 24);
    type_digits(&mut screen, "42");
    screen.tap(100, 24);
    assert_eq!(screen.text(search), "42");
    screen.tap(300, 24);
    assert_eq!(screen.text(search), "");
}

#[test]
fn a_rating_stays_unfocusable_when_it_changes() {
    let mut screen = show(r#"<RatingBar a:id="@+id/it" WxW a:focusable="false" />"#);
    let bar = screen.view::<RatingBar>("it");
    screen.update(|_, cx| cx.edit(bar).set_rating(2.0));
    assert!(!screen.ui.view(bar).is_focusable());
}
