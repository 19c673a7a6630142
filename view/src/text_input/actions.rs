//! What a keyboard's action key does.

use viewloom_input::{KeyAction, KeyCode, KeyEvent};

use super::{EditorInfo, HideMode, ImeFlags, InputType};
use crate::handle::ViewKey;
use crate::tasks::Callback;
use crate::{Cx, FocusDirection, Handle, Ui};

/// What the action key of a keyboard stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EditorAction {
    /// `Next` if a view below can take the focus, or else `Done`.
    #[default]
    Unspecified,
    /// There is no action.
    None,
    /// Go to what was typed.
    Go,
    /// Search for it.
    Search,
    /// Send it.
    Send,
    /// Move to the next field.
    Next,
    /// Hide the keyboard.
    Done,
    /// Move to the field before.
    Previous,
    /// The editor's own `android:imeActionId`.
    Custom(i32),
}

impl EditorAction {
    /// The action with Android's number, from 0 to 7. Any other is `Custom`.
    pub fn from_android(id: i32) -> Self {
        use EditorAction::{Done, Go, Next, Previous, Search, Send, Unspecified};
        let named = [Unspecified, Self::None, Go, Search, Send, Next, Done, Previous];
        usize::try_from(id).ok().and_then(|index| named.get(index).copied()).unwrap_or(Self::Custom(id))
    }
}

#[derive(Clone, Copy)]
struct ActionAsked(EditorAction);

impl<A: 'static> Cx<'_, A> {
    /// Offers `listener` each action of an editor: the keyboard's action key, or Enter in a single line. Unless it
    /// returns true, `Next` and `Previous` move the focus, `Done` hides the keyboard and the others press Enter.
    #[doc(alias = "setOnEditorActionListener")]
    #[track_caller]
    pub fn on_editor_action<T>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, EditorAction) -> bool + 'static,
    ) {
        self.listen(view, move |this, cx, asked: &ActionAsked| listener(this, cx, asked.0));
    }
}

impl Ui {
    /// What an input method should be told of the view, with its action worked out; `None` if it takes no text.
    pub fn editor_info<T>(&self, view: Handle<T>) -> Option<EditorInfo> {
        let mut info = self.editor(view)?.editor_info()?;
        let has = |direction: FocusDirection| self.focus_search(view, direction).is_some();
        let has_next = has(FocusDirection::Down);
        info.flags.set(ImeFlags::NAVIGATE_NEXT, has_next);
        info.flags.set(ImeFlags::NAVIGATE_PREVIOUS, has(FocusDirection::Up));
        if info.action == EditorAction::Unspecified {
            info.action = if has_next { EditorAction::Next } else { EditorAction::Done };
        }
        if info.input_type.has(InputType::MULTI_LINE) {
            info.flags |= ImeFlags::NO_ENTER_ACTION;
        }
        Some(info)
    }

    /// Queues `action` for the view's [listener](Cx::on_editor_action) and its default. `Unspecified` stands for
    /// the editor's own. It returns false, and does nothing, while an action's Enter is being delivered.
    #[doc(alias("performEditorAction", "onEditorAction"))]
    pub fn perform_editor_action<T>(&mut self, view: Handle<T>, action: EditorAction) -> bool {
        let accepts = self.contains(view) && !self.text_input.is_sending_enter;
        if accepts {
            self.enter(|ui| ui.tasks.callbacks.push_back(Callback::EditorAction(view.key, action)));
        }
        accepts
    }

    /// Delivers a key to the focused view of the tree that shows `view`, without leaving touch mode.
    #[doc(alias = "sendKeyEvent")]
    pub fn send_key<T>(&mut self, view: Handle<T>, event: KeyEvent) -> bool {
        self.contains(view) && self.enter(|ui| ui.key_from_input_method(ui.root_of(view.key), &event))
    }

    pub(crate) fn run_editor_action(&mut self, key: ViewKey, action: EditorAction) {
        let view = Handle::<()>::new(key);
        let own = || self.editor_info(view).map(|info| info.action);
        let Some(action) = (if action == EditorAction::Unspecified { own() } else { Some(action) }) else {
            return;
        };
        if self.run_listener(key, &ActionAsked(action)) == Some(true) || !self.contains(view) {
            return;
        }
        let mut step = |direction: FocusDirection| {
            if let Some(next) = self.focus_search(view, direction) {
                self.request_focus_towards(next, direction);
            }
        };
        match action {
            EditorAction::Next => step(FocusDirection::Forward),
            EditorAction::Previous => step(FocusDirection::Backward),
            EditorAction::Done => _ = self.hide_soft_input(view, HideMode::Always),
            _ => {
                self.text_input.is_sending_enter = true;
                for action in [KeyAction::Down, KeyAction::Up] {
                    self.send_key(view, KeyEvent::new(action, KeyCode::Enter, self.now()));
                }
                self.text_input.is_sending_enter = false;
            }
        }
    }
}
