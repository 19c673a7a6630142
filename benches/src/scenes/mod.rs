//! The scenes, each an activity made of stock widgets.

mod dashboard;
mod list;
mod overlay;
mod relayout;
mod slide;
mod text;

use std::time::Duration;

use viewloom::graphics::Size;
use viewloom::prelude::*;

use crate::arguments::Arguments;
use crate::timing::run;

/// Times a scene, given when the process started, and returns the report.
pub(crate) type Runner = fn(&Arguments, Duration) -> Result<String>;

pub(crate) const ALL: [(&str, Runner); 7] = [
    ("dashboard", run::<dashboard::Dashboard>),
    ("tick", run::<dashboard::Tick>),
    ("scroll", run::<list::Scroll>),
    ("text", run::<text::Paragraphs>),
    ("overlay", run::<overlay::Overlay>),
    ("slide", run::<slide::Slide>),
    ("relayout", run::<relayout::Relayout>),
];

/// An activity that shows frame 0 when it is created.
pub(crate) trait Scene: Activity {
    /// Whether each frame must be drawn in full although nothing has changed.
    const REDRAWS_ALL: bool = false;

    fn new(screen: Size) -> Self;

    /// Makes the changes that lead to `frame`.
    fn change(&mut self, cx: &mut Cx<Self>, frame: i32);
}
