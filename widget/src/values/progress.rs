//! How far some work has come.

use std::time::Duration;

use viewloom_context::Bundle;
use viewloom_graphics::{BlendMode, Canvas, Gravity, LayoutDirection, Rect, Size};
use viewloom_resources::android::{attr, id};
use viewloom_resources::{AttrId, ColorStateList};
use viewloom_view::drawable::{Drawable, MAX_LEVEL};
use viewloom_view::{
    Attributes, Change, Description, DrawCx, EventCx, FromAttributes, MAX_SIZE, MeasureCx, MeasureSpec,
    Measured, View, ViewNode,
};

use super::track::{layer, read_track, tint_layer};
use crate::glide::Glide;
use crate::stale::Stale;

/// How long the moving part of a bar with no amount takes to cross it.
const SWEEP: Duration = Duration::from_millis(1400);

/// A bar that fills up, or a spinner that turns, as its style says. Its amounts are always within its range.
#[derive(Debug)]
pub struct ProgressBar {
    min: i32,
    max: i32,
    progress: i32,
    secondary: i32,
    indeterminate: bool,
    only_indeterminate: bool,
    track: Option<Box<dyn Drawable>>,
    spinner: Option<Box<dyn Drawable>>,
    /// How long the spinner's level takes to rise, and whether it then falls again.
    round: (Duration, bool),
    most: Size,
    shown: Glide,
    glides: bool,
    pub(super) stale: Stale,
}

impl ProgressBar {
    /// The amount.
    #[doc(alias = "getProgress")]
    pub fn progress(&self) -> i32 {
        self.progress
    }

    /// The lesser amount that shows behind it.
    #[doc(alias = "getSecondaryProgress")]
    pub fn secondary_progress(&self) -> i32 {
        self.secondary
    }

    /// The least and the greatest amount: 0 and 100 by default.
    #[doc(alias("getMin", "getMax"))]
    pub fn range(&self) -> (i32, i32) {
        (self.min, self.max)
    }

    /// Sets the amount.
    #[doc(alias = "setProgress")]
    pub fn set_progress(&mut self, progress: i32) {
        let progress = progress.clamp(self.min, self.max);
        if std::mem::replace(&mut self.progress, progress) != progress {
            self.stale.raise(Stale::Pixels);
        }
    }

    /// Sets the amount, and has the bar glide there.
    pub fn animate_progress(&mut self, progress: i32) {
        self.set_progress(progress);
        self.glides = true;
    }

    /// Sets a second amount, such as how much has been buffered.
    #[doc(alias = "setSecondaryProgress")]
    pub fn set_secondary_progress(&mut self, progress: i32) {
        self.secondary = progress.clamp(self.min, self.max);
        self.stale.raise(Stale::Pixels);
    }

    /// Sets the least and the greatest amount. A `max` below `min` is raised to it.
    #[doc(alias("setMin", "setMax"))]
    pub fn set_range(&mut self, min: i32, max: i32) {
        let has_secondary = self.secondary > self.min;
        (self.min, self.max) = (min, max.max(min));
        self.set_progress(self.progress);
        self.set_secondary_progress(if has_secondary { self.secondary } else { min });
    }

    /// Whether it shows only that work is going on, and no amount. A spinner always does.
    #[doc(alias = "setIndeterminate")]
    pub fn set_indeterminate(&mut self, indeterminate: bool) {
        self.indeterminate = indeterminate || self.only_indeterminate;
        self.stale.raise(Stale::Layout);
    }

    /// Sets the bar: a drawable that shows a level, or layers with the ids `background`, `secondaryProgress`
    /// and `progress`.
    #[doc(alias = "setProgressDrawable")]
    pub fn set_progress_drawable(&mut self, drawable: impl Into<Box<dyn Drawable>>) {
        self.track = Some(drawable.into());
        self.stale.raise(Stale::Layout);
    }

    /// Colours the filled part.
    #[doc(alias = "setProgressTintList")]
    pub fn set_progress_tint(&mut self, tint: Option<ColorStateList>) {
        if let Some(track) = self.track.as_deref_mut() {
            tint_layer(track, id::progress, tint, BlendMode::SrcIn);
        }
        self.stale.raise(Stale::Pixels);
    }

    fn share(&self, amount: i32) -> f32 {
        ((f64::from(amount) - f64::from(self.min)) / (f64::from(self.max) - f64::from(self.min)).max(1.0))
            as f32
    }

    /// How full it is drawn, from 0 to 1.
    pub(super) fn shown(&self) -> f32 {
        self.shown.value
    }

    pub(super) fn max_height(&self) -> i32 {
        self.most.height
    }

