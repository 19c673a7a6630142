//! A plain colour.

use viewloom_graphics::{Canvas, Rect, RectF};
use viewloom_resources::android::attr;
use viewloom_resources::{ColorStateList, Diagnostic, StateSet};

use super::Drawable;
use super::attrs::Attrs;
use super::finish::{Finish, StateColor};
use super::forward::forward;

#[derive(Debug)]
pub(super) struct ColorDrawable {
    color: StateColor,
    finish: Finish,
}

impl ColorDrawable {
    pub(super) fn new(colors: ColorStateList) -> Self {
        Self { color: StateColor::new(colors), finish: Finish::default() }
    }

    pub(super) fn read(attrs: &Attrs) -> Result<Self, Diagnostic> {
        let color = attrs.state_color(attr::color).ok_or_else(|| attrs.lacks("android:color"))?;
        Ok(Self { color, finish: Finish::default() })
    }
}

impl Drawable for ColorDrawable {
    forward!(finish: set_alpha, set_tint);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        if self.finish.is_plain() {
            canvas.fill_rect(bounds, self.color.now);
        } else {
            canvas.draw_rect(bounds.into(), &self.finish.fill(self.color.now));
        }
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        if self.color.now.is_opaque() && self.finish.keeps_opaque() { bounds } else { Rect::EMPTY }
    }

    fn flat_color(&self) -> Option<viewloom_graphics::Color> {
        self.finish.is_plain().then_some(self.color.now)
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        (self.color.now.alpha() > 0).then(|| (bounds.into(), 0.0))
    }

    fn set_state(&mut self, state: StateSet) -> bool {
        self.color.set_state(state) | self.finish.set_state(state)
    }
}
