//! Making a package of an app's project.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use viewloom::{Error, Result};
use viewloom_resources::compiler::Compiler;

use crate::output::print;

#[derive(Debug, clap::Args)]
pub(crate) struct Package {
    /// The folder with AndroidManifest.xml, res/ and Cargo.toml. With no Cargo.toml, it is an overlay
    #[arg(value_name = "PROJECT_DIR")]
    project: PathBuf,
    /// The folder to make
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Sign with the key in this file, which is made if there is none
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    /// Take this program instead of building one
    #[arg(long, value_name = "FILE")]
    program: Option<PathBuf>,
    /// Further arguments for `cargo build --release`, such as --target
    #[arg(last = true, conflicts_with = "program")]
    cargo: Vec<String>,
}

impl Package {
    pub(crate) fn run(self) -> Result<()> {
        let (manifest, cargo_toml, res) = (
            self.project.join("AndroidManifest.xml"),
            self.project.join("Cargo.toml"),
            self.project.join("res"),
        );
        if !manifest.is_file() {
            return Err(Error::msg(format_args!(
                "there is no {manifest:?}; a package needs one for its name and activities"
            )));
        }
        let is_overlay = self.program.is_none() && !cargo_toml.exists();
        let compiler =
            if res.is_dir() { Compiler::new(res) } else { Compiler::in_memory() }.manifest(manifest);
        let compiled = if is_overlay { compiler.overlay() } else { compiler }.compile();
        if let Some(fault) = compiled.diagnostics().iter().find(|fault| fault.is_error()) {
            return Err(Error::msg(fault));
        }
        let program = match self.program {
            None if !is_overlay => Some(build(&cargo_toml, &self.cargo)?),
            given => given,
        };
        let table = compiled.table();
        viewloom_server::write_package(&self.out, &table, program.as_deref(), self.key.as_deref())?;
        print(format!("{}\n", table.package_name()))
    }
}

fn build(cargo_toml: &Path, arguments: &[String]) -> Result<PathBuf> {
    let cargo_toml = cargo_toml.canonicalize()?;
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo
        .args(["build", "--release", "--message-format=json-render-diagnostics", "--manifest-path"])
        .arg(&cargo_toml)
        .args(arguments);
    let built = cargo
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| Error::msg(format_args!("cargo cannot be run: {error}")))?;
    if !built.status.success() {
        return Err(Error::msg("the app was not built"));
    }
    let messages = built
        .stdout
        .split(|&byte| byte == b'\n')
        .filter_map(|line| serde_json::from_slice::<Value>(line).ok());
    let own =
        messages.filter(|message| message["manifest_path"].as_str().map(Path::new) == Some(&cargo_toml));
    match &own.filter_map(|message| message["executable"].as_str().map(PathBuf::from)).collect::<Vec<_>>()[..]
    {
        [program] => Ok(program.clone()),
        all => Err(Error::msg(format_args!(
            "the project has {} programs; name one with `-- --bin NAME`",
            all.len()
        ))),
    }
}
