//! `<layer-list>`.

mod placement;

use std::time::Duration;

use placement::{Placement, Sides};
use viewloom_graphics::{Canvas, Insets, LayoutDirection, Rect, RectF, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{Diagnostic, Id, StateSet};

use super::Drawable;
use super::attrs::Attrs;
use super::children::Children;
use super::fade::draw_faded;
use super::forward::forward;
use super::loader::Loader;
use super::metrics::{self, NO_SIZE};

/// Drawables on top of each other, the first at the bottom. Each lies within the padding of those beneath.
#[doc(alias = "layer-list")]
#[derive(Debug, Default)]
pub struct LayerDrawable {
    layers: Children,
    placements: Vec<Placement>,
    /// `paddingMode="stack"`: a layer's padding does not move those above.
    stacked: bool,
    padding: Sides,
    direction: LayoutDirection,
}

impl LayerDrawable {
    /// A list with no layers.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a layer on top, `insets` pixels from the edges.
    #[must_use]
    #[doc(alias = "addLayer", alias = "setLayerInset")]
    pub fn with_layer(mut self, layer: impl Into<Box<dyn Drawable>>, insets: Insets) -> Self {
        self.layers.push(layer.into());
        self.placements.push(Placement::inset_by(insets));
        self
    }

    /// The layer at `index`, counted from the bottom.
    #[doc(alias = "getDrawable")]
    pub fn layer_mut(&mut self, index: usize) -> Option<&mut dyn Drawable> {
        Some(&mut **self.layers.get_mut(index)?)
    }

    /// The position of the topmost layer whose `<item>` has `id`.
    #[doc(alias = "findIndexByLayerId", alias = "findDrawableByLayerId")]
    pub fn index_of(&self, id: Id) -> Option<usize> {
        self.placements.iter().rposition(|placement| placement.id == Some(id))
    }

    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        use attr::{paddingBottom, paddingEnd, paddingLeft, paddingRight, paddingStart, paddingTop};
        let mut list = Self {
            stacked: attrs.int(attr::paddingMode).map_or(attrs.tag() == "ripple", |mode| mode == 1),
            padding: Sides::read(
                attrs,
                [paddingLeft, paddingTop, paddingRight, paddingBottom, paddingStart, paddingEnd],
            ),
            ..Self::default()
        };
        loader.each(attrs, &["item"], |loader, item| {
            list.placements.push(Placement::read(item));
            loader.content(item).map(|content| list.layers.push(content))
        })?;
        Ok(list)
    }

    pub(super) fn stacked() -> Self {
        Self { stacked: true, ..Self::default() }
    }

    pub(super) fn count(&self) -> usize {
        self.layers.len()
    }

    /// How far the layer at `index` pushes in those above it.
    fn nesting(&self, index: usize) -> Insets {
        if self.stacked { Insets::ZERO } else { self.layers[index].padding().unwrap_or_default() }
    }

    /// The place of the layer at `index` in `room`, which it then narrows for the next.
    fn place(&self, index: usize, room: &mut Rect) -> Rect {
        let place = self.placements[index].place(&*self.layers[index], *room, self.direction);
        if index + 1 < self.count() {
            *room = room.inset(self.nesting(index));
        }
        place
    }

    fn placed(
        &self,
        mut room: Rect,
        wanted: impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = (&dyn Drawable, Rect)> {
        (0..self.count()).filter_map(move |index| {
            let place = self.place(index, &mut room);
            wanted(index).then(|| (&*self.layers[index], place))
        })
    }

    /// Draws each layer with the opacity, from 0 to 1, that `opacity` gives for its position.
    pub(super) fn draw_with(
        &mut self,
        canvas: &mut Canvas<'_>,
        bounds: Rect,
        opacity: impl Fn(usize) -> f32,
    ) {
        let (count, mut room) = (canvas.save(), bounds);
        // Negative insets and turned layers reach outside on purpose, to be cut off.
        canvas.clip_rect(bounds);
        for index in 0..self.count() {
            let place = self.place(index, &mut room);
            draw_faded(canvas, bounds, opacity(index), |canvas| self.layers[index].draw(canvas, place));
        }
        canvas.restore_to_count(count);
    }

    /// The largest part that one of the `wanted` layers covers.
    pub(super) fn opaque_rect_of(&self, bounds: Rect, wanted: impl Fn(usize) -> bool) -> Rect {
        let parts =
            self.placed(bounds, wanted).map(|(layer, place)| layer.opaque_rect(place).intersect(bounds));
        parts.max_by_key(|part| part.area()).unwrap_or_default()
    }

    pub(super) fn outline_of(&self, bounds: Rect, wanted: impl Fn(usize) -> bool) -> Option<(RectF, f32)> {
        self.placed(bounds, wanted).find_map(|(layer, place)| layer.outline(place))
    }
}

impl Drawable for LayerDrawable {
    forward!(layers: set_alpha, set_tint, set_hotspot);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        self.draw_with(canvas, bounds, |_| 1.0);
    }

    fn intrinsic_size(&self) -> Option<Size> {
        let (mut largest, mut beneath) = (NO_SIZE, Insets::ZERO);
        for (index, placement) in self.placements.iter().enumerate() {
            let around = metrics::sum(beneath, placement.insets(self.direction));
            largest = metrics::larger(largest, metrics::grown(placement.size(&*self.layers[index]), around));
            beneath = metrics::sum(beneath, self.nesting(index));
        }
        metrics::if_any(largest)
    }

    fn padding(&self) -> Option<Insets> {
        let side: fn(i32, i32) -> i32 = if self.stacked { i32::max } else { i32::saturating_add };
        let paddings = self.layers.iter().filter_map(|layer| layer.padding());
        let of_layers = paddings.fold(Insets::ZERO, |a, b| metrics::combine(a, b, side));
        Some(self.padding.resolve(self.direction, of_layers)).filter(|&padding| padding != Insets::ZERO)
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        self.opaque_rect_of(bounds, |_| true)
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        self.outline_of(bounds, |_| true)
    }

    fn set_state(&mut self, state: StateSet) -> bool {
        self.layers.change(|_| true, |layer| layer.set_state(state))
    }

    fn set_level(&mut self, level: u16) -> bool {
        self.layers.change(|_| true, |layer| layer.set_level(level))
    }

    fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        let moves = metrics::update(&mut self.direction, direction)
            && (self.padding.is_relative() || self.placements.iter().any(Placement::depends_on_direction));
        self.layers.change(|_| true, |layer| layer.set_layout_direction(direction)) | moves
    }

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        self.layers.iter_mut().filter_map(|layer| layer.animate(now)).min()
    }
}
