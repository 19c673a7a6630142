//! Times scenes that are ordinary apps, drawn through the window manager to a display in memory.
//!
//! `scenes SCENE --format rgb565|xrgb8888 --size WxH --frames N [--png FILE]` draws frames 0 to N and prints
//! one line of JSON. A frame is the change, the layout and the drawing, in the CPU time of the whole process.

mod arguments;
mod content;
mod scenes;
mod timing;

use std::process::ExitCode;

use arguments::Arguments;

fn main() -> ExitCode {
    let started = timing::cpu_time();
    let arguments = match Arguments::parse(std::env::args_os().skip(1)) {
        Ok(arguments) => arguments,
        Err(problem) => {
            eprintln!("error: {problem}\n{}", arguments::usage());
            return ExitCode::from(2);
        }
    };
    match (arguments.scene.1)(&arguments, started) {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
