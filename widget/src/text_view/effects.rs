//! What few text views have: a shadow, a marquee and a size that fits.

use std::time::Duration;

use viewloom_graphics::{Bitmap, Canvas, Color, LineOptions, Paint, Point, PointF, Rect, TextLayout};
use viewloom_resources::StateSet;
use viewloom_view::ViewNode;

use super::TextView;
use crate::stale::Stale;

/// A marquee rests this long before each round, and then moves this many dp a second.
const MARQUEE_PAUSE: Duration = Duration::from_millis(1200);
const MARQUEE_SPEED: f32 = 30.0;

#[derive(Default)]
pub(super) struct Effects {
    pub(super) shadow: Option<Shadow>,
    pub(super) marquee: Option<Marquee>,
    /// In rising order.
    pub(super) auto_sizes: Vec<f32>,
    pub(super) fitted_size: Option<f32>,
    /// The lines and the height that this size was chosen for.
    pub(super) fitted_box: Option<(LineOptions, i32)>,
}

pub(super) struct Shadow {
    radius: f32,
    offset: Point,
    color: Color,
    /// The part of the layout that was blurred, and the result.
    blurred: Option<(Rect, Option<(Bitmap, Point)>)>,
}

pub(super) struct Marquee {
    rounds: Option<u32>,
    is_wanted: bool,
    started: Option<Duration>,
}

impl Effects {
    pub(super) fn forget_text(&mut self) {
        self.forget_lines();
        (self.fitted_size, self.fitted_box) = (None, None);
        if let Some(marquee) = &mut self.marquee {
            marquee.started = None;
        }
    }

    pub(super) fn forget_lines(&mut self) {
        if let Some(shadow) = &mut self.shadow {
            shadow.blurred = None;
        }
    }

    /// Returns whether the marquee starts or stops.
    pub(super) fn follow(&mut self, view: &ViewNode) -> bool {
        self.marquee.as_mut().is_some_and(|marquee| marquee.follow(view))
    }
}

impl Shadow {
    /// How far it can lie from the text.
    pub(super) fn reach(&self) -> i32 {
        (2.0 * self.radius) as i32 + 2 + self.offset.x.abs().max(self.offset.y.abs())
    }

    /// `seen` is the part of the layout that the view has room for.
    pub(super) fn draw(&mut self, canvas: &mut Canvas<'_>, layout: &TextLayout, origin: Point, seen: Rect) {
        let seen = seen.offset(-self.offset.x, -self.offset.y);
        if self.blurred.as_ref().is_none_or(|(known, _)| !known.contains_rect(seen)) {
            self.blurred = Some((seen, layout.shadow(seen, self.radius, self.color)));
        }
        if let Some((_, Some((bitmap, corner)))) = &self.blurred {
            let at = Rect::EMPTY
                .offset(origin.x, origin.y)
                .offset(corner.x + self.offset.x, corner.y + self.offset.y);
            canvas.draw_bitmap(bitmap, at.left, at.top, &Paint::fill(Color::BLACK));
        }
    }
}

impl Marquee {
    fn follow(&mut self, view: &ViewNode) -> bool {
        let is_wanted =
            (view.is_selected() || view.is_focused()) && view.state().contains(StateSet::WINDOW_FOCUSED);
        let differs = std::mem::replace(&mut self.is_wanted, is_wanted) != is_wanted;
        self.started.take_if(|_| differs);
        differs
    }

    /// How far into a round of `length` pixels it is at `now`, and when that next changes.
    pub(super) fn position(
        &mut self,
        view: &ViewNode,
        now: Duration,
        length: i32,
        density: f32,
    ) -> (i32, Option<Duration>) {
        self.follow(view);
        if !self.is_wanted {
            return (0, None);
        }
        let (started, pixel) = (
            *self.started.get_or_insert(now),
            Duration::from_secs(1).div_f32((MARQUEE_SPEED * density).max(1.0)),
        );
        let round = MARQUEE_PAUSE + pixel * length.max(1) as u32;
        let done = (now.saturating_sub(started).as_nanos() / round.as_nanos()) as u32;
        if self.rounds.is_some_and(|rounds| done >= rounds) {
            return (0, None);
        }
        let moving_since = started + round * done + MARQUEE_PAUSE;
        let moved = (now.saturating_sub(moving_since).as_nanos() / pixel.as_nanos().max(1)) as u32;
        (moved as i32, Some(moving_since + pixel * (moved + 1)))
    }
}

impl TextView {
    /// Gives the text a shadow, blurred by up to 25 pixels. A radius of 0 takes it away.
    #[doc(alias = "setShadowLayer")]
    pub fn set_shadow(&mut self, radius: f32, offset: PointF, color: Color) {
        let [x, y] = [offset.x, offset.y].map(|by| by.clamp(-1e4, 1e4).round() as i32);
        let shadow = Shadow { radius: radius.min(25.0), offset: Point::new(x, y), color, blurred: None };
        if radius > 0.0 || self.effects.is_some() {
            self.effects.get_or_insert_default().shadow = Some(shadow).filter(|_| radius > 0.0);
        }
        self.stale.raise(Stale::Pixels);
    }

    /// Lets a single line that does not fit go round, while the view is selected or focused, in place of an
    /// ellipsis. It stops after `rounds`, or with `None` never.
    #[doc(alias = "setMarqueeRepeatLimit")]
    pub fn set_marquee(&mut self, rounds: impl Into<Option<u32>>) {
        self.set_ellipsize(None);
        self.effects.get_or_insert_default().marquee =
            Some(Marquee { rounds: rounds.into(), is_wanted: false, started: None });
    }
}
