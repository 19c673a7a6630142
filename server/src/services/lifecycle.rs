//! What the framework in an app tells and asks the server.

use viewloom_activity::{ActivityResult, Report};
use viewloom_context::Intent;
use viewloom_context::binder::{Binder, Parcel, Result};
use viewloom_system::remote::lifecycle::Lifecycle;
use viewloom_wm::TransitionKind;

use super::{Client, at_most};

/// For what goes on to another app.
const MAX_INTENT_KIB: usize = 256;

impl Lifecycle for Client {
    fn start_activity(&self, intent: Intent, ticket: Option<u64>) -> Result<bool> {
        at_most(MAX_INTENT_KIB, &intent)?;
        self.with(|state, package| {
            if state.may_come_forward(package) {
                return state.start_activity(package, intent, ticket);
            }
            log::warn!("{package} may not start an activity from the background");
            if let Some((ticket, process)) = ticket.zip(state.process_mut(package)) {
                process.order(viewloom_system::remote::lifecycle::Order::Result(ticket, Box::default()));
            }
            Ok(true)
        })
    }

    fn may_come_forward(&self) -> Result<bool> {
        self.ask(|state, package| state.may_come_forward(package))
    }

    fn go_home(&self) -> Result<bool> {
        self.ask(|state, package| state.may_come_forward(package).then(|| state.go_home()).is_some())
    }

    fn leaving(&self) -> Result<()> {
        self.ask(|state, package| {
            if state.is_front(package) {
                state.windows.prepare_transition(TransitionKind::TaskClose, &state.style);
            }
        })
    }

    fn report(&self, report: Report) -> Result<()> {
        self.ask(|state, package| {
            state.board.withdraw_not_responding(package);
            state.take_report(package, report);
        })
    }

    fn keep(&self, tasks: Parcel) -> Result<()> {
        self.ask(|state, package| state.history(package).saved = Some(tasks))
    }

    fn finish(&self, ticket: u64, result: ActivityResult) -> Result<()> {
        let result = at_most(MAX_INTENT_KIB, &result).map(|()| result).unwrap_or_default();
        self.ask(|state, package| state.deliver_result(Some(ticket), Some(package), result))
    }

    fn copied(&self, text: String) -> Result<()> {
        at_most(MAX_INTENT_KIB, &text)?;
        self.ask(|state, package| {
            if state.is_front(package) {
                let serial = state.serial();
                state.clipboard = (serial, text);
                state.process_mut(package).into_iter().for_each(|process| process.clipboard = serial);
            }
        })
    }

    fn publish(&self, class: String, service: Option<Binder>) -> Result<()> {
        self.ask(|state, package| {
            state
                .process_mut(package)
                .and_then(|process| process.bound.get_mut(&class))
                .into_iter()
                .for_each(|it| it.clone_from(&service));
        })
    }
}
