//! `conformance SUITE` reads one JSON input per line, and prints one JSON result per line.

#![forbid(unsafe_code)]

use std::io::{self, Write};
use std::process::ExitCode;

use conformance::{SUITES, Suite};
use serde_json::json;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let suite = match arguments.as_slice() {
        [name] => name.to_str().and_then(conformance::suite),
        _ => None,
    };
    let Some(suite) = suite else {
        eprintln!("usage: conformance {} < inputs.jsonl", SUITES.map(|suite| suite.0).join("|"));
        return ExitCode::from(2);
    };
    run(suite).unwrap_or_else(|error| {
        eprintln!("conformance: {error}");
        ExitCode::FAILURE
    })
}

/// A bad input still gets a line, so that the others' results stay in step.
fn run(suite: Suite) -> io::Result<ExitCode> {
    let mut output = io::stdout().lock();
    let mut status = ExitCode::SUCCESS;
    for (index, line) in io::stdin().lines().enumerate() {
        let line = line?;
        if line.trim().is_empty() {
            continue;
        }
        let result =
            serde_json::from_str(&line).map_err(Into::into).and_then(suite).unwrap_or_else(|error| {
                eprintln!("conformance: line {}: {error}", index + 1);
                status = ExitCode::FAILURE;
                json!({ "error": error.to_string() })
            });
        writeln!(output, "{result}")?;
    }
    Ok(status)
}
