//! The kernel's numbers for the kinds of record and the axes and buttons that the decoder reads.
//!
//! They are described in the kernel's "Input event codes" and "Multi-touch (MT) Protocol" pages.

macro_rules! codes {
    ($($name:ident = $value:literal, $meaning:literal;)*) => {
        $(#[doc = $meaning] pub const $name: u16 = $value;)*
    };
}

codes! {
    EV_SYN = 0x00, "A record that separates others.";
    EV_KEY = 0x01, "A key or button changed.";
    EV_REL = 0x02, "A relative axis moved.";
    EV_ABS = 0x03, "An absolute axis changed.";
    SYN_REPORT = 0x00, "The end of one moment's changes.";
    SYN_MT_REPORT = 0x02, "The end of one contact in protocol A.";
    SYN_DROPPED = 0x03, "The kernel's buffer overflowed.";
    REL_X = 0x00, "Mouse movement to the right.";
    REL_Y = 0x01, "Mouse movement towards the user.";
    REL_HWHEEL = 0x06, "Wheel notches to the right.";
    REL_DIAL = 0x07, "Steps of a dial.";
    REL_MISC = 0x09, "Steps of something else.";
    REL_WHEEL = 0x08, "Wheel notches away from the user.";
    ABS_X = 0x00, "The only pointer's x.";
    ABS_Y = 0x01, "The only pointer's y.";
    ABS_PRESSURE = 0x18, "The only pointer's pressure.";
    ABS_TOOL_WIDTH = 0x1c, "The only pointer's size.";
    ABS_MT_SLOT = 0x2f, "Selects the contact that later records describe, in protocol B.";
    ABS_MT_TOUCH_MAJOR = 0x30, "A contact's size.";
    ABS_MT_POSITION_X = 0x35, "A contact's x.";
    ABS_MT_POSITION_Y = 0x36, "A contact's y.";
    ABS_MT_TRACKING_ID = 0x39, "Names a contact; -1 ends it.";
    ABS_MT_PRESSURE = 0x3a, "A contact's pressure.";
    BTN_LEFT = 0x110, "A mouse's main button.";
    BTN_TOOL_FINGER = 0x145, "A finger is on a touchpad.";
    BTN_TOUCH = 0x14a, "Something touches the panel.";
}

/// The axes on which a rotary encoder may report its steps.
pub(crate) const ROTARY_AXES: [u16; 6] = [REL_X, REL_Y, REL_HWHEEL, REL_DIAL, REL_WHEEL, REL_MISC];

/// Whether a key code belongs to a mouse or a digitiser rather than to a key.
pub(crate) fn is_pointer_button(code: u16) -> bool {
    matches!(code, 0x110..=0x117 | 0x140..=0x14f)
}
