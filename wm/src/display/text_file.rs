//! Reading a settings file that somebody wrote in an editor.

use std::io::{self, Read};
use std::path::Path;

const MAX_FILE: u64 = 1 << 20;

/// Refuses a pipe or a device, which might never end.
pub(super) fn read_small_file(path: impl AsRef<Path>) -> io::Result<String> {
    let metadata = std::fs::metadata(&path)?;
    if !metadata.is_file() || metadata.len() > MAX_FILE {
        return Err(io::Error::other("it is not a regular file of at most 1 MiB"));
    }
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(MAX_FILE).read_to_end(&mut bytes)?;
    decode(&bytes).ok_or_else(|| io::Error::other("it is neither UTF-8 nor UTF-16; save it as UTF-8"))
}

fn decode(bytes: &[u8]) -> Option<String> {
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = rest.as_chunks();
        let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
        text.ok().filter(|_| odd.is_empty())
    };
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ => str::from_utf8(bytes).ok()?.to_owned(),
    };
    Some(text.replace("\r\n", "\n").replace('\r', "\n"))
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn utf_16_and_any_line_end_are_read_and_a_code_page_is_refused() {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = "\u{feff}ñ\r\nb\rc".encode_utf16().flat_map(order).collect();
            assert_eq!(decode(&bytes).unwrap(), "ñ\nb\nc");
        }
        assert_eq!(decode(b"\xF1 b"), None);
    }
}
