//! Bitmaps and nine-patches.

use viewloom_graphics::{Insets, LayoutDirection, Rect, Size};
use viewloom_view::drawable::{self, BitmapDrawable, Drawable};

use crate::support::*;

fn bitmap(attributes: &str) -> Box<dyn Drawable> {
    let source = xml(&format!(r#"<bitmap a:src="@drawable/pixels" {attributes}/>"#));
    load(&app(160, &[("drawable/pixels.png", png("rg")), ("drawable/it.xml", source)]), "it")
}

fn nine_patch(words: &str, dpi: u32) -> Box<dyn Drawable> {
    load(&app(dpi, &[("drawable-mdpi/it.9.png", png(words))]), "it")
}

#[test]
fn a_bitmap_is_stretched_placed_or_tiled() {
    shows(&mut *bitmap(""), "r??g r??g");
    shows(&mut *bitmap(r#"a:filter="false""#), "rrgg rrgg");
    shows(&mut *bitmap(r#"a:gravity="bottom|right""#), ".... ..rg");
    shows(&mut *bitmap(r#"a:tileMode="repeat""#), "rgrgr rgrgr");
    shows(&mut *bitmap(r#"a:tileModeX="mirror""#), "rggrr rggrr");
    shows(&mut *bitmap(r#"a:tileMode="clamp""#), "rgggg");
    shows(&mut *bitmap(r##"a:tint="#00F""##), "bb");
}

#[test]
fn only_an_auto_mirrored_bitmap_flips() {
    let [mut plain, mut mirrored] = ["", r#"a:autoMirrored="true" a:gravity="start""#].map(bitmap);
    assert!(
        !plain.set_layout_direction(LayoutDirection::Rtl)
            && mirrored.set_layout_direction(LayoutDirection::Rtl)
    );
    shows(&mut *plain, "rg");
    shows(&mut *mirrored, "..gr");
}

#[test]
fn bitmaps_scale_by_density_except_nodpi() {
    // RES-9
    let pixels = png("rrrrrr rrrrrr rrrrrr");
    let theme =
        app(240, &[("drawable-xhdpi/scaled.png", pixels.clone()), ("drawable-nodpi/fixed.png", pixels)]);
    assert_eq!(load(&theme, "scaled").intrinsic_size(), Some(Size::new(5, 2)));
    assert_eq!(load(&theme, "fixed").intrinsic_size(), Some(Size::new(6, 3)));
}

#[test]
fn loads_share_pixels_but_nothing_that_can_change() {
    // RES-24
    let theme = app(160, &[("drawable/it.png", png("rg"))]);
    let address = |drawable: &dyn Drawable| {
        drawable.downcast_ref::<BitmapDrawable>().unwrap().bitmap().bytes().as_ptr()
    };
    let (mut first, mut second) = (load(&theme, "it"), load(&theme, "it"));
    assert_eq!(address(&*first), address(&*second));
    first.set_alpha(0);
    shows(&mut *first, "..");
    drawable::trim();
    shows(&mut *second, "rg");
    assert_ne!(address(&*load(&theme, "it")), address(&*second));
}

#[test]
fn images_of_two_apps_with_one_id_stay_apart() {
    for words in ["r", "g", "b"] {
        shows(&mut *load(&app(160, &[("drawable/it.png", png(words))]), "it"), words);
    }
}

#[test]
fn a_nine_patch_stretches_only_where_it_is_marked() {
    let mut frame = nine_patch(FRAME, 160);
    shows(&mut *frame, "rrrrr rgggr rgggr rrrrr");
    shows(&mut *frame, "rr rr");
    assert_eq!((frame.intrinsic_size(), frame.padding()), (Some(Size::new(3, 3)), Some(Insets::all(1))));
    assert_eq!(frame.opaque_rect(Rect::new(0, 0, 9, 9)), Rect::new(0, 0, 9, 9));
    shows(&mut *nine_patch(".#.##. #rgbb. ......", 160), "rrrgbbbbbb");
}

#[test]
fn a_nine_patch_takes_its_padding_from_the_far_sides() {
    let padded = nine_patch("..#.. .rrr. #rgr. .rrr# .##..", 320);
    assert_eq!(padded.padding(), Some(Insets::new(0, 4, 2, 0)));
}

#[test]
fn a_scaled_nine_patch_neither_bleeds_nor_shows_seams() {
    shows(&mut *nine_patch(FRAME, 320), "rrrrrrr rrrrrrr rrgggrr rrrrrrr rrrrrrr");
    shows(&mut *nine_patch(FRAME, 120), "rrrrr rgggr rrrrr");
    let bitmap = paint_with(30, 30, |canvas| {
        canvas.scale(3.3, 3.3);
        nine_patch(FRAME, 160).draw(canvas, Rect::new(0, 0, 10, 10));
    });
    assert!((0..30).all(|x| (0..30).all(|y| at(&bitmap, x, y).is_opaque())));
}

#[test]
fn a_bitmap_takes_any_drawable_as_its_source() {
    let icon = r##"<vector a:width="2px" a:height="1px" a:viewportWidth="2" a:viewportHeight="1" a:tint="#F00">
        <path a:pathData="M0,0h1v1h-1z" a:fillColor="#FFF"/></vector>"##;
    for (source, expected) in [
        (r#"<bitmap a:src="@drawable/icon" a:gravity="bottom|right"/>"#, ".... ..r."),
        (r#"<bitmap a:src="@drawable/icon" a:tileMode="repeat" a:tint="@color/b"/>"#, "b.b. b.b."),
        (r#"<bitmap a:src="@color/g"/>"#, "gg"),
        (r#"<nine-patch a:src="@color/g" a:tint="@color/b"/>"#, "bb"),
    ] {
        let theme = app(160, &[("drawable/icon.xml", xml(icon)), ("drawable/it.xml", xml(source))]);
        shows(&mut *load(&theme, "it"), expected);
    }
}

#[test]
fn jpeg_webp_and_gif_files_are_decoded_and_cut_ones_reported() {
    for name in ["halves.jpg", "halves.webp", "halves_lossy.webp", "halves.gif"] {
        let bytes =
            std::fs::read(format!("{}/tests/drawable/pictures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let path = format!("drawable/it.{}", name.rsplit('.').next().unwrap());
        let picture = paint(&mut *load(&app(160, &[(&path, bytes.clone())]), "it"), 32, 16);
        let (left, right) = (at(&picture, 4, 8), at(&picture, 28, 8));
        assert!(
            left.red() > 245 && left.blue() < 10 && right.blue() > 245 && right.red() < 10,
            "{name}: {left:?} {right:?}"
        );

        let compiled =
            viewloom_resources::compiler::Compiler::in_memory().file(&path, bytes[..24].to_vec()).compile();
        assert!(
            compiled.has_errors()
                || !try_load(&app(160, &[(&path, bytes[..24].to_vec())]), "it").1.is_empty(),
            "{name}"
        );
    }
}
