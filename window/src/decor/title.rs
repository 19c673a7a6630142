//! What can be added to a title bar. Each piece is built when it is first set.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::Context;
use viewloom_graphics::{Canvas, Gravity};
use viewloom_resources::{DrawableId, LayoutId, android::attr, android::id};
use viewloom_view::drawable::{Drawable, MAX_LEVEL};
use viewloom_view::{
    Axis, Binding, Cx, DrawCx, Handle, LayoutParams, LayoutSize, LinearLayout, Ui, View, Visibility,
};
use viewloom_widget::framework::R;
use viewloom_widget::{ImageButton, ImageView, Text, TextView};

use super::Bar;
use crate::window_cx::{in_context, sealed::Sealed};
use crate::{Feature, ShowError, Window, WindowCx, card};

/// What a [`Cx`] can do with its window's title bar, which is also its action bar.
#[doc(alias = "ActionBar")]
pub trait TitleCx<A: 'static>: Sealed {
    /// Sets a second line under the title; an empty one takes it away.
    fn set_subtitle<'t>(&mut self, subtitle: impl Into<Text<'t>>) -> Result<(), ShowError>;

    /// Shows an arrow before the title, which calls `listener`.
    #[doc(alias("setDisplayHomeAsUpEnabled", "onNavigateUp"))]
    fn set_up_button(
        &mut self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Result<(), ShowError>;

    /// Takes the arrow away.
    fn remove_up_button(&mut self);

    /// Hides the bar or shows it again. While it is hidden, the options menu opens at the bottom.
    fn set_action_bar_visible(&mut self, visible: bool) -> Result<(), ShowError>;

    /// Fills the title bar with a layout. It needs [`Feature::CustomTitle`].
    fn set_custom_title<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError>;

    /// Sets or removes the icon of `side`: [`Feature::LeftIcon`] or [`Feature::RightIcon`].
    #[doc(alias = "setFeatureDrawableResource")]
    fn set_title_icon(&mut self, side: Feature, icon: impl Into<Option<DrawableId>>)
    -> Result<(), ShowError>;

    /// Shows progress from 0 to 1, or with `None` hides it. It needs [`Feature::Progress`].
    #[doc(alias("setProgress", "setProgressBarVisibility"))]
    fn set_title_progress(&mut self, progress: impl Into<Option<f32>>) -> Result<(), ShowError>;

    /// Shows or hides a spinner. It needs [`Feature::IndeterminateProgress`].
    #[doc(alias = "setProgressBarIndeterminateVisibility")]
    fn set_title_busy(&mut self, busy: bool) -> Result<(), ShowError>;
}

#[derive(Default)]
struct Pieces {
    subtitle: Cell<Option<Handle<TextView>>>,
    up: Cell<Option<Handle<ImageButton>>>,
    left_icon: Cell<Option<Handle>>,
    right_icon: Cell<Option<Handle>>,
    progress: Cell<Option<Handle<ImageView>>>,
    spinner: Cell<Option<Handle>>,
}

/// The context for what is drawn on the bar, whose colour may be the opposite of the content's.
pub(crate) fn bar_context(context: &Context) -> Context {
    let overlay = context.theme().obtain(None, None, None).style(attr::actionBarTheme);
    overlay.map_or_else(|| context.clone(), |overlay| context.with_theme(overlay))
}

pub(crate) fn action_bar<A: 'static>(cx: &mut Cx<'_, A>, window: &Window) -> Result<Bar, ShowError> {
    window.decor(cx)?.bar.filter(|bar| bar.takes_actions).ok_or(ShowError::NoActionBar)
}

fn action_pieces<A: 'static>(cx: &mut Cx<'_, A>) -> Result<(Bar, Rc<Pieces>), ShowError> {
    let window = cx.window()?;
    Ok((action_bar(cx, &window)?, window.part(Rc::default)))
}

fn featured<A: 'static>(cx: &mut Cx<'_, A>, feature: Feature) -> Result<(Bar, Rc<Pieces>), ShowError> {
    let window = cx.window()?;
    let bar = if window.has_feature(feature) { window.decor(cx)?.bar } else { None };
    Ok((bar.ok_or(ShowError::FeatureMissing(feature))?, window.part(Rc::default)))
}

fn remove<T>(ui: &mut Ui, piece: &Cell<Option<Handle<T>>>) {
    piece.take().into_iter().for_each(|view| ui.remove_view(view));
}

/// Puts a piece of this size in dp at the start or the end of the bar.
fn insert<A: 'static>(
    cx: &mut Cx<'_, A>,
    bar: Bar,
    piece: Handle,
    (width, height): (f32, f32),
    at_start: bool,
) -> Result<(), ShowError> {
    let (start, end) = if at_start { (cx.dp(16.0), 0) } else { (0, cx.dp(16.0)) };
    let params = LayoutParams::new(cx.dp(width), cx.dp(height)).with_relative_margins(start, 0, end, 0);
    cx.edit(piece).set_layout_params(params.with_gravity(Gravity::CENTER_VERTICAL));
    Ok(cx.insert_view(bar.row, if at_start { 0 } else { usize::MAX }, piece)?)
}

fn picture<A: 'static>(cx: &mut Cx<'_, A>, drawable: DrawableId) -> Handle<ImageView> {
    let view = in_context(cx, &bar_context(cx.context()), |cx| cx.create::<ImageView>());
    cx.edit(view).set_image_resource(drawable);
    view
}

