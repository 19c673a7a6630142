//! Looper, Handler and Context for viewloom.
