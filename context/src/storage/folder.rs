//! A folder that names cannot lead out of.

use std::ffi::CString;
use std::fs::{DirBuilder, File};
use std::io::{self, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustix::fs::{self, AtFlags, Dir, FileType, FlockOperation, Mode, OFlags};
use rustix::io::{Errno, retry_on_intr};

use super::error::{Result, StorageError};

/// Where a file is written before it takes its name. There is one to a folder, so power cuts leave no litter.
const PARTIAL: &str = ".viewloom-partial";
const FILE_MODE: Mode = Mode::RUSR.union(Mode::WUSR);
const FOLDER_FLAGS: OFlags = OFlags::RDONLY.union(OFlags::DIRECTORY).union(OFlags::CLOEXEC);

pub(super) fn check_name(name: &str, longest: usize) -> Result<()> {
    let rule = match name {
        "" | "." | ".." => "a name is not empty, \".\" or \"..\"",
        PARTIAL => "it is reserved",
        _ if name.contains('/') => "a name has no \"/\"; use Folder::folder for a subfolder",
        _ if name.contains('\0') => "a name has no NUL",
        _ if name.len() > longest => {
            "it is too long: 255 bytes for a file, and 200 for a store or preferences"
        }
        _ => return Ok(()),
    };
    Err(StorageError::InvalidName { name: name.chars().take(64).collect(), rule })
}

/// One of an app's folders. Each name is that of one entry, and links are never followed, so no name leads
/// outside. Clones share the folder.
#[derive(Clone, Debug)]
pub struct Folder {
    fd: Arc<OwnedFd>,
    path: PathBuf,
}

impl Folder {
    /// The most that [`read`](Self::read) takes into memory.
    pub const MAX_READ: usize = 256 << 20;

    /// Opens the folder at `path`, which is trusted: it may hold links, and is created if need be.
    pub fn at(path: impl Into<PathBuf>) -> Result<Self> {
        let path = path.into();
        let open = || -> io::Result<OwnedFd> {
            let missing = path.ancestors().take_while(|folder| !folder.exists()).count();
            DirBuilder::new().recursive(true).mode(0o700).create(&path)?;
            // A new folder lasts only once the one that lists it is synced.
            for parent in path.ancestors().skip(1).take(missing) {
                File::open(Path::new(".").join(parent))?.sync_all()?;
            }
            Ok(fs::open(&path, FOLDER_FLAGS, Mode::empty())?)
        };
        let fd = open().map_err(|error| StorageError::io("open the folder", path.clone(), error))?;
        Ok(Self { fd: Arc::new(fd), path })
    }

    /// Where the folder is, for libraries that want a path. Nothing checks what is joined to it.
    pub fn path(&self) -> &Path {
        &self.path
    }

    fn error(&self, action: &'static str, name: &str, source: impl Into<io::Error>) -> StorageError {
        StorageError::io(action, self.path.join(name), source)
    }

    /// Tells this folder from any other, however it was reached.
    pub(super) fn identity(&self) -> Result<(u64, u64)> {
        let stat = fs::fstat(&self.fd).map_err(|error| self.error("examine", "", error))?;
        Ok((stat.st_dev as _, stat.st_ino as _))
    }

    pub(super) fn kind(&self, name: &str) -> Result<Option<FileType>> {
        check_name(name, 255)?;
        match fs::statat(&self.fd, name, AtFlags::SYMLINK_NOFOLLOW) {
            Ok(stat) => Ok(Some(FileType::from_raw_mode(stat.st_mode))),
            Err(Errno::NOENT) => Ok(None),
            Err(error) => Err(self.error("examine", name, error)),
        }
    }

    /// Whether `name` exists. Fails if it is of another kind than `wanted`.
    fn has(&self, name: &str, wanted: FileType) -> Result<bool> {
        let kind = self.kind(name)?;
        if kind.is_some_and(|kind| kind != wanted) {
            let expected = if wanted == FileType::Directory { "folder" } else { "file" };
            return Err(StorageError::WrongKind { path: self.path.join(name), expected });
        }
        Ok(kind.is_some())
    }

    /// The subfolder of this name, which is created if need be.
    #[doc(alias = "getDir")]
    pub fn folder(&self, name: &str) -> Result<Self> {
        if !self.has(name, FileType::Directory)? {
            match fs::mkdirat(&self.fd, name, Mode::RWXU) {
                Ok(()) | Err(Errno::EXIST) => self.sync()?,
                Err(error) => return Err(self.error("create", name, error)),
            }
        }
        let fd = fs::openat(&self.fd, name, FOLDER_FLAGS | OFlags::NOFOLLOW, Mode::empty());
        let fd = fd.map_err(|error| self.error("open", name, error))?;
        Ok(Self { fd: Arc::new(fd), path: self.path.join(name) })
    }

    /// The flags hold even if a link or a pipe has taken the file's place since it was examined.
    fn open_with(&self, name: &str, flags: OFlags) -> io::Result<File> {
        let flags = flags | OFlags::NOFOLLOW | OFlags::NONBLOCK | OFlags::CLOEXEC;
        Ok(fs::openat(&self.fd, name, flags, FILE_MODE)?.into())
    }

    /// Opens a file for reading, if there is one.
    #[doc(alias = "openFileInput")]
    pub fn open(&self, name: &str) -> Result<Option<File>> {
        self.has(name, FileType::RegularFile)?;
        match self.open_with(name, OFlags::RDONLY) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            opened => opened.map(Some).map_err(|error| self.error("open", name, error)),
        }
    }

    /// Opens a file to add to its end, and creates it if need be. What is written lasts once the file is
    /// [synced](File::sync_data), and is not atomic.
    #[doc(alias = "MODE_APPEND")]
    pub fn append(&self, name: &str) -> Result<File> {
        let existed = self.has(name, FileType::RegularFile)?;
        let file = self.open_with(name, OFlags::WRONLY | OFlags::APPEND | OFlags::CREATE);
        let file = file.map_err(|error| self.error("open", name, error))?;
        if !existed {
            self.sync()?;
        }
        Ok(file)
    }

    /// The whole of a file, if there is one.
    pub fn read(&self, name: &str) -> Result<Option<Vec<u8>>> {
        self.read_up_to(name, Self::MAX_READ)
    }

    pub(super) fn read_up_to(&self, name: &str, limit: usize) -> Result<Option<Vec<u8>>> {
        let Some(file) = self.open(name)? else { return Ok(None) };
        let length = file.metadata().map_err(|error| self.error("examine", name, error))?.len();
        if length > limit as u64 {
            return Err(StorageError::TooLarge { path: self.path.join(name), limit });
        }
        let mut bytes = Vec::with_capacity(length as usize);
        file.take(length).read_to_end(&mut bytes).map_err(|error| self.error("read", name, error))?;
        Ok(Some(bytes))
    }

    /// Replaces a file, and waits until it is on the disk. After a failure or a power cut the file is the old
    /// one or the new one, whole.
    #[doc(alias("openFileOutput", "AtomicFile"))]
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        self.lock()?.replace(name, contents.as_ref())
    }

    /// Removes a file, a link or an empty folder, and returns whether it was there.
    #[doc(alias = "deleteFile")]
    pub fn remove(&self, name: &str) -> Result<bool> {
        let Some(kind) = self.kind(name)? else { return Ok(false) };
        let flags = if kind == FileType::Directory { AtFlags::REMOVEDIR } else { AtFlags::empty() };
        match fs::unlinkat(&self.fd, name, flags) {
            Ok(()) => self.sync().map(|()| true),
            Err(Errno::NOENT) => Ok(false),
            Err(error) => Err(self.error("remove", name, error)),
        }
    }

    fn entries(&self) -> Result<Vec<CString>> {
        let read = || -> rustix::io::Result<Vec<CString>> {
            Dir::read_from(&self.fd)?.map(|entry| Ok(entry?.file_name().to_owned())).collect()
        };
        read().map_err(|error| self.error("list", "", error))
    }

    /// The names in the folder, sorted. Any that are not UTF-8 are left out.
    #[doc(alias = "fileList")]
    pub fn list(&self) -> Result<Vec<String>> {
        let names = self.entries()?.into_iter().filter_map(|name| name.into_string().ok());
        let mut names: Vec<_> = names.filter(|name| check_name(name, 255).is_ok()).collect();
        names.sort();
        Ok(names)
    }

    /// Removes all that [`list`](Self::list) gives, subfolders included. A link goes, and its target stays.
    pub fn clear(&self) -> Result<()> {
        for name in self.list()? {
            if self.kind(&name)? == Some(FileType::Directory) {
                self.folder(&name)?.clear()?;
            }
            self.remove(&name)?;
        }
        let _writing = self.lock()?;
        let _ = fs::unlinkat(&self.fd, PARTIAL, AtFlags::empty());
        Ok(())
    }

    fn sync(&self) -> Result<()> {
        match fs::fsync(&self.fd) {
            // Some file systems cannot sync a folder, and have nothing more to offer.
            Ok(()) | Err(Errno::INVAL) => Ok(()),
            Err(error) => Err(self.error("sync", "", error)),
        }
    }

    /// Keeps out the folder's other writers, in this process and in others.
    pub(super) fn lock(&self) -> Result<Writing<'_>> {
        // A lock belongs to an opening of the folder, so each writer needs its own.
        let lock = fs::openat(&self.fd, ".", FOLDER_FLAGS, Mode::empty())
            .and_then(|fd| retry_on_intr(|| fs::flock(&fd, FlockOperation::LockExclusive)).map(|()| fd));
        Ok(Writing { folder: self, lock: lock.map_err(|error| self.error("lock", "", error))? })
    }
}

