//! Check boxes, radio buttons, switches and toggle buttons.

mod screen;

use screen::{DARK, Screen, WIDTH};
use viewloom_graphics::Color;
use viewloom_input::{KeyCode, MotionAction};
use viewloom_resources::StateSet;
use viewloom_view::Handle;
use viewloom_widget::{
    CheckBox, Checkable, CheckableCx, CheckedTextView, RadioButton, RadioGroup, Switch, ToggleButton,
};

const ACCENT: Color = Color::rgb(0x1D5FD3);
const BACKGROUND: Color = Color::rgb(0xF9FAFC);

/// A screen whose state is what the view `it` has reported.
fn listening<T: Checkable>(root: &str, views: &str) -> (Screen<Vec<T::Checked>>, Handle<T>) {
    let mut screen = Screen::with_root(Vec::new(), root, views);
    let view = screen.view::<T>("it");
    screen.run(|_, cx| cx.on_checked_change(view, |heard, _, checked| heard.push(checked)));
    (screen, view)
}

fn heard<V: 'static>(screen: &mut Screen<Vec<V>>) -> Vec<V> {
    screen.run(|heard, _| std::mem::take(heard))
}

#[test]
fn a_check_box_is_toggled_by_touch_key_and_code() {
    let (mut screen, it) = listening::<CheckBox>("", r#"<CheckBox a:id="@+id/it" WxW a:text="Eco" />"#);
    screen.click(it);
    assert!(screen.ui.view(it).state().contains(StateSet::CHECKED));
    screen.press(KeyCode::DpadDown);
    screen.press(KeyCode::Enter);
    screen.update(|_, cx| cx.perform_click(it));
    // VIEW-2: setting the current value does nothing.
    screen.update(|_, cx| cx.edit(it).set_checked(true));
    screen.update(|_, cx| cx.edit(it).toggle());
    screen.update(|_, cx| cx.edit(it).set_enabled(false));
    screen.click(it);
    assert_eq!(heard(&mut screen), [true, false, true, false]);
}

#[test]
fn the_change_is_heard_before_the_click() {
    let (mut screen, it) = listening::<CheckBox>("", r#"<CheckBox a:id="@+id/it" WxW />"#);
    screen.run(|_, cx| cx.on_click(it, move |heard, cx| heard.push(!cx.get(it).is_checked())));
    screen.click(it);
    screen.press(KeyCode::DpadDown);
    screen.press(KeyCode::Space);
    assert_eq!(heard(&mut screen), [true, false, false, true]);
}

#[test]
fn the_box_is_at_the_start_in_the_accent_of_the_theme() {
    let dark_accent = Color::rgb(0x86B4FF);
    for (root, x, color) in
        [("", 16, ACCENT), (r#"a:layoutDirection="rtl""#, WIDTH - 16, ACCENT), (DARK, 16, dark_accent)]
    {
        let (screen, _) =
            listening::<CheckBox>(root, r#"<CheckBox a:id="@+id/it" MxW a:checked="true" a:text="Eco" />"#);
        assert_eq!(screen.pixel(x, 12), color, "{root}");
    }
}

#[test]
fn a_check_box_that_copies_its_parent_is_still_checked() {
    let views = r#"<CheckBox a:id="@+id/it" WxW a:duplicateParentState="true" a:checked="true" />"#;
    assert_eq!(listening::<CheckBox>("", views).0.pixel(16, 12), ACCENT);
}

const GROUP: &str = r#"<RadioGroup a:id="@+id/it" WxW a:checkedButton="@+id/b">
    <RadioButton a:id="@+id/a" a:text="A" a:checked="true" />
    <RadioButton a:id="@id/b" a:text="B" />
    <RadioButton a:id="@+id/c" a:text="C" />
</RadioGroup>"#;

#[test]
fn a_radio_group_keeps_one_button_checked() {
    let (mut screen, group) = listening::<RadioGroup>("", GROUP);
    let [a, b, c] = ["a", "b", "c"].map(|id| screen.view::<RadioButton>(id));
    let states = |screen: &Screen<_>| [a, b, c].map(|button| screen.ui.get(button).is_checked());
    assert_eq!(states(&screen), [false, true, false]);
    assert_eq!(screen.ui.view(c).frame().top, 80);
    screen.click(c);
    screen.click(c);
    assert_eq!(states(&screen), [false, false, true]);
    screen.update(|_, cx| cx.edit(a).set_checked(true));
    assert_eq!(states(&screen), [true, false, false]);
    screen.update(|_, cx| cx.edit(group).check(b));
    assert_eq!(states(&screen), [false, true, false]);
    screen.update(|_, cx| cx.edit(group).clear_check());
    assert_eq!(states(&screen), [false; 3]);
    for key in [KeyCode::DpadDown, KeyCode::DpadDown, KeyCode::DpadCenter] {
        screen.press(key);
    }
    assert_eq!(screen.ui.get(group).checked_button(), Some(b));
    assert_eq!(heard(&mut screen), [Some(c), Some(a), Some(b), None, Some(b)]);
}

#[test]
fn a_radio_group_follows_buttons_that_come_and_go() {
    let (mut screen, group) = listening::<RadioGroup>("", GROUP);
    let b = screen.view::<RadioButton>("b");
    let new = screen.update(|_, cx| {
        let new = cx.create::<RadioButton>();
        cx.edit(new).set_checked(true);
        cx.add_view(group, new).unwrap();
        new
    });
    assert!(!screen.ui.get(b).is_checked());
    screen.update(|_, cx| cx.remove_view(new));
    assert_eq!(heard(&mut screen), [Some(new), None]);
}

const SWITCH: &str = r#"<Switch a:id="@+id/it" MxW a:text="Wi-Fi" />"#;

#[test]
fn a_switch_slides_and_then_rests() {
    let (mut screen, it) = listening::<Switch>("", SWITCH);
    let (off, on) = (WIDTH - 39, WIDTH - 19);
    screen.click(it);
    assert_eq!([screen.pixel(off - 6, 20), screen.pixel(on + 6, 20)], [BACKGROUND, ACCENT]);
    screen.settle();
    assert_eq!([screen.pixel(off - 6, 20), screen.pixel(on + 6, 20)], [ACCENT, BACKGROUND]);
    assert_eq!(heard(&mut screen), [true]);
    assert!(screen.equals_full_redraw());
}

#[test]
fn a_switch_goes_to_the_side_that_it_is_dragged_to() {
    for (root, off, on) in [("", WIDTH - 45, WIDTH - 5), (r#"a:layoutDirection="rtl""#, 45, 5)] {
        let (mut screen, _) = listening::<Switch>(root, SWITCH);
        for (from, to) in [(off, on), (off, on), (on, off), (off, off + (on - off) * 3 / 8)] {
            screen.drag((from, 20), (to, 20), 12);
            screen.settle();
        }
        let at_rest = screen.pixels.clone();
        screen.touch(MotionAction::Down, off, 20);
        screen.touch(MotionAction::Move, (off + on) / 2, 20);
        screen.touch(MotionAction::Move, on, 20);
        screen.touch(MotionAction::Cancel, on, 20);
        screen.settle();
        assert!(screen.pixels == at_rest);
        assert_eq!(heard(&mut screen), [true, false], "{root}");
    }
}

#[test]
fn a_toggle_button_changes_its_label() {
    let (mut screen, it) =
        listening::<ToggleButton>("", r#"<ToggleButton a:id="@+id/it" WxW a:textOn="Heating" />"#);
    assert_eq!(screen.ui.get(it).text(), "Off");
    screen.click(it);
    assert_eq!(screen.ui.get(it).text(), "Heating");
    screen.update(|_, cx| cx.edit(it).set_text_on("Heating the whole house"));
    screen.settle();
    assert_eq!(screen.pixel(140, 8), ACCENT);
    assert_eq!(heard(&mut screen), [true]);
}

#[test]
fn checked_text_has_its_mark_at_the_end_and_ignores_clicks() {
    let views =
        r#"<CheckedTextView a:id="@+id/it" MxW a:checkMark="?android:attr/listChoiceIndicatorMultiple" />"#;
    let (mut screen, it) = listening::<CheckedTextView>("", views);
    screen.update(|_, cx| cx.perform_click(it));
    assert_eq!((screen.ui.view(it).size().height, screen.pixel(WIDTH - 16, 9)), (32, BACKGROUND));
    screen.update(|_, cx| cx.edit(it).toggle());
    assert_eq!(screen.pixel(WIDTH - 16, 9), ACCENT);
    assert_eq!(heard(&mut screen), [true]);
}
