//! A translucent status card over a picture, made with the window manager and the renderer alone: no views, no
//! resources and no activity. The compositor slides the card in and blends it; this program only draws its face.
//!
//! `overlay` runs until it is closed. `overlay FILE.png` saves what it shows, and ends.

mod art;
mod status;

use std::error::Error;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use viewloom_graphics::motion::{Interpolator, Length, Tween};
use viewloom_graphics::{Damage, Gravity, Rect, Size};
use viewloom_wm::{
    DisplayOptions, Extent, Permissions, Session, Surface, SystemEvent, WindowChannel, WindowFlags,
    WindowManager, WindowParams, WindowServer, WindowType, on_termination,
};

use status::Status;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let server = WindowServer::open(&DisplayOptions::default().with_env()?)?;
    server.run_in_real_time()?;
    let session = server.open_session(Permissions::SYSTEM_ALERT_WINDOW);

    let backdrop = open(&session, WindowParams::default().with_token(server.add_activity()))?;
    backdrop.draw(&Damage::default(), |canvas, _| art::landscape(canvas))?;

    let scale = (server.display().size.width as f32 / 800.0).max(0.6);
    let size = Size::new((art::CARD.width as f32 * scale) as i32, (art::CARD.height as f32 * scale) as i32);
    let card = open(&session, card_params(size))?;
    let draw_card =
        || card.draw(&Rect::from_size(size).into(), |canvas, _| art::card(canvas, scale, &Status::read()));
    draw_card()?;

    if let Some(path) = std::env::args_os().nth(1) {
        while server.is_animating() {
            std::thread::sleep(Duration::from_millis(20));
        }
        return Ok(std::fs::write(path, server.screenshot()?.encode_png()?)?);
    }
    let (close, closed) = mpsc::channel();
    let terminate = close.clone();
    on_termination(move || _ = terminate.send(()))?;
    server.set_listener(move |event| _ = (event == SystemEvent::CloseRequested).then(|| close.send(())));
    while closed.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
        draw_card()?;
    }
    Ok(())
}

fn card_params(size: Size) -> WindowParams {
    let slide = Tween::translate([Length::OfSelf(0.5), Length::ZERO], [Length::ZERO; 2]);
    let enter = Tween::set([slide, Tween::alpha(0.0, 1.0)])
        .with_duration(Duration::from_millis(400))
        .with_interpolator(Interpolator::FAST_OUT_SLOW_IN);
    let mut params = WindowParams::new(WindowType::APPLICATION_OVERLAY);
    (params.width, params.height) = (Extent::Pixels(size.width), Extent::Pixels(size.height));
    (params.gravity, params.x, params.y) = (Gravity::TOP | Gravity::RIGHT, 20, 20);
    params.translucent = true;
    params.animations.enter = Some(enter);
    params
}

/// Adds a window that takes no input, so its channel need not be read.
fn open(session: &Session, params: WindowParams) -> Result<Surface> {
    let channel = WindowChannel::new(Arc::new(|| {}));
    session.add(&channel, &params.with_flags(WindowFlags::NOT_FOCUSABLE | WindowFlags::NOT_TOUCHABLE))?;
    Ok(session.relayout(channel.id(), Size::default(), true)?.surface.ok_or("the window has no surface")?)
}
