//! Every recorded case must get Android's answer.

use std::fs::File;
use std::io::{BufRead, BufReader};

use flate2::read::GzDecoder;
use serde::Deserialize;
use serde_json::Value;

#[derive(Deserialize)]
struct Case {
    id: String,
    input: Value,
    expected: Value,
}

/// Numbers are compared by value, to within `tolerance`.
fn agree(expected: &Value, actual: &Value, tolerance: f64) -> bool {
    match (expected, actual) {
        (Value::Number(a), Value::Number(b)) => {
            a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= tolerance)
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| agree(a, b, tolerance))
        }
        (Value::Object(a), Value::Object(b)) => {
            a.keys().eq(b.keys()) && a.values().zip(b.values()).all(|(a, b)| agree(a, b, tolerance))
        }
        _ => expected == actual,
    }
}

/// Runs the cases in `vectors/FILE.jsonl.gz`, whose name starts with their suite's.
fn check(file: &str, count: usize, tolerance: f64) {
    let suite = file.split('-').next().and_then(conformance::suite).expect("the suite exists");
    let path = format!("{}/vectors/{file}.jsonl.gz", env!("CARGO_MANIFEST_DIR"));
    let lines = BufReader::new(GzDecoder::new(File::open(path).expect("the vectors exist"))).lines();
    let (mut total, mut failures) = (0, Vec::new());
    for line in lines {
        let case: Case =
            serde_json::from_str(&line.expect("the vectors are text")).expect("a line is a case");
        total += 1;
        match suite(case.input) {
            Ok(actual) if agree(&case.expected, &actual, tolerance) => {}
            Ok(actual) => failures.push(format!("{}\n  expected {}\n  got {actual}", case.id, case.expected)),
            Err(error) => failures.push(format!("{}: {error}", case.id)),
        }
    }
    assert_eq!(total, count, "cases in {file}");
    assert!(failures.is_empty(), "{} of {total} differ, such as {}", failures.len(), failures[0]);
}

/// Parsing JSON may lose a float's last bit.
const EXACT: f64 = 1e-9;

#[test]
fn layout() {
    check("layout", 2000, EXACT);
}

#[test]
fn touch() {
    check("touch", 600, EXACT);
}

#[test]
fn focus() {
    check("focus", 400, EXACT);
}

#[test]
fn qualifiers() {
    check("qualifiers", 800, EXACT);
}

#[test]
fn motion() {
    check("motion", 300, 1e-4);
}

/// Grids whose frames depend on the order in which they are measured, or on sums that wrap around.
#[test]
fn rare_layouts() {
    check("layout-rare", 18, EXACT);
}

#[test]
fn intent() {
    check("intent", 500, EXACT);
    check("intent-odd", 1500, EXACT);
}
