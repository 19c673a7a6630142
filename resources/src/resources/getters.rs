//! Reading resources by typed id.

use super::{Resolved, Stored};
use crate::table::format::{ASSETS_AT, Kind, VALUE_SIZE};
use crate::text::{format_java, plural_category};
use crate::{
    ArrayId, BoolId, ColorId, ColorStateList, DimenId, Dimension, Element, FontId, FontSource, FormatArg,
    FractionId, IntegerId, LayoutId, PluralsId, RawId, ResourceError, ResourceFile, ResourceId, Resources,
    StringId, StyledText, Theme, Value,
};

type Result<T> = std::result::Result<T, ResourceError>;

impl Resources {
    fn get(&self, id: impl Into<ResourceId>) -> Result<Resolved<'_>> {
        self.lookup(id.into(), None)
    }

    /// A string without its spans.
    #[doc(alias = "getString")]
    pub fn string(&self, id: StringId) -> Result<String> {
        self.get(id)?.string()
    }

    /// A string with its spans.
    #[doc(alias = "getText")]
    pub fn text(&self, id: StringId) -> Result<StyledText> {
        self.get(id)?.text()
    }

    /// A string with `arguments` put in place of `%s`, `%2$d`, `%.1f` and the like.
    pub fn format(&self, id: StringId, arguments: &[FormatArg<'_>]) -> Result<String> {
        self.formatted(id.0, &self.string(id)?, arguments)
    }

    fn formatted(&self, id: ResourceId, pattern: &str, arguments: &[FormatArg<'_>]) -> Result<String> {
        format_java(pattern, arguments, self.configuration().locale())
            .map_err(|cause| ResourceError::Format { name: self.describe(id), cause })
    }

    /// The form that the locale's grammar asks for with `quantity`, unformatted.
    #[doc(alias = "getQuantityText")]
    pub fn quantity_text(&self, id: PluralsId, quantity: i64) -> Result<StyledText> {
        let plurals = self.get(id)?;
        if plurals.raw.kind != Kind::Plurals {
            return Err(plurals.mismatch("plurals"));
        }
        let mut reader = plurals.table.at(plurals.raw.data);
        let forms: [_; 6] = std::array::from_fn(|_| reader.raw().filter(|form| form.kind != Kind::Null));
        let category = plural_category(self.configuration().locale(), quantity.unsigned_abs());
        let raw = forms[category as usize].or(forms[5]).ok_or_else(|| {
            ResourceError::NotFound(format!("the quantity \"other\" of {}", self.describe(id.0)))
        })?;
        self.resolve(Stored { table: plurals.table, raw }, None)?.text()
    }

    /// The form for `quantity`, formatted with `arguments`.
    #[doc(alias = "getQuantityString", alias = "plurals")]
    pub fn quantity_string(
        &self,
        id: PluralsId,
        quantity: i64,
        arguments: &[FormatArg<'_>],
    ) -> Result<String> {
        self.formatted(id.0, self.quantity_text(id, quantity)?.as_str(), arguments)
    }

    /// A boolean.
    #[doc(alias = "getBoolean")]
    pub fn bool(&self, id: BoolId) -> Result<bool> {
        self.get(id)?.bool()
    }

    /// An integer.
    #[doc(alias = "getInteger")]
    pub fn integer(&self, id: IntegerId) -> Result<i32> {
        self.get(id)?.int()
    }

    /// A number, as in `<item type="dimen" format="float">`.
    #[doc(alias = "getFloat")]
    pub fn float(&self, id: DimenId) -> Result<f32> {
        self.get(id)?.float()
    }

    /// A fraction: `50%` of `base`, or `50%p` of `parent_base`.
    #[doc(alias = "getFraction")]
    pub fn fraction(&self, id: FractionId, base: f32, parent_base: f32) -> Result<f32> {
        self.get(id)?.fraction(base, parent_base)
    }

    fn length<T>(&self, id: DimenId, convert: fn(Dimension, &crate::Configuration) -> T) -> Result<T> {
        Ok(convert(self.get(id)?.dimension()?, self.configuration()))
    }

    /// A dimension in pixels, unrounded.
    #[doc(alias = "getDimension")]
    pub fn dimension(&self, id: DimenId) -> Result<f32> {
        self.length(id, Dimension::pixels)
    }

    /// A dimension in the nearest number of pixels, and never zero unless it is zero.
    #[doc(alias = "getDimensionPixelSize")]
    pub fn pixel_size(&self, id: DimenId) -> Result<i32> {
        self.length(id, Dimension::pixel_size)
    }

    /// A dimension in pixels, truncated.
    #[doc(alias = "getDimensionPixelOffset")]
    pub fn pixel_offset(&self, id: DimenId) -> Result<i32> {
        self.length(id, Dimension::pixel_offset)
    }

    /// A colour as ARGB, or a state list's default. [`Theme::color`] also follows `?attr`.
    #[doc(alias = "getColor")]
    pub fn color(&self, id: ColorId) -> Result<u32> {
        Theme::new(self).color(id)
    }

    /// A colour state list. [`Theme::color_state_list`] also follows `?attr`.
    #[doc(alias = "getColorStateList")]
    pub fn color_state_list(&self, id: ColorId) -> Result<ColorStateList> {
        Theme::new(self).color_state_list(id)
    }

    /// The value of a resource of any type, with references followed.
    #[doc(alias = "getValue")]
    pub fn value(&self, id: impl Into<ResourceId>) -> Result<Value> {
        self.get(id)?.value()
    }

    fn items<'a, T>(&'a self, id: ArrayId, convert: fn(Resolved<'a>) -> Result<T>) -> Result<Vec<T>> {
        let array = self.get(id)?;
        if array.raw.kind != Kind::Array {
            return Err(array.mismatch("an array"));
        }
        let items = array.table.at(array.raw.data).list(VALUE_SIZE).ok_or(ResourceError::Damaged)?;
        let item =
            |raw: Option<_>| raw.map(|raw| Stored { table: array.table, raw }).ok_or(ResourceError::Damaged);
        items.map(|mut reader| convert(self.resolve(item(reader.raw())?, None)?)).collect()
    }

    /// An array's items, with references followed.
    #[doc(alias = "obtainTypedArray")]
    pub fn array(&self, id: ArrayId) -> Result<Vec<Value>> {
        self.items(id, Resolved::value)
    }

    /// An array of strings.
    #[doc(alias = "getStringArray")]
    pub fn string_array(&self, id: ArrayId) -> Result<Vec<String>> {
        self.items(id, Resolved::string)
    }

    /// An array of strings with their spans.
    #[doc(alias = "getTextArray")]
    pub fn text_array(&self, id: ArrayId) -> Result<Vec<StyledText>> {
        self.items(id, Resolved::text)
    }

    /// An array of integers.
    #[doc(alias = "getIntArray")]
    pub fn int_array(&self, id: ArrayId) -> Result<Vec<i32>> {
        self.items(id, Resolved::int)
    }

    /// A layout's root element.
    #[doc(alias = "getLayout")]
    pub fn layout<B>(&self, id: LayoutId<B>) -> Result<Element> {
        self.xml(id)
    }

    /// The root element of any XML resource: a menu, an animation, a drawable or a file in `xml/`.
    #[doc(alias = "getXml", alias = "getAnimation")]
    pub fn xml(&self, id: impl Into<ResourceId>) -> Result<Element> {
        self.get(id)?.xml()
    }

    /// A font file or family.
    #[doc(alias = "getFont")]
    pub fn font(&self, id: FontId) -> Result<FontSource> {
        self.get(id)?.font()
    }

    /// A file in `raw/`.
    #[doc(alias = "openRawResource")]
    pub fn raw(&self, id: RawId) -> Result<ResourceFile> {
        self.get(id)?.file()
    }

    /// The file at `path` inside `assets/`.
    #[doc(alias = "AssetManager")]
    pub fn asset(&self, path: &str) -> Result<ResourceFile> {
        let found = self.0.layers.iter().rev().find_map(|layer| {
            let table = &layer.table;
            let (files, _) = table.at(table.header_field(ASSETS_AT)?).list_bytes(4)?.as_chunks();
            let path_of = |file: &[u8; 4]| table.string(table.at(u32::from_le_bytes(*file)).u32()?);
            ResourceFile::read(
                table,
                u32::from_le_bytes(files[files.binary_search_by_key(&Some(path), path_of).ok()?]),
            )
        });
        found.ok_or_else(|| ResourceError::NotFound(format!("the asset {path:?}")))
    }

    /// Every file in `assets/`, sorted by path.
    pub fn assets(&self) -> Vec<ResourceFile> {
        let mut assets = Vec::new();
        for table in self.0.layers.iter().rev().map(|layer| &layer.table) {
            let files = table.header_field(ASSETS_AT).and_then(|at| table.at(at).list(4));
            assets.extend(
                files.into_iter().flatten().filter_map(|mut file| ResourceFile::read(table, file.u32()?)),
            );
        }
        assets.sort_by(|a, b| a.path().cmp(b.path()));
        assets.dedup_by(|a, b| a.path() == b.path());
        assets
    }
}
