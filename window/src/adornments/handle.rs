//! The drop that hangs from one end of a selection.

use viewloom_graphics::{Canvas, Color, CornerRadii, Paint, Point, PointF, RectF};
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_resources::android::attr;
use viewloom_view::text_input::SelectionEnd;
use viewloom_view::{Cx, DrawCx, EventCx, Handle, MeasureCx, MeasureSpec, Measured, View};

/// In dp. The view is twice as wide, with the tip at the middle of its top.
pub(super) const DIAMETER: f32 = 22.0;

struct TextHandle {
    editor: Handle,
    end: SelectionEnd,
    color: Color,
    diameter: f32,
    /// From the finger on the screen to the middle of the caret in the editor, while it is held.
    grip: Option<PointF>,
}

pub(super) fn create(cx: &mut Cx<'_, ()>, editor: Handle, end: SelectionEnd) -> Handle {
    let color = cx.context().theme().obtain(None, None, None).color(attr::colorControlActivated);
    let (color, diameter) = (color.map_or(Color::BLACK, Color::from_argb), cx.dp(DIAMETER) as f32);
    cx.adopt(TextHandle { editor, end, color, diameter, grip: None }).any()
}

impl View for TextHandle {
    fn on_measure(&mut self, _: &mut MeasureCx<'_>, _: MeasureSpec, _: MeasureSpec) -> Measured {
        Measured::new(2 * self.diameter as i32, (1.5 * self.diameter) as i32)
    }

    fn on_draw(&mut self, _: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        // A disc with one square corner, turned about that.
        let (degrees, side) = match self.end {
            SelectionEnd::Right => (0.0, self.diameter),
            SelectionEnd::Caret => (45.0, 0.85 * self.diameter),
            SelectionEnd::Left => (90.0, self.diameter),
        };
        canvas.translate(self.diameter, 0.0);
        canvas.rotate(degrees);
        let radii = CornerRadii::new(0.0, side / 2.0, side / 2.0, side / 2.0);
        canvas.draw_round_rect(RectF::new(0.0, 0.0, side, side), radii, &Paint::fill(self.color));
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let (editor, end, ui) = (self.editor, self.end, cx.ui());
        if event.action() == MotionAction::Down {
            let handles =
                ui.editor(editor).map(|own| own.adornments(ui.view(editor)).handles).unwrap_or_default();
            let caret = handles
                .into_iter()
                .find(|(other, _)| *other == end)
                .map(|(_, caret)| RectF::from(caret).center());
            self.grip = caret.map(|caret| PointF::new(caret.x - event.raw_x(), caret.y - event.raw_y()));
        }
        let Some(grip) = self.grip else { return false };
        let is_held = !matches!(event.action(), MotionAction::Up | MotionAction::Cancel);
        let to =
            is_held.then(|| Point::new((event.raw_x() + grip.x) as i32, (event.raw_y() + grip.y) as i32));
        ui.with_editor(editor, |editor, cx| editor.drag_handle(cx, end, to));
        true
    }
}
