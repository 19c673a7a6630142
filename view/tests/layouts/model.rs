//! Random descriptions of trees, and building views from them.

use std::sync::LazyLock;

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use viewloom_graphics::{Gravity, Insets, LayoutDirection, Size};
use viewloom_resources::Id;
use viewloom_view::{
    AbsoluteLayout, AbsolutePosition, AlignmentMode, Axis, FrameLayout, GridCell, GridLayout, GridSpec,
    Handle, HorizontalScrollView, LayoutParams, LayoutSize, LinearLayout, MeasureSpec, PlainView,
    RelativeLayout, RelativeRules, Rule, ScrollView, Space, TableCell, TableLayout, TableRow, Visibility,
};

use crate::stage::{Stage, Text};

static IDS: LazyLock<[Id; 4]> = LazyLock::new(|| [(); 4].map(|()| Id::generate()));

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Text,
    Plain,
    Space,
    Frame,
    Linear,
    Relative,
    Table,
    Row,
    Grid,
    Absolute,
    Scroll,
    HorizontalScroll,
}

impl Kind {
    pub(crate) const GROUPS: [Self; 9] = [
        Self::Frame,
        Self::Linear,
        Self::Relative,
        Self::Table,
        Self::Row,
        Self::Grid,
        Self::Absolute,
        Self::Scroll,
        Self::HorizontalScroll,
    ];

    pub(crate) fn child_limit(self) -> usize {
        match self {
            Self::Text | Self::Plain | Self::Space => 0,
            Self::Scroll | Self::HorizontalScroll => 1,
            _ => usize::MAX,
        }
    }

    pub(crate) fn make(self, stage: &mut Stage) -> Handle {
        match self {
            Self::Text => stage.make(Text::new(0, 0)).any(),
            Self::Plain => stage.make(PlainView::default()).any(),
            Self::Space => stage.make(Space::default()).any(),
            Self::Frame => stage.make(FrameLayout::default()).any(),
            Self::Linear => stage.make(LinearLayout::default()).any(),
            Self::Relative => stage.make(RelativeLayout::default()).any(),
            Self::Table => stage.make(TableLayout::default()).any(),
            Self::Row => stage.make(TableRow::default()).any(),
            Self::Grid => stage.make(GridLayout::default()).any(),
            Self::Absolute => stage.make(AbsoluteLayout::default()).any(),
            Self::Scroll => stage.create::<ScrollView>(),
            Self::HorizontalScroll => stage.create::<HorizontalScrollView>(),
        }
    }
}

/// The settings of every class; each takes what it understands.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub(crate) text: Text,
    pub(crate) gravity: Gravity,
    pub(crate) switches: [bool; 6],
}

/// The parameters for every class of parent.
#[derive(Clone, Debug)]
pub(crate) struct Params {
    pub(crate) size: [LayoutSize; 2],
    pub(crate) margins: [i32; 4],
    pub(crate) gravity: Option<Gravity>,
    pub(crate) weights: [f32; 2],
    pub(crate) starts: [Option<usize>; 2],
    pub(crate) spans: [usize; 2],
    /// Its id. Its rules name only lower ones, so they form no cycle.
    pub(crate) rank: usize,
    pub(crate) rules: Vec<(usize, usize)>,
}

impl Params {
    pub(crate) fn rule(&self, (kind, anchor): (usize, usize)) -> Option<Rule> {
        use Rule::*;
        let siblings = [
            StartOf,
            EndOf,
            AlignStart,
            AlignEnd,
            Above,
            Below,
            AlignTop,
            AlignBottom,
            AlignBaseline,
            LeftOf,
        ];
        let flags = [
            AlignParentStart,
            AlignParentEnd,
            AlignParentTop,
            AlignParentBottom,
            CenterInParent,
            AlignWithParentIfMissing,
        ];
        match siblings.get(kind) {
            Some(rule) => Some(rule(IDS[anchor.checked_rem(self.rank)?])),
            None => Some(flags[kind - siblings.len()]),
        }
    }

