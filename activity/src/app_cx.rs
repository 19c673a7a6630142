//! What any of an app's components can ask for.

use std::any::type_name;
use std::io;
use std::os::fd::AsFd;
use std::path::PathBuf;
use std::rc::Rc;

use viewloom_context::{FdEvents, Folder, IntentFlags, LooperError, SharedPreferences, StorageError};
use viewloom_input::Rotation;
use viewloom_resources::Configuration;
use viewloom_view::Cx;
use viewloom_window::Windows;
use viewloom_wm::{ScreenTimeouts, Token, WakeLock, WindowType};

use crate::application::Running;
use crate::runtime::{Event, Linked, Runtime};
use crate::{Application, Change, Launch, StartError, Subscription, TaskInfo, TrimLevel, chooser, watch};

/// What the [`Cx`] of an activity, a service, a receiver, a provider or the application `A` can do.
///
/// Whatever calls other components takes effect after the present callback has returned.
pub trait AppCx<A>: Linked {
    /// Starts an activity by an [`Intent`](viewloom_context::Intent) or a [`Launch`]. If several can take an
    /// intent, the user chooses. Anything but an activity must give the flag `NEW_TASK`.
    #[doc(alias = "startActivity")]
    fn start_activity(&mut self, launch: impl Into<Launch>) -> Result<(), StartError> {
        let (link, launch) = (self.link(), launch.into());
        if link.record.is_none() && !launch.intent.flags().contains(IntentFlags::NEW_TASK) {
            return Err(StartError::NeedsNewTask(link.name));
        }
        link.runtime.launch(link.record.as_ref(), launch, None)
    }

    /// The app's windows, through which any component can add one of its own, such as an overlay.
    #[doc(alias = "getWindowManager")]
    fn windows(&self) -> Rc<Windows> {
        Rc::clone(&self.link().runtime.windows)
    }

    /// A new token for a window whose type needs one that is not an activity's, such as the wallpaper.
    #[doc(alias = "addWindowToken")]
    fn window_token(&self, window_type: WindowType) -> Token {
        self.link().runtime.host.add_token(window_type)
    }

    /// Forgets what the user has told the chooser to use always.
    #[doc(alias = "clearPackagePreferredActivities")]
    fn clear_preferred_activities(&mut self) {
        chooser::forget_choices(&self.link().runtime);
    }

    /// Does what the Home key does, and returns whether the app has a Home.
    fn go_home(&mut self) -> bool {
        self.link().runtime.go_home()
    }

    /// The tasks that the user has been in, most recent first, without Home.
    #[doc(alias = "getRecentTasks")]
    fn recent_tasks(&self) -> Vec<TaskInfo> {
        self.link().runtime.tasks.borrow().recents()
    }

    /// Brings a task forward as it is, or starts one that has finished as it was first started. Returns false
    /// if there is no such task.
    #[doc(alias = "moveTaskToFront")]
    fn move_task_to_front(&mut self, task: u32) -> bool {
        self.link().runtime.resume_task(task)
    }

    /// Finishes a task's activities and takes it off the recent ones. Returns false if there is no such task.
    #[doc(alias = "finishAndRemoveTask")]
    fn remove_task(&mut self, task: u32) -> bool {
        self.link().runtime.change_tasks(|tasks| tasks.remove_task(task))
    }

    /// Runs `access` on the app's shared state, at once.
    ///
    /// # Panics
    /// If the app has no application of type `T`, or this is called from that one's own code.
    #[doc(alias = "getApplication")]
    #[track_caller]
    fn application<T: Application, R>(&mut self, access: impl FnOnce(&mut T, &mut Cx<'_, T>) -> R) -> R;

    /// The app's preferences of this name.
    #[doc(alias = "getSharedPreferences")]
    fn preferences(&self, name: &str) -> Result<SharedPreferences, StorageError>;

    /// The folder for the app's files.
    #[doc(alias = "getFilesDir")]
    fn files_dir(&self) -> Result<Folder, StorageError>;

    /// The folder for files that the app can make again.
    #[doc(alias = "getCacheDir")]
    fn cache_dir(&self) -> Result<Folder, StorageError>;

    /// The folder that holds all that the app stores, which is created if need be.
    #[doc(alias = "getDataDir")]
    fn data_dir(&self) -> io::Result<PathBuf> {
        let unset =
            || io::Error::new(io::ErrorKind::NotFound, "the app has no data folder; set VIEWLOOM_DATA");
        let folder = self.link().runtime.data_dir.clone().ok_or_else(unset)?;
        std::fs::create_dir_all(&folder)
            .map_err(|error| io::Error::new(error.kind(), format!("cannot create {folder:?}: {error}")))?;
        Ok(folder)
    }

    /// Calls `listener` whenever `source` is ready for one of `events`, until it returns false, the other end
    /// hangs up or this component is destroyed; `source` is then dropped. A serial port or a socket needs no
    /// thread this way. See [`Looper::watch_fd`](viewloom_context::Looper::watch_fd).
    fn watch_fd<F: AsFd + 'static>(
        &mut self,
        source: F,
        events: FdEvents,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut F) -> bool + 'static,
    ) -> Result<Subscription, LooperError>;

