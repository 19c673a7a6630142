//! Expected positions were recorded from Android 10.

use std::time::Duration;

use proptest::prelude::*;
use viewloom_graphics::motion::{Interpolator, OverScroller, Scroller};
use viewloom_graphics::{Point, Rect};

fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

#[test]
fn interpolators_follow_their_curves() {
    for (curve, t, expected) in [
        (Interpolator::Decelerate { factor: 0.7 }, 0.247, 0.327_777_6),
        (Interpolator::Accelerate { factor: 1.0 }, 0.5, 0.25),
        (Interpolator::Overshoot { tension: 2.0 }, 0.5, 1.125),
        (Interpolator::FAST_OUT_SLOW_IN, 0.35, 0.5),
        (Interpolator::ViscousFluid, 1.0, 1.0),
        (Interpolator::Bounce, 1.0, 1.000_05),
    ] {
        assert!((curve.interpolate(t) - expected).abs() < 1e-4, "{curve:?}");
    }
}

#[test]
fn a_scroller_glides_to_a_stop() {
    let mut scroller = Scroller::new(1.0);
    scroller.fling(Point::new(0, 1056), Point::new(0, -765), Rect::new(0, 0, 0, 12_281), ms(1000));
    for (time, y) in [(16, 1044), (83, 1000), (218, 953), (340, 938), (694, 934)] {
        assert!(scroller.compute_scroll_offset(ms(1000 + time)));
        assert_eq!(scroller.position().y, y);
    }
    assert!(!scroller.compute_scroll_offset(ms(1700)));
}

#[test]
fn an_over_scroller_passes_an_edge_and_springs_back() {
    let mut scroller = OverScroller::new(0.75);
    let (start, limits) = (Point::new(5302, 671), Rect::new(0, 0, 5961, 16_967));
    scroller.fling(start, Point::new(-2107, -3291), limits, Point::new(40, 150), ms(0));
    assert_eq!(scroller.final_position(), Point::new(4427, 0));
    for (time, x, y) in [
        (80, 5137, 411),
        (233, 4874, -44),
        (309, 4777, -150),
        (495, 4610, -81),
        (748, 4488, 0),
        (1290, 4427, 0),
    ] {
        assert!(scroller.compute_scroll_offset(ms(time)));
        assert_eq!(scroller.position(), Point::new(x, y));
    }
    assert!(scroller.is_finished());
}

proptest! {
    #![proptest_config(crate::config(300))]

    #[test]
    fn any_fling_comes_to_rest_within_its_limits(
        [start, velocity, a, b, over] in prop::array::uniform5(prop_oneof![-3000..3000, any::<i32>(), Just(i32::MIN), Just(0)]),
    ) {
        let mut scroller = OverScroller::new(1.0);
        let limits = Rect::new(0, i32::min(a, b), 0, i32::max(a, b));
        scroller.fling(Point::new(0, start), Point::new(0, velocity), limits, Point::new(0, over), ms(5));
        for step in 0..50 {
            scroller.compute_scroll_offset(ms(1 << step));
        }
        prop_assert!(scroller.is_finished() && (limits.top..=limits.bottom).contains(&scroller.position().y), "{:?}", scroller);
    }
}
