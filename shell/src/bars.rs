//! The wallpaper, the status bar and the navigation bar.

use viewloom::prelude::*;
use viewloom::remote::StatusBar;
use viewloom::wm::{Extent, WindowFlags, WindowParams, WindowType};

use crate::R;
use crate::shell::{Shell, logged};

const MAX_ICONS: usize = 8;

pub(crate) struct Bars {
    icons: Handle<LinearLayout>,
    pub(crate) buttons: Handle<LinearLayout>,
}

fn add(cx: &mut Cx<Shell>, view: Handle, title: &str, mut params: WindowParams) -> Result<()> {
    params.title = title.into();
    Ok(cx.windows().add(cx, view, params.with_flags(WindowFlags::NOT_FOCUSABLE)).map(drop)?)
}

fn bar(window_type: WindowType, height: i32) -> WindowParams {
    let mut params = WindowParams::new(window_type);
    params.height = Extent::Pixels(height);
    params
}

impl Bars {
    pub(crate) fn show(cx: &mut Cx<Shell>) -> Result<Self> {
        let (wallpaper, token) =
            (cx.inflate_detached(R::layout::wallpaper, None)?, cx.window_token(WindowType::WALLPAPER));
        add(cx, wallpaper.root(), "Wallpaper", WindowParams::new(WindowType::WALLPAPER).with_token(token))?;

        let status = cx.inflate_detached(R::layout::status_bar, None)?;
        add(cx, status.root(), "Status bar", bar(WindowType::STATUS_BAR, cx.dp(28.0)))?;
        // On the release, so that a pull downwards opens it as a tap does.
        cx.on_touch(status.root(), |this, cx, touch| {
            if touch.action() == MotionAction::Up {
                logged(this.toggle_panel(cx));
            }
            true
        });

        let navigation = cx.inflate_detached(R::layout::navigation_bar, None)?;
        add(cx, navigation.root(), "Navigation bar", bar(WindowType::NAVIGATION_BAR, cx.dp(44.0)))?;
        cx.on_click(navigation.back, |this, _| this.tell(StatusBar::press_back));
        cx.on_click(navigation.home, |_, cx| _ = cx.go_home());
        cx.on_click(navigation.recents, |this, cx| logged(this.toggle_recents(cx)));
        Ok(Self { icons: status.icons, buttons: navigation.buttons })
    }
}

impl Shell {
    /// One icon for each app that has a notification.
    pub(crate) fn fill_status_bar(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let (Some(bars), mut shown) = (&self.bars, Vec::new()) else { return Ok(()) };
        cx.remove_children(bars.icons);
        for entry in &self.status.notifications {
            if shown.len() < MAX_ICONS && !shown.contains(&&entry.package) {
                shown.push(&entry.package);
                let icon = cx.inflate(R::layout::status_icon, bars.icons)?.icon;
                self.icons.show(cx, icon, &entry.package, &entry.app);
            }
        }
        Ok(())
    }
}
