//! Drawables that hold others.

use viewloom_graphics::{Color, Insets, LayoutDirection, Rect, Size};
use viewloom_resources::StateSet;
use viewloom_resources::android::id;
use viewloom_view::drawable::LayerDrawable;

use crate::support::*;

#[test]
fn a_selector_shows_the_first_item_that_matches() {
    // VIEW-3
    let mut selector = parse(
        r#"<selector>
            <item a:state_pressed="true" a:state_focused="true" a:drawable="@color/r"/>
            <item a:state_pressed="true" a:state_selected="false" a:drawable="@color/g"/>
            <item a:drawable="@color/b"/>
            <item a:state_selected="true" a:drawable="@color/r"/>
        </selector>"#,
    );
    for (state, changes, expected) in [
        (StateSet::PRESSED | StateSet::FOCUSED, true, "r"),
        (StateSet::PRESSED, true, "g"),
        (StateSet::PRESSED | StateSet::SELECTED, true, "b"),
        (StateSet::FOCUSED, false, "b"),
    ] {
        assert_eq!(selector.set_state(state), changes);
        shows(&mut *selector, expected);
    }
    shows(
        &mut *parse(
            r#"<animated-selector><item a:state_checked="true" a:drawable="@color/r"/></animated-selector>"#,
        ),
        ".",
    );
}

#[test]
fn a_selector_has_the_present_size_but_the_largest_padding() {
    let items = r#"<item a:state_pressed="true"><shape><size a:width="9px" a:height="1px"/><padding a:left="5px"/></shape></item>
        <item><shape><size a:width="2px" a:height="3px"/><padding a:top="1px"/></shape></item>"#;
    let plain = parse(&format!("<selector>{items}</selector>"));
    assert_eq!(
        (plain.intrinsic_size(), plain.padding()),
        (Some(Size::new(2, 3)), Some(Insets::new(5, 1, 0, 0)))
    );
    let other =
        parse(&format!(r#"<selector a:constantSize="true" a:variablePadding="true">{items}</selector>"#));
    assert_eq!(
        (other.intrinsic_size(), other.padding()),
        (Some(Size::new(9, 3)), Some(Insets::new(0, 1, 0, 0)))
    );
}

#[test]
fn a_level_list_picks_by_range() {
    let mut list = parse(
        r#"<level-list>
            <item a:maxLevel="4" a:drawable="@color/r"/> <item a:minLevel="6" a:maxLevel="9" a:drawable="@color/g"/>
        </level-list>"#,
    );
    for (level, expected) in [(4, "r"), (5, "."), (6, "g"), (10, ".")] {
        list.set_level(level);
        shows(&mut *list, expected);
    }
}

#[test]
fn layers_nest_in_the_padding_beneath_unless_stacked() {
    let items = r##"<item><shape><solid a:color="#F00"/><padding a:left="2px"/></shape></item>
        <item a:right="1px"><shape><solid a:color="#0F0"/><padding a:left="1px"/><size a:width="4px"/></shape></item>"##;
    let mut nested = parse(&format!("<layer-list>{items}</layer-list>"));
    shows(&mut *nested, "rrggr");
    assert_eq!(
        (nested.intrinsic_size(), nested.padding()),
        (Some(Size::new(7, -1)), Some(Insets::new(3, 0, 0, 0)))
    );
    let mut stacked = parse(&format!(r#"<layer-list a:paddingMode="stack">{items}</layer-list>"#));
    shows(&mut *stacked, "ggggr");
    assert_eq!(stacked.padding(), Some(Insets::new(2, 0, 0, 0)));
}

#[test]
fn a_layer_is_placed_by_gravity_and_direction_and_found_by_id() {
    let mut list = parse(
        r#"<layer-list>
            <item a:drawable="@color/r" a:width="1px" a:start="1px"/>
            <item a:id="@android:id/progress" a:drawable="@color/g" a:width="2px" a:height="1px" a:gravity="end|bottom"/>
        </layer-list>"#,
    );
    shows(&mut *list, ".r... .r.gg");
    assert!(list.set_layout_direction(LayoutDirection::Rtl));
    shows(&mut *list, "...r. gg.r.");
    let layers = list.downcast_mut::<LayerDrawable>().unwrap();
    assert_eq!(layers.index_of(id::progress), Some(1));
    layers.layer_mut(1).unwrap().set_alpha(0);
    shows(layers, "...r.");
}

#[test]
fn insets_add_to_size_and_padding() {
    let content = r##"<shape><solid a:color="#F00"/><size a:width="6px" a:height="6px"/></shape>"##;
    let mut fixed = parse(&format!(r#"<inset a:inset="1px" a:insetLeft="2px">{content}</inset>"#));
    shows(&mut *fixed, "..... ..rr. .....");
    assert_eq!(
        (fixed.intrinsic_size(), fixed.padding()),
        (Some(Size::new(9, 8)), Some(Insets::new(2, 1, 1, 1)))
    );
    assert_eq!(fixed.opaque_rect(Rect::new(0, 0, 5, 3)), Rect::new(2, 1, 4, 2));
    let mut relative = parse(&format!(r#"<inset a:insetRight="25%">{content}</inset>"#));
    shows(&mut *relative, "rrr.");
    assert_eq!(relative.intrinsic_size(), Some(Size::new(8, 6)));
}

#[test]
fn clip_scale_and_rotate_follow_the_level() {
    let flag = r#"<layer-list><item a:drawable="@color/r"/><item a:drawable="@color/g" a:width="1px"/></layer-list>"#;
    for (tag, attributes, empty, half) in [
        ("clip", "", "....", "gr.."),
        ("clip", r#"a:gravity="right""#, "....", "..rr"),
        ("clip", r#"a:clipOrientation="vertical" a:gravity="bottom""#, ".. ..", ".. gr"),
        ("scale", r#"a:scaleWidth="100%" a:scaleGravity="right""#, "....", "..gr"),
        ("scale", r#"a:scaleWidth="50%""#, "....", "grr."),
        ("rotate", "", "grrr", "rrrg"),
        ("rotate", r#"a:fromDegrees="90" a:toDegrees="450" a:pivotX="1""#, "gg rr", "rr gg"),
    ] {
        let mut drawable = parse(&format!("<{tag} {attributes}>{flag}</{tag}>"));
        shows(&mut *drawable, empty);
        assert!(drawable.set_level(5000));
        shows(&mut *drawable, half);
    }
}

#[test]
fn an_adaptive_icon_shows_the_middle_of_its_layers() {
    let mut icon = parse(
        r##"<adaptive-icon>
            <foreground><inset a:inset="25%"><shape><solid a:color="#0F0"/><size a:width="54px" a:height="54px"/></shape></inset></foreground>
            <background a:drawable="@color/r"/>
        </adaptive-icon>"##,
    );
    assert_eq!(icon.intrinsic_size(), Some(Size::new(72, 72)));
    let bitmap = paint(&mut *icon, 72, 72);
    assert_eq!([(1, 1), (8, 36), (9, 36)].map(|(x, y)| at(&bitmap, x, y)), [Color::TRANSPARENT, RED, GREEN]);
}
