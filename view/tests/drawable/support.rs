//! Compiles a few files, and loads and paints their drawables.

use std::time::Duration;

use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, Rect, Size};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Diagnostic, DrawableId, Resources, Theme};
use viewloom_view::drawable::{self, Drawable};

pub(crate) const RED: Color = Color::rgb(0xFF0000);
pub(crate) const GREEN: Color = Color::rgb(0x00FF00);
pub(crate) const BLUE: Color = Color::rgb(0x0000FF);

const COLORS: &str = r##"<resources>
    <color name="r">#F00</color> <color name="g">#0F0</color> <color name="b">#00F</color>
</resources>"##;
const PRESSABLE: &str =
    r##"<selector><item a:state_pressed="true" a:color="#00F"/><item a:color="#F00"/></selector>"##;

/// Declares the prefixes `a` and `aapt` on the root of `xml`.
pub(crate) fn xml(xml: &str) -> Vec<u8> {
    let (tag, rest) = xml.split_at(xml.find([' ', '>', '/', '\n']).unwrap());
    let prefixes = r#"xmlns:a="http://schemas.android.com/apk/res/android" xmlns:aapt="http://schemas.android.com/aapt""#;
    format!("{tag} {prefixes}{rest}").into_bytes()
}

/// The theme of an app with `files`, the colours `r`, `g` and `b`, and `pressable`: red, but blue when pressed.
pub(crate) fn app(dpi: u32, files: &[(&str, Vec<u8>)]) -> Theme {
    let common =
        Compiler::in_memory().file("values/colors.xml", COLORS).file("color/pressable.xml", xml(PRESSABLE));
    let compiled =
        files.iter().fold(common, |compiler, (path, bytes)| compiler.file(path, &bytes[..])).compile();
    Theme::new(&Resources::new(None, Some(compiled.table()), Configuration::for_screen(800, 480, dpi)))
}

pub(crate) fn try_load(theme: &Theme, name: &str) -> (Box<dyn Drawable>, Vec<Diagnostic>) {
    let (id, mut report) = (theme.resources().find::<DrawableId>(name).unwrap(), Vec::new());
    (drawable::load(theme, theme.drawable(id), &mut report), report)
}

pub(crate) fn load(theme: &Theme, name: &str) -> Box<dyn Drawable> {
    let (drawable, report) = try_load(theme, name);
    assert_eq!(report, []);
    drawable
}

pub(crate) fn try_parse(source: &str) -> (Box<dyn Drawable>, Vec<Diagnostic>) {
    try_load(&app(160, &[("drawable/it.xml", xml(source))]), "it")
}

pub(crate) fn parse(source: &str) -> Box<dyn Drawable> {
    load(&app(160, &[("drawable/it.xml", xml(source))]), "it")
}

pub(crate) fn paint_with(width: i32, height: i32, draw: impl FnOnce(&mut Canvas<'_>)) -> Bitmap {
    let mut bitmap = Bitmap::new(Size::new(width, height), PixelFormat::Argb8888).unwrap();
    draw(&mut Canvas::new(&mut bitmap));
    bitmap
}

pub(crate) fn paint(drawable: &mut dyn Drawable, width: i32, height: i32) -> Bitmap {
    paint_with(width, height, |canvas| drawable.draw(canvas, Rect::new(0, 0, width, height)))
}

pub(crate) fn at(bitmap: &Bitmap, x: i32, y: i32) -> Color {
    bitmap.pixel(x, y).unwrap()
}

const LETTERS: [(char, Color); 6] = [
    ('.', Color::TRANSPARENT),
    ('#', Color::BLACK),
    ('w', Color::WHITE),
    ('r', RED),
    ('g', GREEN),
    ('b', BLUE),
];

/// The pixels as words, one for each row. A colour with no letter is `?`.
pub(crate) fn spell(bitmap: &Bitmap) -> String {
    let letter = |x, y| LETTERS.iter().find(|known| known.1 == at(bitmap, x, y)).map_or('?', |known| known.0);
    let row = |y| (0..bitmap.size().width).map(|x| letter(x, y)).collect::<String>();
    (0..bitmap.size().height).map(row).collect::<Vec<_>>().join(" ")
}

/// Checks the drawable at the size of `expected`, which is written as [`spell`] does.
#[track_caller]
pub(crate) fn shows(drawable: &mut dyn Drawable, expected: &str) {
    let size = picture(expected).size();
    assert_eq!(spell(&paint(drawable, size.width, size.height)), expected);
}

/// The reverse of [`spell`].
pub(crate) fn picture(words: &str) -> Bitmap {
    let color = |letter| {
        LETTERS.iter().find(|known| known.0 == letter).map_or(0x8080_8080, |known| known.1.to_argb())
    };
    let rows: Vec<&str> = words.split(' ').collect();
    let rgba: Vec<u8> =
        rows.concat().chars().flat_map(|letter| color(letter).rotate_left(8).to_be_bytes()).collect();
    Bitmap::from_rgba(Size::new(rows[0].len() as i32, rows.len() as i32), &rgba).unwrap()
}

pub(crate) fn png(words: &str) -> Vec<u8> {
    picture(words).encode_png().unwrap()
}

pub(crate) fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// A red frame around a green centre that stretches.
pub(crate) const FRAME: &str = "..#.. .rrr. #rgr. .rrr. .....";
