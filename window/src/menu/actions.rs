//! The buttons that an options menu has in the action bar.

use std::cell::RefCell;

use viewloom_context::Context;
use viewloom_resources::{Theme, android::attr};
use viewloom_view::{Axis, Cx, Handle, LayoutParams, LayoutSize, LinearLayout, Visibility};
use viewloom_widget::framework::R;
use viewloom_widget::{Side, Text};

use super::rows::DISABLED_ALPHA;
use super::{Menu, MenuItem, ShowAsAction};
use crate::window_cx::in_context;
use crate::{ShowError, card};

fn screen_dp(context: &Context) -> u32 {
    (context.resources().configuration().width_px() as f32 / context.density()) as u32
}

fn has_text(item: &MenuItem, screen_dp: u32) -> bool {
    item.icon.is_none() || (item.with_text && screen_dp >= 480)
}

/// Divides a menu into the buttons and the overflow menu.
pub(super) fn divide(menu: &Menu, context: &Context) -> (Vec<MenuItem>, Menu) {
    let (screen_dp, shown) = (screen_dp(context), menu.shown());
    // In buttons' widths: about half of the bar is left to the title.
    let width = |item: &MenuItem| 1 + usize::from(has_text(item, screen_dp));
    let room = (screen_dp / 110).clamp(2, 8) as usize;
    let all_fit = shown.iter().all(|item| item.show_as_action != ShowAsAction::Never)
        && shown.iter().map(|item| width(item)).sum::<usize>() <= room;
    let always = shown.iter().filter(|item| item.show_as_action == ShowAsAction::Always);
    let mut free = room.saturating_sub(usize::from(!all_fit) + always.map(|item| width(item)).sum::<usize>());
    let (buttons, items) = shown.into_iter().cloned().partition(|item| match item.show_as_action {
        ShowAsAction::IfRoom => {
            // Once one does not fit, those after it do not jump the queue.
            let fits = width(item) <= free;
            free = free.saturating_sub(width(item));
            fits
        }
        other => other == ShowAsAction::Always,
    });
    (buttons, Menu { items, header: menu.header.clone(), group_dividers: menu.group_dividers })
}

pub(super) struct Actions {
    pub(super) bar: Handle<LinearLayout>,
    row: Handle<LinearLayout>,
    /// Not the context itself, which holds the window that holds this.
    theme: Theme,
    pub(super) overflow: Handle,
    shown: RefCell<Vec<MenuItem>>,
}

impl Actions {
    pub(super) fn add_to<A: 'static>(
        cx: &mut Cx<'_, A>,
        bar: Handle<LinearLayout>,
        context: Context,
    ) -> Result<Self, ShowError> {
        let row = cx.adopt(LinearLayout::new(Axis::Horizontal));
        cx.edit(row).set_baseline_aligned(false);
        cx.edit(row).set_layout_params(LayoutParams::new(LayoutSize::WrapContent, LayoutSize::MatchParent));
        cx.edit(row).set_padding_relative(0, 0, context.dp(4.0), 0);
        cx.add_view(bar, row)?;
        let overflow = in_context(cx, &context, |cx| cx.inflate(R::layout::action_icon, row))?.icon;
        let mut view = cx.edit(overflow);
        let style = context.theme().obtain(None, Some(attr::actionOverflowButtonStyle), None);
        style.drawable(attr::src).into_iter().for_each(|dots| view.set_image(card::load(&context, dots)));
        view.set_id(None);
        view.set_content_description(&Text::from(R::string::menu_overflow).resolve(&context));
        Ok(Self {
            bar,
            row,
            theme: context.theme().clone(),
            overflow: overflow.any(),
            shown: RefCell::default(),
        })
    }

    /// The button of the item with `key`.
    pub(super) fn button<A>(&self, cx: &Cx<'_, A>, key: usize) -> Option<Handle> {
        let index = self.shown.borrow().iter().position(|item| item.key == key)?;
        cx.try_view(self.row).ok()?.children().nth(index)
    }

    /// Brings the buttons in line with `menu`, and returns the new ones with their items' keys.
    pub(super) fn show<A: 'static>(
        &self,
        cx: &mut Cx<'_, A>,
        menu: &Menu,
    ) -> Result<Vec<(Handle, usize)>, ShowError> {
        let (items, rest) = divide(menu, cx.context());
        let overflow = if rest.items.is_empty() { Visibility::Gone } else { Visibility::Visible };
        cx.try_edit(self.overflow)?.set_visibility(overflow);
        if *self.shown.borrow() == items {
            return Ok(Vec::new());
        }
        let old: Vec<Handle> = cx.view(self.row).children().filter(|child| *child != self.overflow).collect();
        let focused = old.iter().position(|button| cx.view(*button).is_focused());
        // A button that looks the same stays, since a finger may be on it or its submenu open.
        let mut kept = Vec::new();
        for (button, was) in old.into_iter().zip(self.shown.take()) {
            if items.iter().any(|item| has_same_button(item, &was)) {
                kept.push(was.key);
            } else {
                cx.remove_view(button);
            }
        }
        let (mut buttons, context) = (Vec::new(), cx.context().with_base_theme(self.theme.clone()));
        for (index, item) in items.iter().enumerate().filter(|(_, item)| !kept.contains(&item.key)) {
            let button = in_context(cx, &context, |cx| make_button(cx, self.row.any(), item))?;
            cx.insert_view(self.row, index, button)?;
            if focused == Some(index)
                && !cx.view(self.row).children().any(|other| cx.view(other).is_focused())
            {
                cx.request_focus(button);
            }
            buttons.push((button, item.key));
        }
        self.shown.replace(items);
        Ok(buttons)
    }
}

fn has_same_button(a: &MenuItem, b: &MenuItem) -> bool {
    let look = |item: &MenuItem| (item.key, item.id, item.order, item.icon, item.with_text, item.enabled);
    look(a) == look(b) && a.title == b.title
}

fn make_button<A: 'static>(cx: &mut Cx<'_, A>, row: Handle, item: &MenuItem) -> Result<Handle, ShowError> {
    let context = cx.context().clone();
    let icon = item.icon.map(|icon| card::load(&context, context.theme().drawable(icon)));
    let button = match icon {
        Some(icon) if !has_text(item, screen_dp(&context)) => {
            let button = cx.inflate_detached(R::layout::action_icon, Some(row))?.icon;
            let mut view = cx.edit(button);
            view.set_image(icon);
            view.set_content_description(&item.title);
            if !item.enabled {
                view.set_alpha(DISABLED_ALPHA);
            }
            button.any()
        }
        icon => {
            let button = cx.inflate_detached(R::layout::action_text, Some(row))?.title;
            cx.edit(button).set_text(&item.title);
            cx.edit(button).set_compound_drawable(Side::Start, icon);
            button.any()
        }
    };
    cx.edit(button).set_id(Some(item.id).filter(|id| *id != MenuItem::NO_ID));
    cx.edit(button).set_enabled(item.enabled);
    Ok(button)
}
