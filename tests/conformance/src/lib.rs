//! Answers questions whose answers have been recorded from Android, using only viewloom's public API.
//!
//! A suite translates one JSON input into calls, and their outcome into JSON; all behaviour is the SDK's.
//!
//! ```
//! let suite = conformance::suite("motion").expect("the suite exists");
//! let input = r#"{"kind": "interpolator", "interpolator": {"name": "linear"}, "inputs": [0.5]}"#;
//! assert_eq!(suite(serde_json::from_str(input)?)?.to_string(), r#"{"values":[0.5]}"#);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod fixed;
mod focus;
mod intent;
mod layout;
mod motion;
mod qualifiers;
mod touch;

use serde_json::Value;

/// Fails if the input is malformed, or the SDK refuses it in a way that the suite has no answer for.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Answers one input.
pub type Suite = fn(Value) -> Result<Value>;

/// Every suite, with its name.
pub const SUITES: [(&str, Suite); 6] = [
    ("layout", layout::answer),
    ("touch", touch::answer),
    ("focus", focus::answer),
    ("qualifiers", qualifiers::answer),
    ("intent", intent::answer),
    ("motion", motion::answer),
];

/// The suite with this name.
pub fn suite(name: &str) -> Option<Suite> {
    SUITES.iter().find(|suite| suite.0 == name).map(|suite| suite.1)
}
