//! Where one layer goes.

use viewloom_graphics::{Gravity, Insets, LayoutDirection, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, Id};

use crate::drawable::Drawable;
use crate::drawable::attrs::Attrs;
use crate::drawable::metrics::{self, NO_SIZE};

/// Distances that may be given for left, top, right, bottom, start and end.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sides([Option<i32>; 6]);

impl Sides {
    pub(super) fn read(attrs: &Attrs, names: [AttrId; 6]) -> Self {
        Self(names.map(|name| attrs.pixel_offset(name)))
    }

    pub(super) fn is_relative(self) -> bool {
        self.0[4..] != [None; 2]
    }

    /// Start and end win over left and right, and `fallback` fills the gaps.
    pub(super) fn resolve(self, direction: LayoutDirection, fallback: Insets) -> Insets {
        let [left, top, right, bottom, start, end] = self.0;
        let (near, far) = if direction == LayoutDirection::Rtl { (end, start) } else { (start, end) };
        Insets::new(
            near.or(left).unwrap_or(fallback.left),
            top.unwrap_or(fallback.top),
            far.or(right).unwrap_or(fallback.right),
            bottom.unwrap_or(fallback.bottom),
        )
    }
}

#[derive(Debug)]
pub(super) struct Placement {
    pub(super) id: Option<Id>,
    insets: Sides,
    /// A side is -1 where it is not given.
    size: Size,
    gravity: Gravity,
}

impl Placement {
    pub(super) fn inset_by(Insets { left, top, right, bottom }: Insets) -> Self {
        let insets = Sides([Some(left), Some(top), Some(right), Some(bottom), None, None]);
        Self { id: None, insets, size: NO_SIZE, gravity: Gravity::NONE }
    }

    pub(super) fn read(item: &Attrs) -> Self {
        let [width, height] = [attr::width, attr::height].map(|side| item.pixel_size(side).unwrap_or(-1));
        Self {
            id: item.id(attr::id),
            insets: Sides::read(
                item,
                [attr::left, attr::top, attr::right, attr::bottom, attr::start, attr::end],
            ),
            size: Size::new(width, height),
            gravity: item.gravity(attr::gravity).unwrap_or_default(),
        }
    }

    fn fills(&self) -> bool {
        self.gravity == Gravity::NONE && self.size == NO_SIZE
    }

    pub(super) fn depends_on_direction(&self) -> bool {
        self.insets.is_relative() || !self.fills()
    }

    pub(super) fn insets(&self, direction: LayoutDirection) -> Insets {
        self.insets.resolve(direction, Insets::ZERO)
    }

    /// The size given, or else that of `content`.
    pub(super) fn size(&self, content: &dyn Drawable) -> Size {
        let (natural, given) = (metrics::size_of(content), self.size);
        let side = |given: i32, natural| if given < 0 { natural } else { given };
        Size::new(side(given.width, natural.width), side(given.height, natural.height))
    }

    pub(super) fn place(&self, content: &dyn Drawable, room: Rect, direction: LayoutDirection) -> Rect {
        let room = room.inset(self.insets(direction));
        if self.fills() {
            return room;
        }
        let (size, gravity) = (self.size(content), self.gravity);
        let axis = |asked: Gravity, given: i32, length: i32, first, fill| match asked {
            _ if length < 0 => fill,
            Gravity::NONE if given < 0 => fill,
            Gravity::NONE => first,
            _ => asked,
        };
        let across =
            axis(gravity.horizontal(), self.size.width, size.width, Gravity::START, Gravity::FILL_HORIZONTAL);
        let down =
            axis(gravity.vertical(), self.size.height, size.height, Gravity::TOP, Gravity::FILL_VERTICAL);
        (across | down).apply(size, room, direction)
    }
}
