//! What one activity gives back to the one that started it.

use std::any::{Any, TypeId};
use std::rc::Weak;

use serde::{Deserialize, Serialize};
use viewloom_context::Intent;

use crate::record::Record;
use crate::subscription::Listener;

/// How an activity that was started by an intent ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ResultCode {
    /// It set no result, crashed, or could not give one.
    #[default]
    #[doc(alias = "RESULT_CANCELED")]
    Canceled,
    /// It did what it was asked.
    #[doc(alias = "RESULT_OK")]
    Ok,
    /// Something of the app's own.
    #[doc(alias = "RESULT_FIRST_USER")]
    Custom(u32),
}

/// The result of an activity that was started by an intent.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ActivityResult {
    /// How it ended.
    pub code: ResultCode,
    /// What it gave back.
    pub data: Option<Intent>,
}

impl ActivityResult {
    /// A result with this code and data.
    pub fn new(code: ResultCode, data: Option<Intent>) -> Self {
        Self { code, data }
    }

    /// A typed result says only that the activity succeeded.
    pub(crate) fn from_outcome(outcome: Outcome) -> Self {
        match outcome.map(|value| value.downcast::<Self>()) {
            Some(Ok(result)) => *result,
            Some(Err(other)) if !other.is::<()>() => Self::new(ResultCode::Ok, None),
            _ => Self::default(),
        }
    }
}

/// An [`ActivityResult`] or an activity's typed output, unless it was cancelled.
pub(crate) type Outcome = Option<Box<dyn Any>>;

/// Where the caller wants the result.
#[derive(Clone, Copy)]
pub(crate) enum Request {
    /// In `on_activity_result`.
    Code(u32),
    /// In its listener for this type of activity, which has this name.
    Typed(TypeId, &'static str),
}

/// Who awaits an activity's result.
pub(crate) struct Reply {
    pub(crate) to: Weak<Record>,
    pub(crate) request: Request,
    /// Takes it instead, if the caller is in another app.
    pub(crate) elsewhere: Option<Box<dyn FnOnce(ActivityResult)>>,
}

pub(crate) struct ResultListener {
    pub(crate) from: TypeId,
    pub(crate) listener: Listener<Outcome>,
}
