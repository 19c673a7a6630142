//! What a file of preferences says.

use viewloom_context::Value;
use viewloom_resources::android::attr;
use viewloom_resources::{ArrayId, Diagnostic, DrawableId, Element, Theme, TypedArray};
use viewloom_view::text_input::InputType;

/// The most preferences in a file, and how deeply they may be nested.
const MAX_PREFERENCES: usize = 2000;
const MAX_DEPTH: usize = 16;

/// What a list offers: each label, and what is stored for it.
pub(super) type Choices = Vec<(String, String)>;

pub(super) enum Kind {
    Plain,
    Category,
    Screen,
    TwoState { is_switch: bool, summaries: [Option<String>; 2], blocks_when: bool },
    List(Choices),
    MultiList(Choices),
    SeekBar { min: i32, max: i32, shows_value: bool },
    Text(InputType),
}

pub(super) struct Preference {
    pub(super) kind: Kind,
    pub(super) parent: Option<usize>,
    pub(super) key: String,
    pub(super) title: String,
    pub(super) summary: String,
    pub(super) icon: Option<DrawableId>,
    pub(super) dialog_title: Option<String>,
    pub(super) dialog_message: String,
    pub(super) enabled: bool,
    pub(super) visible: bool,
    pub(super) selectable: bool,
    pub(super) persistent: bool,
    pub(super) order: i32,
    pub(super) dependency: Option<String>,
    pub(super) default: Option<Value>,
    /// Its value while that is not stored.
    pub(super) value: Option<Value>,
}

/// The root comes first, and each preference after its parent.
pub(super) fn read(theme: &Theme, root: &Element) -> Result<Vec<Preference>, Diagnostic> {
    let mut all = Vec::new();
    add(theme, root, None, 0, &mut all)?;
    if !matches!(all[0].kind, Kind::Screen) {
        return Err(Diagnostic::error(
            root.location(),
            "a file of preferences starts with <PreferenceScreen>",
        ));
    }
    let is_known = |key: &&String| all.iter().any(|other| other.key == **key);
    match all.iter().filter_map(|preference| preference.dependency.as_ref()).find(|key| !is_known(key)) {
        Some(key) => Err(Diagnostic::error(
            root.location(),
            format!("a preference depends on {key:?}, which is no key in this file"),
        )),
        None => Ok(all),
    }
}

fn texts(attrs: &TypedArray, attr: viewloom_resources::AttrId) -> Result<Vec<String>, Diagnostic> {
    let Some(id) = attrs.resource::<ArrayId>(attr) else { return Ok(Vec::new()) };
    attrs.theme().resources().string_array(id).map_err(|error| error.at(attrs.location(attr)))
}

fn choices(attrs: &TypedArray) -> Result<Choices, Diagnostic> {
    let (labels, values) = (texts(attrs, attr::entries)?, texts(attrs, attr::entryValues)?);
    if labels.len() != values.len() {
        let cause =
            format!("there are {} entries but {} entryValues; give one for each", labels.len(), values.len());
        return Err(Diagnostic::error(attrs.location(attr::entryValues), cause));
    }
    Ok(labels.into_iter().zip(values).collect())
}

fn kind(element: &Element, attrs: &TypedArray) -> Result<(Kind, Option<Value>), Diagnostic> {
    let text = || attrs.string(attr::defaultValue).map(Value::from);
    let class = element.name().rsplit('.').next().unwrap_or_default().trim_end_matches("Compat");
    Ok(match class {
        "Preference" => (Kind::Plain, None),
        "PreferenceCategory" => (Kind::Category, None),
        "PreferenceScreen" => (Kind::Screen, None),
        "CheckBoxPreference" | "SwitchPreference" => {
            let kind = Kind::TwoState {
                is_switch: class == "SwitchPreference",
                summaries: [attr::summaryOff, attr::summaryOn].map(|attr| attrs.string(attr)),
                blocks_when: attrs.bool(attr::disableDependentsState).unwrap_or(false),
            };
            (kind, attrs.bool(attr::defaultValue).map(Value::from))
        }
        "ListPreference" | "DropDownPreference" => (Kind::List(choices(attrs)?), text()),
        "MultiSelectListPreference" => {
            (Kind::MultiList(choices(attrs)?), Some(texts(attrs, attr::defaultValue)?.into()))
        }
        "SeekBarPreference" => {
            let (min, shows_value) =
                (attrs.int(attr::min).unwrap_or(0), attrs.bool(attr::showSeekBarValue).unwrap_or(false));
            let max = attrs.int(attr::max).unwrap_or(100).max(min);
            (
                Kind::SeekBar { min, max, shows_value },
                attrs.int(attr::defaultValue).map(|value| value.clamp(min, max).into()),
            )
        }
        "EditTextPreference" => {
            let input_type =
                attrs.int(attr::inputType).map(|bits| InputType::from_bits(bits.cast_unsigned()));
            (Kind::Text(input_type.unwrap_or(InputType::TEXT)), text())
        }
        other => {
            let cause = format!("there is no <{other}>, so it is shown as a plain <Preference>");
            log::warn!("{}", Diagnostic::warning(element.location(), cause));
            (Kind::Plain, None)
        }
    })
}

fn add(
    theme: &Theme,
    element: &Element,
    parent: Option<usize>,
    depth: usize,
    all: &mut Vec<Preference>,
) -> Result<(), Diagnostic> {
    if all.len() == MAX_PREFERENCES || depth > MAX_DEPTH {
        let cause =
            format!("a file can have {MAX_PREFERENCES} preferences, nested {MAX_DEPTH} deep; split it");
        return Err(Diagnostic::error(element.location(), cause));
    }
    let attrs = theme.obtain_attributes(element);
    let (kind, default) = kind(element, &attrs)?;
    let (is_group, index) = (matches!(kind, Kind::Category | Kind::Screen), all.len());
    let (text, flag) =
        (|attr| attrs.string(attr).unwrap_or_default(), |attr| attrs.bool(attr).unwrap_or(true));
    all.push(Preference {
        kind,
        parent,
        key: text(attr::key),
        title: text(attr::title),
        summary: if attrs.bool(attr::useSimpleSummaryProvider) == Some(true) {
            "%s".to_owned()
        } else {
            text(attr::summary)
        },
        icon: attrs.resource(attr::icon),
        dialog_title: attrs.string(attr::dialogTitle),
        dialog_message: text(attr::dialogMessage),
        enabled: flag(attr::enabled),
        visible: flag(attr::isPreferenceVisible),
        selectable: flag(attr::selectable),
        persistent: flag(attr::persistent),
        order: attrs.int(attr::order).unwrap_or(index as i32),
        dependency: attrs.string(attr::dependency),
        default,
        value: None,
    });
    for fault in attrs.take_diagnostics().into_iter().chain(attrs.unread()) {
        if fault.is_error() {
            return Err(fault);
        }
        log::warn!("{fault}");
    }
    element.children().try_for_each(|child| {
        if is_group && !matches!(child.name(), "intent" | "extra") {
            return add(theme, &child, Some(index), depth + 1, all);
        }
        let cause = format!("<{}> has no effect here; act on the preference in `on_click`", child.name());
        log::warn!("{}", Diagnostic::warning(child.location(), cause));
        Ok(())
    })
}
