//! What a child asks of its parent.

use std::any::Any;
use std::rc::Rc;

use viewloom_graphics::{Gravity, Insets, LayoutDirection};
use viewloom_resources::{AttrId, android::attr};

use crate::Attributes;
use crate::spec::{clamp_insets, clamp_size};

/// The width or height that a child asks for. A number converts to pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LayoutSize {
    /// As large as the parent, less its padding.
    #[doc(alias("MATCH_PARENT", "fill_parent"))]
    MatchParent,
    /// Just large enough for the content.
    #[doc(alias = "WRAP_CONTENT")]
    WrapContent,
    /// This many pixels.
    Pixels(i32),
}

impl From<i32> for LayoutSize {
    fn from(pixels: i32) -> Self {
        Self::Pixels(pixels)
    }
}

impl LayoutSize {
    #[inline]
    pub(crate) fn unpack(packed: i32) -> Self {
        match packed {
            -1 => Self::MatchParent,
            ..0 => Self::WrapContent,
            _ => Self::Pixels(packed),
        }
    }

    fn pack(self) -> i32 {
        match self {
            Self::MatchParent => -1,
            Self::WrapContent => -2,
            Self::Pixels(size) => clamp_size(size),
        }
    }
}

/// A child's `layout_*` attributes, which its parent interprets.
///
/// Size, margins, gravity and weight are common to most layouts. What only one layout understands, such
/// as a RelativeLayout's rules, goes in the [extra](Self::with_extra).
#[doc(alias = "MarginLayoutParams")]
#[derive(Clone, Debug)]
pub struct LayoutParams {
    width: i32,
    height: i32,
    margins: Insets,
    /// The left and right margins are really the start and end ones.
    relative_margins: bool,
    has_gravity: bool,
    gravity: Gravity,
    weight: f32,
    /// Boxed twice, because a thin pointer makes every view smaller.
    extra: Option<Rc<Box<dyn Any>>>,
}

impl LayoutParams {
    /// A size, with no margins, gravity or weight.
    pub fn new(width: impl Into<LayoutSize>, height: impl Into<LayoutSize>) -> Self {
        Self {
            width: width.into().pack(),
            height: height.into().pack(),
            margins: Insets::ZERO,
            relative_margins: false,
            has_gravity: false,
            gravity: Gravity::NONE,
            weight: 0.0,
            extra: None,
        }
    }

    /// Wraps the content both ways.
    pub fn wrap_content() -> Self {
        Self::new(LayoutSize::WrapContent, LayoutSize::WrapContent)
    }

    /// Fills the parent both ways.
    pub fn match_parent() -> Self {
        Self::new(LayoutSize::MatchParent, LayoutSize::MatchParent)
    }

    /// Reads `layout_width` and `layout_height`, which must be there, and the margins.
    pub fn from_attributes(attrs: &Attributes) -> Self {
        Self::size_from_attributes(attrs).with_margins_from(attrs)
    }

    pub(crate) fn size_from_attributes(attrs: &Attributes) -> Self {
        let required = |attr: AttrId, name: &str| {
            attrs.layout_size(attr).unwrap_or_else(|| {
                attrs.report_missing(name);
                LayoutSize::WrapContent
            })
        };
        Self::new(
            required(attr::layout_width, "layout_width"),
            required(attr::layout_height, "layout_height"),
        )
    }

    /// Reads every form of `layout_margin`, with Android's precedence.
    pub fn with_margins_from(self, attrs: &Attributes) -> Self {
        let shorthand = |attr: AttrId| attrs.pixel_size(attr).filter(|size| *size >= 0);
        let [left, top, right, bottom, start, end] = [
            attr::layout_marginLeft,
            attr::layout_marginTop,
            attr::layout_marginRight,
            attr::layout_marginBottom,
            attr::layout_marginStart,
            attr::layout_marginEnd,
        ]
        .map(|attr| attrs.pixel_size(attr));
        let horizontal = shorthand(attr::layout_marginHorizontal);
        let vertical = shorthand(attr::layout_marginVertical);
        if let Some(all) = shorthand(attr::layout_margin) {
            return self.with_margins(Insets::all(all));
        }
        let [top, bottom] = [top, bottom].map(|side| vertical.or(side).unwrap_or(0));
        if start.is_some() || end.is_some() {
            return self.with_relative_margins(start.unwrap_or(0), top, end.unwrap_or(0), bottom);
        }
        let [left, right] = [left, right].map(|side| horizontal.or(side).unwrap_or(0));
        self.with_margins(Insets::new(left, top, right, bottom))
    }

    /// Replaces the size.
    pub fn with_size(self, width: impl Into<LayoutSize>, height: impl Into<LayoutSize>) -> Self {
        Self { width: width.into().pack(), height: height.into().pack(), ..self }
    }

    /// Sets margins that stay put in a right-to-left layout.
    #[doc(alias = "setMargins")]
    pub fn with_margins(self, margins: Insets) -> Self {
        Self { margins: clamp_insets(margins), relative_margins: false, ..self }
    }

    /// Sets margins whose start and end swap in a right-to-left layout.
    #[doc(alias("setMarginStart", "setMarginEnd"))]
    pub fn with_relative_margins(self, start: i32, top: i32, end: i32, bottom: i32) -> Self {
        Self { relative_margins: true, ..self.with_margins(Insets::new(start, top, end, bottom)) }
    }

    /// Sets where the child sits in the room that its parent gives it.
    #[doc(alias = "layout_gravity")]
    pub fn with_gravity(self, gravity: impl Into<Option<Gravity>>) -> Self {
        let gravity = gravity.into();
        Self { has_gravity: gravity.is_some(), gravity: gravity.unwrap_or(Gravity::NONE), ..self }
    }

    /// Sets the child's share of a LinearLayout's leftover space.
    #[doc(alias = "layout_weight")]
    pub fn with_weight(self, weight: f32) -> Self {
        Self { weight: if weight.is_finite() { weight } else { 0.0 }, ..self }
    }

    /// Attaches the parameters that are particular to one kind of layout.
    pub fn with_extra<T: Any>(self, extra: T) -> Self {
        Self { extra: Some(Rc::new(Box::new(extra))), ..self }
    }

    /// The width asked for.
    #[inline]
    pub fn width(&self) -> LayoutSize {
        LayoutSize::unpack(self.width)
    }

    /// The height asked for.
    #[inline]
    pub fn height(&self) -> LayoutSize {
        LayoutSize::unpack(self.height)
    }

    /// The margins, with start and end resolved for `direction`.
    #[inline]
    pub fn margins(&self, direction: LayoutDirection) -> Insets {
        let margins = self.margins;
        if self.relative_margins && direction == LayoutDirection::Rtl {
            Insets::new(margins.right, margins.top, margins.left, margins.bottom)
        } else {
            margins
        }
    }

    /// The gravity, if the child has one of its own.
    #[inline]
    pub fn gravity(&self) -> Option<Gravity> {
        self.has_gravity.then_some(self.gravity)
    }

    /// The weight, 0 by default.
    #[inline]
    pub fn weight(&self) -> f32 {
        self.weight
    }

    /// The extra, if it is a `T`.
    #[inline]
    pub fn extra<T: Any>(&self) -> Option<&T> {
        self.extra.as_deref()?.downcast_ref()
    }
}
