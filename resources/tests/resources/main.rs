//! The compiler and the run time together, through the public API.

mod bad_input;
mod best_match;
mod files;
mod generator;
mod mutation;
mod strings;
mod themes;
mod values;

use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Resources, Table, TypedId};

const NAMESPACES: &str = concat!(
    r#"xmlns:android="http://schemas.android.com/apk/res/android" "#,
    r#"xmlns:app="http://schemas.android.com/apk/res-auto" xmlns:aapt="http://schemas.android.com/aapt" "#,
    r#"xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2""#,
);

/// Values get their `<resources>`, and every root gets the usual namespaces.
fn compiler(files: &[(&str, &str)]) -> Compiler {
    files.iter().fold(Compiler::in_memory(), |compiler, (path, text)| {
        let mut text = if path.starts_with("values") {
            format!("<resources>\n{text}</resources>")
        } else {
            text.to_string()
        };
        if let Some(at) = text.find([' ', '/', '>']).filter(|_| path.ends_with(".xml")) {
            text.insert_str(at, &format!(" {NAMESPACES}"));
        }
        compiler.file(path, text)
    })
}

#[track_caller]
fn table(compiler: Compiler) -> Table {
    let compiled = compiler.compile();
    assert!(!compiled.has_errors(), "{:#?}", compiled.diagnostics());
    compiled.table()
}

fn open(table: Table) -> Resources {
    Resources::new(None, Some(table), Configuration::default())
}

#[track_caller]
fn app(files: &[(&str, &str)]) -> Resources {
    open(table(compiler(files)))
}

#[track_caller]
fn id<T: TypedId>(resources: &Resources, name: &str) -> T {
    resources.find(name).expect(name)
}

fn errors(compiler: Compiler) -> Vec<String> {
    compiler
        .compile()
        .diagnostics()
        .iter()
        .filter(|fault| fault.is_error())
        .map(ToString::to_string)
        .collect()
}

#[track_caller]
fn assert_one_error(compiler: Compiler, expected: &str) {
    let errors = errors(compiler);
    assert!(errors.len() == 1 && errors[0].contains(expected), "expected {expected:?}, got {errors:#?}");
}

fn in_locale(resources: &Resources, locale: &str) -> Resources {
    resources.with_configuration(Configuration::default().with_locale(locale.parse().unwrap()))
}

/// A PNG from rows of `#` (black), `r` (red), `g` (green) and anything else (transparent).
fn png_of(rows: &[&str]) -> Vec<u8> {
    let pixel = |c| match c {
        '#' => [0, 0, 0, 255],
        'r' => [255, 0, 0, 255],
        'g' => [0, 255, 0, 255],
        _ => [0; 4],
    };
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, rows[0].len() as u32, rows.len() as u32);
    encoder.set_color(png::ColorType::Rgba);
    let pixels: Vec<u8> = rows.concat().chars().flat_map(pixel).collect();
    encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
    bytes
}
