//! A server in a folder of its own, and packages of the probe.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command as Program};
use std::time::{Duration, Instant};

pub(crate) use rustix::process::Signal;
use rustix::process::{Pid, kill_process};
use serde_json::Value;
use viewloom_system::control::{self, Command, Subject};

pub(crate) const VIEWLOOM: &str = env!("CARGO_BIN_EXE_viewloom");
pub(crate) const SHELL: &str = "org.viewloom.shell";
pub(crate) const MAIN: &str = r#"<activity a:name=".Main"><intent-filter><action a:name="android.intent.action.MAIN"/>
    <category a:name="android.intent.category.LAUNCHER"/></intent-filter></activity>"#;

pub(crate) struct Device {
    pub(crate) folder: tempfile::TempDir,
    pub(crate) server: Child,
}

pub(crate) fn signal(pid: u32, signal: Signal) {
    kill_process(Pid::from_raw(pid as i32).unwrap(), signal).unwrap();
}

fn spawn(folder: &Path, arguments: &[&str]) -> Child {
    let mut server = Program::new(VIEWLOOM);
    server
        .arg("serve")
        .args(arguments)
        .env("VIEWLOOM_DISPLAY", "headless:320x400")
        .env("VIEWLOOM_FONTS", "/none");
    server.env("VIEWLOOM_LOCALE", "en-US").env("VIEWLOOM_LOG", "off");
    server.env("VIEWLOOM_DATA", folder).env("VIEWLOOM_CONTROL", folder.join("control")).spawn().unwrap()
}

impl Device {
    pub(crate) fn start(arguments: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        // The probe reads its own resources by path, as whichever user it runs.
        fs::set_permissions(folder.path(), fs::Permissions::from_mode(0o711)).unwrap();
        let device = Self { server: spawn(folder.path(), arguments), folder };
        device.until("it is up", || device.send(Command::Dump(Subject::Windows, true)).is_ok());
        device
    }

    pub(crate) fn restart(&mut self, how: Signal) {
        signal(self.server.id(), how);
        assert_eq!(self.server.wait().unwrap().success(), how == Signal::TERM);
        self.server = spawn(self.folder.path(), &[]);
        self.until("it is up", || self.send(Command::Dump(Subject::Windows, true)).is_ok());
    }

    pub(crate) fn send(&self, command: Command) -> Result<String, String> {
        let answer = control::send(&self.folder.path().join("control"), &command);
        answer.map(|bytes| String::from_utf8_lossy(&bytes).into_owned()).map_err(|error| error.to_string())
    }

