//! The typed getters of a [`TypedArray`].
//!
//! The getters are never inlined: there are hundreds of calls, and none is on the path of a frame.

use crate::resources::Resolved;
use crate::table::format::Kind;
use crate::{
    AttrId, ColorStateList, Configuration, Dimension, DrawableSource, Element, FontSource, Id, LayoutId,
    ResourceError, ResourceId, StyleId, StyledText, TypedArray, TypedId, Value,
};

impl TypedArray {
    /// A boolean.
    #[doc(alias = "getBoolean")]
    #[inline(never)]
    pub fn bool(&self, attr: AttrId) -> Option<bool> {
        self.get(attr, Resolved::bool)
    }

    /// An integer, or an enum or flags in Android's numbers. A boolean is 0 or 1.
    #[doc(alias = "getInt", alias = "getInteger")]
    #[inline(never)]
    pub fn int(&self, attr: AttrId) -> Option<i32> {
        self.get(attr, Resolved::int)
    }

    /// A number.
    #[doc(alias = "getFloat")]
    #[inline(never)]
    pub fn float(&self, attr: AttrId) -> Option<f32> {
        self.get(attr, Resolved::float)
    }

    /// A colour as ARGB, or a state list's default.
    #[doc(alias = "getColor")]
    #[inline(never)]
    pub fn color(&self, attr: AttrId) -> Option<u32> {
        self.color_state_list(attr).map(|list| list.default_color())
    }

    /// A colour for each state.
    #[doc(alias = "getColorStateList")]
    #[inline(never)]
    pub fn color_state_list(&self, attr: AttrId) -> Option<ColorStateList> {
        self.get(attr, |value| value.colors(self.theme()))
    }

    fn length<T>(&self, attr: AttrId, convert: fn(Dimension, &Configuration) -> T) -> Option<T> {
        Some(convert(self.get(attr, Resolved::dimension)?, self.theme().resources().configuration()))
    }

    /// A dimension in pixels, unrounded.
    #[doc(alias = "getDimension")]
    #[inline(never)]
    pub fn dimension(&self, attr: AttrId) -> Option<f32> {
        self.length(attr, Dimension::pixels)
    }

    /// A dimension in the nearest number of pixels, and never zero unless it is zero.
    #[doc(alias = "getDimensionPixelSize")]
    #[inline(never)]
    pub fn pixel_size(&self, attr: AttrId) -> Option<i32> {
        self.length(attr, Dimension::pixel_size)
    }

    /// A dimension in pixels, truncated.
    #[doc(alias = "getDimensionPixelOffset")]
    #[inline(never)]
    pub fn pixel_offset(&self, attr: AttrId) -> Option<i32> {
        self.length(attr, Dimension::pixel_offset)
    }

    /// A pixel size, or -1 for `match_parent`, or -2 for `wrap_content`.
    #[doc(alias = "getLayoutDimension")]
    #[inline(never)]
    pub fn layout_dimension(&self, attr: AttrId) -> Option<i32> {
        self.get(attr, |value| match value.raw.kind {
            Kind::Int => value.int(),
            _ => Ok(value.dimension()?.pixel_size(value.resources.configuration())),
        })
    }

    /// A fraction of `base`. Use [`value`](Self::value) to tell `50%` from `50%p`.
    #[doc(alias = "getFraction")]
    #[inline(never)]
    pub fn fraction(&self, attr: AttrId, base: f32) -> Option<f32> {
        self.get(attr, |value| value.fraction(base, base))
    }

    /// A string without its spans. Any other single value is spelt out.
    #[doc(alias = "getString")]
    #[inline(never)]
    pub fn string(&self, attr: AttrId) -> Option<String> {
        self.get(attr, Resolved::string)
    }

    /// A string with its spans.
    #[doc(alias = "getText")]
    #[inline(never)]
    pub fn text(&self, attr: AttrId) -> Option<StyledText> {
        self.get(attr, Resolved::text)
    }

    fn target<T>(
        &self,
        attr: AttrId,
        convert: fn(ResourceId) -> Option<T>,
        expected: &'static str,
    ) -> Option<T> {
        let converted = self.theme().target(self.stored(attr)?).transpose()?.and_then(|id| {
            convert(id).ok_or_else(|| ResourceError::WrongType {
                expected,
                found: self.theme().resources().describe(id),
            })
        });
        converted.map_err(|error| self.record(attr, error)).ok()
    }

    /// The resource that the attribute names, of any type.
    #[doc(alias = "getResourceId")]
    #[inline(never)]
    pub fn resource_id(&self, attr: AttrId) -> Option<ResourceId> {
        self.target(attr, Some, "a resource")
    }

    /// The resource that the attribute names, such as an array or a menu.
    pub fn resource<T: TypedId>(&self, attr: AttrId) -> Option<T> {
        self.target(attr, ResourceId::typed, T::TYPES[0].name())
    }

    /// A view's id. As on Android, a resource of any type can serve as one.
    #[inline(never)]
    pub fn id(&self, attr: AttrId) -> Option<Id> {
        self.resource_id(attr).map(Id)
    }

    /// A style.
    #[inline(never)]
    pub fn style(&self, attr: AttrId) -> Option<StyleId> {
        self.resource(attr)
    }

    /// A layout.
    #[inline(never)]
    pub fn layout(&self, attr: AttrId) -> Option<LayoutId> {
        self.resource(attr)
    }

    /// The root of the XML resource that the attribute names, or that `<aapt:attr>` gives in place.
    #[inline(never)]
    pub fn xml(&self, attr: AttrId) -> Option<Element> {
        self.get(attr, Resolved::xml)
    }

    /// A font resource or a family's name.
    #[doc(alias = "getFont")]
    #[inline(never)]
    pub fn font(&self, attr: AttrId) -> Option<FontSource> {
        self.get(attr, Resolved::font)
    }

    /// A drawable or a colour.
    ///
    /// A fault gives [`DrawableSource::Missing`], so that a placeholder can be drawn, and is not recorded.
    #[doc(alias = "getDrawable")]
    #[inline(never)]
    pub fn drawable(&self, attr: AttrId) -> Option<DrawableSource> {
        let source = self.resolved(attr)?.and_then(|value| value.drawable(self.theme()));
        Some(source.unwrap_or_else(|error| DrawableSource::Missing(self.diagnose(attr, error))))
    }

    /// The value, whatever its type.
    #[doc(alias = "peekValue")]
    #[inline(never)]
    pub fn value(&self, attr: AttrId) -> Option<Value> {
        self.get(attr, Resolved::value)
    }
}
