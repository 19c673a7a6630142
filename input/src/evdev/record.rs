//! The kernel's `input_event`.

use std::time::Duration;

/// One change reported by a device.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(alias = "input_event")]
pub struct Record {
    /// When it happened.
    pub time: Duration,
    /// One of the `EV_` [codes](super::codes).
    pub kind: u16,
    /// The key or axis.
    pub code: u16,
    /// Its new state.
    pub value: i32,
}

/// How records are laid out in a device's byte stream, in this machine's byte order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecordSize {
    /// A 32-bit program, whether its `time_t` has 32 or 64 bits.
    Bytes16 = 16,
    /// A 64-bit program.
    Bytes24 = 24,
}

impl RecordSize {
    /// What the kernel gives this program.
    pub const NATIVE: Self = if cfg!(target_pointer_width = "64") { Self::Bytes24 } else { Self::Bytes16 };

    /// The whole records in `bytes`. The kernel never splits one between reads, so any remainder is ignored.
    pub fn parse(self, bytes: &[u8]) -> impl Iterator<Item = Record> + '_ {
        bytes.chunks_exact(self as usize).filter_map(|record| {
            let (time, &[k0, k1, c0, c1, value @ ..]) = record.split_last_chunk::<8>()?;
            let (seconds, microseconds) = time.split_at(time.len() / 2);
            Some(Record {
                time: Duration::from_secs(word(seconds)?)
                    .saturating_add(Duration::from_micros(word(microseconds)?)),
                kind: u16::from_ne_bytes([k0, k1]),
                code: u16::from_ne_bytes([c0, c1]),
                value: i32::from_ne_bytes(value),
            })
        })
    }
}

fn word(bytes: &[u8]) -> Option<u64> {
    let wide = bytes.try_into().map(u64::from_ne_bytes);
    wide.or_else(|_| bytes.try_into().map(u32::from_ne_bytes).map(u64::from)).ok()
}
