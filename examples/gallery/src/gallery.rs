//! The activity: tabs, and the page that they choose.

use viewloom::prelude::*;
use viewloom::resources::StringId;

use crate::{R, lists, motion, pages, values, windows};

/// Builds a page into the scrolling area.
type Build = fn(&mut Gallery, &mut Cx<Gallery>, Handle<ScrollView>) -> Result<()>;

pub(crate) struct Gallery {
    page: u32,
    /// The overview's thermostat, in degrees.
    pub(crate) target: f32,
    pub(crate) taps: u32,
    pub(crate) tiles: Vec<usize>,
    pub(crate) blocks: u32,
    pub(crate) turned: bool,
    pub(crate) settings: windows::Settings,
}

impl Default for Gallery {
    fn default() -> Self {
        Self {
            page: 0,
            target: 21.5,
            taps: 0,
            tiles: Vec::new(),
            blocks: 0,
            turned: false,
            settings: windows::Settings::default(),
        }
    }
}

fn tabs(ui: R::views::Gallery) -> impl Iterator<Item = (u32, (Handle<TextView>, StringId, Build))> {
    let tabs: Vec<(_, _, Build)> = vec![
        (ui.tab_overview, R::string::overview, pages::overview),
        (ui.tab_buttons, R::string::buttons, pages::buttons),
        (ui.tab_choices, R::string::choices, pages::choices),
        (ui.tab_values, R::string::values, values::bars),
        (ui.tab_pickers, R::string::pickers, values::pickers),
        (ui.tab_lists, R::string::lists, lists::lists),
        (ui.tab_containers, R::string::containers, lists::containers),
        (ui.tab_motion, R::string::motion, motion::page),
        (ui.tab_settings, R::string::settings, values::settings),
        (ui.tab_text, R::string::text, pages::text),
        (ui.tab_languages, R::string::languages, |_, cx, area| {
            Ok(cx.inflate(R::layout::page_languages, area).map(drop)?)
        }),
        (ui.tab_pictures, R::string::pictures, pages::pictures),
        (ui.tab_layouts, R::string::layouts, pages::layouts),
        (ui.tab_windows, R::string::windows, windows::page),
    ];
    (0..).zip(tabs)
}

impl Gallery {
    fn show_page(&mut self, cx: &mut Cx<Self>, ui: R::views::Gallery) -> Result<()> {
        cx.remove_children(ui.page);
        cx.edit(ui.page).scroll_to(0, 0);
        for (index, (tab, title, build)) in tabs(ui) {
            cx.edit(tab).set_selected(index == self.page);
            if index == self.page {
                cx.edit(ui.heading).set_text(title);
                build(self, cx, ui.page)?;
                // Once it has been laid out.
                cx.post(move |_, cx| {
                    let whole = cx.view(tab).bounds();
                    cx.reveal(tab, whole);
                });
            }
        }
        Ok(())
    }
}

impl Activity for Gallery {
    fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()> {
        if let Some(saved) = saved {
            self.page = saved.get("page").unwrap_or(self.page);
            self.target = saved.get("target").unwrap_or(self.target);
            self.turned = saved.get("turned").unwrap_or(self.turned);
        }
        let ui = cx.set_content_view(R::layout::gallery)?;
        for (index, (tab, ..)) in tabs(ui) {
            cx.on_click(tab, move |this, cx| {
                this.page = index;
                if let Err(error) = this.show_page(cx, ui) {
                    cx.edit(ui.heading).set_text(error.to_string());
                }
            });
        }
        cx.on_click(ui.night, |_, cx| {
            let night = cx.context().resources().configuration().is_night();
            cx.update_configuration(move |configuration| configuration.with_night(!night));
        });
        self.show_page(cx, ui)
    }

    fn on_save_instance_state(&mut self, _cx: &mut Cx<Self>, state: &mut Bundle) {
        state.put("page", self.page);
        state.put("target", self.target);
        state.put("turned", self.turned);
    }
}
