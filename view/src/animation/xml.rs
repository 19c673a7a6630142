//! Reading interpolators and view animations from resources.

use std::time::Duration;

use viewloom_graphics::Path;
use viewloom_graphics::motion::{Interpolator, Length, Tween};
use viewloom_resources::android::attr;
use viewloom_resources::{AnimId, AttrId, Diagnostic, Element, ResourceId, Theme, TypedArray, Value};

use crate::Attributes;

/// The most elements in one file. Each is worked out in every frame.
const MAX_PARTS: usize = 64;

/// Reads a file of `res/anim`: `<alpha>`, `<translate>`, `<scale>`, `<rotate>` or a `<set>` of them. An attribute
/// that has no effect is logged.
#[doc(alias = "loadAnimation")]
pub fn load_tween(theme: &Theme, id: AnimId) -> Result<Tween, Diagnostic> {
    read_tween(theme, &theme.resources().xml(id)?)
}

/// As [`load_tween`], for an element that an attribute has named.
pub fn read_tween(theme: &Theme, element: &Element) -> Result<Tween, Diagnostic> {
    tween(theme, element, &mut 0)
}

/// Reads an interpolator of `res/interpolator` or `res/anim`.
#[doc(alias = "loadInterpolator")]
pub fn load_interpolator(theme: &Theme, id: impl Into<ResourceId>) -> Result<Interpolator, Diagnostic> {
    interpolator(theme, &theme.resources().xml(id)?)
}

impl Attributes {
    /// A view animation.
    pub fn tween(&self, attr: AttrId) -> Option<Tween> {
        self.read_xml(attr, read_tween)
    }

    pub(crate) fn read_xml<T>(
        &self,
        attr: AttrId,
        read: fn(&Theme, &Element) -> Result<T, Diagnostic>,
    ) -> Option<T> {
        read(self.theme(), &self.xml(attr)?).map_err(|fault| self.add_fault(fault)).ok()
    }
}

pub(super) fn millis(attrs: &TypedArray, attr: AttrId) -> Option<Duration> {
    attrs.int(attr).map(|millis| Duration::from_millis(millis.max(0).unsigned_abs().into()))
}

pub(super) fn curve(attrs: &TypedArray) -> Result<Option<Interpolator>, Diagnostic> {
    attrs.xml(attr::interpolator).map(|curve| interpolator(attrs.theme(), &curve)).transpose()
}

pub(super) fn path(attrs: &TypedArray, attr: AttrId) -> Result<Option<Path>, Diagnostic> {
    let parsed = attrs.string(attr).map(|data| Path::parse(&data)).transpose();
    parsed.map_err(|error| Diagnostic::error(attrs.location(attr), error.to_string()))
}

/// Counts an element, and fails past `most`.
pub(super) fn count_part(element: &Element, parts: &mut usize, most: usize) -> Result<(), Diagnostic> {
    *parts += 1;
    if *parts > most {
        let cause = format!("an animation can have at most {most} elements; remove some");
        return Err(Diagnostic::error(element.location(), cause));
    }
    Ok(())
}

fn tween(theme: &Theme, element: &Element, parts: &mut usize) -> Result<Tween, Diagnostic> {
    count_part(element, parts, MAX_PARTS)?;
    let attrs = theme.obtain_attributes(element);
    let float = |attr, default| attrs.float(attr).unwrap_or(default);
    let point = |x, y| [length(&attrs, x), length(&attrs, y)];
    let pivot = || point(attr::pivotX, attr::pivotY);
    let is_set = element.name() == "set";
    let mut tween = match element.name() {
        "alpha" => Tween::alpha(float(attr::fromAlpha, 1.0), float(attr::toAlpha, 1.0)),
        "translate" => {
            Tween::translate(point(attr::fromXDelta, attr::fromYDelta), point(attr::toXDelta, attr::toYDelta))
        }
        "scale" => Tween::scale(
            [factor(&attrs, attr::fromXScale)?, factor(&attrs, attr::fromYScale)?],
            [factor(&attrs, attr::toXScale)?, factor(&attrs, attr::toYScale)?],
            pivot(),
        ),
        "rotate" => Tween::rotate(float(attr::fromDegrees, 0.0), float(attr::toDegrees, 0.0), pivot()),
        "set" => Tween::set(
            element.children().map(|part| tween(theme, &part, parts)).collect::<Result<Vec<_>, _>>()?,
        ),
        other => {
            let cause = format!("<{other}> is no animation; use alpha, translate, scale, rotate or set");
            return Err(Diagnostic::error(element.location(), cause));
        }
    };
    if let Some(duration) = millis(&attrs, attr::duration) {
        tween = tween.with_duration(duration);
    }
    tween = tween.with_start_offset(millis(&attrs, attr::startOffset).unwrap_or_default());
    if !is_set || attrs.bool(attr::shareInterpolator) != Some(false) {
        tween = tween.with_interpolator(curve(&attrs)?.unwrap_or_default());
    }
    if !is_set {
        // A negative count is endless.
        let count = attrs.int(attr::repeatCount).map_or(0, |count| count.try_into().unwrap_or(u32::MAX));
        tween = tween.with_repeat(count, attrs.int(attr::repeatMode) == Some(2));
    }
    // As on Android, a part holds both of its ends unless fillEnabled lets it choose.
    let [enabled, before, after] =
        [attr::fillEnabled, attr::fillBefore, attr::fillAfter].map(|attr| attrs.bool(attr));
    if enabled == Some(true) && before == Some(false) {
        tween = tween.with_fill_before(false);
    }
    if after == Some(true) || (enabled == Some(true) && !is_set) {
        tween = tween.with_fill_after(after == Some(true));
    }
    checked(&attrs, tween)
}

