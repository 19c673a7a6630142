//! The listings of `viewloom dump`.

use serde_json::{Value, json};
use viewloom_activity::{ActivityInfo, ActivityState, ActivityThread};
use viewloom_wm::{WindowInfo, WindowServer};

use super::Subject;
use crate::json::frame;
use crate::views_to_json;

pub(super) const NEEDS_SERVER: &str = "this app runs alone; that command is for `viewloom serve`";

pub(super) fn dump(
    subject: Subject,
    as_json: bool,
    thread: &ActivityThread,
    server: &WindowServer,
) -> Result<String, String> {
    let pid = std::process::id();
    match subject {
        Subject::Views => dump_views(thread, as_json),
        Subject::Windows => {
            Ok(dump_windows(server.windows().into_iter().map(|window| (window, pid)).collect(), as_json))
        }
        Subject::Activities => {
            let row = |it: ActivityInfo| {
                activity_row(thread.package(), it.name, it.task.into(), it.state, Some(pid))
            };
            Ok(dump_rows(thread.activities().into_iter().map(row).collect(), as_json))
        }
        _ => Err(NEEDS_SERVER.into()),
    }
}

pub(crate) fn dump_views(thread: &ActivityThread, as_json: bool) -> Result<String, String> {
    let root = thread.ui().dump(thread.focused_root().ok_or("no window has the focus")?);
    Ok(if as_json { views_to_json(&root) + "\n" } else { root.to_string() })
}

/// The names and values of one line of a listing.
pub type Row = Vec<(&'static str, Value)>;

/// Lists windows, each with the process that it belongs to.
pub fn dump_windows(windows: Vec<(WindowInfo, u32)>, as_json: bool) -> String {
    let row = |(window, pid): (WindowInfo, u32)| {
        vec![
            ("title", json!(&*window.title)),
            ("type", json!(window.window_type.to_string())),
            ("frame", json!(frame(window.frame.rect))),
            ("focused", json!(window.focused)),
            ("pid", json!(pid)),
        ]
    };
    dump_rows(windows.into_iter().map(row).collect(), as_json)
}

/// Describes an activity. One whose process has been killed has no `pid`.
pub fn activity_row(package: &str, name: &str, task: u64, state: ActivityState, pid: Option<u32>) -> Row {
    let state = format!("{state:?}").to_lowercase();
    vec![
        ("package", json!(package)),
        ("name", json!(name)),
        ("task", json!(task)),
        ("state", json!(state)),
        ("pid", json!(pid)),
    ]
}

/// Writes a listing as a JSON array, or as lines of `name=value`.
pub fn dump_rows(rows: Vec<Row>, as_json: bool) -> String {
    if as_json {
        return format!("{}\n", rows.into_iter().map(Value::from_iter).collect::<Value>());
    }
    let line = |row: &Row| {
        row.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(" ") + "\n"
    };
    rows.iter().map(line).collect()
}
