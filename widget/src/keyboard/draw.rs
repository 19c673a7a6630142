//! Drawing the keys, and the bubble over one that is pressed.

use viewloom_graphics::{Canvas, Color, Insets, Paint, Rect, RectF, TextLayout};
use viewloom_resources::StateSet;

use super::{Key, KeyboardView};

/// In dp.
const CORNER: f32 = 7.0;
const ELEVATION: f32 = 4.0;

fn draw_centred(canvas: &mut Canvas<'_>, label: &TextLayout, area: Rect, color: Color) {
    let (left, top) =
        ((area.left + area.right - label.width()) / 2, (area.top + area.bottom - label.height()) / 2);
    canvas.draw_text_layout(label, left, top, color);
}

impl KeyboardView {
    pub(super) fn draw(&mut self, canvas: &mut Canvas<'_>) {
        if self.caps.is_empty() {
            let keys = self.keyboard.keys().iter().zip(&self.frames);
            self.caps = keys.map(|(key, frame)| self.make_cap(key, self.face(*frame))).collect();
        }
        for index in 0..self.frames.len() {
            if !canvas.quick_reject(self.frames[index]) {
                self.draw_key(canvas, index);
            }
        }
        self.draw_bubble(canvas);
    }

    fn draw_key(&mut self, canvas: &mut Canvas<'_>, index: usize) {
        let (key, face, density) =
            (&self.keyboard.keys()[index], self.face(self.frames[index]), self.context.density());
        let is_pressed = self.press.as_ref().is_some_and(|press| press.key == index);
        let (radius, ink) = ((CORNER * density).min(face.height() as f32 / 5.0), self.look.ink_of(key));
        if let Some(background) = &mut self.look.background {
            background.set_state(if is_pressed {
                StateSet::ENABLED | StateSet::PRESSED
            } else {
                StateSet::ENABLED
            });
            background.draw(canvas, self.frames[index]);
        } else {
            let color = match key {
                Key { code: Key::DONE, .. } => {
                    self.look.accent.scale_alpha(if is_pressed { 0.7 } else { 1.0 })
                }
                _ if is_pressed => self.look.pressed_key,
                Key { is_modifier: true, .. } => self.look.modifier_key,
                _ => self.look.letter_key,
            };
            let underside = RectF::from(face).offset(0.0, density.round());
            canvas.draw_round_rect(underside, radius, &Paint::fill(Color::BLACK.with_alpha(40)));
            canvas.draw_round_rect(face.into(), radius, &Paint::fill(color));
        }
        if self.cursor == Some(index) {
            let color = if key.code == Key::DONE { self.look.text } else { self.look.accent };
            canvas.draw_bordered_round_rect(
                face.into(),
                radius,
                Color::TRANSPARENT,
                (3.0 * density).round(),
                color,
            );
        }
        let cap = &mut self.caps[index];
        if let Some(icon) = &mut cap.icon {
            let natural = icon.intrinsic_size().unwrap_or(face.size());
            let scale = (0.8 * face.height() as f32 / natural.height as f32)
                .min(0.9 * face.width() as f32 / natural.width as f32)
                .min(1.0);
            let [width, height] = [natural.width, natural.height].map(|side| (side as f32 * scale) as i32);
            let (left, top) = ((face.left + face.right - width) / 2, (face.top + face.bottom - height) / 2);
            return icon.draw(canvas, Rect::from_xywh(left, top, width, height));
        }
        draw_centred(
            canvas,
            &cap.label,
            face,
            if key.code == ' ' as i32 { ink.scale_alpha(0.6) } else { ink },
        );
        if let Some(hint) = &cap.hint {
            canvas.draw_text_layout(
                hint,
                face.right - hint.width() - (4.0 * density) as i32,
                face.top + 1,
                ink.scale_alpha(0.6),
            );
        }
    }

    /// The cells of the bubble over the pressed key, in the view's coordinates: one for a preview, or one for each alternative.
    pub fn bubble_cells(&self) -> Vec<Rect> {
        let Some((press, frame)) =
            self.press.as_ref().and_then(|press| Some((press, *self.frames.get(press.key)?)))
        else {
            return Vec::new();
        };
        let key = &self.keyboard.keys()[press.key];
        let is_letter = key.icon.is_none() && !key.is_modifier && key.label.chars().count() == 1;
        let count = match press.choice {
            Some(_) => key.alternatives.chars().count() as i32,
            None => i32::from(self.has_preview && is_letter && press.pointer.is_some()),
        };
        let whole = self.frames.iter().copied().fold(Rect::EMPTY, Rect::union);
        let width = frame
            .width()
            .clamp(self.context.dp(36.0), self.context.dp(56.0))
            .min(whole.width() / count.max(1));
        let (height, start) =
            (frame.height().min(self.context.dp(54.0)), (frame.left + frame.right - width) / 2);
        // The first alternative stays over the finger, so near the right edge they run leftwards.
        let step = if start + width * count > whole.right && start - width * (count - 1) >= whole.left {
            -width
        } else {
            width
        };
        let start = if step > 0 {
            start.min(whole.right - width * count).max(whole.left)
        } else {
            start.min(whole.right - width)
        };
        (0..count).map(|at| Rect::from_xywh(start + step * at, frame.top - height, width, height)).collect()
    }

    /// All that the bubble and its shadow cover.
    pub(super) fn bubble_bounds(&self) -> Rect {
        let (bubble, reach) = (
            self.bubble_cells().into_iter().fold(Rect::EMPTY, Rect::union),
            Canvas::shadow_reach(ELEVATION * self.context.density()),
        );
        if bubble.is_empty() {
            bubble
        } else {
            bubble.inset(Insets::new(-reach.left, -reach.top, -reach.right, -reach.bottom))
        }
    }

    fn draw_bubble(&self, canvas: &mut Canvas<'_>) {
        let (cells, density) = (self.bubble_cells(), self.context.density());
        let Some(press) = self.press.as_ref().filter(|_| !cells.is_empty()) else { return };
        let (bubble, radius) =
            (RectF::from(cells.iter().copied().fold(Rect::EMPTY, Rect::union)), 1.4 * CORNER * density);
        canvas.draw_shadow(bubble, radius, ELEVATION * density);
        canvas.draw_round_rect(bubble, radius, &Paint::fill(self.look.bubble));
        let key = &self.keyboard.keys()[press.key];
        let shown = if press.choice.is_some() { &key.alternatives } else { &key.label };
        for (index, (cell, character)) in cells.into_iter().zip(shown.chars()).enumerate() {
            let is_chosen = press.choice == Some(index);
            if is_chosen {
                let inner = RectF::from(cell).inset(3.0 * density, 3.0 * density);
                canvas.draw_round_rect(inner, CORNER * density, &Paint::fill(self.look.accent));
            }
            let size = (self.look.letter_size * if press.choice.is_some() { 1.0 } else { 1.3 })
                .min(cell.height() as f32 * 0.66);
            let label = self.label(&self.shifted(&character.to_string()), size);
            draw_centred(canvas, &label, cell, if is_chosen { self.look.on_accent } else { self.look.text });
        }
    }
}
