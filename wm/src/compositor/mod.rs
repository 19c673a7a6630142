//! Keeps the display's buffer equal to the blend of all layers, with as little work as it can.
//!
//! A buffer is lent to its client for the length of a draw, so no lock is held while client code runs. Whatever
//! needs that buffer meanwhile stays damaged, and is composed when it comes back.

mod freeze;
mod layer;
mod paint;
mod through;

use std::mem;

use viewloom_graphics::{Bitmap, Canvas, Damage, PixelFormat, Rect};

use freeze::Freeze;
use layer::{Layer, Shape};
pub(crate) use layer::{Placement, SurfaceId};
use through::Lag;

use crate::display::Output;
use crate::{DisplayId, DisplayInfo, SurfaceError};

/// A buffer that a client is drawing on.
#[derive(Debug)]
pub(crate) struct Loan {
    pub(crate) bitmap: Bitmap,
    pub(crate) damage: Damage,
    surface: SurfaceId,
    shape: Shape,
    /// If it is the display's buffer, the generation of that.
    direct: Option<u64>,
}

#[derive(Debug)]
pub(crate) struct Compositor {
    pub(crate) display: DisplayId,
    pub(crate) output: Output,
    quarter_turns: u8,
    /// Counts the times that `frame` was replaced.
    generation: u64,
    freeze: Option<Freeze>,
    screen: Rect,
    format: PixelFormat,
    /// The display's one lasting buffer, unless it is lent out.
    frame: Option<Bitmap>,
    /// The layer that has no buffer but `frame`, since nothing else can be seen.
    direct: Option<SurfaceId>,
    /// From bottom to top.
    layers: Vec<Layer>,
    damage: Damage,
    lag: Option<Lag>,
    /// A device shows whatever it held before, until all of it has been presented once.
    is_first_frame: bool,
}

impl Compositor {
    pub(crate) fn new(info: &DisplayInfo, frame: Bitmap, output: Output) -> Self {
        Self {
            display: info.id,
            output,
            quarter_turns: info.rotation.quarter_turns(),
            generation: 0,
            freeze: None,
            screen: Rect::from_size(frame.size()),
            format: frame.format(),
            frame: Some(frame),
            direct: None,
            layers: Vec::new(),
            damage: Damage::default(),
            lag: None,
            is_first_frame: true,
        }
    }

    /// Applies one transaction: these are now the layers, from bottom to top, and any other is destroyed.
    pub(crate) fn set_scene(&mut self, scene: &[(SurfaceId, Placement)]) {
        let (screen, damage) = (self.screen, &mut self.damage);
        self.layers.retain(|layer| {
            let stays = scene.iter().any(|(id, _)| *id == layer.id);
            if !stays {
                damage.add(layer.reach(screen));
            }
            stays
        });
        for (index, &(id, placement)) in scene.iter().enumerate() {
            let risen = self.layers[index..].iter().position(|layer| layer.id == id);
            match risen {
                Some(distance) => self.layers[index..=index + distance].rotate_right(1),
                None => self.layers.insert(index, Layer::new(id)),
            }
            let layer = &mut self.layers[index];
            let (before, earlier) = (layer.extent(), mem::replace(&mut layer.placement, placement));
            let reordered = risen.is_some_and(|distance| distance > 0);
            if earlier.dim != placement.dim || (reordered && placement.dim > 0) {
                damage.add(screen);
            } else if reordered || earlier != placement {
                damage.extend([before.intersect(screen), layer.extent().intersect(screen)]);
            }
        }
    }

    /// Lends a surface's buffer with the damage to repaint, or nothing if there is none.
    pub(crate) fn lend(&mut self, surface: SurfaceId, damage: &Damage) -> Result<Option<Loan>, SurfaceError> {
        self.catch_up();
        let index = self.index_of(surface).filter(|&index| !self.layers[index].placement.sealed);
        let index = index.ok_or(SurfaceError::Lost)?;
        let layer = &self.layers[index];
        if layer.is_lent {
            return Err(SurfaceError::Busy);
        }
        let (shape, is_current) = (layer.wanted_shape(), layer.is_current());
        let whole = Rect::from_size(shape.size);
        let mut damage = if is_current && !layer.is_spoilt { damage.clone() } else { whole.into() };
        damage.clip(whole);
        if damage.is_empty() {
            return Ok(None);
        }
        if !is_current && self.frame.is_some() && self.freeze.is_none() && self.is_alone(index) {
            self.leave_direct();
            (self.layers[index].content, self.layers[index].bitmap) = (None, None);
            self.direct = Some(surface);
        }
        let is_direct = self.direct == Some(surface);
        let existing =
            if is_direct { self.frame.take() } else { self.layers[index].bitmap.take_if(|_| is_current) };
        let format = if shape.translucent { PixelFormat::Argb8888 } else { self.format };
        let bitmap = existing.map_or_else(|| Bitmap::new(shape.size, format), Ok)?;
        self.layers[index].is_lent = true;
        Ok(Some(Loan { bitmap, damage, surface, shape, direct: is_direct.then_some(self.generation) }))
    }

