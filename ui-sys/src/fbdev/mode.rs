//! Makes sense of what a framebuffer driver reports.

use std::time::Duration;

use super::driver::{BitField, FixedInfo, VariableInfo};
use crate::blit::Page;
use crate::layout::{Channel, PixelLayout};
use crate::panel::believable_interval;

const FB_TYPE_PACKED_PIXELS: u32 = 0;
const FB_VISUAL_TRUECOLOR: u32 = 2;
const FB_VISUAL_DIRECTCOLOR: u32 = 4;
const MAX_SIDE: u32 = 16_384;

/// Where the visible pixels are and how many bytes to map to reach them, or what is wrong.
pub(super) fn visible_page(
    fixed: &FixedInfo,
    variable: &VariableInfo,
    true_depth: Option<u32>,
) -> Result<(Page, usize), String> {
    let VariableInfo { width, height, .. } = *variable;
    if !(1..=MAX_SIDE).contains(&width) || !(1..=MAX_SIDE).contains(&height) {
        return Err(format!("it reports {width}x{height} pixels; connect a panel or set a mode with fbset"));
    }
    let layout = pixel_layout(fixed, variable, true_depth)?;
    let row_of = |pixels: u32| u128::from(pixels) * layout.bytes as u128;
    let stride = match fixed.line_length {
        0 => row_of(variable.virtual_width.max(width)),
        length => length.into(),
    };
    let origin = u128::from(variable.y_offset) * stride + row_of(variable.x_offset);
    let end = origin + u128::from(height - 1) * stride + row_of(width);
    if stride < row_of(width) || end > fixed.memory_length.into() {
        let (bits, memory) = (layout.bytes * 8, fixed.memory_length);
        return Err(format!(
            "{width}x{height} at {bits} bits per pixel does not fit its {stride}-byte rows and {memory} bytes of \
             memory; set a smaller mode with fbset"
        ));
    }
    // A mapping begins at the start of the memory page that holds the first byte.
    let lead = fixed.memory_address as usize % rustix::param::page_size();
    let page =
        Page { size: (width, height), origin: lead + origin as usize, stride: stride as usize, layout };
    Ok((page, lead.saturating_add(fixed.memory_length as usize)))
}

fn pixel_layout(
    fixed: &FixedInfo,
    variable: &VariableInfo,
    true_depth: Option<u32>,
) -> Result<PixelLayout, String> {
    let bits = true_depth.unwrap_or(variable.bits_per_pixel);
    // With a palette, the levels would be whatever the console left there.
    let is_one_channel = variable.colors.iter().all(|field| (field.offset, field.length) == (0, 8));
    let is_grey = variable.grayscale == 1 || (is_one_channel && fixed.visual == FB_VISUAL_TRUECOLOR);
    if bits == 8 && is_grey && fixed.kind == FB_TYPE_PACKED_PIXELS {
        return Ok(PixelLayout::usual(bits));
    }
    let is_rgb = fixed.kind == FB_TYPE_PACKED_PIXELS
        && matches!(fixed.visual, FB_VISUAL_TRUECOLOR | FB_VISUAL_DIRECTCOLOR)
        && variable.grayscale == 0;
    if !matches!(bits, 16 | 24 | 32) || !is_rgb {
        return Err(format!(
            "its mode ({bits} bits per pixel) is neither 8-bit grey nor RGB at 16, 24 or 32 bits; choose one with fbset or video="
        ));
    }
    let bytes = bits as usize / 8;
    if bits != variable.bits_per_pixel || variable.colors.iter().all(|field| field.length == 0) {
        return Ok(PixelLayout::usual(bits));
    }
    let fits = |field: &BitField| (1..=16).contains(&field.length) && field.offset <= bits - field.length;
    if !variable.colors.iter().all(fits) {
        return Err(format!(
            "its colour channels do not fit a pixel of {bits} bits; set them with fbset -rgba"
        ));
    }
    let alpha = variable.alpha;
    Ok(PixelLayout {
        bytes,
        channels: variable.colors.map(|field| Channel { offset: field.offset, length: field.length }),
        opaque: if fits(&alpha) { ((1 << alpha.length) - 1) << alpha.offset } else { 0 },
    })
}

/// The first row of a page that is apart from the visible one, if the driver has one and can pan to it.
pub(super) fn second_page(fixed: &FixedInfo, variable: &VariableInfo, page: &Page) -> Option<u32> {
    let (shown, height, step) = (variable.y_offset, variable.height, u32::from(fixed.pan_steps[1]));
    let row = if shown >= height { 0 } else { (shown + height).checked_next_multiple_of(step)? };
    let rows = variable.virtual_height.min(fixed.memory_length / page.stride as u32);
    (step > 0 && row + height <= rows).then_some(row)
}

/// Whether the rows are exactly as long as a 32-bit mode's, though the driver claims 16 bits.
pub(super) fn depth_is_doubtful(page: &Page, variable: &VariableInfo) -> bool {
    page.layout.bytes == 2 && page.stride == variable.virtual_width.max(variable.width) as usize * 4
}

/// The time between refreshes, or that of 60 Hz if the timings give less than 20 Hz or more than 250.
pub(super) fn refresh_interval(variable: &VariableInfo) -> Duration {
    let total = |visible: u32, [before, after]: [u32; 2], sync: u32| {
        [visible, before, after, sync].map(f64::from).iter().sum::<f64>()
    };
    let seconds = f64::from(variable.pixel_clock)
        * 1e-12
        * total(variable.width, variable.horizontal_margins, variable.horizontal_sync)
        * total(variable.height, variable.vertical_margins, variable.vertical_sync);
    believable_interval(seconds)
}
