use proptest::prelude::*;
use viewloom_graphics::*;

use crate::scene::{SIZE, pattern};

fn parsed(data: &str) -> Path {
    data.parse().unwrap()
}

#[test]
fn compact_data_reads_like_spelled_out_data() {
    for (compact, plain) in [
        ("M1.5.5l-1.25.25", "M 1.5,0.5 L 0.25,0.75"),
        ("m1 1 2 0 0 2z l1e1+0", "M1 1 L3 1 L3 3 Z M1 1 L11 1"),
        ("M0 0h4v-2H1V5", "M0 0 L4 0 L4 -2 L1 -2 L1 5"),
        ("M0 0c0 1 1 2 2 2s2 1 2 2", "M0 0 C0 1 1 2 2 2 C3 2 4 3 4 4"),
        ("M0 0q1 2 2 0t2 0", "M0 0 Q1 2 2 0 Q3 -2 4 0"),
        ("M0 0a5 5 0 115 5", "\n M0,0\r\n\tA5,5 0 1,1 5,5 "),
        ("M0 0a5 5 0 1.0,0.0 5 5", "M0 0a5 5 0 10 5 5"),
        ("M0 0a0 5 0 0 0 5 5", "M0 0L5 5"),
    ] {
        assert_eq!(parsed(compact), parsed(plain), "{compact}");
    }
}

#[test]
fn arcs_follow_their_flags_and_grow_to_reach() {
    for (data, quarters, bounds) in [
        ("M0 0A10 10 0 0 1 10 10", 1.0, Rect::new(0, 0, 10, 10)),
        ("M0 0A10 10 0 1 1 10 10", 3.0, Rect::new(0, -10, 20, 10)),
        ("M0 0A10 10 45 1 0 10 10", 3.0, Rect::new(-10, 0, 10, 20)),
        ("M0 0A1 1 0 0 0 20 0", 2.0, Rect::new(0, 0, 20, 10)),
    ] {
        assert!((parsed(data).length() - quarters * 15.708).abs() < 0.05, "{data}");
        assert_eq!(parsed(data).bounds().round(), bounds, "{data}");
    }
}

#[test]
fn errors_name_the_place_and_the_cause() {
    let message = |data| Path::parse(data).unwrap_err().to_string();
    assert_eq!(message("M1 2L3"), "path data needs a number at offset 6, but ends there");
    assert_eq!(message("M1 é"), "path data needs a number at offset 3, but has 'é'");
    assert!(message("M1 2X").contains("commands") && message("M0 0z1").contains("offset 5"));
    assert!(message("M0 0a1 1 0 2 0 1 1").contains("flag") && message("M1e99 0").contains("below 3e38"));
}

#[test]
fn trimming_keeps_a_share_of_the_length_and_wraps() {
    let square = parsed("M0 0H16V16H0z");
    assert_eq!(square.trim(0.125, 0.375), parsed("M8 0H16V8"));
    assert_eq!(square.trim(0.875, 0.125), parsed("M0 8V0H8"));
    assert!(square.trim(0.5, 0.5).is_empty());
}

proptest! {
    #![proptest_config(crate::config(600))]

    #[test]
    fn any_data_is_drawn_or_refused_at_a_character(
        data in "([MLCQTSHVAamlcqtshvz](-?[0-9]{1,2}(\\.[0-9]|e-?[1-3][0-9])?[ ,]|[01] ){0,7}){0,4}[-.eé]?|(a([0-9]{1,3}(e-?[1-3][0-5])? ){3}[01]{2}(-?[0-9]{1,2} ){2}){1,3}",
    ) {
        match Path::parse(&data) {
            Err(error) => prop_assert!(data.is_char_boundary(error.offset())),
            Ok(path) => {
                let mut bitmap = pattern(SIZE, PixelFormat::Rgb565);
                Canvas::new(&mut bitmap).draw_path(&path.trim(0.1, 0.9), &Paint::stroke(Color::WHITE, 3.0));
                Canvas::new(&mut bitmap).draw_path(&path, &Paint::default());
            }
        }
    }
}
