//! URIs, intents and filters. The conformance package compares many more filters with Android's.

use proptest::prelude::*;
use viewloom_context::{Intent, IntentFilter, IntentFlags, MatchQuality, Mismatch, Pattern, Uri};

fn view(data: &str) -> Intent {
    Intent::new("view").with_data(data)
}

#[test]
fn a_uri_is_split_and_decoded() {
    let uri = Uri::parse("https://me:x@[::1]:8080/a%20b//c%2Fd?q=1+2&empty&q=3#t%C3%B6p");
    assert_eq!((uri.scheme(), uri.host().as_deref(), uri.port()), (Some("https"), Some("[::1]"), Some(8080)));
    assert_eq!((uri.path().as_deref(), uri.fragment().as_deref()), (Some("/a b//c/d"), Some("töp")));
    assert_eq!(uri.path_segments(), ["a b", "c/d"]);
    assert_eq!(
        ["q", "empty", "x"].map(|key| uri.query_parameter(key)),
        [Some("1 2".into()), Some("".into()), None]
    );
    let opaque = Uri::parse("tel:555%200100#x");
    assert_eq!(
        (opaque.path(), opaque.host(), opaque.scheme_specific_part()),
        (None, None, "555 0100".into())
    );
    assert_eq!(Uri::parse(r"https://one.test\@two.test/").host().as_deref(), Some("one.test"));
    assert_eq!(Uri::parse("file:///").with_appended_path("a").as_str(), "file:///a");
}

proptest! {
    #![proptest_config(crate::fixed_seed())]

    #[test]
    fn appended_text_stays_one_segment_or_one_value(rest in "[a/?#%@:é]{0,8}", text in "[ -~é]{1,6}") {
        let base = Uri::from(format!("app://host/{rest}"));
        let uri = base.with_query_parameter("key", &text).with_appended_path(&text);
        prop_assert_eq!(uri.last_path_segment(), Some(text.clone()));
        prop_assert_eq!(uri.query_parameter("key"), Some(text));
        prop_assert_eq!((uri.host(), uri.fragment()), (base.host(), base.fragment()));
    }
}

#[test]
fn flags_and_extras_do_not_tell_intents_apart() {
    let flags = IntentFlags::NEW_TASK | IntentFlags::CLEAR_TASK;
    let intent = view("a:b").with_flags(flags).with_extra("n", 1);
    assert!(intent.filter_equals(&view("a:b")) && !intent.filter_equals(&view("a:c")));
    assert_eq!((intent.flags().bits(), intent.extra("n")), (0x1000_8000, Some(1)));
    assert_eq!(intent.without_flags(IntentFlags::NEW_TASK).flags(), IntentFlags::CLEAR_TASK);
}

#[test]
fn the_action_and_every_category_must_be_listed() {
    // PKG-13, PKG-14, PKG-15
    let filter = IntentFilter::new("view").with_category("a").with_category("b");
    assert_eq!(filter.matches(&Intent::default().with_category("b")), Ok(MatchQuality::Empty));
    let wrong = Intent::new("view").with_category("a").with_category("c");
    assert_eq!(filter.matches(&wrong), Err(Mismatch::Category));
    assert_eq!(filter.matches(&wrong.clone().with_data("x:y")), Err(Mismatch::Data));
    assert_eq!(filter.matches(&wrong.with_data("x:y").with_action("edit")), Err(Mismatch::Action));
}

#[test]
fn a_filter_needs_the_kinds_of_data_that_it_declares() {
    // PKG-16
    let neither = IntentFilter::new("view");
    let (scheme, typed) = (neither.clone().with_scheme("app"), neither.clone().with_type("text/*").unwrap());
    let both = typed.clone().with_scheme("app");
    let text = |intent: Intent| intent.with_type("text/plain");
    let intents = [
        Intent::default(),
        view("app:1"),
        text(Intent::default()),
        text(view("file:/1")),
        text(view("app:1")),
    ];
    let accepted =
        |filter: IntentFilter| intents.each_ref().map(|intent| u8::from(filter.matches(intent).is_ok()));
    assert_eq!(
        [neither, scheme, typed, both].map(accepted),
        [[1, 0, 0, 0, 0], [0, 1, 0, 0, 0], [0, 0, 1, 1, 0], [0, 0, 0, 0, 1]]
    );
    assert!(["text", "/plain", "text/"].iter().all(|bad| IntentFilter::default().with_type(*bad).is_err()));
}

#[test]
fn hosts_ports_and_paths_narrow_a_scheme() {
    // PKG-17
    let pdf = IntentFilter::new("view").with_scheme("app").with_path(Pattern::Glob(r".*\.pdf".into()));
    assert_eq!(pdf.matches(&view("app://any/x")), Ok(MatchQuality::Scheme));
    let hosted = pdf.with_authority("*.Example.com", Some(81));
    assert_eq!(hosted.matches(&view("app://WWW.example.com:81/a.pdf")), Ok(MatchQuality::Path));
    for wrong in
        ["app://w.example.com/a.pdf", "app://w.example.com:81/a.b.pdf", "App://w.example.com:81/a.pdf"]
    {
        assert_eq!(hosted.matches(&view(wrong)), Err(Mismatch::Data), "{wrong}");
    }
    let local =
        IntentFilter::new("view").with_scheme("tel").with_scheme_specific_part(Pattern::Prefix("555".into()));
    assert_eq!(local.matches(&view("tel:5550100")), Ok(MatchQuality::SchemeSpecificPart));
    assert_eq!(local.matches(&view("tel:112")), Err(Mismatch::Data));
}
