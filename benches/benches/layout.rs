//! How long layout takes, beside Taffy on the equivalent flexbox tree.

use std::time::{Duration, Instant};

use criterion::{BenchmarkId, Criterion};
use taffy::prelude::{AlignItems, FlexDirection, NodeId, Style, TaffyMaxContent, TaffyTree, auto, length};
use viewloom_context::{Clock, Context};
use viewloom_graphics::{Insets, Size};
use viewloom_view::{
    Axis, Cx, Handle, LayoutParams, LayoutSize, LinearLayout, MeasureSpec, PlainView, Ui, ViewTree,
};

const WIDTH: i32 = 800;
const PADDING: i32 = 4;
const MARGIN: i32 = 2;

/// A view, in terms that both engines understand. `None` fills the width, or wraps the height.
struct Node {
    axis: Axis,
    width: Option<i32>,
    height: Option<i32>,
    weight: f32,
    children: Vec<Node>,
}

impl Node {
    fn leaf(width: Option<i32>, height: i32) -> Self {
        Self { width, height: Some(height), ..Self::group(Axis::Horizontal, Vec::new()) }
    }

    fn group(axis: Axis, children: Vec<Node>) -> Self {
        Self { axis, width: None, height: None, weight: 0.0, children }
    }

    /// Takes all the width that its siblings leave.
    fn flexible(self) -> Self {
        Self { width: Some(0), weight: 1.0, ..self }
    }

    /// A list of `views` views in all. Each item is ten: an icon, three lines and two buttons, in four groups.
    fn list(views: usize) -> Self {
        let item = |lines: usize| {
            let text = Self::group(Axis::Vertical, (0..lines).map(|_| Self::leaf(None, 16)).collect());
            let buttons =
                Self::group(Axis::Horizontal, vec![Self::leaf(Some(64), 32), Self::leaf(Some(64), 32)]);
            let line = Self::group(Axis::Horizontal, vec![Self::leaf(Some(48), 48), text.flexible()]);
            Self::group(Axis::Vertical, vec![line, buttons])
        };
        // The first item has one line less, which makes room for the root.
        Self::group(
            Axis::Vertical,
            (0..views / 10).map(|index| item(if index == 0 { 2 } else { 3 })).collect(),
        )
    }

    fn padding(&self) -> i32 {
        if self.children.is_empty() { 0 } else { PADDING }
    }
}

struct Views {
    ui: Ui,
    tree: ViewTree,
    /// In document order.
    all: Vec<Handle>,
}

impl Views {
    fn new(build: impl FnOnce(&mut Cx<'_, ()>, &mut Vec<Handle>) -> Handle) -> Self {
        let (mut ui, mut all) = (Ui::new(Clock::manual()), Vec::new());
        let owner = ui.add_owner((), Context::default());
        let root = ui.update(owner, |_, cx| build(cx, &mut all)).expect("the owner exists");
        let tree = ViewTree::attach(&mut ui, root).expect("the root is new");
        Self { ui, tree, all }
    }

    fn of(node: &Node) -> Self {
        Self::new(|cx, all| Self::build(cx, node, all))
    }

    fn build(cx: &mut Cx<'_, ()>, node: &Node, all: &mut Vec<Handle>) -> Handle {
        let view = match node.children.is_empty() {
            true => cx.adopt(PlainView::default()).any(),
            false => cx.adopt(LinearLayout::new(node.axis)).any(),
        };
        all.push(view);
        let width = node.width.map_or(LayoutSize::MatchParent, LayoutSize::Pixels);
        let params =
            LayoutParams::new(width, node.height.map_or(LayoutSize::WrapContent, LayoutSize::Pixels));
        cx.edit(view).set_layout_params(params.with_weight(node.weight).with_margins(Insets::all(MARGIN)));
        cx.edit(view).set_padding(Insets::all(node.padding()));
        for child in &node.children {
            let child = Self::build(cx, child, all);
            cx.add_view(view, child).expect("a layout takes any child");
        }
        view
    }

    /// Each level has a leaf and the next level, both wrapping and weighted, so both are measured twice.
    fn nested_weights(depth: usize) -> Self {
        Self::new(|cx, all| {
            let innermost = cx.adopt(PlainView::default()).any();
            all.push(innermost);
            (0..depth).fold(innermost, |inner, level| {
                let axis = if level % 2 == 0 { Axis::Vertical } else { Axis::Horizontal };
                let (group, leaf) =
                    (cx.adopt(LinearLayout::new(axis)).any(), cx.adopt(viewloom_view::Space::default()));
                cx.edit(leaf).set_minimum_size(Size::new(7, 5));
                for child in [leaf.any(), inner] {
                    cx.edit(child).set_layout_params(LayoutParams::wrap_content().with_weight(1.0));
                    cx.add_view(group, child).expect("a layout takes any child");
                }
                all.extend([group, leaf.any()]);
                group
            })
        })
    }

    fn lay_out(&mut self, height: MeasureSpec) {
        self.tree.layout(&mut self.ui, MeasureSpec::Exactly(WIDTH), height).expect("the layout is valid");
    }
}

struct Flexbox {
    tree: TaffyTree,
    all: Vec<NodeId>,
}

impl Flexbox {
    fn of(node: &Node) -> Self {
        let mut flexbox = Self { tree: TaffyTree::new(), all: Vec::new() };
        // Every length is whole, so this spares Taffy a pass.
        flexbox.tree.disable_rounding();
        flexbox.build(node, Some(WIDTH));
        flexbox
    }

