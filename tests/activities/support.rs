//! Activities that do as a test says, and an app that tells what happened to them.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::sync::Mutex;

use viewloom::activity::{ActivityResult, ActivityState, Call};
use viewloom::graphics::{PixelFormat, Size};
use viewloom::prelude::*;
use viewloom::resources::compiler::Compiler;
use viewloom::testing::{Journal, TestApp};
use viewloom::view::Package;
use viewloom::widget::framework::R;
use viewloom::wm::DisplayOptions;

/// What a probe can be told to do within one of its callbacks.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Trick {
    Panic,
    Finish,
    StartD,
}

thread_local! {
    static TRICKS: RefCell<Vec<(&'static str, &'static str, Trick)>> = const { RefCell::new(Vec::new()) };
    static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Keeps the log of every thread.
struct Recorder(Mutex<Vec<String>>);

static LOG: Recorder = Recorder(Mutex::new(Vec::new()));

impl log::Log for Recorder {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        let line = record.args().to_string();
        self.0.lock().unwrap().push(line);
    }

    fn flush(&self) {}
}

/// The warnings and errors that mention `text`. All tests share the log, so it must be one test's alone.
pub(crate) fn logged(text: &str) -> Vec<String> {
    LOG.0.lock().unwrap().iter().filter(|line| line.contains(text)).cloned().collect()
}

/// Has the next call of `callback` on a probe of this name play a trick.
pub(crate) fn arrange(name: &'static str, callback: &'static str, trick: Trick) {
    TRICKS.with_borrow_mut(|tricks| tricks.push((name, callback, trick)));
}

pub(crate) fn play<T: Activity>(cx: &mut Cx<T>, name: &str, callback: &str) {
    let due = TRICKS.with_borrow_mut(|tricks| {
        tricks
            .extract_if(.., |trick| (trick.0, trick.1) == (name, callback))
            .map(|trick| trick.2)
            .collect::<Vec<_>>()
    });
    for trick in due {
        match trick {
            Trick::Panic => fail(),
            Trick::Finish => cx.finish(),
            Trick::StartD => cx.start::<D>(0),
        }
    }
}

/// Unwinds without printing anything.
pub(crate) fn fail() -> ! {
    std::panic::resume_unwind(Box::new("on purpose"))
}

pub(crate) fn note(text: impl ToString) {
    NOTES.with_borrow_mut(|notes| notes.push(text.to_string()));
}

/// What has been noted since this was last asked.
pub(crate) fn notes() -> Vec<String> {
    NOTES.take()
}

macro_rules! probes {
    ($($name:ident $(: |$declaration:ident| $declare:expr)?;)*) => {$(
        #[derive(Default)]
        pub(crate) struct $name {
            pub(crate) number: u32,
        }

        impl Start for $name {
            type Args = u32;

            fn new(number: u32) -> Self {
                Self { number }
            }

            fn on_new_args(&mut self, _: &mut Cx<Self>, number: u32) {
                self.number = number;
            }
        }

        impl Returns for $name {
            type Output = String;
        }

        impl Activity for $name {
            $(fn declare($declaration: &mut Declaration) { $declare; })?

            fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()> {
                self.number = saved.and_then(|saved| saved.get("number")).unwrap_or(self.number);
                cx.on_result::<B>(|_, _, output| note(format!("{} got {output:?}", stringify!($name))));
                let label = cx.create::<TextView>();
                cx.edit(label).set_text(stringify!($name));
                cx.set_content(label)?;
                play(cx, stringify!($name), "create");
                Ok(())
            }

            fn on_activity_result(&mut self, _: &mut Cx<Self>, code: u32, result: ActivityResult) {
                let data = result.data.and_then(|data| data.extra::<i32>("n"));
                note(format!("{} got {code} {:?} {data:?}", stringify!($name), result.code));
            }

            fn on_save_instance_state(&mut self, cx: &mut Cx<Self>, state: &mut Bundle) {
                state.put("number", self.number);
                play(cx, stringify!($name), "save");
            }

            probes!(@tricks $name: on_start "start", on_resume "resume", on_pause "pause", on_stop "stop", on_destroy "destroy");
        }
    )*};
    (@tricks $name:ident: $($method:ident $callback:literal),*) => {$(
        fn $method(&mut self, cx: &mut Cx<Self>) {
            play(cx, stringify!($name), $callback);
        }
    )*};
}

fn accepts(action: &str) -> IntentFilter {
    IntentFilter::new(action).with_category(Intent::CATEGORY_DEFAULT)
}

