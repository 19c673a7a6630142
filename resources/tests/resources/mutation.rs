//! Damaged sources and tables must fail with errors, never with a panic or a hang.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use viewloom_resources::android::attr;
use viewloom_resources::{Element, Locale, Qualifiers, ResourceType, Resources, Table, Theme};

use crate::{compiler, open, png_of, table};

const FILES: [(&str, &str); 5] = [
    (
        "values/v.xml",
        r#"<string name="s">"a" <b x="y">%1$5.2f\u00e9</b></string><dimen name="d">1.5dp</dimen>
        <attr name="e"><enum name="x" value="1"/></attr><plurals name="p"><item quantity="other">%d</item></plurals>
        <array name="a"><item>@string/s</item><item>50%</item></array><style name="T" parent="Theme.AppCompat"/>
        <style name="T.U"><item name="e">x</item><item name="android:color">#123</item></style>"#,
    ),
    ("values-fr-land/v.xml", r#"<string name="s">é</string>"#),
    (
        "layout/l.xml",
        r#"<View style="@style/T.U" android:id="@+id/i" android:background="@color/c"><View android:text="@string/s"
        android:padding="@dimen/d" android:src="?android:color"/></View>"#,
    ),
    (
        "color/c.xml",
        r#"<selector><item android:state_pressed="true" android:color="?android:color"/></selector>"#,
    ),
    (
        "AndroidManifest.xml",
        r#"<manifest package="p"><application><activity android:name=".A"/></application></manifest>"#,
    ),
];

static TABLE: LazyLock<Table> =
    LazyLock::new(|| table(compiler(&FILES).file("drawable/n.9.png", nine_patch())));

fn nine_patch() -> Vec<u8> {
    png_of(&[".#..", "#gg#", ".#r."])
}

fn mutated(original: &[u8], edits: &[(Index, u8)]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    edits.iter().for_each(|(at, byte)| bytes[at.index(original.len())] = *byte);
    bytes
}

fn read_element(theme: &Theme, element: &Element) -> String {
    let array = theme.obtain(Some(element), Some(attr::buttonStyle), None);
    let attrs = element.attributes().filter_map(|attribute| attribute.id());
    let values: Vec<_> =
        attrs.map(|a| (array.text(a), array.pixel_size(a), array.drawable(a), array.id(a))).collect();
    let children: String = element.children().map(|child| read_element(theme, &child)).collect();
    format!("{values:?}{:?}{:?}{children}", array.take_diagnostics(), array.unread())
}

/// Everything that can be read, errors included.
fn read_all(resources: &Resources) -> String {
    let mut theme = Theme::new(resources);
    resources
        .entries(ResourceType::Style)
        .iter()
        .filter_map(|id| id.typed())
        .for_each(|style| theme.apply_style(style, true));
    let activities: Vec<_> = resources.manifest().activities().map(|activity| activity.name()).collect();
    let mut read = format!("{activities:?}{:?}", resources.assets());
    for id in ResourceType::ALL.iter().flat_map(|&resource_type| resources.entries(resource_type)) {
        let all = (
            resources.name(id),
            resources.variants(id).map(|variant| variant.drawable(&theme)).collect::<Vec<_>>(),
            id.typed().map(|id| (resources.text(id), resources.format(id, &[1.5.into()]))),
            id.typed().map(|id| resources.quantity_string(id, i64::MIN, &[1.into()])),
            id.typed().map(|id| resources.array(id)),
            resources.xml(id).map(|root| read_element(&theme, &root)),
        );
        read += &format!("{all:?}");
    }
    read
}

fn edits(bytes: impl Strategy<Value = u8>) -> impl Strategy<Value = Vec<(Index, u8)>> {
    prop::collection::vec((any::<Index>(), bytes), 1..5)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, failure_persistence: None, rng_seed: RngSeed::Fixed(4), ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_table_reads_the_same_twice(edits in edits(prop_oneof![any::<u8>(), 0..30_u8, Just(255)])) {
        if let Ok(table) = Table::from_bytes(mutated(TABLE.as_bytes(), &edits)) {
            let resources = open(TABLE.clone()).with_overlay(table.clone());
            prop_assert_eq!(read_all(&resources), read_all(&resources));
            prop_assert!(!read_all(&open(table)).is_empty());
        }
    }

    #[test]
    fn damaged_xml_still_gives_a_sound_table(
        which in 0..FILES.len(),
        edits in edits(prop::sample::select(b"<>/\"'&;@?+*:.|\\%#-09ae \n\xc3".to_vec())),
    ) {
        let text = String::from_utf8_lossy(&mutated(FILES[which].1.as_bytes(), &edits)).into_owned();
        let mut files = FILES;
        files[which].1 = &text;
        let compiled = compiler(&files).compile();
        prop_assert!(compiled.diagnostics().iter().all(|fault| fault.location().line() > 0));
        prop_assert!(!read_all(&open(compiled.table())).to_lowercase().contains("damaged"));
    }

    #[test]
    fn a_damaged_nine_patch_is_reported(edits in edits(any::<u8>())) {
        let bytes = mutated(&nine_patch(), &edits);
        prop_assert_eq!(bytes != nine_patch(), compiler(&[]).file("drawable/n.9.png", bytes).compile().has_errors());
    }

    #[test]
    fn any_locale_that_parses_prints_as_itself(text in "(b\\+|[a-z]{2}|[-+_@.]|r[A-Z]{2}|Latn|419|é|sw|dp|x){0,6}") {
        if let Ok(locale) = text.parse::<Locale>() {
            prop_assert_eq!(locale.to_string().parse(), Ok(locale));
        }
        prop_assert_eq!(text.parse::<Qualifiers>().is_ok(), text.to_ascii_uppercase().parse::<Qualifiers>().is_ok());
    }
}
