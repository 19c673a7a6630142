//! Screens of settings, from files of `res/xml`.

mod dialogs;
mod model;
mod rows;

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use viewloom_context::{Bundle, BundleValue, SharedPreferences, Value};
use viewloom_resources::XmlId;
use viewloom_view::{Cx, Handle, InflateError, Ui};
use viewloom_widget::Text;

use self::model::{Kind, Preference};
use self::rows::Row;
use crate::ShowError;
use crate::keeper::Slot;

type OnChange<A> = dyn FnMut(&mut A, &mut Cx<'_, A>, &str, &Value) -> bool;
type OnClick<A> = dyn FnMut(&mut A, &mut Cx<'_, A>, &str);

struct Screen<A> {
    preferences: RefCell<Vec<Preference>>,
    store: SharedPreferences,
    rows: RefCell<Vec<Row>>,
    on_change: Slot<OnChange<A>>,
    on_click: Slot<OnClick<A>>,
}

/// A scrolling screen of settings that keeps them in [`SharedPreferences`]. Clones name the same screen.
///
/// ```
/// # use viewloom_view::{Cx, Handle};
/// # use viewloom_window::PreferenceScreen;
/// # fn open(cx: &mut Cx<()>, file: viewloom_resources::XmlId, frame: Handle) -> Result<(), Box<dyn std::error::Error>> {
/// let store = cx.context().shared_preferences("settings")?;
/// PreferenceScreen::show(cx, file, store, frame)?.on_change(|_, _, key, _| key != "locked");
/// # Ok(())
/// # }
/// ```
#[doc(alias("PreferenceActivity", "PreferenceFragment", "addPreferencesFromResource"))]
pub struct PreferenceScreen<A>(Rc<Screen<A>>);

impl<A: 'static> PreferenceScreen<A> {
    /// Builds the screen of `file` into `parent`, and stores the default of each key that has no value yet.
    pub fn show<P>(
        cx: &mut Cx<'_, A>,
        file: XmlId,
        store: SharedPreferences,
        parent: Handle<P>,
    ) -> Result<Self, ShowError> {
        let root = cx.context().resources().xml(file).map_err(InflateError::from)?;
        let preferences =
            model::read(cx.context().theme(), &root).map_err(|fault| InflateError::Faults(vec![fault]))?;
        let unset = preferences
            .iter()
            .filter(|preference| preference.is_stored() && !store.contains(&preference.key));
        let defaults = unset.filter_map(|preference| Some((&preference.key, preference.default.clone()?)));
        defaults.fold(store.edit(), |editor, (key, value)| editor.put(key, value)).apply();
        let (preferences, rows) = (RefCell::new(preferences), RefCell::default());
        let screen = Rc::new(Screen {
            preferences,
            store,
            rows,
            on_change: Slot::default(),
            on_click: Slot::default(),
        });
        let page = screen.build_page(cx, 0)?;
        cx.add_view(parent, page).inspect_err(|_| cx.remove_view(page))?;
        Ok(Self(screen))
    }

    /// Calls `listener` with a key and the value that the user has chosen, which is kept only if it returns true.
    #[doc(alias = "setOnPreferenceChangeListener")]
    pub fn on_change(
        &self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &str, &Value) -> bool + 'static,
    ) -> &Self {
        self.0.on_change.set(Box::new(listener));
        self
    }

    /// Calls `listener` with the key of each preference that is clicked.
    #[doc(alias = "setOnPreferenceClickListener")]
    pub fn on_click(&self, listener: impl FnMut(&mut A, &mut Cx<'_, A>, &str) + 'static) -> &Self {
        self.0.on_click.set(Box::new(listener));
        self
    }

    /// Sets the second line of the preference with `key`. A list's or a text's value takes the place of `%s`.
    pub fn set_summary<'t>(&self, cx: &mut Cx<'_, A>, key: &str, summary: impl Into<Text<'t>>) {
        let summary = summary.into().resolve(cx.context());
        self.change(cx, key, |preference| preference.summary.clone_from(&summary));
    }

    /// Enables or disables the preference with `key`, and with it those that depend on it.
    pub fn set_enabled(&self, ui: &mut Ui, key: &str, enabled: bool) {
        self.change(ui, key, |preference| preference.enabled = enabled);
    }

    /// Shows or hides the preference with `key`.
    pub fn set_visible(&self, ui: &mut Ui, key: &str, visible: bool) {
        self.change(ui, key, |preference| preference.visible = visible);
    }

    /// Shows the stored values again, after other code has changed them.
    pub fn refresh(&self, ui: &mut Ui) {
        self.0.refresh(ui);
    }

    fn change(&self, ui: &mut Ui, key: &str, change: impl FnMut(&mut Preference)) {
        let count = self
            .0
            .preferences
            .borrow_mut()
            .iter_mut()
            .filter(|preference| preference.key == key)
            .map(change)
            .count();
        if count == 0 {
            log::warn!("there is no preference with the key {key:?}");
        }
        self.0.refresh(ui);
    }
}

impl Preference {
    fn is_stored(&self) -> bool {
        self.persistent && !self.key.is_empty()
    }
}

impl<A: 'static> Screen<A> {
    /// A stored value of another type counts as none.
    fn value<T: BundleValue>(&self, preference: &Preference) -> Option<T> {
        self.store.get(&preference.key).filter(|_| preference.is_stored()).or_else(|| {
            let mut own = Bundle::new();
            own.put("", preference.value.clone().or(preference.default.clone())?);
            own.get("")
        })
    }

    /// Follows parents and dependencies. `budget` ends a circle of them.
    fn is_enabled(&self, all: &[Preference], preference: &Preference, budget: &mut usize) -> bool {
        let Some(left) = budget.checked_sub(1) else { return true };
        *budget = left;
        let needed =
            preference.dependency.as_ref().and_then(|key| all.iter().find(|other| other.key == *key));
        let blocks = |needed: &Preference| match needed.kind {
            Kind::TwoState { blocks_when, .. } => self.value(needed).unwrap_or(false) == blocks_when,
            Kind::Text(_) => self.value::<String>(needed).unwrap_or_default().is_empty(),
            _ => false,
        };
        preference.enabled
            && preference.parent.is_none_or(|parent| self.is_enabled(all, &all[parent], budget))
            && needed.is_none_or(|needed| !blocks(needed) && self.is_enabled(all, needed, budget))
    }

    /// Keeps what the user has chosen, unless the app objects.
    fn choose(&self, this: &mut A, cx: &mut Cx<'_, A>, index: usize, value: Value) {
        let key = self.preferences.borrow()[index].key.clone();
        if self.on_change.call(|listener| listener(this, cx, &key, &value)) != Some(false) {
            let preference = &mut self.preferences.borrow_mut()[index];
            if preference.is_stored() {
                self.store.edit().put(&key, value).apply()
            } else {
                preference.value = Some(value)
            }
        }
        self.refresh(cx);
    }
}

impl<A> Clone for PreferenceScreen<A> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<A> fmt::Debug for PreferenceScreen<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PreferenceScreen").finish_non_exhaustive()
    }
}