    fn build(&mut self, node: &Node, width: Option<i32>) -> NodeId {
        let size = |size: Option<i32>| size.map_or(auto(), |size| length(size as f32));
        let style = Style {
            flex_direction: node.axis.pick(FlexDirection::Row, FlexDirection::Column),
            align_items: node.axis.pick(AlignItems::FLEX_START, AlignItems::STRETCH),
            size: taffy::Size { width: size(width), height: size(node.height) },
            // Spares Taffy the measuring of each child's smallest content, which a LinearLayout does not do.
            min_size: length(0.0),
            flex_grow: node.weight,
            flex_shrink: 0.0,
            // Only a parent gives a view its margins, and the root has none.
            margin: length(if self.all.is_empty() { 0.0 } else { MARGIN as f32 }),
            padding: length(node.padding() as f32),
            ..Style::default()
        };
        let id = self.tree.new_leaf(style).expect("Taffy makes a node");
        self.all.push(id);
        for child in &node.children {
            let child = self.build(child, child.width);
            self.tree.add_child(id, child).expect("both nodes exist");
        }
        id
    }

    fn lay_out(&mut self) {
        self.tree.compute_layout(self.all[0], taffy::Size::MAX_CONTENT).expect("the root exists");
    }
}

const UNLIMITED: MeasureSpec = MeasureSpec::Unspecified(0);

/// The comparison is fair only if both engines give every view the same frame.
fn laid_out_alike(views: usize) -> (Views, Flexbox) {
    let list = Node::list(views);
    let (mut ours, mut theirs) = (Views::of(&list), Flexbox::of(&list));
    ours.lay_out(UNLIMITED);
    theirs.lay_out();
    assert_eq!((ours.all.len(), theirs.all.len()), (views, views));
    for (view, node) in ours.all.iter().zip(&theirs.all) {
        let (frame, flex) = (ours.ui.view(*view).frame(), theirs.tree.unrounded_layout(*node));
        let frame = [frame.left, frame.top, frame.width(), frame.height()].map(|length| length as f32);
        assert_eq!(frame, [flex.location.x, flex.location.y, flex.size.width, flex.size.height]);
    }
    (ours, theirs)
}

/// Times only the first layout of each newly built tree.
fn first_layouts<T>(count: u64, build: impl Fn() -> T, lay_out: impl Fn(&mut T)) -> Duration {
    let once = |_| {
        let (mut tree, start) = (build(), Instant::now());
        lay_out(&mut tree);
        start.elapsed()
    };
    (0..count).map(once).sum()
}

fn from_scratch(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("from scratch");
    for views in [1_000, 10_000] {
        laid_out_alike(views);
        let list = Node::list(views);
        group.bench_function(BenchmarkId::new("viewloom", views), |bencher| {
            bencher.iter_custom(|count| {
                first_layouts(count, || Views::of(&list), |ours| ours.lay_out(UNLIMITED))
            });
        });
        group.bench_function(BenchmarkId::new("taffy", views), |bencher| {
            bencher.iter_custom(|count| first_layouts(count, || Flexbox::of(&list), Flexbox::lay_out));
        });
    }
}

/// A button in the middle of the list changes its width.
fn one_changed_leaf(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("one changed leaf");
    let (mut ours, mut theirs) = laid_out_alike(1_000);
    let (button, mut width) = (499, 64);
    assert_eq!(ours.ui.view(ours.all[button]).size(), Size::new(width, 32));
    group.bench_function("viewloom", |bencher| {
        bencher.iter(|| {
            width ^= 1;
            ours.ui
                .edit(ours.all[button])
                .set_layout_params(LayoutParams::new(width, 32).with_margins(Insets::all(MARGIN)));
            ours.lay_out(UNLIMITED);
        });
    });
    let mut style = theirs.tree.style(theirs.all[button]).expect("the node exists").clone();
    group.bench_function("taffy", |bencher| {
        bencher.iter(|| {
            width ^= 1;
            style.size.width = length(width as f32);
            theirs.tree.set_style(theirs.all[button], style.clone()).expect("the node exists");
            theirs.lay_out();
        });
    });
}

fn nested_weights(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("nested weights");
    for depth in [10, 20] {
        let lay_out = |views: &mut Views| views.lay_out(MeasureSpec::Exactly(480));
        group.bench_function(BenchmarkId::from_parameter(depth), |bencher| {
            bencher.iter_custom(|count| first_layouts(count, || Views::nested_weights(depth), lay_out));
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    from_scratch(&mut criterion);
    one_changed_leaf(&mut criterion);
    nested_weights(&mut criterion);
    criterion.final_summary();
}
