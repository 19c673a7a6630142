//! Window animations and the dim.

use viewloom_graphics::motion::Length;

use super::*;

const BOX: Rect = Rect::new(40, 30, 60, 50);

fn fading(params: WindowParams) -> WindowParams {
    animated(params, WindowAnimations::new(linear(Tween::alpha(0.0, 1.0)), linear(Tween::alpha(1.0, 0.0))))
}

fn animated(mut params: WindowParams, animations: WindowAnimations) -> WindowParams {
    params.animations = animations;
    params
}

/// How white the middle of the screen is at each of these times, in fifths.
fn fifths<const N: usize>(desk: &Desk, times: [u64; N]) -> [u8; N] {
    times.map(|time| (f32::from(desk.at(time).pixel(50, 40).green()) / 51.0).round() as u8)
}

// WM-17, WM-53, WM-54, WM-55
#[test]
fn a_window_fades_in_and_its_picture_fades_out_after_it_has_gone() {
    let desk = Desk::animated();
    let main = desk.show(desk.app(), RED);
    let dialog = desk.show(fading(placed(desk.app(), BOX)), Color::WHITE);
    assert_eq!(desk.server.next_timer(), Some(desk.server.display().refresh_interval));
    assert_eq!(fifths(&desk, [0, 20, 80, 100]), [0, 1, 4, 5]);
    assert_eq!((desk.server.next_timer(), desk.server.is_animating()), (None, false));

    desk.at(1000).session.remove(dialog.id());
    assert_eq!((desk.ids(), desk.focus()), (vec![main.id()], Some(main.id())));
    assert_eq!(dialog.events(), ["Removed"]);
    assert_eq!(dialog.surface.draw(&SCREEN.into(), |_, _| {}), Err(SurfaceError::Lost));
    desk.touch(MotionAction::Down, &[(50, 40)]);
    assert_eq!(main.input(), ["Down 50,40"]);
    assert_eq!(fifths(&desk, [1000, 1040, 1100]), [5, 3, 0]);
    assert_eq!(desk.server.next_timer(), None);
}

// WM-22, WM-53
#[test]
fn hiding_and_showing_have_their_own_animations() {
    let desk = Desk::animated();
    let mut animations = WindowAnimations::default();
    animations.hide = Some(linear(Tween::alpha(0.6, 0.0)));
    animations.show = Some(linear(Tween::alpha(0.2, 1.0)));
    let mut pane = desk.show(animated(desk.app(), animations), Color::WHITE);
    assert_eq!(fifths(&desk, [0]), [5]);
    desk.session.relayout(pane.id(), Size::default(), false).unwrap();
    assert_eq!(fifths(&desk, [0, 100]), [3, 0]);
    pane.surface = desk.session.relayout(pane.id(), Size::default(), true).unwrap().surface.unwrap();
    pane.fill(SCREEN, Color::WHITE);
    assert_eq!(fifths(&desk, [100, 200]), [1, 5]);
}

// WM-29, WM-53
#[test]
fn a_bar_that_the_policy_hides_slides_away() {
    let desk = Desk::animated();
    let up = [Length::ZERO, Length::OfSelf(-1.0)];
    let mut bar = placed(WindowParams::new(WindowType::STATUS_BAR), Rect::new(0, 0, 100, 10));
    bar.animations.hide = Some(linear(Tween::translate([Length::ZERO; 2], up)));
    desk.show(bar, BLUE);
    desk.show(desk.app().with_flags(WindowFlags::FULLSCREEN), RED);
    assert_eq!([desk.at(50).pixel(0, 4), desk.pixel(0, 5), desk.at(100).pixel(0, 0)], [BLUE, RED, RED]);
}

#[test]
fn an_exit_starts_from_where_the_entrance_had_got_to() {
    let desk = Desk::animated();
    let pane = desk.show(fading(desk.app()), Color::WHITE);
    desk.at(40).session.remove(pane.id());
    assert_eq!(fifths(&desk, [40, 90]), [2, 1]);
}

// WM-35, WM-54
#[test]
fn a_sub_window_moves_with_its_parent_and_touches_ignore_both() {
    let desk = Desk::animated();
    let slide = linear(Tween::translate([Length::OfParent(-0.2), Length::ZERO], [Length::ZERO; 2]));
    let grow = linear(Tween::scale([1.0; 2], [3.0; 2], [Length::CENTER; 2]));
    let parent = desk.show(animated(placed(desk.app(), BOX), WindowAnimations::new(slide, grow)), RED);
    let child = WindowParams::new(WindowType::APPLICATION_PANEL).with_token(parent.id());
    desk.show(fading(placed(child, Rect::new(0, 0, 5, 5))).with_flags(WindowFlags::NOT_FOCUSABLE), BLUE);
    assert_eq!([desk.at(50).pixel(49, 40), desk.pixel(50, 40)], [RED, Color::BLACK]);
    assert_eq!(desk.pixel(30, 30), Color::rgb(0x7f0080));
    desk.touch(MotionAction::Down, &[(55, 40)]);
    assert_eq!(parent.input(), ["Down 15,10"]);

    desk.at(100).session.remove(parent.id());
    assert_eq!(
        [desk.at(150).pixel(32, 22), desk.pixel(68, 58), desk.pixel(72, 58)],
        [BLUE, RED, Color::BLACK]
    );
    assert_eq!(desk.at(200).pixel(32, 22), Color::BLACK);
}

