//! What turning and dithering add to the copy of a whole 800x480 frame.

#![allow(
    dead_code,
    missing_docs,
    unreachable_pub,
    unsafe_code,
    reason = "the crate's private modules are built in"
)]

#[path = "../src/blit.rs"]
mod blit;
#[path = "../src/ioctl.rs"]
mod ioctl;
#[path = "../src/layout.rs"]
mod layout;
#[path = "../src/mapping.rs"]
mod mapping;
#[path = "../src/picture.rs"]
mod picture;
#[path = "../src/transpose.rs"]
mod transpose;

use std::hint::black_box;
use std::time::Instant;

use picture::{Picture, PictureFormat, Region};

/// The least microseconds that a frame takes.
fn frame(format: PictureFormat, bits: u32, quarter_turns: u8) -> f64 {
    let layout = layout::PixelLayout::usual(bits);
    let page = blit::Page { size: (800, 480), origin: 0, stride: 800 * layout.bytes, layout };
    let (mut blitter, mut memory) = (blit::Blitter::new(page), vec![0; 480 * page.stride]);
    blitter.dither = true;
    let (width, height) = if quarter_turns % 2 == 1 { (480, 800) } else { (800, 480) };
    let bytes: Vec<u8> = (0..800 * 480 * 4).map(|index| index as u8).collect();
    let picture = Picture::new(&bytes, width, height, format).unwrap().turned(quarter_turns);
    let times = (0..300).map(|_| {
        let began = Instant::now();
        blitter.copy(black_box(&picture), Region::EVERYTHING, black_box(&mut memory));
        began.elapsed().as_secs_f64() * 1e6
    });
    times.fold(f64::MAX, f64::min)
}

fn main() {
    use PictureFormat::{Rgb565, Xrgb8888};
    for (name, format, bits) in
        [("16 bits", Rgb565, 16), ("32 bits", Xrgb8888, 32), ("dithered", Xrgb8888, 16)]
    {
        let plain = frame(format, bits, 0);
        let [right, over, left] = [1, 2, 3].map(|turns| frame(format, bits, turns) / plain);
        println!("{name}: {plain:.0} µs upright; 90° {right:.1}x, 180° {over:.1}x, 270° {left:.1}x");
    }
}
