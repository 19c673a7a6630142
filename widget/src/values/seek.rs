//! A bar with a thumb to drag.

use viewloom_graphics::{Canvas, Color, LayoutDirection, Paint, Rect, RectF, Size};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Axis, DrawCx, Edit, EventCx, FromAttributes, KeyResponse, MAX_SIZE, MeasureCx, MeasureSpec,
    Measured, ScrollMetrics, View, ViewNode,
};

use super::slide::{Slide, key_step, metrics};
use super::{HasValue, ProgressBar, report};
use crate::paints::Palette;
use crate::stale::Stale;

/// How many presses of a key cross the bar, unless the app says otherwise.
const KEY_STEPS: i64 = 20;
const HALO_DP: f32 = 16.0;

/// A [`ProgressBar`] whose amount the user sets, by touch or with Left and Right. It derefs to one.
///
/// Listen with [`on_value_change`](crate::ValueCx::on_value_change), and for
/// [`TrackingChanged`](crate::events::TrackingChanged).
#[doc(alias("AbsSeekBar", "Slider"))]
#[derive(Debug)]
pub struct SeekBar {
    bar: ProgressBar,
    thumb: Option<Box<dyn Drawable>>,
    /// How far the thumb reaches past the track's ends; by default half its width.
    thumb_offset: Option<i32>,
    tick_mark: Option<Box<dyn Drawable>>,
    key_increment: Option<i32>,
    halo: (Color, i32),
    slide: Slide,
    reported: i32,
}

deref!(SeekBar.bar: ProgressBar);

impl HasValue for SeekBar {
    type Value = i32;
}

fn size_of(drawable: &Option<Box<dyn Drawable>>) -> Size {
    let size = drawable.as_ref().and_then(|drawable| drawable.intrinsic_size()).unwrap_or_default();
    Size::new(size.width.clamp(0, MAX_SIZE), size.height.clamp(0, MAX_SIZE))
}

impl SeekBar {
    /// Sets the thumb, or takes it away.
    #[doc(alias = "setThumb")]
    pub fn set_thumb(&mut self, thumb: Option<Box<dyn Drawable>>) {
        self.thumb = thumb;
        self.bar.stale.raise(Stale::Layout);
    }

    /// Sets how much a key changes the amount. By default that is a twentieth of the range.
    #[doc(alias = "setKeyProgressIncrement")]
    pub fn set_key_progress_increment(&mut self, increment: i32) {
        self.key_increment = Some(increment.saturating_abs());
    }

    fn span(&self) -> i64 {
        i64::from(self.bar.range().1) - i64::from(self.bar.range().0)
    }

    fn choose(&mut self, cx: &mut EventCx<'_>, amount: i64) -> bool {
        self.bar.set_progress(amount.clamp(i32::MIN.into(), i32::MAX.into()) as i32);
        self.bar.on_edited(cx);
        report(cx, &mut self.reported, self.bar.progress(), true)
    }
}

impl FromAttributes for SeekBar {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::seekBarStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let bar = ProgressBar::from_attributes(attrs);
        let tint = attrs.color(attr::thumbTint).unwrap_or(Palette::of(attrs).accent);
        Self {
            reported: bar.progress(),
            bar,
            thumb: attrs.tinted_drawable(attr::thumb, attr::thumbTint, attr::thumbTintMode),
            thumb_offset: attrs
                .pixel_offset(attr::thumbOffset)
                .map(|offset| offset.clamp(-MAX_SIZE, MAX_SIZE)),
            tick_mark: attrs.tinted_drawable(attr::tickMark, attr::tickMarkTint, attr::tickMarkTintMode),
            key_increment: None,
            halo: (tint.scale_alpha(0.24), attrs.context().dp(HALO_DP)),
            slide: Slide::Idle,
        }
    }
}

impl View for SeekBar {
    base!(bar);

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.bar.on_edited(cx);
        report(cx, &mut self.reported, self.bar.progress(), false);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let bar = self.bar.on_measure(cx, width, height);
        let thumb = size_of(&self.thumb).height + cx.padding().vertical();
        Measured::new(bar.width(), height.resolve(bar.height().max(thumb).max(2 * self.halo.1)))
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (room, thumb, is_rtl) =
            (cx.content_bounds(), size_of(&self.thumb), cx.layout_direction() == LayoutDirection::Rtl);
        let centred = |left: i32, size: Size| {
            Rect::from_xywh(left, room.top + (room.height() - size.height) / 2, size.width, size.height)
        };
        let thickness = self.bar.max_height().min(room.height());
        self.bar.draw_track(cx, canvas, centred(room.left, Size::new(room.width(), thickness)));
        let (tick, span) = (size_of(&self.tick_mark), self.span());
        // Marks that would touch say nothing.
        if let Some(mark) = self
            .tick_mark
            .as_deref_mut()
            .filter(|_| span > 0 && span * i64::from(tick.width.max(1)) < room.width().into())
        {
            mark.set_state(cx.state());
            for step in 0..=span {
                let x = room.left + (i64::from(room.width()) * step / span) as i32;
                // Those at the ends move in a little, clear of the track's round caps.
                let left = (x - tick.width / 2)
                    .min(room.right - tick.width - thickness / 3)
                    .max(room.left + thickness / 3);
                mark.draw(canvas, centred(left, tick));
            }
        }
        let offset = self.thumb_offset.unwrap_or(thumb.width / 2);
        let share = if is_rtl { 1.0 - self.bar.shown() } else { self.bar.shown() };
        let bounds = centred(
            room.left - offset + ((room.width() - thumb.width + 2 * offset) as f32 * share).round() as i32,
            thumb,
        );
        if cx.is_pressed() || cx.is_focused() {
            canvas.draw_circle(RectF::from(bounds).center(), self.halo.1 as f32, &Paint::fill(self.halo.0));
        }
        if let Some(thumb) = self.thumb.as_deref_mut() {
            thumb.set_state(cx.state());
            cx.draw_drawable(canvas, thumb, bounds);
        }
    }

    fn scroll_metrics(&self, view: &ViewNode, axis: Axis) -> ScrollMetrics {
        metrics(view.is_enabled(), axis)
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let mut slide = self.slide;
        let handled = slide.follow(cx, event, cx.content_bounds(), |cx, share| {
            self.choose(
                cx,
                i64::from(self.bar.range().0) + (self.span() as f64 * f64::from(share)).round() as i64,
            );
        });
        self.slide = slide;
        handled
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        let increment =
            self.key_increment.map_or(((self.span() + KEY_STEPS / 2) / KEY_STEPS).max(1), i64::from);
        let amount =
            key_step(cx, event).map(|step| i64::from(self.bar.progress()) + i64::from(step) * increment);
        // At an end the key moves the focus on.
        if amount.is_some_and(|amount| self.choose(cx, amount)) {
            KeyResponse::Consumed
        } else {
            cx.default_key_down(event)
        }
    }
}
