//! Writes the Rust source of `R`.

use std::collections::{BTreeMap, HashSet};

use super::bindings::{Bindings, Fields};
use super::identifiers::{camel_case, distinct};
use super::{Build, TABLE_FILE};
use crate::compiler::{Compiled, Styleable, views};
use crate::{Configuration, ResourceId, ResourceType, Resources};

/// Names keep Android's spelling, and an app need not use them all.
const ALLOWED: &str = "dead_code, missing_docs, non_camel_case_types, non_snake_case, non_upper_case_globals, \
    private_interfaces, unreachable_pub, unused_imports, unused_qualifications, unused_variables, clippy::all, \
    clippy::nursery, clippy::pedantic, clippy::restriction";

struct Generator<'a> {
    build: &'a Build,
    resources: &'a Resources,
    code: String,
}

pub(super) fn generate(build: &Build, compiled: &Compiled) -> String {
    let table = compiled.table();
    let resources = &Resources::new(None, Some(table.clone()), Configuration::default());
    let mut generator = Generator { build, resources, code: String::new() };
    generator.line(format!("/// The package's resources.\n#[allow({ALLOWED})]\npub mod R {{"));
    generator.line(format!("use {}::__r;", build.crate_path));
    let layouts = generator.entries(ResourceType::Layout);
    let structs = distinct(&layouts.iter().map(|(name, _)| camel_case(name)).collect::<Vec<_>>());
    for &resource_type in ResourceType::ALL {
        generator.constants(resource_type, &structs);
    }
    generator.styleables(&compiled.styleables);

    let mut bindings = Bindings::new(resources);
    generator.open_module("views", "For each layout, the handles of its views that have ids.");
    for ((name, id), type_name) in layouts.iter().zip(&structs) {
        generator.binding(name, type_name, &bindings.fields(*id, None));
    }
    generator.line("}");

    let classes = generator.classes(bindings.tags.iter().map(String::as_str));
    let (name, length) = (table.package_name(), table.as_bytes().len());
    generator.line(format!(
        "/// The compiled resources.\npub static TABLE: [u8; {length}] = *include_bytes!({TABLE_FILE:?});\n\
         /// The package's name, resources and view classes.\n\
         pub const PACKAGE: __r::Package = __r::Package::new({name:?}, &TABLE, &[{classes}\n]);\n}}"
    ));
    generator.code
}

