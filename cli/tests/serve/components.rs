//! One app's use of another's activities, services, providers and receivers, and what is refused.

use std::fs;

use viewloom_system::control::Command;

use crate::support::*;

const ANSWER: &str = r#"<activity a:name=".Answer"><intent-filter><action a:name="probe.ANSWER"/>
    <category a:name="android.intent.category.DEFAULT"/></intent-filter></activity>"#;

#[test]
fn a_result_comes_back_across_apps_and_the_user_chooses_among_several() {
    // ACT-4 ACT-5 ACT-6 ACT-37 PKG-19
    let mut device = Device::start(&[]);
    device.install("t.a", "", "");
    device.install("t.b", "", ANSWER);
    device.open("t.b");
    device.open("t.a");
    assert!(device.run("t.a", "start probe.NOTHING").contains("no activity matches"));
    device.run("t.a", "start probe.ANSWER");
    device.shows("t.b/Answer");
    device.tap(160.0, 200.0);
    device.shows("t.a/Main");
    assert_eq!(device.log("t.a").iter().rev().take(2).collect::<Vec<_>>(), ["resume", "result 7 Custom(42)"]);

    device.install("t.c", "", ANSWER);
    device.run("t.a", "start probe.ANSWER");
    device.click("always");
    device.click("t.c");
    device.shows("t.c/Answer");
    signal(device.pid("t.c"), Signal::KILL);
    device.logs("t.a", "result 7 Canceled", 1);

    device.restart(Signal::TERM);
    device.open("t.a");
    device.run("t.a", "start probe.ANSWER");
    device.shows("t.c/Answer");
    device.key("BACK");
    device.shows("t.a/Main");
    fs::write(device.data("t.a").join("intrude"), "").unwrap();
    device.key("HOME");
    device.logs("t.a", "intruded Ok(())", 1);
    device.shows_home();
}

#[test]
fn services_providers_and_receivers_start_their_app_and_know_their_caller() {
    // ACT-44 CTX-43 CTX-53 CTX-60
    let device = Device::start(&[]);
    device.install("t.a", "", "");
    device.install(
        "t.b",
        "",
        r#"<service a:name=".Desk" a:exported="true"/><provider a:name=".Words" a:authorities="probe.words" a:exported="true"/>
        <receiver a:name=".Ear"><intent-filter><action a:name="probe.PING"/></intent-filter></receiver>"#,
    );
    device.open("t.a");
    device.run("t.a", "bind t.b/.Desk");
    device.logs("t.a", "connected Some(true)", 1);
    assert_eq!(device.process("t.b").unwrap().1, 0);
    signal(device.pid("t.b"), Signal::KILL);
    device.logs("t.a", "connected None", 1);
    device.logs("t.a", "connected Some(true)", 2);
    device.run("t.a", "unbind");
    device.logs("t.b", "service destroyed", 1);
    assert_eq!(device.process("t.b").unwrap().1, 900);

    assert_eq!(
        ["insert one", "insert two", "query"].map(|command| device.run("t.a", command)),
        ["ok", "ok", "one,two"]
    );
    device.run("t.a", "broadcast probe.PING");
    device.logs("t.b", "heard PING", 1);
    device.logs("t.a", "registered PING", 1);
}

#[test]
fn what_is_not_exported_or_not_permitted_is_refused_and_floods_are_cut_off() {
    // CTX-33 PKG-10 PKG-11 PKG-12
    let device = Device::start(&[]);
    device.install(
        "t.b",
        r#"<permission a:name="t.USE" a:protectionLevel="dangerous"/>"#,
        r#"<activity a:name=".Answer"/><service a:name=".Desk" a:exported="true" a:permission="t.USE"/>
        <provider a:name=".Words" a:authorities="probe.words" a:exported="true" a:writePermission="t.USE"/>"#,
    );
    device.install("t.a", r#"<uses-permission a:name="t.USE"/><uses-permission a:name="android.permission.STATUS_BAR_SERVICE"/>"#, "");
    device.open("t.b");
    device.open("t.a");
    for (command, refusal) in [
        ("start t.b/.Answer", "is not exported"),
        ("bind t.b/.Desk", "needs the permission t.USE"),
        ("insert word", "needs the permission t.USE"),
        ("window 2000", "INTERNAL_SYSTEM_WINDOW"),
        ("window 2038", "SYSTEM_ALERT_WINDOW"),
        ("window 2037", "display 0"),
        ("service statusbar", "STATUS_BAR_SERVICE"),
        ("offer mine", "only a system package"),
        ("kill t.b", "KILL_BACKGROUND_PROCESSES"),
        ("broadcast android.intent.action.BOOT_COMPLETED", "only the system"),
    ] {
        let answer = device.run("t.a", command);
        assert!(answer.starts_with("error: ") && answer.contains(refusal), "{command}: {answer}");
    }
    assert_eq!(device.run("t.a", "query"), "");
    if rustix::process::geteuid().is_root() {
        assert!(device.run("t.a", "read ../t.b/log").contains("Permission denied"));
    }
    device.run("t.a", "request t.USE");
    device.click("Allow");
    device.logs("t.a", "settled", 1);
    assert_eq!(device.run("t.a", "insert word"), "ok");
    assert_eq!(device.run("t.a", "flood"), "50 1023 true true");

    device.send(Command::Grant("t.a".into(), "t.USE".into(), false)).unwrap();
    assert_eq!(device.process("t.a"), None);
    device.shows("t.b/Main");
    device.click("count 0");
    device.sees("count 1");
}
