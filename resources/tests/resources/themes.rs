use viewloom_resources::android::{self, attr};
use viewloom_resources::{
    Configuration, DrawableSource, Resources, StateSet, StyleId, Theme, TypedArray, Value,
};

use crate::{app, assert_one_error, compiler, id, open, table};

fn themed(resources: &Resources, style: &str) -> Theme {
    let mut theme = Theme::new(resources);
    theme.apply_style(id(resources, style), true);
    theme
}

fn root_of(theme: &Theme, layout: &str) -> TypedArray {
    theme.obtain(Some(&theme.resources().layout(id(theme.resources(), layout)).unwrap()), None, None)
}

/// A style that gives `value` to each of the integer attributes named.
fn style(name: &str, value: i32, attrs: &str) -> String {
    let items: String =
        attrs.split(' ').map(|attr| format!(r#"<item name="android:{attr}">{value}</item>"#)).collect();
    format!(r#"<style name="{name}">{items}</style>"#)
}

#[test]
fn an_attr_is_defined_once_with_its_formats() {
    // RES-12
    let attrs = r#"<declare-styleable name="A"><attr name="sides"/></declare-styleable>
        <declare-styleable name="B"><attr name="sides"><flag name="up" value="1"/><flag name="down" value="0x4"/></attr>
        </declare-styleable>"#;
    let resources = app(&[("values/v.xml", attrs), ("layout/a.xml", r#"<View app:sides="up | down"/>"#)]);
    assert_eq!(root_of(&Theme::new(&resources), "a").int(id(&resources, "sides")), Some(5));
    assert_one_error(
        compiler(&[("values/v.xml", attrs), ("layout/a.xml", r#"<View app:sides="dwon"/>"#)]),
        "mean down?",
    );
    let clash = r#"<attr name="sides" format="color"/>"#;
    assert_one_error(compiler(&[("values/v.xml", attrs), ("values/w.xml", clash)]), "already defined");
}

#[test]
fn styles_inherit_by_parent_or_by_name() {
    // RES-14
    let others = r#"<style name="Named" parent="A.B"/><style name="A.Orphan" parent=""/>"#;
    let resources = app(&[("values/v.xml", &(style("A", 1, "min max") + &style("A.B", 2, "max") + others))]);
    let read = |name| {
        [attr::min, attr::max].map(|attr| Theme::new(&resources).obtain_style(id(&resources, name)).int(attr))
    };
    assert_eq!(
        [read("A.B"), read("Named"), read("A.Orphan")],
        [[Some(1), Some(2)], [Some(1), Some(2)], [None; 2]]
    );
}

#[test]
fn attributes_take_the_first_value_found() {
    // RES-17, RES-16
    let styles = [
        style("Own", 2, "min max"),
        style("Default", 3, "min max lines"),
        style("Fallback", 4, "min max lines ems"),
        style("Plain", 5, "min max lines ems progress maxLines"),
        r#"<style name="Plain.Styled"><item name="android:buttonStyle">@style/Default</item></style>"#.into(),
    ];
    let layout = r#"<View style="@style/Own" android:min="1" android:maxLines="@null"><View/></View>"#;
    let resources = app(&[("values/v.xml", &styles.concat()), ("layout/a.xml", layout)]);
    let root = resources.layout(id(&resources, "a")).unwrap();
    let read = |theme, element| {
        let array = themed(&resources, theme).obtain(
            Some(element),
            Some(attr::buttonStyle),
            resources.find("Fallback"),
        );
        [attr::min, attr::max, attr::lines, attr::ems, attr::progress, attr::maxLines]
            .map(|attr| array.int(attr).unwrap_or(0))
    };
    assert_eq!(read("Plain.Styled", &root), [1, 2, 3, 5, 5, 0]);
    assert_eq!(read("Plain", &root), [1, 2, 4, 4, 5, 0]);
    assert_eq!(read("Plain", &root.children().next().unwrap()), [4, 4, 4, 4, 5, 5]);
    assert!(!themed(&resources, "Plain").obtain_style(id(&resources, "Own")).has(attr::ems));
}

#[test]
fn force_overwrites_and_earlier_clones_stay() {
    // RES-18, RES-25
    let resources = app(&[("values/v.xml", &(style("A", 1, "min") + &style("B", 2, "min max")))]);
    let original = themed(&resources, "A");
    let read = |theme: &Theme| [attr::min, attr::max].map(|attr| theme.obtain(None, None, None).int(attr));
    for (force, min) in [(true, 2), (false, 1)] {
        let mut theme = original.clone();
        theme.apply_style(id(&resources, "B"), force);
        assert_eq!(read(&theme), [Some(min), Some(2)]);
    }
    assert_eq!(read(&original), [Some(1), None]);
}

#[test]
fn raw_attributes_ignore_styles_and_references() {
    // RES-19
    let layout = r#"<View style="@style/A" note="7" android:max="?android:attr/min"> hi <include layout="@layout/b"/></View>"#;
    let resources = app(&[
        ("values/v.xml", &style("A", 1, "min")),
        ("layout/a.xml", layout),
        ("layout/b.xml", "<View/>"),
    ]);
    let root = resources.layout(id(&resources, "a")).unwrap();
    assert_eq!(
        root.attributes().map(|a| a.to_string()).collect::<Vec<_>>(),
        ["style", "note", "android:max"]
    );
    assert_eq!(root.attribute("", "note").unwrap().value(), Ok(Value::String("7".into())));
    assert_eq!(root.attributes().nth(2).unwrap().value(), Ok(Value::Attribute(attr::min)));
    assert_eq!((root.text(), root.children().next().unwrap().included_layout()), ("hi", resources.find("b")));
}

#[test]
fn values_coerce_or_record_why_not() {
    // RES-20, RES-21
    let layout = "<View android:layout_width='fill_parent' android:layout_height='wrap_content' android:max='3' \
        android:background='#f00'\nandroid:padding='@string/s'\nandroid:textColor='?android:textColorHint'\n\
        android:alpha='1'/>";
    let resources = app(&[("layout/a.xml", layout), ("values/v.xml", r#"<string name="s">x</string>"#)]);
    let array = root_of(&Theme::new(&resources), "a");
    assert_eq!(
        [attr::layout_width, attr::layout_height].map(|a| array.layout_dimension(a)),
        [Some(-1), Some(-2)]
    );
    assert_eq!((array.string(attr::max).as_deref(), array.int(attr::min)), (Some("3"), None));
    assert!(
        matches!(array.drawable(attr::background), Some(DrawableSource::Color(red)) if red == 0xffff_0000.into())
    );
    assert_eq!(array.take_diagnostics(), []);
    assert_eq!((array.pixel_size(attr::padding), array.color(attr::textColor)), (None, None));
    let faults: Vec<_> =
        array.take_diagnostics().iter().chain(&array.unread()).map(ToString::to_string).collect();
    assert!(
        faults[0].starts_with("res/layout/a.xml:2:1: android:padding: expected a dimension"),
        "{faults:?}"
    );
    assert!(
        faults[1].contains(":3:1: android:textColor: the theme has no value for ?android:attr/textColorHint")
    );
    assert_eq!(faults[2..], ["res/layout/a.xml:4:1: android:alpha has no effect on <View>"]);
}

#[test]
fn a_fault_fails_only_what_has_it() {
    let layout = r#"<View android:max="1" android:src="@drawable/gone" android:paddin="1dp"/>"#;
    let array = root_of(&Theme::new(&open(compiler(&[("layout/a.xml", layout)]).compile().table())), "a");
    assert_eq!(array.int(attr::max), Some(1));
    assert!(
        matches!(array.drawable(attr::src), Some(DrawableSource::Missing(fault)) if fault.cause().contains("gone"))
    );
    assert_eq!(array.take_diagnostics()[0].hint(), Some("did you mean android:padding?"));
}

#[test]
fn colour_state_lists_follow_state_and_theme() {
    let selector = r##"<selector><item app:state_odd="true" android:color="#111"/>
        <item android:state_enabled="false" android:color="?colorAccent" android:alpha="0.5"/>
        <item android:state_pressed="true" android:color="#00f"/><item android:color="#fff"/></selector>"##;
    let themes = r#"<attr name="state_odd" format="boolean"/><style name="T"><item name="colorAccent">#f00</item></style>
        <style name="Loop"><item name="colorAccent">@color/c</item></style>"#;
    let resources = app(&[("color/c.xml", selector), ("values/v.xml", themes)]);
    let list = themed(&resources, "T").color_state_list(id(&resources, "c")).unwrap();
    let states = [StateSet::PRESSED, StateSet::ENABLED | StateSet::PRESSED, StateSet::ENABLED];
    assert_eq!(states.map(|state| list.color_for(state)), [0x80ff_0000, 0xff00_00ff, u32::MAX]);
    assert_eq!((list.default_color(), list.is_stateful()), (u32::MAX, true));
    assert!(
        themed(&resources, "Loop")
            .color(id(&resources, "c"))
            .unwrap_err()
            .to_string()
            .contains("back to itself")
    );
}

#[test]
fn every_family_maps_onto_the_framework() {
    let names =
        "Theme Theme.Light Theme.NoTitleBar Theme.Light.NoTitleBar Theme.Light.Dialog Widget Widget.Button";
    let own = names
        .split(' ')
        .map(|name| format!(r#"<style name="{name}"><item name="tag">{name}</item></style>"#));
    let framework = table(compiler(&[("values/v.xml", &own.collect::<String>())]).framework());
    let mine = r#"<style name="Auto" parent="Theme.MaterialComponents.DayNight.NoActionBar"/>
        <style name="Alert" parent="android:Theme.Holo.Light.Dialog.NoActionBar.MinWidth"/>
        <style name="Widget.AppCompat.Button.Mine"/>"#;
    let day = Resources::new(
        Some(framework),
        Some(table(compiler(&[("values/v.xml", mine)]))),
        Configuration::default(),
    );
    let night = day.with_configuration(Configuration::default().with_night(true));
    let tag =
        |resources, style: StyleId| Theme::new(resources).obtain_style(style).string(attr::tag).unwrap();
    assert_eq!(tag(&day, id(&day, "Auto")), "Theme.Light.NoTitleBar");
    assert_eq!(tag(&night, id(&day, "Auto")), "Theme.NoTitleBar");
    assert_eq!(tag(&day, id(&day, "Alert")), "Theme.Light.Dialog");
    assert_eq!(tag(&day, id(&day, "Widget.AppCompat.Button.Mine")), "Widget.Button");
    assert_eq!(tag(&day, android::style::Widget_Material_Light_Button_Small), "Widget.Button");
    assert_eq!(tag(&day, android::style::Theme_Material_Light_DarkActionBar), "Theme.Light");
    assert_eq!(tag(&day, id(&day, "Theme.AppCompat")), "Theme");
    assert!(themed(&day, "android:Animation.Toast").diagnostics()[0].cause().contains("Animation.Toast"));
}

#[test]
fn library_and_newer_attributes_are_accepted() {
    let layout = r##"<androidx.appcompat.widget.AppCompatImageView android:src="#000" app:srcCompat="#fff"
        android:clipToOutline="true" app:layout_constraintTop_toTopOf="parent">
        <aapt:attr name="android:background"><shape/></aapt:attr></androidx.appcompat.widget.AppCompatImageView>"##;
    let compiled = compiler(&[("layout/a.xml", layout)]).compile();
    assert_eq!((compiled.has_errors(), compiled.diagnostics().len()), (false, 2));
    let array = root_of(&Theme::new(&open(compiled.table())), "a");
    assert_eq!((array.element().unwrap().name(), array.color(attr::src)), ("ImageView", Some(u32::MAX)));
    assert_eq!(array.xml(attr::background).unwrap().name(), "shape");
    assert_eq!(array.element().unwrap().children().count(), 0);
}

#[test]
fn a_cycle_of_theme_attributes_is_named() {
    let items = "<item name='colorAccent'>?colorPrimary</item><item name='colorPrimary'>?colorAccent</item>";
    let resources = app(&[("values/v.xml", &format!("<style name='T'>{items}</style>"))]);
    let array = themed(&resources, "T").obtain(None, None, None);
    assert_eq!(array.color(attr::colorAccent), None);
    let cycle = "?android:attr/colorPrimary -> ?android:attr/colorAccent -> ?android:attr/colorPrimary";
    assert!(array.take_diagnostics()[0].cause().contains(cycle));
}

#[test]
fn nested_colour_lists_are_read_once_and_to_a_limit() {
    let read = |depth| {
        let lists = compiler(&[("values/v.xml", &format!("<color name='c{depth}'>#00f</color>"))]);
        let lists = (0..depth).fold(lists, |lists, level| {
            let item = format!("<item android:color='@color/c{}'/>", level + 1);
            lists.file(
                &format!("color/c{level}.xml"),
                format!("<selector {}>{item}{item}</selector>", crate::NAMESPACES),
            )
        });
        let resources = open(table(lists));
        Theme::new(&resources).color(id(&resources, "c0"))
    };
    assert_eq!(read(60), Ok(0xff00_00ff));
    assert!(read(70).unwrap_err().to_string().contains("nested over 64 deep"));
}
