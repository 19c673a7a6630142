//! Recordings of devices, sound and faulty.

use std::time::Duration;

use viewloom_input::evdev::codes::*;
use viewloom_input::evdev::{Decoder, DeviceInfo, Record, RecordSize};
use viewloom_input::*;

type Change = (u16, u16, i32);

const SYNC: Change = (EV_SYN, SYN_REPORT, 0);
const NEXT_CONTACT: Change = (EV_SYN, SYN_MT_REPORT, 0);
const PRESS: Change = (EV_KEY, BTN_TOUCH, 1);
const RELEASE: Change = (EV_KEY, BTN_TOUCH, 0);
const KEY_A: u16 = 30;
const KEY_SHIFT: u16 = 42;

fn screen() -> Viewport {
    Viewport::new(800, 480)
}

fn single_touch(x: (i32, i32), y: (i32, i32)) -> DeviceInfo {
    DeviceInfo::default().with_keys([BTN_TOUCH]).with_axis(ABS_X, x.0, x.1).with_axis(ABS_Y, y.0, y.1)
}

fn protocol_a() -> DeviceInfo {
    DeviceInfo::default().with_axis(ABS_MT_POSITION_X, 0, 799).with_axis(ABS_MT_POSITION_Y, 0, 479)
}

fn protocol_b() -> Decoder {
    Decoder::new(&protocol_a().with_axis(ABS_MT_SLOT, 0, 9).with_axis(ABS_MT_TOUCH_MAJOR, 0, 0), screen())
}

fn to(x: i32, y: i32) -> Vec<Change> {
    vec![(EV_ABS, ABS_X, x), (EV_ABS, ABS_Y, y)]
}

fn contact(x: i32, y: i32) -> Vec<Change> {
    vec![(EV_ABS, ABS_MT_POSITION_X, x), (EV_ABS, ABS_MT_POSITION_Y, y), NEXT_CONTACT]
}

fn slot(slot: i32, id: i32) -> Vec<Change> {
    vec![(EV_ABS, ABS_MT_SLOT, slot), (EV_ABS, ABS_MT_TRACKING_ID, id)]
}

fn describe(event: InputEvent) -> String {
    match event {
        InputEvent::Motion(motion) => {
            let pointers =
                motion.pointers().iter().map(|p| format!(" {}@{},{}", p.id, p.x as i32, p.y as i32));
            format!("{:?}{}", motion.action(), pointers.collect::<String>())
        }
        InputEvent::Key(key) => {
            let canceled = if key.is_canceled() { " canceled" } else { "" };
            let typed = key.character().unwrap_or('-');
            format!("{:?} {} {typed} {}{canceled}", key.action(), key.code(), key.repeat_count())
        }
    }
}

/// Decodes one report.
fn events(decoder: &mut Decoder, parts: &[&[Change]]) -> Vec<InputEvent> {
    let mut events = Vec::new();
    for (kind, code, value) in parts.concat().into_iter().chain([SYNC]) {
        decoder.decode(Record { time: Duration::ZERO, kind, code, value }, |event| events.push(event));
    }
    events
}

fn report(decoder: &mut Decoder, parts: &[&[Change]]) -> String {
    events(decoder, parts).into_iter().map(describe).collect::<Vec<_>>().join("; ")
}

fn tap(device: &DeviceInfo, viewport: Viewport, x: i32, y: i32) -> String {
    report(&mut Decoder::new(device, viewport), &[&to(x, y), &[PRESS]]).replace("Down 0@", "")
}

// INP-9
#[test]
fn calibration_mends_swapped_inverted_and_transposed_axes() {
    let swapped = screen().with_calibration("0 -1 1 1 0 0".parse().unwrap());
    let device = single_touch((200, 3900), (200, 3900));
    let corners =
        [(200, 3900), (200, 200), (3900, 3900), (3900, 200)].map(|(x, y)| tap(&device, swapped, x, y));
    assert_eq!(corners, ["0,0", "799,0", "0,479", "799,479"]);

    let small = Viewport::new(480, 272).with_calibration("0 1 0 1 0 0".parse().unwrap());
    let overridden = single_touch((0, 480), (0, 272)).with_axis(ABS_X, 243, 16).with_axis(ABS_Y, 17, 470);
    assert_eq!([tap(&overridden, small, 243, 17), tap(&overridden, small, 16, 470)], ["0,0", "479,271"]);
    let by_matrix =
        Viewport::new(480, 272).with_calibration("0 0.6013 -0.0374 -2.1096 0 1.0702".parse().unwrap());
    let declared = single_touch((0, 480), (0, 272));
    assert_eq!([tap(&declared, by_matrix, 243, 17), tap(&declared, by_matrix, 16, 470)], ["0,0", "479,271"]);
}

