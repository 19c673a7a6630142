//! Checks that image and font files can be read, without decoding more than needed.

use std::io::Cursor;

const MAX_SIDE: usize = 16_384;
const MAX_PIXELS: usize = 1 << 26;
const MAX_NINE_PATCH_PIXELS: usize = 1 << 24;
const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

/// The format is told from the bytes, as on Android, not from the file's name.
pub(super) fn check_image(bytes: &[u8], is_nine_patch: bool) -> Result<(), String> {
    let (width, height) = match bytes.strip_prefix(PNG_SIGNATURE) {
        Some(chunks) => png_size(chunks)?,
        None if is_nine_patch => return Err("a nine-patch must be a PNG image, and this is not one".into()),
        None => other_size(bytes)?,
    };
    let max_pixels = if is_nine_patch { MAX_NINE_PATCH_PIXELS } else { MAX_PIXELS };
    if width == 0 || height == 0 || width.max(height) > MAX_SIDE || width * height > max_pixels {
        return Err(format!(
            "the image is {width}×{height}; the limits are 1 to {MAX_SIDE} a side and {max_pixels} pixels"
        ));
    }
    if is_nine_patch { check_border(bytes) } else { Ok(()) }
}

fn png_size(mut chunks: &[u8]) -> Result<(usize, usize), String> {
    let number = |bytes: &[u8]| bytes.first_chunk().map(|four| u32::from_be_bytes(*four) as usize);
    let (mut size, mut has_pixels) = (None, false);
    loop {
        let split = number(chunks).and_then(|length| chunks[4..].split_at_checked(length.checked_add(4)?));
        let (chunk, rest) = split.filter(|(_, rest)| rest.len() >= 4).ok_or("the PNG image is truncated")?;
        let (kind, data) = chunk.split_at(4);
        // Decoders skip a damaged chunk unless it is critical, which a capital marks.
        if kind[0].is_ascii_uppercase() && number(rest) != Some(crc32fast::hash(chunk) as usize) {
            return Err(format!(
                "the PNG image is damaged: its {} chunk fails its checksum",
                kind.escape_ascii()
            ));
        }
        match kind {
            b"IHDR" => size = number(data).zip(data.get(4..).and_then(number)),
            b"IDAT" => has_pixels = true,
            b"IEND" => {
                return Ok(size.filter(|_| has_pixels).ok_or("the PNG image has no header or no pixels")?);
            }
            _ => {}
        }
        chunks = &rest[4..];
    }
}

fn other_size(bytes: &[u8]) -> Result<(usize, usize), String> {
    let (format, is_whole) = match bytes {
        [0xff, 0xd8, 0xff, ..] => {
            // The end marker comes after the last scan. An earlier one closes a thumbnail.
            let last = |marker| bytes.windows(2).rposition(|pair| pair == [0xff, marker]);
            ("JPEG", last(0xda).is_some() && last(0xd9) > last(0xda))
        }
        [b'G', b'I', b'F', b'8', ..] => ("GIF", bytes.windows(2).rev().take(1024).any(|pair| pair == b"\0;")),
        [b'R', b'I', b'F', b'F', a, b, c, d, b'W', b'E', b'B', b'P', ..] => {
            ("WebP", u32::from_le_bytes([*a, *b, *c, *d]) as usize <= bytes.len() - 8)
        }
        _ => return Err("not a PNG, JPEG, WebP or GIF image".into()),
    };
    let size = imagesize::blob_size(bytes).ok().filter(|_| is_whole);
    size.map(|size| (size.width, size.height))
        .ok_or_else(|| format!("the {format} image is truncated or damaged"))
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Blank,
    Black,
    /// Marks the optical bounds.
    Red,
}

/// The top, left, bottom and right edges, with their corners, as RGBA.
fn read_border(bytes: &[u8]) -> Result<[Vec<[u8; 4]>; 4], png::DecodingError> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::ALPHA | png::Transformations::STRIP_16);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let mut reader = decoder.read_info()?;
    let mut pixels = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut pixels)?;
    let (width, height, samples) = (frame.width as usize, frame.height as usize, frame.color_type.samples());
    let pixel = |x: usize, y: usize| match pixels
        .get(y * frame.line_size + x * samples..)
        .and_then(|at| at.get(..samples))
    {
        Some(&[grey, alpha]) => [grey, grey, grey, alpha],
        Some(&[red, green, blue, alpha]) => [red, green, blue, alpha],
        _ => [0; 4],
    };
    let row = |y| (0..width).map(|x| pixel(x, y)).collect();
    let column = |x| (0..height).map(|y| pixel(x, y)).collect();
    Ok([row(0), column(0), row(height - 1), column(width - 1)])
}

fn check_border(bytes: &[u8]) -> Result<(), String> {
    let edges = read_border(bytes).map_err(|error| format!("the PNG image is damaged: {error}"))?;
    if edges.iter().any(|edge| edge.len() < 3) {
        return Err("a nine-patch must be at least 3×3, with its one-pixel border".into());
    }
    let is_white = edges[0][0] == [0xff; 4];
    for (edge, name) in edges.iter().zip(["top", "left", "bottom", "right"]) {
        let mark = |(at, pixel): (usize, &[u8; 4])| match *pixel {
            [0, 0, 0, 0xff] => Ok(Mark::Black),
            [0xff, 0, 0, 0xff] => Ok(Mark::Red),
            [0xff, 0xff, 0xff, 0xff] if is_white => Ok(Mark::Blank),
            [.., 0] if !is_white => Ok(Mark::Blank),
            _ => Err(format!("pixel {at} of the nine-patch's {name} border is neither black, red nor blank")),
        };
        let mut runs =
            edge.iter().enumerate().take(edge.len() - 1).skip(1).map(mark).collect::<Result<Vec<_>, _>>()?;
        runs.dedup();
        match (name, runs.iter().filter(|&&run| run == Mark::Black).count()) {
            ("top" | "left", 0) => {
                return Err(format!("the nine-patch's {name} border marks nothing to stretch"));
            }
            ("bottom" | "right", 2..) => {
                return Err(format!(
                    "the nine-patch's {name} border marks its content area in more than one piece"
                ));
            }
            _ => {}
        }
    }
    Ok(())
}

pub(super) fn check_font(bytes: &[u8]) -> Result<(), String> {
    match bytes.first_chunk() {
        Some(b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf") => Ok(()),
        _ => Err("not a TrueType or OpenType font".into()),
    }
}
