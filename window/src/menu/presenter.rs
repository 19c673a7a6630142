//! An open menu: one popup, whose page changes for a submenu.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use viewloom_graphics::Size;
use viewloom_input::{KeyAction, KeyCode, KeyEvent};
use viewloom_resources::android::attr;
use viewloom_view::{
    Axis, Cx, Handle, KeyResponse, LayoutParams, LayoutSize, LinearLayout, Owner, ScrollView, Ui,
};
use viewloom_widget::Text;
use viewloom_widget::framework::R;

use super::{Menu, MenuItem, rows};
use crate::callback::{completes_press, is_back};
use crate::error::logged;
use crate::{Placement, Popup, PopupWindow, ShowError, WindowCallback};

/// The most cells of the icon grid.
const CELLS: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Look {
    List,
    ListWithoutIcons,
    Grid,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Page {
    Top,
    /// What the grid has no room for.
    More,
    /// The submenu of the item with this key.
    Submenu(usize),
}

/// Acts on the item with a key.
pub(super) type Choose<A> = Box<dyn Fn(&mut A, &mut Cx<'_, A>, usize)>;

/// Tells an open menu what its items are now.
pub(super) struct Edited(pub(super) Menu);

struct Presenter<A> {
    owner: Owner<A>,
    popup: Popup,
    scroll: Handle<ScrollView>,
    menu: RefCell<Rc<Menu>>,
    look: Look,
    page: Cell<Page>,
    choose: Choose<A>,
}

/// Shows `menu`, unless it has no visible item.
pub(super) fn open<A: 'static>(
    cx: &mut Cx<'_, A>,
    menu: Menu,
    look: Look,
    placement: Placement,
    choose: Choose<A>,
) -> Result<Option<Popup>, ShowError> {
    if menu.shown().is_empty() {
        return Ok(None);
    }
    let scroll = cx.inflate_detached(R::layout::menu_scroll, None)?.scroll;
    let popup = PopupWindow::styled(cx, scroll.any(), attr::popupMenuStyle).focusable(true).create(cx);
    let popup = popup.inspect_err(|_| cx.remove_view(scroll))?;
    let presenter = Rc::new(Presenter {
        owner: cx.owner(),
        popup,
        scroll,
        menu: RefCell::new(Rc::new(menu)),
        look,
        page: Cell::new(Page::Top),
        choose,
    });
    popup.serve_menu(cx, Rc::new(Keys(Rc::clone(&presenter))));
    let listening = Rc::clone(&presenter);
    cx.on_event(popup.name(), move |_, cx, edited: &Edited| listening.follow(cx, &edited.0));
    let shown = presenter.fill(cx, Page::Top).and_then(|()| popup.show(cx, placement));
    shown.inspect_err(|_| popup.remove(cx)).map(|()| Some(popup))
}

impl<A: 'static> Presenter<A> {
    fn menu(&self) -> Rc<Menu> {
        Rc::clone(&self.menu.borrow())
    }

    /// Shows other items, on the same page if that is still there, with the focus and the scroll where they were.
    fn follow(self: &Rc<Self>, cx: &mut Cx<'_, A>, menu: &Menu) {
        if *self.menu() == *menu || !self.popup.is_showing(cx) {
            return;
        } else if menu.shown().is_empty() {
            return self.popup.dismiss(cx);
        }
        self.menu.replace(Rc::new(menu.clone()));
        let page_stays = match self.page.get() {
            Page::Top => true,
            Page::More => menu.shown().len() > CELLS,
            Page::Submenu(key) => menu.shown().iter().any(|item| item.key == key && item.submenu.is_some()),
        };
        let (scroll, focused) =
            (cx.view(self.scroll).scroll(), cx.find_focus(self.scroll).and_then(|row| cx.view(row).id()));
        self.turn_to(cx, if page_stays { self.page.get() } else { Page::Top });
        _ = cx.try_edit(self.scroll.any()).map(|mut view| view.scroll_to(scroll.x, scroll.y));
        focused
            .and_then(|id| cx.find_view(self.scroll, id))
            .into_iter()
            .for_each(|row| _ = cx.request_focus(row));
    }

    fn turn_to(self: &Rc<Self>, cx: &mut Cx<'_, A>, page: Page) {
        if self.popup.is_showing(cx) && logged("show a menu", self.fill(cx, page)).is_none() {
            self.popup.dismiss(cx);
        }
    }

    /// The page that lists the item with `key`.
    fn page_of(&self, key: usize) -> Page {
        let menu = self.menu();
        let shown = menu.shown();
        let is_late = shown.iter().position(|item| item.key == key).is_some_and(|index| index >= CELLS - 1);
        if self.look == Look::Grid && shown.len() > CELLS && is_late { Page::More } else { Page::Top }
    }

    fn turn_back(self: &Rc<Self>, cx: &mut Cx<'_, A>) {
        self.turn_to(
            cx,
            if let Page::Submenu(key) = self.page.get() { self.page_of(key) } else { Page::Top },
        );
    }

    fn fill(self: &Rc<Self>, cx: &mut Cx<'_, A>, page: Page) -> Result<(), ShowError> {
        let left = self.page.replace(page);
        let menu = self.menu();
        let parent = menu.items.iter().find(|item| page == Page::Submenu(item.key));
        let mut items = parent.and_then(|item| item.submenu.as_ref()).unwrap_or(&menu).shown();
        if items.len() > Menu::MAX_ITEMS {
            return Err(ShowError::TooManyItems);
        }
        cx.remove_children(self.scroll);
        cx.edit(self.scroll.any()).scroll_to(0, 0);
        let column = cx.adopt(LinearLayout::new(Axis::Vertical));
        cx.add_view(self.scroll, column)?;
        let is_grid = self.look == Look::Grid && page == Page::Top;
        let least_width = cx.dp(if self.look == Look::Grid { 420.0 } else { 176.0 });
        cx.edit(column.any()).set_minimum_size(Size::new(least_width, 0));

        let more = Text::from(R::string::menu_more).resolve(cx.context());
        let views = if is_grid {
            self.fill_grid(cx, column, &items, more)?
        } else {
            if page == Page::More {
                items.drain(..CELLS - 1);
            }
            let back_to = parent.map(|item| item.title.clone()).or((page == Page::More).then_some(more));
            self.fill_list(cx, column, &items, back_to)?
        };
        for (view, item) in views.iter().zip(&items) {
            let (presenter, key) = (Rc::clone(self), item.key);
            cx.on_click(*view, move |this, cx| presenter.pick(this, cx, key));
        }
        // Keys carry on from the item that led away, or else from the first.
        let origin = items.iter().position(|item| left == Page::Submenu(item.key));
        let _ = views.iter().skip(origin.unwrap_or(0)).any(|view| cx.request_focus(*view));
        Ok(())
    }

    fn fill_list(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        column: Handle<LinearLayout>,
        items: &[&MenuItem],
        back_to: Option<String>,
    ) -> Result<Vec<Handle>, ShowError> {
        if let Some(title) = back_to {
            let mut back = MenuItem::new(MenuItem::NO_ID, title);
            back.icon = Some(R::drawable::ic_back);
            let (view, presenter) = (rows::row(cx, column, &back, true, false)?, Rc::clone(self));
            cx.on_click(view, move |_, cx| presenter.turn_back(cx));
            cx.inflate(R::layout::menu_divider, column)?;
        } else if !self.menu().header.is_empty() {
            let header = cx.inflate(R::layout::menu_header, column)?.title;
            cx.edit(header).set_text(&self.menu().header);
        }
        let icons = self.look != Look::ListWithoutIcons && items.iter().any(|item| item.icon.is_some());
        let in_submenu = matches!(self.page.get(), Page::Submenu(_));
        let mut views = Vec::with_capacity(items.len());
        for (index, item) in items.iter().enumerate() {
            if self.menu().group_dividers && index > 0 && items[index - 1].group != item.group {
                cx.inflate(R::layout::menu_divider, column)?;
            }
            views.push(rows::row(cx, column, item, icons, item.submenu.is_some() && !in_submenu)?);
        }
        Ok(views)
    }

    fn fill_grid(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        column: Handle<LinearLayout>,
        items: &[&MenuItem],
        more: String,
    ) -> Result<Vec<Handle>, ShowError> {
        let mut more = MenuItem::new(MenuItem::NO_ID, more);
        more.icon = Some(R::drawable::ic_menu_more);
        let overflows = items.len() > CELLS;
        let cells: Vec<&MenuItem> = if overflows {
            items[..CELLS - 1].iter().copied().chain([&more]).collect()
        } else {
            items.to_vec()
        };
        let mut views = Vec::new();
        for cells in cells.chunks(if cells.len() == 4 { 2 } else { 3 }) {
            let line = cx.adopt(LinearLayout::new(Axis::Horizontal));
            cx.edit(line)
                .set_layout_params(LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent));
            cx.add_view(column, line)?;
            for item in cells {
                views.push(rows::cell(cx, line, item)?);
            }
        }
        if let Some(view) = views.pop_if(|_| overflows) {
            let presenter = Rc::clone(self);
            cx.on_click(view, move |_, cx| presenter.turn_to(cx, Page::More));
        }
        Ok(views)
    }

    fn pick(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>, key: usize) {
        (self.choose)(this, cx, key);
        if self.menu().items.iter().any(|item| item.key == key && item.submenu.is_some()) {
            self.turn_to(cx, Page::Submenu(key));
        } else {
            self.popup.dismiss(cx);
        }
    }
}

struct Keys<A>(Rc<Presenter<A>>);

impl<A: 'static> WindowCallback for Keys<A> {
    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        if event.code() == KeyCode::Menu {
            return KeyResponse::Tracked;
        }
        let item = self.0.menu().shortcut(event, true).map(|item| item.key);
        let Some(key) = item.filter(|_| event.action() == KeyAction::Down) else {
            return KeyResponse::Ignored;
        };
        ui.update(self.0.owner, |this, cx| self.0.pick(this, cx, key));
        KeyResponse::Consumed
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        match event.code() {
            _ if !completes_press(event) => return false,
            KeyCode::Menu => self.0.popup.dismiss(ui),
            _ if is_back(event) && self.0.page.get() != Page::Top => {
                _ = ui.update(self.0.owner, |_, cx| self.0.turn_back(cx))
            }
            _ => return false,
        }
        true
    }
}
