//! The fonts in the system's folders. No folder is read until a family is asked for or a character is missing, and
//! then file names say which few files to open first.

mod ranking;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

pub(super) use self::ranking::Wish;
use super::face::{Face, FontData};
use super::typeface;

/// How deep below a font folder files are found.
const MAX_DEPTH: usize = 8;
/// How many fonts of one collection are searched for a family.
const MAX_COLLECTED: u32 = 64;

type Open = fn(&Path) -> io::Result<FontData>;

static CATALOGUE: Mutex<Option<Catalogue>> = Mutex::new(None);

/// Says where the system's fonts are, for [`Typeface::named`](crate::Typeface::named) and for characters that no
/// other font has. `open` should map the file, so that only the glyphs in use cost memory.
///
/// A damaged font is skipped with a warning in the log. It applies to text that is set from now on.
pub fn set_font_folders(folders: Vec<PathBuf>, open: fn(&Path) -> io::Result<FontData>) {
    let mut catalogue = lock();
    if catalogue.as_ref().is_none_or(|known| known.folders != folders) {
        *catalogue = Some(Catalogue {
            folders,
            open,
            files: None,
            orders: FxHashMap::default(),
            families: Vec::new(),
        });
        typeface::next_generation();
    }
}

fn lock() -> MutexGuard<'static, Option<Catalogue>> {
    CATALOGUE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The font that best suits `wish` among those that have `character`.
pub(super) fn fallback(character: char, wish: Wish) -> Option<Arc<Face>> {
    let mut catalogue = lock();
    let Catalogue { folders, open, files, orders, .. } = catalogue.as_mut()?;
    let files = files.get_or_insert_with(|| list(folders));
    let order = orders.entry(wish).or_insert_with(|| {
        let mut order: Vec<usize> = (0..files.len()).collect();
        order.sort_by_cached_key(|&index| wish.rank(&files[index].name));
        order
    });
    order.iter().find_map(|&index| files[index].if_it_has(character, *open))
}

/// The members of the family with this lower-case name.
pub(super) fn family(name: &str) -> Option<Box<[Arc<Face>]>> {
    let mut catalogue = lock();
    let Catalogue { folders, open, files, families, .. } = catalogue.as_mut()?;
    let index = families.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
        let files = files.get_or_insert_with(|| list(folders));
        let by_file_name = ranking::file_names_of(name).into_iter().find_map(|wanted| {
            let members = files.iter_mut().filter(|file| ranking::family_part(&file.name) == wanted);
            Some(members.filter_map(|file| file.keep(*open)).collect::<Box<[_]>>())
                .filter(|all| !all.is_empty())
        });
        let members = by_file_name
            .unwrap_or_else(|| files.iter_mut().flat_map(|file| file.named(name, *open)).collect());
        families.push((name.to_owned(), members));
        families.len() - 1
    });
    Some(families[index].1.clone()).filter(|members| !members.is_empty())
}

struct Catalogue {
    folders: Vec<PathBuf>,
    open: Open,
    files: Option<Vec<File>>,
    /// The order in which to try the files.
    orders: FxHashMap<Wish, Vec<usize>>,
    families: Vec<(String, Box<[Arc<Face>]>)>,
}

struct File {
    path: PathBuf,
    /// Without its extension, in lower case.
    name: String,
    /// Kept only once it has been of use.
    face: Option<Arc<Face>>,
    /// The blocks of 128 characters in which it has any, once it has been opened in vain.
    blocks: Option<Box<[u16]>>,
    is_damaged: bool,
}

impl File {
    fn load(&mut self, open: Open) -> Option<Arc<Face>> {
        if self.face.is_some() || self.is_damaged {
            return self.face.clone();
        }
        let data = open(&self.path).map_err(|error| error.to_string());
        let face = data.and_then(|data| Face::new(data, 0).map_err(|error| error.to_string()));
        self.is_damaged = face.is_err();
        face.inspect_err(|cause| log::warn!("skipping the font {:?}: {cause}", self.path)).ok().map(Arc::new)
    }

    fn keep(&mut self, open: Open) -> Option<Arc<Face>> {
        self.face = self.load(open);
        self.face.clone()
    }

    fn if_it_has(&mut self, character: char, open: Open) -> Option<Arc<Face>> {
        let block_of = |code: u32| (code >> 7) as u16;
        if self
            .blocks
            .as_ref()
            .is_some_and(|blocks| blocks.binary_search(&block_of(character.into())).is_err())
        {
            return None;
        }
        let face = self.load(open)?;
        let tables = face.tables()?;
        let has_it = tables.glyph_index(character).is_some();
        // One that comes close is likely to be asked again.
        if has_it || self.blocks.is_some() {
            self.face = Some(face.clone());
        } else {
            let mut blocks = Vec::new();
            let maps = tables.tables().cmap?.subtables.into_iter().filter(|map| map.is_unicode());
            let widest =
                maps.max_by_key(|map| matches!(map.format, ttf_parser::cmap::Format::SegmentedCoverage(_)))?;
            widest.codepoints(|code| {
                if code <= char::MAX.into() && blocks.last().is_none_or(|last| *last < block_of(code)) {
                    blocks.push(block_of(code));
                }
            });
            self.blocks = Some(blocks.into());
        }
        has_it.then(|| face.clone())
    }

    /// The fonts in the file whose own family name is `name`.
    fn named(&mut self, name: &str, open: Open) -> Vec<Arc<Face>> {
        let Some(first) = self.load(open) else { return Vec::new() };
        let count = ttf_parser::fonts_in_collection((*first.data).as_ref()).unwrap_or(1).min(MAX_COLLECTED);
        let faces = (0..count).filter_map(|index| Face::new(first.data.clone(), index).ok());
        let is_named = |face: &Face| {
            let families = [ttf_parser::name_id::FAMILY, ttf_parser::name_id::TYPOGRAPHIC_FAMILY];
            face.tables().is_some_and(|tables| {
                let names = tables.names().into_iter().filter(|entry| families.contains(&entry.name_id));
                names.filter_map(|entry| entry.to_string()).any(|own| own.to_lowercase() == name)
            })
        };
        faces.filter(is_named).map(Arc::new).collect()
    }
}

fn list(folders: &[PathBuf]) -> Vec<File> {
    fn walk(folder: &Path, depth: usize, files: &mut Vec<File>) {
        for entry in folder.read_dir().into_iter().flatten().flatten() {
            let (path, name) = (entry.path(), entry.file_name().to_string_lossy().to_lowercase());
            match name.rsplit_once('.') {
                Some((name, "ttf" | "otf" | "ttc" | "otc")) => {
                    files.push(File { path, name: name.into(), face: None, blocks: None, is_damaged: false });
                }
                // Links to folders are not followed, since they can form circles.
                _ if depth < MAX_DEPTH && entry.file_type().is_ok_and(|kind| kind.is_dir()) => {
                    walk(&path, depth + 1, files);
                }
                _ => {}
            }
        }
    }
    let mut files = Vec::new();
    for folder in folders {
        let start = files.len();
        walk(folder, 0, &mut files);
        files[start..].sort_unstable_by(|a, b| a.name.cmp(&b.name));
    }
    files
}
