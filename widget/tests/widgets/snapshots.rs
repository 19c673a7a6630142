//! Each widget, light and left to right beside dark and right to left, against a picture in `snapshots/`.
//!
//! Set `VIEWLOOM_UPDATE_SNAPSHOTS=1` to write the pictures.

use std::path::PathBuf;

use viewloom_graphics::{Bitmap, Canvas, Paint, PixelFormat, Size};
use viewloom_resources::android::drawable;
use viewloom_widget::framework::R;
use viewloom_widget::*;

use crate::screen::{DARK, HEIGHT, WIDTH};
use crate::{Screen, updates};

fn check(name: &str, views: &str, prepare: fn(&mut Screen)) {
    let screens = [String::new(), format!(r#"{DARK} a:layoutDirection="rtl""#)].map(|root| {
        let mut screen = Screen::with_root(Vec::new(), &root, views);
        prepare(&mut screen);
        screen.frames(20);
        screen
    });
    let children = screens[0].ui.view(screens[0].tree.root()).children();
    let height =
        children.map(|child| screens[0].ui.view(child).frame().bottom + 8).max().unwrap().min(HEIGHT);
    let mut sheet = Bitmap::new(Size::new(2 * WIDTH, height), PixelFormat::Argb8888).unwrap();
    for (screen, x) in screens.iter().zip([0, WIDTH]) {
        Canvas::new(&mut sheet).draw_bitmap(&screen.pixels, x, 0, &Paint::default());
    }
    let (path, png) = (
        PathBuf::from(format!("{}/tests/snapshots/{name}.png", env!("CARGO_MANIFEST_DIR"))),
        sheet.encode_png().unwrap(),
    );
    if updates() {
        return std::fs::write(path, png).unwrap();
    }
    if std::fs::read(&path).ok().and_then(|kept| Bitmap::decode(&kept).ok()) != Bitmap::decode(&png).ok() {
        std::fs::write(path.with_extension("new.png"), png).unwrap();
        panic!(
            "{name} is not as in {path:?}; see the .new.png beside it, and set VIEWLOOM_UPDATE_SNAPSHOTS=1 to accept it"
        );
    }
}

macro_rules! snapshots {
    ($($name:ident: $views:expr $(, $prepare:expr)?;)*) => {$(
        #[test]
        fn $name() {
            check(stringify!($name), &$views, |_screen| { $(let prepare: fn(&mut Screen) = $prepare; prepare(_screen);)? });
        }
    )*};
}

fn row(views: &str) -> String {
    format!(
        r#"<LinearLayout MxW a:baselineAligned="false" a:gravity="center_vertical">{views}</LinearLayout>"#
    )
}

