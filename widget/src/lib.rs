//! The widgets of viewloom, and the framework's themes and icons.
//!
//! They are written against the public API of `viewloom-view` alone, as an app's own widgets are.
//!
//! ```
//! use viewloom_context::Clock;
//! use viewloom_resources::Configuration;
//! use viewloom_view::{MeasureSpec, Ui, ViewTree};
//! use viewloom_widget::{Button, framework};
//!
//! let resources = framework::resources(None, Configuration::default())?;
//! let mut ui = Ui::new(Clock::system());
//! let owner = ui.add_owner((), framework::context(&resources, None, Default::default()));
//! let button = ui.update(owner, |_, cx| cx.create::<Button>()).expect("the owner exists");
//! ui.edit(button).set_text("OK");
//!
//! let free = MeasureSpec::Unspecified(0);
//! let size = ViewTree::attach(&mut ui, button)?.layout(&mut ui, free, free)?;
//! assert_eq!((size.width, size.height), (88, 48));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

#[macro_use]
mod extend;

mod button;
mod checkable;
mod containers;
mod edit_text;
pub mod events;
mod font;
pub mod framework;
mod glide;
mod image_view;
mod keyboard;
mod list;
mod paints;
mod search_view;
mod span;
mod stale;
mod text;
mod text_view;
mod time;
mod values;

pub use button::{Button, ImageButton};
pub use checkable::{
    CheckBox, Checkable, CheckableCx, CheckedTextView, CompoundButton, RadioButton, RadioGroup, Switch,
    ToggleButton,
};
pub use containers::{
    CardView, DrawerLayout, DrawerSide, ImageSwitcher, Tab, TabHost, TabWidget, TextSwitcher, Toolbar,
    ViewAnimator, ViewFlipper, ViewPager, ViewSwitcher,
};
pub use edit_text::{EditText, EditTextCx};
pub use image_view::{ImageView, ScaleType};
pub use keyboard::{Key, Keyboard, KeyboardView};
pub use list::{
    Adapter, AdapterView, AutoCompleteTextView, ChoiceMode, DropDownHost, DropDownWindows, ExpandableAdapter,
    ExpandableListView, Gallery, GridView, ListCx, ListView, MultiAutoCompleteTextView, RecyclerView, Row,
    Site, Snap, Spinner, StretchMode, TranscriptMode, ViewPager2,
};
pub use search_view::SearchView;
pub use span::{Span, SpannedString};
pub use text::Text;
pub use text_view::{AutoLink, Side, TextAlignment, TextView};
pub use time::{
    AnalogClock, CalendarView, Chronometer, Date, DatePicker, DigitalClock, TextClock, TimeOfDay, TimePicker,
    WallClock,
};
pub use values::{HasValue, NumberPicker, ProgressBar, RatingBar, SeekBar, ValueCx};

/// What the generated `R` refers to.
#[doc(hidden)]
pub mod __r {
    pub use viewloom_resources::{
        AnimId, AnimatorId, ArrayId, AttrId, BoolId, ColorId, DimenId, DrawableId, FontId, FractionId, Id,
        IntegerId, InterpolatorId, LayoutId, MenuId, PluralsId, RawId, StringId, StyleId, XmlId,
    };
    pub use viewloom_view::*;

    pub use crate::{
        AnalogClock, CalendarView, Chronometer, DatePicker, DigitalClock, TextClock, TimePicker,
    };
    pub use crate::{AutoCompleteTextView, MultiAutoCompleteTextView};
    pub use crate::{Button, ImageButton, ImageView, TextView};
    pub use crate::{CardView, DrawerLayout, TabHost, TabWidget, Toolbar, ViewPager};
    pub use crate::{CheckBox, CheckedTextView, ListView, RadioButton, RadioGroup, Switch, ToggleButton};
    pub use crate::{EditText, KeyboardView};
    pub use crate::{ExpandableListView, Gallery, GridView, RecyclerView, Spinner, ViewPager2};
    pub use crate::{ImageSwitcher, TextSwitcher, ViewAnimator, ViewFlipper, ViewSwitcher};
    pub use crate::{NumberPicker, ProgressBar, RatingBar, SearchView, SeekBar};
}

/// Defines the module `R`, which `viewloom_resources::build()` has compiled from the package's `res` folder.
#[macro_export]
macro_rules! include_resources {
    () => {
        include!(concat!(env!("OUT_DIR"), "/viewloom_r.rs"));
    };
}
