//! Building drawables from resources.

use std::collections::HashSet;

use viewloom_graphics::{Bitmap, BlendMode, Canvas, Color, PixelFormat, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{Diagnostic, DrawableSource, Element, ImageFile, Location, Theme};

use super::adaptive_icon::AdaptiveIconDrawable;
use super::attrs::Attrs;
use super::clip::ClipDrawable;
use super::color::ColorDrawable;
use super::finish::{Finish, blend_mode};
use super::image::Image;
use super::inset::InsetDrawable;
use super::level_list::LevelListDrawable;
use super::mirror::Mirror;
use super::nine_patch::NinePatchDrawable;
use super::placeholder::Placeholder;
use super::ripple::RippleDrawable;
use super::rotate::RotateDrawable;
use super::scale::ScaleDrawable;
use super::vector::{AnimatedVectorDrawable, VectorDrawable};
use super::{
    AnimationDrawable, BitmapDrawable, Drawable, LayerDrawable, ShapeDrawable, StateListDrawable,
    TransitionDrawable,
};

/// The limits count everything that one drawable refers to, each time that it does.
const MAX_DEPTH: usize = 48;
const MAX_ELEMENTS: usize = 20_000;
const MAX_BYTES: usize = 256 << 20;

type Loaded = Result<Box<dyn Drawable>, Diagnostic>;

/// Builds a new drawable, with colours and sizes from `theme`. Its pixels are shared with others of the same source.
///
/// A part that is faulty becomes a placeholder and adds an error to `report`. An attribute or element that has no
/// effect adds a warning.
#[doc(alias = "getDrawable", alias = "createFromXml")]
pub fn load(theme: &Theme, source: DrawableSource, report: &mut Vec<Diagnostic>) -> Box<dyn Drawable> {
    let mut loader = Loader {
        theme,
        report: Vec::new(),
        open: Vec::new(),
        elements: 0,
        bytes: 0,
        refusal: None,
        mirrored: false,
    };
    let drawable = loader.source(source);
    if let Some(refusal) = loader.refusal.take() {
        report.push(refusal);
        return loader.placeholder();
    }
    let mut seen = HashSet::new();
    report.extend(loader.report.into_iter().filter(|diagnostic| seen.insert(diagnostic.clone())));
    drawable
}

pub(super) struct Loader<'a> {
    theme: &'a Theme,
    report: Vec<Diagnostic>,
    /// The elements being read, outermost first.
    open: Vec<Element>,
    elements: usize,
    bytes: usize,
    /// A limit was passed, so the drawable fails as a whole and nothing more is read.
    refusal: Option<Diagnostic>,
    /// An open element is `autoMirrored`.
    mirrored: bool,
}

