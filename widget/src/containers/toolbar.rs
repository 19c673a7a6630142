//! An action bar that is a part of a layout.

use viewloom_context::Context;
use viewloom_graphics::{Gravity, LayoutDirection, Rect, Size};
use viewloom_resources::{AttrId, DrawableId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Axis, Change, EventCx, FromAttributes, Handle, InflateError, LayoutCx, LayoutInflater,
    LayoutParams, LinearLayout, MeasureCx, MeasureSpec, Measured, View, ViewClass, drawable,
};

use super::show;
use crate::events::NavigationClicked;
use crate::framework::R;
use crate::{ImageButton, Text, TextView};

#[derive(Clone, Copy, Debug)]
struct Parts {
    navigation: Handle<ImageButton>,
    logo: Handle<crate::ImageView>,
    titles: Handle,
    lines: [Handle<TextView>; 2],
    actions: Handle<LinearLayout>,
}

/// A bar with a navigation button, a logo, a title and a subtitle, views of your own and a menu. A child goes after
/// the title, or by its `layout_gravity` to the middle or the end.
///
/// It reports [`NavigationClicked`]. The window crate's `MenuCx::set_toolbar_menu` gives it a menu.
#[derive(Debug)]
pub struct Toolbar {
    context: Context,
    parts: Option<Parts>,
    texts: [String; 2],
    /// These wait here until the parts have them: the navigation icon and the logo, and the views for the texts.
    icons: [Option<Option<Box<dyn Drawable>>>; 2],
    labels: Option<[TextView; 2]>,
    navigation_description: Option<String>,
    /// At the start and at the end.
    insets: (i32, i32),
}

impl Toolbar {
    /// Sets the title.
    pub fn set_title<'a>(&mut self, title: impl Into<Text<'a>>) {
        self.texts[0] = title.into().resolve(&self.context);
    }

    /// Sets a line under the title.
    pub fn set_subtitle<'a>(&mut self, subtitle: impl Into<Text<'a>>) {
        self.texts[1] = subtitle.into().resolve(&self.context);
    }

    /// Sets the picture of the button at its start, or takes the button away.
    #[doc(alias = "setNavigationIcon")]
    pub fn set_navigation_icon(&mut self, icon: impl Into<Option<DrawableId>>) {
        self.icons[0] = Some(icon.into().map(|icon| self.load(icon)));
    }

    /// Sets a picture before the title, or takes it away.
    pub fn set_logo(&mut self, logo: impl Into<Option<DrawableId>>) {
        self.icons[1] = Some(logo.into().map(|logo| self.load(logo)));
    }

    /// The row at its end that holds the buttons of its menu, and the context to make them in.
    pub fn action_row(&self) -> Option<(Handle<LinearLayout>, &Context)> {
        Some((self.parts?.actions, &self.context))
    }

    fn load(&self, id: DrawableId) -> Box<dyn Drawable> {
        let (theme, mut faults) = (self.context.theme(), Vec::new());
        let drawable = drawable::load(theme, theme.drawable(id), &mut faults);
        faults.iter().for_each(|fault| log::warn!("{fault}"));
        drawable
    }

    fn build(&self, cx: &mut EventCx<'_>, labels: [TextView; 2]) -> Result<Parts, InflateError> {
        let own = cx.handle();
        let navigation = cx.ui().inflate_for(own, &self.context, R::layout::action_icon)?.icon;
        let (logo, lines) =
            (cx.create::<crate::ImageView>(&self.context, None), labels.map(|label| cx.adopt(label)));
        let [titles, actions] =
            [Axis::Vertical, Axis::Horizontal].map(|axis| cx.adopt(LinearLayout::new(axis)));
        let ui = cx.ui();
        ui.edit(navigation).set_id(None);
        ui.edit(navigation)
            .set_content_description(self.navigation_description.as_deref().unwrap_or_default());
        ui.edit(navigation)
            .set_layout_params(LayoutParams::new(self.context.dp(56.0), self.context.dp(48.0)));
        let (side, gap) = (self.context.dp(32.0), self.context.dp(12.0));
        ui.edit(logo).set_layout_params(LayoutParams::new(side, side).with_relative_margins(0, 0, gap, 0));
        ui.edit(titles).set_padding_relative(0, 0, gap, 0);
        lines.into_iter().try_for_each(|line| ui.add_view(titles, line))?;
        for (index, part) in [navigation.any(), logo.any(), titles.any()].into_iter().enumerate() {
            show(ui, part, false);
            ui.insert_view(own, index, part)?;
        }
        ui.add_view(own, actions)?;
        Ok(Parts { navigation, logo, titles: titles.any(), lines, actions })
    }

    /// The children in the order in which they get room: the ends first, and the title before the app's views.
    fn in_turn(&self, cx: &MeasureCx<'_>) -> impl Iterator<Item = Handle> + use<> {
        let actions = self
            .parts
            .map(|parts| parts.actions.any())
            .filter(|actions| cx.children().any(|child| child == *actions));
        let shown: Vec<Handle> = actions
            .into_iter()
            .chain(cx.children().filter(|child| Some(*child) != actions))
            .filter(|child| !cx.child(*child).is_gone())
            .collect();
        shown.into_iter()
    }

    fn start_inset(&self, cx: &MeasureCx<'_>) -> i32 {
        let has_button =
            self.parts.is_some_and(|parts| self.in_turn(cx).any(|child| child == parts.navigation));
        if has_button { 0 } else { self.insets.0 }
    }
}

