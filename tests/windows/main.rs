//! Decor, dialogs, popups, menus and toasts, driven as a user would drive them.

mod adding;
mod alerts;
mod choosers;
mod context_menus;
mod decor;
mod dialogs;
mod lifetime;
mod menus;
mod overlapping;
mod popups;
mod scrolling;
mod support;
mod toasts;
