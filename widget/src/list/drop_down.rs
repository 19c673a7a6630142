//! A list in a window of its own, under the view that it belongs to.

use std::fmt;

use viewloom_context::Context;
use viewloom_graphics::{Canvas, Insets, LayoutDirection, Rect, Size};
use viewloom_resources::{DrawableSource, android::attr};
use viewloom_view::{
    Attributes, Axis, Change, EventCx, FrameLayout, Handle, LayoutParams, LayoutSize, LinearLayout,
    MeasureCx, MeasureSpec, Measured, Ui, View, ViewError, drawable,
};

use super::ListView;
use crate::TextView;

/// Where a view is, for placing a drop-down by it. Both are in the coordinates of the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site {
    /// The view.
    pub anchor: Rect,
    /// What the system's bars and the keyboard leave.
    pub room: Rect,
}

/// What opens windows for widgets.
pub trait DropDownWindows {
    /// Where `anchor` is, if it is in a window.
    fn locate(&self, ui: &Ui, context: &Context, anchor: Handle) -> Option<Site>;

    /// Shows `root` at its own size, with its top left at that of `frame`; or moves it there if it shows already.
    /// Back, or a touch outside it, detaches it. A window that is not `modal` takes no keys.
    fn show(
        &self,
        ui: &mut Ui,
        context: &Context,
        anchor: Handle,
        root: Handle,
        frame: Rect,
        modal: bool,
    ) -> bool;
}

/// The [host](Ui::set_host) without which spinners and suggestions do not open. The window crate sets one.
pub struct DropDownHost(pub Box<dyn DropDownWindows>);

impl fmt::Debug for DropDownHost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("DropDownHost")
    }
}

/// The root of the window: a card, with room around it for its shadow. It removes itself when its window closes.
#[derive(Debug, Default)]
struct Root {
    frame: FrameLayout,
    /// The least and the most that the card may be.
    sizes: (Size, Size),
}

impl View for Root {
    base!(frame);

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, _: MeasureSpec, _: MeasureSpec) -> Measured {
        let ((least, most), margin) = (self.sizes, cx.padding());
        let Some(card) = cx.children().next() else { return Measured::new(0, 0) };
        let wanted = cx.measure(card, MeasureSpec::AtMost(most.width), MeasureSpec::AtMost(most.height));
        let width = MeasureSpec::Exactly(wanted.width().max(least.width));
        let size = cx.measure(
            card,
            width,
            if least.height > 0 {
                MeasureSpec::Exactly(least.height)
            } else {
                MeasureSpec::AtMost(most.height)
            },
        );
        Measured::new(size.width() + margin.horizontal(), size.height() + margin.vertical())
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Detached {
            let root = cx.handle();
            cx.ui().remove_view(root);
        }
    }
}

/// A view's drop-down, and the attributes that describe it.
#[derive(Debug)]
pub(super) struct DropDown {
    context: Context,
    background: Option<DrawableSource>,
    pub(super) width: LayoutSize,
    height: LayoutSize,
    offset: (i32, i32),
    /// A line over the rows.
    pub(super) heading: Option<String>,
    /// It opens in the middle of the screen.
    pub(super) is_dialog: bool,
    open: Option<(Handle<Root>, Handle<ListView>)>,
}

impl DropDown {
    pub(super) fn new(attrs: &Attributes) -> Self {
        let offset = |attr| attrs.pixel_offset(attr).unwrap_or(0).clamp(-(1 << 16), 1 << 16);
        Self {
            context: attrs
                .style(attr::popupTheme)
                .map_or(attrs.context().clone(), |theme| attrs.context().with_theme(theme)),
            background: (**attrs).drawable(attr::popupBackground),
            width: attrs.layout_size(attr::dropDownWidth).unwrap_or(LayoutSize::WrapContent),
            height: attrs.layout_size(attr::dropDownHeight).unwrap_or(LayoutSize::WrapContent),
            offset: (offset(attr::dropDownHorizontalOffset), offset(attr::dropDownVerticalOffset)),
            heading: None,
            is_dialog: false,
            open: None,
        }
    }

    /// Its list, while it is open.
    pub(super) fn list(&self, ui: &Ui) -> Option<Handle<ListView>> {
        self.open.map(|open| open.1).filter(|list| ui.contains(*list))
    }

    pub(super) fn close(&mut self, ui: &mut Ui) {
        self.open.take().into_iter().for_each(|(root, _)| ui.remove_view(root));
    }

