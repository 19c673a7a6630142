//! Driver quirks, imitated by a fake.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard};

use super::driver::Driver;
use super::*;
use crate::mapping::PixelSink;

const CONSOLE: u32 = 99;

#[derive(Debug, Default)]
struct Device {
    connectors: Vec<Connector>,
    takes_hints: bool,
    busy_flips: u32,
    room: usize,
    is_gone: bool,
    buffers: BTreeMap<u32, Vec<u8>>,
    shown: BTreeMap<u32, u32>,
    mode_sets: u32,
    hints: Vec<[u16; 4]>,
}

#[derive(Clone, Debug)]
struct Fake(Arc<Mutex<Device>>);

struct Memory(Fake, u32);

impl PixelSink for Memory {
    fn write(&mut self, offset: usize, bytes: &[u8]) {
        self.0.device().buffers.get_mut(&self.1).unwrap()[offset..][..bytes.len()].copy_from_slice(bytes);
    }
}

impl Fake {
    fn new(connectors: Vec<Connector>) -> (Self, Arc<Card>) {
        let fake = Self(Arc::new(Mutex::new(Device { connectors, room: 8, ..Device::default() })));
        (fake.clone(), Card::new(Box::new(fake)))
    }

    fn device(&self) -> MutexGuard<'_, Device> {
        self.0.lock().unwrap()
    }

    fn present_device(&self) -> io::Result<MutexGuard<'_, Device>> {
        Some(self.device()).filter(|device| !device.is_gone).ok_or(Errno::NODEV.into())
    }

    /// The first byte of each pixel on a CRTC.
    fn screen(&self, crtc: u32) -> Vec<u8> {
        let device = self.device();
        device.buffers[&device.shown[&crtc]].iter().step_by(4).copied().collect()
    }
}

impl Driver for Fake {
    fn name(&self) -> String {
        "fake".into()
    }

    fn preferred_depth(&self) -> Option<u32> {
        Some(24)
    }

    fn connectors(&self) -> io::Result<Vec<Connector>> {
        Ok(self.present_device()?.connectors.clone())
    }

    fn set_master(&self, _: bool) -> io::Result<()> {
        Ok(())
    }

    fn create(&self, (width, height): (u32, u32), _: u32) -> io::Result<Buffer> {
        let mut device = self.present_device()?;
        if device.buffers.len() >= device.room {
            return Err(Errno::NOMEM.into());
        }
        let id = device.buffers.keys().max().map_or(1, |last| last + 1);
        device.buffers.insert(id, vec![0; (width * height * 4) as usize]);
        Ok(Buffer {
            handle: id,
            framebuffer: id,
            stride: width as usize * 4,
            memory: Box::new(Memory(self.clone(), id)),
        })
    }

    fn destroy(&self, buffer: Buffer) {
        self.device().buffers.remove(&buffer.handle);
    }

    fn set_scanout(&self, _: u32, scanout: Scanout) -> io::Result<()> {
        let mut device = self.present_device()?;
        device.mode_sets += 1;
        device.shown.insert(scanout.crtc, scanout.framebuffer);
        Ok(())
    }

    fn flip(&self, crtc: u32, framebuffer: u32) -> io::Result<()> {
        let mut device = self.present_device()?;
        if device.busy_flips > 0 {
            device.busy_flips -= 1;
            return Err(Errno::BUSY.into());
        }
        device.shown.insert(crtc, framebuffer);
        Ok(())
    }

    /// As a driver whose events are lost.
    fn wait_for_flips(&self, _: Duration, _: &mut dyn FnMut(u32)) -> bool {
        false
    }

    fn mark_dirty(&self, _: u32, clips: &[Clip]) -> io::Result<()> {
        let mut device = self.present_device()?;
        device.hints.extend(clips.iter().map(|clip| [clip.x1, clip.y1, clip.x2, clip.y2]));
        if device.takes_hints { Ok(()) } else { Err(Errno::NOSYS.into()) }
    }
}

fn mode(width: u16, is_preferred: bool) -> Mode {
    Mode {
        hdisplay: width,
        vdisplay: 1,
        vrefresh: 60,
        type_: u32::from(is_preferred) << 3,
        ..Mode::default()
    }
}

fn connector(id: u32, name: &str) -> Connector {
    let modes = vec![mode(8, false), mode(4, true), mode(2, false)];
    Connector {
        id,
        name: name.into(),
        is_connected: Some(true),
        modes,
        crtcs: vec![10, 11],
        ..Connector::default()
    }
}

fn open(card: &Arc<Card>, options: &PanelOptions) -> Result<DrmOutput, String> {
    DrmOutput::on_card(Arc::clone(card), Path::new("card"), options).map_err(|error| error.to_string())
}

