//! `viewloom render`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use viewloom::android::attr;
use viewloom::context::Context;
use viewloom::graphics::{self, Bitmap, Canvas, PixelFormat, Size, Typeface};
use viewloom::resources::{
    Configuration, Diagnostic, Element, LayoutId, Locale, Qualifiers, ResourceType, Resources, StyleId,
};
use viewloom::view::drawable;
use viewloom::widget::framework;
use viewloom::wm::MAX_WINDOW_SIDE;
use viewloom::{Error, Result};
use viewloom_ui_sys::MappedFile;

use crate::folder::{self, Staged};
use crate::output;

#[derive(Debug, Args)]
pub(crate) struct Render {
    /// The res/ folder
    res_dir: PathBuf,
    /// The layout's name, or the path of a file to force that variant
    layout: String,
    /// The size of the screen, in pixels
    #[arg(long, default_value = "800x480", value_name = "WxH", value_parser = size)]
    size: Size,
    /// Dots per inch
    #[arg(long, default_value_t = 160, value_parser = clap::value_parser!(u32).range(10..=2000))]
    density: u32,
    /// A BCP 47 tag, such as fr-FR
    #[arg(long, default_value = "en-US")]
    locale: Locale,
    /// Use night mode
    #[arg(long)]
    night: bool,
    /// A style of the folder or the framework [default: the manifest's, else the framework's]
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,
    /// A font for the characters that the bundled one lacks; may be repeated
    #[arg(long, value_name = "FILE")]
    font: Vec<PathBuf>,
    /// Write a picture
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// Print the views as JSON. With neither this nor --png, they are printed as text
    #[arg(long)]
    json: bool,
    /// Fail on an unknown view class or a missing drawable, instead of drawing a placeholder
    #[arg(long)]
    strict: bool,
}

fn size(text: &str) -> Result<Size, String> {
    let side = |side: &str| side.parse().ok().filter(|pixels| (1..=MAX_WINDOW_SIDE).contains(pixels));
    let size =
        text.split_once(['x', 'X']).and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or_else(|| format!("expected WIDTHxHEIGHT, each from 1 to {MAX_WINDOW_SIDE}"))
}

impl Render {
    pub(crate) fn run(self) -> Result<()> {
        self.font.iter().try_for_each(|path| add_font(path))?;
        let configuration =
            Configuration::for_screen(self.size.width as u32, self.size.height as u32, self.density)
                .with_locale(self.locale)
                .with_night(self.night);
        let compiled = folder::compile(&self.res_dir)?;
        let resources = framework::resources(Some(compiled.table()), configuration)?;
        warn_of_lost_values(compiled.diagnostics(), resources.configuration());
        let theme = self.theme.as_deref().map(|name| find_theme(&resources, name)).transpose()?;
        let context = folder::context(&resources, theme, |inflater| inflater.strict(self.strict));
        let mut staged = Staged::new(context.clone(), &self.find_layout(&resources)?, self.size)
            .map_err(|faults| all(&faults))?;

        if let Some(path) = &self.png {
            output::save(path, &self.draw(&mut staged, &context)?.encode_png()?)?;
        }
        let views = staged.ui.dump(staged.root);
        match (self.json, &self.png) {
            (true, _) => output::print(viewloom_system::views_to_json(&views) + "\n"),
            (false, None) => output::print(views.to_string()),
            (false, Some(_)) => Ok(()),
        }
    }

    fn find_layout(&self, resources: &Resources) -> Result<Element> {
        let name = self.layout.trim_start_matches("@layout/");
        if name.contains('/') {
            return self.find_variant(resources, Path::new(name));
        }
        let name = name.trim_end_matches(".xml");
        match resources.find::<LayoutId>(name) {
            Some(id) => Ok(resources.layout(id)?),
            None => Err(unknown(resources, ResourceType::Layout, name)),
        }
    }

