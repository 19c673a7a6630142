//! How large a text view is, and where its text sits in it.

use viewloom_graphics::{Gravity, Insets, LayoutDirection, LineOptions, Point, Rect, TextAlign};
use viewloom_view::{MAX_SIZE, MeasureSpec, Measured, ViewNode};

use super::TextView;

/// How lines are aligned, in place of the horizontal gravity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextAlignment {
    /// As the gravity says.
    #[default]
    Gravity,
    /// To the side where the text's script starts.
    TextStart,
    /// To the side where the text's script ends.
    TextEnd,
    /// In the middle.
    Center,
    /// To the side where the layout starts.
    ViewStart,
    /// To the side where the layout ends.
    ViewEnd,
}

/// A bound on the view's size: in pixels, or in ems for a width and lines for a height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Limit {
    Pixels(i32),
    Units(u32),
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Limits {
    pub(super) min_width: Option<Limit>,
    pub(super) max_width: Option<Limit>,
    pub(super) min_height: Option<Limit>,
    pub(super) max_height: Option<Limit>,
}

fn times(count: u32, each: i32) -> i32 {
    (i64::from(count) * i64::from(each)).clamp(0, MAX_SIZE.into()) as i32
}

impl TextView {
    /// The view's padding, with the gutters.
    pub(super) fn padding(&self, view: &ViewNode) -> Insets {
        let (Insets { left, mut top, right, mut bottom }, (start, end)) = (view.padding(), self.gutters);
        if let Some(height) = self.baseline_padding[0] {
            top = Some(height - self.layout.line_baseline(0)).filter(|room| *room > 0).unwrap_or(top);
        }
        if let Some(height) = self.baseline_padding[1] {
            let below =
                self.layout.height() - self.layout.line_baseline(self.layout.line_count().saturating_sub(1));
            bottom = Some(height - below).filter(|room| *room > 0).unwrap_or(bottom);
        }
        match view.layout_direction() {
            LayoutDirection::Ltr => Insets::new(left + start, top, right + end, bottom),
            LayoutDirection::Rtl => Insets::new(left + end, top, right + start, bottom),
        }
    }

    /// The padding, and the room for any drawables beside the text.
    pub(super) fn text_insets(&self, view: &ViewNode) -> Insets {
        let padding = self.padding(view);
        self.compound.as_ref().map_or(padding, |compound| compound.insets(view, padding))
    }

    fn align(&self, view: &ViewNode) -> TextAlign {
        let is_rtl = view.layout_direction() == LayoutDirection::Rtl;
        match (self.alignment, self.gravity.horizontal()) {
            (TextAlignment::Center, _) | (TextAlignment::Gravity, Gravity::CENTER_HORIZONTAL) => {
                TextAlign::Center
            }
            (TextAlignment::ViewStart, _) if is_rtl => TextAlign::Right,
            (TextAlignment::ViewEnd, _) if !is_rtl => TextAlign::Right,
            (TextAlignment::ViewStart | TextAlignment::ViewEnd, _) => TextAlign::Left,
            (TextAlignment::Gravity, Gravity::LEFT) => TextAlign::Left,
            (TextAlignment::Gravity, Gravity::RIGHT) => TextAlign::Right,
            (TextAlignment::TextEnd, _) | (TextAlignment::Gravity, Gravity::END) => TextAlign::End,
            _ => TextAlign::Start,
        }
    }

    pub(super) fn max_lines(&self) -> Option<u32> {
        match self.limits.max_height {
            Some(Limit::Units(lines)) => Some(lines.max(1)),
            _ => None,
        }
    }

    pub(super) fn line_options(&self, view: &ViewNode, width: i32) -> LineOptions {
        let mut options = LineOptions::default();
        options.width = (width - self.text_insets(view).horizontal()).max(0);
        options.wrap = !self.single_line && !self.scrolls_horizontally;
        (options.max_lines, options.ellipsize) = (self.max_lines(), self.ellipsize);
        options.align = self.align(view);
        (options.spacing_extra, options.spacing_multiplier) = match self.line_height {
            Some(height) => ((height - self.layout.font_height()) as f32, 1.0),
            None => self.line_spacing,
        };
        options.include_font_padding = self.include_font_padding;
        // Android 10 gives one plain line that fits the height of its first font alone.
        let is_one_plain_line = || {
            self.layout.natural_width() <= options.width
                && !self.layout.has_rtl()
                && !self.layout.text().contains('\n')
        };
        options.fallback_line_spacing =
            self.fallback_line_spacing && options.wrap && (self.selection.is_some() || !is_one_plain_line());
        options
    }

