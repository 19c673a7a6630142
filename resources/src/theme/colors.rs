//! Reading a colour state list from its `<selector>`.

use crate::android::attr;
use crate::resources::Resolved;
use crate::table::format::Kind;
use crate::{ColorStateList, Diagnostic, Element, ResourceError, StateSpec, Theme};

/// How many lists one list may draw on. Through `?attr`, a list can lead back to itself.
const MAX_LISTS: u32 = 64;

impl Resolved<'_> {
    pub(crate) fn colors(self, theme: &Theme) -> Result<ColorStateList, ResourceError> {
        self.colors_within(theme, &mut { MAX_LISTS })
    }

    fn colors_within(self, theme: &Theme, budget: &mut u32) -> Result<ColorStateList, ResourceError> {
        let selector = match self.raw.kind {
            Kind::Color | Kind::Int => return Ok(self.raw.data.into()),
            Kind::Null => return Ok(0.into()),
            Kind::Xml => Some(self.xml()?).filter(|root| root.name() == "selector"),
            _ => None,
        };
        let selector = selector.ok_or_else(|| self.mismatch("a colour"))?;
        *budget = budget.checked_sub(1).ok_or_else(|| {
            Diagnostic::error(
                selector.location(),
                "this colour state list leads back to itself through the theme",
            )
        })?;
        let items = selector.children().filter(|item| item.name() == "item");
        let items: Result<Vec<_>, _> = items.map(|item| read_item(theme, &item, budget)).collect();
        Ok(ColorStateList::new(items?))
    }
}

fn read_item(theme: &Theme, item: &Element, budget: &mut u32) -> Result<(StateSpec, u32), Diagnostic> {
    let attributes = theme.obtain_attributes(item);
    let color = attributes.get(attr::color, |color| color.colors_within(theme, budget));
    let alpha = attributes.float(attr::alpha).unwrap_or(1.0);
    let spec = StateSpec::from_attributes(&attributes);
    if let Some(fault) = attributes.take_diagnostics().into_iter().find(Diagnostic::is_error) {
        return Err(fault);
    }
    let color =
        color.ok_or_else(|| Diagnostic::error(item.location(), "a colour's <item> needs android:color"))?;
    let [opacity, red, green, blue] = color.default_color().to_be_bytes();
    Ok((spec, u32::from_be_bytes([(f32::from(opacity) * alpha + 0.5) as u8, red, green, blue])))
}
