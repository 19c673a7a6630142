use viewloom_graphics::Color;
use viewloom_resources::android;
use viewloom_widget::{Button, TextView};

use crate::{Shown, show};

fn text(attributes: &str) -> Shown<TextView> {
    show("TextView", attributes)
}

fn lines(shown: &Shown<TextView>) -> Vec<String> {
    shown.ui.dump(shown.view).description.lines.unwrap()
}

#[test]
fn a_line_has_androids_height_and_baseline() {
    // What Android gives for 14sp Roboto at 160 dpi, with and without font padding.
    for (attributes, height, baseline) in
        [("", 19, 15), (r#"a:includeFontPadding="false""#, 16, 13), (r#"a:padding="3px""#, 25, 18)]
    {
        let shown = text(&format!(r#"WRAP a:text="Hello" {attributes}"#));
        assert_eq!(
            (shown.size().1, shown.ui.view(shown.view).measured().baseline()),
            (height, Some(baseline)),
            "{attributes}"
        );
    }
    assert_eq!(text("WRAP").size(), (0, 19));
}

#[test]
fn text_wraps_is_cut_and_is_transformed_as_asked() {
    let cases: [(&str, &[&str]); 5] = [
        ("", &["one two", "three four", "five"]),
        (r#"a:maxLines="1""#, &["one two"]),
        (r#"a:singleLine="true""#, &["one two t\u{2026}"]),
        (r#"a:textAllCaps="true" a:maxLines="1""#, &["ONE TWO"]),
        (r#"a:scrollHorizontally="true""#, &["one two three four", "five"]),
    ];
    for (attributes, expected) in cases {
        let size = r#"a:layout_width="72px" a:layout_height="wrap_content""#;
        assert_eq!(
            lines(&text(&format!(r#"{size} a:text="one two three four\nfive" {attributes}"#))),
            expected,
            "{attributes}"
        );
    }
}

#[test]
fn limits_in_lines_ems_and_pixels_hold() {
    for (attributes, size) in [
        (r#"a:ems="5" a:lines="3""#, (80, 51)),
        (r#"a:width="50px" a:height="30px""#, (50, 30)),
        (r#"a:minWidth="60px" a:maxHeight="10px""#, (60, 10)),
    ] {
        assert_eq!(text(&format!(r#"WRAP a:text="i" {attributes}"#)).size(), size, "{attributes}");
    }
}

#[test]
fn gravity_and_direction_place_the_text() {
    let fill = r#"a:layout_width="match_parent" a:layout_height="match_parent""#;
    for (attributes, side) in [
        (r#"a:text="H""#, (0, 0)),
        (r#"a:text="H" a:gravity="center""#, (1, 1)),
        (r#"a:text="H" a:gravity="bottom|end""#, (2, 2)),
        (r#"a:text="H" a:layoutDirection="rtl""#, (0, 0)),
        (r#"a:text="1" a:layoutDirection="rtl""#, (2, 0)),
        (r#"a:text="H" a:layoutDirection="rtl" a:textAlignment="viewStart""#, (2, 0)),
    ] {
        let [left, top, ..] = text(&format!("{fill} {attributes}")).ink();
        assert_eq!((left / 70, top / 70), side, "{attributes}");
    }
}

#[test]
fn a_drawable_at_the_start_makes_room_on_the_side_where_the_layout_starts() {
    for (direction, red_at) in [("ltr", 5), ("rtl", 45)] {
        let shown = text(&format!(
            r#"WRAP a:drawableStart="@drawable/wide" a:drawablePadding="10px" a:layoutDirection="{direction}""#
        ));
        assert_eq!((shown.size(), shown.screen.pixel(red_at, 10)), ((50, 20), Some(Color::rgb(0xff0000))));
    }
}

#[test]
fn setters_take_strings_and_resources_and_ask_only_for_what_is_needed() {
    let mut shown = text(r#"WRAP a:text="OK" a:hint="Name""#);
    shown.ui.edit(shown.view).set_text(android::string::ok);
    assert!(!shown.frame());
    shown.ui.edit(shown.view).set_text_color(Color::BLACK);
    assert!(!shown.ui.view(shown.view).is_layout_requested() && shown.frame());

    let narrow = shown.size().0;
    shown.ui.edit(shown.view).set_text(format_args!("{}", 1_000_000));
    shown.frame();
    assert!(shown.size().0 > narrow && lines(&shown) == ["1000000"]);
    shown.ui.edit(shown.view).set_text("");
    shown.frame();
    assert!(
        shown.size().0 == narrow && shown.ink()[2] > 30 && lines(&shown).is_empty(),
        "the hint set the width"
    );
}

#[test]
fn a_button_is_a_text_view_that_shows_its_state() {
    let mut shown = show::<Button>("Button", r#"WRAP a:text="OK""#);
    assert_eq!((shown.size(), shown.ui.view(shown.view).is_clickable()), ((88, 48), true));
    assert_eq!(shown.ui.get(shown.ui.cast::<TextView>(shown.view).unwrap()).text(), "OK");
    let enabled = shown.screen.clone();
    shown.ui.edit(shown.view).set_enabled(false);
    assert!(shown.frame() && shown.screen != enabled);
}

#[test]
fn extreme_values_are_survived() {
    let mut shown = text(
        r#"WRAP a:text="a b" a:padding="8000000px" a:lines="2147483647" a:ems="2147483647" a:lineSpacingMultiplier="1e30""#,
    );
    for size in [f32::NAN, f32::INFINITY, -5.0, 1e9] {
        shown.ui.edit(shown.view).set_text_size(size);
        shown.frame();
        assert_eq!(shown.size().1, 200);
    }
}
