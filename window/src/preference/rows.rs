//! The views of preferences.

use std::rc::Rc;

use viewloom_view::{Cx, Handle, LinearLayout, Ui, Visibility};
use viewloom_widget::events::{TrackingChanged, ValueChanged};
use viewloom_widget::framework::R;
use viewloom_widget::{CheckBox, CompoundButton, SeekBar, Switch, TextView};

use super::Screen;
use super::model::{Kind, Preference};
use crate::ShowError;

/// How many parents and dependencies are followed to learn whether a preference is enabled.
const MAX_LINKS: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Row {
    index: usize,
    root: Handle,
    summary: Option<Handle<TextView>>,
    mark: Option<Handle<CompoundButton>>,
    bar: Option<Handle<SeekBar>>,
}

fn visible_if(shown: bool) -> Visibility {
    if shown { Visibility::Visible } else { Visibility::Gone }
}

fn enable(ui: &mut Ui, view: Handle, enabled: bool) {
    ui.edit(view).set_enabled(enabled);
    ui.view(view).children().for_each(|child| enable(ui, child, enabled));
}

impl<A: 'static> Screen<A> {
    /// A scrolling column with the preferences of the screen at `index`.
    pub(super) fn build_page(self: &Rc<Self>, cx: &mut Cx<'_, A>, index: usize) -> Result<Handle, ShowError> {
        let page = cx.inflate_detached(R::layout::preference_page, None)?;
        self.add_children(cx, page.list, index).inspect_err(|_| cx.remove_view(page.root()))?;
        self.refresh(cx);
        Ok(page.root())
    }

    fn add_children(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        column: Handle<LinearLayout>,
        parent: usize,
    ) -> Result<(), ShowError> {
        let all = self.preferences.borrow();
        let mut children: Vec<usize> =
            (0..all.len()).filter(|index| all[*index].parent == Some(parent)).collect();
        children.sort_by_key(|index| all[*index].order);
        for index in children {
            let row = self.add_row(cx, column, index, &all[index])?;
            self.rows.borrow_mut().push(row);
            if matches!(all[index].kind, Kind::Category) {
                self.add_children(cx, column, index)?;
            }
        }
        Ok(())
    }

    fn add_row(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        column: Handle<LinearLayout>,
        index: usize,
        preference: &Preference,
    ) -> Result<Row, ShowError> {
        if matches!(preference.kind, Kind::Category) {
            let title = cx.inflate(R::layout::preference_heading, column)?.title;
            cx.edit(title).set_text(&preference.title);
            return Ok(Row { index, root: title.any(), summary: None, mark: None, bar: None });
        }
        let views = cx.inflate(R::layout::preference_row, column)?;
        let mut row = Row { index, root: views.root(), summary: Some(views.summary), mark: None, bar: None };
        cx.edit(views.title).set_text(&preference.title);
        cx.edit(views.icon).set_visibility(visible_if(preference.icon.is_some()));
        preference.icon.into_iter().for_each(|icon| cx.edit(views.icon).set_image_resource(icon));
        match preference.kind {
            Kind::TwoState { is_switch, .. } => {
                let mark =
                    if is_switch { cx.create::<Switch>().any() } else { cx.create::<CheckBox>().any() };
                let mut view = cx.edit(mark);
                view.set_clickable(false);
                view.set_focusable(false);
                view.clear_background();
                drop(view);
                cx.add_view(row.root, mark)?;
                row.mark = cx.cast(mark);
            }
            Kind::SeekBar { min, max, .. } => {
                let bar = cx.inflate(R::layout::preference_seek_bar, views.content)?.progress;
                cx.edit(bar).set_range(min, max);
                self.listen_to(cx, bar, index);
                return Ok(Row { bar: Some(bar), ..row });
            }
            _ => {}
        }
        if preference.selectable {
            let screen = Rc::clone(self);
            cx.on_click(row.root, move |this, cx| screen.click(this, cx, index));
        }
        Ok(row)
    }

    /// A drag is stored when it ends.
    fn listen_to(self: &Rc<Self>, cx: &mut Cx<'_, A>, bar: Handle<SeekBar>, index: usize) {
        let (keys, touch) = (Rc::clone(self), Rc::clone(self));
        cx.on_event(bar, move |this, cx, change: &ValueChanged<i32>| match change.from_user {
            true if cx.view(bar).is_pressed() => keys.refresh(cx),
            true if !cx.is_in_touch_mode() => keys.choose(this, cx, index, change.value.into()),
            _ => {}
        });
        cx.on_event(bar, move |this, cx, change: &TrackingChanged| {
            if !change.tracking {
                let value = cx.get(bar).progress();
                touch.choose(this, cx, index, value.into());
            }
        });
    }

    fn summary(&self, preference: &Preference, amount: Option<i32>) -> String {
        let labels = |choices: &[(String, String)], chosen: Vec<String>| {
            let labels =
                choices.iter().filter(|choice| chosen.contains(&choice.1)).map(|choice| choice.0.as_str());
            labels.collect::<Vec<_>>().join(", ")
        };
        let value = match &preference.kind {
            Kind::TwoState { summaries, .. } => {
                let own = &summaries[usize::from(self.value(preference).unwrap_or(false))];
                return own.as_ref().unwrap_or(&preference.summary).clone();
            }
            Kind::SeekBar { shows_value: true, .. } if preference.summary.is_empty() => {
                return amount.unwrap_or(0).to_string();
            }
            Kind::SeekBar { .. } => amount.unwrap_or(0).to_string(),
            Kind::List(choices) => labels(choices, self.value(preference).into_iter().collect()),
            Kind::MultiList(choices) => labels(choices, self.value(preference).unwrap_or_default()),
            Kind::Text(input_type) => match self.value::<String>(preference).unwrap_or_default() {
                secret if input_type.is_password() => "•".repeat(secret.chars().count()),
                text => text,
            },
            _ => return preference.summary.clone(),
        };
        preference.summary.replace("%1$s", "%s").replacen("%s", &value, 1)
    }

    /// Brings every row in line with the values.
    pub(super) fn refresh(&self, ui: &mut Ui) {
        self.rows.borrow_mut().retain(|row| ui.contains(row.root));
        let (all, rows) = (self.preferences.borrow(), self.rows.borrow().clone());
        for row in rows {
            let preference = &all[row.index];
            let visible =
                std::iter::successors(Some(preference), |own| Some(&all[own.parent?])).all(|own| own.visible);
            ui.edit(row.root).set_visibility(visible_if(visible));
            enable(ui, row.root, self.is_enabled(&all, preference, &mut { MAX_LINKS }));
            if let Some(mark) = row.mark {
                ui.edit(mark).set_checked(self.value(preference).unwrap_or(false));
            }
            // The bar is ahead of the value while it is dragged.
            if let Some(bar) = row.bar.filter(|bar| !ui.view(*bar).is_pressed()) {
                ui.edit(bar).set_progress(self.value(preference).unwrap_or(i32::MIN));
            }
            if let Some(view) = row.summary {
                let summary = self.summary(preference, row.bar.map(|bar| ui.get(bar).progress()));
                ui.edit(view).set_visibility(visible_if(!summary.is_empty()));
                ui.edit(view).set_text(summary);
            }
        }
    }
}
