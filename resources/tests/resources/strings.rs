use viewloom_resources::{FormatArg, ResourceError, StyledText, Value};

use crate::{app, assert_one_error, compiler, id, in_locale};

fn text(source: &str) -> StyledText {
    let resources = app(&[("values/v.xml", &format!(r#"<string name="s">{source}</string>"#))]);
    resources.text(id(&resources, "s")).unwrap()
}

#[test]
fn quotes_escapes_and_white_space() {
    for (source, expected) in [
        ("  a   b\r\n  c  ", "a b c"),
        (r#""  a  'b' " c"#, "  a  'b'  c"),
        (r#"\@x \\ \q \u00e9\u0020\u0020\t\n\"\'"#, "@x \\ q é  \t\n\"'"),
        (r"\uD83D\uDE00", "😀"),
        (" a <b> b </b> c ", " a  b  c "),
        (r#" a <xliff:g id="n"> %s </xliff:g> c "#, "a %s c"),
        ("<![CDATA[ <b>x  y</b> ]]> z", "<b>x y</b> z"),
        ("a <!-- note --> b&#160;&#160;c", "a b\u{a0}\u{a0}c"),
        ("@", "@"),
        ("123", "123"),
    ] {
        assert_eq!(text(source).as_str(), expected, "{source}");
    }
    assert_one_error(compiler(&[("values/v.xml", r#"<string name="s">it's</string>"#)]), "apostrophe");
    assert_one_error(compiler(&[("values/v.xml", r#"<string name="s">\u12g4</string>"#)]), "hexadecimal");
}

#[test]
fn attributes_keep_quotes_and_spaces() {
    let resources = app(&[("layout/a.xml", r#"<TextView android:text=" it's  &quot;x&quot;\n"/>"#)]);
    let root = resources.layout(id(&resources, "a")).unwrap();
    assert_eq!(root.attributes().next().unwrap().value(), Ok(Value::String(" it's  \"x\"\n".into())));
}

#[test]
fn markup_becomes_spans() {
    let styled = text(r#"é <b>bold <font color="red">red</font></b>"#);
    let spans: Vec<_> = styled
        .spans()
        .iter()
        .map(|span| (span.tag(), &styled.as_str()[span.range()], span.attribute("color")))
        .collect();
    assert_eq!(spans, [("b", "bold red", None), ("font", "red", Some("red"))]);
}

#[test]
fn format_arguments() {
    let format = |locale, pattern: &str, arguments: &[FormatArg<'_>]| {
        let resources = app(&[("values/v.xml", &format!(r#"<string name="s">{pattern}</string>"#))]);
        in_locale(&resources, locale).format(id(&resources, "s"), arguments)
    };
    assert_eq!(format("en", "%2$s %1$03d%% %1$+d", &[7.into(), "x".into()]).unwrap(), "x 007% +7");
    assert_eq!(
        format("en", "%-3s|%3S|%#x", &["a".into(), "b".into(), (-1).into()]).unwrap(),
        "a  |  B|0xffffffff"
    );
    let numbers = [2.5.into(), 9.995.into(), 1234.5.into()];
    assert_eq!(format("en", "%.0f %.2f %.2e", &numbers).unwrap(), "3 10.00 1.23e+03");
    assert_eq!(format("de", "%,.1f", &[(-1234567.25).into()]).unwrap(), "-1.234.567,3");
    for pattern in ["%2$s", "%d", "50%", "%999999999999999999999s", "%0$s", "%y"] {
        assert!(
            matches!(format("en", pattern, &["a".into()]), Err(ResourceError::Format { .. })),
            "{pattern}"
        );
    }
}

#[test]
fn plurals_follow_cldr() {
    let forms = ["zero", "one", "two", "few", "many", "other"]
        .map(|form| format!(r#"<item quantity="{form}">{form}</item>"#));
    let all = app(&[("values/v.xml", &format!(r#"<plurals name="p">{}</plurals>"#, forms.concat()))]);
    let plurals = id(&all, "p");
    for (locale, expected) in [
        ("en", "other one other other other other other other"),
        ("fr", "one one other other other other other many"),
        ("ja", "other other other other other other other other"),
        ("ru", "many one few many many one few many"),
        ("pl", "many one few many many many few many"),
        ("cs", "other one few other other other other other"),
        ("lv", "zero one other other zero one other zero"),
        ("ar", "zero one two few many many few other"),
    ] {
        let resources = in_locale(&all, locale);
        let form = |n| String::from(resources.quantity_text(plurals, n).unwrap());
        assert_eq!([0, 1, 2, 5, 11, 21, 103, 1_000_000].map(form).join(" "), expected, "{locale}");
    }
}

#[test]
fn a_missing_quantity_falls_back_on_other() {
    let resources =
        app(&[("values/v.xml", r#"<plurals name="p"><item quantity="other">%d items</item></plurals>"#)]);
    assert_eq!(resources.quantity_string(id(&resources, "p"), 1, &[1.into()]).unwrap(), "1 items");
}
