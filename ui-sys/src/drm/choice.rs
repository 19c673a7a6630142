//! Choosing a connector and its mode.

use std::time::Duration;

use super::driver::{Connector, Mode};
use crate::PanelOptions;
use crate::panel::believable_interval;

const TYPE_PREFERRED: u32 = 1 << 3;
const FLAG_INTERLACE: u32 = 1 << 4;
const BUILT_IN: [&str; 5] = ["LVDS", "eDP", "DSI", "DPI", "SPI"];

pub(super) fn size(mode: &Mode) -> (u32, u32) {
    (mode.hdisplay.into(), mode.vdisplay.into())
}

pub(super) fn refresh_interval(mode: &Mode) -> Duration {
    believable_interval(f64::from(mode.htotal) * f64::from(mode.vtotal) / (f64::from(mode.clock) * 1e3))
}

pub(super) fn is_usable(connector: &Connector) -> bool {
    connector.is_connected != Some(false) && !connector.modes.is_empty()
}

/// The one that was asked for; or else one that is surely connected, and a built-in panel before a socket.
pub(super) fn connector<'a>(free: &'a [Connector], options: &PanelOptions) -> Result<&'a Connector, String> {
    let is_wanted = |connector: &&Connector| {
        options.connector.as_ref().is_none_or(|name| name.eq_ignore_ascii_case(&connector.name))
    };
    let is_socket = |connector: &Connector| !BUILT_IN.iter().any(|kind| connector.name.starts_with(kind));
    let usable = free.iter().filter(|connector| is_usable(connector)).filter(is_wanted);
    usable.min_by_key(|connector| (connector.is_connected.is_none(), is_socket(connector))).ok_or_else(|| {
        let state = |connector: &Connector| if is_usable(connector) { "connected" } else { "not connected" };
        let all: Vec<_> =
            free.iter().map(|connector| format!("{} ({})", connector.name, state(connector))).collect();
        let wanted = options.connector.as_ref().map_or(String::new(), |name| format!(" named {name:?}"));
        format!(
            "no free connector{wanted} has a display; plug one in. Its connectors are [{}]",
            all.join(", ")
        )
    })
}

/// The one that was asked for; or else the one in use, which the kernel's `video=` may have chosen; or else the
/// display's favourite.
pub(super) fn mode(connector: &Connector, options: &PanelOptions) -> Result<Mode, String> {
    let timing = |mode: &Mode| (size(mode), mode.vrefresh, mode.flags & FLAG_INTERLACE);
    let current = connector.current.and_then(|current| current.mode).map(|mode| timing(&mode));
    let is_wanted = |mode: &&Mode| {
        options.mode.is_none_or(|(width, height, rate)| {
            size(mode) == (width, height) && rate.is_none_or(|rate| rate == mode.vrefresh)
        })
    };
    let wanted = connector.modes.iter().filter(is_wanted);
    let rank = |mode: &&Mode| {
        (Some(timing(mode)) != current, mode.type_ & TYPE_PREFERRED == 0, mode.flags & FLAG_INTERLACE)
    };
    wanted.min_by_key(rank).copied().ok_or_else(|| {
        let name = |mode: &Mode| format!("{}x{}@{}", mode.hdisplay, mode.vdisplay, mode.vrefresh);
        let all: Vec<_> = connector.modes.iter().map(name).collect();
        format!("{} lacks the mode that was asked for; choose one of {}", connector.name, all.join(", "))
    })
}
