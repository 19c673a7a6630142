//! `<ripple>`: a wave that spreads from where a view is touched.

use std::time::Duration;

use viewloom_graphics::{BlendMode, Canvas, Color, Paint, PointF, Rect, RectF};
use viewloom_resources::android::{attr, id};
use viewloom_resources::{Diagnostic, StateSet};

use super::attrs::Attrs;
use super::fade::{Fade, sooner};
use super::finish::StateColor;
use super::forward::forward;
use super::loader::Loader;
use super::metrics::update;
use super::{Drawable, LayerDrawable};

const SPREAD: Duration = Duration::from_millis(220);
const FADE_OUT: Duration = Duration::from_millis(180);
/// The wave's first radius, as a share of its last.
const FIRST_RADIUS: f32 = 0.3;
/// The strength of the even wash that shows focus and hovering.
const FOCUS_WASH: f32 = 0.6;
const HOVER_WASH: f32 = 0.4;
/// An opaque colour would hide the content.
const MAX_ALPHA: u8 = 128;
/// Content is drawn again as the mask, so each ripple around another doubles the work.
const MAX_NESTED: usize = 4;

#[derive(Debug)]
pub(super) struct RippleDrawable {
    layers: LayerDrawable,
    mask: Option<usize>,
    color: StateColor,
    alpha: u8,
    radius: Option<f32>,
    hotspot: Option<PointF>,
    pressed: bool,
    wash: f32,
    spread: Fade,
    strength: Fade,
}

impl RippleDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        if loader.open_elements("ripple") > MAX_NESTED {
            return Err(
                attrs.error(format!("ripples are nested over {MAX_NESTED} deep; keep only the outer one"))
            );
        }
        let color = attrs.state_color(attr::color).ok_or_else(|| attrs.lacks("android:color"))?;
        let layers = LayerDrawable::read(loader, attrs)?;
        Ok(Self {
            mask: layers.index_of(id::mask),
            layers,
            color,
            alpha: u8::MAX,
            radius: attrs.dimension(attr::radius).filter(|&radius| radius >= 0.0),
            hotspot: None,
            pressed: false,
            wash: 0.0,
            spread: Fade::at(0.0),
            strength: Fade::at(0.0),
        })
    }

    fn is_lit(&self) -> bool {
        self.wash > 0.0 || self.strength.value() > 0.0
    }

    /// Paints the wash and the wave over the whole clip, or within the radius if the resource gives one.
    fn draw_light(&self, canvas: &mut Canvas<'_>, area: RectF) {
        let color = self.color.now.with_alpha(self.color.now.alpha().min(MAX_ALPHA));
        let shade = |strength: f32| color.scale_alpha(strength * f32::from(self.alpha) / 255.0);
        let flood = |canvas: &mut Canvas<'_>, color: Color| match self.radius {
            Some(radius) => canvas.draw_circle(area.center(), radius, &Paint::fill(color)),
            None => canvas.draw_color(color),
        };
        if self.wash > 0.0 {
            flood(canvas, shade(self.wash));
        }
        let (wave, to_go) = (shade(self.strength.value()), (1.0 - self.spread.value()).powi(2));
        if wave.alpha() > 0 && to_go > 0.0 {
            let reach = self.radius.unwrap_or(area.width().hypot(area.height()) / 2.0);
            let touch = self.hotspot.unwrap_or(area.center());
            // A touch can lie outside: in a parent that passes its press on, or in a touch delegate's area.
            let start =
                PointF::new(touch.x.max(area.left).min(area.right), touch.y.max(area.top).min(area.bottom));
            let center = area.center().lerp(start, to_go);
            canvas.draw_circle(center, reach * (1.0 - (1.0 - FIRST_RADIUS) * to_go), &Paint::fill(wave));
        } else if wave.alpha() > 0 {
            flood(canvas, wave);
        }
    }
}

impl Drawable for RippleDrawable {
    forward!(layers: intrinsic_size, padding, set_level, set_layout_direction, set_tint);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let mask = self.mask;
        self.layers.draw_with(canvas, bounds, |index| f32::from(Some(index) != mask));
        if !self.is_lit() || canvas.quick_reject(bounds) {
            return;
        }
        let (area, bounding) = (RectF::from(bounds), |index| mask.is_none_or(|mask| mask == index));
        let count = canvas.save();
        canvas.clip_rect(bounds);
        if self.layers.count() == 0 && self.radius.is_none() {
            canvas.clip_round_rect(area, area.width().min(area.height()) / 2.0);
        }
        if self.layers.count() == 0 || self.layers.opaque_rect_of(bounds, bounding) == bounds {
            self.draw_light(canvas, area);
        } else {
            canvas.save_layer(bounds, u8::MAX);
            self.draw_light(canvas, area);
            canvas.save_layer_with(bounds, &Paint::default().with_blend_mode(BlendMode::DstIn));
            self.layers.draw_with(canvas, bounds, |index| f32::from(bounding(index)));
        }
        canvas.restore_to_count(count);
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        self.layers.opaque_rect_of(bounds, |index| Some(index) != self.mask)
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        self.layers.outline_of(bounds, |index| Some(index) != self.mask)
    }

    fn set_state(&mut self, state: StateSet) -> bool {
        let has = |wanted| state.contains(StateSet::ENABLED | wanted);
        let wash = match (has(StateSet::FOCUSED), has(StateSet::HOVERED)) {
            (true, _) => FOCUS_WASH,
            (false, true) => HOVER_WASH,
            (false, false) => 0.0,
        };
        let press_changed = update(&mut self.pressed, has(StateSet::PRESSED));
        if press_changed && self.pressed {
            (self.spread, self.strength) = (Fade::at(0.0).towards(1.0, SPREAD), Fade::at(1.0));
        } else if press_changed {
            self.strength = self.strength.towards(0.0, FADE_OUT);
        }
        let light_changed =
            press_changed | update(&mut self.wash, wash) | (self.color.set_state(state) && self.is_lit());
        self.layers.set_state(state) | light_changed
    }

    fn set_alpha(&mut self, alpha: u8) {
        self.alpha = alpha;
        self.layers.set_alpha(alpha);
        if let Some(mask) = self.mask.and_then(|index| self.layers.layer_mut(index)) {
            mask.set_alpha(u8::MAX);
        }
    }

    fn set_hotspot(&mut self, at: PointF) {
        self.hotspot = Some(at).filter(|at| at.is_finite());
        self.layers.set_hotspot(at);
    }

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        let wave = sooner(self.spread.animate(now), self.strength.animate(now));
        sooner(wave.filter(|_| self.strength.value() > 0.0), self.layers.animate(now))
    }
}
