//! The input method's place, and how windows make way for it.

use super::*;

/// Covers the screen from row 50, with a strip of candidates from row 45 and nothing from row 40.
fn keyboard(desk: &Desk) -> Pane {
    let mut params = WindowParams::new(WindowType::INPUT_METHOD)
        .with_token(desk.server.add_token(WindowType::INPUT_METHOD));
    (params.height, params.content_top, params.visible_top) = (Extent::Pixels(40), 10, 5);
    desk.show(params, BLUE)
}

// WM-15
#[test]
fn the_keyboard_lies_just_above_its_target() {
    let desk = Desk::new();
    let chooser = desk.lay_out(WindowParams::new(WindowType::INPUT_METHOD_DIALOG)).id();
    let keys = keyboard(&desk).id();
    let main = desk.lay_out(desk.app()).id();
    let mut dialog = desk.lay_out(desk.app());
    let mut order_with = |flags| {
        desk.update(&mut dialog, |params| params.flags = flags);
        (desk.server.input_method_target(), desk.ids())
    };
    let (unfocusable, reversed) = (WindowFlags::NOT_FOCUSABLE, WindowFlags::ALT_FOCUSABLE_IM);
    let seen = [WindowFlags::empty(), unfocusable | reversed, unfocusable, reversed].map(&mut order_with);
    let served = (Some(dialog.id()), vec![main, dialog.id(), keys, chooser]);
    let passed_over = (Some(main), vec![main, keys, chooser, dialog.id()]);
    assert_eq!(seen, [served.clone(), served, passed_over.clone(), passed_over]);
}

// WM-30, WM-31
#[test]
fn the_adjust_mode_decides_what_shrinks() {
    let desk = Desk::new();
    let keys = keyboard(&desk);
    assert_eq!(keys.frame.rect, Rect::new(0, 40, 100, 80));
    let bottoms = |mode, flags| {
        let mut params = desk.app().with_flags(flags);
        params.soft_input = SoftInputAdjust::from_android(mode);
        let frame = desk.lay_out(params).frame;
        [frame.rect.bottom, frame.content_insets.bottom, frame.visible_insets.bottom]
    };
    let activity = WindowFlags::LAYOUT_IN_SCREEN | WindowFlags::LAYOUT_INSET_DECOR;
    assert_eq!(
        [0x14, 0x20, 0, 0x30].map(|mode| bottoms(mode, activity)),
        [[80, 30, 35], [80, 0, 35], [80, 0, 35], [80, 0, 0]]
    );
    assert_eq!(bottoms(0x10, activity | WindowFlags::FULLSCREEN), [80, 0, 35]);
    assert_eq!(bottoms(0x10, WindowFlags::empty()), [50, 0, 5]);
    assert_eq!(bottoms(0x10, activity | WindowFlags::NOT_FOCUSABLE), [80, 0, 0], "it is above the keyboard");
}

// WM-30
#[test]
fn the_keyboard_docks_above_the_navigation_bar_and_takes_touches_only_where_it_is_seen() {
    let desk = Desk::new();
    let mut bar = WindowParams::new(WindowType::NAVIGATION_BAR).with_flags(WindowFlags::NOT_FOCUSABLE);
    bar.height = Extent::Pixels(10);
    desk.show(bar, RED);
    let (main, keys) = (desk.show(desk.app(), RED), keyboard(&desk));
    assert_eq!((keys.frame.rect, desk.info(&main).frame.rect.bottom), (Rect::new(0, 30, 100, 70), 40));
    desk.touch(MotionAction::Down, &[(1, 34)]);
    desk.touch(MotionAction::Down, &[(1, 35)]);
    assert_eq!((main.input().len(), keys.input()), (2, vec!["Down 1,5".into()]));
    desk.session.relayout(keys.id(), Size::default(), false).unwrap();
    assert_eq!(main.events(), ["Resized 100x70"]);
}
