//! A window with decor, as an activity has.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use viewloom_input::{MotionAction, MotionEvent};
use viewloom_resources::{TypedArray, android::attr};
use viewloom_view::{Cx, FrameLayout, Handle, Ui, Visibility};
use viewloom_wm::{Extent, SoftInputAdjust, WindowAnimations, WindowError, WindowFlags, WindowParams};

use crate::callback::{MenuKeys, WithDefaults};
use crate::decor::{Decor, Features};
use crate::ime::SoftInputState;
use crate::{Feature, ShowError, ViewRoot, WindowCallback, Windows, animations};

/// A window whose background, title bar and flags come from a theme.
///
/// The theme is read once, when the first content is set.
#[doc(alias = "PhoneWindow")]
pub struct Window {
    windows: Rc<Windows>,
    params: RefCell<WindowParams>,
    /// The flags that the app has set or cleared itself, over which the theme has no say.
    chosen_flags: Cell<WindowFlags>,
    decor: Cell<Option<Decor>>,
    root: RefCell<Option<ViewRoot>>,
    features: Cell<Features>,
    /// As the app has set it, or else the theme.
    closes_on_touch_outside: Cell<Option<bool>>,
    touch_began_outside: Cell<bool>,
    soft_input_state: Cell<SoftInputState>,
    pub(crate) menu_keys: MenuKeys,
    /// What menus and the action bar keep here, each only once it is used.
    parts: RefCell<Vec<Rc<dyn Any>>>,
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
            features: Cell::default(),
            closes_on_touch_outside: Cell::default(),
            touch_began_outside: Cell::default(),
            soft_input_state: Cell::default(),
            menu_keys: Rc::default(),
            parts: RefCell::default(),
        }
    }

    /// The window's one `T`, which `make` supplies the first time.
    pub(crate) fn part<T: Any>(&self, make: impl FnOnce() -> Rc<T>) -> Rc<T> {
        let found = self.parts.borrow().iter().find_map(|part| Rc::clone(part).downcast().ok());
        found.unwrap_or_else(|| {
            let part = make();
            self.parts.borrow_mut().push(Rc::clone(&part) as Rc<dyn Any>);
            part
        })
    }

    /// Turns a feature on. That must be done before the content is set.
    #[doc(alias("requestFeature", "requestWindowFeature"))]
    pub fn request_feature(&self, feature: Feature) -> Result<(), ShowError> {
        if self.decor.get().is_some() {
            return Err(ShowError::FeatureTooLate(feature));
        }
        self.features.set(self.features.get().with(feature)?);
        Ok(())
    }

    /// Whether the feature is on. Those that the theme asks for count once the content is set.
    #[doc(alias = "hasFeature")]
    pub fn has_feature(&self, feature: Feature) -> bool {
        self.features.get().has(feature)
    }

    pub(crate) fn decor<A: 'static>(&self, cx: &mut Cx<'_, A>) -> Result<Decor, ShowError> {
        if let Some(decor) = self.decor.get() {
            return Ok(decor);
        }
        let theme = cx.context().theme().obtain(None, None, None);
        let features = self.features.get().with_theme(&theme);
        let decor = Decor::build(cx, &theme, features)?;
        self.features.set(features);
        let closes = self.closes_on_touch_outside.get().or(theme.bool(attr::windowCloseOnTouchOutside));
        self.closes_on_touch_outside.set(closes);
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
        if params.animations == WindowAnimations::default() {
            params.animations = animations::window_animations(theme.theme(), None);
        }
        let soft_input = theme.int(attr::windowSoftInputMode).unwrap_or(0);
        if params.soft_input == SoftInputAdjust::Unspecified {
            params.soft_input = SoftInputAdjust::from_android(soft_input);
        }
        if self.soft_input_state.get() == SoftInputState::Unspecified {
            self.soft_input_state.set(SoftInputState::from_android(soft_input));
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
        let Some(bar) = self.decor.get().and_then(|decor| decor.bar) else { return };
        if let Some(mut view) = bar.title.and_then(|title| ui.try_edit(title).ok()) {
            view.set_text(&*title);
        }
        if let Some(mut row) = ui.try_edit(bar.row).ok().filter(|_| bar.hides_when_untitled) {
            row.set_visibility(if title.is_empty() { Visibility::Gone } else { Visibility::Visible });
        }
    }

    /// A copy of the window's parameters.
    #[doc(alias = "getAttributes")]
    pub fn params(&self) -> WindowParams {
        self.params.borrow().clone()
    }

    /// Whether a tap outside the window is meant to close it, whatever the theme says.
    #[doc(alias = "setCloseOnTouchOutside")]
    pub fn set_close_on_touch_outside(&self, close: bool) {
        self.closes_on_touch_outside.set(Some(close));
    }

    /// Follows the touches that no view has consumed, and returns true at the end of a tap outside a window
    /// that is meant to close on one. Its shadow counts as outside.
    #[doc(alias = "shouldCloseOnTouch")]
    pub fn should_close_on_touch(&self, ui: &Ui, event: &MotionEvent) -> bool {
        let is_outside = self.decor.get().is_some_and(|decor| crate::card::is_outside(ui, decor.card, event));
        let tapped = match event.action() {
            MotionAction::Down => {
                self.touch_began_outside.set(is_outside);
                false
            }
            MotionAction::Up => self.touch_began_outside.take() && is_outside,
            action => action == MotionAction::Outside,
        };
        tapped && self.closes_on_touch_outside.get() == Some(true)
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

    /// Says what becomes of the soft keyboard when the window gets the keys, and how the window makes way for it.
    #[doc(alias = "setSoftInputMode")]
    pub fn set_soft_input_mode(
        &self,
        state: SoftInputState,
        adjust: SoftInputAdjust,
    ) -> Result<(), WindowError> {
        self.soft_input_state.set(state);
        self.view_root().inspect(|root| root.set_soft_input_state(state));
        self.update(|params| params.soft_input = adjust)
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
            let params = self.params();
            let callback = Rc::new(WithDefaults { owner: callback, menu: Rc::clone(&self.menu_keys) });
            let root = self.windows.add_with_callback(cx, decor.root, params, callback)?;
            root.set_soft_input_state(self.soft_input_state.get());
            self.root.replace(Some(root));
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

impl fmt::Debug for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Window")
            .field("params", &self.params)
            .field("root", &self.root)
            .finish_non_exhaustive()
    }
}