/// Presents a row of pixels, of which the one at `changed` is new.
fn show(output: &mut DrmOutput, row: &[u8], changed: u32) {
    let bytes: Vec<u8> = row.iter().flat_map(|&blue| [blue, 0, 0, 0]).collect();
    let picture = Picture::new(&bytes, row.len() as u32, 1, PictureFormat::Xrgb8888).unwrap();
    output.present(&picture, &[Region { x: changed, y: 0, width: 1, height: 1 }]);
}

#[test]
fn every_frame_is_shown_whole_though_flips_are_busy_or_memory_holds_one_buffer() {
    for (busy_flips, room, mode_sets) in [(0, 2, 1), (3, 2, 1), (u32::MAX, 2, 4), (0, 1, 1)] {
        let (fake, card) = Fake::new(vec![connector(1, "HDMI-A-1")]);
        fake.device().busy_flips = busy_flips;
        fake.device().room = room;
        let (mut output, mut row) = (open(&card, &PanelOptions::default()).unwrap(), [0; 4]);
        for changed in 0..4 {
            row[changed] = 7;
            show(&mut output, &row, changed as u32);
            assert_eq!(fake.screen(10), row);
        }
        assert_eq!(fake.device().mode_sets, mode_sets);
    }
}

#[test]
fn a_driver_that_sends_damage_gets_one_buffer_and_hints() {
    let (fake, card) = Fake::new(vec![connector(1, "SPI-1")]);
    fake.device().takes_hints = true;
    let mut output = open(&card, &PanelOptions::default()).unwrap();
    show(&mut output, &[1, 0, 0, 0], 0);
    show(&mut output, &[1, 0, 2, 0], 2);
    assert_eq!(fake.screen(10), [1, 0, 2, 0]);
    let device = fake.device();
    assert_eq!((device.buffers.len(), &device.hints[1..]), (1, &[[2, 0, 3, 1]][..]));
}

#[test]
fn a_built_in_panel_comes_first_and_the_next_output_gets_another_crtc() {
    let unplugged = Connector { is_connected: Some(false), ..connector(1, "VGA-1") };
    let (fake, card) = Fake::new(vec![unplugged, connector(2, "HDMI-A-1"), connector(3, "DSI-1")]);
    let any = PanelOptions::default();
    let (mut first, mut second) = (open(&card, &any).unwrap(), open(&card, &any).unwrap());
    assert!(first.describe().contains("DSI-1") && second.describe().contains("HDMI-A-1"));
    show(&mut first, &[1; 4], 0);
    show(&mut second, &[2; 4], 0);
    assert_eq!((fake.screen(10), fake.screen(11)), (vec![1; 4], vec![2; 4]));
    drop(second);
    let named = PanelOptions { connector: Some("vga-1".into()), ..any };
    assert!(open(&card, &named).unwrap_err().contains("[VGA-1 (not connected), HDMI-A-1 (connected)]"));
}

#[test]
fn the_mode_is_the_one_asked_for_or_in_use_and_the_earlier_picture_comes_back() {
    let current =
        Some(Scanout { crtc: 10, framebuffer: CONSOLE, corner: (0, 0), mode: Some(mode(2, false)) });
    let (fake, card) = Fake::new(vec![Connector { current, ..connector(1, "DP-1") }]);
    let asking = |mode| open(&card, &PanelOptions { mode, ..PanelOptions::default() });
    assert_eq!(asking(Some((8, 1, Some(60)))).unwrap().size(), (8, 1));
    assert!(asking(Some((8, 1, Some(75)))).unwrap_err().ends_with("one of 8x1@60, 4x1@60, 2x1@60"));
    let mut output = asking(None).unwrap();
    assert_eq!((output.size(), output.refresh_interval().as_millis()), ((2, 1), 16));
    show(&mut output, &[1, 1], 0);
    drop(output);
    assert_eq!(fake.device().shown[&10], CONSOLE);
    assert!(fake.device().buffers.is_empty());
    fake.device().room = 0;
    assert!(asking(None).unwrap_err().contains("no buffer of 2x1"));
}

#[test]
fn an_output_outlives_its_monitor_and_its_device() {
    let (fake, card) = Fake::new(vec![connector(1, "HDMI-A-1")]);
    let mut output = open(&card, &PanelOptions::default()).unwrap();
    fake.device().connectors[0].is_connected = Some(false);
    assert!(!output.probe());
    fake.device().connectors[0] = Connector { modes: vec![mode(3, true)], ..connector(1, "HDMI-A-1") };
    assert!(output.probe());
    show(&mut output, &[4, 5, 6], 0);
    assert_eq!(fake.screen(10), [4, 5, 6]);
    fake.device().is_gone = true;
    show(&mut output, &[7, 5, 6], 0);
    assert!(!output.probe());
}
