//! What arrives from the window manager.

use viewloom_graphics::Rect;
use viewloom_input::{InputEvent, MotionAction};
use viewloom_view::Ui;
use viewloom_wm::{WindowEvent, WindowFlags, WindowFrame};

use super::ViewRoot;
use crate::Windows;
use crate::callback::Keys;

impl ViewRoot {
    pub(crate) fn dispatch_events(&self, ui: &mut Ui, windows: &Windows) {
        let state = &*self.0;
        loop {
            if !state.tree.is_attached(ui) {
                return self.remove(ui);
            }
            let Some(event) = state.channel.receive() else { return };
            match event {
                WindowEvent::Input(input) => self.dispatch_input(ui, windows, input.event()),
                WindowEvent::Focus(focused) => {
                    state.has_focus.set(focused);
                    state.tree.set_window_focused(ui, focused);
                    state.callback.on_window_focus_changed(ui, focused);
                }
                WindowEvent::TouchMode(touch_mode) => ui.set_touch_mode(touch_mode),
                WindowEvent::Resized(frame) => {
                    state.room.set(frame.room.unwrap_or(state.room.get()));
                    state.agreed.set(None);
                }
                WindowEvent::Moved(to) => {
                    let mut frame: WindowFrame = state.frame.get();
                    frame.rect = Rect::from_size(frame.rect.size()).offset(to.x, to.y);
                    state.frame.set(frame);
                }
                WindowEvent::AppVisibility(visible) => {
                    state.app_visible.set(visible);
                    state.agreed.set(None);
                }
                WindowEvent::Removed => self.remove(ui),
                _ => {}
            }
        }
    }

    fn dispatch_input(&self, ui: &mut Ui, windows: &Windows, event: &InputEvent) {
        let state = &*self.0;
        if state.callback.ignores_input(ui, event) {
            return;
        }
        // Input is aimed at what the user sees, so a window that has never been laid out is laid out first.
        if state.last_frame.get().is_none() {
            self.draw_frame(ui);
        }
        let touch_mode = ui.is_in_touch_mode();
        match event {
            InputEvent::Key(key) => {
                state.callback.on_user_interaction(ui);
                // The key may be one of many that came at once, after one that moved the focus.
                let manager = windows.input_method_manager().inspect(|manager| manager.update(ui, windows));
                let manager = manager.filter(|_| !self.has_flag(WindowFlags::ALT_FOCUSABLE_IM));
                state.tree.dispatch_key(ui, *key, &mut Keys(&*state.callback, manager.as_deref()));
            }
            InputEvent::Motion(motion) => {
                if motion.action() == MotionAction::Down {
                    state.callback.on_user_interaction(ui);
                }
                let is_touch = !matches!(
                    motion.action(),
                    MotionAction::HoverEnter
                        | MotionAction::HoverMove
                        | MotionAction::HoverExit
                        | MotionAction::Scroll
                );
                if !state.tree.dispatch_motion(ui, motion) && is_touch {
                    state.callback.on_touch_event(ui, motion);
                }
            }
        }
        if ui.is_in_touch_mode() != touch_mode {
            state.manager.set_touch_mode(ui.is_in_touch_mode());
        }
        // A click that this event has posted happens before the next event does.
        ui.run_due();
    }
}
