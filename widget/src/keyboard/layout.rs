//! The rows and keys of an on-screen keyboard.

use viewloom_context::Context;
use viewloom_graphics::Rect;
use viewloom_resources::{
    AttrId, Diagnostic, DrawableId, Element, Id, TypedArray, Value, XmlId, android::attr,
};

/// A keyboard with more keys than this is refused.
const MAX_KEYS: usize = 1024;

/// A length that may be a share of the keyboard's width.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Length {
    pixels: f32,
    share: f32,
}

impl Length {
    fn read(values: &TypedArray, attr: AttrId) -> Option<Self> {
        Some(match values.value(attr)? {
            Value::Dimension(_) => Self { pixels: values.dimension(attr)?, share: 0.0 },
            _ => Self { pixels: 0.0, share: values.fraction(attr, 1.0)? },
        })
    }

    fn of(self, whole: f32) -> f32 {
        (self.pixels + self.share * whole).max(0.0)
    }
}

/// One key of a [`Keyboard`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Key {
    /// The character that it types, or a negative number such as [`Key::DELETE`].
    pub code: i32,
    /// What is written on it, unless it has an icon.
    pub label: String,
    /// What is drawn on it.
    pub icon: Option<DrawableId>,
    /// What it types in place of its code.
    #[doc(alias = "keyOutputText")]
    pub text: Option<String>,
    /// The characters that holding it offers.
    #[doc(alias = "popupCharacters")]
    pub alternatives: String,
    /// Whether holding it repeats it.
    pub repeats: bool,
    /// Whether it looks like Shift or Delete rather than like a letter.
    pub is_modifier: bool,
    row: usize,
    width: Length,
    gap: Length,
}

impl Key {
    /// The code of Shift.
    pub const SHIFT: i32 = -1;
    /// The code of the key that changes between letters and symbols.
    pub const MODE_CHANGE: i32 = -2;
    /// The code of the key that hides the keyboard.
    pub const CANCEL: i32 = -3;
    /// The code of the action key.
    pub const DONE: i32 = -4;
    /// The code of Backspace.
    pub const DELETE: i32 = -5;
    /// The code of the key that shows more symbols.
    pub const ALT: i32 = -6;
    /// The code of the key that changes the language.
    pub const LANGUAGE: i32 = -101;

    /// The character of its code, if that is one.
    pub fn character(&self) -> Option<char> {
        char::from_u32(u32::try_from(self.code).ok()?).filter(|character| *character != '\0')
    }
}

/// Rows of keys, read from a `<Keyboard>` resource as Android writes it.
///
/// A key's further `codes` are offered with its `popupCharacters`. A touch goes to the nearest key, so edge flags are
/// not needed. `popupKeyboard`, `iconPreview` and `isSticky` have no effect.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Keyboard {
    keys: Vec<Key>,
    /// Each row's height and the gap below it, in pixels.
    rows: Vec<(f32, f32)>,
}

impl Keyboard {
    /// Reads a layout, with the rows that have no `keyboardMode` and those that have `mode`.
    pub fn load(context: &Context, layout: XmlId, mode: Option<Id>) -> Result<Self, Diagnostic> {
        let (root, theme) = (context.resources().xml(layout)?, context.theme());
        if root.name() != "Keyboard" {
            let cause = format!("a keyboard layout starts with <Keyboard>, not <{}>", root.name());
            return Err(Diagnostic::error(root.location(), cause));
        }
        let screen = context.resources().configuration().height_px() as f32;
        let (defaults, mut keyboard) = (theme.obtain_attributes(&root), Self::default());
        for row in root.children().filter(|child| child.name() == "Row") {
            let of_row = theme.obtain_attributes(&row);
            if of_row.id(attr::keyboardMode).is_some_and(|own| Some(own) != mode) {
                continue;
            }
            let inherited =
                |attr: AttrId| Length::read(&of_row, attr).or_else(|| Length::read(&defaults, attr));
            for element in row.children().filter(|child| child.name() == "Key") {
                if keyboard.keys.len() == MAX_KEYS {
                    return Err(Diagnostic::error(
                        element.location(),
                        format!("a keyboard has at most {MAX_KEYS} keys"),
                    ));
                }
                let values = theme.obtain_attributes(&element);
                let length = |attr: AttrId| Length::read(&values, attr).or_else(|| inherited(attr));
                keyboard.keys.push(Key {
                    row: keyboard.rows.len(),
                    width: length(attr::keyWidth).unwrap_or(Length { pixels: 0.0, share: 0.1 }),
                    gap: length(attr::horizontalGap).unwrap_or_default(),
                    ..read_key(&element, &values)?
                });
            }
            let height =
                inherited(attr::keyHeight).map_or(50.0 * context.density(), |height| height.of(screen));
            keyboard.rows.push((height, inherited(attr::verticalGap).unwrap_or_default().of(screen)));
        }
        Ok(keyboard)
    }

