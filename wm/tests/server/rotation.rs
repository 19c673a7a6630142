//! Turning the display while it runs.

use ScreenOrientation::*;
use viewloom_input::Rotation::{self, Deg0, Deg90, Deg180, Deg270};

use super::*;

const ALL: Rect = Rect::new(0, 0, 100, 100);

fn rotation(desk: &Desk) -> Rotation {
    desk.server.display().rotation
}

// WM-57
#[test]
fn each_orientation_weighs_the_sensor_and_the_user() {
    let desk = Desk::new();
    desk.server.set_user_rotation(Deg90);
    let under = |orientation| {
        desk.server.set_activity_orientation(desk.activity, orientation);
        rotation(&desk)
    };
    assert_eq!([Unspecified, Portrait, Sensor, Landscape].map(under), [Deg90, Deg270, Deg270, Deg0]);
    desk.server.set_sensor_rotation(Some(Deg180));
    assert_eq!([User, NoSensor, Locked, Sensor].map(under), [Deg180, Deg0, Deg0, Deg180]);
    assert_eq!([SensorPortrait, SensorLandscape, ReversePortrait].map(under), [Deg270, Deg180, Deg90]);
    desk.server.set_auto_rotate(false);
    assert_eq!([Sensor, Unspecified, User, ReverseLandscape].map(under), [Deg180, Deg90, Deg90, Deg180]);
    assert_eq!(
        [-1, 0, 1, 3].map(ScreenOrientation::from_android),
        [Unspecified, Landscape, Portrait, Behind]
    );
}

// WM-56, WM-57
#[test]
fn a_system_window_outranks_the_top_activity_which_may_defer() {
    let desk = Desk::new();
    desk.server.set_activity_orientation(desk.activity, Portrait);
    let top = desk.server.add_activity();
    desk.server.set_activity_visible(desk.activity, false);
    assert_eq!(rotation(&desk), Deg0);
    desk.server.set_activity_orientation(top, Behind);
    assert_eq!(rotation(&desk), Deg270);
    let mut alert = WindowParams::new(WindowType::SYSTEM_ALERT);
    alert.orientation = Landscape;
    let alert = desk.lay_out(alert);
    assert_eq!(rotation(&desk), Deg0);
    desk.session.relayout(alert.id(), Size::default(), false).unwrap();
    assert_eq!(rotation(&desk), Deg270);
}

// WM-36, WM-58, WM-59
#[test]
fn picture_and_input_are_frozen_until_windows_have_redrawn() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    main.fill(Rect::new(0, 0, 1, 1), BLUE);
    let mut corner = desk.app().with_flags(WindowFlags::NOT_FOCUSABLE);
    (corner.width, corner.height, corner.gravity) =
        (Extent::WrapContent, Extent::Pixels(5), Gravity::BOTTOM | Gravity::RIGHT);
    let corner = desk.show(corner, Color::WHITE);
    desk.touch(MotionAction::Down, &[(5, 5)]);
    main.events();

    desk.server.set_user_rotation(Deg90);
    assert_eq!(*desk.system_events.lock().unwrap(), [SystemEvent::DisplayChanged(DisplayId::default())]);
    assert_eq!(
        (desk.server.display().size, desk.info(&corner).frame.room),
        (Size::new(80, 100), Some(Size::new(80, 5)))
    );
    desk.touch(MotionAction::Down, &[(5, 90)]);
    assert_eq!(main.events(), ["Resized 80x100", "Cancel 5,5"]);
    // The panel's top left corner is now the picture's bottom left.
    assert_eq!([desk.pixel(0, 99), desk.pixel(79, 0), desk.pixel(79, 99)], [BLUE, Color::WHITE, RED]);

    main.fill(ALL, BLUE);
    assert_eq!([desk.pixel(79, 0), desk.pixel(79, 99)], [BLUE, Color::WHITE]);
    assert_eq!((main.input(), desk.server.is_animating()), (vec!["Down 5,90".into()], false));

    desk.server.set_user_rotation(Deg270);
    assert_eq!((main.events(), desk.server.is_animating()), (vec!["Cancel 5,90".into()], false));
}

// WM-17, WM-58
#[test]
fn a_frozen_display_plays_no_animation_and_thaws_after_two_seconds() {
    let desk = Desk::animated();
    desk.show(desk.app().with_flags(WindowFlags::SECURE), RED);
    let mut dialog = desk.app();
    dialog.animations.exit = Some(linear(Tween::alpha(1.0, 1.0)));
    let dialog = desk.show(dialog, BLUE);
    desk.server.set_user_rotation(Deg90);
    desk.at(1990).session.remove(dialog.id());
    assert_eq!((desk.server.next_timer(), desk.pixel(0, 0)), (Some(millis(2000)), Color::BLACK));
    assert_eq!(desk.server.with_pixels(|bytes| bytes[..3].to_vec()), Ok(vec![0xff, 0, 0]));
    assert_eq!(desk.at(2000).server.with_pixels(|bytes| bytes[..3].to_vec()), Ok(vec![0, 0, 0xff]));
    assert_eq!(desk.server.next_timer(), None);
}

#[test]
fn a_starting_window_is_redrawn_for_the_new_size() {
    let desk = Desk::new();
    desk.server.show_starting_window(desk.activity, StartingWindow::default()).unwrap();
    desk.server.set_activity_orientation(desk.activity, Portrait);
    assert_eq!((desk.server.is_animating(), desk.pixel(79, 99)), (false, Color::WHITE));
}
