//! Text fields, input methods and the soft keyboard, in a running app.

mod connection;
mod editing;
mod framework;
mod selecting;
mod soft_keyboard;
mod support;
