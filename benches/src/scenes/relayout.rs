//! A thousand weighted boxes in nested rows and columns, whose width changes in each frame.

use viewloom::graphics::Size;
use viewloom::prelude::*;

use super::Scene;
use crate::content::{accent, put, resize, screen, triangle};

/// How many children a group has at each depth.
const FAN_OUT: [i32; 4] = [5, 5, 5, 8];

pub(super) struct Relayout {
    size: Size,
    root: Option<Handle<LinearLayout>>,
}

fn fill(cx: &mut Cx<Relayout>, group: Handle<LinearLayout>, id: i32, depth: usize) -> Result<()> {
    let axis = if depth.is_multiple_of(2) { Axis::Vertical } else { Axis::Horizontal };
    cx.edit(group).set_orientation(axis);
    for index in 0..FAN_OUT[depth] {
        let child = if depth + 1 < FAN_OUT.len() {
            let inner = cx.create::<LinearLayout>();
            fill(cx, inner, id * FAN_OUT[depth] + index, depth + 1)?;
            inner.any()
        } else {
            let leaf = cx.create::<PlainView>();
            cx.edit(leaf).set_background_color(accent(id + index));
            leaf.any()
        };
        let (width, height) = axis.orient(LayoutSize::Pixels(0), LayoutSize::MatchParent);
        let (left, top) = axis.orient(i32::from(index > 0), 0);
        let params = LayoutParams::new(width, height).with_margins(Insets::new(left, top, 0, 0));
        cx.edit(child).set_layout_params(params.with_weight((1 + (id + index) % 3) as f32));
        cx.add_view(group, child)?;
    }
    Ok(())
}

impl Activity for Relayout {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let page = screen(cx)?;
        let root = *self.root.insert(put(cx, page, 0, 0, LayoutParams::match_parent())?);
        fill(cx, root, 0, 0)
    }
}

impl Scene for Relayout {
    fn new(size: Size) -> Self {
        Self { size, root: None }
    }

    fn change(&mut self, cx: &mut Cx<Self>, frame: i32) {
        if let Some(root) = self.root {
            resize(cx, root, self.size.width - 4 * triangle(frame, 60), self.size.height);
        }
    }
}
