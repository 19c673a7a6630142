//! Installing on a running server.

use std::fs;
use std::time::Duration;

use viewloom_system::control::{Command, Subject};

use crate::support::*;

fn version(device: &Device, number: u32) -> Command {
    Command::Install(device.package(
        "t.a",
        number,
        &format!("<application>{MAIN}</application>"),
        &format!("v{number}"),
    ))
}

#[test]
fn an_update_keeps_the_data_an_overlay_changes_resources_and_others_are_told() {
    // PKG-8 PKG-9
    let device = Device::start(&[]);
    let actions = ["ADDED", "REMOVED", "REPLACED"]
        .map(|it| format!(r#"<action a:name="android.intent.action.PACKAGE_{it}"/>"#))
        .concat();
    device.send(version(&device, 1)).unwrap();
    device.install("t.ear", "", &format!(r#"<receiver a:name=".Ear"><intent-filter>{actions}<data a:scheme="package"/></intent-filter></receiver>"#));
    device.open("t.a");
    assert_eq!(device.run("t.a", "motto"), "v1");
    device.send(version(&device, 2)).unwrap();
    device.shows_home();
    device.open("t.a");
    assert_eq!(device.run("t.a", "motto"), "v2");
    device.logs("t.a", "application", 2);

    device
        .send(Command::Install(device.package("t.skin", 1, r#"<overlay a:targetPackage="t.a"/>"#, "dressed")))
        .unwrap();
    device.open("t.a");
    assert_eq!(device.run("t.a", "motto"), "dressed");
    device.send(Command::Enable("t.skin".into(), false)).unwrap();
    device.open("t.a");
    assert_eq!(device.run("t.a", "motto"), "v2");

    device.send(Command::Uninstall("t.a".into())).unwrap();
    assert!(!device.data("t.a").exists() && device.process("t.a").is_none());
    assert!(device.send(Command::Start("t.a".into())).unwrap_err().contains("is not installed"));
    let heard = || {
        device
            .log("t.ear")
            .iter()
            .filter_map(|line| line.strip_prefix("heard PACKAGE_"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    device.until("all is heard", || {
        heard() == "ADDED, REMOVED replacing, ADDED replacing, REPLACED replacing, ADDED, REMOVED, REMOVED"
    });
}

#[test]
fn an_install_that_is_cut_off_leaves_the_old_version_or_the_new_with_its_data() {
    // PKG-6
    let mut device = Device::start(&[]);
    device.send(version(&device, 1)).unwrap();
    device.open("t.a");
    fs::write(device.data("t.a").join("kept"), "still here").unwrap();
    let mut installed = 1;
    for (number, delay) in (2..).zip([0, 4, 12, 30, 300]) {
        let (install, socket) = (version(&device, number), device.folder.path().join("control"));
        let sender = std::thread::spawn(move || viewloom_system::control::send(&socket, &install).is_ok());
        std::thread::sleep(Duration::from_millis(delay));
        signal(device.server.id(), Signal::KILL);
        let is_confirmed = sender.join().unwrap();
        device.restart(Signal::KILL);
        let now = device.rows(Subject::Packages)[1]["version"].as_u64().unwrap() as u32;
        assert!(now == number || (now == installed && !is_confirmed));
        installed = now;
        device.open("t.a");
        assert_eq!(device.run("t.a", "motto"), format!("v{now}"));
        assert_eq!(fs::read_to_string(device.data("t.a").join("kept")).unwrap(), "still here");
        assert_eq!(fs::read_dir(device.folder.path().join("viewloom-system/packages")).unwrap().count(), 1);
    }
}
