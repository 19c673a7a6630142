//! A thermostat for five rooms. The measurements are made up.

mod dial;

use dial::{DEGREES, Turned};
use viewloom::prelude::*;

viewloom::include_resources!();

type Views = R::views::Thermostat;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Heat,
    Cool,
    Off,
}

struct Room {
    name: String,
    measured: f32,
    humidity: i32,
    target: f32,
    mode: Mode,
}

#[derive(Default)]
struct Thermostat {
    rooms: Vec<Room>,
    shown: usize,
    night: TimeOfDay,
}

impl Thermostat {
    fn show(&self, cx: &mut Cx<Self>, ui: Views) {
        let room = &self.rooms[self.shown];
        let (button, status) = match room.mode {
            Mode::Heat => {
                (ui.heat, if room.target > room.measured { R::string::heating } else { R::string::holding })
            }
            Mode::Cool => {
                (ui.cool, if room.target < room.measured { R::string::cooling } else { R::string::holding })
            }
            Mode::Off => (ui.off, R::string::switched_off),
        };
        cx.edit(button).set_checked(true);
        cx.edit(ui.title).set_text(&room.name);
        cx.edit(ui.status).set_text(status);
        cx.edit(ui.target).set_text(format_args!("{:.1}°", room.target));
        cx.edit(ui.target).set_enabled(room.mode != Mode::Off);
        cx.edit(ui.measured).set_text(format_args!("Now {:.1}°", room.measured));
        cx.edit(ui.humidity).set_text(format_args!("{} %", room.humidity));
        cx.edit(ui.damp).animate_progress(room.humidity);
        cx.edit(ui.night).set_text(self.night.to_string());
        let mut dial = cx.edit(ui.dial);
        (dial.target, dial.measured, dial.is_on) = (room.target, room.measured, room.mode != Mode::Off);
    }

    fn aim(&mut self, cx: &mut Cx<Self>, ui: Views, degrees: f32) {
        self.rooms[self.shown].target =
            ((degrees * 2.0).round() / 2.0).clamp(*DEGREES.start(), *DEGREES.end());
        self.show(cx, ui);
    }
}

impl Activity for Thermostat {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let readings =
            [(19.8, 46, 22.5), (21.2, 52, 21.0), (17.6, 49, 18.0), (23.1, 68, 23.0), (20.4, 41, 20.5)];
        let room = |(name, (measured, humidity, target))| Room {
            name,
            measured,
            humidity,
            target,
            mode: Mode::Heat,
        };
        self.rooms = cx
            .context()
            .resources()
            .string_array(R::array::rooms)?
            .into_iter()
            .zip(readings)
            .map(room)
            .collect();
        self.night = TimeOfDay::new(22, 30);

        let ui = cx.set_content_view(R::layout::thermostat)?;
        cx.set_list_items(
            ui.rooms,
            R::layout::room,
            |this| &this.rooms,
            |room, row, cx| {
                cx.edit(row.name).set_text(&room.name);
                cx.edit(row.now).set_text(format_args!("{:.1}°", room.measured));
            },
        );
        cx.edit(ui.rooms).set_item_checked(self.shown, true);
        cx.on_item_click(ui.rooms, move |this, cx, position| {
            this.shown = position;
            this.show(cx, ui);
        });
        cx.on_event(ui.dial, move |this, cx, turn: &Turned| this.aim(cx, ui, turn.0));
        for (button, step) in [(ui.cooler, -0.5), (ui.warmer, 0.5)] {
            cx.on_click(button, move |this, cx| this.aim(cx, ui, this.rooms[this.shown].target + step));
        }
        for (button, mode) in [(ui.heat, Mode::Heat), (ui.cool, Mode::Cool), (ui.off, Mode::Off)] {
            cx.on_click(button, move |this, cx| {
                this.rooms[this.shown].mode = mode;
                this.show(cx, ui);
            });
        }
        cx.on_click(ui.schedule, move |this, cx| {
            let (dialog, picker) =
                AlertDialog::time_picker(cx, this.night, move |this: &mut Self, cx, time| {
                    this.night = time;
                    this.show(cx, ui);
                });
            cx.edit(picker).set_is_24_hour_view(true);
            dialog.title(R::string::night_starts).show(cx);
        });
        self.show(cx, ui);
        Ok(())
    }
}

fn main() -> Result<()> {
    App::new(R::PACKAGE).activity::<Thermostat>().run()
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;
    use std::time::Duration;

    use viewloom::graphics::{PixelFormat, Size};
    use viewloom::testing::TestApp;
    use viewloom::widget::WallClock;
    use viewloom::wm::DisplayOptions;

    use super::*;

    /// The thermostat on a winter's morning.
    fn start() -> Result<TestApp> {
        let display = DisplayOptions::headless(Size::new(800, 480), PixelFormat::Xrgb8888);
        let mut app = App::new(R::PACKAGE)
            .activity::<Thermostat>()
            .configure(|options| options.display = display)
            .test()?;
        app.update(|this: &mut Thermostat, cx| {
            let day = Date::new(2031, 1, 14).expect("the day exists");
            cx.set_context(cx.context().with_service(Rc::new(WallClock::set_to(
                day,
                TimeOfDay::new(7, 42),
                cx.now(),
            ))));
            this.on_create(cx, None)
        })?;
        app.settle();
        Ok(app)
    }

    #[test]
    fn it_looks_as_its_picture_does() -> Result<()> {
        start()?.check_snapshot(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/images/thermostat.png"))
    }

    #[test]
    fn each_room_has_its_own_target() -> Result<()> {
        let mut app = start()?;
        app.click("Warmer");
        app.click("Kitchen");
        let [x, y] = app.center_of("dial");
        app.swipe([x - 150.0, y], [x, y - 150.0], Duration::from_millis(200));
        assert_eq!([app.text("status"), app.text("target")], ["Holding at", "19.0°"]);
        app.click("Living room");
        assert_eq!([app.text("status"), app.text("target")], ["Heating to", "23.0°"]);
        Ok(())
    }
}
