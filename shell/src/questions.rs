//! The system's dialogs: not responding, has stopped, a permission, and the chooser.

use viewloom::prelude::*;
use viewloom::remote::{Entry, Question, StatusBar};
use viewloom::wm::WindowType;

use crate::R;
use crate::sheet::{Sheet, add_row};
use crate::shell::{Shell, shown_if};

impl Shell {
    fn answer(&mut self, cx: &mut Cx<Self>, choice: Option<u32>) {
        let always = self.question.as_ref().is_some_and(|sheet| cx.get(sheet.views.always).is_checked());
        self.status
            .questions
            .first()
            .inspect(|question| self.tell(|server| server.answer(question.key, choice, always)));
    }

    /// Shows the oldest question, in place of any other.
    pub(crate) fn show_question(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        self.question.take().into_iter().for_each(|sheet| sheet.close(cx));
        let Some(Entry { app, item, .. }) = self.status.questions.first().cloned() else { return Ok(()) };
        let (resources, app) = (cx.context().resources().clone(), app.as_str());
        let (title, yes, no) = match &item {
            Question::NotResponding => (
                resources.format(R::string::not_responding, &[app.into()])?,
                R::string::close_app,
                R::string::wait,
            ),
            Question::Crashed => (
                resources.format(R::string::has_stopped, &[app.into()])?,
                R::string::open_again,
                R::string::close,
            ),
            Question::Permission(name) => (
                resources.format(R::string::wants_permission, &[app.into(), name.as_str().into()])?,
                R::string::allow,
                R::string::deny,
            ),
            _ => (resources.string(R::string::open_with)?.to_string(), R::string::allow, R::string::cancel),
        };
        let sheet = Sheet::show(
            cx,
            R::layout::question,
            (&title, WindowType::SYSTEM_ALERT),
            Gravity::CENTER,
            |this, cx| this.answer(cx, None),
        )?;
        let (ui, choices) = (
            self.question.insert(sheet).views,
            if let Question::Choose(choices) = item { choices } else { Vec::new() },
        );
        cx.edit(ui.title).set_text(title);
        cx.edit(ui.yes).set_text(yes);
        cx.edit(ui.no).set_text(no);
        cx.edit(ui.yes).set_visibility(shown_if(choices.is_empty()));
        cx.edit(ui.always).set_visibility(shown_if(!choices.is_empty()));
        cx.on_click(ui.yes, |this, cx| this.answer(cx, Some(0)));
        cx.on_click(ui.no, |this, cx| this.answer(cx, None));
        for (index, choice) in (0..).zip(choices) {
            let entry =
                Entry { key: 0, package: choice.component.package().into(), app: choice.label, item: () };
            let (row, close) = add_row(cx, &mut self.icons, ui.rows, &entry, [&entry.app, &entry.package])?;
            cx.edit(close).set_visibility(Visibility::Gone);
            cx.on_click(row, move |this, cx| this.answer(cx, Some(index)));
        }
        Ok(())
    }
}
