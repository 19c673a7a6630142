//! ListView, through its public API.

mod data;
mod input;
mod invariants;
mod kinds;
#[path = "../screen/mod.rs"]
mod screen;
mod scrolling;

use screen::Screen;
use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Handle};
use viewloom_widget::framework::R;
use viewloom_widget::{Adapter, ListCx, ListView, TextView};

/// From the top of one of the framework's rows to the next.
const PITCH: i32 = 49;

#[derive(Default)]
struct Numbers {
    count: usize,
    disabled: Vec<usize>,
    clicks: Vec<usize>,
    long_clicks: Vec<usize>,
}

struct List {
    screen: Screen<Numbers>,
    view: Handle<ListView>,
}

impl List {
    /// A list of the numbers below `count` that fills the screen.
    fn of(count: usize, attributes: &str) -> Self {
        Self::among(count, &format!(r#"<ListView a:id="@+id/list" MxM {attributes} />"#))
    }

    fn among(count: usize, views: &str) -> Self {
        let mut screen = Screen::new(Numbers { count, ..Numbers::default() }, views);
        let view = screen.view::<ListView>("list");
        screen.run(|_, cx| cx.on_item_click(view, |this, _, position| this.clicks.push(position)));
        Self { screen, view }.with_rows(R::layout::simple_list_item_1)
    }

    /// `layout` must be a text view.
    fn with_rows<B: Binding + 'static>(mut self, layout: LayoutId<B>) -> Self {
        let item = |this: &Numbers, position| (position, !this.disabled.contains(&position));
        let adapter = Adapter::from_fn(|this: &Numbers| this.count, item)
            .with_enabled(|(_, enabled)| *enabled)
            .with_row(layout, |(number, _), row, cx| {
                let label = cx.cast::<TextView>(row.root()).unwrap();
                cx.edit(label).set_text(format_args!("{number:08}"));
            });
        self.screen.update(|_, cx| cx.set_adapter(self.view, adapter));
        self
    }

    fn get(&self) -> &ListView {
        self.screen.ui.get(self.view)
    }

    fn edit(&mut self, change: impl FnOnce(&mut ListView)) {
        self.screen.update(|_, cx| change(&mut cx.edit(self.view)));
    }

    fn change(&mut self, change: impl FnOnce(&mut Numbers)) {
        self.screen.run(|this, _| change(this));
        self.edit(ListView::notify_data_set_changed);
    }

    fn texts(&self) -> Vec<String> {
        self.screen.ui.dump(self.view).children.into_iter().filter_map(|row| row.description.text).collect()
    }

    /// The first row that shows, and its top.
    fn first(&self) -> (usize, i32) {
        let position = self.get().visible_positions().start;
        (position, self.screen.ui.view(self.get().row_at(position).unwrap()).frame().top)
    }

    /// The last row that shows, and its bottom.
    fn last(&self) -> (usize, i32) {
        let position = self.get().visible_positions().end - 1;
        (position, self.screen.ui.view(self.get().row_at(position).unwrap()).frame().bottom)
    }

    fn clicks(&mut self) -> Vec<usize> {
        self.screen.run(|this, _| std::mem::take(&mut this.clicks))
    }
}
