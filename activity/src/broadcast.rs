//! Intents for whoever wants to hear them.

use std::any::type_name;
use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::{Bundle, Intent, IntentFilter, IntentFlags};
use viewloom_view::Cx;

use crate::hosted::Hosted;
use crate::manifest::Entry;
use crate::runtime::{Event, Linked, Runtime, Subsystem, short_name};
use crate::stage::Stage;
use crate::subscription::Listener;
use crate::{Subscription, provider};

const FOREGROUND_LIMIT: Duration = Duration::from_secs(10);
const BACKGROUND_LIMIT: Duration = Duration::from_secs(60);

/// An intent on its way from one receiver to the next.
#[derive(Clone, Debug)]
pub struct Broadcast {
    intent: Intent,
    result: Bundle,
    is_ordered: bool,
    is_aborted: bool,
}

impl Broadcast {
    /// Sent by the framework when the screen has gone off.
    pub const ACTION_SCREEN_OFF: &str = "android.intent.action.SCREEN_OFF";
    /// Sent by the framework when the screen has come on again.
    pub const ACTION_SCREEN_ON: &str = "android.intent.action.SCREEN_ON";
    /// Sent by the framework when the configuration has changed.
    pub const ACTION_CONFIGURATION_CHANGED: &str = "android.intent.action.CONFIGURATION_CHANGED";

    /// What was sent.
    pub fn intent(&self) -> &Intent {
        &self.intent
    }

    /// What earlier receivers of an ordered broadcast have left for later ones and for the sender.
    #[doc(alias = "getResultExtras")]
    pub fn result(&mut self) -> &mut Bundle {
        &mut self.result
    }

    /// Keeps an ordered broadcast from the remaining receivers. It has no effect on any other.
    #[doc(alias = "abortBroadcast")]
    pub fn abort(&mut self) {
        self.is_aborted = self.is_ordered && !self.intent.flags().contains(IntentFlags::RECEIVER_NO_ABORT);
    }
}

/// A receiver that is [declared](crate::Components::add_receiver) to the app, and so hears broadcasts whichever
/// activities exist. A new value is made for each; longer work belongs in a service. A panic is logged.
#[doc(alias = "BroadcastReceiver")]
pub trait Receiver: Default + 'static {
    /// What it wants to hear, besides what its `<receiver>` in the manifest says.
    fn filters() -> Vec<IntentFilter> {
        Vec::new()
    }

    /// A broadcast has matched.
    fn on_receive(&mut self, cx: &mut Cx<Self>, broadcast: &mut Broadcast);
}

/// How a component of type `A` sends and hears broadcasts.
///
/// Receivers are called after the sender's callback has returned, by the priority of their filters and then in
/// the order in which they were added. Broadcasts arrive in the order sent.
pub trait BroadcastCx<A>: Linked {
    /// Sends an intent to every receiver whose filter matches it.
    #[doc(alias = "sendBroadcast")]
    fn send_broadcast(&mut self, intent: Intent) {
        Delivery::send(&self.link().runtime, intent, None);
    }

    /// As [`send_broadcast`](Self::send_broadcast), but each receiver may change the [result](Broadcast::result)
    /// or [abort](Broadcast::abort). `on_done` then gets the result, even if there was no receiver.
    #[doc(alias = "sendOrderedBroadcast")]
    fn send_ordered_broadcast(
        &mut self,
        intent: Intent,
        on_done: impl FnOnce(&mut A, &mut Cx<'_, A>, Bundle) + 'static,
    );

    /// Calls `listener` with each broadcast that matches `filter`, until this component is destroyed.
    #[doc(alias = "registerReceiver")]
    fn register_receiver(
        &mut self,
        filter: IntentFilter,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut Broadcast) + 'static,
    ) -> Subscription;
}

impl<A: 'static> BroadcastCx<A> for Cx<'_, A> {
    fn send_ordered_broadcast(
        &mut self,
        intent: Intent,
        on_done: impl FnOnce(&mut A, &mut Cx<'_, A>, Bundle) + 'static,
    ) {
        let owner = self.owner();
        let done =
            move |stage: &mut Stage, result| _ = stage.ui.update(owner, |this, cx| on_done(this, cx, result));
        Delivery::send(&self.link().runtime, intent, Some(Box::new(done)));
    }

    fn register_receiver(
        &mut self,
        filter: IntentFilter,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut Broadcast) + 'static,
    ) -> Subscription {
        let (link, listener) = (self.link(), Listener::new(self, listener));
        link.runtime.subsystem::<Receivers>();
        let receive =
            move |stage: &mut Stage, broadcast: &mut Broadcast| listener.call(&mut stage.ui, broadcast);
        let recipient = Recipient { name: link.name, filters: vec![filter], receive: Box::new(receive) };
        link.runtime.subscriptions.add(&link, Rc::new(recipient))
    }
}

type Receive = dyn Fn(&mut Stage, &mut Broadcast);

struct Recipient {
    name: &'static str,
    filters: Vec<IntentFilter>,
    receive: Box<Receive>,
}

