//! What running under a server adds to an app's frame and to its start. This program is the app too.

#![allow(missing_docs, reason = "this is no library")]

use std::hint::black_box;
use std::io::{BufRead, BufReader, Lines};
use std::path::Path;
use std::process::{Child, ChildStdout, Command as Program, Stdio};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};
use viewloom::prelude::*;
use viewloom::remote::SystemCx;
use viewloom::remote::protocol::{Windows, WindowsProxy};
use viewloom::wm::{WindowFlags, monotonic_now};
use viewloom_system::control::{self, Command};

const ROUNDS: usize = 15;
const MANIFEST: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.app">
    <application><activity android:name=".Bench"><intent-filter><action android:name="android.intent.action.MAIN"/>
    <category android:name="android.intent.category.LAUNCHER"/></intent-filter></activity></application></manifest>"#;

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn microseconds(mut work: impl FnMut()) -> f64 {
    let time = |_| {
        let began = Instant::now();
        work();
        began.elapsed().as_secs_f64() * 1e6
    };
    median((0..400).map(time).collect())
}

/// A form. It prints when it was first drawn, and at a key the times of a frame, a copy of it and a round trip.
#[derive(Default)]
struct Bench;

impl Activity for Bench {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        cx.window()?.set_flags(WindowFlags::FULLSCREEN, true)?;
        let column = cx.adopt(LinearLayout::new(Axis::Vertical));
        for number in 0..6 {
            let button = cx.create::<Button>();
            cx.edit(button).set_text(format!("Choice {number}"));
            cx.add_view(column, button)?;
        }
        cx.post(|_, _| println!("{}", monotonic_now().as_micros()));
        Ok(cx.set_content(column)?)
    }

    fn on_key_down(&mut self, cx: &mut Cx<Self>, _: &KeyEvent) -> KeyResponse {
        let (windows, window) = (cx.windows(), cx.window().expect("a window"));
        let (content, mut shade) = (window.content(cx).expect("a frame"), 0);
        let frame = microseconds(|| {
            shade = (shade + 1) % 256;
            cx.edit(content).set_background_color(Color::rgb(0xf0_f000 + shade));
            windows.draw_now(cx);
        });
        let [source, mut target] = [1, 2].map(|byte| vec![byte as u8; 800 * 436 * 4]);
        let copy = microseconds(|| black_box(&mut target).copy_from_slice(black_box(&source)));
        let server = cx.system().and_then(|system| system.service::<WindowsProxy>("window"));
        let trip = server.map_or(0.0, |server| microseconds(|| drop(server.brightness())));
        println!("{frame} {copy} {trip}");
        KeyResponse::Consumed
    }
}

struct Running {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
}

impl Running {
    fn start(program: &mut Program, folder: &Path, size: &str) -> Result<Self> {
        program.env("VIEWLOOM_DATA", folder).env("VIEWLOOM_CONTROL", folder.join("control"));
        let mut child =
            program.env("VIEWLOOM_DISPLAY", format!("headless:{size}")).stdout(Stdio::piped()).spawn()?;
        Ok(Self { lines: BufReader::new(child.stdout.take().expect("a pipe")).lines(), child })
    }

    fn numbers(&mut self) -> Vec<f64> {
        self.lines
            .next()
            .expect("a line")
            .expect("text")
            .split(' ')
            .map(|word| word.parse().expect("a number"))
            .collect()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = kill_process(Pid::from_child(&self.child), Signal::TERM);
        let _ = self.child.wait();
    }
}

fn main() -> Result<()> {
    if std::env::var_os("BENCH_APP").or(std::env::var_os("VIEWLOOM_SERVER")).is_some() {
        return App::without_resources().activity::<Bench>().run();
    }
    let (folder, program) = (tempfile::tempdir()?, std::env::current_exe()?);
    let (folder, now) = (folder.path(), || monotonic_now().as_micros() as f64);
    let send = |command| control::send(&folder.join("control"), &command);
    let (mut starts, mut frames) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        let began = now();
        // As high as the server's screen is above the navigation bar.
        let mut app = Running::start(Program::new(&program).env("BENCH_APP", "1"), folder, "800x436")?;
        starts.push(app.numbers()[0] - began);
        send(Command::Key("F1".into()))?;
        frames.push(app.numbers()[0]);
    }

    std::fs::write(folder.join("AndroidManifest.xml"), MANIFEST)?;
    let (viewloom, package) = (env!("CARGO_BIN_EXE_viewloom"), folder.join("package"));
    Program::new(viewloom)
        .arg("package")
        .arg(folder)
        .arg("--out")
        .arg(&package)
        .arg("--program")
        .arg(&program)
        .output()?;
    let mut server = Running::start(Program::new(viewloom).arg("serve"), folder, "800x480")?;
    while send(Command::Install(package.clone())).is_err() {
        std::thread::sleep(Duration::from_millis(50));
    }
    let (mut taps, mut served) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        std::thread::sleep(Duration::from_millis(500));
        let began = now();
        send(Command::Tap([70.0, 90.0]))?;
        taps.push(server.numbers()[0] - began);
        send(Command::Key("F1".into()))?;
        served.push(server.numbers());
        [false, true]
            .map(|enabled| send(Command::Enable("bench.app".into(), enabled)))
            .into_iter()
            .try_for_each(|sent| sent.map(drop))?;
    }

    let [frame, copy, trip] = [0, 1, 2].map(|column| median(served.iter().map(|row| row[column]).collect()));
    let (alone, start, tap) = (median(frames), median(starts) / 1e3, median(taps) / 1e3);
    println!(
        "frame: {frame:.0} µs served; {alone:.0} alone + {copy:.0} copy + {trip:.0} round trip: {:.2}x",
        frame / (alone + copy + trip)
    );
    println!("start: {tap:.1} ms from the tap; {start:.1} ms alone: {:.2}x", tap / start);
    Ok(())
}
