//! Turns the framework's public names in `data/` into the `android::*` constants and their name lists.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

/// Each type with public names: its name in XML, its `ResourceType` variant and its id type.
const TYPES: &[(&str, &str, &str)] = &[
    ("anim", "Anim", "AnimId"),
    ("animator", "Animator", "AnimatorId"),
    ("array", "Array", "ArrayId"),
    ("attr", "Attr", "AttrId"),
    ("bool", "Bool", "BoolId"),
    ("color", "Color", "ColorId"),
    ("dimen", "Dimen", "DimenId"),
    ("drawable", "Drawable", "DrawableId"),
    ("id", "Id", "Id"),
    ("integer", "Integer", "IntegerId"),
    ("interpolator", "Interpolator", "InterpolatorId"),
    ("layout", "Layout", "LayoutId"),
    ("mipmap", "Mipmap", "DrawableId"),
    ("raw", "Raw", "RawId"),
    ("string", "String", "StringId"),
    ("style", "Style", "StyleId"),
    ("transition", "Transition", "XmlId"),
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=data");
    let attrs = fs::read_to_string("data/attrs.txt")?;
    let public = fs::read_to_string("data/public.txt")?;
    let mut constants = String::new();
    let mut lists = String::from("match resource_type {\n");
    for (name, variant, id_type) in TYPES {
        let names: Vec<&str> = if *name == "attr" {
            attrs
                .lines()
                .filter(|line| !line.starts_with('#'))
                .filter_map(|line| line.split(' ').next())
                .collect()
        } else {
            let heading = format!("[{name}]");
            let section = public.lines().skip_while(|line| *line != heading).skip(1);
            section.take_while(|line| !line.starts_with('[')).collect()
        };
        writeln!(constants, "/// The framework's public `{name}` resources.\npub mod {name} {{")?;
        writeln!(constants, "use crate::{{{id_type}, ResourceType, id::framework_number}};")?;
        for (index, entry) in names.iter().enumerate() {
            let value = format!("{id_type}::from_raw(framework_number(ResourceType::{variant}, {index}))");
            writeln!(constants, "/// `@android:{name}/{entry}`")?;
            writeln!(constants, "pub const r#{}: {id_type} = {value};", entry.replace('.', "_"))?;
        }
        constants.push_str("}\n");
        writeln!(lists, "ResourceType::{variant} => {:?},", front_coded(&names))?;
    }
    lists.push_str("_ => \"\",\n}");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("android.rs"), constants)?;
    fs::write(out.join("public_names.rs"), lists)?;
    Ok(())
}

/// One line for each name: a space plus the length shared with the name before, then the rest.
fn front_coded(names: &[&str]) -> String {
    let mut coded = String::new();
    let mut previous = "";
    for name in names {
        let shared = name.bytes().zip(previous.bytes()).take_while(|(a, b)| a == b).count().min(90);
        coded.push(char::from(b' ' + shared as u8));
        coded.push_str(&name[shared..]);
        coded.push('\n');
        previous = name;
    }
    coded
}
