//! The ready-made dialog.

use std::fmt;

use viewloom_context::Context;
use viewloom_graphics::{Insets, Size};
use viewloom_resources::{DrawableId, LayoutId, StyleId, android::attr};
use viewloom_view::events::LayoutChanged;
use viewloom_view::{Binding, Cx, FrameLayout, Handle, ScrollView, Ui, Visibility};
use viewloom_widget::Text;
use viewloom_widget::framework::R;

use super::alert_panel::{AlertPanel, ButtonBar};
use super::{Dialog, themed};
use crate::error::logged;
use crate::keeper::Listener;
use crate::window_cx::in_context;
use crate::{Feature, ShowError, WindowCx};

/// How wide text may make an alert, in dp.
const WIDEST: f32 = 480.0;

pub(super) type MakeList<A> = Box<dyn FnOnce(&mut Cx<'_, A>, Dialog) -> Result<Handle, ShowError>>;

/// Builds a [`Dialog`] with a title, a message, a list, a view of the app's own and up to three buttons, each
/// of which is optional. A button calls its listener and then dismisses the dialog.
///
/// ```
/// # use viewloom_view::Cx;
/// # use viewloom_window::AlertDialog;
/// # struct Log { lines: Vec<String> }
/// # fn ask(cx: &mut Cx<Log>) {
/// AlertDialog::new(cx)
///     .title("Clear the log?")
///     .message("This cannot be undone.")
///     .positive("Clear", |this, _| this.lines.clear())
///     .negative("Cancel", |_, _| {})
///     .show(cx);
/// # }
/// ```
#[doc(alias = "AlertDialog.Builder")]
#[must_use = "nothing appears until it is shown"]
pub struct AlertDialog<A> {
    pub(super) context: Context,
    title: String,
    icon: Option<DrawableId>,
    message: String,
    pub(super) list: Option<MakeList<A>>,
    custom: Option<Handle>,
    /// Positive, negative and neutral.
    buttons: [Option<(String, Listener<A>)>; 3],
    cancelable: bool,
    on_cancel: Option<Listener<A>>,
    on_dismiss: Option<Listener<A>>,
}

impl<A: 'static> AlertDialog<A> {
    /// An empty alert in the theme's `alertDialogTheme`.
    pub fn new(cx: &Cx<'_, A>) -> Self {
        Self {
            context: themed(cx.context(), attr::alertDialogTheme),
            title: String::new(),
            icon: None,
            message: String::new(),
            list: None,
            custom: None,
            buttons: [None, None, None],
            cancelable: true,
            on_cancel: None,
            on_dismiss: None,
        }
    }

    /// Lays a style over the alert's theme.
    pub fn theme(self, theme: StyleId) -> Self {
        Self { context: self.context.with_theme(theme), ..self }
    }

    /// Sets the title, of which two lines show at most.
    pub fn title<'t>(self, title: impl Into<Text<'t>>) -> Self {
        Self { title: title.into().resolve(&self.context), ..self }
    }

    /// Puts an icon before the title.
    pub fn icon(self, icon: DrawableId) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Sets the message, which scrolls if it is long.
    pub fn message<'t>(self, message: impl Into<Text<'t>>) -> Self {
        Self { message: message.into().resolve(&self.context), ..self }
    }

    /// Puts a view above the buttons. It is freed with the dialog.
    #[doc(alias = "setView")]
    pub fn view<T>(self, view: Handle<T>) -> Self {
        Self { custom: Some(view.any()), ..self }
    }

    /// As [`view`](Self::view), for a layout, whose handles the listeners added afterwards can use.
    pub fn layout<B: Binding>(self, cx: &mut Cx<'_, A>, layout: LayoutId<B>) -> Result<(Self, B), ShowError> {
        let frame = cx.adopt(FrameLayout::default());
        let views = in_context(cx, &self.context, |cx| cx.inflate(layout, frame));
        let views = views.inspect_err(|_| cx.remove_view(frame))?;
        Ok((self.view(frame), views.into_views()))
    }

    fn button(mut self, index: usize, label: Text<'_>, listener: Listener<A>) -> Self {
        self.buttons[index] = Some((label.resolve(&self.context), listener));
        self
    }

    /// Adds the button that agrees, at the end of the row.
    #[doc(alias = "setPositiveButton")]
    pub fn positive<'t>(
        self,
        label: impl Into<Text<'t>>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        self.button(0, label.into(), Box::new(listener))
    }

    /// Adds the button that declines, before the positive one.
    #[doc(alias = "setNegativeButton")]
    pub fn negative<'t>(
        self,
        label: impl Into<Text<'t>>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        self.button(1, label.into(), Box::new(listener))
    }

    /// Adds a third button, at the start of the row.
    #[doc(alias = "setNeutralButton")]
    pub fn neutral<'t>(
        self,
        label: impl Into<Text<'t>>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        self.button(2, label.into(), Box::new(listener))
    }

    /// Whether Back and a tap outside cancel it, as by default.
    pub fn cancelable(self, cancelable: bool) -> Self {
        Self { cancelable, ..self }
    }

    /// See [`Dialog::on_cancel`].
    pub fn on_cancel(self, listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static) -> Self {
        Self { on_cancel: Some(Box::new(listener)), ..self }
    }

    /// See [`Dialog::on_dismiss`].
    pub fn on_dismiss(self, listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static) -> Self {
        Self { on_dismiss: Some(Box::new(listener)), ..self }
    }

    /// Shows the dialog. A failure is logged, and gives `None`.
    pub fn show(self, cx: &mut Cx<'_, A>) -> Option<Dialog> {
        logged("show a dialog", self.try_show(cx))
    }

    /// As [`show`](Self::show), but a failure is returned.
    pub fn try_show(self, cx: &mut Cx<'_, A>) -> Result<Dialog, ShowError> {
        let dialog = self.create(cx)?;
        dialog.show(cx).inspect_err(|_| dialog.remove(cx))?;
        Ok(dialog)
    }

    /// Builds the dialog, to be shown later.
    pub fn create(mut self, cx: &mut Cx<'_, A>) -> Result<Dialog, ShowError> {
        let dialog = Dialog::in_context(cx, self.context.clone())?;
        dialog.set_title(cx, &self.title);
        dialog.set_cancelable(cx, self.cancelable);
        self.on_cancel.take().into_iter().for_each(|listener| dialog.on_cancel(cx, listener));
        self.on_dismiss.take().into_iter().for_each(|listener| dialog.on_dismiss(cx, listener));
        dialog.within(cx, |cx| self.fill(cx, dialog)).inspect_err(|_| dialog.remove(cx))?;
        Ok(dialog)
    }

    fn fill(self, cx: &mut Cx<'_, A>, dialog: Dialog) -> Result<(), ShowError> {
        cx.request_feature(Feature::NoTitle)?;
        let panel = cx.adopt(AlertPanel { fixed: Vec::new(), custom: None, widest: cx.dp(WIDEST) });
        cx.set_content(panel)?;
        let views = cx.inflate(R::layout::alert_dialog, panel)?.into_views();
        let has_heading = !self.title.is_empty() || self.icon.is_some();
        let (has_message, has_list) = (!self.message.is_empty(), self.list.is_some());
        let has_buttons = self.buttons.iter().any(Option::is_some);

        cx.edit(views.title).set_text(self.title);
        cx.edit(views.message).set_text(self.message);
        self.icon.into_iter().for_each(|icon| cx.edit(views.icon).set_image_resource(icon));
        take_focus_if_overflowing(cx, views.message_scroll);
        if let Some(make) = self.list {
            let list = make(cx, dialog)?;
            cx.insert_view(panel, 2, list)?;
        }
        if let Some(custom) = self.custom {
            cx.add_view(views.custom, custom)?;
        }
        let bar = cx.adopt(ButtonBar::default());
        cx.add_view(panel, bar)?;
        let buttons = cx.inflate(R::layout::alert_buttons, bar)?.into_views();
        for (view, button) in
            [buttons.button1, buttons.button2, buttons.button3].into_iter().zip(self.buttons)
        {
            let Some((label, mut listener)) = button else { continue };
            cx.edit(view).set_text(label);
            show_if(cx, view.any(), true);
            cx.on_click(view, move |this, cx| {
                listener(this, cx);
                dialog.dismiss(cx);
            });
        }
        show_if(cx, views.heading.any(), has_heading);
        show_if(cx, views.icon.any(), self.icon.is_some());
        show_if(cx, views.message_scroll.any(), has_message);
        show_if(cx, views.custom.any(), self.custom.is_some());
        show_if(cx, bar.any(), has_buttons);

        let side = self.context.theme().obtain(None, None, None).pixel_size(attr::dialogPreferredPadding);
        let (side, gap) = (side.unwrap_or(0).clamp(0, cx.dp(100.0)), cx.dp(8.0));
        cx.edit(bar).set_padding(Insets::new(side / 2, side / 4, side / 2, side / 2 - gap / 2));
        let top = if has_heading || has_message {
            side - gap / 2
        } else if has_list {
            gap
        } else {
            0
        };
        let bottom = match (has_buttons || self.custom.is_some(), has_list) {
            (true, _) => 0,
            (false, true) => gap,
            (false, false) => side - gap,
        };
        let card = cx.window()?.decor(cx)?.card;
        let least_width = cx.view(card).minimum_size().width;
        let mut panel = cx.edit(panel);
        panel.set_padding(Insets::new(0, top, 0, bottom));
        panel.set_minimum_size(Size::new(least_width, 0));
        (panel.fixed, panel.custom) = (vec![views.heading.any(), bar.any()], Some(views.custom.any()));
        Ok(())
    }
}

fn show_if(ui: &mut Ui, view: Handle, shown: bool) {
    ui.edit(view).set_visibility(if shown { Visibility::Visible } else { Visibility::Gone });
}

/// Keys must be able to scroll a long message, and should not stop at a short one.
fn take_focus_if_overflowing<A: 'static>(cx: &mut Cx<'_, A>, scroll: Handle<ScrollView>) {
    cx.on_event(scroll, move |_, cx, change: &LayoutChanged| {
        let overflows =
            cx.view(scroll).children().any(|text| cx.view(text).size().height > change.new.height());
        if overflows != cx.view(scroll).is_focusable() {
            cx.edit(scroll.any()).set_focusable(overflows);
            cx.request_focus(scroll);
        }
    });
}

impl<A> fmt::Debug for AlertDialog<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AlertDialog").field("title", &self.title).finish_non_exhaustive()
    }
}
