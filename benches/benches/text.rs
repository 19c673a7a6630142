//! What text costs: a first look at a large font, a keystroke in a long field, and text that is hard to break.

use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};
use viewloom::graphics::{LineOptions, TextLayout, TextStyle};
use viewloom::prelude::*;

const WORDS: &str = "Keep the ventilation slots free of dust, and never cover the housing. ";

#[derive(Default)]
struct Page {
    field: Option<Handle<EditText>>,
}

impl Activity for Page {
    fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        let field = *self.field.insert(cx.create());
        cx.edit(field).set_gravity(Gravity::TOP);
        cx.set_content(field)?;
        cx.request_focus(field);
        Ok(())
    }

    fn declare(declaration: &mut Declaration) {
        declaration.soft_input.0 = viewloom::window::ime::SoftInputState::AlwaysHidden;
    }
}

fn timed(work: impl FnOnce()) -> Duration {
    let now = || Duration::try_from(clock_gettime(ClockId::ProcessCPUTime)).unwrap_or_default();
    let start = now();
    work();
    now() - start
}

fn edit<R>(app: &mut viewloom::testing::TestApp, change: impl FnOnce(&mut EditText) -> R) -> Option<R> {
    let result = app.update(|page: &mut Page, cx| Some(change(&mut cx.edit(page.field?))));
    app.flush();
    result
}

fn main() -> Result<()> {
    let mut app = App::without_resources().activity::<Page>().test()?;
    app.settle();
    let mut time = Duration::ZERO;
    let heap = allocation_counter::measure(|| {
        time = timed(|| _ = edit(&mut app, |field| field.set_text("你好世界")))
    });
    println!(
        "first Chinese text, from the installed fonts: {time:.1?}, at most {} kB more heap",
        heap.bytes_max / 1000
    );

    let mut short = None;
    for (name, paragraph, repeats) in [
        ("70 characters", WORDS.to_owned(), 1),
        ("100,000 in paragraphs", WORDS.repeat(3) + "\n", 474),
        ("100,000 in one", WORDS.to_owned(), 1429),
    ] {
        let text = paragraph.repeat(repeats);
        edit(&mut app, |field| {
            field.set_text(&text);
            field.set_selection(text.len() / 2..text.len() / 2);
        });
        let shaped = edit(&mut app, |field| field.layout().shaped_bytes()).unwrap_or(0);
        let mut times: Vec<Duration> = (0..400)
            .map(|index| timed(|| if index % 8 < 4 { app.type_text("e") } else { app.press(KeyCode::Del) }))
            .collect();
        let each = edit(&mut app, |field| (field.layout().shaped_bytes() - shaped) / 400).unwrap_or(0);
        times.sort_unstable();
        let (median, ratio) = (times[200], times[200].div_duration_f64(*short.get_or_insert(times[200])));
        println!("a keystroke and its frame, {name}: {median:.1?} ({ratio:.1} times), {each} bytes shaped");
    }

    let mut options = LineOptions::default();
    (options.width, options.wrap) = (400, true);
    for (name, start, unit, count) in [
        ("no spaces", "", "x", 100_000),
        ("Arabic with no spaces", "", "ب", 50_000),
        ("combining marks", "e", "\u{301}", 1000),
    ] {
        let [once, tenfold] = [count, 10 * count].map(|count| {
            let (text, mut layout) = (start.to_owned() + &unit.repeat(count), TextLayout::default());
            let rounds = (0..3).map(|round| {
                timed(|| {
                    layout.set_text(&text, &TextStyle::new(14.0 + round as f32));
                    layout.break_lines(&options);
                })
            });
            rounds.min().unwrap_or_default()
        });
        println!(
            "{name}: {once:.1?} for {count}, and {:.1} times that for ten times as many",
            tenfold.div_duration_f64(once)
        );
    }
    Ok(())
}