    /// Packages the probe with this inside its `<manifest>`, where `a:` stands for `android:`.
    pub(crate) fn package(&self, name: &str, version: u32, manifest: &str, motto: &str) -> PathBuf {
        let project = self.folder.path().join(format!("{name}-{version}"));
        fs::create_dir_all(project.join("res/values")).unwrap();
        fs::write(
            project.join("res/values/strings.xml"),
            format!(r#"<resources><string name="motto">{motto}</string></resources>"#),
        )
        .unwrap();
        let namespace = r#"xmlns:android="http://schemas.android.com/apk/res/android""#;
        let text = format!(
            r#"<manifest {namespace} package="{name}" a:versionCode="{version}">{manifest}</manifest>"#
        );
        fs::write(project.join("AndroidManifest.xml"), text.replace(" a:", " android:")).unwrap();
        let mut package = Program::new(VIEWLOOM);
        package.arg("package").arg(&project).arg("--out").arg(project.join("out"));
        if !manifest.contains("<overlay") {
            package.arg("--program").arg(probe());
        }
        let output = package.output().unwrap();
        assert_eq!(
            String::from_utf8_lossy(&output.stdout).trim(),
            name,
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        project.join("out")
    }

    /// Installs the probe with these declarations before and inside its `<application>`.
    pub(crate) fn install(&self, name: &str, before: &str, components: &str) {
        let manifest = format!(r#"{before}<application a:label="{name}">{MAIN}{components}</application>"#);
        self.send(Command::Install(self.package(name, 1, &manifest, "plain"))).unwrap();
    }

    pub(crate) fn open(&self, name: &str) {
        self.send(Command::Start(name.into())).unwrap();
    }

    pub(crate) fn key(&self, name: &str) {
        self.send(Command::Key(name.into())).unwrap();
    }

    pub(crate) fn tap(&self, x: f32, y: f32) {
        self.send(Command::Tap([x, y])).unwrap();
    }

    pub(crate) fn dump(&self, subject: Subject) -> Value {
        self.send(Command::Dump(subject, true))
            .map_or(Value::Null, |text| serde_json::from_str(&text).unwrap())
    }

    pub(crate) fn rows(&self, subject: Subject) -> Vec<Value> {
        self.dump(subject).as_array().unwrap().clone()
    }

    /// The middle of the focused window's view that has this text or id.
    pub(crate) fn find(&self, label: &str) -> Option<[f32; 2]> {
        fn search(view: &Value, label: &str, [x, y]: [f32; 2]) -> Option<[f32; 2]> {
            let edge = |index: usize| view["frame"][index].as_f64().unwrap_or_default() as f32;
            if view["visibility"] != "visible" {
                return None;
            }
            let own = (view["text"] == label || view["id"] == label)
                .then(|| [x + (edge(0) + edge(2)) / 2.0, y + (edge(1) + edge(3)) / 2.0]);
            own.or_else(|| {
                view["children"]
                    .as_array()?
                    .iter()
                    .find_map(|child| search(child, label, [x + edge(0), y + edge(1)]))
            })
        }
        let window = self.rows(Subject::Windows).into_iter().find(|window| window["focused"] == true)?;
        search(
            &self.dump(Subject::Views),
            label,
            [0, 1].map(|axis| window["frame"][axis].as_f64().unwrap() as f32),
        )
    }

    #[track_caller]
    pub(crate) fn sees(&self, label: &str) {
        self.until(label, || self.find(label).is_some());
    }

    #[track_caller]
    pub(crate) fn click(&self, label: &str) {
        self.sees(label);
        // A key that nothing takes returns once the window has come to rest.
        self.key("UNKNOWN");
        self.send(Command::Tap(self.find(label).unwrap())).unwrap();
    }

    /// Waits until this is the resumed activity, as `package/Name`.
    #[track_caller]
    pub(crate) fn shows(&self, activity: &str) {
        let is_it = |row: &Value| {
            format!("{}/{}", row["package"].as_str().unwrap(), row["name"].as_str().unwrap()) == activity
        };
        self.until(activity, || {
            self.rows(Subject::Activities).last().is_some_and(|top| is_it(top) && top["state"] == "resumed")
        });
    }

    #[track_caller]
    pub(crate) fn shows_home(&self) {
        self.shows(&format!("{SHELL}/Launcher"));
    }

    pub(crate) fn process(&self, name: &str) -> Option<(u32, i64)> {
        let row = self.rows(Subject::Processes).into_iter().find(|row| row["package"] == name)?;
        Some((row["pid"].as_u64()? as u32, row["score"].as_i64()?))
    }

    pub(crate) fn pid(&self, name: &str) -> u32 {
        self.process(name).unwrap().0
    }

    pub(crate) fn data(&self, name: &str) -> PathBuf {
        self.folder.path().join("viewloom-system/data").join(name)
    }

    pub(crate) fn log(&self, name: &str) -> Vec<String> {
        fs::read_to_string(self.data(name).join("log"))
            .unwrap_or_default()
            .lines()
            .map(str::to_owned)
            .collect()
    }

    #[track_caller]
    pub(crate) fn logs(&self, name: &str, line: &str, times: usize) {
        self.until(line, || self.log(name).iter().filter(|logged| *logged == line).count() == times);
    }

    /// Has the probe in front, which is this one, carry out a command.
    #[track_caller]
    pub(crate) fn run(&self, name: &str, command: &str) -> String {
        let answers = || {
            self.log(name)
                .into_iter()
                .filter_map(|line| Some(line.strip_prefix("= ")?.to_owned()))
                .collect::<Vec<_>>()
        };
        let before = answers().len();
        fs::write(self.data(name).join("command"), command).unwrap();
        self.key("F1");
        self.until(command, || answers().len() > before);
        answers().remove(before)
    }

    #[track_caller]
    pub(crate) fn until(&self, what: &str, mut holds: impl FnMut() -> bool) {
        let deadline = Instant::now() + Duration::from_secs(40);
        while !holds() {
            assert!(
                Instant::now() < deadline,
                "never {what:?}; there is {} {}",
                self.dump(Subject::Activities),
                self.dump(Subject::Windows)
            );
            std::thread::sleep(Duration::from_millis(20));
        }
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        signal(self.server.id(), Signal::TERM);
        let _ = self.server.wait();
    }
}

/// Stripped where that can be done, since every install copies it.
fn probe() -> &'static Path {
    static PROBE: std::sync::OnceLock<PathBuf> = std::sync::OnceLock::new();
    PROBE.get_or_init(|| {
        let (built, stripped) = (
            Path::new(VIEWLOOM).with_file_name("examples/probe"),
            Path::new(env!("CARGO_TARGET_TMPDIR")).join("probe"),
        );
        assert!(built.exists(), "run `cargo build -p viewloom-cli --example probe` first");
        let is_stripped = Program::new("strip")
            .arg("-o")
            .args([&stripped, &built])
            .status()
            .is_ok_and(|status| status.success());
        if is_stripped { stripped } else { built }
    })
}