#[test]
fn inverted_and_empty_ranges_work() {
    assert_eq!(tap(&single_touch((2000, 0), (0, 479)), screen(), 1500, 10), "200,10");
    assert_eq!(tap(&single_touch((0, 0), (7, 7)), screen(), 345, 371), "345,371");
    assert_eq!(tap(&single_touch((i32::MIN, i32::MAX), (0, 1)), screen(), 0, i32::MAX), "400,479");
}

// INP-9
#[test]
fn touch_turns_with_the_picture_and_a_mouse_follows_the_hand() {
    let panel = single_touch((0, 799), (0, 479));
    let turns = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
    let taps = turns.map(|rotation| tap(&panel, screen().with_rotation(rotation), 10, 20));
    assert_eq!(taps, ["10,20", "20,789", "789,459", "459,10"]);

    let mouse = DeviceInfo::default().with_keys([BTN_LEFT]).with_relative_axes([REL_X, REL_Y]);
    let mouse = &mut Decoder::new(&mouse, screen().with_rotation(Rotation::Deg90));
    assert_eq!(report(mouse, &[&[(EV_REL, REL_X, 10)]]), "HoverMove 0@250,400");
    assert_eq!(report(mouse, &[&[(EV_KEY, BTN_LEFT, 1)]]), "Down 0@250,400");
    assert_eq!(report(mouse, &[&[(EV_REL, REL_Y, 9999)]]), "Move 0@250,799");
    assert_eq!(report(mouse, &[&[(EV_KEY, BTN_LEFT, 0)]]), "Up 0@250,799; HoverMove 0@250,799");
    let [InputEvent::Motion(wheel)] = &events(mouse, &[&[(EV_REL, REL_WHEEL, -2)]])[..] else { panic!() };
    assert_eq!(
        (wheel.action(), wheel.scroll(), wheel.source()),
        (MotionAction::Scroll, (0.0, -2.0), Source::Mouse)
    );
}

#[test]
fn a_tablet_hovers_and_sensors_and_touchpads_do_not_point() {
    let tablet = single_touch((0, 32767), (0, 32767)).with_keys([BTN_LEFT]);
    assert_eq!(report(&mut Decoder::new(&tablet, screen()), &[&to(16384, 0)]), "HoverMove 0@400,0");
    assert!(!DeviceInfo::default().with_axis(ABS_X, 0, 9).with_axis(ABS_Y, 0, 9).is_pointer());
    assert!(!protocol_a().with_keys([BTN_LEFT, BTN_TOOL_FINGER]).is_pointer());
    assert!(!tablet.has_keys() && tablet.with_keys([KEY_A]).has_keys());
}

#[test]
fn protocol_a_lifts_by_button_or_by_an_empty_report() {
    let with_button = &mut Decoder::new(&protocol_a().with_keys([BTN_TOUCH]), screen());
    assert_eq!(report(with_button, &[&contact(5, 6), &[PRESS]]), "Down 0@5,6");
    assert_eq!(report(with_button, &[&[RELEASE]]), "Up 0@5,6");

    let bare = &mut Decoder::new(&protocol_a(), screen());
    assert_eq!(report(bare, &[&contact(5, 6)]), "Down 0@5,6");
    assert_eq!(report(bare, &[&contact(700, 9), &contact(7, 6)]), "Move 0@7,6; PointerDown(1) 0@7,6 1@700,9");
    assert_eq!(report(bare, &[&contact(690, 9)]), "PointerUp(0) 0@7,6 1@700,9; Move 1@690,9");
    assert_eq!(report(bare, &[&[NEXT_CONTACT]]), "Up 1@690,9");
}

#[test]
fn slots_need_no_button_and_no_size_range() {
    let panel = &mut protocol_b();
    assert_eq!(
        report(panel, &[&slot(0, 0), &contact(345, 371), &[(EV_ABS, ABS_MT_TOUCH_MAJOR, 9)]]),
        "Down 0@345,371"
    );
    assert_eq!(report(panel, &[&slot(0, -1)]), "Up 0@345,371");
}

// INP-13, INP-14
#[test]
fn ids_stay_while_indices_close_up() {
    let panel = &mut protocol_b();
    for finger in 0..3 {
        report(panel, &[&slot(finger, 40 + finger), &contact(finger, 0)]);
    }
    let lifts = [0, 1, 2].map(|finger| report(panel, &[&slot(finger, -1)]));
    assert_eq!(lifts, ["PointerUp(0) 0@0,0 1@1,0 2@2,0", "PointerUp(0) 1@1,0 2@2,0", "Up 2@2,0"]);
}

