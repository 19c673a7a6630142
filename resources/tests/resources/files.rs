use std::fs;

use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, DrawableSource, FontSource, Table, TableError, Theme};

use crate::{app, assert_one_error, compiler, id, open, png_of, table};

#[test]
fn files_as_people_save_them_read_alike() {
    let clean = "<resources>\n<string name=\"s\">\"café\nau lait\"</string>\n</resources>\n";
    let utf16 =
        |text: &str, encode: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(encode).collect::<Vec<u8>>();
    let declared = |encoding| format!("<?xml version='1.0' encoding='{encoding}'?>{clean}");
    let entity = format!("<!DOCTYPE resources [<!ENTITY drink 'café'>]>{}", clean.replace("café", "&drink;"));
    for bytes in [
        format!("\u{feff}{clean}").into_bytes(),
        clean.replace('\n', "\r\n").into_bytes(),
        format!("\n  {}\0", declared("utf-16")).into_bytes(),
        utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes),
        utf16(&declared("UTF-16"), u16::to_be_bytes),
        declared("windows-1252").chars().map(|c| c as u8).collect(),
        entity.into_bytes(),
    ] {
        let resources = open(table(Compiler::in_memory().file("values/s.xml", bytes)));
        assert_eq!(resources.string(id(&resources, "s")).unwrap(), "café\nau lait");
    }
    let undeclared: Vec<u8> = clean.chars().map(|c| c as u8).collect();
    assert_one_error(Compiler::in_memory().file("values/s.xml", undeclared), "s.xml:2:22: not valid UTF-8");
}

#[test]
fn a_folder_on_disk_with_its_litter() {
    // RES-1
    let dir = tempfile::tempdir().unwrap();
    let layout = r#"<View xmlns:a="http://schemas.android.com/apk/res/android"
        xmlns:t="http://schemas.android.com/tools" a:alpha="1" t:text="@nothing/here"/>"#;
    for (path, contents) in [
        ("res/layout/main.xml", layout),
        ("res/layout/main.xml~", "<"),
        ("res/layout/main.xml.bak", "<"),
        ("res/layout/.main.xml.swp", "<"),
        ("res/.DS_Store", "<"),
        ("res/drawable/Thumbs.db", "<"),
        ("res/raw/notes.xml", "<raw"),
        ("res/font/mono.otf", "OTTO"),
        ("assets/help/en.txt", "Help"),
        ("assets/help.txt", "Index"),
    ] {
        let path = dir.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    let compiled = Compiler::new(dir.path().join("res")).compile();
    assert_eq!(compiled.diagnostics(), []);
    assert!(!String::from_utf8_lossy(compiled.table().as_bytes()).contains(dir.path().to_str().unwrap()));
    let r = &open(compiled.table());
    let root = r.layout(id(r, "main")).unwrap();
    assert_eq!((root.attributes().len(), root.location().to_string()), (1, "res/layout/main.xml:1:1".into()));
    assert_eq!(r.raw(id(r, "notes")).unwrap().bytes(), b"<raw");
    assert!(matches!(r.font(id(r, "mono")), Ok(FontSource::File(file)) if file.bytes() == b"OTTO"));
    assert_eq!(r.asset("help/en.txt").unwrap().bytes(), b"Help");
    assert_eq!(r.assets().iter().map(|asset| asset.path()).collect::<Vec<_>>(), ["help.txt", "help/en.txt"]);
    assert!(r.asset("../res/raw/notes.xml").is_err());
    assert_one_error(Compiler::new(dir.path().join("absent")), "cannot read the folder");
}

#[test]
fn images_carry_their_density() {
    // RES-9
    let paths = ["drawable/a.png", "drawable-xhdpi/a.png", "drawable-nodpi/b.png", "mipmap-hdpi/c.9.png"];
    let image = png_of(&[".#.", "#g.", ".r."]);
    let compiler = paths.iter().fold(Compiler::in_memory(), |compiler, path| compiler.file(path, &*image));
    let resources = open(table(compiler)).with_configuration(Configuration::for_screen(800, 480, 240));
    let found = ["a", "b", "c"].map(|name| match Theme::new(&resources).drawable(id(&resources, name)) {
        DrawableSource::Image(file) if file.bytes() == image => (file.density(), file.is_nine_patch()),
        other => panic!("{other:?}"),
    });
    assert_eq!(found, [(Some(320), false), (None, false), (Some(240), true)]);
}

#[test]
fn activities_inherit_from_the_application() {
    // RES-15, PKG-1, PKG-2
    let manifest = r#"<manifest package="a.b"><application android:label="@string/name" android:theme="@style/App">
        <activity android:name=".Main" android:configChanges="locale|fontWeightAdjustment"><intent-filter>
            <action android:name="android.intent.action.MAIN"/><category android:name="android.intent.category.LAUNCHER"/>
        </intent-filter></activity>
        <activity android:name="c.Other" android:label="Other" android:theme="@style/Own"/></application></manifest>"#;
    let values = r#"<string name="name">Name</string><style name="App"/><style name="Own"/>"#;
    let resources = app(&[("AndroidManifest.xml", manifest), ("values/v.xml", values)]);
    let manifest = resources.manifest();
    assert_eq!((manifest.package(), manifest.supports_rtl()), ("a.b", false));
    let activities: Vec<_> =
        manifest.activities().map(|a| (a.name(), a.label().unwrap(), a.theme(), a.is_launcher())).collect();
    assert_eq!(activities[0], ("a.b.Main".into(), "Name".into(), resources.find("App"), true));
    assert_eq!(activities[1], ("c.Other".into(), "Other".into(), resources.find("Own"), false));
    let bare = open(table(compiler(&[]).package_name("bare"))).manifest();
    assert_eq!((bare.package(), bare.theme(), bare.supports_rtl()), ("bare", None, true));
}

#[test]
fn a_table_is_checked_when_opened() {
    let mut bytes = table(compiler(&[])).as_bytes().to_vec();
    assert_eq!(Table::from_bytes(bytes.clone()).unwrap().package_name(), "app");
    assert_eq!(Table::from_bytes(bytes[..bytes.len() - 1].to_vec()).unwrap_err(), TableError::Length);
    bytes[4] = 9;
    assert_eq!(Table::from_bytes(bytes).unwrap_err(), TableError::Version(9));
    assert_eq!(Table::from_static(b"").unwrap_err(), TableError::NotATable);
}
