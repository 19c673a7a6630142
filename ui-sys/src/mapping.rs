//! Memory mapped from files and devices.

use std::fs::File;
use std::io;
use std::os::fd::AsFd;
use std::path::Path;

use rustix::fs::OFlags;
use rustix::mm::{MapFlags, ProtFlags};

use crate::ioctl::open_device;

#[derive(Debug)]
pub(crate) struct Mapping {
    pub(crate) start: *mut u8,
    pub(crate) length: usize,
}

// SAFETY: a mapping is owned memory that belongs to no thread, and is changed only through `&mut`.
unsafe impl Send for Mapping {}
// SAFETY: as above.
unsafe impl Sync for Mapping {}

impl Mapping {
    pub(crate) fn new(file: impl AsFd, offset: u64, length: usize, access: ProtFlags) -> io::Result<Self> {
        if isize::try_from(length).is_err() {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        // SAFETY: the kernel chooses the address, so no memory in use is replaced.
        let start = unsafe {
            rustix::mm::mmap(std::ptr::null_mut(), length, access, MapFlags::SHARED, file, offset)
        }?;
        Ok(Self { start: start.cast(), length })
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: this is exactly the range that `new` mapped, and no borrow of it outlives `self`.
        let _ = unsafe { rustix::mm::munmap(self.start.cast(), self.length) };
    }
}

/// Memory that can only be written, since reading a device's uncached memory is very slow.
pub(crate) trait PixelSink {
    /// Copies `bytes` to `offset`, unless they would not fit.
    fn write(&mut self, offset: usize, bytes: &[u8]);
}

impl PixelSink for Vec<u8> {
    fn write(&mut self, offset: usize, bytes: &[u8]) {
        if let Some(target) = self.get_mut(offset..offset.saturating_add(bytes.len())) {
            target.copy_from_slice(bytes);
        }
    }
}

/// A display's memory.
#[derive(Debug)]
pub(crate) struct DeviceMemory(Mapping);

impl DeviceMemory {
    pub(crate) fn map(device: impl AsFd, offset: u64, length: usize) -> io::Result<Self> {
        let mapping = Mapping::new(device, offset, length, ProtFlags::READ | ProtFlags::WRITE)?;
        // SAFETY: the advice changes no memory. It keeps a child process from holding the device open.
        let _ =
            unsafe { rustix::mm::madvise(mapping.start.cast(), length, rustix::mm::Advice::LinuxDontFork) };
        Ok(Self(mapping))
    }
}

impl PixelSink for DeviceMemory {
    fn write(&mut self, offset: usize, bytes: &[u8]) {
        if offset.saturating_add(bytes.len()) <= self.0.length {
            // SAFETY: the range lies within the writable mapping, to which no reference exists that could overlap.
            unsafe { std::ptr::copy_nonoverlapping(bytes.as_ptr(), self.0.start.add(offset), bytes.len()) };
        }
    }
}

/// A file's bytes, which cost memory only where they are read. Meant for fonts.
///
/// The file must not be rewritten in place while it is mapped: reading a part that was cut off ends the process.
/// Replacing it by renaming, as package managers do, is harmless.
#[derive(Debug)]
pub struct MappedFile(Option<Mapping>);

impl MappedFile {
    /// Maps the regular file at `path` for reading.
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        let file = File::from(open_device(path.as_ref(), OFlags::RDONLY)?);
        let metadata = file.metadata()?;
        if !metadata.is_file() {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "not a regular file"));
        }
        match usize::try_from(metadata.len()).map_err(|_| io::ErrorKind::FileTooLarge)? {
            0 => Ok(Self(None)),
            length => Ok(Self(Some(Mapping::new(&file, 0, length, ProtFlags::READ)?))),
        }
    }
}

impl AsRef<[u8]> for MappedFile {
    fn as_ref(&self) -> &[u8] {
        let Some(mapping) = &self.0 else { return &[] };
        // SAFETY: the range is readable for as long as `self` lives, and this process never writes to it. That no
        // other does is the condition stated on the type.
        unsafe { std::slice::from_raw_parts(mapping.start, mapping.length) }
    }
}

/// Hands freed memory back to the kernel. glibc otherwise keeps that of large buffers, in each thread's arena.
pub fn release_freed_memory() {
    #[cfg(target_env = "gnu")]
    // SAFETY: it touches only memory that the allocator has free.
    unsafe {
        libc::malloc_trim(0);
    }
}
