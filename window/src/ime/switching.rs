//! Choosing among input methods, and remembering the choice.

use viewloom_view::Ui;
use viewloom_widget::framework::R;

use super::registry::Call;
use super::{InputMethodInfo, InputMethodManager};
use crate::error::logged;
use crate::{AlertDialog, Windows};

/// The name of the preferences that hold the id in use under `CURRENT`, and false under each disabled id.
const SETTINGS: &str = "viewloom.input_methods";
const CURRENT: &str = "current";

/// No enabled input method has this id.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no enabled input method {0:?}; `input_methods` lists them")]
pub struct UnknownInputMethod(String);

/// What only an app with a choice of input methods needs.
#[derive(Clone, Copy)]
pub(super) struct Switching {
    load: fn(&InputMethodManager) -> Option<usize>,
    pick: fn(&InputMethodManager, &mut Ui, &Windows),
}

impl Switching {
    pub(super) const LINKED: Self = Self { load: InputMethodManager::load, pick: InputMethodManager::pick };
}

impl InputMethodManager {
    /// Every input method, the built-in one first.
    #[doc(alias("getInputMethodList", "getEnabledInputMethodList"))]
    pub fn input_methods(&self) -> Vec<InputMethodInfo> {
        self.chosen();
        self.methods.borrow().infos.clone()
    }

    /// The id of the input method in use.
    pub fn current(&self) -> String {
        let index = self.chosen();
        self.methods.borrow().infos[index].id.clone()
    }

    /// Changes to another input method, and stores the choice.
    #[doc(alias("setInputMethod", "switchInputMethod"))]
    pub fn switch_to(&self, id: &str) -> Result<(), UnknownInputMethod> {
        let index = self.input_methods().iter().position(|info| info.id == id && info.is_enabled);
        let index = index.ok_or_else(|| UnknownInputMethod(id.into()))?;
        self.store(CURRENT, id);
        if self.choice.replace(Some(index)) != Some(index) {
            self.is_dirty.set(true);
            self.crashes.set(0);
            self.host.on_switched(id);
        }
        Ok(())
    }

    /// Lists an input method in the picker or takes it out, and stores that. The first one stays enabled, and takes
    /// over from one in use that is disabled.
    pub fn set_enabled(&self, id: &str, enabled: bool) -> Result<(), UnknownInputMethod> {
        let index = self
            .input_methods()
            .iter()
            .position(|info| info.id == id)
            .ok_or_else(|| UnknownInputMethod(id.into()))?;
        self.methods.borrow_mut().infos[index].is_enabled = enabled || index == 0;
        self.store(id, enabled);
        if !enabled && self.chosen() == index { self.switch_to(&self.input_methods()[0].id) } else { Ok(()) }
    }

    pub(super) fn chosen(&self) -> usize {
        self.choice.get().unwrap_or_else(|| {
            let switching = self.methods.borrow().switching;
            let choice = switching.and_then(|switching| (switching.load)(self));
            let choice = choice
                .or_else(|| self.methods.borrow().infos.iter().rposition(|info| info.is_enabled))
                .unwrap_or(0);
            self.choice.set(Some(choice));
            choice
        })
    }

    fn load(&self) -> Option<usize> {
        let settings = self.host.context().shared_preferences(SETTINGS).ok()?;
        let infos = &mut self.methods.borrow_mut().infos;
        infos.iter_mut().skip(1).for_each(|info| info.is_enabled = settings.get(&info.id).unwrap_or(true));
        let current: String = settings.get(CURRENT)?;
        infos.iter().position(|info| info.id == current && info.is_enabled)
    }

    fn store(&self, key: &str, value: impl Into<viewloom_context::Value>) {
        match self.host.context().shared_preferences(SETTINGS) {
            Ok(settings) => settings.edit().put(key, value).apply(),
            Err(error) => log::warn!("the choice of input method will not be remembered: {error}"),
        }
    }

    pub(super) fn switch_if_chosen(&self, ui: &mut Ui) {
        let Some((_, old)) =
            self.bound.borrow().clone().filter(|(index, _)| Some(*index) != self.choice.get())
        else {
            return;
        };
        self.serve(ui, None);
        if self.panel.borrow().as_ref().is_some_and(|panel| panel.is_open()) {
            self.call(ui, Call::WindowHidden);
        }
        self.call(ui, Call::UnbindInput);
        self.bound.take();
        self.discard(ui, &*old);
    }

    pub(super) fn open_picker(&self, ui: &mut Ui, windows: &Windows) {
        let switching = self.methods.borrow().switching;
        switching.inspect(|switching| (switching.pick)(self, ui, windows));
    }

    fn pick(&self, ui: &mut Ui, windows: &Windows) {
        let Some(root) = windows.focused().and_then(|root| windows.top_level_of(&root)) else { return };
        let Some(context) = ui.context_for(root.view()).cloned() else { return };
        let (mut listed, current) = (self.input_methods(), self.current());
        listed.retain(|info| info.is_enabled);
        let labels: Vec<String> = listed.iter().map(|info| info.label.clone()).collect();
        let (checked, manager) = (listed.iter().position(|info| info.id == current), self.me.clone());
        let owner = ui.add_owner(None::<crate::Dialog>, context);
        let shown = ui.update(owner, |dialog, cx| {
            let alert = AlertDialog::new(cx)
                .title(R::string::select_input_method)
                .on_dismiss(move |_, cx| cx.remove_owner(owner));
            let alert = alert.single_choice(labels, checked, move |dialog, cx, position| {
                manager.upgrade().and_then(|manager| manager.switch_to(&listed[position].id).ok());
                dialog.inspect(|dialog| dialog.dismiss(cx));
            });
            let made = *dialog.insert(alert.create(cx)?);
            // The editor stays served, so that the new input method starts on it.
            made.window(cx)?.set_flags(viewloom_wm::WindowFlags::ALT_FOCUSABLE_IM, true)?;
            made.show(cx)
        });
        if shown.and_then(|shown| logged("show the input method picker", shown)).is_none() {
            ui.remove_owner(owner);
        }
    }
}
