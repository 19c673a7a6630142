//! How an intent is to be carried out.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Android's `FLAG_ACTIVITY_*` and `FLAG_RECEIVER_*`, with its values. The two kinds share bits, as they do
/// there. An intent only carries them; whoever starts the activity or sends the broadcast acts on them.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct IntentFlags(u32);

bitflags::bitflags! {
    impl IntentFlags: u32 {
        /// The activity finishes as soon as the user leaves it.
        const NO_HISTORY = 0x4000_0000;
        /// If the activity is on top already, it gets the intent and no other is made.
        const SINGLE_TOP = 0x2000_0000;
        /// The activity goes in the task of its affinity, which is made if need be.
        const NEW_TASK = 0x1000_0000;
        /// With `NEW_TASK`, always makes a task.
        const MULTIPLE_TASK = 0x0800_0000;
        /// If the activity is in the task, those above it finish.
        const CLEAR_TOP = 0x0400_0000;
        /// The result goes to whoever waits for the caller's.
        const FORWARD_RESULT = 0x0200_0000;
        /// The caller is about to finish, so the activity below it counts as the top.
        const PREVIOUS_IS_TOP = 0x0100_0000;
        /// The task is not listed among the recent ones.
        const EXCLUDE_FROM_RECENTS = 0x0080_0000;
        /// Set by the system when it brought an existing task forward.
        const BROUGHT_TO_FRONT = 0x0040_0000;
        /// The task is reset as if it were opened from a launcher.
        const RESET_TASK_IF_NEEDED = 0x0020_0000;
        /// Set by the system when the task was chosen among the recent ones.
        const LAUNCHED_FROM_HISTORY = 0x0010_0000;
        /// The data gets a task of its own.
        const NEW_DOCUMENT = 0x0008_0000;
        /// The user did not ask for this start.
        const NO_USER_ACTION = 0x0004_0000;
        /// If the activity is in the task, it moves to the top.
        const REORDER_TO_FRONT = 0x0002_0000;
        /// There is no transition.
        const NO_ANIMATION = 0x0001_0000;
        /// With `NEW_TASK`, everything in the task finishes first.
        const CLEAR_TASK = 0x0000_8000;
        /// With `NEW_TASK`, Back leads from the task to the home screen.
        const TASK_ON_HOME = 0x0000_4000;
        /// Only receivers that were registered in code hear the broadcast.
        const RECEIVER_REGISTERED_ONLY = 0x4000_0000;
        /// The broadcast replaces a like one that is still waiting.
        const RECEIVER_REPLACE_PENDING = 0x2000_0000;
        /// The broadcast is urgent.
        const RECEIVER_FOREGROUND = 0x1000_0000;
        /// No receiver can abort the ordered broadcast.
        const RECEIVER_NO_ABORT = 0x0800_0000;
    }
}

impl fmt::Debug for IntentFlags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("IntentFlags(")?;
        bitflags::parser::to_writer(self, &mut *f)?;
        f.write_str(")")
    }
}
