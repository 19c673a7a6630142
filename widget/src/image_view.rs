//! A view that shows a picture.

use viewloom_context::Context;
use viewloom_graphics::{BlendMode, Canvas, Rect, Size};
use viewloom_resources::{ColorStateList, DrawableId, android::attr};
use viewloom_view::drawable::{self, Drawable};
use viewloom_view::{
    Attributes, Change, DrawCx, EventCx, FromAttributes, MAX_SIZE, MeasureCx, MeasureSpec, Measured, View,
    ViewNode,
};

use crate::stale::Stale;

/// How a picture is fitted to its view. The first four keep its shape and fit all of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScaleType {
    /// As large as fits, at the top left.
    FitStart,
    /// As large as fits, in the middle.
    #[default]
    FitCenter,
    /// As large as fits, at the bottom right.
    FitEnd,
    /// In the middle, shrunk only if it does not fit.
    CenterInside,
    /// Stretched to the view's shape.
    FitXy,
    /// In the middle, at its own size.
    Center,
    /// In the middle, just large enough to cover the view.
    CenterCrop,
    /// At the top left, at its own size.
    Matrix,
}

impl ScaleType {
    fn place(self, picture: Size, room: Rect) -> Rect {
        let (across, down) =
            (room.width() as f32 / picture.width as f32, room.height() as f32 / picture.height as f32);
        let (scale, bias) = match self {
            Self::FitXy => return room,
            Self::FitStart => (across.min(down), 0.0),
            Self::FitCenter => (across.min(down), 0.5),
            Self::FitEnd => (across.min(down), 1.0),
            Self::CenterInside => (across.min(down).min(1.0), 0.5),
            Self::Center => (1.0, 0.5),
            Self::CenterCrop => (across.max(down), 0.5),
            Self::Matrix => (1.0, 0.0),
        };
        let [width, height] =
            [picture.width, picture.height].map(|side| ((side as f32 * scale).round() as i32).min(MAX_SIZE));
        let [x, y] = [room.width() - width, room.height() - height]
            .map(|spare| (spare as f32 * bias + 0.5).floor() as i32);
        Rect::from_xywh(room.left + x, room.top + y, width, height)
    }
}

/// Shows a bitmap, a vector or any other drawable.
#[derive(Debug)]
pub struct ImageView {
    context: Context,
    image: Option<Box<dyn Drawable>>,
    tint: Option<(ColorStateList, BlendMode)>,
    scale_type: ScaleType,
    adjust_view_bounds: bool,
    max_size: Size,
    baseline: Option<i32>,
    baseline_at_bottom: bool,
    crop_to_padding: bool,
    stale: Stale,
}

impl ImageView {
    /// Shows a drawable, a bitmap or a colour.
    #[doc(alias("setImageDrawable", "setImageBitmap"))]
    pub fn set_image(&mut self, image: impl Into<Box<dyn Drawable>>) {
        self.replace_image(Some(image.into()));
    }

    /// Shows a drawable resource. One that cannot be loaded is logged, and shows as a placeholder.
    pub fn set_image_resource(&mut self, id: DrawableId) {
        let (theme, mut faults) = (self.context.theme(), Vec::new());
        let image = drawable::load(theme, theme.drawable(id), &mut faults);
        faults.iter().for_each(|fault| log::warn!("{fault}"));
        self.replace_image(Some(image));
    }

    /// Shows nothing.
    pub fn clear_image(&mut self) {
        self.replace_image(None);
    }

    fn replace_image(&mut self, mut image: Option<Box<dyn Drawable>>) {
        if let (Some(image), Some((tint, mode))) = (&mut image, &self.tint) {
            image.set_tint(Some(tint.clone()), *mode);
        }
        self.image = image;
        self.stale.raise(Stale::Layout);
    }

    /// What it shows, to be changed in place: to set its level, or to start its animation.
    #[doc(alias("getDrawable", "setImageLevel", "setImageAlpha"))]
    pub fn image_mut(&mut self) -> Option<&mut dyn Drawable> {
        self.stale.raise(Stale::Layout);
        self.image.as_deref_mut()
    }

    /// Recolours this and later pictures, or with `None` stops doing so.
    #[doc(alias("setImageTintList", "setColorFilter"))]
    pub fn set_image_tint(&mut self, tint: Option<ColorStateList>, mode: BlendMode) {
        if let Some(image) = &mut self.image {
            image.set_tint(tint.clone(), mode);
        }
        self.tint = tint.map(|tint| (tint, mode));
        self.stale.raise(Stale::Pixels);
    }

    /// Sets how the picture is fitted to the view.
    pub fn set_scale_type(&mut self, scale_type: ScaleType) {
        self.scale_type = scale_type;
        self.stale.raise(Stale::Pixels);
    }

    /// Whether the view takes the picture's shape, where its size is not fixed.
    pub fn set_adjust_view_bounds(&mut self, adjust: bool) {
        self.adjust_view_bounds = adjust;
        self.stale.raise(Stale::Layout);
    }

