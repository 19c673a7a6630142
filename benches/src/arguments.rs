//! The command line. It is read by hand, because reading it counts towards the first frame's time.

use std::ffi::OsString;
use std::path::PathBuf;

use viewloom::graphics::{PixelFormat, Size};

use crate::scenes::{ALL, Runner};

const FORMATS: [(&str, PixelFormat); 2] =
    [("xrgb8888", PixelFormat::Xrgb8888), ("rgb565", PixelFormat::Rgb565)];

pub(crate) struct Arguments {
    pub(crate) scene: (&'static str, Runner),
    pub(crate) format: (&'static str, PixelFormat),
    pub(crate) size: Size,
    pub(crate) frames: u32,
    pub(crate) png: Option<PathBuf>,
}

pub(crate) fn usage() -> String {
    let scenes = ALL.map(|(name, _)| name).join("|");
    format!("usage: scenes {scenes} [--format rgb565|xrgb8888] [--size WxH] [--frames N] [--png FILE]")
}

fn named<T: Copy>(choices: &[(&'static str, T)], name: &OsString) -> Option<(&'static str, T)> {
    choices.iter().find(|(known, _)| name == known).copied()
}

fn size(text: &str) -> Option<Size> {
    let (width, height) = text.split_once('x')?;
    let size = Size::new(width.parse().ok()?, height.parse().ok()?);
    ((640..=4096).contains(&size.width) && (480..=4096).contains(&size.height)).then_some(size)
}

impl Arguments {
    pub(crate) fn parse(mut words: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let name = words.next().ok_or("name a scene")?;
        let scene = named(&ALL, &name).ok_or_else(|| format!("there is no scene {name:?}"))?;
        let mut arguments =
            Self { scene, format: FORMATS[0], size: Size::new(800, 480), frames: 100, png: None };
        while let Some(option) = words.next() {
            let value = words.next().ok_or_else(|| format!("{option:?} needs a value"))?;
            let text = value.to_str().unwrap_or_default();
            match option.to_str() {
                Some("--format") => {
                    arguments.format = named(&FORMATS, &value).ok_or("the format is rgb565 or xrgb8888")?
                }
                Some("--size") => {
                    arguments.size = size(text).ok_or("the size is WxH, from 640x480 to 4096x4096")?
                }
                Some("--frames") => {
                    let frames = text.parse().ok().filter(|frames| (1..=1_000_000).contains(frames));
                    arguments.frames = frames.ok_or("the number of frames is from 1 to 1000000")?;
                }
                Some("--png") => arguments.png = Some(value.into()),
                _ => return Err(format!("there is no option {option:?}")),
            }
        }
        Ok(arguments)
    }
}
