//! An activity that records what it hears, and ways to look at its windows.

use std::cell::RefCell;
use std::sync::OnceLock;
use std::time::Duration;

pub(crate) use viewloom::graphics::{PixelFormat, Rect, Size};
pub(crate) use viewloom::input::KeyAction;
pub(crate) use viewloom::prelude::*;
use viewloom::resources::TypedId;
use viewloom::resources::compiler::Compiler;
pub(crate) use viewloom::testing::TestApp;
use viewloom::view::{Package, ViewDump};
pub(crate) use viewloom::widget::framework::R as Framework;
pub(crate) use viewloom::window::ShowError;
pub(crate) use viewloom::wm::{WindowFlags, WindowInfo, WindowType};
pub(crate) use viewloom::{Options, android};

type Setup = std::rc::Rc<dyn Fn(&mut Cx<Screen>) -> Result<()>>;

pub(crate) struct Screen {
    setup: Setup,
    heard: Vec<String>,
    pub(crate) consumes: Option<KeyCode>,
    pub(crate) hears_input: bool,
}

impl Screen {
    pub(crate) fn hear(&mut self, what: impl ToString) {
        self.heard.push(what.to_string());
    }
}

impl Activity for Screen {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        (self.setup)(cx)
    }

    fn on_back_pressed(&mut self, _: &mut Cx<Self>) {
        self.hear("back");
    }

    fn on_key_down(&mut self, _: &mut Cx<Self>, event: &KeyEvent) -> KeyResponse {
        if self.hears_input {
            self.hear("activity key");
        }
        if self.consumes == Some(event.code()) { KeyResponse::Consumed } else { KeyResponse::Ignored }
    }

    fn on_touch_event(&mut self, _: &mut Cx<Self>, event: &MotionEvent) {
        if self.hears_input && event.action() == MotionAction::Down {
            self.hear("activity touch");
        }
    }

    fn on_user_interaction(&mut self, _: &mut Cx<Self>) {
        if self.hears_input {
            self.hear("interaction");
        }
    }
}

fn package() -> Package {
    static TABLE: OnceLock<Vec<u8>> = OnceLock::new();
    let table = TABLE.get_or_init(|| {
        let compiled = Compiler::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/windows/res")).compile();
        assert!(!compiled.has_errors(), "{:?}", compiled.diagnostics());
        log::set_logger(&Recorder).expect("the first logger");
        log::set_max_level(log::LevelFilter::Warn);
        compiled.table().as_bytes().to_vec()
    });
    Package::new("windows", table, &[])
}

struct Recorder;

thread_local! {
    static LOGGED: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

impl log::Log for Recorder {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        LOGGED.with_borrow_mut(|lines| lines.push(record.args().to_string()));
    }

    fn flush(&self) {}
}

/// What this thread has logged since the last call.
pub(crate) fn logged() -> Vec<String> {
    LOGGED.take()
}

pub(crate) fn start_with(
    configure: impl FnOnce(&mut Options),
    setup: impl Fn(&mut Cx<Screen>) -> Result<()> + 'static,
) -> TestApp {
    let setup: Setup = std::rc::Rc::new(setup);
    let make = move || Screen { setup: setup.clone(), heard: Vec::new(), consumes: None, hears_input: false };
    let mut app =
        App::new(package()).activity_with(make).configure(configure).test().expect("the app starts");
    app.server().set_animation_scales(0.0, 0.0);
    app.settle();
    app
}

pub(crate) fn start(setup: impl Fn(&mut Cx<Screen>) -> Result<()> + 'static) -> TestApp {
    start_with(|_| {}, setup)
}

pub(crate) fn sized(width: i32, height: i32) -> impl FnOnce(&mut Options) {
    move |options| {
        options.display =
            viewloom::wm::DisplayOptions::headless(Size::new(width, height), PixelFormat::Rgb565)
    }
}

pub(crate) fn in_arabic(options: &mut Options) {
    options.locale = Some("ar".parse().expect("a locale"));
}

