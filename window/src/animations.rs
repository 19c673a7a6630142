//! Reads window animations and app transitions from styles and `res/anim`.
//!
//! A window keeps an animation's last pose until it is over, whatever `fillAfter` says.

use viewloom_graphics::motion::Tween;
use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, StyleId, Theme, TypedArray};
pub use viewloom_view::animation::load_tween as load;
use viewloom_view::animation::read_tween;
use viewloom_wm::{TransitionKind, TransitionStyle, WindowAnimations};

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

fn animation_style(theme: &Theme, style: Option<StyleId>) -> Option<TypedArray> {
    let style = style.or_else(|| theme.obtain(None, None, None).style(attr::windowAnimationStyle))?;
    Some(theme.obtain_style(style))
}

fn named_by(style: &TypedArray, attr: AttrId) -> Option<Tween> {
    let read = style.xml(attr).map(|element| read_tween(style.theme(), &element));
    style.take_diagnostics().iter().for_each(|fault| log::warn!("{fault}"));
    read?.inspect_err(|fault| log::warn!("{fault}")).ok()
}
