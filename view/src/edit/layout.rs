//! The setters that affect layout.

use viewloom_graphics::{Insets, LayoutDirection, Size};
use viewloom_resources::Id;

use crate::extras::RelativePadding;
use crate::node::Flags;
use crate::spec::{clamp_insets, clamp_offset};
use crate::{Edit, LayoutParams, Visibility};

/// Layout.
impl<T> Edit<'_, T> {
    /// Names the view for look-ups and for its siblings' rules.
    pub fn set_id(&mut self, id: impl Into<Option<Id>>) {
        self.node().id = id.into();
        self.request_layout();
    }

    /// Whether its state is [saved](crate::Ui::save_hierarchy_state), as it is by default. Its children decide
    /// for themselves.
    pub fn set_save_enabled(&mut self, enabled: bool) {
        self.set_flag(Flags::SAVE_DISABLED, !enabled);
    }

    /// Measures and places the view again in the next frame.
    pub fn request_layout(&mut self) {
        self.ui.request_layout(self.key);
    }

    /// Sets what the view asks of its parent.
    pub fn set_layout_params(&mut self, params: LayoutParams) {
        self.node().params = params;
        self.set_flag(Flags::HAS_PARAMS, true);
        self.request_layout();
    }

    /// Shows or hides the view and its descendants.
    pub fn set_visibility(&mut self, visibility: Visibility) {
        self.ui.set_visibility(self.key, visibility);
    }

    /// Sets padding that stays put in a right-to-left layout.
    pub fn set_padding(&mut self, padding: Insets) {
        if let Some(extras) = &mut self.node().extras {
            extras.relative_padding = None;
        }
        self.apply_padding(clamp_insets(padding));
    }

    /// Sets padding whose start and end swap in a right-to-left layout.
    pub fn set_padding_relative(&mut self, start: i32, top: i32, end: i32, bottom: i32) {
        self.set_padding_sides(Insets::new(0, top, 0, bottom), Some(start), Some(end));
    }

    /// `start` and `end` win over the side of `padding` that they fall on.
    pub(crate) fn set_padding_sides(&mut self, padding: Insets, start: Option<i32>, end: Option<i32>) {
        if start.is_none() && end.is_none() {
            return self.set_padding(padding);
        }
        let Insets { left, top, right, bottom } = clamp_insets(padding);
        let relative =
            RelativePadding { start: start.map(clamp_offset), end: end.map(clamp_offset), left, right };
        self.node().extras_mut().relative_padding = Some(relative);
        let (left, right) = relative.resolve(self.view().layout_direction());
        self.apply_padding(Insets::new(left, top, right, bottom));
    }

    fn apply_padding(&mut self, padding: Insets) {
        if std::mem::replace(&mut self.node().padding, padding) != padding {
            self.request_layout();
            self.invalidate();
        }
    }

    /// Sets the size below which the view does not shrink unless its parent insists.
    #[doc(alias("setMinimumWidth", "setMinimumHeight"))]
    pub fn set_minimum_size(&mut self, size: Size) {
        self.node().extras_mut().minimum_size = size;
        self.request_layout();
    }

    /// Gives the view and its descendants a direction, or with `None` lets it inherit one.
    pub fn set_layout_direction(&mut self, direction: impl Into<Option<LayoutDirection>>) {
        self.node().extras_mut().direction = direction.into();
        self.ui.resolve_direction(self.key);
    }

    /// Whether the view takes the system bars' insets as its padding. Only the first such view does.
    pub fn set_fits_system_windows(&mut self, fits: bool) {
        if self.set_flag(Flags::FITS_SYSTEM_WINDOWS, fits) {
            self.ui.redeliver_insets(self.key);
        }
    }
}
