//! The `viewloom` command.

#![forbid(unsafe_code)]

mod board;
mod check;
mod drive;
mod folder;
mod output;
mod package;
mod render;
mod serve;
mod trial;

use std::process::ExitCode;

use clap::Parser;

/// Checks and renders Android layouts, drives running viewloom apps, and serves several at once.
///
/// Exits with 0 on success, 1 on bad input or failure, and 2 on bad usage.
#[derive(Debug, Parser)]
#[command(name = "viewloom", version)]
enum Command {
    /// Lays out and draws one layout of a res/ folder
    Render(render::Render),
    /// Lists every fault in a res/ folder
    Check(check::Check),
    /// Builds an app into a folder that `install` takes, and prints its package name
    Package(package::Package),
    /// Owns the display, shows a launcher, and runs each installed app in a process of its own
    Serve(serve::Serve),
    #[command(name = serve::SHELL, hide = true)]
    Shell,
    #[command(flatten)]
    Drive(drive::Drive),
    #[command(flatten)]
    Board(board::Board),
}

fn main() -> ExitCode {
    let command = Command::parse();
    viewloom_system::log_to_stderr();
    let folders = std::env::var_os("VIEWLOOM_FONTS").map(|folders| std::env::split_paths(&folders).collect());
    viewloom_system::use_font_folders(folders.unwrap_or_else(viewloom_system::system_font_folders));
    let outcome = match command {
        Command::Render(render) => render.run(),
        Command::Check(check) => check.run(),
        Command::Package(package) => package.run(),
        Command::Serve(serve) => serve.run(),
        Command::Shell => viewloom_shell::app().run(),
        Command::Drive(drive) => drive.run(),
        Command::Board(board) => board.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            // So that VIEWLOOM_LOG cannot silence it.
            log::set_max_level(log::LevelFilter::Error);
            log::error!("{error}");
            ExitCode::FAILURE
        }
    }
}
