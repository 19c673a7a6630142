//! The glow that shows that content has come to its end.

use std::time::Duration;

use viewloom_graphics::{Canvas, Color, Paint, Rect, RectF};
use viewloom_resources::android::attr;

use crate::{Attributes, Axis, DrawCx, EventCx, ViewNode};

const DEPTH_DP: f32 = 40.0;
const OPACITY: f32 = 0.24;
/// The pull, and the speed per second, at which it is at its strongest.
const FULL_PULL_DP: f32 = 160.0;
const FULL_SPEED_DP: f32 = 2500.0;
const RISE: Duration = Duration::from_millis(90);
const RECEDE: Duration = Duration::from_millis(400);

/// When a scrolling view glows at its ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OverScrollMode {
    /// Even if its content fits.
    Always,
    /// If it has more content than room.
    #[default]
    IfContentScrolls,
    /// Never.
    Never,
}

#[derive(Clone, Copy, Debug)]
enum Phase {
    Held,
    /// Rising from nothing, and then receding.
    Struck(Duration),
    Released(Duration),
}

#[derive(Clone, Copy, Debug)]
struct Glow {
    axis: Axis,
    /// At the right or bottom.
    at_end: bool,
    strength: f32,
    phase: Phase,
}

/// The glow at either end of a scrolling view. Distances and speeds are positive towards the right or bottom end.
#[derive(Debug)]
pub struct EdgeEffect {
    mode: OverScrollMode,
    color: Color,
    density: f32,
    glow: Option<Glow>,
}

impl EdgeEffect {
    /// Reads `overScrollMode` and `colorEdgeEffect`.
    pub fn from_attributes(attrs: &Attributes) -> Self {
        let mode = match attrs.int(attr::overScrollMode) {
            Some(0) => OverScrollMode::Always,
            Some(2) => OverScrollMode::Never,
            _ => OverScrollMode::IfContentScrolls,
        };
        let color = attrs.color(attr::colorEdgeEffect).unwrap_or(Color::rgb(0x80_8080));
        Self { mode, color, density: attrs.context().density(), glow: None }
    }

    /// Sets when it glows.
    #[doc(alias = "setOverScrollMode")]
    pub fn set_mode(&mut self, mode: OverScrollMode) {
        self.mode = mode;
    }

    /// Whether it shows in a view whose content `scrolls`, or does not.
    pub fn applies(&self, scrolls: bool) -> bool {
        self.mode == OverScrollMode::Always || (scrolls && self.mode != OverScrollMode::Never)
    }

    /// A finger has dragged `distance` past an end.
    #[doc(alias = "onPull")]
    pub fn pull(&mut self, cx: &mut EventCx<'_>, axis: Axis, distance: i32) {
        let at_end = distance > 0;
        let before = self.glow.filter(|glow| glow.at_end == at_end).map_or(0.0, |glow| glow.level(cx.now()));
        let strength = before + distance.unsigned_abs() as f32 / (FULL_PULL_DP * self.density);
        self.show(cx, Glow { axis, at_end, strength, phase: Phase::Held });
    }

    /// A fling has hit an end at `speed` pixels a second.
    #[doc(alias = "onAbsorb")]
    pub fn absorb(&mut self, cx: &mut EventCx<'_>, axis: Axis, speed: f32) {
        let strength = 0.25 + speed.abs() / (FULL_SPEED_DP * self.density);
        self.show(cx, Glow { axis, at_end: speed > 0.0, strength, phase: Phase::Struck(cx.now()) });
    }

    /// The finger has lifted, or turned back.
    #[doc(alias = "onRelease")]
    pub fn release(&mut self, cx: &mut EventCx<'_>) {
        if let Some(glow) = self.glow.filter(|glow| matches!(glow.phase, Phase::Held)) {
            self.show(cx, Glow { phase: Phase::Released(cx.now()), ..glow });
        }
    }

    fn show(&mut self, cx: &mut EventCx<'_>, glow: Glow) {
        if self.mode != OverScrollMode::Never {
            let old = self.glow.replace(Glow { strength: glow.strength.min(1.0), ..glow });
            old.into_iter().chain([glow]).for_each(|glow| cx.invalidate_rect(self.strip(cx, glow)));
        }
    }

    /// The most that it covers, in the coordinates that `on_draw` uses.
    fn strip(&self, view: &ViewNode, glow: Glow) -> Rect {
        let room = if view.clips_to_padding() { view.content_bounds() } else { view.bounds() };
        let (mut strip, depth) = (room, (DEPTH_DP * self.density) as i32);
        match (glow.axis, glow.at_end) {
            (Axis::Vertical, false) => strip.bottom = room.top + depth,
            (Axis::Vertical, true) => strip.top = room.bottom - depth,
            (Axis::Horizontal, false) => strip.right = room.left + depth,
            (Axis::Horizontal, true) => strip.left = room.right - depth,
        }
        strip.intersect(room).offset(view.scroll().x, view.scroll().y)
    }

    /// Draws it, from [`View::on_draw_over`](crate::View::on_draw_over).
    pub fn draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let now = cx.frame_time();
        self.glow = self.glow.filter(|glow| !glow.is_over(now));
        let Some(glow) = self.glow else { return };
        let (strip, level) = (self.strip(cx, glow), glow.level(now));
        if !matches!(glow.phase, Phase::Held) {
            cx.redraw_rect_at(strip, now);
        }
        // Half of an oval that is centred on the edge and wider than the view.
        let area = RectF::from(strip);
        let (depth, breadth) = glow.axis.orient(area.width(), area.height());
        let (near, far) = glow.axis.pick((area.left, area.right), (area.top, area.bottom));
        let middle = glow.axis.pick(area.center().y, area.center().x);
        let (x, y) = glow.axis.orient(if glow.at_end { far } else { near }, middle);
        let (dx, dy) = glow.axis.orient(depth * level.sqrt(), breadth * 0.56);
        let saved = canvas.save();
        canvas.clip_rect(strip);
        let paint = Paint::fill(self.color.scale_alpha(OPACITY * level.sqrt()));
        canvas.draw_oval(RectF::new(x - dx, y - dy, x + dx, y + dy), &paint);
        canvas.restore_to_count(saved);
    }
}

impl Glow {
    fn is_over(&self, now: Duration) -> bool {
        match self.phase {
            Phase::Held => false,
            Phase::Struck(at) => now >= at + RISE + RECEDE,
            Phase::Released(at) => now >= at + RECEDE,
        }
    }

    fn level(&self, now: Duration) -> f32 {
        let share = |since: Duration, of: Duration| now.saturating_sub(since).div_duration_f32(of).min(1.0);
        self.strength
            * match self.phase {
                Phase::Held => 1.0,
                Phase::Struck(at) => share(at, RISE) * (1.0 - share(at + RISE, RECEDE)).powi(2),
                Phase::Released(at) => (1.0 - share(at, RECEDE)).powi(2),
            }
    }
}