#[test]
fn a_resistive_panels_wild_samples_are_dropped_but_a_swipe_is_followed() {
    let panel =
        &mut Decoder::new(&single_touch((0, 799), (0, 479)).with_axis(ABS_PRESSURE, 0, 255), screen());
    report(panel, &[&to(100, 100), &[PRESS]]);
    let moves = [(102, 99), (400, 20), (99, 101), (160, 30)].map(|(x, y)| report(panel, &[&to(x, y)]));
    assert_eq!(moves, ["Move 0@102,99", "", "Move 0@99,101", ""]);
    assert_eq!(report(panel, &[&to(0, 0), &[RELEASE]]), "Up 0@99,101");

    report(panel, &[&to(100, 100), &[PRESS]]);
    assert_eq!(
        [130, 160, 200].map(|x| report(panel, &[&to(x, 100)])),
        ["", "Move 0@160,100", "Move 0@200,100"]
    );
}

// INP-10
#[test]
fn an_overflow_cancels_and_the_state_is_read_again() {
    let panel = &mut protocol_b();
    panel.restore([], |_| {});
    report(panel, &[&slot(0, 1), &contact(5, 6), &[(EV_KEY, KEY_A, 1)]]);
    let dropped = report(panel, &[&[(EV_SYN, SYN_DROPPED, 0)], &slot(0, 2)]);
    assert_eq!(dropped, "Up A a 0 canceled; Cancel 0@5,6");
    assert!(panel.needs_state());
    let state = [slot(0, 2), slot(1, -1), contact(70, 80), vec![(EV_KEY, KEY_A, 1)]].concat();
    panel.restore(state, |event| panic!("{event:?}"));
    assert_eq!(report(panel, &[&[(EV_KEY, KEY_A, 2), (EV_KEY, KEY_A, 0)]]), "");
    assert_eq!(report(panel, &[&[(EV_ABS, ABS_MT_TRACKING_ID, 3)]]), "Down 0@70,80");
}

// INP-10
#[test]
fn the_releases_that_the_kernel_makes_up_on_unplugging_are_no_click() {
    let by_kernel = (EV_SYN, SYN_REPORT, 1);
    let panel = &mut protocol_b();
    report(panel, &[&slot(0, 1), &contact(5, 6), &[PRESS, (EV_KEY, KEY_A, 1)]]);
    assert_eq!(report(panel, &[&[(EV_KEY, KEY_A, 2), by_kernel]]), "Down A a 1");
    assert_eq!(
        report(panel, &[&[(EV_KEY, KEY_A, 0), RELEASE, by_kernel]]),
        "Up A a 0 canceled; Cancel 0@5,6"
    );
}

// INP-5, INP-7, INP-8, INP-11
#[test]
fn keys_carry_modifiers_characters_and_repeats() {
    let layout = KeyLayout::default().with_key(59, KeyCode::Back);
    let keys = &mut Decoder::new(&DeviceInfo::default(), screen()).with_key_layout(layout);
    let mut press = |changes: &[(u16, i32)]| {
        report(keys, &[&changes.iter().map(|&(code, value)| (EV_KEY, code, value)).collect::<Vec<_>>()])
    };
    assert_eq!(press(&[(KEY_A, 0)]), "");
    assert_eq!(press(&[(59, 7), (59, 0)]), "Down BACK - 0; Up BACK - 0");
    assert_eq!(press(&[(0x2c0, 1)]), "Down UNKNOWN - 0");
    assert_eq!(
        press(&[(KEY_SHIFT, 1), (KEY_A, 1), (KEY_A, 2)]),
        "Down SHIFT_LEFT - 0; Down A A 0; Down A A 1"
    );
    assert_eq!(press(&[(KEY_SHIFT, 0), (KEY_A, 0)]), "Up SHIFT_LEFT - 0; Up A a 0");
    assert!(press(&[(58, 1), (58, 0), (KEY_A, 1)]).ends_with("Down A A 0"));
}

