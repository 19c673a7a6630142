use image::ImageEncoder;
use viewloom_graphics::*;

use crate::scene::pattern;

#[test]
fn a_png_round_trip_keeps_the_pixels_and_clones_are_independent() {
    for format in [PixelFormat::Xrgb8888, PixelFormat::Argb8888] {
        let original = pattern(Size::new(13, 7), format);
        assert_eq!(Bitmap::decode(&original.encode_png().unwrap()).unwrap(), original);
        let mut copy = original.clone();
        copy.bytes_mut()[0] ^= 1;
        assert_ne!(copy, original);
    }
}

#[test]
fn grey_and_sixteen_bit_pngs_are_read() {
    use image::ExtendedColorType::{L8, La8, Rgb16};
    for (kind, samples, argb) in [
        (L8, &[0x40][..], 0xFF40_4040),
        (La8, &[0xFF, 0x80], 0x80FF_FFFF),
        (Rgb16, &[0x11, 0x11, 0x22, 0x22, 0x33, 0x33], 0xFF11_2233),
    ] {
        let mut file = Vec::new();
        image::codecs::png::PngEncoder::new(&mut file).write_image(samples, 1, 1, kind).unwrap();
        assert_eq!(Bitmap::decode(&file).unwrap().pixel(0, 0), Some(Color::from_argb(argb)));
    }
}

#[test]
fn bad_images_are_refused_with_their_cause() {
    let file = pattern(Size::new(9, 9), PixelFormat::Rgb565).encode_png().unwrap();
    assert!(
        (8..file.len() - 20).all(|len| matches!(Bitmap::decode(&file[..len]), Err(ImageError::Decode(_))))
    );
    assert_eq!(Bitmap::decode(b"<svg/>"), Err(ImageError::UnknownFormat));
    let gif = Bitmap::decode(b"GIF89a").unwrap_err();
    assert_eq!(gif == ImageError::FormatDisabled { feature: "gif" }, !cfg!(feature = "gif"));

    let mut wide = Vec::new();
    let encoder = image::codecs::png::PngEncoder::new(&mut wide);
    encoder.write_image(&[0; 20_000], 20_000, 1, image::ExtendedColorType::L8).unwrap();
    assert_eq!(Bitmap::decode(&wide), Err(ImageError::BadSize { width: 20_000, height: 1 }));
    for size in [Size::new(-1, 1), Size::new(16_000, 16_000)] {
        assert!(matches!(Bitmap::new(size, PixelFormat::Rgb565), Err(ImageError::BadSize { .. })));
    }
}

#[test]
fn scaling_averages_and_does_not_bleed_hidden_colour() {
    let stripes = Bitmap::from_rgba(Size::new(64, 1), &[255, 0, 0, 255, 0, 255, 0, 0].repeat(32)).unwrap();
    let small = stripes.scaled(Size::new(5, 3)).unwrap().pixel(2, 1).unwrap();
    assert!(small.alpha().abs_diff(128) <= 2 && small.with_alpha(255) == Color::rgb(0xFF0000), "{small:?}");
    let large = stripes.scaled(Size::new(128, 2)).unwrap();
    assert_eq!([0, 1, 2].map(|x| large.pixel(x, 1).unwrap().alpha()), [255, 191, 64]);
}
