//! The view tree of viewloom: layout, drawing, touch, focus and drawables.

pub mod drawable;
