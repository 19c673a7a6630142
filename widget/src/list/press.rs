//! Pressing, clicking and holding a row, with a finger or a key.

use viewloom_graphics::{Insets, PointF, Rect, RectF};
use viewloom_input::{KeyEvent, MotionAction, MotionEvent, ViewConfiguration};
use viewloom_view::{EventCx, KeyResponse, MAX_SIZE};

use super::ListView;
use super::arrangement::{Fit, Snap};
use crate::events::ItemLongClicked;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// The finger may yet turn out to scroll, so nothing shows.
    Unsure,
    Held,
    LongClicked,
    /// A tap too quick to have shown is shown briefly afterwards.
    Released,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Press {
    position: usize,
    phase: Phase,
    pub(super) by_key: bool,
}

impl Press {
    pub(super) fn renumbered(self, follow: impl Fn(usize) -> Option<usize>) -> Option<Self> {
        Some(Self { position: follow(self.position)?, ..self })
    }
}

impl ListView {
    /// The row that looks pressed.
    pub(super) fn pressed_position(&self) -> Option<usize> {
        self.press.filter(|press| press.phase != Phase::Unsure).map(|press| press.position)
    }

    fn set_press(&mut self, cx: &mut EventCx<'_>, press: Option<Press>) {
        cx.set_timer(press.and_then(|press| match press.phase {
            Phase::Unsure => Some(ViewConfiguration::TAP_TIMEOUT),
            Phase::Held if press.by_key => Some(ViewConfiguration::LONG_PRESS_TIMEOUT),
            Phase::Held => Some(ViewConfiguration::LONG_PRESS_TIMEOUT - ViewConfiguration::TAP_TIMEOUT),
            Phase::LongClicked => None,
            Phase::Released => Some(ViewConfiguration::PRESSED_STATE_DURATION),
        }));
        self.press = press;
        self.show_states(cx);
    }

    pub(super) fn cancel_press(&mut self, cx: &mut EventCx<'_>) {
        if self.press.is_some() {
            self.set_press(cx, None);
        }
    }

    /// Asks the adapter, so that a listener never gets a position that the data has lost without notice.
    pub(super) fn is_enabled_now(&self, cx: &mut EventCx<'_>, position: usize) -> bool {
        self.recycler.item(cx, position).is_some_and(|item| item.enabled)
    }

    pub(super) fn advance_press(&mut self, cx: &mut EventCx<'_>) {
        let Some(press) = self.press else { return };
        let position = press.position;
        match press.phase {
            Phase::Unsure => self.set_press(cx, Some(Press { phase: Phase::Held, ..press })),
            Phase::Held
                if self.is_enabled_now(cx, position)
                    && self
                        .position_of(position)
                        .is_some_and(|position| cx.emit(ItemLongClicked { position })) =>
            {
                self.set_press(cx, Some(Press { phase: Phase::LongClicked, ..press }));
            }
            Phase::Released => self.cancel_press(cx),
            Phase::Held | Phase::LongClicked => {}
        }
    }

    pub(super) fn click(&mut self, cx: &mut EventCx<'_>, row: usize) {
        if !self.is_enabled_now(cx, row) {
            return;
        }
        self.choices.click(row);
        if self.arrangement.snap != Snap::None {
            self.seek(row);
            cx.request_frame();
        }
        if let Some(splice) = self.recycler.click(cx, row) {
            self.splice(splice);
            cx.request_layout();
        }
        self.show_states(cx);
    }

    fn release(&mut self, cx: &mut EventCx<'_>, press: Press) {
        self.set_press(
            cx,
            (press.phase == Phase::Unsure).then_some(Press { phase: Phase::Released, ..press }),
        );
        if !matches!(press.phase, Phase::Unsure | Phase::Held) {
            return;
        }
        // A RecyclerView's row may listen for itself, and the list hears of that click too.
        let root = self.recycler.row(press.position).map(|slot| slot.holder.root);
        let is_clickable = |root: &_| cx.ui().try_view(*root).is_ok_and(|root| root.is_clickable());
        match root.filter(|_| self.arrangement.fit == Fit::Params).filter(is_clickable) {
            Some(root) => _ = cx.ui().perform_click(root),
            None => self.click(cx, press.position),
        }
    }

    pub(super) fn press_by_touch(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        let [x, y] = [event.x(), event.y()].map(|at| (at as i32).clamp(-MAX_SIZE, MAX_SIZE));
        let Rect { left: x, top: y, .. } = self.flow.to_flow(Rect::from_xywh(x, y, 1, 1));
        match (event.action(), self.press.filter(|press| !press.by_key)) {
            _ if self.gesture.is_dragging() => self.cancel_press(cx),
            (MotionAction::Down, _) => {
                let row =
                    self.recycler.rows.iter().find(|slot| slot.cell.contains(x, y) && slot.item.enabled);
                let position = row.filter(|_| self.flow.window(cx).contains(x, y)).map(|slot| slot.position);
                self.selector.set_hotspot(PointF::new(event.x(), event.y()));
                self.set_press(
                    cx,
                    position.map(|position| Press { position, phase: Phase::Unsure, by_key: false }),
                );
            }
            (MotionAction::Move, Some(press)) => {
                let slop = Insets::all(-cx.view_configuration().touch_slop());
                if !self.recycler.row(press.position).is_some_and(|slot| slot.cell.inset(slop).contains(x, y))
                {
                    self.cancel_press(cx);
                }
            }
            (MotionAction::Up, Some(press)) => self.release(cx, press),
            (MotionAction::Cancel | MotionAction::PointerDown(_), Some(_)) => self.cancel_press(cx),
            _ => {}
        }
    }

    pub(super) fn press_by_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        let Some(position) = self.selected.filter(|_| event.code().is_confirm()) else {
            return KeyResponse::Ignored;
        };
        if event.repeat_count() == 0 && self.is_enabled_now(cx, position) {
            self.select(cx, position);
            if let Some(slot) = self.recycler.row(position) {
                self.selector.set_hotspot(RectF::from(self.flow.to_view(slot.cell)).center());
            }
            self.set_press(cx, Some(Press { position, phase: Phase::Held, by_key: true }));
        }
        KeyResponse::Consumed
    }

    pub(super) fn release_by_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let Some(press) = self.press.filter(|press| press.by_key && event.code().is_confirm()) else {
            return false;
        };
        if event.is_canceled() {
            self.cancel_press(cx)
        } else {
            self.release(cx, press)
        }
        true
    }
}
