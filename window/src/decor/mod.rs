//! The views that a window puts around its content.

mod features;
mod title;

use viewloom_context::Context;
use viewloom_graphics::{Color, Rect, Size};
use viewloom_resources::{TypedArray, Value, android::attr, android::id};
use viewloom_view::{
    Axis, Cx, DescendantFocusability, Edit, FrameLayout, Handle, LayoutParams, LayoutSize, LinearLayout,
    View, ViewError,
};
use viewloom_widget::TextView;

use self::features::Decoration;
pub use self::features::Feature;
pub(crate) use self::features::Features;
pub use self::title::TitleCx;
pub(crate) use self::title::{action_bar, bar_context};
use crate::card;

/// A least width that is a share of the screen is kept within these, in dp.
const LEAST_WIDTHS: (f32, f32) = (280.0, 400.0);

/// The root of a window: its background, and a frame for the rest.
#[derive(Default)]
struct DecorView(FrameLayout);

impl View for DecorView {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.0)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.0)
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_descendant_focusability(DescendantFocusability::After);
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bar {
    pub(crate) row: Handle<LinearLayout>,
    /// A custom title bar has none.
    pub(crate) title: Option<Handle<TextView>>,
    pub(crate) hides_when_untitled: bool,
    /// It may serve as an action bar.
    pub(crate) takes_actions: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Decor {
    pub(crate) root: Handle,
    /// What has the background: the root, unless that leaves room for a shadow.
    pub(crate) card: Handle,
    pub(crate) bar: Option<Bar>,
    pub(crate) content: Handle<FrameLayout>,
    /// Some of what is behind the window may show through its background.
    pub(crate) see_through: bool,
}

impl Decor {
    pub(crate) fn build<A: 'static>(
        cx: &mut Cx<'_, A>,
        theme: &TypedArray,
        features: Features,
    ) -> Result<Self, ViewError> {
        let root = cx.adopt(DecorView::default()).any();
        let floating = theme.bool(attr::windowIsFloating) == Some(true);
        let background =
            theme.drawable(attr::windowBackground).map(|source| card::load(cx.context(), source));
        let probe = Rect::new(0, 0, 256, 256);
        let mut see_through = background.as_ref().is_none_or(|drawable| drawable.opaque_rect(probe) != probe);

        let mut card = root;
        if let Some(elevation) = theme.dimension(attr::windowElevation).filter(|z| floating && *z > 0.0) {
            card = cx.adopt(FrameLayout::default()).any();
            cx.add_view(root, card)?;
            card::raise(cx, root, card, elevation);
            see_through = true;
        }
        if let Some(background) = background {
            cx.edit(card).set_background(background);
        }
        if let Some(width) = least_width(cx.context(), theme).filter(|_| floating) {
            cx.edit(card).set_minimum_size(Size::new(width, 0));
        }

        let content = cx.adopt(FrameLayout::default());
        cx.edit(content).set_id(id::content);
        let bar = build_bar(cx, theme, features, floating)?;
        let mut body = content.any();
        if let Some(bar) = bar {
            body = cx.adopt(LinearLayout::new(Axis::Vertical)).any();
            cx.edit(content)
                .set_layout_params(LayoutParams::new(LayoutSize::MatchParent, 0).with_weight(1.0));
            cx.add_view(body, bar.row)?;
            cx.add_view(body, content)?;
        }
        cx.edit(body).set_fits_system_windows(true);
        cx.add_view(card, body)?;
        Ok(Self { root, card, bar, content, see_through })
    }
}

fn least_width(context: &Context, theme: &TypedArray) -> Option<i32> {
    let screen = context.resources().configuration();
    let attr = if screen.is_landscape() { attr::windowMinWidthMajor } else { attr::windowMinWidthMinor };
    match theme.value(attr)? {
        Value::Dimension(size) => Some(size.pixel_size(screen)),
        _ => theme
            .fraction(attr, screen.width_px() as f32)
            .filter(|share| *share > 0.0)
            .map(|share| (share as i32).clamp(context.dp(LEAST_WIDTHS.0), context.dp(LEAST_WIDTHS.1))),
    }
}

fn build_bar<A: 'static>(
    cx: &mut Cx<'_, A>,
    theme: &TypedArray,
    features: Features,
    floating: bool,
) -> Result<Option<Bar>, ViewError> {
    let decoration = features.decoration();
    if decoration == Decoration::Bare {
        return Ok(None);
    }
    let is_ordinary = decoration == Decoration::Ordinary;
    let is_action_bar = is_ordinary && !floating && features.has(Feature::ActionBar);
    let style = is_action_bar.then(|| theme.theme().obtain(None, Some(attr::actionBarStyle), None));
    let row = cx.create_styled::<LinearLayout>(match style {
        Some(_) => attr::actionBarStyle,
        None => attr::windowTitleBackgroundStyle,
    });
    let height = style.as_ref().and_then(|style| style.pixel_size(attr::height));
    let height = height.or(theme.pixel_size(attr::windowTitleSize)).filter(|height| *height > 0);
    let height = height.map_or(LayoutSize::WrapContent, LayoutSize::Pixels);
    cx.edit(row).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, height));
    cx.edit(row).set_baseline_aligned(false);

    let title =
        (decoration != Decoration::Custom).then(|| cx.create_styled::<TextView>(attr::windowTitleStyle));
    if let Some(title) = title {
        let params = LayoutParams::new(0, LayoutSize::MatchParent).with_weight(1.0);
        cx.edit(title).set_layout_params(params);
        cx.add_view(row, title)?;
        if let Some(appearance) = style.and_then(|style| style.style(attr::titleTextStyle)) {
            let appearance = bar_context(cx.context()).theme().obtain_style(appearance);
            let mut title = cx.edit(title);
            appearance
                .color(attr::textColor)
                .into_iter()
                .for_each(|argb| title.set_text_color(Color::from_argb(argb)));
            appearance.dimension(attr::textSize).into_iter().for_each(|size| title.set_text_size_px(size));
        }
    }
    let allows_actions = is_action_bar || theme.bool(attr::windowActionBar) != Some(false);
    Ok(Some(Bar {
        row,
        title,
        hides_when_untitled: floating && is_ordinary,
        takes_actions: is_ordinary && !floating && allows_actions,
    }))
}
