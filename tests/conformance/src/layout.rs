//! Where each view of a layout file ends up.

use std::rc::Rc;

use serde::Deserialize;
use serde_json::{Value, json};
use viewloom_context::{Clock, Context};
use viewloom_resources::compiler::compile_layout;
use viewloom_resources::{AttrId, Configuration, Resources, Theme};
use viewloom_view::{
    AbsoluteLayout, Attributes, FrameLayout, FromAttributes, GridLayout, Handle, HorizontalScrollView,
    LayoutInflater, LinearLayout, MeasureCx, MeasureSpec, Measured, PlainView, RelativeLayout, ScrollView,
    Space, TableLayout, TableRow, Ui, View, ViewClass, ViewError, ViewTree,
};

use crate::Result;
use crate::fixed::Direction;

const CLASSES: [ViewClass; 12] = [
    ViewClass::of::<AbsoluteLayout>("AbsoluteLayout"),
    ViewClass::of::<ContentBox>("Box"),
    ViewClass::of::<FrameLayout>("FrameLayout"),
    ViewClass::of::<GridLayout>("GridLayout"),
    ViewClass::of::<HorizontalScrollView>("HorizontalScrollView"),
    ViewClass::of::<LinearLayout>("LinearLayout"),
    ViewClass::of::<RelativeLayout>("RelativeLayout"),
    ViewClass::of::<ScrollView>("ScrollView"),
    ViewClass::of::<Space>("Space"),
    ViewClass::of::<TableLayout>("TableLayout"),
    ViewClass::of::<TableRow>("TableRow"),
    ViewClass::of::<PlainView>("View"),
];

#[derive(Deserialize)]
struct Input {
    density: u32,
    direction: Direction,
    width: Spec,
    height: Spec,
    xml: String,
}

#[derive(Deserialize)]
#[serde(tag = "mode", content = "size", rename_all = "SCREAMING_SNAKE_CASE")]
enum Spec {
    Exactly(i32),
    AtMost(i32),
    Unspecified(i32),
}

impl From<Spec> for MeasureSpec {
    fn from(spec: Spec) -> Self {
        match spec {
            Spec::Exactly(size) => Self::Exactly(size),
            Spec::AtMost(size) => Self::AtMost(size),
            Spec::Unspecified(size) => Self::Unspecified(size),
        }
    }
}

/// The tag `Box`, which stands in for text and images.
struct ContentBox {
    width: i32,
    line_height: i32,
    baseline: Option<i32>,
    wraps: bool,
}

impl FromAttributes for ContentBox {
    fn from_attributes(attrs: &Attributes) -> Self {
        let find = |name: &str| attrs.context().resources().find::<AttrId>(name);
        // An undeclared `app:` attribute stands for the framework's of that name, if there is one.
        let named = |name: &str| find(name).or_else(|| find(&format!("android:{name}")));
        let length = |name: &str| attrs.pixel_size(named(name)?);
        Self {
            width: length("contentWidth").unwrap_or(0),
            line_height: length("contentHeight").unwrap_or(0),
            baseline: length("baseline"),
            wraps: named("wrap").and_then(|attr| attrs.bool(attr)).unwrap_or(false),
        }
    }
}

impl View for ContentBox {
    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (padding, minimum) = (cx.padding(), cx.minimum_size());
        let width = width.resolve((self.width + padding.horizontal()).max(minimum.width));
        let room = (width - padding.horizontal()).max(1);
        let lines = if self.wraps { ((self.width + room - 1) / room).clamp(1, 8) } else { 1 };
        let height = height.resolve((lines * self.line_height + padding.vertical()).max(minimum.height));
        Measured::new(width, height).with_baseline(self.baseline.map(|baseline| padding.top + baseline))
    }
}

pub(crate) fn answer(input: Value) -> Result<Value> {
    let input: Input = serde_json::from_value(input)?;
    let (table, layout) = compile_layout(&input.xml);
    let screen =
        Configuration::for_screen(800, 480, input.density).with_rtl(input.direction == Direction::Rtl);
    let inflater = LayoutInflater::default().with_classes(&CLASSES).strict(true);
    let context = Context::new(Theme::new(&Resources::new(None, Some(table), screen)));

    let mut ui = Ui::new(Clock::manual());
    let owner = ui.add_owner((), context.with_rtl_support(true).with_service(Rc::new(inflater)));
    let root =
        ui.update(owner, |_, cx| cx.inflate_detached(layout, None)).ok_or("the owner is gone")??.root();
    match ViewTree::attach(&mut ui, root)?.layout(&mut ui, input.width.into(), input.height.into()) {
        Err(ViewError::CircularRules { .. }) => return Ok(json!({ "error": "circular" })),
        outcome => outcome?,
    };
    let mut frames = Vec::new();
    collect(&ui, root, true, &mut frames);
    Ok(json!({ "frames": frames }))
}

fn collect(ui: &Ui, view: Handle, parent_shown: bool, frames: &mut Vec<Option<[i32; 4]>>) {
    let node = ui.view(view);
    let (frame, shown) = (node.frame(), parent_shown && !node.is_gone());
    frames.push(shown.then_some([frame.left, frame.top, frame.right, frame.bottom]));
    node.children().for_each(|child| collect(ui, child, shown, frames));
}
