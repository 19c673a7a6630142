//! Views in the JSON form that tools print.

use serde_json::{Value, json};
use viewloom_graphics::{Point, Rect};
use viewloom_view::{ViewDump, Visibility};

pub(crate) fn frame(rect: Rect) -> Value {
    json!([rect.left, rect.top, rect.right, rect.bottom])
}

fn view(dump: &ViewDump) -> Value {
    let mut object = json!({
        "class": dump.class,
        "id": dump.id,
        "frame": frame(dump.frame),
        "visibility": match dump.visibility {
            Visibility::Visible => "visible",
            Visibility::Invisible => "invisible",
            Visibility::Gone => "gone",
        },
        "text": dump.description.text,
    });
    if dump.scroll != Point::default() {
        object["scroll"] = json!([dump.scroll.x, dump.scroll.y]);
    }
    if let Some(lines) = &dump.description.lines {
        object["lines"] = lines.as_slice().into();
    }
    object["children"] = dump.children.iter().map(view).collect();
    object
}

/// A tree as one line of JSON. Each view has `class`, `id`, `frame`, `visibility`, `text` and `children`,
/// a text view also `lines`, and a scrolled view `scroll`.
pub fn views_to_json(root: &ViewDump) -> String {
    view(root).to_string()
}
