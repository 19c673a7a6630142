//! The framework's resources, and the context that an app starts from.

use std::rc::Rc;

use viewloom_context::Context;
use viewloom_resources::{Configuration, Manifest, Resources, StyleId, Table, TableError, Theme, Value};
use viewloom_view::{LayoutInflater, ViewClass};

include!(concat!(env!("OUT_DIR"), "/viewloom_r.rs"));

macro_rules! classes {
    ($($class:ident),*) => {
        /// Every class of view in the SDK, for a tool that loads layouts at run time. An app has no need of
        /// it: its [`Package`](viewloom_view::Package) lists the classes that it uses, and only those are linked.
        pub const ALL_CLASSES: &[ViewClass] =
            &[ViewClass::of::<crate::__r::PlainView>("View"), $(ViewClass::of::<crate::__r::$class>(stringify!($class))),*];
    };
}

classes!(
    AbsoluteLayout,
    AnalogClock,
    AutoCompleteTextView,
    Button,
    CalendarView,
    CardView,
    CheckBox,
    CheckedTextView,
    Chronometer,
    DatePicker,
    DigitalClock,
    DrawerLayout,
    EditText,
    ExpandableListView,
    FrameLayout,
    Gallery,
    GridLayout,
    GridView,
    HorizontalScrollView,
    ImageButton,
    ImageSwitcher,
    ImageView,
    KeyboardView,
    LinearLayout,
    ListView,
    MultiAutoCompleteTextView,
    NestedScrollView,
    NumberPicker,
    ProgressBar,
    RadioButton,
    RadioGroup,
    RatingBar,
    RecyclerView,
    RelativeLayout,
    ScrollView,
    SearchView,
    SeekBar,
    Space,
    Spinner,
    Switch,
    TabHost,
    TabWidget,
    TableLayout,
    TableRow,
    TextClock,
    TextSwitcher,
    TextView,
    TimePicker,
    ToggleButton,
    Toolbar,
    ViewAnimator,
    ViewFlipper,
    ViewPager,
    ViewPager2,
    ViewStub,
    ViewSwitcher
);

/// An app's resources, or with `None` only the framework's.
pub fn resources(app: Option<Table>, configuration: Configuration) -> Result<Resources, TableError> {
    Ok(Resources::new(Some(Table::from_static(&R::TABLE)?), app, configuration))
}

/// A context for `resources` that inflates with `inflater`.
///
/// Its theme is `theme`, else the manifest's, else the framework's, which is light by day and dark by night,
/// and always dark for an app that targets API 23 or earlier.
/// It mirrors layouts in right-to-left locales if the manifest allows that or there is none.
pub fn context(resources: &Resources, theme: Option<StyleId>, inflater: Rc<LayoutInflater>) -> Context {
    let manifest = resources.manifest();
    let mut themed = Theme::new(resources);
    // The framework's theme lies under any other, so that one with no parent still gives working widgets.
    let base = if predates_light_default(&manifest) { R::style::Theme } else { R::style::Theme_DayNight };
    for style in [base].into_iter().chain(theme.or(manifest.theme())) {
        themed.apply_style(style, true);
    }
    for fault in themed.diagnostics() {
        log::warn!("{fault}");
    }
    Context::new(themed).with_rtl_support(manifest.supports_rtl()).with_service(inflater)
}

/// Android's default theme was dark until API 24, and the layouts of such an app count on that.
fn predates_light_default(manifest: &Manifest) -> bool {
    let sdk = manifest.element().and_then(|root| root.children().find(|child| child.name() == "uses-sdk"));
    let target = sdk.and_then(|sdk| {
        sdk.attributes().find(|attribute| attribute.name() == "targetSdkVersion")?.value().ok()
    });
    matches!(target, Some(Value::Int(..24)))
}

/// An inflater for layouts that use `classes`, and for the framework's simple ones.
pub fn inflater(classes: &[ViewClass]) -> LayoutInflater {
    const BASICS: &[ViewClass] = &[
        ViewClass::of::<crate::__r::FrameLayout>("FrameLayout"),
        ViewClass::of::<crate::ImageView>("ImageView"),
        ViewClass::of::<crate::__r::LinearLayout>("LinearLayout"),
        ViewClass::of::<crate::__r::PlainView>("View"),
        ViewClass::of::<crate::TextView>("TextView"),
    ];
    LayoutInflater::default().with_classes(BASICS).with_classes(classes)
}
