//! One item of several, chosen from a drop-down list.

use viewloom_context::Bundle;
use viewloom_graphics::{Gravity, Rect, Size};
use viewloom_resources::android::{attr, layout};
use viewloom_resources::{AttrId, LayoutId};
use viewloom_view::{
    Attributes, Change, Edit, EventCx, FromAttributes, Handle, LayoutCx, MeasureCx, MeasureSpec, Measured,
    Ui, View, ViewNode,
};

use super::ChoiceMode;
use super::attributes::{entries, refuse_children};
use super::drop_down::DropDown;
use super::entries::Entries;
use super::recycler::Recycler;
use super::shared::Shared;
use super::source::RowSource;
use crate::Text;
use crate::events::ItemSelected;
use crate::framework::R;

/// How many items are measured for the width of a spinner that wraps its content.
const MEASURED_ITEMS: usize = 15;

/// Shows one item, and a list of all when it is clicked. Fill it with [`set_entries`](Self::set_entries) or through
/// [`ListCx`](crate::ListCx), and listen with [`on_item_selected`](crate::ListCx::on_item_selected).
///
/// As on Android, the listener also hears of the first selection, when the spinner is first laid out.
#[doc(alias = "AbsSpinner")]
#[derive(Debug)]
pub struct Spinner {
    recycler: Recycler,
    choices: Option<Shared>,
    drop_down: DropDown,
    gravity: Gravity,
    count: usize,
    selected: usize,
    reported: Option<usize>,
    /// Of the widest of the first items.
    widest: Option<i32>,
    /// The user has chosen, or the items are others.
    closes: bool,
}

impl Spinner {
    /// Shows these texts, with the first selected.
    #[doc(alias = "ArrayAdapter")]
    pub fn set_entries(&mut self, texts: impl IntoIterator<Item = impl Into<String>>) {
        self.set_entries_with(layout::simple_spinner_item, R::layout::drop_down_item, texts);
    }

    /// As [`set_entries`](Self::set_entries), with a layout for the spinner itself and one for its list.
    #[doc(alias = "setDropDownViewResource")]
    pub fn set_entries_with<B, C>(
        &mut self,
        closed: LayoutId<B>,
        open: LayoutId<C>,
        texts: impl IntoIterator<Item = impl Into<String>>,
    ) {
        let texts: Vec<String> = texts.into_iter().map(Into::into).collect();
        self.set_source(Box::new(Entries { layout: closed.untyped(), texts: texts.clone() }));
        self.count = texts.len();
        self.set_drop_down_source(Box::new(Entries { layout: open.untyped(), texts }));
    }

    pub(super) fn set_source(&mut self, source: Box<dyn RowSource>) {
        let shared = Shared::new(source);
        self.recycler.set_source(Box::new(shared.clone()));
        (self.choices, self.selected, self.reported) = (Some(shared), 0, None);
        self.notify_data_set_changed();
    }

    pub(super) fn set_drop_down_source(&mut self, source: Box<dyn RowSource>) {
        (self.choices, self.closes) = (Some(Shared::new(source)), true);
    }

    /// Reads the items again in the next frame, and closes the list.
    #[doc(alias = "notifyDataSetChanged")]
    pub fn notify_data_set_changed(&mut self) {
        self.recycler.mark_outdated();
        (self.widest, self.closes) = (None, true);
    }

    /// Selects an item. A position past the end means the last.
    #[doc(alias = "setSelection")]
    pub fn set_selection(&mut self, position: usize) {
        self.selected = position;
    }

    /// The selected item, unless there were none in the last frame.
    #[doc(alias = "getSelectedItemPosition")]
    pub fn selected_item_position(&self) -> Option<usize> {
        Some(self.selected.min(self.count.checked_sub(1)?))
    }

