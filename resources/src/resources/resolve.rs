//! Following references, and converting what they lead to.

use crate::table::format::{Kind, Raw};
use crate::{
    Dimension, DrawableId, DrawableSource, Element, FontSource, ImageFile, ResourceError, ResourceFile,
    ResourceId, ResourceType, Resources, StyledText, Table, Theme, Value,
};

pub(crate) const MAX_REFERENCES: usize = 20;

/// A value, with the table that its offsets and ids belong to.
#[derive(Clone, Copy)]
pub(crate) struct Stored<'a> {
    pub(crate) table: &'a Table,
    pub(crate) raw: Raw,
}

/// The value at the end of a chain of references.
#[derive(Clone, Copy)]
pub(crate) struct Resolved<'a> {
    pub(crate) resources: &'a Resources,
    pub(crate) table: &'a Table,
    pub(crate) raw: Raw,
    /// The last resource on the way; `None` for a literal.
    pub(crate) id: Option<ResourceId>,
    pub(crate) density: u16,
}

impl Resources {
    pub(crate) fn layer_table(&self, layer: u16) -> &Table {
        &self.0.layers[usize::from(layer)].table
    }

    /// The position of a table that [`Resources::lookup`] gave.
    pub(crate) fn layer_of(&self, table: &Table) -> Option<u16> {
        self.0.layers.iter().position(|layer| std::ptr::eq(&layer.table, table))?.try_into().ok()
    }

    /// The best variant of `id`, with no reference followed.
    fn best(&self, id: ResourceId) -> Option<Resolved<'_>> {
        self.0.layers.iter().rev().find_map(|layer| {
            let (variant, density) = layer.best(id, self.configuration())?;
            Some(Resolved { resources: self, table: &layer.table, raw: variant.raw, id: Some(id), density })
        })
    }

    /// What a library's attr means in a theme that does not set it.
    pub(crate) fn stand_in(&self, attr: ResourceId) -> Option<Stored<'_>> {
        let Resolved { table, raw, .. } = (!attr.is_framework()).then(|| self.best(attr))??;
        Some(Stored { table, raw })
    }

    /// For a style that stands for a Material theme: the framework's style that adapts its own themes to it.
    pub(crate) fn material_layer(&self, style: ResourceId) -> Option<ResourceId> {
        let found = self.best(style).filter(|found| found.raw.kind == Kind::FrameworkStyle)?;
        let layer = crate::framework::material_layer(found.table.string(found.raw.data)?)?;
        self.find_defined(crate::id::FRAMEWORK_PACKAGE, ResourceType::Style, layer)
    }

    /// Why the references from `first` do not end.
    #[cold]
    fn endless(&self, first: ResourceId, theme: Option<&Theme>) -> ResourceError {
        let next = |&id: &ResourceId| {
            let Stored { table, raw } = match id.resource_type() {
                ResourceType::Attr => theme?.stored(id)?,
                _ => self.best(id).map(|found| Stored { table: found.table, raw: found.raw })?,
            };
            matches!(raw.kind, Kind::Reference | Kind::ThemeReference).then(|| table.id(raw.data))
        };
        let chain: Vec<_> = std::iter::successors(Some(first), next).take(MAX_REFERENCES + 1).collect();
        let cycle = (0..chain.len())
            .find_map(|end| Some(&chain[chain[..end].iter().position(|id| *id == chain[end])?..=end]));
        match cycle {
            Some(cycle) => ResourceError::Cycle(
                cycle.iter().map(|&id| self.describe(id)).collect::<Vec<_>>().join(" -> "),
            ),
            None => ResourceError::TooDeep(self.describe(first)),
        }
    }

    fn missing(&self, id: ResourceId) -> ResourceError {
        let name = self.describe(id);
        if self.0.layers.iter().any(|layer| layer.variants(id).next().is_some()) {
            ResourceError::NoVariant(name)
        } else if id.is_framework() {
            ResourceError::NotInFramework(name)
        } else {
            ResourceError::NotFound(name)
        }
    }

    /// The value of a resource, with references followed.
    pub(crate) fn lookup<'a>(
        &'a self,
        id: ResourceId,
        theme: Option<&'a Theme>,
    ) -> Result<Resolved<'a>, ResourceError> {
        let found = self.best(id).or_else(|| {
            let is_mapped = id.is_framework() && id.resource_type() == ResourceType::Style;
            is_mapped.then(|| self.best(self.nearest_style(self.name(id)?.entry())?))?
        });
        found.ok_or_else(|| self.missing(id))?.follow(theme, 1)
    }

    /// What a stored value leads to.
    pub(crate) fn resolve<'a>(
        &'a self,
        value: Stored<'a>,
        theme: Option<&'a Theme>,
    ) -> Result<Resolved<'a>, ResourceError> {
        Resolved { resources: self, table: value.table, raw: value.raw, id: None, density: 0 }
            .follow(theme, 0)
    }
}

