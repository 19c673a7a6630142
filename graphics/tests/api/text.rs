use std::sync::Arc;

use proptest::prelude::*;
use viewloom_graphics::*;

const ASCII_FONT: &[u8] = include_bytes!("../../fonts/Roboto-Regular-ascii.ttf");

/// At this size, with whole-pixel advances, a digit is 9 pixels wide, a space 4 and an ellipsis 11.
pub(crate) fn whole_pixels() -> TextStyle {
    let mut style = TextStyle::new(16.0);
    (style.kerning, style.subpixel) = (false, false);
    style
}

pub(crate) fn shaped(text: &str, style: &TextStyle) -> TextLayout {
    let mut layout = TextLayout::default();
    layout.set_text(text, style);
    layout
}

pub(crate) fn wrapped(text: &str, width: i32, adjust: impl FnOnce(&mut LineOptions)) -> TextLayout {
    let (mut layout, mut options) = (shaped(text, &whole_pixels()), LineOptions::default());
    (options.width, options.wrap) = (width, true);
    adjust(&mut options);
    layout.break_lines(&options);
    layout
}

pub(crate) fn lines(layout: &TextLayout) -> Vec<&str> {
    (0..layout.line_count()).map(|index| &layout.text()[layout.line_range(index)]).collect()
}

pub(crate) fn picture(layout: &TextLayout) -> Bitmap {
    let mut bitmap = Bitmap::new(Size::new(160, 120), PixelFormat::Argb8888).unwrap();
    Canvas::new(&mut bitmap).draw_text_layout(layout, 20, 20, Color::BLACK);
    bitmap
}

/// The covered area, and the x of its centre.
pub(crate) fn ink(layout: &TextLayout) -> (f32, f32) {
    let bitmap = picture(layout);
    let alphas = || bitmap.bytes().chunks(4).map(|pixel| f32::from(pixel[3]) / 255.0);
    let area: f32 = alphas().sum();
    (area, alphas().enumerate().map(|(index, alpha)| (index % 160) as f32 * alpha).sum::<f32>() / area)
}

#[test]
fn lines_break_greedily_and_trailing_spaces_take_no_room() {
    for (text, width, expected) in [
        ("12 34   56", 40, &["12 34", "56"][..]),
        ("12 34 56", 39, &["12", "34", "56"]),
        ("1 2345678", 27, &["1", "234", "567", "8"]),
        ("well-made", 60, &["well-", "made"]),
        ("1 2\u{A0}3", 30, &["1", "2\u{A0}3"]),
        ("e\u{301}e\u{301}", 0, &["e\u{301}", "e\u{301}"]),
        ("1\r\n\n2\n", 99, &["1", "", "2", ""]),
        ("", 9, &[""]),
    ] {
        assert_eq!(lines(&wrapped(text, width, |_| {})), expected);
    }
    let layout = wrapped("12 34   56\n1", 40, |_| {});
    assert_eq!((layout.width(), layout.natural_width()), (40, 70));
}

#[test]
fn an_ellipsis_stands_for_what_is_left_out() {
    let cut = |text, place| {
        wrapped(text, 50, |options| (options.max_lines, options.ellipsize) = (Some(1), Some(place)))
    };
    for (place, shown) in
        [(Ellipsize::End, "1234…"), (Ellipsize::Start, "…6789"), (Ellipsize::Middle, "12…89")]
    {
        assert!(cut("123456789", place).line_ellipsis(0).is_some());
        assert!(picture(&cut("123456789", place)) == picture(&shaped(shown, &whole_pixels())), "{shown}");
    }
    assert_eq!(lines(&cut("123456789", Ellipsize::Start)), ["6789"]);
    assert!(
        cut("1\n2", Ellipsize::End).line_ellipsis(0).is_some()
            && cut("12345  ", Ellipsize::End).line_ellipsis(0).is_none()
    );
}

#[test]
fn vertical_metrics_follow_the_font_padding_and_spacing() {
    let metrics = |layout: TextLayout| {
        (layout.line_baseline(0), layout.line_baseline(1), layout.line_height(), layout.height())
    };
    assert_eq!(metrics(wrapped("1\n2", 99, |_| {})), (17, 36, 19, 41));
    assert_eq!(
        metrics(wrapped("1\n2", 99, |options| options.include_font_padding = false)),
        (15, 34, 19, 38)
    );
    let spaced =
        wrapped("1\n2", 99, |options| (options.spacing_multiplier, options.spacing_extra) = (1.5, 1.0));
    assert_eq!(metrics(spaced), (17, 48, 30, 53));
}

#[test]
fn alignment_moves_whole_lines() {
    let centre = |align| ink(&wrapped("12", 100, |options| options.align = align)).1.round();
    let left = centre(TextAlign::Left);
    assert_eq!((centre(TextAlign::Center) - left, centre(TextAlign::Right) - left), (41.0, 82.0));
}

