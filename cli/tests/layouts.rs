//! `viewloom render` and `viewloom check`.

use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;
use viewloom::graphics::{Bitmap, Color, Size};

const NAMESPACE: &str = r#"xmlns:android="http://schemas.android.com/apk/res/android""#;
const WRAP: &str = r#"android:layout_width="wrap_content" android:layout_height="wrap_content""#;

/// A project with these files under res/, besides a layout `main` and its strings.
fn project(files: &[(&str, &str)]) -> TempDir {
    let usual = [
        (
            "layout/main.xml",
            r#"<FrameLayout NS WRAP><TextView WRAP android:id="@+id/label" android:text="@string/hello" /></FrameLayout>"#,
        ),
        ("values/strings.xml", r#"<resources><string name="hello">Hello</string></resources>"#),
        ("values-fr/strings.xml", r#"<resources><string name="hello">Bonjour</string></resources>"#),
    ];
    let folder = tempfile::tempdir().unwrap();
    for (path, text) in usual.iter().chain(files) {
        let path = folder.path().join("res").join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text.replace("NS", NAMESPACE).replace("WRAP", WRAP)).unwrap();
    }
    folder
}

/// The exit status, standard output and standard error.
fn run(project: &TempDir, line: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_viewloom"));
    let output =
        command.args(line.split(' ')).current_dir(project).env_remove("VIEWLOOM_CONTROL").output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn views(project: &TempDir, arguments: &str) -> Value {
    let (status, stdout, stderr) = run(project, &format!("render res {arguments} --json"));
    assert_eq!((status, stderr.as_str()), (0, ""));
    serde_json::from_str(&stdout).unwrap()
}

#[test]
fn json_has_every_key_for_every_view() {
    let label = json!({"class": "TextView", "id": "label", "frame": [0, 0, 33, 19], "visibility": "visible", "text": "Hello", "lines": ["Hello"], "children": []});
    let root = json!({"class": "FrameLayout", "id": null, "frame": [0, 0, 33, 19], "visibility": "visible", "text": null, "children": [label]});
    assert_eq!(views(&project(&[]), "main"), root);
}

#[test]
fn options_choose_the_configuration_and_a_path_forces_a_variant() {
    let project = project(&[(
        "layout-port/main.xml",
        r#"<merge NS><View android:layout_width="10dp" android:layout_height="10dp" /></merge>"#,
    )]);
    assert_eq!(views(&project, "main --locale fr-FR")["children"][0]["text"], "Bonjour");
    for arguments in
        ["main --size 100x200 --density 320", "res/layout-port/main.xml --size 100x200 --density 320"]
    {
        let root = views(&project, arguments);
        assert_eq!(
            (&root["frame"], &root["children"][0]["frame"]),
            (&json!([0, 0, 100, 200]), &json!([0, 0, 20, 20]))
        );
    }
    assert_eq!(views(&project, "layout-port/main.xml")["children"][0]["class"], "View");
}

#[test]
fn the_theme_is_the_options_then_the_manifests_then_the_frameworks() {
    let red = r##"<resources><style name="Red"><item name="android:windowBackground">#f00</item></style></resources>"##;
    let project = project(&[("values/styles.xml", red)]);
    let corner = |arguments: &str| {
        assert_eq!(run(&project, &format!("render res main --size 64x48 --png out.png{arguments}")).0, 0);
        let picture = Bitmap::decode(&std::fs::read(project.path().join("out.png")).unwrap()).unwrap();
        assert_eq!(picture.size(), Size::new(64, 48));
        picture.pixel(60, 40).unwrap()
    };
    let (day, night) = (corner(""), corner(" --night"));
    assert!(day.to_argb() & 0xff > 0xe0 && night.to_argb() & 0xff < 0x30);
    let old = format!(
        r#"<manifest {NAMESPACE} package="a.b"><uses-sdk android:targetSdkVersion="22" /></manifest>"#
    );
    std::fs::write(project.path().join("AndroidManifest.xml"), old).unwrap();
    assert_eq!(corner(""), night);
    let manifest = format!(
        r#"<manifest {NAMESPACE} package="a.b"><application android:theme="@style/Red" /></manifest>"#
    );
    std::fs::write(project.path().join("AndroidManifest.xml"), manifest).unwrap();
    assert_eq!(
        [corner(""), corner(" --theme Theme.Holo"), corner(" --theme @android:style/Theme.Light")],
        [Color::rgb(0xff0000), night, day]
    );
}

#[test]
fn bad_input_exits_with_1_and_says_where_and_why() {
    let project = project(&[
        ("layout/torn.xml", "<View NS WRAP>\n</Veiw>"),
        ("layout/lost.xml", "<TextView NS WRAP\n android:text=\"@string/helo\" />"),
        ("layout/photo.xml", r#"<ImageView NS WRAP android:src="@drawable/photo" />"#),
        ("layout/map.xml", "<com.x.Map NS WRAP />"),
        ("drawable/photo.png", "not a picture"),
    ]);
    for (line, causes) in [
        ("render res torn", &["res/layout/torn.xml:2:"][..]),
        ("render res lost", &["res/layout/lost.xml:2:2:", "@string/helo", "hello"]),
        ("render res photo --strict", &["photo.png"]),
        ("render res map --strict", &["map.xml:1:1", "com.x.Map"]),
        ("render res mian", &["did you mean \"main\""]),
        ("render res main --theme Nope", &["\"Nope\""]),
        ("render res main --font res/values/strings.xml", &["strings.xml"]),
        ("render res main --png no/such/folder.png", &["no/such/folder.png"]),
        ("render nowhere main", &["nowhere"]),
        ("check nowhere", &["nowhere"]),
        ("dump views", &["VIEWLOOM_CONTROL"]),
    ] {
        let (status, _, stderr) = run(&project, line);
        assert!(
            status == 1 && causes.iter().all(|cause| stderr.contains(cause)),
            "{line}: {status} {stderr}"
        );
    }
    for layout in ["photo", "map"] {
        let (status, _, stderr) = run(&project, &format!("render res {layout}"));
        assert!(status == 0 && stderr.starts_with("warning: "), "{layout}: {stderr}");
    }
    // None of this troubles a layout that does not use it.
    views(&project, "main");
}

#[test]
fn bad_usage_exits_with_2() {
    for line in [
        "render",
        "render res main --size 0x5",
        "render res main --density 0",
        "render res main --locale !",
        "input tap 1 nan",
        "paint",
    ] {
        assert_eq!(run(&project(&[]), line).0, 2, "{line}");
    }
}

#[test]
fn check_lists_every_fault_and_fails_only_on_errors() {
    assert_eq!(run(&project(&[]), "check res"), (0, String::new(), String::new()));
    let idle = ("layout/idle.xml", "<View NS WRAP android:layout_weight=\"1\"\nandroid:text=\"x\" />");
    let (status, stdout, _) = run(&project(&[idle]), "check res");
    assert_eq!(
        (status, stdout.as_str()),
        (0, "res/layout/idle.xml:2:1: warning: android:text has no effect on <View>\n")
    );

    let style = (
        "values/styles.xml",
        "<resources><style name=\"Loud\" parent=\"android:Widget.Button\">\n<item name=\"android:text\">x</item></style></resources>",
    );
    let (_, stdout, _) = run(
        &project(&[style, ("layout/styled.xml", r#"<View NS WRAP style="@style/Loud" />"#)]),
        "check res",
    );
    assert_eq!(stdout, "res/values/styles.xml:2:1: warning: android:text has no effect on <View>\n");

    let faulty =
        [("layout/a.xml", "<View"), ("layout/b.xml", "<FrameLayout NS WRAP>\n<View /></FrameLayout>")];
    let (status, stdout, _) = run(&project(&faulty), "check res");
    assert!(
        status == 1
            && stdout.starts_with("res/layout/a.xml:1:")
            && stdout.contains("b.xml:2:1: <View> needs"),
        "{stdout}"
    );
}

#[test]
fn check_tries_each_file_on_a_device_and_in_a_theme_that_it_is_for() {
    let values = r##"<resources><attr name="mine" format="color" /><style name="Own"><item name="mine">#123</item></style></resources>"##;
    let project = project(&[
        ("values/own.xml", values),
        ("values-sw600dp/gap.xml", r#"<resources><dimen name="gap">4dp</dimen></resources>"#),
        (
            "layout-sw600dp-v21/main.xml",
            r#"<TextView NS WRAP android:padding="@dimen/gap" android:textColor="?attr/mine" />"#,
        ),
    ]);
    assert_eq!(run(&project, "check res"), (0, String::new(), String::new()));
    assert!(matches!(run(&project, "check ."), (1, _, stderr) if stderr.contains("did you mean \"./res\"")));
}

#[test]
fn a_broken_translation_is_reported_in_its_own_locale() {
    let project = project(&[("values-de/strings.xml", "<resources>")]);
    views(&project, "main");
    assert!(
        matches!(run(&project, "render res main --locale de"), (0, _, stderr) if stderr.contains("values-de/strings.xml"))
    );
}
