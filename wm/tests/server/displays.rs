//! Naming and opening displays.

use viewloom_input::Rotation;

use super::*;

#[test]
fn specs_are_read_from_text() {
    for (text, meaning) in [
        ("fbdev", "fbdev"),
        ("fbdev:/dev/fb1", "fbdev:/dev/fb1"),
        ("drm:/dev/dri/by-path/pci-0000:00:02.0-card", "drm:/dev/dri/by-path/pci-0000:00:02.0-card"),
        ("desktop", "desktop:800x480"),
        (" Headless:320X240\n", "headless:320x240"),
    ] {
        assert_eq!(text.parse::<DisplaySpec>().unwrap().to_string(), meaning);
    }
    for text in ["", "x11", "headless:800", "desktop:axb", "headless:99999999999x1"] {
        assert!(matches!(text.parse::<DisplaySpec>(), Err(DisplayError::InvalidSpec(_))), "{text}");
    }
    for text in ["headless:0x480", "headless:-1x1", "desktop:8193x1"] {
        assert!(matches!(text.parse::<DisplaySpec>(), Err(DisplayError::InvalidSize(_))), "{text}");
    }
}

#[test]
fn a_turned_display_swaps_its_sides() {
    let mut options = DisplayOptions::headless(Size::new(8, 4), PixelFormat::Rgb565);
    options.rotation = Rotation::Deg270;
    let server = WindowServer::open(&options).unwrap();
    assert_eq!((server.display().size, server.display().dpi), (Size::new(4, 8), 160));
    assert_eq!(server.with_pixels(|bytes| bytes.len()), Ok(4 * 8 * 2));
    options.dpi = Some(0);
    assert!(matches!(WindowServer::open(&options), Err(DisplayError::InvalidDensity(_))));
}
