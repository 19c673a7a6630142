//! A row of stars.

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, LayoutDirection, Rect, Size};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::AttrId;
use viewloom_resources::android::{attr, id};
use viewloom_view::drawable::{Drawable, MAX_LEVEL};
use viewloom_view::{
    Attributes, Axis, Change, Description, DrawCx, EventCx, FromAttributes, KeyResponse, MeasureCx,
    MeasureSpec, Measured, ScrollMetrics, View, ViewNode,
};

use super::slide::{Slide, key_step, metrics};
use super::track::{layer, read_track};
use super::{HasValue, report};
use crate::stale::Stale;

const MAX_STARS: u32 = 1000;

/// A rating in stars, which the user sets by touch or with Left and Right unless it is an indicator.
///
/// Listen with [`on_value_change`](crate::ValueCx::on_value_change).
#[derive(Debug)]
pub struct RatingBar {
    /// One star, with the layers of a progress bar.
    star: Option<Box<dyn Drawable>>,
    stars: u32,
    step: f32,
    rating: f32,
    reported: f32,
    is_indicator: bool,
    /// What `is_indicator` was when the view was made focusable or not.
    focusable_for: Option<bool>,
    slide: Slide,
    stale: Stale,
}

impl HasValue for RatingBar {
    type Value = f32;
}

impl RatingBar {
    /// How many stars are filled.
    #[doc(alias = "getRating")]
    pub fn rating(&self) -> f32 {
        self.rating
    }

    /// Fills stars, to the nearest step and no more than there are.
    #[doc(alias = "setRating")]
    pub fn set_rating(&mut self, rating: f32) {
        self.rating = ((rating / self.step).round() * self.step).max(0.0).min(self.stars as f32);
        self.stale.raise(Stale::Pixels);
    }

    /// Sets how many stars there are, from 1 to 1,000.
    #[doc(alias = "setNumStars")]
    pub fn set_num_stars(&mut self, stars: u32) {
        self.stars = stars.clamp(1, MAX_STARS);
        self.set_rating(self.rating);
        self.stale.raise(Stale::Layout);
    }

    /// Sets the least difference between two ratings: half a star by default. One that is not above 0 is ignored.
    #[doc(alias = "setStepSize")]
    pub fn set_step_size(&mut self, step: f32) {
        if step > 0.0 {
            self.step = step.clamp(1e-3, MAX_STARS as f32);
            self.set_rating(self.rating);
        }
    }

    /// Whether it only shows the rating.
    #[doc(alias = "setIsIndicator")]
    pub fn set_is_indicator(&mut self, is_indicator: bool) {
        self.is_indicator = is_indicator;
    }

    /// The size of a star of this height.
    fn star_size(&self, height: i32) -> Size {
        let own = self.star.as_ref().and_then(|star| star.intrinsic_size()).filter(|size| !size.is_empty());
        let ratio = own.map_or(1.0, |own| own.width as f32 / own.height as f32);
        Size::new(((height as f32 * ratio) as i32).min(1 << 16), height)
    }

    /// Where the stars are: at the start, and smaller if they would not fit.
    fn row(&self, view: &ViewNode) -> Rect {
        let room = view.content_bounds();
        let natural = self.star_size(view.minimum_size().height.max(1).min(room.height()));
        let each = natural.width.min(room.width() / self.stars as i32).max(0);
        let height = (natural.height as f32 * each as f32 / natural.width.max(1) as f32) as i32;
        let width = each * self.stars as i32;
        let left =
            if view.layout_direction() == LayoutDirection::Rtl { room.right - width } else { room.left };
        Rect::from_xywh(left, room.top + (room.height() - height) / 2, width, height)
    }

    fn choose(&mut self, cx: &mut EventCx<'_>, rating: f32) -> bool {
        self.set_rating(rating);
        self.stale.request(cx);
        report(cx, &mut self.reported, self.rating, true)
    }
}

impl FromAttributes for RatingBar {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::ratingBarStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut bar = Self {
            star: read_track(attrs),
            stars: 5,
            step: 0.5,
            rating: 0.0,
            reported: 0.0,
            is_indicator: attrs.bool(attr::isIndicator).unwrap_or(false),
            focusable_for: attrs
                .bool(attr::focusable)
                .map(|_| attrs.bool(attr::isIndicator).unwrap_or(false)),
            slide: Slide::Idle,
            stale: Stale::Nothing,
        };
        attrs.int(attr::numStars).inspect(|stars| bar.set_num_stars((*stars).max(0) as u32));
        attrs.float(attr::stepSize).inspect(|step| bar.set_step_size(*step));
        attrs.float(attr::rating).inspect(|rating| bar.set_rating(*rating));
        bar.reported = bar.rating;
        bar
    }
}

impl View for RatingBar {
    fn describe(&self) -> Description {
        Description::of_text(self.rating.to_string(), Vec::new())
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if self.focusable_for.replace(self.is_indicator) != Some(self.is_indicator) {
            cx.edit().set_focusable(!self.is_indicator);
        }
        self.stale.request(cx);
        report(cx, &mut self.reported, self.rating, false);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::Inflated => self.on_edited(cx),
            Change::State => cx.invalidate(),
            _ => {}
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (star, padding) = (self.star_size(cx.minimum_size().height), cx.padding());
        Measured::new(
            width.resolve(star.width * self.stars as i32 + padding.horizontal()),
            height.resolve(star.height + padding.vertical()),
        )
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (row, is_rtl) = (self.row(cx), cx.layout_direction() == LayoutDirection::Rtl);
        let (each, Some(star)) = (row.width() / self.stars as i32, self.star.as_deref_mut()) else { return };
        star.set_state(cx.state());
        star.set_level(MAX_LEVEL);
        for index in 0..self.stars as i32 {
            let left = if is_rtl { row.right - (index + 1) * each } else { row.left + index * each };
            let cell = Rect::from_xywh(left, row.top, each, row.height());
            let filled = ((self.rating - index as f32).clamp(0.0, 1.0) * each as f32).round() as i32;
            let full = Rect::from_xywh(
                if is_rtl { cell.right - filled } else { left },
                row.top,
                filled,
                row.height(),
            );
            let empty =
                Rect::from_xywh(if is_rtl { left } else { full.right }, row.top, each - filled, row.height());
            for (id, part) in [(id::background, empty), (id::progress, full)] {
                let saved = canvas.save();
                canvas.clip_rect(part);
                match layer(star, id) {
                    Some(layer) => layer.draw(canvas, cell),
                    None if id == id::progress => star.draw(canvas, cell),
                    None => {}
                }
                canvas.restore_to_count(saved);
            }
        }
    }

    fn scroll_metrics(&self, view: &ViewNode, axis: Axis) -> ScrollMetrics {
        metrics(view.is_enabled() && !self.is_indicator, axis)
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let mut slide = self.slide;
        if self.is_indicator && slide == Slide::Idle {
            return cx.default_touch_event(event);
        }
        let handled = slide.follow(cx, event, self.row(cx), |cx, share| {
            // The step that is touched counts in full.
            self.choose(cx, (share * self.stars as f32 / self.step).ceil() * self.step);
        });
        self.slide = slide;
        handled
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        let rating = key_step(cx, event)
            .filter(|_| !self.is_indicator)
            .map(|step| self.rating + step as f32 * self.step);
        if rating.is_some_and(|rating| self.choose(cx, rating)) {
            KeyResponse::Consumed
        } else {
            cx.default_key_down(event)
        }
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("rating", self.rating);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.set_rating(state.get("rating").unwrap_or(self.rating));
    }
}
