//! Which views with ids a layout has, across its variants and includes.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use crate::android::attr;
use crate::compiler::views::INSTRUCTIONS;
use crate::{Element, ResourceId, Resources, Value};

/// Includes nested deeper than this add no fields.
const MAX_INCLUDE_DEPTH: usize = 64;

#[derive(Clone)]
pub(super) struct Field {
    /// `None` where views with this id differ in class.
    pub(super) tag: Option<String>,
    /// Whether every variant has it.
    pub(super) is_required: bool,
}

pub(super) type Fields = BTreeMap<ResourceId, Field>;

pub(super) struct Bindings<'a> {
    resources: &'a Resources,
    /// By layout, and by the id that an `<include>` gives its root.
    known: HashMap<(ResourceId, Option<ResourceId>), Rc<Fields>>,
    /// Every view tag met.
    pub(super) tags: BTreeSet<String>,
    depth: usize,
}

impl<'a> Bindings<'a> {
    pub(super) fn new(resources: &'a Resources) -> Self {
        Self { resources, known: HashMap::new(), tags: BTreeSet::new(), depth: 0 }
    }

    pub(super) fn fields(&mut self, layout: ResourceId, root_id: Option<ResourceId>) -> Rc<Fields> {
        if let Some(fields) = self.known.get(&(layout, root_id)) {
            return fields.clone();
        } else if self.depth == MAX_INCLUDE_DEPTH {
            return Rc::default();
        }
        // Layouts may include each other under different configurations.
        self.known.insert((layout, root_id), Rc::default());
        self.depth += 1;
        let mut all: Option<Fields> = None;
        for variant in self.resources.variants(layout) {
            let mut fields = Fields::new();
            match (variant.alias(), variant.xml()) {
                (Some(target), _) => self.include(target, root_id, &mut fields),
                (None, Ok(root)) => self.collect(root, root_id, &mut fields),
                (None, Err(_)) => {}
            }
            all = Some(match all {
                Some(others) => either(others, fields),
                None => fields,
            });
        }
        self.depth -= 1;
        let fields = Rc::new(all.unwrap_or_default());
        self.known.insert((layout, root_id), fields.clone());
        fields
    }

    fn include(&mut self, layout: ResourceId, root_id: Option<ResourceId>, fields: &mut Fields) {
        self.tags.extend(special_tag(layout).map(str::to_owned));
        if let Some(id) = root_id.filter(|_| self.resources.variants(layout).next().is_none()) {
            add(fields, id, Field { tag: None, is_required: false });
        }
        for (&id, field) in self.fields(layout, root_id).iter() {
            add(fields, id, field.clone());
        }
    }

    fn collect(&mut self, root: Element, mut root_id: Option<ResourceId>, fields: &mut Fields) {
        let mut pending = vec![root];
        while let Some(element) = pending.pop() {
            let (id, tag) = (root_id.take().or_else(|| own_id(&element)), element.name());
            if tag == "include" {
                match (element.included_layout(), id) {
                    (Some(layout), _) => self.include(layout.into(), id, fields),
                    (None, Some(id)) => add(fields, id, Field { tag: None, is_required: false }),
                    (None, None) => {}
                }
                continue;
            }
            if !INSTRUCTIONS.contains(&tag) {
                self.tags.insert(tag.to_owned());
                id.into_iter()
                    .for_each(|id| add(fields, id, Field { tag: Some(tag.to_owned()), is_required: true }));
            }
            pending.extend(element.children());
        }
    }
}

/// The class that one of the framework's layouts needs beyond those that every app has.
fn special_tag(layout: ResourceId) -> Option<&'static str> {
    use crate::android::layout::*;
    let checked = [
        select_dialog_multichoice,
        select_dialog_singlechoice,
        simple_list_item_checked,
        simple_list_item_multiple_choice,
        simple_list_item_single_choice,
    ];
    let is_checked = checked.into_iter().any(|checked| layout == checked.into());
    let lists = [(list_content, "ListView"), (expandable_list_content, "ExpandableListView")];
    let list = lists.into_iter().find(|list| layout == list.0.into()).map(|list| list.1);
    list.or(is_checked.then_some("CheckedTextView"))
}

fn own_id(element: &Element) -> Option<ResourceId> {
    match element.attributes().find(|attribute| attribute.id() == Some(attr::id))?.value() {
        Ok(Value::Reference(id)) => Some(id),
        _ => None,
    }
}

/// Adds a view to a tree that may have the same id already.
fn add(fields: &mut Fields, id: ResourceId, field: Field) {
    let known = fields.entry(id).or_insert_with(|| field.clone());
    known.is_required |= field.is_required;
    known.tag.take_if(|tag| field.tag.as_ref() != Some(tag));
}

/// The fields of a layout that is one variant or the other.
fn either(mut first: Fields, mut second: Fields) -> Fields {
    for (id, field) in &mut first {
        let other = second.remove(id);
        field.is_required &= other.as_ref().is_some_and(|other| other.is_required);
        field.tag.take_if(|tag| other.is_some_and(|other| other.tag.as_ref() != Some(tag)));
    }
    first.extend(second.into_iter().map(|(id, field)| (id, Field { is_required: false, ..field })));
    first
}