/// Gives `value` unless reading the attributes met an error.
pub(super) fn checked<T>(attrs: &TypedArray, value: T) -> Result<T, Diagnostic> {
    for fault in attrs.take_diagnostics().into_iter().chain(attrs.unread()) {
        if fault.is_error() {
            return Err(fault);
        }
        log::warn!("{fault}");
    }
    Ok(value)
}

fn length(attrs: &TypedArray, attr: AttrId) -> Length {
    match attrs.value(attr) {
        Some(Value::Fraction(share)) => Length::OfSelf(share),
        Some(Value::ParentFraction(share)) => Length::OfParent(share),
        Some(Value::Dimension(_)) => Length::Pixels(attrs.dimension(attr).unwrap_or(0.0)),
        _ => Length::Pixels(attrs.float(attr).unwrap_or(0.0)),
    }
}

fn factor(attrs: &TypedArray, attr: AttrId) -> Result<f32, Diagnostic> {
    match attrs.value(attr) {
        Some(Value::Fraction(share)) => Ok(share),
        Some(value @ (Value::ParentFraction(_) | Value::Dimension(_))) => Err(Diagnostic::error(
            attrs.location(attr),
            format!("a scale cannot be {value}; give a number such as 0.5"),
        )),
        _ => Ok(attrs.float(attr).unwrap_or(0.0)),
    }
}

fn interpolator(theme: &Theme, element: &Element) -> Result<Interpolator, Diagnostic> {
    let attrs = theme.obtain_attributes(element);
    let float = |attr, default| attrs.float(attr).unwrap_or(default);
    let curve = match element.name() {
        "linearInterpolator" => Interpolator::Linear,
        "accelerateDecelerateInterpolator" => Interpolator::AccelerateDecelerate,
        "accelerateInterpolator" => Interpolator::Accelerate { factor: float(attr::factor, 1.0) },
        "decelerateInterpolator" => Interpolator::Decelerate { factor: float(attr::factor, 1.0) },
        "anticipateInterpolator" => Interpolator::Anticipate { tension: float(attr::tension, 2.0) },
        "overshootInterpolator" => Interpolator::Overshoot { tension: float(attr::tension, 2.0) },
        "anticipateOvershootInterpolator" => Interpolator::AnticipateOvershoot {
            tension: float(attr::tension, 2.0) * float(attr::extraTension, 1.5),
        },
        "bounceInterpolator" => Interpolator::Bounce,
        "cycleInterpolator" => Interpolator::Cycle { cycles: float(attr::cycles, 1.0) },
        "pathInterpolator" => match [attr::controlX1, attr::controlY1, attr::controlX2, attr::controlY2]
            .map(|attr| attrs.float(attr))
        {
            [Some(x1), Some(y1), Some(x2), Some(y2)] => Interpolator::CubicBezier([x1, y1, x2, y2]),
            // One control point makes a quadratic curve, which is this cubic.
            [Some(x), Some(y), None, None] => Interpolator::CubicBezier(
                [2.0 * x, 2.0 * y, 1.0 + 2.0 * x, 1.0 + 2.0 * y].map(|value| value / 3.0),
            ),
            _ => path(&attrs, attr::pathData)?.as_ref().and_then(Interpolator::along).ok_or_else(|| {
                let cause = "a <pathInterpolator> needs controlX1 and controlY1, or pathData that leads from 0,0 \
                    to 1,1 and never turns back";
                Diagnostic::error(element.location(), cause)
            })?,
        },
        other => {
            let cause = format!("<{other}> is no interpolator; use one such as <linearInterpolator>");
            return Err(Diagnostic::error(element.location(), cause));
        }
    };
    checked(&attrs, curve)
}
