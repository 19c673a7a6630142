//! Colours, shapes and tints.

use viewloom_graphics::{BlendMode, Color, Insets, Rect, RectF, Size};
use viewloom_resources::StateSet;
use viewloom_view::drawable::{Drawable, ShapeDrawable};

use crate::support::*;

#[test]
fn a_colour_follows_state_tint_and_alpha() {
    let (mut color, bounds) = (parse(r#"<color a:color="@color/pressable"/>"#), Rect::new(0, 0, 2, 1));
    shows(&mut *color, "rr");
    assert!(color.set_state(StateSet::PRESSED) && !color.set_state(StateSet::PRESSED | StateSet::FOCUSED));
    shows(&mut *color, "bb");
    color.set_tint(Some(GREEN.to_argb().into()), BlendMode::SrcIn);
    shows(&mut *color, "gg");
    assert_eq!(color.opaque_rect(bounds), bounds);
    color.set_alpha(128);
    assert_eq!(at(&paint(&mut *color, 1, 1), 0, 0), GREEN.with_alpha(128));
    assert!(color.opaque_rect(bounds).is_empty());
}

#[test]
fn a_given_tint_hides_the_resources_own_until_it_is_taken_away() {
    let mut shape =
        parse(r##"<shape a:tint="@color/pressable" a:tintMode="add"><solid a:color="#0F0"/></shape>"##);
    assert_eq!(at(&paint(&mut *shape, 1, 1), 0, 0), Color::rgb(0xFFFF00));
    shape.set_tint(Some(RED.to_argb().into()), BlendMode::SrcIn);
    assert!(!shape.set_state(StateSet::PRESSED));
    shows(&mut *shape, "r");
    shape.set_tint(None, BlendMode::SrcIn);
    assert_eq!(at(&paint(&mut *shape, 1, 1), 0, 0), Color::rgb(0x00FFFF));
}

#[test]
fn a_stroke_lies_inside_the_bounds() {
    let mut shape = parse(
        r##"<shape><solid a:color="#0F0"/><stroke a:width="1px" a:color="@color/pressable"/></shape>"##,
    );
    shows(&mut *shape, "rrrr rggr rrrr");
    assert!(shape.set_state(StateSet::PRESSED));
    shows(&mut *shape, "bbbb bggb bbbb");
    shape.set_alpha(100);
    assert_eq!(at(&paint(&mut *shape, 4, 3), 1, 0), BLUE.with_alpha(100));
}

#[test]
fn a_stroke_wider_than_the_shape_fills_it() {
    for tint in ["", r##"a:tint="#F00""##] {
        let source = format!(r##"<shape {tint}><stroke a:width="9px" a:color="#F00"/></shape>"##);
        shows(&mut *parse(&source), "rrrr rrrr");
    }
}

#[test]
fn sizes_and_paddings_scale_with_the_density() {
    let source = r#"<shape><size a:width="3dp"/><padding a:left="3dp" a:bottom="2dp"/></shape>"#;
    let shape = load(&app(240, &[("drawable/it.xml", xml(source))]), "it");
    assert_eq!(shape.intrinsic_size(), Some(Size::new(5, -1)));
    assert_eq!(shape.padding(), Some(Insets::new(4, 0, 0, 3)));
}

#[test]
fn each_corner_has_its_own_radius() {
    let source =
        r##"<shape><solid a:color="#F00"/><corners a:radius="8px" a:bottomLeftRadius="0px"/></shape>"##;
    let bitmap = paint(&mut *parse(source), 20, 20);
    assert_eq!([(0, 0), (19, 0), (19, 19), (0, 19)].map(|(x, y)| at(&bitmap, x, y).alpha()), [0, 0, 0, 255]);
}

#[test]
fn a_shape_built_in_code_equals_its_xml() {
    let mut built = ShapeDrawable::rectangle().with_color(RED).with_corner_radius(6.0).with_stroke(2, BLUE);
    let source = r##"<shape><solid a:color="#F00"/><corners a:radius="6px"/><stroke a:width="2px" a:color="#00F"/></shape>"##;
    assert_eq!(paint(&mut built, 40, 20), paint(&mut *parse(source), 40, 20));
    assert_eq!(built.outline(Rect::new(0, 0, 40, 20)), Some((RectF::new(0.0, 0.0, 40.0, 20.0), 7.0)));
    assert_eq!(built.opaque_rect(Rect::new(0, 0, 40, 20)), Rect::new(8, 2, 32, 18));
}

#[test]
fn an_oval_and_a_dashed_line() {
    let oval = paint(&mut ShapeDrawable::oval().with_color(RED), 40, 20);
    assert_eq!([at(&oval, 2, 2), at(&oval, 2, 10)], [Color::TRANSPARENT, RED]);
    let line = r##"<shape a:shape="line"><stroke a:width="2px" a:color="#F00" a:dashWidth="2px" a:dashGap="1px"/></shape>"##;
    shows(&mut *parse(line), "....... .rr.rr. .rr.rr. .......");
}

#[test]
fn a_ring_grows_clockwise_with_the_level() {
    let mut ring = parse(
        r##"<shape a:shape="ring" a:innerRadius="10px" a:thicknessRatio="5"><solid a:color="#F00"/></shape>"##,
    );
    for (level, expected) in [(0, [0, 0, 0]), (5000, [255, 0, 0]), (10_000, [255, 255, 0])] {
        ring.set_level(level);
        let bitmap = paint(&mut *ring, 40, 40);
        assert_eq!([(20, 36), (20, 3), (20, 25)].map(|(x, y)| at(&bitmap, x, y).alpha()), expected);
    }
}

#[test]
fn gradients_run_the_way_that_they_are_told() {
    let cases = [
        ("", (0, 20), (39, 20)),
        (r#"a:angle="90""#, (20, 39), (20, 0)),
        (r#"a:angle="-45""#, (0, 0), (39, 39)),
        (r#"a:type="radial" a:gradientRadius="50%p""#, (20, 20), (0, 0)),
        (r#"a:type="radial" a:gradientRadius="30" a:centerX="0" a:centerY="0%""#, (0, 0), (30, 5)),
        (r#"a:type="sweep""#, (39, 20), (39, 19)),
        (r##"a:centerColor="#0F0""##, (0, 20), (39, 20)),
    ];
    for (extra, (x0, y0), (x1, y1)) in cases {
        let source = format!(r##"<shape><gradient a:startColor="#F00" a:endColor="#00F" {extra}/></shape>"##);
        let bitmap = paint(&mut *parse(&source), 40, 40);
        assert!(at(&bitmap, x0, y0).red() > 230 && at(&bitmap, x1, y1).blue() > 230, "{extra}");
        assert_eq!(at(&bitmap, 20, 20).green() > 230, extra.contains("centerColor"));
    }
}
