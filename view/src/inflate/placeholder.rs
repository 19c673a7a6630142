//! What stands in for a view class that the app lacks.

use viewloom_graphics::{Canvas, Color, Ellipsize, LineOptions, RectF, TextAlign, TextLayout, TextStyle};
use viewloom_resources::android::attr;

use crate::{
    Attributes, DrawCx, FrameLayout, LayoutCx, LayoutParams, LayoutSize, MeasureCx, MeasureSpec, Measured,
    View,
};

/// Grey reads on light and dark alike.
const INK: Color = Color::rgb(0x80_8896);

/// A labelled box. It stacks any children, as a frame does.
pub(super) struct Placeholder {
    class: String,
    frame: FrameLayout,
    label: TextLayout,
    gap: i32,
}

impl Placeholder {
    pub(super) fn new(class: &str, attrs: &Attributes) -> Self {
        let mut label = TextLayout::default();
        let name = class.rsplit(['.', '$']).next().unwrap_or(class);
        label.set_text(name, &TextStyle::new(attrs.context().dp(12.0) as f32));
        label.break_lines(&LineOptions::default());
        Self { class: class.to_owned(), frame: FrameLayout::default(), label, gap: attrs.context().dp(8.0) }
    }
}

impl View for Placeholder {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }

    fn class_name(&self) -> &str {
        &self.class
    }

    /// The real class may not have needed its children's sizes.
    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        let [width, height] = [attr::layout_width, attr::layout_height]
            .map(|attr| attrs.layout_size(attr).unwrap_or(LayoutSize::WrapContent));
        LayoutParams::new(width, height)
            .with_margins_from(attrs)
            .with_gravity(attrs.gravity(attr::layout_gravity))
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let children = self.frame.on_measure(cx, width, height);
        Measured::new(
            width.resolve(children.width().max(self.label.natural_width() + 2 * self.gap)),
            height.resolve(children.height().max(self.label.line_height() + 2 * self.gap)),
        )
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.frame.on_layout(cx);
        let mut options = LineOptions::default();
        (options.width, options.wrap, options.max_lines) = (cx.size().width, false, Some(1));
        (options.ellipsize, options.align) = (Some(Ellipsize::End), TextAlign::Center);
        self.label.break_lines(&options);
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (area, radius) = (RectF::from(cx.bounds()).inset(1.0, 1.0), self.gap as f32 / 2.0);
        canvas.draw_bordered_round_rect(area, radius, INK.with_alpha(0x1c), 1.0, INK.with_alpha(0x90));
        let top = if cx.children().len() > 0 {
            cx.size().height - self.label.height() - 2
        } else {
            (cx.size().height - self.label.height()) / 2
        };
        canvas.draw_text_layout(&self.label, 0, top, INK);
    }
}
