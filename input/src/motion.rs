//! Touch and mouse events.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

/// The most samples that one event keeps as history; older ones are forgotten.
const MAX_HISTORY: usize = 64;

/// What a [`MotionEvent`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum MotionAction {
    /// The first finger landed, or the mouse button was pressed.
    Down,
    /// The last finger lifted.
    Up,
    /// Fingers moved.
    Move,
    /// The gesture was taken away and must have no effect.
    Cancel,
    /// A gesture began outside the window.
    Outside,
    /// A further finger landed; holds its index in [`MotionEvent::pointers`].
    PointerDown(usize),
    /// One of several fingers lifted; holds its index in [`MotionEvent::pointers`].
    PointerUp(usize),
    /// The mouse came over the receiver.
    HoverEnter,
    /// The mouse moved with no button held.
    HoverMove,
    /// The mouse left the receiver.
    HoverExit,
    /// A wheel turned.
    Scroll,
}

/// The kind of device behind a [`MotionEvent`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Source {
    /// A touch panel.
    #[default]
    Touchscreen,
    /// A mouse, whose main button acts as a finger.
    Mouse,
}

/// One finger, or the mouse.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "PointerCoords")]
pub struct Pointer {
    /// Names the finger for as long as it is down. Below 32.
    pub id: u8,
    /// Pixels from the receiver's left edge.
    pub x: f32,
    /// Pixels from the receiver's top edge.
    pub y: f32,
    /// 1 is a normal touch; it may be more.
    pub pressure: f32,
    /// The contact's size in 0..=1, or 0 if it is not measured.
    pub size: f32,
}

impl Pointer {
    /// A pointer with normal pressure and no size.
    pub const fn new(id: u8, x: f32, y: f32) -> Self {
        Self { id, x, y, pressure: 1.0, size: 0.0 }
    }

    fn bit(&self) -> u32 {
        1u32.checked_shl(self.id.into()).unwrap_or(0)
    }
}

/// The state of all pointers at one moment. Up to three pointers need no heap.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MotionEvent {
    action: MotionAction,
    source: Source,
    obscured: bool,
    down_time: Duration,
    event_time: Duration,
    scroll: (f32, f32),
    pointers: SmallVec<[Pointer; 3]>,
    /// Each pointer's position on the screen.
    raw: SmallVec<[(f32, f32); 3]>,
    /// Earlier samples, oldest first: one entry per pointer and sample.
    history: Vec<(Duration, Pointer)>,
}

impl MotionEvent {
    /// A touch event in screen coordinates.
    #[doc(alias = "obtain")]
    pub fn new(
        action: MotionAction,
        down_time: Duration,
        event_time: Duration,
        pointers: &[Pointer],
    ) -> Self {
        Self {
            action,
            source: Source::Touchscreen,
            obscured: false,
            down_time,
            event_time,
            scroll: (0.0, 0.0),
            pointers: SmallVec::from_slice(pointers),
            raw: pointers.iter().map(|pointer| (pointer.x, pointer.y)).collect(),
            history: Vec::new(),
        }
    }

    /// What happened.
    #[doc(alias = "getActionMasked")]
    pub fn action(&self) -> MotionAction {
        self.action
    }

    /// The same event with another action.
    #[must_use]
    #[doc(alias = "setAction")]
    pub fn with_action(self, action: MotionAction) -> Self {
        Self { action, ..self }
    }

    /// Every pointer that is down, including one that is just lifting.
    pub fn pointers(&self) -> &[Pointer] {
        &self.pointers
    }

    /// The pointer with this id.
    #[doc(alias = "findPointerIndex")]
    pub fn pointer(&self, id: u8) -> Option<&Pointer> {
        self.pointers.iter().find(|pointer| pointer.id == id)
    }

    /// The pointer that landed or lifted; for other actions, the first.
    #[doc(alias = "getActionIndex")]
    pub fn action_pointer(&self) -> Option<&Pointer> {
        match self.action {
            MotionAction::PointerDown(index) | MotionAction::PointerUp(index) => self.pointers.get(index),
            _ => self.pointers.first(),
        }
    }

    /// The first pointer's x, or 0 if there is none.
    pub fn x(&self) -> f32 {
        self.pointers.first().map_or(0.0, |pointer| pointer.x)
    }

    /// The first pointer's y, or 0 if there is none.
    pub fn y(&self) -> f32 {
        self.pointers.first().map_or(0.0, |pointer| pointer.y)
    }

    /// The first pointer's x on the screen.
    #[doc(alias = "getRawX")]
    pub fn raw_x(&self) -> f32 {
        self.raw.first().map_or(0.0, |raw| raw.0)
    }

    /// The first pointer's y on the screen.
    #[doc(alias = "getRawY")]
    pub fn raw_y(&self) -> f32 {
        self.raw.first().map_or(0.0, |raw| raw.1)
    }

    /// When the gesture began.
    pub fn down_time(&self) -> Duration {
        self.down_time
    }

    /// When this event happened.
    pub fn event_time(&self) -> Duration {
        self.event_time
    }

    /// The kind of device.
    pub fn source(&self) -> Source {
        self.source
    }

    /// The same event from another kind of device.
    #[must_use]
    pub fn with_source(self, source: Source) -> Self {
        Self { source, ..self }
    }

    /// Wheel notches: to the right, and away from the user.
    #[doc(alias = "AXIS_HSCROLL", alias = "AXIS_VSCROLL")]
    pub fn scroll(&self) -> (f32, f32) {
        self.scroll
    }

