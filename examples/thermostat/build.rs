//! Compiles res/ into `R`, and says which type the app's own tag stands for.

fn main() {
    viewloom_resources::Build::new().map_view("Dial", "crate::dial::Dial").run();
}