    /// Takes a buffer back. Returns whether that finished the surface's first drawing in this shape.
    pub(crate) fn take_back(&mut self, loan: Loan, finished: bool) -> bool {
        let Loan { bitmap, damage, surface, shape, direct } = loan;
        let own = if direct == Some(self.generation) {
            self.frame = Some(bitmap);
            self.damage.extend(damage.rects().iter().copied());
            None
        } else {
            Some(bitmap)
        };
        let Some(index) = self.index_of(surface) else { return false };
        let (layer, above) = self.layers[index..].split_at_mut(1);
        let layer = &mut layer[0];
        (layer.is_lent, layer.is_spoilt) = (false, !finished);
        if layer.content != Some(shape) {
            if !finished {
                return false;
            }
            self.damage.add(layer.reach(self.screen));
        }
        let is_first = layer.content.replace(shape) != Some(shape);
        layer.bitmap = own;
        let changed = damage.rects().iter().map(|&rect| layer.extent_of(rect).intersect(self.screen));
        self.damage.extend(
            changed.filter(|&rect| !above.iter().any(|other| other.opaque_extent().contains_rect(rect))),
        );
        is_first
    }

    /// Composes and presents all damage whose buffers are at hand.
    pub(crate) fn flush(&mut self) {
        if self.frame.is_none() || self.freeze.is_some() {
            return;
        }
        let alone = self.lone_layer();
        if self.direct != alone.map(|index| self.layers[index].id) {
            self.leave_direct();
        }
        if !self.damage.is_empty() {
            self.repaint();
        }
        if let Some(layer) = alone.map(|index| &mut self.layers[index])
            && self.damage.is_empty()
            && !layer.is_lent
        {
            (self.direct, layer.bitmap) = (Some(layer.id), None);
        }
    }

    /// Has an area presented at the next flush, though no layer has changed there.
    pub(crate) fn present_again(&mut self, area: Rect) {
        self.damage.add(area.intersect(self.screen));
    }

    /// The display's buffer, unless a client is drawing straight into it.
    pub(crate) fn frame_mut(&mut self) -> Option<&mut Bitmap> {
        self.frame.as_mut()
    }

    /// What is on screen, with secure layers in black, unless a buffer that this needs is lent out.
    pub(crate) fn screenshot(&self) -> Option<Bitmap> {
        let mut picture = self.frame.clone()?;
        if let Some(freeze) = &self.freeze {
            return Some(freeze.censored(picture));
        }
        for layer in self.layers.iter().filter(|layer| layer.placement.secure) {
            let area = layer.extent().intersect(self.screen);
            if !area.is_empty() {
                if needs_lent_buffer(&self.layers, area) {
                    return None;
                }
                paint::compose(&mut Canvas::new(&mut picture), &self.layers, area, true);
            }
        }
        Some(picture)
    }

    fn repaint(&mut self) {
        self.catch_up();
        let Some(frame) = &mut self.frame else { return };
        if mem::take(&mut self.is_first_frame) {
            self.damage.add(self.screen);
        }
        if self.direct.is_some() {
            self.output.present(frame, &self.damage, self.quarter_turns);
            return self.damage.clear();
        }
        let mut done = Damage::default();
        let mut canvas = Canvas::new(frame);
        for &area in mem::take(&mut self.damage).rects() {
            if needs_lent_buffer(&self.layers, area) {
                self.damage.add(area);
            } else {
                paint::compose(&mut canvas, &self.layers, area, false);
                done.add(area);
            }
        }
        drop(canvas);
        if !done.is_empty() {
            self.output.present(frame, &done, self.quarter_turns);
        }
    }

    /// Gives the layer that lives in the display's buffer a copy of its own.
    fn leave_direct(&mut self) {
        if let Some(index) = self.direct.take().and_then(|id| self.index_of(id)) {
            let layer = &mut self.layers[index];
            layer.bitmap = self.frame.clone().filter(|_| layer.content.is_some());
        }
    }

    /// The drawn layer that is all there is to see.
    fn lone_layer(&self) -> Option<usize> {
        let top = self.layers.iter().rposition(|layer| !layer.reach(self.screen).is_empty())?;
        (self.is_alone(top) && self.layers[top].is_current()).then_some(top)
    }

    /// Whether a layer, once drawn, is all there is to see.
    fn is_alone(&self, index: usize) -> bool {
        let Placement { frame, crop, stretched, matrix, visible, alpha, translucent, .. } =
            self.layers[index].placement;
        (frame, crop, stretched) == (self.screen, self.screen, None)
            && (visible, alpha, translucent) == (true, u8::MAX, false)
            && matrix.is_identity()
            && self.layers[index + 1..].iter().all(|layer| layer.reach(self.screen).is_empty())
    }

    fn index_of(&self, surface: SurfaceId) -> Option<usize> {
        self.layers.iter().rposition(|layer| layer.id == surface)
    }
}

fn needs_lent_buffer(layers: &[Layer], area: Rect) -> bool {
    let lowest = layers.iter().rposition(|layer| layer.opaque_extent().contains_rect(area)).unwrap_or(0);
    layers[lowest..]
        .iter()
        .any(|layer| layer.is_lent && layer.bitmap.is_none() && layer.extent().intersects(area))
}
