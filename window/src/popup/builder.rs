//! Describing a popup.

use std::fmt;

use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{Cx, Handle, LayoutSize};
use viewloom_wm::WindowAnimations;

use super::{Placement, Popup};
use crate::error::logged;
use crate::keeper::Listener;
use crate::{ShowError, animations, card};

/// A popup's size, and what it does with input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PopupOptions {
    /// Its width, without its shadow. By default it wraps its content.
    pub width: LayoutSize,
    /// Its height, likewise.
    pub height: LayoutSize,
    /// It takes the keys, and Back or a touch outside dismisses it and goes no further. Off by default.
    pub focusable: bool,
    /// It takes touches, as by default. Otherwise they reach what is behind it.
    pub touchable: bool,
    /// A touch outside dismisses it even if it is not focusable. Off by default.
    pub outside_touchable: bool,
    /// It is kept on the screen, as by default.
    #[doc(alias = "setClippingEnabled")]
    pub clipped: bool,
}

/// Builds a [`Popup`]: any view, in a window of its own over the window that it is shown from.
///
/// ```
/// # use viewloom_view::{Cx, Handle};
/// # use viewloom_window::{Placement, PopupWindow};
/// # fn explain(cx: &mut Cx<()>, button: Handle, note: Handle) {
/// PopupWindow::new(cx, note).focusable(true).show(cx, Placement::below(button));
/// # }
/// ```
#[must_use = "nothing appears until it is shown"]
pub struct PopupWindow<A> {
    pub(super) content: Handle,
    pub(super) options: PopupOptions,
    pub(super) background: Option<Box<dyn Drawable>>,
    pub(super) elevation: f32,
    pub(super) animations: WindowAnimations,
    on_dismiss: Option<Listener<A>>,
}

impl<A: 'static> PopupWindow<A> {
    /// A popup in the theme's `popupWindowStyle`. `content` is freed with it.
    pub fn new<T>(cx: &Cx<'_, A>, content: Handle<T>) -> Self {
        Self::styled(cx, content.any(), attr::popupWindowStyle)
    }

    pub(crate) fn styled(cx: &Cx<'_, A>, content: Handle, style: AttrId) -> Self {
        let style = cx.context().theme().obtain(None, Some(style), None);
        Self {
            content,
            options: PopupOptions {
                width: LayoutSize::WrapContent,
                height: LayoutSize::WrapContent,
                focusable: false,
                touchable: true,
                outside_touchable: false,
                clipped: true,
            },
            background: style.drawable(attr::popupBackground).map(|source| card::load(cx.context(), source)),
            elevation: style.dimension(attr::popupElevation).unwrap_or(0.0),
            animations: style
                .style(attr::popupAnimationStyle)
                .map(|moves| animations::window_animations(style.theme(), Some(moves)))
                .unwrap_or_default(),
            on_dismiss: None,
        }
    }

    /// Changes any of the options.
    pub fn configure(mut self, change: impl FnOnce(&mut PopupOptions)) -> Self {
        change(&mut self.options);
        self
    }

    /// Sets its size.
    pub fn size(self, width: impl Into<LayoutSize>, height: impl Into<LayoutSize>) -> Self {
        self.configure(|options| (options.width, options.height) = (width.into(), height.into()))
    }

    /// See [`PopupOptions::focusable`].
    pub fn focusable(self, focusable: bool) -> Self {
        self.configure(|options| options.focusable = focusable)
    }

    /// Sets what is drawn behind the content. Its padding surrounds the content.
    #[doc(alias = "setBackgroundDrawable")]
    pub fn background(self, background: impl Into<Box<dyn Drawable>>) -> Self {
        Self { background: Some(background.into()), ..self }
    }

    /// Draws nothing but the content: no background and no shadow.
    pub fn without_background(self) -> Self {
        Self { background: None, ..self }
    }

    /// See [`Popup::on_dismiss`].
    pub fn on_dismiss(self, listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static) -> Self {
        Self { on_dismiss: Some(Box::new(listener)), ..self }
    }

    /// Shows the popup. A failure is logged, and gives `None`.
    pub fn show(self, cx: &mut Cx<'_, A>, placement: Placement) -> Option<Popup> {
        logged("show a popup", self.try_show(cx, placement))
    }

    /// As [`show`](Self::show), but a failure is returned.
    pub fn try_show(self, cx: &mut Cx<'_, A>, placement: Placement) -> Result<Popup, ShowError> {
        let popup = self.create(cx)?;
        popup.show(cx, placement).inspect_err(|_| popup.remove(cx))?;
        Ok(popup)
    }

    /// Builds the popup, to be shown later.
    pub fn create(mut self, cx: &mut Cx<'_, A>) -> Result<Popup, ShowError> {
        let on_dismiss = self.on_dismiss.take();
        let popup = Popup::build(cx, self)?;
        on_dismiss.into_iter().for_each(|listener| popup.on_dismiss(cx, listener));
        Ok(popup)
    }
}

impl<A> fmt::Debug for PopupWindow<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PopupWindow").field("options", &self.options).finish_non_exhaustive()
    }
}