#[test]
fn kerning_and_letter_spacing_change_the_width() {
    let mut style = TextStyle::new(100.0);
    let kerned = ["AV", "Té"].map(|pair| shaped(pair, &style).width());
    style.kerning = false;
    let plain = ["AV", "Té"].map(|pair| shaped(pair, &style).width());
    assert!(kerned[0] + 3 <= plain[0] && kerned[1] + 3 <= plain[1], "{kerned:?} {plain:?}");
    style.letter_spacing = 0.25;
    assert_eq!(shaped("AV", &style).width(), plain[0] + 50);
}

#[test]
fn glyphs_sit_between_pixels_and_both_rasterisers_agree() {
    let mut own = TextStyle::new(16.0);
    own.typeface = Typeface::from_data(Arc::new(ASCII_FONT)).unwrap();
    // A space is 3.97 pixels wide, and with this spacing 4.35.
    own.letter_spacing = 0.024;
    let mut bundled = own.clone();
    bundled.typeface = Typeface::default();
    for style in [&own, &bundled] {
        let (first, shifted) = (ink(&shaped("g", &bundled)), ink(&shaped(" g", style)));
        assert!(
            (shifted.0 / first.0 - 1.0).abs() < 0.03 && (shifted.1 - first.1 - 4.33).abs() < 0.05,
            "{first:?} {shifted:?}"
        );
    }
}

#[test]
fn weights_slants_and_fallbacks_choose_the_glyphs() {
    let with = |typeface: Typeface, text| {
        let mut style = TextStyle::new(40.0);
        style.typeface = typeface;
        ink(&shaped(text, &style))
    };
    let (roboto, own) = (Typeface::default(), Typeface::from_data(Arc::new(ASCII_FONT)).unwrap());
    assert!(
        [300, 400, 500, 700].map(|weight| with(roboto.with_weight(weight), "l").0).is_sorted_by(|a, b| a < b)
    );
    assert!(with(own.with_weight(700), "l").0 > with(own.clone(), "l").0 * 1.3);
    assert!(with(roboto.with_italic(true), "l").1 > with(roboto.clone(), "l").1 + 2.0);
    assert_eq!(with(own.clone(), "Ж"), with(roboto.clone(), "Ж"));
    let bold = Typeface::from_data(Arc::new(include_bytes!("../../fonts/Roboto-Bold.ttf"))).unwrap();
    assert_eq!(with(own.with_fallback(&bold), "Ж"), with(roboto.with_weight(700), "Ж"));
}

#[test]
fn a_process_wide_fallback_reaches_text_that_is_set_again() {
    // Moves the font's only range of characters, the space to the tilde, up into the private use area.
    let mut font = ASCII_FONT.to_vec();
    let range =
        font.windows(14).position(|bytes| bytes.starts_with(&[0, 0x7E, 0xFF, 0xFF, 0, 0, 0, 0x20])).unwrap();
    for high_byte in [0, 6] {
        font[range + high_byte] = 0xE0;
    }
    font[range + 10] = font[range + 10].wrapping_sub(0xE0);
    let mut layout = shaped("\u{E057}", &whole_pixels());
    assert!(picture(&layout) == picture(&shaped("\u{10FFFF}", &whole_pixels())));
    add_fallback_font(Typeface::from_data(Arc::new(font)).unwrap());
    layout.set_text("\u{E057}", &whole_pixels());
    assert_eq!(layout.width(), shaped("W", &whole_pixels()).width());
}

#[test]
fn data_that_is_no_font_is_refused() {
    assert_eq!(Typeface::from_data(Arc::new(b"wOF2....")), Err(FontError::WebFont));
    assert!(matches!(Typeface::from_data(Arc::new(&ASCII_FONT[..90])), Err(FontError::Unreadable(_))));
}

proptest! {
    #![proptest_config(crate::config(200))]

    #[test]
    fn wrapping_loses_no_character_and_ink_stays_in_bounds(
        text in "[fjAVÅЖ日 \\-\n\u{301}\u{200B}]{0,24}", width in 0..90, size in 4.0f32..30.0, italic in any::<bool>(),
    ) {
        let (mut style, mut options) = (TextStyle::new(size), LineOptions::default());
        (style.typeface, options.width, options.wrap) = (Typeface::default().with_italic(italic), width, true);
        let mut layout = shaped(&text, &style);
        layout.break_lines(&options);
        prop_assert_eq!(lines(&layout).concat().replace(' ', ""), text.replace([' ', '\n'], ""));
        let (bitmap, bounds) = (picture(&layout), layout.ink_bounds().offset(20, 20));
        for (index, pixel) in (0..).zip(bitmap.bytes().chunks(4)) {
            prop_assert!(pixel[3] == 0 || bounds.contains(index % 160, index / 160));
        }
    }

    #[test]
    fn a_damaged_font_is_refused_or_drawn(faults in prop::collection::vec((0..ASCII_FONT.len(), any::<u8>()), 1..200)) {
        let (mut font, mut style) = (ASCII_FONT.to_vec(), TextStyle::new(20.0));
        faults.into_iter().for_each(|(at, byte)| font[at] = byte);
        if let Ok(typeface) = Typeface::from_data(Arc::new(font)) {
            style.typeface = typeface;
            let layout = shaped("Wg@%&8", &style);
            picture(&layout);
            prop_assert_eq!(layout.line_count(), 1);
        }
    }
}
