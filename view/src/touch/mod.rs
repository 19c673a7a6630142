//! Touch, hover and wheel events on their way through the tree.

mod delegate;
mod dispatch;
mod hover;
mod press;

pub(crate) use delegate::TouchDelegate;
pub(crate) use dispatch::TouchTarget;
