//! A record of lifecycle calls.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_activity::{Call, Instrumentation};

/// Notes every lifecycle call of the app that it [instruments](crate::App::instrument). Clones share their notes.
#[derive(Clone, Debug, Default)]
pub struct Journal(Rc<RefCell<Vec<Call>>>);

impl Journal {
    /// The calls since this was last asked, in order. Each displays as `Detail.on_create`.
    pub fn take(&self) -> Vec<Call> {
        self.0.take()
    }
}

impl Instrumentation for Journal {
    fn on_call(&self, call: Call, proceed: &mut dyn FnMut()) {
        self.0.borrow_mut().push(call);
        proceed();
    }
}
