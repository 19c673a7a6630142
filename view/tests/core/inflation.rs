//! Building views from layout files.

use std::rc::Rc;

use viewloom_context::Context;
use viewloom_graphics::{Color, Insets, Rect};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Id, LayoutId, Resources, Theme};
use viewloom_view::*;

use crate::support::*;

const SIZE: &str = r#"a:layout_width="10px" a:layout_height="10px""#;

/// A stage whose resources are these layouts, in which `SIZE` stands for a width and a height.
fn with_layouts(layouts: &[(&str, &str)], strict: bool) -> Stage {
    let values =
        r##"<resources><style name="Blue"><item name="android:colorAccent">#00f</item></style></resources>"##;
    let compiler =
        layouts.iter().fold(Compiler::in_memory().file("values/v.xml", values), |compiler, (name, xml)| {
            let (tag, rest) = xml.split_at(xml.find([' ', '>']).unwrap());
            let xml = format!(r#"{tag} xmlns:a="http://schemas.android.com/apk/res/android"{rest}"#);
            compiler.file(&format!("layout/{name}.xml"), xml.replace("SIZE", SIZE))
        });
    let resources = Resources::new(None, Some(compiler.compile().table()), Configuration::default());
    let classes = [
        ViewClass::of::<PlainView>("View"),
        ViewClass::of::<FrameLayout>("FrameLayout"),
        ViewClass::of::<ViewStub>("ViewStub"),
    ];
    let warnings = Log::default();
    let sink = warnings.clone();
    let inflater = LayoutInflater::default()
        .with_classes(&classes)
        .strict(strict)
        .on_warning(move |warning| sink.push(warning.to_string()));
    let mut stage = Stage::with_context(Context::new(Theme::new(&resources)).with_service(Rc::new(inflater)));
    stage.log = warnings;
    stage
}

fn inflate(stage: &mut Stage) -> Result<Handle, String> {
    let root = stage.root;
    let result =
        stage.with(|cx| cx.inflate(cx.context().resources().find::<LayoutId>("main").unwrap(), root));
    stage.frame();
    result.map(|layout| layout.root()).map_err(|error| error.to_string())
}

fn find(stage: &mut Stage, name: &str) -> Handle {
    let id = stage.with(|cx| cx.context().resources().find::<Id>(name).unwrap());
    stage.ui.find_view(stage.root, id).unwrap()
}

#[test]
fn an_include_overrides_id_and_visibility_and_sizes_only_as_a_pair() {
    let main = r#"<merge>
        <include layout="@layout/part" a:id="@+id/whole" a:layout_width="30px" a:layout_height="40px" a:visibility="invisible" />
        <include layout="@layout/part" a:layout_width="30px" />
        <include layout="@layout/pair" a:visibility="gone" />
    </merge>"#;
    let parts = [
        ("main", main),
        ("part", r#"<View SIZE a:id="@+id/part" />"#),
        ("pair", "<merge><View SIZE /><View SIZE /></merge>"),
    ];
    let mut stage = with_layouts(&parts, true);
    assert_eq!(inflate(&mut stage), Ok(stage.root));
    let [whole, part] = ["whole", "part"].map(|name| find(&mut stage, name));
    assert_eq!(
        [whole, part].map(|view| stage.ui.view(view).frame()),
        [Rect::new(0, 0, 30, 40), Rect::new(0, 0, 10, 10)]
    );
    assert_eq!(
        (stage.ui.view(whole).visibility(), stage.ui.view(stage.root).children().len()),
        (Visibility::Invisible, 4)
    );
    let warnings = stage.log.take();
    assert!(
        warnings[0].contains("layout_width has no effect")
            && warnings[1].contains("visibility has no effect")
    );
}

#[test]
fn a_stub_is_replaced_in_place_when_shown() {
    let main = r#"<merge><ViewStub SIZE a:visibility="visible" a:id="@+id/stub" a:inflatedId="@+id/real" a:layout="@layout/part" /><View SIZE /></merge>"#;
    let mut stage = with_layouts(
        &[
            ("main", main),
            ("part", r##"<View a:layout_width="90px" a:layout_height="90px" a:background="#f00" />"##),
        ],
        true,
    );
    inflate(&mut stage).unwrap();
    let stub = find(&mut stage, "stub");
    assert_eq!(stage.pixel(5, 5), Color::WHITE);
    stage.ui.edit(stub).set_visibility(Visibility::Visible);
    assert_eq!([stage.pixel(5, 5), stage.pixel(50, 50)], [RED, Color::WHITE]);
    let real = find(&mut stage, "real");
    assert_eq!(stage.ui.view(stage.root).children().next(), Some(real));
    assert_eq!(stage.ui.inflate_stub(stage.ui.cast(stub).unwrap()).unwrap(), real);
    stage.ui.edit(stub).set_visibility(Visibility::Gone);
    assert_eq!(stage.pixel(5, 5), Color::WHITE);
    stage.ui.remove_children(stage.root);
    assert_eq!(stage.ui.view_count(), 1);
}

#[test]
fn a_theme_on_an_element_reaches_its_descendants() {
    // RES-16, CTX-30
    let main = r#"<FrameLayout SIZE a:theme="@style/Blue" a:padding="2px"><View SIZE a:background="?android:attr/colorAccent" /></FrameLayout>"#;
    let mut stage = with_layouts(&[("main", main)], true);
    let root = inflate(&mut stage).unwrap();
    assert_eq!((stage.pixel(5, 5), stage.ui.view(root).padding()), (BLUE, Insets::all(2)));
}

#[test]
fn an_unknown_class_or_drawable_is_a_placeholder_unless_strict() {
    let layouts = [("main", r#"<com.x.Map SIZE><View SIZE a:background="@drawable/lost" /></com.x.Map>"#)];
    let mut stage = with_layouts(&layouts, false);
    let root = inflate(&mut stage).unwrap();
    assert_eq!((stage.ui.view(root).class_name(), stage.ui.view(root).children().len()), ("com.x.Map", 1));
    inflate(&mut stage).unwrap();
    assert_eq!(stage.log.take().len(), 2);

    let error = inflate(&mut with_layouts(&layouts, true)).unwrap_err();
    assert!(
        error.contains("main.xml:1:1") && error.contains("com.x.Map") && error.contains("@drawable/lost"),
        "{error}"
    );
}

#[test]
fn a_faulty_layout_names_every_fault_and_leaves_nothing_behind() {
    let main = "<FrameLayout SIZE>\n<View a:layout_width=\"1px\" />\n<View SIZE><View SIZE /></View>\n<View SIZE a:padding=\"@dimen/lost\" /></FrameLayout>";
    let mut stage = with_layouts(&[("main", main)], false);
    let error = inflate(&mut stage).unwrap_err();
    for (line, cause) in [(2, "layout_height"), (3, "takes no children"), (4, "@dimen/lost")] {
        assert!(
            error.lines().any(|fault| fault.contains(&format!("main.xml:{line}:")) && fault.contains(cause)),
            "{error}"
        );
    }
    assert_eq!(stage.ui.view_count(), 1);
}

#[test]
fn includes_that_multiply_or_loop_are_refused() {
    let names: Vec<String> =
        (0..30).map(|level| if level == 0 { "main".into() } else { format!("l{level}") }).collect();
    let bodies: Vec<String> = (1..=30)
        .map(|next| {
            format!(
                "<merge>{}</merge>",
                format!(r#"<include layout="@layout/l{next}" />"#).repeat(if next < 30 { 2 } else { 0 })
            )
        })
        .collect();
    let layouts: Vec<(&str, &str)> =
        names.iter().zip(&bodies).map(|(name, body)| (name.as_str(), body.as_str())).collect();
    assert!(inflate(&mut with_layouts(&layouts, false)).unwrap_err().contains("over 100000 elements"));
    let cycle = [("main", r#"<FrameLayout SIZE><include layout="@layout/main" /></FrameLayout>"#)];
    assert!(inflate(&mut with_layouts(&cycle, false)).unwrap_err().contains("main"));
}

#[test]
fn nesting_is_refused_only_past_the_limit() {
    for (depth, fits) in [(256, true), (MAX_DEPTH + 1, false)] {
        let xml = "<FrameLayout SIZE>".repeat(depth) + &"</FrameLayout>".repeat(depth);
        assert_eq!(inflate(&mut with_layouts(&[("main", &xml)], false)).is_ok(), fits);
    }
}

#[test]
#[should_panic(expected = "View \"label\" has been removed")]
fn editing_a_removed_view_panics_with_its_name() {
    let mut stage = with_layouts(&[("main", r#"<View SIZE a:id="@+id/label" />"#)], true);
    let label = inflate(&mut stage).unwrap();
    stage.ui.remove_view(label);
    stage.ui.edit(label);
}
