//! Writes `docs/attributes.md` from what the classes really read, and checks that it is up to date.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_context::Clock;
use viewloom_input::{KeyCode, MotionAction};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, LayoutId};
use viewloom_view::Ui;
use viewloom_widget::framework;

const INTRODUCTION: &str = "\
# Attributes

Which of Android's attributes each class acts on. One that it lacks is a warning when a layout is inflated, and in
`viewloom check`. The layouts' own are in [layouts](layouts.md), and those of text in [text](text.md).

A test writes this page by inflating each class with every attribute. To bring it up to date, run
`VIEWLOOM_UPDATE_SNAPSHOTS=1 cargo test -p viewloom-widget --test widgets attributes`.

| Class | Also has those of | Supports | Lacks |
| --- | --- | --- | --- |
";

/// A value of the attribute's format.
fn sample(name: &str) -> String {
    let formats =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../resources/data/attrs.txt")).unwrap();
    let line =
        formats.lines().find(|line| line.split(' ').next() == Some(name)).unwrap_or_else(|| panic!("{name}"));
    let mut words = line.split(' ').skip(1);
    let (formats, named) =
        (words.next().unwrap_or_default(), words.next().and_then(|value| value.split('=').next()));
    let is_picture = ["Drawable", "thumb", "track", "tickMark", "button", "checkMark"]
        .iter()
        .any(|end| name.ends_with(end));
    let plain = [
        ("color", "#123"),
        ("dimension", "2dp"),
        ("boolean", "true"),
        ("integer", "2"),
        ("float", "1"),
        ("string", "x"),
    ];
    let plain = plain.into_iter().find(|(format, _)| formats.contains(format)).map(|(_, value)| value);
    named.or(plain).unwrap_or(if is_picture { "@android:color/black" } else { "@null" }).to_owned()
}

/// The warnings of inflating `class` with all these attributes.
fn warnings(class: &str, attributes: &[(&str, String)]) -> Vec<String> {
    let written: String =
        attributes.iter().map(|(name, value)| format!(r#" android:{name}="{value}""#)).collect();
    let layout =
        format!(r#"<{class} xmlns:android="http://schemas.android.com/apk/res/android"{written} />"#);
    let compiled = Compiler::in_memory().file("layout/it.xml", layout).compile();
    assert_eq!(compiled.diagnostics(), []);
    let resources = framework::resources(Some(compiled.table().clone()), Configuration::default()).unwrap();
    let heard = Rc::new(RefCell::new(Vec::new()));
    let list = Rc::clone(&heard);
    let inflater = framework::inflater(framework::ALL_CLASSES)
        .on_warning(move |warning| list.borrow_mut().push(warning.to_string()));
    let mut ui = Ui::new(Clock::manual());
    let owner = ui.add_owner((), framework::context(&resources, None, Rc::new(inflater.strict(true))));
    ui.update(owner, |_, cx| cx.inflate_detached(resources.find::<LayoutId>("it").unwrap(), None).unwrap());
    heard.take()
}

/// Each class, the class whose attributes it has too, and its own with their values.
fn classes() -> impl Iterator<Item = (&'static str, &'static str, Vec<(&'static str, String)>)> {
    include_str!("attributes.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let mut words = line.split(' ');
        let (class, base) = (words.next().unwrap(), words.next().unwrap());
        let given = |(name, value): (_, &str)| (name, value.to_owned());
        (
            class,
            base,
            words.map(|word| word.split_once('=').map_or_else(|| (word, sample(word)), given)).collect(),
        )
    })
}

#[test]
fn extreme_attributes_and_sizes_never_panic() {
    let extremes =
        [("2147483647", "8388607dp", "3e38"), ("-2147483648", "-8388607dp", "-3e38"), ("0", "0dp", "0")];
    for (class, _, attributes) in classes().filter(|(class, ..)| *class != "View") {
        let lacking = warnings(class, &attributes).concat();
        let attributes = attributes
            .iter()
            .filter(|(name, _)| !lacking.contains(&format!("android:{name} ")) && *name != "entries");
        for ((integer, length, float), side) in extremes
            .into_iter()
            .flat_map(|values| ["wrap_content", "1px", "8388607px"].map(|side| (values, side)))
        {
            let extreme = |value: &str| {
                [("2", integer), ("2dp", length), ("1", float)]
                    .into_iter()
                    .find(|pair| pair.0 == value)
                    .map(|pair| pair.1)
            };
            let written: String = attributes
                .clone()
                .filter_map(|(name, value)| Some(format!(r#" a:{name}="{}""#, extreme(value)?)))
                .collect();
            let is_filled =
                ["Spinner", "ListView", "GridView", "Gallery", "RecyclerView", "ViewPager2"].contains(&class);
            let entries = if is_filled { r#"a:entries="@array/sizes""# } else { "" };
            let views =
                format!(r#"<{class} a:layout_width="{side}" a:layout_height="{side}" {entries}{written} />"#);
            println!("{views}");
            let mut screen = crate::show(&views);
            screen.touch(MotionAction::Down, 0, 0);
            [MotionAction::Move, MotionAction::Up]
                .into_iter()
                .for_each(|action| screen.touch(action, 90, -60));
            [KeyCode::DpadDown, KeyCode::DpadRight, KeyCode::DpadDown]
                .into_iter()
                .for_each(|key| screen.press(key));
            assert!(
                !screen.ui.view(screen.tree.root()).children().any(|view| screen.ui.view(view).is_pressed())
            );
        }
    }
}

#[test]
fn the_page_of_attributes_is_up_to_date() {
    let mut page = INTRODUCTION.to_owned();
    for (class, base, attributes) in classes() {
        let warnings = warnings(class, &attributes).concat();
        let [supported, lacking] = [false, true].map(|lacks| {
            let names = attributes
                .iter()
                .filter(|(name, _)| warnings.contains(&format!("android:{name} has no effect")) == lacks);
            names.map(|(name, _)| format!("`{name}`")).collect::<Vec<_>>().join(", ")
        });
        page += &format!("| {class} | {} | {supported} | {lacking} |\n", base.trim_matches('-'));
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/attributes.md");
    if crate::updates() {
        std::fs::write(path, &page).unwrap();
    }
    assert_eq!(
        std::fs::read_to_string(path).unwrap(),
        page,
        "set VIEWLOOM_UPDATE_SNAPSHOTS=1 to write it again"
    );
}
