//! `<level-list>`.

use std::ops::RangeInclusive;

use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::Drawable;
use super::attrs::Attrs;
use super::forward::forward;
use super::loader::Loader;
use super::switcher::Switcher;

/// Shows the first item whose range holds the level.
#[derive(Debug)]
pub(super) struct LevelListDrawable {
    ranges: Vec<RangeInclusive<i32>>,
    items: Switcher,
}

impl LevelListDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let mut list = Self { ranges: Vec::new(), items: Switcher::read(attrs) };
        loader.each(attrs, &["item"], |loader, item| {
            list.ranges.push(item.int(attr::minLevel).unwrap_or(0)..=item.int(attr::maxLevel).unwrap_or(0));
            loader.content(item).map(|content| list.items.push(content))
        })?;
        list.select(0);
        Ok(list)
    }

    fn select(&mut self, level: u16) -> bool {
        self.items.select(self.ranges.iter().position(|range| range.contains(&level.into())))
    }
}

impl Drawable for LevelListDrawable {
    forward!(items: draw, intrinsic_size, padding, opaque_rect, outline, animate);
    forward!(items: set_state, set_layout_direction, set_alpha, set_tint, set_hotspot);

    fn set_level(&mut self, level: u16) -> bool {
        self.select(level) | self.items.set_level(level)
    }
}
