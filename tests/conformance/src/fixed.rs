//! Trees of views with given frames, as the touch and focus suites describe them.

use serde::Deserialize;
use viewloom_graphics::Rect;
use viewloom_view::{
    Edit, Handle, LayoutCx, LayoutParams, MeasureSpec, Ui, View, ViewError, ViewTree, Visibility,
};

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Direction {
    Ltr,
    Rtl,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Hidden {
    Invisible,
    Gone,
}

/// A view with the properties `T` of one suite.
#[derive(Deserialize)]
pub(crate) struct Node<T> {
    pub(crate) id: String,
    frame: [i32; 4],
    visibility: Option<Hidden>,
    enabled: Option<bool>,
    scroll: Option<[i32; 2]>,
    children: Option<Vec<Node<T>>>,
    #[serde(flatten)]
    pub(crate) own: T,
}

impl<T> Node<T> {
    fn frame(&self) -> Rect {
        let [left, top, right, bottom] = self.frame;
        Rect::new(left, top, right, bottom)
    }

    pub(crate) fn children(&self) -> &[Self] {
        self.children.as_deref().unwrap_or_default()
    }

    pub(crate) fn view(&self) -> FixedFrames {
        FixedFrames { is_group: self.children.is_some() }
    }

    pub(crate) fn apply(&self, view: &mut Edit<'_>) {
        view.set_layout_params(LayoutParams::wrap_content().with_extra(self.frame()));
        view.set_visibility(match self.visibility {
            None => Visibility::Visible,
            Some(Hidden::Invisible) => Visibility::Invisible,
            Some(Hidden::Gone) => Visibility::Gone,
        });
        view.set_enabled(self.enabled.unwrap_or(true));
        if let Some([x, y]) = self.scroll {
            view.scroll_to(x, y);
        }
    }

    /// Lays out `root` in a window the size of this node.
    pub(crate) fn show(&self, ui: &mut Ui, root: Handle) -> Result<ViewTree, ViewError> {
        let (tree, frame) = (ViewTree::attach(ui, root)?, self.frame());
        tree.layout(ui, MeasureSpec::Exactly(frame.width()), MeasureSpec::Exactly(frame.height()))?;
        Ok(tree)
    }
}

/// A plain view, or a group that gives each child, gone or not, the frame in its parameters.
pub(crate) struct FixedFrames {
    is_group: bool,
}

impl FixedFrames {
    pub(crate) const GROUP: Self = Self { is_group: true };
}

impl View for FixedFrames {
    fn child_limit(&self) -> usize {
        if self.is_group { usize::MAX } else { 0 }
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        for child in cx.children() {
            let frame: Rect = cx.child(child).layout_params().extra().copied().unwrap_or_default();
            cx.measure(child, MeasureSpec::Exactly(frame.width()), MeasureSpec::Exactly(frame.height()));
            cx.set_frame(child, frame);
        }
    }
}
