//! How the machine is doing, from `/proc`.

use std::fs::read_to_string;

/// Each is missing if the kernel does not tell.
pub(crate) struct Status {
    /// The load average per processor.
    pub(crate) load: Option<f32>,
    /// The share of memory in use.
    pub(crate) memory: Option<f32>,
    pub(crate) uptime_seconds: Option<u64>,
}

impl Status {
    pub(crate) fn read() -> Self {
        let processors = std::thread::available_parallelism().map_or(1, usize::from);
        let memory = |label| number_after("/proc/meminfo", label);
        Self {
            load: number_after("/proc/loadavg", "").map(|load| load as f32 / processors as f32),
            memory: memory("MemAvailable:")
                .zip(memory("MemTotal:"))
                .map(|(free, all)| (1.0 - free / all) as f32),
            uptime_seconds: number_after("/proc/uptime", "").map(|seconds| seconds as u64),
        }
    }
}

fn number_after(path: &str, label: &str) -> Option<f64> {
    read_to_string(path).ok()?.split_once(label)?.1.split_whitespace().next()?.parse().ok()
}
