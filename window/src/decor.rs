//! The views that a window puts around its content.

use viewloom_graphics::Rect;
use viewloom_resources::{TypedArray, android::attr, android::id};
use viewloom_view::drawable::{self, Drawable};
use viewloom_view::{
    Axis, Cx, DescendantFocusability, Edit, FrameLayout, Handle, LayoutParams, LayoutSize, LinearLayout,
    View, ViewError,
};
use viewloom_widget::TextView;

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
pub(crate) struct Decor {
    pub(crate) root: Handle,
    pub(crate) title: Option<Handle<TextView>>,
    pub(crate) content: Handle<FrameLayout>,
    /// Some of what is behind the window may show through its background.
    pub(crate) see_through: bool,
}

impl Decor {
    pub(crate) fn build<A: 'static>(cx: &mut Cx<'_, A>, theme: &TypedArray) -> Result<Self, ViewError> {
        let root = cx.adopt(DecorView::default()).any();
        let background = background(theme);
        let probe = Rect::new(0, 0, 256, 256);
        let see_through = background.as_ref().is_none_or(|drawable| drawable.opaque_rect(probe) != probe);
        if let Some(background) = background {
            cx.edit(root).set_background(background);
        }
        let content = cx.adopt(FrameLayout::default());
        cx.edit(content).set_id(id::content);
        let (body, title) = if theme.bool(attr::windowNoTitle) == Some(true) {
            (content.any(), None)
        } else {
            let (column, title) = add_title(cx, theme, content)?;
            (column.any(), Some(title))
        };
        cx.edit(body).set_fits_system_windows(true);
        cx.add_view(root, body)?;
        Ok(Self { root, title, content, see_through })
    }
}

fn background(theme: &TypedArray) -> Option<Box<dyn Drawable>> {
    let mut faults = Vec::new();
    let background = theme
        .drawable(attr::windowBackground)
        .map(|source| drawable::load(theme.theme(), source, &mut faults));
    faults.iter().for_each(|fault| log::warn!("{fault}"));
    background
}

/// Puts a title bar over `content`, in a column.
fn add_title<A: 'static>(
    cx: &mut Cx<'_, A>,
    theme: &TypedArray,
    content: Handle<FrameLayout>,
) -> Result<(Handle<LinearLayout>, Handle<TextView>), ViewError> {
    let column = cx.adopt(LinearLayout::new(Axis::Vertical));
    let bar = cx.create_styled::<FrameLayout>(attr::windowTitleBackgroundStyle);
    let title = cx.create_styled::<TextView>(attr::windowTitleStyle);
    let height = theme.pixel_size(attr::windowTitleSize).map_or(LayoutSize::WrapContent, LayoutSize::Pixels);
    cx.edit(bar).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, height));
    cx.edit(content).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, 0).with_weight(1.0));
    cx.add_view(bar, title)?;
    cx.add_view(column, bar)?;
    cx.add_view(column, content)?;
    Ok((column, title))
}
