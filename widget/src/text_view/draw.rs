//! Drawing a text view.

use std::ops::Range;

use viewloom_graphics::{BlendMode, Canvas, Color, Insets, Paint, Point, PointF, Rect, Shader, TileMode};
use viewloom_view::DrawCx;

use super::TextView;
use super::effects::Effects;
use super::rich::Stretch;

/// How far a marquee's text fades at its edges, in dp.
const FADE: f32 = 16.0;

impl TextView {
    pub(super) fn draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        if self.compound.is_some() {
            let padding = self.padding(cx);
            self.compound.iter_mut().for_each(|compound| compound.draw(cx, canvas, padding));
        }
        let ((room, origin), scroll, layout) = (self.text_box(cx), cx.scroll(), self.shown_layout());
        // Glyphs may reach into the padding above and below, unless there are more lines than fit.
        let overflows =
            origin.y.saturating_add(layout.height()) - scroll.y > room.bottom && layout.line_count() > 1;
        let (top, bottom) =
            (if scroll.y > 0 { room.top } else { 0 }, if overflows { room.bottom } else { cx.size().height });
        let clip = Rect { top, bottom, ..room }.offset(scroll.x, scroll.y);
        let colors = if self.text.is_empty() { &self.hint_color } else { &self.color };
        let color = Color::from_argb(colors.color_for(cx.state()));
        if self.effects.is_none() && self.rich.is_none() && self.selection.is_none() {
            canvas.clip_to_pixels(clip);
            return canvas.draw_text_layout(layout, origin.x, origin.y, color);
        }
        let shadow = self.effects.as_ref().and_then(|effects| effects.shadow.as_ref());
        let reach = shadow.map_or(0, |shadow| shadow.reach());
        let saved = canvas.save();
        canvas.clip_rect(clip.inset(Insets::new(-reach, 0, -reach, 0)));
        if !self.draw_marquee(cx, canvas, clip, origin, color) {
            self.draw_selection(cx, canvas, origin);
            self.draw_text(canvas, clip, origin, color);
        }
        canvas.restore_to_count(saved);
        self.draw_caret(cx, canvas, clip, origin, color);
    }

    /// Returns false if there is none, or the text fits.
    fn draw_marquee(
        &mut self,
        cx: &mut DrawCx<'_>,
        canvas: &mut Canvas<'_>,
        clip: Rect,
        origin: Point,
        color: Color,
    ) -> bool {
        let overflows = self.layout.line_count() == 1 && self.layout.width() > clip.width();
        let marquee = self.effects.as_mut().and_then(|effects| effects.marquee.as_mut());
        let Some(marquee) = marquee.filter(|_| overflows) else { return false };
        let round = self.layout.width().saturating_add(clip.width() / 3);
        let (moved, next) = marquee.position(cx, cx.frame_time(), round, self.context.density());
        next.into_iter().for_each(|due| cx.redraw_at(due));
        let forwards = if self.layout.line_is_rtl(0) { 1 } else { -1 };
        let saved = canvas.save_layer(clip, u8::MAX);
        for shift in [moved, moved - round] {
            self.draw_text(
                canvas,
                clip,
                Point::new(origin.x.saturating_add(forwards * shift), origin.y),
                color,
            );
        }
        let fade = self.context.dp(FADE).min(clip.width() / 2);
        // The edge where the text starts fades only while text is passing it.
        let starting = fade.min(moved).min(round - moved);
        let (left, right) = if forwards < 0 { (starting, fade) } else { (fade, starting) };
        for (edge, inner) in [(clip.left, clip.left + left), (clip.right, clip.right - right)] {
            let [from, to] = [edge, inner].map(|x| PointF::new(x as f32, 0.0));
            let shader = Shader::linear(from, to, &[Color::BLACK, Color::TRANSPARENT], None, TileMode::Clamp);
            let eraser = Paint::fill(Color::BLACK).with_shader(shader).with_blend_mode(BlendMode::DstOut);
            canvas.draw_rect(Rect { left: edge.min(inner), right: edge.max(inner), ..clip }.into(), &eraser);
        }
        canvas.restore_to_count(saved);
        true
    }

    fn draw_text(&mut self, canvas: &mut Canvas<'_>, clip: Rect, origin: Point, color: Color) {
        let mut effects = self.effects.take();
        if let Some(Effects { shadow: Some(shadow), marquee, .. }) = effects.as_deref_mut() {
            let seen =
                if marquee.is_some() { self.layout.ink_bounds() } else { clip.offset(-origin.x, -origin.y) };
            shadow.draw(canvas, self.shown_layout(), origin, seen);
        }
        self.effects = effects;
        let is_styled = !self.text.is_empty() && !self.is_masked();
        let Some(rich) = self.rich.as_ref().filter(|rich| is_styled && !rich.stretches.is_empty()) else {
            canvas.draw_text_layout(self.shown_layout(), origin.x, origin.y, color);
            return self.underline_composing(canvas, origin, color);
        };
        // A neighbouring line's glyphs can reach into sight.
        let rows = rows_in_sight(canvas, origin);
        let first = self.layout.line_range(self.layout.line_at_y(rows.start).saturating_sub(2)).start;
        let last = self
            .layout
            .line_range((self.layout.line_at_y(rows.end) + 2).min(self.layout.line_count() - 1))
            .end;
        let stretches =
            &rich.stretches[rich.stretches.partition_point(|stretch| stretch.bytes.end <= first)..];
        let stretches = || stretches.iter().take_while(|stretch| stretch.bytes.start <= last);
        for stretch in stretches() {
            let is_pressed = stretch.link.is_some() && stretch.link == rich.pressed;
            if let Some(background) = is_pressed.then_some(self.highlight).or(stretch.background) {
                self.fill_range(canvas, stretch.bytes.clone(), origin, background);
            }
        }
        for Stretch { bytes, size, rise, color: own, underline, strike, link, .. } in stretches() {
            let color = own.or(link.and(self.link_color)).unwrap_or(color);
            canvas.draw_text_range(&self.layout, bytes.clone(), origin.x, origin.y, color);
            for (_, below) in
                [(underline, size / 10.0), (strike, -size * 0.31)].into_iter().filter(|(on, _)| **on)
            {
                self.rule(
                    canvas,
                    bytes.clone(),
                    Point::new(origin.x, origin.y - rise),
                    (below, *size),
                    color,
                );
            }
        }
        self.underline_composing(canvas, origin, color);
    }

    fn underline_composing(&self, canvas: &mut Canvas<'_>, origin: Point, color: Color) {
        if let Some(composing) = self.composing() {
            self.rule(
                canvas,
                self.shown_range(composing),
                origin,
                (self.style.size / 7.0, self.style.size),
                color,
            );
        }
    }

    /// Draws a line along `bytes`, `below` pixels under the baseline and as thick as suits text of `size`.
    fn rule(
        &self,
        canvas: &mut Canvas<'_>,
        bytes: Range<usize>,
        origin: Point,
        (below, size): (f32, f32),
        color: Color,
    ) {
        let rows = rows_in_sight(canvas, origin);
        self.layout.for_each_rect(bytes, rows.start.saturating_sub(size as i32)..rows.end, |line, rect| {
            let top = self.layout.line_baseline(line).saturating_add(below.round() as i32);
            let rect =
                Rect { top, bottom: top.saturating_add(((size / 18.0).round() as i32).max(1)), ..rect };
            canvas.fill_rect(rect.offset(origin.x, origin.y), color);
        });
    }

    pub(super) fn fill_range(
        &self,
        canvas: &mut Canvas<'_>,
        bytes: Range<usize>,
        origin: Point,
        color: Color,
    ) {
        let rows = rows_in_sight(canvas, origin);
        self.layout
            .for_each_rect(bytes, rows, |_, rect| canvas.fill_rect(rect.offset(origin.x, origin.y), color));
    }
}

fn rows_in_sight(canvas: &Canvas<'_>, origin: Point) -> Range<i32> {
    let clip = canvas.clip_bounds().offset(0, -origin.y);
    clip.top..clip.bottom
}
