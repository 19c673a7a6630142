//! Opening the windows that spinners and suggestions ask for.

use std::rc::Rc;

use viewloom_context::Context;
use viewloom_graphics::{Gravity, Rect};
use viewloom_input::{KeyEvent, MotionAction, MotionEvent};
use viewloom_view::{Handle, KeyResponse, Ui};
use viewloom_widget::framework::R;
use viewloom_widget::{DropDownWindows, Site};
use viewloom_wm::{Extent, WindowFlags, WindowParams, WindowType};

use crate::callback::{completes_press, is_back};
use crate::{ViewRoot, Window, WindowCallback, Windows, animations, card};

/// The part of the screen that the system's bars leave, as far as `parent` and the activity's window can tell.
pub(crate) fn room(context: &Context, parent: &ViewRoot) -> Rect {
    let fills = |root: &ViewRoot| [root.params().width, root.params().height] == [Extent::MatchParent; 2];
    let main = context.service::<Window>().and_then(|window| window.view_root());
    let screen = context.resources().configuration();
    let whole = Rect::new(0, 0, screen.width_px() as i32, screen.height_px() as i32);
    [Some(parent.clone()), main].into_iter().flatten().find(fills).map_or(whole, |root| root.visible_frame())
}

/// It is far smaller than a [`Popup`](crate::Popup), because every app links it.
pub(crate) struct DropDowns;

impl DropDownWindows for DropDowns {
    fn locate(&self, ui: &Ui, context: &Context, anchor: Handle) -> Option<Site> {
        let windows = context.service::<Windows>()?;
        let host = windows.root_of(ui, anchor)?;
        let anchor = ui.bounds_in_window(anchor).offset(host.frame().left, host.frame().top);
        Some(Site { anchor, room: room(context, &windows.top_level_of(&host)?) })
    }

    fn show(
        &self,
        ui: &mut Ui,
        context: &Context,
        anchor: Handle,
        root: Handle,
        frame: Rect,
        modal: bool,
    ) -> bool {
        let Some(windows) = context.service::<Windows>() else { return false };
        let Some(parent) = windows.root_of(ui, anchor).and_then(|host| windows.top_level_of(&host)) else {
            return false;
        };
        let place = (frame.left - parent.frame().left, frame.top - parent.frame().top);
        if let Some(window) = windows.root_of(ui, root) {
            return window.update(|params| (params.x, params.y) = place).is_ok();
        }
        let mut params = WindowParams::new(WindowType::APPLICATION_PANEL).with_token(parent.id());
        (params.title, params.display) = ("DropDown".into(), parent.params().display);
        (params.width, params.height, params.translucent) = (Extent::WrapContent, Extent::WrapContent, true);
        ((params.x, params.y), params.gravity) = (place, Gravity::TOP | Gravity::LEFT);
        params.animations = animations::window_animations(context.theme(), Some(R::style::Animation_Popup));
        params.flags = WindowFlags::LAYOUT_NO_LIMITS;
        // Suggestions lie under the soft keyboard, so that typing is not a touch outside them.
        params.flags.set(
            WindowFlags::NOT_FOCUSABLE | WindowFlags::ALT_FOCUSABLE_IM | WindowFlags::WATCH_OUTSIDE_TOUCH,
            !modal,
        );
        let added = windows.add_with_callback(ui, root, params, Rc::new(Closer(root)));
        added.inspect_err(|error| log::warn!("cannot open a drop-down: {error}")).is_ok()
    }
}

struct Closer(Handle);

impl WindowCallback for Closer {
    fn on_key_down(&self, _: &mut Ui, event: &KeyEvent) -> KeyResponse {
        if is_back(event) { KeyResponse::Tracked } else { KeyResponse::Ignored }
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        if is_back(event) && completes_press(event) {
            ui.remove_view(self.0);
        }
        is_back(event)
    }

    fn on_touch_event(&self, ui: &mut Ui, event: &MotionEvent) {
        let card = ui.try_view(self.0).ok().and_then(|root| root.children().next());
        let misses = event.action() == MotionAction::Down
            && card.is_some_and(|card| card::is_outside(ui, card, event));
        if misses || event.action() == MotionAction::Outside {
            ui.remove_view(self.0);
        }
    }
}