    /// Limits the size of a view that [adjusts its bounds](Self::set_adjust_view_bounds).
    #[doc(alias("setMaxWidth", "setMaxHeight"))]
    pub fn set_max_size(&mut self, size: Size) {
        self.max_size = size;
        self.stale.raise(Stale::Layout);
    }

    /// Gives the picture the view's state and direction, and notes if it looks different.
    fn follow(&mut self, view: &ViewNode) {
        let Some(image) = &mut self.image else { return };
        let size = image.intrinsic_size();
        if image.set_state(view.state()) | image.set_layout_direction(view.layout_direction()) {
            self.stale.raise(if image.intrinsic_size() == size { Stale::Pixels } else { Stale::Layout });
        }
    }

    /// The size of a view that keeps the shape of `picture` as far as the specs allow.
    fn adjusted_size(&self, view: &ViewNode, picture: Size, width: MeasureSpec, height: MeasureSpec) -> Size {
        let (pad_x, pad_y) = (view.padding().horizontal(), view.padding().vertical());
        let fit_width = |wanted: i32| {
            width.resolve(wanted.saturating_add(pad_x).min(self.max_size.width).clamp(0, MAX_SIZE))
        };
        let fit_height = |wanted: i32| {
            height.resolve(wanted.saturating_add(pad_y).min(self.max_size.height).clamp(0, MAX_SIZE))
        };
        let size = Size::new(fit_width(picture.width), fit_height(picture.height));
        let aspect = picture.width as f32 / picture.height as f32;
        let matching_width = (aspect * (size.height - pad_y) as f32) as i32;
        let matching_height = ((size.width - pad_x) as f32 / aspect) as i32;
        // Against a fixed side the other may grow; when both are free, they only shrink.
        match (width.is_exact(), height.is_exact()) {
            (false, true) => Size::new(fit_width(matching_width), size.height),
            (true, _) => Size::new(size.width, fit_height(matching_height)),
            _ if matching_width < size.width - pad_x => Size::new(matching_width + pad_x, size.height),
            _ => Size::new(size.width, size.height.min(matching_height.saturating_add(pad_y))),
        }
    }
}

impl FromAttributes for ImageView {
    fn from_attributes(attrs: &Attributes) -> Self {
        use ScaleType::{Center, CenterCrop, CenterInside, FitCenter, FitEnd, FitStart, FitXy, Matrix};
        let scale_types = [Matrix, FitXy, FitStart, FitCenter, FitEnd, Center, CenterCrop, CenterInside];
        let [width, height] =
            [attr::maxWidth, attr::maxHeight].map(|attr| attrs.pixel_size(attr).unwrap_or(MAX_SIZE));
        let mode = attrs.blend_mode(attr::tintMode).unwrap_or(BlendMode::SrcAtop);
        let mut view = Self {
            context: attrs.context().clone(),
            image: None,
            tint: attrs.color_state_list(attr::tint).map(|tint| (tint, mode)),
            scale_type: attrs
                .int(attr::scaleType)
                .and_then(|index| scale_types.get(index as usize).copied())
                .unwrap_or_default(),
            adjust_view_bounds: attrs.bool(attr::adjustViewBounds).unwrap_or(false),
            max_size: Size::new(width, height),
            baseline: attrs.pixel_size(attr::baseline),
            baseline_at_bottom: attrs.bool(attr::baselineAlignBottom).unwrap_or(false),
            crop_to_padding: attrs.bool(attr::cropToPadding).unwrap_or(false),
            stale: Stale::Nothing,
        };
        view.replace_image(attrs.drawable(attr::src));
        view.stale = Stale::Nothing;
        view
    }
}

impl View for ImageView {
    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.follow(cx);
        self.stale.request(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if let Change::State | Change::Attached | Change::LayoutDirection = change {
            self.on_edited(cx);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let picture = self.image.as_ref().map(|image| {
            let own = image.intrinsic_size().unwrap_or_default();
            Size::new(own.width.clamp(1, MAX_SIZE), own.height.clamp(1, MAX_SIZE))
        });
        let size = match picture {
            Some(picture) if self.adjust_view_bounds => self.adjusted_size(cx, picture, width, height),
            _ => {
                let (picture, padding, minimum) =
                    (picture.unwrap_or_default(), cx.padding(), cx.minimum_size());
                Size::new(
                    width.resolve((picture.width + padding.horizontal()).max(minimum.width)),
                    height.resolve((picture.height + padding.vertical()).max(minimum.height)),
                )
            }
        };
        Measured::new(size.width, size.height)
            .with_baseline(self.baseline_at_bottom.then_some(size.height).or(self.baseline))
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (Some(image), room) = (&mut self.image, cx.content_bounds()) else { return };
        if room.is_empty() {
            return;
        }
        if self.crop_to_padding {
            canvas.clip_rect(room.offset(cx.scroll().x, cx.scroll().y));
        }
        let picture = image.intrinsic_size().filter(|size| size.width > 0 && size.height > 0);
        cx.draw_drawable(
            canvas,
            &mut **image,
            picture.map_or(room, |picture| self.scale_type.place(picture, room)),
        );
    }
}
