use viewloom::graphics::Size;
use viewloom::input::Rotation;
use viewloom::prelude::*;
use viewloom::resources::LayoutId;
use viewloom::widget::framework::R;
use viewloom::widget::{CheckBox, ListView, RadioButton};
use viewloom::wm::ScreenOrientation;

use crate::support::*;

const PORTRAIT: Size = Size::new(240, 320);

fn is_landscape<T: Activity>(app: &mut Run) -> bool {
    app.from::<T, _>(|cx| cx.context().resources().configuration().is_landscape())
}

#[test]
fn a_turn_creates_the_top_again_and_hidden_ones_when_they_show() {
    // ACT-10, ACT-19, WM-59
    let mut app = run(app::<A>());
    app.push::<A, B>();
    app.update(|b: &mut B, _| b.number = 3);
    app.calls();
    app.rotate(Rotation::Deg90);
    assert_eq!(app.calls(), "B.pause B.stop B.save B.destroy B.create B.start B.restore B.resume");
    assert_eq!((app.number(|b: &B| b.number), is_landscape::<B>(&mut app)), (3, false));
    assert_eq!((app.views().frame.size(), app.screenshot().unwrap().size()), (PORTRAIT, PORTRAIT));
    app.rotate(Rotation::Deg270);
    assert_eq!(app.calls(), "");
    app.press(KeyCode::Back);
    assert_eq!(app.calls(), "B.pause A.destroy A.create A.start A.restore A.resume B.stop B.destroy");
    app.settle();
    assert!(app.is_idle());
}

#[test]
fn one_that_handles_every_changed_aspect_is_only_told() {
    // ACT-19, WM-59
    let mut app = run(app::<Flexible>());
    app.calls();
    app.act(|cx| cx.set_rotation(Rotation::Deg90));
    assert_eq!(app.calls(), "Flexible.configuration_changed");
    assert_eq!((is_landscape::<Flexible>(&mut app), app.views().frame.size()), (false, PORTRAIT));
    app.act(|cx| cx.update_configuration(|configuration| configuration.with_font_scale(2.0)));
    assert!(app.calls().contains("Flexible.destroy"));
}

#[test]
fn the_activity_in_front_chooses_the_orientation() {
    // WM-56, WM-57
    let mut app = run(app::<A>());
    app.calls();
    app.push::<A, Upright>();
    assert_eq!(app.calls(), "A.pause Upright.create Upright.start Upright.resume A.stop A.save");
    assert_eq!((is_landscape::<Upright>(&mut app), app.server().display().size), (false, PORTRAIT));
    app.press(KeyCode::Back);
    assert!(!app.calls().contains("A.destroy") && is_landscape::<A>(&mut app));
    app.from::<A, _>(|cx| cx.set_requested_orientation(ScreenOrientation::Portrait));
    app.rotate(Rotation::Deg180);
    assert_eq!((is_landscape::<A>(&mut app), app.views().frame.size()), (false, PORTRAIT));
}

const FORM: &str = r#"<LinearLayout NAMESPACE android:orientation="vertical"
    android:layout_width="match_parent" android:layout_height="match_parent">
    <LinearLayout android:layout_width="match_parent" android:layout_height="40dp">
        <TextView android:id="@+id/frozen" android:freezesText="true" SIZE />
        <TextView android:id="@+id/plain" SIZE />
        <CheckBox android:id="@+id/kept" SIZE />
        <CheckBox android:id="@+id/unsaved" android:saveEnabled="false" SIZE />
        <RadioGroup android:orientation="horizontal" android:checkedButton="@+id/two" SIZE>
            <RadioButton android:id="@+id/one" />
            <RadioButton android:id="@id/two" />
        </RadioGroup>
    </LinearLayout>
    <ScrollView android:id="@+id/scroller" android:layout_width="match_parent" android:layout_height="40dp">
        <View android:layout_width="match_parent" android:layout_height="wrap_content" android:minHeight="500dp" />
    </ScrollView>
    <ListView android:id="@+id/list" android:choiceMode="multipleChoice"
        android:layout_width="match_parent" android:layout_height="100dp" />
