//! Finding and starting an activity of any app.

use viewloom_activity::ActivityResult;
use viewloom_context::binder::{Error, Result};
use viewloom_context::{ComponentName, Intent, IntentFlags, Resolution};
use viewloom_system::remote::lifecycle::Order;
use viewloom_system::remote::{Launchable, Question};

use super::Goal;
use crate::packages::{Declared, Kind};
use crate::state::State;
use crate::status::Sequel;

const AS_A_LAUNCHER: IntentFlags = IntentFlags::NEW_TASK.union(IntentFlags::RESET_TASK_IF_NEEDED);
const MAX_AWAITED: usize = 64;

/// A result that one app awaits from another.
pub(crate) struct Awaited {
    ticket: u64,
    caller: u64,
    callers_ticket: u64,
    /// Who alone may give it. There is nobody while the user chooses.
    callee: Option<String>,
}

fn main_intent(category: &str) -> Intent {
    Intent::new(Intent::ACTION_MAIN).with_category(category).with_flags(AS_A_LAUNCHER)
}

/// The candidates are part of it, so that a new one makes the user choose again.
fn preference_key(intent: &Intent, candidates: &[ComponentName]) -> String {
    let mut names: Vec<_> = candidates.iter().map(ComponentName::to_string).collect();
    names.sort();
    let kind = [intent.action(), intent.mime_type(), intent.data().and_then(|uri| uri.scheme())]
        .map(|it| it.unwrap_or("-"));
    kind.into_iter().chain(names.iter().map(String::as_str)).collect::<Vec<_>>().join(" ")
}

impl State {
    pub(crate) fn launchable(&self) -> Vec<Launchable> {
        let resolver = self.packages.resolver(Kind::Activity, &|declared| declared.component.is_exported());
        let mut all: Vec<_> = resolver
            .query(&main_intent(Intent::CATEGORY_LAUNCHER))
            .iter()
            .map(|it| self.labelled(it.component()))
            .collect();
        all.sort_by_cached_key(|app| (app.label.to_lowercase(), app.component.clone()));
        all
    }

    fn labelled(&self, component: &ComponentName) -> Launchable {
        let label =
            self.packages.declared(Kind::Activity, component).map(|it| it.label.clone()).unwrap_or_default();
        Launchable { component: component.clone(), label }
    }

    /// The candidates for Home that have the highest priority.
    pub(super) fn homes(&self) -> Vec<ComponentName> {
        let found =
            self.packages.resolver(Kind::Activity, &|_| true).query(&main_intent(Intent::CATEGORY_HOME));
        found
            .iter()
            .filter(|it| it.priority() == found[0].priority())
            .map(|it| it.component().clone())
            .collect()
    }

    /// The preferred one, or else the first.
    pub(super) fn home(&self) -> Option<ComponentName> {
        let homes = self.homes();
        self.packages
            .registry
            .preferred
            .get(&preference_key(&main_intent(Intent::CATEGORY_HOME), &homes))
            .or(homes.first())
            .cloned()
    }

    pub(crate) fn go_home(&mut self) {
        if self.is_quitting {
            return;
        }
        // Something must be on screen while the user chooses.
        let homes = self.homes();
        let candidates = if self.front.is_none() { self.home().into_iter().collect() } else { homes };
        if let Err(error) = self.start_one_of(
            &self.packages.all[0].manifest.name.clone(),
            main_intent(Intent::CATEGORY_HOME),
            candidates,
            None,
        ) {
            log::error!("Home cannot be shown: {error}");
        }
    }

    /// Does what a tap on a package's icon would, or starts its activity of this class.
    pub(crate) fn open(&mut self, package: &str, class: Option<&str>) -> Result<()> {
        self.packages.expect(package).map_err(Error::failed)?;
        let intent = match class {
            Some(class) => Intent::for_component(ComponentName::new(package, class)),
            None if self.homes().iter().any(|home| home.package() == package) => {
                main_intent(Intent::CATEGORY_HOME)
            }
            None => main_intent(Intent::CATEGORY_LAUNCHER),
        };
        let found = self
            .packages
            .resolver(Kind::Activity, &|it| it.component.name().package() == package)
            .query(&intent);
        let missing =
            || Error::Failed(format!("{package} is disabled, or its manifest has no such activity"));
        self.start_chosen(intent, found.first().ok_or_else(missing)?.component().clone(), None)
    }

