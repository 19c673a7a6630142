//! Preferences, and the button that starts the service.

use viewloom::prelude::*;

use crate::R;
use crate::exporter::{EXPORTED, Exporter};

const PREFERENCES: &str = "settings";

/// Applies the preferences before the first screen is made.
pub(crate) struct Appearance;

impl Application for Appearance {
    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        apply(cx)
    }
}

fn apply<A: 'static>(cx: &mut Cx<A>) -> Result<()> {
    let preferences = cx.preferences(PREFERENCES)?;
    let [dark, large] = ["dark", "large"].map(|key| preferences.get(key).unwrap_or(false));
    cx.update_configuration(move |old| old.with_night(dark).with_font_scale(if large { 1.25 } else { 1.0 }));
    Ok(())
}

#[derive(Default)]
pub(crate) struct Settings;

impl Start for Settings {
    type Args = ();

    fn new((): ()) -> Self {
        Self
    }
}

impl Activity for Settings {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::settings)?;
        for (switch, key) in [(ui.dark, "dark"), (ui.large, "large")] {
            let preferences = cx.preferences(PREFERENCES)?;
            cx.edit(switch).set_checked(preferences.get(key).unwrap_or(false));
            cx.on_checked_change(switch, move |_, cx, checked| {
                preferences.edit().put(key, checked).apply();
                apply(cx).unwrap_or_else(|error| cx.edit(ui.status).set_text(error.to_string()));
            });
        }
        cx.on_click(ui.back, |_, cx| cx.finish());
        cx.on_click(ui.export, move |_, cx| {
            cx.edit(ui.status).set_text(R::string::exporting);
            cx.start_service::<Exporter>(());
        });
        cx.register_receiver(IntentFilter::new(EXPORTED), move |_, cx, broadcast| {
            cx.edit(ui.status)
                .set_text(broadcast.intent().extra::<String>(Intent::EXTRA_TEXT).unwrap_or_default());
        });
        Ok(())
    }
}
