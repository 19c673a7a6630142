use viewloom_resources::compiler::compile_layout;
use viewloom_resources::{
    Configuration, Id, LayoutId, ResourceError, ResourceId, ResourceType, Resources, StringId, Theme, Value,
    android,
};

use crate::{app, assert_one_error, compiler, errors, id, open, table};

#[test]
fn every_kind_of_value() {
    // RES-1
    let values = r#"<bool name="b">true</bool> <integer name="i">0x10</integer> <fraction name="f">50%p</fraction>
        <color name="short">#8f00</color> <color name="long"> #00FF00 </color> <dimen name="d">2dip</dimen>
        <item name="ratio" type="dimen" format="float">1.5</item> <item name="marker" type="id"/>
        <string name="s" product="tablet">tablet</string> <string name="s" product="default">board</string>
        <string-array name="words"><item>1</item><item>@string/s</item></string-array>
        <integer-array name="numbers"><item>-1</item><item>@integer/i</item></integer-array>
        <array name="mixed"><item>#fff</item><item>@id/marker</item><item>@null</item></array>"#;
    let r = &app(&[("values/v.xml", values)]);
    assert_eq!(
        (r.bool(id(r, "b")), r.integer(id(r, "i")), r.float(id(r, "ratio"))),
        (Ok(true), Ok(16), Ok(1.5))
    );
    assert_eq!((r.fraction(id(r, "f"), 10.0, 100.0), r.dimension(id(r, "d"))), (Ok(50.0), Ok(2.0)));
    assert_eq!((r.color(id(r, "short")), r.color(id(r, "long"))), (Ok(0x88ff_0000), Ok(0xff00_ff00)));
    assert_eq!(r.string_array(id(r, "words")).unwrap(), ["1", "board"]);
    assert_eq!(r.int_array(id(r, "numbers")).unwrap(), [-1, 16]);
    let marker = Value::Reference(id::<Id>(r, "marker").into());
    assert_eq!(r.array(id(r, "mixed")).unwrap(), [Value::Color(u32::MAX), marker, Value::Null]);
}

#[test]
fn variants_share_one_small_id() {
    // RES-2
    let resources = app(&[("layout/a.xml", "<View/>"), ("layout-port/a.xml", "<Space/>")]);
    let layout: LayoutId = id(&resources, "a");
    assert_eq!(resources.entries(ResourceType::Layout), [ResourceId::from(layout)]);
    assert_eq!(
        resources.variants(layout).map(|variant| variant.qualifiers()).collect::<Vec<_>>(),
        ["", "port"]
    );
    assert_eq!(resources.layout(layout).unwrap().name(), "View");
    assert_eq!(resources.variant_at("my/res/layout-port/a.xml").unwrap().xml().unwrap().name(), "Space");
    assert_eq!(resources.name(layout).unwrap().to_string(), "layout/a");
    assert_eq!(size_of::<Option<LayoutId<String>>>(), 4);
    assert_ne!(Id::generate(), Id::generate());
    assert_eq!(resources.name(Id::generate()), None);
}

#[test]
fn all_unresolved_references_and_duplicates_are_reported() {
    // RES-3
    let layout = "<View\n android:nextFocusUp=\"@id/later\" android:id=\"@+id/later\"\n android:tag=\"@string/titel\"/>";
    let title = r#"<string name="title">x</string>"#;
    assert_eq!(
        errors(compiler(&[("layout/a.xml", layout), ("values/a.xml", title), ("values/b.xml", title)])),
        [
            "res/layout/a.xml:3:2: @string/titel is not defined (did you mean title?)",
            "res/values/b.xml:2:1: string/title is already defined for this configuration, at res/values/a.xml:2:1",
        ]
    );
}

