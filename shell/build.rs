//! Compiles res/ into `R`.

fn main() {
    viewloom_resources::build();
}
