//! An activity's window and its title bar.

use viewloom::resources::LayoutId;
use viewloom::window::Windows;
use viewloom::wm::{Extent, WindowParams};

use crate::support::*;

fn note(cx: &Cx<Screen>) -> LayoutId {
    named(cx, "note")
}

#[test]
fn the_decor_is_built_on_demand_around_a_content_frame() {
    let mut app = start(|cx| {
        // WIN-17, WIN-18
        assert_eq!(cx.window()?.decor_view(), None);
        anchor(cx)?;
        let decor = cx.window()?.decor_view().expect("content makes the decor");
        assert!(cx.cast::<FrameLayout>(decor).is_some());
        cx.edit(decor).set_focusable(true);
        // WIN-20
        let content = cx.find_view(decor, android::id::content).expect("a content frame");
        assert_eq!(cx.view(content).size(), Size::ZERO);
        let view = cx.create::<PlainView>();
        let early = PopupWindow::new(cx, view).try_show(cx, Placement::below(content));
        assert!(matches!(early, Err(ShowError::NotAttached(_))));
        Ok(())
    });
    app.keys(&[KeyCode::DpadDown]);
    assert!(app.find("Anchor").focused);
}

#[test]
fn content_is_replaced_or_added_to() {
    // WIN-19
    let mut app = start(|cx| Ok(cx.on_content_changed(says("changed"))?));
    app.run(|cx| cx.set_content_view(note(cx))).unwrap();
    app.run(|cx| {
        let (first, second) = (button(cx, "First"), button(cx, "Second"));
        cx.set_content(first)?;
        cx.add_content(second)?;
        cx.add_content_view(note(cx))
    })
    .unwrap();
    assert_eq!(app.texts(), ["Screen", "First", "Second", "A note"]);
    assert_eq!(app.heard(), ["changed"; 4]);
    assert_eq!(app.rect("Second"), Rect::new(0, 56, 800, 480));
}

#[test]
fn features_are_requested_before_the_content_and_must_agree() {
    start(|cx| {
        // WIN-21
        let window = cx.window()?;
        assert!(window.has_feature(Feature::OptionsPanel) && window.has_feature(Feature::ContextMenu));
        assert!(matches!(cx.set_title_progress(0.5), Err(ShowError::FeatureMissing(Feature::Progress))));
        // WIN-22
        cx.request_feature(Feature::LeftIcon)?;
        let custom = cx.request_feature(Feature::CustomTitle);
        assert!(matches!(custom, Err(ShowError::FeatureConflict(Feature::LeftIcon))));
        assert!(!window.has_feature(Feature::CustomTitle));
        anchor(cx)?;
        assert!(matches!(cx.request_feature(Feature::NoTitle), Err(ShowError::FeatureTooLate(_))));
        Ok(())
    });
}

#[test]
fn the_first_decoration_that_applies_is_used() {
    // WIN-23
    let mut bare = start(|cx| Ok(cx.request_feature(Feature::NoTitle)?));
    assert_eq!(bare.texts(), NOTHING);
    assert!(matches!(bare.run(|cx| cx.set_subtitle("More")), Err(ShowError::NoActionBar)));

    let mut custom = start(|cx| {
        cx.request_feature(Feature::CustomTitle)?;
        Ok(cx.set_custom_title(note(cx))?)
    });
    assert_eq!(custom.texts(), ["A note"]);

    let mut ornamented = start(|cx| {
        for feature in
            [Feature::NoTitle, Feature::LeftIcon, Feature::Progress, Feature::IndeterminateProgress]
        {
            cx.request_feature(feature)?;
        }
        cx.set_title_icon(Feature::LeftIcon, android::drawable::ic_menu_save)?;
        Ok(cx.set_title_progress(0.5)?)
    });
    assert!(ornamented.rect("icon1").right <= ornamented.rect("Screen").left);
    let bar = ornamented.rect("progress");
    assert_ne!(ornamented.pixel(bar.left + 20, bar.top + 3), ornamented.pixel(bar.right - 20, bar.top + 3));
    assert!(ornamented.is_idle());
    ornamented.update(|_: &mut Screen, cx| cx.set_title_busy(true)).unwrap();
    (0..3).for_each(|_| ornamented.frame());
    assert!(!ornamented.is_idle());
    ornamented.run(|cx| cx.set_title_busy(false)).unwrap();
    assert!(ornamented.is_idle());
}

