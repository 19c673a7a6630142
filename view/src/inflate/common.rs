//! The attributes that every view and group has.

use std::time::Duration;

use viewloom_graphics::{Gravity, Insets, LayoutDirection, PointF, Size};
use viewloom_resources::{AttrId, android::attr};

use super::Attributes;
use crate::animation::{LayoutAnimation, StateListAnimator};
use crate::{Axis, DescendantFocusability, Edit, FadingEdges, FocusDirection, Scrollbars, Visibility};

type Switch<'a> = (AttrId, fn(&mut Edit<'a>, bool));

pub(super) fn apply(attrs: &Attributes, view: &mut Edit<'_>) {
    // Read by the inflater, before the view was made.
    attrs.style(attr::theme);
    if let Some(id) = attrs.id(attr::id) {
        view.set_id(id);
    }
    if let Some(background) =
        attrs.tinted_drawable(attr::background, attr::backgroundTint, attr::backgroundTintMode)
    {
        view.set_background(background);
    }
    if let Some(foreground) =
        attrs.tinted_drawable(attr::foreground, attr::foregroundTint, attr::foregroundTintMode)
    {
        view.set_foreground(foreground, attrs.gravity(attr::foregroundGravity).unwrap_or(Gravity::FILL));
    }
    apply_box(attrs, view);
    apply_transform(attrs, view);
    apply_switches(attrs, view);
    apply_focus(attrs, view);
    apply_scrollbars(attrs, view);
    apply_fading_edges(attrs, view);
    apply_motion(attrs, view);
    if let Some(name) = attrs.string(attr::onClick) {
        view.set_clickable(true);
        view.ui.nodes[view.key].extras_mut().click_name = Some(name.into());
    }
    if let Some(description) = attrs.string(attr::contentDescription) {
        view.set_content_description(&description);
    }
    if let Some(kind) = attrs.int(attr::layerType) {
        view.set_layer(kind != 0);
    }
    if let Some(visibility) = visibility(attrs) {
        view.set_visibility(visibility);
    }
}

fn apply_motion(attrs: &Attributes, view: &mut Edit<'_>) {
    if let Some(animator) = attrs.read_xml(attr::stateListAnimator, StateListAnimator::read) {
        view.set_state_list_animator(animator);
    }
    if view.view().group.is_none() {
        return;
    }
    if let Some(animation) = attrs.read_xml(attr::layoutAnimation, LayoutAnimation::read) {
        view.set_layout_animation(animation);
    }
    if attrs.bool(attr::animateLayoutChanges) == Some(true) {
        view.set_animate_layout_changes(true);
    }
}

pub(super) fn visibility(attrs: &Attributes) -> Option<Visibility> {
    attrs.int(attr::visibility).map(|value| match value {
        1 => Visibility::Invisible,
        2 => Visibility::Gone,
        _ => Visibility::Visible,
    })
}

/// Padding, minimum size and direction. Start and end beat `padding`, which beats the axes, which beat the sides.
fn apply_box(attrs: &Attributes, view: &mut Edit<'_>) {
    let read = |attr: AttrId| attrs.pixel_size(attr).filter(|size| *size >= 0);
    let (all, horizontal, vertical) =
        (read(attr::padding), read(attr::paddingHorizontal), read(attr::paddingVertical));
    let from_background = view.view().padding();
    let padding = Insets::new(
        all.or(horizontal).or(attrs.pixel_size(attr::paddingLeft)).unwrap_or(from_background.left),
        all.or(vertical).or(read(attr::paddingTop)).unwrap_or(from_background.top),
        all.or(horizontal).or(attrs.pixel_size(attr::paddingRight)).unwrap_or(from_background.right),
        all.or(vertical).or(read(attr::paddingBottom)).unwrap_or(from_background.bottom),
    );
    view.set_padding_sides(padding, attrs.pixel_size(attr::paddingStart), attrs.pixel_size(attr::paddingEnd));

    let minimum = [attr::minWidth, attr::minHeight].map(|attr| attrs.pixel_size(attr).unwrap_or(0));
    if minimum != [0, 0] {
        view.set_minimum_size(Size::new(minimum[0], minimum[1]));
    }
    match attrs.int(attr::layoutDirection) {
        Some(0) => view.set_layout_direction(LayoutDirection::Ltr),
        Some(1) => view.set_layout_direction(LayoutDirection::Rtl),
        Some(3) if attrs.context().is_rtl() => view.set_layout_direction(LayoutDirection::Rtl),
        Some(3) => view.set_layout_direction(LayoutDirection::Ltr),
        _ => {}
    }
}

fn apply_transform(attrs: &Attributes, view: &mut Edit<'_>) {
    // Only what is given is set, so that most views need no room for any of it.
    let pair = |x: Option<f32>, y: Option<f32>, or: f32| x.or(y).map(|_| (x.unwrap_or(or), y.unwrap_or(or)));
    let lengths = |x: AttrId, y: AttrId| pair(attrs.dimension(x), attrs.dimension(y), 0.0);
    if let Some((x, y)) = lengths(attr::translationX, attr::translationY) {
        view.set_translation(x, y);
    }
    if let Some((x, y)) = lengths(attr::transformPivotX, attr::transformPivotY) {
        view.set_pivot(PointF::new(x, y));
    }
    if let Some((x, y)) = lengths(attr::scrollX, attr::scrollY) {
        view.scroll_to(x as i32, y as i32);
    }
    if let Some((x, y)) = pair(attrs.float(attr::scaleX), attrs.float(attr::scaleY), 1.0) {
        view.set_scale(x, y);
    }
    attrs.float(attr::rotation).inspect(|degrees| view.set_rotation(*degrees));
    attrs.float(attr::alpha).inspect(|alpha| view.set_alpha(*alpha));
    attrs.dimension(attr::elevation).inspect(|elevation| view.set_elevation(*elevation));
    attrs.dimension(attr::translationZ).inspect(|z| view.set_translation_z(*z));
}

