//! Flings lists of a hundred rows and of ten million, and prints the time, memory and allocations of each.

use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};
use viewloom::prelude::*;
use viewloom::testing::TestApp;
use viewloom::widget::framework::R;

const COUNTS: [usize; 2] = [100, 10_000_000];
const ROUNDS: usize = 15;
const FRAMES: u32 = 30;

struct Rows {
    create: fn(&mut Cx<Self>) -> Handle,
    count: usize,
}

impl Activity for Rows {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let view = (self.create)(cx);
        let list = cx.cast::<ListView>(view).ok_or_else(|| viewloom::Error::msg("that is no list"))?;
        let rows = Adapter::from_fn(|this: &Self| this.count, |_, position| position);
        let rows = rows.with_row(R::layout::simple_list_item_1, |number, row, cx| {
            cx.edit(row.text1).set_text(format_args!("Row {number:08}"));
        });
        cx.set_adapter(list, rows);
        cx.edit(list).set_id(viewloom::android::id::list);
        Ok(cx.set_content(list)?)
    }
}

fn cpu_time() -> Duration {
    clock_gettime(ClockId::ThreadCPUTime).try_into().unwrap_or_default()
}

/// Starts a fling from the middle, and returns the time and the allocations of its frames.
fn fling(app: &mut TestApp) -> (Duration, u64) {
    let list = app.find("list").handle;
    app.update(|this: &mut Rows, cx| {
        cx.cast::<ListView>(list).map(|list| cx.edit(list).set_selection(this.count / 2 - 50))
    });
    app.settle();
    app.swipe([400.0, 440.0], [400.0, 200.0], Duration::from_millis(96));
    let before = cpu_time();
    let allocations = allocation_counter::measure(|| (0..FRAMES).for_each(|_| app.frame())).count_total;
    ((cpu_time() - before) / FRAMES, allocations)
}

fn grid(cx: &mut Cx<Rows>) -> Handle {
    let grid = cx.create::<GridView>();
    cx.edit(grid).set_num_columns(2);
    grid.any()
}

fn main() -> Result<()> {
    type Create = fn(&mut Cx<Rows>) -> Handle;
    let kinds: [(&str, Create); 3] = [
        ("ListView", |cx| cx.create::<ListView>().any()),
        ("GridView", grid),
        ("RecyclerView", |cx| cx.create::<RecyclerView>().any()),
    ];
    println!("| List | Rows | µs a frame | Heap, kB | Allocations in {FRAMES} frames |");
    for (name, create) in kinds {
        // The first run fills the caches that all apps of a process share.
        for (run, count) in [COUNTS[1], COUNTS[0], COUNTS[1]].into_iter().enumerate() {
            let mut started = None;
            let heap = allocation_counter::measure(|| {
                started =
                    Some(App::without_resources().activity_with(move || Rows { create, count }).test().map(
                        |mut app| {
                            (0..3).for_each(|_| _ = fling(&mut app));
                            app
                        },
                    ));
            });
            let Some(mut app) = started.transpose()? else { continue };
            let flings: Vec<_> = (0..ROUNDS).map(|_| fling(&mut app)).collect();
            let time = flings.iter().map(|fling| fling.0).min().unwrap_or_default();
            let allocations = flings.iter().map(|fling| fling.1).max().unwrap_or_default();
            if run > 0 {
                println!(
                    "| {name} | {count} | {:.1} | {} | {allocations} |",
                    time.as_secs_f64() * 1e6,
                    heap.bytes_current / 1024
                );
            }
        }
    }
    Ok(())
}
