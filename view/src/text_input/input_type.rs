//! What kind of text an editor wants.

use std::ops::BitOr;

/// The kind of text in an editor, with Android's bits. Combine one kind with any flags by `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct InputType(u32);

/// The broad kinds of [`InputType`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InputClass {
    /// No text: the view takes only keys.
    Null,
    /// Any text.
    Text,
    /// A number.
    Number,
    /// A telephone number.
    Phone,
    /// A date, a time or both.
    DateTime,
}

bitflags::bitflags! {
    /// Where a keyboard should offer capitals.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct CapsMode: u32 {
        /// Everywhere.
        const CHARACTERS = 0x1000;
        /// At the start of each word.
        const WORDS = 0x2000;
        /// At the start of each sentence.
        const SENTENCES = 0x4000;
    }

    /// The flags of `android:imeOptions`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct ImeFlags: u32 {
        /// The input method should learn nothing from this text.
        const NO_PERSONALIZED_LEARNING = 0x100_0000;
        /// The input method must not take the whole screen.
        const NO_FULLSCREEN = 0x200_0000;
        /// There is a field before this one.
        const NAVIGATE_PREVIOUS = 0x400_0000;
        /// There is a field after this one.
        const NAVIGATE_NEXT = 0x800_0000;
        /// An input method that takes the whole screen shows no copy of the text.
        const NO_EXTRACT_UI = 0x1000_0000;
        /// That copy has no button for the action.
        const NO_ACCESSORY_ACTION = 0x2000_0000;
        /// The Enter key types a line break instead of performing the action.
        const NO_ENTER_ACTION = 0x4000_0000;
        /// The keyboard should start with Latin letters.
        const FORCE_ASCII = 0x8000_0000;
    }
}

impl InputType {
    /// No keyboard is shown, and nothing can be typed.
    pub const NULL: Self = Self(0);
    /// One line of any text.
    pub const TEXT: Self = Self(1);
    /// Text with line breaks.
    pub const MULTI_LINE: Self = Self(0x2_0001);
    /// Text that starts each sentence with a capital.
    pub const CAP_SENTENCES: Self = Self(0x4001);
    /// Text that starts each word with a capital.
    pub const CAP_WORDS: Self = Self(0x2001);
    /// Text in capitals.
    pub const CAP_CHARACTERS: Self = Self(0x1001);
    /// A web address.
    pub const URI: Self = Self(0x11);
    /// An e-mail address.
    pub const EMAIL: Self = Self(0x21);
    /// A password, shown as dots.
    pub const PASSWORD: Self = Self(0x81);
    /// A password that is shown on the screen, and nowhere else.
    pub const VISIBLE_PASSWORD: Self = Self(0x91);
    /// Digits.
    pub const NUMBER: Self = Self(2);
    /// A number that may start with a sign.
    pub const SIGNED: Self = Self(0x1002);
    /// A number that may have a decimal point.
    pub const DECIMAL: Self = Self(0x2002);
    /// Digits, shown as dots.
    pub const NUMBER_PASSWORD: Self = Self(0x12);
    /// A telephone number.
    pub const PHONE: Self = Self(3);
    /// A date and a time.
    pub const DATE_TIME: Self = Self(4);
    /// A date.
    pub const DATE: Self = Self(0x14);
    /// A time of day.
    pub const TIME: Self = Self(0x24);

    const WEB_EMAIL: Self = Self(0xd1);
    const WEB_PASSWORD: Self = Self(0xe1);

    /// A value of `android:inputType`.
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    /// Android's bits.
    pub const fn bits(self) -> u32 {
        self.0
    }

    /// Its broad kind.
    pub fn class(self) -> InputClass {
        match self.0 & 0xf {
            0 => InputClass::Null,
            2 => InputClass::Number,
            3 => InputClass::Phone,
            4 => InputClass::DateTime,
            _ => InputClass::Text,
        }
    }

    /// It without its flags, to compare with a kind such as [`EMAIL`](Self::EMAIL). The web's kinds count as the
    /// plain ones.
    pub fn kind(self) -> Self {
        match Self(self.0 & 0xfff) {
            Self::WEB_EMAIL => Self::EMAIL,
            Self::WEB_PASSWORD => Self::PASSWORD,
            kind => kind,
        }
    }

    /// Whether it has a flag such as [`MULTI_LINE`](Self::MULTI_LINE) or [`DECIMAL`](Self::DECIMAL).
    pub fn has(self, flag: Self) -> bool {
        self.class() == flag.class() && self.0 & flag.0 == flag.0
    }

    /// Whether the text is a secret, shown or not.
    pub fn is_password(self) -> bool {
        matches!(self.kind(), Self::PASSWORD | Self::VISIBLE_PASSWORD | Self::NUMBER_PASSWORD)
    }

    /// Where it asks for capitals.
    pub fn caps_mode(self) -> CapsMode {
        if self.class() == InputClass::Text {
            CapsMode::from_bits_truncate(self.0)
        } else {
            CapsMode::empty()
        }
    }
}

impl BitOr for InputType {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