    /// Sets a heading for the list.
    pub fn set_prompt<'a>(&mut self, prompt: impl Into<Text<'a>>) {
        self.drop_down.heading = Some(prompt.into().resolve(self.recycler.context()));
    }

    fn open(&mut self, cx: &mut EventCx<'_>) {
        let Some((choices, selected)) = self.choices.as_ref().zip(self.selected_item_position()) else {
            return;
        };
        let source = choices.reporting_to(cx.handle(), |ui: &mut Ui, spinner: Handle, position| {
            if let Some(spinner) = ui.cast::<Self>(spinner) {
                let mut spinner = ui.edit(spinner);
                (spinner.selected, spinner.closes) = (position, true);
            }
        });
        let from_top = cx.context().dp(72.0);
        if let Some(list) = self.drop_down.show(cx, self.count, true) {
            let mut list = cx.ui().edit(list);
            list.set_source(Box::new(source));
            list.set_choice_mode(ChoiceMode::Single);
            list.set_item_checked(selected, true);
            list.set_selection_from_top(selected, from_top);
        }
    }

    /// The row of the selected item.
    fn row(&mut self, cx: &mut MeasureCx<'_>) -> Option<Handle> {
        cx.edit_children(|cx| {
            self.recycler.forget_lost_rows(cx);
            if let Some(count) = self.recycler.count(cx).filter(|count| *count != self.count) {
                self.recycler.mark_outdated();
                (self.count, self.widest) = (count, None);
            }
        });
        let selected = self.selected_item_position().filter(|_| self.recycler.is_ready(cx));
        let kept = selected.map_or(0..0, |position| position..position + 1);
        cx.edit_children(|cx| self.recycler.keep_only(cx.ui(), kept));
        self.selected = selected?;
        Some(self.recycler.obtain(cx, self.selected)?.holder.root)
    }
}

impl FromAttributes for Spinner {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::spinnerStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let side =
            attrs.gravity(attr::gravity).map(Gravity::horizontal).filter(|side| *side != Gravity::NONE);
        let mut spinner = Self {
            recycler: Recycler::new(attrs.context().clone()),
            choices: None,
            drop_down: DropDown::new(attrs),
            gravity: side.unwrap_or(Gravity::START) | Gravity::CENTER_VERTICAL,
            count: 0,
            selected: 0,
            reported: None,
            widest: None,
            closes: false,
        };
        spinner.drop_down.is_dialog = attrs.int(attr::spinnerMode) == Some(0);
        spinner.drop_down.heading = attrs.string(attr::prompt);
        entries(attrs).into_iter().for_each(|texts| spinner.set_entries(texts));
        refuse_children(attrs);
        spinner
    }
}

impl View for Spinner {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_clickable(true);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.recycler.tidy(cx);
        if std::mem::take(&mut self.closes) {
            self.drop_down.close(cx.ui());
        }
        cx.request_layout();
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::Clicked => self.open(cx),
            Change::State if !cx.is_enabled() => {
                self.drop_down.close(cx.ui());
                cx.request_layout();
            }
            Change::State => cx.request_layout(),
            Change::Detached | Change::Visibility | Change::WindowVisibility(false) => {
                self.drop_down.close(cx.ui());
                self.recycler.trim_spares(cx.ui(), 0);
            }
            _ => {}
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (padding, minimum, free) = (cx.padding(), cx.minimum_size(), MeasureSpec::Unspecified(0));
        let row = self.row(cx);
        if row.is_some() && !width.is_exact() && self.widest.is_none() {
            let widths = (0..self.count.min(MEASURED_ITEMS)).filter_map(|position| {
                let sample = self.recycler.sample(cx, position)?;
                Some(cx.measure(sample, free, free).width())
            });
            self.widest = widths.max();
        }
        let natural = row.map_or(0, |row| cx.measure(row, free, free).width()).max(self.widest.unwrap_or(0));
        let own_width = width.resolve((natural + padding.horizontal()).max(minimum.width));
        let room = MeasureSpec::AtMost((own_width - padding.horizontal()).max(0));
        let size = row.map(|row| {
            let wish = cx.child(row).layout_params().height();
            cx.measure(row, room, free.for_child(0, wish))
        });
        let row_height = size.map_or(0, Measured::height);
        let own_height = height.resolve((row_height + padding.vertical()).max(minimum.height));
        let top = padding.top + (own_height - padding.vertical() - row_height) / 2;
        Measured::new(own_width, own_height)
            .with_baseline(size.and_then(Measured::baseline).map(|line| top + line))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        if let Some(row) = self.recycler.row(self.selected).map(|slot| slot.holder.root) {
            let size: Size = cx.child(row).measured().size();
            let frame: Rect = self.gravity.apply(size, cx.content_bounds(), cx.layout_direction());
            cx.set_frame(row, frame);
            let enabled = cx.is_enabled();
            cx.edit_children(|cx| cx.ui().edit(row).set_enabled(enabled));
        }
        let position = self.selected_item_position();
        if std::mem::replace(&mut self.reported, position) != position {
            cx.edit_children(|cx| cx.emit(ItemSelected { position }));
        }
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("selected", self.selected);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.selected = state.get("selected").unwrap_or(self.selected);
    }
}