</LinearLayout>"#;

#[derive(Default)]
struct Form;

fn view<T: viewloom::view::View>(cx: &mut Cx<Form>, id: &str) -> Handle<T> {
    let root = cx.window().unwrap().decor_view().unwrap();
    cx.cast(cx.find_view(root, cx.context().resources().find(id).unwrap()).unwrap()).unwrap()
}

impl Activity for Form {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        cx.set_content_view(cx.context().resources().find::<LayoutId>("form").unwrap())?;
        let list = view::<ListView>(cx, "list");
        cx.edit(list).set_entries(R::layout::simple_list_item_1, (0..100).map(|n| n.to_string()));
        Ok(())
    }
}

#[test]
fn views_with_ids_and_the_focus_are_saved() {
    // ACT-11
    let form =
        FORM.replace("SIZE", r#"android:layout_width="wrap_content" android:layout_height="wrap_content""#);
    let mut app = run(App::new(package("", &[("layout/form.xml", &form)])).activity::<Form>());
    app.press(KeyCode::DpadDown);
    app.from::<Form, _>(|cx| {
        for id in ["frozen", "plain"] {
            let text = view::<TextView>(cx, id);
            cx.edit(text).set_text("new");
        }
        for id in ["kept", "unsaved"] {
            let check = view::<CheckBox>(cx, id);
            cx.edit(check).set_checked(true);
        }
        let (one, scroller, list) = (
            view::<RadioButton>(cx, "one"),
            view::<ScrollView>(cx, "scroller"),
            view::<ListView>(cx, "list"),
        );
        cx.edit(one).set_checked(true);
        cx.request_focus(one);
        cx.edit(scroller).scroll_to(0, 123);
        cx.edit(list).set_selection_from_top(40, -7);
        cx.edit(list).set_item_checked(41, true);
    });
    let row = app.find("41").frame.top;
    app.rotate(Rotation::Deg90);
    assert!(app.calls().contains("Form.destroy"));
    assert_eq!((app.text("frozen").as_str(), app.text("plain").as_str()), ("new", ""));
    assert!(app.find("one").focused);
    assert_eq!(app.find("41").frame.top, row);
    app.from::<Form, _>(|cx| {
        let checked = ["kept", "unsaved", "one", "two"].map(|id| {
            let button = view::<viewloom::widget::CompoundButton>(cx, id);
            cx.get(button).is_checked()
        });
        assert_eq!(checked, [true, false, true, false]);
        let (scroller, list) = (view::<ScrollView>(cx, "scroller"), view::<ListView>(cx, "list"));
        assert_eq!((cx.view(scroller).scroll().y, cx.get(list).is_item_checked(41)), (123, true));
    });
}

#[test]
fn a_layout_takes_the_theme_that_its_context_has_then() {
    // CTX-29, CTX-30
    let label = r#"<TextView NAMESPACE android:layout_width="wrap_content" android:layout_height="wrap_content"
        android:textSize="?android:attr/actionBarSize" />"#;
    let big =
        r#"<resources><style name="Big"><item name="android:actionBarSize">99px</item></style></resources>"#;
    let mut app =
        run(App::new(package("", &[("layout/label.xml", label), ("values/big.xml", big)])).activity::<A>());
    let sizes = app.from::<A, _>(|cx| {
        let resources = cx.context().resources().clone();
        let layout = resources.find::<LayoutId>("label").unwrap();
        let before = cx.inflate_detached(layout, None).unwrap().root();
        cx.set_theme(resources.find("Big").unwrap());
        let after = cx.inflate_detached(layout, None).unwrap().root();
        [before, after].map(|label| cx.get(cx.cast::<TextView>(label).unwrap()).text_size())
    });
    assert!(sizes[0] < 99.0 && sizes[1] == 99.0, "{sizes:?}");
}
