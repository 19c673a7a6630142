//! A component that has no window: a service, receiver, provider or the application.

use std::any::type_name;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;
use std::time::Duration;

use viewloom_view::{Cx, Owner, Ui};

use crate::runtime::{Link, short_name};
use crate::stage::Stage;
use crate::{Error, Result};

pub(crate) struct Hosted<T> {
    pub(crate) link: Rc<Link>,
    pub(crate) owner: Owner<T>,
}

impl<T> Clone for Hosted<T> {
    fn clone(&self) -> Self {
        Self { link: Rc::clone(&self.link), owner: self.owner }
    }
}

impl<T: 'static> Hosted<T> {
    pub(crate) fn new(stage: &mut Stage, value: T) -> Self {
        let link = stage.runtime.link(short_name(type_name::<T>()), None);
        Self { owner: stage.ui.add_owner(value, link.context(None)), link }
    }

    /// Makes a lifecycle call. Gives `None` if the component is gone, or the instrumentation left it out.
    pub(crate) fn call<R>(
        &self,
        ui: &mut Ui,
        callback: &'static str,
        method: impl FnOnce(&mut T, &mut Cx<'_, T>) -> R,
    ) -> Option<R> {
        let (mut method, mut answer) = (Some(method), None);
        self.link.instrument(callback, &mut || {
            if let Some(method) = method.take() {
                answer = ui.update(self.owner, method);
            }
        });
        answer
    }

    /// Lends the value to another component's code, whose panic is not this one's to die of.
    pub(crate) fn lend<R>(&self, ui: &mut Ui, borrow: impl FnOnce(&mut T, &mut Cx<'_, T>) -> R) -> Option<R> {
        let outcome =
            ui.update(self.owner, |value, cx| catch_unwind(AssertUnwindSafe(|| borrow(value, cx))))?;
        Some(outcome.unwrap_or_else(|panic| resume_unwind(panic)))
    }

    /// Gives the context the present configuration.
    pub(crate) fn reconfigure(&self, ui: &mut Ui) {
        ui.update(self.owner, |_, cx| cx.set_context(self.link.context(None)));
    }

    /// For a component that the app cannot do without.
    pub(crate) fn create_or_abort(
        &self,
        stage: &mut Stage,
        on_create: fn(&mut T, &mut Cx<'_, T>) -> Result<()>,
    ) {
        if let Some(Err(error)) = self.call(&mut stage.ui, "on_create", on_create) {
            stage.abort(Error::msg(format_args!("{} could not be created: {error}", self.link.name)));
        }
    }

    /// Likewise. Returns whether it has crashed.
    pub(crate) fn abort_if_crashed(&self, stage: &mut Stage, message: &str) -> bool {
        let crashed = stage.ui.has_crashed(self.owner);
        if crashed {
            self.remove(stage);
            stage.abort(Error::msg(format_args!("{} panicked: {message}", self.link.name)));
        }
        crashed
    }

    pub(crate) fn remove(&self, stage: &mut Stage) {
        stage.release(&self.link);
        stage.ui.remove_owner(self.owner);
    }
}

impl Stage {
    /// Runs `work`, and reports `component` as not responding if that took longer than `limit`.
    pub(crate) fn within<R>(
        &mut self,
        limit: Duration,
        component: &str,
        work: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let began = self.ui.now();
        let result = work(self);
        if self.ui.now().saturating_sub(began) > limit {
            (self.report_not_responding)(component);
        }
        result
    }
}