fn apply_switches<'a>(attrs: &Attributes, view: &mut Edit<'a>) {
    let of_any: [Switch<'a>; 9] = [
        (attr::enabled, Edit::set_enabled),
        (attr::saveEnabled, Edit::set_save_enabled),
        (attr::clickable, Edit::set_clickable),
        (attr::longClickable, Edit::set_long_clickable),
        (attr::duplicateParentState, Edit::set_duplicate_parent_state),
        (attr::fitsSystemWindows, Edit::set_fits_system_windows),
        (attr::filterTouchesWhenObscured, Edit::set_filter_touches_when_obscured),
        (attr::focusedByDefault, Edit::set_focused_by_default),
        (attr::defaultFocusHighlightEnabled, Edit::set_default_focus_highlight_enabled),
    ];
    let of_groups: [Switch<'a>; 4] = [
        (attr::clipChildren, Edit::set_clip_children),
        (attr::clipToPadding, Edit::set_clip_to_padding),
        (attr::addStatesFromChildren, Edit::set_add_states_from_children),
        (attr::splitMotionEvents, Edit::set_motion_event_splitting_enabled),
    ];
    let is_group = view.view().group.is_some();
    for (attr, set) in of_any.into_iter().chain(of_groups.into_iter().filter(|_| is_group)) {
        if let Some(on) = attrs.bool(attr) {
            set(view, on);
        }
    }
}

fn apply_focus(attrs: &Attributes, view: &mut Edit<'_>) {
    const AUTO: i32 = 0x10;
    if let Some(focusable) = attrs.int(attr::focusable).filter(|value| *value != AUTO) {
        view.set_focusable(focusable != 0);
    }
    attrs.bool(attr::focusableInTouchMode).inspect(|focusable| view.set_focusable_in_touch_mode(*focusable));
    for (attr, direction) in [
        (attr::nextFocusLeft, FocusDirection::Left),
        (attr::nextFocusRight, FocusDirection::Right),
        (attr::nextFocusUp, FocusDirection::Up),
        (attr::nextFocusDown, FocusDirection::Down),
        (attr::nextFocusForward, FocusDirection::Forward),
    ] {
        attrs.id(attr).inspect(|id| view.set_next_focus(direction, *id));
    }
    if view.view().group.is_some()
        && let Some(policy) = attrs.int(attr::descendantFocusability)
    {
        view.set_descendant_focusability(match policy {
            1 => DescendantFocusability::After,
            2 => DescendantFocusability::Block,
            _ => DescendantFocusability::Before,
        });
    }
}

fn apply_scrollbars(attrs: &Attributes, view: &mut Edit<'_>) {
    const INSET: i32 = 0x0100_0000;
    const OUTSIDE: i32 = 0x0200_0000;
    let Some(axes) = attrs.int(attr::scrollbars).filter(|axes| *axes != 0) else { return };
    let style = attrs.int(attr::scrollbarStyle).unwrap_or(0);
    if style & INSET != 0 {
        attrs.warn(attr::scrollbarStyle, "inset scrollbars add no padding; they are drawn over the content");
    }
    let millis =
        |attr: AttrId, or: Duration| attrs.int(attr).map_or(or, |ms| Duration::from_millis(ms.max(0) as u64));
    let mut scrollbars =
        Scrollbars::new(attrs.pixel_size(attr::scrollbarSize).unwrap_or(attrs.context().dp(4.0)))
            .outside_padding(style & OUTSIDE != 0)
            .with_fade(
                millis(attr::scrollbarDefaultDelayBeforeFade, Scrollbars::DELAY),
                millis(attr::scrollbarFadeDuration, Scrollbars::FADE),
            );
    if attrs.bool(attr::fadeScrollbars) == Some(false) {
        scrollbars = scrollbars.without_fade();
    }
    for (bit, axis, thumb, track) in [
        (0x100, Axis::Horizontal, attr::scrollbarThumbHorizontal, attr::scrollbarTrackHorizontal),
        (0x200, Axis::Vertical, attr::scrollbarThumbVertical, attr::scrollbarTrackVertical),
    ] {
        if axes & bit != 0
            && let Some(thumb) = attrs.drawable(thumb)
        {
            scrollbars = scrollbars.with_bar(axis, thumb, attrs.drawable(track));
        }
    }
    view.set_scrollbars(scrollbars);
}

fn apply_fading_edges(attrs: &Attributes, view: &mut Edit<'_>) {
    let Some(axes) = attrs.int(attr::requiresFadingEdge) else { return };
    let length = attrs.pixel_size(attr::fadingEdgeLength).unwrap_or(attrs.context().dp(12.0));
    view.set_fading_edges(match (axes & 0x1000 != 0, axes & 0x2000 != 0) {
        (false, false) => None,
        (true, false) => Some(FadingEdges::new(Axis::Horizontal, length)),
        (false, true) => Some(FadingEdges::new(Axis::Vertical, length)),
        (true, true) => Some(FadingEdges::new(Axis::Vertical, length).on_both_axes()),
    });
}
