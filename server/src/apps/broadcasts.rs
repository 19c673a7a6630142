//! Intents for every app.

use std::time::{Duration, Instant};

use viewloom_context::binder::{Error, Result};
use viewloom_context::{Intent, IntentFlags};
use viewloom_system::remote::lifecycle::Order;

use crate::packages::{Declared, Kind};
use crate::state::State;

const MAX_PER_SECOND: u32 = 100;
/// How long a process counts as running a receiver.
const RECEIVER_TIME: Duration = Duration::from_secs(10);

impl State {
    pub(crate) fn send_broadcast(&mut self, caller: &str, intent: &Intent) -> Result<()> {
        if intent.action().is_some_and(|action| action.starts_with("android.")) {
            return Err(Error::Denied(
                "only the system broadcasts actions that begin with `android.`".into(),
            ));
        }
        let (since, count) = &mut self.process_mut(caller).ok_or(Error::DeadObject)?.broadcasts;
        (*since, *count) = if since.elapsed().as_secs() > 0 {
            (Instant::now(), 1)
        } else {
            (*since, count.saturating_add(1))
        };
        if *count > MAX_PER_SECOND {
            return Err(Error::Failed(format!("an app sends at most {MAX_PER_SECOND} broadcasts a second")));
        }
        self.broadcast(Some(caller), intent, None);
        Ok(())
    }

    /// Sends from an app or from the system, to the apps that hold `permission`.
    pub(crate) fn broadcast(&mut self, sender: Option<&str>, intent: &Intent, permission: Option<&str>) {
        let hears =
            |package: &str| permission.is_none_or(|permission| self.packages.holds(package, permission));
        let is_open = |receiver: &Declared| {
            hears(receiver.component.name().package())
                && sender.is_none_or(|sender| {
                    self.packages.check_access(sender, receiver, receiver.permission.as_ref()).is_ok()
                })
        };
        let mut declared = self.packages.resolver(Kind::Receiver, &is_open).query(intent);
        declared.retain(|_| !intent.flags().contains(IntentFlags::RECEIVER_REGISTERED_ONLY));
        let is_addressed = |package: &str| {
            intent.component().is_none() && intent.package().is_none_or(|only| only == package)
        };
        let running: Vec<_> = self
            .processes
            .iter()
            .map(|it| it.package.clone())
            .filter(|it| is_addressed(it) && hears(it))
            .collect();
        let registered = intent.clone().with_flags(IntentFlags::RECEIVER_REGISTERED_ONLY);
        for process in self.processes.iter_mut().filter(|process| running.contains(&process.package)) {
            process.order(Order::Broadcast(Box::new(registered.clone())));
        }
        for receiver in declared.iter().map(|found| found.component()) {
            match self.start_in_background(receiver.package()) {
                Ok(process) => {
                    process.busy_until = Instant::now() + RECEIVER_TIME;
                    process
                        .order(Order::Broadcast(Box::new(intent.clone().with_component(receiver.clone()))));
                }
                Err(error) => log::warn!("{receiver} misses a broadcast: {error}"),
            }
        }
    }

    /// Tells every app that a package has come (`true`) or gone.
    pub(crate) fn announce_package(&mut self, name: &str, is_there: bool, is_replacing: bool) {
        let actions: &[_] = match (is_there, is_replacing) {
            (_, true) => &["REMOVED", "ADDED", "REPLACED"],
            (true, _) => &["ADDED"],
            (false, _) => &["REMOVED"],
        };
        for action in actions {
            let intent = Intent::new(format!("android.intent.action.PACKAGE_{action}"))
                .with_data(format!("package:{name}").as_str());
            self.broadcast(None, &intent.with_extra("android.intent.extra.REPLACING", is_replacing), None);
        }
    }
}
