//! A tokio task feeds the screen through the poster. The UI thread knows nothing of the runtime.

use std::collections::VecDeque;
use std::time::Duration;

use tokio::runtime;
use tokio::task::JoinHandle;
use viewloom::prelude::*;
use viewloom::view::Poster;

viewloom::include_resources!();

const BARS: usize = 32;

struct Feed {
    runtime: runtime::Handle,
    task: Option<JoinHandle<()>>,
    latest: Option<Handle<TextView>>,
    bars: Vec<Handle>,
    /// Newest first.
    readings: VecDeque<f32>,
}

/// Stands for a sensor or a server.
async fn measure(poster: Poster<Feed>) {
    let mut ticks = tokio::time::interval(Duration::from_millis(250));
    for step in (0..=u16::MAX).cycle().map(f32::from) {
        ticks.tick().await;
        let degrees = 21.0 + 4.0 * (step / 7.0).sin() + (step / 1.7).sin();
        if !poster.post(move |feed, cx| feed.show(cx, degrees)) {
            return;
        }
    }
}

impl Feed {
    fn new(runtime: runtime::Handle) -> Self {
        Self { runtime, task: None, latest: None, bars: Vec::new(), readings: VecDeque::new() }
    }

    fn show(&mut self, cx: &mut Cx<Self>, degrees: f32) {
        self.readings.truncate(BARS - 1);
        self.readings.push_front(degrees);
        if let Some(latest) = self.latest {
            cx.edit(latest).set_text(format_args!("{degrees:.1} °C"));
        }
        for (&bar, degrees) in self.bars.iter().rev().zip(&self.readings) {
            let params = cx.view(bar).layout_params().clone().with_size(0, cx.dp((degrees - 14.0) * 20.0));
            cx.edit(bar).set_layout_params(params);
        }
    }
}

impl Activity for Feed {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let ui = cx.set_content_view(R::layout::feed)?;
        self.latest = Some(ui.latest);
        for _ in 0..BARS {
            self.bars.push(cx.inflate(R::layout::bar, ui.chart)?.root());
        }
        Ok(())
    }

    fn on_start(&mut self, cx: &mut Cx<Self>) {
        self.task = Some(self.runtime.spawn(measure(cx.poster())));
    }

    /// Nothing is measured while nobody can see it.
    fn on_stop(&mut self, _: &mut Cx<Self>) {
        self.task.take().inspect(JoinHandle::abort);
    }
}

fn with_app<T>(run: impl FnOnce(App) -> Result<T>) -> Result<T> {
    let runtime = runtime::Builder::new_multi_thread().worker_threads(1).enable_time().build()?;
    let handle = runtime.handle().clone();
    run(App::new(R::PACKAGE).activity_with(move || Feed::new(handle.clone())))
}

fn main() -> Result<()> {
    with_app(App::run)
}

#[test]
fn readings_arrive_from_the_task() -> Result<()> {
    with_app(|app| {
        let mut app = app.test()?;
        app.wait_until(|app| app.update(|feed: &mut Feed, _| feed.readings.len() >= 2));
        assert!(app.text("latest").ends_with(" °C"));
        assert!(app.find("chart").children[BARS - 2].frame.height() > 0);
        Ok(())
    })
}
