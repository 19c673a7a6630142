//! Delegation of `Drawable` methods.

/// Writes the named methods of `Drawable` as calls to the methods of the same name on a field.
macro_rules! forward {
    ($field:ident: $($method:ident),+) => {
        $(forward!(@$method $field);)+
    };
    (@draw $field:ident) => {
        fn draw(&mut self, canvas: &mut viewloom_graphics::Canvas<'_>, bounds: viewloom_graphics::Rect) {
            self.$field.draw(canvas, bounds);
        }
    };
    (@intrinsic_size $field:ident) => {
        fn intrinsic_size(&self) -> Option<viewloom_graphics::Size> {
            self.$field.intrinsic_size()
        }
    };
    (@padding $field:ident) => {
        fn padding(&self) -> Option<viewloom_graphics::Insets> {
            self.$field.padding()
        }
    };
    (@opaque_rect $field:ident) => {
        fn opaque_rect(&self, bounds: viewloom_graphics::Rect) -> viewloom_graphics::Rect {
            self.$field.opaque_rect(bounds)
        }
    };
    (@outline $field:ident) => {
        fn outline(&self, bounds: viewloom_graphics::Rect) -> Option<(viewloom_graphics::RectF, f32)> {
            self.$field.outline(bounds)
        }
    };
    (@set_state $field:ident) => {
        fn set_state(&mut self, state: viewloom_resources::StateSet) -> bool {
            self.$field.set_state(state)
        }
    };
    (@set_level $field:ident) => {
        fn set_level(&mut self, level: u16) -> bool {
            self.$field.set_level(level)
        }
    };
    (@set_layout_direction $field:ident) => {
        fn set_layout_direction(&mut self, direction: viewloom_graphics::LayoutDirection) -> bool {
            self.$field.set_layout_direction(direction)
        }
    };
    (@set_alpha $field:ident) => {
        fn set_alpha(&mut self, alpha: u8) {
            self.$field.set_alpha(alpha);
        }
    };
    (@set_tint $field:ident) => {
        fn set_tint(&mut self, tint: Option<viewloom_resources::ColorStateList>, mode: viewloom_graphics::BlendMode) {
            self.$field.set_tint(tint, mode);
        }
    };
    (@set_hotspot $field:ident) => {
        fn set_hotspot(&mut self, at: viewloom_graphics::PointF) {
            self.$field.set_hotspot(at);
        }
    };
    (@animate $field:ident) => {
        fn animate(&mut self, now: std::time::Duration) -> Option<std::time::Duration> {
            self.$field.animate(now)
        }
    };
}

pub(super) use forward;
