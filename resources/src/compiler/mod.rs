//! Compiles a `res/` folder into a [`Table`].
//!
//! It reads every file, declares every name, and then links and writes every definition, so that one run
//! reports all faults.

mod attrs;
mod compat;
mod cycles;
mod declare;
mod decode;
mod images;
mod link;
mod link_names;
mod link_values;
mod link_xml;
mod literal;
mod names;
mod source;
mod stand_ins;
mod strings;
mod style_words;
mod suggest;
mod tags;
pub(crate) mod views;
mod writer;
mod xml;

use std::path::{Path, PathBuf};

use declare::Declarations;
pub(crate) use link::Styleable;
use source::{Content, Sources};

use crate::id::APP_PACKAGE;
use crate::{Diagnostic, LayoutId, ResourceId, ResourceType, Table};

/// Compiles a `res/` folder, with its manifest and assets.
///
/// ```
/// use viewloom_resources::compiler::Compiler;
///
/// let strings = r#"<resources><string name="title">@string/titel</string></resources>"#;
/// let compiled = Compiler::in_memory().file("values/strings.xml", strings).compile();
/// assert_eq!(
///     compiled.diagnostics()[0].to_string(),
///     "res/values/strings.xml:1:12: @string/titel is not defined (did you mean title?)"
/// );
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Compiler {
    res_dir: Option<PathBuf>,
    shown_as: String,
    manifest: Option<(String, Content)>,
    assets: Option<PathBuf>,
    files: Vec<(String, Vec<u8>)>,
    package_name: Option<String>,
    view_tags: Vec<String>,
    mode: Mode,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Mode {
    #[default]
    App,
    Framework,
    Overlay,
    LoneLayout,
}

impl Compiler {
    /// Compiles `res_dir`. If it is named `res`, an `AndroidManifest.xml` and `assets/` beside it are used too.
    pub fn new(res_dir: impl AsRef<Path>) -> Self {
        let res_dir = res_dir.as_ref();
        let mut compiler = Self { res_dir: Some(res_dir.to_owned()), ..Self::in_memory() };
        match res_dir.file_name() {
            Some(name) if name == "res" => {
                let beside = |name| Some(res_dir.with_file_name(name)).filter(|path| path.exists());
                compiler.assets = beside("assets");
                if let Some(manifest) = beside("AndroidManifest.xml") {
                    compiler = compiler.manifest(manifest);
                }
            }
            Some(name) => compiler.shown_as = name.to_string_lossy().into_owned(),
            None => {}
        }
        compiler
    }

    /// Compiles only what [`file`](Self::file) adds.
    pub fn in_memory() -> Self {
        Self { shown_as: "res".to_owned(), ..Self::default() }
    }

    /// Adds a file as if it were at `path`, such as `layout-land/main.xml`, inside the folder.
    ///
    /// The path `AndroidManifest.xml` gives the manifest.
    pub fn file(mut self, path: &str, contents: impl Into<Vec<u8>>) -> Self {
        match path {
            "AndroidManifest.xml" => {
                self.manifest = Some((path.to_owned(), Content::Memory(contents.into())))
            }
            _ => self.files.push((path.to_owned(), contents.into())),
        }
        self
    }

    /// Reads the manifest from `path`.
    pub fn manifest(mut self, path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.manifest = Some((name, Content::Disk(path)));
        self
    }

    /// Reads the assets from `dir`.
    pub fn assets(mut self, dir: impl Into<PathBuf>) -> Self {
        self.assets = Some(dir.into());
        self
    }

    /// The package's name, if the manifest gives none. The default is `app`.
    pub fn package_name(mut self, name: impl Into<String>) -> Self {
        self.package_name = Some(name.into());
        self
    }

    /// How locations spell the folder. The default is its own name, which keeps host paths out of the table.
    pub fn shown_as(mut self, folder: impl Into<String>) -> Self {
        self.shown_as = folder.into().trim_end_matches('/').to_owned();
        self
    }

    /// Says that the app has a view class for `tag`, which is then not reported as unknown.
    pub fn view_tag(mut self, tag: impl Into<String>) -> Self {
        self.view_tags.push(tag.into());
        self
    }

    /// Compiles the framework's own folder: public names get their fixed ids, and `android:` is optional.
    pub fn framework(self) -> Self {
        let shown_as = format!("android/{}", self.shown_as);
        Self { mode: Mode::Framework, shown_as, manifest: None, ..self }.package_name("android")
    }

    /// Compiles an overlay: a name that it does not define means the app's resource of that name.
    pub fn overlay(self) -> Self {
        Self { mode: Mode::Overlay, ..self }
    }

    /// Always gives a table. A faulty resource is in it, and fails with its diagnostic when used.
    pub fn compile(&self) -> Compiled {
        let mut diagnostics = Vec::new();
        let sources = Sources::find(self, &mut diagnostics);
        let declarations = Declarations::read(self.mode, sources, &mut diagnostics);
        let (table, styleables) = link::link(self, declarations, &mut diagnostics);
        diagnostics.sort();
        diagnostics.dedup();
        Compiled { table, diagnostics, styleables }
    }
}

/// What a [`Compiler`] made and found.
#[derive(Clone, Debug)]
pub struct Compiled {
    table: Table,
    diagnostics: Vec<Diagnostic>,
    pub(crate) styleables: Vec<Styleable>,
}

impl Compiled {
    /// The resources.
    pub fn table(&self) -> Table {
        self.table.clone()
    }

    /// Every error and warning, by file and line.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// Compiles a lone layout, whose `@+id`s and `app:` attributes are declared by their use.
///
/// A fault shows when the layout, or the attribute that has it, is read.
pub fn compile_layout(xml: &str) -> (Table, LayoutId) {
    // The text is decoded already, so a byte-order mark overrules any encoding that it declares.
    let xml = format!("\u{feff}{}", xml.trim_start_matches('\u{feff}'));
    let compiler = Compiler { mode: Mode::LoneLayout, ..Compiler::in_memory().file("layout/main.xml", xml) };
    let id = ResourceId::new(APP_PACKAGE, ResourceType::Layout, 0);
    (compiler.compile().table, LayoutId::from_raw(id.number()))
}
