//! A desktop window as the display, with its mouse and keyboard decoded like a board's.

use viewloom_graphics::Size;
use viewloom_input::evdev::codes::*;
use viewloom_input::evdev::{Decoder, DeviceInfo, Record};
use viewloom_input::{InputEvent, KeyCode, Modifiers};
use viewloom_ui_sys::{DesktopEvent, DesktopWindow, monotonic_now};

use super::{DisplayInfo, DisplayOptions, DisplaySpec, Opened, Output};
use crate::SystemEvent;
use crate::dispatch::DeviceId;
use crate::server::Inlet;

const KEY_ESC: u16 = 1;

pub(super) fn open(size: Size, options: &DisplayOptions, inlet: Inlet) -> Opened {
    let info = DisplayInfo::new(DisplaySpec::Desktop(size), size, options)?;
    let mouse = DeviceInfo::default().with_keys([BTN_LEFT]).with_axis(ABS_X, 0, size.width - 1).with_axis(
        ABS_Y,
        0,
        size.height - 1,
    );
    let layout = options.key_layout.clone().unwrap_or_default().with_key(KEY_ESC, KeyCode::Back);
    let mut decoder = Decoder::new(&mouse, info.viewport()).with_key_layout(layout);
    let device = DeviceId::unique();
    let title = options.title.as_deref().unwrap_or("viewloom");
    let window =
        DesktopWindow::open(title, (size.width.unsigned_abs(), size.height.unsigned_abs()), move |event| {
            if event == DesktopEvent::CloseRequested {
                inlet.report(SystemEvent::CloseRequested);
            }
            inlet.align(&mut decoder);
            decode(&mut decoder, event, |event| inlet.send(device, event));
        })?;
    Ok((info, Output::Desktop(Box::new(window))))
}

fn decode(decoder: &mut Decoder, event: DesktopEvent, mut emit: impl FnMut(InputEvent)) {
    let time = monotonic_now();
    let (changes, typed): (&[_], _) = match event {
        DesktopEvent::MouseMoved(x, y) => (&[(EV_ABS, ABS_X, x), (EV_ABS, ABS_Y, y)], None),
        DesktopEvent::MouseButton(pressed) => (&[(EV_KEY, BTN_LEFT, pressed.into())], None),
        DesktopEvent::Wheel(right, away) => (&[(EV_REL, REL_HWHEEL, right), (EV_REL, REL_WHEEL, away)], None),
        DesktopEvent::Key { scan_code, pressed, character } => {
            (&[(EV_KEY, scan_code, pressed.into())], character)
        }
        _ => return decoder.cancel(time, emit),
    };
    for &(kind, code, value) in changes.iter().chain(&[(EV_SYN, SYN_REPORT, 0)]) {
        decoder.decode(Record { time, kind, code, value }, |event| match event {
            // The desktop knows the user's keyboard layout. A shortcut types nothing there either.
            InputEvent::Key(key) => {
                emit(key.with_character(typed.filter(|_| !is_shortcut(key.modifiers()))).into())
            }
            motion => emit(motion),
        });
    }
}

/// Alt is not among these, since AltGr types characters.
fn is_shortcut(modifiers: Modifiers) -> bool {
    modifiers.intersects(Modifiers::CTRL | Modifiers::META)
}
