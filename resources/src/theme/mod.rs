//! Themes, and the resolution of an element's attributes through styles.

mod colors;
mod getters;
mod style;
mod typed_array;

use std::fmt;
use std::sync::Arc;

use style::Style;
pub(crate) use style::StyleCache;
pub use typed_array::TypedArray;

use crate::resources::Stored;
use crate::{
    AttrId, ColorId, ColorStateList, Diagnostic, DrawableId, DrawableSource, Element, LayoutId,
    ResourceError, ResourceId, Resources, StyleId,
};

/// The values that `?attr` references and unstyled views get. Cloning is cheap.
#[derive(Clone)]
pub struct Theme {
    resources: Resources,
    values: Option<Arc<Style>>,
}

impl Theme {
    /// A theme with no values.
    #[doc(alias = "newTheme")]
    pub fn new(resources: &Resources) -> Self {
        Self { resources: resources.clone(), values: None }
    }

    /// Adds a style's values. With `force` they replace the theme's; without, they only fill gaps.
    ///
    /// Clones made earlier do not change. If the style is missing or faulty, see [`Theme::diagnostics`].
    #[doc(alias = "applyStyle")]
    pub fn apply_style(&mut self, style: StyleId, force: bool) {
        let style = self.style(style.0);
        self.values = Some(match &self.values {
            None => style,
            Some(values) if force => Arc::new(style.over(values)),
            Some(values) => Arc::new(values.over(&style)),
        });
    }

    /// The same values, with their references looked up for another configuration.
    pub fn with_configuration(&self, configuration: crate::Configuration) -> Self {
        Self { resources: self.resources.with_configuration(configuration), values: self.values.clone() }
    }

    /// What was wrong with the styles applied.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.values.as_ref().map_or(&[], |values| &values.faults)
    }

    /// The resources that references are looked up in.
    pub fn resources(&self) -> &Resources {
        &self.resources
    }

    /// Whether both are clones of one value, and so give the same answers.
    pub fn is_same(&self, other: &Self) -> bool {
        self.resources.is_same(&other.resources)
            && self.values.as_ref().map(Arc::as_ptr) == other.values.as_ref().map(Arc::as_ptr)
    }

    /// The attributes of a view. Each takes the first value found in:
    ///
    /// 1. `element`;
    /// 2. its `style`;
    /// 3. the style that the theme gives for `def_style_attr`;
    /// 4. `def_style_res`, only if the theme gives none;
    /// 5. the theme.
    #[doc(alias = "obtainStyledAttributes")]
    pub fn obtain(
        &self,
        element: Option<&Element>,
        def_style_attr: Option<AttrId>,
        def_style_res: Option<StyleId>,
    ) -> TypedArray {
        let themed = def_style_attr.and_then(|attr| self.target(self.stored(attr.0)?).ok()?);
        TypedArray::new(self, element, themed.or(def_style_res.map(ResourceId::from)), true)
    }

    /// One style's own values, such as a text appearance's. The theme only resolves their references.
    pub fn obtain_style(&self, style: StyleId) -> TypedArray {
        TypedArray::new(self, None, Some(style.0), false)
    }

    /// The attributes written on an element such as a drawable's. The theme only resolves their references.
    #[doc(alias = "obtainAttributes")]
    pub fn obtain_attributes(&self, element: &Element) -> TypedArray {
        TypedArray::new(self, Some(element), None, false)
    }

    /// What a drawable is made from.
    #[doc(alias = "getDrawable")]
    pub fn drawable(&self, id: DrawableId) -> DrawableSource {
        let source = self.resources.lookup(id.0, Some(self)).and_then(|found| found.drawable(self));
        source.unwrap_or_else(|error| DrawableSource::Missing(error.into()))
    }

    /// A colour as ARGB, or a state list's default.
    #[doc(alias = "getColor")]
    pub fn color(&self, id: ColorId) -> Result<u32, ResourceError> {
        self.color_state_list(id).map(|list| list.default_color())
    }

    /// A colour state list.
    #[doc(alias = "getColorStateList")]
    pub fn color_state_list(&self, id: ColorId) -> Result<ColorStateList, ResourceError> {
        self.resources.lookup(id.0, Some(self))?.colors(self)
    }

    /// The layout that an `<include>` names, directly or through `?attr`.
    pub fn included_layout(&self, include: &Element) -> Result<LayoutId, Diagnostic> {
        let unnamed = || Diagnostic::error(include.location(), "<include> needs layout=\"@layout/…\"");
        let attribute = include.attribute("", "layout").ok_or_else(unnamed)?;
        let target = self.target(Stored { table: include.table(), raw: attribute.raw() });
        target
            .map_err(|error| error.at(attribute.location()))?
            .and_then(ResourceId::typed)
            .ok_or_else(unnamed)
    }

    fn style(&self, id: ResourceId) -> Arc<Style> {
        self.resources.styles().get(&self.resources, id)
    }

    /// The theme's own value for `attr` or else its stand-in, with no reference followed.
    pub(crate) fn stored(&self, attr: ResourceId) -> Option<Stored<'_>> {
        let own = self.values.as_ref().and_then(|values| values.get(attr));
        own.map(|item| item.stored(&self.resources)).or_else(|| self.resources.stand_in(attr))
    }

    /// The resource that a value names, which need not exist. `None` for `@null`.
    fn target(&self, value: Stored<'_>) -> Result<Option<ResourceId>, ResourceError> {
        use crate::table::format::Kind;
        let mut current = value;
        for _ in 0..crate::resources::MAX_REFERENCES {
            let id = current.table.id(current.raw.data);
            match current.raw.kind {
                Kind::Reference => return Ok(Some(id)),
                Kind::Null => return Ok(None),
                Kind::ThemeReference => match self.stored(id) {
                    Some(next) => current = next,
                    None => break,
                },
                _ => break,
            }
        }
        Err(self.resources.resolve(value, Some(self))?.mismatch("a reference such as @type/name"))
    }
}

impl fmt::Debug for Theme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Theme({} values)", self.values.as_deref().map_or(0, Style::len))
    }
}
