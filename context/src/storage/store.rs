//! One value in a file with a version and a checksum.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::error::{Result, StorageError};
use super::folder::{Writing, check_name};
use crate::{Folder, encoding};

const MAGIC: [u8; 4] = *b"VLST";
const CONTAINER_VERSION: u32 = 1;
const HEADER_SIZE: usize = 20;
/// Leaves room in a file name for the endings that are added to it.
pub(super) const LONGEST_NAME: usize = 200;

/// Why a file could not be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Damage {
    /// It is cut short, its checksum is wrong, or it is some other kind of file.
    #[error("it is damaged")]
    Corrupt,
    /// A later version of the app or of viewloom wrote it.
    #[error("a later version wrote it")]
    LaterVersion,
    /// It is whole, but the app does not read it: an earlier version wrote it, or it holds another type.
    #[error("its contents are not in a form that this version reads")]
    Unreadable,
}

/// A file that could not be used, and has been kept under a fresh name. It is logged as an error too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SetAside {
    path: PathBuf,
    damage: Damage,
}

impl SetAside {
    /// Where the file is now.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What is wrong with it.
    pub fn damage(&self) -> Damage {
        self.damage
    }
}

impl fmt::Display for SetAside {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a stored file was set aside as {:?}, because {}", self.path, self.damage)
    }
}

/// What a [`Store`] held.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Loaded<T> {
    /// Nothing has been saved.
    Missing,
    /// The value.
    Found(T),
    /// A file that could not be used. The store is empty now.
    SetAside(SetAside),
}

impl<T> Loaded<T> {
    /// The value, if there was one.
    pub fn found(self) -> Option<T> {
        match self {
            Self::Found(value) => Some(value),
            Self::Missing | Self::SetAside(_) => None,
        }
    }
}

/// A whole file of this version or an earlier one, for [`Store::load_with`].
#[derive(Debug)]
pub struct Stored {
    version: u32,
    bytes: Vec<u8>,
}

impl Stored {
    /// The version of the store that saved it.
    pub fn version(&self) -> u32 {
        self.version
    }

    /// The value, if it reads as a `T`.
    pub fn decode<T: DeserializeOwned>(&self) -> Option<T> {
        encoding::decode(&self.bytes[HEADER_SIZE..])
    }
}

fn checksum(header: &[u8], payload: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    hasher.update(&header[..HEADER_SIZE - 4]);
    hasher.update(payload);
    hasher.finalize()
}

/// One value of a serde type, in a file that is replaced atomically and has a version and a checksum.
///
/// A file that is damaged or from a later version is never overwritten or removed: it is [`SetAside`].
/// The encoding is that of [`Bundle::put_serde`](crate::Bundle::put_serde), so raise the version whenever the
/// type changes.
///
/// ```
/// use viewloom_context::{Folder, Store};
///
/// # let temporary = tempfile::tempdir()?;
/// # let folder = Folder::at(temporary.path())?;
/// Store::new(folder.clone(), "tare", 1)?.save(&12_u32)?;
///
/// // A later version keeps the unit too.
/// let loaded = Store::new(folder, "tare", 2)?.load_with(|stored| match stored.version() {
///     1 => stored.decode::<u32>().map(|grams| (grams, "g".to_owned())),
///     _ => stored.decode(),
/// })?;
/// assert_eq!(loaded.found(), Some((12, "g".to_owned())));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias = "AtomicFile")]
pub struct Store {
    pub(super) folder: Folder,
    pub(super) name: String,
    pub(super) version: u32,
}

impl Store {
    /// The most bytes that a value may take when it is encoded.
    pub const MAX_SIZE: usize = 16 << 20;

    /// The store in the file `name`, whose contents this program knows up to `version`. Nothing is read yet.
    pub fn new(folder: Folder, name: &str, version: u32) -> Result<Self> {
        check_name(name, LONGEST_NAME)?;
        Ok(Self { folder, name: name.to_owned(), version })
    }

    /// Reads the value. A file of an earlier version is set aside; [`load_with`](Self::load_with) converts it.
    pub fn load<T: DeserializeOwned>(&self) -> Result<Loaded<T>> {
        self.load_with(|stored| (stored.version == self.version).then(|| stored.decode())?)
    }

