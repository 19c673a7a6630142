//! Compiles the framework's own resources.

fn main() {
    viewloom_resources::Build::new().framework().crate_path("crate").run();
}
