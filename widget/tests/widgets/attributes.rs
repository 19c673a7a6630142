//! Writes `docs/attributes.md` from what the classes really read, and checks that it is up to date.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_context::Clock;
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

#[test]
fn the_page_of_attributes_is_up_to_date() {
    let mut page = INTRODUCTION.to_owned();
    for line in include_str!("attributes.txt").lines().filter(|line| !line.starts_with('#')) {
        let mut words = line.split(' ');
        let (class, base) = (words.next().unwrap(), words.next().unwrap());
        let attributes: Vec<_> = words
            .map(|word| {
                word.split_once('=')
                    .map_or_else(|| (word, sample(word)), |(name, value)| (name, value.to_owned()))
            })
            .collect();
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
