//! Finding the source files, and reading them within limits.

use std::collections::HashMap;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Compiler;
use super::suggest::with_nearest;
use crate::{Diagnostic, Location, Qualifiers, ResourceType};

pub(super) const MAX_XML_BYTES: u64 = 16 << 20;
pub(super) const MAX_FILE_BYTES: u64 = 256 << 20;
const MAX_QUALIFIERS: usize = 4096;
const MAX_ASSET_DEPTH: usize = 32;

const FOLDERS: [&str; 14] = [
    "values",
    "layout",
    "drawable",
    "mipmap",
    "color",
    "anim",
    "animator",
    "interpolator",
    "menu",
    "font",
    "xml",
    "raw",
    "transition",
    "navigation",
];

#[derive(Clone, Debug)]
pub(super) enum Content {
    Disk(PathBuf),
    Memory(Vec<u8>),
}

pub(super) struct SourceFile {
    /// As diagnostics and the table spell it.
    pub(super) path: Arc<str>,
    content: Content,
}

impl SourceFile {
    pub(super) fn error(&self, cause: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Location::new(self.path.clone(), 0, 0), cause)
    }

    pub(super) fn file_name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    pub(super) fn read(&self, limit: u64) -> Result<Vec<u8>, Diagnostic> {
        let within_limit = |length: u64| match length > limit {
            true => Err(self.error(format!("the file is larger than the limit of {} MiB", limit >> 20))),
            false => Ok(()),
        };
        let path = match &self.content {
            Content::Memory(bytes) => return within_limit(bytes.len() as u64).map(|()| bytes.clone()),
            Content::Disk(path) => path,
        };
        let unreadable = |error| self.error(format!("cannot read the file: {error}"));
        let metadata = fs::metadata(path).map_err(unreadable)?;
        if !metadata.is_file() {
            return Err(self.error("not a regular file"));
        }
        within_limit(metadata.len())?;
        let mut bytes = Vec::with_capacity(metadata.len() as usize);
        fs::File::open(path)
            .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
            .map_err(unreadable)?;
        within_limit(bytes.len() as u64).map(|()| bytes)
    }
}

/// What a folder's name says about its files.
#[derive(Clone, Copy)]
pub(super) struct Folder {
    /// `None` for `values`.
    pub(super) resource_type: Option<ResourceType>,
    /// An index into [`Sources::qualifiers`].
    pub(super) qualifiers: u16,
}

#[derive(Default)]
pub(super) struct Sources {
    pub(super) files: Vec<(Folder, SourceFile)>,
    /// Each distinct set, as first written and as parsed. The empty set comes first.
    pub(super) qualifiers: Vec<(String, Qualifiers)>,
    pub(super) manifest: Option<SourceFile>,
    /// Their paths start with `assets/`.
    pub(super) assets: Vec<SourceFile>,
}

impl Sources {
    pub(super) fn find(compiler: &Compiler, report: &mut Vec<Diagnostic>) -> Self {
        let root = &compiler.shown_as;
        let mut sources = Self { qualifiers: vec![Default::default()], ..Self::default() };
        let mut found = compiler.res_dir.as_ref().map_or_else(Vec::new, |dir| list_res(dir, root, report));
        found.extend(
            compiler.files.iter().map(|(path, bytes)| (path.clone(), Content::Memory(bytes.clone()))),
        );
        let mut folders = HashMap::new();
        for (relative, content) in found {
            let file = SourceFile { path: format!("{root}/{relative}").into(), content };
            let Some((name, _)) = relative.split_once('/').filter(|(_, rest)| !rest.contains('/')) else {
                report.push(
                    file.error("ignored: resources are files directly inside a type's folder").into_warning(),
                );
                continue;
            };
            let folder = *folders.entry(name.to_owned()).or_insert_with(|| {
                let location = Location::new(format!("{root}/{name}"), 0, 0);
                sources.folder(name, location).map_err(|fault| report.push(fault)).ok()
            });
            sources.files.extend(folder.map(|folder| (folder, file)));
        }
        sources.manifest = compiler.manifest.clone().map(|(name, content)| {
            let path = root.rsplit_once('/').map_or(name.clone(), |(parent, _)| format!("{parent}/{name}"));
            SourceFile { path: path.into(), content }
        });
        if let Some(dir) = &compiler.assets {
            list_assets(dir, "assets", &mut Vec::new(), &mut sources.assets, report);
            sources.assets.sort_by(|a, b| a.path.cmp(&b.path));
        }
        sources
    }