impl<'a> Resolved<'a> {
    pub(super) fn follow(mut self, theme: Option<&'a Theme>, taken: usize) -> Result<Self, ResourceError> {
        let resources = self.resources;
        let mut first = self.id;
        for _ in taken..=MAX_REFERENCES {
            match self.raw.kind {
                Kind::Reference => {
                    let id = self.table.id(self.raw.data);
                    first.get_or_insert(id);
                    // An attr's only variant is its stand-in, which is for `?attr` alone.
                    let found = resources.best(id).filter(|_| id.resource_type() != ResourceType::Attr);
                    self = found.unwrap_or(Self { raw: Raw::new(Kind::Name, 0), id: Some(id), ..self });
                    if self.raw.kind == Kind::Name {
                        match id.resource_type() {
                            // These mean something even without a value. Styles are mapped when applied.
                            ResourceType::Id | ResourceType::Attr | ResourceType::Style => return Ok(self),
                            _ => return Err(resources.missing(id)),
                        }
                    }
                }
                Kind::ThemeReference => {
                    let attr = self.table.id(self.raw.data);
                    first.get_or_insert(attr);
                    let value = theme.and_then(|theme| theme.stored(attr));
                    let value = value.ok_or_else(|| ResourceError::NotInTheme(resources.describe(attr)))?;
                    (self.table, self.raw, self.id) = (value.table, value.raw, None);
                }
                Kind::FrameworkStyle => {
                    let name = self.table.string(self.raw.data).ok_or(ResourceError::Damaged)?;
                    let nearest = resources.nearest_style(name).and_then(|id| resources.best(id));
                    self = nearest.ok_or_else(|| ResourceError::NotInFramework(format!("@style/{name}")))?;
                }
                Kind::Fault => {
                    return Err(self
                        .table
                        .fault(self.raw.data)
                        .map_or(ResourceError::Damaged, ResourceError::Faulty));
                }
                Kind::Damaged => return Err(ResourceError::Damaged),
                _ => return Ok(self),
            }
        }
        Err(first.map_or(ResourceError::Damaged, |id| resources.endless(id, theme)))
    }

    pub(crate) fn mismatch(&self, expected: &'static str) -> ResourceError {
        let found = match (self.id.map(|id| self.resources.describe(id)), self.table.value(self.raw)) {
            (Some(name), Some(value)) => format!("{name}, which is \"{value}\""),
            (Some(name), None) => name,
            (None, Some(value)) => format!("\"{value}\""),
            (None, None) => "inline XML".to_owned(),
        };
        ResourceError::WrongType { expected, found }
    }

    pub(crate) fn value(self) -> Result<Value, ResourceError> {
        self.table
            .value(self.raw)
            .or(self.id.map(Value::Reference))
            .ok_or_else(|| self.mismatch("a single value"))
    }

    pub(crate) fn int(self) -> Result<i32, ResourceError> {
        match self.raw.kind {
            Kind::Int | Kind::Bool | Kind::Color => Ok(self.raw.data.cast_signed()),
            _ => self.parsed().ok_or_else(|| self.mismatch("an integer")),
        }
    }

    pub(crate) fn bool(self) -> Result<bool, ResourceError> {
        match self.raw.kind {
            Kind::Int | Kind::Bool => Ok(self.raw.data != 0),
            _ => self.parsed().ok_or_else(|| self.mismatch("true or false")),
        }
    }

