//! Memory that one process writes and another reads, and whose size neither can change.

use std::io;
use std::os::fd::{AsFd, OwnedFd};

use rustix::fs::{MemfdFlags, SealFlags, fcntl_add_seals, fcntl_get_seals, fstat, ftruncate, memfd_create};
use rustix::mm::ProtFlags;

use crate::mapping::Mapping;

/// The reading side. The writer may change any byte at any time, so bytes are only ever copied out.
#[derive(Debug)]
pub struct SharedReader(Mapping);

impl SharedReader {
    /// Makes `length` zeroed bytes, and the sealed descriptor to hand to their writer.
    pub fn create(length: usize) -> io::Result<(Self, OwnedFd)> {
        let memory = memfd_create("surface", MemfdFlags::CLOEXEC | MemfdFlags::ALLOW_SEALING)?;
        ftruncate(&memory, length as u64)?;
        fcntl_add_seals(&memory, SealFlags::SHRINK | SealFlags::GROW | SealFlags::SEAL)?;
        Ok((Self(Mapping::new(&memory, 0, length, ProtFlags::READ)?), memory))
    }

    /// Fills `target` from `offset`, unless that would pass the end.
    pub fn read(&self, offset: usize, target: &mut [u8]) {
        if offset.saturating_add(target.len()) <= self.0.length {
            // SAFETY: the range lies within the mapping, which the seals keep backed. No reference to it is made, and
            // whatever a racing writer leaves is still bytes.
            unsafe {
                std::ptr::copy_nonoverlapping(self.0.start.add(offset), target.as_mut_ptr(), target.len())
            };
        }
    }
}

/// The writing side. Nobody else may write to the same memory.
#[derive(Debug)]
pub struct SharedWriter(Mapping);

impl SharedWriter {
    /// Maps all of the memory that [`SharedReader::create`] made.
    pub fn map(memory: impl AsFd) -> io::Result<Self> {
        if !fcntl_get_seals(&memory)?.contains(SealFlags::SHRINK) {
            return Err(io::Error::other("the memory is not sealed against shrinking"));
        }
        let length = usize::try_from(fstat(&memory)?.st_size).map_err(|_| io::ErrorKind::FileTooLarge)?;
        Mapping::new(memory, 0, length, ProtFlags::READ | ProtFlags::WRITE).map(Self)
    }

    /// The bytes.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        // SAFETY: the range is mapped and, being sealed, backed for as long as `self` lives. That nobody else writes
        // to it is the condition stated on the type.
        unsafe { std::slice::from_raw_parts_mut(self.0.start, self.0.length) }
    }
}
