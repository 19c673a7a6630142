//! A raised surface with round corners.

use viewloom_graphics::{Color, Insets};
use viewloom_resources::{AttrId, ColorStateList, Value, android::attr};
use viewloom_view::drawable::ShapeDrawable;
use viewloom_view::{Attributes, Change, EventCx, FrameLayout, FromAttributes, View};

/// A [`FrameLayout`] on a card, to whose corners its children are cut.
#[doc(alias = "MaterialCardView")]
#[derive(Debug)]
pub struct CardView {
    frame: FrameLayout,
    colors: ColorStateList,
    radius: f32,
    stroke: (i32, Color),
    /// Its elevation and padding, until they have been applied.
    initial: Option<(f32, Option<Insets>)>,
}

deref!(CardView.frame: FrameLayout);

impl CardView {
    /// Sets the card's colour.
    #[doc(alias = "setCardBackgroundColor")]
    pub fn set_card_background_color(&mut self, color: Color) {
        self.colors = color.to_argb().into();
    }

    /// Sets the radius of its corners, in pixels.
    pub fn set_radius(&mut self, radius: f32) {
        self.radius = radius;
    }
}

impl FromAttributes for CardView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::cardViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let all = attrs.pixel_size(attr::contentPadding);
        let sides = [
            attr::contentPaddingLeft,
            attr::contentPaddingTop,
            attr::contentPaddingRight,
            attr::contentPaddingBottom,
        ];
        let sides = sides.map(|attr| attrs.pixel_size(attr).or(all));
        let [left, top, right, bottom] = sides.map(|side| side.unwrap_or(0));
        let padding = sides.iter().any(Option::is_some).then_some(Insets::new(left, top, right, bottom));
        // A vector's stroke has a plain number for its width, so the attribute allows one.
        let stroke_width = match attrs.value(attr::strokeWidth) {
            Some(Value::Float(pixels)) => pixels as i32,
            _ => attrs.pixel_size(attr::strokeWidth).unwrap_or(0),
        };
        Self {
            frame: FrameLayout::from_attributes(attrs),
            colors: attrs
                .color_state_list(attr::cardBackgroundColor)
                .unwrap_or(Color::WHITE.to_argb().into()),
            radius: attrs.dimension(attr::cardCornerRadius).unwrap_or(0.0),
            stroke: (stroke_width, attrs.color(attr::strokeColor).unwrap_or_default()),
            initial: Some((attrs.dimension(attr::cardElevation).unwrap_or(0.0), padding)),
        }
    }
}

impl View for CardView {
    base!(frame);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        let card =
            ShapeDrawable::rectangle().with_colors(self.colors.clone()).with_corner_radius(self.radius);
        let mut view = cx.edit();
        view.set_background(card.with_stroke(self.stroke.0, self.stroke.1));
        view.set_clip_to_outline(true);
        view.request_layout();
        if let Some((elevation, padding)) = self.initial.take() {
            view.set_elevation(elevation);
            padding.into_iter().for_each(|padding| view.set_padding(padding));
        }
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Inflated {
            self.on_edited(cx);
        }
    }
}
