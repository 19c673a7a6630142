//! `<inset>`.

use viewloom_graphics::{Canvas, Insets, Rect, RectF, Size};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::attrs::{Attrs, Length};
use super::forward::forward;
use super::loader::Loader;
use super::{Drawable, metrics};

/// Keeps its content some way from its edges.
#[derive(Debug)]
pub(super) struct InsetDrawable {
    content: Box<dyn Drawable>,
    /// Left, top, right and bottom.
    sides: [Length; 4],
}

impl InsetDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let all = attrs.length(attr::inset).unwrap_or(Length::Pixels(0.0));
        let sides = [attr::insetLeft, attr::insetTop, attr::insetRight, attr::insetBottom];
        Ok(Self {
            sides: sides.map(|side| attrs.length(side).unwrap_or(all)),
            content: loader.content(attrs)?,
        })
    }

    fn insets(&self, size: Size) -> Insets {
        let ([left, top, right, bottom], width, height) = (self.sides, size.width as f32, size.height as f32);
        Insets::new(
            left.of(width) as i32,
            top.of(height) as i32,
            right.of(width) as i32,
            bottom.of(height) as i32,
        )
    }

    fn place(&self, bounds: Rect) -> Rect {
        bounds.inset(self.insets(bounds.size()))
    }
}

impl Drawable for InsetDrawable {
    forward!(content: set_state, set_level, set_layout_direction, set_alpha, set_tint, set_hotspot, animate);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let (place, count) = (self.place(bounds), canvas.save());
        if !bounds.contains_rect(place) {
            canvas.clip_rect(bounds);
        }
        self.content.draw(canvas, place);
        canvas.restore_to_count(count);
    }

    fn intrinsic_size(&self) -> Option<Size> {
        let inner = self.content.intrinsic_size()?;
        let [left, top, right, bottom] = self.sides.map(|side| side.of(1.0) - side.of(0.0));
        let whole = |length: i32, share: f32| {
            if length > 0 && share > 0.0 { (length as f32 / share) as i32 } else { length }
        };
        let size =
            Size::new(whole(inner.width, 1.0 - (left + right)), whole(inner.height, 1.0 - (top + bottom)));
        Some(metrics::grown(size, self.insets(Size::ZERO)))
    }

    fn padding(&self) -> Option<Insets> {
        let (inner, own) = (self.content.padding(), self.insets(Size::ZERO));
        (inner.is_some() || own != Insets::ZERO).then(|| metrics::sum(inner.unwrap_or_default(), own))
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        self.content.opaque_rect(self.place(bounds)).intersect(bounds)
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        self.content.outline(self.place(bounds))
    }
}
