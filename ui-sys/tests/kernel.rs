//! What can be tried against the kernel with no display or input device.

use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;
use std::sync::mpsc;
use std::time::Duration;

use viewloom_ui_sys::{
    Alarm, Backlight, DeviceError, DrmOutput, Framebuffer, InputDevice, InputHandler, InputMonitor,
    MappedFile, monotonic_now, on_termination,
};

#[test]
fn a_mapped_file_reads_like_the_file() {
    let folder = tempfile::tempdir().unwrap();
    for contents in [&b""[..], b"glyphs"] {
        let path = folder.path().join(contents.len().to_string());
        std::fs::write(&path, contents).unwrap();
        assert_eq!(MappedFile::open(&path).unwrap().as_ref(), contents);
    }
    assert_eq!(MappedFile::open(folder.path()).unwrap_err().to_string(), "not a regular file");
    assert_eq!(
        MappedFile::open(folder.path().join("absent")).unwrap_err().kind(),
        std::io::ErrorKind::NotFound
    );
}

#[test]
fn a_plain_file_is_not_a_framebuffer() {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert!(matches!(
        Framebuffer::open(file.path(), &Default::default()),
        Err(DeviceError::WrongKind { .. })
    ));
}

#[test]
fn a_plain_file_is_not_a_drm_device() {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert!(matches!(DrmOutput::open(file.path(), &Default::default()), Err(DeviceError::WrongKind { .. })));
}

#[test]
fn the_best_backlight_is_dimmed_but_never_off_by_rounding_and_is_put_back() {
    let class = tempfile::tempdir().unwrap();
    for (name, kind) in [("a", "raw"), ("b", "platform")] {
        std::fs::create_dir(class.path().join(name)).unwrap();
        for (file, text) in [("type", kind), ("max_brightness", "8"), ("brightness", "6")] {
            std::fs::write(class.path().join(name).join(file), format!("{text}\n")).unwrap();
        }
    }
    let read = |file| std::fs::read_to_string(class.path().join("b").join(file)).unwrap();
    let mut light = Backlight::open(&Backlight::find(class.path()).unwrap()).unwrap();
    assert_eq!(light.level(), 0.75);
    light.set_level(0.001).unwrap();
    assert_eq!(read("brightness"), "1\n");
    light.set_level(0.0).unwrap();
    assert_eq!([read("brightness"), read("bl_power")], ["0\n", "4\n"]);
    drop(light);
    assert_eq!([read("brightness"), read("bl_power")], ["6\n", "0\n"]);
}

/// Stops its monitor when the alarm rings.
struct Sleeper {
    alarm: Alarm,
    woke_at: Vec<Duration>,
}

impl InputHandler for Sleeper {
    type Device = ();

    fn added(&mut self, device: &InputDevice) -> Option<()> {
        panic!("{} was taken for a device", device.path().display())
    }

    fn data(&mut self, (): &mut (), _: &InputDevice, _: &[u8]) {}

    fn removed(&mut self, (): ()) {}

    fn displays_changed(&mut self) {}

    fn alarm(&mut self) {
        self.woke_at.push(monotonic_now());
        self.alarm.stop();
    }
}

#[test]
fn the_monitor_skips_what_is_no_device_and_rings_once_at_its_deadline() {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("input");
    let mut monitor = InputMonitor::new().unwrap();
    let mut sleeper = Sleeper { alarm: monitor.alarm(), woke_at: Vec::new() };
    monitor.watch(&folder, &mut sleeper);
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(folder.join("event0"), "text").unwrap();
    let deadline = monotonic_now() + Duration::from_millis(20);
    sleeper.alarm.set(Some(deadline));
    monitor.run(&mut sleeper).unwrap();
    assert!(matches!(sleeper.woke_at[..], [time] if time >= deadline));
}

#[test]
fn the_first_signal_calls_back_and_the_second_ends_the_process() {
    const NAME: &str = "the_first_signal_calls_back_and_the_second_ends_the_process";
    const SIGTERM: i32 = signal_hook::consts::SIGTERM;
    if let Some(marker) = std::env::var_os("SIGNAL_TEST_MARKER") {
        let (sender, called) = mpsc::channel();
        on_termination(move || sender.send(()).unwrap()).unwrap();
        signal_hook::low_level::raise(SIGTERM).unwrap();
        called.recv().unwrap();
        std::fs::write(Path::new(&marker), "called").unwrap();
        signal_hook::low_level::raise(SIGTERM).unwrap();
        return std::thread::sleep(Duration::from_secs(60));
    }
    let marker = tempfile::NamedTempFile::new().unwrap();
    let mut child = Command::new(std::env::current_exe().unwrap());
    let status = child.arg(NAME).env("SIGNAL_TEST_MARKER", marker.path()).output().unwrap().status;
    assert_eq!(status.signal(), Some(SIGTERM));
    assert_eq!(std::fs::read(marker.path()).unwrap(), b"called");
}