// WM-55
#[test]
fn lengths_are_capped_and_scaled() {
    let desk = Desk::animated();
    desk.server.set_animation_scales(2.0, 1.0);
    let endless = linear(Tween::alpha(0.0, 1.0)).with_repeat(u32::MAX, false);
    let pane = desk.show(animated(desk.app(), WindowAnimations::new(endless.clone(), endless)), Color::WHITE);
    assert_eq!(fifths(&desk, [40, 19_840, 20_000]), [1, 1, 5]);
    for off in [0.0, -1.0, f32::NAN] {
        desk.server.set_animation_scales(off, 1.0);
        desk.session.remove(pane.id());
        assert!(!desk.server.is_animating());
    }
}

// WM-50
#[test]
fn the_dim_fades_with_its_window_or_else_in_200_ms() {
    let desk = Desk::animated();
    desk.show(desk.app(), Color::WHITE);
    let dimming = placed(desk.app(), Rect::new(0, 0, 5, 5)).with_flags(WindowFlags::DIM_BEHIND);
    let plain = desk.show(dimming.clone(), RED);
    assert_eq!(fifths(&desk, [0, 80, 200]), [5, 3, 0]);
    desk.session.remove(plain.id());
    assert_eq!(fifths(&desk, [240, 400]), [1, 5]);
    let faded = desk.show(fading(dimming), RED);
    assert_eq!(fifths(&desk, [440, 500]), [3, 0]);
    desk.session.remove(faded.id());
    assert_eq!(fifths(&desk, [540, 600]), [2, 5]);
    assert_eq!(desk.server.next_timer(), None);
}

// WM-20
#[test]
fn a_dead_client_leaves_no_picture_and_a_leaving_toast_blocks_no_other() {
    let desk = Desk::animated();
    let toast =
        fading(WindowParams::new(WindowType::TOAST).with_token(desk.server.add_token(WindowType::TOAST)));
    let first = desk.show(toast.clone(), Color::WHITE);
    desk.at(100).session.remove(first.id());
    desk.show(toast, Color::WHITE);
    desk.session.close();
    assert_eq!((desk.pixel(0, 0), desk.server.next_timer()), (Color::BLACK, None));
}

#[test]
fn a_frame_of_an_animation_allocates_nothing_and_departures_do_not_pile_up() {
    let desk = Desk::animated();
    let dialog = fading(placed(desk.app(), BOX)).with_flags(WindowFlags::DIM_BEHIND);
    desk.show(dialog.clone(), Color::WHITE);
    desk.at(10);
    assert_eq!(allocation_counter::measure(|| _ = desk.at(20)).count_total, 0);

    let desk = Desk::animated();
    let dialog = fading(placed(desk.app(), Rect::new(0, 0, 2, 2)));
    let churn = || (0..100).for_each(|_| desk.session.remove(desk.show(dialog.clone(), RED).id()));
    churn();
    assert_eq!(allocation_counter::measure(churn).bytes_current, 0);
}

#[test]
fn absurd_poses_are_safe() {
    let desk = Desk::animated();
    for value in [f32::NAN, f32::INFINITY, 1e30, 1e5, 0.0, -1.0] {
        let tweens = [
            Tween::scale([value; 2], [1.0; 2], [Length::CENTER; 2]),
            Tween::translate([Length::Pixels(value); 2], [Length::ZERO; 2]),
            Tween::rotate(value, 0.0, [Length::OfSelf(value); 2]),
            Tween::alpha(value, 1.0),
        ];
        for tween in tweens.map(linear) {
            let pane = desk.show(animated(desk.app(), WindowAnimations::new(tween.clone(), tween)), RED);
            desk.session.remove(pane.id());
            desk.server.run_timers(desk.server.next_timer().unwrap() + millis(100));
            assert_eq!(desk.pixel(50, 40), Color::BLACK);
        }
    }
}

#[test]
fn animations_follow_a_given_clock_or_run_by_themselves() {
    let desk = Desk::animated();
    desk.server.set_clock(|| millis(7000));
    let pane = desk.show(fading(desk.app()), Color::WHITE);
    assert_eq!(fifths(&desk, [7020]), [1]);

    desk.server.run_in_real_time().unwrap();
    desk.session.remove(pane.id());
    let rested = (0..3000).any(|_| {
        std::thread::sleep(millis(10));
        !desk.server.is_animating()
    });
    assert_eq!((rested, desk.pixel(50, 40)), (true, Color::BLACK));
}
