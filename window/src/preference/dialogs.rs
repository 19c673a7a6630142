//! What a click on a preference does.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use viewloom_view::Cx;
use viewloom_view::text_input::{InputType, ShowMode};
use viewloom_widget::framework::R;

use super::Screen;
use super::model::{Choices, Kind, Preference};
use crate::error::logged;
use crate::{AlertDialog, Dialog};

impl<A: 'static> Screen<A> {
    pub(super) fn click(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>, index: usize) {
        let key = self.preferences.borrow()[index].key.clone();
        self.on_click.call(|listener| listener(this, cx, &key));
        let all = self.preferences.borrow();
        let preference = &all[index];
        let title = preference.dialog_title.as_ref().unwrap_or(&preference.title);
        let dialog = AlertDialog::new(cx).title(title).message(&preference.dialog_message);
        match &preference.kind {
            Kind::TwoState { .. } => {
                let checked = self.value(preference).unwrap_or(false);
                drop(all);
                self.choose(this, cx, index, (!checked).into());
            }
            Kind::Screen => {
                if let Some(page) = logged("show a screen of preferences", self.build_page(cx, index)) {
                    dialog.view(page).positive(R::string::ok, |_, _| {}).show(cx);
                }
            }
            Kind::List(choices) => self.ask_for_one(cx, dialog, index, preference, choices.clone()),
            Kind::MultiList(choices) => self.ask_for_some(cx, dialog, index, preference, choices.clone()),
            Kind::Text(input_type) => self.ask_for_text(cx, dialog, index, preference, *input_type),
            Kind::Plain | Kind::Category | Kind::SeekBar { .. } => {}
        }
    }

    fn ask_for_text(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        dialog: AlertDialog<A>,
        index: usize,
        preference: &Preference,
        input_type: InputType,
    ) {
        let Some((dialog, views)) = logged("ask for a text", dialog.layout(cx, R::layout::preference_text))
        else {
            return;
        };
        let (field, screen) = (views.edit, Rc::clone(self));
        let mut view = cx.edit(field);
        view.set_input_type(input_type);
        view.set_text(self.value::<String>(preference).unwrap_or_default());
        drop(view);
        let dialog =
            dialog.negative(R::string::cancel, |_, _| {}).positive(R::string::ok, move |this, cx| {
                let text = cx.get(field).text().into();
                screen.choose(this, cx, index, text);
            });
        if dialog.show(cx).is_some() && cx.request_focus(field) {
            cx.show_soft_input(field, ShowMode::Implicit);
        }
    }

    fn ask_for_one(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        dialog: AlertDialog<A>,
        index: usize,
        preference: &Preference,
        choices: Choices,
    ) {
        let value = self.value::<String>(preference);
        let chosen = choices.iter().position(|choice| Some(&choice.1) == value.as_ref());
        let (labels, values): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        let (screen, shown) = (Rc::clone(self), Rc::new(Cell::new(None::<Dialog>)));
        let own = Rc::clone(&shown);
        let dialog = dialog.single_choice(labels, chosen, move |this, cx, position| {
            own.get().into_iter().for_each(|dialog| dialog.dismiss(cx));
            screen.choose(this, cx, index, (&values[position]).into());
        });
        shown.set(dialog.negative(R::string::cancel, |_, _| {}).show(cx));
    }

    fn ask_for_some(
        self: &Rc<Self>,
        cx: &mut Cx<'_, A>,
        dialog: AlertDialog<A>,
        index: usize,
        preference: &Preference,
        choices: Choices,
    ) {
        let chosen = self.value::<Vec<String>>(preference).unwrap_or_default();
        let (labels, values): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        let before: Vec<bool> = values.iter().map(|value| chosen.contains(value)).collect();
        let (screen, checked) = (Rc::clone(self), Rc::new(RefCell::new(before.clone())));
        let marks = Rc::clone(&checked);
        dialog
            .multi_choice(labels, &before, move |_, _, position, on| marks.borrow_mut()[position] = on)
            .negative(R::string::cancel, |_, _| {})
            .positive(R::string::ok, move |this, cx| {
                let chosen: Vec<String> = values
                    .iter()
                    .zip(checked.take())
                    .filter(|pair| pair.1)
                    .map(|pair| pair.0.clone())
                    .collect();
                screen.choose(this, cx, index, chosen.into());
            })
            .show(cx);
    }
}
