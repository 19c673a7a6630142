//! The app that the tests of `viewloom serve` install under several manifests.
//!
//! It appends what happens to it to `log` in its data folder. F1 carries out the line in `command` there.

mod abuse;
mod commands;

use std::io::Write;
use std::path::Path;

use viewloom::activity::{ActivityResult, TrimLevel};
use viewloom::context::binder::{self, Binder};
use viewloom::prelude::*;
use viewloom::remote::{Binding, RemoteService, SystemCx};
use viewloom::resources::Table;
use viewloom::view::Package;

/// The working folder is the data folder.
fn log(line: impl std::fmt::Display) {
    let mut file = std::fs::File::options().create(true).append(true).open("log").expect("a log");
    file.write_all(format!("{line}\n").as_bytes()).expect("room");
}

viewloom::context::interface! {
    trait Greeter as GreeterProxy = "probe.Greeter" {
        fn callers_pid() -> u32;
    }
}

#[derive(Default)]
struct Main {
    count: u32,
    binding: Option<Binding>,
}

impl Activity for Main {
    fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()> {
        self.count = saved.and_then(|saved| saved.get("count")).unwrap_or(0);
        let button = cx.create::<Button>();
        cx.edit(button).set_text(format!("count {}", self.count));
        cx.on_click(button, move |this, cx| {
            this.count += 1;
            cx.edit(button).set_text(format!("count {}", this.count));
        });
        cx.register_receiver(IntentFilter::new("probe.PING"), |_, _, _| log("registered PING"));
        Ok(cx.set_content(button)?)
    }

    fn on_resume(&mut self, _: &mut Cx<Self>) {
        log("resume");
    }

    fn on_stop(&mut self, cx: &mut Cx<Self>) {
        log("stop");
        if Path::new("intrude").exists() {
            log(format!("intruded {:?}", cx.start_activity(Intent::new("probe.ANSWER"))));
        }
    }

    fn on_save_instance_state(&mut self, _: &mut Cx<Self>, state: &mut Bundle) {
        state.put("count", self.count);
    }

    fn on_activity_result(&mut self, _: &mut Cx<Self>, code: u32, result: ActivityResult) {
        log(format!("result {code} {:?}", result.code));
    }

    fn on_trim_memory(&mut self, _: &mut Cx<Self>, level: TrimLevel) {
        log(format!("trim {level:?}"));
    }

    fn on_key_down(&mut self, cx: &mut Cx<Self>, key: &KeyEvent) -> KeyResponse {
        if key.code() == KeyCode::F1 {
            let command = std::fs::read_to_string("command").expect("a command");
            let outcome = commands::carry_out(self, cx, &command.split(' ').collect::<Vec<_>>());
            log(format!("= {}", outcome.unwrap_or_else(|error| format!("error: {error}"))));
        }
        KeyResponse::Ignored
    }
}

/// Answers with a result when it is tapped.
#[derive(Default)]
struct Answer;

impl Activity for Answer {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        let button = cx.create::<Button>();
        cx.on_click(button, |_, cx| {
            cx.set_result(ActivityResult::new(viewloom::activity::ResultCode::Custom(42), None));
            cx.finish();
        });
        Ok(cx.set_content(button)?)
    }
}

#[derive(Default)]
struct Desk;

impl Greeter for Desk {
    fn callers_pid(&self) -> binder::Result<u32> {
        Ok(binder::caller().pid)
    }
}

impl Service for Desk {
    type Command = ();

    fn on_destroy(&mut self, _: &mut Cx<Self>) {
        log("service destroyed");
    }
}

impl RemoteService for Desk {
    fn binder(&mut self, _: &mut Cx<Self>) -> Binder {
        GreeterProxy::new(Desk).into()
    }
}

#[derive(Default)]
struct Words(Vec<String>);

impl ContentProvider for Words {
    type Row = String;
    const AUTHORITY: &str = "probe.words";

    fn query(&mut self, _: &mut Cx<Self>, _: &Uri) -> Result<Vec<String>> {
        Ok(self.0.clone())
    }

    fn insert(&mut self, _: &mut Cx<Self>, uri: &Uri, row: String) -> Result<Uri> {
        self.0.push(row);
        Ok(uri.clone())
    }
}

#[derive(Default)]
struct Ear;

impl Receiver for Ear {
    fn on_receive(&mut self, _: &mut Cx<Self>, broadcast: &mut Broadcast) {
        let (intent, replacing) = (broadcast.intent(), "android.intent.extra.REPLACING");
        let action = intent.action().unwrap_or_default().rsplit('.').next().unwrap_or_default();
        log(format!(
            "heard {action}{}",
            if intent.extra(replacing) == Some(true) { " replacing" } else { "" }
        ));
    }
}

struct Probe;

impl Application for Probe {
    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        log("application");
        Ok(cx.system().map(drop)?)
    }
}

fn main() -> Result<()> {
    let program = std::env::args_os().next().unwrap_or_default();
    let bytes = std::fs::read(Path::new(&program).with_file_name("resources.bin"))?.leak();
    let name = Table::from_static(bytes)?.package_name().to_owned().leak();
    App::new(Package::new(name, bytes, &[]))
        .application(Probe)
        .activity::<Main>()
        .declare::<Answer>()
        .export_service::<Desk>()
        .export_provider(Words::default())
        .receiver::<Ear>()
        .run()
}