    /// The keys, row by row.
    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    /// The first key with `code`, to change.
    pub fn key_mut(&mut self, code: i32) -> Option<&mut Key> {
        self.keys.iter_mut().find(|key| key.code == code)
    }

    /// Takes out the first key with `code`. The widest other key in its row gets the room.
    pub fn remove_key(&mut self, code: i32) {
        let Some(gone) = self.keys.iter().position(|key| key.code == code).map(|at| self.keys.remove(at))
        else {
            return;
        };
        let row = self.keys.iter_mut().filter(|key| key.row == gone.row);
        if let Some(widest) = row.max_by(|a, b| a.width.of(1000.0).total_cmp(&b.width.of(1000.0))) {
            widest.width.pixels += gone.width.pixels + gone.gap.pixels;
            widest.width.share += gone.width.share + gone.gap.share;
        }
    }

    /// How tall its rows ask to be together, in pixels.
    pub fn height(&self) -> i32 {
        self.rows.iter().map(|(height, gap)| height + gap).sum::<f32>().round() as i32
    }

    /// Where each key goes when the keyboard fills `area`.
    pub(super) fn frames(&self, area: Rect) -> Vec<Rect> {
        let (width, stretch) = (area.width() as f32, area.height() as f32 / self.height().max(1) as f32);
        let (mut frames, mut top) = (Vec::with_capacity(self.keys.len()), 0.0);
        for (row, (height, gap)) in self.rows.iter().enumerate() {
            let mut right = 0.0;
            for key in self.keys[frames.len()..].iter().take_while(|key| key.row == row) {
                let left = right + key.gap.of(width);
                right = left + key.width.of(width);
                let [left, top, right, bottom] =
                    [left, top * stretch, right, (top + height) * stretch].map(|at: f32| at.round() as i32);
                frames.push(Rect::new(left, top, right, bottom).offset(area.left, area.top));
            }
            top += height + gap;
        }
        frames
    }
}

fn read_key(element: &Element, values: &TypedArray) -> Result<Key, Diagnostic> {
    let label = values.string(attr::keyLabel).unwrap_or_default();
    let codes: Vec<i32> = match values.value(attr::codes) {
        None => label.chars().take(1).map(|character| character as i32).collect(),
        Some(Value::Int(code)) => vec![code],
        Some(list) => {
            let list = list.to_string();
            let parsed = list.split(',').map(|code| code.trim().parse()).collect::<Result<_, _>>();
            let cause = || format!("android:codes must be numbers with commas between them, not {list:?}");
            parsed.map_err(|_| Diagnostic::error(element.location(), cause()))?
        }
    };
    let further = codes.iter().skip(1).filter_map(|code| char::from_u32(u32::try_from(*code).ok()?));
    let code = codes.first().copied().unwrap_or(0);
    Ok(Key {
        code,
        label,
        icon: values.resource(attr::keyIcon),
        text: values.string(attr::keyOutputText),
        alternatives: further
            .chain(values.string(attr::popupCharacters).unwrap_or_default().chars())
            .collect(),
        repeats: values.bool(attr::isRepeatable) == Some(true),
        is_modifier: values.bool(attr::isModifier).unwrap_or(code < 0),
        ..Key::default()
    })
}
