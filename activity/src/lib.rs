//! An app's components, and the thread that runs them: [`Activity`] and its tasks, [`Service`], [`Receiver`],
//! [`ContentProvider`] and [`Application`].
//!
//! ```
//! use viewloom_activity::{Activity, ActivityThread, Blueprint, Result, Setup};
//! use viewloom_context::{Bundle, Clock};
//! use viewloom_view::Cx;
//! use viewloom_widget::TextView;
//! use viewloom_window::WindowCx;
//! use viewloom_wm::{DisplayOptions, WindowServer};
//!
//! #[derive(Default)]
//! struct Hello;
//!
//! impl Activity for Hello {
//!     fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
//!         let label = cx.create::<TextView>();
//!         cx.edit(label).set_text("Hello");
//!         Ok(cx.set_content(label)?)
//!     }
//! }
//!
//! let mut display = DisplayOptions::default();
//! display.spec = Some("headless".parse()?);
//! let server = WindowServer::open(&display)?;
//! let mut thread = ActivityThread::new(server.clone(), Setup::new(Clock::system(), Default::default()))?;
//! thread.start(Blueprint::of(Hello::default))?;
//! thread.turn();
//! assert_eq!(server.windows().len(), 1);
//! # Ok::<(), viewloom_activity::Error>(())
//! ```

#![forbid(unsafe_code)]

mod activity;
mod activity_cx;
mod alarm;
mod app_cx;
mod application;
mod blueprint;
mod broadcast;
mod changes;
mod chooser;
mod declaration;
mod display;
mod error;
mod guest;
mod host;
mod hosted;
mod ime;
mod instance;
mod instrumentation;
mod launch;
mod lifecycle;
mod manifest;
mod memory;
mod persistence;
mod provider;
mod record;
mod resolve;
mod result;
mod runtime;
mod service;
mod settle;
mod setup;
mod stage;
mod subscription;
mod tasks;
mod thread;
mod transitions;
mod watch;

pub use activity::{Activity, Returns, Start};
pub use activity_cx::ActivityCx;
pub use alarm::{Alarm, AlarmCx, PendingIntent};
pub use app_cx::AppCx;
pub use application::Application;
pub use blueprint::Blueprint;
pub use broadcast::{Broadcast, BroadcastCx, Receiver};
pub use changes::ConfigChanges;
pub use declaration::{Declaration, LaunchMode};
pub use error::{Error, Result};
pub use guest::{Guest, GuestHost, Report, SavedTasks, TaskReport};
pub use host::{Change, Host};
pub use instrumentation::{Call, Instrumentation};
pub use launch::{Launch, StartError};
pub use memory::TrimLevel;
pub use provider::{ContentCx, ContentError, ContentProvider};
pub use record::{ActivityInfo, ActivityState};
pub use result::{ActivityResult, ResultCode};
pub use service::{Bind, Restart, Service, ServiceCx};
pub use setup::{Components, Setup};
pub use subscription::Subscription;
pub use tasks::TaskInfo;
pub use thread::ActivityThread;