    /// Reads the value through `convert`. If that gives none, the file is set aside.
    ///
    /// The folder is locked meanwhile, so `convert` must not use it.
    pub fn load_with<T>(&self, convert: impl FnOnce(&Stored) -> Option<T>) -> Result<Loaded<T>> {
        self.examine(&self.folder.lock()?, convert)
    }

    /// Replaces the value, and waits until it is on the disk. Returns the old file if it had to be set aside.
    pub fn save<T: Serialize + ?Sized>(&self, value: &T) -> Result<Option<SetAside>> {
        let path = || self.folder.path().join(&self.name);
        let payload = encoding::encode(value).ok_or_else(|| StorageError::Unencodable { path: path() })?;
        if payload.len() > Self::MAX_SIZE {
            return Err(StorageError::TooLarge { path: path(), limit: Self::MAX_SIZE });
        }
        let mut bytes = MAGIC.to_vec();
        bytes.extend(
            [CONTAINER_VERSION, self.version, payload.len() as u32].map(u32::to_le_bytes).as_flattened(),
        );
        bytes.extend(checksum(&bytes, &payload).to_le_bytes());
        bytes.extend(payload);
        self.displace(|writing| writing.replace(&self.name, &bytes))
    }

    /// Empties the store. Returns the file if it had to be set aside instead.
    pub fn remove(&self) -> Result<Option<SetAside>> {
        self.displace(|_| self.folder.remove(&self.name).map(drop))
    }

    /// Runs `change` once nothing that must be kept is in its way.
    fn displace(&self, change: impl FnOnce(&Writing<'_>) -> Result<()>) -> Result<Option<SetAside>> {
        let writing = self.folder.lock()?;
        let old = self.examine(&writing, |_| Some(()))?;
        change(&writing)?;
        Ok(if let Loaded::SetAside(file) = old { Some(file) } else { None })
    }

    fn examine<T>(
        &self,
        writing: &Writing<'_>,
        convert: impl FnOnce(&Stored) -> Option<T>,
    ) -> Result<Loaded<T>> {
        let stored = match self.folder.read_up_to(&self.name, HEADER_SIZE + Self::MAX_SIZE) {
            Ok(None) => return Ok(Loaded::Missing),
            Ok(Some(bytes)) => self.verify(bytes),
            Err(StorageError::TooLarge { .. }) => Err(Damage::Corrupt),
            Err(error) => return Err(error),
        };
        match stored.and_then(|stored| convert(&stored).ok_or(Damage::Unreadable)) {
            Ok(value) => Ok(Loaded::Found(value)),
            Err(damage) => self.set_aside(writing, damage).map(Loaded::SetAside),
        }
    }

    fn verify(&self, bytes: Vec<u8>) -> std::result::Result<Stored, Damage> {
        let (header, payload) = bytes.split_at_checked(HEADER_SIZE).ok_or(Damage::Corrupt)?;
        let (words, _) = header.as_chunks::<4>();
        let [container, version, length, sum] = [1, 2, 3, 4].map(|index| u32::from_le_bytes(words[index]));
        let is_whole = length as usize == payload.len() && sum == checksum(header, payload);
        if words[0] != MAGIC || (container <= CONTAINER_VERSION && !is_whole) {
            Err(Damage::Corrupt)
        } else if container > CONTAINER_VERSION || version > self.version {
            Err(Damage::LaterVersion)
        } else {
            Ok(Stored { version, bytes })
        }
    }

    fn set_aside(&self, writing: &Writing<'_>, damage: Damage) -> Result<SetAside> {
        let mut number = 1_u64;
        let fresh = loop {
            let name = format!("{}.set-aside-{number}", self.name);
            if self.folder.kind(&name)?.is_none() {
                break name;
            }
            number += 1;
        };
        writing.rename(&self.name, &fresh)?;
        let file = SetAside { path: self.folder.path().join(fresh), damage };
        log::error!("{file}");
        Ok(file)
    }
}
