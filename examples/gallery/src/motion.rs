//! The page of animations.

use std::time::Duration;

use viewloom::prelude::*;
use viewloom::view::animation::load_tween;

use crate::R;
use crate::gallery::Gallery;

const MAX_BLOCKS: usize = 9;

fn add_block(this: &mut Gallery, cx: &mut Cx<Gallery>, row: Handle<LinearLayout>) -> Result<()> {
    if cx.view(row).children().len() < MAX_BLOCKS {
        let block = cx.inflate(R::layout::chip, row)?.name;
        this.blocks = this.blocks % 99 + 1;
        cx.edit(block).set_text(this.blocks.to_string());
        cx.on_click(block, move |_, cx| cx.remove_view(block));
    }
    Ok(())
}

pub(crate) fn page(this: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_motion, area)?;
    let theme = cx.context().theme();
    let (shake, bounce) =
        (load_tween(theme, R::anim::shake)?, AnimatorSet::load(theme, R::animator::bounce)?);
    cx.on_click(ui.shake, move |_, cx| cx.start_animation(ui.actor, shake.clone()));
    cx.on_click(ui.bounce, move |_, cx| _ = cx.play(ui.actor, &bounce).start());
    cx.on_click(ui.spin, move |_, cx| {
        let turns = (cx.view(ui.actor).transform().rotation / 360.0).floor() + 1.0;
        let overshoot = Interpolator::Overshoot { tension: 1.5 };
        cx.animate(ui.actor)
            .rotation(360.0 * turns)
            .duration(Duration::from_millis(600))
            .interpolator(overshoot)
            .start();
    });
    cx.on_click(ui.draw, move |_, cx| _ = cx.edit(ui.actor).image_mut().map(|tick| tick.set_running(true)));

    this.blocks = 0;
    (0..5).try_for_each(|_| add_block(this, cx, ui.blocks))?;
    cx.on_click(ui.add_block, move |this, cx| {
        if let Err(error) = add_block(this, cx, ui.blocks) {
            Toast::text(cx, error.to_string()).show(cx);
        }
    });
    cx.on_click(ui.replay, move |_, cx| cx.edit(ui.blocks).schedule_layout_animation());
    Ok(())
}
