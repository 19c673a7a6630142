//! A window with decor, as an activity has.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use viewloom_resources::{TypedArray, android::attr};
use viewloom_view::{Cx, FrameLayout, Handle, Ui};
use viewloom_wm::{Extent, WindowError, WindowFlags, WindowParams};

use crate::decor::Decor;
use crate::{ShowError, ViewRoot, WindowCallback, Windows};

/// A window whose background, title bar and flags come from a theme.
///
/// The theme is read once, when the first content is set.
#[doc(alias = "PhoneWindow")]
#[derive(Debug)]
pub struct Window {
    windows: Rc<Windows>,
    params: RefCell<WindowParams>,
    /// The flags that the app has set or cleared itself, over which the theme has no say.
    chosen_flags: Cell<WindowFlags>,
    decor: Cell<Option<Decor>>,
    root: RefCell<Option<ViewRoot>>,
}

impl Window {
    /// A window that is not yet shown.
    pub fn new(windows: Rc<Windows>, params: WindowParams) -> Self {
        Self {
            windows,
            params: RefCell::new(params),
            chosen_flags: Cell::default(),
            decor: Cell::default(),
            root: RefCell::default(),
        }
    }

    fn decor<A: 'static>(&self, cx: &mut Cx<'_, A>) -> Result<Decor, ShowError> {
        if let Some(decor) = self.decor.get() {
            return Ok(decor);
        }
        let theme = cx.context().theme().obtain(None, None, None);
        let decor = Decor::build(cx, &theme)?;
        self.decor.set(Some(decor));
        self.apply_theme(&theme, decor.see_through);
        self.show_title(cx);
        theme.take_diagnostics().iter().for_each(|fault| log::warn!("{fault}"));
        Ok(decor)
    }

    fn apply_theme(&self, theme: &TypedArray, see_through: bool) {
        let is = |attr| theme.bool(attr) == Some(true);
        let floating = is(attr::windowIsFloating);
        let mut params = self.params.borrow_mut();
        for (flags, on) in [
            (WindowFlags::LAYOUT_IN_SCREEN | WindowFlags::LAYOUT_INSET_DECOR, !floating),
            (WindowFlags::FULLSCREEN, is(attr::windowFullscreen)),
            (WindowFlags::SHOW_WALLPAPER, is(attr::windowShowWallpaper)),
            (WindowFlags::DIM_BEHIND, theme.bool(attr::backgroundDimEnabled).unwrap_or(floating)),
            (WindowFlags::SPLIT_TOUCH, true),
        ] {
            params.flags.set(flags - self.chosen_flags.get(), on);
        }
        params.dim_amount = theme.float(attr::backgroundDimAmount).unwrap_or(0.5);
        params.translucent =
            see_through && (floating || is(attr::windowIsTranslucent) || is(attr::windowShowWallpaper));
        if floating {
            (params.width, params.height) = (Extent::WrapContent, Extent::WrapContent);
        }
    }

    /// The frame that holds the content, whose id is `android:id/content`.
    pub fn content<A: 'static>(&self, cx: &mut Cx<'_, A>) -> Result<Handle<FrameLayout>, ShowError> {
        Ok(self.decor(cx)?.content)
    }

    /// The root of all the window's views, once there is content.
    #[doc(alias = "peekDecorView")]
    pub fn decor_view(&self) -> Option<Handle> {
        self.decor.get().map(|decor| decor.root)
    }

    /// Whether what is behind the window can be seen.
    pub fn is_see_through(&self) -> bool {
        let params = self.params.borrow();
        params.translucent || params.width != Extent::MatchParent || params.height != Extent::MatchParent
    }

    /// Sets the text of the title bar, and the name under which the window is listed.
    pub fn set_title(&self, ui: &mut Ui, title: &str) {
        if let Err(error) = self.update(|params| params.title = title.into()) {
            log::warn!("cannot set a window's title: {error}");
        }
        self.show_title(ui);
    }

    fn show_title(&self, ui: &mut Ui) {
        let title = self.params.borrow().title.clone();
        if let Some(mut view) = self.decor.get().and_then(|decor| ui.try_edit(decor.title?).ok()) {
            view.set_text(&*title);
        }
    }

    /// Sets or clears flags, whatever the theme says of them.
    #[doc(alias("addFlags", "clearFlags"))]
    pub fn set_flags(&self, flags: WindowFlags, on: bool) -> Result<(), WindowError> {
        self.chosen_flags.set(self.chosen_flags.get() | flags);
        self.update(|params| params.flags.set(flags, on))
    }

    /// Changes the window's size, position or other parameters. Set the content first, or the theme may
    /// undo it.
    #[doc(alias("setAttributes", "setLayout", "setGravity"))]
    pub fn update(&self, change: impl FnOnce(&mut WindowParams)) -> Result<(), WindowError> {
        let mut changed = self.params.borrow().clone();
        change(&mut changed);
        if let Some(root) = self.view_root() {
            root.update(|params| params.clone_from(&changed))?;
        }
        self.params.replace(changed);
        Ok(())
    }

    /// The link to the window manager, while the window is shown.
    pub fn view_root(&self) -> Option<ViewRoot> {
        self.root.borrow().clone().filter(|root| !root.is_removed())
    }

    /// Adds the window to the screen, unless it is there already.
    pub fn show<A: 'static>(
        &self,
        cx: &mut Cx<'_, A>,
        callback: Rc<dyn WindowCallback>,
    ) -> Result<(), ShowError> {
        if self.view_root().is_none() {
            let decor = self.decor(cx)?;
            let params = self.params.borrow().clone();
            self.root.replace(Some(self.windows.add_with_callback(cx, decor.root, params, callback)?));
        }
        Ok(())
    }

    /// Takes the window off the screen. It can be shown again.
    pub fn close(&self, ui: &mut Ui) {
        if let Some(root) = self.root.take() {
            root.remove(ui);
        }
    }
}
