//! The page that opens every kind of window.

use viewloom::android;
use viewloom::input::Rotation;
use viewloom::prelude::*;

use crate::gallery::Gallery;
use crate::{R, chart};

pub(crate) fn name_the_choice<A: 'static>(_: &mut A, cx: &mut Cx<A>, item: &MenuItem) {
    if item.submenu.is_none() {
        Toast::text(cx, &item.title).show(cx);
    }
}

pub(crate) fn page(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_windows, area)?;
    cx.on_click(ui.question, |_, cx| {
        AlertDialog::new(cx)
            .title(R::string::reset_title)
            .message(R::string::reset_message)
            .positive(R::string::reset, |_, cx| Toast::text(cx, R::string::was_reset).show(cx))
            .negative(android::string::cancel, |_, _| {})
            .show(cx);
    });
    let speeds = cx.context().resources().string_array(R::array::fan_speeds)?;
    cx.on_click(ui.one_choice, move |this, cx| {
        AlertDialog::new(cx)
            .title(R::string::fan_speed)
            .single_choice(&speeds, this.settings.fan_speed, |this, _, speed| this.settings.fan_speed = speed)
            .positive(android::string::ok, |_, _| {})
            .show(cx);
    });
    let rooms = cx.context().resources().string_array(R::array::rooms)?;
    cx.on_click(ui.many_choices, move |this, cx| {
        AlertDialog::new(cx)
            .icon(android::drawable::ic_menu_myplaces)
            .title(R::string::heated_rooms)
            .multi_choice(&rooms, &this.settings.heated, |this, _, room, on| this.settings.heated[room] = on)
            .positive(android::string::ok, |_, _| {})
            .show(cx);
    });
    cx.on_click(ui.own_view, |this, cx| {
        if let Err(error) = ask_for_boost(this, cx) {
            Toast::text(cx, error.to_string()).show(cx);
        }
    });

    cx.on_click(ui.popup_menu, move |_, cx| {
        PopupMenu::new(cx, R::menu::schedule, name_the_choice).show(cx, ui.popup_menu);
    });
    cx.set_context_menu(ui.held_menu, R::menu::entry, name_the_choice)?;
    cx.on_click(ui.held_menu, |_, cx| Toast::text(cx, R::string::keep_holding).show(cx));
    cx.set_options_menu(R::menu::schedule, name_the_choice)?;
    cx.on_click(ui.key_menu, |_, cx| cx.open_options_menu());

    cx.on_click(ui.surface, |_, cx| {
        if let Err(error) = chart::show(cx) {
            Toast::text(cx, error.to_string()).show(cx);
        }
    });
    cx.on_click(ui.rotate, |this, cx| {
        this.turned = !this.turned;
        cx.set_rotation(if this.turned { Rotation::Deg90 } else { Rotation::Deg0 });
    });

    cx.on_click(ui.popup, move |_, cx| {
        if let Ok(note) = cx.inflate_detached(R::layout::note, None) {
            PopupWindow::new(cx, note.root()).focusable(true).show(cx, Placement::below(ui.popup));
        }
    });
    cx.on_click(ui.toast, |_, cx| Toast::text(cx, R::string::saved).show(cx));
    cx.on_click(ui.action_bar, |_, cx| cx.start::<Schedule>(()));
    Ok(())
}

/// What the dialogs set.
pub(crate) struct Settings {
    fan_speed: usize,
    heated: [bool; 4],
    boost_minutes: i32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { fan_speed: 1, heated: [true, true, false, false], boost_minutes: 30 }
    }
}

fn ask_for_boost(this: &Gallery, cx: &mut Cx<Gallery>) -> Result<()> {
    let (alert, ui) = AlertDialog::new(cx).title(R::string::boost).layout(cx, R::layout::boost)?;
    let show = move |this: &Gallery, cx: &mut Cx<Gallery>| {
        let text = cx.context().resources().format(R::string::minutes, &[this.settings.boost_minutes.into()]);
        cx.edit(ui.minutes).set_text(text.unwrap_or_else(|error| error.to_string()));
    };
    for (button, step) in [(ui.shorter, -15), (ui.longer, 15)] {
        cx.on_click(button, move |this, cx| {
            this.settings.boost_minutes = (this.settings.boost_minutes + step).clamp(15, 120);
            show(this, cx);
        });
    }
    show(this, cx);
    alert.positive(R::string::start, |_, _| {}).negative(android::string::cancel, |_, _| {}).try_show(cx)?;
    Ok(())
}

/// An activity with an action bar, and a context menu on each row.
struct Schedule;

impl Activity for Schedule {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::schedule)?;
        cx.set_subtitle(R::string::living_room)?;
        cx.set_up_button(|_, cx| cx.finish())?;
        cx.set_options_menu(R::menu::schedule, name_the_choice)?;
        Ok(cx.set_context_menu(ui.entries, R::menu::entry, name_the_choice)?)
    }
}

impl Start for Schedule {
    type Args = ();

    fn new((): ()) -> Self {
        Self
    }
}