    /// Fills the track for the view's direction, and draws it.
    pub(super) fn draw_track(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>, bounds: Rect) {
        let level = |share: f32| (share * f32::from(MAX_LEVEL) + 0.5) as u16;
        let amounts = [self.share(self.secondary), self.shown.value]
            .map(|share| if self.indeterminate { 0 } else { level(share) });
        let Some(track) = self.track.as_deref_mut() else { return };
        track.set_state(cx.state());
        let saved = canvas.save();
        if cx.layout_direction() == LayoutDirection::Rtl {
            canvas.translate((bounds.left + bounds.right) as f32, 0.0);
            canvas.scale(-1.0, 1.0);
        }
        layer(track, id::secondaryProgress).map(|layer| layer.set_level(amounts[0]));
        if layer(track, id::progress).map(|layer| layer.set_level(amounts[1])).is_none() {
            track.set_level(amounts[1]);
        }
        cx.draw_drawable(canvas, track, bounds);
        if let Some(runner) = layer(track, id::progress).filter(|_| self.indeterminate) {
            let t = phase(cx.frame_time(), SWEEP);
            let edge = |share: f32| bounds.left + (bounds.width() as f32 * share.clamp(0.0, 1.0)) as i32;
            runner.set_level(MAX_LEVEL);
            runner.draw(
                canvas,
                Rect::new(edge(t * t * 1.2 - 0.1), bounds.top, edge(t * 1.4 + 0.1), bounds.bottom),
            );
            cx.redraw_at(cx.frame_time());
        }
        canvas.restore_to_count(saved);
    }
}

fn phase(now: Duration, period: Duration) -> f32 {
    (now.as_nanos() % period.as_nanos().max(1)) as f32 / period.as_nanos().max(1) as f32
}

impl FromAttributes for ProgressBar {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::progressBarStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let only_indeterminate = attrs.bool(attr::indeterminateOnly).unwrap_or(false);
        let most = |attr| attrs.pixel_size(attr).unwrap_or(MAX_SIZE).clamp(0, MAX_SIZE);
        let round =
            Duration::from_millis(attrs.int(attr::indeterminateDuration).unwrap_or(3000).max(1) as u64);
        let mut bar = Self {
            min: 0,
            max: 0,
            progress: 0,
            secondary: 0,
            indeterminate: attrs.bool(attr::indeterminate).unwrap_or(false) | only_indeterminate,
            only_indeterminate,
            track: read_track(attrs),
            spinner: attrs.tinted_drawable(
                attr::indeterminateDrawable,
                attr::indeterminateTint,
                attr::indeterminateTintMode,
            ),
            round: (round, attrs.int(attr::indeterminateBehavior) == Some(2)),
            most: Size::new(most(attr::maxWidth), most(attr::maxHeight)),
            shown: Glide::default(),
            glides: false,
            stale: Stale::Nothing,
        };
        bar.set_range(attrs.int(attr::min).unwrap_or(0), attrs.int(attr::max).unwrap_or(100));
        bar.set_progress(attrs.int(attr::progress).unwrap_or(bar.min));
        bar.set_secondary_progress(attrs.int(attr::secondaryProgress).unwrap_or(bar.min));
        (bar.shown, bar.stale) = (Glide::at(bar.share(bar.progress)), Stale::Nothing);
        bar
    }
}

impl View for ProgressBar {
    fn describe(&self) -> Description {
        if self.indeterminate {
            Description::default()
        } else {
            Description::of_text(self.progress.to_string(), Vec::new())
        }
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if std::mem::take(&mut self.glides) {
            self.shown.aim(cx, self.share(self.progress));
        } else if self.stale != Stale::Nothing {
            self.shown = Glide::at(self.share(self.progress));
        }
        self.stale.request(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::State {
            cx.invalidate();
        }
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        if self.shown.advance(cx) {
            cx.invalidate();
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let drawable = self.spinner.as_ref().filter(|_| self.indeterminate).or(self.track.as_ref());
        let own = drawable.and_then(|drawable| drawable.intrinsic_size()).unwrap_or_default();
        let (least, padding) = (cx.minimum_size(), cx.padding());
        Measured::new(
            width.resolve(own.width.min(self.most.width).max(least.width) + padding.horizontal()),
            height.resolve(own.height.min(self.most.height).max(least.height) + padding.vertical()),
        )
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (room, now) = (cx.content_bounds(), cx.frame_time());
        let Some(spinner) = self.spinner.as_deref_mut().filter(|_| self.indeterminate) else {
            return self.draw_track(cx, canvas, room);
        };
        spinner.set_state(cx.state());
        if !spinner.set_running(true) {
            let (round, cycles) = self.round;
            let t = if cycles { 1.0 - (2.0 * phase(now, round * 2) - 1.0).abs() } else { phase(now, round) };
            spinner.set_level((t * f32::from(MAX_LEVEL)) as u16);
        }
        // A spinner keeps its proportions.
        let own = spinner.intrinsic_size().filter(|size| self.only_indeterminate && !size.is_empty());
        let size = own.map_or(room.size(), |own| {
            let scale =
                (room.width() as f32 / own.width as f32).min(room.height() as f32 / own.height as f32);
            Size::new((own.width as f32 * scale).round() as i32, (own.height as f32 * scale).round() as i32)
        });
        let bounds = Gravity::CENTER.apply(size, room, cx.layout_direction());
        let due = spinner.animate(now);
        spinner.draw(canvas, bounds);
        cx.redraw_rect_at(bounds, due.unwrap_or(now));
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("progress", self.progress);
        state.put("secondary", self.secondary);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.set_progress(state.get("progress").unwrap_or(self.progress));
        self.set_secondary_progress(state.get("secondary").unwrap_or(self.secondary));
    }
}
