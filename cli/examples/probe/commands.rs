//! What a test can have the probe do.

use viewloom::context::ComponentName;
use viewloom::prelude::*;
use viewloom::remote::{Activities, Notification, Packages, SystemCx};
use viewloom::resources::StringId;
use viewloom::{Error, wm};

use crate::{Desk, Greeter, GreeterProxy, Main, abuse, log};

fn intent(name: &str) -> Intent {
    ComponentName::parse(name).map_or_else(|| Intent::new(name), Intent::for_component)
}

pub(crate) fn carry_out(this: &mut Main, cx: &mut Cx<Main>, words: &[&str]) -> Result<String> {
    let (system, uri) = (cx.system()?, Uri::from("content://probe.words"));
    match *words {
        ["start", name] => cx.start_activity_for_result(intent(name), 7)?,
        ["finish"] => cx.finish(),
        ["panic"] => std::panic::resume_unwind(Box::new("on purpose")),
        ["bind", name] => {
            let greet = |_: &mut Main, _: &mut Cx<Main>, desk: Option<GreeterProxy>| {
                log(format!("connected {:?}", desk.map(|desk| desk.callers_pid() == Ok(std::process::id()))));
            };
            this.binding = Some(cx.bind_remote(intent(name), greet)?);
        }
        ["unbind"] => this.binding = None,
        ["serve"] => _ = cx.start_service::<Desk>(()),
        ["insert", word] => drop(system.insert_row(&uri, &word)?),
        ["query"] => return Ok(system.query::<String>(&uri)?.join(",")),
        ["broadcast", action] => system.activities()?.send_broadcast(intent(action))?,
        ["notify", title] => system.activities()?.notify(1, Notification::new(title, "Tap to open"))?,
        ["kill", package] => system.activities()?.kill_background_process(package.into())?,
        ["volume"] => return Ok(system.activities()?.volume()?.to_string()),
        ["has", permission] => return Ok(system.packages()?.has_permission(permission.into())?.to_string()),
        ["request", permission] => {
            system.packages()?.request_permission(permission.into(), cx.bell(|_, _| log("settled")))?
        }
        ["window", number] => {
            let (view, params) =
                (cx.create::<TextView>(), wm::WindowParams::new(wm::WindowType(number.parse()?)));
            cx.windows().add(cx, view, params)?.remove(cx);
        }
        ["service", name] => drop(system.service::<viewloom::context::binder::Binder>(name)?),
        ["offer", name] => system.add_service(name, GreeterProxy::new(Desk))?,
        ["read", path] => return Ok(std::fs::read_to_string(path)?),
        ["copy", text] => cx.set_clipboard(text),
        ["paste"] => return Ok(cx.clipboard().into()),
        ["motto"] => {
            let resources = cx.context().resources();
            let id = resources.find::<StringId>("motto").ok_or_else(|| Error::msg("no motto"))?;
            return Ok(resources.string(id)?.to_string());
        }
        ["flood"] => return abuse::flood(&system),
        _ => return Err(Error::msg("unknown command")),
    }
    Ok("ok".into())
}
