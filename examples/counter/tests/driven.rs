//! The real program, driven through its control socket.

use std::io::{Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::{UnixListener, UnixStream};
use std::path::Path;
use std::process::{Child, Command as Process};
use std::time::Duration;

use viewloom::graphics::{Bitmap, Size};
use viewloom_system::control::{Command, ControlError, Subject, send};

fn counter(variables: &[(&str, &str)]) -> Process {
    let mut process = Process::new(env!("CARGO_BIN_EXE_counter"));
    process.env_clear().env("VIEWLOOM_DISPLAY", "headless:320x240").envs(variables.iter().copied());
    process
}

/// Ends the program even if the test fails.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

fn start(socket: &Path) -> Running {
    let running = Running(counter(&[]).env("VIEWLOOM_CONTROL", socket).spawn().unwrap());
    let answers = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        UnixStream::connect(socket).is_ok()
    });
    assert!(answers);
    running
}

fn total(socket: &Path) -> String {
    let views = String::from_utf8(send(socket, &Command::Dump(Subject::Views, false)).unwrap()).unwrap();
    views.lines().find(|line| line.contains("#total")).unwrap().rsplit('"').nth(1).unwrap().to_owned()
}

#[test]
fn each_command_returns_once_its_effect_is_on_screen() {
    let folder = tempfile::tempdir().unwrap();
    let socket = folder.path().join("control");
    // Left by a program that was killed.
    drop(UnixListener::bind(&socket).unwrap());
    let mut app = start(&socket);
    assert_eq!(socket.metadata().unwrap().permissions().mode() & 0o777, 0o600);

    let picture = || Bitmap::decode(&send(&socket, &Command::Screenshot).unwrap()).unwrap();
    let before = picture();
    for (command, expected) in [
        (Command::Tap([160.0, 120.0]), "1"),
        (Command::Swipe([160.0, 120.0], [160.0, 0.0], 20), "1"),
        (Command::Key("DPAD_DOWN".into()), "1"),
        (Command::Text("a\n \n".into()), "4"),
        (Command::Key("BACK".into()), "4"),
    ] {
        send(&socket, &command).unwrap();
        assert_eq!(total(&socket), expected, "{command:?}");
    }
    assert!(before.size() == Size::new(320, 240) && before != picture());

    for bad in [
        Command::Tap([320.0, 0.0]),
        Command::Key("NO_SUCH_KEY".into()),
        Command::Swipe([0.0; 2], [0.0; 2], u32::MAX),
    ] {
        assert!(matches!(send(&socket, &bad), Err(ControlError::Refused(_))), "{bad:?}");
    }
    let (mut stream, mut answer) = (UnixStream::connect(&socket).unwrap(), String::new());
    stream.write_all(b"\xff{\n").and_then(|()| stream.read_to_string(&mut answer)).unwrap();
    assert!(answer.starts_with("error that is not a command"), "{answer}");

    let second = counter(&[]).env("VIEWLOOM_CONTROL", &socket).output().unwrap();
    assert!(String::from_utf8_lossy(&second.stderr).contains("another app") && total(&socket) == "4");

    let pid = rustix::process::Pid::from_child(&app.0);
    rustix::process::kill_process(pid, rustix::process::Signal::TERM).unwrap();
    assert!(app.0.wait().unwrap().success() && !socket.exists());
}

#[test]
fn a_bad_environment_is_named_and_exits_with_1() {
    for (name, value, cause) in [
        ("VIEWLOOM_DISPLAY", "crt", "VIEWLOOM_DISPLAY"),
        ("VIEWLOOM_DISPLAY", "fbdev:/no/such/fb", "/no/such/fb"),
        ("VIEWLOOM_SIMD", "of", "VIEWLOOM_SIMD"),
        ("VIEWLOOM_LOCALE", "!", "VIEWLOOM_LOCALE"),
        ("VIEWLOOM_CONTROL", "Cargo.toml", "not a socket"),
    ] {
        let output = counter(&[(name, value)]).output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && stderr.contains(cause), "{stderr}");
    }
}
