//! What only an activity can ask for.

use std::any::{TypeId, type_name};
use std::rc::Rc;

use viewloom_context::Intent;
use viewloom_resources::{AnimId, StyleId};
use viewloom_view::Cx;
use viewloom_wm::ScreenOrientation;

use crate::record::Record;
use crate::result::{Outcome, Request, ResultListener};
use crate::runtime::{Link, Linked, short_name};
use crate::subscription::Listener;
use crate::{Activity, ActivityResult, Launch, Returns, Start, StartError};

impl Link {
    fn record(&self) -> &Rc<Record> {
        self.record.as_ref().expect("only a type that was started as an activity can act as one")
    }

    fn start(&self, launch: Launch, request: Option<Request>) -> Result<(), StartError> {
        self.runtime.launch(Some(self.record()), launch, request)
    }
}

/// What the [`Cx`] of an [`Activity`] `A` can do besides working with views.
///
/// Starting and finishing take effect after the callback that asks for them has returned.
pub trait ActivityCx<A>: Linked {
    /// Starts an activity of type `B` over this one. A failure is logged;
    /// [`start_activity`](crate::AppCx::start_activity) returns it, and takes flags.
    #[doc(alias = "startActivity")]
    fn start<B: Start>(&mut self, args: B::Args) {
        self.link().start(Launch::of::<B>(args), None).unwrap_or_else(|error| log::error!("{error}"));
    }

    /// As [`start`](Self::start), and what it finishes with goes to the [`on_result`](Self::on_result) listener.
    fn start_for_result<B: Start + Returns>(&mut self, args: B::Args) {
        let request = Request::Typed(TypeId::of::<B>(), short_name(type_name::<B>()));
        self.link()
            .start(Launch::of::<B>(args), Some(request))
            .unwrap_or_else(|error| log::error!("{error}"));
    }

    /// Sets the listener for the results of activities of type `B`. It gets `None` from one that was cancelled
    /// or crashed. Set it in `on_create`, so that it is there whichever value of this activity the result finds.
    #[doc(alias = "registerForActivityResult")]
    fn on_result<B: Returns>(
        &mut self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, Option<B::Output>) + 'static,
    );

    /// Finishes this activity, and gives `output` to the one that started it for a result.
    fn finish_with(&mut self, output: A::Output)
    where
        A: Returns,
    {
        self.link().record().outcome.replace(Some(Box::new(output)));
        self.finish();
    }

    /// Starts an activity whose result goes to [`Activity::on_activity_result`].
    #[doc(alias = "startActivityForResult")]
    fn start_activity_for_result(
        &mut self,
        launch: impl Into<Launch>,
        request_code: u32,
    ) -> Result<(), StartError> {
        self.link().start(launch.into(), Some(Request::Code(request_code)))
    }

    /// Sets what an activity that started this one by an intent gets when this one finishes.
    #[doc(alias = "setResult")]
    fn set_result(&mut self, result: ActivityResult) {
        self.link().record().outcome.replace(Some(Box::new(result)));
    }

    /// The intent that first started this activity.
    #[doc(alias = "getIntent")]
    fn intent(&self) -> Intent {
        self.link().record().target.intent.clone()
    }

    /// Closes this activity. The app ends with its last.
    fn finish(&mut self) {
        let link = self.link();
        link.runtime.change_tasks(|_| link.record().finish());
    }

    /// Whether this activity has been told to finish.
    fn is_finishing(&self) -> bool {
        self.link().record().is_finishing()
    }

    /// What Back does by default: finishes this activity, unless it is the root of a task that a launcher
    /// opened, which moves behind the others, or Home. On a board the app's last activity stays.
    fn go_back(&mut self) {
        let link = self.link();
        link.runtime.go_back(link.record());
    }

    /// The id of this activity's task.
    #[doc(alias = "getTaskId")]
    fn task_id(&self) -> u32 {
        self.link().record().task.get()
    }

    /// Moves this activity's task behind the others.
    #[doc(alias = "moveTaskToBack")]
    fn move_task_to_back(&mut self) {
        self.link().runtime.change_tasks(|tasks| tasks.move_to_back(self.task_id()));
    }

    /// Replaces this activity with a new one, made from its saved state.
    fn recreate(&mut self) {
        let link = self.link();
        link.runtime.change_tasks(|_| link.record().is_outdated.set(true));
    }

    /// Chooses the animations of the start or finish that this callback has just asked for: one for the activity
    /// that comes and one for the one that goes. With neither, the change is immediate.
    #[doc(alias = "overridePendingTransition")]
    fn override_pending_transition(&mut self, enter: Option<AnimId>, exit: Option<AnimId>) {
        self.link().runtime.change_tasks(|tasks| tasks.handover.animations = Some([enter, exit]));
    }

    /// Sets how the display is turned while this activity is in front.
    #[doc(alias = "setRequestedOrientation")]
    fn set_requested_orientation(&mut self, orientation: ScreenOrientation) {
        let link = self.link();
        link.runtime.change_tasks(|_| link.record().orientation.set(orientation));
    }

    /// Lays a style over the theme, for the views made from now on. Call it before the content is set.
    fn set_theme(&mut self, theme: StyleId);
}

impl<A: Activity> ActivityCx<A> for Cx<'_, A> {
    fn on_result<B: Returns>(
        &mut self,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, Option<B::Output>) + 'static,
    ) {
        let listener = Listener::new(self, move |this, cx, outcome: &mut Outcome| {
            listener(this, cx, outcome.take().and_then(|output| Some(*output.downcast().ok()?)));
        });
        let (link, from) = (self.link(), TypeId::of::<B>());
        let subscriptions = &link.runtime.subscriptions;
        for (id, _) in
            subscriptions.list::<ResultListener>(Some(&link)).iter().filter(|(_, old)| old.from == from)
        {
            subscriptions.remove(*id);
        }
        subscriptions.add(&link, Rc::new(ResultListener { from, listener }));
    }

    fn set_theme(&mut self, theme: StyleId) {
        self.link().record().live().inspect(|live| live.themes.borrow_mut().1.push(theme));
        self.set_context(self.context().with_theme(theme));
    }
}
