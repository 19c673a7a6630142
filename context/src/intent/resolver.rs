//! Finding and ranking the components that can take an intent.

use std::cmp::Reverse;

use crate::{Component, ComponentName, Intent, MatchQuality, Uri};

/// A service was asked for by an intent that any app could answer.
#[derive(Debug, thiserror::Error)]
#[error("an intent for a service must name its component or its package")]
#[non_exhaustive]
pub struct ImplicitIntentError;

/// A component that can take an intent, and how well its best filter fits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ResolveInfo {
    component: ComponentName,
    rank: Rank,
}

/// The fields are in order of weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    priority: i32,
    is_default: bool,
    quality: MatchQuality,
    is_system: bool,
}

impl ResolveInfo {
    /// The component.
    pub fn component(&self) -> &ComponentName {
        &self.component
    }

    /// The filter's priority; 0 if the intent named the component.
    pub fn priority(&self) -> i32 {
        self.rank.priority
    }

    /// How specific the filter is; `Empty` if the intent named the component.
    pub fn quality(&self) -> MatchQuality {
        self.rank.quality
    }
}

/// Which activity an intent starts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// None can take it.
    NotFound,
    /// This one.
    One(ComponentName),
    /// The user must choose among these, of which the best is first.
    Choose(Vec<ComponentName>),
}

#[derive(Clone, Debug)]
struct Preference {
    kind: Intent,
    offered: Vec<ComponentName>,
    chosen: ComponentName,
}

/// Components of one kind, such as all activities, and the finding of those that can take an intent.
#[derive(Clone, Debug, Default)]
#[doc(alias = "PackageManager")]
pub struct IntentResolver {
    components: Vec<Component>,
    preferences: Vec<Preference>,
}

/// What a preference is remembered by: the intent's action, categories, type, scheme and host.
fn kind_of(intent: &Intent) -> Intent {
    let origin =
        |uri: &Uri| format!("{}://{}", uri.scheme().unwrap_or_default(), uri.host().unwrap_or_default());
    Intent {
        action: intent.action.clone(),
        categories: intent.categories.clone(),
        mime_type: intent.mime_type.clone(),
        data: intent.data().map(|uri| origin(uri).into()),
        ..Intent::default()
    }
}

/// How well the component's best filter fits, if any does.
fn rank(component: &Component, intent: &Intent, default_only: bool) -> Option<Rank> {
    let plain =
        Rank { priority: 0, is_default: false, quality: MatchQuality::Empty, is_system: component.system };
    if let Some(named) = intent.component() {
        return (named == component.name()).then_some(plain);
    }
    if intent.package().is_some_and(|package| package != component.name().package()) {
        return None;
    }
    let usable = component.filters().iter().filter(|filter| filter.actions().next().is_some());
    let ranks = usable.filter_map(|filter| {
        let is_default = filter.has_category(Intent::CATEGORY_DEFAULT);
        Some(Rank { priority: filter.priority(), is_default, quality: filter.matches(intent).ok()?, ..plain })
    });
    ranks.filter(|rank| rank.is_default || !default_only).max()
}

impl IntentResolver {
    /// Adds a component, in place of any of the same name.
    pub fn add(&mut self, component: Component) {
        match self.position(component.name()) {
            Some(index) => self.components[index] = component,
            None => self.components.push(component),
        }
    }

    /// Takes a component out.
    pub fn remove(&mut self, name: &ComponentName) -> Option<Component> {
        self.position(name).map(|index| self.components.remove(index))
    }

    /// The component of this name, enabled or not.
    pub fn get(&self, name: &ComponentName) -> Option<&Component> {
        self.components.get(self.position(name)?)
    }

    fn position(&self, name: &ComponentName) -> Option<usize> {
        self.components.iter().position(|component| component.name() == name)
    }

    /// Each enabled component that can take `intent`, the best first: by priority, then the `DEFAULT` category,
    /// then [`MatchQuality`], then those of the system, and then in the order added.
    #[doc(alias("queryIntentActivities", "queryBroadcastReceivers"))]
    pub fn query(&self, intent: &Intent) -> Vec<ResolveInfo> {
        self.ranked(intent, false)
    }

    fn ranked(&self, intent: &Intent, default_only: bool) -> Vec<ResolveInfo> {
        let enabled = self.components.iter().filter(|component| component.is_enabled());
        let found = enabled.filter_map(|component| {
            Some(ResolveInfo {
                rank: rank(component, intent, default_only)?,
                component: component.name().clone(),
            })
        });
        let mut found: Vec<_> = found.collect();
        found.sort_by_key(|info| Reverse(info.rank));
        found
    }

    /// The activity that `intent` starts. Only filters with the `DEFAULT` category count.
    #[doc(alias = "resolveActivity")]
    pub fn resolve_activity(&self, intent: &Intent) -> Resolution {
        let found = self.ranked(intent, true);
        let Some(best) = found.first() else { return Resolution::NotFound };
        if found.get(1).is_none_or(|second| second.priority() < best.priority()) {
            return Resolution::One(best.component.clone());
        }
        let candidates: Vec<_> = found.into_iter().map(|info| info.component).collect();
        let kind = kind_of(intent);
        let preferred = self.preferences.iter().find(|preference| {
            preference.kind == kind
                && candidates.contains(&preference.chosen)
                && candidates.iter().all(|candidate| preference.offered.contains(candidate))
        });
        preferred
            .map_or(Resolution::Choose(candidates), |preferred| Resolution::One(preferred.chosen.clone()))
    }

    /// Remembers that the user wants `chosen` for intents with this action, categories, type, scheme and host,
    /// for as long as there is no new candidate. Returns false if `chosen` cannot take `intent`.
    #[doc(alias = "addPreferredActivity")]
    pub fn set_preferred(&mut self, intent: &Intent, chosen: &ComponentName) -> bool {
        let offered: Vec<_> = self.ranked(intent, true).into_iter().map(|info| info.component).collect();
        let is_candidate = offered.contains(chosen);
        if is_candidate {
            let kind = kind_of(intent);
            self.preferences.retain(|preference| preference.kind != kind);
            self.preferences.push(Preference { kind, offered, chosen: chosen.clone() });
        }
        is_candidate
    }

    /// Forgets every choice.
    #[doc(alias = "clearPackagePreferredActivities")]
    pub fn clear_preferred(&mut self) {
        self.preferences.clear();
    }

    /// The best service for `intent`, which must name a component or a package.
    #[doc(alias = "resolveService")]
    pub fn resolve_service(&self, intent: &Intent) -> Result<Option<ComponentName>, ImplicitIntentError> {
        if intent.component().is_none() && intent.package().is_none() {
            return Err(ImplicitIntentError);
        }
        Ok(self.query(intent).into_iter().next().map(|info| info.component))
    }
}
