use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::{Clock, Context};
use viewloom_graphics::{Bitmap, Canvas, Color, Damage, Insets, PixelFormat, Rect, Size};
use viewloom_input::{KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent, Pointer};
use viewloom_view::*;

pub(crate) const RED: Color = Color::rgb(0xff0000);
pub(crate) const GREEN: Color = Color::rgb(0x00ff00);
pub(crate) const BLUE: Color = Color::rgb(0x0000ff);

/// What listeners and views have heard, in order.
#[derive(Clone, Default)]
pub(crate) struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    pub(crate) fn push(&self, entry: impl Into<String>) {
        self.0.borrow_mut().push(entry.into());
    }

    pub(crate) fn take(&self) -> Vec<String> {
        self.0.take()
    }
}

/// A view that logs its changes and draws, and otherwise is a frame.
pub(crate) struct Spy {
    pub(crate) name: &'static str,
    pub(crate) log: Log,
    pub(crate) frame: FrameLayout,
    pub(crate) hears: fn(Change) -> bool,
}

impl View for Spy {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }

    fn on_change(&mut self, _: &mut EventCx<'_>, change: Change) {
        if (self.hears)(change) {
            self.log.push(format!("{} {change:?}", self.name));
        }
    }
}

/// A white 100 by 100 window on a manual clock.
pub(crate) struct Stage {
    pub(crate) ui: Ui,
    pub(crate) log: Log,
    pub(crate) owner: Owner<Log>,
    pub(crate) root: Handle,
    pub(crate) tree: ViewTree,
    pub(crate) screen: Bitmap,
    pub(crate) clock: Clock,
}

impl Stage {
    pub(crate) fn new() -> Self {
        Self::with_context(Context::default())
    }

    pub(crate) fn with_context(context: Context) -> Self {
        let (clock, log) = (Clock::manual(), Log::default());
        let mut ui = Ui::new(clock.clone());
        let owner = ui.add_owner(log.clone(), context);
        let root = ui.update(owner, |_, cx| cx.create::<FrameLayout>().any()).unwrap();
        ui.edit(root).set_background_color(Color::WHITE);
        let tree = ViewTree::attach(&mut ui, root).unwrap();
        Self { ui, log, owner, root, tree, screen: blank(), clock }
    }

    pub(crate) fn with<R>(&mut self, run: impl FnOnce(&mut Cx<'_, Log>) -> R) -> R {
        self.ui.update(self.owner, |_, cx| run(cx)).unwrap()
    }

    pub(crate) fn add<T: View>(&mut self, parent: Handle, view: T, frame: [i32; 4]) -> Handle<T> {
        let view = self.with(|cx| cx.adopt(view));
        self.place(parent, view.any(), frame);
        view
    }

    /// `frame` is x, y, width and height.
    pub(crate) fn place(&mut self, parent: Handle, view: Handle, frame: [i32; 4]) {
        self.ui.edit(view).set_layout_params(at(frame));
        self.ui.add_view(parent, view).unwrap();
    }

    pub(crate) fn leaf(&mut self, parent: Handle, frame: [i32; 4]) -> Handle {
        self.add(parent, PlainView::default(), frame).any()
    }

    pub(crate) fn group(&mut self, parent: Handle, frame: [i32; 4]) -> Handle {
        self.add(parent, FrameLayout::default(), frame).any()
    }

    pub(crate) fn block(&mut self, parent: Handle, frame: [i32; 4], color: Color) -> Handle {
        let view = self.group(parent, frame);
        self.ui.edit(view).set_background_color(color);
        view
    }

    /// A view that logs its name when it is clicked.
    pub(crate) fn button(&mut self, parent: Handle, frame: [i32; 4], name: &'static str) -> Handle {
        let view = self.leaf(parent, frame);
        self.with(|cx| cx.on_click(view, move |log, _| log.push(name)));
        view
    }

    pub(crate) fn spy(&mut self, parent: Handle, name: &'static str, hears: fn(Change) -> bool) -> Handle {
        let spy = Spy { name, log: self.log.clone(), frame: FrameLayout::default(), hears };
        self.add(parent, spy, [0, 0, 50, 50]).any()
    }

    pub(crate) fn frame(&mut self) -> Damage {
        self.tree.render(&mut self.ui, &mut Canvas::new(&mut self.screen)).unwrap()
    }

    pub(crate) fn pixel(&mut self, x: i32, y: i32) -> Color {
        self.frame();
        self.screen.pixel(x, y).unwrap()
    }

    /// The whole tree drawn on a new bitmap.
    pub(crate) fn redrawn(&mut self) -> Bitmap {
        let mut fresh = blank();
        self.tree.draw(&mut self.ui, &mut Canvas::new(&mut fresh), Rect::new(0, 0, 100, 100));
        fresh
    }

    /// Lets time pass, running each timer at its own moment.
    pub(crate) fn wait(&mut self, millis: u64) {
        let end = self.clock.now() + Duration::from_millis(millis);
        while let Some(due) = self.ui.next_deadline().filter(|due| *due <= end) {
            self.clock.advance_to(due);
            self.ui.run_due();
        }
        self.clock.advance_to(end);
    }

    pub(crate) fn event(&self, action: MotionAction, x: i32, y: i32) -> MotionEvent {
        MotionEvent::new(action, self.clock.now(), self.clock.now(), &[Pointer::new(0, x as f32, y as f32)])
    }

    pub(crate) fn send(&mut self, event: &MotionEvent) -> bool {
        self.frame();
        self.tree.dispatch_motion(&mut self.ui, event)
    }

    pub(crate) fn touch(&mut self, action: MotionAction, x: i32, y: i32) -> bool {
        self.send(&self.event(action, x, y))
    }

    pub(crate) fn tap(&mut self, x: i32, y: i32) {
        self.touch(MotionAction::Down, x, y);
        self.touch(MotionAction::Up, x, y);
        self.wait(100);
    }

    pub(crate) fn key(&mut self, action: KeyAction, code: KeyCode) -> bool {
        self.frame();
        self.tree.dispatch_key(&mut self.ui, KeyEvent::new(action, code, self.clock.now()), &mut ())
    }

    /// Returns whether the press was consumed.
    pub(crate) fn press(&mut self, code: KeyCode) -> bool {
        let consumed = self.key(KeyAction::Down, code);
        self.key(KeyAction::Up, code);
        consumed
    }

    pub(crate) fn focused(&self) -> Option<Handle> {
        self.ui.find_focus(self.root)
    }
}

fn blank() -> Bitmap {
    Bitmap::new(Size::new(100, 100), PixelFormat::Xrgb8888).unwrap()
}

pub(crate) fn at([x, y, width, height]: [i32; 4]) -> LayoutParams {
    LayoutParams::new(width, height).with_margins(Insets::new(x, y, 0, 0))
}
