//! Driver quirks, imitated by a fake (INP-3).

use std::sync::Mutex;

use super::driver::{BitField, FixedInfo};
use super::*;

const UNTOUCHED: u8 = 0xaa;
const RGB565: [(u32, u32); 3] = [(11, 5), (5, 6), (0, 5)];
const RGB888: [(u32, u32); 3] = [(16, 8), (8, 8), (0, 8)];
const BGR888: [(u32, u32); 3] = [(0, 8), (8, 8), (16, 8)];

#[derive(Debug, Default)]
struct Screen {
    top: u32,
    vsyncs: usize,
    memory: Vec<u8>,
    pans: usize,
    flushes: usize,
}

#[derive(Clone, Debug, Default)]
struct Fake {
    fixed: FixedInfo,
    variable: VariableInfo,
    pan_error: Option<io::ErrorKind>,
    vsync_hangs: bool,
    panel: Arc<Mutex<Screen>>,
}

impl Driver for Fake {
    fn info(&self) -> io::Result<(FixedInfo, VariableInfo)> {
        Ok((self.fixed, self.variable))
    }

    fn map(&self, length: usize) -> io::Result<Box<dyn PixelSink + Send>> {
        self.panel.lock().unwrap().memory = vec![UNTOUCHED; length];
        Ok(Box::new(self.clone()))
    }

    fn restore_mode(&self, _: VariableInfo) -> io::Result<()> {
        Ok(())
    }

    fn wait_for_vsync(&self) -> io::Result<()> {
        self.panel.lock().unwrap().vsyncs += 1;
        if self.vsync_hangs {
            std::thread::sleep(Duration::MAX);
        }
        Ok(())
    }

    fn set_power(&self, _: bool) -> io::Result<()> {
        Err(io::ErrorKind::InvalidInput.into())
    }

    fn pan(&self, to: VariableInfo) -> io::Result<()> {
        let mut panel = self.panel.lock().unwrap();
        panel.pans += 1;
        panel.top = if self.pan_error.is_none() { to.y_offset } else { panel.top };
        self.pan_error.map_or(Ok(()), |kind| Err(kind.into()))
    }

    fn flush(&self) -> io::Result<()> {
        self.panel.lock().unwrap().flushes += 1;
        Ok(())
    }
}

impl PixelSink for Fake {
    fn write(&mut self, offset: usize, bytes: &[u8]) {
        self.panel.lock().unwrap().memory[offset..][..bytes.len()].copy_from_slice(bytes);
    }
}

impl Fake {
    /// A panel three rows high, whose memory holds one frame.
    fn new(width: u32, bits_per_pixel: u32, line_length: u32, colors: [(u32, u32); 3]) -> Self {
        let colors = colors.map(|(offset, length)| BitField { offset, length, msb_right: 0 });
        Self {
            fixed: FixedInfo {
                visual: 2,
                line_length,
                memory_length: line_length * 3,
                ..FixedInfo::default()
            },
            variable: VariableInfo { width, height: 3, bits_per_pixel, colors, ..VariableInfo::default() },
            ..Self::default()
        }
    }

    fn open(&self, true_depth: Option<u32>) -> Result<Framebuffer, DeviceError> {
        Framebuffer::with_driver(
            Arc::new(self.clone()),
            Path::new("fb"),
            &PanelOptions { bits_per_pixel: true_depth, ..PanelOptions::default() },
        )
    }

    /// Every byte that was written, and the offset of the first.
    fn written(&self) -> (usize, Vec<u8>) {
        let memory = &self.panel.lock().unwrap().memory;
        let first = memory.iter().position(|&byte| byte != UNTOUCHED).unwrap();
        (first, memory.iter().copied().filter(|&byte| byte != UNTOUCHED).collect())
    }
}

/// Presents the pixel at (1, 2) of an orange picture.
fn show_orange_dot(framebuffer: &mut Framebuffer) {
    let ((width, height), format) = (framebuffer.size(), framebuffer.preferred_format());
    let orange: &[u8] =
        if format == PictureFormat::Rgb565 { &[0x00, 0xfc] } else { &[0x00, 0x80, 0xff, 0x00] };
    let bytes = orange.repeat((width * height) as usize);
    let dot = Region { x: 1, y: 2, width: 1, height: 1 };
    framebuffer.present(&Picture::new(&bytes, width, height, format).unwrap(), &[dot]);
}

fn dot_on(fake: &Fake) -> (usize, Vec<u8>) {
    show_orange_dot(&mut fake.open(None).unwrap());
    fake.written()
}

