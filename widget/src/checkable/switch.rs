//! A thumb that slides along a track.

use std::time::Duration;

use viewloom_graphics::motion::Interpolator;
use viewloom_graphics::{Canvas, Gravity, LayoutDirection, Rect, Size};
use viewloom_input::{MotionAction, MotionEvent, VelocityTracker};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Change, DrawCx, EventCx, FromAttributes, MAX_SIZE, MeasureCx, MeasureSpec, Measured, View,
    ViewNode,
};

use super::CompoundButton;
use super::mark::{Mark, beside};

const SLIDE: Duration = Duration::from_millis(160);

#[derive(Debug)]
enum Thumb {
    Resting,
    Sliding {
        from: f32,
        to: f32,
        since: Duration,
    },
    /// A finger took hold of it at this x, when it was this far along.
    Dragged {
        x: f32,
        from: f32,
    },
}

/// A label with a thumb at its end, which is tapped or dragged on and off. It derefs to a [`CompoundButton`].
#[derive(Debug)]
pub struct Switch {
    button: CompoundButton,
    track: Mark,
    thumb: Mark,
    min_width: i32,
    gap: i32,
    /// From 0, off, to 1, on.
    progress: f32,
    motion: Thumb,
    /// Where a finger that may yet drag landed.
    touched_at: Option<f32>,
    velocity: VelocityTracker,
}

checkable!(Switch.button: CompoundButton, bool);

/// 1 if moving right turns the switch on, and otherwise -1.
fn towards_on(view: &ViewNode) -> f32 {
    if view.layout_direction() == LayoutDirection::Rtl { -1.0 } else { 1.0 }
}

impl Switch {
    /// Sets the picture that slides.
    #[doc(alias = "setThumbDrawable")]
    pub fn set_thumb_drawable(&mut self, drawable: Option<Box<dyn Drawable>>) {
        self.thumb.set(drawable);
    }

    /// Sets the picture that the thumb slides along.
    #[doc(alias = "setTrackDrawable")]
    pub fn set_track_drawable(&mut self, drawable: Option<Box<dyn Drawable>>) {
        self.track.set(drawable);
    }

    /// The size of track and thumb together.
    fn size(&self) -> Size {
        let (track, thumb) = (self.track.size(), self.thumb.size());
        let width = if track.width > thumb.width { track.width } else { 2 * thumb.width };
        Size::new(width.max(self.min_width), track.height.max(thumb.height))
    }

    fn travel(&self) -> f32 {
        (self.size().width - self.thumb.size().width).max(1) as f32
    }

    /// Sends the thumb to where it belongs: at once if nobody can have seen it elsewhere.
    fn follow(&mut self, cx: &mut EventCx<'_>) {
        self.track.follow(cx);
        self.thumb.follow(cx);
        let goal = f32::from(self.is_checked());
        match self.motion {
            _ if !cx.is_attached() || cx.size() == Size::default() => {
                (self.progress, self.motion) = (goal, Thumb::Resting)
            }
            Thumb::Dragged { .. } => {}
            Thumb::Sliding { to, .. } if to == goal => {}
            _ if self.progress == goal => self.motion = Thumb::Resting,
            _ => {
                self.motion = Thumb::Sliding { from: self.progress, to: goal, since: cx.now() };
                cx.request_frame();
            }
        }
    }

    fn is_on_track(&self, cx: &EventCx<'_>, x: f32) -> bool {
        let content = cx.content_bounds();
        let from_end = if towards_on(cx) > 0.0 { content.right as f32 - x } else { x - content.left as f32 };
        from_end <= (self.size().width + cx.view_configuration().touch_slop()) as f32
    }

