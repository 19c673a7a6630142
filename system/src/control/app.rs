//! The control socket of an app that runs alone.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};

use viewloom_activity::ActivityThread;
use viewloom_context::Handler;
use viewloom_wm::WindowServer;

use super::{Ask, Command, ControlError, Listener, PATIENCE, dumps};

#[derive(Debug)]
struct Question {
    ask: Ask,
    reply: Sender<Result<String, String>>,
}

#[derive(Debug)]
pub(crate) struct AppListener {
    /// Dropped first, so that a command that has ended the app still gets its answer.
    questions: Receiver<Question>,
    server: WindowServer,
    _listener: Listener,
}

impl AppListener {
    pub(crate) fn bind(path: PathBuf, server: WindowServer, ui: Handler) -> Result<Self, ControlError> {
        let (sender, questions) = mpsc::channel();
        let ask = move |ask| {
            let (reply, answer) = mpsc::channel();
            // If the app has ended, this drops `reply`, which is noticed below.
            drop(sender.send(Question { ask, reply }));
            ui.wake();
            match answer.recv_timeout(PATIENCE) {
                Ok(answer) => answer.map(|text| Some(text.into_bytes())),
                Err(RecvTimeoutError::Disconnected) => Ok(None),
                Err(RecvTimeoutError::Timeout) => Err("the app is not responding".into()),
            }
        };
        Ok(Self { questions, _listener: Listener::bind(path, server.clone(), Box::new(ask))?, server })
    }

    /// Answers, on the UI thread, whatever the socket's thread is waiting for.
    pub(crate) fn answer(&self, thread: &mut ActivityThread) {
        for Question { ask, reply } in self.questions.try_iter() {
            thread.flush();
            let answer = match ask {
                Ask::Nothing => Ok(String::new()),
                Ask::Command(Command::Dump(subject, json)) => {
                    dumps::dump(subject, json, thread, &self.server)
                }
                Ask::Command(Command::Start(name)) => start(thread, &name).map(|()| String::new()),
                Ask::Command(_) => Err(dumps::NEEDS_SERVER.into()),
            };
            // The asker may have given up.
            let _ = reply.send(answer);
        }
    }
}

fn start(thread: &mut ActivityThread, name: &str) -> Result<(), String> {
    let (package, class) =
        name.split_once('/').map_or((name, None), |(package, class)| (package, Some(class)));
    if package != thread.package() {
        return Err(format!("there is no package {package:?} here; this app is {}", thread.package()));
    }
    thread.start_by_name(class).map_err(|error| error.to_string())
}
