use std::fs;
use std::process::Command;

use viewloom_resources::Build;

use crate::NAMESPACES;

/// The shapes that generated code expects of viewloom.
const STAND_IN: &str = r#"
#[allow(dead_code)]
mod __r {
    macro_rules! ids { ($($name:ident)*) => {$(
        pub struct $name<B = ()>(pub u32, std::marker::PhantomData<B>);
        impl<B> $name<B> { pub const fn from_raw(n: u32) -> Self { Self(n, std::marker::PhantomData) } }
    )*} }
    ids!(Id AttrId StringId LayoutId);
    macro_rules! views { ($($name:ident)*) => {$(#[derive(Clone, Copy, Debug)] pub struct $name;)*} }
    views!(AnyView PlainView Button TextView FrameLayout ListView ViewStub Dial InflateError);
    #[derive(Clone, Copy, Debug)]
    pub struct Handle<T>(pub T);
    pub struct Inflated<'a>(&'a ());
    impl Inflated<'_> {
        pub fn required<T>(&self, _: Id) -> Result<Handle<T>, InflateError> { Err(InflateError) }
        pub fn optional<T>(&self, _: Id) -> Option<Handle<T>> { None }
    }
    pub trait Binding: Sized { fn bind(views: &Inflated<'_>) -> Result<Self, InflateError>; }
    pub struct ViewClass;
    impl ViewClass { pub const fn of<T>(_: &str) -> Self { Self } }
    pub struct Package;
    impl Package { pub const fn new(_: &str, _: &'static [u8], _: &'static [ViewClass]) -> Self { Self } }
}
use __r::*;
include!("viewloom_r.rs");
"#;

/// Generates `R`, and has rustc check `user` against it with warnings denied. Gives the generated code.
fn check(files: &[(&str, &str)], user: &str) -> String {
    let dir = tempfile::tempdir().unwrap();
    for (path, text) in files {
        let path = dir.path().join("res").join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text.replacen(' ', &format!(" {NAMESPACES} "), 1)).unwrap();
    }
    let build = Build::new().crate_path("crate").map_view("com.example.Dial", "crate::Dial");
    let diagnostics = build.generate(dir.path(), "my_app", dir.path());
    assert!(!diagnostics.iter().any(|fault| fault.is_error()), "{diagnostics:#?}");
    fs::write(dir.path().join("user.rs"), format!("{STAND_IN}{user}")).unwrap();
    let output = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "-Dwarnings", "user.rs"])
        .current_dir(dir.path())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    fs::read_to_string(dir.path().join("viewloom_r.rs")).unwrap()
}

#[test]
fn awkward_names_compile() {
    // RES-3, RES-13
    let names = [
        "type", "self", "self_", "crate", "super", "Self", "_", "a.b", "a_b", "a-b", "größe", "gen", "__r",
        "None",
    ];
    let strings = names.map(|name| format!("<string name='{name}'>x</string>")).concat();
    let styleable =
        "<declare-styleable name='Dial'><attr name='max'/><attr name='android:max'/></declare-styleable>";
    let views = names.map(|name| format!("<View android:id='@+id/{name}'/>")).concat();
    check(
        &[
            ("values/v.xml", &format!("<resources >{strings}{styleable}</resources>")),
            ("layout/self.xml", &format!("<merge >{views}</merge>")),
            ("layout/option.xml", "<View />"),
            ("layout/result.xml", "<View />"),
            ("layout/a_1.xml", "<View />"),
            ("layout/a1.xml", "<View />"),
            ("layout/_2.xml", "<View />"),
        ],
        "pub const NAMES: [StringId; 4] = [R::string::r#type, R::string::crate_, R::string::a_b, R::string::a_b_];
         pub const LAYOUT: LayoutId<R::views::Self_> = R::layout::self_;
         const _: () = assert!(R::styleable::Dial[0].0 == R::styleable::Dial_max.0 && R::styleable::Dial_max.0 == R::attr::max.0);
         const _: () = assert!(R::styleable::Dial[1].0 == R::styleable::Dial_android_max.0);",
    );
}

#[test]
fn handles_have_the_types_that_all_variants_agree_on() {
    let shared = "<Button android:id='@+id/add'/><include android:id='@+id/header' layout='@layout/bar'/>
        <include android:id='@+id/unused' layout='@layout/parts'/><com.example.Dial android:id='@+id/dial'/>
        <ViewStub android:id='@+id/stub' android:layout='@layout/main' android:inflatedId='@+id/later'/>
        <View android:id='@+id/list'/><a.Unknown android:id='@android:id/list'/>";
    let main = |more| format!("<FrameLayout >{shared}{more}</FrameLayout>");
    let code = check(
        &[
            ("layout/main.xml", &main("<Button android:id='@+id/mixed'/>")),
            ("layout-land/main.xml", &main("<TextView android:id='@+id/mixed'/><Button android:id='@+id/extra'/>")),
            ("layout/bar.xml", "<FrameLayout android:id='@+id/replaced'><TextView android:id='@+id/title'/></FrameLayout>"),
            ("layout/parts.xml", "<merge ><Button android:id='@+id/twice'/><Button android:id='@+id/twice'/></merge>"),
        ],
        "pub fn all() -> R::views::Main {
            R::views::Main {
                add: Handle(Button), header: Handle(FrameLayout), title: Handle(TextView), twice: Handle(Button),
                dial: Handle(Dial), stub: Handle(ViewStub), list: Handle(PlainView), android_list: Handle(AnyView),
                mixed: Handle(AnyView), extra: Some(Handle(Button)),
            }
        }",
    );
    assert_eq!(code.matches("ViewClass::of").count(), 6);
}

#[test]
fn a_package_needs_no_resources() {
    assert!(check(&[], "pub const APP: Package = R::PACKAGE;").contains("Package::new(\"my_app\""));
}

#[test]
fn including_a_framework_layout_links_the_list_that_it_has() {
    let code = check(
        &[("layout/main.xml", r#"<merge ><include layout="@android:layout/list_content" /></merge>"#)],
        "const _: ListView = ListView;",
    );
    assert!(code.contains(r#"of::<__r::ListView>("ListView")"#), "{code}");
}
