//! The life of an app that the server has started.

use std::fs::File;
use std::io::Read;
use std::os::fd::{AsFd, AsRawFd};
use std::rc::Rc;
use std::sync::mpsc::{self, SyncSender};
use std::sync::{Arc, OnceLock};

use viewloom_activity::{
    ActivityThread, AppCx, BroadcastCx, Components, GuestHost, Host, Report, Result, SavedTasks, StartError,
};
use viewloom_context::binder::{self, Connection, Error, Fd, Parcel};
use viewloom_context::{Clock, Handler, Intent};
use viewloom_resources::Table;
use viewloom_view::Package;

use super::lifecycle::{
    Application, ApplicationProxy, Lifecycle, LifecycleProxy, Order, Query, Registry, RegistryProxy, VERSION,
};
use super::{Exports, RemoteWindows, SystemServices};
use crate::Options;

/// Holds the name of the server that started this process, if one did.
pub const SERVER_VARIABLE: &str = "VIEWLOOM_SERVER";

enum Work {
    Order(Order),
    Query(Query, SyncSender<binder::Result<Parcel>>),
}

/// The way to the UI thread. It is bounded, so that the server notices an app which has stopped reading.
#[derive(Clone)]
struct Door(SyncSender<Work>, Arc<OnceLock<Handler>>);

impl Door {
    fn hand_in(&self, work: Work) -> binder::Result<()> {
        self.0.send(work).map_err(|_| Error::DeadObject)?;
        self.1.get().inspect(|handler| handler.wake());
        Ok(())
    }
}

impl Application for Door {
    fn order(&self, order: Order) -> binder::Result<()> {
        self.hand_in(Work::Order(order))
    }

    fn query(&self, query: Query) -> binder::Result<Parcel> {
        let (reply, answer) = mpsc::sync_channel(1);
        self.hand_in(Work::Query(query, reply))?;
        answer.recv().map_err(|_| Error::DeadObject)?
    }
}

/// A call that fails because the server has gone does not matter, since the app then ends.
impl GuestHost for LifecycleProxy {
    fn start_activity(&self, intent: &Intent, ticket: Option<u64>) -> Result<(), StartError> {
        match Lifecycle::start_activity(self, intent.clone(), ticket) {
            Ok(true) => Ok(()),
            Ok(false) => Err(StartError::NotFound("the intent, in any installed app".into())),
            Err(error) => Err(StartError::Denied(error.to_string())),
        }
    }

    fn may_come_forward(&self) -> bool {
        Lifecycle::may_come_forward(self).unwrap_or(false)
    }

    fn go_home(&self) -> bool {
        Lifecycle::go_home(self).unwrap_or(false)
    }

    fn leaving(&self) {
        let _ = Lifecycle::leaving(self);
    }

    fn report(&self, report: Report) {
        let _ = Lifecycle::report(self, report);
    }

    fn keep(&self, tasks: SavedTasks) {
        if Parcel::default().with(&tasks).and_then(|tasks| Lifecycle::keep(self, tasks))
            == Err(Error::TooLarge)
        {
            log::warn!(
                "the saved state is over 1 MiB, and is lost if the app is killed; keep bulk data in files"
            );
        }
    }
}

fn read_table(file: &Fd) -> Result<Table> {
    let mut bytes = Vec::new();
    File::from(file.as_fd().try_clone_to_owned()?).read_to_end(&mut bytes)?;
    Ok(Table::from_bytes(bytes)?)
}

