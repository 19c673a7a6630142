//! The input methods that there are, and calling one whose type is not known.

use std::fmt;
use std::rc::Rc;

use viewloom_context::Context;
use viewloom_input::KeyEvent;
use viewloom_view::text_input::{Completion, EditorInfo, ShowMode};
use viewloom_view::{Handle, Owner, Ui};

use super::switching::Switching;
use super::{InputMethod, SelectionUpdate};
use crate::error::logged;

/// An input method that can be chosen.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InputMethodInfo {
    /// Its package and its name, with a slash between them.
    pub id: String,
    /// What the picker calls it.
    pub label: String,
    /// Whether the picker lists it.
    pub is_enabled: bool,
}

type Make = dyn Fn(&mut Ui, Context) -> Rc<dyn Bound>;

/// The input methods of a thread. The last that is added is in use until the user chooses another.
pub struct InputMethods {
    pub(super) infos: Vec<InputMethodInfo>,
    pub(super) makers: Vec<Rc<Make>>,
    /// Set once there is a choice, so that an app without one links no picker and no storage.
    pub(super) switching: Option<Switching>,
}

impl InputMethods {
    /// Just one, which cannot be disabled. `make` is called whenever it has to be made anew.
    pub fn new<M: InputMethod>(id: &str, label: &str, make: impl Fn() -> M + 'static) -> Self {
        let mut methods = Self { infos: Vec::new(), makers: Vec::new(), switching: None };
        methods.push(id, label, make);
        methods
    }

    /// Adds another.
    pub fn add<M: InputMethod>(&mut self, id: &str, label: &str, make: impl Fn() -> M + 'static) {
        self.push(id, label, make);
        self.switching = Some(Switching::LINKED);
    }

    fn push<M: InputMethod>(&mut self, id: &str, label: &str, make: impl Fn() -> M + 'static) {
        self.infos.push(InputMethodInfo { id: id.into(), label: label.into(), is_enabled: true });
        self.makers.push(Rc::new(move |ui, context| Rc::new(ui.add_owner(make(), context))));
    }
}

impl fmt::Debug for InputMethods {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.infos).finish()
    }
}

/// A call of the method of [`InputMethod`] that has this name.
#[derive(Clone, Copy)]
pub(super) enum Call<'a> {
    Create,
    BindInput,
    StartInput(&'a EditorInfo, bool),
    StartInputView(&'a EditorInfo, bool),
    WindowShown,
    UpdateSelection(&'a SelectionUpdate),
    DisplayCompletions(&'a [Completion]),
    Key(&'a KeyEvent),
    FinishInputView,
    WindowHidden,
    FinishInput,
    UnbindInput,
    ShowInputRequested(&'a EditorInfo, ShowMode),
    EvaluateInputViewShown,
    EvaluateFullscreenMode(&'a EditorInfo),
}

/// An input method that has been made.
pub(super) trait Bound {
    /// Gives the answer, which is false if there is none.
    fn call(&self, ui: &mut Ui, call: Call<'_>) -> bool;
    /// Makes the keys and the candidates, in `context`.
    fn create_views(&self, ui: &mut Ui, context: Context) -> [Option<Handle>; 2];
    fn has_crashed(&self, ui: &Ui) -> bool;
    fn remove(&self, ui: &mut Ui);
}

impl<M: InputMethod> Bound for Owner<M> {
    fn call(&self, ui: &mut Ui, call: Call<'_>) -> bool {
        let answer = ui.update(*self, |method, cx| {
            match call {
                Call::Create => method.on_create(cx),
                Call::BindInput => method.on_bind_input(cx),
                Call::StartInput(info, restarting) => method.on_start_input(cx, info, restarting),
                Call::StartInputView(info, restarting) => method.on_start_input_view(cx, info, restarting),
                Call::WindowShown => method.on_window_shown(cx),
                Call::UpdateSelection(update) => method.on_update_selection(cx, update),
                Call::DisplayCompletions(completions) => method.on_display_completions(cx, completions),
                Call::FinishInputView => method.on_finish_input_view(cx),
                Call::WindowHidden => method.on_window_hidden(cx),
                Call::FinishInput => method.on_finish_input(cx),
                Call::UnbindInput => method.on_unbind_input(cx),
                Call::Key(event) => return method.on_key(cx, event),
                Call::ShowInputRequested(info, mode) => {
                    return method.on_show_input_requested(cx, info, mode);
                }
                Call::EvaluateInputViewShown => return method.on_evaluate_input_view_shown(cx),
                Call::EvaluateFullscreenMode(info) => return method.on_evaluate_fullscreen_mode(cx, info),
            }
            false
        });
        answer.unwrap_or(false)
    }

    fn create_views(&self, ui: &mut Ui, context: Context) -> [Option<Handle>; 2] {
        let views = ui.update(*self, |method, cx| {
            cx.set_context(context);
            let keys = logged("make the input method's keys", method.on_create_input_view(cx));
            [
                keys.flatten(),
                logged("make the input method's candidates", method.on_create_candidates_view(cx)).flatten(),
            ]
        });
        views.unwrap_or_default()
    }

    fn has_crashed(&self, ui: &Ui) -> bool {
        ui.has_crashed(*self)
    }

    fn remove(&self, ui: &mut Ui) {
        ui.remove_owner(*self);
    }
}
