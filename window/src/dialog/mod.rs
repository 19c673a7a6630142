//! A window over its activity, which the user deals with before going on.

mod alert;
mod alert_list;
mod alert_panel;
mod pickers;

use std::cell::Cell;
use std::rc::Rc;

use viewloom_context::Context;
use viewloom_graphics::Gravity;
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::{AttrId, Id, LayoutId, StyleId, android::attr};
use viewloom_view::events::AttachChanged;
use viewloom_view::{Binding, Cx, Handle, KeyResponse, Ui, Visibility};
use viewloom_widget::Text;
use viewloom_wm::{DisplayInfo, WindowParams, WindowType};

pub use self::alert::AlertDialog;
use crate::callback::{completes_press, is_back};
use crate::keeper::{Dismissed, Keeper, Kept, Released, Slot};
use crate::window_cx::in_context;
use crate::{ShowError, Window, WindowCallback, WindowCx};

/// A floating window with any content. For a message, a list or buttons, see [`AlertDialog`].
///
/// Like a [`Handle`], it is only a name. The dialog and its views are freed once it has been dismissed, unless
/// it is [kept](Self::keep), and at the latest with its activity. After that, the methods that return a
/// `Result` fail and the others do nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dialog(Handle<Keeper<State>>);

type KeyListener = dyn FnMut(&mut Ui, &KeyEvent) -> bool;

struct State {
    /// The activity's, with the dialog's theme and window.
    context: Context,
    window: Rc<Window>,
    showing: Cell<bool>,
    kept: Cell<bool>,
    cancelable: Cell<bool>,
    on_key: Slot<KeyListener>,
}

impl Kept for State {
    fn leak(&self) -> Option<String> {
        self.showing.get().then(|| format!("the dialog {:?}", self.window.params().title))
    }
}

struct Shown;
struct Cancelled;

/// `context` with the theme that its own names in `attr` laid over it.
fn themed(context: &Context, attr: AttrId) -> Context {
    let theme = context.theme().obtain(None, None, None).style(attr);
    theme.map_or_else(|| context.clone(), |theme| context.with_theme(theme))
}

