//! `<animated-vector>`.

use std::time::Duration;

use viewloom_resources::android::attr;
use viewloom_resources::{Diagnostic, DrawableSource};

use super::VectorDrawable;
use crate::animation::AnimatorSet;
use crate::drawable::Drawable;
use crate::drawable::attrs::Attrs;
use crate::drawable::forward::forward;
use crate::drawable::loader::Loader;

#[derive(Debug)]
struct Play {
    /// Fixed by its first frame.
    began: Option<Duration>,
    /// The frame that the picture shows.
    shown: Option<Duration>,
    animators: Vec<AnimatorSet>,
}

/// A vector whose groups and paths move. It is still until it is [started](Self::start).
#[doc(alias = "animated-vector")]
#[derive(Debug)]
pub struct AnimatedVectorDrawable {
    vector: VectorDrawable,
    /// The name of a part, and what moves it.
    targets: Vec<(String, AnimatorSet)>,
    play: Option<Play>,
}

impl AnimatedVectorDrawable {
    /// Plays from the start, unless it is running.
    pub fn start(&mut self) {
        let animators = self.targets.iter().map(|target| target.1.clone());
        self.play.get_or_insert_with(|| Play { began: None, shown: None, animators: animators.collect() });
    }

    /// Jumps to the end, or for an endless one stops where it is.
    pub fn stop(&mut self) {
        let Some(play) = self.play.take() else { return };
        for ((name, _), mut animator) in self.targets.iter().zip(play.animators) {
            if animator.duration() < Duration::MAX {
                self.vector.change(name, |part| _ = animator.apply(part, Duration::MAX));
            }
        }
    }

    /// Whether it has been started and has neither been stopped nor come to its end.
    #[doc(alias = "isRunning")]
    pub fn is_running(&self) -> bool {
        self.play.is_some()
    }

    pub(in crate::drawable) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let mut vector = match attrs.drawable(attr::drawable) {
            Some(DrawableSource::Xml(element)) if element.name() == "vector" => {
                loader.open(element, |loader, attrs| loader.mirroring(attrs, VectorDrawable::read))?
            }
            Some(DrawableSource::Missing(why)) => return Err(why),
            _ => return Err(attrs.lacks("an android:drawable that is a <vector>")),
        };
        let mut targets = Vec::new();
        loader.each(attrs, &["target"], |loader, target| {
            let name = target.string(attr::name).ok_or_else(|| target.lacks("android:name"))?;
            let element = target.xml(attr::animation).ok_or_else(|| target.lacks("android:animation"))?;
            let animator = AnimatorSet::read(target.theme(), &element)?;
            loader.spend(animator.properties().count() << 12)?;
            let unknown =
                vector.part(&name).map(|part| animator.properties().find(|name| part.get(name).is_none()));
            match unknown {
                None => {
                    loader.warn(target.element.location(), format!("the vector has no part named {name:?}"))
                }
                Some(Some(property)) => loader
                    .warn(element.location(), format!("{name:?} has no property {property:?} to animate")),
                Some(None) => {}
            }
            targets.push((name, animator));
            Ok(())
        })?;
        Ok(Self { vector, targets, play: None })
    }
}

impl Drawable for AnimatedVectorDrawable {
    forward!(vector: draw, intrinsic_size, set_state, set_layout_direction, set_alpha, set_tint);

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        let play = self.play.as_mut()?;
        if play.shown.replace(now) != Some(now) {
            let (elapsed, mut ended) = (now.saturating_sub(*play.began.get_or_insert(now)), true);
            for ((name, _), animator) in self.targets.iter().zip(&mut play.animators) {
                self.vector.change(name, |part| ended &= animator.apply(part, elapsed));
            }
            self.play.take_if(|_| ended);
        }
        self.play.as_ref().map(|_| now)
    }
}
