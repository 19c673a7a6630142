//! Tabs, and the content that each shows.

use std::fmt;

use viewloom_context::{Bundle, Context};
use viewloom_resources::DrawableId;
use viewloom_resources::android::id;
use viewloom_view::{
    Attributes, Change, Cx, EventCx, FrameLayout, FromAttributes, Handle, InflateError, MeasureCx,
    MeasureSpec, Measured, View, ViewError, ViewNode, drawable,
};

use super::{TabWidget, show};
use crate::Text;
use crate::events::ItemSelected;

/// Gives `None` if the owner is running.
type Factory = Box<dyn FnMut(&mut MeasureCx<'_>, Handle) -> Option<Result<Handle, InflateError>>>;

/// A tab for a [`TabHost`].
#[doc(alias = "TabSpec")]
#[must_use = "a tab shows nothing until it is given to `add_tab`"]
pub struct Tab {
    tag: String,
    icon: Option<DrawableId>,
    indicator: Option<Handle>,
    content: Option<Handle>,
    factory: Option<Factory>,
}

impl Tab {
    /// A tab that shows a view, which is in the content frame already or has no parent. Its `tag` names it in
    /// saved state.
    pub fn of_view<T>(tag: &str, content: Handle<T>) -> Self {
        Self { tag: tag.to_owned(), icon: None, indicator: None, content: Some(content.any()), factory: None }
    }

    /// A tab whose content `build` makes when it is first selected. It gets the content frame, and returns the
    /// content, which is then kept. Like a list's binder it runs during layout, and cannot change the host.
    #[doc(alias = "TabContentFactory")]
    pub fn of_factory<A: 'static>(
        tag: &str,
        mut build: impl FnMut(&mut A, &mut Cx<'_, A>, Handle) -> Result<Handle, InflateError> + 'static,
    ) -> Self {
        let factory: Factory = Box::new(move |cx, frame| cx.with_owner(|this, cx| build(this, cx, frame)));
        Self { tag: tag.to_owned(), icon: None, indicator: None, content: None, factory: Some(factory) }
    }

    /// Puts an icon over its label.
    pub fn with_icon(self, icon: DrawableId) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Has a view with no parent stand for it in the strip, in place of a label.
    #[doc(alias = "setIndicator")]
    pub fn with_indicator<T>(self, view: Handle<T>) -> Self {
        Self { indicator: Some(view.any()), ..self }
    }
}

impl fmt::Debug for Tab {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tab").field(&self.tag).finish()
    }
}

/// A [`FrameLayout`] that holds a [`TabWidget`] with the id `@android:id/tabs` and a frame with the id
/// `@android:id/tabcontent`. Tabs that the layout has in both belong together in order.
///
/// Listen with [`on_item_selected`](crate::ListCx::on_item_selected).
#[derive(Debug)]
pub struct TabHost {
    frame: FrameLayout,
    context: Context,
    tabs: Vec<Tab>,
    /// The labels of the last of `tabs`, which are not in the strip yet.
    pending: Vec<String>,
    current: usize,
    reported: usize,
}

deref!(TabHost.frame: FrameLayout);

