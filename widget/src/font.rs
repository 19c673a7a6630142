//! From `fontFamily`, `textStyle` and their kin to a typeface.

use std::cell::RefCell;
use std::sync::Arc;

use viewloom_graphics::Typeface;
use viewloom_resources::{Element, FontSource, ResourceFile, android::attr};
use viewloom_view::Attributes;

const REGULAR: u16 = 400;
const BOLD: u16 = 700;

/// How many font files stay loaded for the views that are yet to be made.
const KEPT_FONTS: usize = 16;

thread_local! {
    static LOADED: RefCell<Vec<(ResourceFile, Typeface)>> = const { RefCell::new(Vec::new()) };
}

/// The font attributes read so far. An element's override its text appearance's.
#[derive(Default)]
pub(crate) struct FontChoice {
    family: Option<FontSource>,
    bold: bool,
    italic: bool,
    weight: Option<u16>,
}

impl FontChoice {
    pub(crate) fn read(&mut self, attrs: &Attributes) {
        if attrs.int(attr::typeface).is_some_and(|generic| generic > 1) {
            attrs.warn(
                attr::typeface,
                "only a sans-serif font is bundled; name another with android:fontFamily",
            );
        }
        if let Some(style) = attrs.int(attr::textStyle) {
            (self.bold, self.italic) = (style & 1 != 0, style & 2 != 0);
        }
        self.weight =
            attrs.int(attr::textFontWeight).map(|weight| weight.clamp(1, 1000) as u16).or(self.weight);
        self.family = attrs.font(attr::fontFamily).or(self.family.take());
    }

    pub(crate) fn typeface(&self, attrs: &Attributes) -> Typeface {
        let weight =
            |of_family: u16| self.weight.unwrap_or(if self.bold { of_family.max(BOLD) } else { of_family });
        let (face, weight) = match &self.family {
            None => (None, weight(REGULAR)),
            Some(FontSource::Name(name)) => (None, weight(weight_of_family(name, attrs))),
            Some(FontSource::File(file)) => (load(file, attrs), weight(REGULAR)),
            Some(FontSource::Family(family)) => (
                self.nearest(family, weight(REGULAR), attrs).and_then(|file| load(&file, attrs)),
                weight(REGULAR),
            ),
        };
        face.unwrap_or_default().with_weight(weight).with_italic(self.italic)
    }

    /// The member of a `<font-family>` that is closest in slant, and then in weight.
    fn nearest(&self, family: &Element, weight: u16, attrs: &Attributes) -> Option<ResourceFile> {
        let members = family.children().filter_map(|member| {
            let values = attrs.theme().obtain_attributes(&member);
            let Some(FontSource::File(file)) = values.font(attr::font) else { return None };
            let wrong_slant = (values.int(attr::fontStyle) == Some(1)) != self.italic;
            Some((
                (wrong_slant, values.int(attr::fontWeight).unwrap_or(REGULAR.into()).abs_diff(weight.into())),
                file,
            ))
        });
        let nearest = members.min_by_key(|(distance, _)| *distance).map(|(_, file)| file);
        if nearest.is_none() {
            attrs.warn(attr::fontFamily, "the font family names no font file, so the default font is used");
        }
        nearest
    }
}

fn weight_of_family(name: &str, attrs: &Attributes) -> u16 {
    match name {
        "sans-serif" | "roboto" | "" => REGULAR,
        "sans-serif-thin" => 100,
        "sans-serif-light" => 300,
        "sans-serif-medium" => 500,
        "sans-serif-black" => 900,
        _ => {
            attrs.warn(
                attr::fontFamily,
                format!("there is no font family {name:?}, so the default font is used"),
            );
            REGULAR
        }
    }
}

fn load(file: &ResourceFile, attrs: &Attributes) -> Option<Typeface> {
    LOADED.with_borrow_mut(|loaded| {
        // A loaded file is kept, so no other can come to lie at its address.
        if let Some((_, face)) = loaded.iter().find(|(known, _)| std::ptr::eq(known.bytes(), file.bytes())) {
            return Some(face.clone());
        }
        let face = Typeface::from_data(Arc::new(file.clone()))
            .inspect_err(|error| {
                attrs.warn(attr::fontFamily, format!("{}: {error}; the default font is used", file.path()))
            })
            .ok()?
            .with_fallback(&Typeface::default());
        loaded.truncate(KEPT_FONTS - 1);
        loaded.insert(0, (file.clone(), face.clone()));
        Some(face)
    })
}