/// The same view off, on, and on but disabled.
fn states(tag: &str, attributes: &str) -> String {
    let states = ["", r#"a:checked="true""#, r#"a:checked="true" a:enabled="false""#];
    row(&states.map(|state| format!(r#"<{tag} WxW a:text="Eco" {attributes} {state} />"#)).concat())
}

fn scale_types() -> String {
    let picture = |kind| {
        format!(
            r#"<ImageView a:layout_width="34dp" a:layout_height="60dp" a:layout_margin="3dp" a:scaleType="{kind}"
            a:background="?android:attr/colorButtonNormal" a:src="@android:drawable/ic_menu_gallery" />"#
        )
    };
    row(&["matrix", "fitXY", "fitStart", "fitCenter", "fitEnd", "center", "centerCrop", "centerInside"]
        .map(picture)
        .concat())
}

fn fill(screen: &mut Screen) {
    let list = screen.view::<ListView>("it");
    screen.update(|_, cx| {
        cx.edit(list).set_entries(
            R::layout::simple_list_item_activated_1,
            (1..60).map(|number| format!("No. {number}")),
        )
    });
    screen.update(|_, cx| cx.edit(list).set_item_checked(1, true));
}

const BAR: &str = r#"style="?android:attr/progressBarStyleHorizontal" a:layout_margin="8dp""#;
const LIST: &str =
    r#"a:id="@+id/it" a:layout_width="match_parent" a:layout_height="150dp" a:choiceMode="singleChoice""#;
const TEXTS: &str =
    r#"<TextView MxW a:padding="16dp" a:text="First" /><TextView MxW a:padding="16dp" a:text="Second" />"#;

snapshots! {
    button: row(r#"<Button WxW a:text="Start" /><Button WxW a:text="Stop" a:enabled="false" /><ImageButton WxW a:src="@android:drawable/ic_menu_add" />"#);
    check_box: states("CheckBox", "");
    radio_button: states("RadioButton", "");
    switch: states("Switch", "");
    toggle_button: states("ToggleButton", "");
    checked_text_view: states("CheckedTextView", r#"a:checkMark="?android:attr/listChoiceIndicatorMultiple" a:gravity="center_vertical""#);
    image_view: scale_types();
    progress_bar: format!(r#"<ProgressBar {BAR} MxW a:progress="30" a:secondaryProgress="60" /><ProgressBar {BAR} MxW a:indeterminate="true" /><ProgressBar WxW />"#);
    seek_bar: r#"<SeekBar MxW a:progress="30" /><SeekBar MxW a:progress="60" a:enabled="false" />
        <SeekBar style="@android:style/Widget.Material.SeekBar.Discrete" MxW a:max="5" a:progress="2" />"#;
    rating_bar: r#"<RatingBar WxW a:rating="2.5" /><RatingBar style="?android:attr/ratingBarStyleSmall" WxW a:rating="4" />"#;
    number_picker: row(r#"<NumberPicker WxW a:max="9" /><NumberPicker WxW a:max="9" a:enabled="false" />"#);
    date_picker: r#"<DatePicker WxW a:datePickerMode="spinner" />"#;
    calendar_view: r#"<CalendarView a:id="@+id/it" MxM a:minDate="05/05/2031" />"#, |screen| screen.tap(160, 135);
    time_picker: r#"<TimePicker WxW />"#;
    spinner: row(r#"<Spinner WxW a:entries="@array/sizes" /><Spinner WxW a:entries="@array/sizes" a:enabled="false" />"#);
    auto_complete: r#"<AutoCompleteTextView MxW a:hint="Room" a:focusable="false" a:focusableInTouchMode="false" />"#;
    search_view: r#"<SearchView a:id="@+id/it" MxW a:focusable="false" a:focusableInTouchMode="false" />"#, |screen| {
        let search = screen.view::<SearchView>("it");
        screen.ui.edit(search).set_text("Kitchen");
    };
    clocks: row(r#"<AnalogClock a:layout_width="120dp" a:layout_height="120dp" /><TextClock WxW a:padding="16dp" /><Chronometer WxW />"#);
    view_flipper: format!(r#"<ViewFlipper a:id="@+id/it" MxW >{TEXTS}</ViewFlipper>"#), |screen| {
        let flipper = screen.view::<ViewFlipper>("it");
        screen.ui.edit(flipper).show_next();
    };
    switchers: row(r#"<TextSwitcher a:id="@+id/text" WxW /><ImageSwitcher a:id="@+id/image" WxW />"#), |screen| {
        let (text, image) = (screen.view::<TextSwitcher>("text"), screen.view::<ImageSwitcher>("image"));
        screen.ui.edit(text).set_text("Camera");
        screen.ui.edit(image).set_image_resource(drawable::ic_menu_camera);
    };
    tabs: r#"<TabWidget a:id="@+id/it" MxW />"#, |screen| {
        let tabs = screen.view::<TabWidget>("it");
        ["Today", "Week", "Year"].into_iter().for_each(|label| screen.ui.edit(tabs).add_tab(label, None));
    };
    toolbar: r#"<Toolbar MxW a:title="Kitchen" a:subtitle="Heating" a:navigationIcon="?android:attr/homeAsUpIndicator">
        <Switch WxW a:layout_gravity="end" /></Toolbar>"#;
    card_view: format!(r#"<androidx.cardview.widget.CardView MxW a:layout_margin="8dp"><LinearLayout MxW a:orientation="vertical">{TEXTS}</LinearLayout></androidx.cardview.widget.CardView>"#);
    view_pager: format!(r#"<androidx.viewpager.widget.ViewPager a:id="@+id/it" MxW >{TEXTS}</androidx.viewpager.widget.ViewPager>"#), |screen| {
        let pager = screen.view::<ViewPager>("it");
        screen.ui.edit(pager).set_current_item(1, true);
    };
    drawer_layout: format!(
        r#"<androidx.drawerlayout.widget.DrawerLayout a:id="@+id/it" a:layout_width="match_parent" a:layout_height="110dp">
        <LinearLayout a:layout_width="180dp" a:layout_height="match_parent" a:layout_gravity="start" a:orientation="vertical"
            a:background="?android:attr/colorBackgroundFloating">{TEXTS}</LinearLayout></androidx.drawerlayout.widget.DrawerLayout>"#
    ), |screen| {
        let layout = screen.view::<DrawerLayout>("it");
        screen.ui.edit(layout).open(DrawerSide::Start);
    };
    list_view: format!(r#"<ListView {LIST} a:fastScrollAlwaysVisible="true" />"#), fill;
    grid_view: format!(r#"<GridView {LIST} a:numColumns="auto_fit" a:columnWidth="90dp" a:horizontalSpacing="8dp" />"#), fill;
    recycler_view: format!(r#"<androidx.recyclerview.widget.RecyclerView {LIST} app:spanCount="2" app:reverseLayout="true" />"#), fill;
    gallery: r#"<Gallery a:id="@+id/it" MxW a:entries="@array/sizes" a:spacing="16dp" />"#;
    expandable_list_view: format!(r#"<ExpandableListView {LIST} />"#), |screen| {
        let list = screen.view::<ExpandableListView>("it");
        screen.update(|rooms, cx| {
            *rooms = vec!["Hall".into(), "Kitchen".into()];
            let adapter = ExpandableAdapter::new(|rooms: &Vec<String>| rooms, |_| &["Lamp"])
                .with_group_row(R::layout::simple_expandable_list_item_1, |name, row, cx| cx.edit(row.text1).set_text(name))
                .with_child_row(R::layout::simple_expandable_list_item_1, |name, row, cx| cx.edit(row.text1).set_text(*name));
            cx.set_expandable_adapter(list, adapter);
            cx.edit(list).set_group_expanded(0, true);
        });
    };
}