#[test]
fn rows_step_by_the_reported_stride_and_only_damage_is_written() {
    assert_eq!(dot_on(&Fake::new(376, 32, 1536, RGB888)), (2 * 1536 + 4, vec![0x00, 0x80, 0xff, 0x00]));
    assert_eq!(dot_on(&Fake::new(1366, 16, 2752, RGB565)), (2 * 2752 + 2, vec![0x00, 0xfc]));
    assert_eq!(dot_on(&Fake::new(5, 24, 15, RGB888)), (2 * 15 + 3, vec![0x00, 0x80, 0xff]));
}

#[test]
fn channels_follow_the_reported_offsets_and_alpha_is_opaque() {
    assert_eq!(dot_on(&Fake::new(4, 16, 8, [(0, 5), (5, 6), (11, 5)])).1, [0x1f, 0x04]);
    assert_eq!(dot_on(&Fake::new(4, 16, 8, [(10, 5), (5, 5), (0, 5)])).1, [0x00, 0x7e]);
    assert_eq!(dot_on(&Fake::new(4, 24, 12, BGR888)).1, [0xff, 0x80, 0x00]);
    let mut with_alpha = Fake::new(4, 32, 16, BGR888);
    with_alpha.variable.alpha = BitField { offset: 24, length: 8, msb_right: 0 };
    assert_eq!(dot_on(&with_alpha).1, [0xff, 0x80, 0x00, 0xff]);
}

#[test]
fn the_picture_lands_in_the_visible_area() {
    let mut fake = Fake::new(4, 16, 16, RGB565);
    (fake.variable.x_offset, fake.variable.y_offset, fake.fixed.memory_length) = (2, 3, 16 * 6);
    assert_eq!(dot_on(&fake).0, 5 * 16 + 3 * 2);
    fake.fixed.memory_address = 0x1_0100;
    assert_eq!(dot_on(&fake).0, 0x100 + 5 * 16 + 3 * 2);
}

#[test]
fn a_doubtful_depth_is_believed_until_overridden() {
    let fake = Fake::new(800, 16, 3200, RGB565);
    assert!(fake.open(None).unwrap().depth_is_doubtful());
    assert_eq!(dot_on(&fake).1.len(), 2);
    let mut overridden = fake.open(Some(32)).unwrap();
    show_orange_dot(&mut overridden);
    assert!(!overridden.depth_is_doubtful());
    assert_eq!(fake.written(), (2 * 3200 + 4, vec![0x00, 0x80, 0xff, 0x00]));
}

#[test]
fn a_pan_follows_each_frame_unless_the_driver_cannot_pan_and_the_last_frame_is_flushed() {
    for (pan_error, pans) in
        [(None, 3), (Some(io::ErrorKind::ResourceBusy), 3), (Some(io::ErrorKind::InvalidInput), 1)]
    {
        let fake = Fake { pan_error, ..Fake::new(4, 16, 8, RGB565) };
        let mut framebuffer = fake.open(None).unwrap();
        (0..3).for_each(|_| show_orange_dot(&mut framebuffer));
        drop(framebuffer);
        assert_eq!(fake.written().1, [0x00, 0xfc]);
        let panel = fake.panel.lock().unwrap();
        assert_eq!((panel.pans, panel.flushes), (pans, 1));
    }
}

#[test]
fn unbelievable_timings_mean_60_hz() {
    let mut fake = Fake::new(1000, 16, 2000, RGB565);
    fake.variable.vertical_margins = [990, 7];
    for (pixel_clock, micros) in [(0, 16_666), (100, 16_666), (u32::MAX, 16_666), (20_001, 20_001)] {
        fake.variable.pixel_clock = pixel_clock;
        assert_eq!(fake.open(None).unwrap().refresh_interval().as_micros(), micros);
    }
}

#[test]
fn unusable_modes_are_refused_with_their_cause() {
    let cause = |fake: Fake| fake.open(None).unwrap_err().to_string();
    assert!(cause(Fake::new(4, 8, 4, RGB888)).contains("8 bits per pixel"));
    assert!(cause(Fake::new(0, 16, 8, RGB565)).contains("0x3 pixels"));
    assert!(cause(Fake::new(8, 16, 8, RGB565)).contains("8-byte rows"));
    assert!(cause(Fake::new(4, 16, 8, RGB888)).contains("colour channels"));
    let mut beyond = Fake::new(4, 16, 8, RGB565);
    beyond.variable.y_offset = u32::MAX;
    assert!(cause(beyond).contains("24 bytes of memory"));
}

