//! What is known of an activity before it is created.

use viewloom_context::{Intent, IntentFilter};
use viewloom_resources::android::attr;
use viewloom_resources::{DrawableId, Resources, StyleId};
use viewloom_window::ime::SoftInputState;
use viewloom_wm::{ScreenOrientation, SoftInputAdjust};

use crate::ConfigChanges;
use crate::manifest::Entry;

/// Whether starting an activity makes a new one, and in which task.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LaunchMode {
    /// Always a new one, in the caller's task.
    #[default]
    Standard,
    /// As standard, but one that is already on top gets the new intent instead.
    SingleTop,
    /// There is at most one. Starting it brings its task forward and finishes what is above it.
    SingleTask,
    /// As single-task, and nothing else is ever in its task.
    SingleInstance,
}

/// The attributes of an `<activity>`, which [`Activity::declare`](crate::Activity::declare) may change.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Declaration {
    /// The window's title. With none: the name of the type.
    pub label: Option<String>,
    /// The icon, for the chooser and the list of tasks.
    pub icon: Option<DrawableId>,
    /// The theme. With none: the framework's.
    pub theme: Option<StyleId>,
    /// One that is not enabled cannot be started.
    pub enabled: bool,
    /// The intents that start it. It must also be [declared](crate::Components::declare) to the app.
    #[doc(alias = "intent-filter")]
    pub filters: Vec<IntentFilter>,
    /// Whether starting it makes a new one.
    pub launch_mode: LaunchMode,
    /// The task that it prefers: the package's name by default. An empty one matches no task.
    pub task_affinity: String,
    /// How the display is turned while it is in front.
    pub screen_orientation: ScreenOrientation,
    /// What becomes of the soft keyboard when its window gets the keys, and how that makes way for it.
    #[doc(alias = "windowSoftInputMode")]
    pub soft_input: (SoftInputState, SoftInputAdjust),
    /// The changes for which it is told, rather than created again.
    pub config_changes: ConfigChanges,
    /// It finishes as soon as another activity hides it.
    pub no_history: bool,
    /// A task with it as the root is not among the recent ones while it is in the background.
    pub exclude_from_recents: bool,
    /// When a launcher opens a task with it as the root, everything above it finishes.
    pub clear_task_on_launch: bool,
    /// When a launcher opens its task it finishes, unless it is the root.
    pub finish_on_task_launch: bool,
    /// When a launcher opens its task, or the one of its affinity, it moves to the one of its affinity.
    pub allow_task_reparenting: bool,
}

impl Declaration {
    /// What the manifest says of the activity whose type has this name, but for its filters.
    pub(crate) fn from_manifest(resources: &Resources, package: &str, name: &str) -> Self {
        let application = Entry::application(resources);
        let entry = Entry::find(resources, "activity", name);
        let own = entry.as_ref().map(Entry::attributes);
        let inherited = || own.into_iter().chain(application.as_ref().map(Entry::attributes));
        let is = |attr| own.and_then(|own| own.bool(attr)).unwrap_or(false);
        let number = |attr| own.and_then(|own| own.int(attr));
        Self {
            label: inherited().find_map(|from| from.string(attr::label)),
            icon: inherited().find_map(|from| from.resource(attr::icon)),
            theme: inherited().find_map(|from| from.style(attr::theme)),
            enabled: entry.as_ref().is_none_or(Entry::is_enabled),
            filters: Vec::new(),
            launch_mode: match number(attr::launchMode) {
                Some(1) => LaunchMode::SingleTop,
                Some(2) => LaunchMode::SingleTask,
                Some(3) => LaunchMode::SingleInstance,
                _ => LaunchMode::Standard,
            },
            task_affinity: inherited()
                .find_map(|from| from.string(attr::taskAffinity))
                .unwrap_or_else(|| package.to_owned()),
            screen_orientation: number(attr::screenOrientation)
                .map(ScreenOrientation::from_android)
                .unwrap_or_default(),
            soft_input: number(attr::windowSoftInputMode)
                .map(|mode| (SoftInputState::from_android(mode), SoftInputAdjust::from_android(mode)))
                .unwrap_or_default(),
            config_changes: ConfigChanges::from_bits_truncate(number(attr::configChanges).unwrap_or(0) as u32),
            no_history: is(attr::noHistory),
            exclude_from_recents: is(attr::excludeFromRecents),
            clear_task_on_launch: is(attr::clearTaskOnLaunch),
            finish_on_task_launch: is(attr::finishOnTaskLaunch),
            allow_task_reparenting: inherited()
                .find_map(|from| from.bool(attr::allowTaskReparenting))
                .unwrap_or(false),
        }
    }

    /// Makes it Home: what the Home key shows, and what is started when no other activity is left.
    pub fn set_home(&mut self) {
        self.filters.push(
            IntentFilter::new(Intent::ACTION_MAIN)
                .with_category(Intent::CATEGORY_HOME)
                .with_category(Intent::CATEGORY_DEFAULT),
        );
    }
}
