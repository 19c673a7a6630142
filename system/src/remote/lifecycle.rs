//! What the framework and the server say to each other about an app's life.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use viewloom_activity::{ActivityResult, Report, TrimLevel};
use viewloom_context::Intent;
use viewloom_context::binder::{Binder, Fd, Parcel};

use super::Access;

/// Changes whenever an interface between apps and the server does, other than by gaining methods.
pub const VERSION: u32 = 1;

/// What an app starts with.
#[derive(Debug, Serialize, Deserialize)]
pub struct Welcome {
    /// The locale, as a BCP 47 tag.
    pub locale: String,
    /// Whether night mode is on.
    pub night: bool,
    /// What text sizes are multiplied by.
    pub font_scale: f32,
    /// Where fonts are found.
    pub font_folders: Vec<PathBuf>,
    /// The languages of the soft keyboard.
    pub soft_keyboard_languages: Vec<String>,
    /// Its data folder, by name and open, since its user may be unable to pass through the folders above.
    pub data: (PathBuf, Fd),
    /// The resource tables that are laid over its own.
    pub overlays: Vec<Fd>,
    /// What an earlier process had kept, and which of those tasks are still wanted.
    pub saved: Option<(Parcel, Vec<u32>)>,
}

/// What an app's UI thread is to do. Where there is a serial, the next report bears it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Order {
    /// Show this task.
    Show(u64, u32),
    /// Start this activity, and give its result with this ticket.
    Start(u64, Box<Intent>, Option<u64>),
    /// Stop, since another app is coming to the front.
    StepBack(u64),
    /// Finish this task.
    RemoveTask(u32),
    /// Take the result for this ticket.
    Result(u64, Box<ActivityResult>),
    /// Deliver this broadcast.
    Broadcast(Box<Intent>),
    /// Give memory back.
    Trim(TrimLevel),
    /// Create and publish the service of this class (`true`), or let it go.
    Bind(String, bool),
    /// Another app has copied this. Only the app in front is told.
    Clipboard(String),
    /// Finish everything and exit.
    Quit,
}

/// What the server waits for an app's UI thread to answer.
#[derive(Debug, Serialize, Deserialize)]
pub enum Query {
    /// Nothing, once all that was asked for is on screen.
    Flush,
    /// The views of its focused window, as JSON if the flag is set.
    Views(bool),
    /// What its provider makes of this access to this URI, with this row.
    Content(Access, String, Parcel),
}

viewloom_context::interface! {
    /// An app, as the server sees it.
    #[doc(alias = "IApplicationThread")]
    pub trait Application as ApplicationProxy = "viewloom.Application" {
        /// Queues an order.
        fn order(order: Order);
        /// Waits for an answer.
        fn query(query: Query) -> Parcel;
    }
}

viewloom_context::interface! {
    /// What every connection to the server begins with.
    #[doc(alias = "ServiceManager")]
    pub trait Registry as RegistryProxy = "viewloom.Registry" {
        /// The first call of a process that the server has started.
        fn attach(version: u32, app: ApplicationProxy) -> Welcome;
        /// The system service with this name.
        fn service(name: String) -> Option<Binder>;
        /// Offers one to every app, for as long as the caller lives. Only a system package may.
        fn add_service(name: String, service: Binder) -> ();
    }
}

viewloom_context::interface! {
    /// The service `lifecycle`. Its methods are those of `GuestHost`.
    pub trait Lifecycle as LifecycleProxy = "viewloom.Lifecycle" {
        /// Starts another app's activity, and gives whether there is one.
        fn start_activity(intent: Intent, ticket: Option<u64>) -> bool;
        /// Whether the caller may bring an activity to the front.
        fn may_come_forward() -> bool;
        /// Shows Home.
        fn go_home() -> bool;
        /// The caller is about to hide its last activity.
        fn leaving() -> ();
        /// How things stand.
        fn report(report: Report) -> ();
        /// What would bring the caller's tasks back.
        fn keep(tasks: Parcel) -> ();
        /// The result of an activity that was started with this ticket.
        fn finish(ticket: u64, result: ActivityResult) -> ();
        /// The user has copied this. It counts only from the app in front.
        fn copied(text: String) -> ();
        /// A service that was bound can be called through this, or has been lost.
        fn publish(class: String, service: Option<Binder>) -> ();
    }
}