    /// Withdraws a receiver, an observer or a watch, and returns whether it was still there.
    #[doc(alias("unregisterReceiver", "unregisterContentObserver"))]
    fn unsubscribe(&mut self, subscription: Subscription) -> bool {
        self.link().runtime.subscriptions.remove(subscription)
    }

    /// Changes the app's locale, night mode or font scale. If that is a change, each activity that does not
    /// handle it is created again from its saved state.
    ///
    /// ```
    /// # use viewloom_activity::*;
    /// # fn lights_off(cx: &mut viewloom_view::Cx<impl Activity>) {
    /// cx.update_configuration(|configuration| configuration.with_night(true));
    /// # }
    /// ```
    fn update_configuration(&mut self, change: impl FnOnce(Configuration) -> Configuration + 'static) {
        self.link()
            .runtime
            .later(|stage| stage.reconfigure(change(stage.runtime.resources().configuration().clone())));
    }

    /// Turns the picture on the panel, as `VIEWLOOM_ROTATION` does, for activities that ask for no orientation.
    #[doc(alias = "freezeRotation")]
    fn set_rotation(&mut self, rotation: Rotation) {
        self.link().runtime.later(move |stage| stage.rotate(rotation));
    }

    /// Stops every activity and turns the screen off, or wakes the app again. The Power key does both in turn, and
    /// any other input wakes it.
    #[doc(alias("goToSleep", "wakeUp"))]
    fn set_screen_on(&mut self, on: bool) {
        self.link().runtime.later(move |stage| stage.set_screen_on(on));
    }

    /// Sets how long after the last input the screen dims and goes off.
    #[doc(alias = "SCREEN_OFF_TIMEOUT")]
    fn set_screen_timeouts(&mut self, timeouts: ScreenTimeouts) {
        self.link().runtime.host.change(Change::Timeouts(timeouts));
    }

    /// Keeps the screen from dimming or going off until the lock is dropped.
    #[doc(alias = "newWakeLock")]
    fn wake_lock(&mut self) -> WakeLock {
        self.link().runtime.host.wake_lock()
    }

    /// The backlight's brightness, from 0 to 1, or `None` if there is none to set.
    fn brightness(&self) -> Option<f32> {
        self.link().runtime.host.brightness()
    }

    /// Sets the backlight's brightness. 0 is its lowest step, not darkness.
    #[doc(alias = "screenBrightness")]
    fn set_brightness(&mut self, brightness: f32) {
        self.link().runtime.host.change(Change::Brightness(brightness));
    }

    /// Tells every component, and the framework, to give memory back.
    fn trim_memory(&mut self, level: TrimLevel) {
        self.link().runtime.later(move |stage| stage.trim_memory(level));
    }

    /// Says that what an activity would save has changed without any input. It matters only to an app that
    /// [persists its tasks](crate::Components::persist_tasks).
    fn state_changed(&mut self) {
        self.link().runtime.announce_later(Event::Interaction);
    }
}

impl<A: 'static> AppCx<A> for Cx<'_, A> {
    fn application<T: Application, R>(&mut self, access: impl FnOnce(&mut T, &mut Cx<'_, T>) -> R) -> R {
        let Some(application) = self.link().runtime.find::<Running<T>>() else {
            panic!("the app has no application of type {}; give it one", type_name::<T>());
        };
        match application.0.lend(self, access) {
            Some(result) => result,
            None => {
                panic!("the application {} is running, so its own code must use `self`", type_name::<T>())
            }
        }
    }

    fn preferences(&self, name: &str) -> Result<SharedPreferences, StorageError> {
        self.context().shared_preferences(name)
    }

    fn files_dir(&self) -> Result<Folder, StorageError> {
        self.context().files_dir()
    }

    fn cache_dir(&self) -> Result<Folder, StorageError> {
        self.context().cache_dir()
    }

    fn watch_fd<F: AsFd + 'static>(
        &mut self,
        source: F,
        events: FdEvents,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut F) -> bool + 'static,
    ) -> Result<Subscription, LooperError> {
        watch::watch(self, source, events, listener)
    }
}

impl Runtime {
    pub(crate) fn resume_task(self: &Rc<Self>, id: u32) -> bool {
        let Some(task) = self.tasks.borrow().task(id).cloned() else { return false };
        if self.tasks.borrow().is_active(id) {
            self.change_tasks(|tasks| tasks.move_to_front(id));
            return true;
        }
        let again = Launch::explicit(task.base.blueprint, task.base.intent);
        self.launch(None, again.with_flags(IntentFlags::NEW_TASK | IntentFlags::LAUNCHED_FROM_HISTORY), None)
            .is_ok()
    }
}
