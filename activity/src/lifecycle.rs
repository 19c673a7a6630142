//! One activity's way through its lifecycle.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_context::{Bundle, Context};
use viewloom_resources::StyleId;
use viewloom_window::Window;
use viewloom_wm::{WindowParams, WindowType};

use crate::instance::Step;
use crate::record::{Live, Mail, Record, SavedState};
use crate::result::{Request, ResultListener};
use crate::runtime::Link;
use crate::stage::Stage;
use crate::{ActivityResult, ActivityState, ConfigChanges};

impl Stage {
    /// Makes one call, if the activity has a value and has not failed.
    pub(crate) fn call(&mut self, record: &Record, mut step: Step<'_>) {
        let Some(live) = record.live().filter(|_| !record.has_failed()) else { return };
        live.link.instrument(step.callback(), &mut || {
            if let Err(error) = live.instance.step(&mut self.ui, &mut step) {
                record.fail(&error.to_string());
                self.runtime.unsettled.set(true);
            }
        });
    }

    fn enter(&mut self, record: &Record, state: ActivityState, step: Step<'_>) {
        record.state.set(state);
        self.call(record, step);
    }

    fn context(&self, link: &Rc<Link>, window: &Rc<Window>, theme: Option<StyleId>) -> Context {
        link.context(theme).with_service(Rc::clone(&self.windows)).with_service(Rc::clone(window))
    }

    fn create(&mut self, record: &Rc<Record>) {
        // Again, since a label or theme may differ with the configuration.
        let declared = record.target.blueprint.declaration(&self.runtime);
        let mut params = WindowParams::new(WindowType::BASE_APPLICATION).with_token(self.token(record));
        params.title = declared.label.as_deref().unwrap_or(record.name()).into();
        let window = Rc::new(Window::new(Rc::clone(&self.windows), params));
        // Only a window that is shown can refuse.
        _ = window.set_soft_input_mode(declared.soft_input.0, declared.soft_input.1);
        let link = self.runtime.link(record.name(), Some(Rc::clone(record)));
        let context = self.context(&link, &window, declared.theme);
        let configuration = RefCell::new(context.resources().configuration().clone());

        self.suspect = Some(Rc::clone(record));
        let instance = (record.target.blueprint.make)(&mut self.ui, context);
        self.suspect = None;
        let themes = RefCell::new((declared.theme, Vec::new()));
        record.live.replace(Some(Rc::new(Live { instance, window, link, themes, configuration })));
        record.is_outdated.set(false);
        let saved = record.saved.borrow().clone();
        self.enter(record, ActivityState::Created, Step::Create(saved.as_ref().map(|saved| &saved.own)));
    }

    /// Tells an activity of a new configuration, or destroys its value if it cannot take the change.
    fn bring_up_to_date(&mut self, record: &Record, live: &Live) {
        let configuration = self.runtime.resources().configuration().clone();
        let changes = ConfigChanges::between(&live.configuration.borrow(), &configuration);
        if record.is_outdated.get() || !record.target.declaration.config_changes.contains(changes) {
            self.lower(record, ActivityState::Stopped);
            self.destroy(record);
        } else if !changes.is_empty() {
            live.configuration.replace(configuration);
            let (declared, chosen) = live.themes.borrow().clone();
            let context = self.context(&live.link, &live.window, declared);
            let context = chosen.into_iter().fold(context, |context, theme| context.with_theme(theme));
            self.call(record, Step::Reconfigured(&context, changes));
        }
    }

