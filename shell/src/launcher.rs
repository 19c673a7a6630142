//! Home: a grid of the installed apps.

use viewloom::graphics::Bitmap;
use viewloom::prelude::*;
use viewloom::remote::{Launchable, Packages, SystemCx};
use viewloom::view::drawable::BitmapDrawable;

use crate::shell::logged;
use crate::{R, icons};

#[derive(Default)]
pub(crate) struct Launcher {
    apps: Vec<(Launchable, Option<Bitmap>)>,
}

pub(crate) fn package_changes() -> IntentFilter {
    IntentFilter::new("android.intent.action.PACKAGE_ADDED")
        .with_action("android.intent.action.PACKAGE_REMOVED")
        .with_scheme("package")
}

impl Launcher {
    fn open(&mut self, cx: &mut Cx<Self>, position: usize) {
        let Some((app, _)) = self.apps.get(position) else { return };
        let intent = Intent::new(Intent::ACTION_MAIN)
            .with_category(Intent::CATEGORY_LAUNCHER)
            .with_component(app.component.clone());
        logged(
            cx.start_activity(intent.with_flags(IntentFlags::NEW_TASK | IntentFlags::RESET_TASK_IF_NEEDED)),
        );
    }

    fn refresh(&mut self, cx: &mut Cx<Self>, grid: Handle<GridView>) -> Result<()> {
        let apps = cx.system()?.packages()?.launchable()?.into_iter();
        self.apps =
            apps.map(|app| (app.clone(), icons::load(cx, app.component.package(), &app.label))).collect();
        cx.edit(grid).notify_data_set_changed();
        Ok(())
    }
}

impl Activity for Launcher {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::launcher)?;
        cx.set_list_items(
            ui.apps,
            R::layout::app,
            |this| &this.apps,
            |(app, icon), cell, cx| {
                // A grid holds a quick tap back to show it as pressed, for longer than an app takes to start.
                let position = cell.position();
                cx.on_click(cell.root(), move |this, cx| this.open(cx, position));
                cx.edit(cell.root()).set_focusable(false);
                cx.edit(cell.label).set_text(&app.label);
                icon.iter().for_each(|icon| cx.edit(cell.icon).set_image(BitmapDrawable::new(icon.clone())));
            },
        );
        cx.edit(ui.apps).set_empty_view(ui.empty);
        cx.on_item_click(ui.apps, Self::open);
        cx.register_receiver(package_changes(), move |this, cx, _| logged(this.refresh(cx, ui.apps)));
        self.refresh(cx, ui.apps)
    }
}
