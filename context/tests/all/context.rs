//! Contexts and their services.

use std::rc::Rc;

use viewloom_context::{Context, Storage, StorageError};
use viewloom_resources::android::attr;
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Resources, Theme};

use crate::Log;

fn app() -> Context {
    let values = r#"<resources>
        <dimen name="gap">8dp</dimen>
        <style name="Base"><item name="android:lines">1</item><item name="android:ems">2</item></style>
        <style name="Overlay"><item name="android:ems">3</item></style>
    </resources>"#;
    let compiled =
        Compiler::in_memory().package_name("com.example.scale").file("values/all.xml", values).compile();
    Context::new(Theme::new(&Resources::new(None, Some(compiled.table()), Configuration::default())))
}

#[test]
fn a_context_gives_its_package_and_storage() {
    // CTX-23
    let folder = tempfile::tempdir().unwrap();
    assert!(matches!(app().files_dir(), Err(StorageError::NoDataFolder)));
    let context = app().with_service(Rc::new(Storage::new(folder.path())));
    assert_eq!(context.package_name(), "com.example.scale");
    assert_eq!(context.files_dir().unwrap().path(), folder.path().join("files"));
    assert_eq!(context.cache_dir().unwrap().path(), folder.path().join("cache"));
    context.shared_preferences("settings").unwrap().edit().put("tare", 3).apply();
    assert_eq!(context.shared_preferences("settings").unwrap().get("tare"), Some(3));
}

#[test]
fn components_share_the_application_and_keep_their_own_services() {
    // CTX-24, CTX-26
    let application = app().with_service(Rc::new("shared"));
    let [first, second] =
        [1, 2].map(|n: u8| Context::default().with_service(Rc::new(n)).with_application(&application));
    assert_eq!([first.service(), second.service()], [Some(Rc::new(1_u8)), Some(Rc::new(2))]);
    assert!(Rc::ptr_eq(&first.service::<&str>().unwrap(), &second.application_context().service().unwrap()));
    assert_eq!(first.application_context().service::<u8>(), None);
    assert_eq!(first.package_name(), "com.example.scale");
}

#[test]
fn the_configuration_decides_what_a_resource_resolves_to() {
    // CTX-25
    let base = app();
    let dense = base.resources().with_configuration(Configuration::for_screen(800, 480, 320));
    let gap = |context: Context| {
        (context.resources().pixel_size(context.resources().find("gap").unwrap()).unwrap(), context.dp(8.0))
    };
    assert_eq!(gap(base.with_service(Rc::new(()))), (8, 8));
    assert_eq!(gap(base.with_base_theme(Theme::new(&dense))), (16, 16));
}

#[test]
fn a_wrapper_changes_one_thing_and_leaves_its_base_alone() {
    // CTX-27, CTX-28
    let plain = app().with_service(Rc::new(1_u8)).with_service(Rc::new('a'));
    let style = |name| plain.resources().find(name).unwrap();
    let base = plain.with_theme(style("Base"));
    let wrapper = base.with_theme(style("Overlay")).with_service(Rc::new(2_u8));
    let seen = |context: &Context| {
        let theme = context.theme().obtain(None, None, None);
        let services = (*context.service::<u8>().unwrap(), *context.service::<char>().unwrap());
        (theme.int(attr::lines), theme.int(attr::ems), services)
    };
    assert_eq!(seen(&wrapper), (Some(1), Some(3), (2, 'a')));
    assert_eq!(seen(&base), (Some(1), Some(2), (1, 'a')));
}

struct Port(Log);
struct Scale(Rc<Port>);

impl Drop for Port {
    fn drop(&mut self) {
        self.0.add("-port");
    }
}

impl Drop for Scale {
    fn drop(&mut self) {
        self.0.0.add("-scale");
    }
}

#[test]
fn a_service_is_made_once_when_first_needed_from_the_application() {
    // CTX-33, CTX-34, CTX-35
    let (application, log) = (app(), Log::default());
    let activity = app().with_application(&application).with_service(Rc::new('a'));
    let (registry, heard) = (application.registry(), log.clone());
    registry.register(|context| Scale(context.service().unwrap())).unwrap();
    let port = move |context: &Context| {
        heard.add(format!("+port {:?}", context.service::<char>()));
        Port(heard.clone())
    };
    registry.register(port.clone()).unwrap();
    assert!(activity.registry().register(port).unwrap_err().to_string().contains("Port"));
    assert_eq!((log.take().as_str(), activity.service::<u8>()), ("", None));

    assert!(Rc::ptr_eq(&activity.service::<Scale>().unwrap(), &application.service().unwrap()));
    assert_eq!(log.take(), "+port None");
    registry.clear();
    assert_eq!(log.take(), "-scale -port");
    assert!(activity.service::<Scale>().is_none());
}

#[test]
fn a_service_that_needs_itself_gets_none() {
    let context = Context::default();
    context.registry().register(|context| context.service::<bool>().is_none()).unwrap();
    assert_eq!(context.service(), Some(Rc::new(true)));
}