#[test]
fn pictures_and_their_damage_turn_clockwise() {
    let letters: Vec<u8> = (b'a'..=b'f').flat_map(|letter| [letter, 0]).collect();
    for (turns, (width, height), expected) in
        [(0, (2, 3), "abcdef"), (1, (3, 2), "daebfc"), (2, (2, 3), "fedcba"), (3, (3, 2), "cfbead")]
    {
        let picture = Picture::new(&letters, width, height, PictureFormat::Rgb565).unwrap().turned(turns);
        let whole = vec![Region { x: 0, y: 0, width: u32::MAX, height: u32::MAX }];
        let dots = (0..6).map(|n| Region { x: n % width, y: n / width, width: 1, height: 1 }).collect();
        for regions in [whole, dots] {
            let fake = Fake::new(2, 16, 4, RGB565);
            fake.open(None).unwrap().present(&picture, &regions);
            let shown: String = fake.written().1.iter().step_by(2).map(|&byte| char::from(byte)).collect();
            assert_eq!(shown, expected, "{turns} quarter turns");
        }
    }
}

#[test]
fn a_large_turned_picture_is_the_same_in_bands_as_dot_by_dot() {
    let bytes: Vec<u8> = (0..150 * 37 * 2).map(|index| (index % 167) as u8).collect();
    for (turns, (width, height)) in [(1, (37, 150)), (2, (150, 37)), (3, (37, 150))] {
        let picture = Picture::new(&bytes, width, height, PictureFormat::Rgb565).unwrap().turned(turns);
        let dots =
            (0..150 * 37).map(|n| Region { x: n % width, y: n / width, width: 1, height: 1 }).collect();
        let [whole, dotted] = [vec![Region::EVERYTHING], dots].map(|regions| {
            let mut fake = Fake::new(150, 16, 300, RGB565);
            (fake.variable.height, fake.fixed.memory_length) = (37, 300 * 37);
            fake.open(None).unwrap().present(&picture, &regions);
            fake.written().1
        });
        assert!(whole == dotted && whole.len() == bytes.len(), "{turns} quarter turns");
    }
}

#[test]
fn grey_panels_get_the_luma() {
    let mut grey = Fake::new(4, 8, 4, [(0, 8); 3]);
    (grey.variable.grayscale, grey.fixed.visual) = (1, 3);
    assert_eq!(dot_on(&grey), (2 * 4 + 1, vec![152]));
}

#[test]
fn dithering_keeps_the_mean_and_leaves_black_and_white_pure() {
    for level in [0, 3, 100, 250, 255] {
        let mut fake = Fake::new(4, 16, 8, RGB565);
        (fake.variable.height, fake.fixed.memory_length) = (4, 32);
        let options = PanelOptions { dither: true, ..PanelOptions::default() };
        let mut panel = Framebuffer::with_driver(Arc::new(fake.clone()), Path::new("fb"), &options).unwrap();
        let bytes = [level; 64];
        panel.present(&Picture::new(&bytes, 4, 4, panel.preferred_format()).unwrap(), &[Region::EVERYTHING]);
        let blues: u32 =
            fake.panel.lock().unwrap().memory.iter().step_by(2).map(|low| u32::from(low & 31)).sum();
        let mean = blues as f32 / 16.0 * 255.0 / 31.0;
        assert!((mean - f32::from(level)).abs() < 0.3, "{level} became {mean}");
    }
}

#[test]
fn pages_flip_where_they_can_and_the_screen_always_shows_the_whole_frame() {
    // Memory for pages, the pan's answer, whether vsync hangs; and the rows shown, and the waits for vsync.
    for (pages, pan_error, vsync_hangs, tops, vsyncs) in [
        (2, None, false, [3, 0, 3, 0, 3], 4..=5),
        (2, None, true, [3, 0, 3, 0, 3], 0..=1),
        (2, Some(io::ErrorKind::InvalidInput), false, [0; 5], 0..=0),
        (1, None, false, [0; 5], 0..=0),
    ] {
        let mut fake = Fake { pan_error, vsync_hangs, ..Fake::new(2, 16, 4, RGB565) };
        (fake.variable.virtual_height, fake.fixed.memory_length, fake.fixed.pan_steps) =
            (6, 12 * pages, [1; 3]);
        let (mut framebuffer, mut bytes) = (fake.open(None).unwrap(), [0; 12]);
        for (n, top) in (0..).zip(tops) {
            bytes[n as usize * 2] = 1 + n as u8;
            let dot = Region { x: n % 2, y: n / 2, width: 1, height: 1 };
            let picture = Picture::new(&bytes, 2, 3, PictureFormat::Rgb565).unwrap();
            framebuffer.present(&picture, &[if n == 0 { Region::EVERYTHING } else { dot }]);
            let panel = fake.panel.lock().unwrap();
            assert_eq!((panel.top, &panel.memory[top as usize * 4..][..12]), (top, &bytes[..]));
        }
        drop(framebuffer);
        let panel = fake.panel.lock().unwrap();
        assert_eq!(panel.top, 0);
        // A starved thread makes vsync count as hung, which can only lower the number.
        assert!(panel.vsyncs <= *vsyncs.end() && panel.vsyncs >= 1.min(*vsyncs.start()), "{}", panel.vsyncs);
    }
}
