//! Reading a colour state list from its `<selector>`.

use std::collections::BTreeMap;

use crate::android::attr;
use crate::resources::Resolved;
use crate::table::format::Kind;
use crate::{ColorStateList, Diagnostic, Element, ResourceError, StateSpec, Theme};

/// How deep lists may be nested in each other.
const MAX_DEPTH: usize = 64;

/// The lists that one list draws on.
#[derive(Default)]
struct Nested {
    /// The default colour of each, by table and offset, so that it is read once. `None` while it is being read.
    colors: BTreeMap<(Option<u16>, u32), Option<u32>>,
    depth: usize,
}

impl Resolved<'_> {
    pub(crate) fn colors(self, theme: &Theme) -> Result<ColorStateList, ResourceError> {
        self.colors_within(theme, &mut Nested::default())
    }

    fn default_color(self, theme: &Theme, nested: &mut Nested) -> Result<u32, ResourceError> {
        if self.raw.kind != Kind::Xml {
            return Ok(self.colors_within(theme, nested)?.default_color());
        }
        let key = (self.resources.layer_of(self.table), self.raw.data);
        let cause = match nested.colors.get(&key) {
            Some(&Some(color)) => return Ok(color),
            Some(None) => "this colour state list leads back to itself through the theme".to_owned(),
            None if nested.depth == MAX_DEPTH => {
                format!("colour state lists are nested over {MAX_DEPTH} deep; flatten them")
            }
            None => {
                nested.colors.insert(key, None);
                nested.depth += 1;
                let color = self.colors_within(theme, nested)?.default_color();
                nested.depth -= 1;
                nested.colors.insert(key, Some(color));
                return Ok(color);
            }
        };
        Err(Diagnostic::error(self.xml()?.location(), cause).into())
    }

    fn colors_within(self, theme: &Theme, nested: &mut Nested) -> Result<ColorStateList, ResourceError> {
        let selector = match self.raw.kind {
            Kind::Color | Kind::Int => return Ok(self.raw.data.into()),
            Kind::Null => return Ok(0.into()),
            Kind::Xml => Some(self.xml()?).filter(|root| root.name() == "selector"),
            _ => None,
        };
        let selector = selector.ok_or_else(|| self.mismatch("a colour"))?;
        let items = selector.children().filter(|item| item.name() == "item");
        let items: Result<Vec<_>, _> = items.map(|item| read_item(theme, &item, nested)).collect();
        Ok(ColorStateList::new(items?))
    }
}

fn read_item(theme: &Theme, item: &Element, nested: &mut Nested) -> Result<(StateSpec, u32), Diagnostic> {
    let attributes = theme.obtain_attributes(item);
    let color = attributes.get(attr::color, |color| color.default_color(theme, nested));
    let alpha = attributes.float(attr::alpha).unwrap_or(1.0);
    let spec = StateSpec::from_attributes(&attributes);
    if let Some(fault) = attributes.take_diagnostics().into_iter().find(Diagnostic::is_error) {
        return Err(fault);
    }
    let color =
        color.ok_or_else(|| Diagnostic::error(item.location(), "a colour's <item> needs android:color"))?;
    let [opacity, red, green, blue] = color.to_be_bytes();
    Ok((spec, u32::from_be_bytes([(f32::from(opacity) * alpha + 0.5) as u8, red, green, blue])))
}