/// Content with one button, "Anchor", 100 by 48 at (200, 100) below the title.
pub(crate) fn anchor(cx: &mut Cx<Screen>) -> Result<()> {
    let button = button(cx, "Anchor");
    cx.edit(button).set_layout_params(LayoutParams::new(100, 48).with_relative_margins(200, 100, 0, 0));
    Ok(cx.set_content(button)?)
}

/// A button whose clicks are heard by its label.
pub(crate) fn button(cx: &mut Cx<Screen>, label: &'static str) -> Handle<Button> {
    let button = cx.create::<Button>();
    cx.edit(button).set_text(label);
    cx.on_click(button, says(label));
    button
}

pub(crate) fn says(what: &'static str) -> impl FnMut(&mut Screen, &mut Cx<Screen>) {
    move |this, _| this.hear(what)
}

pub(crate) fn says_title(this: &mut Screen, _: &mut Cx<Screen>, item: &MenuItem) {
    this.hear(&item.title);
}

pub(crate) fn named<T: TypedId>(cx: &Cx<Screen>, name: &str) -> T {
    cx.context().resources().find(name).expect("the resource exists")
}

pub(crate) trait Drive {
    fn app(&mut self) -> &mut TestApp;

    /// Runs app code, and lets its effects reach the screen.
    fn run<R>(&mut self, code: impl FnOnce(&mut Cx<Screen>) -> R) -> R {
        let result = self.app().update(|_: &mut Screen, cx| code(cx));
        self.app().settle();
        result
    }

    /// What the activity has heard since the last call.
    fn heard(&mut self) -> Vec<String> {
        self.app().settle();
        self.app().update(|this: &mut Screen, _| std::mem::take(&mut this.heard))
    }

    fn choose(&mut self, label: &str) {
        self.app().settle();
        self.app().click(label);
        self.app().settle();
    }

    fn keys(&mut self, keys: &[KeyCode]) {
        for key in keys {
            self.app().press(*key);
            self.app().settle();
        }
    }

    fn hold(&mut self, at: [f32; 2]) {
        self.app().swipe(at, at, Duration::from_millis(600));
        self.app().settle();
    }

    fn windows(&mut self) -> Vec<WindowInfo> {
        self.app().settle();
        self.app().server().windows()
    }

    fn focused(&mut self) -> WindowInfo {
        self.windows().into_iter().find(|window| window.focused).expect("a window has the focus")
    }

    /// The texts and descriptions that show in the focused window.
    fn texts(&mut self) -> Vec<String> {
        fn collect(app: &TestApp, view: &ViewDump, texts: &mut Vec<String>) {
            if view.visibility == Visibility::Visible {
                texts.extend(view.description.text.clone());
                texts.extend(app.ui().view(view.handle).content_description().map(str::to_owned));
                view.children.iter().for_each(|child| collect(app, child, texts));
            }
        }
        let (app, mut texts) = (self.app(), Vec::new());
        app.settle();
        collect(app, &app.views(), &mut texts);
        texts
    }

    /// Where a view of the focused window is on the screen.
    fn rect(&mut self, label: &str) -> Rect {
        let (window, app) = (self.focused().frame.rect, self.app());
        app.ui().bounds_in_window(app.find(label).handle).offset(window.left, window.top)
    }

    /// Where the focused dialog or popup is on the screen, without its shadow.
    fn card(&mut self) -> Rect {
        let window = self.focused().frame.rect;
        self.app().views().children[0].frame.offset(window.left, window.top)
    }

    fn pixel(&mut self, x: i32, y: i32) -> u32 {
        self.app().screenshot().expect("a screenshot").pixel(x, y).expect("on the screen").to_argb()
            & 0xff_ffff
    }
}

impl Drive for TestApp {
    fn app(&mut self) -> &mut TestApp {
        self
    }
}

pub(crate) const NOTHING: [&str; 0] = [];
