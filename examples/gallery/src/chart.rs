//! A dialog with a chart that another thread draws, without the UI thread's help.

use std::time::{Duration, Instant};

use viewloom::android;
use viewloom::graphics::{Canvas, Damage, Join, Paint, Path, Rect};
use viewloom::prelude::*;
use viewloom::wm::{MAX_WINDOW_SIDE, Surface};

use crate::R;
use crate::gallery::Gallery;

pub(crate) fn show(cx: &mut Cx<Gallery>) -> Result<()> {
    let (alert, ui) = AlertDialog::new(cx).title(R::string::drawn_by_thread).layout(cx, R::layout::chart)?;
    cx.edit(ui.chart).set_on_top(true);
    cx.on_event(ui.chart, |_, _, event: &SurfaceEvent| {
        if let SurfaceEvent::Created(surface) = event.clone() {
            std::thread::spawn(move || animate(&surface));
        }
    });
    alert.positive(android::string::ok, |_, _| {}).show(cx);
    Ok(())
}

/// Returns when the dialog has closed, and the surface with it.
fn animate(surface: &Surface) {
    let (start, all) = (Instant::now(), Damage::from(Rect::new(0, 0, MAX_WINDOW_SIDE, MAX_WINDOW_SIDE)));
    while surface.draw(&all, |canvas, _| draw_wave(canvas, start.elapsed().as_secs_f32())).is_ok() {
        std::thread::sleep(Duration::from_millis(33));
    }
}

fn draw_wave(canvas: &mut Canvas<'_>, seconds: f32) {
    let size = canvas.size();
    let level = |x: f32| {
        size.height as f32
            * (0.5 + 0.22 * (x / 31.0 + seconds * 3.0).sin() + 0.14 * (x / 13.0 + seconds).sin())
    };
    let mut wave = Path::default();
    wave.move_to(0.0, level(0.0));
    for x in (3..size.width + 3).step_by(3) {
        wave.line_to(x as f32, level(x as f32));
    }
    canvas.clear(Color::rgb(0x10_1820));
    canvas.draw_path(&wave, &Paint::stroke(Color::rgb(0x5e_d9c9), 2.5).with_join(Join::Round));
}
