//! The toasts that are waiting, and the one on screen.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use viewloom_context::Context;
use viewloom_graphics::LayoutDirection;
use viewloom_view::{Cx, FrameLayout, Owner, TaskId, Ui};
use viewloom_widget::framework::R;
use viewloom_wm::{Extent, WindowFlags, WindowParams, WindowType};

use super::Toast;
use crate::error::logged;
use crate::{ShowError, ViewRoot, Windows, animations};

/// The toast on screen. It has an owner of its own, so that it outlives any activity.
struct Turn {
    owner: Owner<()>,
    window: ViewRoot,
    timer: Cell<Option<TaskId>>,
}

/// A turn's timer keeps the queue alive, and no queue outlives its last toast.
pub(super) struct Queue {
    windows: Rc<Windows>,
    /// The one on screen comes first.
    toasts: RefCell<VecDeque<Toast>>,
    turn: RefCell<Option<Rc<Turn>>>,
}

thread_local! {
    /// A thread has one set of windows in an app, and may have several in a test.
    static QUEUES: RefCell<Vec<Weak<Queue>>> = const { RefCell::new(Vec::new()) };
}

impl Queue {
    pub(super) fn of(context: &Context) -> Option<Rc<Self>> {
        let windows: Rc<Windows> = logged("show a toast", context.service().ok_or(ShowError::NoWindow))?;
        QUEUES.with_borrow_mut(|queues| {
            queues.retain(|queue| queue.strong_count() > 0);
            let known =
                queues.iter().filter_map(Weak::upgrade).find(|queue| Rc::ptr_eq(&queue.windows, &windows));
            known.or_else(|| {
                let queue = Rc::new(Self { windows, toasts: RefCell::default(), turn: RefCell::default() });
                queues.push(Rc::downgrade(&queue));
                Some(queue)
            })
        })
    }

    fn position(&self, toast: &Toast) -> Option<usize> {
        self.toasts.borrow().iter().position(|queued| queued.is(toast))
    }

    pub(super) fn add(self: &Rc<Self>, ui: &mut Ui, toast: &Toast) {
        if let Some(position) = self.position(toast) {
            self.toasts.borrow_mut()[position].length = toast.length;
            if position == 0 {
                self.start_timer(ui);
            }
        } else if self.toasts.borrow().len() == Toast::MAX_QUEUED {
            log::warn!("a toast was dropped: {} are queued already", Toast::MAX_QUEUED);
        } else if toast.is_custom && !self.windows.has_visible_activity() {
            log::warn!("a custom toast was dropped: the app is in the background; show a text toast instead");
        } else {
            self.toasts.borrow_mut().push_back(toast.clone());
            if self.toasts.borrow().len() == 1 {
                self.begin_turn(ui);
            }
        }
    }

    pub(super) fn remove(self: &Rc<Self>, ui: &mut Ui, toast: &Toast) {
        match self.position(toast) {
            Some(0) => self.end_turn(ui),
            Some(position) => _ = self.toasts.borrow_mut().remove(position),
            None => {}
        }
    }

    fn end_turn(self: &Rc<Self>, ui: &mut Ui) {
        if let Some(turn) = self.turn.take() {
            turn.timer.take().into_iter().for_each(|timer| _ = ui.cancel(timer));
            turn.window.remove(ui);
            ui.remove_owner(turn.owner);
        }
        self.toasts.borrow_mut().pop_front();
        self.begin_turn(ui);
    }

    fn begin_turn(self: &Rc<Self>, ui: &mut Ui) {
        let Some(toast) = self.toasts.borrow().front().cloned() else { return };
        let owner = ui.add_owner((), toast.context.clone());
        let shown = ui.update(owner, |(), cx| logged("show a toast", self.add_window(cx, &toast)));
        if let Some(window) = shown.flatten() {
            self.turn.replace(Some(Rc::new(Turn { owner, window, timer: Cell::default() })));
            self.start_timer(ui);
        } else {
            ui.remove_owner(owner);
            self.end_turn(ui);
        }
    }

    fn add_window(&self, cx: &mut Cx<'_, ()>, toast: &Toast) -> Result<ViewRoot, ShowError> {
        let frame = cx.adopt(FrameLayout::default());
        (toast.fill)(cx, frame)?;
        let direction = if cx.context().is_rtl() { LayoutDirection::Rtl } else { LayoutDirection::Ltr };
        let mut params = WindowParams::new(WindowType::TOAST)
            .with_flags(WindowFlags::NOT_FOCUSABLE | WindowFlags::NOT_TOUCHABLE);
        (params.title, params.token) = ("Toast".into(), self.windows.toast_token());
        (params.width, params.height, params.translucent) = (Extent::WrapContent, Extent::WrapContent, true);
        (params.gravity, params.x, params.y) =
            (toast.gravity.absolute(direction), toast.offset.x, toast.offset.y);
        params.animations =
            animations::window_animations(cx.context().theme(), Some(R::style::Animation_Toast));
        self.windows.add(cx, frame, params)
    }

    fn start_timer(self: &Rc<Self>, ui: &mut Ui) {
        let length = self.toasts.borrow().front().map(|toast| toast.length);
        let Some((turn, length)) = self.turn.borrow().clone().zip(length) else { return };
        let queue = Rc::clone(self);
        let timer = ui.update(turn.owner, |(), cx| {
            cx.post_delayed(length.duration(), move |(), cx| queue.end_turn(cx))
        });
        if timer.is_some() {
            turn.timer.replace(timer).into_iter().for_each(|earlier| _ = ui.cancel(earlier));
        }
    }
}
