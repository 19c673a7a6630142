//! What an activity asks of the thread that runs it.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::io;
use std::path::PathBuf;
use std::rc::Rc;

use viewloom_resources::{Configuration, StyleId};
use viewloom_view::Cx;

use crate::{Activity, Blueprint, Start};

/// Requests wait for the next turn, so that no lifecycle call interrupts app code.
pub(crate) enum Request {
    Start(Blueprint),
    Reconfigure(Box<dyn FnOnce(Configuration) -> Configuration>),
}

/// What all of an app's activities share.
#[derive(Default)]
pub(crate) struct Application {
    pub(crate) requests: RefCell<VecDeque<Request>>,
    /// Something has been asked for since the stack was last put in order.
    pub(crate) unsettled: Cell<bool>,
    pub(crate) activity_count: Cell<usize>,
    pub(crate) back_quits: bool,
    pub(crate) data_dir: Option<PathBuf>,
}

impl Application {
    pub(crate) fn request(&self, request: Request) {
        self.requests.borrow_mut().push_back(request);
        self.unsettled.set(true);
    }
}

/// The service by which an activity's context knows its activity.
pub(crate) struct Link {
    pub(crate) application: Rc<Application>,
    pub(crate) finishing: Cell<bool>,
    pub(crate) outdated: Cell<bool>,
}

/// What the [`Cx`] of an [`Activity`] can do besides working with views.
///
/// Starting and finishing take effect after the callback that asks for them has returned.
pub trait ActivityCx: sealed::Sealed {
    /// Starts an activity of type `B` over this one.
    #[doc(alias = "startActivity")]
    fn start<B: Start>(&mut self, args: B::Args) {
        self.link().application.request(Request::Start(Blueprint::of(move || B::new(args.clone()))));
    }

    /// Closes this activity. The app ends with its last.
    fn finish(&mut self) {
        let link = self.link();
        link.finishing.set(true);
        link.application.unsettled.set(true);
    }

    /// Whether this activity has been told to finish.
    fn is_finishing(&self) -> bool {
        self.link().finishing.get()
    }

    /// What Back does by default: finishes this activity, unless it is the last and there is no desktop to
    /// return to.
    fn go_back(&mut self) {
        let application = &self.link().application;
        if application.activity_count.get() > 1 || application.back_quits {
            self.finish();
        }
    }

    /// Replaces this activity with a new one, made from its saved state.
    fn recreate(&mut self) {
        let link = self.link();
        link.outdated.set(true);
        link.application.unsettled.set(true);
    }

    /// Changes the app's locale, night mode or font scale. If that is a change, every activity is created
    /// again from its saved state.
    ///
    /// ```
    /// # use viewloom_activity::*;
    /// # fn lights_off(cx: &mut viewloom_view::Cx<impl Activity>) {
    /// cx.update_configuration(|configuration| configuration.with_night(true));
    /// # }
    /// ```
    fn update_configuration(&mut self, change: impl FnOnce(Configuration) -> Configuration + 'static) {
        self.link().application.request(Request::Reconfigure(Box::new(change)));
    }

    /// Lays a style over the theme, for the views made from now on. Call it before the content is set.
    fn set_theme(&mut self, theme: StyleId);

    /// The folder for what the app stores, which is created if need be.
    #[doc(alias = "getFilesDir")]
    fn data_dir(&self) -> io::Result<PathBuf> {
        let unset =
            || io::Error::new(io::ErrorKind::NotFound, "the app has no data folder; set VIEWLOOM_DATA");
        let folder = self.link().application.data_dir.clone().ok_or_else(unset)?;
        std::fs::create_dir_all(&folder)
            .map_err(|error| io::Error::new(error.kind(), format!("cannot create {folder:?}: {error}")))?;
        Ok(folder)
    }
}

#[allow(private_interfaces, reason = "nothing outside the crate can name the trait")]
mod sealed {
    pub trait Sealed {
        fn link(&self) -> std::rc::Rc<super::Link>;
    }

    impl<A: crate::Activity> Sealed for viewloom_view::Cx<'_, A> {
        fn link(&self) -> std::rc::Rc<super::Link> {
            self.context()
                .service()
                .expect("an activity's context is made by its ActivityThread, or from that one")
        }
    }
}

impl<A: Activity> ActivityCx for Cx<'_, A> {
    fn set_theme(&mut self, theme: StyleId) {
        self.set_context(self.context().with_theme(theme));
    }
}
