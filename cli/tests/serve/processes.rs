//! Starting, ranking, killing and bringing back.

use std::fs;
use std::time::Duration;

use viewloom_system::control::{Command, Subject};

use crate::support::*;

#[test]
fn a_killed_app_comes_back_with_its_state_and_a_finished_one_stays_cached() {
    // ACT-42 ACT-47 CTX-60
    let device = Device::start(&[]);
    device.install("t.a", "", "");
    assert_eq!(device.process("t.a"), None);
    device.click("t.a");
    device.click("count 0");
    device.key("HOME");
    device.logs("t.a", "stop", 1);
    device.until("it has reported", || device.rows(Subject::Activities)[0]["state"] == "stopped");
    signal(device.pid("t.a"), Signal::KILL);
    device.open("t.a");
    device.sees("count 1");

    let pid = device.pid("t.a");
    device.run("t.a", "finish");
    device.shows_home();
    assert_eq!(device.process("t.a"), Some((pid, 900)));
    device.open("t.a");
    device.sees("count 0");
    device.logs("t.a", "application", 2);
    device.key("BACK");
    device.shows_home();

    let environment = fs::read(format!("/proc/{pid}/environ")).unwrap();
    let name = environment
        .split(|&byte| byte == 0)
        .find_map(|entry| entry.strip_prefix(b"VIEWLOOM_SERVER="))
        .unwrap();
    let stranger = viewloom::context::binder::Connection::connect(std::str::from_utf8(name).unwrap());
    assert_eq!(stranger.unwrap_err(), viewloom::context::binder::Error::DeadObject);
}

#[test]
fn processes_are_scored_and_the_oldest_cached_ones_go() {
    // ACT-43 ACT-45 ACT-49
    let device = Device::start(&["--max-cached", "1"]);
    let names = ["t.a", "t.b", "t.c", "t.d", "t.e"];
    for name in names {
        device.install(
            name,
            r#"<uses-permission a:name="android.permission.KILL_BACKGROUND_PROCESSES"/>"#,
            "",
        );
        device.open(name);
        if name == "t.a" {
            device.run(name, "serve");
        }
    }
    let scores = || names.map(|name| device.process(name).map(|process| process.1));
    device.until("they are ranked", || scores() == [Some(500), None, Some(900), Some(700), Some(0)]);
    assert_eq!(device.process(SHELL).unwrap().1, -800);
    for victim in ["t.c", "t.e", SHELL] {
        assert_eq!(device.run("t.e", &format!("kill {victim}")), "ok");
    }
    assert_eq!(scores(), [Some(500), None, None, Some(700), Some(0)]);
    assert_eq!(device.rows(Subject::Activities).len(), 6, "killed apps keep their tasks");
}

#[test]
fn short_memory_trims_the_app_in_front_and_kills_the_one_behind() {
    // ACT-43 ACT-46
    let device = Device::start(&["--low-memory", "4000000000"]);
    for name in ["t.a", "t.b", "t.c"] {
        device.install(name, "", "");
        device.open(name);
    }
    device.logs("t.b", "trim Critical", 1);
    assert_eq!(device.process("t.a"), None);
    assert!(device.process(SHELL).is_some());
}

#[test]
fn a_stopped_app_blocks_neither_home_nor_the_bar_and_can_be_closed() {
    // ACT-20 ACT-48
    let device = Device::start(&[]);
    device.install("t.a", "", "");
    device.open("t.a");
    let pid = device.pid("t.a");
    signal(pid, Signal::STOP);
    device.key("HOME");
    device.shows_home();
    signal(pid, Signal::CONT);
    device.open("t.a");
    device.sees("count 0");

    signal(pid, Signal::STOP);
    device.tap(160.0, 200.0);
    device.sees("t.a is not responding");
    device.click("Close app");
    device.shows_home();
    device.until("it is gone", || fs::metadata(format!("/proc/{pid}")).is_err());

    device.open("t.a");
    signal(device.pid("t.a"), Signal::STOP);
    device.tap(160.0, 380.0);
    device.shows_home();
    signal(device.pid("t.a"), Signal::KILL);
}

#[test]
fn a_crash_is_told_of_and_the_system_ui_comes_back() {
    // ACT-48 CTX-58
    let device = Device::start(&[]);
    device.install("t.a", "", "");
    device.open("t.a");
    fs::write(device.data("t.a").join("command"), "panic").unwrap();
    device.key("F1");
    device.sees("t.a has stopped");
    device.click("Open again");
    device.shows("t.a/Main");
    signal(device.pid(SHELL), Signal::KILL);
    let bars = || {
        device
            .rows(Subject::Windows)
            .into_iter()
            .filter(|it| it["type"] == "NAVIGATION_BAR")
            .map(|it| it["pid"].clone())
            .collect::<Vec<_>>()
    };
    device.until("the bars are back", || device.process(SHELL).is_some_and(|(pid, _)| bars() == [pid]));
    device.sees("count 0");
    signal(device.pid("t.a"), Signal::KILL);
    device.sees("apps");
}

/// The server's descriptors, threads and mapped surfaces, and the windows.
fn holdings(device: &Device) -> [usize; 4] {
    let process = format!("/proc/{}", device.server.id());
    let count = |folder| fs::read_dir(format!("{process}/{folder}")).unwrap().count();
    let surfaces = fs::read_to_string(format!("{process}/maps")).unwrap().matches("memfd:surface").count();
    [count("fd"), count("task"), surfaces, device.rows(Subject::Windows).len()]
}

#[test]
fn kills_at_any_moment_leave_nothing_behind() {
    let device = Device::start(&[]);
    device.install("t.a", "", "");
    device.open("t.a");
    signal(device.pid("t.a"), Signal::KILL);
    device.sees("apps");
    let before = holdings(&device);
    let children = format!("/proc/{}/task", device.server.id());
    let app = || {
        let lists = fs::read_dir(&children)
            .unwrap()
            .flatten()
            .filter_map(|task| fs::read_to_string(task.path().join("children")).ok());
        let is_probe = |pid: &u32| {
            fs::read_to_string(format!("/proc/{pid}/stat"))
                .is_ok_and(|it| it.contains("(probe)") && !it.contains(") Z"))
        };
        lists.collect::<String>().split_whitespace().filter_map(|pid| pid.parse().ok()).find(is_probe)
    };
    for round in 0..12 {
        std::thread::scope(|scope| {
            scope.spawn(|| device.send(Command::Start("t.a".into())).unwrap());
            device.until("it starts", || app().is_some());
            std::thread::sleep(Duration::from_millis(round * round));
            signal(app().unwrap(), Signal::KILL);
        });
        device.sees("apps");
    }
    // The system UI may have opened another line or two, each a descriptor and a thread.
    device.until("all is given back", || {
        let now = holdings(&device);
        now[0] <= before[0] + 3 && now[1] <= before[1] + 3 && now[2..] == before[2..]
    });
}