    fn start_drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        self.motion = Thumb::Dragged { x: event.x(), from: self.progress };
        // The press ends, so that letting go does not click as well.
        cx.default_touch_event(&event.clone().with_action(MotionAction::Cancel));
        let own = cx.handle();
        cx.ui().request_disallow_intercept_touch_event(own, true);
    }

    fn end_drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        self.motion = Thumb::Resting;
        if event.action() == MotionAction::Up && cx.is_enabled() {
            let speed = event.pointers().first().map_or(0.0, |finger| self.velocity.velocity(finger.id).0);
            let flung = speed.abs() > cx.view_configuration().min_fling_velocity();
            self.button.set_checked(if flung { speed * towards_on(cx) > 0.0 } else { self.progress > 0.5 });
        }
        self.on_edited(cx);
    }
}

impl FromAttributes for Switch {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::switchStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let button = CompoundButton::from_attributes(attrs);
        let length = |attr| attrs.pixel_size(attr).unwrap_or(0).clamp(0, MAX_SIZE);
        Self {
            progress: f32::from(button.is_checked()),
            button,
            track: Mark::from_attributes(attrs, [attr::track, attr::trackTint, attr::trackTintMode]),
            thumb: Mark::from_attributes(attrs, [attr::thumb, attr::thumbTint, attr::thumbTintMode]),
            min_width: length(attr::switchMinWidth),
            gap: length(attr::switchPadding),
            motion: Thumb::Resting,
            touched_at: None,
            velocity: VelocityTracker::default(),
        }
    }
}

impl View for Switch {
    base!(button);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.button.on_edited(cx);
        self.follow(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        self.button.on_change(cx, change);
        self.follow(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let size = self.size();
        self.button.end_width = size.width + if self.text().is_empty() { 0 } else { self.gap };
        let least = height.resolve(size.height + cx.padding().vertical());
        let measured = self.button.on_measure(cx, width, height);
        if measured.height() < least {
            self.button.on_measure(cx, width, MeasureSpec::Exactly(least))
        } else {
            measured
        }
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let whole = beside(self, cx, self.size(), Gravity::END, cx.content_bounds());
        let level = |left: i32, width: i32, own: Size| {
            let height = if own.height > 0 { own.height } else { whole.height() };
            Rect::from_xywh(left, whole.top + (whole.height() - height) / 2, width, height)
        };
        let from_left = if towards_on(cx) > 0.0 { self.progress } else { 1.0 - self.progress };
        let (left, thumb) = (whole.left + (from_left * self.travel()).round() as i32, self.thumb.size());
        self.track.draw(cx, canvas, level(whole.left, whole.width(), self.track.size()));
        self.thumb.draw(cx, canvas, level(left, thumb.width, thumb));
        self.button.on_draw(cx, canvas);
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        let Thumb::Sliding { from, to, since } = self.motion else { return };
        let elapsed = cx.now().saturating_sub(since);
        if elapsed < SLIDE {
            self.progress = from
                + (to - from) * Interpolator::FAST_OUT_SLOW_IN.interpolate(elapsed.div_duration_f32(SLIDE));
            cx.request_frame();
        } else {
            (self.progress, self.motion) = (to, Thumb::Resting);
        }
        cx.invalidate();
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if event.action() == MotionAction::Down {
            self.velocity.clear();
            self.touched_at =
                Some(event.x()).filter(|x| cx.is_enabled() && cx.is_clickable() && self.is_on_track(cx, *x));
        }
        self.velocity.add_movement(event);
        let slop = cx.view_configuration().touch_slop() as f32;
        match (event.action(), &self.motion) {
            (MotionAction::Up | MotionAction::Cancel, Thumb::Dragged { .. }) => self.end_drag(cx, event),
            (_, Thumb::Dragged { x, from }) => {
                self.progress = (from + (event.x() - x) * towards_on(cx) / self.travel()).clamp(0.0, 1.0);
                cx.invalidate();
            }
            (MotionAction::Move, _) if self.touched_at.is_some_and(|x| (event.x() - x).abs() > slop) => {
                self.start_drag(cx, event)
            }
            _ => return self.button.on_touch_event(cx, event),
        }
        true
    }
}
