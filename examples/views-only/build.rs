//! Compiles res/ into `R`, for a program that has only the widget crate.

fn main() {
    viewloom_resources::Build::new().crate_path("::viewloom_widget").run();
}
