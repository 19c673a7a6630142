//! Pinching and spreading.

use smallvec::SmallVec;

use crate::{Gesture, GestureDetector, MotionAction, MotionEvent, ViewConfiguration};

/// What a [`ScaleGestureDetector`] recognised.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are described with their variants")]
pub enum ScaleGesture {
    /// Scaling began about this point.
    Begin { focus_x: f32, focus_y: f32 },
    /// Multiply the scale by `factor`, about this point.
    Scale { factor: f32, focus_x: f32, focus_y: f32 },
    /// Scaling ended. It also ends, and begins again, when a finger joins or leaves.
    End,
}

/// Recognises pinches, and the one-finger "quick scale": a double tap whose second tap drags up or down.
#[derive(Clone, Debug)]
pub struct ScaleGestureDetector {
    configuration: ViewConfiguration,
    /// Finds the double tap of a quick scale.
    taps: Option<GestureDetector>,
    anchor: Option<(f32, f32)>,
    in_progress: bool,
    initial_span: f32,
    previous_span: f32,
}

impl ScaleGestureDetector {
    /// A detector with quick scale on.
    pub fn new(configuration: ViewConfiguration) -> Self {
        Self {
            configuration,
            taps: Some(GestureDetector::new(configuration)),
            anchor: None,
            in_progress: false,
            initial_span: 0.0,
            previous_span: 0.0,
        }
    }

    /// Turns quick scale on or off.
    #[must_use]
    #[doc(alias = "setQuickScaleEnabled")]
    pub fn with_quick_scale(self, enabled: bool) -> Self {
        Self { taps: enabled.then(|| GestureDetector::new(self.configuration)), ..self }
    }

    /// Whether a scale has begun and not ended.
    pub fn is_in_progress(&self) -> bool {
        self.in_progress
    }

    /// The steps of a scale that `event` completes. No step depends on a timer.
    #[doc(alias = "onTouchEvent")]
    pub fn on_touch_event(&mut self, event: &MotionEvent) -> impl Iterator<Item = ScaleGesture> + use<> {
        let mut found = SmallVec::<[ScaleGesture; 3]>::new();
        let double_tap = self.taps.as_mut().and_then(|taps| {
            taps.on_touch_event(event).find_map(|gesture| match gesture {
                Gesture::DoubleTap { x, y } => Some((x, y)),
                _ => None,
            })
        });
        match event.action() {
            MotionAction::Down | MotionAction::Up | MotionAction::Cancel => {
                found.extend(std::mem::take(&mut self.in_progress).then_some(ScaleGesture::End));
                (self.anchor, self.initial_span) = (double_tap, 0.0);
            }
            MotionAction::Move | MotionAction::PointerDown(_) | MotionAction::PointerUp(_) => {
                self.follow(event, |step| found.push(step));
            }
            _ => {}
        }
        found.into_iter()
    }

    fn follow(&mut self, event: &MotionEvent, mut emit: impl FnMut(ScaleGesture)) {
        let (focus_x, focus_y) = self.anchor.unwrap_or_else(|| event.focus());
        let span_x = 2.0 * event.mean(|pointer| (pointer.x - focus_x).abs());
        let span_y = 2.0 * event.mean(|pointer| (pointer.y - focus_y).abs());
        let slop = 2.0 * self.configuration.touch_slop() as f32;
        let (span, min_span) = match self.anchor {
            Some(_) => (span_y, slop),
            None => (span_x.hypot(span_y), self.configuration.min_scaling_span() as f32),
        };
        let fingers_changed = event.action() != MotionAction::Move;
        let was_in_progress = self.in_progress;
        if self.in_progress && self.anchor.is_none() && (span < min_span || fingers_changed) {
            emit(ScaleGesture::End);
            (self.in_progress, self.initial_span) = (false, span);
        }
        if fingers_changed {
            (self.initial_span, self.previous_span) = (span, span);
        }
        if !self.in_progress
            && span >= min_span
            && (was_in_progress || (span - self.initial_span).abs() > slop)
        {
            emit(ScaleGesture::Begin { focus_x, focus_y });
            (self.in_progress, self.previous_span) = (true, span);
        }
        if self.in_progress && !fingers_changed {
            emit(ScaleGesture::Scale { factor: self.factor(span, slop, event.y()), focus_x, focus_y });
            self.previous_span = span;
        }
    }

    fn factor(&self, span: f32, slop: f32, y: f32) -> f32 {
        let ratio = span / self.previous_span;
        match self.anchor {
            // Near the anchor the ratio of spans is all noise.
            Some(_) if self.previous_span <= slop => 1.0,
            // Dragging down enlarges, at half the rate of a pinch.
            Some(anchor) if y < anchor.1 => 1.0 - (ratio - 1.0) / 2.0,
            Some(_) => 1.0 + (ratio - 1.0) / 2.0,
            None => ratio,
        }
    }
}
