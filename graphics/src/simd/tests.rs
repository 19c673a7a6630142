use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

const FORMATS: [PixelFormat; 3] = [PixelFormat::Rgb565, PixelFormat::Xrgb8888, PixelFormat::Argb8888];

fn byte() -> impl Strategy<Value = u8> {
    prop_oneof![Just(0), Just(255), any::<u8>(), any::<u8>()]
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_instruction_set_equals_scalar_and_stays_in_its_block(
        (format, width, height) in (prop::sample::select(&FORMATS[..]), 1..70usize, 1..4usize),
        (start, gap, slack) in (0..33usize, prop_oneof![Just(0), 0..9usize], 0..70usize),
        noise in prop::collection::vec(byte(), 211),
        (rgb, alpha, opaque) in (any::<u32>(), byte(), any::<bool>()),
    ) {
        let row = width * format.bytes_per_pixel();
        let stride = row + gap;
        let len = start + (height - 1) * stride + row + slack;
        let before: Vec<u8> = noise.iter().rev().copied().cycle().take(len).collect();
        let input: Vec<u8> = noise.iter().copied().cycle().take(height * width * 4 + slack).collect();
        let color = Color::from_argb(rgb).with_alpha(alpha);
        for kind in 0..4 {
            let painted = |level| {
                let mut bytes = before.clone();
                let block = Block { bytes: &mut bytes[start..], stride, width, height, format };
                let coverage = Plane { bytes: &input[..height * width + slack], stride: width };
                let colors = Plane { bytes: &input, stride: width * 4 };
                // SAFETY: the levels tried stop at the best one.
                unsafe {
                    match kind {
                        0 => native::run(level, Fill(rgb), block),
                        1 => native::run(level, Wash(color), block),
                        2 => native::run(level, Stencil { coverage, color }, block),
                        _ => native::run(level, Overlay { colors, opaque, alpha }, block),
                    }
                }
                bytes
            };
            let expected = painted(SCALAR);
            for level in SCALAR + 1..=native::best_level() {
                prop_assert_eq!(&painted(level), &expected, "job {} at level {}", kind, level);
            }
            let inside = |at: usize| at >= start && (at - start) / stride < height && (at - start) % stride < row;
            prop_assert!((0..len).all(|at| inside(at) || expected[at] == before[at]));
        }
    }
}
