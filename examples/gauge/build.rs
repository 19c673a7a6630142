//! Compiles res/ into `R`, and says which types the app's own tags stand for.

fn main() {
    viewloom_resources::Build::new()
        .map_view("Gauge", "crate::gauge::Gauge")
        .map_view("Tiles", "crate::tiles::Tiles")
        .run();
}