impl Recipient {
    /// The priority at which it takes the intent, if it does.
    fn priority(&self, intent: &Intent) -> Option<i32> {
        match intent.component() {
            Some(component) => (component.short_class() == self.name).then_some(0),
            None => {
                self.filters.iter().filter(|it| it.matches(intent).is_ok()).map(IntentFilter::priority).max()
            }
        }
    }
}

/// The declared receivers. It exists once there is a receiver of either kind.
#[derive(Default)]
struct Receivers(RefCell<Vec<Rc<Recipient>>>);

impl Subsystem for Receivers {
    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {
        let action = match event {
            Event::Booted => Intent::ACTION_BOOT_COMPLETED,
            Event::Screen(true) => Broadcast::ACTION_SCREEN_ON,
            Event::Screen(false) => Broadcast::ACTION_SCREEN_OFF,
            Event::Reconfigured(_) => Broadcast::ACTION_CONFIGURATION_CHANGED,
            _ => return,
        };
        Delivery::send(&stage.runtime, Intent::new(action), None);
    }
}

pub(crate) fn declare<R: Receiver>(stage: &mut Stage) {
    let name = short_name(type_name::<R>());
    let entry = Entry::find(&stage.runtime.resources(), "receiver", name);
    if entry.as_ref().is_some_and(|entry| !entry.is_enabled()) {
        return;
    }
    let receive = move |stage: &mut Stage, broadcast: &mut Broadcast| {
        let mut hosted = None;
        let outcome = stage.contain(|stage| {
            let receiver = hosted.insert(Hosted::new(stage, R::default()));
            receiver.call(&mut stage.ui, "on_receive", |receiver, cx| receiver.on_receive(cx, broadcast));
        });
        if let Err(message) = outcome {
            log::error!("the receiver {name} panicked: {message}");
        }
        hosted.inspect(|hosted| hosted.remove(stage));
    };
    let filters = entry.iter().flat_map(Entry::filters).chain(R::filters()).collect();
    let recipient = Recipient { name, filters, receive: Box::new(receive) };
    stage.runtime.subsystem::<Receivers>().0.borrow_mut().push(Rc::new(recipient));
}

type Done = Box<dyn FnOnce(&mut Stage, Bundle)>;

/// One broadcast and those who have yet to hear it. A registered receiver has its subscription.
pub(crate) struct Delivery {
    broadcast: Broadcast,
    waiting: VecDeque<(Option<Subscription>, Rc<Recipient>)>,
}

impl Delivery {
    pub(crate) fn send(runtime: &Rc<Runtime>, intent: Intent, done: Option<Done>) {
        let typed = provider::with_inferred_type(runtime, intent.clone());
        let packages = [intent.package(), intent.component().map(|component| component.package())];
        let is_ours = packages.into_iter().flatten().all(|package| package == runtime.package);
        let registered = runtime.subscriptions.list::<Recipient>(None).into_iter();
        let registered = registered.filter(|_| intent.component().is_none()).map(|(id, to)| (Some(id), to));
        let declared = runtime.find::<Receivers>().map(|all| all.0.borrow().clone()).unwrap_or_default();
        let hears_declared = !intent.flags().contains(IntentFlags::RECEIVER_REGISTERED_ONLY);
        let mut waiting: Vec<_> = registered
            .chain(declared.into_iter().filter(|_| hears_declared).map(|to| (None, to)))
            .filter(|(_, to)| is_ours && to.priority(&typed).is_some())
            .collect();
        waiting.sort_by_cached_key(|(_, to)| Reverse(to.priority(&typed)));

        let count = waiting.len();
        let broadcast =
            Broadcast { intent, result: Bundle::new(), is_ordered: done.is_some(), is_aborted: false };
        let delivery = Rc::new(RefCell::new(Self { broadcast, waiting: waiting.into() }));
        // A job for each, so that one receiver's panic costs no other the broadcast.
        for delivery in std::iter::repeat_n(Rc::clone(&delivery), count) {
            runtime.later(move |stage| delivery.borrow_mut().deliver_next(stage));
        }
        if let Some(done) = done {
            runtime
                .later(move |stage| done(stage, std::mem::take(&mut delivery.borrow_mut().broadcast.result)));
        }
    }

    fn deliver_next(&mut self, stage: &mut Stage) {
        let Some((id, recipient)) = self.waiting.pop_front() else { return };
        let broadcast = &mut self.broadcast;
        if broadcast.is_aborted || id.is_some_and(|id| !stage.runtime.subscriptions.contains(id)) {
            return;
        }
        if !broadcast.is_ordered {
            broadcast.result.clear();
        }
        let is_urgent = broadcast.intent.flags().contains(IntentFlags::RECEIVER_FOREGROUND);
        let limit = if is_urgent { FOREGROUND_LIMIT } else { BACKGROUND_LIMIT };
        stage.within(limit, recipient.name, |stage| (recipient.receive)(stage, broadcast));
    }
}
