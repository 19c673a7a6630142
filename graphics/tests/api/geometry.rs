use proptest::prelude::*;
use viewloom_graphics::*;

#[test]
fn gravity_places_stretches_clips_and_mirrors() {
    let container = Rect::new(10, 10, 110, 60);
    let place =
        |gravity: Gravity, width, direction| gravity.apply(Size::new(width, 11), container, direction);
    assert_eq!(place(Gravity::NONE, 21, LayoutDirection::Ltr), Rect::from_xywh(49, 29, 21, 11));
    assert_eq!(place(Gravity::START | Gravity::BOTTOM, 20, LayoutDirection::Rtl), Rect::new(90, 49, 110, 60));
    assert_eq!(
        place(Gravity::END | Gravity::FILL_VERTICAL, 20, LayoutDirection::Rtl),
        Rect::new(10, 10, 30, 60)
    );
    let clipped = Gravity::RIGHT | Gravity::TOP | Gravity::CLIP_HORIZONTAL;
    assert_eq!(place(clipped, 500, LayoutDirection::Ltr), Rect::new(10, 10, 110, 21));
    assert_eq!((Gravity::END | Gravity::TOP).horizontal(), Gravity::END);
}

#[test]
fn matrices_compose_in_order_and_invert() {
    let matrix = Matrix::translate(3.0, 0.0).then(Matrix::rotate(-270.0)).then(Matrix::scale(1.0, 2.0));
    assert_eq!(matrix.map_point(PointF::new(1.0, 5.0)), PointF::new(-5.0, 8.0));
    assert!(matrix.then(matrix.invert().unwrap()).is_identity());
    assert_eq!(Matrix::scale(0.0, 1.0).invert(), None);
}

#[test]
fn rectangles_saturate() {
    let all = Rect::new(i32::MIN, i32::MIN, i32::MAX, i32::MAX);
    assert_eq!((all.width(), all.offset(5, -5).size().height), (i32::MAX, i32::MAX));
    let mut damage = Damage::from(Rect::new(0, 0, 1, 1));
    damage.add(all);
    assert_eq!(damage.rects(), [all]);
}

#[test]
fn distant_damage_stays_apart() {
    let mut damage = Damage::default();
    damage.extend([Rect::new(0, 0, 50, 50), Rect::new(500, 300, 550, 350), Rect::new(50, 0, 90, 50)]);
    assert_eq!(damage.rects(), [Rect::new(500, 300, 550, 350), Rect::new(0, 0, 90, 50)]);
    damage.clip(Rect::new(10, 10, 400, 400));
    assert_eq!(damage.rects(), [Rect::new(10, 10, 90, 50)]);
}

proptest! {
    #![proptest_config(crate::config(200))]

    #[test]
    fn damage_is_disjoint_and_covers_what_was_added(added in prop::collection::vec((0..800, 0..480, 1..40, 1..40), 1..60)) {
        let added: Vec<_> = added.into_iter().map(|(x, y, width, height)| Rect::from_xywh(x, y, width, height)).collect();
        let mut damage = Damage::default();
        damage.extend(added.iter().copied());
        let rects = damage.rects();
        prop_assert!(rects.iter().all(|a| rects.iter().filter(|b| a.intersects(**b)).count() == 1));
        prop_assert!(added.iter().all(|&rect| rects.iter().map(|known| known.intersect(rect).area()).sum::<u64>() == rect.area()));
    }
}