impl TabHost {
    /// Adds a tab at the end of the strip.
    #[doc(alias = "addTab")]
    pub fn add_tab<'a>(&mut self, label: impl Into<Text<'a>>, tab: Tab) {
        self.pending.push(label.into().resolve(&self.context));
        self.tabs.push(tab);
    }

    /// The place of the selected tab.
    #[doc(alias = "getCurrentTab")]
    pub fn current_tab(&self) -> usize {
        self.current
    }

    /// The tag of the selected tab.
    #[doc(alias = "getCurrentTabTag")]
    pub fn current_tab_tag(&self) -> Option<&str> {
        self.tabs.get(self.current).map(|tab| tab.tag.as_str())
    }

    /// Selects a tab, if there is one at `index`.
    #[doc(alias = "setCurrentTab")]
    pub fn set_current_tab(&mut self, index: usize) {
        self.current = if index < self.tabs.len() { index } else { self.current };
    }

    /// Selects the tab with `tag`, if there is one.
    #[doc(alias = "setCurrentTabByTag")]
    pub fn set_current_tab_by_tag(&mut self, tag: &str) {
        self.current = self.tabs.iter().position(|tab| tab.tag == tag).unwrap_or(self.current);
    }

    /// The strip and the content frame.
    fn parts(cx: &mut EventCx<'_>) -> Option<(Handle, Handle)> {
        let own = cx.handle();
        cx.ui().find_view(own, id::tabs).zip(cx.ui().find_view(own, id::tabcontent))
    }

    fn show_content(&self, cx: &mut EventCx<'_>, frame: Handle) {
        for (index, content) in
            self.tabs.iter().enumerate().filter_map(|(index, tab)| Some((index, tab.content?)))
        {
            if cx.ui().try_view(content).is_ok_and(|view| view.parent().is_none()) {
                cx.ui().add_view(frame, content).unwrap_or_else(|error| log::error!("{error}"));
            }
            show(cx.ui(), content, index == self.current || self.tabs[self.current].content == Some(content));
        }
    }

    /// The strip is busy when it is what has asked for the change.
    fn update_strip(&mut self, cx: &mut EventCx<'_>, strip: Handle) -> Option<()> {
        let strip = cx.ui().cast::<TabWidget>(strip)?;
        let first = self.tabs.len() - self.pending.len();
        for (label, tab) in self.pending.drain(..).zip(&self.tabs[first..]) {
            let (theme, mut faults) = (self.context.theme(), Vec::new());
            match tab.indicator {
                Some(view) => cx.ui().add_view(strip, view).unwrap_or_else(|error| log::error!("{error}")),
                None => cx.ui().edit(strip).add_tab(
                    label,
                    tab.icon.map(|icon| drawable::load(theme, theme.drawable(icon), &mut faults)),
                ),
            }
            faults.iter().for_each(|fault| log::warn!("{fault}"));
        }
        let host = cx.typed_handle();
        let mut strip = cx.ui().edit(strip);
        strip.host = Some(host);
        strip.set_current_tab(self.current);
        Some(())
    }
}

impl FromAttributes for TabHost {
    fn from_attributes(attrs: &Attributes) -> Self {
        let (frame, context) = (FrameLayout::from_attributes(attrs), attrs.context().clone());
        Self { frame, context, tabs: Vec::new(), pending: Vec::new(), current: 0, reported: 0 }
    }
}

impl View for TabHost {
    base!(frame);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        cx.request_layout();
        let Some((strip, frame)) = Self::parts(cx) else { return };
        self.update_strip(cx, strip);
        self.show_content(cx, frame);
        if std::mem::replace(&mut self.reported, self.current) != self.current {
            cx.emit(ItemSelected { position: Some(self.current) });
        }
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if let Some((strip, frame)) = (change == Change::Inflated).then(|| Self::parts(cx)).flatten() {
            let pairs = cx.ui().view(strip).children().zip(cx.ui().view(frame).children());
            self.tabs.extend(
                pairs.enumerate().map(|(index, (_, content))| Tab::of_view(&index.to_string(), content)),
            );
            self.on_edited(cx);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let fail = |cx: &mut MeasureCx<'_>, cause: String| {
            cx.fail(ViewError::InvalidLayout { view: cx.own_name::<Self>(), cause })
        };
        match (cx.edit_children(Self::parts), self.tabs.get_mut(self.current)) {
            (Some((_, frame)), Some(tab)) if tab.content.is_none() => {
                match tab.factory.as_mut().and_then(|build| build(cx, frame)) {
                    Some(Ok(content)) => {
                        (tab.content, tab.factory) = (Some(content), None);
                        cx.edit_children(|cx| self.show_content(cx, frame));
                    }
                    Some(Err(error)) => {
                        fail(cx, format!("the content of its tab {:?} cannot be built: {error}", tab.tag))
                    }
                    None => {}
                }
            }
            (None, Some(_)) => fail(
                cx,
                "it needs a TabWidget with the id @android:id/tabs and a frame with @android:id/tabcontent"
                    .into(),
            ),
            _ => {}
        }
        self.frame.on_measure(cx, width, height)
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        self.current_tab_tag().into_iter().for_each(|tag| state.put("tab", tag));
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        state.get::<String>("tab").into_iter().for_each(|tag| self.set_current_tab_by_tag(&tag));
    }
}
