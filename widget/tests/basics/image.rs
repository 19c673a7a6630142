use viewloom_graphics::Color;
use viewloom_widget::ImageView;

use crate::{Shown, show};

fn image(attributes: &str) -> Shown<ImageView> {
    show("ImageView", &format!(r#"a:src="@drawable/wide" {attributes}"#))
}

#[test]
fn each_scale_type_places_the_picture() {
    for (scale_type, ink) in [
        ("fitCenter", [0, 25, 100, 75]),
        ("fitStart", [0, 0, 100, 50]),
        ("fitEnd", [0, 50, 100, 100]),
        ("fitXY", [0, 0, 100, 100]),
        ("center", [30, 40, 70, 60]),
        ("centerInside", [30, 40, 70, 60]),
        ("centerCrop", [0, 0, 100, 100]),
        ("matrix", [0, 0, 40, 20]),
    ] {
        assert_eq!(
            image(&format!(r#"a:layout_width="100px" a:layout_height="100px" a:scaleType="{scale_type}""#))
                .ink(),
            ink,
            "{scale_type}"
        );
    }
}

#[test]
fn adjusted_bounds_keep_the_pictures_shape() {
    for (attributes, size) in [
        (r#"WRAP a:padding="2px""#, (44, 24)),
        (r#"WRAP a:adjustViewBounds="true" a:maxWidth="20px""#, (20, 10)),
        (r#"WRAP a:adjustViewBounds="true" a:maxHeight="5px""#, (10, 5)),
        (r#"a:layout_width="100px" a:layout_height="wrap_content" a:adjustViewBounds="true""#, (100, 50)),
        (r#"a:layout_width="wrap_content" a:layout_height="30px" a:adjustViewBounds="true""#, (60, 30)),
    ] {
        assert_eq!(image(attributes).size(), size, "{attributes}");
    }
}

#[test]
fn a_tint_stays_when_the_picture_is_replaced() {
    let mut shown = image(r##"a:layout_width="40px" a:layout_height="20px" a:tint="#00f""##);
    assert_eq!(shown.screen.pixel(5, 5), Some(Color::rgb(0xff)));
    shown.ui.edit(shown.view).set_image(Color::WHITE);
    assert!(shown.frame());
    assert_eq!(shown.screen.pixel(5, 5), Some(Color::rgb(0xff)));
}