    /// `path` may be relative to the working folder or to the res/ folder.
    fn find_variant(&self, resources: &Resources, path: &Path) -> Result<Element> {
        let root = self.res_dir.canonicalize()?;
        let within = [path.to_owned(), root.join(path)].into_iter().find_map(|candidate| {
            // Only the folder is resolved, since the file may be a link to one elsewhere.
            let folder = candidate.parent()?.canonicalize().ok()?;
            Some(folder.strip_prefix(&root).ok()?.join(candidate.file_name()?))
        });
        let variant = within.and_then(|within| resources.variant_at(within.to_str()?));
        match variant.filter(|variant| variant.id().resource_type() == ResourceType::Layout) {
            Some(variant) => Ok(variant.xml()?),
            None => Err(Error::msg(format_args!("{path:?} is not a layout file in {:?}", self.res_dir))),
        }
    }

    fn draw(&self, staged: &mut Staged, context: &Context) -> Result<Bitmap> {
        let mut faults = Vec::new();
        if let Some(source) = context.theme().obtain(None, None, None).drawable(attr::windowBackground) {
            let mut frame = staged.ui.edit(staged.tree.root());
            frame.set_background(drawable::load(context.theme(), source, &mut faults));
            // The layout gets the whole size, whatever padding the background has.
            frame.set_padding(Default::default());
        }
        if self.strict && faults.iter().any(Diagnostic::is_error) {
            return Err(all(&faults));
        }
        faults.into_iter().for_each(|fault| log::warn!("{}", fault.into_warning()));
        let mut picture = Bitmap::new(self.size, PixelFormat::Xrgb8888)?;
        staged.ui.skip_view_animations(staged.root);
        staged.tree.render(&mut staged.ui, &mut Canvas::new(&mut picture))?;
        Ok(picture)
    }
}

/// A fault in a qualified values folder that applies would otherwise show only as a silent fall back to the
/// default values.
fn warn_of_lost_values(faults: &[Diagnostic], configuration: &Configuration) {
    for fault in faults.iter().filter(|fault| fault.is_error()) {
        let folder = fault.location().file().and_then(|file| file.rsplit('/').nth(1));
        let qualifiers = folder.and_then(|folder| folder.strip_prefix("values-")?.parse::<Qualifiers>().ok());
        if qualifiers.is_some_and(|qualifiers| configuration.best_match([&qualifiers]).is_some()) {
            log::warn!("{}", fault.clone().into_warning());
        }
    }
}

fn all(faults: &[Diagnostic]) -> Error {
    Error::msg(faults.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))
}

fn add_font(path: &Path) -> Result<()> {
    let failed =
        |error: &dyn std::error::Error| Error::msg(format_args!("cannot use the font {path:?}: {error}"));
    let file = MappedFile::open(path).map_err(|error| failed(&error))?;
    graphics::add_fallback_font(Typeface::from_data(Arc::new(file)).map_err(|error| failed(&error))?);
    Ok(())
}

fn find_theme(resources: &Resources, name: &str) -> Result<StyleId> {
    let name = name.trim_start_matches('@').replace("style/", "");
    let found = resources.find(&name).or_else(|| resources.find(&format!("android:{name}")));
    found.ok_or_else(|| unknown(resources, ResourceType::Style, &name))
}

fn unknown(resources: &Resources, kind: ResourceType, name: &str) -> Error {
    let known =
        resources.entries(kind).into_iter().filter_map(|id| Some(resources.name(id)?.entry().to_owned()));
    let nearest = known.map(|known| (strsim::damerau_levenshtein(name, &known), known)).min();
    match nearest.filter(|(distance, _)| *distance <= name.len() / 3 + 1) {
        Some((_, nearest)) => {
            Error::msg(format_args!("there is no {kind} {name:?}; did you mean {nearest:?}?"))
        }
        None => Error::msg(format_args!("there is no {kind} {name:?}")),
    }
}
