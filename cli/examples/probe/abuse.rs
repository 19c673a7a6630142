//! Asking the server for more than it should give.

use viewloom::prelude::*;
use viewloom::remote::protocol::{Windows, WindowsProxy};
use viewloom::remote::{Activities, Notification, SystemServices};
use viewloom::wm::Token;

/// How many of each request were granted before the first refusal.
pub(crate) fn flood(system: &SystemServices) -> Result<String> {
    let (activities, windows): (_, WindowsProxy) = (system.activities()?, system.service("window")?);
    let granted = |request: &dyn Fn(u32) -> bool| (0..5000).take_while(|&number| request(number)).count();
    let notifications =
        granted(&|id| activities.notify(id, Notification::new("x".repeat(10_000), "")).is_ok());
    let tokens =
        granted(&|_| windows.add_token(Token::unique(), Some(viewloom::wm::WindowType::TOAST)).is_ok());
    let is_throttled = granted(&|_| activities.send_broadcast(Intent::new("probe.NOISE")).is_ok()) < 5000;
    let is_refused = activities
        .send_broadcast(Intent::new("probe.NOISE").with_extra("bulk", "x".repeat(100_000)))
        .is_err();
    Ok(format!("{notifications} {tokens} {is_throttled} {is_refused}"))
}
