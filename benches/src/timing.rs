//! Running a scene's frames against the clock.

use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};
use viewloom::wm::DisplayOptions;
use viewloom::{App, Error, Result};

use crate::arguments::Arguments;
use crate::scenes::Scene;

/// Of all threads, so that work moved off the UI thread still counts.
pub(crate) fn cpu_time() -> Duration {
    clock_gettime(ClockId::ProcessCPUTime).try_into().unwrap_or_default()
}

fn peak_memory_kb() -> Result<u64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let figure = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix("kB")?.trim().parse().ok());
    figure.ok_or_else(|| Error::msg("the kernel does not report peak memory"))
}

pub(crate) fn run<S: Scene>(arguments: &Arguments, started: Duration) -> Result<String> {
    let Arguments { scene: (scene, _), format: (format, pixels), size, frames, .. } = *arguments;
    let mut app = App::without_resources()
        .activity_with(move || S::new(size))
        .configure(|options| options.display = DisplayOptions::headless(size, pixels))
        .test()?;
    let first_frame = cpu_time() - started;

    let mut times = Vec::with_capacity(frames as usize);
    for frame in 1..=frames {
        if S::REDRAWS_ALL && frame == frames && arguments.png.is_some() {
            // Nothing changes, so only a wiped screen can show that it was drawn again.
            app.server().with_pixels(|bytes| bytes.fill(0x55))?;
        }
        let before = cpu_time();
        app.update(|scene: &mut S, cx| scene.change(cx, frame as i32));
        app.frame();
        times.push(cpu_time() - before);
    }
    let memory = peak_memory_kb()?;
    app.outcome().transpose()?;
    if let Some(path) = &arguments.png {
        app.save_screenshot(path)?;
    }

    times.sort_unstable();
    let micros = |time: Duration| time.as_secs_f64() * 1e6;
    let [median, p99] =
        [50, 99].map(|percent: usize| micros(times[(times.len() * percent).div_ceil(100) - 1]));
    Ok(format!(
        r#"{{"toolkit":"viewloom","scene":"{scene}","format":"{format}","size":"{}x{}","frames":{frames},"median_us":{median:.2},"p99_us":{p99:.2},"first_frame_us":{:.2},"peak_rss_kb":{memory}}}"#,
        size.width,
        size.height,
        micros(first_frame),
    ))
}
