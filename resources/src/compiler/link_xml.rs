//! Linking XML files: layouts, drawables, menus and the manifest.

use super::attrs::Formats;
use super::link::Linker;
use super::link_values::Written;
use super::suggest::{excerpt, nearest};
use super::writer::Record;
use super::xml::{Child, Node, NodeAttribute, Position};
use super::{compat, views};
use crate::element::ANDROID_NAMESPACE;
use crate::table::format::{Kind, MAX_ATTRIBUTES, Raw};
use crate::{Diagnostic, ResourceId, ResourceType};

const AAPT_NAMESPACE: &str = "http://schemas.android.com/aapt";
const APP_NAMESPACE: &str = "http://schemas.android.com/apk/res-auto";

struct LinkedAttribute {
    attr: Option<ResourceId>,
    raw: Raw,
    position: Position,
    name: u32,
}

/// A tree's records. Strings go into the table while it grows, so its offsets are settled last.
#[derive(Default)]
struct Tree {
    record: Record,
    /// Where each element starts and ends.
    extents: Vec<(usize, usize)>,
}

fn is_inline_value(node: &Node) -> bool {
    node.namespace == AAPT_NAMESPACE && node.name == "attr"
}

/// Whether the namespace is the framework's or a package's; `None` for any other.
fn is_android(namespace: &str) -> Option<bool> {
    match namespace.strip_prefix("http://schemas.android.com/apk/")? {
        "res/android" | "prv/res/android" => Some(true),
        rest => {
            (rest == "res-auto" || rest.starts_with("res/") || rest.starts_with("prv/res/")).then_some(false)
        }
    }
}