    pub(crate) fn float(self) -> Result<f32, ResourceError> {
        match self.raw.kind {
            Kind::Float => Ok(f32::from_bits(self.raw.data)),
            Kind::Int => Ok(self.raw.data.cast_signed() as f32),
            _ => self
                .parsed()
                .filter(|number: &f32| number.is_finite())
                .ok_or_else(|| self.mismatch("a number")),
        }
    }

    fn parsed<T: std::str::FromStr>(self) -> Option<T> {
        self.table.text(self.raw)?.trim().parse().ok()
    }

    pub(crate) fn dimension(self) -> Result<Dimension, ResourceError> {
        match self.table.value(self.raw) {
            Some(Value::Dimension(dimension)) => Ok(dimension),
            _ => Err(self.mismatch("a dimension such as 8dp")),
        }
    }

    pub(crate) fn fraction(self, base: f32, parent_base: f32) -> Result<f32, ResourceError> {
        match self.raw.kind {
            Kind::Fraction => Ok(f32::from_bits(self.raw.data) * base),
            Kind::ParentFraction => Ok(f32::from_bits(self.raw.data) * parent_base),
            _ => Err(self.mismatch("a fraction such as 50%")),
        }
    }

    pub(crate) fn string(self) -> Result<String, ResourceError> {
        match self.table.value(self.raw) {
            Some(Value::String(text)) => Ok(text),
            Some(Value::Null) => Ok(String::new()),
            Some(scalar) => Ok(scalar.to_string()),
            None => Err(self.mismatch("a string")),
        }
    }

    pub(crate) fn text(self) -> Result<StyledText, ResourceError> {
        match self.raw.kind {
            Kind::Styled => StyledText::read(self.table, self.raw.data).ok_or(ResourceError::Damaged),
            _ => self.string().map(StyledText::from),
        }
    }

    pub(crate) fn xml(self) -> Result<Element, ResourceError> {
        match self.raw.kind {
            Kind::Xml => Element::read(self.table, self.raw.data).ok_or(ResourceError::Damaged),
            _ => Err(self.mismatch("an XML resource")),
        }
    }

    pub(crate) fn file(self) -> Result<ResourceFile, ResourceError> {
        match self.raw.kind {
            Kind::File => ResourceFile::read(self.table, self.raw.data).ok_or(ResourceError::Damaged),
            _ => Err(self.mismatch("a file")),
        }
    }

    pub(crate) fn font(self) -> Result<FontSource, ResourceError> {
        match (self.raw.kind, self.id.map(ResourceId::resource_type)) {
            (Kind::File, Some(ResourceType::Font | ResourceType::Raw)) => self.file().map(FontSource::File),
            (Kind::Xml, Some(ResourceType::Font)) => self.xml().map(FontSource::Family),
            (Kind::String | Kind::Styled, _) => self.string().map(FontSource::Name),
            _ => Err(self.mismatch("a font or a family's name")),
        }
    }

    pub(crate) fn drawable(self, theme: &Theme) -> Result<DrawableSource, ResourceError> {
        use ResourceType::{Color, Drawable, Mipmap, Raw};
        match (self.raw.kind, self.id.map(|id| (id, id.resource_type()))) {
            (Kind::Null, _) => Ok(DrawableSource::Color(0.into())),
            (Kind::Color, _) => Ok(DrawableSource::Color(self.raw.data.into())),
            (Kind::Xml, Some((_, Color))) => {
                let root = self.xml()?;
                // Android lets a selector of drawables live in color/ too.
                let is_colors = root.name() == "selector"
                    && root
                        .children()
                        .all(|item| item.attributes().any(|attribute| attribute.name() == "color"));
                if is_colors {
                    self.colors(theme).map(DrawableSource::Color)
                } else {
                    Ok(DrawableSource::Xml(root))
                }
            }
            (Kind::Xml, None | Some((_, Drawable | Mipmap))) => self.xml().map(DrawableSource::Xml),
            (Kind::File, Some((id, Drawable | Mipmap | Raw))) => Ok(DrawableSource::Image(ImageFile {
                id: DrawableId(id),
                file: self.file()?,
                density: self.density,
            })),
            _ => Err(self.mismatch("a drawable or a colour")),
        }
    }
}
