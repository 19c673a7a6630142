//! Reading components from a manifest, and ranking them.

use viewloom_context::{Component, ComponentName, Intent, IntentFilter, IntentResolver, Pattern, Resolution};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Diagnostic, Resources};

fn declared(application_attributes: &str, components: &str) -> Result<Vec<Component>, Diagnostic> {
    let manifest = format!(
        r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example">
        <application {application_attributes}>{components}</application></manifest>"#
    );
    let values = r#"<resources><string name="host">example.com</string></resources>"#;
    let compiled =
        Compiler::in_memory().file("AndroidManifest.xml", manifest).file("values/a.xml", values).compile();
    let resources = Resources::new(None, Some(compiled.table()), Configuration::default());
    let application = resources.manifest().element().unwrap().children().next().unwrap();
    application.children().map(|element| Component::from_element(&element, &resources)).collect()
}

fn name(class: &str) -> ComponentName {
    ComponentName::new("com.example", class)
}

#[test]
fn a_manifest_declares_components_and_their_filters() {
    // PKG-1, PKG-3
    let xml = r#"
        <activity android:name=".Viewer"><intent-filter android:priority="3">
            <action android:name="view" /><category android:name="c" />
            <data android:scheme="https" android:host="@string/host" android:port="8080" />
            <data android:pathPattern=".*\\.pdf" android:mimeType="application/pdf" /><data android:path="/" />
        </intent-filter></activity>
        <service android:name="Sync" android:enabled="false" />
        <receiver android:name="org.other.Boot" android:exported="true" />"#;
    let components = declared("", xml).unwrap();
    let summary = |c: &Component| format!("{} {} {}", c.name(), c.is_enabled(), c.is_exported());
    assert_eq!(
        components.iter().map(summary).collect::<Vec<_>>(),
        [
            "com.example/.Viewer true true",
            "com.example/.Sync false false",
            "com.example/org.other.Boot true true"
        ]
    );
    let expected = (IntentFilter::new("view").with_priority(3).with_category("c").with_scheme("https"))
        .with_authority("example.com", Some(8080))
        .with_path(Pattern::Glob(r".*\.pdf".into()))
        .with_path(Pattern::Literal("/".into()));
    assert_eq!(components[0].filters(), [expected.with_type("application/pdf").unwrap()]);
    assert_eq!(ComponentName::parse("com.example/.Viewer").as_ref(), Some(components[0].name()));
    assert!(!declared(r#"android:enabled="false""#, xml).unwrap()[0].is_enabled());
}

#[test]
fn a_faulty_filter_is_reported_with_its_place() {
    for (part, cause) in [
        ("<action />", "needs android:name"),
        (r#"<data android:mimeType="text" />"#, "not a MIME type"),
        (r#"<data android:host="h" android:port="70000" />"#, "not a port"),
        (r#"<data android:host="@string/gone" />"#, "gone"),
    ] {
        let xml = format!("<activity android:name=\".A\"><intent-filter>\n{part}</intent-filter></activity>");
        let fault = declared("", &xml).unwrap_err();
        assert!(fault.to_string().contains(cause) && fault.location().line() == 3, "{fault}");
    }
}

fn viewer(class: &str, filter: IntentFilter) -> Component {
    Component::new(name(class)).with_filter(filter.with_action("view").with_scheme("app"))
}

fn default_filter() -> IntentFilter {
    IntentFilter::default().with_category(Intent::CATEGORY_DEFAULT)
}

fn link() -> Intent {
    Intent::new("view").with_data("app://notes/1")
}

fn resolver(components: impl IntoIterator<Item = Component>) -> IntentResolver {
    let mut resolver = IntentResolver::default();
    components.into_iter().for_each(|component| resolver.add(component));
    resolver
}

fn classes(resolver: &IntentResolver, intent: &Intent) -> String {
    resolver.query(intent).iter().map(|info| info.component().short_class()).collect::<Vec<_>>().join(" ")
}

#[test]
fn results_are_ranked_and_list_each_component_once() {
    // PKG-18
    let plain = IntentFilter::default;
    let resolver = resolver([
        viewer("Plain", plain()),
        viewer("Later", plain()),
        viewer("System", plain()).with_system(true),
        viewer("Host", plain())
            .with_filter(IntentFilter::new("view").with_scheme("app").with_authority("notes", None)),
        viewer("Default", default_filter()),
        viewer("Priority", plain().with_priority(1)),
    ]);
    assert_eq!(classes(&resolver, &link()), "Priority Default Host System Plain Later");
}

#[test]
fn a_name_bypasses_filters_and_a_package_narrows_them() {
    // PKG-3, PKG-13, PKG-14
    let resolver = resolver([
        viewer("Viewer", IntentFilter::default()),
        viewer("Off", IntentFilter::default()).with_enabled(false),
        Component::new(name("Mute")).with_filter(IntentFilter::default().with_scheme("app")),
    ]);
    assert_eq!(classes(&resolver, &Intent::default().with_data("app:1")), "Viewer");
    assert_eq!(classes(&resolver, &link().with_package("org.other")), "");
    assert_eq!(
        resolver.resolve_activity(&link().with_component(name("Mute"))),
        Resolution::One(name("Mute"))
    );
    assert_eq!(resolver.resolve_activity(&Intent::for_component(name("Off"))), Resolution::NotFound);
    assert!(resolver.resolve_service(&link()).is_err());
    assert_eq!(resolver.resolve_service(&link().with_package("com.example")).unwrap(), Some(name("Viewer")));
}

#[test]
fn a_tie_needs_a_choice_which_lasts_until_there_is_a_new_candidate() {
    // PKG-15, PKG-19
    let mut resolver = resolver([viewer("Hidden", IntentFilter::default().with_priority(9))]);
    assert_eq!(resolver.resolve_activity(&link()), Resolution::NotFound);
    resolver.add(viewer("A", default_filter()));
    assert_eq!(resolver.resolve_activity(&link()), Resolution::One(name("A")));
    resolver.add(viewer("B", default_filter()));
    assert_eq!(resolver.resolve_activity(&link()), Resolution::Choose(vec![name("A"), name("B")]));

    assert!(!resolver.set_preferred(&link(), &name("Hidden")) && resolver.set_preferred(&link(), &name("B")));
    assert_eq!(resolver.resolve_activity(&link().with_data("app://notes/2")), Resolution::One(name("B")));
    assert!(matches!(resolver.resolve_activity(&link().with_data("app://mail/2")), Resolution::Choose(_)));
    resolver.add(viewer("C", default_filter()));
    assert_eq!(resolver.resolve_activity(&link()), Resolution::Choose(["A", "B", "C"].map(name).into()));
    resolver.add(viewer("C", default_filter().with_priority(1)));
    assert_eq!(resolver.resolve_activity(&link()), Resolution::One(name("C")));
}