impl Loader<'_> {
    pub(super) fn warn(&mut self, location: Location, cause: impl Into<String>) {
        self.report.push(Diagnostic::warning(location, cause));
    }

    pub(super) fn open_elements(&self, tag: &str) -> usize {
        self.open.iter().filter(|element| element.name() == tag).count()
    }

    pub(super) fn mirror(&self) -> Mirror {
        Mirror::new(self.mirrored)
    }

    /// Counts memory that pixels or paths take.
    pub(super) fn spend(&mut self, bytes: usize) -> Result<(), Diagnostic> {
        self.bytes = self.bytes.saturating_add(bytes);
        self.check(self.bytes <= MAX_BYTES, |_| {
            format!("the drawable takes over {} MiB; use fewer or smaller images", MAX_BYTES >> 20)
        })
    }

    fn check(&mut self, within_limit: bool, cause: impl FnOnce(&Self) -> String) -> Result<(), Diagnostic> {
        if !within_limit && self.refusal.is_none() {
            let location = self.open.first().map(Element::location).unwrap_or_default();
            self.refusal = Some(Diagnostic::error(location, cause(self)));
        }
        self.refusal.clone().map_or(Ok(()), Err)
    }

    fn why_too_deep(&self) -> String {
        let places: Vec<Location> = self.open.iter().map(Element::location).collect();
        let cycle = (0..places.len()).find_map(|end| {
            Some(&places[places[..end].iter().position(|place| *place == places[end])?..=end])
        });
        let Some([round @ .., back]) = cycle else {
            return format!("the drawable is nested over {MAX_DEPTH} elements deep; flatten it");
        };
        let mut files: Vec<&str> = round.iter().filter_map(Location::file).collect();
        files.dedup();
        files.extend(back.file());
        format!("the drawable contains itself: {}; remove one of these references", files.join(" -> "))
    }

    /// Shows `element` to `read`, and reports its faults and whatever `read` did not ask for.
    pub(super) fn open<T>(
        &mut self,
        element: Element,
        read: impl FnOnce(&mut Self, &Attrs) -> Result<T, Diagnostic>,
    ) -> Result<T, Diagnostic> {
        self.elements += 1;
        self.check(self.open.len() < MAX_DEPTH, Self::why_too_deep)?;
        self.check(self.elements <= MAX_ELEMENTS, |_| {
            format!("the drawable has over {MAX_ELEMENTS} elements; simplify it")
        })?;
        self.open.push(element.clone());
        let attrs = Attrs::new(self.theme, element);
        let result = read(self, &attrs);
        self.open.pop();
        let mut faults = attrs.take_diagnostics();
        let result = match (result, faults.iter().position(Diagnostic::is_error)) {
            // A value that could not be read is the true cause of one that seems to be missing.
            (Err(_), Some(cause)) => Err(faults.remove(cause)),
            (result, _) => result,
        };
        self.report.append(&mut faults);
        if result.is_ok() {
            self.report.append(&mut attrs.unread());
        }
        result
    }

    /// Shows each child that has one of the `tags` to `read`, and warns of the others.
    pub(super) fn each(
        &mut self,
        parent: &Attrs,
        tags: &[&str],
        mut read: impl FnMut(&mut Self, &Attrs) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        parent.element.children().try_for_each(|child| match tags.contains(&child.name()) {
            true => self.open(child, &mut read),
            false => self.ignore(parent, &child),
        })
    }

    fn ignore(&mut self, parent: &Attrs, child: &Element) -> Result<(), Diagnostic> {
        self.warn(child.location(), format!("<{}> has no effect in <{}>", child.name(), parent.tag()));
        self.spend(size_of::<Diagnostic>() * 8)
    }

    /// The drawable that an element names with `android:drawable` or has as its child.
    pub(super) fn content(&mut self, attrs: &Attrs) -> Loaded {
        let mut children = attrs.element.children();
        let content =
            match attrs.drawable(attr::drawable).or_else(|| children.next().map(DrawableSource::Xml)) {
                Some(source) => self.source(source),
                None if attrs.element.attributes().any(|written| written.id() == Some(attr::drawable)) => {
                    Color::TRANSPARENT.into()
                }
                None => return Err(attrs.lacks("android:drawable or a drawable inside it")),
            };
        children.try_for_each(|extra| self.ignore(attrs, &extra))?;
        Ok(content)
    }

    /// Reads an element that may be `autoMirrored`.
    pub(super) fn mirroring<T>(&mut self, attrs: &Attrs, read: impl FnOnce(&mut Self, &Attrs) -> T) -> T {
        let outer = self.mirrored;
        self.mirrored |= attrs.bool(attr::autoMirrored).unwrap_or(false);
        let loaded = read(self, attrs);
        self.mirrored = outer;
        loaded
    }

    fn placeholder(&self) -> Box<dyn Drawable> {
        Placeholder::new(self.theme.resources().configuration().density()).into()
    }

    fn source(&mut self, source: DrawableSource) -> Box<dyn Drawable> {
        let loaded = match source {
            DrawableSource::Color(colors) => Ok(ColorDrawable::new(colors).into()),
            DrawableSource::Image(file) => self.image(&file, None),
            DrawableSource::Xml(element) => {
                self.open(element, |loader, attrs| loader.mirroring(attrs, Self::kind))
            }
            DrawableSource::Missing(why) => Err(why),
        };
        loaded.unwrap_or_else(|fault| {
            self.report.push(fault);
            self.placeholder()
        })
    }

    fn kind(&mut self, attrs: &Attrs) -> Loaded {
        Ok(match attrs.tag() {
            "shape" => ShapeDrawable::read(self, attrs)?.into(),
            "selector" | "animated-selector" => StateListDrawable::read(self, attrs)?.into(),
            "layer-list" => LayerDrawable::read(self, attrs)?.into(),
            "inset" => InsetDrawable::read(self, attrs)?.into(),
            "vector" => VectorDrawable::read(self, attrs)?.into(),
            "ripple" => RippleDrawable::read(self, attrs)?.into(),
            "color" => ColorDrawable::read(attrs)?.into(),
            "level-list" => LevelListDrawable::read(self, attrs)?.into(),
            "clip" => ClipDrawable::read(self, attrs)?.into(),
            "scale" => ScaleDrawable::read(self, attrs)?.into(),
            "rotate" | "animated-rotate" => RotateDrawable::read(self, attrs)?.into(),
            "transition" => TransitionDrawable::read(self, attrs)?.into(),
            "animation-list" => AnimationDrawable::read(self, attrs)?.into(),
            "adaptive-icon" => AdaptiveIconDrawable::read(self, attrs)?.into(),
            "bitmap" | "nine-patch" => match attrs.drawable(attr::src) {
                Some(DrawableSource::Image(file)) => self.image(&file, Some(attrs))?,
                Some(DrawableSource::Missing(why)) => return Err(why),
                Some(other) => self.picture(other, attrs)?,
                None => return Err(attrs.lacks("android:src")),
            },
            "animated-vector" => AnimatedVectorDrawable::read(self, attrs)?.into(),
            other => {
                let hint = "use one such as <shape>, <selector>, <layer-list> or <vector>";
                return Err(attrs.error(format!("<{other}> is not a kind of drawable")).with_hint(hint));
            }
        })
    }

    /// A `<bitmap>` or `<nine-patch>` whose source is no image, as with the framework's icons and frames.
    fn picture(&mut self, source: DrawableSource, attrs: &Attrs) -> Loaded {
        const USUAL_SIDE_DP: f32 = 48.0;
        let mut content = self.source(source);
        let tint = attrs.color_state_list(attr::tint);
        let mode = attrs.int(attr::tintMode).map_or(BlendMode::SrcIn, blend_mode);
        if attrs.tag() == "nine-patch" {
            content.set_tint(tint, mode);
            return Ok(content);
        } else if tint.is_some() && mode == BlendMode::SrcIn {
            // An icon's own tint may be translucent, which would weaken this one.
            content.set_tint(Some(Color::BLACK.to_argb().into()), mode);
        }
        let usual = (USUAL_SIDE_DP * self.theme.resources().configuration().density()).ceil() as i32;
        let own = content.intrinsic_size().unwrap_or(Size::new(-1, -1));
        let [width, height] = [own.width, own.height].map(|side| if side > 0 { side } else { usual });
        self.spend((width as usize).saturating_mul(height as usize).saturating_mul(4))?;
        let mut bitmap = Bitmap::new(Size::new(width, height), PixelFormat::Argb8888)
            .map_err(|error| attrs.error(error.to_string()))?;
        content.draw(&mut Canvas::new(&mut bitmap), Rect::new(0, 0, width, height));
        Ok(BitmapDrawable::styled(bitmap, Finish::read(attrs), self.mirror()).with_attrs(attrs).into())
    }

    /// `attrs` are those of the `<bitmap>` or `<nine-patch>` that names the file.
    fn image(&mut self, file: &ImageFile, attrs: Option<&Attrs>) -> Loaded {
        let image = Image::load(file, self.theme.resources().configuration())
            .map_err(|cause| Diagnostic::error(Location::new(file.path(), 0, 0), cause))?;
        self.spend(image.bytes())?;
        let (finish, mirror) = (attrs.map(Finish::read).unwrap_or_default(), self.mirror());
        Ok(match (image, attrs) {
            (Image::NinePatch(patches), _) => NinePatchDrawable::new(patches, finish, mirror).into(),
            (Image::Plain(bitmap), Some(attrs)) => {
                BitmapDrawable::styled(bitmap, finish, mirror).with_attrs(attrs).into()
            }
            (Image::Plain(bitmap), None) => BitmapDrawable::styled(bitmap, finish, mirror).into(),
        })
    }
}
