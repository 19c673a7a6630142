//! Whatever a device sends, gestures and key presses are well formed (INP-10, INP-13, INP-14).

use std::collections::BTreeSet;
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use viewloom_input::evdev::codes::*;
use viewloom_input::evdev::{Decoder, DeviceInfo, RecordSize};
use viewloom_input::{InputEvent, KeyAction, MotionAction, MotionEvent, Viewport};

const AXES: [u16; 9] = [
    ABS_X,
    ABS_Y,
    ABS_PRESSURE,
    ABS_MT_SLOT,
    ABS_MT_POSITION_X,
    ABS_MT_POSITION_Y,
    ABS_MT_TRACKING_ID,
    ABS_MT_PRESSURE,
    ABS_MT_TOUCH_MAJOR,
];

fn value() -> impl Strategy<Value = i32> {
    prop_oneof![4 => -1..4, 2 => 0..900, 1 => any::<i32>()]
}

fn device() -> impl Strategy<Value = DeviceInfo> {
    let axes = prop::collection::vec(prop::option::weighted(0.7, (value(), value())), AXES.len());
    (axes, prop::sample::subsequence(vec![BTN_TOUCH, BTN_LEFT], 0..=2)).prop_map(|(ranges, keys)| {
        let declared = AXES.into_iter().zip(ranges).filter_map(|(code, range)| Some((code, range?)));
        let device = DeviceInfo::default().with_keys(keys).with_relative_axes([REL_X, REL_Y]);
        declared.fold(device, |device, (code, (min, max))| device.with_axis(code, min, max))
    })
}

/// Sixteen bytes: mostly a record that means something, since pure noise rarely makes a touch.
fn record() -> impl Strategy<Value = Vec<u8>> {
    let of = |kind, codes: &[u16]| (Just(kind), prop::sample::select(codes.to_vec()));
    let meaningful = prop_oneof![
        20 => of(EV_ABS, &AXES),
        12 => of(EV_SYN, &[SYN_REPORT, SYN_MT_REPORT]),
        4 => of(EV_KEY, &[BTN_TOUCH, BTN_LEFT, 30, 42]),
        2 => of(EV_REL, &[REL_X, REL_Y, REL_WHEEL]),
        1 => of(EV_SYN, &[SYN_DROPPED]),
        1 => any::<(u16, u16)>(),
    ];
    (any::<[u8; 8]>(), meaningful, value()).prop_map(|(time, (kind, code), value)| {
        [&time[..], &kind.to_ne_bytes(), &code.to_ne_bytes(), &value.to_ne_bytes()].concat()
    })
}

#[derive(Default)]
struct Judge {
    time: Duration,
    keys: BTreeSet<u16>,
    fingers: u32,
    down_time: Duration,
}

impl Judge {
    fn see(&mut self, event: InputEvent) {
        assert!(std::mem::replace(&mut self.time, event.event_time()) <= event.event_time());
        match event {
            InputEvent::Key(key) if key.action() == KeyAction::Up => {
                assert!(self.keys.remove(&key.scan_code()))
            }
            InputEvent::Key(key) => assert_eq!(self.keys.insert(key.scan_code()), key.repeat_count() == 0),
            InputEvent::Motion(motion) => self.see_motion(&motion),
        }
    }

    fn see_motion(&mut self, motion: &MotionEvent) {
        let (before, bits, subject) =
            (self.fingers, motion.pointer_bits(), 1 << motion.action_pointer().unwrap().id);
        assert_eq!(bits.count_ones() as usize, motion.pointers().len());
        for pointer in motion.pointers() {
            assert!((0.0..800.0).contains(&pointer.x) && (0.0..480.0).contains(&pointer.y), "{pointer:?}");
            assert!((0.0..=1.0).contains(&pointer.size) && pointer.pressure >= 0.0, "{pointer:?}");
        }
        let (expected_before, is_alone, after) = match motion.action() {
            MotionAction::Down => (0, Some(true), bits),
            MotionAction::PointerDown(_) => (bits & !subject, Some(false), bits),
            MotionAction::Move => (bits, None, bits),
            MotionAction::PointerUp(_) => (bits, Some(false), bits & !subject),
            MotionAction::Up => (bits, Some(true), 0),
            MotionAction::Cancel => (bits, None, 0),
            _ => return,
        };
        if before == 0 {
            self.down_time = motion.event_time();
        }
        assert_eq!((before, motion.down_time()), (expected_before, self.down_time), "{motion:?}");
        assert!(is_alone.is_none_or(|is_alone| is_alone == (bits == subject)), "{motion:?}");
        self.fingers = after;
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_bytes_give_well_formed_gestures(device in device(), records in prop::collection::vec(record(), 0..200)) {
        let bytes = records.concat();
        for size in [RecordSize::Bytes16, RecordSize::Bytes24] {
            let (mut decoder, mut judge) = (Decoder::new(&device, Viewport::new(800, 480)), Judge::default());
            for read in bytes.chunks(480) {
                size.parse(read).for_each(|record| decoder.decode(record, |event| judge.see(event)));
                if decoder.needs_state() {
                    let state = size.parse(read).map(|record| (record.kind, record.code, record.value));
                    decoder.restore(state, |event| judge.see(event));
                }
            }
            decoder.cancel(Duration::ZERO, |event| judge.see(event));
            prop_assert!(judge.fingers == 0 && judge.keys.is_empty());
        }
    }
}
