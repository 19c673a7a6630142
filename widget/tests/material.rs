//! Apps written for Material 2 and 3, on the framework's own theme.

use viewloom_resources::android::attr;
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Theme, TypedArray};
use viewloom_widget::framework;

const RED: u32 = 0xffff_0000;
const GREEN: u32 = 0xff00_ff00;

/// The attributes of `<View attributes/>` under a theme, which at night also sets `colorOnSurface` to green.
fn view(parent: &str, items: &str, attributes: &str, night: bool) -> TypedArray {
    let theme =
        |more| format!("<resources><style name='T' parent='{parent}'>{items}{more}</style></resources>");
    let compiled = Compiler::in_memory()
        .file("values/t.xml", theme(""))
        .file("values-night/t.xml", theme("<item name='colorOnSurface'>#0f0</item>"))
        .file(
            "layout/a.xml",
            format!("<View xmlns:a='http://schemas.android.com/apk/res/android' {attributes}/>"),
        )
        .compile();
    assert!(!compiled.has_errors(), "{:#?}", compiled.diagnostics());
    let resources =
        framework::resources(Some(compiled.table()), Configuration::default().with_night(night)).unwrap();
    let mut theme = Theme::new(&resources);
    theme.apply_style(resources.find("T").unwrap(), true);
    let array = theme.obtain(Some(&resources.layout(resources.find("a").unwrap()).unwrap()), None, None);
    assert!(array.take_diagnostics().iter().chain(theme.diagnostics()).all(|fault| !fault.is_error()));
    array
}

fn plain(attributes: &str) -> TypedArray {
    view("Theme.Material3.DayNight", "", attributes, false)
}

#[test]
fn a_stand_in_applies_wherever_the_theme_has_no_value() {
    let [day, night] =
        [false, true].map(|night| view("Theme.Material3.DayNight", "", "a:color='?colorOnSurface'", night));
    assert_eq!(day.color(attr::color).unwrap(), day.color(attr::textColorPrimary).unwrap());
    assert_eq!(night.color(attr::color), Some(GREEN));
}

#[test]
fn every_colour_role_has_a_colour() {
    let accents = ["Primary", "Secondary", "Tertiary"].map(|group| {
        "# On# #Container On#Container #Fixed #FixedDim On#Fixed On#FixedVariant ".replace('#', group)
    });
    let others = "Error OnError ErrorContainer OnErrorContainer OnBackground Surface OnSurface SurfaceVariant \
        OnSurfaceVariant SurfaceInverse OnSurfaceInverse PrimaryInverse SurfaceDim SurfaceBright SurfaceContainer \
        SurfaceContainerLowest SurfaceContainerLow SurfaceContainerHigh SurfaceContainerHighest Outline \
        OutlineVariant PrimaryVariant SecondaryVariant PrimarySurface OnPrimarySurface";
    for role in (accents.concat() + others).split(' ') {
        assert!(plain(&format!("a:color='?attr/color{role}'")).color(attr::color).is_some(), "{role}");
    }
}

#[test]
fn the_type_scales_have_their_sizes_and_weights() {
    for (style, size, family) in [
        ("@style/TextAppearance.Material3.DisplayLarge", 57, None),
        ("@style/TextAppearance.Material3.TitleLarge", 22, None),
        ("?textAppearanceLabelSmall", 11, Some("sans-serif-medium")),
        ("?textAppearanceHeadline1", 96, Some("sans-serif-light")),
        ("@style/TextAppearance.MaterialComponents.Headline6", 20, Some("sans-serif-medium")),
        ("@style/TextAppearance.MaterialComponents.Body1", 16, None),
        ("@style/TextAppearance.AppCompat.Body1", 14, None),
        ("?textAppearanceCaption", 12, None),
    ] {
        let text = plain(&format!("style='{style}'"));
        let found = (text.pixel_size(attr::textSize), text.string(attr::fontFamily));
        assert_eq!(found, (Some(size), family.map(str::to_owned)), "{style}");
    }
}

#[test]
fn the_brand_colours_reach_the_controls() {
    let items = "<item name='colorPrimary'>#f00</item><item name='colorSecondary'>#0f0</item>";
    let text_button = "style='@style/Widget.Material3.Button.TextButton'";
    for (parent, activated) in [("Theme.Material3.Light", RED), ("Theme.MaterialComponents.DayNight", GREEN)]
    {
        let button = view(parent, items, text_button, false);
        let label = button.theme().obtain_style(button.resource(attr::textAppearance).unwrap());
        assert_eq!(button.color(attr::colorControlActivated), Some(activated));
        assert_eq!(label.color(attr::textColor), Some(RED));
    }
    let accent = |parent, items| view(parent, items, "", false).color(attr::colorAccent).unwrap();
    assert_eq!(accent("Theme.Material3.Light", ""), accent("Theme.AppCompat.Light", items));
}

#[test]
fn each_kind_of_button_has_its_own_face() {
    let styles = [
        "?buttonStyle",
        "?materialButtonOutlinedStyle",
        "?materialIconButtonStyle",
        "@style/Widget.Material3.Button",
    ];
    let faces =
        styles.map(|style| plain(&format!("style='{style}'")).xml(attr::background).unwrap().location());
    assert!((1..faces.len()).all(|at| !faces[..at].contains(&faces[at])), "{faces:?}");
}

#[test]
fn other_library_names_are_only_warnings() {
    let items =
        "<item name='bottomNavigationStyle'>@null</item><item name='elevationOverlayEnabled'>true</item>";
    let attributes = "style='?materialCardViewStyle' a:tag='@string/appbar_scrolling_view_behavior'";
    assert_eq!(view("Theme.Material3.Light", items, attributes, false).string(attr::tag), None);
}
