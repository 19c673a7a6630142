use viewloom_resources::compiler::Compiler;

use crate::{app, assert_one_error, compiler, errors, id, open, png_of};

#[test]
fn misspellings_get_the_nearest_name() {
    for (path, text, expected) in [
        ("layout/a.xml", "<TextVeiw/>", "did you mean TextView?"),
        ("layout/a.xml", "<View android:layout_widht='1dp'/>", "did you mean android:layout_width?"),
        ("layout/a.xml", "<View android:layout_width='match_parnet'/>", "did you mean match_parent?"),
        ("layout/a.xml", "<View android:padding='8'/>", "give a unit, as in 8dp"),
        ("layout/a.xml", "<View android:padding='1e9dp'/>", "must be below 8388608"),
        ("layout/a.xml", "<View android:tag='@strnig/a'/>", "did you mean string?"),
        ("layout/a.xml", "<View android:src='@color/white'/>", "did you mean @android:color/white?"),
        ("layout/a.xml", "<View android:id='@+id/a b'/>", "cannot be a resource's name"),
        ("layout/a.xml", "<View app:needle='1'/>", "declare it with <attr>"),
        ("layouts/a.xml", "<View/>", "did you mean layout?"),
        ("layout-lnad/a.xml", "<View/>", "did you mean land?"),
        ("layout-xxhpdi/a.xml", "<View/>", "did you mean xxhdpi?"),
        ("anim/a.xml", "<set><alpah/></set>", "did you mean alpha?"),
        ("animator/a.xml", "<objectAnimater/>", "did you mean objectAnimator?"),
        ("interpolator/a.xml", "<pathInterpolater/>", "did you mean pathInterpolator?"),
        ("menu/a.xml", "<menu><itme/></menu>", "did you mean item?"),
        ("color/a.xml", "<selector><item android:alpha='1'/></selector>", "needs android:color"),
        ("layout-land-fr/a.xml", "<View/>", "cannot follow \"land\""),
        ("values/a.xml", "<colour name='a'>#fff</colour>", "did you mean color?"),
        ("values/a.xml", "<color name='a'>#12345</color>", "expected a colour"),
        ("values/a.xml", "<integer name='a'>2147483648</integer>", "32-bit integer"),
        ("values/a.xml", "<style name='A.B'/>", "a dotted name implies a parent"),
    ] {
        assert_one_error(compiler(&[(path, text)]), expected);
    }
}

#[test]
fn cycles_are_named() {
    // RES-4
    let include = |name| format!("<FrameLayout><include layout='@layout/{name}'/></FrameLayout>");
    let includes = compiler(&[("layout/a.xml", &include("b")), ("layout/b.xml", &include("a"))]);
    let resources = open(includes.compile().table());
    assert!(resources.layout(id(&resources, "b")).is_err());
    assert_one_error(
        includes,
        "res/layout/a.xml:1:1: a cycle of includes: @layout/a -> @layout/b -> @layout/a",
    );
    for (path, text, expected) in [
        (
            "values/v.xml",
            "<style name='A' parent='A.B'/><style name='A.B'/>",
            "styles: @style/A -> @style/A.B -> @style/A",
        ),
        ("values-fr/v.xml", "<string name='s'>@string/s</string>", "references: @string/s -> @string/s"),
        (
            "drawable/d.xml",
            "<inset android:drawable='@drawable/d'/>",
            "drawables: @drawable/d -> @drawable/d",
        ),
    ] {
        assert_one_error(compiler(&[(path, text)]), expected);
    }
    let (a, b) = (include("a"), include("b"));
    let crossed = [
        ("layout/a.xml", &*b),
        ("layout/b.xml", "<View/>"),
        ("layout-land/a.xml", "<View/>"),
        ("layout-land/b.xml", &a),
    ];
    assert_eq!(errors(compiler(&crossed)), [""; 0]);
}

#[test]
fn nesting_is_limited() {
    let nested = |depth| "<FrameLayout>".repeat(depth) + &"</FrameLayout>".repeat(depth);
    let resources = app(&[("layout/a.xml", &nested(320))]);
    let root = resources.layout(id(&resources, "a")).ok();
    assert_eq!(std::iter::successors(root, |element| element.children().next()).count(), 320);
    assert_one_error(compiler(&[("layout/a.xml", &nested(20_000))]), "limit of 320 levels");
}

