//! What the system UI shows, and what the user does there.

use viewloom_activity::ActivityResult;
use viewloom_context::Intent;
use viewloom_context::binder::{Error, Result};
use viewloom_system::remote::protocol::{Bell, BellProxy};
use viewloom_system::remote::{Entry, MAX_VOLUME, Notification, Question, Status};

use crate::apps::Goal;
use crate::state::State;

const MAX_NOTIFICATIONS: usize = 50;
const MAX_TEXT: usize = 256;
/// So that the status fits a transaction.
const MAX_LISTED: usize = 200;
const MAX_RECENTS: usize = 48;

pub(crate) fn shorten(text: &mut String) {
    *text = text.chars().take(MAX_TEXT).collect();
}

/// What waits for an answer.
pub(crate) enum Sequel {
    /// An intent, the key of its preference and the ticket for its result.
    Start(Box<Intent>, String, Option<u64>),
    Ring(BellProxy),
}

pub(crate) struct Posted {
    id: u32,
    pub(crate) entry: Entry<Notification>,
    /// Kept from the system UI, which has no need of it.
    intent: Option<Intent>,
}

#[derive(Default)]
pub(crate) struct Board {
    /// Its lists are filled in from the fields below.
    pub(crate) status: Status,
    published: Status,
    pub(crate) notifications: Vec<Posted>,
    questions: Vec<(Entry<Question>, Option<Sequel>)>,
    /// The process of each listener, its bell, and whether that has rung unanswered.
    listeners: Vec<(u64, BellProxy, bool)>,
}

impl Board {
    pub(crate) fn listen(&mut self, process: u64, bell: BellProxy) {
        self.listeners.retain(|listener| listener.0 != process);
        self.listeners.push((process, bell, false));
    }

    pub(crate) fn fetch(&mut self, process: u64) -> Status {
        self.listeners
            .iter_mut()
            .filter(|listener| listener.0 == process)
            .for_each(|listener| listener.2 = false);
        self.published.clone()
    }

    pub(crate) fn forget(&mut self, process: u64, package: &str) {
        self.listeners.retain(|listener| listener.0 != process);
        self.notifications.retain(|it| it.entry.package != package || !it.entry.item.is_ongoing);
        self.questions.retain(|(it, _)| it.package != package || it.item == Question::Crashed);
    }

    pub(crate) fn cancel(&mut self, package: &str, id: u32) {
        self.notifications.retain(|posted| (posted.entry.package.as_str(), posted.id) != (package, id));
    }

    /// For an app that has caught up.
    pub(crate) fn withdraw_not_responding(&mut self, package: &str) {
        self.questions.retain(|(it, _)| it.package != package || it.item != Question::NotResponding);
    }
}

impl State {
    fn entry<T>(&self, key: u64, package: &str, item: T) -> Entry<T> {
        let app = self.packages.get(package).map_or(package, |package| &package.manifest.label).to_owned();
        Entry { key, package: package.into(), app, item }
    }

    pub(crate) fn publish_status(&mut self) {
        let mut status = self.board.status.clone();
        let recents = self
            .tasks
            .iter()
            .rev()
            .filter_map(|task| Some(self.entry(task.key, &task.package, task.report.label.clone()?)));
        status.recents = recents.take(MAX_RECENTS).collect();
        status.notifications =
            self.board.notifications.iter().rev().take(MAX_LISTED).map(|it| it.entry.clone()).collect();
        status.questions = self.board.questions.iter().take(MAX_LISTED).map(|it| it.0.clone()).collect();
        if status != self.board.published {
            self.board.published = status;
            for (_, bell, has_rung) in &mut self.board.listeners {
                *has_rung = *has_rung || bell.ring().is_ok();
            }
        }
    }

    pub(crate) fn notify(&mut self, package: &str, id: u32, mut notification: Notification) -> Result<()> {
        self.board.cancel(package, id);
        if self.board.notifications.iter().filter(|posted| posted.entry.package == package).count()
            >= MAX_NOTIFICATIONS
        {
            return Err(Error::Failed(format!("an app has at most {MAX_NOTIFICATIONS} notifications")));
        }
        [&mut notification.title, &mut notification.text].into_iter().for_each(shorten);
        let (intent, key) = (notification.intent.take(), self.serial());
        self.board.notifications.push(Posted { id, entry: self.entry(key, package, notification), intent });
        Ok(())
    }

