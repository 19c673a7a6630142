//! Android's UI framework in Rust.