impl Dialog {
    /// An empty dialog in the theme's `dialogTheme`. Nothing is displayed yet.
    pub fn new<A: 'static>(cx: &mut Cx<'_, A>) -> Result<Self, ShowError> {
        Self::in_context(cx, themed(cx.context(), attr::dialogTheme))
    }

    /// An empty dialog, with `theme` laid over the activity's.
    pub fn with_theme<A: 'static>(cx: &mut Cx<'_, A>, theme: StyleId) -> Result<Self, ShowError> {
        Self::in_context(cx, cx.context().with_theme(theme))
    }

    /// An empty window that fills another display, in the theme's `presentationTheme` and with that display's
    /// resources. It is dismissed if the display goes. [`Windows::displays`](crate::Windows::displays) lists them.
    #[doc(alias = "Presentation")]
    pub fn presentation<A: 'static>(cx: &mut Cx<'_, A>, display: &DisplayInfo) -> Result<Self, ShowError> {
        let [width, height] = [display.size.width, display.size.height].map(i32::unsigned_abs);
        let screen = cx.context().resources().configuration().clone().with_screen(width, height, display.dpi);
        let context = cx.context().with_base_theme(cx.context().theme().with_configuration(screen));
        let dialog = Self::in_context(cx, themed(&context, attr::presentationTheme))?;
        let kind =
            if display.is_private { WindowType::PRIVATE_PRESENTATION } else { WindowType::PRESENTATION };
        dialog.window(cx)?.update(|params| (params.window_type, params.display) = (kind, display.id))?;
        Ok(dialog)
    }

    fn in_context<A: 'static>(cx: &mut Cx<'_, A>, context: Context) -> Result<Self, ShowError> {
        let mut params = WindowParams::new(WindowType::APPLICATION);
        params.gravity = Gravity::CENTER;
        if let Ok(host) = cx.window().map(|window| window.params()) {
            (params.token, params.display) = (host.token, host.display);
        }
        let window = Rc::new(Window::new(context.service().ok_or(ShowError::NoWindow)?, params));
        let dialog = Self(cx.adopt(Keeper(Rc::new(State {
            context: context.with_service(Rc::clone(&window)),
            window,
            showing: Cell::new(false),
            kept: Cell::new(false),
            cancelable: Cell::new(true),
            on_key: Slot::default(),
        }))));
        cx.on_event(dialog.0, move |_, cx, _: &Released| dialog.free_unless_wanted(cx));
        Ok(dialog)
    }

    fn state(self, ui: &Ui) -> Option<Rc<State>> {
        Keeper::state(ui, self.0)
    }

    fn free_unless_wanted(self, ui: &mut Ui) {
        if let Some(state) = self.state(ui).filter(|state| !state.showing.get() && !state.kept.get()) {
            state.window.decor_view().into_iter().for_each(|decor| ui.remove_view(decor));
            ui.remove_view(self.0);
        }
    }

    /// Runs `build` as if the dialog's theme and window were the activity's, so that views made in it have
    /// that theme, and [`WindowCx`] and its like act on the dialog.
    pub fn within<A: 'static, R>(
        self,
        cx: &mut Cx<'_, A>,
        build: impl FnOnce(&mut Cx<'_, A>) -> Result<R, ShowError>,
    ) -> Result<R, ShowError> {
        let state = self.state(cx).ok_or(ShowError::Gone)?;
        in_context(cx, &state.context, build)
    }

    /// Replaces the content with a layout, and returns the handles of its views.
    #[doc(alias = "setContentView")]
    pub fn set_content_view<A: 'static, B: Binding>(
        self,
        cx: &mut Cx<'_, A>,
        layout: LayoutId<B>,
    ) -> Result<B, ShowError> {
        self.within(cx, |cx| cx.set_content_view(layout))
    }

    /// Replaces the content with a view built in code.
    pub fn set_content<A: 'static, T>(self, cx: &mut Cx<'_, A>, view: Handle<T>) -> Result<(), ShowError> {
        self.within(cx, |cx| cx.set_content(view))
    }

    /// Sets the title. A dialog with none has no title bar.
    pub fn set_title<'t>(self, ui: &mut Ui, title: impl Into<Text<'t>>) {
        if let Some(state) = self.state(ui) {
            state.window.set_title(ui, &title.into().resolve(&state.context));
        }
    }

    /// The dialog's window, to change its type, flags, size or place. Its size includes its shadow.
    #[doc(alias = "getWindow")]
    pub fn window(self, ui: &Ui) -> Result<Rc<Window>, ShowError> {
        self.state(ui).map(|state| Rc::clone(&state.window)).ok_or(ShowError::Gone)
    }

    /// The first of its views with `id`. An alert's buttons are `android::id::button1` (positive), `button2`
    /// (negative) and `button3`.
    #[doc(alias("findViewById", "getButton", "getListView"))]
    pub fn find_view(self, ui: &Ui, id: Id) -> Option<Handle> {
        ui.find_view(self.state(ui)?.window.decor_view()?, id)
    }

    /// Whether Back and a tap outside cancel it, as by default.
    pub fn set_cancelable(self, ui: &Ui, cancelable: bool) {
        self.state(ui).into_iter().for_each(|state| state.cancelable.set(cancelable));
    }

    /// Whether a tap outside cancels it, whatever the theme says. True also makes it cancelable.
    #[doc(alias = "setCanceledOnTouchOutside")]
    pub fn set_canceled_on_touch_outside(self, ui: &Ui, cancel: bool) {
        if let Some(state) = self.state(ui) {
            state.window.set_close_on_touch_outside(cancel);
            state.cancelable.set(state.cancelable.get() || cancel);
        }
    }

    /// Keeps the dialog after it is dismissed, to be shown again, until it is [removed](Self::remove).
    pub fn keep(self, ui: &Ui) -> Self {
        self.state(ui).into_iter().for_each(|state| state.kept.set(true));
        self
    }

    /// Dismisses the dialog and frees it, even if it is kept or was never shown.
    pub fn remove(self, ui: &mut Ui) {
        self.state(ui).into_iter().for_each(|state| state.kept.set(false));
        self.dismiss(ui);
        ui.send(self.0, Released);
    }

    /// Puts it on screen, or makes it visible again if it is hidden. It does not wait for the user.
    pub fn show<A: 'static>(self, cx: &mut Cx<'_, A>) -> Result<(), ShowError> {
        let state = self.state(cx).ok_or(ShowError::Gone)?;
        let decor = in_context(cx, &state.context, |cx| state.window.decor(cx))?.root;
        cx.try_edit(decor)?.set_visibility(Visibility::Visible);
        if state.showing.get() {
            return Ok(());
        }
        if state.window.params().window_type.is_system() {
            state.window.update(|params| params.token = None)?;
        }
        state.window.show(cx, Rc::new(Input(self)))?;
        state.showing.set(true);
        let root = state.window.view_root();
        // The window manager may take the window away, as when its display goes.
        cx.on_event(decor, move |_, cx, _: &AttachChanged| {
            if root.as_ref().is_some_and(|root| root.is_removed()) {
                self.dismiss(cx);
            }
        });
        cx.send(self.0, Shown);
        Ok(())
    }

    /// Whether it is on screen: shown, and neither hidden nor dismissed.
    #[doc(alias = "isShowing")]
    pub fn is_showing(self, ui: &Ui) -> bool {
        let decor =
            self.state(ui).filter(|state| state.showing.get()).and_then(|state| state.window.decor_view());
        decor.is_some_and(|decor| ui.try_view(decor).is_ok_and(|view| view.is_visible()))
    }

    /// Makes it invisible, with no call to any listener.
    pub fn hide(self, ui: &mut Ui) {
        let decor = self.state(ui).and_then(|state| state.window.decor_view());
        if let Some(mut decor) = decor.and_then(|decor| ui.try_edit(decor).ok()) {
            decor.set_visibility(Visibility::Gone);
        }
    }

    /// Takes it off the screen, if it is shown, and queues the dismiss listener.
    pub fn dismiss(self, ui: &mut Ui) {
        self.close(ui, false);
    }

    /// As [`dismiss`](Self::dismiss), with the cancel listener before the dismiss listener.
    pub fn cancel(self, ui: &mut Ui) {
        self.close(ui, true);
    }

    fn close(self, ui: &mut Ui, cancelled: bool) {
        let Some(state) = self.state(ui).filter(|state| state.showing.replace(false)) else { return };
        state.window.close(ui);
        if cancelled {
            ui.send(self.0, Cancelled);
        }
        ui.send(self.0, Dismissed);
        ui.send(self.0, Released);
    }

    fn listen<A: 'static, E: 'static>(
        self,
        cx: &mut Cx<'_, A>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) {
        if cx.contains(self.0) {
            cx.on_event(self.0, move |this, cx, _: &E| listener(this, cx));
        }
    }

    /// Calls `listener` after each time that its window is added.
    #[doc(alias = "setOnShowListener")]
    pub fn on_show<A: 'static>(
        self,
        cx: &mut Cx<'_, A>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) {
        self.listen::<A, Shown>(cx, listener);
    }

    /// Calls `listener` after Back, a tap outside or [`cancel`](Self::cancel) has closed it.
    #[doc(alias = "setOnCancelListener")]
    pub fn on_cancel<A: 'static>(
        self,
        cx: &mut Cx<'_, A>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) {
        self.listen::<A, Cancelled>(cx, listener);
    }

    /// Calls `listener` after it has closed for any reason. Its views can still be read then.
    #[doc(alias = "setOnDismissListener")]
    pub fn on_dismiss<A: 'static>(
        self,
        cx: &mut Cx<'_, A>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) {
        self.listen::<A, Dismissed>(cx, listener);
    }

    /// Offers each key to `listener` before the dialog's views; true consumes it.
    #[doc(alias = "setOnKeyListener")]
    pub fn on_key<A: 'static>(
        self,
        cx: &mut Cx<'_, A>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &KeyEvent) -> bool + 'static,
    ) {
        let (Some(state), owner) = (self.state(cx), cx.owner()) else { return };
        state.on_key.set(Box::new(move |ui, event| {
            ui.update(owner, |this, cx| listener(this, cx, event)).unwrap_or(false)
        }));
    }
}

/// What a dialog does with the input that its views leave.
struct Input(Dialog);

impl WindowCallback for Input {
    fn on_intercept_key(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.0.state(ui).and_then(|state| state.on_key.call(|listener| listener(ui, event))).unwrap_or(false)
    }

    fn on_key_down(&self, _: &mut Ui, event: &KeyEvent) -> KeyResponse {
        if is_back(event) { KeyResponse::Tracked } else { KeyResponse::Ignored }
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        if is_back(event)
            && completes_press(event)
            && self.0.state(ui).is_some_and(|state| state.cancelable.get())
        {
            self.0.cancel(ui);
        }
        is_back(event)
    }

    fn on_touch_event(&self, ui: &mut Ui, event: &MotionEvent) {
        let cancels =
            |state: Rc<State>| state.window.should_close_on_touch(ui, event) && state.cancelable.get();
        if self.0.state(ui).is_some_and(cancels) {
            self.0.cancel(ui);
        }
    }
}
