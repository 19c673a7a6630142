//! A view whose pixels another thread supplies.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

use viewloom_graphics::{Canvas, Color, Damage, Gravity, Rect, Size};
use viewloom_view::{Attributes, Change, DrawCx, EventCx, FromAttributes, Handle, Ui, View};
use viewloom_wm::{
    Extent, Surface, WindowChannel, WindowError, WindowEvent, WindowFlags, WindowId, WindowManager,
    WindowParams, WindowType,
};

use crate::Windows;

/// The surface views that are attached on one thread.
pub(crate) type SurfaceViews = Rc<RefCell<Vec<Handle>>>;

/// What a [`SurfaceView`] reports. Listen with [`Cx::on_event`](viewloom_view::Cx::on_event).
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(alias = "SurfaceHolder.Callback")]
pub enum SurfaceEvent {
    /// There is a surface to draw on, which is black so far. `Changed` follows.
    #[doc(alias = "surfaceCreated")]
    Created(Surface),
    /// The surface has this size from the next draw on. Draw it again.
    #[doc(alias = "surfaceChanged")]
    Changed(Size),
    /// The view or its window was hidden or detached. Drawing now fails with
    /// [`SurfaceError::Lost`](viewloom_wm::SurfaceError::Lost), so a thread that has not heard yet does no harm.
    #[doc(alias = "surfaceDestroyed")]
    Destroyed,
}

/// A view with a [`Surface`] of its own, for a camera picture or a fast chart. Any thread may draw on it, and the
/// result is shown without the UI thread's help.
///
/// The surface lies behind the window, which has a hole where the view is, so later views cover it. It follows the
/// view's position, scale and clipping, but not its alpha or rotation. The view needs [`Windows`] among its
/// context's services, as an activity's context has, and cannot be in a popup.
///
/// ```
/// use viewloom_graphics::{Color, Damage};
/// use viewloom_view::{Cx, Handle};
/// use viewloom_window::{SurfaceEvent, SurfaceView};
///
/// fn show_camera<A: 'static>(cx: &mut Cx<'_, A>, view: Handle<SurfaceView>) {
///     cx.on_event(view, |_, _, event: &SurfaceEvent| {
///         let SurfaceEvent::Created(surface) = event.clone() else { return };
///         let all = Damage::from(viewloom_graphics::Rect::new(0, 0, i32::MAX, i32::MAX));
///         std::thread::spawn(move || {
///             while surface.draw(&all, |canvas, _| canvas.clear(Color::WHITE)).is_ok() {
///                 std::thread::sleep(std::time::Duration::from_millis(33));
///             }
///         });
///     });
/// }
/// ```
#[derive(Default)]
pub struct SurfaceView {
    fixed_size: Option<Size>,
    is_on_top: bool,
    is_translucent: bool,
    list: Option<SurfaceViews>,
    /// Where its window has last put it.
    place: Option<Place>,
    /// A place that it has yet to move to, or `Some(None)` if it is to be hidden.
    order: Option<Option<(Place, Arc<dyn WindowManager>)>>,
    pane: Option<Pane>,
}

#[derive(Clone, Copy, PartialEq)]
struct Place {
    parent: WindowId,
    window_type: WindowType,
    translucent: bool,
    /// In the parent.
    frame: Rect,
    /// What the view's ancestors leave of the frame.
    seen: Rect,
    size: Size,
}

impl Place {
    fn params(&self) -> WindowParams {
        let Self { frame, seen, .. } = *self;
        let untouched = WindowFlags::NOT_FOCUSABLE | WindowFlags::NOT_TOUCHABLE;
        let mut params = WindowParams::new(self.window_type)
            .with_token(self.parent)
            .with_flags(untouched | WindowFlags::LAYOUT_NO_LIMITS | WindowFlags::SCALED);
        params.title = "SurfaceView".into();
        (params.gravity, params.x, params.y) = (Gravity::LEFT | Gravity::TOP, frame.left, frame.top);
        (params.width, params.height) = (Extent::Pixels(frame.width()), Extent::Pixels(frame.height()));
        params.crop = Some(seen.offset(frame.left.saturating_neg(), frame.top.saturating_neg()));
        params.translucent = self.translucent;
        params
    }
}

/// The sub-window, which goes when this is dropped.
struct Pane {
    manager: Arc<dyn WindowManager>,
    channel: WindowChannel,
    identity: (WindowId, WindowType),
    surface: Option<(Surface, Size)>,
}

impl Pane {
    /// Whether the window manager has taken the surface away. The parent hears of that too, and asks for a frame.
    fn is_lost(&self) -> bool {
        let events = std::iter::from_fn(|| self.channel.receive());
        events
            .filter(|event| matches!(event, WindowEvent::Removed | WindowEvent::AppVisibility(false)))
            .count()
            > 0
    }
}

impl Drop for Pane {
    fn drop(&mut self) {
        self.manager.remove(self.channel.id());
    }
}

impl SurfaceView {
    /// What to draw on, between [`Created`](SurfaceEvent::Created) and [`Destroyed`](SurfaceEvent::Destroyed).
    #[doc(alias = "getHolder", alias = "getSurface")]
    pub fn surface(&self) -> Option<Surface> {
        Some(self.pane.as_ref()?.surface.as_ref()?.0.clone())
    }