impl FromAttributes for Toolbar {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::toolbarStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        if let Some(inflater) = attrs.context().service::<LayoutInflater>() {
            inflater.learn(&[ViewClass::of::<ImageButton>("ImageButton")]);
        }
        let label = |(appearance, color): (AttrId, AttrId)| {
            let style = attrs.style(appearance).unwrap_or(R::style::TextAppearance);
            let mut label = attrs.with_style(style, TextView::from_attributes);
            attrs.color_state_list(color).into_iter().for_each(|colors| label.set_text_colors(colors));
            label.set_single_line(true);
            label.set_ellipsize(viewloom_graphics::Ellipsize::End);
            label.set_text_alignment(crate::TextAlignment::ViewStart);
            label
        };
        let inset = |relative, absolute| {
            attrs.pixel_size(absolute).or(attrs.pixel_size(relative)).unwrap_or(0).clamp(0, 1 << 16)
        };
        let up = || Text::from(R::string::navigate_up).resolve(attrs.context());
        Self {
            context: attrs.context().clone(),
            parts: None,
            texts: [attr::title, attr::subtitle].map(|attr| attrs.string(attr).unwrap_or_default()),
            icons: [attr::navigationIcon, attr::logo].map(|attr| Some(attrs.drawable(attr))),
            labels: Some(
                [
                    (attr::titleTextAppearance, attr::titleTextColor),
                    (attr::subtitleTextAppearance, attr::subtitleTextColor),
                ]
                .map(label),
            ),
            navigation_description: Some(attrs.string(attr::navigationContentDescription).unwrap_or_else(up)),
            insets: (
                inset(attr::contentInsetStart, attr::contentInsetLeft),
                inset(attr::contentInsetEnd, attr::contentInsetRight),
            ),
        }
    }
}

impl View for Toolbar {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        LayoutParams::from_attributes(attrs).with_gravity(attrs.gravity(attr::layout_gravity))
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if let Some(labels) = self.labels.take() {
            self.parts = self.build(cx, labels).inspect_err(|error| log::error!("{error}")).ok();
        }
        let (Some(parts), ui) = (self.parts, cx.ui()) else { return };
        for (line, text) in parts.lines.into_iter().zip(&self.texts) {
            _ = ui.try_edit(line).map(|mut line| line.set_text(text));
            show(ui, line.any(), !text.is_empty());
        }
        show(ui, parts.titles, self.texts.iter().any(|text| !text.is_empty()));
        for (view, icon) in [ui.cast(parts.navigation), Some(parts.logo)].into_iter().zip(&mut self.icons) {
            let Some((view, icon)) = view.zip(icon.take()) else { continue };
            show(ui, view.any(), icon.is_some());
            icon.into_iter().zip(ui.try_edit(view)).for_each(|(icon, mut view)| view.set_image(icon));
        }
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::Inflated => self.on_edited(cx),
            Change::ChildClicked(child) if self.parts.is_some_and(|parts| parts.navigation == child) => {
                _ = cx.emit(NavigationClicked)
            }
            _ => {}
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (mut used, padding, least) =
            (Size::new(self.start_inset(cx) + self.insets.1, 0), cx.padding(), cx.minimum_size());
        // A child that matches its height is as tall as the bar would be without it.
        let room = if height.is_exact() {
            height
        } else {
            MeasureSpec::AtMost(height.resolve(least.height.max(1) * 2))
        };
        for child in self.in_turn(cx) {
            let matches = cx.child(child).layout_params().height() == viewloom_view::LayoutSize::MatchParent;
            let room = if matches { MeasureSpec::Exactly(height.resolve(least.height)) } else { room };
            let (size, margins) =
                (cx.measure_within(child, width, room, Size::new(used.width, 0)), cx.child(child).margins());
            used = Size::new(
                used.width.saturating_add(size.width() + margins.horizontal()),
                used.height.max(size.height() + margins.vertical()),
            );
        }
        Measured::new(
            width.resolve(used.width.saturating_add(padding.horizontal()).max(least.width)),
            height.resolve((used.height + padding.vertical()).max(least.height)),
        )
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let (whole, direction) = (cx.content_bounds(), cx.layout_direction());
        let (start, end) = (self.start_inset(cx), self.insets.1);
        let (left, right) = if direction == LayoutDirection::Rtl { (end, start) } else { (start, end) };
        let mut room = Rect::new(whole.left + left, whole.top, whole.right - right, whole.bottom);
        for child in self.in_turn(cx) {
            let node = cx.child(child);
            let is_actions = self.parts.is_some_and(|parts| parts.actions == child);
            let wish = if is_actions {
                Gravity::END
            } else {
                node.layout_params().gravity().unwrap_or(Gravity::NONE)
            };
            let or = |part: Gravity, default| if part == Gravity::NONE { default } else { part };
            let side = or(wish.horizontal(), Gravity::START).absolute(direction);
            let (margins, size) = (node.margins(), node.measured().size());
            let outer = Size::new(size.width + margins.horizontal(), size.height + margins.vertical());
            let area = if side == Gravity::CENTER_HORIZONTAL { whole } else { room };
            let placed = (side | or(wish.vertical(), Gravity::CENTER_VERTICAL)).apply(outer, area, direction);
            let x = placed.left.min(room.right - outer.width).max(room.left);
            cx.place(child, x + margins.left, placed.top + margins.top);
            if side == Gravity::RIGHT {
                room.right = x;
            } else if side == Gravity::LEFT {
                room.left = x + outer.width;
            }
        }
    }
}
