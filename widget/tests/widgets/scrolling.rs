//! Edge effects and nested scrolling.

use viewloom_input::MotionAction;
use viewloom_view::ScrollView;
use viewloom_widget::RecyclerView;
use viewloom_widget::framework::R;

use crate::show;

const TALL: &str = r#"<View a:layout_width="match_parent" a:layout_height="400dp" />"#;

#[test]
fn an_end_glows_while_it_is_pulled_or_struck_and_then_rests() {
    for (mode, glows) in [("ifContentScrolls", true), ("never", false)] {
        let mut screen = show(&format!(
            r#"<ScrollView MxM a:overScrollMode="{mode}"><FrameLayout MxW >{TALL}</FrameLayout></ScrollView>"#
        ));
        let plain = screen.pixel(160, 2);
        screen.touch(MotionAction::Down, 160, 20);
        (1..5).for_each(|step| screen.touch(MotionAction::Move, 160, 20 + 40 * step));
        assert_eq!(screen.pixel(160, 2) != plain, glows);
        screen.touch(MotionAction::Cancel, 160, 180);
        screen.settle();
        assert_eq!(screen.pixel(160, 2), plain);

        screen.drag((160, 200), (160, 60), 0);
        let struck = (0..40).any(|_| {
            screen.frame();
            screen.pixel(160, 238) != plain
        });
        assert!(struck == glows && screen.equals_full_redraw());
        screen.settle();
        assert_eq!(screen.pixel(160, 238), plain);
    }
}

#[test]
fn a_nested_view_scrolls_first_and_hands_on_the_rest() {
    for (tag, expected) in [("androidx.core.widget.NestedScrollView", [50, 42]), ("ScrollView", [0, 90])] {
        let inner = format!(
            r#"<{tag} a:id="@+id/inner" a:layout_width="match_parent" a:layout_height="350dp"><FrameLayout MxW >{TALL}</FrameLayout></{tag}>"#
        );
        let mut screen = show(&format!(
            r#"<ScrollView a:id="@+id/outer" MxM ><LinearLayout MxW a:orientation="vertical">{inner}{TALL}</LinearLayout></ScrollView>"#
        ));
        screen.drag((160, 220), (160, 120), 12);
        screen.settle();
        let views = ["inner", "outer"].map(|id| screen.view::<ScrollView>(id));
        assert_eq!(views.map(|view| screen.ui.view(view).scroll().y), expected, "{tag}");
    }
}

#[test]
fn a_fling_carries_on_from_a_list_into_its_parent() {
    let list = r#"<androidx.recyclerview.widget.RecyclerView a:id="@+id/list" a:layout_width="match_parent" a:layout_height="240dp" />"#;
    let mut screen = show(&format!(
        r#"<ScrollView a:id="@+id/outer" MxM ><LinearLayout MxW a:orientation="vertical">{list}{TALL}</LinearLayout></ScrollView>"#
    ));
    let (list, outer) = (screen.view::<RecyclerView>("list"), screen.view::<ScrollView>("outer"));
    screen.update(|_, cx| cx.edit(list).set_entries(R::layout::simple_list_item_1, ["row"; 10]));
    screen.drag((160, 230), (160, 20), 0);
    assert_eq!(screen.ui.view(outer).scroll().y, 0);
    screen.settle();
    assert!(!screen.ui.get(list).can_scroll(1) && screen.ui.view(outer).scroll().y > 50);
}
