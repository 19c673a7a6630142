//! A strip of tabs.

use viewloom_context::{Bundle, Context};
use viewloom_graphics::{Canvas, CornerRadii, Paint, Rect, RectF};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Change, DrawCx, EventCx, FromAttributes, Handle, LayoutCx, LayoutParams, LayoutSize,
    LinearLayout, View, ViewNode,
};

use super::TabHost;
use crate::events::ItemSelected;
use crate::glide::Glide;
use crate::paints::Palette;
use crate::{Side, Text, TextView};

/// A row of tabs, one of which is selected and underlined. Each child is a tab. It serves a [`TabHost`], or
/// anything else through [`on_item_selected`](crate::ListCx::on_item_selected).
#[doc(alias = "TabLayout")]
#[derive(Debug)]
pub struct TabWidget {
    row: LinearLayout,
    context: Context,
    /// The labels and icons of the tabs that are yet to be made.
    pending: Vec<(String, Option<Box<dyn Drawable>>)>,
    current: usize,
    reported: usize,
    /// Where the line is, in tabs.
    line: Glide,
    has_strip: bool,
    palette: Palette,
    pub(super) host: Option<Handle<TabHost>>,
}

deref!(TabWidget.row: LinearLayout);

impl TabWidget {
    /// Adds a tab with a label, and perhaps an icon over it.
    pub fn add_tab<'a>(&mut self, label: impl Into<Text<'a>>, icon: Option<Box<dyn Drawable>>) {
        self.pending.push((label.into().resolve(&self.context), icon));
    }

    /// The place of the selected tab.
    pub fn current_tab(&self) -> usize {
        self.current
    }

    /// Selects a tab. A place past the end means the last.
    #[doc(alias = "setCurrentTab")]
    pub fn set_current_tab(&mut self, index: usize) {
        self.current = index;
    }

    fn select(&mut self, cx: &mut EventCx<'_>) {
        self.current = self.current.min(cx.children().len().saturating_sub(1));
        for (index, tab) in cx.children().enumerate() {
            cx.ui().edit(tab).set_selected(index == self.current);
        }
        self.line.aim(cx, self.current as f32);
        cx.invalidate();
        if std::mem::replace(&mut self.reported, self.current) != self.current {
            cx.emit(ItemSelected { position: Some(self.current) });
            if let Some(tab) = cx.children().nth(self.current) {
                let whole = cx.ui().view(tab).bounds();
                cx.ui().reveal(tab, whole);
            }
        }
    }
}

impl FromAttributes for TabWidget {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::tabWidgetStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut row = LinearLayout::from_attributes(attrs);
        row.set_baseline_aligned(false);
        Self {
            row,
            context: attrs.context().clone(),
            pending: Vec::new(),
            current: 0,
            reported: 0,
            line: Glide::default(),
            has_strip: attrs.bool(attr::tabStripEnabled).unwrap_or(true),
            palette: Palette::of(attrs),
            host: None,
        }
    }
}

impl View for TabWidget {
    base!(row);

    fn default_layout_params(&self) -> LayoutParams {
        LayoutParams::new(LayoutSize::WrapContent, LayoutSize::MatchParent).with_weight(1.0)
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        for (label, icon) in std::mem::take(&mut self.pending) {
            let (own, tab) = (cx.handle(), cx.create::<TextView>(&self.context, attr::actionBarTabStyle));
            let mut view = cx.ui().edit(tab);
            view.set_text(label);
            view.set_compound_drawable(Side::Top, icon);
            view.set_layout_params(self.default_layout_params());
            drop(view);
            cx.ui().add_view(own, tab).unwrap_or_else(|error| log::error!("{error}"));
        }
        self.select(cx);
        cx.request_layout();
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::ChildAdded(tab) => _ = cx.ui().try_edit(tab).map(|mut tab| tab.set_clickable(true)),
            Change::ChildRemoved(_) => {}
            Change::ChildClicked(tab) => {
                self.current = cx.children().position(|child| child == tab).unwrap_or(self.current);
                if let Some(mut host) = self.host.and_then(|host| cx.ui().try_edit(host).ok()) {
                    host.set_current_tab(self.current);
                }
            }
            _ => return,
        }
        self.select(cx);
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.row.on_layout(cx);
        cx.invalidate();
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        if self.line.advance(cx) {
            let strip =
                Rect::new(0, cx.size().height - self.context.dp(3.0), cx.size().width, cx.size().height);
            cx.invalidate_rect(strip);
        }
    }

    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (size, place) = (cx.size(), self.line.value);
        let frame =
            |index: f32| cx.children().nth(index as usize).map(|tab| RectF::from(cx.child(tab).frame()));
        let Some((from, to)) = frame(place.floor()).zip(frame(place.ceil())).filter(|_| self.has_strip)
        else {
            return;
        };
        canvas.fill_rect(
            Rect::new(0, size.height - self.context.dp(1.0), size.width, size.height),
            self.palette.text.scale_alpha(0.13),
        );
        let (thickness, bottom) = (self.context.dp(3.0) as f32, size.height as f32);
        let between = |from: f32, to: f32| (from + (to - from) * place.fract()).round();
        let line = RectF::new(
            between(from.left, to.left),
            bottom - thickness,
            between(from.right, to.right),
            bottom,
        );
        canvas.draw_round_rect(
            line.inset(3.0 * thickness, 0.0),
            CornerRadii::new(thickness, thickness, 0.0, 0.0),
            &Paint::fill(self.palette.accent),
        );
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("tab", self.current);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.current = state.get("tab").unwrap_or(self.current);
    }
}