#[test]
fn entity_bombs_and_huge_files_are_refused() {
    let document = |entities: &str, body: &str| {
        let text = format!(
            "<!DOCTYPE resources [{entities}]><resources><string name='s'>{body}</string></resources>"
        );
        Compiler::in_memory().file("values/v.xml", text)
    };
    let nested: String =
        (1..12).map(|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(10))).collect();
    assert_one_error(document(&format!("<!ENTITY e0 'ha'>{nested}"), "&e11;"), "expand past");
    assert_one_error(
        document(&format!("<!ENTITY e '{}'>", "a".repeat(50_000)), &"&e;".repeat(50_000)),
        "expand past",
    );
    assert_one_error(document("<!ENTITY e '&e;'>", "&e;"), "refer to themselves");
    assert_one_error(document("<!ENTITY e SYSTEM 'other.xml'>", "&e;"), "malformed XML");
    assert_one_error(Compiler::in_memory().file("xml/a.xml", vec![b' '; (16 << 20) + 1]), "limit of 16 MiB");
}

#[test]
fn unreadable_images_are_reported() {
    let good = png_of(&["gg", "gg"]);
    let mut damaged = good.clone();
    damaged[45] ^= 1;
    for (name, bytes, expected) in [
        ("a.png", b"<html>".to_vec(), "res/drawable/a.png: not a PNG, JPEG, WebP or GIF image"),
        ("a.png", good[..good.len() - 20].to_vec(), "truncated"),
        ("a.png", damaged, "fails its checksum"),
        ("a.png", png_of(&[&"g".repeat(16_385)]), "16385×1"),
        ("a.jpg", b"\xff\xd8\xff\xe0\0\x10JFIF".to_vec(), "JPEG image is truncated"),
        ("a.9.png", good, "at least 3×3"),
        ("a.9.png", png_of(&[".g.", "#g.", "..."]), "pixel 1 of the nine-patch's top border"),
        ("a.9.png", png_of(&[".#.", ".g.", "..."]), "left border marks nothing"),
        ("a.9.png", png_of(&[".#...", "#ggg.", ".#.#."]), "more than one piece"),
    ] {
        assert_one_error(Compiler::in_memory().file(&format!("drawable/{name}"), bytes), expected);
    }
}

#[test]
fn a_diagnostic_stays_on_one_line() {
    let errors = errors(compiler(&[("layout/a\ncargo::rustc-cfg=x.xml", "<View/>")]));
    assert!(errors[0].starts_with("res/layout/a\\ncargo::"), "{errors:?}");
}

#[test]
fn a_misspelt_family_style_is_a_warning() {
    for (parent, meant) in [
        ("Theme.AppCompat.Lihgt", Some("Theme.AppCompat.Light")),
        ("android:Theme.Material.Ligth", Some("Theme.Material.Light")),
        ("Widget.AppCompat.Buton", Some("Widget.AppCompat.Button")),
        ("Base.V7.Theme.AppCompat.Light", None),
        ("Widget.MaterialComponents.TextInputLayout.OutlinedBox.Dense", None),
    ] {
        let compiled =
            compiler(&[("values/v.xml", &format!("<style name='A' parent='{parent}'/>"))]).compile();
        let found: Vec<_> = compiled
            .diagnostics()
            .iter()
            .map(|fault| (fault.is_error(), fault.hint().map(str::to_owned)))
            .collect();
        assert_eq!(found, Vec::from_iter(meant.map(|meant| (false, Some(format!("did you mean {meant}?"))))));
    }
}

#[test]
fn suggestions_stop_but_every_fault_is_reported() {
    let strings: String = (0..500)
        .map(|n| format!("<string name='string_number_{n}'>@string/strong_number_{n}</string>"))
        .collect();
    let errors = errors(compiler(&[("values/v.xml", &strings)]));
    let hinted = errors.iter().filter(|error| error.contains("did you mean")).count();
    assert!(errors.len() == 500 && (50..250).contains(&hinted), "{hinted}");
}
