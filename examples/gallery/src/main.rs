//! Every widget, a page for each family.
//!
//! With `--tour DIR`, or where there is no screen, it plays a tour in memory and writes PNG files.

mod chart;
mod gallery;
mod lists;
#[cfg(test)]
mod monkey;
mod motion;
mod pages;
mod tour;
mod values;
mod windows;

use std::path::Path;
use std::process::ExitCode;

use gallery::Gallery;
use viewloom::prelude::*;
use viewloom::wm::DisplayError;

viewloom::include_resources!();

fn app() -> App {
    App::new(R::PACKAGE).activity::<Gallery>()
}

fn run_or_tour() -> Result<()> {
    match app().run() {
        Err(error) if matches!(error.downcast_ref(), Some(DisplayError::NoneUsable(_))) => {
            eprintln!("{error}\nPlaying the tour in memory instead.");
            tour::play(Path::new("gallery-tour"))
        }
        outcome => outcome,
    }
}

fn main() -> Result<ExitCode> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    match arguments.as_slice() {
        [] => run_or_tour()?,
        [flag, folder] if flag == "--tour" => tour::play(Path::new(folder))?,
        _ => {
            eprintln!("usage: gallery [--tour DIR]");
            let asked = arguments.iter().all(|argument| argument == "--help" || argument == "-h");
            return Ok(ExitCode::from(if asked { 0 } else { 2 }));
        }
    }
    Ok(ExitCode::SUCCESS)
}
