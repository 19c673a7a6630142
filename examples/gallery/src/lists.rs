//! The pages of lists and of containers.

use viewloom::prelude::*;
use viewloom::widget::events::NavigationClicked;
use viewloom::widget::framework::R as Framework;

use crate::R;
use crate::gallery::Gallery;
use crate::windows::name_the_choice;

const FLOORS: [(&str, &[&str]); 4] = [
    ("Ground floor", &["Hall", "Kitchen", "Living room"]),
    ("First floor", &["Bedroom", "Bathroom", "Study"]),
    ("Attic", &[]),
    ("Outside", &["Garage", "Greenhouse"]),
];

const MAX_TILES: usize = 30;

fn numbers(count: usize) -> Adapter<Gallery, usize> {
    Adapter::from_fn(move |_| count, |_, position| position + 1)
}

pub(crate) fn lists(this: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_lists, area)?;
    let mut host = cx.edit(ui.host);
    host.set_clip_to_outline(true);
    host.add_tab(R::string::ten_million, Tab::of_view("list", ui.readings));
    host.add_tab(R::string::grid_tab, Tab::of_view("grid", ui.grid));
    host.add_tab(R::string::groups, Tab::of_view("groups", ui.floors));
    host.add_tab(R::string::changes, Tab::of_view("changes", ui.changes));
    drop(host);
    cx.on_item_selected(ui.host, move |_, cx, _| cx.edit(ui.grid).schedule_layout_animation());

    let readings = numbers(10_000_000).with_row(R::layout::reading, |number, row, cx| {
        cx.edit(row.name).set_text(format_args!("Sensor {number}"));
        cx.edit(row.value).set_text(format_args!("{}.{}°", 17 + number * 5 % 7, number * 3 % 10));
    });
    cx.set_adapter(ui.readings, readings.with_section(|number| format!("{:.1} M", *number as f32 / 1e6)));
    cx.on_item_click(ui.readings, |_, cx, position| {
        Toast::text(cx, format!("Sensor {}", position + 1)).show(cx)
    });

    let zones = numbers(500).with_row(R::layout::tile, |number, row, cx| {
        cx.edit(row.name).set_text(format_args!("Zone {number}"))
    });
    cx.set_adapter(ui.grid, zones);

    let row = Framework::layout::simple_expandable_list_item_1;
    let floors = ExpandableAdapter::new(|_| &FLOORS, |floor| floor.1)
        .with_group_row(row, |floor, row, cx| cx.edit(row.text1).set_text(floor.0))
        .with_child_row(R::layout::room, |room, row, cx| cx.edit(row.name).set_text(*room));
    cx.set_expandable_adapter(ui.floors, floors);
    cx.edit(ui.floors).set_group_expanded(0, true);

    this.tiles = (1..=5).rev().collect();
    cx.set_list_items(
        ui.tasks,
        R::layout::tile,
        |this| &this.tiles,
        |number, row, cx| {
            cx.edit(row.name).set_text(format_args!("Zone {number}"));
        },
    );
    cx.on_click(ui.add_task, move |this, cx| {
        if this.tiles.len() < MAX_TILES {
            this.tiles.insert(0, this.tiles.first().map_or(1, |newest| newest + 1));
            cx.edit(ui.tasks).notify_item_inserted(0);
        }
    });
    cx.on_item_click(ui.tasks, move |this, cx, position| {
        this.tiles.remove(position);
        cx.edit(ui.tasks).notify_item_removed(position);
    });
    Ok(())
}

pub(crate) fn containers(_: &mut Gallery, cx: &mut Cx<Gallery>, area: Handle<ScrollView>) -> Result<()> {
    let ui = cx.inflate(R::layout::page_containers, area)?;
    cx.edit(ui.drawers).set_clip_to_outline(true);
    cx.set_toolbar_menu(ui.toolbar, R::menu::schedule, name_the_choice)?;
    cx.on_event(ui.toolbar, move |_, cx, _: &NavigationClicked| cx.edit(ui.drawers).open(DrawerSide::Start));

    let rooms = cx.context().resources().string_array(R::array::rooms)?;
    cx.edit(ui.drawer).set_entries(Framework::layout::simple_list_item_activated_1, &rooms);
    cx.edit(ui.drawer).set_item_checked(0, true);
    let tiles = Adapter::from_vec(rooms.clone()).with_row(R::layout::tile, |room, row, cx| {
        let side = cx.dp(132.0);
        cx.edit(row.name).set_layout_params(LayoutParams::new(side, side * 2 / 3));
        cx.edit(row.name).set_text(room);
    });
    cx.set_adapter(ui.strip_of_rooms, tiles);
    cx.on_item_click(ui.drawer, move |_, cx, position| {
        cx.edit(ui.toolbar).set_title(&rooms[position]);
        cx.edit(ui.drawers).close();
    });

    for title in cx.context().resources().string_array(R::array::pager_titles)? {
        cx.edit(ui.strip).add_tab(title, None);
    }
    cx.on_item_selected(ui.strip, move |_, cx, page| cx.edit(ui.pager).set_current_item(page, true));
    cx.on_item_selected(ui.pager, move |_, cx, _| {
        let page = cx.get(ui.pager).current_item();
        cx.edit(ui.strip).set_current_tab(page);
    });
    cx.on_click(ui.flipper, move |_, cx| cx.edit(ui.flipper).show_next());
    Ok(())
}
