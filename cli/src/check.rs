//! `viewloom check`.

use std::collections::HashSet;
use std::path::PathBuf;

use clap::Args;
use viewloom::resources::{Configuration, Diagnostic};
use viewloom::widget::framework;
use viewloom::{Error, Result};

use crate::trial::{Position, position, try_out};
use crate::{folder, output};

#[derive(Debug, Args)]
pub(crate) struct Check {
    /// The res/ folder
    res_dir: PathBuf,
}

impl Check {
    pub(crate) fn run(self) -> Result<()> {
        let compiled = folder::compile(&self.res_dir)?;
        let resources = framework::resources(Some(compiled.table()), Configuration::default())?;
        let mut faults = compiled.diagnostics().to_vec();
        // What the compiler has found at a place, using the resource only finds again in other words.
        let known: HashSet<Position> = faults.iter().map(|fault| position(fault.location())).collect();
        faults.extend(
            try_out(&resources).into_iter().filter(|fault| !known.contains(&position(fault.location()))),
        );
        faults.sort_by_cached_key(|fault| {
            (position(fault.location()), fault.cause().to_owned(), !fault.is_error())
        });
        faults
            .dedup_by(|later, first| later.location() == first.location() && later.cause() == first.cause());

        let line = |fault: &Diagnostic| {
            let severity = if fault.is_error() { "" } else { "warning: " };
            let hint = fault.hint().map(|hint| format!(" ({hint})")).unwrap_or_default();
            viewloom_system::printable(&format!("{}: {severity}{}{hint}", fault.location(), fault.cause()))
                + "\n"
        };
        output::print(faults.iter().map(line).collect::<String>())?;
        match faults.iter().filter(|fault| fault.is_error()).count() {
            0 => Ok(()),
            1 => Err(Error::msg(format_args!("{:?} has 1 error", self.res_dir))),
            errors => Err(Error::msg(format_args!("{:?} has {errors} errors", self.res_dir))),
        }
    }
}