#[test]
fn both_record_sizes_are_read_and_one_read_can_hold_a_whole_tap() {
    let short = [3u32.to_ne_bytes(), 250u32.to_ne_bytes()].concat();
    let long = [3u64.to_ne_bytes(), 250u64.to_ne_bytes()].concat();
    for (size, time) in [(RecordSize::Bytes16, short), (RecordSize::Bytes24, long)] {
        let encode = |&(kind, code, value): &Change| {
            [&time[..], &kind.to_ne_bytes(), &code.to_ne_bytes(), &value.to_ne_bytes()].concat()
        };
        let bytes: Vec<u8> =
            [to(5, 6), vec![PRESS, SYNC, RELEASE, SYNC]].concat().iter().flat_map(encode).collect();
        let mut decoder = Decoder::new(&single_touch((0, 799), (0, 479)), screen());
        let mut events = Vec::new();
        size.parse(&bytes).for_each(|record| decoder.decode(record, |event| events.push(event)));
        assert_eq!(events[1].event_time(), Duration::from_micros(3_000_250));
        assert!(events.into_iter().map(describe).eq(["Down 0@5,6", "Up 0@5,6"]));
    }
}

// WM-58
#[test]
fn touch_follows_a_picture_that_is_turned_later() {
    let panel = &mut Decoder::new(&single_touch((0, 799), (0, 479)), screen());
    panel.set_rotation(Rotation::Deg90);
    assert_eq!(report(panel, &[&to(10, 20), &[PRESS]]), "Down 0@20,789");
}

/// What a layout types for these chords of scan codes.
fn typed(layout: KeyLayout, chords: &[&[u16]]) -> String {
    let keys = &mut Decoder::new(&DeviceInfo::default(), screen()).with_key_layout(layout);
    let strokes = chords.iter().flat_map(|chord| {
        chord.iter().map(|&key| (EV_KEY, key, 1)).chain(chord.iter().rev().map(|&key| (EV_KEY, key, 0)))
    });
    let all = strokes.flat_map(|stroke| events(keys, &[&[stroke]]));
    all.filter_map(|event| match event {
        InputEvent::Key(key) if key.action() != KeyAction::Down => None,
        InputEvent::Key(key) if key.code() == KeyCode::Del => Some('⌫'),
        InputEvent::Key(key) => key.character(),
        InputEvent::Motion(_) => None,
    })
    .collect()
}

#[test]
fn built_in_layouts_type_their_characters_with_shift_alt_gr_and_caps_lock() {
    // INP-7
    let (alt_gr, caps_lock, ctrl) = (100, 58, 29);
    let chords: [&[u16]; 7] =
        [&[16], &[21], &[KEY_SHIFT, 3], &[KEY_SHIFT, 4], &[alt_gr, 18], &[43], &[ctrl, 16]];
    for (locale, text) in
        [("en-US", "qy@#\\"), ("en-GB", "qy\"£é#"), ("de-AT", "qz\"§€#"), ("fr_FR", "ay23€*")]
    {
        assert_eq!(typed(KeyLayout::for_locale(locale), &chords), text, "{locale}");
    }
    assert_eq!(typed(KeyLayout::for_locale("de"), &[&[caps_lock], &[39], &[12], &[KEY_SHIFT, 39]]), "Ößö");
    for name in ["us", "uk", "de", "fr"] {
        let layout = KeyLayout::built_in(name).unwrap();
        let missing: String = (' '..='~').filter(|&wanted| layout.key_for(wanted).is_none()).collect();
        assert_eq!(missing, if name == "de" { "^`" } else { "" }, "{name} has these only as dead keys");
    }
}

#[test]
fn a_dead_key_joins_the_next_letter_or_is_typed_before_it() {
    let german = |chords: &[&[u16]]| typed(KeyLayout::for_locale("de"), chords);
    let (acute, circumflex, e, x, space, backspace) = (13, 41, 18, 45, 57, 14);
    assert_eq!(german(&[&[acute], &[e], &[e], &[KEY_SHIFT, acute], &[KEY_SHIFT, KEY_A]]), "éeÀ");
    assert_eq!(german(&[&[circumflex], &[space], &[acute], &[acute], &[circumflex], &[x]]), "^´^x");
    assert_eq!(german(&[&[acute], &[circumflex], &[e], &[acute], &[backspace], &[e], &[backspace]]), "´êe⌫");
    assert_eq!(typed(KeyLayout::for_locale("fr"), &[&[KEY_SHIFT, 26], &[23]]), "ï");
}

