use super::Rect;

const CAPACITY: usize = 16;
/// Walking a view tree for one more rectangle costs about as much as painting this many pixels.
const FREE_PIXELS: u64 = 256;
/// Rectangles that overlap are cut apart instead of joined if that saves this many, and only so often.
const SPLIT_PIXELS: u64 = 4096;
const MAX_SPLITS: u32 = 3;

/// The part of a surface that must be drawn again: up to 16 disjoint rectangles, kept without the heap.
///
/// It covers at least what was added. It covers more where rectangles are joined, which happens when they nearly
/// form one rectangle, and when there are too many.
#[derive(Clone, Default)]
pub struct Damage {
    rects: [Rect; CAPACITY],
    len: usize,
    is_incremental: bool,
}

impl Damage {
    /// Marks `rect` as damaged.
    pub fn add(&mut self, rect: Rect) {
        self.add_in_parts(rect, MAX_SPLITS);
    }

    fn add_in_parts(&mut self, mut rect: Rect, splits: u32) {
        if rect.is_empty() || self.rects().iter().any(|known| known.contains_rect(rect)) {
            return;
        }
        // Each round takes one rectangle out of the list, so the loop ends.
        while let Some(index) = self.partner_for(rect) {
            let known = self.rects[index];
            // Two strips along the edges of a list must not become the whole list.
            if splits > 0 && self.len + 4 <= CAPACITY && waste(known, rect) > SPLIT_PIXELS {
                return rect.subtract(known).for_each(|part| self.add_in_parts(part, splits - 1));
            }
            rect = rect.union(self.remove(index));
        }
        self.rects[self.len] = rect;
        self.len += 1;
    }

    /// Whether whoever draws it may count on the rest of the last frame, and on the pixels within it, being there.
    /// Damage that stands for a new or lost surface never is.
    pub fn is_incremental(&self) -> bool {
        self.is_incremental
    }

    /// Says so, for damage that is about to be asked of a surface.
    pub fn set_incremental(&mut self, incremental: bool) {
        self.is_incremental = incremental;
    }

    /// The damaged rectangles. None is empty and no two overlap.
    pub fn rects(&self) -> &[Rect] {
        &self.rects[..self.len]
    }

    /// Whether nothing is damaged.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Forgets all damage.
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// The smallest rectangle around all damage.
    pub fn bounds(&self) -> Rect {
        self.rects().iter().copied().fold(Rect::EMPTY, Rect::union)
    }

    /// Drops the damage outside `area`.
    pub fn clip(&mut self, area: Rect) {
        for index in (0..self.len).rev() {
            self.rects[index] = self.rects[index].intersect(area);
            if self.rects[index].is_empty() {
                self.remove(index);
            }
        }
    }

    /// The rectangle that `rect` has to be joined with, if any.
    fn partner_for(&self, rect: Rect) -> Option<usize> {
        let waste = |known: Rect| waste(known, rect);
        let rects = self.rects();
        let close = rects.iter().position(|&known| known.intersects(rect) || waste(known) <= FREE_PIXELS);
        if close.is_none() && self.len == CAPACITY {
            return (0..CAPACITY).min_by_key(|&index| waste(rects[index]));
        }
        close
    }

    fn remove(&mut self, index: usize) -> Rect {
        self.len -= 1;
        self.rects.swap(index, self.len);
        self.rects[self.len]
    }
}

/// The pixels that joining them would add.
fn waste(a: Rect, b: Rect) -> u64 {
    a.union(b).area().saturating_add(a.intersect(b).area()).saturating_sub(a.area()).saturating_sub(b.area())
}

impl From<Rect> for Damage {
    fn from(rect: Rect) -> Self {
        let mut damage = Self::default();
        damage.add(rect);
        damage
    }
}

impl Extend<Rect> for Damage {
    fn extend<I: IntoIterator<Item = Rect>>(&mut self, rects: I) {
        rects.into_iter().for_each(|rect| self.add(rect));
    }
}

impl PartialEq for Damage {
    fn eq(&self, other: &Self) -> bool {
        self.rects() == other.rects()
    }
}

impl std::fmt::Debug for Damage {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.rects()).finish()
    }
}
