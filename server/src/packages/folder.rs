//! A package on disk: `package.json`, `resources.bin` and, unless it is an overlay, a program.

use std::fs::{self, File, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};

use ed25519_compact::{KeyPair, Noise, PublicKey, Seed, Signature};
use rustix::fs::OFlags;
use serde::{Deserialize, Serialize};
use viewloom_activity::{Error, Result};
use viewloom_resources::Table;

const FORMAT: u32 = 1;
const INDEX: &str = "package.json";
const RESOURCES: &str = "resources.bin";
const MAX_FILE: u64 = 1 << 30;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Index {
    format: u32,
    executable: Option<String>,
    /// An Ed25519 public key, and its signature of the other files.
    certificate: Option<String>,
    signature: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct PackageFolder {
    pub(crate) path: PathBuf,
    index: Index,
}

/// Names the file in an error.
pub(super) fn at<T>(path: &Path, outcome: io::Result<T>) -> Result<T> {
    outcome.map_err(|error| Error::msg(format_args!("{path:?}: {error}")))
}

/// Follows no link and waits for no pipe, so that a package brings nothing but its own bytes.
pub(super) fn open_plain(path: &Path, limit: u64) -> Result<File> {
    let flags = (OFlags::NOFOLLOW | OFlags::NONBLOCK).bits() as i32;
    let opened = File::options().read(true).custom_flags(flags).open(path).and_then(|file| {
        let metadata = file.metadata()?;
        let is_plain = metadata.is_file() && metadata.len() <= limit;
        is_plain
            .then_some(file)
            .ok_or_else(|| io::Error::other(format!("it is not a plain file of at most {limit} bytes")))
    });
    at(path, opened)
}

pub(super) fn read_json<T: serde::de::DeserializeOwned>(path: &Path) -> Result<T> {
    let text = at(path, io::read_to_string(open_plain(path, 16 << 20)?))?;
    at(path, serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(io::Error::other))
}

/// Replaces a file with one that is on the disk when this returns.
pub(super) fn write_file(path: &Path, mut contents: impl Read, mode: u32) -> Result<()> {
    let mut draft = path.as_os_str().to_owned();
    draft.push(".part");
    let written = File::create(&draft).and_then(|mut file| {
        file.set_permissions(Permissions::from_mode(mode))?;
        io::copy(&mut contents, &mut file)?;
        file.sync_all()?;
        fs::rename(&draft, path)
    });
    at(path, written).and_then(|()| sync_parent(path))
}

pub(super) fn sync_parent(path: &Path) -> Result<()> {
    let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    at(parent, File::open(parent).and_then(|folder| folder.sync_all()))
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn from_hex(text: &str) -> Option<Vec<u8>> {
    text.as_bytes()
        .chunks(2)
        .map(|pair| u8::from_str_radix(std::str::from_utf8(pair).ok()?, 16).ok())
        .collect()
}

impl PackageFolder {
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let index: Index = read_json(&path.join(INDEX)).map_err(|error| {
            Error::msg(format_args!("{error}; a package is a folder that `viewloom package` made"))
        })?;
        if index.format != FORMAT {
            return Err(Error::msg(format_args!(
                "{path:?} has format {}, and this build reads {FORMAT}",
                index.format
            )));
        }
        let is_name = |name: &str| {
            name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)) && !name.is_empty()
        };
        if let Some(name) = index.executable.as_ref().filter(|name| !is_name(name)) {
            return Err(Error::msg(format_args!(
                "{name:?} cannot name a package's program; use letters, digits, - and _"
            )));
        }
        Ok(Self { path: path.into(), index })
    }

    pub(crate) fn executable(&self) -> Option<&str> {
        self.index.executable.as_deref()
    }

    /// It counts only after [`verify`](Self::verify).
    pub(crate) fn certificate(&self) -> Option<String> {
        self.index.certificate.as_ref().map(|text| text.to_ascii_lowercase())
    }

    pub(crate) fn resources(&self) -> Result<File> {
        open_plain(&self.path.join(RESOURCES), MAX_FILE)
    }

    pub(crate) fn table(&self) -> Result<Table> {
        let mut bytes = Vec::new();
        at(&self.path, self.resources()?.read_to_end(&mut bytes))?;
        at(&self.path.join(RESOURCES), Table::from_bytes(bytes).map_err(io::Error::other))
    }

    fn files(&self) -> Result<Vec<(&str, File)>> {
        let names = [RESOURCES].into_iter().chain(self.executable());
        names.map(|name| Ok((name, open_plain(&self.path.join(name), MAX_FILE)?))).collect()
    }

    /// Passes on what is signed: each file's name, length and bytes.
    fn digest(&self, mut absorb: impl FnMut(&[u8])) -> Result<()> {
        let mut buffer = vec![0; 1 << 16];
        for (name, mut file) in self.files()? {
            absorb(format!("{name}\0{}\0", file.metadata()?.len()).as_bytes());
            while let length @ 1.. = file.read(&mut buffer)? {
                absorb(&buffer[..length]);
            }
        }
        Ok(())
    }

    pub(super) fn verify(&self) -> Result<()> {
        let Some(certificate) = &self.index.certificate else { return Ok(()) };
        let forged =
            || Error::msg("the package does not match its signature; make it again with `viewloom package`");
        let key = from_hex(certificate).and_then(|bytes| PublicKey::from_slice(&bytes).ok());
        let signature = self
            .index
            .signature
            .as_deref()
            .and_then(from_hex)
            .and_then(|bytes| Signature::from_slice(&bytes).ok());
        let mut check = key
            .zip(signature)
            .and_then(|(key, signature)| key.verify_incremental(&signature).ok())
            .ok_or_else(forged)?;
        self.digest(|bytes| check.absorb(bytes))?;
        check.verify().map_err(|_| forged())
    }

    /// Copies the files that make up the package, and no others, into a folder that exists.
    pub(super) fn copy_to(&self, target: &Path) -> Result<Self> {
        let (files, disk) = (self.files()?, rustix::fs::statvfs(target)?);
        let needed = files.iter().map(|(_, file)| Ok(file.metadata()?.len())).sum::<Result<u64>>()?;
        let free = disk.f_bavail.saturating_mul(disk.f_frsize);
        if needed > free {
            return Err(Error::msg(format_args!("the package needs {needed} bytes, and {free} are free")));
        }
        for (name, file) in files {
            write_file(
                &target.join(name),
                file.take(MAX_FILE),
                if name == RESOURCES { 0o644 } else { 0o755 },
            )?;
        }
        Self { path: target.into(), index: self.index.clone() }.with_index_written()
    }

    fn with_index_written(self) -> Result<Self> {
        write_file(
            &self.path.join(INDEX),
            (serde_json::to_string_pretty(&self.index)? + "\n").as_bytes(),
            0o644,
        )?;
        Ok(self)
    }
}

