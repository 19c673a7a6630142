//! Choosing the size at which the text fits.

use viewloom_graphics::LineOptions;
use viewloom_view::ViewNode;

use super::TextView;

/// Sizes beyond this many are left out.
const MAX_SIZES: usize = 4096;

impl TextView {
    /// Shows the text in the largest of these sizes, in pixels, at which it fits the view. With none, it keeps its
    /// own size. The view is still measured at that, so give it a size that does not wrap its content.
    #[doc(alias("setAutoSizeTextTypeUniformWithPresetSizes", "setAutoSizeTextTypeUniformWithConfiguration"))]
    pub fn set_auto_sizes(&mut self, sizes: impl IntoIterator<Item = f32>) {
        let mut sizes: Vec<f32> = sizes.into_iter().take(MAX_SIZES).filter(|size| *size > 0.0).collect();
        sizes.sort_by(f32::total_cmp);
        self.effects.get_or_insert_default().auto_sizes = sizes;
        self.reshape();
    }

    pub(super) fn fitted_size(&self) -> Option<f32> {
        self.effects.as_ref()?.fitted_size
    }

    /// Returns whether it has chosen a size. An editor keeps its own.
    pub(super) fn fit_size(&mut self, view: &ViewNode) -> bool {
        let (is_editable, room) = (self.is_editable(), self.room(view));
        let Some(effects) = &mut self.effects else { return false };
        effects.forget_lines();
        if effects.auto_sizes.is_empty() || is_editable || effects.fitted_box == Some(room) {
            return false;
        }
        let sizes = std::mem::take(&mut effects.auto_sizes);
        let size = sizes[sizes.partition_point(|size| self.fits(view, *size)).saturating_sub(1)];
        self.shape(size);
        let room = self.room(view);
        let effects = self.effects.get_or_insert_default();
        (effects.auto_sizes, effects.fitted_size, effects.fitted_box) = (sizes, Some(size), Some(room));
        true
    }

    fn room(&self, view: &ViewNode) -> (LineOptions, i32) {
        (self.line_options(view, view.size().width), self.text_box(view).0.height())
    }

    fn fits(&mut self, view: &ViewNode, size: f32) -> bool {
        self.shape(size);
        let mut options = self.line_options(view, view.size().width);
        (options.max_lines, options.ellipsize) = (None, None);
        self.layout.break_lines(&options);
        self.layout.width() <= options.width
            && self.layout.height() <= self.text_box(view).0.height()
            && self.max_lines().is_none_or(|most| self.layout.line_count() <= most as usize)
    }
}
