//! A screen that keeps stray touches from the apps. It asks for no secret.

use viewloom::input::KeyAction;
use viewloom::prelude::*;
use viewloom::remote::StatusBar;
use viewloom::wm::{WindowFlags, WindowParams, WindowType};

use crate::R;
use crate::shell::Shell;

const SWIPE_DP: f32 = 80.0;

impl Shell {
    pub(crate) fn show_lock_screen(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        let visibility = if self.status.is_locked { Visibility::Invisible } else { Visibility::Visible };
        self.bars.iter().for_each(|bars| cx.edit(bars.buttons).set_visibility(visibility));
        if let Some(window) = self.lock_screen.take() {
            window.remove(cx);
            cx.remove_view(window.view());
        }
        if !self.status.is_locked {
            return Ok(());
        }
        let ui = cx.inflate_detached(R::layout::lock_screen, None)?;
        let (root, face, mut start) = (ui.root(), ui.face, 0.0);
        cx.on_touch(root, move |this, cx, touch| {
            start = if touch.action() == MotionAction::Down { touch.y() } else { start };
            let rise = (start - touch.y()).max(0.0);
            if touch.action() == MotionAction::Up && rise >= cx.dp(SWIPE_DP) as f32 {
                this.tell(|server| server.set_locked(false));
            } else {
                let is_held = !matches!(touch.action(), MotionAction::Up | MotionAction::Cancel);
                cx.edit(face).set_translation(0.0, if is_held { -rise } else { 0.0 });
            }
            true
        });
        // For a device with keys alone.
        cx.edit(root).set_focusable_in_touch_mode(true);
        cx.edit(root).set_default_focus_highlight_enabled(false);
        cx.on_key(root, |this, _, key| {
            if key.code().is_confirm() && key.action() == KeyAction::Up && !key.is_canceled() {
                this.tell(|server| server.set_locked(false));
            }
            true
        });
        let mut params =
            WindowParams::new(WindowType::KEYGUARD_DIALOG).with_flags(WindowFlags::LAYOUT_IN_SCREEN);
        params.title = "Lock screen".into();
        self.lock_screen = Some(cx.windows().add(cx, root, params)?);
        Ok(())
    }
}
