//! The first pass: reads every file and gives every name its id.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::Mode;
use super::attrs::AttrFormat;
use super::literal::Reference;
use super::names::{Names, public_id};
use super::source::{Folder, SourceFile, Sources};
use super::suggest::{excerpt, with_nearest};
use super::xml::{self, Child, Node, Position};
use crate::id::{APP_PACKAGE, FRAMEWORK_PACKAGE};
use crate::{Diagnostic, Location, ResourceId, ResourceType};

pub(super) enum Body {
    /// An element of a values file.
    Value(Node),
    /// The root of an XML file.
    Xml(Node),
    File(SourceFile),
    Fault(Diagnostic),
}

/// One variant of a resource, as its source gives it.
pub(super) struct Definition {
    pub(super) id: ResourceId,
    pub(super) qualifiers: u16,
    pub(super) file: Arc<str>,
    pub(super) position: Position,
    pub(super) body: Body,
}

pub(super) struct Declarations {
    pub(super) names: Names,
    pub(super) definitions: Vec<Definition>,
    /// The formats of the package's own attrs. One that is missing here takes any value.
    pub(super) formats: HashMap<ResourceId, (Arc<AttrFormat>, Location)>,
    pub(super) styleables: Vec<(Arc<str>, Node)>,
    pub(super) manifest: Option<(Arc<str>, Node)>,
    pub(super) sources: Sources,
    /// The position in `definitions` of each variant.
    defined: HashMap<(ResourceId, u16), usize>,
}

const VALUE_TAGS: [&str; 16] = [
    "string",
    "color",
    "dimen",
    "bool",
    "integer",
    "fraction",
    "drawable",
    "id",
    "attr",
    "style",
    "plurals",
    "array",
    "string-array",
    "integer-array",
    "declare-styleable",
    "item",
];

/// Tags that concern only Android's own build.
const IGNORED_TAGS: [&str; 8] =
    ["eat-comment", "skip", "public", "public-group", "java-symbol", "symbol", "add-resource", "overlayable"];

impl Declarations {
    pub(super) fn read(mode: Mode, mut sources: Sources, report: &mut Vec<Diagnostic>) -> Self {
        let (files, manifest) = (std::mem::take(&mut sources.files), sources.manifest.take());
        let mut all = Self {
            names: Names::new(if mode == Mode::Framework { FRAMEWORK_PACKAGE } else { APP_PACKAGE }),
            definitions: Vec::new(),
            formats: HashMap::new(),
            styleables: Vec::new(),
            manifest: None,
            sources,
            defined: HashMap::new(),
        };
        for (folder, file) in files {
            let result = match folder.resource_type {
                Some(resource_type) => all.declare_file(resource_type, folder, file),
                None => all.declare_values(folder, &file, report),
            };
            report.extend(result.err());
        }
        if let Some(file) = manifest {
            all.manifest = parse_with_root(&file, "manifest")
                .map_err(|fault| report.push(fault))
                .ok()
                .map(|root| (file.path, root));
        }
        all
    }

    fn declare_file(
        &mut self,
        resource_type: ResourceType,
        folder: Folder,
        file: SourceFile,
    ) -> Result<(), Diagnostic> {
        use ResourceType::{Drawable, Font, Mipmap, Raw};
        let name = file.file_name().split('.').next().unwrap_or_default().to_owned();
        let path = file.path.clone();
        let body = match resource_type {
            Raw => Body::File(file),
            _ if is_xml(&file) => xml::parse(&file).map_or_else(Body::Fault, Body::Xml),
            Drawable | Mipmap | Font => Body::File(file),
            _ => return Err(not_xml(&file)),
        };
        let position = match &body {
            Body::Xml(root) => root.position,
            _ => Position::default(),
        };
        self.define(resource_type, &name, folder, &path, position, body)
    }

    fn declare_values(
        &mut self,
        folder: Folder,
        file: &SourceFile,
        report: &mut Vec<Diagnostic>,
    ) -> Result<(), Diagnostic> {
        if !is_xml(file) {
            return Err(not_xml(file));
        }
        let root = parse_with_root(file, "resources")?;
        for child in root.content {
            match child {
                Child::Element(node) => report.extend(self.declare_value(folder, &file.path, node).err()),
                Child::Text(text) if text.trim().is_empty() => {}
                Child::Text(text) => {
                    let cause = format!(
                        "the text {:?} is outside any resource, and is ignored",
                        excerpt(text.trim())
                    );
                    report.push(Diagnostic::warning(root.position.in_file(&file.path), cause));
                }
            }
        }
        Ok(())
    }

