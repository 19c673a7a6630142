//! A surface that another thread fills.

use viewloom_graphics::Rect;
use viewloom_view::{FrameLayout, PlainView, Visibility};
use viewloom_window::{SurfaceEvent, SurfaceView};

use super::*;

/// A red window, with a surface view of 40 by 40 in a group of that size. The owner notes its events.
fn scene() -> (Stage<Vec<String>>, Handle, Handle<SurfaceView>) {
    let mut stage = Stage::<Vec<String>>::new();
    let root = stage.add::<FrameLayout>(None, RED, LayoutParams::wrap_content()).any();
    let group = stage.add::<FrameLayout>(Some(root), RED, LayoutParams::new(40, 40)).any();
    let view = stage.add::<SurfaceView>(Some(group), RED, LayoutParams::new(40, 40));
    stage.add::<PlainView>(Some(root), Color::WHITE, LayoutParams::new(5, 5));
    stage.change(|_, cx| {
        cx.on_event(view, |heard, _, event: &SurfaceEvent| {
            heard.push(match event {
                SurfaceEvent::Created(_) => "created".into(),
                SurfaceEvent::Changed(size) => format!("{}x{}", size.width, size.height),
                _ => "destroyed".into(),
            })
        })
    });
    stage.show(root, |_| ());
    (stage, group, view)
}

fn heard(stage: &mut Stage<Vec<String>>) -> Vec<String> {
    stage.draw();
    stage.change(|heard, _| std::mem::take(heard))
}

fn fill_from_a_thread(surface: Surface) -> Result<(), SurfaceError> {
    let fill = move || surface.draw(&Rect::new(0, 0, 99, 99).into(), |canvas, _| canvas.clear(BLUE));
    std::thread::spawn(fill).join().unwrap()
}

#[test]
fn another_threads_picture_shows_through_without_the_ui_thread() {
    let (mut stage, group, view) = scene();
    assert_eq!(
        (heard(&mut stage), stage.pixel(20, 20)),
        (vec!["created".into(), "40x40".into()], Color::BLACK)
    );
    fill_from_a_thread(stage.ui.get(view).surface().unwrap()).unwrap();
    assert_eq!([stage.pixel(2, 2), stage.pixel(39, 39), stage.pixel(40, 40)], [Color::WHITE, BLUE, RED]);
    assert_eq!(stage.windows.next_frame(&stage.ui), None);

    stage.change(|_, cx| cx.edit(group).scroll_to(-10, 0));
    assert_eq!([9, 10, 39, 40].map(|x| stage.pixel(x, 20)), [RED, BLUE, BLUE, RED]);
    assert!(heard(&mut stage).is_empty());
}

#[test]
fn on_top_and_at_a_fixed_size_it_is_stretched_over_everything() {
    let (mut stage, group, view) = scene();
    heard(&mut stage);
    stage.change(|_, cx| {
        cx.edit(view).set_on_top(true);
        cx.edit(view).set_fixed_size(Size::new(4, 4));
        cx.edit(group).scroll_to(-1, 0);
    });
    assert_eq!(heard(&mut stage), ["destroyed", "created", "4x4"]);
    fill_from_a_thread(stage.ui.get(view).surface().unwrap()).unwrap();
    assert_eq!([stage.pixel(2, 2), stage.pixel(39, 39), stage.pixel(40, 39)], [BLUE, BLUE, RED]);
}

#[test]
fn the_surface_goes_with_the_views_visibility_its_activitys_and_its_removal() {
    let (mut stage, group, view) = scene();
    let first = stage.ui.get(view).surface().unwrap();
    heard(&mut stage);
    stage.change(|_, cx| cx.edit(group).set_visibility(Visibility::Invisible));
    assert_eq!((heard(&mut stage), stage.pixel(20, 20)), (vec!["destroyed".into()], RED));
    assert_eq!(fill_from_a_thread(first), Err(SurfaceError::Lost));
    stage.change(|_, cx| cx.edit(group).set_visibility(Visibility::Visible));
    assert_eq!(heard(&mut stage), ["created", "40x40"]);

    [false, true].into_iter().for_each(|visible| stage.server.set_activity_visible(stage.activity, visible));
    assert_eq!(heard(&mut stage), ["destroyed", "created", "40x40"]);
    stage.change(|_, cx| cx.remove_view(group));
    assert_eq!(
        (heard(&mut stage), stage.pixel(20, 20), stage.server.windows().len()),
        (vec!["destroyed".into()], RED, 1)
    );
}