/// Moves the title into a column, with a subtitle under it.
fn add_subtitle<A: 'static>(cx: &mut Cx<'_, A>, bar: Bar) -> Result<Handle<TextView>, ShowError> {
    let title = bar.title.ok_or(ShowError::NoActionBar)?;
    let index = cx.try_view(bar.row)?.children().position(|child| child == title).unwrap_or(0);
    let (params, padding) = (cx.try_view(title)?.layout_params().clone(), cx.view(title).padding());
    let column = cx.adopt(LinearLayout::new(Axis::Vertical));
    let context = bar_context(cx.context());
    let subtitle = in_context(cx, &context, |cx| cx.inflate(R::layout::action_subtitle, column))?.summary;
    cx.edit(subtitle).set_padding(padding);
    cx.edit(column).set_gravity(Gravity::CENTER_VERTICAL);
    cx.edit(column).set_layout_params(params);
    cx.detach_view(title);
    cx.edit(title).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent));
    cx.insert_view(column, 0, title)?;
    cx.insert_view(bar.row, index, column)?;
    Ok(subtitle)
}

impl<A: 'static> TitleCx<A> for Cx<'_, A> {
    fn set_subtitle<'t>(&mut self, subtitle: impl Into<Text<'t>>) -> Result<(), ShowError> {
        let ((bar, pieces), text) = (action_pieces(self)?, subtitle.into().resolve(self.context()));
        let view = pieces.subtitle.get().map_or_else(|| add_subtitle(self, bar), Ok)?;
        pieces.subtitle.set(Some(view));
        let mut view = self.try_edit(view)?;
        view.set_visibility(if text.is_empty() { Visibility::Gone } else { Visibility::Visible });
        view.set_text(text);
        Ok(())
    }

    fn set_up_button(
        &mut self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Result<(), ShowError> {
        let ((bar, pieces), context) = (action_pieces(self)?, bar_context(self.context()));
        remove(self, &pieces.up);
        let button = in_context(self, &context, |cx| {
            cx.inflate_detached(R::layout::action_icon, Some(bar.row.any()))
        })?
        .icon;
        let mut view = self.edit(button);
        if let Some(arrow) = context.theme().obtain(None, None, None).drawable(attr::homeAsUpIndicator) {
            view.set_image(card::load(&context, arrow));
        }
        view.set_id(id::home);
        view.set_content_description(&Text::from(R::string::navigate_up).resolve(&context));
        // The title's own padding would leave too wide a gap.
        let params = view.view().layout_params().clone();
        view.set_layout_params(params.with_relative_margins(context.dp(4.0), 0, context.dp(-12.0), 0));
        drop(view);
        self.on_click(button, listener);
        pieces.up.set(Some(button));
        Ok(self.insert_view(bar.row, 0, button)?)
    }

    fn remove_up_button(&mut self) {
        if let Ok(window) = self.window() {
            remove(self, &window.part::<Pieces>(Rc::default).up);
        }
    }

    fn set_action_bar_visible(&mut self, visible: bool) -> Result<(), ShowError> {
        let (bar, _) = action_pieces(self)?;
        self.try_edit(bar.row)?.set_visibility(if visible { Visibility::Visible } else { Visibility::Gone });
        Ok(())
    }

    fn set_custom_title<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError> {
        let (bar, _) = featured(self, Feature::CustomTitle)?;
        let old = self.try_view(bar.row)?.children();
        let views = self.inflate(layout, bar.row)?.into_views();
        old.for_each(|child| self.remove_view(child));
        Ok(views)
    }

    fn set_title_icon(
        &mut self,
        side: Feature,
        icon: impl Into<Option<DrawableId>>,
    ) -> Result<(), ShowError> {
        let at_start = side != Feature::RightIcon;
        let (bar, pieces) = featured(self, if at_start { Feature::LeftIcon } else { side })?;
        let piece = if at_start { &pieces.left_icon } else { &pieces.right_icon };
        remove(self, piece);
        let Some(view) = icon.into().map(|icon| picture(self, icon).any()) else { return Ok(()) };
        self.edit(view).set_id(if at_start { id::icon1 } else { id::icon2 });
        piece.set(Some(view));
        insert(self, bar, view, (24.0, 24.0), at_start)
    }

    fn set_title_progress(&mut self, progress: impl Into<Option<f32>>) -> Result<(), ShowError> {
        let (bar, pieces) = featured(self, Feature::Progress)?;
        let Some(progress) = progress.into() else {
            remove(self, &pieces.progress);
            return Ok(());
        };
        let view = match pieces.progress.get() {
            Some(view) => view,
            None => {
                let view = picture(self, R::drawable::progress_horizontal);
                self.edit(view).set_id(id::progress);
                insert(self, bar, view.any(), (96.0, 6.0), false)?;
                pieces.progress.set(Some(view));
                view
            }
        };
        if let Some(image) = self.try_edit(view)?.image_mut() {
            image.set_level((progress.clamp(0.0, 1.0) * f32::from(MAX_LEVEL)) as u16);
        }
        Ok(())
    }

    fn set_title_busy(&mut self, busy: bool) -> Result<(), ShowError> {
        let (bar, pieces) = featured(self, Feature::IndeterminateProgress)?;
        remove(self, &pieces.spinner);
        if busy {
            let context = bar_context(self.context());
            let view = self.adopt(Spinner(card::load(
                &context,
                context.theme().drawable(R::drawable::progress_spinner),
            )));
            pieces.spinner.set(Some(view.any()));
            insert(self, bar, view.any(), (24.0, 24.0), false)?;
        }
        Ok(())
    }
}

/// Runs a drawable through its levels for as long as it is seen.
struct Spinner(Box<dyn Drawable>);

impl View for Spinner {
    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        const CYCLE: Duration = Duration::from_secs(3);
        let now = cx.frame_time();
        let level = now.as_millis() % CYCLE.as_millis() * u128::from(MAX_LEVEL) / CYCLE.as_millis();
        self.0.set_level(level as u16);
        self.0.draw(canvas, cx.bounds());
        cx.redraw_at(now);
    }
}
