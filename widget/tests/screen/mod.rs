//! A tree of views on a bitmap, with a clock that the test moves.

#![allow(dead_code, reason = "each test program uses a part of it")]

use std::rc::Rc;
use std::time::Duration;

use viewloom_context::Clock;
use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, Rect, Size};
use viewloom_input::{KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent, Pointer};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, Id, LayoutId};
use viewloom_view::{Cx, Handle, Owner, Ui, View, ViewTree};
use viewloom_widget::{Date, TimeOfDay, WallClock, framework};

pub(crate) const WIDTH: i32 = 320;
pub(crate) const HEIGHT: i32 = 240;

/// The framework's dark theme, for a layout's root.
pub(crate) const DARK: &str = r#"a:theme="@android:style/Theme""#;

pub(crate) struct Screen<A> {
    pub(crate) ui: Ui,
    pub(crate) tree: ViewTree,
    pub(crate) pixels: Bitmap,
    owner: Owner<A>,
    clock: Clock,
}

impl<A: 'static> Screen<A> {
    /// Shows `views` in a column. A size that is written `W`, `M` is `wrap_content`, `match_parent`.
    pub(crate) fn new(state: A, views: &str) -> Self {
        Self::with_root(state, "", views)
    }

    pub(crate) fn with_root(state: A, root_attributes: &str, views: &str) -> Self {
        Self::with_files(state, root_attributes, &[], views)
    }

    /// The root of each of the `files` gets the prefix `a`. It is 10:09 on Saturday 24 May 2031.
    pub(crate) fn with_files(state: A, root_attributes: &str, files: &[(&str, &str)], views: &str) -> Self {
        let mut views = views.to_owned();
        for (short, width) in [('W', "wrap_content"), ('M', "match_parent")] {
            for (other, height) in [('W', "wrap_content"), ('M', "match_parent")] {
                let sizes = format!(r#" a:layout_width="{width}" a:layout_height="{height}" "#);
                views = views.replace(&format!(" {short}x{other} "), &sizes);
            }
        }
        let layout = format!(
            r#"<LinearLayout xmlns:a="http://schemas.android.com/apk/res/android" a:orientation="vertical"
                xmlns:app="http://schemas.android.com/apk/res-auto"
                a:background="?android:attr/colorBackground" {root_attributes}>{views}</LinearLayout>"#
        );
        let arrays = r#"<resources><string-array name="sizes"><item>S</item><item>M</item><item>L</item></string-array></resources>"#;
        let compiler =
            Compiler::in_memory().file("layout/main.xml", layout).file("values/arrays.xml", arrays);
        let compiled = files.iter().fold(compiler, |compiler, (path, xml)| {
            let (tag, rest) = xml.split_at(xml.find([' ', '>', '\n']).unwrap());
            compiler
                .file(path, format!(r#"{tag} xmlns:a="http://schemas.android.com/apk/res/android"{rest}"#))
        });
        let compiled = compiled.compile();
        assert_eq!(compiled.diagnostics(), []);
        let resources =
            framework::resources(Some(compiled.table().clone()), Configuration::default()).unwrap();
        let inflater = framework::inflater(framework::ALL_CLASSES)
            .strict(true)
            .on_warning(|warning| panic!("{warning}"));
        let clock = Clock::manual();
        let mut ui = Ui::new(clock.clone());
        let wall_clock =
            WallClock::set_to(Date::new(2031, 5, 24).unwrap(), TimeOfDay::new(10, 9), clock.now());
        let context =
            framework::context(&resources, None, Rc::new(inflater)).with_service(Rc::new(wall_clock));
        let owner = ui.add_owner(state, context);
        let main = resources.find::<LayoutId>("main").unwrap();
        let root = ui.update(owner, |_, cx| cx.inflate_detached(main, None).unwrap().root()).unwrap();
        let tree = ViewTree::attach(&mut ui, root).unwrap();
        let pixels = Bitmap::new(Size::new(WIDTH, HEIGHT), PixelFormat::Xrgb8888).unwrap();
        let mut screen = Self { ui, tree, pixels, owner, clock };
        screen.frame();
        screen
    }

    pub(crate) fn view<T: View>(&mut self, id: &str) -> Handle<T> {
        let id =
            self.ui.update(self.owner, |_, cx| cx.context().resources().find::<Id>(id)).flatten().unwrap();
        self.ui.cast(self.ui.find_view(self.tree.root(), id).unwrap()).unwrap()
    }

    pub(crate) fn text<T>(&self, view: Handle<T>) -> String {
        self.ui.dump(view).description.text.unwrap_or_default()
    }

    /// Lets time pass with no frame, and then runs one.
    pub(crate) fn skip(&mut self, time: Duration) {
        self.clock.advance_to(self.clock.now() + time - Duration::from_millis(16));
        self.frame();
    }

    /// Runs app code, with no frame after it.
    pub(crate) fn run<R>(&mut self, change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> R {
        self.ui.update(self.owner, change).unwrap()
    }

    /// Runs app code, and then a frame.
    pub(crate) fn update<R>(&mut self, change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> R {
        let result = self.run(change);
        self.frame();
        result
    }

    /// Returns the area that was drawn.
    pub(crate) fn frame(&mut self) -> Rect {
        self.clock.advance_to(self.clock.now() + Duration::from_millis(16));
        self.ui.run_due();
        self.tree.render(&mut self.ui, &mut Canvas::new(&mut self.pixels)).unwrap().bounds()
    }

    pub(crate) fn frames(&mut self, count: usize) {
        (0..count).for_each(|_| _ = self.frame());
    }

    /// Runs frames until nothing is left to do.
    pub(crate) fn settle(&mut self) {
        for _ in 0..1000 {
            if self.tree.next_frame(&self.ui).or(self.ui.next_deadline()).is_none() {
                return;
            }
            self.frame();
        }
        panic!("the screen never comes to rest");
    }

    pub(crate) fn motion(&self, action: MotionAction, x: i32, y: i32) -> MotionEvent {
        MotionEvent::new(action, self.clock.now(), self.clock.now(), &[Pointer::new(0, x as f32, y as f32)])
    }

    pub(crate) fn touch(&mut self, action: MotionAction, x: i32, y: i32) {
        let event = self.motion(action, x, y);
        self.tree.dispatch_motion(&mut self.ui, &event);
        self.frame();
    }

    pub(crate) fn tap(&mut self, x: i32, y: i32) {
        self.touch(MotionAction::Down, x, y);
        self.touch(MotionAction::Up, x, y);
    }

    pub(crate) fn click<T>(&mut self, view: Handle<T>) {
        let bounds = self.ui.bounds_in_window(view);
        self.tap((bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2);
    }

    /// Drags in ten frames, and lets go after `pause` more.
    pub(crate) fn drag(&mut self, from: (i32, i32), to: (i32, i32), pause: usize) {
        self.touch(MotionAction::Down, from.0, from.1);
        for step in 1..=10 + pause as i32 {
            let at = |from: i32, to: i32| from + (to - from) * step.min(10) / 10;
            self.touch(MotionAction::Move, at(from.0, to.0), at(from.1, to.1));
        }
        self.touch(MotionAction::Up, to.0, to.1);
    }

    /// Sends half of a key stroke, with no frame after it.
    pub(crate) fn send_key(&mut self, action: KeyAction, code: KeyCode) {
        self.tree.dispatch_key(&mut self.ui, KeyEvent::new(action, code, self.clock.now()), &mut ());
    }

    pub(crate) fn press(&mut self, code: KeyCode) {
        self.send_key(KeyAction::Down, code);
        self.send_key(KeyAction::Up, code);
        self.frame();
    }

    pub(crate) fn pixel(&self, x: i32, y: i32) -> Color {
        self.pixels.pixel(x, y).unwrap()
    }

    /// Whether drawing only what changed has left the same picture as drawing everything.
    pub(crate) fn equals_full_redraw(&mut self) -> bool {
        let mut fresh = Bitmap::new(self.pixels.size(), self.pixels.format()).unwrap();
        self.tree.draw(&mut self.ui, &mut Canvas::new(&mut fresh), Rect::from_size(self.pixels.size()));
        fresh == self.pixels
    }
}
