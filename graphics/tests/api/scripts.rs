//! Text in other scripts, and fonts that vary or have colours.
#![cfg(feature = "complex-text")]

use std::sync::Arc;

use viewloom_graphics::*;

use crate::text::{ink, lines, picture, shaped};

pub(crate) fn font(name: &str) -> Typeface {
    let data = std::fs::read(format!("{}/tests/fonts/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    Typeface::from_data(Arc::new(data)).unwrap()
}

/// Roboto, and the fonts for every script in these tests.
pub(crate) fn worldly() -> TextStyle {
    let mut style = TextStyle::new(20.0);
    for name in ["Arabic.ttf", "Hebrew.ttf", "Devanagari.ttf", "Thai.ttf", "Han.otf", "Emoji.ttf"] {
        style.typeface = style.typeface.with_fallback(&font(name));
    }
    style
}

fn in_box(text: &str, width: i32) -> TextLayout {
    let (mut layout, mut options) = (shaped(text, &worldly()), LineOptions::default());
    (options.width, options.wrap) = (width, true);
    layout.break_lines(&options);
    layout
}

/// The characters from left to right.
fn seen(layout: &TextLayout) -> String {
    let mut placed = Vec::new();
    for (at, character) in layout.text().char_indices() {
        layout.for_each_rect(at..at + 1, 0..999, |line, rect| placed.push((line, rect.left, character)));
    }
    placed.sort();
    placed.into_iter().map(|(.., character)| character).collect()
}

fn stops(layout: &TextLayout) -> Vec<usize> {
    std::iter::successors(Some(0), |at| Some(layout.offset_beside(*at, true)).filter(|next| next != at))
        .collect()
}

#[test]
fn mixed_directions_are_reordered_and_aligned_by_their_paragraph() {
    assert_eq!(seen(&in_box("ab \u{5D0}\u{5D1} 12 \u{5D2} c", 500)), "ab \u{5D2} 12 \u{5D1}\u{5D0} c");
    let layout = in_box("\u{5D0}\u{5D1} ab!\ncd", 200);
    assert_eq!(seen(&layout), "!ab \u{5D1}\u{5D0}cd");
    assert_eq!((layout.line_bounds(0).right, layout.line_bounds(1).left), (200, 0));
}

#[test]
fn arabic_letters_join_and_brackets_are_mirrored() {
    let width = |text| shaped(text, &worldly()).width();
    assert!(width("ببب") < width("ب") * 2, "the joined forms are narrower");
    assert!(picture(&shaped("\u{202E}(", &worldly())) == picture(&shaped(")", &worldly())));
    let mut coloured = TextLayout::default();
    let mut other = worldly();
    other.kerning = false;
    coloured.set_styled_text("ببب", &worldly(), &[(2..4, other)]);
    assert!(coloured.width().abs_diff(width("ببب")) <= 1, "a change of style does not part them");
}

#[test]
fn the_left_arrow_moves_the_caret_left_in_any_text() {
    for text in ["مرحبا بك", "ab \u{5D0}\u{5D1} cd", "سلام ab 12 لا"] {
        let layout = in_box(text, 500);
        let mut caret = layout.offset_at(0, 9999);
        for _ in 0..text.chars().count() {
            let next = layout.offset_beside(caret, false);
            assert!(layout.caret_x(next) < layout.caret_x(caret), "{text} at {caret}");
            assert_eq!(layout.offset_at(0, layout.caret_x(next)), next);
            caret = next;
        }
        assert_eq!(layout.caret_x(caret), layout.line_bounds(0).left);
    }
}

#[test]
fn clusters_stay_whole_for_the_caret_and_at_line_ends() {
    let family = "👨\u{200D}👩\u{200D}👧";
    for cluster in ["कि", "क्ष", "ที่", "e\u{301}\u{323}", family, "🇫🇷", "❤\u{FE0F}"]
    {
        let text = cluster.repeat(3);
        assert_eq!(stops(&in_box(&text, 500)), [0, 1, 2, 3].map(|count| count * cluster.len()), "{cluster}");
        assert_eq!(lines(&in_box(&text, 1)), [cluster; 3]);
    }
    assert!(in_box("क्ष", 500).width() < in_box("कष", 500).width(), "a conjunct is formed");
    assert_eq!(lines(&in_box("你好，世界。", 45)), ["你", "好，", "世", "界。"]);
}

#[test]
#[cfg(feature = "word-breaks")]
fn thai_breaks_between_words() {
    assert_eq!(lines(&in_box("ภาษาไทยง่าย", 54)), ["ภาษา", "ไทย", "ง่าย"]);
}

#[test]
fn the_language_chooses_the_form_of_a_han_character() {
    let drawn = |tag| {
        let mut style = worldly();
        style.language = Language::new(tag);
        picture(&shaped("骨", &style))
    };
    assert!(drawn("ja") != drawn("zh-CN") && drawn("en") == drawn("zh-CN"));
}

#[test]
fn a_fallback_font_makes_its_line_taller_only_if_asked() {
    let (mut layout, mut options) = (shaped("a\nب\na", &worldly()), LineOptions::default());
    let plain = layout.height();
    options.fallback_line_spacing = true;
    layout.break_lines(&options);
    assert_eq!(plain, shaped("a\na\na", &worldly()).height());
    assert!(layout.line_bounds(1).height() > layout.line_height() && layout.line_bounds(0).height() == 27);
}

#[test]
fn emoji_keep_their_colours_and_join() {
    let heart = picture(&shaped("❤\u{FE0F}", &worldly())).pixel(32, 34).unwrap();
    assert!(heart.red() > 200 && heart.blue() < 100 && heart.alpha() == 255, "{heart:?}");
    assert_eq!(shaped("🇫🇷", &worldly()).width(), shaped("👨", &worldly()).width());

    let mut style = TextStyle::new(40.0);
    style.typeface = font("Layered.ttf");
    let boxes = picture(&shaped("ab", &style));
    assert_eq!([30, 50].map(|x| boxes.pixel(x, 40).unwrap()), [Color::rgb(0xff0000), Color::rgb(0x0000ff)]);
    let reds = [62, 80, 98].map(|x| boxes.pixel(x, 40).unwrap().red() / 86);
    assert_eq!(reds, [2, 1, 0], "a gradient");
}

#[test]
fn a_variable_font_takes_any_weight() {
    let measured = |typeface: Typeface| {
        let mut style = TextStyle::new(50.0);
        style.typeface = typeface;
        let layout = shaped("a", &style);
        (layout.width(), (ink(&layout).0 / 40.0).round())
    };
    let font = font("Variable.ttf");
    assert_eq!(
        [400, 600, 900].map(|weight| measured(font.with_weight(weight))),
        [(50, 20.0), (60, 30.0), (75, 45.0)]
    );
    assert_eq!(measured(font.with_variation(b"wght", 900.0)), (75, 45.0));
}

#[test]
fn a_family_gives_its_nearest_member() {
    let family =
        Typeface::family([font("Variable.ttf").with_weight(900), font("Hebrew.ttf").with_weight(300)]);
    let width = |weight| {
        let mut style = TextStyle::new(50.0);
        style.typeface = family.with_weight(weight);
        shaped("a", &style).width()
    };
    assert_eq!((width(800), width(400)), (75, shaped("a", &TextStyle::new(50.0)).width()));
}

#[test]
fn installed_fonts_are_found_by_name_and_by_character_and_damaged_ones_are_skipped() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("installed-fonts/deep");
    let source =
        |name: &str| std::fs::read(format!("{}/tests/fonts/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("NotoSansThai-Regular.ttf"), &source("Thai.ttf")[..200]).unwrap();
    std::fs::write(folder.join("empty.otf"), "").unwrap();
    std::fs::write(folder.join("unhelpful.TTF"), source("Thai.ttf")).unwrap();
    std::fs::write(folder.join("x.ttf"), source("Variable.ttf")).unwrap();
    set_font_folders(vec!["/nowhere".into(), folder.parent().unwrap().into()], |path| {
        Ok(Arc::new(std::fs::read(path)?))
    });
    assert!(picture(&shaped("ที่", &TextStyle::new(20.0))) == picture(&shaped("ที่", &worldly())));
    let mut style = TextStyle::new(50.0);
    style.typeface = Typeface::named("Varied boxes").unwrap();
    assert_eq!(shaped("a", &style).width(), 50);
    assert!(
        Typeface::named("serif").is_none() && Typeface::named("sans-serif-light").unwrap().weight() == 300
    );
}

#[test]
fn a_thousand_marks_and_a_long_word_are_laid_out() {
    let marked = format!("e{}", "\u{301}".repeat(1000));
    assert_eq!(lines(&in_box(&marked.repeat(2), 5)), [&marked, &marked]);
    let word = in_box(&"بب".repeat(5000), 300);
    assert!(word.line_count() > 100 && word.width() <= 300);
}
