use viewloom_resources::{ConfigError, Configuration, Dimension, Locale, Qualifiers, Unit};

use crate::{app, id, in_locale};

fn best<'a>(device: &Configuration, folders: &[&'a str]) -> Option<&'a str> {
    let variants: Vec<Qualifiers> = folders.iter().map(|folder| folder.parse().unwrap()).collect();
    device.best_match(&variants).map(|at| folders[at])
}

#[test]
fn qualifiers_come_in_order() {
    // RES-6
    let all = "mcc310-mnc00-b+sr+Latn-ldrtl-sw1dp-w2dp-h3dp-large-long-round-widecg-highdr-land-car-night-hdpi-\
        finger-keyssoft-qwerty-navhidden-dpad-800x480-v21";
    assert!(all.parse::<Qualifiers>().is_ok());
    assert_eq!("land-fr".parse::<Qualifiers>(), Err(ConfigError::Order("fr".into(), "land".into())));
    assert!("land-port".parse::<Qualifiers>().is_err());
    assert_eq!("landscape".parse::<Qualifiers>(), Err(ConfigError::UnknownQualifier("landscape".into())));
    assert_eq!("hdpi".parse::<Qualifiers>(), "HDPI-v4".parse());
}

#[test]
fn contradicting_variants_are_discarded() {
    // RES-7
    let device = Configuration::default();
    assert_eq!(best(&device, &["port", "fr", "sw481dp", "xlarge", "v30", "night", "mcc310"]), None);
    assert_eq!(best(&device, &["xxxhdpi"]), Some("xxxhdpi"));
    assert_eq!(best(&device, &["sw480dp-large-v29"]), Some("sw480dp-large-v29"));
}

#[test]
fn precedence_beats_count() {
    // RES-8
    let device = Configuration::for_screen(480, 800, 160);
    assert_eq!(best(&device, &["port-finger", "en", ""]), Some("en"));
    assert_eq!(best(&device, &["en-port", "en-rUS"]), Some("en-rUS"));
    assert_eq!(best(&device, &["sw320dp", "sw480dp", "sw400dp"]), Some("sw480dp"));
    assert_eq!(best(&device, &["v21", "v11"]), Some("v21"));
    assert_eq!(best(&device, &["small", ""]), Some(""));
    assert_eq!(best(&device, &["keyssoft", "keysexposed", ""]), Some("keyssoft"));
}

#[test]
fn locales_fall_back_by_script_and_region() {
    let on =
        |locale: &str, folders| best(&Configuration::default().with_locale(locale.parse().unwrap()), folders);
    assert_eq!(on("en-US", &["en-rGB", ""]), Some(""));
    assert_eq!(on("en-NZ", &["en-rUS", "en-rAU", "en-rGB", ""]), Some("en-rGB"));
    assert_eq!(on("es-AR", &["b+es+419", "es"]), Some("b+es+419"));
    assert_eq!(on("zh-HK", &["zh-rTW", "zh-rCN", "zh"]), Some("zh-rTW"));
    assert_eq!(on("sr_RS@latin", &["b+sr+Latn", "sr"]), Some("b+sr+Latn"));
    assert_eq!(on("he_IL.UTF-8", &["iw", ""]), Some("iw"));
    assert_eq!("C.UTF-8".parse(), Ok(Locale::default()));
    assert!("english".parse::<Locale>().is_err());
    assert!(Configuration::default().with_locale("ar".parse().unwrap()).is_rtl());
}

#[test]
fn density_favours_scaling_down() {
    // RES-9
    let at = |dpi, folders| best(&Configuration::for_screen(800, 480, dpi), folders);
    assert_eq!(at(240, &["anydpi", "hdpi"]), Some("anydpi"));
    assert_eq!(at(240, &["mdpi", "hdpi", "xhdpi"]), Some("hdpi"));
    assert_eq!(at(240, &["xhdpi", "mdpi"]), Some("xhdpi"));
    assert_eq!(at(170, &["mdpi", "xhdpi"]), Some("mdpi"));
    assert_eq!((at(160, &["mdpi", ""]), at(120, &["", "mdpi"])), (Some("mdpi"), Some("")));
}

#[test]
fn dimensions_round_as_on_android() {
    // RES-10
    let device = Configuration::for_screen(800, 480, 240).with_font_scale(2.0);
    let both = |value, unit| {
        let dimension = Dimension::new(value, unit);
        (dimension.pixel_size(&device), dimension.pixel_offset(&device))
    };
    assert_eq!([both(1.0, Unit::Dp), both(-1.0, Unit::Dp)], [(2, 1), (-2, -1)]);
    assert_eq!([both(0.1, Unit::Dp), both(-0.1, Unit::Px), both(0.0, Unit::Dp)], [(1, 0), (-1, 0), (0, 0)]);
    assert_eq!([both(10.0, Unit::Sp), both(1.0, Unit::In)], [(30, 30), (240, 240)]);
    // In Android's fixed point 1.3 is a little less, and five times that is below 6.5.
    let resources = app(&[("values/v.xml", r#"<dimen name="d">1.3dp</dimen>"#)]);
    let resources = resources.with_configuration(Configuration::for_screen(800, 480, 800));
    assert_eq!(resources.pixel_size(id(&resources, "d")), Ok(6));
}

#[test]
fn a_new_configuration_affects_only_later_lookups() {
    // RES-11
    let english = app(&[
        ("values/v.xml", r#"<string name="yes">Yes</string>"#),
        ("values-fr/v.xml", r#"<string name="yes">Oui</string>"#),
    ]);
    let yes = id(&english, "yes");
    assert_eq!(english.string(yes).unwrap(), "Yes");
    assert_eq!(in_locale(&english, "fr-CA").string(yes).unwrap(), "Oui");
    assert_eq!(english.string(yes).unwrap(), "Yes");
}
