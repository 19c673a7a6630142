//! The input method's window: the extract area, the candidates and the keys, from top to bottom.

use std::cell::{Cell, RefCell};

use viewloom_context::Context;
use viewloom_graphics::Color;
use viewloom_resources::{Theme, android::attr};
use viewloom_view::{
    Axis, FrameLayout, Handle, LayoutParams, LayoutSize, LinearLayout, Owner, Space, Ui, Visibility,
};
use viewloom_widget::framework::R;
use viewloom_wm::{Extent, Token, WindowFlags, WindowParams, WindowType};

use super::extract::Extract;
use super::serving::Served;
use crate::error::logged;
use crate::{ViewRoot, Windows, animations};

/// How far above its views an input method may draw, as for the preview of a key, in dp.
const HEADROOM: f32 = 64.0;

#[derive(Clone, Copy)]
pub(super) struct Parts {
    pub(super) keys: bool,
    pub(super) candidates: bool,
    pub(super) is_fullscreen: bool,
}

pub(super) struct Panel {
    context: Context,
    owner: Owner<()>,
    pub(super) column: Handle<LinearLayout>,
    headroom: Handle<Space>,
    /// The frames around the keys and the candidates.
    frames: [Handle<FrameLayout>; 2],
    extract: Cell<Option<Extract>>,
    root: RefCell<Option<ViewRoot>>,
}

fn visible_if(shown: bool) -> Visibility {
    if shown { Visibility::Visible } else { Visibility::Gone }
}

impl Panel {
    pub(super) fn new(ui: &mut Ui, context: Context, views: [Option<Handle>; 2]) -> Option<Self> {
        let owner = ui.add_owner((), context.clone());
        let paper = context.theme().obtain(None, None, None).color(attr::colorBackgroundFloating);
        let built = ui.update(owner, |(), cx| {
            let (column, headroom) = (cx.adopt(LinearLayout::new(Axis::Vertical)), cx.create::<Space>());
            let frames = [(); 2].map(|()| cx.create::<FrameLayout>());
            cx.edit(column).set_clip_children(false);
            cx.edit(headroom).set_layout_params(LayoutParams::new(0, context.dp(HEADROOM)));
            cx.add_view(column, headroom)?;
            for (frame, view) in frames.into_iter().zip(views).rev() {
                let mut edit = cx.edit(frame);
                edit.set_clip_children(false);
                edit.set_background_color(paper.map_or(Color::BLACK, Color::from_argb));
                edit.set_layout_params(LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent));
                drop(edit);
                cx.add_view(column, frame)?;
                view.map(|view| cx.add_view(frame, view)).transpose()?;
            }
            Ok((column, headroom, frames))
        });
        let Some((column, headroom, frames)) = logged("show the input method's views", built?) else {
            ui.remove_owner(owner);
            return None;
        };
        Some(Self {
            context,
            owner,
            column,
            headroom,
            frames,
            extract: Cell::new(None),
            root: RefCell::default(),
        })
    }

    /// Whether views made in `theme` would look the same.
    pub(super) fn suits(&self, theme: &Theme) -> bool {
        let colors = |theme: &Theme| {
            [attr::colorBackground, attr::colorAccent].map(|attr| theme.obtain(None, None, None).color(attr))
        };
        let own = self.context.theme();
        own.is_same(theme)
            || (own.resources().configuration() == theme.resources().configuration()
                && colors(own) == colors(theme))
    }

    pub(super) fn is_open(&self) -> bool {
        self.root.borrow().as_ref().is_some_and(|root| !root.is_removed())
    }

    pub(super) fn open(
        &self,
        ui: &mut Ui,
        windows: &Windows,
        token: Option<Token>,
        parts: Parts,
        served: &Served,
    ) {
        for (frame, shown) in self.frames.into_iter().zip([parts.keys, parts.candidates]) {
            ui.edit(frame).set_visibility(visible_if(shown));
        }
        ui.edit(self.headroom).set_visibility(visible_if(!parts.is_fullscreen));
        if parts.is_fullscreen && self.extract.get().is_none() {
            let made = ui.update(self.owner, |(), cx| Extract::add_to(cx, self.column));
            self.extract.set(made.and_then(|made| logged("show the text above the keys", made)));
        }
        if let Some(extract) = self.extract.get() {
            ui.edit(extract.area).set_visibility(visible_if(parts.is_fullscreen));
            ui.update(self.owner, |(), cx| extract.follow(cx, Some(served).filter(|_| parts.is_fullscreen)));
        }

        let mut params = WindowParams::new(WindowType::INPUT_METHOD)
            .with_flags(WindowFlags::NOT_FOCUSABLE | WindowFlags::SPLIT_TOUCH);
        (params.title, params.token, params.translucent) = ("InputMethod".into(), token, true);
        params.animations =
            animations::window_animations(self.context.theme(), Some(R::style::Animation_InputMethod));
        if parts.is_fullscreen {
            // The app is out of sight, so it need not make way.
            params.content_top = self.context.resources().configuration().height_px() as i32;
        } else {
            let top = self.context.dp(HEADROOM);
            (params.height, params.content_top, params.visible_top) = (Extent::WrapContent, top, top);
        }
        let root = self.root.borrow().clone().filter(|root| !root.is_removed());
        let shown = match root {
            Some(root) if root.params() == params => Ok(root),
            Some(root) => root.update(|own| *own = params).map(|()| root).map_err(Into::into),
            None => windows.add(ui, self.column, params),
        };
        // The window never gets the keys, but the copy of the editor is to show its caret.
        self.root.replace(
            logged("show the input method", shown).inspect(|root| root.look_focused(ui, parts.is_fullscreen)),
        );
    }

    pub(super) fn mirror(&self, ui: &mut Ui, editor: Handle) {
        if let Some(extract) =
            self.extract.get().filter(|extract| self.is_open() && ui.view(extract.area).is_visible())
        {
            extract.mirror(ui, editor);
        }
    }

    pub(super) fn close(&self, ui: &mut Ui) {
        self.root.take().inspect(|root| root.remove(ui));
    }

    pub(super) fn remove(&self, ui: &mut Ui) {
        self.close(ui);
        ui.remove_owner(self.owner);
    }
}
