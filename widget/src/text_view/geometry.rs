//! How large a text view is, and where its text sits in it.

use viewloom_graphics::{Gravity, Insets, LayoutDirection, LineOptions, TextAlign};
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

/// Whether the first letter is of a right-to-left script, if there is a letter.
fn starts_right_to_left(text: &str) -> Option<bool> {
    let letter = text.chars().find(|character| character.is_alphabetic())?;
    Some(matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{feff}'))
}

fn times(count: u32, each: i32) -> i32 {
    (i64::from(count) * i64::from(each)).clamp(0, MAX_SIZE.into()) as i32
}

impl TextView {
    /// The view's padding, with the gutters.
    pub(super) fn padding(&self, view: &ViewNode) -> Insets {
        let (Insets { left, top, right, bottom }, (start, end)) = (view.padding(), self.gutters);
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
        let view_is_rtl = view.layout_direction() == LayoutDirection::Rtl;
        let text_is_rtl = || starts_right_to_left(self.layout.text()).unwrap_or(view_is_rtl);
        let right = match (self.alignment, self.gravity.horizontal()) {
            (TextAlignment::Center, _) | (TextAlignment::Gravity, Gravity::CENTER_HORIZONTAL) => {
                return TextAlign::Center;
            }
            (TextAlignment::ViewStart, _) => view_is_rtl,
            (TextAlignment::ViewEnd, _) => !view_is_rtl,
            (TextAlignment::Gravity, Gravity::LEFT) => false,
            (TextAlignment::Gravity, Gravity::RIGHT) => true,
            (TextAlignment::TextEnd, _) | (TextAlignment::Gravity, Gravity::END) => !text_is_rtl(),
            _ => text_is_rtl(),
        };
        if right { TextAlign::Right } else { TextAlign::Left }
    }

    pub(super) fn break_lines(&mut self, view: &ViewNode, width: i32) {
        let mut options = LineOptions::default();
        options.width = (width - self.text_insets(view).horizontal()).max(0);
        options.wrap = !self.single_line && !self.scrolls_horizontally;
        options.max_lines = match self.limits.max_height {
            Some(Limit::Units(lines)) => Some(lines.max(1)),
            _ => None,
        };
        options.ellipsize = self.ellipsize;
        options.align = self.align(view);
        (options.spacing_extra, options.spacing_multiplier) = self.line_spacing;
        options.include_font_padding = self.include_font_padding;
        self.layout.break_lines(&options);
    }

    /// Where the first line's top is, in a view of that height.
    pub(super) fn text_top(&self, insets: Insets, height: i32) -> i32 {
        let spare = (height - insets.vertical()).saturating_sub(self.layout.height()).max(0);
        insets.top
            + match self.gravity.vertical() {
                Gravity::NONE | Gravity::TOP => 0,
                Gravity::BOTTOM => spare,
                _ => spare / 2,
            }
    }

    pub(super) fn measure(&mut self, view: &ViewNode, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (insets, minimum) = (self.text_insets(view), view.minimum_size());
        let drawables = self.compound.as_ref().map(|compound| compound.least_text_size()).unwrap_or_default();

        let ems = |limit: Limit| match limit {
            Limit::Pixels(pixels) => pixels,
            Limit::Units(count) => times(count, self.layout.line_height()),
        };
        let mut wanted = self.layout.natural_width().max(drawables.width).min(MAX_SIZE) + insets.horizontal();
        wanted =
            wanted.min(self.limits.max_width.map_or(MAX_SIZE, ems)).max(self.limits.min_width.map_or(0, ems));
        let width = width.resolve(wanted.max(minimum.width));
        self.break_lines(view, width);

        let mut wanted = self.layout.height().max(drawables.height).min(MAX_SIZE) + insets.vertical();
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
        let baseline = self.text_top(insets, height).saturating_add(self.layout.line_baseline(0));
        Measured::new(width, height).with_baseline(Some(baseline))
    }
}
