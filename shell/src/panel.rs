//! The panel under the status bar: volume, brightness and notifications.

use std::time::Duration;

use viewloom::prelude::*;
use viewloom::remote::StatusBar;
use viewloom::wm::WindowType;

use crate::R;
use crate::sheet::{Sheet, add_row};
use crate::shell::{Shell, shown_if};

const FLASH: Duration = Duration::from_secs(2);

impl Shell {
    pub(crate) fn toggle_panel(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let was_open = self.panel.is_some();
        self.close_sheets(cx);
        if was_open || self.status.is_locked {
            return Ok(());
        }
        let sheet = Sheet::show(
            cx,
            R::layout::panel,
            ("Panel", WindowType::STATUS_BAR_PANEL),
            Gravity::TOP,
            Self::close_panel,
        )?;
        let ui = self.panel.insert(sheet).views;
        self.set_sliders(cx, ui);
        cx.on_value_change(ui.volume, |this, cx, volume| {
            this.keep_panel(cx);
            this.tell(|server| server.set_volume(volume as u8));
        });
        cx.on_value_change(ui.brightness, |this, cx, percent| {
            this.keep_panel(cx);
            cx.set_brightness(percent as f32 / 100.0);
        });
        cx.on_click(ui.lock, |this, _| this.tell(|server| server.set_locked(true)));
        self.fill_panel(cx)
    }

    /// Shows what a key has just changed, for a moment unless the user has the panel open.
    pub(crate) fn flash_panel(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let closes = self.panel.is_none() || self.panel_timer.is_some();
        match &self.panel {
            Some(panel) => self.set_sliders(cx, panel.views),
            None => self.toggle_panel(cx)?,
        }
        self.keep_panel(cx);
        self.panel_timer = closes.then(|| cx.post_delayed(FLASH, Self::close_panel));
        Ok(())
    }

    fn keep_panel(&mut self, cx: &mut Cx<Self>) {
        self.panel_timer.take().map(|timer| cx.cancel(timer));
    }

    pub(crate) fn close_panel(&mut self, cx: &mut Cx<Self>) {
        self.keep_panel(cx);
        self.panel.take().into_iter().for_each(|panel| panel.close(cx));
    }

    fn set_sliders(&self, cx: &mut Cx<Self>, ui: R::views::Panel) {
        let brightness = cx.brightness();
        cx.edit(ui.volume).set_progress(self.status.volume.into());
        cx.edit(ui.brightness).set_progress((brightness.unwrap_or(1.0) * 100.0).round() as i32);
        cx.edit(ui.brightness_row).set_visibility(shown_if(brightness.is_some()));
    }

    pub(crate) fn fill_panel(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let Some(ui) = self.panel.as_ref().map(|panel| panel.views) else { return Ok(()) };
        cx.remove_children(ui.rows);
        cx.edit(ui.empty).set_visibility(shown_if(self.status.notifications.is_empty()));
        for entry in &self.status.notifications {
            let (key, (row, close)) = (
                entry.key,
                add_row(cx, &mut self.icons, ui.rows, entry, [&entry.item.title, &entry.item.text])?,
            );
            cx.edit(close).set_visibility(shown_if(!entry.item.is_ongoing));
            cx.on_click(close, move |this, _| this.tell(|server| server.dismiss(key)));
            cx.on_click(row, move |this, _| this.tell(|server| server.open(key)));
        }
        Ok(())
    }
}
