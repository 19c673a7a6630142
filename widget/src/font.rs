//! From `fontFamily`, `textStyle` and their kin to a typeface.

use std::cell::RefCell;
use std::sync::Arc;

use viewloom_graphics::Typeface;
use viewloom_resources::{Element, FontSource, ResourceFile, android::attr};
use viewloom_view::Attributes;

const REGULAR: u16 = 400;
const BOLD: u16 = 700;

/// How many font files stay loaded for the views that are yet to be made.
const KEPT_FONTS: usize = 32;

thread_local! {
    static LOADED: RefCell<Vec<(ResourceFile, u32, Typeface)>> = const { RefCell::new(Vec::new()) };
    static FAMILIES: RefCell<Vec<(Vec<Typeface>, Typeface)>> = const { RefCell::new(Vec::new()) };
}

/// The font attributes read so far. An element's override its text appearance's.
#[derive(Default)]
pub(crate) struct FontChoice {
    family: Option<FontSource>,
    bold: bool,
    italic: bool,
    weight: Option<u16>,
    variations: Option<String>,
}

impl FontChoice {
    pub(crate) fn read(&mut self, attrs: &Attributes) {
        if let Some(style) = attrs.int(attr::textStyle) {
            (self.bold, self.italic) = (style & 1 != 0, style & 2 != 0);
        }
        self.weight =
            attrs.int(attr::textFontWeight).map(|weight| weight.clamp(1, 1000) as u16).or(self.weight);
        self.variations = attrs.string(attr::fontVariationSettings).or(self.variations.take());
        let generic = attrs.int(attr::typeface).and_then(|generic| match generic {
            2 => Some(FontSource::Name("serif".into())),
            3 => Some(FontSource::Name("monospace".into())),
            _ => None,
        });
        self.family = attrs.font(attr::fontFamily).or(generic).or(self.family.take());
    }

    pub(crate) fn typeface(&self, attrs: &Attributes) -> Typeface {
        let family = match &self.family {
            None => None,
            Some(FontSource::Name(name)) => Typeface::named(name).or_else(|| {
                let cause = format!("the font family {name:?} is not installed, so the default font is used");
                attrs.warn(attr::fontFamily, cause);
                None
            }),
            Some(FontSource::File(file)) => load(file, 0, attrs).map(|face| face.with_weight(REGULAR)),
            Some(FontSource::Family(family)) => load_family(family, attrs),
        };
        let family = family.unwrap_or_default();
        let weight =
            self.weight.unwrap_or(if self.bold { family.weight().max(BOLD) } else { family.weight() });
        varied(family.with_weight(weight).with_italic(self.italic), self.variations.as_deref(), attrs)
    }
}

/// Applies settings such as `'wdth' 75, 'slnt' -10`.
fn varied(typeface: Typeface, settings: Option<&str>, attrs: &Attributes) -> Typeface {
    let settings =
        settings.into_iter().flat_map(|list| list.split(',')).map(str::trim).filter(|one| !one.is_empty());
    settings.fold(typeface, |typeface, setting| {
        let parsed = setting.trim_start_matches(['\'', '"']).split_at_checked(4).and_then(|(axis, value)| {
            Some((
                axis.as_bytes().try_into().ok()?,
                value.trim_start_matches(['\'', '"']).trim().parse().ok()?,
            ))
        });
        match parsed {
            Some((axis, value)) => typeface.with_variation(axis, value),
            None => {
                let cause = format!("{setting:?} is ignored; write an axis and a number, such as 'wdth' 75");
                attrs.warn(attr::fontVariationSettings, cause);
                typeface
            }
        }
    })
}

fn load_family(family: &Element, attrs: &Attributes) -> Option<Typeface> {
    let members = family.children().filter_map(|member| {
        let values = attrs.theme().obtain_attributes(&member);
        let Some(FontSource::File(file)) = values.font(attr::font) else { return None };
        let face = load(&file, values.int(attr::ttcIndex).unwrap_or(0).max(0) as u32, attrs)?;
        let weight =
            values.int(attr::fontWeight).map_or(face.weight(), |weight| weight.clamp(1, 1000) as u16);
        let italic = values.int(attr::fontStyle).map_or(face.is_italic(), |style| style == 1);
        let settings = values.string(attr::fontVariationSettings);
        Some(varied(face.with_weight(weight).with_italic(italic), settings.as_deref(), attrs))
    });
    let members: Vec<Typeface> = members.collect();
    if members.is_empty() {
        attrs.warn(attr::fontFamily, "the font family names no font file, so the default font is used");
        return None;
    }
    FAMILIES.with_borrow_mut(|families| {
        if let Some((_, known)) = families.iter().find(|(known, _)| *known == members) {
            return Some(known.clone());
        }
        let family = Typeface::family(members.clone());
        families.truncate(KEPT_FONTS - 1);
        families.insert(0, (members, family.clone()));
        Some(family)
    })
}

fn load(file: &ResourceFile, index: u32, attrs: &Attributes) -> Option<Typeface> {
    LOADED.with_borrow_mut(|loaded| {
        // A loaded file is kept, so no other can come to lie at its address.
        if let Some((.., face)) =
            loaded.iter().find(|(known, at, _)| std::ptr::eq(known.bytes(), file.bytes()) && *at == index)
        {
            return Some(face.clone());
        }
        let face = Typeface::from_collection(Arc::new(file.clone()), index)
            .inspect_err(|error| {
                attrs.warn(attr::fontFamily, format!("{}: {error}; the default font is used", file.path()))
            })
            .ok()?;
        loaded.truncate(KEPT_FONTS - 1);
        loaded.insert(0, (file.clone(), index, face.clone()));
        Some(face)
    })
}
