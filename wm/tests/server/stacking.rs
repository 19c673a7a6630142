//! Z-order and focus.

use super::*;

/// Adds windows of these types in the order given, and returns their positions in that list from bottom to top.
fn stacked(desk: &Desk, token: Token, types: &[u16]) -> Vec<usize> {
    let add = |&number: &u16| desk.lay_out(WindowParams::new(WindowType(number)).with_token(token)).id();
    let added: Vec<_> = types.iter().map(add).collect();
    desk.ids().iter().filter_map(|id| added.iter().position(|known| known == id)).collect()
}

// WM-11, WM-12, WIN-2
#[test]
fn layers_outrank_the_order_of_adding() {
    let desk = Desk::new();
    assert_eq!(
        stacked(&desk, desk.activity, &[2018, 2019, 2000, 2038, 2038, 2008, 2]),
        [6, 5, 3, 4, 2, 1, 0]
    );
}

// WM-13, WIN-3
#[test]
fn application_windows_are_grouped_by_activity() {
    let desk = Desk::new();
    let second = desk.server.add_activity();
    let upper = desk.lay_out(WindowParams::default().with_token(second));
    assert_eq!(stacked(&desk, desk.activity, &[3, 2, 2, 1]), [3, 1, 2, 0]);
    assert_eq!(desk.ids()[4], upper.id());
    desk.server.move_activities_to_top(&[desk.activity]);
    assert_eq!(desk.ids()[0], upper.id());
}

// WM-14, WIN-4
#[test]
fn sub_windows_surround_their_parent_and_hide_with_it() {
    let desk = Desk::new();
    let parent = desk.show(desk.app(), RED);
    let dialog = desk.lay_out(desk.app());
    let order = stacked(&desk, parent.id().into(), &[1005, 1002, 1000, 1003, 1004, 1001, 1001]);
    assert_eq!(order, [6, 5, 4, 2, 3, 1, 0]);
    assert_eq!((desk.ids()[3], desk.ids()[8]), (parent.id(), dialog.id()));
    desk.show(WindowParams::new(WindowType::APPLICATION_PANEL).with_token(parent.id()), BLUE);
    assert_eq!(desk.pixel(0, 0), BLUE);
    desk.session.relayout(parent.id(), Size::default(), false).unwrap();
    assert_eq!(desk.pixel(0, 0), Color::BLACK);
}

// WM-10, WM-32, WM-33, WIN-14
#[test]
fn focus_goes_to_the_topmost_eligible_window_and_each_side_hears_once() {
    let desk = Desk::new();
    let main = desk.lay_out(desk.app());
    desk.lay_out(WindowParams::new(WindowType::SYSTEM_OVERLAY));
    let mut dialog = desk.lay_out(desk.app());
    desk.update(&mut dialog, |params| params.flags |= WindowFlags::NOT_FOCUSABLE);
    assert_eq!(main.events(), ["Focus(true)", "Focus(false)", "Focus(true)"]);
    assert_eq!(dialog.events(), ["Focus(true)", "Focus(false)"]);

    let starting_up = desk.server.add_activity();
    desk.server.set_focused_activity(Some(starting_up));
    assert_eq!(desk.focus(), None);
    desk.server.remove_token(starting_up);
    assert_eq!(desk.focus(), Some(main.id()));
    desk.session.relayout(main.id(), Size::default(), false).unwrap();
    assert_eq!(desk.focus(), None);
}

// WM-62
#[test]
fn a_policy_can_reorder_layers() {
    struct OverlaysAtTheBottom;
    impl WindowPolicy for OverlaysAtTheBottom {
        fn layer(&self, window_type: WindowType) -> u8 {
            if window_type == WindowType::APPLICATION_OVERLAY { 0 } else { DefaultPolicy.layer(window_type) }
        }
    }
    let desk = Desk::with_policy(OverlaysAtTheBottom);
    assert_eq!(stacked(&desk, desk.activity, &[2, 2038]), [1, 0]);
}