    pub(crate) fn apply(&self, stage: &mut Stage, view: Handle, parent: Kind) {
        let [start, top, end, bottom] = self.margins;
        let params = LayoutParams::new(self.size[0], self.size[1])
            .with_relative_margins(start, top, end, bottom)
            .with_gravity(self.gravity)
            .with_weight(self.weights[0]);
        let spec = |axis: usize| {
            let spec = self.starts[axis].map(GridSpec::at).unwrap_or_default();
            spec.with_span(self.spans[axis]).with_weight(self.weights[axis])
        };
        let mut view = stage.ui.edit(view);
        view.set_id(IDS[self.rank]);
        view.set_layout_params(match parent {
            Kind::Relative => {
                params.with_extra(RelativeRules::new(self.rules.iter().filter_map(|rule| self.rule(*rule))))
            }
            Kind::Grid => params.with_extra(GridCell::new(spec(1), spec(0))),
            Kind::Absolute => params.with_extra(AbsolutePosition::new(start, top)),
            _ => params.with_extra(
                TableCell::default().with_column(self.starts[0].unwrap_or(0)).with_span(self.spans[0]),
            ),
        });
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Look {
    pub(crate) padding: [i32; 4],
    pub(crate) minimum: [i32; 2],
    pub(crate) direction: Option<LayoutDirection>,
}

impl Look {
    pub(crate) fn apply(&self, stage: &mut Stage, view: Handle) {
        let (mut view, [left, top, right, bottom]) = (stage.ui.edit(view), self.padding);
        view.set_padding(Insets::new(left, top, right, bottom));
        view.set_minimum_size(Size::new(self.minimum[0], self.minimum[1]));
        view.set_layout_direction(self.direction);
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) settings: Settings,
    pub(crate) params: Params,
    pub(crate) look: Look,
    pub(crate) visibility: Visibility,
    pub(crate) children: Vec<Node>,
}

impl Node {
    pub(crate) fn build(&self, stage: &mut Stage, parent: Kind) -> Handle {
        let view = self.kind.make(stage);
        self.configure(stage, view);
        self.params.apply(stage, view, parent);
        self.look.apply(stage, view);
        stage.ui.edit(view).set_visibility(self.visibility);
        for child in &self.children {
            let child = child.build(stage, self.kind);
            stage.ui.add_view(view, child).unwrap();
        }
        view
    }

    pub(crate) fn configure(&self, stage: &mut Stage, view: Handle) {
        let (ui, Settings { text, gravity, switches: [a, b, c, d, e, f] }) =
            (&mut stage.ui, self.settings.clone());
        let axis = if a { Axis::Vertical } else { Axis::Horizontal };
        if let Some(leaf) = ui.cast::<Text>(view) {
            *ui.edit(leaf) = text;
        }
        if let Some(frame) = ui.cast::<FrameLayout>(view) {
            ui.edit(frame).set_measure_all_children(a);
        }
        if let Some(scroll) = ui.cast::<ScrollView>(view) {
            ui.edit(scroll).set_fill_viewport(b);
        }
        if let Some(relative) = ui.cast::<RelativeLayout>(view) {
            ui.edit(relative).set_gravity(gravity);
            ui.edit(relative).set_ignore_gravity(a.then_some(IDS[0]));
        }
        if let Some(linear) = ui.cast::<LinearLayout>(view) {
            let mut linear = ui.edit(linear);
            linear.set_orientation(axis);
            linear.set_gravity(gravity);
            linear.set_baseline_aligned(b);
            linear.set_measure_with_largest_child(c && d);
            linear.set_baseline_aligned_child_index(e.then_some(0));
        }
        if let Some(table) = ui.cast::<TableLayout>(view) {
            let mut table = ui.edit(table);
            table.set_stretch_all_columns(a);
            table.set_column_stretchable(1, b);
            table.set_column_shrinkable(0, c);
            table.set_column_collapsed(1, e && f);
        }
        if let Some(grid) = ui.cast::<GridLayout>(view) {
            let mut grid = ui.edit(grid);
            grid.set_orientation(axis);
            grid.set_column_count(b.then_some(4));
            grid.set_row_count(c.then_some(4));
            grid.set_use_default_margins(d);
            grid.set_alignment_mode(if e { AlignmentMode::Bounds } else { AlignmentMode::Margins });
            grid.set_column_order_preserved(f);
        }
    }
}

/// The numbers that a tree is made of.
#[derive(Clone, Copy)]
pub(crate) enum Scale {
    Everyday,
    Extreme,
}

impl Scale {
    fn length(self, everyday: std::ops::Range<i32>) -> BoxedStrategy<i32> {
        match self {
            Self::Everyday => everyday.boxed(),
            Self::Extreme => {
                select(&[i32::MIN, -(1 << 24), -1, 0, 1, 100, 1 << 23, 1 << 24, i32::MAX][..]).boxed()
            }
        }
    }

    fn lengths<const N: usize>(self, everyday: std::ops::Range<i32>) -> impl Strategy<Value = [i32; N]> {
        prop_oneof![Just([0; N]), proptest::array::uniform(self.length(everyday))]
    }

    pub(crate) fn spec(self) -> impl Strategy<Value = MeasureSpec> {
        let modes =
            [MeasureSpec::Exactly, MeasureSpec::Exactly, MeasureSpec::AtMost, MeasureSpec::Unspecified];
        (0..modes.len(), self.length(0..500)).prop_map(move |(mode, size)| modes[mode](size))
    }

    pub(crate) fn settings(self) -> impl Strategy<Value = Settings> {
        let text = (self.length(0..150), self.length(1..30), option::of(self.length(0..20)));
        (text, gravity(), any::<[bool; 6]>()).prop_map(
            |((width, line_height, baseline), gravity, switches)| Settings {
                text: Text { width, line_height, baseline },
                gravity,
                switches,
            },
        )
    }

    pub(crate) fn params(self) -> impl Strategy<Value = Params> {
        use proptest::array::uniform2 as pair;
        let wishes = select(&[LayoutSize::WrapContent, LayoutSize::MatchParent, LayoutSize::Pixels(0)][..]);
        let size = prop_oneof![2 => wishes, 1 => self.length(0..120).prop_map(LayoutSize::Pixels)];
        let weights: &[f32] = match self {
            Self::Everyday => &[0.0, 0.0, 0.0, 0.5, 1.0, 2.0],
            Self::Extreme => &[0.0, 0.0, 1.0, -1.0, f32::MAX, f32::MIN_POSITIVE, f32::NAN],
        };
        let cells = (pair(option::weighted(0.2, 0..3_usize)), pair(select(&[1, 1, 1, 2][..])));
        let rules = (0..IDS.len(), vec((0..16_usize, 0..IDS.len()), 0..4));
        (pair(size), self.lengths(-4..12), option::of(gravity()), pair(select(weights)), cells, rules)
            .prop_map(|(size, margins, gravity, weights, (starts, spans), (rank, rules))| Params {
                size,
                margins,
                gravity,
                weights,
                starts,
                spans,
                rank,
                rules,
            })
    }

    pub(crate) fn look(self) -> impl Strategy<Value = Look> {
        let direction = option::weighted(0.2, select(&[LayoutDirection::Ltr, LayoutDirection::Rtl][..]));
        (self.lengths(0..10), self.lengths(0..60), direction).prop_map(|(padding, minimum, direction)| Look {
            padding,
            minimum,
            direction,
        })
    }

    fn node(self, kinds: &'static [Kind], children: BoxedStrategy<Vec<Node>>) -> impl Strategy<Value = Node> {
        (select(kinds), self.settings(), self.params(), self.look(), visibility(), children).prop_map(
            |(kind, settings, params, look, visibility, mut children)| {
                children.truncate(kind.child_limit());
                // Most groups in a table are its rows.
                let groups =
                    children.iter_mut().filter(|child| kind == Kind::Table && !child.children.is_empty());
                groups.take(3).for_each(|child| child.kind = Kind::Row);
                Node { kind, settings, params, look, visibility, children }
            },
        )
    }

    /// A tree with up to `depth` levels of groups.
    pub(crate) fn tree(self, depth: u32) -> BoxedStrategy<Node> {
        let leaf = self
            .node(&[Kind::Text, Kind::Text, Kind::Text, Kind::Plain, Kind::Space], Just(Vec::new()).boxed());
        let leaf = leaf.boxed();
        (0..depth).fold(leaf.clone(), |below, _| {
            self.node(&Kind::GROUPS, vec(prop_oneof![leaf.clone(), below], 1..5).boxed()).boxed()
        })
    }
}

pub(crate) fn visibility() -> impl Strategy<Value = Visibility> {
    prop_oneof![8 => Just(Visibility::Visible), 1 => Just(Visibility::Invisible), 1 => Just(Visibility::Gone)]
}

fn gravity() -> impl Strategy<Value = Gravity> {
    let across =
        [Gravity::NONE, Gravity::START, Gravity::END, Gravity::CENTER_HORIZONTAL, Gravity::FILL_HORIZONTAL];
    let down =
        [Gravity::NONE, Gravity::TOP, Gravity::BOTTOM, Gravity::CENTER_VERTICAL, Gravity::FILL_VERTICAL];
    (0..across.len(), 0..down.len()).prop_map(move |(x, y)| across[x] | down[y])
}