    /// Returns whether any activity matches.
    pub(crate) fn start_activity(
        &mut self,
        caller: &str,
        intent: Intent,
        callers_ticket: Option<u64>,
    ) -> Result<bool> {
        let access =
            |declared: &Declared| self.packages.check_access(caller, declared, declared.permission.as_ref());
        // What cannot be used is not offered, but naming it is an error.
        let resolver = self
            .packages
            .resolver(Kind::Activity, &|declared| intent.component().is_some() || access(declared).is_ok());
        let candidates = match resolver.resolve_activity(&intent) {
            Resolution::NotFound => return Ok(false),
            Resolution::One(only) => vec![only],
            Resolution::Choose(several) => several,
        };
        candidates
            .iter()
            .filter_map(|name| self.packages.declared(Kind::Activity, name))
            .try_for_each(access)
            .map_err(Error::Denied)?;
        let (ticket, process) = (self.serial(), self.process(caller).map_or(0, |process| process.serial));
        if let Some(callers_ticket) = callers_ticket {
            if self.awaited.iter().filter(|awaited| awaited.caller == process).count() >= MAX_AWAITED {
                return Err(Error::Failed(format!("an app awaits at most {MAX_AWAITED} results")));
            }
            self.awaited.push(Awaited { ticket, caller: process, callers_ticket, callee: None });
        }
        let ticket = callers_ticket.map(|_| ticket);
        self.start_one_of(caller, intent, candidates, ticket)
            .inspect_err(|_| self.awaited.retain(|it| Some(it.ticket) != ticket))?;
        Ok(true)
    }

    fn start_one_of(
        &mut self,
        caller: &str,
        intent: Intent,
        candidates: Vec<ComponentName>,
        ticket: Option<u64>,
    ) -> Result<()> {
        let key = preference_key(&intent, &candidates);
        match (self.packages.registry.preferred.get(&key), &candidates[..]) {
            (_, []) => Err(Error::failed("no activity has the category HOME")),
            (Some(chosen), _) | (None, [chosen]) => self.start_chosen(intent, chosen.clone(), ticket),
            _ => {
                let choices = candidates.iter().map(|name| self.labelled(name)).collect();
                self.ask(
                    caller,
                    Question::Choose(choices),
                    Some(Sequel::Start(Box::new(intent), key, ticket)),
                );
                Ok(())
            }
        }
    }

    pub(crate) fn start_chosen(
        &mut self,
        intent: Intent,
        chosen: ComponentName,
        ticket: Option<u64>,
    ) -> Result<()> {
        let package = chosen.package().to_owned();
        self.awaited
            .iter_mut()
            .filter(|it| Some(it.ticket) == ticket)
            .for_each(|it| it.callee = Some(package.clone()));
        self.bring(&package, Goal::Start(Box::new(intent.with_component(chosen)), ticket))
            .map_err(Error::failed)
    }

    /// With a `callee`, the result counts only if it comes from the app that was started.
    pub(crate) fn deliver_result(
        &mut self,
        ticket: Option<u64>,
        callee: Option<&str>,
        result: ActivityResult,
    ) {
        let is_meant =
            |it: &Awaited| Some(it.ticket) == ticket && callee.is_none_or(|_| it.callee.as_deref() == callee);
        let Some(awaited) = self.awaited.iter().position(is_meant).map(|index| self.awaited.remove(index))
        else {
            return;
        };
        if let Some(caller) = self.processes.iter_mut().find(|process| process.serial == awaited.caller) {
            caller.order(Order::Result(awaited.callers_ticket, Box::new(result)));
        }
    }

    pub(super) fn cancel_goal(&mut self, goal: &Goal) {
        if let Goal::Start(_, ticket) = goal {
            self.deliver_result(*ticket, None, ActivityResult::default());
        }
    }

    pub(super) fn cancel_results(&mut self, process: u64, package: &str) {
        self.awaited.retain(|awaited| awaited.caller != process);
        let owed: Vec<_> = self
            .awaited
            .iter()
            .filter(|it| it.callee.as_deref() == Some(package))
            .map(|it| it.ticket)
            .collect();
        owed.into_iter()
            .for_each(|ticket| self.deliver_result(Some(ticket), None, ActivityResult::default()));
    }
}