    fn build(&self, cx: &mut EventCx<'_>) -> Result<(Handle<Root>, Handle<ListView>), ViewError> {
        let (root, card) = (cx.adopt(Root::default()), cx.adopt(LinearLayout::new(Axis::Vertical)));
        let list = cx.create::<ListView>(&self.context, attr::dropDownListViewStyle);
        cx.ui().add_view(root, card)?;
        if let Some(text) = &self.heading {
            let (heading, side) = (
                cx.create::<TextView>(&self.context, attr::listSeparatorTextViewStyle),
                self.context.dp(16.0),
            );
            cx.ui().edit(heading).set_text(text);
            cx.ui().edit(heading).set_padding(Insets::new(side, side / 2, side, side / 2));
            cx.ui().add_view(card, heading)?;
        }
        cx.ui().edit(list).set_fits_widest_row(true);
        cx.ui()
            .edit(list)
            .set_layout_params(LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent));
        cx.ui().add_view(card, list)?;
        let (elevation, direction, mut faults) =
            (self.context.dp(8.0) as f32, cx.layout_direction(), Vec::new());
        let mut view = cx.ui().edit(card.any());
        self.background.clone().into_iter().for_each(|source| {
            view.set_background(drawable::load(self.context.theme(), source, &mut faults))
        });
        faults.iter().for_each(|fault| log::warn!("{fault}"));
        view.set_elevation(elevation);
        view.set_clip_to_outline(true);
        drop(view);
        let mut view = cx.ui().edit(root.any());
        view.set_padding(Canvas::shadow_reach(elevation));
        view.set_clip_to_padding(false);
        view.set_layout_direction(direction);
        Ok((root, list))
    }

    /// Opens it by the view of `cx`, or fits it to a new `count` of rows. Returns its list, to be filled.
    pub(super) fn show(
        &mut self,
        cx: &mut EventCx<'_>,
        count: usize,
        modal: bool,
    ) -> Option<Handle<ListView>> {
        let (anchor, host) = (cx.handle(), cx.ui().host::<DropDownHost>()?);
        let site = host.0.locate(cx.ui(), &self.context, anchor)?;
        if self.list(cx.ui()).is_none() {
            self.open = self.build(cx).inspect_err(|error| log::error!("{error}")).ok();
        }
        let (root, list) = self.open?;
        let (card, least) = self.place(site, count, cx.layout_direction());
        cx.ui().edit(root).sizes = (least, card.size());
        let margin = cx.ui().view(root).padding();
        let frame = card.inset(Insets::new(-margin.left, -margin.top, -margin.right, -margin.bottom));
        if !host.0.show(cx.ui(), &self.context, anchor, root.any(), frame, modal) {
            self.close(cx.ui());
        }
        self.list(cx.ui()).map(|_| list)
    }

    /// The most that the card may cover, and its least size. Where it must end at an edge its size is fixed, from
    /// the usual height of a row, since the rows are yet to be made.
    fn place(&self, Site { anchor, room }: Site, count: usize, direction: LayoutDirection) -> (Rect, Size) {
        let dp = |dp| self.context.dp(dp);
        let room = room.inset(Insets::all(dp(4.0)));
        let usual = dp(48.0) * count.min(1000) as i32 + dp(if self.heading.is_some() { 52.0 } else { 16.0 });
        let wanted = match self.height {
            LayoutSize::Pixels(height) => height,
            LayoutSize::MatchParent => room.height(),
            LayoutSize::WrapContent => usual,
        };
        let width = match self.width {
            _ if self.is_dialog => dp(320.0),
            LayoutSize::Pixels(width) => width,
            LayoutSize::MatchParent => room.width(),
            LayoutSize::WrapContent => anchor.width().max(dp(160.0)),
        };
        let width = width.min(room.width()).max(0);
        let (below, above) = (room.bottom - anchor.bottom - self.offset.1, anchor.top - room.top);
        let height =
            wanted.min(if self.is_dialog { room.height() } else { below.max(above).max(dp(64.0)) }).max(1);
        let (left, top) = match direction {
            _ if self.is_dialog => {
                (room.left + (room.width() - width) / 2, room.top + (room.height() - height) / 2)
            }
            LayoutDirection::Ltr => (anchor.left + self.offset.0, anchor.bottom + self.offset.1),
            LayoutDirection::Rtl => (anchor.right - width - self.offset.0, anchor.bottom + self.offset.1),
        };
        let goes_above = !self.is_dialog && height > below && above > below;
        let top = if goes_above { anchor.top - height } else { top.min(room.bottom - height) }.max(room.top);
        let left = left.min(room.right - width).max(room.left);
        let is_free = !self.is_dialog && !goes_above;
        let widens = is_free && self.width == LayoutSize::WrapContent && direction == LayoutDirection::Ltr;
        let grows = is_free && self.height == LayoutSize::WrapContent;
        let most = Rect::new(
            left,
            top,
            if widens { room.right } else { left + width },
            if grows { room.bottom } else { top + height },
        );
        (most, Size::new(width, if grows { 0 } else { height }))
    }
}