    /// The same event with these wheel notches.
    #[must_use]
    pub fn with_scroll(self, horizontal: f32, vertical: f32) -> Self {
        Self { scroll: (horizontal, vertical), ..self }
    }

    /// Whether another visible window covered the point where the gesture began.
    #[doc(alias = "FLAG_WINDOW_IS_OBSCURED")]
    pub fn is_obscured(&self) -> bool {
        self.obscured
    }

    /// The same event, marked as obscured or not.
    #[must_use]
    pub fn with_obscured(self, obscured: bool) -> Self {
        Self { obscured, ..self }
    }

    /// Earlier positions that were merged into this event, oldest first: one item per pointer and sample.
    #[doc(alias = "getHistoricalX", alias = "getHistoricalY", alias = "getHistoricalEventTime")]
    pub fn history(&self) -> impl Iterator<Item = (Duration, Pointer)> + '_ {
        self.history.iter().copied()
    }

    /// Takes in a later move of the same pointers, keeping the present positions as history (up to 64 samples).
    /// Returns false, and changes nothing, if the two are not such moves.
    #[doc(alias = "addBatch")]
    pub fn merge(&mut self, later: &Self) -> bool {
        let alike = matches!(self.action, MotionAction::Move | MotionAction::HoverMove)
            && (self.action, self.source, self.down_time) == (later.action, later.source, later.down_time)
            && self
                .pointers
                .iter()
                .map(|pointer| pointer.id)
                .eq(later.pointers.iter().map(|pointer| pointer.id));
        if alike {
            self.history.extend(self.pointers.iter().map(|pointer| (self.event_time, *pointer)));
            self.history.extend_from_slice(&later.history);
            let excess = self.history.len().saturating_sub(MAX_HISTORY * self.pointers.len());
            self.history.drain(..excess);
            self.pointers.copy_from_slice(&later.pointers);
            self.raw.copy_from_slice(&later.raw);
            self.event_time = later.event_time;
        }
        alike
    }

    /// The set of pointer ids: bit `n` stands for id `n`.
    #[doc(alias = "getPointerIdBits")]
    pub fn pointer_bits(&self) -> u32 {
        self.pointers.iter().fold(0, |bits, pointer| bits | pointer.bit())
    }

    /// The event as seen by a receiver that holds only the pointers in `bits`, or `None` if that leaves none.
    ///
    /// Another pointer's landing or lifting becomes a move; that of the receiver's only one becomes a down or an up.
    pub fn split(&self, bits: u32) -> Option<Self> {
        let is_kept = |pointer: &Pointer| pointer.bit() & bits != 0;
        let (pointers, raw): (SmallVec<[Pointer; 3]>, _) = self
            .pointers
            .iter()
            .zip(&self.raw)
            .filter(|pair| is_kept(pair.0))
            .map(|(p, raw)| (*p, *raw))
            .unzip();
        if pointers.is_empty() {
            return None;
        }
        let subject = self.action_pointer().map(|pointer| pointer.id);
        let index = pointers.iter().position(|pointer| Some(pointer.id) == subject);
        let action = match (self.action, index) {
            (MotionAction::PointerDown(_) | MotionAction::PointerUp(_), None) => MotionAction::Move,
            (MotionAction::PointerDown(_), _) if pointers.len() == 1 => MotionAction::Down,
            (MotionAction::PointerUp(_), _) if pointers.len() == 1 => MotionAction::Up,
            (MotionAction::PointerDown(_), Some(index)) => MotionAction::PointerDown(index),
            (MotionAction::PointerUp(_), Some(index)) => MotionAction::PointerUp(index),
            (action, _) => action,
        };
        let history = self.history().filter(|(_, pointer)| is_kept(pointer)).collect();
        Some(Self { action, pointers, raw, history, ..*self })
    }

    /// The event in other coordinates. Its history is mapped too; screen positions stay as they are.
    #[must_use]
    #[doc(alias = "offsetLocation", alias = "transform")]
    pub fn mapped(&self, map: impl Fn(f32, f32) -> (f32, f32)) -> Self {
        let mut event = self.clone();
        for pointer in event.pointers.iter_mut().chain(event.history.iter_mut().map(|(_, pointer)| pointer)) {
            (pointer.x, pointer.y) = map(pointer.x, pointer.y);
        }
        event
    }

    /// The pointers that are still down once this event is over, or all of them for the last lift.
    pub(crate) fn staying(&self) -> impl Iterator<Item = &Pointer> {
        let lifts = |index| self.action == MotionAction::PointerUp(index);
        self.pointers.iter().enumerate().filter(move |(index, _)| !lifts(*index)).map(|(_, pointer)| pointer)
    }

    /// The mean of `value` over the pointers that stay.
    pub(crate) fn mean(&self, value: impl Fn(&Pointer) -> f32) -> f32 {
        self.staying().map(value).sum::<f32>() / self.staying().count().max(1) as f32
    }

    /// The centre of the pointers that stay.
    pub(crate) fn focus(&self) -> (f32, f32) {
        (self.mean(|pointer| pointer.x), self.mean(|pointer| pointer.y))
    }
}

/// The straight-line distance between two positions.
pub(crate) fn distance(a: (f32, f32), b: (f32, f32)) -> f32 {
    (a.0 - b.0).hypot(a.1 - b.1)
}
