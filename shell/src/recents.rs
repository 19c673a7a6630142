//! The tasks that the user has been in.

use viewloom::prelude::*;
use viewloom::remote::StatusBar;
use viewloom::wm::WindowType;

use crate::R;
use crate::sheet::{Sheet, add_row};
use crate::shell::{Shell, shown_if};

impl Shell {
    pub(crate) fn toggle_recents(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let was_open = self.recents.is_some();
        self.close_sheets(cx);
        if was_open || self.status.is_locked {
            return Ok(());
        }
        let sheet = Sheet::show(
            cx,
            R::layout::recents,
            ("Recents", WindowType::SYSTEM_ALERT),
            Gravity::BOTTOM,
            Self::close_recents,
        )?;
        cx.on_click(self.recents.insert(sheet).views.clear, |this, cx| {
            this.status.recents.iter().rev().for_each(|task| this.tell(|server| server.dismiss(task.key)));
            this.close_recents(cx);
        });
        self.fill_recents(cx)
    }

    pub(crate) fn close_recents(&mut self, cx: &mut Cx<Self>) {
        self.recents.take().into_iter().for_each(|recents| recents.close(cx));
    }

    pub(crate) fn fill_recents(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let Some(ui) = self.recents.as_ref().map(|recents| recents.views) else { return Ok(()) };
        cx.remove_children(ui.rows);
        cx.edit(ui.empty).set_visibility(shown_if(self.status.recents.is_empty()));
        cx.edit(ui.clear).set_visibility(shown_if(!self.status.recents.is_empty()));
        for task in &self.status.recents {
            let (key, (row, close)) =
                (task.key, add_row(cx, &mut self.icons, ui.rows, task, [&task.item, &task.app])?);
            cx.on_click(close, move |this, _| this.tell(|server| server.dismiss(key)));
            cx.on_click(row, move |this, _| this.tell(|server| server.open(key)));
        }
        Ok(())
    }
}
