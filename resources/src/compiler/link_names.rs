//! From the names that XML uses to ids.

use super::link::Linker;
use super::literal::Reference;
use super::names::public_id;
use super::stand_ins::{StandIn, stand_in};
use super::style_words::unknown_part;
use super::suggest::excerpt;
use super::writer::Linked;
use super::xml::Position;
use super::{Mode, compat};
use crate::framework::is_family_word;
use crate::table::format::{Kind, Raw};
use crate::{Diagnostic, ResourceId, ResourceType};

type Found = Result<ResourceId, Diagnostic>;

impl Linker<'_> {
    /// An attr as a style's item or a styleable names it.
    pub(super) fn named_attr(&mut self, name: &str, at: Position) -> Found {
        match Reference::parse_unsigned(name, Some(ResourceType::Attr)) {
            Some(attr) => self.attr(attr.is_android, attr.name, at),
            None => Err(self.error(at, "the attribute's name is empty")),
        }
    }

    pub(super) fn attr(&mut self, is_android: bool, name: &str, at: Position) -> Found {
        if let Some(id) = self.defined(is_android, ResourceType::Attr, name) {
            self.warn_of_library(id, name, at);
            return Ok(id);
        }
        if is_android || self.is_framework() {
            let unknown =
                self.error(at, format!("android:{} is not a public attribute of Android 10", excerpt(name)));
            if self.scope.is_for_later_android || compat::is_newer_attr(name) || compat::is_private_attr(name)
            {
                return Err(unknown.into_warning().with_hint("it has no effect"));
            }
            return Err(match self.names.suggest(ResourceType::Attr, name, true) {
                Some(meant) => unknown.with_hint(format!("did you mean android:{meant}?")),
                // Every release adds attributes for the manifest, few of which concern a UI.
                None if self.scope.resource_type.is_none() => {
                    unknown.into_warning().with_hint("it has no effect")
                }
                None => unknown,
            });
        }
        if let Some(id) = public_id(ResourceType::Attr, compat::framework_attr(name)) {
            return Ok(id);
        }
        if matches!(self.options.mode, Mode::Overlay | Mode::LoneLayout) {
            return self.declare(ResourceType::Attr, name, at);
        }
        if compat::is_library_attr(name) {
            let id = self.library_attr(name, at)?;
            self.warn_of_library(id, name, at);
            return Ok(id);
        }
        let unknown = self.error(at, format!("the attribute {} is not declared", excerpt(name)));
        let meant =
            [false, true].into_iter().find_map(|public| self.names.suggest(ResourceType::Attr, name, public));
        Err(unknown.with_hint(
            meant.map_or("declare it with <attr>".to_owned(), |meant| format!("did you mean {meant}?")),
        ))
    }

    fn library_attr(&mut self, name: &str, at: Position) -> Found {
        let id = self.declare(ResourceType::Attr, name, at)?;
        self.library_attrs.insert(id, false);
        Ok(id)
    }

    fn warn_of_library(&mut self, id: ResourceId, name: &str, at: Position) {
        if self.library_attrs.get_mut(&id).is_some_and(|warned| !std::mem::replace(warned, true)) {
            self.warn(at, format!("{} belongs to a library; viewloom's views do not read it", excerpt(name)));
        }
    }

    /// Gives each of a library's attrs the value that it has in a theme that does not set it.
    pub(super) fn stand_ins(&mut self) {
        if self.is_framework() {
            return;
        }
        let attrs = self.names.sorted(ResourceType::Attr).into_iter();
        let attrs: Vec<_> = attrs.map(|(name, index)| (stand_in(name), index)).collect();
        let at = Position { line: 0, column: 0 };
        self.scope.file = self.options.shown_as.as_str().into();
        for (stand_in, index) in attrs {
            let id = ResourceId::new(self.names.package, ResourceType::Attr, index);
            let value = match stand_in {
                Some(StandIn::Attr(name)) => {
                    self.attr(true, name, at).map(|attr| Raw::new(Kind::ThemeReference, attr.number()))
                }
                Some(StandIn::Style(name)) => self
                    .framework_style(true, &name, at)
                    .map(|style| Raw::new(Kind::Reference, style.number())),
                None if self.library_attrs.contains_key(&id) => Ok(Raw::NULL),
                None => continue,
            };
            let (raw, place) = (self.settle(value), self.writer.place(&self.scope.file, at));
            self.variants.push(Linked { id, qualifiers: 0, raw, place, needs: Vec::new() });
        }
    }

    fn defined(&self, is_android: bool, resource_type: ResourceType, name: &str) -> Option<ResourceId> {
        match (is_android, self.is_framework()) {
            (_, true) => public_id(resource_type, name).or_else(|| self.names.get(resource_type, name)),
            (true, false) => public_id(resource_type, name),
            (false, false) => self.names.get(resource_type, name),
        }
    }

    fn declare(&mut self, resource_type: ResourceType, name: &str, at: Position) -> Found {
        self.names.declare(resource_type, name).map_err(|cause| self.error(at, cause))
    }

    pub(super) fn reference(
        &mut self,
        reference: Reference<'_>,
        resource_type: ResourceType,
        at: Position,
    ) -> Found {
        let Reference { is_android, name, creates, .. } = reference;
        if resource_type == ResourceType::Attr {
            // Reading an attr that has a stand-in works, so it needs no warning.
            let is_material = !is_android
                && !self.is_framework()
                && public_id(resource_type, compat::framework_attr(name)).is_none()
                && stand_in(name).is_some();
            return match self.names.get(resource_type, name) {
                _ if !is_material => self.attr(is_android, name, at),
                Some(id) => Ok(id),
                None => self.library_attr(name, at),
            };
        }
        if creates && resource_type != ResourceType::Id {
            self.warn(
                at,
                format!(
                    "the + in @+{resource_type}/{} has no effect: only ids are made that way",
                    excerpt(name)
                ),
            );
        }
        if let Some(id) = self.defined(is_android, resource_type, name) {
            return Ok(id);
        }
        let is_mapped = |part| is_family_word(part) || (is_android && part == "DayNight");
        if resource_type == ResourceType::Style && name.split('.').any(is_mapped) {
            return self.framework_style(is_android, name, at);
        }
        if !is_android
            && (self.options.mode == Mode::Overlay || (creates && resource_type == ResourceType::Id))
        {
            return self.declare(resource_type, name, at);
        }
        let shown = excerpt(name);
        let mut fault = match is_android {
            true => self.error(
                at,
                format!("@android:{resource_type}/{shown} is not a public resource of Android 10"),
            ),
            false => self.error(at, format!("@{resource_type}/{shown} is not defined")),
        };
        if is_android && self.scope.is_for_later_android {
            fault = fault.into_warning();
        }
        Err(match self.names.suggest(resource_type, name, is_android) {
            _ if public_id(resource_type, name).is_some() => {
                fault.with_hint(format!("did you mean @android:{resource_type}/{name}?"))
            }
            Some(meant) => fault.with_hint(format!("did you mean {meant}?")),
            None if !is_android && compat::is_library_resource(name) => {
                fault.into_warning().with_hint("it belongs to a library, and has no effect")
            }
            None => fault,
        })
    }

    /// Makes a style that stands for the framework's nearest to `name`, which is chosen at run time.
    fn framework_style(&mut self, is_android: bool, name: &str, at: Position) -> Found {
        // The app may have a style of its own with the framework's name.
        let own_name = if is_android { format!("android.{name}") } else { name.to_owned() };
        if let Some(id) = self.names.get(ResourceType::Style, &own_name) {
            return Ok(id);
        }
        let id = self.declare(ResourceType::Style, &own_name, at)?;
        if let Some((part, meant)) = unknown_part(name) {
            let cause =
                format!("{:?} in {} names no known style, so it is ignored", excerpt(part), excerpt(name));
            let warning = self.error(at, cause).into_warning();
            self.report.push(match meant {
                Some(meant) => warning.with_hint(format!("did you mean {meant}?")),
                None => warning,
            });
        }
        let (raw, place) = (
            Raw::new(Kind::FrameworkStyle, self.writer.string(name)),
            self.writer.place(&self.scope.file, at),
        );
        self.variants.push(Linked { id, qualifiers: 0, raw, place, needs: Vec::new() });
        Ok(id)
    }
}
