//! Named values.

use proptest::prelude::*;
use serde::{Deserialize, Serialize};
use viewloom_context::{Bundle, Value};

#[test]
fn a_value_comes_back_as_any_type_that_holds_it() {
    let bundle = Bundle::new().with("count", 300_u32).with("huge", u64::MAX).with("list", vec![1, 70_000]);
    assert_eq!(bundle.get::<i64>("count"), Some(300));
    assert_eq!(bundle.get::<u8>("count"), None);
    assert_eq!(bundle.get::<String>("count"), None);
    assert_eq!(bundle.get::<u32>("other"), None);
    assert_eq!((bundle.get("huge"), bundle.get::<i64>("huge")), (Some(u64::MAX), None));
    assert_eq!((bundle.get("list"), bundle.get::<Vec<u16>>("list")), (Some(vec![1_u32, 70_000]), None));
}

#[test]
fn values_are_listed_by_key_and_can_be_removed() {
    let mut bundle = Bundle::new().with("b", "text").with("a", vec![1_u8]).with("c", true);
    assert_eq!((bundle.remove("c"), bundle.remove("c")), (Some(Value::Bool(true)), None));
    let listed: Vec<_> = bundle.iter().collect();
    assert_eq!(listed, [("a", &Value::Bytes(vec![1])), ("b", &Value::Text("text".into()))]);
}

#[test]
fn any_serde_type_comes_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    enum Screen {
        Edit { note: u64, draft: Option<String> },
    }
    let (mut bundle, screen) = (Bundle::new(), Screen::Edit { note: 4, draft: Some("milk".into()) });
    bundle.put_serde("screen", &screen).unwrap();
    assert_eq!(bundle.get_serde("screen"), Some(screen));
    assert_eq!(bundle.get_serde::<u8>("screen"), None);
}

fn round_trip(bundle: &Bundle) -> Option<Bundle> {
    let mut carrier = Bundle::new();
    carrier.put_serde("bundle", bundle).ok()?;
    Some(carrier.get_serde("bundle").expect("what was written can be read"))
}

#[test]
fn nesting_is_limited_in_both_directions() {
    let deepest = (1..Bundle::MAX_DEPTH).fold(Bundle::new(), |inner, _| Bundle::new().with("", inner));
    assert_eq!(round_trip(&Bundle::new().with("", deepest.clone())), None);
    assert_eq!(round_trip(&deepest), Some(deepest));

    // Encoded by hand: bundles within bundles, and then lists within lists.
    for (start, level) in [(&[][..], &[1_u8, 0, 5][..]), (&[1, 0, 6], &[1, 6])] {
        let bytes = |depth| [start, &level.repeat(depth), &[0]].concat();
        let nested = |depth| Bundle::new().with("", bytes(depth)).get_serde::<Bundle>("");
        assert!(nested(3).is_some());
        assert_eq!(nested(1_000_000), None);
    }
}

proptest! {
    #![proptest_config(crate::fixed_seed())]

    #[test]
    fn whatever_bytes_decode_can_be_stored_again(bytes in prop::collection::vec(0_u8..8, 0..12)) {
        if let Some(bundle) = Bundle::new().with("", bytes).get_serde::<Bundle>("") {
            prop_assert_eq!(round_trip(&bundle), Some(bundle));
        }
    }
}
