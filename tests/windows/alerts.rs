//! The ready-made dialog.

use viewloom::resources::LayoutId;
use viewloom::widget::ListView;

use crate::support::*;

fn question(cx: &mut Cx<Screen>, message: &str) -> Dialog {
    AlertDialog::new(cx)
        .title("Title")
        .icon(android::drawable::ic_dialog_alert)
        .message(message)
        .positive("Replace", says("yes"))
        .negative("Cancel", says("no"))
        .neutral("Keep both", says("maybe"))
        .on_cancel(says("cancel"))
        .on_dismiss(says("dismiss"))
        .try_show(cx)
        .unwrap()
}

#[test]
fn a_button_calls_its_listener_and_dismisses() {
    // WIN-35
    let mut app = start(anchor);
    for (label, answer) in [("Replace", "yes"), ("Cancel", "no"), ("Keep both", "maybe")] {
        app.run(|cx| question(cx, "Sure?"));
        assert_eq!(app.texts(), ["Title", "Sure?", "Keep both", "Cancel", "Replace"]);
        app.choose(label);
        assert_eq!(app.heard(), [answer, "dismiss"]);
    }
    app.run(|cx| question(cx, "Sure?"));
    app.keys(&[KeyCode::Back]);
    assert_eq!(app.heard(), ["cancel", "dismiss"]);
    assert_eq!(logged(), NOTHING);
}

#[test]
fn a_plain_item_dismisses_and_a_choice_does_not() {
    // WIN-35
    let (mut app, items) = (start(anchor), ["Red", "Green", "Blue"]);
    app.run(|cx| AlertDialog::new(cx).items(items, |this, _, index| this.hear(index)).show(cx));
    app.choose("Blue");
    assert_eq!((app.heard(), app.windows().len()), (vec!["2".to_owned()], 1));

    app.run(|cx| AlertDialog::new(cx).single_choice(items, 0, |this, _, index| this.hear(index)).show(cx));
    app.choose("Green");
    let list = app.ui().cast::<ListView>(app.find("list").handle).unwrap();
    assert_eq!(app.ui().get(list).checked_item_position(), Some(1));
    app.keys(&[KeyCode::Back]);

    let report = |this: &mut Screen, _: &mut Cx<Screen>, index, on| this.hear(format!("{index} {on}"));
    app.run(|cx| AlertDialog::new(cx).multi_choice(items, &[true], report).show(cx));
    app.choose("Red");
    app.choose("Blue");
    assert_eq!(app.heard(), ["1", "0 false", "2 true"]);
    assert_eq!(app.windows().len(), 2);
}

#[test]
fn a_long_list_builds_only_what_shows_and_starts_at_the_choice() {
    let mut app = start(anchor);
    let items = (0..10_000).map(|index| format!("Item {index}"));
    app.run(|cx| AlertDialog::new(cx).single_choice(items, 5000, |this, _, index| this.hear(index)).show(cx));
    assert!(app.ui().view_count() < 60);
    app.choose("Item 5001");
    assert_eq!(app.heard(), ["5001"]);
}

#[test]
fn its_own_views_can_be_read_until_the_dismiss_listener_has_run() {
    // WIN-35
    let mut app = start(anchor);
    let note = app.run(|cx| {
        let (alert, ()) = AlertDialog::new(cx).layout(cx, named::<LayoutId>(cx, "note")).unwrap();
        let dialog = alert.positive("OK", |_, _| {}).try_show(cx).unwrap();
        let note = cx.cast::<TextView>(dialog.find_view(cx, named(cx, "note")).unwrap()).unwrap();
        dialog.on_dismiss(cx, move |this, cx| this.hear(cx.get(note).text()));
        note
    });
    app.choose("OK");
    assert_eq!(app.heard(), ["A note"]);
    assert!(!app.ui().contains(note));
}

#[test]
fn it_fits_every_screen_with_all_its_buttons() {
    for (width, height) in [(240, 320), (320, 240), (480, 272), (800, 480), (1920, 1080)] {
        for message in ["Sure?".to_owned(), "All work and no play. ".repeat(200)] {
            let mut app = start_with(sized(width, height), anchor);
            app.run(|cx| question(cx, &message));
            let card = app.card();
            assert!(Rect::new(4, 4, width - 4, height - 4).contains_rect(card), "{card:?}");
            assert!((220..=480).contains(&card.width()), "{card:?}");
            assert!(app.rect("message_scroll").height() >= 24, "{width}x{height}");
            let buttons = ["Replace", "Cancel", "Keep both"].map(|label| app.rect(label));
            for (index, button) in buttons.iter().enumerate() {
                assert!(card.contains_rect(*button) && button.height() == 48, "{button:?} in {card:?}");
                assert!(!button.intersects(buttons[(index + 1) % 3]));
            }
        }
    }
}

#[test]
fn keys_alone_scroll_a_long_message_and_reach_each_button() {
    let mut app = start_with(sized(480, 272), anchor);
    app.keys(&[KeyCode::DpadDown]);
    app.run(|cx| question(cx, "Sure?"));
    app.keys(&[KeyCode::DpadRight, KeyCode::DpadRight, KeyCode::Enter]);
    assert_eq!(app.heard(), ["yes", "dismiss"]);

    app.run(|cx| question(cx, &"All work and no play. ".repeat(20)));
    let top = app.rect("message").top;
    app.keys(&[KeyCode::DpadDown]);
    assert!(app.rect("message").top < top);
    app.keys(&[KeyCode::DpadDown; 6]);
    app.keys(&[KeyCode::DpadLeft, KeyCode::DpadLeft, KeyCode::Enter]);
    assert_eq!(app.heard(), ["maybe", "dismiss"]);

    app.run(|cx| AlertDialog::new(cx).items(["One", "Two"], |this, _, index| this.hear(index)).show(cx));
    app.keys(&[KeyCode::DpadDown, KeyCode::Enter]);
    assert_eq!(app.heard(), ["1"]);
}

#[test]
fn it_is_mirrored_from_right_to_left() {
    let mut app = start_with(in_arabic, anchor);
    app.run(|cx| question(cx, "Sure?"));
    let lefts = ["Replace", "Cancel", "Keep both"].map(|label| app.rect(label).left);
    assert!(lefts.is_sorted(), "{lefts:?}");
    assert!(app.rect("icon").left >= app.rect("Title").right);
}

#[test]
fn it_has_its_activitys_colours() {
    // WIN-27
    let mut app = start(|cx| {
        cx.set_theme(named(cx, "Green"));
        anchor(cx)
    });
    app.run(|cx| question(cx, "Sure?"));
    let (card, button, screen) = (app.card(), app.rect("Replace"), app.screenshot().unwrap());
    assert!(app.pixel(card.left + 30, card.top + 3) & 0xff < 0x40);
    let is_green = |x, y| screen.pixel(x, y).is_some_and(|pixel| pixel.to_argb() & 0xf0_f0f0 == 0x00_f000);
    assert!((button.left..button.right).any(|x| (button.top..button.bottom).any(|y| is_green(x, y))));
}
