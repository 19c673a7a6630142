//! Finding the activity that an intent, the Home key or a launcher means.

use std::rc::Rc;

use viewloom_context::{Component, ComponentName, Intent, IntentFlags, IntentResolver, Resolution};

use crate::manifest::{Entry, simple_name};
use crate::runtime::Runtime;
use crate::{Blueprint, Launch, StartError, chooser, provider};

/// A function pointer, so that an app which uses no intents links neither the matching nor the chooser.
pub(crate) type Resolve = fn(&Rc<Runtime>, Intent) -> Result<(Blueprint, Intent), StartError>;

const AS_A_LAUNCHER: IntentFlags = IntentFlags::NEW_TASK.union(IntentFlags::RESET_TASK_IF_NEEDED);

/// The activities that can be found without naming their type.
#[derive(Debug, Default)]
pub(crate) struct Directory {
    pub(crate) activities: Vec<Blueprint>,
    /// The one that the app opens with, if code says so.
    pub(crate) main: Option<Blueprint>,
    pub(crate) resolve: Option<Resolve>,
}

impl Directory {
    pub(crate) fn all(&self) -> impl Iterator<Item = &Blueprint> {
        let is_main =
            |blueprint: &Blueprint| self.main.as_ref().is_some_and(|main| main.kind == blueprint.kind);
        self.main.iter().chain(self.activities.iter().filter(move |blueprint| !is_main(blueprint)))
    }

    pub(crate) fn named(&self, class: &str) -> Option<&Blueprint> {
        self.all().find(|blueprint| blueprint.name == simple_name(class))
    }
}

impl Runtime {
    /// The enabled activities that have the action `MAIN` in this category.
    fn entry_points(&self, category: &str) -> impl Iterator<Item = &Blueprint> {
        self.directory.all().filter(move |blueprint| {
            let declared = blueprint.declaration(self);
            let in_code = declared
                .filters
                .iter()
                .any(|it| it.has_action(Intent::ACTION_MAIN) && it.has_category(category));
            let entry = Entry::find(&self.resources(), "activity", blueprint.name);
            declared.enabled && (in_code || entry.is_some_and(|entry| entry.is_entry_point(category)))
        })
    }

    /// Brings Home forward, and returns whether there is one.
    pub(crate) fn go_home(self: &Rc<Self>) -> bool {
        if let Some(system) = &self.guest_host {
            return system.go_home();
        }
        let intent =
            Intent::new(Intent::ACTION_MAIN).with_category(Intent::CATEGORY_HOME).with_flags(AS_A_LAUNCHER);
        let mut homes = self.entry_points(Intent::CATEGORY_HOME);
        let launch = match (homes.next(), homes.next(), self.directory.resolve) {
            (None, ..) => return false,
            (Some(_), Some(_), Some(resolve)) => Launch::implicit(intent, resolve),
            (Some(home), ..) => Launch::explicit(home.clone(), intent),
        };
        self.launch(None, launch, None).inspect_err(|error| log::error!("{error}")).is_ok()
    }

    /// Does what a tap on the app's icon would.
    pub(crate) fn open(self: &Rc<Self>) -> Result<(), StartError> {
        let main =
            self.directory.main.as_ref().or_else(|| self.entry_points(Intent::CATEGORY_LAUNCHER).next());
        let Some(main) = main else {
            let nothing =
                || StartError::NotFound("the action MAIN with the category LAUNCHER or HOME".into());
            return self.go_home().then_some(()).ok_or_else(nothing);
        };
        let is_home = self.entry_points(Intent::CATEGORY_HOME).any(|home| home.kind == main.kind);
        let category = if is_home { Intent::CATEGORY_HOME } else { Intent::CATEGORY_LAUNCHER };
        let intent = Intent::new(Intent::ACTION_MAIN).with_category(category).with_flags(AS_A_LAUNCHER);
        self.launch(None, Launch::explicit(main.clone(), intent), None)
    }
}

pub(crate) fn resolve(runtime: &Rc<Runtime>, intent: Intent) -> Result<(Blueprint, Intent), StartError> {
    let found = |name: &ComponentName| {
        runtime.directory.named(name.class()).filter(|_| name.package() == runtime.package)
    };
    if let Some(name) = intent.component() {
        return Ok((found(name).ok_or_else(|| StartError::NotFound(name.to_string()))?.clone(), intent));
    }
    let mut resolver = IntentResolver::default();
    for blueprint in runtime.directory.all() {
        let declared = blueprint.declaration(runtime);
        let in_manifest =
            Entry::find(&runtime.resources(), "activity", blueprint.name).map(|entry| entry.filters());
        let component = Component::new(ComponentName::new(runtime.package, blueprint.name));
        let filters = in_manifest.into_iter().flatten().chain(declared.filters);
        resolver.add(filters.fold(component.with_enabled(declared.enabled), Component::with_filter));
    }
    let typed = provider::with_inferred_type(runtime, intent.clone());
    let candidates: Vec<&Blueprint> = match resolver.resolve_activity(&typed) {
        Resolution::One(name) => found(&name).into_iter().collect(),
        Resolution::Choose(choices) => choices.iter().filter_map(found).collect(),
        Resolution::NotFound => Vec::new(),
    };
    match candidates[..] {
        [] => Err(StartError::NotFound(describe(&typed))),
        [only] => Ok((only.clone(), intent)),
        _ => Ok(chooser::choose(runtime, intent, &candidates)),
    }
}

/// Without the extras, which may be private.
fn describe(intent: &Intent) -> String {
    let action = intent.action().map(|action| format!("the action {action:?}"));
    let data = intent.data().map(|uri| format!("the data {:?}", uri.as_str()));
    let kind = intent.mime_type().map(|kind| format!("the type {kind:?}"));
    let categories = intent.categories().map(|category| format!("the category {category:?}"));
    let parts: Vec<_> = [action, data, kind].into_iter().flatten().chain(categories).collect();
    if parts.is_empty() { "an empty intent".into() } else { parts.join(" and ") }
}
