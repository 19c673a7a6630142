//! Watching and intercepting what the framework calls.

use std::any::Any;
use std::fmt;

use viewloom_context::Intent;

/// A lifecycle call that the framework is about to make. It displays as `Detail.on_create`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// The name of the type of the activity, service, receiver, provider or application.
    pub component: &'static str,
    /// Tells values of one type apart. An activity that is created again gets a new number.
    pub instance: u64,
    /// The name of the method.
    pub callback: &'static str,
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.component, self.callback)
    }
}

/// What every lifecycle call and every start of an activity passes through, for tests and profilers.
#[allow(unused_variables)]
pub trait Instrumentation: 'static {
    /// Makes the call by running `proceed`, or leaves it out by not doing so.
    fn on_call(&self, call: Call, proceed: &mut dyn FnMut()) {
        proceed();
    }

    /// May stand in for the activity of this name, which is then not started. What it returns is the
    /// result: the activity's [`Output`](crate::Returns::Output), an [`ActivityResult`](crate::ActivityResult),
    /// or anything else to cancel.
    #[doc(alias = "ActivityMonitor")]
    fn intercept_start(&self, activity: &str, intent: &Intent) -> Option<Box<dyn Any>> {
        None
    }
}

impl fmt::Debug for dyn Instrumentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Instrumentation")
    }
}
