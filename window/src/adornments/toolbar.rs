//! Cut, Copy and Paste, over a selection.

use viewloom_resources::android::attr;
use viewloom_view::text_input::TextAction;
use viewloom_view::{Axis, Cx, FrameLayout, Handle, LinearLayout};
use viewloom_widget::Button;
use viewloom_widget::framework::R;

use crate::{ShowError, card};

/// In dp.
const ELEVATION: f32 = 3.0;

pub(super) fn create(
    cx: &mut Cx<'_, ()>,
    editor: Handle,
    actions: &[TextAction],
) -> Result<Handle, ShowError> {
    let (root, row) = (cx.create::<FrameLayout>(), cx.adopt(LinearLayout::new(Axis::Horizontal)));
    let background = card::load(cx.context(), cx.context().theme().drawable(R::drawable::text_toolbar));
    cx.edit(row).set_background(background);
    for &action in actions {
        let button = cx.create_styled::<Button>(attr::borderlessButtonStyle);
        let mut edit = cx.edit(button);
        edit.set_minimum_size(Default::default());
        edit.set_single_line(true);
        edit.set_text(match action {
            TextAction::Cut => R::string::cut,
            TextAction::Copy => R::string::copy,
            TextAction::Paste => R::string::paste,
            _ => R::string::selectAll,
        });
        drop(edit);
        cx.on_click(button, move |(), cx| {
            _ = cx.with_editor(editor, |editor, cx| editor.perform(cx, action))
        });
        cx.add_view(row, button)?;
    }
    cx.add_view(root, row)?;
    let elevation = cx.dp(ELEVATION) as f32;
    card::raise(cx, root.any(), row.any(), elevation);
    Ok(root.any())
}
