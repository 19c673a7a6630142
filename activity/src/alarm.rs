//! Work that is set for later, and outlives the component that set it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt;
use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use viewloom_context::{Intent, IntentFlags};
use viewloom_view::{Cx, TaskId};

use crate::broadcast::Delivery;
use crate::runtime::{Linked, Runtime, Subsystem};
use crate::{Launch, Service, service};

/// How soon an alarm for a time of day notices that the wall clock has been set.
const WALL_CLOCK_CHECK: Duration = Duration::from_secs(60);
const MIN_INTERVAL: Duration = Duration::from_millis(10);

/// Something that the framework can do on the app's behalf, any number of times.
#[derive(Clone)]
pub struct PendingIntent(Rc<Action>);

type Action = dyn Fn(&Rc<Runtime>);

impl PendingIntent {
    /// Starts an activity, as with [`IntentFlags::NEW_TASK`].
    #[doc(alias = "getActivity")]
    pub fn activity(launch: impl Into<Launch>) -> Self {
        let launch = launch.into().with_flags(IntentFlags::NEW_TASK);
        Self(Rc::new(move |runtime| {
            if let Err(error) = runtime.launch(None, launch.clone(), None) {
                log::error!("{error}");
            }
        }))
    }

    /// Sends a broadcast.
    #[doc(alias = "getBroadcast")]
    pub fn broadcast(intent: Intent) -> Self {
        Self(Rc::new(move |runtime| Delivery::send(runtime, intent.clone(), None)))
    }

    /// Starts a service.
    #[doc(alias = "getService")]
    pub fn service<S: Service>(command: S::Command) -> Self {
        Self(Rc::new(move |runtime| _ = service::start::<S>(runtime, command.clone())))
    }
}

impl fmt::Debug for PendingIntent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PendingIntent").finish_non_exhaustive()
    }
}

/// When an alarm goes off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alarm {
    delay: Duration,
    time_of_day: Option<SystemTime>,
    interval: Option<Duration>,
}

impl Alarm {
    /// Once, after `delay`.
    #[doc(alias = "ELAPSED_REALTIME")]
    pub fn after(delay: Duration) -> Self {
        Self { delay, time_of_day: None, interval: None }
    }

    /// Once, when the wall clock reaches `time`. If the clock is set meanwhile, that is noticed within a minute.
    #[doc(alias = "RTC")]
    pub fn at(time: SystemTime) -> Self {
        Self { time_of_day: Some(time), ..Self::after(Duration::ZERO) }
    }

    /// And then again at each `interval`, of 10 ms at least. Those that the app is too busy for are skipped.
    #[doc(alias = "setRepeating")]
    #[must_use]
    pub fn repeating(self, interval: Duration) -> Self {
        Self { interval: Some(interval.max(MIN_INTERVAL)), ..self }
    }
}

/// How any component sets alarms. They end with the app.
#[doc(alias = "AlarmManager")]
pub trait AlarmCx: Linked {
    /// Sets an alarm, in place of any other of this name.
    fn set_alarm(&mut self, name: &str, alarm: Alarm, action: PendingIntent);

    /// Withdraws an alarm, and returns whether it was set.
    fn cancel_alarm(&mut self, name: &str) -> bool;
}

impl<A: 'static> AlarmCx for Cx<'_, A> {
    fn set_alarm(&mut self, name: &str, alarm: Alarm, action: PendingIntent) {
        self.cancel_alarm(name);
        let wall = SystemTime::now();
        let delay =
            alarm.time_of_day.map_or(alarm.delay, |time| time.duration_since(wall).unwrap_or_default());
        let schedule = Schedule {
            name: name.to_owned(),
            due: self.now().saturating_add(delay),
            interval: alarm.interval,
            clocks: alarm.time_of_day.map(|_| (wall, Instant::now())),
            action,
        };
        let runtime = Rc::clone(&self.link().runtime);
        self.update(runtime.timekeeper, |_, cx| schedule.wait(runtime, cx));
    }

    fn cancel_alarm(&mut self, name: &str) -> bool {
        let timer = self.link().runtime.subsystem::<Alarms>().0.borrow_mut().remove(name);
        timer.inspect(|timer| _ = self.cancel(*timer)).is_some()
    }
}

#[derive(Default)]
struct Alarms(RefCell<BTreeMap<String, TaskId>>);

impl Subsystem for Alarms {}

struct Schedule {
    name: String,
    due: Duration,
    interval: Option<Duration>,
    /// The wall clock and the steady one when `due` was last worked out, for an alarm at a time of day.
    clocks: Option<(SystemTime, Instant)>,
    action: PendingIntent,
}

impl Schedule {
    fn wait(self, runtime: Rc<Runtime>, cx: &mut Cx<'_, ()>) {
        let left = self.due.saturating_sub(cx.now());
        let delay = if self.clocks.is_some() { left.min(WALL_CLOCK_CHECK) } else { left };
        let (name, alarms) = (self.name.clone(), runtime.subsystem::<Alarms>());
        alarms.0.borrow_mut().insert(name, cx.post_delayed(delay, move |_, cx| self.check(runtime, cx)));
    }

    fn check(mut self, runtime: Rc<Runtime>, cx: &mut Cx<'_, ()>) {
        if let Some((wall, steady)) = self.clocks {
            self.due = corrected(self.due, wall + steady.elapsed(), SystemTime::now());
            self.clocks = Some((SystemTime::now(), Instant::now()));
        }
        let Some(late) = cx.now().checked_sub(self.due) else { return self.wait(runtime, cx) };
        let action = self.action.clone();
        runtime.later(move |stage| (action.0)(&stage.runtime));
        match self.interval {
            Some(interval) => {
                let into_interval = Duration::from_nanos((late.as_nanos() % interval.as_nanos()) as u64);
                self.due = cx.now().saturating_add(interval - into_interval);
                self.wait(runtime, cx);
            }
            None => _ = runtime.subsystem::<Alarms>().0.borrow_mut().remove(&self.name),
        }
    }
}

/// Moves `due` by as much as the wall clock has been set, if that is more than reading two clocks explains.
fn corrected(due: Duration, expected: SystemTime, actual: SystemTime) -> Duration {
    const NOISE: Duration = Duration::from_millis(50);
    match actual.duration_since(expected) {
        Ok(forward) if forward > NOISE => due.saturating_sub(forward),
        Err(back) if back.duration() > NOISE => due.saturating_add(back.duration()),
        _ => due,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_alarm_for_a_time_of_day_follows_the_wall_clock() {
        let (hour, noon) = (Duration::from_secs(3600), SystemTime::UNIX_EPOCH + Duration::from_secs(43_200));
        assert_eq!(corrected(2 * hour, noon, noon + hour), hour);
        assert_eq!(corrected(2 * hour, noon, noon + 5 * hour), Duration::ZERO);
        assert_eq!(corrected(2 * hour, noon, noon - hour), 3 * hour);
        assert_eq!(corrected(2 * hour, noon, noon + Duration::from_micros(9)), 2 * hour);
    }
}
