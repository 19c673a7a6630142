//! What keys mean, and the table behind the default key layout.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Modifiers, ParseError};

/// Each row: variant, Android's number and name, the kernel's scan codes, and what it types on a US keyboard
/// without and with Shift.
macro_rules! key_codes {
    ($($variant:ident = $number:literal, $name:literal, [$($scan:literal),*], $characters:literal;)*) => {
        /// What a key means, whichever device it is on. Names and numbers are Android's: `Del` is Backspace.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum KeyCode {
            $(
                #[doc = concat!("`KEYCODE_", $name, "`")]
                $variant = $number,
            )*
        }

        impl KeyCode {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            /// Android's name without its prefix, such as `DPAD_UP`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub(crate) fn from_scan_code(scan_code: u16) -> Self {
                match scan_code {
                    $($($scan => Self::$variant,)*)*
                    _ => Self::Unknown,
                }
            }

            pub(crate) fn us_characters(self) -> &'static str {
                match self {
                    $(Self::$variant => $characters,)*
                }
            }
        }
    };
}

key_codes! {
    Unknown = 0, "UNKNOWN", [], "";
    Home = 3, "HOME", [172], "";
    Back = 4, "BACK", [158], "";
    Call = 5, "CALL", [169], "";
    Digit0 = 7, "0", [11, 512], "0)";
    Digit1 = 8, "1", [2, 513], "1!";
    Digit2 = 9, "2", [3, 514], "2@";
    Digit3 = 10, "3", [4, 515], "3#";
    Digit4 = 11, "4", [5, 516], "4$";
    Digit5 = 12, "5", [6, 517], "5%";
    Digit6 = 13, "6", [7, 518], "6^";
    Digit7 = 14, "7", [8, 519], "7&";
    Digit8 = 15, "8", [9, 520], "8*";
    Digit9 = 16, "9", [10, 521], "9(";
    Star = 17, "STAR", [522], "**";
    Pound = 18, "POUND", [523], "##";
    DpadUp = 19, "DPAD_UP", [103, 544], "";
    DpadDown = 20, "DPAD_DOWN", [108, 545], "";
    DpadLeft = 21, "DPAD_LEFT", [105, 546], "";
    DpadRight = 22, "DPAD_RIGHT", [106, 547], "";
    DpadCenter = 23, "DPAD_CENTER", [352, 353], "";
    VolumeUp = 24, "VOLUME_UP", [115], "";
    VolumeDown = 25, "VOLUME_DOWN", [114], "";
    Power = 26, "POWER", [116], "";
    Camera = 27, "CAMERA", [212], "";
    A = 29, "A", [30], "aA";
    B = 30, "B", [48], "bB";
    C = 31, "C", [46], "cC";
    D = 32, "D", [32], "dD";
    E = 33, "E", [18], "eE";
    F = 34, "F", [33], "fF";
    G = 35, "G", [34], "gG";
    H = 36, "H", [35], "hH";
    I = 37, "I", [23], "iI";
    J = 38, "J", [36], "jJ";
    K = 39, "K", [37], "kK";
    L = 40, "L", [38], "lL";
    M = 41, "M", [50], "mM";
    N = 42, "N", [49], "nN";
    O = 43, "O", [24], "oO";
    P = 44, "P", [25], "pP";
    Q = 45, "Q", [16], "qQ";
    R = 46, "R", [19], "rR";
    S = 47, "S", [31], "sS";
    T = 48, "T", [20], "tT";
    U = 49, "U", [22], "uU";
    V = 50, "V", [47], "vV";
    W = 51, "W", [17], "wW";
    X = 52, "X", [45], "xX";
    Y = 53, "Y", [21], "yY";
    Z = 54, "Z", [44], "zZ";
    Comma = 55, "COMMA", [51], ",<";
    Period = 56, "PERIOD", [52], ".>";
    AltLeft = 57, "ALT_LEFT", [56], "";
    AltRight = 58, "ALT_RIGHT", [100], "";
    ShiftLeft = 59, "SHIFT_LEFT", [42], "";
    ShiftRight = 60, "SHIFT_RIGHT", [54], "";
    Tab = 61, "TAB", [15], "";
    Space = 62, "SPACE", [57], "  ";
    Enter = 66, "ENTER", [28], "";
    Del = 67, "DEL", [14], "";
    Grave = 68, "GRAVE", [41], "`~";
    Minus = 69, "MINUS", [12], "-_";
    Equals = 70, "EQUALS", [13], "=+";
    LeftBracket = 71, "LEFT_BRACKET", [26], "[{";
    RightBracket = 72, "RIGHT_BRACKET", [27], "]}";
    Backslash = 73, "BACKSLASH", [43, 86], "\\|";
    Semicolon = 74, "SEMICOLON", [39], ";:";
    Apostrophe = 75, "APOSTROPHE", [40], "'\"";
    Slash = 76, "SLASH", [53], "/?";
    Menu = 82, "MENU", [127, 139], "";
    Search = 84, "SEARCH", [217], "";
    MediaPlayPause = 85, "MEDIA_PLAY_PAUSE", [164], "";
    MediaStop = 86, "MEDIA_STOP", [166], "";
    MediaNext = 87, "MEDIA_NEXT", [163], "";
    MediaPrevious = 88, "MEDIA_PREVIOUS", [165], "";
    MediaRewind = 89, "MEDIA_REWIND", [168], "";
    MediaFastForward = 90, "MEDIA_FAST_FORWARD", [208], "";
    PageUp = 92, "PAGE_UP", [104], "";
    PageDown = 93, "PAGE_DOWN", [109], "";
    Escape = 111, "ESCAPE", [1], "";
    ForwardDel = 112, "FORWARD_DEL", [111], "";
    CtrlLeft = 113, "CTRL_LEFT", [29], "";
    CtrlRight = 114, "CTRL_RIGHT", [97], "";
    CapsLock = 115, "CAPS_LOCK", [58], "";
    ScrollLock = 116, "SCROLL_LOCK", [70], "";
    MetaLeft = 117, "META_LEFT", [125], "";
    MetaRight = 118, "META_RIGHT", [126], "";
    Sysrq = 120, "SYSRQ", [99], "";
    Break = 121, "BREAK", [119], "";
    MoveHome = 122, "MOVE_HOME", [102], "";
    MoveEnd = 123, "MOVE_END", [107], "";
    Insert = 124, "INSERT", [110], "";
    Forward = 125, "FORWARD", [159], "";
    F1 = 131, "F1", [59], "";
    F2 = 132, "F2", [60], "";
    F3 = 133, "F3", [61], "";
    F4 = 134, "F4", [62], "";
    F5 = 135, "F5", [63], "";
    F6 = 136, "F6", [64], "";
    F7 = 137, "F7", [65], "";
    F8 = 138, "F8", [66], "";
    F9 = 139, "F9", [67], "";
    F10 = 140, "F10", [68], "";
    F11 = 141, "F11", [87], "";
    F12 = 142, "F12", [88], "";
    NumLock = 143, "NUM_LOCK", [69], "";
    Numpad0 = 144, "NUMPAD_0", [82], "00";
    Numpad1 = 145, "NUMPAD_1", [79], "11";
    Numpad2 = 146, "NUMPAD_2", [80], "22";
    Numpad3 = 147, "NUMPAD_3", [81], "33";
    Numpad4 = 148, "NUMPAD_4", [75], "44";
    Numpad5 = 149, "NUMPAD_5", [76], "55";
    Numpad6 = 150, "NUMPAD_6", [77], "66";
    Numpad7 = 151, "NUMPAD_7", [71], "77";
    Numpad8 = 152, "NUMPAD_8", [72], "88";
    Numpad9 = 153, "NUMPAD_9", [73], "99";
    NumpadDivide = 154, "NUMPAD_DIVIDE", [98], "//";
    NumpadMultiply = 155, "NUMPAD_MULTIPLY", [55], "**";
    NumpadSubtract = 156, "NUMPAD_SUBTRACT", [74], "--";
    NumpadAdd = 157, "NUMPAD_ADD", [78], "++";
    NumpadDot = 158, "NUMPAD_DOT", [83], "..";
    NumpadEnter = 160, "NUMPAD_ENTER", [96], "";
    VolumeMute = 164, "VOLUME_MUTE", [113], "";
    AppSwitch = 187, "APP_SWITCH", [580], "";
    BrightnessDown = 220, "BRIGHTNESS_DOWN", [224], "";
    BrightnessUp = 221, "BRIGHTNESS_UP", [225], "";
    Sleep = 223, "SLEEP", [142], "";
    Wakeup = 224, "WAKEUP", [143], "";
}