    /// Brings the activity up to `target`, creating it first if it has no value or an outdated one. It stops
    /// short if it finishes on the way.
    pub(crate) fn raise(&mut self, record: &Rc<Record>, target: ActivityState) {
        if let Some(live) = record.live() {
            self.bring_up_to_date(record, &live);
        }
        let is_below = |state| record.state.get() < state && !record.is_finishing();
        if record.live().is_none() && !record.is_finishing() {
            self.create(record);
        }
        let is_new = record.state.get() == ActivityState::Created;
        if !is_new && is_below(ActivityState::Paused) {
            self.call(record, Step::Restart);
        }
        if is_below(ActivityState::Paused) {
            self.enter(record, ActivityState::Paused, Step::Start);
            if is_new && !record.is_finishing() {
                self.restore(record);
                self.call(record, Step::PostCreate);
            }
        }
        self.deliver_mail(record);
        if is_below(target) {
            self.enter(record, ActivityState::Resumed, Step::Resume);
            self.call(record, Step::PostResume);
        }
        if let Some(live) = record.live().filter(|_| !record.is_finishing())
            && let Err(error) = live.instance.show_window(&mut self.ui)
        {
            record.fail(&error.to_string());
            self.runtime.unsettled.set(true);
        }
    }

    fn restore(&mut self, record: &Record) {
        let Some(saved) = record.saved.take() else { return };
        if let Some(root) = record.live().and_then(|live| live.window.decor_view()) {
            self.ui.restore_hierarchy_state(root, &saved.views);
        }
        self.call(record, Step::Restore(&saved.own));
    }

    /// Only what is waiting now: an activity that keeps starting itself gets the rest in later turns.
    pub(crate) fn deliver_mail(&mut self, record: &Record) {
        let waiting = record.inbox.borrow().len();
        for _ in 0..waiting {
            self.lower(record, ActivityState::Paused);
            let Some(live) = record.live().filter(|_| !record.is_finishing()) else { return };
            let mail = record.inbox.borrow_mut().pop_front();
            match mail {
                Some(Mail::Intent(target)) => {
                    self.call(record, Step::NewIntent(&target.intent));
                    target.blueprint.renew.inspect(|renew| renew(&mut self.ui, &*live.instance));
                }
                Some(Mail::Result(Request::Code(code), outcome)) => {
                    self.call(record, Step::Result(code, &ActivityResult::from_outcome(outcome)));
                }
                Some(Mail::Result(Request::Typed(from, name), mut outcome)) => {
                    let listeners = self.runtime.subscriptions.list::<ResultListener>(Some(&live.link));
                    match listeners.iter().rfind(|(_, entry)| entry.from == from) {
                        Some((_, entry)) => live
                            .link
                            .instrument("on_result", &mut || entry.listener.call(&mut self.ui, &mut outcome)),
                        None => log::error!(
                            "{} dropped the result of {name}; call on_result::<{name}> in its on_create",
                            record.name()
                        ),
                    }
                }
                None => {}
            }
        }
    }

    /// Takes the activity down to `target`: paused or stopped.
    pub(crate) fn lower(&mut self, record: &Record, target: ActivityState) {
        if record.state.get() == ActivityState::Resumed {
            self.enter(record, ActivityState::Paused, Step::Pause);
        }
        if record.state.get() > target {
            self.enter(record, ActivityState::Stopped, Step::Stop);
            if let Some(state) = self.save(record) {
                record.saved.replace(Some(state));
            }
        }
    }

    /// The state of an activity that has a value and is staying.
    pub(crate) fn save(&mut self, record: &Record) -> Option<SavedState> {
        let live = record.live().filter(|_| !record.is_finishing())?;
        let mut own = Bundle::default();
        self.call(record, Step::Save(&mut own));
        let views = live.window.decor_view().map(|root| self.ui.save_hierarchy_state(root));
        Some(SavedState { own, views: views.unwrap_or_default() })
    }

    /// Ends the activity's value. Its window stays until [`discard_destroyed`](Self::discard_destroyed).
    pub(crate) fn destroy(&mut self, record: &Record) {
        self.enter(record, ActivityState::Stopped, Step::Destroy);
        if let Some(live) = record.live.take() {
            self.destroyed.push(live);
        }
    }

    pub(crate) fn discard_destroyed(&mut self) {
        while let Some(live) = self.destroyed.pop() {
            // Dropping the value runs app code.
            self.suspect.clone_from(&live.link.record);
            live.window.close(&mut self.ui);
            live.instance.remove(&mut self.ui);
            self.release(&live.link);
            self.suspect = None;
        }
    }
}
