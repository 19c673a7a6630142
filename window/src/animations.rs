//! Reads window animations and app transitions from styles and `res/anim`.
//!
//! A file holds `<alpha>`, `<translate>`, `<scale>`, `<rotate>` or a `<set>` of them. An animation always holds
//! its first pose until it starts and its last one until it is over, whatever the `fill` attributes say.

use std::time::Duration;

use viewloom_graphics::motion::{Interpolator, Length, Tween};
use viewloom_resources::android::attr;
use viewloom_resources::{AnimId, AttrId, Diagnostic, Element, StyleId, Theme, TypedArray, Value};
use viewloom_wm::{TransitionKind, TransitionStyle, WindowAnimations};

/// The most elements in one file. Each is worked out in every frame.
const MAX_PARTS: usize = 64;

/// The window animations of `style`, or with `None` of the theme's `windowAnimationStyle`. One that is at fault is
/// logged and left out.
#[doc(alias = "setWindowAnimations")]
pub fn window_animations(theme: &Theme, style: Option<StyleId>) -> WindowAnimations {
    let mut animations = WindowAnimations::default();
    if let Some(style) = animation_style(theme, style) {
        animations.enter = named_by(&style, attr::windowEnterAnimation);
        animations.exit = named_by(&style, attr::windowExitAnimation);
        animations.show = named_by(&style, attr::windowShowAnimation);
        animations.hide = named_by(&style, attr::windowHideAnimation);
    }
    animations
}

/// The app transitions of the theme's `windowAnimationStyle`. One that is at fault is logged and left out.
pub fn transition_style(theme: &Theme) -> TransitionStyle {
    use TransitionKind::*;
    let Some(style) = animation_style(theme, Option::None) else { return TransitionStyle::default() };
    [
        (ActivityOpen, attr::activityOpenEnterAnimation, attr::activityOpenExitAnimation),
        (ActivityClose, attr::activityCloseEnterAnimation, attr::activityCloseExitAnimation),
        (TaskOpen, attr::taskOpenEnterAnimation, attr::taskOpenExitAnimation),
        (TaskClose, attr::taskCloseEnterAnimation, attr::taskCloseExitAnimation),
        (TaskToFront, attr::taskToFrontEnterAnimation, attr::taskToFrontExitAnimation),
        (TaskToBack, attr::taskToBackEnterAnimation, attr::taskToBackExitAnimation),
        (WallpaperOpen, attr::wallpaperOpenEnterAnimation, attr::wallpaperOpenExitAnimation),
        (WallpaperClose, attr::wallpaperCloseEnterAnimation, attr::wallpaperCloseExitAnimation),
        (WallpaperIntraOpen, attr::wallpaperIntraOpenEnterAnimation, attr::wallpaperIntraOpenExitAnimation),
        (
            WallpaperIntraClose,
            attr::wallpaperIntraCloseEnterAnimation,
            attr::wallpaperIntraCloseExitAnimation,
        ),
    ]
    .into_iter()
    .fold(TransitionStyle::default(), |all, (kind, enter, exit)| {
        all.with(kind, named_by(&style, enter), named_by(&style, exit))
    })
}

/// Reads one file of `res/anim`. An attribute that has no effect is logged.
#[doc(alias = "loadAnimation")]
pub fn load(theme: &Theme, id: AnimId) -> Result<Tween, Diagnostic> {
    tween(theme, &theme.resources().xml(id)?, &mut 0)
}

fn animation_style(theme: &Theme, style: Option<StyleId>) -> Option<TypedArray> {
    let style = style.or_else(|| theme.obtain(None, None, None).style(attr::windowAnimationStyle))?;
    Some(theme.obtain_style(style))
}

fn named_by(style: &TypedArray, attr: AttrId) -> Option<Tween> {
    let read = style.xml(attr).map(|element| tween(style.theme(), &element, &mut 0));
    style.take_diagnostics().iter().for_each(|fault| log::warn!("{fault}"));
    read?.inspect_err(|fault| log::warn!("{fault}")).ok()
}

fn tween(theme: &Theme, element: &Element, parts: &mut usize) -> Result<Tween, Diagnostic> {
    *parts += 1;
    if *parts > MAX_PARTS {
        let cause = format!("an animation can have at most {MAX_PARTS} elements; remove some");
        return Err(Diagnostic::error(element.location(), cause));
    }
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
    let time =
        |attr| attrs.int(attr).map(|millis| Duration::from_millis(millis.max(0).unsigned_abs().into()));
    if let Some(duration) = time(attr::duration) {
        tween = tween.with_duration(duration);
    }
    tween = tween.with_start_offset(time(attr::startOffset).unwrap_or_default());
    if !is_set || attrs.bool(attr::shareInterpolator) != Some(false) {
        let curve = attrs.xml(attr::interpolator).map(|curve| interpolator(theme, &curve)).transpose()?;
        tween = tween.with_interpolator(curve.unwrap_or_default());
    }
    if !is_set {
        // A negative count is endless.
        let count = attrs.int(attr::repeatCount).map_or(0, |count| count.try_into().unwrap_or(u32::MAX));
        tween = tween.with_repeat(count, attrs.int(attr::repeatMode) == Some(2));
    }
    let [enabled, before, _] =
        [attr::fillEnabled, attr::fillBefore, attr::fillAfter].map(|attr| attrs.bool(attr));
    if (enabled, before) == (Some(true), Some(false)) {
        let cause = "fillBefore=\"false\" has no effect on a window";
        log::warn!("{}", Diagnostic::warning(attrs.location(attr::fillBefore), cause));
    }
    checked(&attrs, tween)
}

/// Gives `value` unless reading the attributes met an error.
fn checked<T>(attrs: &TypedArray, value: T) -> Result<T, Diagnostic> {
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
            _ => {
                let cause = "a window's <pathInterpolator> needs control points; give controlX1 and controlY1, not pathData";
                return Err(Diagnostic::error(element.location(), cause));
            }
        },
        other => {
            let cause = format!("<{other}> is no interpolator; use one such as <linearInterpolator>");
            return Err(Diagnostic::error(element.location(), cause));
        }
    };
    checked(&attrs, curve)
}