impl KeyCode {
    /// Whether the key clicks the focused view.
    #[doc(alias = "isConfirmKey")]
    pub fn is_confirm(self) -> bool {
        matches!(self, Self::DpadCenter | Self::Enter | Self::NumpadEnter | Self::Space)
    }

    /// Whether the key moves about or acts on the focus, and so leaves touch mode.
    pub fn is_navigation(self) -> bool {
        use KeyCode::{DpadDown, DpadLeft, DpadRight, DpadUp, MoveEnd, MoveHome, PageDown, PageUp, Tab};
        self.is_confirm()
            || matches!(
                self,
                DpadUp | DpadDown | DpadLeft | DpadRight | PageUp | PageDown | MoveHome | MoveEnd | Tab
            )
    }

    /// Whether the key is Shift, Control, Alt or Meta.
    #[doc(alias = "isModifierKey")]
    pub fn is_modifier(self) -> bool {
        !self.modifier().is_empty()
    }

    /// The modifier that is in effect while this key is held.
    pub(crate) fn modifier(self) -> Modifiers {
        match self {
            Self::ShiftLeft | Self::ShiftRight => Modifiers::SHIFT,
            Self::CtrlLeft | Self::CtrlRight => Modifiers::CTRL,
            Self::AltLeft | Self::AltRight => Modifiers::ALT,
            Self::MetaLeft | Self::MetaRight => Modifiers::META,
            _ => Modifiers::empty(),
        }
    }
}

impl fmt::Display for KeyCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Reads `BACK` or `KEYCODE_BACK`, in either case.
impl FromStr for KeyCode {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let upper = text.trim().to_ascii_uppercase();
        let name = upper.strip_prefix("KEYCODE_").unwrap_or(&upper);
        Self::ALL
            .iter()
            .copied()
            .find(|code| code.name() == name)
            .ok_or_else(|| ParseError::KeyCode(text.into()))
    }
}
