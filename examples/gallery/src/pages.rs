//! Each page's layout and listeners.

use viewloom::prelude::*;

use crate::R;
use crate::gallery::Gallery;

fn show_target(this: &Gallery, cx: &mut Cx<Gallery>, view: Handle<TextView>) {
    let text = cx.context().resources().format(R::string::degrees, &[this.target.into()]);
    cx.edit(view).set_text(text.unwrap_or_else(|error| error.to_string()));
}

pub(crate) fn overview(this: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_overview, area)?;
    for (button, step) in [(ui.cooler, -0.5), (ui.warmer, 0.5)] {
        cx.on_click(button, move |this, cx| {
            this.target = (this.target + step).clamp(5.0, 30.0);
            show_target(this, cx, ui.target);
        });
    }
    show_target(this, cx, ui.target);
    Ok(())
}

pub(crate) fn buttons(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_buttons, area)?;
    cx.on_click(ui.probe, move |this, cx| {
        this.taps += 1;
        let text =
            cx.context().resources().quantity_string(R::plurals::taps, this.taps.into(), &[this.taps.into()]);
        cx.edit(ui.heard).set_text(text.unwrap_or_else(|error| error.to_string()));
    });
    cx.on_long_click(ui.probe, move |_, cx| {
        cx.edit(ui.heard).set_text(R::string::held);
        true
    });
    Ok(())
}

pub(crate) fn choices(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_choices, area)?;
    cx.on_checked_change(ui.unlocked, move |_, cx, unlocked| {
        [ui.economy, ui.away].into_iter().for_each(|mode| cx.edit(mode).set_enabled(unlocked));
    });
    Ok(())
}

pub(crate) fn text(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    Ok(cx.inflate(R::layout::page_text, area).map(drop)?)
}

pub(crate) fn pictures(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    Ok(cx.inflate(R::layout::page_pictures, area).map(drop)?)
}

pub(crate) fn layouts(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    Ok(cx.inflate(R::layout::page_layouts, area).map(drop)?)
}
