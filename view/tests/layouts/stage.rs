//! Building small trees in code, and reading their frames.

use std::cell::Cell;
use std::rc::Rc;

use viewloom_context::{Clock, Context};
use viewloom_graphics::{Rect, Size};
use viewloom_resources::compiler::compile_layout;
use viewloom_resources::{Configuration, Resources, Theme};
use viewloom_view::{
    FrameLayout, FromAttributes, GridLayout, Handle, InflateError, LayoutInflater, LayoutParams,
    LinearLayout, MeasureCx, MeasureSpec, Measured, Owner, PlainView, RelativeLayout, TableLayout, TableRow,
    Ui, View, ViewClass, ViewError, ViewTree,
};

const CLASSES: [ViewClass; 7] = [
    ViewClass::of::<FrameLayout>("FrameLayout"),
    ViewClass::of::<GridLayout>("GridLayout"),
    ViewClass::of::<LinearLayout>("LinearLayout"),
    ViewClass::of::<PlainView>("View"),
    ViewClass::of::<RelativeLayout>("RelativeLayout"),
    ViewClass::of::<TableLayout>("TableLayout"),
    ViewClass::of::<TableRow>("TableRow"),
];

/// A leaf that wraps like text: with less than its width, it takes more lines.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Text {
    pub(crate) width: i32,
    pub(crate) line_height: i32,
    pub(crate) baseline: Option<i32>,
}

impl Text {
    pub(crate) fn new(width: i32, line_height: i32) -> Self {
        Self { width, line_height, baseline: None }
    }
}

impl View for Text {
    fn on_measure(&mut self, _: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let width = width.resolve(self.width);
        let lines = (self.width.saturating_sub(1) / width.max(1) + 1).clamp(1, 4);
        Measured::new(width, height.resolve(self.line_height.saturating_mul(lines)))
            .with_baseline(self.baseline)
    }
}

type Specs = (MeasureSpec, MeasureSpec);

/// How often some views have been measured, and the last specs that one was given.
#[derive(Clone, Default)]
pub(crate) struct Calls(Rc<Cell<(usize, Option<Specs>)>>);

impl Calls {
    pub(crate) fn take_count(&self) -> usize {
        self.0.take().0
    }

    pub(crate) fn specs(&self) -> Option<Specs> {
        self.0.get().1
    }

    pub(crate) fn watch<T: View>(&self, base: T) -> Watched<T> {
        Watched { base, calls: self.clone() }
    }
}

pub(crate) struct Watched<T> {
    base: T,
    calls: Calls,
}

impl<T: View> View for Watched<T> {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.base)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.base)
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.calls.0.set((self.calls.0.get().0 + 1, Some((width, height))));
        self.base.on_measure(cx, width, height)
    }
}

pub(crate) struct Stage {
    pub(crate) ui: Ui,
    pub(crate) owner: Owner<()>,
    tree: Option<ViewTree>,
}

impl Stage {
    pub(crate) fn new() -> Self {
        Self::with_context(Context::default())
    }

    fn with_context(context: Context) -> Self {
        let mut ui = Ui::new(Clock::manual());
        let owner = ui.add_owner((), context);
        Self { ui, owner, tree: None }
    }

    /// A stage whose root is `view`.
    pub(crate) fn of<T: View>(view: T) -> (Self, Handle<T>) {
        let mut stage = Self::new();
        let root = stage.make(view);
        stage.show(root.any());
        (stage, root)
    }

    /// Inflates a layout whose attributes are written without `android:`.
    pub(crate) fn inflate(xml: &str) -> Result<(Self, Handle), InflateError> {
        let words = xml
            .split(' ')
            .map(|word| if word.contains('=') { format!("android:{word}") } else { word.into() });
        let namespace = " xmlns:android='http://schemas.android.com/apk/res/android' ";
        let (table, layout) =
            compile_layout(&words.collect::<Vec<_>>().join(" ").replacen(' ', namespace, 1));
        let theme = Theme::new(&Resources::new(None, Some(table), Configuration::default()));
        let inflater = LayoutInflater::default().with_classes(&CLASSES);
        let mut stage = Self::with_context(Context::new(theme).with_service(Rc::new(inflater)));
        let root = stage.ui.update(stage.owner, |_, cx| cx.inflate_detached(layout, None)).unwrap()?.root();
        stage.show(root);
        Ok((stage, root))
    }

    pub(crate) fn make<T: View>(&mut self, view: T) -> Handle<T> {
        self.ui.update(self.owner, |_, cx| cx.adopt(view)).unwrap()
    }

    pub(crate) fn create<T: FromAttributes>(&mut self) -> Handle {
        self.ui.update(self.owner, |_, cx| cx.create::<T>().any()).unwrap()
    }

    pub(crate) fn show(&mut self, root: Handle) {
        self.tree = Some(ViewTree::attach(&mut self.ui, root).unwrap());
    }

    pub(crate) fn tree(&self) -> ViewTree {
        self.tree.expect("a root is shown")
    }

    pub(crate) fn add<P, T: View>(&mut self, parent: Handle<P>, view: T, params: LayoutParams) -> Handle<T> {
        let child = self.make(view);
        self.ui.edit(child).set_layout_params(params);
        self.ui.add_view(parent, child).unwrap();
        child
    }

    pub(crate) fn try_lay_out(&mut self, width: MeasureSpec, height: MeasureSpec) -> Result<Size, ViewError> {
        self.tree().layout(&mut self.ui, width, height)
    }

    pub(crate) fn lay_out(&mut self, width: i32, height: i32) {
        self.try_lay_out(MeasureSpec::Exactly(width), MeasureSpec::Exactly(height)).unwrap();
    }

    /// Left, top, right and bottom.
    pub(crate) fn frame<T>(&self, view: Handle<T>) -> [i32; 4] {
        let Rect { left, top, right, bottom } = self.ui.view(view).frame();
        [left, top, right, bottom]
    }

    /// The frames of the children that are not gone.
    pub(crate) fn frames<T>(&self, parent: Handle<T>) -> Vec<[i32; 4]> {
        let shown = self.ui.view(parent).children().filter(|child| !self.ui.view(*child).is_gone());
        shown.map(|child| self.frame(child)).collect()
    }
}