impl Linker<'_> {
    pub(super) fn xml(&mut self, root: &Node) -> Raw {
        let mut tree = Tree::default();
        self.element(root, &mut tree);
        let base = self.writer.end();
        for (start, end) in tree.extents {
            tree.record.patch(start, base.wrapping_add(end as u32));
        }
        Raw::new(Kind::Xml, self.writer.push(&tree.record))
    }

    fn element(&mut self, node: &Node, tree: &mut Tree) {
        self.check_tag(node);
        let start = tree.record.0.len();
        self.start_tag(node, &mut tree.record);
        for child in node.children().filter(|child| !is_inline_value(child)) {
            self.element(child, tree);
        }
        tree.extents.push((start, tree.record.0.len()));
    }

    fn start_tag(&mut self, node: &Node, record: &mut Record) {
        let is_layout = self.scope.resource_type == Some(ResourceType::Layout);
        let class = node.get("class").filter(|_| is_layout && node.name == "view").unwrap_or(&node.name);
        let tag = if is_layout { self.view_tag(class, node) } else { class };
        let mut attributes: Vec<_> =
            node.attributes.iter().map(|attribute| self.attribute(class, attribute)).collect();
        attributes.extend(
            node.children().filter(|child| is_inline_value(child)).map(|child| self.inline_value(child)),
        );
        // A library's twin of an attribute, such as app:srcCompat, overrules the framework's own.
        let twins = attributes
            .iter()
            .zip(&node.attributes)
            .filter(|(_, source)| source.namespace != ANDROID_NAMESPACE);
        let twins: Vec<_> = twins.filter_map(|(linked, _)| Some((linked.attr?, linked.name))).collect();
        attributes.retain(|linked| {
            twins.iter().find(|twin| Some(twin.0) == linked.attr).is_none_or(|twin| twin.1 == linked.name)
        });
        if attributes.len() > MAX_ATTRIBUTES {
            self.report.push(
                self.error(node.position, format!("the element has more than {MAX_ATTRIBUTES} attributes")),
            );
            attributes.truncate(MAX_ATTRIBUTES);
        }

        let own_text = node.content.iter().filter_map(|child| match child {
            Child::Text(text) => Some(&**text),
            Child::Element(_) => None,
        });
        let text = match own_text.collect::<String>().trim_ascii() {
            "" => 0,
            text => self.writer.string(text),
        };
        record.u32(0).u32(self.writer.string(tag)).u32(text);
        record.place(self.writer.place(&self.scope.file, node.position)).count(attributes.len());
        for LinkedAttribute { attr, raw, position, name } in attributes {
            record.u32(attr.map_or(0, ResourceId::number)).raw(raw).position(position).u32(name);
        }
    }

    /// The tag that the inflater knows `class` by.
    fn view_tag<'n>(&mut self, class: &'n str, node: &Node) -> &'n str {
        let is_mapped = |tag: &str| self.options.view_tags.iter().any(|mapped| mapped == tag);
        let tag = if is_mapped(class) { class } else { views::short_tag(class) };
        let shown = excerpt(tag);
        if tag == "include" && node.get("layout").is_none() {
            self.report
                .push(self.error(node.position, "<include> needs layout=\"@layout/…\", with no prefix"));
        } else if tag == "layout" {
            self.report
                .push(self.error(node.position, "data binding is not supported; remove <layout> and <data>"));
        } else if is_mapped(tag) || views::rust_type(tag).is_some() || views::INSTRUCTIONS.contains(&tag) {
            return tag;
        } else if let Some(meant) =
            (!views::is_android_tag(tag)).then(|| nearest(tag, views::android_tags())).flatten()
        {
            let fault = self.error(node.position, format!("<{shown}> is not a view class"));
            self.report.push(fault.with_hint(format!("did you mean {meant}?")));
        } else if !self.is_framework() && self.placeholders.insert(tag.to_owned()) {
            let fault = self.error(
                node.position,
                format!("viewloom has no view class <{shown}>, so each one is a placeholder"),
            );
            self.report.push(fault.into_warning().with_hint("give it a type with Build::map_view"));
        }
        tag
    }

    fn attribute(&mut self, class: &str, source: &NodeAttribute) -> LinkedAttribute {
        let NodeAttribute { namespace, name, value, position } = source;
        let written = Written::Attribute(value, *position);
        let (attr, result) = match is_android(namespace)
            .map(|is_android| (is_android, self.attr(is_android, name, *position)))
        {
            Some((is_android, Ok(attr))) => {
                let shown = format!("{}:{name}", if is_android { "android" } else { "app" });
                let result = match self.scope.resource_type {
                    None => self.manifest_value(attr, &shown, value, *position),
                    Some(_) => self.attr_value(attr, &shown, written),
                };
                (Some(attr), result)
            }
            Some((false, Err(fault))) if self.is_read_by_a_library(class) => {
                (None, Err(fault.into_warning()))
            }
            Some((_, Err(fault))) => (None, Err(fault)),
            None => {
                let is_reference =
                    namespace.is_empty() && (name == "style" || (name == "layout" && class == "include"));
                let formats = if is_reference && self.scope.resource_type == Some(ResourceType::Layout) {
                    Formats::REFERENCE
                } else {
                    Formats::STRING
                };
                (None, self.single(name, written, &formats.into()))
            }
        };
        let raw = self.settle(result);
        self.note_need(raw, class == "include" && name == "layout");
        LinkedAttribute { attr, raw, position: *position, name: self.writer.name(namespace, name) }
    }

    /// Whether an undeclared attribute is likely to be declared by a library that the app was built with.
    fn is_read_by_a_library(&self, class: &str) -> bool {
        compat::is_library_tag(class)
            || matches!(self.scope.resource_type, Some(ResourceType::Xml | ResourceType::Navigation))
    }

    fn manifest_value(
        &mut self,
        attr: ResourceId,
        name: &str,
        value: &str,
        at: Position,
    ) -> Result<Raw, Diagnostic> {
        let (newer, known): (Vec<_>, Vec<_>) =
            value.split('|').partition(|flag| compat::is_newer_flag(flag.trim()));
        for flag in newer {
            self.warn(at, format!("{flag} is not a flag of Android 10, and has no effect"));
        }
        let result = self.attr_value(attr, name, Written::Attribute(&known.join("|"), at));
        // Gradle fills in placeholders, and Android's later releases added values.
        let is_foreign = value.contains("${") || name == "android:foregroundServiceType";
        result.map_err(|fault| if is_foreign { fault.into_warning() } else { fault })
    }

    fn note_need(&mut self, raw: Raw, is_include: bool) {
        use ResourceType::{Anim, Animator, Color, Drawable, Mipmap};
        let id = ResourceId::from_number(raw.data);
        let nests = |resource_type| matches!(resource_type, Drawable | Mipmap | Color | Anim | Animator);
        if raw.kind == Kind::Reference
            && (is_include || (self.scope.resource_type.is_some_and(nests) && nests(id.resource_type())))
        {
            self.scope.needs.push(id);
        }
    }

    /// `<aapt:attr name="android:fillColor">`, whose one child is the value.
    fn inline_value(&mut self, node: &Node) -> LinkedAttribute {
        let (written, position) = (node.get("name").unwrap_or_default(), node.position);
        let attr = self.named_attr(written, position);
        let id = attr.as_ref().ok().copied();
        let result = attr.and_then(|_| match node.children().collect::<Vec<_>>()[..] {
            [root] => {
                // What is inlined in a layout is a drawable or the like, not a view.
                let outer = self.scope.resource_type.replace(ResourceType::Drawable);
                let raw = self.xml(root);
                self.scope.resource_type = outer;
                Ok(raw)
            }
            _ => Err(self.error(position, "<aapt:attr> must hold exactly one element")),
        });
        let namespace =
            if id.is_some_and(ResourceId::is_framework) { ANDROID_NAMESPACE } else { APP_NAMESPACE };
        let name = self.writer.name(namespace, written.rsplit(':').next().unwrap_or_default());
        LinkedAttribute { attr: id, raw: self.settle(result), position, name }
    }
}