#[test]
fn a_theme_can_ask_for_an_action_bar() {
    // WIN-21
    let mut app = start(|cx| {
        cx.set_theme(named(cx, "WithActionBar"));
        anchor(cx)
    });
    assert!(app.run(|cx| cx.window().unwrap().has_feature(Feature::ActionBar)));
    assert_eq!((app.pixel(700, 20), app.rect("content").top), (0xff_0000, 40));
}

#[test]
fn the_action_bar_has_a_subtitle_and_an_up_button() {
    let mut app = start(|cx| {
        cx.set_subtitle("Line 2")?;
        Ok(cx.set_up_button(says("up"))?)
    });
    assert!(app.rect("Line 2").top >= app.rect("Screen").bottom);
    app.choose("Navigate up");
    app.keys(&[KeyCode::DpadUp, KeyCode::Enter]);
    assert_eq!(app.heard(), ["up", "up"]);
    app.run(|cx| {
        cx.remove_up_button();
        cx.set_subtitle("")
    })
    .unwrap();
    assert_eq!(app.texts(), ["Screen"]);
}

#[test]
fn the_theme_is_read_once_and_the_apps_flags_win() {
    // WIN-24
    let mut app = start(|cx| {
        cx.set_theme(Framework::style::Theme_Light_Dialog);
        cx.window()?.set_flags(WindowFlags::DIM_BEHIND, false)?;
        cx.set_content_view(note(cx))?;
        cx.set_theme(Framework::style::Theme_Light_NoTitleBar_Fullscreen);
        Ok(cx.set_content_view(note(cx))?)
    });
    let params = app.run(|cx| cx.window().unwrap().params());
    assert!(!params.flags.intersects(WindowFlags::DIM_BEHIND | WindowFlags::FULLSCREEN));
    assert_eq!(app.texts(), ["Screen", "A note"]);
    assert!(app.card().width() < 200 && app.card().height() < 100);
}

#[test]
fn a_key_goes_to_the_views_then_the_activity_then_the_window() {
    // WIN-25
    let mut app = start(|cx| {
        anchor(cx)?;
        Ok(cx.set_options_menu(named::<viewloom::resources::MenuId>(cx, "main"), says_title)?)
    });
    app.keys(&[KeyCode::DpadDown]);
    let focused = app.ui().find_focus(app.views().handle).expect("a view has the focus");
    app.update(|this: &mut Screen, cx| {
        (this.hears_input, this.consumes) = (true, Some(KeyCode::Menu));
        cx.on_key(focused, |this, _, key| {
            this.hear("view key");
            key.code() == KeyCode::A
        });
    });
    app.keys(&[KeyCode::A]);
    assert_eq!(app.heard(), ["interaction", "view key", "interaction", "view key"]);
    app.keys(&[KeyCode::Menu]);
    assert_eq!(app.heard()[..3], ["interaction", "view key", "activity key"]);
    assert_eq!(app.windows().len(), 1);
    app.update(|this: &mut Screen, _| this.consumes = None);
    app.keys(&[KeyCode::Menu]);
    assert_eq!(app.windows().len(), 2);
}

#[test]
fn a_touch_that_no_view_takes_goes_to_the_activity() {
    // WIN-26
    let mut app = start(anchor);
    app.update(|this: &mut Screen, _| this.hears_input = true);
    app.choose("Anchor");
    app.tap(700.0, 400.0);
    assert_eq!(app.heard(), ["interaction", "Anchor", "interaction", "activity touch"]);
}

#[test]
fn a_view_added_directly_ignores_back_and_menu() {
    // WIN-15
    let mut app = start(anchor);
    app.run(|cx| {
        let (view, mut params) = (button(cx, "Bare"), WindowParams::default());
        (params.token, params.height) = (cx.window().unwrap().params().token, Extent::Pixels(60));
        cx.context().service::<Windows>().unwrap().add(cx, view, params).unwrap();
    });
    app.keys(&[KeyCode::Back, KeyCode::Menu]);
    assert_eq!((app.texts(), app.heard().len()), (vec!["Bare".to_owned()], 0));
}
