//! How much each process matters.

use std::time::{Duration, Instant};

use super::Process;
use crate::state::State;

const PERSISTENT: i32 = -800;
const FOREGROUND: i32 = 0;
pub(crate) const VISIBLE: i32 = 100;
pub(super) const FOREGROUND_SERVICE: i32 = 200;
const SERVICE: i32 = 500;
pub(super) const HOME: i32 = 600;
const PREVIOUS: i32 = 700;
pub(super) const CACHED: i32 = 900;
const SERVICE_TIME: Duration = Duration::from_secs(30 * 60);

/// Gives each process the importance of those that use it, however indirectly, but no more than the foreground's.
fn inherit(scores: &mut [i32], uses: &[(usize, usize)]) {
    while let Some(&(client, host)) =
        uses.iter().find(|&&(client, host)| scores[client].max(FOREGROUND) < scores[host])
    {
        scores[host] = scores[client].max(FOREGROUND);
    }
}

impl State {
    fn own_score(&self, process: &Process) -> i32 {
        let name = &process.package;
        let is_ongoing =
            self.board.notifications.iter().any(|it| it.entry.package == *name && it.entry.item.is_ongoing);
        let is_pausing = || {
            self.tasks
                .iter()
                .filter(|task| task.package == *name)
                .flat_map(|task| &task.report.activities)
                .any(|it| it.1 > viewloom_activity::ActivityState::Stopped)
        };
        match process.serving_since {
            _ if self.packages.get(name).is_some_and(|package| package.is_persistent()) => PERSISTENT,
            _ if self.is_front(name) || process.busy_until > Instant::now() => FOREGROUND,
            _ if self.switch.is_some() && is_pausing() => VISIBLE,
            Some(_) if is_ongoing => FOREGROUND_SERVICE,
            Some(since) if since.elapsed() < SERVICE_TIME => SERVICE,
            _ if self.has_home_task(name) => HOME,
            _ if self.previous.as_ref() == Some(name)
                && self.tasks.iter().any(|task| task.package == *name) =>
            {
                PREVIOUS
            }
            _ => CACHED,
        }
    }

    /// Scores every process, tells the kernel, and kills the cached ones that are too many.
    pub(crate) fn rank(&mut self) {
        self.processes.sort_by_key(|process| std::cmp::Reverse(process.last_used));
        let mut scores: Vec<_> = self.processes.iter().map(|process| self.own_score(process)).collect();
        let index_of = |package: &str| self.processes.iter().position(|process| process.package == package);
        let uses = self.processes.iter().enumerate().flat_map(|(client, process)| {
            let bound =
                self.bindings.iter().filter(|it| it.client == process.serial).map(|it| it.service.package());
            bound
                .chain(process.uses.iter().map(String::as_str))
                .filter_map(move |host| Some((client, index_of(host)?)))
        });
        inherit(&mut scores, &uses.collect::<Vec<_>>());
        let (mut cached, mut excess) = (0, Vec::new());
        for (process, mut score) in self.processes.iter_mut().zip(scores) {
            if score == CACHED {
                score += cached.min(99) as i32;
                cached += 1;
                // One that has yet to stop or to start is left to finish that.
                excess.extend(
                    (cached > self.options.max_cached && process.app.is_some())
                        .then(|| process.package.clone()),
                );
            }
            if process.score.replace(score) != Some(score) {
                // Only root may lower it, and the server's own choice of victim does not depend on it.
                let _ = std::fs::write(format!("/proc/{}/oom_score_adj", process.pid), score.to_string());
            }
        }
        excess.iter().for_each(|package| self.kill(package));
    }

    /// The process that matters least, if its score is at least `lowest`.
    pub(super) fn victim(&self, lowest: i32, is_candidate: impl Fn(&Process) -> bool) -> Option<String> {
        let candidates = self
            .processes
            .iter()
            .filter(|it| it.score.is_some_and(|score| score >= lowest) && is_candidate(it));
        candidates.max_by_key(|it| (it.score, std::cmp::Reverse(it.last_used))).map(|it| it.package.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn importance_passes_along_a_chain_but_not_above_the_foreground_or_in_a_circle() {
        // ACT-44
        let mut scores = [CACHED, CACHED, PERSISTENT, SERVICE, CACHED, CACHED];
        inherit(&mut scores, &[(1, 0), (2, 1), (3, 3), (4, 5), (5, 4), (4, 3)]);
        assert_eq!(scores, [FOREGROUND, FOREGROUND, PERSISTENT, SERVICE, CACHED, CACHED]);
    }
}
