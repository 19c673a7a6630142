//! Context menus, which a view and its ancestors build together.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::iter::successors;
use std::rc::{Rc, Weak};

use viewloom_graphics::Gravity;
use viewloom_view::{ContextMenuRequest, Cx, Handle};
use viewloom_widget::{ListCx, ListView};

use super::listeners::{Listeners, OnChoice};
use super::presenter::{self, Look};
use super::{Menu, MenuKind};
use crate::error::logged;
use crate::keeper::Slot;
use crate::{Placement, Popup, ShowError, WindowCx};

pub(super) type Build<A> = dyn FnMut(&mut A, &mut Cx<'_, A>, &mut Menu, &ContextMenuRequest);

/// One view's share of the menus. That view's listeners own it, so it goes with the view.
struct Contributor<A> {
    view: Handle,
    menus: Rc<ContextMenus<A>>,
    build: Slot<Build<A>>,
    on_choice: Slot<OnChoice<A>>,
}

impl<A> Drop for Contributor<A> {
    fn drop(&mut self) {
        let mut contributors = self.menus.contributors.borrow_mut();
        // Unless a later one has taken its place.
        if contributors.get(&self.view).is_some_and(|current| current.strong_count() == 0) {
            contributors.remove(&self.view);
        }
    }
}

struct ContextMenus<A> {
    contributors: RefCell<HashMap<Handle, Weak<Contributor<A>>>>,
    open: Cell<Option<Popup>>,
}

fn menus<A: 'static>(cx: &Cx<'_, A>) -> Result<Rc<ContextMenus<A>>, ShowError> {
    Ok(cx
        .window()?
        .part(|| Rc::new(ContextMenus { contributors: RefCell::default(), open: Cell::default() })))
}

pub(super) fn register<A: 'static>(
    cx: &mut Cx<'_, A>,
    view: Handle,
    build: Box<Build<A>>,
    on_choice: Box<OnChoice<A>>,
) -> Result<(), ShowError> {
    cx.try_view(view)?;
    let contributor =
        Rc::new(Contributor { view, menus: menus(cx)?, build: Slot::default(), on_choice: Slot::default() });
    contributor.build.set(build);
    contributor.on_choice.set(on_choice);
    contributor.menus.contributors.borrow_mut().insert(view, Rc::downgrade(&contributor));
    if let Some(list) = cx.cast::<ListView>(view) {
        let menus = Rc::clone(&contributor.menus);
        cx.on_item_long_click(list, move |this, cx, position| {
            let request = ContextMenuRequest::of_long_press(cx, list).with_position(position);
            menus.open(this, cx, &request);
        });
    }
    cx.on_context_menu_request(view, move |this, cx, request| contributor.menus.open(this, cx, request));
    Ok(())
}

pub(super) fn close<A: 'static>(cx: &mut Cx<'_, A>) {
    menus(cx).ok().and_then(|menus| menus.open.take()).into_iter().for_each(|popup| popup.dismiss(cx));
}

impl<A: 'static> ContextMenus<A> {
    fn open(&self, this: &mut A, cx: &mut Cx<'_, A>, request: &ContextMenuRequest) -> bool {
        let lineage = successors(Some(request.view), |view| cx.try_view(*view).ok()?.parent());
        let contributors: Vec<_> =
            lineage.filter_map(|view| self.contributors.borrow().get(&view)?.upgrade()).collect();
        let (mut menu, mut authors) = (Menu::default(), HashMap::new());
        for contributor in contributors {
            contributor.build.call(|build| build(this, cx, &mut menu, request));
            menu.visit(|item| {
                item.request = Some(*request);
                authors.entry(item.key).or_insert_with(|| Rc::clone(&contributor));
            });
        }
        if menu.shown().is_empty() {
            return false;
        }
        self.open.take().into_iter().for_each(|earlier| earlier.dismiss(cx));
        let listeners = Listeners::of(cx);
        listeners.opened.call(|listener| listener(this, cx, MenuKind::Context));

        let marks = RefCell::new(menu.clone());
        let choose = move |this: &mut A, cx: &mut Cx<'_, A>, key| {
            let item = marks.borrow_mut().choose(key);
            if let Some((item, author)) = item.zip(authors.get(&key)) {
                Listeners::of(cx).offer(this, cx, &item, &author.on_choice);
            }
        };
        let placement = match request.at {
            Some(point) => Placement::at_point(request.view, point),
            None => Placement::on_screen(request.view, Gravity::CENTER),
        };
        let popup = presenter::open(cx, menu, Look::ListWithoutIcons, placement, Box::new(choose));
        let Some(popup) = logged("show a context menu", popup).flatten() else { return false };
        popup.on_dismiss(cx, move |this, cx| {
            _ = listeners.closed.call(|listener| listener(this, cx, MenuKind::Context))
        });
        self.open.set(Some(popup));
        true
    }
}