    fn declare_value(&mut self, folder: Folder, file: &Arc<str>, node: Node) -> Result<(), Diagnostic> {
        let position = node.position;
        let fault = |cause: String| Diagnostic::error(position.in_file(file), cause);
        let tag = &*node.name;
        let is_other_product = node.get("product").is_some_and(|product| !matches!(product, "" | "default"));
        if is_other_product || IGNORED_TAGS.contains(&tag) || !node.namespace.is_empty() {
            return Ok(());
        } else if !VALUE_TAGS.contains(&tag) {
            return Err(with_nearest(
                fault(format!("<{}> is not a type of value", excerpt(tag))),
                tag,
                VALUE_TAGS,
            ));
        }
        let name = node.get("name").ok_or_else(|| fault(format!("<{tag}> needs a name")))?.to_owned();
        let kind = match tag {
            "declare-styleable" => {
                let attrs = node.children().filter(|child| child.name == "attr");
                let results: Vec<_> = attrs.map(|attr| self.declare_attr(file, attr)).collect();
                self.styleables.push((file.clone(), node));
                return results.into_iter().collect();
            }
            "item" => node.get("type").ok_or_else(|| fault("<item> needs a type".into()))?,
            "string-array" | "integer-array" => "array",
            _ => tag,
        };
        let resource_type = ResourceType::from_name(kind).ok_or_else(|| {
            let types = ResourceType::ALL.iter().map(|known| known.name());
            with_nearest(fault(format!("{:?} is not a type of resource", excerpt(kind))), kind, types)
        })?;
        match resource_type {
            ResourceType::Attr => return self.declare_attr(file, &node),
            ResourceType::Id => return self.names.declare(resource_type, &name).map(drop).map_err(fault),
            _ => {}
        }
        self.define(resource_type, &name, folder, file, position, Body::Value(node))
    }

    fn declare_attr(&mut self, file: &Arc<str>, node: &Node) -> Result<(), Diagnostic> {
        let location = node.position.in_file(file);
        let fault = |cause| Diagnostic::error(location.clone(), cause);
        let name = node.get("name").ok_or_else(|| fault("<attr> needs a name".to_owned()))?;
        let is_framework = self.names.package == FRAMEWORK_PACKAGE;
        if name.contains(':') || (is_framework && public_id(ResourceType::Attr, name).is_some()) {
            return Ok(());
        }
        let id = self.names.declare(ResourceType::Attr, name).map_err(fault)?;
        let Some(format) = AttrFormat::read(node, file)? else { return Ok(()) };
        let (known, first) =
            self.formats.entry(id).or_insert_with(|| (Arc::new(format.clone()), location.clone()));
        if **known == format {
            return Ok(());
        }
        let cause = format!("attr/{name} is already defined with other formats, at {first}");
        Err(fault(cause).with_hint("to use it again, give only its name"))
    }

    fn define(
        &mut self,
        resource_type: ResourceType,
        name: &str,
        folder: Folder,
        file: &Arc<str>,
        position: Position,
        body: Body,
    ) -> Result<(), Diagnostic> {
        let fault = |cause| Diagnostic::error(position.in_file(file), cause);
        let id = self.names.declare(resource_type, name).map_err(fault)?;
        if let Body::Xml(node) | Body::Value(node) = &body {
            self.declare_ids(node);
        }
        match self.defined.entry((id, folder.qualifiers)) {
            Entry::Occupied(first) => {
                let first = &self.definitions[*first.get()];
                let first = first.position.in_file(&first.file);
                Err(fault(format!(
                    "{resource_type}/{name} is already defined for this configuration, at {first}"
                )))
            }
            Entry::Vacant(vacant) => {
                vacant.insert(self.definitions.len());
                self.definitions.push(Definition {
                    id,
                    qualifiers: folder.qualifiers,
                    file: file.clone(),
                    position,
                    body,
                });
                Ok(())
            }
        }
    }

    /// Declares each `@+id`, so that a plain `@id` may come before it.
    fn declare_ids(&mut self, node: &Node) {
        for attribute in &node.attributes {
            self.declare_id(&attribute.value);
        }
        for child in &node.content {
            match child {
                Child::Text(text) => self.declare_id(text),
                Child::Element(child) => self.declare_ids(child),
            }
        }
    }

    fn declare_id(&mut self, text: &str) {
        if let Some(reference) = Reference::parse(text.trim_ascii())
            && reference.creates
            && reference.resource_type == Ok(ResourceType::Id)
            && (!reference.is_android || self.names.package == FRAMEWORK_PACKAGE)
        {
            // A bad name is reported where it is linked.
            self.names.declare(ResourceType::Id, reference.name).ok();
        }
    }
}

fn is_xml(file: &SourceFile) -> bool {
    file.path.rsplit('.').next().is_some_and(|extension| extension.eq_ignore_ascii_case("xml"))
}

fn not_xml(file: &SourceFile) -> Diagnostic {
    file.error("ignored: this folder holds only .xml files").into_warning()
}

fn parse_with_root(file: &SourceFile, tag: &str) -> Result<Node, Diagnostic> {
    let root = xml::parse(file)?;
    if root.name == tag {
        return Ok(root);
    }
    let cause = format!("the root element must be <{tag}>, not <{}>", excerpt(&root.name));
    Err(Diagnostic::error(root.position.in_file(&file.path), cause))
}
