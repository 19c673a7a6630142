//! Reading keyboard layouts.

use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Diagnostic};
use viewloom_widget::{Keyboard, framework};

fn load(tag: &str, rows: &str, mode: Option<&str>) -> Result<Keyboard, Diagnostic> {
    let xml = format!(
        r#"<{tag} xmlns:a="http://schemas.android.com/apk/res/android" a:keyHeight="10%p">{rows}</{tag}>"#
    );
    let table = Compiler::in_memory().file("xml/keys.xml", xml).compile().table();
    let resources = framework::resources(Some(table), Configuration::for_screen(800, 480, 160)).unwrap();
    let context = framework::context(&resources, None, Default::default());
    Keyboard::load(&context, resources.find("keys").unwrap(), mode.and_then(|name| resources.find(name)))
}

// IME-26
#[test]
fn rows_have_keys_with_codes_and_labels_and_belong_to_modes() {
    let rows = r#"<Row><Key a:keyLabel="é" /><Key a:codes="50, 97,98" a:keyLabel="2" a:popupCharacters="c" /></Row>
        <Row a:keyboardMode="@+id/web" a:keyHeight="20px"><Key a:codes="-5" a:keyOutputText=".org" a:isRepeatable="true" /></Row>"#;
    let (plain, web) = (load("Keyboard", rows, None).unwrap(), load("Keyboard", rows, Some("web")).unwrap());
    let keys: Vec<_> = plain.keys().iter().map(|key| (key.code, key.alternatives.as_str())).collect();
    assert_eq!((keys, plain.height(), web.height()), (vec![(233, ""), (50, "abc")], 48, 68));
    assert!(web.keys()[2].repeats && web.keys()[2].text.as_deref() == Some(".org"));
}

#[test]
fn a_faulty_layout_is_refused_with_its_place() {
    let many = format!("<Row>{}</Row>", "<Key />".repeat(1025));
    for (tag, rows, cause) in [
        ("menu", "", "not <menu>"),
        ("Keyboard", r#"<Row><Key a:codes="1,x" /></Row>"#, "\"1,x\""),
        ("Keyboard", &many, "at most 1024"),
    ] {
        let fault = load(tag, rows, None).unwrap_err().to_string();
        assert!(fault.contains("keys.xml:1") && fault.contains(cause), "{fault}");
    }
}
