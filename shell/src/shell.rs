//! The state that the windows share, and following the server's status.

use viewloom::context::binder;
use viewloom::prelude::*;
use viewloom::remote::{Status, StatusBar, StatusBarProxy, SystemCx};
use viewloom::view::TaskId;
use viewloom::window::ViewRoot;

use crate::R;
use crate::bars::Bars;
use crate::icons::Icons;
use crate::sheet::Sheet;

#[derive(Default)]
pub(crate) struct Shell {
    server: Option<StatusBarProxy>,
    pub(crate) status: Status,
    pub(crate) icons: Icons,
    pub(crate) bars: Option<Bars>,
    pub(crate) panel: Option<Sheet<R::views::Panel>>,
    /// Closes a panel that a key has opened.
    pub(crate) panel_timer: Option<TaskId>,
    pub(crate) recents: Option<Sheet<R::views::Recents>>,
    pub(crate) question: Option<Sheet<R::views::Question>>,
    pub(crate) lock_screen: Option<ViewRoot>,
}

/// One part that fails must not take the others with it.
pub(crate) fn logged<T>(outcome: Result<T, impl std::fmt::Display>) {
    if let Err(error) = outcome {
        log::error!("{error}");
    }
}

pub(crate) fn shown_if(is_shown: bool) -> Visibility {
    if is_shown { Visibility::Visible } else { Visibility::Gone }
}

impl Shell {
    pub(crate) fn tell(&self, request: impl FnOnce(&StatusBarProxy) -> binder::Result<()>) {
        self.server.iter().zip([request]).for_each(|(server, request)| logged(request(server)));
    }

    pub(crate) fn close_sheets(&mut self, cx: &mut Cx<Self>) {
        self.close_panel(cx);
        self.close_recents(cx);
    }

    fn follow(&mut self, cx: &mut Cx<Self>) {
        let Some(Ok(now)) = self.server.as_ref().map(StatusBar::status) else { return };
        let before = std::mem::replace(&mut self.status, now.clone());
        if now.close_requests != before.close_requests || now.is_locked {
            self.close_sheets(cx);
        }
        if now.notifications != before.notifications {
            logged(self.fill_status_bar(cx).and_then(|()| self.fill_panel(cx)));
        }
        if now.recents != before.recents {
            logged(self.fill_recents(cx));
        }
        if now.recents_requests != before.recents_requests {
            logged(self.toggle_recents(cx));
        }
        if now.panel_requests != before.panel_requests && !now.is_locked {
            logged(self.flash_panel(cx));
        }
        if now.questions.first() != before.questions.first() {
            logged(self.show_question(cx));
        }
        if now.is_locked != before.is_locked {
            logged(self.show_lock_screen(cx));
        }
    }
}

impl Application for Shell {
    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let server: StatusBarProxy = cx.system()?.service("statusbar")?;
        server.listen(cx.bell(Self::follow))?;
        // What was asked of an earlier process is not done again.
        let Status { recents_requests, panel_requests, .. } = server.status()?;
        (self.status.recents_requests, self.status.panel_requests) = (recents_requests, panel_requests);
        self.server = Some(server);
        self.bars = Some(Bars::show(cx)?);
        cx.register_receiver(crate::launcher::package_changes(), |this, _, _| this.icons.clear());
        self.follow(cx);
        Ok(())
    }
}
