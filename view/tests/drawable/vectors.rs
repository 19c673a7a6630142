//! Vector drawables.

use viewloom_graphics::{LayoutDirection, Rect, Size};
use viewloom_resources::StateSet;
use viewloom_view::drawable::Drawable;

use crate::support::*;

const SIZE: &str = r#"a:width="4dp" a:height="2dp" a:viewportWidth="4" a:viewportHeight="2""#;
const DOT: &str = r##"<path a:name="dot" a:pathData="M0,0h1v1h-1z" a:fillColor="#F00"/>"##;
const ALL: &str = r#"a:pathData="M0,0h4v2h-4z""#;

fn vector(body: &str) -> Box<dyn Drawable> {
    parse(&format!("<vector {SIZE}>{body}</vector>"))
}

#[test]
fn it_is_sharp_at_any_size_and_scale() {
    let mut dot = vector(DOT);
    assert_eq!(dot.intrinsic_size(), Some(Size::new(4, 2)));
    shows(&mut *dot, "r... ....");
    shows(&mut *dot, "rr...... ........");
    let enlarged = paint_with(4, 3, |canvas| {
        canvas.scale(2.0, 2.0);
        dot.draw(canvas, Rect::new(0, 0, 4, 2));
    });
    assert_eq!(spell(&enlarged), "rr.. rr.. ....");
}

#[test]
fn groups_scale_then_turn_then_move() {
    // These share the thread's cache, so they also show that the transform is part of its key.
    for (transform, expected) in [
        (r#"a:translateX="2""#, "..r. ...."),
        (r#"a:scaleX="2" a:translateX="1""#, ".rr. ...."),
        (r#"a:rotation="180" a:pivotX="2" a:pivotY="1""#, ".... ...r"),
        (r#"a:scaleX="2" a:rotation="90" a:translateX="3""#, "..r. ..r."),
    ] {
        shows(&mut *vector(&format!("<group {transform}>{DOT}</group>")), expected);
    }
}

#[test]
fn a_clip_path_cuts_the_rest_of_its_group() {
    let clipped = format!(
        r##"<group><clip-path a:pathData="M2,0h1v2h-1z"/><path {ALL} a:fillColor="#0F0"/></group>{DOT}"##
    );
    shows(&mut *vector(&clipped), "r.g. ..g.");
}

#[test]
fn fill_types_strokes_and_trims() {
    let overlapping = r##"a:pathData="M0,0h3v2h-3zM1,0h3v2h-3z" a:fillColor="#F00""##;
    let line = r##"a:pathData="M0,0.5h4" a:strokeColor="#F00" a:strokeWidth="1""##;
    for (common, extra, expected) in [
        (overlapping, "", "rrrr rrrr"),
        (overlapping, r#"a:fillType="evenOdd""#, "r..r r..r"),
        (overlapping, r#"a:fillAlpha="0.5""#, "???? ????"),
        (line, "", "rrrr ...."),
        (line, r#"a:trimPathStart="0.5""#, "..rr ...."),
        (line, r#"a:trimPathEnd="0""#, ".... ...."),
        (line, r#"a:trimPathEnd="0.5" a:trimPathOffset="0.75""#, "r..r ...."),
        (line, r#"a:trimPathEnd="0.375" a:strokeLineCap="square""#, "rr.. ...."),
    ] {
        shows(&mut *vector(&format!("<path {common} {extra}/>")), expected);
    }
}

#[test]
fn a_gradient_can_be_written_in_place() {
    let mut ramp = vector(&format!(
        r##"<path {ALL}><aapt:attr name="a:fillColor"><gradient a:startX="1" a:endX="3">
            <item a:offset="0" a:color="#F00"/> <item a:offset="1" a:color="#00F"/>
        </gradient></aapt:attr></path>"##
    ));
    shows(&mut *ramp, "r??b r??b");
}

#[test]
fn colours_follow_the_state_without_touching_other_loads() {
    // RES-24
    let body = format!(r#"<path {ALL} a:fillColor="@color/pressable"/>"#);
    let (mut pressed, mut other) = (vector(&body), vector(&body));
    shows(&mut *pressed, "r");
    assert!(pressed.set_state(StateSet::PRESSED));
    shows(&mut *pressed, "b");
    shows(&mut *other, "r");
}

#[test]
fn it_is_tinted_and_mirrored_with_its_parent() {
    let source = format!(
        r##"<layer-list a:autoMirrored="true"><item><vector {SIZE} a:tint="#0F0">{DOT}</vector></item></layer-list>"##
    );
    let mut icon = parse(&source);
    assert!(icon.set_layout_direction(LayoutDirection::Rtl));
    shows(&mut *icon, "...g ....");
}

#[test]
fn an_animated_vector_is_still_until_started_and_warns_of_a_missing_part() {
    let source = format!(
        r#"<animated-vector><aapt:attr name="a:drawable"><vector {SIZE}>{DOT}</vector></aapt:attr>
        <target a:name="wing"><aapt:attr name="a:animation"><set /></aapt:attr></target></animated-vector>"#
    );
    let (mut still, report) = try_parse(&source);
    shows(&mut *still, "r... ....");
    assert!(
        matches!(&report[..], [warning] if !warning.is_error() && warning.cause().contains("no part named \"wing\""))
    );
}