#[test]
fn a_layout_file_reads_however_it_was_saved_and_names_its_faults() {
    let text =
        "# mine\nviewloom-keys 1\nbase de\nkey 0x3b BACK # F1\nkey 2 1 dead:· none U+0023\ncompose · a ȧ\n";
    let layout: KeyLayout = text.parse().unwrap();
    assert_eq!(format!("\u{feff}{}", text.replace('\n', "\r\n").trim_end()).parse(), Ok(layout.clone()));
    assert_eq!(layout.key_code(59), KeyCode::Back);
    assert_eq!(typed(layout, &[&[2], &[KEY_A], &[KEY_SHIFT, 2], &[100, 2], &[21]]), "ȧ#z");
    for (text, fault) in [
        ("", "line 1: a key layout begins"),
        ("viewloom-keys 2", "line 1: version \"2\""),
        ("viewloom-keys 1\nkey 9999 A", "line 2: \"9999\" is not a scan code"),
        ("viewloom-keys 1\n\nkey 1 AA", "line 3: \"AA\" is not a key"),
        ("viewloom-keys 1\nkey 1 A U+7", "line 2: \"U+7\" is not one printable"),
        ("viewloom-keys 1\nkey 1 A\nbase de", "line 3: `base` must come before"),
    ] {
        let message = text.parse::<KeyLayout>().unwrap_err().to_string();
        assert!(message.starts_with(fault), "{message}");
    }
}

#[test]
fn pointercal_and_udev_rules_are_read_as_they_are() {
    // Raw 200..3900 with the axes swapped and x inverted, though 0..4095 is declared.
    let device = single_touch((0, 4095), (0, 4095));
    for text in [
        "0 -14170 55263000 8502 0 -1700400 65536",
        "\u{feff}0 -7085 27631500 4251 0 -850200 65536 400 240 0\r\n",
        "# ENV{LIBINPUT_CALIBRATION_MATRIX}=\"1 0 0 0 1 0\"\nATTRS{name}==\"ADS7846\", \
         ENV{LIBINPUT_CALIBRATION_MATRIX}=\"0 -1.107 1.0542 1.107 0 -0.0542\", TAG+=\"x\"",
    ] {
        let calibration: Calibration = text.parse().unwrap();
        assert_eq!(calibration.to_string().parse(), Ok(calibration));
        let viewport = screen().with_calibration(calibration);
        assert_eq!(tap(&device, viewport, 203, 3898), "0,0", "{text}");
        assert_eq!(tap(&device, viewport, 2053, 2048), "400,240", "{text}");
    }
    for bad in ["1 0 0 0 1 0 0", "1 0 0 0 1 0 1 800", "viewloom-calibration 2\n1 0 0 0 1 0"] {
        assert!(bad.parse::<Calibration>().is_err(), "{bad}");
    }
}

#[test]
fn five_touches_give_a_calibration_unless_one_is_wild_or_all_are_in_line() {
    let targets = [[0.1, 0.1], [0.9, 0.1], [0.9, 0.9], [0.1, 0.9], [0.5, 0.5]];
    let mut pairs = targets.map(|[x, y]| ([y * 0.5, 1.0 - x], [x, y]));
    let fitted = screen().with_calibration(Calibration::fit(&pairs, 0.04).unwrap());
    assert_eq!(tap(&single_touch((0, 999), (0, 999)), fitted, 125, 249), "600,120");
    assert_eq!(Calibration::fit(&pairs.map(|([x, _], to)| ([x, x], to)), 9.0), None);
    pairs[4].0[0] += 0.1;
    assert_eq!(Calibration::fit(&pairs, 0.04), None);
    assert_eq!(Calibration::fit(&[], 0.04), None);
}

#[test]
fn a_rotary_encoder_tabs_forwards_and_back_also_where_its_count_rolls_over() {
    let turn = |decoder: &mut Decoder, change| -> String {
        let keys = events(decoder, &[&[change]]).into_iter().filter_map(|event| match event {
            InputEvent::Key(key) if (key.action(), key.code()) == (KeyAction::Down, KeyCode::Tab) => {
                Some(key)
            }
            _ => None,
        });
        keys.map(|key| if key.modifiers() == Modifiers::SHIFT { '<' } else { '>' }).collect()
    };
    let stepping = &mut Decoder::new(&DeviceInfo::default().with_relative_axes([REL_X]), screen());
    assert_eq!([2, -1].map(|steps| turn(stepping, (EV_REL, REL_X, steps))), [">>", "<"]);
    assert_eq!(turn(stepping, (EV_REL, REL_X, i32::MIN)).len(), 32);
    let sensor = DeviceInfo::default().with_axis(ABS_X, 0, 24);
    assert!(!sensor.has_keys());
    let counting = &mut Decoder::new(&sensor.with_name("rotary@11"), screen());
    counting.restore([(EV_ABS, ABS_X, 22)], |_| {});
    assert_eq!([23, 0, 23, 21].map(|count| turn(counting, (EV_ABS, ABS_X, count))), [">", ">", "<", "<<"]);
}
