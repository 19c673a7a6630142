//! The `conformance` command.

use std::io::Write;
use std::process::{Command, Output, Stdio};

fn run(suite: &str, input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_conformance"));
    command.arg(suite).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().expect("the command starts");
    child.stdin.take().expect("input is piped").write_all(input.as_bytes()).expect("the command reads");
    child.wait_with_output().expect("the command ends")
}

#[test]
fn a_bad_line_is_reported_and_the_rest_are_answered() {
    let good = r#"{"kind": "interpolator", "interpolator": {"name": "linear"}, "inputs": [0.25]}"#;
    let output = run("motion", &format!("{{\n{good}\n"));
    let lines: Vec<_> = str::from_utf8(&output.stdout).expect("results are text").lines().collect();
    assert!(
        matches!(lines[..], [bad, r#"{"values":[0.25]}"#] if bad.starts_with(r#"{"error":"#)),
        "{lines:?}"
    );
    assert!(output.stderr.starts_with(b"conformance: line 1: "));
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn an_unknown_suite_gets_the_usage() {
    let output = run("weather", "");
    assert!(output.stderr.starts_with(b"usage: conformance layout|"));
    assert_eq!(output.status.code(), Some(2));
}
