//! The real program, started by name through its socket, ended, and started again.

use std::path::{Path, PathBuf};
use std::process::Child;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};
use viewloom_system::control::{Command, Subject, send};

struct Notes {
    process: Child,
    socket: PathBuf,
}

impl Notes {
    fn boot(folder: &Path) -> Self {
        let socket = folder.join("control");
        let mut program = std::process::Command::new(env!("CARGO_BIN_EXE_notes"));
        program.env_clear().env("VIEWLOOM_DISPLAY", "headless").env("VIEWLOOM_DATA", folder);
        let notes = Self { process: program.env("VIEWLOOM_CONTROL", &socket).spawn().unwrap(), socket };
        let mut attempts = (0..3000).inspect(|_| std::thread::sleep(Duration::from_millis(10)));
        assert!(attempts.any(|_| send(&notes.socket, &Command::Dump(Subject::Windows, false)).is_ok()));
        notes
    }

    fn start(&self, name: &str) -> Result<(), String> {
        send(&self.socket, &Command::Start(name.into())).map(drop).map_err(|error| error.to_string())
    }

    /// Each activity's name, task and state.
    fn activities(&self) -> Vec<String> {
        let listing = send(&self.socket, &Command::Dump(Subject::Activities, false)).unwrap();
        let columns = |line: &str| line.split(' ').collect::<Vec<_>>()[1..4].join(" ").replace('"', "");
        String::from_utf8(listing).unwrap().lines().map(columns).collect()
    }
}

impl Drop for Notes {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

#[test]
fn an_activity_is_started_by_name_and_is_there_after_a_shutdown() {
    let folder = tempfile::tempdir().unwrap();
    let mut notes = Notes::boot(folder.path());
    for name in ["org.viewloom.notes/.Settings", "org.viewloom.notes/Settings", "org.viewloom.notes"] {
        notes.start(name).unwrap();
    }
    let expected = ["name=NoteList task=1 state=stopped", "name=Settings task=1 state=resumed"];
    assert_eq!(notes.activities(), expected);
    assert!(notes.start("org.other").unwrap_err().contains("no package \"org.other\""));
    assert!(notes.start("org.viewloom.notes/.Nothing").unwrap_err().contains("\".Nothing\""));

    kill_process(Pid::from_child(&notes.process), Signal::TERM).unwrap();
    assert!(notes.process.wait().unwrap().success());
    // Ended by SIGKILL, and started once more.
    for _ in 0..2 {
        assert_eq!(Notes::boot(folder.path()).activities(), expected);
    }
}