pub(super) struct Writing<'a> {
    folder: &'a Folder,
    lock: OwnedFd,
}

impl Writing<'_> {
    pub(super) fn replace(&self, name: &str, contents: &[u8]) -> Result<()> {
        let folder = self.folder;
        folder.has(name, FileType::RegularFile)?;
        let discard_partial = || _ = fs::unlinkat(&folder.fd, PARTIAL, AtFlags::empty());
        discard_partial();
        let written = folder
            .open_with(PARTIAL, OFlags::WRONLY | OFlags::CREATE | OFlags::EXCL)
            .and_then(|mut file| file.write_all(contents).and_then(|()| file.sync_all()))
            .map_err(|error| folder.error("write", name, error));
        written.and_then(|()| self.rename(PARTIAL, name)).inspect_err(|_| discard_partial())
    }

    pub(super) fn rename(&self, from: &str, to: &str) -> Result<()> {
        let folder = self.folder;
        fs::renameat(&folder.fd, from, &folder.fd, to).map_err(|error| folder.error("write", to, error))?;
        folder.sync()
    }
}

impl Drop for Writing<'_> {
    fn drop(&mut self) {
        // Closing is not enough while a child that another thread has forked holds a copy.
        let _ = fs::flock(&self.lock, FlockOperation::Unlock);
    }
}
