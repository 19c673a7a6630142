//! The pages of bars and pickers, and of settings.

use viewloom::prelude::*;

use crate::R;
use crate::gallery::Gallery;

pub(crate) fn bars(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_values, area)?;
    let show = move |cx: &mut Cx<Gallery>, level: i32| {
        cx.edit(ui.percent).set_text(format_args!("{level} %"));
        cx.edit(ui.bar).animate_progress(level);
    };
    show(cx, cx.get(ui.level).progress());
    cx.on_value_change(ui.level, move |_, cx, level| show(cx, level));
    cx.on_checked_change(ui.busy, move |_, cx, busy| {
        cx.edit(ui.bar).set_indeterminate(busy);
        cx.edit(ui.spinner).set_visibility(if busy { Visibility::Visible } else { Visibility::Invisible });
    });
    Ok(())
}

pub(crate) fn pickers(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_pickers, area)?;
    cx.edit(ui.degrees).set_formatter(|degrees| format!("{degrees}°"));
    cx.on_value_change(ui.calendar, move |_, cx, date| cx.edit(ui.date).set_date(date));
    cx.on_click(ui.ask_date, move |_, cx| {
        let shown = cx.get(ui.calendar).date();
        // The page may have gone by the time that the dialog is answered.
        let keep = move |_: &mut Gallery, cx: &mut Cx<Gallery>, date| {
            _ = cx.try_edit(ui.calendar).map(|mut view| view.set_date(date))
        };
        AlertDialog::date_picker(cx, shown, keep).0.show(cx);
    });
    cx.on_click(ui.ask_time, move |_, cx| {
        let shown = cx.get(ui.time).time();
        let keep = move |_: &mut Gallery, cx: &mut Cx<Gallery>, time| {
            _ = cx.try_edit(ui.time).map(|mut view| view.set_time(time))
        };
        AlertDialog::time_picker(cx, shown, keep).0.title(R::string::ask_time).show(cx);
    });
    cx.on_click(ui.stopwatch, move |_, cx| {
        let mut watch = cx.edit(ui.stopwatch);
        if watch.is_running() { watch.stop() } else { watch.start() }
    });
    Ok(())
}

pub(crate) fn settings(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let frame = cx.inflate(R::layout::page_settings, area)?.frame;
    cx.edit(frame).set_clip_to_outline(true);
    let store = cx.context().shared_preferences("settings")?;
    PreferenceScreen::show(cx, R::xml::settings, store, frame)?;
    Ok(())
}
