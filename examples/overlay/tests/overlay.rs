//! The example as a user runs it.

use std::process::Command;

use viewloom_graphics::Bitmap;

#[test]
fn nothing_above_the_window_manager_is_linked() {
    let tree = Command::new(env!("CARGO"))
        .args([
            "tree",
            "--offline",
            "-p",
            "overlay",
            "--no-default-features",
            "-e",
            "normal",
            "--prefix",
            "none",
        ])
        .output()
        .unwrap();
    let listing = String::from_utf8(tree.stdout).unwrap();
    let mut layers: Vec<_> =
        listing.lines().filter_map(|line| line.strip_prefix("viewloom")?.split(' ').next()).collect();
    layers.sort_unstable();
    layers.dedup();
    assert_eq!(
        layers,
        ["-graphics", "-input", "-ui-sys", "-wm"],
        "{}",
        String::from_utf8_lossy(&tree.stderr)
    );
}

#[test]
fn the_card_arrives_by_itself_and_lets_the_picture_through() {
    let path = format!("{}/overlay.png", env!("CARGO_TARGET_TMPDIR"));
    let mut overlay = Command::new(env!("CARGO_BIN_EXE_overlay"));
    assert!(overlay.env_clear().env("VIEWLOOM_DISPLAY", "headless").arg(&path).status().unwrap().success());
    let picture = Bitmap::decode(&std::fs::read(path).unwrap()).unwrap();
    let red = |x, y| picture.pixel(x, y).unwrap().red();
    assert!(red(508, 100) < red(490, 100), "the card darkens the sky");
    assert!(red(508, 50) < red(508, 120), "the sky's gradient shows through");
}
