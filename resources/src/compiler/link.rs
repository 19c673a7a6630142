//! The second pass: resolves every definition's references and writes the table.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::attrs::AttrFormat;
use super::cycles::find_cycles;
use super::declare::{Body, Declarations, Definition};
use super::images::{check_font, check_image};
use super::names::Names;
use super::source::{MAX_FILE_BYTES, SourceFile};
use super::writer::{Linked, Writer};
use super::xml::{Node, Position};
use super::{Compiler, Mode};
use crate::config::{API_LEVEL, Field};
use crate::file::is_nine_patch;
use crate::table::format::{self, Kind, Raw};
use crate::{Diagnostic, Location, ResourceId, ResourceType, Table};

const MAX_TABLE_BYTES: usize = 1 << 30;

/// A `<declare-styleable>`: its name, and its attrs with their names as written.
#[derive(Clone, Debug)]
pub(crate) struct Styleable {
    pub(crate) name: String,
    pub(crate) attrs: Vec<(String, ResourceId)>,
}

/// The definition being linked.
#[derive(Default)]
pub(super) struct Scope {
    pub(super) file: Arc<str>,
    /// `None` in the manifest and in styleables.
    pub(super) resource_type: Option<ResourceType>,
    /// In a folder such as `values-v31`, which viewloom never chooses.
    pub(super) is_for_later_android: bool,
    pub(super) needs: Vec<ResourceId>,
}

pub(super) struct Linker<'a> {
    pub(super) options: &'a Compiler,
    pub(super) names: Names,
    pub(super) formats: HashMap<ResourceId, (Arc<AttrFormat>, Location)>,
    /// The attrs that only a library declares, and whether each has been warned of.
    pub(super) library_attrs: HashMap<ResourceId, bool>,
    pub(super) writer: Writer,
    pub(super) variants: Vec<Linked>,
    pub(super) scope: Scope,
    /// The view tags that have been warned of.
    pub(super) placeholders: HashSet<String>,
    pub(super) report: &'a mut Vec<Diagnostic>,
}

pub(super) fn link(
    options: &Compiler,
    all: Declarations,
    report: &mut Vec<Diagnostic>,
) -> (Table, Vec<Styleable>) {
    let Declarations { names, definitions, formats, styleables, manifest, sources, .. } = all;
    let (package, writer) = (names.package, Writer::new(names.package));
    let (variants, scope, placeholders, library_attrs) = Default::default();
    let mut linker =
        Linker { options, names, formats, library_attrs, writer, variants, scope, placeholders, report };
    for definition in definitions {
        let version = sources.qualifiers[usize::from(definition.qualifiers)].1.get(Field::Version);
        linker.definition(definition, version > API_LEVEL);
    }
    let styleables = styleables.into_iter().map(|(file, node)| linker.styleable(file, &node)).collect();
    linker.manifest(manifest);
    linker.stand_ins();
    linker.assets(&sources.assets);
    linker.break_cycles();

    let Linker { mut writer, names, variants, report, .. } = linker;
    let qualifiers: Vec<u32> = sources.qualifiers.iter().map(|set| writer.string(&set.0)).collect();
    let qualifiers = writer.list(&qualifiers);
    writer.set_header_field(format::QUALIFIERS_AT, qualifiers);
    writer.entries(&names, variants);
    if writer.table.0.len() > MAX_TABLE_BYTES {
        report.push(Diagnostic::error(Location::new(&*options.shown_as, 0, 0), TOO_LARGE));
        writer = Writer::new(package);
    }
    writer.set_header_field(format::LENGTH_AT, writer.end());
    (Table::from_compiled(writer.table.0, package), styleables)
}

const TOO_LARGE: &str = "the resources together are larger than the limit of 1 GiB";

