//! One surface, as the compositor holds it.

use viewloom_graphics::{Bitmap, Matrix, Rect, Size};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SurfaceId(pub(super) u64);

impl SurfaceId {
    pub(crate) fn unique() -> Self {
        Self(crate::ids::next_serial())
    }
}

/// What the window manager decides about a layer. The client supplies only pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Placement {
    pub(crate) frame: Rect,
    /// The part of the frame that is shown.
    pub(crate) crop: Rect,
    /// The size of a buffer that is stretched over the frame.
    pub(crate) stretched: Option<Size>,
    /// Moves the frame on the screen.
    pub(crate) matrix: Matrix,
    /// Whether it may be seen once it has been drawn.
    pub(crate) visible: bool,
    pub(crate) alpha: u8,
    /// The alpha of the black that covers the screen just beneath it.
    pub(crate) dim: u8,
    pub(crate) translucent: bool,
    pub(crate) secure: bool,
    /// Its client may no longer draw on it.
    pub(crate) sealed: bool,
}

/// The kind of buffer that a layer has or needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Shape {
    pub(super) size: Size,
    pub(super) translucent: bool,
}

#[derive(Debug)]
pub(super) struct Layer {
    pub(super) id: SurfaceId,
    pub(super) placement: Placement,
    /// The shape of the last finished drawing. It lags behind a resize until the client has drawn again.
    pub(super) content: Option<Shape>,
    /// That drawing, unless it is lent out or lies in the display's own buffer.
    pub(super) bitmap: Option<Bitmap>,
    pub(super) is_lent: bool,
    /// A draw was cut short, so the next must cover everything.
    pub(super) is_spoilt: bool,
}

impl Layer {
    pub(super) fn new(id: SurfaceId) -> Self {
        Self {
            id,
            placement: Placement::default(),
            content: None,
            bitmap: None,
            is_lent: false,
            is_spoilt: false,
        }
    }

    pub(super) fn wanted_shape(&self) -> Shape {
        let Placement { frame, stretched, translucent, .. } = self.placement;
        Shape {
            size: stretched.unwrap_or(Size::new(frame.width().max(1), frame.height().max(1))),
            translucent,
        }
    }

    /// Whether its content has the shape that its placement calls for.
    pub(super) fn is_current(&self) -> bool {
        self.content == Some(self.wanted_shape())
    }

    /// Where its pixels show before its matrix is applied.
    pub(super) fn cropped(&self) -> Rect {
        let Placement { frame, crop, stretched, visible, alpha, .. } = self.placement;
        match self.content {
            Some(_) if !visible || alpha == 0 => Rect::EMPTY,
            Some(_) if stretched.is_some() => crop,
            Some(Shape { size, .. }) => Rect::from_size(size).offset(frame.left, frame.top).intersect(crop),
            None => Rect::EMPTY,
        }
    }

    /// Where its pixels show, on or off the screen.
    pub(super) fn extent(&self) -> Rect {
        match (self.cropped(), self.placement.matrix) {
            (cropped, matrix) if cropped.is_empty() || matrix.is_identity() => cropped,
            (cropped, matrix) => matrix.map_rect(cropped.into()).round_out(),
        }
    }

    /// Where a part of its buffer shows.
    pub(super) fn extent_of(&self, part: Rect) -> Rect {
        let Placement { frame, stretched, matrix, .. } = self.placement;
        let is_plain = stretched.is_none() && matrix.is_identity();
        if is_plain { part.offset(frame.left, frame.top).intersect(self.extent()) } else { self.extent() }
    }

    /// The part of the screen on which it has any effect.
    pub(super) fn reach(&self, screen: Rect) -> Rect {
        if self.placement.dim > 0 { screen } else { self.extent().intersect(screen) }
    }

    /// Where it hides all that lies beneath.
    pub(super) fn opaque_extent(&self) -> Rect {
        let is_opaque = self.placement.alpha == u8::MAX
            && self.placement.matrix.is_identity()
            && self.content.is_some_and(|shape| !shape.translucent);
        if is_opaque { self.extent() } else { Rect::EMPTY }
    }
}
