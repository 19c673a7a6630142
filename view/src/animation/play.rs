//! Playing an [`AnimatorSet`] on a view, at the app's word or when the view's state changes.

use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use viewloom_graphics::{Color, PointF};
use viewloom_resources::{Diagnostic, Element, ResourceId, StateSpec, Theme, android::attr};

use super::clock::Running;
use super::set::{Sample, Target};
use super::xml::checked;
use super::{AnimationId, Animator, AnimatorSet};
use crate::events::AnimatedValue;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::ui::expect;
use crate::{Cx, Edit, Handle, Ui, ViewNode};

/// Marks an [`Animator`] that plays an [`AnimatorSet`].
#[derive(Debug)]
pub enum OfSet {}

fn pivot(view: &ViewNode) -> PointF {
    let size = view.size();
    view.transform().pivot.unwrap_or(PointF::new(size.width as f32 / 2.0, size.height as f32 / 2.0))
}

impl Target for Edit<'_> {
    fn get(&mut self, property: &str) -> Option<Sample> {
        let view = self.view();
        let (transform, lift) =
            (view.transform(), view.extras.as_ref().map_or(0.0, |extras| extras.translation_z));
        Some(Sample::Number(match property {
            "alpha" => view.alpha(),
            "x" => view.frame.left as f32 + transform.translation.x,
            "y" => view.frame.top as f32 + transform.translation.y,
            "translationX" => transform.translation.x,
            "translationY" => transform.translation.y,
            "translationZ" => lift,
            "elevation" => view.z() - lift,
            "scaleX" => transform.scale.x,
            "scaleY" => transform.scale.y,
            "rotation" => transform.rotation,
            "pivotX" => pivot(view).x,
            "pivotY" => pivot(view).y,
            "scrollX" => view.scroll().x as f32,
            "scrollY" => view.scroll().y as f32,
            "backgroundColor" => return Some(Sample::Color(Color::TRANSPARENT)),
            _ => return None,
        }))
    }

    fn set(&mut self, property: &Rc<str>, value: Sample) {
        let (number, color) = match value {
            Sample::Number(number) => (number, None),
            Sample::Color(color) if &**property == "backgroundColor" => {
                return self.set_background_color(color);
            }
            Sample::Color(color) => (0.0, Some(color)),
            Sample::Path(_) => return,
        };
        let view = self.view();
        let (frame, scroll, pivot) = (view.frame, view.scroll(), pivot(view));
        let (shift, scale) = (view.transform().translation, view.transform().scale);
        match if color.is_none() { &**property } else { "" } {
            "alpha" => self.set_alpha(number),
            "x" => self.set_translation(number - frame.left as f32, shift.y),
            "y" => self.set_translation(shift.x, number - frame.top as f32),
            "translationX" => self.set_translation(number, shift.y),
            "translationY" => self.set_translation(shift.x, number),
            "translationZ" => self.set_translation_z(number),
            "elevation" => self.set_elevation(number),
            "scaleX" => self.set_scale(number, scale.y),
            "scaleY" => self.set_scale(scale.x, number),
            "rotation" => self.set_rotation(number),
            "pivotX" => self.set_pivot(PointF::new(number, pivot.y)),
            "pivotY" => self.set_pivot(PointF::new(pivot.x, number)),
            "scrollX" => self.scroll_to(number.round() as i32, scroll.y),
            "scrollY" => self.scroll_to(scroll.x, number.round() as i32),
            _ => _ = self.ui.emit(self.key, AnimatedValue { property: Rc::clone(property), number, color }),
        }
    }
}

impl Ui {
    fn scripted(&self, key: ViewKey, mut set: AnimatorSet) -> Running {
        let mut animation = Running::new(self.nodes[key].owner);
        animation.view = Some(key);
        animation.script = Some(Box::new(move |ui, played| set.apply(&mut Edit::new(ui, key), played)));
        animation
    }
}

impl<A: 'static> Cx<'_, A> {
    /// Describes a play of `set` on the view.
    ///
    /// # Panics
    /// If the view has been removed.
    #[doc(alias = "setTarget")]
    #[track_caller]
    pub fn play<T>(&mut self, view: Handle<T>, set: &AnimatorSet) -> Animator<'_, A, OfSet> {
        expect(self.try_view(view));
        let mut animation = self.scripted(view.key, set.clone());
        animation.owner = self.owner.key;
        Animator { ui: self.ui, animation, types: PhantomData }
    }
}

/// Plays the first of its animators that fits a view's state, whenever that becomes another one.
#[derive(Clone, Debug, Default)]
pub struct StateListAnimator {
    items: Vec<(StateSpec, AnimatorSet)>,
    current: Option<usize>,
    running: Option<AnimationId>,
}

impl StateListAnimator {
    /// Adds an animator for the states that match `spec`.
    #[must_use]
    #[doc(alias = "addState")]
    pub fn with_state(mut self, spec: StateSpec, animator: AnimatorSet) -> Self {
        self.items.push((spec, animator));
        self
    }

    /// Reads a `<selector>` of `res/animator`.
    pub fn load(theme: &Theme, id: impl Into<ResourceId>) -> Result<Self, Diagnostic> {
        Self::read(theme, &theme.resources().xml(id)?)
    }

    pub(crate) fn read(theme: &Theme, element: &Element) -> Result<Self, Diagnostic> {
        element.children().try_fold(Self::default(), |list, item| {
            let attrs = theme.obtain_attributes(&item);
            let animator = attrs.xml(attr::animation).or_else(|| item.children().next());
            let animator = animator.filter(|_| item.name() == "item").ok_or_else(|| {
                Diagnostic::error(
                    item.location(),
                    "a state list animator is a <selector> of <item>s, each with an animator",
                )
            })?;
            checked(
                &attrs,
                list.with_state(StateSpec::from_attributes(&attrs), AnimatorSet::read(theme, &animator)?),
            )
        })
    }
}

impl<T> Edit<'_, T> {
    /// Sets what animates the view when its state changes.
    #[doc(alias = "setStateListAnimator")]
    pub fn set_state_list_animator(&mut self, animator: impl Into<Option<StateListAnimator>>) {
        let animator =
            animator.into().map(|new| Box::new(StateListAnimator { items: new.items, ..Default::default() }));
        let old = std::mem::replace(&mut self.ui.nodes[self.key].extras_mut().state_animator, animator);
        old.and_then(|old| old.running).into_iter().for_each(|id| _ = self.ui.cancel_animation(id));
        self.ui.animate_state(self.key);
    }
}

impl Ui {
    pub(crate) fn animate_state(&mut self, key: ViewKey) {
        let node = &mut self.nodes[key];
        let (state, shows) = (node.state(), node.has(Flags::LAID_OUT));
        let Some(mut list) = node.extras.as_mut().and_then(|extras| extras.state_animator.take()) else {
            return;
        };
        let fitting = list.items.iter().position(|(spec, _)| spec.matches(state));
        if std::mem::replace(&mut list.current, fitting) != fitting {
            list.running.take().into_iter().for_each(|id| _ = self.retire(id));
            match fitting.map(|index| list.items[index].1.clone()) {
                Some(mut set) if !shows && set.duration() < Duration::MAX => {
                    set.apply(&mut Edit::new(self, key), Duration::MAX);
                }
                Some(set) => list.running = Some(self.launch(self.scripted(key, set))),
                None => {}
            }
        }
        self.nodes[key].extras_mut().state_animator.get_or_insert(list);
    }
}
