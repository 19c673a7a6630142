//! An activity's menus, from its callbacks.

use viewloom_resources::Id;
use viewloom_view::{ContextMenuRequest, Cx, Handle};

use super::listeners::Listeners;
use super::options::Options;
use super::{Menu, MenuItem, MenuKind, MenuSource, context};
use crate::ShowError;
use crate::error::logged;

/// What a [`Cx`] can do with its window's options menu and its views' context menus.
///
/// What needs the owner, such as opening a menu, happens after the callback that asks for it has returned.
pub trait MenuCx<A: 'static>: crate::window_cx::sealed::Sealed {
    /// Gives the window an options menu, whose choices go to `listener`. Its actions appear in the title bar;
    /// a window with none has the menu on the Menu key.
    #[doc(alias("onCreateOptionsMenu", "onOptionsItemSelected"))]
    fn set_options_menu(
        &mut self,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError>;

    /// Changes the options menu, which keeps its state between openings.
    fn edit_options_menu(&mut self, change: impl FnOnce(&mut Menu));

    /// Lets `listener` adjust the options menu now and before each opening. If it returns false, the menu does
    /// not open.
    #[doc(alias = "onPrepareOptionsMenu")]
    fn on_prepare_options_menu(
        &mut self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut Menu) -> bool + 'static,
    );

    /// Puts the options menu back as it was set, and prepares it again.
    #[doc(alias = "invalidateOptionsMenu")]
    fn invalidate_options_menu(&mut self);

    /// Has `view` shown at the bottom of the screen in place of the options menu.
    #[doc(alias = "onCreatePanelView")]
    fn set_options_panel<T>(&mut self, view: Handle<T>) -> Result<(), ShowError>;

    /// Opens the options menu, as the Menu key does.
    fn open_options_menu(&mut self);

    /// Closes the options menu.
    fn close_options_menu(&mut self);

    /// Has a long press on `view`, or on a long-clickable descendant, show `menu`. On a list it acts on each
    /// row, in place of any listener for long clicks on items, and [`MenuItem::position`] says which.
    fn set_context_menu<T>(
        &mut self,
        view: Handle<T>,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError>;

    /// As [`set_context_menu`](Self::set_context_menu), with items that `build` adds at each opening.
    #[doc(alias("registerForContextMenu", "onCreateContextMenu", "onContextItemSelected"))]
    fn register_for_context_menu<T>(
        &mut self,
        view: Handle<T>,
        build: impl FnMut(&mut A, &mut Cx<'_, A>, &mut Menu, &ContextMenuRequest) + 'static,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError>;

    /// Opens the context menu of `view` in the middle of the screen.
    #[doc(alias = "showContextMenu")]
    fn open_context_menu<T>(&mut self, view: Handle<T>);

    /// Closes the context menu.
    fn close_context_menu(&mut self);

    /// Gives the items with `id`, in any menu, a listener of their own in place of their menu's.
    #[doc(alias = "setOnMenuItemClickListener")]
    fn on_menu_item(&mut self, id: Id, listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static);

    /// Calls `listener` just before the options menu or a context menu is shown.
    #[doc(alias = "onMenuOpened")]
    fn on_menu_opened(&mut self, listener: impl FnMut(&mut A, &mut Cx<'_, A>, MenuKind) + 'static);

    /// Calls `listener` after one of them has closed, with or without a choice.
    #[doc(alias("onOptionsMenuClosed", "onContextMenuClosed"))]
    fn on_menu_closed(&mut self, listener: impl FnMut(&mut A, &mut Cx<'_, A>, MenuKind) + 'static);

    /// Puts a menu in a toolbar, in place of any other: as buttons where `showAsAction` asks for that, and the rest
    /// behind an overflow button. Its choices go to `listener`.
    #[doc(alias("inflateMenu", "setOnMenuItemClickListener"))]
    fn set_toolbar_menu(
        &mut self,
        toolbar: Handle<viewloom_widget::Toolbar>,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError>;
}

impl<A: 'static> MenuCx<A> for Cx<'_, A> {
    fn set_options_menu(
        &mut self,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError> {
        let (options, menu) = (Options::of(self)?, menu.into_menu(self.context())?);
        options.close(self);
        options.on_choice.set(Box::new(listener));
        options.original.replace(menu.clone());
        options.menu.replace(menu);
        options.show_actions(self)
    }

    fn set_toolbar_menu(
        &mut self,
        toolbar: Handle<viewloom_widget::Toolbar>,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError> {
        let menu = menu.into_menu(self.context())?;
        super::toolbar::set(self, toolbar, menu, listener)
    }

    fn edit_options_menu(&mut self, change: impl FnOnce(&mut Menu)) {
        let edited = Options::of(self).and_then(|options| {
            change(&mut options.menu.borrow_mut());
            options.show_actions(self)
        });
        logged("change the options menu", edited);
    }

    fn on_prepare_options_menu(
        &mut self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut Menu) -> bool + 'static,
    ) {
        if let Some(options) = logged("prepare the options menu", Options::of(self)) {
            options.on_prepare.set(Box::new(listener));
            self.post(move |this, cx| _ = options.prepare(this, cx));
        }
    }

    fn invalidate_options_menu(&mut self) {
        if let Some(options) = logged("invalidate the options menu", Options::of(self)) {
            self.post(move |this, cx| {
                options.menu.replace(options.original.borrow().clone());
                options.prepare(this, cx);
                logged("show the actions", options.show_actions(cx));
            });
        }
    }

    fn set_options_panel<T>(&mut self, view: Handle<T>) -> Result<(), ShowError> {
        Options::of(self)?.set_panel(self, view.any())
    }

    fn open_options_menu(&mut self) {
        if let Some(options) = logged("open the options menu", Options::of(self)) {
            self.post(move |this, cx| options.prepare_and_open(this, cx));
        }
    }

    fn close_options_menu(&mut self) {
        if let Ok(options) = Options::of(self) {
            // After any opening that is still to come.
            self.post(move |_, cx| options.close(cx));
        }
    }

    fn set_context_menu<T>(
        &mut self,
        view: Handle<T>,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError> {
        let items = menu.into_menu(self.context())?;
        self.register_for_context_menu(view, move |_, _, menu, _| menu.append(items.clone()), listener)
    }

    fn register_for_context_menu<T>(
        &mut self,
        view: Handle<T>,
        build: impl FnMut(&mut A, &mut Cx<'_, A>, &mut Menu, &ContextMenuRequest) + 'static,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Result<(), ShowError> {
        context::register(self, view.any(), Box::new(build), Box::new(listener))
    }

    fn open_context_menu<T>(&mut self, view: Handle<T>) {
        self.request_context_menu(ContextMenuRequest::new(view));
    }

    fn close_context_menu(&mut self) {
        context::close(self);
    }

    fn on_menu_item(&mut self, id: Id, listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static) {
        Listeners::of(self).set_own(id, Box::new(listener));
    }

    fn on_menu_opened(&mut self, listener: impl FnMut(&mut A, &mut Cx<'_, A>, MenuKind) + 'static) {
        Listeners::of(self).opened.set(Box::new(listener));
    }

    fn on_menu_closed(&mut self, listener: impl FnMut(&mut A, &mut Cx<'_, A>, MenuKind) + 'static) {
        Listeners::of(self).closed.set(Box::new(listener));
    }
}
