//! Reading property animators from resources.

use std::rc::Rc;

use viewloom_graphics::Color;
use viewloom_graphics::motion::Interpolator;
use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, Diagnostic, Element, ResourceId, Theme, TypedArray, Value};

use super::AnimatorSet;
use super::set::{Keyframe, Sample, Track};
use super::xml::{checked, count_part, curve, millis, path};
use crate::Axis;

const MAX_PARTS: usize = 500;

/// How many straight steps stand for a motion along a path.
const PATH_STEPS: usize = 64;

impl AnimatorSet {
    /// Reads a file of `res/animator`: an `<objectAnimator>`, an `<animator>` or a `<set>` of them. An `<animator>`
    /// moves the property `value`.
    #[doc(alias = "loadAnimator")]
    pub fn load(theme: &Theme, id: impl Into<ResourceId>) -> Result<Self, Diagnostic> {
        Self::read(theme, &theme.resources().xml(id)?)
    }

    pub(crate) fn read(theme: &Theme, element: &Element) -> Result<Self, Diagnostic> {
        animator(theme, element, &mut 0)
    }
}

fn animator(theme: &Theme, element: &Element, parts: &mut usize) -> Result<AnimatorSet, Diagnostic> {
    count_part(element, parts, MAX_PARTS)?;
    let attrs = theme.obtain_attributes(element);
    let mut set = AnimatorSet::default();
    match element.name() {
        "set" => {
            let members: Vec<_> =
                element.children().map(|part| animator(theme, &part, parts)).collect::<Result<_, _>>()?;
            let in_turn = attrs.int(attr::ordering) == Some(1);
            set = if in_turn { AnimatorSet::sequence(members) } else { AnimatorSet::together(members) };
            return checked(&attrs, set);
        }
        "animator" | "objectAnimator" => {}
        other => {
            let cause = format!("<{other}> is no animator; use objectAnimator, animator or set");
            return Err(Diagnostic::error(element.location(), cause));
        }
    }
    for holder in element.children() {
        count_part(&holder, parts, MAX_PARTS)?;
        let attrs = theme.obtain_attributes(&holder);
        set.tracks.push(checked(&attrs, track(&attrs, &holder, parts)?)?);
    }
    if let Some(route) = path(&attrs, attr::pathData)? {
        let points = route.sample(PATH_STEPS);
        for (name, axis) in [(attr::propertyXName, Axis::Horizontal), (attr::propertyYName, Axis::Vertical)] {
            let values = points.iter().map(|point| Some(Sample::Number(axis.pick(point.x, point.y))));
            set.tracks.extend(attrs.string(name).map(|name| Track::through(&name, values)));
        }
    } else if set.tracks.is_empty() {
        set.tracks.push(track(&attrs, element, parts)?);
    }
    if let Some(duration) = millis(&attrs, attr::duration) {
        set = set.with_duration(duration);
    }
    // A negative count is endless.
    let repeats = u32::try_from(attrs.int(attr::repeatCount).unwrap_or(0)).ok();
    set = set
        .with_delay(millis(&attrs, attr::startOffset).unwrap_or_default())
        .with_interpolator(curve(&attrs)?.unwrap_or_default())
        .with_repeat(repeats, attrs.int(attr::repeatMode) == Some(2));
    checked(&attrs, set)
}

fn sample(attrs: &TypedArray, attr: AttrId, is_path: bool) -> Result<Option<Sample>, Diagnostic> {
    attrs.has(attr::valueType);
    Ok(match attrs.value(attr) {
        None => None,
        Some(_) if is_path => path(attrs, attr)?.map(|path| Sample::Path(Rc::new(path))),
        Some(Value::Color(_) | Value::Reference(_)) => {
            attrs.color(attr).map(Color::from_argb).map(Sample::Color)
        }
        Some(Value::Dimension(_)) => attrs.dimension(attr).map(Sample::Number),
        Some(_) => attrs.float(attr).map(Sample::Number),
    })
}

fn track(attrs: &TypedArray, element: &Element, parts: &mut usize) -> Result<Track, Diagnostic> {
    let name = attrs.string(attr::propertyName).unwrap_or_else(|| "value".to_owned());
    let is_path = attrs.int(attr::valueType) == Some(2) || name == "pathData";
    let (mut keyframes, count) = (Vec::new(), element.children().count());
    for (index, frame) in element.children().enumerate() {
        count_part(&frame, parts, MAX_PARTS)?;
        let attrs = attrs.theme().obtain_attributes(&frame);
        let evenly = if count > 1 { index as f32 / (count - 1) as f32 } else { 1.0 };
        let earliest = keyframes.last().map_or(0.0, |last: &Keyframe| last.fraction);
        let keyframe = Keyframe {
            fraction: attrs.float(attr::fraction).unwrap_or(evenly).max(earliest).min(1.0),
            value: sample(&attrs, attr::value, is_path)?,
            interpolator: curve(&attrs)?.unwrap_or(Interpolator::Linear),
        };
        keyframes.push(checked(&attrs, keyframe)?);
    }
    let Some((first, last)) = keyframes.first().zip(keyframes.last()).map(|(a, b)| (a.fraction, b.fraction))
    else {
        let (from, to) = (sample(attrs, attr::valueFrom, is_path)?, sample(attrs, attr::valueTo, is_path)?);
        return Ok(Track::through(&name, from.into_iter().chain(to).map(Some)));
    };
    let present = |fraction| Keyframe { fraction, value: None, interpolator: Interpolator::Linear };
    if first > 0.0 {
        keyframes.insert(0, present(0.0));
    }
    if last < 1.0 {
        keyframes.push(present(1.0));
    }
    Ok(Track::new(&name, keyframes))
}
