//! The build step: compiles a package's `res/` and generates its `R`.

mod bindings;
mod code;
mod identifiers;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::compiler::Compiler;
use crate::{Diagnostic, Location};

const TABLE_FILE: &str = "viewloom_resources.bin";

/// Compiles the package's `res/`, `assets/` and `AndroidManifest.xml`: the one line of an app's `build.rs`.
///
/// See [`Build`] for options.
pub fn build() {
    Build::new().run();
}

/// The build step, with options.
///
/// ```no_run
/// viewloom_resources::Build::new().map_view("com.example.Dial", "crate::dial::Dial").run();
/// ```
#[derive(Clone, Debug)]
#[must_use = "call run() to build"]
pub struct Build {
    res_dir: PathBuf,
    crate_path: String,
    /// Rust paths by tag.
    views: BTreeMap<String, String>,
    is_framework: bool,
}

impl Default for Build {
    fn default() -> Self {
        Self {
            res_dir: "res".into(),
            crate_path: "::viewloom".into(),
            views: BTreeMap::new(),
            is_framework: false,
        }
    }
}

impl Build {
    /// The defaults that [`build`] uses.
    pub fn new() -> Self {
        Self::default()
    }

    /// The resource folder, relative to the package. The manifest and `assets/` are looked for beside it.
    pub fn res_dir(mut self, dir: impl Into<PathBuf>) -> Self {
        self.res_dir = dir.into();
        self
    }

    /// Makes layouts' `tag` a view of the Rust type at `rust_path`, which starts with `crate::` or a crate's name.
    pub fn map_view(mut self, tag: impl Into<String>, rust_path: impl Into<String>) -> Self {
        self.views.insert(tag.into(), rust_path.into());
        self
    }

    /// The path at which generated code finds viewloom. The default is `::viewloom`.
    pub fn crate_path(mut self, path: impl Into<String>) -> Self {
        self.crate_path = path.into();
        self
    }

    /// Builds the framework's own resources: see [`Compiler::framework`].
    pub fn framework(mut self) -> Self {
        self.is_framework = true;
        self
    }

    /// Writes `$OUT_DIR/viewloom_r.rs`, and tells cargo every warning and error. An error fails the build.
    pub fn run(self) {
        let (Some(package_dir), Some(out_dir)) = (env::var_os("CARGO_MANIFEST_DIR"), env::var_os("OUT_DIR"))
        else {
            return println!("cargo::error=viewloom's build step must be called from a build script");
        };
        let package_dir = Path::new(&package_dir);
        for path in self.watched(package_dir, Path::new(&out_dir)) {
            println!("cargo::rerun-if-changed={}", path.display().to_string().replace(char::is_control, "?"));
        }
        let package_name = env::var("CARGO_PKG_NAME").unwrap_or_default().replace('-', "_");
        for diagnostic in self.generate(package_dir, &package_name, Path::new(&out_dir)) {
            println!("cargo::{}={diagnostic}", if diagnostic.is_error() { "error" } else { "warning" });
        }
    }

    /// Does the work of [`run`](Self::run) for build systems other than cargo, and returns what it found.
    ///
    /// `package_name` is used if the manifest gives none.
    pub fn generate(&self, package_dir: &Path, package_name: &str, out_dir: &Path) -> Vec<Diagnostic> {
        let [res_dir, manifest, assets] = self.inputs(package_dir);
        // The default folder may be absent; one that was asked for may not.
        let has_res = res_dir.exists() || self.res_dir != Self::default().res_dir;
        let mut compiler = if has_res { Compiler::new(res_dir) } else { Compiler::in_memory() };
        if let Some(relative) = self.res_dir.to_str().filter(|_| self.res_dir.is_relative()) {
            compiler = compiler.shown_as(relative);
        }
        if manifest.exists() {
            compiler = compiler.manifest(manifest);
        }
        if assets.exists() {
            compiler = compiler.assets(assets);
        }
        compiler = self.views.keys().fold(compiler.package_name(package_name), Compiler::view_tag);
        let compiled = if self.is_framework { compiler.framework() } else { compiler }.compile();

        let mut diagnostics = compiled.diagnostics().to_vec();
        let (table, code) = (compiled.table(), code::generate(self, &compiled));
        for (name, contents) in [(TABLE_FILE, table.as_bytes()), ("viewloom_r.rs", code.as_bytes())] {
            let path = out_dir.join(name);
            if let Err(error) = fs::write(&path, contents) {
                let location = Location::new(path.to_string_lossy(), 0, 0);
                diagnostics.push(Diagnostic::error(location, format!("cannot write the file: {error}")));
            }
        }
        diagnostics
    }

    fn inputs(&self, package_dir: &Path) -> [PathBuf; 3] {
        let res_dir = package_dir.join(&self.res_dir);
        let [manifest, assets] = ["AndroidManifest.xml", "assets"].map(|name| res_dir.with_file_name(name));
        [res_dir, manifest, assets]
    }

    /// What cargo must watch in order to notice every change, and every input that appears.
    fn watched(&self, package_dir: &Path, out_dir: &Path) -> Vec<PathBuf> {
        let (mut watched, absent): (Vec<_>, Vec<_>) =
            self.inputs(package_dir).into_iter().partition(|path| path.exists());
        if !self.is_framework {
            watched.extend(watch_absent(&absent, out_dir));
        }
        watched
    }
}

/// Cargo reruns on every build while a watched path is missing, but passes over a dangling link inside a watched
/// folder. So this makes a folder of links to the absent inputs.
#[cfg(unix)]
fn watch_absent(absent: &[PathBuf], out_dir: &Path) -> Option<PathBuf> {
    let dir = out_dir.join("viewloom_watch");
    fs::remove_dir_all(&dir).ok();
    fs::create_dir(&dir).ok()?;
    for path in absent {
        std::os::unix::fs::symlink(path, dir.join(path.file_name()?)).ok()?;
    }
    // The new folder must not itself look like a change.
    fs::File::open(&dir).ok()?.set_modified(std::time::UNIX_EPOCH).ok()?;
    Some(dir)
}

#[cfg(not(unix))]
fn watch_absent(_: &[PathBuf], _: &Path) -> Option<PathBuf> {
    None
}
