//! The bars, recents, the panel and the lock screen.

use viewloom_system::control::{Command, Subject};

use crate::support::*;

#[test]
fn recents_lists_tasks_by_last_use_and_opens_or_removes_them() {
    // ACT-38 ACT-39 ACT-41
    let device = Device::start(&[]);
    for name in ["t.a", "t.b"] {
        device.install(name, "", "");
        device.open(name);
    }
    device.run("t.b", "copy shared");
    device.key("APP_SWITCH");
    device.sees("Recent apps");
    assert!(device.find("t.b").unwrap()[1] < device.find("t.a").unwrap()[1] && device.find("Home").is_none());
    device.click("t.a");
    device.shows("t.a/Main");
    device.sees("count 0");
    assert_eq!(device.run("t.a", "paste"), "shared");
    device.tap(240.0, 380.0);
    device.sees("Recent apps");
    device.key("HOME");
    device.sees("apps");
    device.tap(240.0, 380.0);
    device.click("Clear all");
    device.until("they are gone", || {
        device.rows(Subject::Processes).len() == 1 && device.rows(Subject::Activities).len() == 1
    });
}

#[test]
fn a_notification_opens_its_app_keys_set_the_volume_and_the_lock_keeps_home_out() {
    // ACT-18 ACT-38
    let device = Device::start(&[]);
    device.install("t.a", "", "");
    device.open("t.a");
    device.run("t.a", "notify Ready");
    device.tap(80.0, 380.0);
    device.shows_home();
    device.key("VOLUME_UP");
    device.sees("volume");
    device.sees("apps");
    device.tap(160.0, 10.0);
    device.click("Ready");
    device.shows("t.a/Main");
    device.sees("count 0");
    assert_eq!(device.run("t.a", "volume"), "11");

    device.key("POWER");
    device.logs("t.a", "stop", 2);
    device.key("POWER");
    device.sees("Swipe up to unlock");
    device.key("HOME");
    device.tap(160.0, 200.0);
    device.send(Command::Swipe([160.0, 300.0], [160.0, 100.0], 50)).unwrap();
    device.sees("count 0");
}

#[test]
fn an_installed_home_takes_the_launchers_place() {
    // CTX-59
    let device = Device::start(&[]);
    let home = r#"<activity a:name=".Answer"><intent-filter><action a:name="android.intent.action.MAIN"/>
        <category a:name="android.intent.category.HOME"/></intent-filter></activity>"#;
    device.install("t.home", "", home);
    device.key("HOME");
    device.shows("t.home/Answer");
    device.send(Command::Uninstall("t.home".into())).unwrap();
    device.shows_home();
}
