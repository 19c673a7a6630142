//! Frames, insets and the system's bars.

use viewloom_graphics::Insets;

use super::*;

const ACTIVITY: WindowFlags = WindowFlags::LAYOUT_IN_SCREEN.union(WindowFlags::LAYOUT_INSET_DECOR);

fn bar(desk: &Desk, window_type: WindowType, thickness: i32, gravity: Gravity) -> Pane {
    let mut params = WindowParams::new(window_type).with_flags(WindowFlags::NOT_FOCUSABLE);
    (params.width, params.height, params.gravity) =
        (Extent::Pixels(thickness), Extent::Pixels(thickness), gravity);
    desk.show(params, BLUE)
}

fn desk_with_bars() -> Desk {
    let desk = Desk::new();
    bar(&desk, WindowType::STATUS_BAR, 10, Gravity::NONE);
    bar(&desk, WindowType::NAVIGATION_BAR, 15, Gravity::NONE);
    desk
}

// WM-23, WM-26, WM-28
#[test]
fn flags_choose_the_rectangles() {
    let desk = desk_with_bars();
    let layout = |flags| {
        let frame = desk.lay_out(desk.app().with_flags(flags)).frame;
        (frame.rect, frame.content_insets, frame.visible_insets)
    };
    let (top, both) = (Insets::new(0, 10, 0, 0), Insets::new(0, 10, 0, 15));
    assert_eq!(layout(WindowFlags::empty()), (Rect::new(0, 10, 100, 65), Insets::ZERO, Insets::ZERO));
    assert_eq!(layout(WindowFlags::LAYOUT_IN_SCREEN), (Rect::new(0, 0, 100, 65), Insets::ZERO, top));
    assert_eq!(layout(ACTIVITY), (Rect::new(0, 0, 100, 65), top, top));
    assert_eq!(layout(ACTIVITY | WindowFlags::DRAWS_SYSTEM_BAR_BACKGROUNDS), (SCREEN, both, both));
}

// WM-27, WM-28
#[test]
fn a_bar_resizes_the_others_once() {
    let desk = Desk::new();
    let main = desk.lay_out(desk.app().with_flags(WindowFlags::NOT_FOCUSABLE));
    let side = bar(&desk, WindowType::NAVIGATION_BAR, 15, Gravity::RIGHT);
    let top = bar(&desk, WindowType::STATUS_BAR, 10, Gravity::NONE);
    assert_eq!((side.frame.rect, top.frame.rect), (Rect::new(85, 0, 100, 80), Rect::new(0, 0, 85, 10)));
    assert_eq!(main.events(), ["Resized 85x70"]);
    desk.session.relayout(side.id(), Size::default(), false).unwrap();
    assert_eq!(main.events(), ["Resized 100x70"]);
}

// WM-26, WM-29
#[test]
fn a_fullscreen_window_hides_the_status_bar() {
    let desk = desk_with_bars();
    let main = desk.show(desk.app().with_flags(ACTIVITY | WindowFlags::FULLSCREEN), RED);
    assert_eq!((main.frame.content_insets.top, main.frame.stable_insets.top, desk.pixel(0, 0)), (0, 10, RED));
    let mut dialog = desk.show(placed(desk.app(), Rect::new(40, 40, 50, 50)), RED);
    assert_eq!(desk.pixel(0, 0), RED);
    desk.update(&mut dialog, |params| params.flags |= WindowFlags::FORCE_NOT_FULLSCREEN);
    assert_eq!((desk.info(&main).frame.content_insets.top, desk.pixel(0, 0)), (10, BLUE));
}

// WM-21, WM-25
#[test]
fn gravity_and_offsets_place_a_window_within_the_display() {
    let desk = Desk::new();
    let rect = |change: &dyn Fn(&mut WindowParams)| {
        let mut params = desk.app();
        (params.width, params.height) = (Extent::WrapContent, Extent::WrapContent);
        change(&mut params);
        desk.lay_out(params).frame.rect
    };
    assert_eq!(rect(&|_| {}), Rect::from_xywh(35, 30, 30, 20));
    let corner = Gravity::RIGHT | Gravity::BOTTOM;
    assert_eq!(
        rect(&|p| (p.gravity, p.x, p.vertical_margin) = (corner, 5, 0.25)),
        Rect::from_xywh(65, 40, 30, 20)
    );
    assert_eq!(rect(&|p| (p.x, p.height) = (i32::MAX, Extent::Pixels(500))), Rect::new(70, 0, 100, 80));
    assert_eq!(
        rect(&|p| (p.x, p.flags) = (60, WindowFlags::LAYOUT_NO_LIMITS)),
        Rect::from_xywh(95, 30, 30, 20)
    );
    assert_eq!(rect(&|p| (p.width, p.horizontal_margin) = (Extent::Pixels(-4), f32::NAN)).width(), 0);
}

// WM-24
#[test]
fn a_sub_window_is_placed_in_its_parent_and_moves_with_it() {
    let desk = Desk::new();
    let mut parent = desk.lay_out(placed(desk.app(), Rect::new(20, 30, 60, 70)));
    let child = |window_type, flags| {
        let params = WindowParams::new(window_type)
            .with_token(parent.id())
            .with_flags(flags | WindowFlags::NOT_FOCUSABLE);
        desk.lay_out(placed(params, Rect::new(1, 2, 5, 5)))
    };
    let panel = child(WindowType::APPLICATION_PANEL, WindowFlags::empty());
    assert_eq!(panel.frame.rect.left, 21);
    assert_eq!(child(WindowType::APPLICATION_PANEL, WindowFlags::LAYOUT_IN_SCREEN).frame.rect.left, 1);
    assert_eq!(child(WindowType::APPLICATION_ATTACHED_DIALOG, WindowFlags::empty()).frame.rect.left, 1);
    desk.update(&mut parent, |params| params.x = 30);
    assert_eq!(panel.events(), ["Moved 31,32"]);
}
