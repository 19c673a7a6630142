//! What faulty drawables report.

use viewloom_graphics::Size;
use viewloom_resources::Diagnostic;
use viewloom_view::drawable::Drawable;

use crate::support::*;

#[track_caller]
fn assert_fails((mut drawable, report): (Box<dyn Drawable>, Vec<Diagnostic>), cause: &str) {
    assert!(
        matches!(&report[..], [error] if error.is_error() && error.to_string().contains(cause)),
        "{report:?}"
    );
    assert_eq!(drawable.intrinsic_size(), Some(Size::new(32, 32)));
    assert!(at(&paint(&mut *drawable, 32, 32), 13, 20).alpha() > 128);
}

#[test]
fn a_faulty_file_gives_a_placeholder_and_names_the_cause() {
    let vector = r#"<vector a:width="1dp" a:height="1dp" a:viewportWidth="1" a:viewportHeight="1">"#;
    for (source, cause) in [
        ("<shap/>", "it.xml:1:1: <shap> is not a kind of drawable"),
        ("<selector>\n<item/></selector>", "it.xml:2:1: <item> needs android:drawable"),
        ("<ripple/>", "needs android:color"),
        (r#"<ripple a:color="?android:attr/colorAccent"/>"#, "colorAccent"),
        ("<transition/>", "exactly two items"),
        (r#"<bitmap/>"#, "android:src"),
        (r#"<scale a:scaleWidth="half" a:drawable="@color/r"/>"#, "not a percentage"),
        (r#"<shape><gradient a:type="radial"/></shape>"#, "gradientRadius"),
        (r#"<vector a:width="1dp" a:height="1dp"/>"#, "viewportWidth"),
        (&format!(r#"{vector}<path a:pathData="M0,0 X"/></vector>"#), "android:pathData"),
    ] {
        assert_fails(try_parse(source), cause);
    }
}

#[test]
fn a_faulty_image_names_its_file_and_the_cause() {
    for (bytes, cause) in [
        (png(FRAME)[..60].to_vec(), "it.9.png"),
        (png(".# #r"), "at least 3"),
        (png("... #r. ..."), "top border"),
        (png(".#. #r? ..."), "right border"),
        (png(&["#.".repeat(40), "#r".repeat(39) + "r.", "..".repeat(40)].join(" ")), "over 32 marks"),
    ] {
        assert_fails(try_load(&app(160, &[("drawable/it.9.png", bytes)]), "it"), cause);
    }
}

#[test]
fn only_the_faulty_part_is_replaced() {
    let (mut list, report) = try_parse(
        r#"<layer-list><item a:drawable="@color/r"/><item a:left="1px" a:drawable="@drawable/gone"/></layer-list>"#,
    );
    shows(&mut *list, "r?");
    assert!(matches!(&report[..], [error] if error.cause().contains("gone")), "{report:?}");
}

#[test]
fn what_has_no_effect_is_a_warning() {
    let (mut shape, report) =
        try_parse(r##"<shape a:text="x"><solid a:color="#F00" a:width="1px"/><shadow/></shape>"##);
    shows(&mut *shape, "r");
    assert!(!report.iter().any(Diagnostic::is_error));
    let causes: Vec<_> = report.iter().map(Diagnostic::cause).collect();
    let expected = [
        "android:width has no effect on <solid>",
        "<shadow> has no effect in <shape>",
        "android:text has no effect on <shape>",
    ];
    assert_eq!(causes, expected);
}

/// Drawables `d0`, `d1` and so on, each of which holds the next `fanout` times.
fn chain(root: &str, length: usize, fanout: usize) -> (Box<dyn Drawable>, Vec<Diagnostic>) {
    let names: Vec<String> = (0..=length).map(|index| format!("drawable/d{index}.xml")).collect();
    let link = |index: usize| {
        let items = format!(r#"<item a:drawable="@drawable/d{}"/>"#, index + 1).repeat(fanout);
        let link = format!("<{root}>{items}</{}>", root.split(' ').next().unwrap());
        (names[index].as_str(), xml(if index < length { &link } else { "<shape/>" }))
    };
    try_load(&app(160, &(0..=length).map(link).collect::<Vec<_>>()), "d0")
}

#[test]
fn nesting_and_growth_are_limited() {
    assert_eq!(chain("layer-list", 23, 1).1, []);
    assert_fails(chain("layer-list", 24, 1), "nested over 48 elements deep");
    assert_fails(chain("layer-list", 20, 4), "over 20000 elements");
    assert_fails(chain(r##"ripple a:color="#F00""##, 5, 1), "ripples are nested over 4 deep");
}

#[test]
fn a_cycle_through_the_theme_is_named() {
    let style = r#"<resources><style name="Loop"><item name="android:listDivider">@drawable/one</item></style></resources>"#;
    let mut theme = app(
        160,
        &[
            ("values/styles.xml", style.into()),
            ("drawable/one.xml", xml(r#"<inset a:drawable="@drawable/two"/>"#)),
            (
                "drawable/two.xml",
                xml(r#"<selector><item a:drawable="?android:attr/listDivider"/></selector>"#),
            ),
        ],
    );
    theme.apply_style(theme.resources().find("Loop").unwrap(), true);
    assert_fails(
        try_load(&theme, "one"),
        "res/drawable/one.xml -> res/drawable/two.xml -> res/drawable/one.xml",
    );
}