probes! {
    A;
    B;
    C;
    D;
    Top: |it| it.launch_mode = LaunchMode::SingleTop;
    Task: |it| it.launch_mode = LaunchMode::SingleTask;
    Alone: |it| it.launch_mode = LaunchMode::SingleInstance;
    X: |it| it.task_affinity = "x".into();
    Y: |it| it.task_affinity = "y".into();
    Loose: |it| it.task_affinity.clear();
    Rover: |it| (it.task_affinity, it.allow_task_reparenting) = ("x".into(), true);
    Tidy: |it| it.clear_task_on_launch = true;
    Once: |it| it.finish_on_task_launch = true;
    Brief: |it| it.no_history = true;
    Floating: |it| it.theme = Some(R::style::Theme_Dialog);
    Home: |it| it.set_home();
    OtherHome: |it| it.set_home();
    Flexible: |it| it.config_changes = ConfigChanges::ORIENTATION | ConfigChanges::SCREEN_SIZE;
    Upright: |it| it.screen_orientation = viewloom::wm::ScreenOrientation::Portrait;
    Viewer: |it| it.filters.push(accepts("view"));
    Reader: |it| it.filters.push(accepts("view"));
    Pager: |it| it.filters.push(accepts("view"));
}

/// Resources of this manifest's `<application>` content, and these files.
pub(crate) fn package(application: &str, files: &[(&str, &str)]) -> Package {
    let folder = tempfile::tempdir().unwrap();
    let manifest = folder.path().join("AndroidManifest.xml");
    let namespace = r#"xmlns:android="http://schemas.android.com/apk/res/android""#;
    std::fs::write(
        &manifest,
        format!(r#"<manifest {namespace} package="org.test">{application}</manifest>"#),
    )
    .unwrap();
    let compiler = files.iter().fold(Compiler::in_memory().manifest(manifest), |compiler, (path, text)| {
        compiler.file(path, text.replace("NAMESPACE", namespace))
    });
    let compiled = compiler.compile();
    assert!(!compiled.has_errors(), "{:?}", compiled.diagnostics());
    Package::new(
        "org.test",
        compiled.table().as_bytes().to_vec().leak(),
        viewloom::widget::framework::ALL_CLASSES,
    )
}

/// An app that opens with `T`.
pub(crate) fn app<T: Activity + Default>() -> App {
    App::without_resources().activity::<T>()
}

pub(crate) struct Run {
    app: TestApp,
    pub(crate) journal: Journal,
}

/// Starts the app on a small screen.
pub(crate) fn run(app: App) -> Run {
    _ = log::set_logger(&LOG);
    log::set_max_level(log::LevelFilter::Warn);
    TRICKS.take();
    notes();
    let journal = Journal::default();
    let display = DisplayOptions::headless(Size::new(320, 240), PixelFormat::Rgb565);
    let app = app.configure(|options| options.display = display).instrument(journal.clone());
    Run { app: app.test().unwrap(), journal }
}

impl Run {
    /// Has the topmost `T` do something, and lets that take effect.
    pub(crate) fn from<T: Activity, R>(&mut self, act: impl FnOnce(&mut Cx<T>) -> R) -> R {
        let result = self.update(|_: &mut T, cx| act(cx));
        self.flush();
        result
    }

    pub(crate) fn go<From: Activity, To: Start<Args = u32>>(&mut self, flags: IntentFlags) {
        self.from::<From, _>(|cx| cx.start_activity(Launch::of::<To>(0).with_flags(flags))).unwrap();
    }

    pub(crate) fn push<From: Activity, To: Start<Args = u32>>(&mut self) {
        self.go::<From, To>(IntentFlags::empty());
    }

    pub(crate) fn finish<T: Activity>(&mut self) {
        self.from::<T, _>(|cx| cx.finish());
    }

    /// Every call since this was last asked, as `A.create A.start`.
    pub(crate) fn all_calls(&self) -> String {
        let short = |call: &Call| call.to_string().replace(".on_", ".").replace("_instance_state", "");
        self.journal.take().iter().map(short).collect::<Vec<_>>().join(" ")
    }

    /// The same, without those that only accompany others.
    pub(crate) fn calls(&self) -> String {
        let all = self.all_calls();
        all.split(' ')
            .filter(|call| !call.contains(".post_") && !call.contains(".user_"))
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// As `A B | C`.
    pub(crate) fn stack(&self) -> String {
        let activities = self.activities();
        let names = |task: &[viewloom::activity::ActivityInfo]| {
            task.iter().map(|it| it.name).collect::<Vec<_>>().join(" ")
        };
        activities
            .chunk_by(|below, above| below.task == above.task)
            .map(names)
            .collect::<Vec<_>>()
            .join(" | ")
    }

    pub(crate) fn states(&self) -> Vec<ActivityState> {
        self.activities().iter().map(|activity| activity.state).collect()
    }

    pub(crate) fn number<T: Activity>(&mut self, read: impl FnOnce(&T) -> u32) -> u32 {
        self.update(|activity: &mut T, _| read(activity))
    }
}

impl Deref for Run {
    type Target = TestApp;

    fn deref(&self) -> &TestApp {
        &self.app
    }
}

impl DerefMut for Run {
    fn deref_mut(&mut self) -> &mut TestApp {
        &mut self.app
    }
}
