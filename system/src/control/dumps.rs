//! The listings of `viewloom dump`.

use serde_json::{Value, json};
use viewloom_activity::ActivityThread;
use viewloom_wm::WindowServer;

use super::Subject;
use crate::json::frame;
use crate::views_to_json;

pub(super) fn dump(
    subject: Subject,
    as_json: bool,
    thread: &ActivityThread,
    server: &WindowServer,
) -> Result<String, String> {
    let pid = std::process::id();
    let (rows, columns): (Vec<Value>, &[&str]) = match subject {
        Subject::Views => {
            let root = thread.ui().dump(thread.focused_root().ok_or("no window has the focus")?);
            return Ok(if as_json { views_to_json(&root) + "\n" } else { root.to_string() });
        }
        Subject::Windows => {
            let rows = server.windows().into_iter().map(|window| {
                let kind = window.window_type.to_string();
                json!({"title": &*window.title, "type": kind, "frame": frame(window.frame.rect), "focused": window.focused, "pid": pid})
            });
            (rows.collect(), &["title", "type", "frame", "focused", "pid"])
        }
        Subject::Activities => {
            let rows = thread.activities().into_iter().map(|activity| {
                let state = format!("{:?}", activity.state).to_lowercase();
                json!({"package": thread.package(), "name": activity.name, "task": activity.task, "state": state, "pid": pid})
            });
            (rows.collect(), &["package", "name", "task", "state", "pid"])
        }
    };
    if as_json {
        return Ok(format!("{}\n", Value::Array(rows)));
    }
    let line = |row: &Value| {
        columns.iter().map(|column| format!("{column}={}", row[column])).collect::<Vec<_>>().join(" ") + "\n"
    };
    Ok(rows.iter().map(line).collect())
}
