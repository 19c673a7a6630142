//! Gradients, looked up in a table of colours.

use std::f32::consts::TAU;

use super::TileMode;
use crate::pixel::{self, OPAQUE};
use crate::{Color, Matrix, PointF};

const STEPS: usize = 512;

/// In a gradient's own space, it runs from x = 0 to 1, from the origin to radius 1, or around the origin.
#[derive(Clone, Copy, Debug)]
pub(super) enum Shape {
    Linear,
    Radial,
    Sweep,
}

pub(crate) struct Gradient {
    shape: Shape,
    tile: TileMode,
    table: [u32; STEPS],
}

impl Gradient {
    pub(super) fn new(shape: Shape, colors: &[Color], positions: Option<&[f32]>, tile: TileMode) -> Self {
        let mut table = [0; STEPS];
        let positions = positions.filter(|positions| positions.len() == colors.len());
        let mut filled = 0;
        let mut previous = (0.0, colors.first().copied().unwrap_or_default());
        for (index, &color) in colors.iter().enumerate() {
            let position =
                positions.map_or(index as f32 / (colors.len() - 1).max(1) as f32, |all| all[index]);
            let position = position.max(previous.0).min(1.0);
            while filled < STEPS && position_of(filled) < position {
                let share = (position_of(filled) - previous.0) / (position - previous.0);
                let straight =
                    pixel::mix(previous.1.to_argb(), color.to_argb(), (share * 256.0 + 0.5) as u32);
                table[filled] = Color::from_argb(straight).premultiplied();
                filled += 1;
            }
            previous = (position, color);
        }
        table[filled..].fill(previous.1.premultiplied());
        Self { shape, tile, table }
    }

    pub(super) fn last_color(&self) -> Color {
        Color::from_premultiplied(self.table[STEPS - 1])
    }

    /// Fills `row` with the colours of the pixels from (`x`, `y`) rightwards, which `inverse` maps to gradient space.
    pub(super) fn shade(&self, inverse: Matrix, x: i32, y: i32, row: &mut [[u8; 4]]) {
        match self.shape {
            Shape::Linear if inverse.sx == 0.0 => {
                row.fill(self.color(inverse.map_point(PointF::new(0.0, y as f32 + 0.5)).x));
            }
            Shape::Linear => self.shade_by(inverse, x, y, row, |at| at.x),
            Shape::Radial => self.shade_by(inverse, x, y, row, |at| (at.x * at.x + at.y * at.y).sqrt()),
            Shape::Sweep => self.shade_by(inverse, x, y, row, turns),
        }
    }

    #[inline(always)]
    fn shade_by(
        &self,
        inverse: Matrix,
        x: i32,
        y: i32,
        row: &mut [[u8; 4]],
        position: impl Fn(PointF) -> f32,
    ) {
        let at = |step: i32| {
            position(inverse.map_point(PointF::new(x.wrapping_add(step) as f32 + 0.5, y as f32 + 0.5)))
        };
        if self.tile != TileMode::Clamp {
            return (0..).zip(row).for_each(|(step, pixel)| *pixel = self.color(at(step)));
        }
        // With no cast and no look-up in it, the compiler vectorises the first loop.
        for (step, pixel) in row.iter_mut().enumerate() {
            let index = at(step as i32) * STEPS as f32 - 0.5;
            let index = if index > 0.0 { index } else { 0.0 };
            let index = if index < (STEPS - 1) as f32 { index } else { (STEPS - 1) as f32 };
            // Adding this leaves the nearest integer in the low bits.
            *pixel = (index + (1 << 23) as f32).to_le_bytes();
        }
        for pixel in row {
            *pixel = self.table[u32::from_le_bytes(*pixel) as usize % STEPS].to_le_bytes();
        }
    }

    #[inline(always)]
    fn color(&self, position: f32) -> [u8; 4] {
        let index = ((position * STEPS as f32) as i32).saturating_sub(i32::from(position < 0.0));
        self.table[self.tile.fold(index, STEPS as i32)].to_le_bytes()
    }
}

impl std::fmt::Debug for Gradient {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Gradient")
            .field("shape", &self.shape)
            .field("tile", &self.tile)
            .finish_non_exhaustive()
    }
}

fn position_of(step: usize) -> f32 {
    step as f32 / (STEPS - 1) as f32
}

/// The angle of `point` as a fraction of a turn, to within a third of a step of the table.
#[inline(always)]
fn turns(point: PointF) -> f32 {
    let (x, y) = (point.x.abs(), point.y.abs());
    let slope = if y > x { x / y } else { y / (x + f32::MIN_POSITIVE) };
    let octant = slope * (0.125 + 0.273 / TAU * (1.0 - slope));
    let quadrant = if y > x { 0.25 - octant } else { octant };
    let half = if point.x < 0.0 { 0.5 - quadrant } else { quadrant };
    if point.y < 0.0 { 1.0 - half } else { half }
}

/// Hides the bands that RGB565 would make of a gradient, by adding an ordered pattern below its last bit.
pub(super) fn dither(x: i32, y: i32, row: &mut [[u8; 4]]) {
    const PATTERN: [[u8; 4]; 4] = [[0, 4, 1, 5], [6, 2, 7, 3], [1, 5, 0, 4], [7, 3, 6, 2]];
    let noise: [u32; 4] = std::array::from_fn(|step| {
        let level = u32::from(PATTERN[(y & 3) as usize][(x.wrapping_add(step as i32) & 3) as usize]);
        level << 16 | level >> 1 << 8 | level
    });
    let nudge = |(pixel, noise): (&mut [u8; 4], u32)| {
        let color = u32::from_le_bytes(*pixel);
        // Taking off the top bits first undoes their repetition when the panel widens each channel again.
        let top_bits = color >> 5 & 0x0007_0007 | color >> 6 & 0x0300;
        *pixel = if color >= OPAQUE { color - top_bits + noise } else { color }.to_le_bytes();
    };
    let (groups, rest) = row.as_chunks_mut::<4>();
    groups.iter_mut().for_each(|group| group.iter_mut().zip(noise).for_each(nudge));
    rest.iter_mut().zip(noise).for_each(nudge);
}