/// Runs an app under the server with this name, until that tells it to quit or goes away.
///
/// The server decides the display, the locale and the data folder, whatever `options` say.
pub fn run_as_guest(
    server: &str,
    mut options: Options,
    package: Option<Package>,
    components: Components,
    exports: &Exports,
) -> Result<()> {
    let connection = Connection::connect(server)?;
    let (system, (sender, inbox)) =
        (SystemServices(RegistryProxy::from(connection.root())), mpsc::sync_channel(64));
    let door = Door(sender, Arc::default());
    let welcome = system.0.attach(VERSION, ApplicationProxy::new(door.clone()))?;
    let (lifecycle, windows): (LifecycleProxy, _) =
        (system.service("lifecycle")?, RemoteWindows::new(system.service("window")?)?);
    (options.locale, options.night, options.font_scale) =
        (welcome.locale.parse().ok(), welcome.night, welcome.font_scale);
    (options.font_folders, options.soft_keyboard_languages) =
        (welcome.font_folders, welcome.soft_keyboard_languages);
    for overlay in &welcome.overlays {
        options.overlays.push(read_table(overlay)?);
    }
    let mut setup = crate::system::setup(options, &windows.display(), package, components, Clock::system())?;
    let (path, folder) = &welcome.data;
    setup.data_dir = Some(if path.is_dir() {
        path.clone()
    } else {
        format!("/proc/self/fd/{}/.", folder.as_fd().as_raw_fd()).into()
    });
    setup.guest_host = Some(Box::new(lifecycle.clone()));
    let mut thread = ActivityThread::with_host(Rc::new(windows), setup)?;
    door.1.get_or_init(|| thread.handler().clone());
    let quit = move || drop(door.order(Order::Quit));
    let _watch = system.0.as_ref().link_to_death(quit.clone());
    viewloom_wm::on_termination(quit)?;
    thread.add_service(Rc::new(system));
    if let Some((mut saved, wanted)) = welcome.saved {
        thread.as_guest().restore(saved.read().unwrap_or_default(), wanted);
    }
    // The providers and the application come before anything that is asked of the app.
    thread.turn();
    let mut copies = thread.ui().clipboard_changes();
    loop {
        for work in inbox.try_iter().take(64) {
            match work {
                Work::Order(order) => obey(&mut thread, order, &lifecycle, exports),
                Work::Query(query, reply) => drop(reply.send(answer(&mut thread, query, exports))),
            }
        }
        thread.turn();
        thread.as_guest().report_services();
        if std::mem::replace(&mut copies, thread.ui().clipboard_changes()) != copies
            && lifecycle.copied(thread.ui().clipboard().into()) == Err(Error::TooLarge)
        {
            log::warn!("what was copied is over 256 KiB, and stays within this app");
        }
        if let Some(outcome) = thread.outcome() {
            return outcome;
        }
        thread.wait();
    }
}

fn obey(thread: &mut ActivityThread, order: Order, server: &LifecycleProxy, exports: &Exports) {
    match order {
        Order::Show(serial, task) => thread.as_guest().show(serial, task),
        Order::Start(serial, intent, ticket) => {
            let server = server.clone();
            let on_result =
                ticket.map(|ticket| Box::new(move |result| drop(server.finish(ticket, result))) as _);
            thread.as_guest().start(serial, *intent, on_result);
        }
        Order::StepBack(serial) => thread.as_guest().step_back(serial),
        Order::RemoveTask(task) => thread.as_guest().remove_task(task),
        Order::Result(ticket, result) => thread.as_guest().deliver_result(ticket, *result),
        Order::Broadcast(intent) => _ = thread.with_cx(|cx| cx.send_broadcast(*intent)),
        Order::Trim(level) => _ = thread.with_cx(|cx| cx.trim_memory(level)),
        Order::Bind(class, is_wanted) => {
            _ = thread.with_cx(|cx| exports.bind(cx, class, is_wanted.then(|| server.clone())))
        }
        Order::Clipboard(text) => _ = thread.with_cx(|cx| cx.set_clipboard(text)),
        Order::Quit => thread.quit(),
    }
}

fn answer(thread: &mut ActivityThread, query: Query, exports: &Exports) -> binder::Result<Parcel> {
    match query {
        Query::Flush => {
            thread.flush();
            Ok(Parcel::default())
        }
        Query::Views(as_json) => {
            Parcel::default().with(&crate::control::dump_views(thread, as_json).map_err(Error::Failed)?)
        }
        Query::Content(access, uri, row) => thread
            .with_cx(|cx| exports.content(cx, access, &uri.as_str().into(), row))
            .unwrap_or(Err(Error::DeadObject)),
    }
}