    fn folder(&mut self, name: &str, location: Location) -> Result<Folder, Diagnostic> {
        let (kind, written) = name.split_once('-').unwrap_or((name, ""));
        if !FOLDERS.contains(&kind) {
            let fault = Diagnostic::error(location, format!("{kind:?} is not a type of resource folder"));
            return Err(with_nearest(fault, kind, FOLDERS));
        }
        let parsed: Qualifiers = written.parse().map_err(|error| {
            let fault = Diagnostic::error(location.clone(), format!("{error}"));
            match &error {
                crate::ConfigError::UnknownQualifier(part) => with_nearest(fault, part, Qualifiers::words()),
                _ => fault,
            }
        })?;
        let index =
            self.qualifiers.iter().position(|known| known.1 == parsed).unwrap_or(self.qualifiers.len());
        if index == MAX_QUALIFIERS {
            return Err(Diagnostic::error(
                location,
                format!("over the limit of {MAX_QUALIFIERS} sets of qualifiers"),
            ));
        } else if index == self.qualifiers.len() {
            self.qualifiers.push((written.to_owned(), parsed));
        }
        Ok(Folder { resource_type: ResourceType::from_name(kind), qualifiers: index as u16 })
    }
}

/// What file managers and editors leave in any folder.
fn is_litter(name: &str) -> bool {
    name.starts_with('.')
        || name.ends_with('~')
        || (name.starts_with('#') && name.ends_with('#'))
        || name.ends_with(":Zone.Identifier")
        || ["thumbs.db", "desktop.ini", "picasa.ini", "cvs", "__macosx", "icon\r"]
            .contains(&&*name.to_lowercase())
}

fn is_backup(name: &str) -> bool {
    let extension = name.rsplit_once('.').unwrap_or_default().1;
    ["bak", "orig", "rej", "swp", "swo", "tmp", "old", "save", "scc"]
        .contains(&&*extension.to_ascii_lowercase())
}

/// The names and paths in a folder, sorted.
fn list(dir: &Path, shown: &str, report: &mut Vec<Diagnostic>) -> Vec<(String, PathBuf)> {
    let entries =
        fs::read_dir(dir).and_then(Iterator::collect::<Result<Vec<_>, _>>).unwrap_or_else(|error| {
            report.push(Diagnostic::error(
                Location::new(shown, 0, 0),
                format!("cannot read the folder: {error}"),
            ));
            Vec::new()
        });
    let named = entries.iter().map(|entry| (entry.file_name().to_string_lossy().into_owned(), entry.path()));
    let mut listed: Vec<_> = named.filter(|(name, _)| !is_litter(name)).collect();
    listed.sort_by(|a, b| a.0.cmp(&b.0));
    listed
}

/// Paths relative to `dir`. A folder where a file should be ends in a slash.
fn list_res(dir: &Path, shown: &str, report: &mut Vec<Diagnostic>) -> Vec<(String, Content)> {
    let mut found = Vec::new();
    for (folder, path) in list(dir, shown, report).into_iter().filter(|(name, _)| !is_backup(name)) {
        if !path.is_dir() {
            found.push((folder, Content::Disk(path)));
            continue;
        }
        for (name, path) in list(&path, &format!("{shown}/{folder}"), report) {
            if !is_backup(&name) {
                let slash = if path.is_dir() { "/" } else { "" };
                found.push((format!("{folder}/{name}{slash}"), Content::Disk(path)));
            }
        }
    }
    found
}

fn list_assets(
    dir: &Path,
    shown: &str,
    ancestors: &mut Vec<PathBuf>,
    assets: &mut Vec<SourceFile>,
    report: &mut Vec<Diagnostic>,
) {
    let real = dir.canonicalize().unwrap_or_else(|_| dir.to_owned());
    if ancestors.contains(&real) || ancestors.len() == MAX_ASSET_DEPTH {
        let cause = format!("the folder is inside itself, or nested deeper than {MAX_ASSET_DEPTH} levels");
        return report.push(Diagnostic::error(Location::new(shown, 0, 0), cause));
    }
    ancestors.push(real);
    for (name, path) in list(dir, shown, report) {
        let shown = format!("{shown}/{name}");
        if path.is_dir() {
            list_assets(&path, &shown, ancestors, assets, report);
        } else {
            assets.push(SourceFile { path: shown.into(), content: Content::Disk(path) });
        }
    }
    ancestors.pop();
}