/// Makes a folder that a server can install, from an app's compiled resources and its program. An overlay has none.
///
/// With `key`, the package is signed by the key in that file, which is made if there is none.
pub fn write_package(
    out: &Path,
    resources: &Table,
    program: Option<&Path>,
    key: Option<&Path>,
) -> Result<()> {
    super::Manifest::read(resources.clone(), Default::default())?;
    at(out, fs::create_dir_all(out))?;
    let name = |path: &Path| {
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', "_")
    };
    let index = Index { format: FORMAT, executable: program.map(name), ..Index::default() };
    let mut folder = PackageFolder { path: out.into(), index };
    write_file(&out.join(RESOURCES), resources.as_bytes(), 0o644)?;
    if let Some((program, name)) = program.zip(folder.executable()) {
        write_file(&out.join(name), open_plain(&at(program, program.canonicalize())?, MAX_FILE)?, 0o755)?;
    }
    if let Some(keys) = key.map(load_key).transpose()? {
        let mut signer = keys.sk.sign_incremental(Noise::generate());
        folder.digest(|bytes| signer.absorb(bytes))?;
        (folder.index.certificate, folder.index.signature) =
            (Some(hex(&*keys.pk)), Some(hex(&*signer.sign())));
    }
    folder.with_index_written().map(drop)
}

fn load_key(path: &Path) -> Result<KeyPair> {
    const HEADER: &str = "viewloom-key-1:";
    match File::options().write(true).create_new(true).mode(0o600).open(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
        created => {
            at(path, created.and_then(|mut file| writeln!(file, "{HEADER}{}", hex(&*Seed::generate()))))?
        }
    }
    let text = at(path, io::read_to_string(open_plain(&path.canonicalize()?, 1024)?))?;
    let bytes = text.trim_start_matches('\u{feff}').trim().strip_prefix(HEADER).and_then(from_hex);
    let seed = bytes
        .filter(|bytes| bytes.iter().any(|&byte| byte != 0))
        .and_then(|bytes| Seed::from_slice(&bytes).ok());
    seed.map(KeyPair::from_seed)
        .ok_or_else(|| Error::msg(format_args!("{path:?} is not a key that `viewloom package` made")))
}
