//! Clocks and the pickers of dates and times.

use std::time::Duration;

use viewloom_input::KeyCode;
use viewloom_view::Visibility;
use viewloom_widget::events::{Ticked, ValueChanged};
use viewloom_widget::{AnalogClock, Chronometer, Date, DatePicker, TextClock, TimeOfDay, TimePicker};

use crate::values::type_digits;
use crate::{ms, show};

#[test]
fn clocks_wake_for_each_minute_and_not_while_hidden() {
    let mut screen = show(
        r#"<FrameLayout a:id="@+id/frame" WxW ><TextClock a:id="@+id/text" WxW /><AnalogClock a:id="@+id/hands" WxW /></FrameLayout>"#,
    );
    let (text, hands) = (screen.view::<TextClock>("text"), screen.view::<AnalogClock>("hands"));
    assert_eq!(
        (screen.text(text), screen.ui.next_deadline()),
        ("10:09 AM".into(), Some(Duration::from_secs(60)))
    );
    screen.skip(Duration::from_secs(60));
    assert_eq!([screen.text(text), screen.text(hands)], ["10:10 AM", "10:10"]);
    let frame = screen.view::<viewloom_view::FrameLayout>("frame");
    screen.update(|_, cx| cx.edit(frame).set_visibility(Visibility::Invisible));
    assert_eq!(screen.ui.next_deadline(), None);
    screen.skip(Duration::from_secs(7200));
    screen.update(|_, cx| cx.edit(frame).set_visibility(Visibility::Visible));
    assert_eq!(screen.text(text), "12:10 PM");
}

#[test]
fn a_text_clock_follows_its_pattern_and_zone() {
    let mut screen = show(r#"<TextClock a:id="@+id/it" WxW a:timeZone="GMT-10:30" />"#);
    let clock = screen.view::<TextClock>("it");
    for (pattern, text) in [
        ("EEEE, d MMMM yyyy", "Friday, 23 May 2031"),
        ("EEE MM/dd/yy HH:mm:ss", "Fri 05/23/31 23:39:00"),
        ("h 'o''clock' a Q", "11 o'clock PM Q"),
        ("'", ""),
    ] {
        screen.update(|_, cx| cx.edit(clock).set_formats(None, Some(pattern)));
        assert_eq!(screen.text(clock), text);
    }
}

#[test]
fn a_chronometer_counts_pauses_and_passes_zero() {
    let mut screen = show(r#"<Chronometer a:id="@+id/it" WxW a:format="Left: %s" />"#);
    let watch = screen.view::<Chronometer>("it");
    screen.update(|_, cx| cx.edit(watch).start());
    screen.skip(ms(3_601_000));
    screen.update(|_, cx| cx.edit(watch).stop());
    screen.skip(ms(5000));
    assert_eq!((screen.text(watch), screen.ui.next_deadline()), ("Left: 1:00:01".into(), None));
    screen.listen(watch, |tick: &Ticked| tick.seconds);
    screen.update(|_, cx| {
        let mut watch = cx.edit(watch);
        watch.set_time(ms(2000));
        watch.set_count_down(true);
        watch.start();
    });
    screen.frames(200);
    assert_eq!(
        (screen.heard(), screen.text(watch)),
        (["2", "1", "0", "-1"].map(String::from).to_vec(), "Left: −00:01".into())
    );
}

#[test]
fn a_time_is_typed_wheel_by_wheel_and_saved() {
    let views = r#"<TimePicker a:id="@+id/it" WxW /><Button a:id="@+id/next" WxW />"#;
    let mut screen = show(views);
    let picker = screen.view::<TimePicker>("it");
    assert_eq!(screen.text(picker), "10 09 AM");
    screen.press(KeyCode::DpadDown);
    type_digits(&mut screen, "745");
    [KeyCode::DpadDown, KeyCode::Enter].into_iter().for_each(|key| screen.press(key));
    assert_eq!(screen.ui.get(picker).time(), TimeOfDay::new(19, 45));
    assert!(!screen.ui.view(picker).is_focused(), "Enter on the last wheel moves on");
    let mut again = screen.recreated(views);
    let picker = again.view::<TimePicker>("it");
    again.update(|_, cx| cx.edit(picker).set_is_24_hour_view(true));
    assert_eq!(again.text(picker), "19 45");
}

#[test]
fn a_calendar_turns_its_pages_and_keeps_to_its_range() {
    let mut screen = show(
        r#"<DatePicker a:id="@+id/it" a:layout_width="280dp" a:layout_height="240dp" a:maxDate="06/10/2031" />"#,
    );
    let picker = screen.view::<DatePicker>("it");
    screen.listen(picker, |change: &ValueChanged<Date>| change.value.to_string());
    // Cells are 40 by 30. June 2031 starts on a Sunday, and there is no July to turn to.
    [(180, 75), (220, 15), (220, 15), (60, 75), (260, 105)].into_iter().for_each(|(x, y)| screen.tap(x, y));
    [KeyCode::DpadDown, KeyCode::DpadDown, KeyCode::DpadDown, KeyCode::PageUp]
        .into_iter()
        .for_each(|key| screen.press(key));
    let heard = screen.heard().concat().replace('"', " ");
    assert_eq!(
        heard.split_whitespace().collect::<Vec<_>>(),
        ["2031-05-01", "2031-06-02", "2031-06-09", "2031-06-10", "2031-05-10"]
    );
}

#[test]
fn date_wheels_shorten_the_day_to_the_month() {
    let mut screen = show(r#"<DatePicker a:id="@+id/it" WxW a:datePickerMode="spinner" />"#);
    let picker = screen.view::<DatePicker>("it");
    let date = |year, month, day| Date::new(year, month, day).unwrap();
    screen.update(|_, cx| cx.edit(picker).set_date(date(2032, 1, 31)));
    [KeyCode::DpadDown, KeyCode::DpadDown].into_iter().for_each(|key| screen.press(key));
    assert_eq!(screen.text(picker), "Feb 29 2032");
    screen.update(|_, cx| cx.edit(picker).set_range(date(9999, 12, 31), date(1, 1, 1)));
    screen.press(KeyCode::DpadDown);
    assert_eq!(screen.ui.get(picker).date(), date(9999, 12, 31));
    assert_eq!([Date::new(2031, 2, 29), Date::new(0, 1, 1), Date::new(2031, 257, 1)], [None; 3]);
}

#[test]
fn a_chronometer_still_counts_down_when_it_is_recreated() {
    let views = r#"<Chronometer a:id="@+id/it" WxW />"#;
    let mut screen = show(views);
    let watch = screen.view::<Chronometer>("it");
    screen.update(|_, cx| {
        let mut watch = cx.edit(watch);
        watch.set_time(ms(30_000));
        watch.set_count_down(true);
        watch.start();
    });
    let mut again = screen.recreated(views);
    again.skip(ms(10_000));
    let watch = again.view::<Chronometer>("it");
    assert_eq!(again.text(watch), "00:20");
}
