//! Flippers, tabs, pagers, drawers and toolbars.

use viewloom_input::KeyCode;
use viewloom_view::events::Clicked;
use viewloom_view::{Handle, PlainView};
use viewloom_widget::events::{DrawerChanged, ItemSelected, NavigationClicked};
use viewloom_widget::{
    Button, DrawerLayout, DrawerSide, Tab, TabHost, TextSwitcher, TextView, Toolbar, ViewFlipper, ViewPager,
};

use crate::{Screen, ms, show};

/// The texts that can be seen under `view`.
fn texts<T>(screen: &Screen, view: Handle<T>) -> Vec<String> {
    let node = screen.ui.view(view);
    let own = Some(screen.text(view)).filter(|text| !text.is_empty());
    own.into_iter()
        .chain(node.children().flat_map(|child| texts(screen, child)))
        .filter(|_| node.is_visible())
        .collect()
}

fn buttons(labels: &[&str]) -> String {
    labels.iter().map(|label| format!(r#"<Button a:id="@+id/{label}" WxW a:text="{label}" />"#)).collect()
}

#[test]
fn a_flipper_moves_on_with_its_animations_and_survives_losing_a_child() {
    let mut screen = show(&format!(
        r#"<ViewFlipper a:id="@+id/it" MxW a:autoStart="true" a:flipInterval="1000" a:inAnimation="@android:anim/fade_in"
            a:outAnimation="@android:anim/slide_out_right">{}</ViewFlipper>"#,
        buttons(&["a", "b", "c"])
    ));
    let (flipper, first, second) =
        (screen.view::<ViewFlipper>("it"), screen.view::<Button>("a"), screen.view::<Button>("b"));
    screen.skip(ms(1000));
    screen.frames(4);
    assert_eq!(texts(&screen, flipper), ["b"]);
    assert!(screen.ui.view(first).has_running_animation() && screen.equals_full_redraw());
    screen.update(|_, cx| cx.remove_view(second));
    assert_eq!(texts(&screen, flipper), ["c"]);
    screen.skip(ms(1000));
    screen.update(|_, cx| cx.edit(flipper).set_flipping(false));
    screen.settle();
    assert_eq!(texts(&screen, flipper), ["a"]);
}

#[test]
fn a_text_switcher_makes_its_two_views() {
    let mut screen = show(r#"<TextSwitcher a:id="@+id/it" MxW />"#);
    let switcher = screen.view::<TextSwitcher>("it");
    for text in ["one", "two", "three"] {
        screen.update(|_, cx| cx.edit(switcher).set_text(text));
        assert_eq!(
            (texts(&screen, switcher), screen.ui.view(switcher).children().len()),
            (vec![text.to_owned()], 2)
        );
    }
}

#[test]
fn a_tab_makes_its_content_when_first_selected_and_keeps_it() {
    // ACT-55
    let mut screen = show(
        r#"<TabHost a:id="@+id/host" MxM ><LinearLayout MxM a:orientation="vertical"><TabWidget a:id="@android:id/tabs" MxW />
        <FrameLayout a:id="@android:id/tabcontent" MxM ><TextView a:id="@+id/old" WxW a:text="old" /></FrameLayout></LinearLayout></TabHost>"#,
    );
    let (host, old) = (screen.view::<TabHost>("host"), screen.view::<TextView>("old"));
    screen.listen(host, |tab: &ItemSelected| tab.position);
    let made = Tab::of_factory("made", |heard: &mut Vec<String>, cx, _| {
        heard.push("built".into());
        let label = cx.create::<TextView>();
        cx.edit(label).set_text("new");
        Ok(label.any())
    });
    screen.update(|_, cx| {
        cx.edit(host).add_tab(
            "One",
            Tab::of_view("old", old).with_icon(viewloom_resources::android::drawable::ic_menu_add),
        );
        let own = cx.create::<Button>();
        cx.edit(own).set_text("Two");
        cx.edit(host).add_tab("", made.with_indicator(own));
    });
    assert_eq!((texts(&screen, host).join(" "), screen.heard().len()), ("One Two old".into(), 0));
    for (x, shown) in [(300, "new"), (20, "old"), (300, "new")] {
        screen.tap(x, 20);
        screen.frame();
        assert_eq!(texts(&screen, host)[2..], [shown]);
    }
    assert_eq!(screen.heard(), ["Some(1)", "built", "Some(0)", "Some(1)"]);
    let saved = screen.ui.save_hierarchy_state(host);
    screen.update(|_, cx| cx.edit(host).set_current_tab_by_tag("old"));
    screen.update(|_, cx| cx.restore_hierarchy_state(host, &saved));
    assert_eq!(screen.ui.get(host).current_tab_tag(), Some("made"));
}

#[test]
fn a_pager_turns_by_swipes_and_keys_in_both_directions() {
    for (direction, onwards, key) in [("ltr", -1, KeyCode::DpadRight), ("rtl", 1, KeyCode::DpadLeft)] {
        let views = format!(
            r#"<androidx.viewpager.widget.ViewPager a:id="@+id/it" MxM a:layoutDirection="{direction}">{}</androidx.viewpager.widget.ViewPager>"#,
            buttons(&["a", "b", "c"])
        );
        let mut screen = show(&views);
        let (pager, third) = (screen.view::<ViewPager>("it"), screen.view::<Button>("c"));
        screen.listen(pager, |page: &ItemSelected| page.position);
        for (distance, pause, page) in [(100, 12, "a"), (100, 0, "b"), (-200, 12, "a"), (200, 12, "b")] {
            screen.drag((160 - onwards * distance / 2, 100), (160 + onwards * distance / 2, 100), pause);
            screen.settle();
            assert_eq!(texts(&screen, pager), [page]);
        }
        (0..3).for_each(|_| screen.press(key));
        screen.settle();
        assert_eq!(screen.heard(), ["Some(1)", "Some(0)", "Some(1)", "Some(2)"]);
        assert!(screen.ui.view(third).is_focused() && screen.ui.bounds_in_window(third).left == 0);
        let mut again = screen.recreated(&views);
        let pager = again.view::<ViewPager>("it");
        assert_eq!(texts(&again, pager), ["c"]);
        screen.update(|_, cx| cx.edit(pager).set_enabled(false));
        screen.press(if key == KeyCode::DpadLeft { KeyCode::DpadRight } else { KeyCode::DpadLeft });
        assert_eq!(screen.ui.get(pager).current_item(), 2);
    }
}

#[test]
fn a_drawer_opens_from_its_edge_and_closes_by_tap_or_back() {
    let views = format!(
        r#"<androidx.drawerlayout.widget.DrawerLayout a:id="@+id/it" MxM ><View a:id="@+id/content" MxM a:clickable="true" />
        <LinearLayout a:layout_width="200dp" a:layout_height="match_parent" a:layout_gravity="start">{}</LinearLayout>
        </androidx.drawerlayout.widget.DrawerLayout>"#,
        buttons(&["inside"])
    );
    let mut screen = show(&views);
    let (layout, content, inside) = (
        screen.view::<DrawerLayout>("it"),
        screen.view::<PlainView>("content"),
        screen.view::<Button>("inside"),
    );
    screen.listen(layout, |change: &DrawerChanged| change.open);
    screen.listen(content, |_: &Clicked| 0);
    let mut after = |act: &dyn Fn(&mut Screen)| {
        act(&mut screen);
        screen.settle();
        assert!(screen.equals_full_redraw());
        (screen.heard().join(" "), screen.ui.bounds_in_window(inside).left)
    };
    assert_eq!(after(&|screen| screen.drag((100, 100), (300, 100), 0)), ("0".into(), -200));
    assert_eq!(after(&|screen| screen.drag((5, 100), (70, 100), 12)), (String::new(), -200));
    assert_eq!(after(&|screen| screen.drag((5, 100), (70, 100), 0)), ("true".into(), 0));
    assert_eq!(after(&|screen| screen.tap(100, 200)), (String::new(), 0));
    assert_eq!(after(&|screen| screen.tap(300, 100)), ("false".into(), -200));
    assert_eq!(after(&|screen| screen.ui.edit(layout).open(DrawerSide::Start)), ("true".into(), 0));
    assert_eq!(after(&|screen| screen.press(KeyCode::Back)), ("false".into(), -200));
    assert_eq!(after(&|screen| screen.ui.edit(layout).open(DrawerSide::End)), (String::new(), -200));
    screen.update(|_, cx| cx.edit(layout).open(DrawerSide::Start));
    [KeyCode::DpadDown, KeyCode::DpadRight, KeyCode::DpadDown].into_iter().for_each(|key| screen.press(key));
    assert!(screen.ui.view(inside).is_focused());
    let mut again = screen.recreated(&views);
    let inside = again.view::<Button>("inside");
    assert_eq!(again.ui.bounds_in_window(inside).left, 0);
}

#[test]
fn a_toolbar_places_its_parts_and_reports_navigation() {
    let mut screen = show(
        r#"<androidx.appcompat.widget.Toolbar a:id="@+id/it" MxW app:title="Title">
        <View a:id="@+id/own" a:layout_width="30dp" a:layout_height="30dp" a:layout_gravity="end" /></androidx.appcompat.widget.Toolbar>"#,
    );
    let (bar, own) = (screen.view::<Toolbar>("it"), screen.view::<PlainView>("own"));
    screen.listen(bar, |_: &NavigationClicked| "up");
    screen.tap(20, 28);
    screen.update(|_, cx| {
        cx.edit(bar).set_navigation_icon(viewloom_resources::android::drawable::ic_menu_revert);
        cx.edit(bar).set_subtitle("Below");
    });
    screen.tap(20, 28);
    assert_eq!((screen.heard().len(), texts(&screen, bar).join(" ")), (1, "Title Below".into()));
    assert_eq!((screen.ui.view(bar).size().height, screen.ui.view(own).frame().right), (56, 320));
}

#[test]
fn a_pager_leaves_a_drag_to_a_child_that_has_a_use_for_it() {
    let mut screen = show(
        r#"<ViewPager a:id="@+id/it" MxM ><LinearLayout MxM a:orientation="vertical"><SeekBar a:id="@+id/bar" MxW />
        <Gallery MxW a:entries="@array/sizes" /></LinearLayout><View MxM /></ViewPager>"#,
    );
    let (pager, bar) = (screen.view::<ViewPager>("it"), screen.view::<viewloom_widget::SeekBar>("bar"));
    // The gallery has come to its end by the third.
    for (y, page) in [(16, 0), (56, 0), (56, 1)] {
        screen.drag((300, y), (88, y), 0);
        screen.settle();
        assert_eq!((screen.ui.get(pager).current_item(), screen.ui.get(bar).progress()), (page, 25));
    }
}

#[test]
fn a_flipper_with_one_child_sets_no_timer() {
    let mut screen = show(r#"<ViewFlipper MxM a:autoStart="true"><View MxM /></ViewFlipper>"#);
    screen.frames(2);
    assert_eq!(screen.ui.next_deadline(), None);
}

#[test]
fn a_pager_goes_to_a_page_that_was_chosen_before_it_had_any() {
    let mut screen = show(r#"<ViewPager a:id="@+id/it" MxM />"#);
    let pager = screen.view::<ViewPager>("it");
    screen.update(|_, cx| cx.edit(pager).set_current_item(2, false));
    for _ in 0..4 {
        screen.update(|_, cx| {
            let page = cx.create::<PlainView>();
            cx.add_view(pager, page).unwrap();
        });
    }
    assert_eq!(screen.ui.get(pager).current_item(), 2);
}
