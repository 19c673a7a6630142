//! A bounds-checked cursor over a table's bytes.

use super::format::{Kind, Place, Raw};

/// Every read gives `None` past the end, so a damaged table cannot cause a panic.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a>(pub(crate) &'a [u8]);

impl<'a> Reader<'a> {
    pub(crate) fn bytes(&mut self, length: usize) -> Option<&'a [u8]> {
        let (head, rest) = self.0.split_at_checked(length)?;
        self.0 = rest;
        Some(head)
    }

    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (head, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*head)
    }

    pub(crate) fn u8(&mut self) -> Option<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub(crate) fn u16(&mut self) -> Option<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub(crate) fn u32(&mut self) -> Option<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub(crate) fn raw(&mut self) -> Option<Raw> {
        Some(Raw::new(Kind::from_byte(self.u8()?), self.u32()?))
    }

    pub(crate) fn place(&mut self) -> Option<Place> {
        let file = self.u32()?;
        self.place_in(file)
    }

    /// A line and column whose file is known.
    pub(crate) fn place_in(&mut self, file: u32) -> Option<Place> {
        Some(Place { file, line: self.u32()?, column: self.u16()? })
    }

    /// The bytes of a list's items, each `size` long.
    pub(crate) fn list_bytes(&mut self, size: usize) -> Option<&'a [u8]> {
        let count = self.u32()? as usize;
        self.bytes(count.checked_mul(size)?)
    }

    /// A reader for each of a list's items.
    pub(crate) fn list(&mut self, size: usize) -> Option<impl ExactSizeIterator<Item = Self> + use<'a>> {
        Some(self.list_bytes(size)?.chunks_exact(size).map(Reader))
    }

    pub(crate) fn string(&mut self) -> Option<&'a str> {
        let mut length = 0;
        for shift in [0, 7, 14, 21] {
            let byte = self.u8()?;
            length |= usize::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return std::str::from_utf8(self.bytes(length)?).ok();
            }
        }
        None
    }
}
