//! The system's services, as apps call them.

use serde::{Deserialize, Serialize};
use viewloom_context::binder::{Binder, Parcel};
use viewloom_context::{ComponentName, Intent};

use super::protocol::BellProxy;

/// The highest [volume](Activities::volume).
pub const MAX_VOLUME: u8 = 15;

/// What is done with a provider's rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "they are the methods of ContentProvider")]
pub enum Access {
    Query,
    Insert,
    Update,
    Delete,
}

/// An app's process.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(alias = "RunningAppProcessInfo")]
pub struct ProcessInfo {
    /// Its package.
    pub package: String,
    /// Its id.
    pub pid: u32,
    /// How soon it is killed for memory, from -800, which is never, to 999.
    pub score: i32,
}

/// Something that a launcher can open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Launchable {
    /// The activity.
    pub component: ComponentName,
    /// Its label.
    pub label: String,
}

/// A square picture.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Icon {
    /// Its width and height.
    pub side: u16,
    /// The bytes of an `Argb8888` bitmap.
    pub pixels: Vec<u8>,
}

/// A message in the status bar. Texts are cut to 256 characters.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Notification {
    /// Its first line.
    pub title: String,
    /// The rest.
    pub text: String,
    /// What a tap starts, as if by the app. With none, the app is opened.
    #[doc(alias = "contentIntent")]
    pub intent: Option<Intent>,
    /// The user cannot dismiss it, it goes with the process, and the app's started services rank as foreground ones.
    #[doc(alias = "startForeground")]
    pub is_ongoing: bool,
}

impl Notification {
    /// One that opens the app.
    pub fn new(title: impl Into<String>, text: impl Into<String>) -> Self {
        Self { title: title.into(), text: text.into(), ..Self::default() }
    }
}

/// Something in one of the system UI's lists.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry<T> {
    /// What names it in requests.
    pub key: u64,
    /// Whose it is.
    pub package: String,
    /// That app's label.
    pub app: String,
    /// The thing itself.
    pub item: T,
}

/// What the user is to be asked about an app. An answer is the index of a choice, or none for a dismissal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    /// It is not responding. Choice 0 closes it.
    NotResponding,
    /// It has stopped. Choice 0 opens it again.
    Crashed,
    /// It wants this permission. Choice 0 grants it.
    Permission(String),
    /// Any of these could take its intent.
    Choose(Vec<Launchable>),
}

/// All that the system UI shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Status {
    /// The newest first.
    pub notifications: Vec<Entry<Notification>>,
    /// The label of each task, the most recent first.
    pub recents: Vec<Entry<String>>,
    /// The oldest first.
    pub questions: Vec<Entry<Question>>,
    /// From 0 to [`MAX_VOLUME`].
    pub volume: u8,
    /// Whether the lock screen is to be shown.
    pub is_locked: bool,
    /// Counts presses of the recents key, and long presses of Home.
    pub recents_requests: u32,
    /// Counts presses of the volume and brightness keys.
    pub panel_requests: u32,
    /// Counts the times that panels should close: Home was pressed, or another app came to the front.
    pub close_requests: u32,
}

viewloom_context::interface! {
    /// Hears when another app's service can be called, and when it has been lost.
    pub trait ServiceConnection as ServiceConnectionProxy = "viewloom.ServiceConnection" {
        /// With the service, or with none.
        fn changed(service: Option<Binder>);
    }
}

viewloom_context::interface! {
    /// The service `activity`: other apps and their components.
    #[doc(alias = "ActivityManager")]
    pub trait Activities as ActivitiesProxy = "viewloom.Activities" {
        /// Sends an intent to every app's exported and registered receivers, starting apps as need be. The actions
        /// that begin with `android.` are the system's. An app may send 100 a second, of 16 KiB each.
        fn send_broadcast(intent: Intent) -> ();
        /// Binds to a service, and gives whether there is one. See [`SystemCx::bind_remote`](super::SystemCx::bind_remote).
        fn bind_service(intent: Intent, connection: ServiceConnectionProxy) -> bool;
        /// Ends that.
        fn unbind_service(connection: ServiceConnectionProxy) -> ();
        /// Reaches a provider. See [`SystemServices::query`](super::SystemServices::query).
        fn content(access: Access, uri: String, row: Parcel) -> Parcel;
        /// The running apps.
        fn processes() -> Vec<ProcessInfo>;
        /// Kills a package's process, unless it is visible or persistent. It needs `KILL_BACKGROUND_PROCESSES`.
        fn kill_background_process(package: String) -> ();
        /// Shows a notification, in place of the caller's earlier one with this id. An app may have 50.
        fn notify(id: u32, notification: Notification) -> ();
        /// Withdraws one.
        fn cancel_notification(id: u32) -> ();
        /// The volume that the user has chosen, up to [`MAX_VOLUME`]. A change is broadcast as
        /// `android.media.VOLUME_CHANGED_ACTION`. The server plays no sound, so it is for apps to apply.
        fn volume() -> u8;
    }
}

viewloom_context::interface! {
    /// The service `package`: what is installed, and what the caller may do.
    #[doc(alias = "PackageManager")]
    pub trait Packages as PackagesProxy = "viewloom.Packages" {
        /// The activities that a launcher shows, by label.
        fn launchable() -> Vec<Launchable>;
        /// An app's icon, 56 dp across.
        fn icon(package: String) -> Option<Icon>;
        /// Whether the caller holds a permission.
        #[doc(alias = "checkSelfPermission")]
        fn has_permission(permission: String) -> bool;
        /// Asks the user for a dangerous permission that the manifest requests, and rings once that is settled.
        fn request_permission(permission: String, settled: BellProxy) -> ();
        /// Whether the platform declares a feature.
        #[doc(alias = "hasSystemFeature")]
        fn has_feature(name: String) -> bool;
    }
}

viewloom_context::interface! {
    /// The service `statusbar`, for the system UI. It needs `STATUS_BAR_SERVICE`.
    pub trait StatusBar as StatusBarProxy = "viewloom.StatusBar" {
        /// Says what to ring when the status has changed. It rings once until that is fetched.
        fn listen(bell: BellProxy) -> ();
        /// All that there is to show.
        fn status() -> Status;
        /// Answers a question. `always` makes a chooser's choice last.
        fn answer(key: u64, choice: Option<u32>, always: bool) -> ();
        /// Brings a task forward, or does what a tap on a notification does.
        fn open(key: u64) -> ();
        /// Finishes a task, or dismisses a notification.
        fn dismiss(key: u64) -> ();
        /// Presses the Back key.
        fn press_back() -> ();
        /// Sets the volume.
        fn set_volume(volume: u8) -> ();
        /// Locks or unlocks the screen.
        fn set_locked(locked: bool) -> ();
    }
}
