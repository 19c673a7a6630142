//! The screen on which the user touches five targets.

use std::sync::{Arc, mpsc};
use std::time::Duration;

use viewloom_activity::{Error, Result};
use viewloom_graphics::{
    Canvas, Color, LineOptions, Paint, PointF, Rect, Size, TextAlign, TextLayout, TextStyle,
};
use viewloom_input::{Calibration, InputEvent, KeyAction, KeyCode, MotionAction, Rotation, Source};
use viewloom_wm::{
    Permissions, WindowChannel, WindowEvent, WindowFlags, WindowManager, WindowParams, WindowServer,
    WindowType,
};

/// As shares of the picture.
const TARGETS: [[f32; 2]; 5] = [[0.12, 0.12], [0.88, 0.12], [0.88, 0.88], [0.12, 0.88], [0.5, 0.5]];
/// How far a touch may lie from where the others say that it should, as a share of the panel.
const TOLERANCE: f32 = 0.04;
/// With nobody there, the app starts as it is.
const PATIENCE: Duration = Duration::from_secs(60);
/// While measuring, touches are drawn in towards the middle by this much, so that those outside a wrongly declared
/// range are not stopped at the screen's edge.
const SHRINK: f32 = 0.25;
const MARGIN: f32 = (1.0 - SHRINK) / 2.0;

/// Covers the screen and asks for five touches, again until they agree. The result is in use when this returns.
///
/// It gives `None`, and leaves the calibration as it was, after Escape or Back, or a minute with no input. It
/// blocks, so call it before the app starts or on a thread of its own.
pub fn calibrate(server: &WindowServer) -> Result<Option<Calibration>> {
    let (earlier, _awake) = (server.calibration(), server.wake_lock());
    server.set_calibration(Calibration::new([SHRINK, 0.0, MARGIN, 0.0, SHRINK, MARGIN]).unwrap_or_default());
    let measured = measure(server);
    server.set_calibration(measured.as_ref().ok().copied().flatten().unwrap_or(earlier));
    measured
}

fn measure(server: &WindowServer) -> Result<Option<Calibration>> {
    let (wake, woken) = mpsc::channel();
    let window = WindowChannel::new(Arc::new(move || _ = wake.send(())));
    let session = server.open_session(Permissions::INTERNAL_SYSTEM_WINDOW);
    let mut params = WindowParams::new(WindowType::BOOT_PROGRESS).with_flags(WindowFlags::LAYOUT_IN_SCREEN);
    params.title = "Calibration".into();
    session.add(&window, &params)?;
    let (mut pairs, mut samples, mut hint) = (Vec::new(), Vec::new(), "Touch the middle of each target");
    loop {
        let (display, layout) = (server.display(), session.relayout(window.id(), Size::default(), true)?);
        let (size, density) = (display.size, display.dpi as f32 / 160.0);
        let surface = layout.surface.ok_or_else(|| Error::msg("the calibration screen cannot be shown"))?;
        surface.draw(&Rect::from_size(size).into(), |canvas, _| draw(canvas, pairs.len(), hint, density))?;
        let touched = loop {
            let Some(event) = window.receive() else {
                if woken.recv_timeout(PATIENCE).is_err() {
                    return Ok(None);
                }
                continue;
            };
            let WindowEvent::Input(input) = event else { continue };
            match input.event() {
                InputEvent::Key(key)
                    if key.action() == KeyAction::Up
                        && matches!(key.code(), KeyCode::Escape | KeyCode::Back) =>
                {
                    return Ok(None);
                }
                InputEvent::Motion(touch) if touch.source() != Source::Mouse => {
                    if touch.action() == MotionAction::Down {
                        samples.clear();
                    }
                    samples.push([touch.x() / size.width as f32, touch.y() / size.height as f32]);
                    if touch.action() == MotionAction::Up {
                        break median(&mut samples);
                    }
                }
                _ => {}
            }
        };
        let reported = on_panel(touched, display.rotation).map(|share| (share - MARGIN) / SHRINK);
        pairs.push((reported, on_panel(TARGETS[pairs.len()], display.rotation)));
        if pairs.len() == TARGETS.len() {
            if let Some(calibration) = Calibration::fit(&pairs, TOLERANCE) {
                return Ok(Some(calibration));
            }
            pairs.clear();
            hint = "Those touches did not agree. Please try again";
        }
    }
}

fn median(samples: &mut [[f32; 2]]) -> [f32; 2] {
    [0, 1].map(|axis| {
        samples.select_nth_unstable_by(samples.len() / 2, |a, b| a[axis].total_cmp(&b[axis])).1[axis]
    })
}

fn on_panel([x, y]: [f32; 2], rotation: Rotation) -> [f32; 2] {
    [[x, y], [1.0 - y, x], [1.0 - x, 1.0 - y], [y, 1.0 - x]][usize::from(rotation.quarter_turns())]
}

fn draw(canvas: &mut Canvas<'_>, step: usize, hint: &str, density: f32) {
    let (size, accent) = (canvas.size(), Color::from_argb(0xff_8a_b4_f8));
    let place = |[x, y]: [f32; 2]| PointF::new(x * size.width as f32, y * size.height as f32);
    canvas.clear(Color::from_argb(0xff_16_18_1d));
    for done in &TARGETS[..step] {
        canvas.draw_circle(place(*done), 4.0 * density, &Paint::fill(accent.with_alpha(110)));
    }
    let (center, arm, line) =
        (place(TARGETS[step]), 22.0 * density, Paint::stroke(Color::WHITE, 2.0 * density));
    canvas.draw_circle(center, 14.0 * density, &Paint::stroke(accent, 3.0 * density));
    canvas.draw_line(PointF::new(center.x - arm, center.y), PointF::new(center.x + arm, center.y), &line);
    canvas.draw_line(PointF::new(center.x, center.y - arm), PointF::new(center.x, center.y + arm), &line);
    let mut options = LineOptions::default();
    (options.width, options.align) = (size.width * 3 / 4, TextAlign::Center);
    let mut text = TextLayout::default();
    text.set_text(&format!("{hint}\n{} of {}", step + 1, TARGETS.len()), &TextStyle::new(16.0 * density));
    text.break_lines(&options);
    canvas.draw_text_layout(&text, size.width / 8, size.height * 3 / 10 - text.height() / 2, Color::WHITE);
}
