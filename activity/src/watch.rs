//! File descriptors whose callbacks reach a component.

use std::cell::{Cell, RefCell};
use std::os::fd::AsFd;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::{Rc, Weak};

use viewloom_context::{FdEvents, Looper, LooperError, WatchId};
use viewloom_view::{Cx, Ui};

use crate::Subscription;
use crate::runtime::{Linked, Runtime};
use crate::stage::Stage;

/// Ends the watch when its subscription ends.
struct Watch(Looper, Cell<Option<WatchId>>);

impl Drop for Watch {
    fn drop(&mut self) {
        self.1.get().inspect(|id| _ = self.0.unwatch_fd(*id));
    }
}

/// Ends the subscription when its watch ends.
struct Subscriber(Weak<Runtime>, Subscription);

impl Drop for Subscriber {
    fn drop(&mut self) {
        self.0.upgrade().inspect(|runtime| _ = runtime.subscriptions.remove(self.1));
    }
}

pub(crate) fn watch<A: 'static, F: AsFd + 'static>(
    cx: &Cx<'_, A>,
    source: F,
    events: FdEvents,
    mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut F) -> bool + 'static,
) -> Result<Subscription, LooperError> {
    let (link, owner) = (cx.link(), cx.owner());
    let runtime = &link.runtime;
    runtime.lent_ui.get_or_init(|| RefCell::new(Ui::new(runtime.looper.clock().clone())));
    let watch = Rc::new(Watch(runtime.looper.clone(), Cell::new(None)));
    let subscription = runtime.subscriptions.add(&link, watch.clone());
    let subscriber = Subscriber(Rc::downgrade(runtime), subscription);
    let id = runtime.looper.watch_fd(source, events, move |source, _| {
        let runtime = Subscriber::runtime(&subscriber);
        let ui = runtime.as_ref().and_then(|runtime| runtime.lent_ui.get());
        ui.and_then(|ui| ui.borrow_mut().update(owner, |this, cx| listener(this, cx, source)))
            .unwrap_or(false)
    })?;
    watch.1.set(Some(id));
    Ok(subscription)
}

impl Subscriber {
    fn runtime(&self) -> Option<Rc<Runtime>> {
        self.0.upgrade()
    }
}

impl Stage {
    /// Runs the looper's messages and watches. Once the app has watched a descriptor, the views are lent to
    /// the runtime meanwhile, because the looper must see at once whether a callback has read anything.
    #[inline]
    pub(crate) fn run_looper(&mut self) {
        let looper = &self.runtime.looper;
        let Some(lent) = self.runtime.lent_ui.get() else {
            looper.run_due();
            return;
        };
        std::mem::swap(&mut self.ui, &mut lent.borrow_mut());
        let outcome = catch_unwind(AssertUnwindSafe(|| looper.run_due()));
        std::mem::swap(&mut self.ui, &mut lent.borrow_mut());
        outcome.unwrap_or_else(|panic| resume_unwind(panic));
    }
}
