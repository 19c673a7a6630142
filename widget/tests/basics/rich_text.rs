//! Spans, links, fonts, shadows, marquees and sizes that fit.

use std::time::Duration;

use viewloom_graphics::Color;
use viewloom_input::{MotionAction, MotionEvent, Pointer};
use viewloom_widget::events::LinkClicked;
use viewloom_widget::{Span, SpannedString, TextView};

use crate::{Shown, show};

pub(crate) const VALUES: &str = r##"<resources>
    <string name="marked">a<b>ß<i>c</i></b> <font color="#f00" size="30">d</font> <a href="there">link</a></string>
    <array name="sizes"><item>10px</item><item>30px</item><item>90px</item></array>
</resources>"##;

fn text(attributes: &str) -> Shown<TextView> {
    show("TextView", attributes)
}

fn has(shown: &Shown<TextView>, color: Color) -> bool {
    (0..200 * 200).any(|at| shown.screen.pixel(at % 200, at / 200) == Some(color))
}

fn links(shown: &Shown<TextView>) -> Vec<String> {
    let spans = shown.ui.get(shown.view).spans().iter();
    spans.filter_map(|(_, span)| if let Span::Link(url) = span { Some(url.clone()) } else { None }).collect()
}

#[test]
fn a_resources_markup_becomes_spans_that_survive_capitals() {
    let shown = text(r#"WRAP a:text="@string/marked" a:textAllCaps="true""#);
    let view = shown.ui.get(shown.view);
    assert_eq!(view.spans()[..2], [(1..4, Span::Bold), (3..4, Span::Italic)]);
    assert_eq!(
        (view.layout().text(), shown.size().1),
        ("ASSC D LINK", 41),
        "the tallest span sets the height"
    );
    assert!(has(&shown, Color::rgb(0xff0000)));
}

#[test]
fn each_span_changes_the_picture_and_only_some_the_size() {
    let mut shown = text(r#"WRAP a:text="Hg Hg""#);
    let (plain, size) = (shown.screen.clone(), shown.size());
    let blue = Color::rgb(0x0000ff);
    for (span, resizes) in [
        (Span::Underline, false),
        (Span::Strikethrough, false),
        (Span::Color(blue), false),
        (Span::Background(blue), false),
        (Span::Italic, false),
        (Span::Superscript, true),
        (Span::Subscript, true),
        (Span::RelativeSize(2.0), true),
    ] {
        shown.ui.edit(shown.view).set_text(SpannedString::from("Hg ").with("Hg", [span.clone()]));
        shown.frame();
        assert!(shown.screen != plain && (shown.size() != size) == resizes, "{span:?}");
    }
    let mut wild = SpannedString::from("é");
    [1..99, 5..9, 0..0].into_iter().for_each(|range| wild.set_span(range, Span::Size(f32::NAN)));
    shown.ui.edit(shown.view).set_text(&wild);
    assert!(shown.frame() && wild.spans().len() == 1 && wild.spans()[0].0 == (0..2));
}

#[test]
fn links_are_found_and_only_a_tap_on_one_reports_it() {
    let found = text(
        r#"WRAP a:autoLink="all" a:text="See example.org/a, me@example.org or +49 (30) 123-456 in 2026.""#,
    );
    assert_eq!(links(&found), ["http://example.org/a", "mailto:me@example.org", "tel:+4930123456"]);

    let mut shown = text(r#"WRAP a:text="@string/marked""#);
    let (view, owner) = (shown.view, shown.ui.add_owner(Vec::new(), Default::default()));
    shown
        .ui
        .update(owner, |_, cx| cx.on_event(view, |urls, _, link: &LinkClicked| urls.push(link.url.clone())));
    let end = shown.size().0 as f32 - 5.0;
    for (down, up, is_taken) in [(3.0, 3.0, false), (end, 3.0, true), (end, end, true)] {
        let touch =
            |action, x| MotionEvent::new(action, Duration::ZERO, Duration::ZERO, &[Pointer::new(0, x, 25.0)]);
        assert_eq!(shown.tree.dispatch_motion(&mut shown.ui, &touch(MotionAction::Down, down)), is_taken);
        shown.tree.dispatch_motion(&mut shown.ui, &touch(MotionAction::Up, up));
    }
    assert_eq!(shown.ui.update(owner, |urls, _| urls.clone()).unwrap(), ["there"]);
}

#[test]
fn baselines_line_height_and_stretch_follow_their_attributes() {
    let shown = text(
        r#"WRAP a:text="a\nb" a:lineHeight="30px" a:firstBaselineToTopHeight="25px" a:lastBaselineToBottomHeight="12px""#,
    );
    assert_eq!((shown.ui.view(shown.view).measured().baseline(), shown.size().1), (Some(25), 25 + 30 + 12));
    let width = |attributes: &str| {
        text(&format!(r#"WRAP a:text="aa" a:textSize="40px" a:fontFamily="@font/varied" {attributes}"#))
            .size()
            .0
    };
    assert_eq!(
        ["", r#"a:textScaleX="0.5""#, r#"a:textFontWeight="900""#, r#"a:fontVariationSettings="'wght' 650""#]
            .map(width),
        [80, 40, 120, 100]
    );
}

#[test]
fn a_shadow_lies_behind_the_text_where_it_is_put() {
    let attributes = r##"WRAP a:text="H" a:textSize="40px" a:padding="20px" a:shadowColor="#00f" a:shadowDx="9" a:shadowDy="6""##;
    let (plain, shaded) =
        (text(attributes).ink(), text(&format!(r#"{attributes} a:shadowRadius="2""#)).ink());
    assert_eq!(plain[..2], shaded[..2]);
    assert!(
        (10..15).contains(&(shaded[2] - plain[2])) && (7..12).contains(&(shaded[3] - plain[3])),
        "{plain:?} {shaded:?}"
    );
}

#[test]
fn a_marquee_goes_round_while_selected_and_then_rests() {
    let mut shown = text(
        r#"a:layout_width="60px" a:layout_height="20px" a:text="A rather long title" a:singleLine="true" a:ellipsize="marquee" a:marqueeRepeatLimit="1""#,
    );
    let start = shown.screen.clone();
    assert_eq!(shown.tree.next_frame(&shown.ui), None);
    shown.ui.edit(shown.view).set_selected(true);
    let mut frames = 0;
    while let Some(due) = shown.tree.next_frame(&shown.ui) {
        shown.clock.advance_to(due);
        shown.frame();
        assert!(frames != 20 || shown.screen != start);
        frames += 1;
    }
    let length = shown.ui.get(shown.view).layout().width() + 20;
    assert!(frames == length + 1 && shown.screen == start, "{frames} frames for {length} pixels");
}

#[test]
fn the_largest_size_that_fits_is_chosen_again_when_the_text_changes() {
    let fixed = r#"a:layout_width="100px" a:layout_height="60px" a:maxLines="1" a:autoSizeTextType="uniform" a:text="12""#;
    let preset = text(&format!(r#"{fixed} a:autoSizePresetSizes="@array/sizes""#));
    assert_eq!(preset.ui.get(preset.view).text_size(), 30.0);
    let mut shown = text(fixed);
    assert_eq!(shown.ui.get(shown.view).text_size(), 44.0);
    shown.ui.edit(shown.view).set_text("1234567890");
    shown.frame();
    assert!(shown.ui.get(shown.view).text_size() == 17.0 && shown.ink()[2] > 90);
    let shaped = shown.ui.get(shown.view).layout().shaped_bytes();
    shown.ui.edit(shown.view.any()).request_layout();
    shown.frame();
    assert_eq!(shown.ui.get(shown.view).layout().shaped_bytes(), shaped);
}