    /// Gives the surface a size of its own, which is stretched over the view. With `None` it has the view's.
    #[doc(alias = "setFixedSize", alias = "setSizeFromLayout")]
    pub fn set_fixed_size(&mut self, size: impl Into<Option<Size>>) {
        self.fixed_size = size.into();
    }

    /// Puts the surface over the window instead. No view can then cover it, but it is cheaper to show, since the
    /// window stays opaque.
    #[doc(alias = "setZOrderOnTop")]
    pub fn set_on_top(&mut self, on_top: bool) {
        self.is_on_top = on_top;
    }

    /// Gives the surface an alpha channel. It then starts out clear, not black.
    #[doc(alias = "setFormat")]
    pub fn set_translucent(&mut self, translucent: bool) {
        self.is_translucent = translucent;
    }

    pub(crate) fn needs_hole(&self) -> bool {
        !self.is_on_top
    }

    /// Brings the surface into line with the view, which has just been laid out in the window `parent`.
    pub(crate) fn follow(
        ui: &mut Ui,
        view: Handle<Self>,
        parent: Option<WindowId>,
        manager: &Arc<dyn WindowManager>,
    ) {
        let Ok(this) = ui.try_get(view) else { return };
        let lineage = || std::iter::successors(Some(view.any()), |&view| ui.view(view).parent());
        let size = this.fixed_size.unwrap_or(ui.view(view).size());
        let is_shown = !size.is_empty() && lineage().all(|view| ui.view(view).is_visible());
        let place = parent.filter(|_| is_shown).map(|parent| Place {
            parent,
            window_type: if this.is_on_top {
                WindowType::APPLICATION_PANEL
            } else {
                WindowType::APPLICATION_MEDIA
            },
            translucent: this.is_translucent,
            frame: ui.bounds_in_window(view),
            seen: lineage().map(|view| ui.bounds_in_window(view)).reduce(Rect::intersect).unwrap_or_default(),
            size,
        });
        let is_lost = this.pane.as_ref().is_some_and(Pane::is_lost);
        if is_lost {
            ui.edit(view).order = Some(None);
        }
        // A listener may have run, and removed the view.
        if ui.try_get(view).is_ok_and(|this| this.place != place) {
            ui.edit(view).order = Some(place.map(|place| (place, Arc::clone(manager))));
        }
    }

    fn destroy(&mut self, cx: &mut EventCx<'_>) {
        if self.pane.take().is_some_and(|pane| pane.surface.is_some()) {
            cx.invalidate();
            cx.emit(SurfaceEvent::Destroyed);
        }
    }

    fn move_to(
        &mut self,
        cx: &mut EventCx<'_>,
        place: Place,
        manager: Arc<dyn WindowManager>,
    ) -> Result<(), WindowError> {
        let (params, identity) = (place.params(), (place.parent, place.window_type));
        let pane = match &mut self.pane {
            Some(pane) if pane.identity == identity => {
                manager.update(pane.channel.id(), &params)?;
                pane
            }
            _ => {
                self.destroy(cx);
                let channel = WindowChannel::new(Arc::new(|| {}));
                manager.add(&channel, &params)?;
                self.pane.insert(Pane { manager, channel, identity, surface: None })
            }
        };
        let reshapes = self.place.is_none_or(|old| old.translucent != place.translucent);
        if reshapes || pane.surface.as_ref().is_none_or(|(_, size)| *size != place.size) {
            let Some(surface) = pane.manager.relayout(pane.channel.id(), place.size, true)?.surface else {
                return Ok(());
            };
            if pane.surface.replace((surface.clone(), place.size)).is_none() {
                // An activity's windows wait for one another, and a camera may take its time.
                if let Err(error) =
                    surface.draw(&Damage::default(), |canvas, _| canvas.clear(Color::TRANSPARENT))
                {
                    log::error!("SurfaceView: {error}");
                }
                cx.invalidate();
                cx.emit(SurfaceEvent::Created(surface));
            }
            cx.emit(SurfaceEvent::Changed(place.size));
        }
        Ok(())
    }
}

impl View for SurfaceView {
    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        let Some(order) = self.order.take() else { return cx.invalidate() };
        let place = order.as_ref().map(|(place, _)| *place);
        match order.map(|(place, manager)| self.move_to(cx, place, manager)) {
            Some(Ok(())) => {}
            Some(Err(error)) => {
                log::error!("a SurfaceView has no surface: {error}");
                self.destroy(cx);
            }
            None => self.destroy(cx),
        }
        self.place = place;
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::Attached => {
                self.list = cx.context().service::<Windows>().map(|windows| windows.surface_views());
                match &self.list {
                    Some(list) => list.borrow_mut().push(cx.handle()),
                    None => {
                        log::info!("a SurfaceView has no surface: add `Windows` to its context's services")
                    }
                }
            }
            Change::Detached => {
                if let Some(list) = self.list.take() {
                    list.borrow_mut().retain(|view| *view != cx.handle());
                }
                self.destroy(cx);
                self.place = None;
            }
            _ => {}
        }
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        if self.needs_hole() && self.surface().is_some() {
            let saved = canvas.save();
            canvas.clip_rect(cx.bounds());
            canvas.clear(Color::TRANSPARENT);
            canvas.restore_to_count(saved);
        }
    }
}

impl FromAttributes for SurfaceView {
    fn from_attributes(_: &Attributes) -> Self {
        Self::default()
    }
}

impl fmt::Debug for SurfaceView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SurfaceView").field("surface", &self.surface()).finish_non_exhaustive()
    }
}
