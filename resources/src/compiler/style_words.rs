//! The words that the names of Android's and its libraries' styles are made of.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::stand_ins::is_type_step;
use super::suggest::nearest;
use crate::ResourceType;
use crate::framework::{find_public, is_family_word};

/// Those that the framework's public names lack.
const LIBRARY_WORDS: &str = "ActionBar AppBarLayout Assist Action Badge Base Body BottomAppBar BottomNavigationView \
    BottomSheet BottomSheetDialog Bridge CardView Centered Chip ChipGroup Choice CircularProgressIndicator \
    CollapsingToolbar CompactMenu ContextMenu Corner Day Dense Divider DrawerArrowToggle DrawerLayout DynamicColors \
    Elevated ElevatedButton Emphasized Entry ExposedDropdownMenu ExtendedFloatingActionButton ExtraLarge ExtraSmall \
    Filled FilledBox Filter FixedSize FloatingActionButton Flush Full FullWidth Header IconButton Input \
    LargeComponent LinearProgressIndicator MaterialAlertDialog MaterialButtonToggleGroup MaterialCalendar \
    MaterialDivider MaterialSwitch MaterialTimePicker MediumComponent Modal NavigationRailView NavigationView None \
    OnSurface Outlined OutlinedBox OutlinedButton Platform Primary PrimarySurface SearchBar Secondary \
    ShapeAppearance ShapeAppearanceOverlay ShapeableImageView SideSheet SideSheetDialog Slider SmallComponent \
    Snackbar Suggestion Surface TabLayout Tertiary Text TextInputEditText TextInputLayout Tonal TonalButton Tooltip \
    UnelevatedButton";

static WORDS: LazyLock<BTreeSet<String>> = LazyLock::new(|| {
    let mut words: BTreeSet<_> = LIBRARY_WORDS.split_ascii_whitespace().map(str::to_owned).collect();
    find_public(ResourceType::Style, |_, name| {
        words.extend(name.split('.').map(str::to_owned));
        None::<()>
    });
    for role in ["Display", "Headline", "Title", "Body", "Label"] {
        words.extend(["Large", "Medium", "Small"].map(|size| format!("{role}{size}")));
    }
    words.extend(
        ["Headline1", "Headline2", "Headline3", "Headline4", "Headline5", "Headline6"].map(str::to_owned),
    );
    words
});

fn is_known(part: &str) -> bool {
    let is_version = part.strip_prefix('V').is_some_and(|level| level.parse::<u8>().is_ok());
    WORDS.contains(part) || is_family_word(part) || is_type_step(part) || is_version
}

/// The first part of a style's name that no family uses, and the name that may have been meant.
pub(super) fn unknown_part(name: &str) -> Option<(&str, Option<String>)> {
    let unknown = name.split('.').find(|part| !is_known(part))?;
    let mend =
        |part| if is_known(part) { Some(part) } else { nearest(part, WORDS.iter().map(String::as_str)) };
    Some((unknown, name.split('.').map(mend).collect::<Option<Vec<_>>>().map(|parts| parts.join("."))))
}
