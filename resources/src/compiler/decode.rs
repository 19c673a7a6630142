//! From an XML file's bytes to text that is safe to parse.

use std::collections::HashMap;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::suggest::excerpt;

const MAX_ENTITIES: usize = 1024;
const MAX_EXPANDED_BYTES: u64 = 16 << 20;

/// A fault, with the text that comes before it.
pub(super) struct Undecodable {
    pub(super) before: String,
    pub(super) cause: String,
}

/// Decodes by the byte-order mark, else by the XML declaration, else as UTF-8.
pub(super) fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    let at_start = |cause: &str| Undecodable { before: String::new(), cause: cause.to_owned() };
    let (encoding, skip) = match (bytes, Encoding::for_bom(bytes)) {
        ([0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] | [b'<', 0, 0, 0, ..] | [0, 0, 0, b'<', ..], _) => {
            return Err(at_start("the file is in UTF-32; save it as UTF-8"));
        }
        ([3, 0, 8, 0, ..], _) => return Err(at_start("this is binary XML from an APK; use the source file")),
        (_, Some(marked)) => marked,
        ([1..=0x7f, 0, ..], _) => (UTF_16LE, 0),
        ([0, 1..=0x7f, ..], _) => (UTF_16BE, 0),
        _ => match declared_encoding(bytes) {
            None => (UTF_8, 0),
            Some(label) => {
                let unknown = || {
                    at_start(&format!(
                        "the encoding {:?} is unknown; save the file as UTF-8",
                        excerpt(&label)
                    ))
                };
                // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
                (
                    Encoding::for_label_no_replacement(label.as_bytes())
                        .ok_or_else(unknown)?
                        .output_encoding(),
                    0,
                )
            }
        },
    };
    let bytes = &bytes[skip..];
    if let Some(text) = (encoding == UTF_8).then(|| std::str::from_utf8(bytes).ok()).flatten() {
        return Ok(text.to_owned());
    }
    let mut text = String::with_capacity(bytes.len() * 3 + 16);
    match encoding
        .new_decoder_without_bom_handling()
        .decode_to_string_without_replacement(bytes, &mut text, true)
    {
        (DecoderResult::InputEmpty, _) => Ok(text),
        _ => Err(Undecodable {
            before: text,
            cause: format!(
                "not valid {}; save the file as UTF-8, or declare its encoding in <?xml …?>",
                encoding.name()
            ),
        }),
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let bytes = bytes.trim_ascii_start();
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(256)]);
    let declaration = head.strip_prefix("<?xml")?.split("?>").next()?;
    Some(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?.to_owned())
}

/// Refuses a document whose entities would expand past the limit, without expanding them.
///
/// Anything that looks like a declaration counts, even in a comment, so the estimate is never too low.
pub(super) fn check_entities(text: &str) -> Result<(), String> {
    let mut entities: HashMap<&str, Vec<&str>> = HashMap::new();
    for (count, (at, keyword)) in text.match_indices("<!ENTITY").enumerate() {
        if count == MAX_ENTITIES {
            return Err(format!("more than {MAX_ENTITIES} entities are declared"));
        }
        let rest = text[at + keyword.len()..].trim_start().trim_start_matches('%').trim_start();
        let name =
            rest.split(|c: char| c.is_whitespace() || c == '"' || c == '\'').next().unwrap_or_default();
        let rest = rest[name.len()..].trim_start();
        if let Some(quote) = rest.chars().next().filter(|c| matches!(c, '"' | '\'')) {
            entities.entry(name).or_default().extend(rest[1..].split(quote).next());
        }
    }
    if entities.is_empty() || added_bytes(text, &entities, &mut HashMap::new(), 0) <= MAX_EXPANDED_BYTES {
        return Ok(());
    }
    Err(format!(
        "the entities refer to themselves, or expand past the limit of {} MiB",
        MAX_EXPANDED_BYTES >> 20
    ))
}

fn added_bytes<'a>(
    text: &'a str,
    entities: &HashMap<&'a str, Vec<&'a str>>,
    sizes: &mut HashMap<&'a str, u64>,
    depth: u32,
) -> u64 {
    const MAX_DEPTH: u32 = 16;
    let mut total = 0;
    for (name, _) in text.split('&').skip(1).filter_map(|after| after.split_once(';')) {
        let Some(values) = entities.get(name) else { continue };
        if depth == MAX_DEPTH {
            return u64::from(u32::MAX);
        }
        if !sizes.contains_key(name) {
            sizes.insert(name, u32::MAX.into());
            let each = values
                .iter()
                .map(|value| value.len() as u64 + added_bytes(value, entities, sizes, depth + 1));
            let size = each.max().unwrap_or(0);
            sizes.insert(name, size);
        }
        total += sizes[name];
        if total > MAX_EXPANDED_BYTES {
            break;
        }
    }
    total
}