    /// An app has one question at a time: an earlier one counts as dismissed.
    pub(crate) fn ask(&mut self, package: &str, question: Question, sequel: Option<Sequel>) {
        if let Some(earlier) = self.board.questions.iter().find(|(it, _)| it.package == package) {
            self.answer(earlier.0.key, None, false);
        }
        let key = self.serial();
        self.board.questions.push((self.entry(key, package, question), sequel));
    }

    pub(crate) fn dismiss_questions(&mut self) {
        while let Some((entry, _)) = self.board.questions.first() {
            self.answer(entry.key, None, false);
        }
    }

    pub(crate) fn answer(&mut self, key: u64, choice: Option<u32>, always: bool) {
        let Some((Entry { package, item, .. }, sequel)) =
            self.board.questions.extract_if(.., |it| it.0.key == key).next()
        else {
            return;
        };
        let outcome = match (item, choice, &sequel) {
            (Question::NotResponding, Some(0), _) => {
                self.kill(&package);
                Ok(())
            }
            (Question::Crashed, Some(0), _) => self.open(&package, None),
            (Question::Permission(permission), Some(0), _) => {
                self.set_granted(&package, &permission, true).map_err(Error::failed)
            }
            (Question::Choose(choices), _, Some(Sequel::Start(intent, preference, ticket))) => {
                let chosen =
                    choice.and_then(|index| choices.get(index as usize)).map(|it| it.component.clone());
                let Some(chosen) = chosen else {
                    return self.deliver_result(*ticket, None, ActivityResult::default());
                };
                let kept = self.packages.commit(|registry| {
                    registry.preferred.extend(always.then(|| (preference.clone(), chosen.clone())))
                });
                self.start_chosen(Intent::clone(intent), chosen, *ticket).and(kept.map_err(Error::failed))
            }
            _ => Ok(()),
        };
        outcome.unwrap_or_else(|error| log::error!("{error}"));
        if let Some(Sequel::Ring(bell)) = sequel {
            // The app may have gone.
            let _ = bell.ring();
        }
    }

    /// Taking a permission away kills the apps that had it, so that nothing which it allowed goes on.
    pub(crate) fn set_granted(
        &mut self,
        package: &str,
        permission: &str,
        granted: bool,
    ) -> viewloom_activity::Result<()> {
        let holders = self
            .processes
            .iter()
            .map(|it| it.package.clone())
            .filter(|name| self.packages.holds(name, permission));
        let holders: Vec<_> = holders.collect();
        self.packages.set_granted(package, permission, granted)?;
        self.processes.iter().for_each(|process| process.display.set_rights(self.rights(&process.package)));
        for name in holders {
            if !self.packages.holds(&name, permission) {
                self.kill(&name);
            }
        }
        Ok(())
    }

    pub(crate) fn open_entry(&mut self, key: u64) -> Result<()> {
        if let Some(task) = self.tasks.iter().find(|task| task.key == key) {
            return self.bring(&task.package.clone(), Goal::Task(task.report.id)).map_err(Error::failed);
        }
        let Some(posted) = self.board.notifications.iter().find(|posted| posted.entry.key == key) else {
            return Ok(());
        };
        let (package, intent) = (posted.entry.package.clone(), posted.intent.clone());
        self.dismiss_entry(key);
        match intent {
            Some(intent) => self.start_activity(&package, intent, None).map(drop),
            None => self.open(&package, None),
        }
    }

    pub(crate) fn dismiss_entry(&mut self, key: u64) {
        self.board.notifications.retain(|posted| posted.entry.key != key || posted.entry.item.is_ongoing);
        self.remove_task(key);
    }

    pub(crate) fn set_volume(&mut self, volume: u8) {
        let volume = volume.min(MAX_VOLUME);
        if std::mem::replace(&mut self.board.status.volume, volume) != volume {
            let intent = Intent::new("android.media.VOLUME_CHANGED_ACTION");
            self.broadcast(
                None,
                &intent.with_extra("android.media.EXTRA_VOLUME_STREAM_VALUE", i32::from(volume)),
                None,
            );
        }
    }
}
