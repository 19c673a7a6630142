//! Scrollbars: indicators that appear when a view scrolls, and then fade.

use std::time::Duration;

use viewloom_graphics::{Canvas, LayoutDirection, Rect};

use crate::drawable::Drawable;
use crate::handle::ViewKey;
use crate::spec::clamp_size;
use crate::{Axis, Ui, ViewNode};

/// How much content a view has along one axis, and which part of it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScrollMetrics {
    /// The length of all the content.
    pub range: i32,
    /// The length that shows.
    pub extent: i32,
    /// Where that starts.
    pub offset: i32,
}

impl ScrollMetrics {
    /// The three may be in any unit, so long as it is the same.
    pub fn new(range: i32, extent: i32, offset: i32) -> Self {
        Self { range, extent, offset }
    }

    /// Where the thumb starts on a track, and its length; none if everything shows.
    fn thumb(self, track: i32, thickness: i32) -> Option<(i32, i32)> {
        let [range, extent, offset] = [self.range, self.extent, self.offset].map(f64::from);
        (self.extent > 0 && self.range > self.extent).then(|| {
            let length = ((f64::from(track) * extent / range).round() as i32).max(2 * thickness).min(track);
            let start = f64::from(track - length) * (offset / (range - extent)).clamp(0.0, 1.0);
            (start.round() as i32, length)
        })
    }
}

#[derive(Debug)]
struct Bar {
    axis: Axis,
    thumb: Box<dyn Drawable>,
    track: Option<Box<dyn Drawable>>,
}

/// A view's scrollbars. They only show where it is scrolled to, and cannot be dragged.
#[derive(Debug)]
pub struct Scrollbars {
    bars: Vec<Bar>,
    thickness: i32,
    /// How long they stay after a scroll, and how long they then take to fade.
    fade: Option<(Duration, Duration)>,
    outside_padding: bool,
    awakened: Option<Duration>,
}

impl Scrollbars {
    /// How long they stay after a scroll, unless told otherwise.
    pub(crate) const DELAY: Duration = Duration::from_millis(300);
    pub(crate) const FADE: Duration = Duration::from_millis(250);

    /// No bars yet, `thickness` pixels thick, which fade when the view is at rest.
    pub fn new(thickness: i32) -> Self {
        let fade = Some((Self::DELAY, Self::FADE));
        Self {
            bars: Vec::new(),
            thickness: clamp_size(thickness),
            fade,
            outside_padding: false,
            awakened: None,
        }
    }

    /// Adds the bar for one axis.
    pub fn with_bar(
        mut self,
        axis: Axis,
        thumb: impl Into<Box<dyn Drawable>>,
        track: Option<Box<dyn Drawable>>,
    ) -> Self {
        self.bars.retain(|bar| bar.axis != axis);
        self.bars.push(Bar { axis, thumb: thumb.into(), track });
        self
    }

    /// Sets how long they stay after a scroll, and how long they then take to fade.
    pub fn with_fade(self, delay: Duration, duration: Duration) -> Self {
        Self { fade: Some((delay, duration)), ..self }
    }

    /// Keeps them visible.
    #[doc(alias = "setScrollbarFadingEnabled")]
    pub fn without_fade(self) -> Self {
        Self { fade: None, ..self }
    }

    /// Puts them at the view's edge, instead of inside its padding.
    #[doc(alias = "scrollbarStyle")]
    pub fn outside_padding(self, outside: bool) -> Self {
        Self { outside_padding: outside, ..self }
    }

    fn track(&self, view: &ViewNode, axis: Axis) -> Rect {
        let Rect { left, top, right, bottom } =
            if self.outside_padding { view.bounds() } else { view.content_bounds() };
        match (axis, view.layout_direction()) {
            (Axis::Horizontal, _) => Rect::new(left, bottom - self.thickness, right, bottom),
            (Axis::Vertical, LayoutDirection::Ltr) => Rect::new(right - self.thickness, top, right, bottom),
            (Axis::Vertical, LayoutDirection::Rtl) => Rect::new(left, top, left + self.thickness, bottom),
        }
    }

    /// Their opacity at `now`, and when that next changes.
    fn opacity(&self, now: Duration) -> (u8, Option<Duration>) {
        let Some((delay, duration)) = self.fade else { return (u8::MAX, None) };
        let Some(start) = self.awakened.map(|at| at.saturating_add(delay)) else { return (0, None) };
        match now.checked_sub(start) {
            None => (u8::MAX, Some(start)),
            Some(gone) if gone < duration => {
                (255 - (255.0 * gone.div_duration_f32(duration)) as u8, Some(now))
            }
            Some(_) => (0, None),
        }
    }
}

impl ViewNode {
    pub(super) fn scrollbar_tracks(&self) -> impl Iterator<Item = Rect> {
        let scrollbars = self.extras.as_ref().and_then(|extras| extras.scrollbars.as_deref());
        scrollbars.into_iter().flat_map(|own| own.bars.iter().map(|bar| own.track(self, bar.axis)))
    }
}

impl Ui {
    fn take_scrollbars(&mut self, key: ViewKey) -> Option<Box<Scrollbars>> {
        self.nodes[key].extras.as_mut()?.scrollbars.take()
    }

    pub(crate) fn awaken_scrollbars(&mut self, key: ViewKey) {
        let Some(mut scrollbars) = self.take_scrollbars(key) else { return };
        scrollbars.awakened = Some(self.now());
        for bar in &scrollbars.bars {
            self.invalidate_rect(key, scrollbars.track(&self.nodes[key], bar.axis));
        }
        self.nodes[key].extras_mut().scrollbars = Some(scrollbars);
    }

    pub(super) fn scroll_metrics(&self, key: ViewKey, axis: Axis) -> Option<ScrollMetrics> {
        let node = &self.nodes[key];
        Some(node.widget.as_ref()?.scroll_metrics(node, axis))
    }

    pub(super) fn draw_scrollbars(&mut self, key: ViewKey, canvas: &mut Canvas<'_>) {
        let Some(mut scrollbars) = self.take_scrollbars(key) else { return };
        let (alpha, next_change) = scrollbars.opacity(self.frame_time);
        for index in (0..scrollbars.bars.len()).filter(|_| alpha > 0) {
            let axis = scrollbars.bars[index].axis;
            let track = scrollbars.track(&self.nodes[key], axis);
            let room = axis.pick(track.width(), track.height());
            let metrics = self.scroll_metrics(key, axis);
            let Some((start, length)) = metrics.and_then(|metrics| metrics.thumb(room, scrollbars.thickness))
            else {
                continue;
            };
            let thumb = axis.pick(
                Rect::from_xywh(track.left + start, track.top, length, track.height()),
                Rect::from_xywh(track.left, track.top + start, track.width(), length),
            );
            let bar = &mut scrollbars.bars[index];
            for (drawable, bounds) in bar.track.iter_mut().zip([track]).chain([(&mut bar.thumb, thumb)]) {
                drawable.set_alpha(alpha);
                drawable.draw(canvas, bounds);
            }
            if let Some(due) = next_change {
                self.redraw_at(key, Some(track), due);
            }
        }
        self.nodes[key].extras_mut().scrollbars = Some(scrollbars);
    }
}