impl Linker<'_> {
    pub(super) fn error(&self, position: Position, cause: impl Into<String>) -> Diagnostic {
        Diagnostic::error(position.in_file(&self.scope.file), cause)
    }

    pub(super) fn warn(&mut self, position: Position, cause: impl Into<String>) {
        self.report.push(self.error(position, cause).into_warning());
    }

    /// Reports a fault, and stores it in place of the value.
    pub(super) fn settle(&mut self, result: Result<Raw, Diagnostic>) -> Raw {
        result.unwrap_or_else(|fault| {
            let raw = self.writer.fault(&fault);
            self.report.push(fault);
            raw
        })
    }

    pub(super) fn is_framework(&self) -> bool {
        self.options.mode == Mode::Framework
    }

    fn definition(&mut self, definition: Definition, is_for_later_android: bool) {
        let Definition { id, qualifiers, file, position, body } = definition;
        let (resource_type, place) = (id.resource_type(), self.writer.place(&file, position));
        self.scope =
            Scope { file, resource_type: Some(resource_type), is_for_later_android, needs: Vec::new() };
        let result = match body {
            Body::Value(node) => self.value(resource_type, &node),
            Body::Xml(root) => Ok(self.xml(&root)),
            Body::File(file) => self.file(&file, &file.path, resource_type),
            Body::Fault(fault) => Err(fault),
        };
        let (raw, mut needs) = (self.settle(result), std::mem::take(&mut self.scope.needs));
        needs.extend((raw.kind == Kind::Reference).then(|| ResourceId::from_number(raw.data)));
        self.variants.push(Linked { id, qualifiers, raw, place, needs });
    }

    fn file(
        &mut self,
        file: &SourceFile,
        stored_path: &str,
        resource_type: ResourceType,
    ) -> Result<Raw, Diagnostic> {
        let bytes = file.read(MAX_FILE_BYTES)?;
        let checked = match resource_type {
            _ if self.writer.table.0.len() + bytes.len() > MAX_TABLE_BYTES => Err(TOO_LARGE.to_owned()),
            ResourceType::Raw => Ok(()),
            ResourceType::Font => check_font(&bytes),
            _ => check_image(&bytes, is_nine_patch(&file.path)),
        };
        checked.map(|()| self.writer.file(stored_path, &bytes)).map_err(|cause| file.error(cause))
    }

    fn assets(&mut self, assets: &[SourceFile]) {
        let mut files = Vec::new();
        for asset in assets {
            match self.file(asset, asset.path.strip_prefix("assets/").unwrap_or_default(), ResourceType::Raw)
            {
                Ok(file) => files.push(file.data),
                Err(fault) => self.report.push(fault),
            }
        }
        let files = self.writer.list(&files);
        self.writer.set_header_field(format::ASSETS_AT, files);
    }

    fn manifest(&mut self, manifest: Option<(Arc<str>, Node)>) {
        let declared =
            manifest.as_ref().and_then(|(_, root)| root.get("package")).filter(|name| !name.is_empty());
        let name = self.writer.string(declared.or(self.options.package_name.as_deref()).unwrap_or("app"));
        self.writer.set_header_field(format::PACKAGE_NAME_AT, name);
        if let Some((file, root)) = manifest {
            self.scope = Scope { file, ..Scope::default() };
            let root = self.xml(&root);
            self.writer.set_header_field(format::MANIFEST_AT, root.data);
        }
    }

    fn styleable(&mut self, file: Arc<str>, node: &Node) -> Styleable {
        self.scope = Scope { file, ..Scope::default() };
        let mut attrs = Vec::new();
        for attr in node.children().filter(|child| child.name == "attr") {
            let Some(name) = attr.get("name") else { continue };
            match self.named_attr(name, attr.position) {
                Ok(id) => attrs.push((name.to_owned(), id)),
                Err(fault) => self.report.push(fault),
            }
        }
        Styleable { name: node.get("name").unwrap_or_default().to_owned(), attrs }
    }

    fn break_cycles(&mut self) {
        const MAX_NAMED: usize = 12;
        let cycles = find_cycles(&self.variants);
        if cycles.is_empty() {
            return;
        }
        let mut names = HashMap::new();
        for &resource_type in ResourceType::ALL {
            for (name, index) in self.names.sorted(resource_type) {
                names.insert(
                    ResourceId::new(self.names.package, resource_type, index),
                    format!("@{resource_type}/{name}"),
                );
            }
        }
        for cycle in cycles {
            let first = &self.variants[cycle[0]];
            let what = match (first.id.resource_type(), first.raw.kind) {
                (ResourceType::Layout, Kind::Xml) => "includes",
                (ResourceType::Style, _) => "parent styles",
                (ResourceType::Drawable | ResourceType::Mipmap, _) => "drawables",
                _ => "references",
            };
            let mut steps: Vec<&str> =
                cycle.iter().take(MAX_NAMED).map(|&at| &*names[&self.variants[at].id]).collect();
            steps.extend((cycle.len() > MAX_NAMED).then_some("…"));
            let cause = format!("a cycle of {what}: {} -> {}", steps.join(" -> "), steps[0]);
            let fault = Diagnostic::error(self.writer.location(first.place), cause);
            let raw = self.settle(Err(fault));
            cycle.iter().for_each(|&member| self.variants[member].raw = raw);
        }
    }
}
