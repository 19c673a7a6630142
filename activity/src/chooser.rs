//! Asking the user which of several activities is to take an intent.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_context::{Bundle, Intent, IntentFlags, SharedPreferences};
use viewloom_graphics::{Insets, Size};
use viewloom_view::{Axis, Cx, LayoutParams, LinearLayout, ScrollView};
use viewloom_widget::CheckBox;
use viewloom_widget::framework::R;
use viewloom_window::WindowCx;

use crate::runtime::{Linked, Runtime, Subsystem};
use crate::{Activity, ActivityCx, AppCx, Blueprint, Declaration, Launch, Result};

const PREFERENCES: &str = "viewloom-choices";

/// What the user chose for good. It is also on disk, if the app has a data folder.
#[derive(Default)]
struct Choices(RefCell<Bundle>);

impl Subsystem for Choices {}

fn preferences(runtime: &Runtime) -> Option<SharedPreferences> {
    runtime
        .application
        .borrow()
        .storage()
        .ok()?
        .preferences(PREFERENCES)
        .inspect_err(|error| log::warn!("{error}"))
        .ok()
}

pub(crate) fn forget_choices(runtime: &Runtime) {
    runtime.subsystem::<Choices>().0.take();
    preferences(runtime).inspect(|stored| stored.edit().clear().apply());
}

/// The remembered choice among `candidates`, or else the chooser.
pub(crate) fn choose(
    runtime: &Rc<Runtime>,
    intent: Intent,
    candidates: &[&Blueprint],
) -> (Blueprint, Intent) {
    // The candidates are part of the key, so that a new one makes the user choose again.
    let mut names: Vec<_> = candidates.iter().map(|candidate| candidate.name).collect();
    names.sort_unstable();
    let key = format!(
        "{} {} {}",
        intent.action().unwrap_or("-"),
        intent.mime_type().unwrap_or("-"),
        names.join(" ")
    );
    let remembered = runtime.subsystem::<Choices>().0.borrow().get::<String>(&key);
    let remembered = remembered.or_else(|| preferences(runtime)?.get(&key));
    if let Some(chosen) = candidates.iter().find(|candidate| Some(candidate.name) == remembered.as_deref()) {
        return (Blueprint::clone(chosen), intent);
    }
    let flags =
        intent.flags() & (IntentFlags::NEW_TASK | IntentFlags::FORWARD_RESULT | IntentFlags::NO_USER_ACTION);
    let chooser = Chooser { intent, key, candidates: candidates.iter().copied().cloned().collect() };
    (Blueprint::of(move || chooser.clone()), Intent::default().with_flags(flags | IntentFlags::MULTIPLE_TASK))
}

#[derive(Clone)]
struct Chooser {
    intent: Intent,
    key: String,
    candidates: Vec<Blueprint>,
}

impl Chooser {
    fn pick(&self, cx: &mut Cx<'_, Self>, chosen: Blueprint, always: bool) {
        if always {
            let runtime = &cx.link().runtime;
            runtime.subsystem::<Choices>().0.borrow_mut().put(&self.key, chosen.name);
            preferences(runtime).inspect(|stored| stored.edit().put(&self.key, chosen.name).apply());
        }
        // First, so that the flags see the caller on top.
        cx.link().record.as_ref().inspect(|record| record.step_aside());
        let launch = Launch::explicit(chosen, self.intent.clone()).with_flags(IntentFlags::FORWARD_RESULT);
        if let Err(error) = cx.start_activity(launch) {
            log::error!("{error}");
        }
        cx.finish();
    }
}

impl Activity for Chooser {
    fn declare(declaration: &mut Declaration) {
        declaration.theme = Some(R::style::Theme_DayNight_Dialog);
        declaration.task_affinity.clear();
        (declaration.no_history, declaration.exclude_from_recents) = (true, true);
    }

    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        cx.set_title(R::string::chooser_title);
        // Built in code, because every class that a layout of the framework names is linked into every app.
        let (scroller, always) = (cx.create::<ScrollView>(), cx.create::<CheckBox>());
        let column = cx.adopt(LinearLayout::new(Axis::Vertical));
        let least = Size::new(cx.dp(280.0), 0);
        cx.edit(column).set_minimum_size(least);
        cx.add_view(scroller, column)?;
        cx.set_content(scroller)?;
        cx.window()?.set_close_on_touch_outside(true);
        for candidate in self.candidates.clone() {
            let declared = candidate.declaration(&cx.link().runtime);
            let row = cx.inflate(R::layout::chooser_row, column)?;
            cx.edit(row.title).set_text(declared.label.as_deref().unwrap_or(candidate.name));
            cx.edit(row.icon).set_image_resource(declared.icon.unwrap_or(R::drawable::sym_def_app_icon));
            cx.on_click(row.root(), move |this, cx| {
                let always = cx.get(always).is_checked();
                this.pick(cx, candidate.clone(), always);
            });
        }
        let margins = Insets::new(cx.dp(16.0), 0, cx.dp(16.0), cx.dp(8.0));
        cx.edit(always).set_text(R::string::chooser_always);
        cx.edit(always).set_id(R::id::checkbox);
        cx.edit(always).set_layout_params(LayoutParams::wrap_content().with_margins(margins));
        Ok(cx.add_view(column, always)?)
    }
}
