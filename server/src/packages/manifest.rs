//! What the server keeps of a package's manifest.

use viewloom_activity::{Error, Result};
use viewloom_context::{Component, ComponentName};
use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{Configuration, Element, Resources, Table, Theme};
use viewloom_view::drawable;
use viewloom_widget::framework;

use super::permissions::Protection;

const ICON_DP: f32 = 56.0;
const MAX_NAME: usize = 200;
const MAX_COMPONENTS: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Activity,
    Service,
    Receiver,
    Provider,
}

#[derive(Clone, Debug)]
pub(crate) struct Declared {
    pub(crate) kind: Kind,
    pub(crate) component: Component,
    pub(crate) label: String,
    /// What another uid needs to use it. A provider may ask for another to change its rows.
    pub(crate) permission: Option<String>,
    pub(crate) write_permission: Option<String>,
    pub(crate) authorities: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Manifest {
    pub(crate) name: String,
    pub(crate) version: i32,
    pub(crate) label: String,
    pub(crate) icon: Option<Bitmap>,
    /// The background and text colours of its theme.
    pub(crate) colors: Option<(Color, Color)>,
    pub(crate) is_persistent: bool,
    pub(crate) shared_user: Option<String>,
    pub(crate) overlay_of: Option<String>,
    pub(crate) requests: Vec<String>,
    pub(crate) defines: Vec<(String, Protection)>,
    pub(crate) required_libraries: Vec<String>,
    pub(crate) required_features: Vec<String>,
    pub(crate) components: Vec<Declared>,
}

/// Such a name is safe as that of a folder.
pub(super) fn is_package_name(name: &str) -> bool {
    let is_part = |part: &str| {
        part.starts_with(|c: char| c.is_ascii_alphabetic())
            && part.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    name.len() <= MAX_NAME && name.contains('.') && name.split('.').all(is_part)
}

impl Manifest {
    pub(crate) fn read(table: Table, configuration: Configuration) -> Result<Self> {
        let resources = framework::resources(Some(table), configuration)?;
        let (source, plain) = (resources.manifest(), Theme::new(&resources));
        let root = source.element().ok_or_else(|| Error::msg("the package has no AndroidManifest.xml"))?;
        let name = source.package().to_owned();
        if !is_package_name(&name) {
            return Err(Error::msg(format_args!(
                "{name:?} is not a package name; give the manifest one like \"org.example.app\""
            )));
        }
        let own = plain.obtain_attributes(root);
        let mut manifest = Self {
            version: own.int(attr::versionCode).unwrap_or(0),
            shared_user: own.string(attr::sharedUserId),
            label: source.label().unwrap_or_else(|| name.clone()).chars().take(MAX_NAME).collect(),
            name,
            ..Self::default()
        };
        let application = root.children().find(|child| child.name() == "application");
        let guard = application.as_ref().and_then(|it| plain.obtain_attributes(it).string(attr::permission));
        for element in root.children().chain(application.iter().flat_map(Element::children)) {
            manifest.take(&element, &resources, guard.as_ref())?;
        }
        manifest.take_look(&resources);
        Ok(manifest)
    }

    fn take(&mut self, element: &Element, resources: &Resources, guard: Option<&String>) -> Result<()> {
        let attributes = Theme::new(resources).obtain_attributes(element);
        let name = attributes.string(attr::name);
        let if_required = name.clone().filter(|_| attributes.bool(attr::required) != Some(false));
        let kinds = [
            ("activity", Kind::Activity),
            ("service", Kind::Service),
            ("receiver", Kind::Receiver),
            ("provider", Kind::Provider),
        ];
        match element.name() {
            "application" => self.is_persistent = attributes.bool(attr::persistent) == Some(true),
            "overlay" => self.overlay_of = attributes.string(attr::targetPackage),
            "uses-permission" => self.requests.extend(name),
            "uses-library" => self.required_libraries.extend(if_required),
            "uses-feature" => self.required_features.extend(if_required),
            "permission" => self.defines.extend(
                name.map(|name| (name, Protection::from_android(attributes.int(attr::protectionLevel)))),
            ),
            _ => {}
        }
        let Some((_, kind)) = kinds.into_iter().find(|(tag, _)| *tag == element.name()) else {
            return Ok(());
        };
        let component = Component::from_element(element, resources).map_err(Error::msg)?;
        if self.components.len() == MAX_COMPONENTS {
            return Err(Error::msg(format_args!("a package has at most {MAX_COMPONENTS} components")));
        }
        let permission = attributes.string(attr::permission).or(guard.cloned());
        let authorities =
            attributes.string(attr::authorities).filter(|_| kind == Kind::Provider).unwrap_or_default();
        self.components.push(Declared {
            kind,
            component,
            label: attributes
                .string(attr::label)
                .map_or_else(|| self.label.clone(), |it| it.chars().take(MAX_NAME).collect()),
            write_permission: attributes.string(attr::writePermission).or(permission.clone()),
            permission: attributes.string(attr::readPermission).or(permission),
            authorities: authorities
                .split(';')
                .map(str::trim)
                .filter(|it| !it.is_empty())
                .map(str::to_owned)
                .collect(),
        });
        Ok(())
    }

    fn take_look(&mut self, resources: &Resources) {
        let source = resources.manifest();
        let launcher = source.activities().find(|activity| activity.is_launcher());
        let context = framework::context(
            resources,
            launcher.as_ref().and_then(|it| it.theme()),
            framework::inflater(&[]).into(),
        );
        let (theme, side) = (context.theme(), context.dp(ICON_DP).clamp(1, 448));
        let color = |attr| theme.obtain(None, None, None).color(attr).map(Color::from_argb);
        self.colors = color(attr::colorBackground).zip(color(attr::textColorPrimary));
        self.icon = launcher.and_then(|it| it.icon()).or(source.icon()).and_then(|icon| {
            let mut bitmap = Bitmap::new(Size::new(side, side), PixelFormat::Argb8888).ok()?;
            drawable::load(theme, theme.drawable(icon), &mut Vec::new())
                .draw(&mut Canvas::new(&mut bitmap), Rect::new(0, 0, side, side));
            Some(bitmap)
        });
        drawable::trim();
    }

    pub(crate) fn find(&self, kind: Kind, name: &ComponentName) -> Option<&Declared> {
        self.components.iter().find(|declared| declared.kind == kind && declared.component.name() == name)
    }

    pub(crate) fn authorities(&self) -> impl Iterator<Item = &String> {
        self.components.iter().flat_map(|declared| &declared.authorities)
    }
}