    pub(super) fn break_lines(&mut self, view: &ViewNode, width: i32) {
        let mut options = self.line_options(view, width);
        if let Some(hint) = &mut self.hint {
            hint.1.break_lines(&options);
        }
        if let Some(selection) = &mut self.selection {
            // Every character must be reachable, by scrolling.
            (options.max_lines, options.ellipsize) = (None, None);
            selection.options = options;
        }
        self.layout.break_lines(&options);
    }

    /// The text, or the hint in its place.
    pub(super) fn shown_layout(&self) -> &viewloom_graphics::TextLayout {
        self.hint.as_ref().filter(|_| self.text.is_empty()).map_or(&self.layout, |hint| &hint.1)
    }

    /// Where the first line's top is, in a view of that height.
    fn text_top(&self, insets: Insets, height: i32) -> i32 {
        let spare = (height - insets.vertical()).saturating_sub(self.shown_layout().height()).max(0);
        insets.top
            + match self.gravity.vertical() {
                Gravity::NONE | Gravity::TOP => 0,
                Gravity::BOTTOM => spare,
                _ => spare / 2,
            }
    }

    /// The room for text, and where the layout's corner is, both before scrolling.
    pub(super) fn text_box(&self, view: &ViewNode) -> (Rect, Point) {
        let insets = self.text_insets(view);
        (view.bounds().inset(insets), Point::new(insets.left, self.text_top(insets, view.size().height)))
    }

    pub(super) fn measure(&mut self, view: &ViewNode, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (insets, minimum) = (self.text_insets(view), view.minimum_size());
        let drawables = self.compound.as_ref().map(|compound| compound.least_text_size()).unwrap_or_default();

        let ems = |limit: Limit| match limit {
            Limit::Pixels(pixels) => pixels,
            Limit::Units(count) => times(count, self.layout.line_height()),
        };
        let hint_width = self.hint.as_ref().map_or(0, |hint| hint.1.natural_width());
        let mut wanted = self.layout.natural_width().max(hint_width).max(drawables.width).min(MAX_SIZE)
            + insets.horizontal();
        wanted =
            wanted.min(self.limits.max_width.map_or(MAX_SIZE, ems)).max(self.limits.min_width.map_or(0, ems));
        let width = width.resolve(wanted.max(minimum.width));
        self.break_lines(view, width);

        let insets = self.text_insets(view);
        let text_height = match self.max_lines().map(|most| most as usize) {
            // The last line that shows counts as if it ended the text, so that the view does not jump as it fills.
            Some(most) if most < self.layout.line_count() => {
                let below = self.layout.height() - self.layout.line_baseline(self.layout.line_count() - 1);
                self.layout.line_baseline(most - 1).saturating_add(below)
            }
            _ => self.layout.height(),
        };
        let hint_height = self.hint.as_ref().map_or(0, |hint| hint.1.height());
        let mut wanted = text_height.max(hint_height).max(drawables.height).min(MAX_SIZE) + insets.vertical();
        if let Some(Limit::Pixels(most)) = self.limits.max_height {
            wanted = wanted.min(most);
        }
        wanted = match self.limits.min_height {
            Some(Limit::Pixels(least)) => wanted.max(least),
            Some(Limit::Units(lines)) => {
                wanted
                    + times(lines.saturating_sub(self.layout.line_count() as u32), self.layout.line_height())
            }
            None => wanted,
        };
        let height = height.resolve(wanted.max(minimum.height));
        let baseline = self.text_top(insets, height).saturating_add(self.shown_layout().line_baseline(0));
        Measured::new(width, height).with_baseline(Some(baseline))
    }
}