impl Generator<'_> {
    fn line(&mut self, line: impl AsRef<str>) {
        self.code.push_str(line.as_ref());
        self.code.push('\n');
    }

    fn open_module(&mut self, name: &str, doc: &str) {
        self.line(format!("/// {doc}\npub mod {name} {{\n    use super::__r;"));
    }

    fn entries(&self, resource_type: ResourceType) -> Vec<(String, ResourceId)> {
        let ids = self
            .resources
            .entries(resource_type)
            .into_iter()
            .chain(self.resources.framework_entries(resource_type));
        ids.filter_map(|id| Some((self.resources.name(id)?.entry, id))).collect()
    }

    fn view_type(&self, tag: &str) -> Option<String> {
        self.build.views.get(tag).cloned().or_else(|| Some(format!("__r::{}", views::rust_type(tag)?)))
    }

    fn classes<'t>(&self, tags: impl Iterator<Item = &'t str>) -> String {
        tags.filter_map(|tag| Some(format!("\n    __r::ViewClass::of::<{}>({tag:?}),", self.view_type(tag)?)))
            .collect()
    }

    fn constants(&mut self, resource_type: ResourceType, layout_structs: &[String]) {
        let entries = self.entries(resource_type);
        if entries.is_empty() {
            return;
        }
        let id_type = match resource_type {
            ResourceType::Id => "Id".to_owned(),
            ResourceType::Mipmap => "DrawableId".to_owned(),
            ResourceType::Transition | ResourceType::Navigation => "XmlId".to_owned(),
            _ => format!("{resource_type:?}Id"),
        };
        self.open_module(resource_type.name(), &format!("The `{resource_type}` resources."));
        let identifiers = distinct(&entries.iter().map(|entry| &entry.0).collect::<Vec<_>>());
        for (at, (identifier, (_, id))) in identifiers.iter().zip(&entries).enumerate() {
            let binding = match resource_type {
                ResourceType::Layout => format!("<super::views::{}>", layout_structs[at]),
                _ => String::new(),
            };
            self.line(format!(
                "    pub const {identifier}: __r::{id_type}{binding} = __r::{id_type}::from_raw({id:?});"
            ));
        }
        self.line("}");
    }

    fn styleables(&mut self, styleables: &[Styleable]) {
        if styleables.is_empty() {
            return;
        }
        // A styleable declared more than once has all the attrs of each declaration.
        let mut merged: BTreeMap<&str, Vec<&(String, ResourceId)>> = BTreeMap::new();
        styleables
            .iter()
            .for_each(|styleable| merged.entry(&styleable.name).or_default().extend(&styleable.attrs));
        let value = |id: ResourceId| format!("__r::AttrId::from_raw({id:?})");
        let (mut names, mut definitions) = (Vec::new(), Vec::new());
        for (styleable, mut attrs) in merged {
            let mut seen = HashSet::new();
            attrs.retain(|attr| seen.insert(attr.1));
            let list: Vec<String> = attrs.iter().map(|attr| value(attr.1)).collect();
            names.push(styleable.to_owned());
            definitions.push(format!("&[__r::AttrId] = &[{}]", list.join(", ")));
            names.extend(attrs.iter().map(|attr| format!("{styleable}_{}", attr.0)));
            definitions.extend(list.iter().map(|value| format!("__r::AttrId = {value}")));
        }
        self.open_module("styleable", "Each styleable's attrs: as a list, and one by one.");
        for (identifier, definition) in distinct(&names).iter().zip(definitions) {
            self.line(format!("    pub const {identifier}: {definition};"));
        }
        self.line("}");
    }

    fn binding(&mut self, layout: &str, type_name: &str, fields: &Fields) {
        let entry = |id: &ResourceId| self.resources.name(*id).map(|name| name.entry).unwrap_or_default();
        let own: HashSet<String> = fields.keys().filter(|id| !id.is_framework()).map(entry).collect();
        let names = fields.keys().map(|id| match entry(id) {
            name if id.is_framework() && own.contains(&name) => format!("android_{name}"),
            name => name,
        });
        let (mut members, mut values) = (String::new(), String::new());
        for (identifier, (id, field)) in distinct(&names.collect::<Vec<_>>()).iter().zip(fields) {
            let view = field.tag.as_deref().and_then(|tag| self.view_type(tag));
            let handle = format!("__r::Handle<{}>", view.as_deref().unwrap_or("__r::AnyView"));
            let id = format!("__r::Id::from_raw({id:?})");
            let (member, value) = match field.is_required {
                true => (handle, format!("views.required({id})?")),
                false => (format!("::core::option::Option<{handle}>"), format!("views.optional({id})")),
            };
            members.push_str(&format!("        pub {identifier}: {member},\n"));
            values.push_str(&format!("                {identifier}: {value},\n"));
        }
        // An app's classes come with its package. The framework's come with each layout, so that only those
        // of the layouts in use are linked.
        let classes = self.classes(fields.values().filter_map(|field| field.tag.as_deref()));
        let classes = match self.build.is_framework {
            true => format!("\n        const CLASSES: &'static [__r::ViewClass] = &[{classes}];"),
            false => String::new(),
        };
        self.line(format!(
            "    /// The views of `@layout/{layout}`.
    #[derive(Clone, Copy, Debug)]
    pub struct {type_name} {{\n{members}    }}
    impl __r::Binding for {type_name} {{{classes}
        fn bind(views: &__r::Inflated<'_>) -> ::core::result::Result<Self, __r::InflateError> {{
            ::core::result::Result::Ok(Self {{\n{values}            }})
        }}
    }}"
        ));
    }
}