#[test]
fn references_are_followed_twenty_steps() {
    // RES-4
    let chain: String =
        (1..=20).map(|n| format!(r#"<string name="s{n}">@string/s{}</string>"#, n - 1)).collect();
    let resources = app(&[("values/v.xml", &format!(r#"<string name="s0">end</string>{chain}"#))]);
    assert_eq!(resources.string(id(&resources, "s19")).unwrap(), "end");
    assert_eq!(resources.string(id(&resources, "s20")), Err(ResourceError::TooDeep("@string/s20".into())));
}

#[test]
fn lookups_fail_with_their_cause() {
    // RES-5
    let r = &app(&[
        ("values-fr/v.xml", r#"<string name="fr">x</string>"#),
        ("values/v.xml", r#"<dimen name="d">1</dimen>"#),
    ]);
    assert_eq!(r.string(id(r, "fr")), Err(ResourceError::NoVariant("@string/fr".into())));
    assert!(matches!(r.pixel_size(id(r, "d")), Err(ResourceError::WrongType { .. })));
    assert!(matches!(r.string(StringId::from_raw(0x7f04_0999)), Err(ResourceError::NotFound(_))));
    assert_eq!(r.find::<StringId>("d"), None);
}

#[test]
fn apps_see_the_framework_by_its_public_names() {
    // RES-22, RES-23
    let own = r#"<string name="ok">@android:string/secret</string> <string name="secret">Fine</string>"#;
    let framework = table(compiler(&[("values/v.xml", own)]).framework());
    let user = table(compiler(&[("values/v.xml", r#"<string name="done">@android:string/ok</string>"#)]));
    let both = Resources::new(Some(framework.clone()), Some(user), Configuration::default());
    assert_eq!(both.string(id(&both, "done")).unwrap(), "Fine");
    let system = Resources::new(Some(framework), None, Configuration::default());
    assert_eq!(system.string(android::string::ok).unwrap(), "Fine");
    assert_eq!(system.find::<StringId>("done"), None);
    assert_eq!(system.find("@android:id/content"), Some(android::id::content));
    let missing = ResourceError::NotInFramework("@android:string/cancel".into());
    assert_eq!(system.string(android::string::cancel), Err(missing));
    let private = compiler(&[("values/v.xml", r#"<string name="s">@android:string/secret</string>"#)]);
    assert_one_error(private, "not a public resource");
}

#[test]
fn an_overlay_replaces_by_name() {
    // RES-26
    let base = app(&[
        (
            "values/v.xml",
            r#"<string name="a">A</string><string name="b">B</string><string name="c">@string/b</string>"#,
        ),
        ("layout/main.xml", r#"<View android:id="@+id/first" android:nextFocusUp="@+id/second"/>"#),
    ]);
    let overlay = compiler(&[
        ("values/v.xml", r#"<string name="b">@string/new</string><string name="new">N</string>"#),
        ("values-fr/v.xml", r#"<string name="a">Ah</string>"#),
        ("layout/main.xml", r#"<View android:id="@id/second" android:tag="@string/c"/>"#),
    ]);
    let overlaid = base.with_overlay(table(overlay.overlay()));
    assert_eq!(["a", "b", "c"].map(|name| overlaid.string(id(&base, name)).unwrap()), ["A", "N", "N"]);
    assert_eq!(base.string(id(&base, "c")).unwrap(), "B");
    let root = overlaid.layout(id(&base, "main")).unwrap();
    let attributes = Theme::new(&overlaid).obtain(Some(&root), None, None);
    assert_eq!(attributes.id(android::attr::id), base.find("second"));
    assert_eq!(attributes.string(android::attr::tag).unwrap(), "N");
}

#[test]
fn a_lone_layout_declares_by_use() {
    let (table, layout) = compile_layout(
        r#"<?xml version="1.0" encoding="ISO-8859-1"?><view class="android.widget.Button"
            xmlns:x="http://schemas.android.com/apk/res-auto" x:needle="3dp" x:title="é"/>"#,
    );
    let resources = open(table);
    let root = resources.layout(layout).unwrap();
    let attributes = Theme::new(&resources).obtain(Some(&root), None, None);
    assert_eq!((root.name(), attributes.pixel_size(id(&resources, "needle"))), ("Button", Some(3)));
    assert_eq!(attributes.string(android::attr::title).unwrap(), "é");
    let (table, layout) = compile_layout("<a>\n</b>");
    assert!(
        open(table).layout(layout).unwrap_err().to_string().starts_with("res/layout/main.xml:2:1: malformed")
    );
}
