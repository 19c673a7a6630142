//! View trees in windows: following the display and the keyboard, surface views, and animations from XML.

mod animations;
mod following;
mod surface_view;

use std::rc::Rc;
use std::sync::Arc;

use viewloom_context::{Clock, Context};
use viewloom_graphics::{Color, PixelFormat, Size};
use viewloom_view::{Cx, FromAttributes, Handle, LayoutParams, Owner, Ui};
use viewloom_window::{ViewRoot, Windows};
use viewloom_wm::*;

const RED: Color = Color::rgb(0xff0000);
const BLUE: Color = Color::rgb(0x0000ff);

/// One activity's views on a display of 100 by 80. Their owner is an `A`.
struct Stage<A> {
    server: WindowServer,
    activity: Token,
    windows: Rc<Windows>,
    ui: Ui,
    owner: Owner<A>,
}

impl<A: Default + 'static> Stage<A> {
    fn new() -> Self {
        let server =
            WindowServer::open(&DisplayOptions::headless(Size::new(100, 80), PixelFormat::Rgb565)).unwrap();
        let windows =
            Rc::new(Windows::new(Arc::new(server.open_session(Permissions::empty())), Arc::new(|| ())));
        let mut ui = Ui::new(Clock::manual());
        let owner = ui.add_owner(A::default(), Context::default().with_service(Rc::clone(&windows)));
        Self { activity: server.add_activity(), server, windows, ui, owner }
    }

    /// Makes a change, and puts its effect on screen.
    fn change<R>(&mut self, change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> R {
        let result = self.ui.update(self.owner, change).unwrap();
        self.draw();
        result
    }

    fn draw(&mut self) {
        self.windows.dispatch_events(&mut self.ui);
        self.windows.draw_now(&mut self.ui);
        self.ui.run_due();
    }

    fn add<T: FromAttributes>(
        &mut self,
        parent: Option<Handle>,
        color: Color,
        params: LayoutParams,
    ) -> Handle<T> {
        self.change(|_, cx| {
            let view = cx.create::<T>();
            cx.edit(view).set_background_color(color);
            cx.edit(view).set_layout_params(params);
            parent.into_iter().for_each(|parent| cx.add_view(parent, view).unwrap());
            view
        })
    }

    fn show(&mut self, view: Handle, change: impl FnOnce(&mut WindowParams)) -> ViewRoot {
        let mut params = WindowParams::default()
            .with_token(self.activity)
            .with_flags(WindowFlags::LAYOUT_IN_SCREEN | WindowFlags::LAYOUT_INSET_DECOR);
        change(&mut params);
        let root = self.windows.add(&mut self.ui, view, params).unwrap();
        self.draw();
        root
    }

    fn pixel(&self, x: i32, y: i32) -> Color {
        self.server.screenshot().unwrap().pixel(x, y).unwrap()
    }
}
